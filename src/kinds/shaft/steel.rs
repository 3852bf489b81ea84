//! A shaft's steel, and what tables 12.1 to 12.4 give for it.

use super::input::fatigue::{StressRaiser, SurfaceFinish};
use super::input::steel::{ListedProperty, SteelClass, SteelInput, listed_spelling};
use crate::fault::{Fault, Outcome, fault};
use crate::mechanics::cycles::StressKind;
use crate::mechanics::lookup::Lookup;
use crate::notation::{Arg, Math, Phrase, Symbol, phrase, sym};
use crate::quantity::{Measure, unit};
use crate::reference::Record;
use crate::reference::shafts::{RAISERS, SIZES, SURFACES, is_doubtful};
use crate::task::input::Keyword;
use crate::trace::{Expr, Sheet};

/// In millimetres: a diameter this near to a boundary of a table is on it.
const NEAR: f64 = 1e-9;

pub struct Steel<'a> {
    pub input: &'a SteelInput,
    /// Among the data, where the solution uses it.
    pub ultimate: Option<Expr>,
}

/// A column of a table whose rows are strengths.
struct StrengthColumn {
    table: &'static str,
    records: &'static [Record],
    heading: String,
    name: Phrase,
}

impl StressRaiser {
    pub fn name(self) -> Phrase {
        phrase(match self {
            StressRaiser::Fillet => "shaft.fillet",
            StressRaiser::Keyway => "shaft.keyway",
            StressRaiser::BearingFit => "shaft.bearing-fit",
            StressRaiser::TightFit => "shaft.tight-fit",
            StressRaiser::SlidingFit => "shaft.sliding-fit",
        })
    }
}

impl SurfaceFinish {
    pub fn name(self) -> Phrase {
        phrase(match self {
            SurfaceFinish::Ground => "shaft.ground",
            SurfaceFinish::FineTurned => "shaft.fine-turned",
            SurfaceFinish::RoughTurned => "shaft.rough-turned",
            SurfaceFinish::Unmachined => "shaft.unmachined",
        })
    }
}

impl Steel<'_> {
    pub fn strength(&self) -> Outcome<&Expr> {
        self.ultimate
            .as_ref()
            .ok_or_else(|| self.input.lacks_strength())
    }

    /// `steel 40Х`, with its letters in the reader's script.
    pub fn name(&self) -> Option<Phrase> {
        let typed = self.input.grade.as_ref()?.get();
        let grade: Arg = match listed_spelling(&typed).as_str() {
            "40X" => phrase("shaft.grade-40x").into(),
            "40XH" => phrase("shaft.grade-40xh").into(),
            _ => typed.as_str().into(),
        };
        Some(phrase("shaft.steel").with("grade", grade))
    }
}

/// Table 12.1.
impl Steel<'_> {
    pub fn endurance(&self, sheet: &mut Sheet, kind: StressKind) -> Outcome<Expr> {
        let row = self.input.row_with(ListedProperty::Endurance)?;
        let listed = row.number(&format!("{}_endurance_MPa", spelled(kind)));
        let limit = Expr::stated(listed * unit::MPA.scale(), unit::MPA);
        let limit = limit.shown_in(sheet.units.of(Measure::Stress));
        self.cite_row(sheet, kind.endurance_limit(), limit)
    }

    pub fn psi(&self, sheet: &mut Sheet, kind: StressKind) -> Outcome<Expr> {
        let row = self.input.row_with(ListedProperty::Psi)?;
        let psi = Expr::stated(row.number(&format!("psi_{}", spelled(kind))), unit::PURE);
        self.cite_row(sheet, kind.factor("ψ"), psi)
    }

    fn cite_row(&self, sheet: &mut Sheet, symbol: Symbol, value: Expr) -> Outcome<Expr> {
        let mut row = Vec::from_iter(self.name().map(Arg::from));
        row.push(self.strength()?.quantity().into());

        let value = sheet.take(symbol.clone(), value);
        sheet.remark(source("12.1", row, symbol));
        Ok(value)
    }

    /// The table gives its properties for blanks up to some diameter.
    pub fn warn_of_thick_blank(&self, sheet: &mut Sheet, diameter: &Expr) {
        let largest = self.input.row().and_then(|row| row.find("max_blank_mm"));
        if let Some(largest) = largest.filter(|largest| !is_up_to(diameter, *largest)) {
            sheet.warn(phrase("shaft.blank").with("largest", millimetres(largest)));
        }
    }
}

/// Tables 12.2 and 12.4.
impl Steel<'_> {
    pub fn concentration(
        &self,
        sheet: &mut Sheet,
        symbol: Symbol,
        kind: StressKind,
        raiser: StressRaiser,
    ) -> Outcome<Expr> {
        let column = StrengthColumn {
            table: "12.2",
            records: &RAISERS,
            heading: format!("{}_{}", raiser.word(), spelled(kind)),
            name: raiser.name(),
        };
        self.read_by_strength(sheet, symbol, column)
    }

    pub fn surface_factor(&self, sheet: &mut Sheet, finish: SurfaceFinish) -> Outcome<Expr> {
        let column = StrengthColumn {
            table: "12.4",
            records: &SURFACES,
            heading: finish.word().into(),
            name: finish.name(),
        };
        self.read_by_strength(sheet, sym("k_@surface"), column)
    }

    fn read_by_strength(
        &self,
        sheet: &mut Sheet,
        symbol: Symbol,
        column: StrengthColumn,
    ) -> Outcome<Expr> {
        let row = |own: &Record| (own.number("strength_MPa"), own.number(&column.heading));
        let lookup = Lookup {
            table: table(column.table),
            name: column.name.clone().into(),
            unit: unit::MPA,
            rows: column.records.iter().map(row).collect(),
        };
        let strength = self.strength()?;
        let value = lookup.read(sheet, symbol, strength);
        let value = value.map_err(|found| found.at(self.input.span))?;

        for (row, cell) in lookup.rows_at(strength.value()) {
            if is_doubtful(&column.heading, *row) {
                warn_of_misprint(sheet, column.table, *cell);
            }
        }
        Ok(value)
    }
}

/// Table 12.3.
impl Steel<'_> {
    /// A diameter on a boundary belongs to the lower range, and one under 20 mm to the first.
    pub fn size_factor(&self, sheet: &mut Sheet, kind: StressKind, size: &Expr) -> Outcome<Expr> {
        let class = self.input.known_class()?.get();
        let heading = format!("{}_{}", class.word(), spelled(kind));
        let row = SIZES
            .iter()
            .find(|row| is_up_to(size, row.number("up_to_mm")));
        let row = row.ok_or_else(|| beyond_sizes(size))?;
        let cell = row.number(&heading);

        let range = phrase("shaft.size-range")
            .with("over", row.text("over_mm"))
            .with("up_to", millimetres(row.number("up_to_mm")));
        let column = phrase(match class {
            SteelClass::Carbon => "shaft.carbon",
            SteelClass::Alloy => "shaft.alloy",
        });
        let factor = sheet.take(kind.factor("k_@size"), Expr::stated(cell, unit::PURE));
        sheet.remark(source("12.3", range, column));

        if is_doubtful(&heading, row.number("over_mm")) {
            warn_of_misprint(sheet, "12.3", cell);
        }
        Ok(factor)
    }
}

fn beyond_sizes(diameter: &Expr) -> Fault {
    fault("error.beyond-table")
        .with("value", diameter.statement())
        .with("table", table("12.3"))
        .with("first", millimetres(SIZES[0].number("over_mm")))
        .with(
            "last",
            millimetres(SIZES[SIZES.len() - 1].number("up_to_mm")),
        )
}

/// The tables' word for σ or τ.
fn spelled(kind: StressKind) -> &'static str {
    match kind {
        StressKind::Normal => "sigma",
        StressKind::Shear => "tau",
    }
}

fn table(number: &str) -> Phrase {
    phrase("shaft.table").with("number", number)
}

fn source(number: &str, row: impl Into<Arg>, column: impl Into<Arg>) -> Phrase {
    phrase("doc.from-row")
        .with("table", table(number))
        .with("row", row)
        .with("column", column)
}

fn warn_of_misprint(sheet: &mut Sheet, number: &str, cell: f64) {
    let warning = phrase("shaft.doubtful").with("value", Math::number(cell));
    sheet.warn(warning.with("table", table(number)));
}

fn millimetres(size: f64) -> Math {
    Expr::stated(size * unit::MM.scale(), unit::MM).quantity()
}

fn is_up_to(diameter: &Expr, millimetres: f64) -> bool {
    diameter.value() / unit::MM.scale() <= millimetres + NEAR
}

//! A shaft's steel, and what tables 12.1 to 12.4 give for it.

use super::input::fatigue::{StressRaiser, SurfaceFinish};
use super::input::steel::{ListedProperty, SteelClass, SteelInput, listed_spelling};
use super::readings::{Coefficient, TableReading};
use crate::fault::{Fault, Outcome, fault};
use crate::mechanics::cycles::StressKind;
use crate::mechanics::lookup::Lookup;
use crate::notation::{Arg, Math, Phrase, Symbol, phrase};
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
    coefficient: Coefficient,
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

impl SteelClass {
    pub fn name(self) -> Phrase {
        phrase(match self {
            SteelClass::Carbon => "shaft.carbon",
            SteelClass::Alloy => "shaft.alloy",
        })
    }
}

/// A grade with its letters in the reader's script.
pub fn grade_name(typed: &str) -> Arg {
    match listed_spelling(typed).as_str() {
        "40X" => phrase("shaft.grade-40x").into(),
        "40XH" => phrase("shaft.grade-40xh").into(),
        _ => typed.into(),
    }
}

impl Steel<'_> {
    pub fn strength(&self) -> Outcome<&Expr> {
        self.ultimate
            .as_ref()
            .ok_or_else(|| self.input.lacks_strength())
    }

    /// `steel 40Х`.
    pub fn name(&self) -> Option<Phrase> {
        let typed = self.input.grade.as_ref()?.get();
        Some(phrase("shaft.steel").with("grade", grade_name(&typed)))
    }
}

/// Table 12.1.
impl Steel<'_> {
    pub fn endurance(&self, sheet: &Sheet, kind: StressKind) -> Outcome<TableReading> {
        let row = self.input.row_with(ListedProperty::Endurance)?;
        let listed = row.number(&format!("{}_endurance_MPa", spelled(kind)));
        let limit = Expr::stated(listed * unit::MPA.scale(), unit::MPA);
        let limit = limit.shown_in(sheet.units.of(Measure::Stress));
        self.in_own_row(sheet, Coefficient::Endurance, kind.endurance_limit(), limit)
    }

    pub fn psi(&self, sheet: &Sheet, kind: StressKind) -> Outcome<TableReading> {
        let row = self.input.row_with(ListedProperty::Psi)?;
        let psi = Expr::stated(row.number(&format!("psi_{}", spelled(kind))), unit::PURE);
        self.in_own_row(sheet, Coefficient::Psi, kind.factor("ψ"), psi)
    }

    fn in_own_row(
        &self,
        sheet: &Sheet,
        coefficient: Coefficient,
        symbol: Symbol,
        value: Expr,
    ) -> Outcome<TableReading> {
        let mut row = Vec::from_iter(self.name().map(Arg::from));
        row.push(self.strength()?.shown_in(unit::MPA).quantity().into());
        Ok(TableReading {
            coefficient,
            value: value.named(sheet.own(symbol.clone())),
            row: row.into(),
            column: symbol.into(),
            interpolation: None,
            doubtful: Vec::new(),
        })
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
        symbol: Symbol,
        kind: StressKind,
        raiser: StressRaiser,
    ) -> Outcome<TableReading> {
        let column = StrengthColumn {
            coefficient: Coefficient::Concentration,
            records: &RAISERS,
            heading: raiser_heading(raiser, kind),
            name: raiser.name(),
        };
        self.read_by_strength(symbol, column)
    }

    pub fn surface_factor(&self, symbol: Symbol, finish: SurfaceFinish) -> Outcome<TableReading> {
        let column = StrengthColumn {
            coefficient: Coefficient::Surface,
            records: &SURFACES,
            heading: finish.word().into(),
            name: finish.name(),
        };
        self.read_by_strength(symbol, column)
    }

    fn read_by_strength(&self, symbol: Symbol, column: StrengthColumn) -> Outcome<TableReading> {
        let row = |own: &Record| (own.number("strength_MPa"), own.number(&column.heading));
        let lookup = Lookup {
            table: column.coefficient.table(),
            name: column.name.clone().into(),
            unit: unit::MPA,
            rows: column.records.iter().map(row).collect(),
        };
        let strength = self.strength()?;
        let formula = lookup.formula(strength);
        let formula = formula.map_err(|found| found.at(self.input.span))?;

        let rows = lookup.rows_at(strength.value());
        let in_pascals = |listed: f64| Expr::stated(listed * unit::MPA.scale(), unit::MPA);
        let last = in_pascals(rows[rows.len() - 1].0).quantity();
        let row = match rows {
            [(first, _), _] => phrase("shaft.between-rows")
                .with("first", Math::number(*first))
                .with("second", last)
                .into(),
            _ => last.into(),
        };

        let doubtful = rows
            .iter()
            .filter(|own| is_doubtful(&column.heading, own.0));
        Ok(TableReading {
            coefficient: column.coefficient,
            value: formula.named(symbol),
            row,
            column: column.name.into(),
            interpolation: formula.leaf().is_none().then_some(formula),
            doubtful: doubtful.map(|(_, cell)| *cell).collect(),
        })
    }
}

/// Table 12.3.
impl Steel<'_> {
    /// A diameter on a boundary belongs to the lower range, and one under 20 mm to the first.
    pub fn size_factor(
        &self,
        sheet: &Sheet,
        kind: StressKind,
        diameter: &Expr,
    ) -> Outcome<TableReading> {
        let class = self.input.known_class()?.get();
        let heading = size_heading(class, kind);
        let row = SIZES
            .iter()
            .find(|row| is_up_to(diameter, row.number("up_to_mm")));
        let row = row.ok_or_else(|| beyond_sizes(diameter))?;
        let cell = row.number(&heading);

        // The row tells the diameter, so a worksheet leaves it blank.
        let range = Math::Text(size_range(row)).answer();
        let may_be_misprint = is_doubtful(&heading, row.number("over_mm"));
        Ok(TableReading {
            coefficient: Coefficient::Size,
            value: Expr::stated(cell, unit::PURE).named(sheet.own(kind.factor("k_@size"))),
            row: Math::row([range, Math::Unit(unit::MM)]).into(),
            column: class.name().into(),
            interpolation: None,
            doubtful: Vec::from_iter(may_be_misprint.then_some(cell)),
        })
    }
}

fn beyond_sizes(diameter: &Expr) -> Fault {
    fault("error.beyond-table")
        .with("value", diameter.statement())
        .with("table", Coefficient::Size.table())
        .with("first", millimetres(SIZES[0].number("over_mm")))
        .with(
            "last",
            millimetres(SIZES[SIZES.len() - 1].number("up_to_mm")),
        )
}

/// A column of table 12.2.
pub fn raiser_heading(raiser: StressRaiser, kind: StressKind) -> String {
    format!("{}_{}", raiser.word(), spelled(kind))
}

/// A column of table 12.3.
pub fn size_heading(class: SteelClass, kind: StressKind) -> String {
    format!("{}_{}", class.word(), spelled(kind))
}

/// A row of table 12.3, in millimetres.
pub fn size_range(row: &Record) -> String {
    format!("{}–{}", row.text("over_mm"), row.text("up_to_mm"))
}

/// The tables' word for σ or τ.
fn spelled(kind: StressKind) -> &'static str {
    match kind {
        StressKind::Normal => "sigma",
        StressKind::Shear => "tau",
    }
}

fn millimetres(size: f64) -> Math {
    Expr::stated(size * unit::MM.scale(), unit::MM).quantity()
}

fn is_up_to(diameter: &Expr, millimetres: f64) -> bool {
    diameter.value() / unit::MM.scale() <= millimetres + NEAR
}

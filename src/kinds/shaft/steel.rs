//! The shaft's steel and the coefficients of its fatigue check, from tables 12.1 to 12.4 or from the task.

use crate::fault::{Fault, Outcome, fault};
use crate::mechanics::lookup::Lookup;
use crate::notation::{Arg, Phrase, Symbol, fold_look_alikes, phrase, sym};
use crate::quantity::{Measure, unit};
use crate::reference::Record;
use crate::reference::shafts::{RAISERS, SIZES, STEELS, SURFACES, is_doubtful};
use crate::task::{Field, Key, Shape};
use crate::trace::{Expr, Sheet, larger};

pub const KEYS: &[Key] = &[
    ("grade", Shape::Text, "20, 45, 40X or 40XH"),
    (
        "strength",
        Shape::Quantity,
        "The ultimate strength, which picks the row of table 12.1",
    ),
    (
        "class",
        Shape::Word(&["carbon", "alloy"]),
        "For a steel that is not in table 12.1",
    ),
];

const RAISER_NAMES: [(&str, &str); 5] = [
    ("fillet", "shaft.fillet"),
    ("keyway", "shaft.keyway"),
    ("bearing-fit", "shaft.bearing-fit"),
    ("tight-fit", "shaft.tight-fit"),
    ("sliding-fit", "shaft.sliding-fit"),
];

const SURFACE_NAMES: [(&str, &str); 4] = [
    ("ground", "shaft.ground"),
    ("fine-turned", "shaft.fine-turned"),
    ("rough-turned", "shaft.rough-turned"),
    ("unmachined", "shaft.unmachined"),
];

fn name_of(names: &[(&str, &'static str)], word: &str) -> Phrase {
    phrase(
        names
            .iter()
            .find(|name| name.0 == word)
            .map_or("", |name| name.1),
    )
}

pub fn raiser_name(word: &str) -> Phrase {
    name_of(&RAISER_NAMES, word)
}

pub fn surface_name(word: &str) -> Phrase {
    name_of(&SURFACE_NAMES, word)
}

fn table(number: &str) -> Phrase {
    phrase("shaft.table").with("number", number)
}

pub struct Steel<'a> {
    field: Field<'a>,
    pub strength: Expr,
    /// Without one, every property that is needed must be in the task.
    row: Option<&'static Record>,
}

/// The tables' word for σ or τ.
fn spelled(letter: &str) -> &'static str {
    if letter == "σ" { "sigma" } else { "tau" }
}

impl<'a> Steel<'a> {
    pub fn read(field: Field<'a>, sheet: &mut Sheet) -> Outcome<Steel<'a>> {
        let grade = field
            .get("grade")
            .map(|grade| fold_look_alikes(&grade.label().to_uppercase()));
        let rows: Vec<&Record> = STEELS
            .iter()
            .filter(|row| Some(row.text("grade")) == grade.as_deref())
            .collect();
        let strength = match (field.get("strength"), &rows[..]) {
            (None, [only]) => Expr::stated(only.number("strength_MPa") * 1e6, unit::MPA),
            _ => field.need("strength")?.positive(Measure::Stress)?,
        };
        let row = rows
            .into_iter()
            .find(|row| (row.number("strength_MPa") * 1e6 / strength.value() - 1.0).abs() < 1e-6);
        Ok(Steel {
            field,
            strength: sheet.datum("σ_@ultimate", strength)?,
            row,
        })
    }

    /// `steel 40Х`, with its letters in the reader's script.
    pub fn name(&self) -> Option<Phrase> {
        let typed = self.field.get("grade")?.label();
        let grade: Arg = match self.row.map(|row| row.text("grade")) {
            Some("40X") => phrase("shaft.grade-40x").into(),
            Some("40XH") => phrase("shaft.grade-40xh").into(),
            _ => typed.into(),
        };
        Some(phrase("shaft.steel").with("grade", grade))
    }

    fn not_listed(&self, wanted: &str) -> Fault {
        let known: Vec<String> = STEELS
            .iter()
            .map(|row| format!("{} ({})", row.text("grade"), row.text("strength_MPa")))
            .collect();
        let example = match wanted {
            "class" => "steel: {…, class: carbon}".into(),
            _ => format!("fatigue: {{normal: {{{wanted}: …}}, shear: {{{wanted}: …}}}}"),
        };
        fault("error.no-steel")
            .with("wanted", wanted)
            .with("example", example)
            .with("known", known)
            .at(self.field.span())
    }

    /// Writes σ₋₁, τ₋₁ or a ψ from table 12.1; `key` is where the task could give it instead.
    fn listed(&self, sheet: &mut Sheet, symbol: Symbol, column: &str, key: &str) -> Outcome<Expr> {
        let row = self.row.ok_or_else(|| self.not_listed(key))?;
        let value = match column.ends_with("MPa") {
            true => Expr::stated(row.number(column) * 1e6, unit::MPA)
                .shown_in(sheet.units.of(Measure::Stress)),
            false => Expr::stated(row.number(column), unit::PURE),
        };
        let value = sheet.take(symbol.clone(), value);
        let row: Vec<Arg> = self
            .name()
            .map(Arg::from)
            .into_iter()
            .chain([self.strength.quantity().into()])
            .collect();
        sheet.remark(
            phrase("doc.from-row")
                .with("table", table("12.1"))
                .with("row", row)
                .with("column", symbol),
        );
        Ok(value)
    }

    pub fn endurance(&self, sheet: &mut Sheet, letter: &str) -> Outcome<Expr> {
        self.listed(
            sheet,
            sym(letter).sub("−1"),
            &format!("{}_endurance_MPa", spelled(letter)),
            "endurance",
        )
    }

    pub fn psi(&self, sheet: &mut Sheet, letter: &str) -> Outcome<Expr> {
        self.listed(
            sheet,
            sym("ψ").sub(letter),
            &format!("psi_{}", spelled(letter)),
            "psi",
        )
    }

    /// Writes a value of a table whose rows are strengths.
    fn by_strength(
        &self,
        sheet: &mut Sheet,
        symbol: Symbol,
        (number, records): (&str, &[Record]),
        column: &str,
        name: Phrase,
    ) -> Outcome<Expr> {
        let rows = records
            .iter()
            .map(|row| (row.number("strength_MPa"), row.number(column)))
            .collect();
        let listed = Lookup {
            table: table(number),
            name: name.into(),
            unit: unit::MPA,
            rows,
        };
        let value = listed
            .read(sheet, symbol, &self.strength)
            .map_err(|found| found.at(self.field.span()))?;
        for row in listed
            .rows_at(self.strength.value())
            .iter()
            .filter(|row| is_doubtful(column, row.0))
        {
            sheet.warn(
                phrase("shaft.doubtful")
                    .with("value", crate::notation::Math::number(row.1))
                    .with("table", table(number)),
            );
        }
        Ok(value)
    }

    /// The largest factor of the raisers.
    pub fn concentration(
        &self,
        sheet: &mut Sheet,
        letter: &str,
        raisers: &[&str],
    ) -> Outcome<Expr> {
        let symbol = sym("k").sub(letter);
        let mut factors = Vec::new();
        for (at, raiser) in raisers.iter().enumerate() {
            let own = if raisers.len() == 1 {
                symbol.clone()
            } else {
                symbol.clone().sub(at + 1)
            };
            factors.push(self.by_strength(
                sheet,
                own,
                ("12.2", &RAISERS),
                &format!("{raiser}_{}", spelled(letter)),
                raiser_name(raiser),
            )?);
        }
        match factors.len() {
            0 => Ok(sheet.take(symbol, Expr::stated(1.0, unit::PURE))),
            1 => Ok(factors.remove(0)),
            _ => sheet.define(symbol, larger(factors), Measure::Pure),
        }
    }

    pub fn surface(&self, sheet: &mut Sheet, surface: &str) -> Outcome<Expr> {
        self.by_strength(
            sheet,
            sym("k_@surface"),
            ("12.4", &SURFACES),
            surface,
            surface_name(surface),
        )
    }

    /// A diameter on a boundary belongs to the lower range, and one under 20 mm to the first.
    pub fn size_factor(&self, sheet: &mut Sheet, letter: &str, diameter: &Expr) -> Outcome<Expr> {
        let class = self
            .field
            .word("class")
            .or(self.row.map(|row| row.text("class")))
            .ok_or_else(|| self.not_listed("class"))?;
        let millimetres = |value: f64| Expr::stated(value / 1000.0, unit::MM).quantity();
        let row = SIZES
            .iter()
            .find(|row| diameter.value() * 1000.0 <= row.number("up_to_mm") + 1e-9)
            .ok_or_else(|| {
                let found = fault("error.beyond-table")
                    .with("value", diameter.statement())
                    .with("table", table("12.3"));
                found
                    .with("first", millimetres(20.0))
                    .with("last", millimetres(500.0))
            })?;
        let column = format!("{class}_{}", spelled(letter));
        let value = sheet.take(
            sym("k_@size").sub(letter),
            Expr::stated(row.number(&column), unit::PURE),
        );
        let range = phrase("shaft.size-range")
            .with("over", row.text("over_mm"))
            .with("up_to", millimetres(row.number("up_to_mm")));
        let name = phrase(if class == "carbon" {
            "shaft.carbon"
        } else {
            "shaft.alloy"
        });
        sheet.remark(
            phrase("doc.from-row")
                .with("table", table("12.3"))
                .with("row", range)
                .with("column", name),
        );
        if is_doubtful(&column, row.number("over_mm")) {
            sheet.warn(
                phrase("shaft.doubtful")
                    .with("value", value.quantity())
                    .with("table", table("12.3")),
            );
        }
        Ok(value)
    }

    /// Table 12.1 gives its strengths for blanks up to some diameter.
    pub fn check_blank(&self, sheet: &mut Sheet, diameter: &Expr) {
        if let Some(largest) = self
            .row
            .and_then(|row| row.find("max_blank_mm"))
            .filter(|largest| diameter.value() * 1000.0 > largest + 1e-9)
        {
            sheet.warn(phrase("shaft.blank").with(
                "largest",
                Expr::stated(largest / 1000.0, unit::MM).quantity(),
            ));
        }
    }
}

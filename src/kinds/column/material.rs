//! A column's material: its constants and its table of φ, built in or from the task.

use crate::fault::{Outcome, Span, fault};
use crate::mechanics::lookup::Lookup;
use crate::notation::{Phrase, phrase, sym};
use crate::quantity::{Measure, unit};
use crate::reference::Record;
use crate::reference::columns::{MATERIALS, buckling_factors};
use crate::task::{Field, Key, Shape};
use crate::trace::{Expr, Sheet};

const NAMES: Shape = Shape::Word(&["steel-st3", "wood", "cast-iron"]);
const YASINSKY: &[Key] = &[
    ("a", Shape::Quantity, "In σ = a − bλ + cλ²"),
    ("b", Shape::Quantity, "In σ = a − bλ + cλ²"),
    ("c", Shape::Quantity, "0 by default"),
];
const TABLE: Shape = Shape::Either(
    &Shape::List(&Shape::List(&Shape::Quantity)),
    &Shape::Named(&Shape::Quantity),
);
const KEYS: &[Key] = &[
    (
        "base",
        NAMES,
        "A built-in material whose values the other keys replace",
    ),
    ("E", Shape::Quantity, "The modulus of elasticity"),
    (
        "proportional_limit",
        Shape::Quantity,
        "Gives the limit slenderness",
    ),
    (
        "limit_slenderness",
        Shape::Quantity,
        "From this slenderness up, Euler's formula holds",
    ),
    (
        "yield",
        Shape::Quantity,
        "The yield stress, which caps the critical stress",
    ),
    ("yasinsky", Shape::Map(YASINSKY), "Yasinsky's constants"),
    (
        "phi",
        Shape::Either(&NAMES, &TABLE),
        "A built-in material's table, or your own: {0: 1, 50: 0.89, …}",
    ),
];
pub const SHAPE: Shape = Shape::Either(&NAMES, &Shape::Map(KEYS));

/// Each constant is read when it is needed, so that the data list none that the solution leaves unused.
#[derive(Clone, Copy)]
pub struct Material<'a> {
    field: Field<'a>,
    base: Option<&'static Record>,
}

fn name(word: &str) -> Phrase {
    phrase(match word {
        "steel-st3" => "column.steel",
        "wood" => "column.wood",
        _ => "column.cast-iron",
    })
}

impl<'a> Material<'a> {
    pub fn read(field: Field<'a>) -> Material<'a> {
        let base = if field.is_map() {
            field.word("base")
        } else {
            Some(field.text())
        };
        Material {
            field,
            base: MATERIALS
                .iter()
                .find(|row| Some(row.text("material")) == base),
        }
    }

    pub fn span(self) -> Span {
        self.field.span()
    }

    pub fn name(self) -> Option<Phrase> {
        self.base.map(|row| name(row.text("material")))
    }

    pub fn has_modulus(self) -> bool {
        self.base.is_some() || self.field.get("E").is_some()
    }

    /// A stress from the task, or else from the base material's `column`.
    fn stress(
        self,
        sheet: &mut Sheet,
        own: Option<Field>,
        column: &str,
        symbol: &str,
    ) -> Outcome<Option<Expr>> {
        let listed = self
            .base
            .filter(|_| !column.is_empty())
            .and_then(|row| row.find(column));
        let value = match own {
            Some(own) => Some(own.positive(Measure::Stress)?),
            None => listed.map(|value| {
                Expr::stated(value * 1e6, unit::MPA).shown_in(sheet.units.of(Measure::Stress))
            }),
        };
        value.map(|value| sheet.datum(symbol, value)).transpose()
    }

    pub fn modulus(self, sheet: &mut Sheet) -> Outcome<Expr> {
        self.stress(sheet, self.field.get("E"), "E_MPa", "E")?
            .ok_or_else(|| fault("error.missing-key").with("key", "E").at(self.span()))
    }

    pub fn yield_stress(self, sheet: &mut Sheet) -> Outcome<Option<Expr>> {
        self.stress(sheet, self.field.get("yield"), "yield_MPa", "σ_@yield")
    }

    pub fn proportional_limit(self, sheet: &mut Sheet) -> Outcome<Option<Expr>> {
        self.field
            .at_most_one(&["proportional_limit", "limit_slenderness"])?;
        self.stress(
            sheet,
            self.field.get("proportional_limit"),
            "",
            "σ_@proportional",
        )
    }

    pub fn limit_slenderness(self, sheet: &mut Sheet) -> Outcome<Option<Expr>> {
        let listed = self
            .base
            .map(|row| Expr::stated(row.number("limit_slenderness"), unit::PURE));
        let value = self
            .field
            .get("limit_slenderness")
            .map(|own| own.positive(Measure::Pure))
            .transpose()?
            .or(listed);
        value
            .map(|value| sheet.datum("λ_@limit", value))
            .transpose()
    }

    /// The a, b and c of Yasinsky's formula; c vanishes for a straight line.
    pub fn yasinsky(self, sheet: &mut Sheet) -> Outcome<Option<[Expr; 3]>> {
        let own = self.field.get("yasinsky");
        let mut constant = |key: &'a str| -> Outcome<Option<Expr>> {
            let listed = self.base.map(|row| {
                Expr::stated(row.number(&format!("{key}_MPa")) * 1e6, unit::MPA)
                    .shown_in(sheet.units.of(Measure::Stress))
            });
            let value = match own.and_then(|own| own.get(key)) {
                Some(field) => Some(field.non_negative(Measure::Stress)?),
                None if key != "c" && listed.is_none() => own
                    .map(|own| own.need(key))
                    .transpose()?
                    .map(|_| 0.0.into()),
                None => listed,
            };
            value
                .filter(|value| key != "c" || value.value() != 0.0)
                .map(|value| sheet.datum(sym(key).word("yasinsky"), value))
                .transpose()
        };
        let (a, b, c) = (constant("a")?, constant("b")?, constant("c")?);
        Ok(a.zip(b)
            .map(|(a, b)| [a, b, c.unwrap_or_else(|| 0.0.into())]))
    }

    pub fn buckling_factors(self) -> Outcome<Lookup> {
        let listed = |word: &str| Lookup {
            table: phrase("column.table"),
            name: name(word).into(),
            unit: unit::PURE,
            rows: buckling_factors(word),
        };
        let own = match (self.field.get("phi"), self.base) {
            (Some(own), _) if !own.text().is_empty() => return Ok(listed(own.text())),
            (Some(own), _) => own,
            (None, Some(row)) => return Ok(listed(row.text("material"))),
            (None, None) => return Err(fault("error.no-phi").at(self.span())),
        };
        let mut pairs: Vec<Vec<Field>> = own
            .entry_keys()
            .into_iter()
            .zip(own.entries())
            .map(|(key, value)| vec![key, value])
            .collect();
        pairs.extend(own.items().into_iter().map(Field::items));
        let mut rows: Vec<(f64, f64)> = Vec::new();
        for pair in &pairs {
            let [slenderness, factor] = pair[..] else {
                return Err(own.fault("error.bad-phi"));
            };
            let row = (
                slenderness.non_negative(Measure::Pure)?.value(),
                factor
                    .within(Measure::Pure, (0.0, 1.0), (false, true))?
                    .value(),
            );
            if rows
                .last()
                .is_some_and(|last| row.0 <= last.0 || row.1 > last.1)
            {
                return Err(slenderness.fault("error.bad-phi"));
            }
            rows.push(row);
        }
        if rows.len() < 2 {
            return Err(own.fault("error.bad-phi"));
        }
        Ok(Lookup {
            table: phrase("column.own-table"),
            name: sym("φ").into(),
            unit: unit::PURE,
            rows,
        })
    }
}

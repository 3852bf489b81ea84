//! The answer key as a table: a row for each variant, a column for each main answer.

use indexmap::IndexMap;

use crate::draw::{Mode, Picture, Role};
use crate::notation::{Arg, Math, Phrase, phrase};
use crate::quantity::{Number, Unit, unit};
use crate::trace::{Answer, Solution, Value};

/// What the key keeps of one solution.
pub struct KeyRow {
    pub title: Phrase,
    pub sign_rule: Option<Phrase>,
    /// The cells that say whose row it is: the variant, and for a class the student.
    pub labels: Vec<String>,
    pub answers: Vec<(Answer, Value)>,
    pub thumbnail: Option<Picture>,
}

impl KeyRow {
    pub fn new(labels: Vec<String>, solution: &Solution) -> KeyRow {
        let answers = solution.answers.iter().filter_map(|answer| {
            Some((answer.clone(), solution.results.get(&answer.key)?.clone()))
        });
        let diagrams = solution
            .figures
            .iter()
            .rfind(|figure| figure.role == Role::Diagrams);
        KeyRow {
            title: solution.title(),
            sign_rule: solution.sign_rule.clone(),
            labels,
            answers: answers.collect(),
            thumbnail: diagrams.map(|figure| figure.picture(Mode::Thumbnail, &|_| Vec::new())),
        }
    }
}

pub struct Column {
    pub key: String,
    pub name: Arg,
    /// `None` for answers in words.
    pub unit: Option<Unit>,
}

impl Column {
    pub fn heading(&self) -> Arg {
        match (&self.name, self.unit) {
            // As words, so that a narrow column can break it.
            (name, Some(unit)) if unit != unit::PURE => phrase("key.heading")
                .with("name", name.clone())
                .with("unit", Math::Unit(unit))
                .into(),
            (name, _) => name.clone(),
        }
    }

    /// The row's answer, as a number in the column's unit.
    pub fn number(&self, row: &KeyRow) -> Option<f64> {
        match row.answers.iter().find(|answer| answer.0.key == self.key)? {
            (_, Value::Quantity(value)) => Some(value.value() / self.unit?.scale()),
            _ => None,
        }
    }

    /// `R = 3.5 kN`, for a key that lists its answers.
    pub fn entry(&self, row: &KeyRow) -> Option<Arg> {
        match (&self.name, self.number(row).zip(self.unit), self.cell(row)) {
            (Arg::Math(name), Some((value, unit)), _) => Some(
                name.clone()
                    .equals(Math::quantity(Number::result(value), unit))
                    .into(),
            ),
            (name, _, cell) => (cell != "—".into()).then(|| {
                phrase("key.entry")
                    .with("name", name.clone())
                    .with("value", cell)
                    .into()
            }),
        }
    }

    pub fn cell(&self, row: &KeyRow) -> Arg {
        let words = || {
            row.answers
                .iter()
                .find(|answer| answer.0.key == self.key)?
                .0
                .words
                .clone()
        };
        let number = self
            .number(row)
            .map(|value| Math::Number(Number::result(value)).into());
        number.or_else(words).unwrap_or_else(|| "—".into())
    }
}

pub struct KeyTable {
    pub columns: Vec<Column>,
    pub rows: Vec<KeyRow>,
}

impl KeyTable {
    /// Schemes may differ in their answers, so the columns are those of all rows, each after its usual neighbour.
    pub fn new(rows: Vec<KeyRow>) -> KeyTable {
        let mut columns: IndexMap<String, Column> = IndexMap::new();
        for row in &rows {
            let mut next = 0;
            for (answer, value) in &row.answers {
                let at = columns.get_index_of(&answer.key).unwrap_or_else(|| {
                    let unit = if let Value::Quantity(value) = value {
                        Some(value.unit())
                    } else {
                        None
                    };
                    columns.shift_insert(
                        next,
                        answer.key.clone(),
                        Column {
                            key: answer.key.clone(),
                            name: answer.name.clone(),
                            unit,
                        },
                    );
                    next
                });
                next = at + 1;
            }
        }
        KeyTable {
            columns: columns.into_values().collect(),
            rows,
        }
    }

    /// The names of the small diagrams, if every row has the same ones.
    pub fn diagram_names(&self) -> Option<Vec<Math>> {
        let mut names = self
            .rows
            .iter()
            .filter_map(|row| Some(&row.thumbnail.as_ref()?.names));
        let first = names.next()?;
        (!first.is_empty() && names.all(|own| own == first)).then(|| first.clone())
    }
}

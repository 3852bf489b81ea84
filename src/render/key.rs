//! The answer key as a table: a row for each variant, a column for each main answer.

use indexmap::IndexMap;

use crate::draw::{Mode, Picture, Role};
use crate::notation::{Arg, Math, Phrase, phrase};
use crate::quantity::{Number, Precision, Unit, unit};
use crate::trace::{Answer, Derivation, Value};

/// A column that says whose row it is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RowLabel {
    Student,
    Group,
    Cipher,
    Variant,
}

impl RowLabel {
    pub fn heading(self) -> Phrase {
        match self {
            RowLabel::Student => phrase("doc.student"),
            RowLabel::Group => phrase("doc.group-heading"),
            RowLabel::Cipher => phrase("doc.cipher"),
            RowLabel::Variant => phrase("doc.variant"),
        }
    }
}

/// What the key keeps of one solution.
pub struct KeyRow {
    pub title: Phrase,
    pub sign_rule: Option<Phrase>,
    /// A cell for each of the table's labels.
    pub labels: Vec<String>,
    answers: Vec<KeyAnswer>,
    precision: Precision,
    pub thumbnail: Option<Picture>,
}

struct KeyAnswer {
    answer: Answer,
    value: Value,
}

impl KeyAnswer {
    fn all_of(solution: &Derivation) -> impl Iterator<Item = KeyAnswer> {
        solution.answers.iter().filter_map(|answer| {
            Some(KeyAnswer {
                answer: answer.clone(),
                value: solution.results.get(&answer.key)?.clone(),
            })
        })
    }
}

impl KeyRow {
    pub fn new(labels: Vec<String>, solution: &Derivation) -> KeyRow {
        let diagrams = solution
            .figures
            .iter()
            .rfind(|figure| figure.role == Role::Diagrams);

        KeyRow {
            title: solution.title(),
            sign_rule: solution.sign_rule.clone(),
            labels,
            answers: KeyAnswer::all_of(solution).collect(),
            precision: solution.precision.clone(),
            thumbnail: diagrams.map(|figure| figure.picture(Mode::Thumbnail, &|_| Vec::new())),
        }
    }

    fn find(&self, key: &str) -> Option<&KeyAnswer> {
        self.answers.iter().find(|own| own.answer.key == key)
    }
}

/// One answer, down all rows.
pub struct KeyColumn {
    key: String,
    name: Arg,
    /// `None` for answers in words.
    unit: Option<Unit>,
}

impl KeyColumn {
    /// The columns in which this solution has an answer.
    pub(super) fn all_of(solution: &Derivation) -> impl Iterator<Item = KeyColumn> {
        KeyAnswer::all_of(solution).map(|own| KeyColumn::new(&own))
    }

    fn new(KeyAnswer { answer, value }: &KeyAnswer) -> KeyColumn {
        let unit = match value {
            Value::Quantity(value) => Some(value.unit()),
            Value::Unbounded => Some(answer.unbounded_in),
            Value::Text(_) => None,
        };
        KeyColumn {
            key: answer.key.clone(),
            name: answer.name.clone(),
            unit,
        }
    }

    pub fn heading(&self) -> Arg {
        match self.unit {
            // As words, so that a narrow column can break it.
            Some(unit) if unit != unit::PURE => phrase("key.heading")
                .with("name", self.name.clone())
                .with("unit", Math::Unit(unit))
                .into(),
            _ => self.name.clone(),
        }
    }

    /// The row's answer in the column's unit, with the digits that the solution prints.
    pub fn number(&self, row: &KeyRow) -> Option<Number> {
        let Value::Quantity(value) = &row.find(&self.key)?.value else {
            return None;
        };
        let mut number = value.shown_in(self.unit?).number();
        row.precision.apply(&mut number);
        Some(number)
    }

    /// The row's answer as it is shown, if the row has one.
    pub fn answer(&self, row: &KeyRow) -> Option<Arg> {
        let KeyAnswer { answer, value, .. } = row.find(&self.key)?;
        if matches!(value, Value::Unbounded) {
            return Some("∞".into());
        }
        let Some(number) = self.number(row) else {
            return answer.words.clone();
        };
        let is_inch_size = answer.is_from_series && self.unit == Some(unit::IN);
        Some(match number.as_sixteenths().filter(|_| is_inch_size) {
            Some(size) => Math::Text(size.to_string()).into(),
            None => Math::Number(number).into(),
        })
    }

    pub fn cell(&self, row: &KeyRow) -> Arg {
        self.answer(row).unwrap_or_else(|| "—".into())
    }

    /// `R = 3.5 kN`, for a key that lists its answers.
    pub fn entry(&self, row: &KeyRow) -> Option<Arg> {
        if let Arg::Math(name) = &self.name
            && let Some(value) = self.number(row)
            && let Some(unit) = self.unit
        {
            let quantity = Math::quantity(value, unit);
            return Some(name.clone().equals(quantity).into());
        }
        let entry = phrase("key.entry")
            .with("name", self.name.clone())
            .with("value", self.answer(row)?);
        Some(entry.into())
    }
}

pub struct KeyTable {
    pub labels: Vec<RowLabel>,
    pub columns: Vec<KeyColumn>,
    pub rows: Vec<KeyRow>,
}

impl KeyTable {
    /// Schemes may differ in their answers, so the columns are those of all rows, each after its
    /// usual neighbour.
    pub fn new(labels: Vec<RowLabel>, rows: Vec<KeyRow>) -> KeyTable {
        let mut columns: IndexMap<&str, KeyColumn> = IndexMap::new();
        for row in &rows {
            let mut next = 0;
            for own in &row.answers {
                let key = own.answer.key.as_str();
                match columns.get_index_of(key) {
                    Some(at) => next = at,
                    None => _ = columns.shift_insert(next, key, KeyColumn::new(own)),
                }
                next += 1;
            }
        }

        KeyTable {
            labels,
            columns: columns.into_values().collect(),
            rows,
        }
    }

    pub fn has_thumbnails(&self) -> bool {
        self.rows.iter().any(|row| row.thumbnail.is_some())
    }

    pub fn has_verdict(&self) -> bool {
        self.columns.iter().any(|column| column.key == "verdict")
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

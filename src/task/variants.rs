//! The `variants` key: rows from a table, from the file itself or drawn at random, and schemes.

use super::grid::Grid;
use super::input::form::Form;
use super::input::{Deferred, Given, Read, Reader};
use super::input::{inline_if_present, input, map, named, raw, text};
use super::labels::Labels;
use super::limits;
use super::random::{Random, RandomInput};
use super::source::{Source, check_names, has_faulty_givens, identity, sources_in};
use super::table::VariantTable;
use super::yaml::Node;
use crate::fault::{Faults, Outcome, fault};
use crate::quantity::unit::Factor;

/// No record-book number is longer.
const MOST_DIGITS: usize = 30;

/// Gives the table that a task names.
pub type TableSource<'a> = &'a dyn Fn(&str) -> Outcome<Grid>;

/// Parts of the file under their labels.
type Labelled = Vec<(Given<String>, Node)>;

input! {
    pub struct VariantsInput in "variants" {
        rows: Deferred<Option<RowsInput>> = inline_if_present().deferred(),
        schemes: Labelled = named(raw(Form::Scheme)).or_empty(),
        cipher: Deferred<CipherInput> = map().or_empty().deferred(),
    }
}

input! {
    pub enum RowsInput in "variants" {
        VariantTable(Given<String>) = text().key("table"),
        Listed(Labelled) = named(raw(Form::Named(Form::any_quantity().into()))).key("rows"),
        Random(RandomInput) = map().key("random"),
    }
}

input! {
    pub struct CipherInput in "cipher" {
        row: Given<usize> = digit().or("-1"),
        scheme: Given<usize> = digit().or("-2"),
        columns: Vec<(Given<String>, Given<usize>)> = named(digit()).or_empty(),
    }
}

/// The place of a digit, written as −1 for the last one and kept as 1.
fn digit() -> Reader<Given<usize>> {
    Reader::new(Form::Text, |field| {
        let from_right = field
            .text()
            .strip_prefix(['-', '−', '–'])
            .and_then(|digit| digit.parse().ok())
            .filter(|digit| (1..=MOST_DIGITS).contains(digit))
            .ok_or_else(|| field.fault("error.cipher-digit"))?;
        Ok(field.given(from_right))
    })
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Variant {
    /// `3`, or `3-7` when the scheme was asked for; empty for a task with no variants.
    pub label: String,
    pub row: Option<usize>,
    pub scheme: Option<usize>,
    /// Columns that a cipher takes from other rows.
    pub columns: Vec<(String, usize)>,
    /// For a random row, the step drawn in each range.
    pub draw: Vec<u64>,
}

impl AsRef<Variant> for Variant {
    fn as_ref(&self) -> &Variant {
        self
    }
}

impl Variant {
    /// Equal for two labels that mean the same task, as `3` and `3-3`.
    pub fn essence(&self) -> Variant {
        let mut columns = self.columns.clone();
        columns.retain(|(_, row)| Some(*row) != self.row);
        Variant {
            row: self.row,
            scheme: self.scheme,
            columns,
            ..Variant::default()
        }
    }
}

enum RowSource {
    None,
    VariantTable(VariantTable),
    Listed(Vec<Node>),
    Random(Random),
    Faulty,
}

/// Digits of a record-book number, counted from the right: 1 is the last.
pub struct Cipher {
    pub row: usize,
    pub scheme: usize,
    pub columns: Vec<(String, usize)>,
}

pub struct Variants {
    source: RowSource,
    pub rows: Labels,
    pub scheme_labels: Labels,
    pub(super) schemes: Vec<Node>,
    pub cipher: Cipher,
    /// False if not even the schemes are known, and so neither are the task's keys.
    pub is_readable: bool,
}

/// Reading.
impl Variants {
    pub(super) fn unreadable() -> Variants {
        Variants {
            source: RowSource::Faulty,
            rows: Labels::of_rows(),
            scheme_labels: Labels::of_schemes(),
            schemes: Vec::new(),
            cipher: Cipher {
                row: 1,
                scheme: 2,
                columns: Vec::new(),
            },
            is_readable: false,
        }
    }

    pub(super) fn read(input: &VariantsInput, tables: TableSource, faults: &mut Faults) -> Self {
        let mut variants = Variants::unreadable();
        variants.is_readable = true;

        match faults.keep(variants.read_rows(input, tables)) {
            Some(source) => variants.source = source,
            None => variants.rows = Labels::of_rows(),
        }

        for (label, keys) in &input.schemes {
            let added = variants.scheme_labels.add(label.peek());
            match added {
                Ok(()) => variants.schemes.push(keys.clone()),
                Err(found) => faults.push(found.at(label.span())),
            }
        }

        if let Some(cipher) = faults.keep(input.cipher.check()) {
            variants.read_cipher(cipher, faults);
        }
        variants
    }

    fn read_rows(&mut self, input: &VariantsInput, tables: TableSource) -> Read<RowSource> {
        match input.rows.check()? {
            None => Ok(RowSource::None),
            Some(RowsInput::VariantTable(name)) => {
                let grid = tables(&name.get().replace('\\', "/"));
                self.read_table(VariantTable::new(
                    grid.map_err(|found| found.at(name.span()))?,
                )?)
            }
            Some(RowsInput::Listed(rows)) => self.read_listed(rows),
            Some(RowsInput::Random(input)) => {
                let random = Random::read(input)?;
                for label in 1..=random.count {
                    self.rows.add(&label.to_string())?;
                }
                Ok(RowSource::Random(random))
            }
        }
    }

    fn read_table(&mut self, table: VariantTable) -> Read<RowSource> {
        let mut faults = Faults::default();
        for at in 0..table.len() {
            let label = table.label(at);
            let added = if label.is_date {
                Err(fault("error.date-cell").with("name", "№"))
            } else {
                self.rows.add(&label.text)
            };
            faults.keep(added.map_err(|found| found.at(table.label_place(at))));
            if at >= limits::VARIANTS {
                break;
            }
        }
        faults.or(RowSource::VariantTable(table))
    }

    /// `root` is the task, which may have givens of its own.
    pub(super) fn warnings(&self, root: &Node) -> Faults {
        let RowSource::VariantTable(table) = &self.source else {
            return Faults::default();
        };
        table.warnings(|name| {
            root.get("given")
                .is_some_and(|givens| givens.get(name).is_some())
        })
    }

    fn read_listed(&mut self, rows: &Labelled) -> Read<RowSource> {
        let mut faults = Faults::default();
        for (label, givens) in rows {
            let added = self.rows.add(label.peek());
            faults.keep(added.map_err(|found| found.at(label.span())));
            faults.keep(check_names(givens));
        }
        let givens = rows.iter().map(|(_, givens)| givens.clone());
        faults.or(RowSource::Listed(givens.collect()))
    }

    fn read_cipher(&mut self, input: &CipherInput, faults: &mut Faults) {
        // A digit for rows or schemes that the task does not have is left idle.
        if !self.rows.all.is_empty() {
            self.cipher.row = input.row.get();
        }
        if !self.schemes.is_empty() {
            self.cipher.scheme = input.scheme.get();
        }

        for (name, digit) in &input.columns {
            match self.column_named(name.peek()) {
                Some(column) => self.cipher.columns.push((column, digit.get())),
                None if self.has_faulty_rows() => {}
                None => {
                    let found = fault("error.cipher-column").with("name", name.peek().as_str());
                    faults.push(found.at(name.span()));
                }
            }
        }
    }
}

/// The givens of rows.
impl Variants {
    pub(super) fn has_faulty_rows(&self) -> bool {
        match &self.source {
            RowSource::Faulty => true,
            RowSource::Listed(rows) => rows.first().is_some_and(has_faulty_givens),
            _ => false,
        }
    }

    /// A column's name as the table spells it.
    pub(super) fn column_named(&self, name: &str) -> Option<String> {
        let names: Vec<&str> = match &self.source {
            RowSource::VariantTable(table) => {
                table.columns.iter().map(|own| own.name.as_str()).collect()
            }
            RowSource::Listed(rows) => sources_in(rows.first()?).map(|own| own.name).collect(),
            _ => return None,
        };
        let wanted = identity(name);
        let found = names.into_iter().find(|own| identity(own) == wanted);
        found.map(String::from)
    }

    pub(super) fn written_units(&self) -> Vec<Factor> {
        let RowSource::VariantTable(table) = &self.source else {
            return Vec::new();
        };
        let units = table.columns.iter().filter_map(|column| column.unit);
        units.flat_map(|unit| unit.factors()).collect()
    }

    pub(super) fn column_names(&self) -> impl Iterator<Item = &str> {
        let columns = match &self.source {
            RowSource::VariantTable(table) => &table.columns[..],
            _ => &[],
        };
        columns.iter().map(|column| column.name.as_str())
    }

    pub fn random(&self) -> Option<&Random> {
        match &self.source {
            RowSource::Random(random) => Some(random),
            _ => None,
        }
    }

    fn row(&self, row: usize, variant: &Variant) -> Vec<Source<'_>> {
        match &self.source {
            RowSource::None | RowSource::Faulty => Vec::new(),
            RowSource::VariantTable(table) => (0..table.columns.len())
                .map(|column| table.source(row, column))
                .collect(),
            RowSource::Listed(rows) => sources_in(&rows[row]).collect(),
            RowSource::Random(random) => random.sources(&variant.draw),
        }
    }

    /// The givens that a variant takes from its row, and from other rows by a cipher.
    pub(super) fn sources(&self, variant: &Variant) -> Vec<Source<'_>> {
        let mut all = variant.row.map_or(Vec::new(), |row| self.row(row, variant));
        for (name, row) in &variant.columns {
            let other = self.row(*row, variant).into_iter();
            all.extend(other.filter(|source| identity(source.name) == identity(name)));
        }
        all
    }
}

//! The `variants` key: rows from a table, from the file itself or drawn at random, and schemes.

use std::collections::HashMap;

use super::file::{check_names, sources};
use super::grid::Grid;
use super::random::Random;
use super::scope::{Source, identity};
use super::shape::{Key, Shape};
use super::table::Table;
use super::yaml::Node;
use super::{Variant, limits};
use crate::fault::{Fault, Outcome, Place, fault};
use crate::quantity::unit::Factor;

/// Gives the table that a task names.
pub type TableSource<'a> = &'a dyn Fn(&str) -> Outcome<Grid>;

const CIPHER: &[Key] = &[
    (
        "row",
        Shape::Text,
        "The digit that picks the row: -1 is the last",
    ),
    ("scheme", Shape::Text, "The digit that picks the scheme"),
    (
        "columns",
        Shape::Named(&Shape::Text),
        "Digits that pick the row of single columns",
    ),
];

pub const KEYS: &[Key] = &[
    (
        "table",
        Shape::Text,
        "A CSV, TSV, xlsx or ods file beside the task",
    ),
    (
        "rows",
        Shape::Named(&Shape::Named(&Shape::Quantity)),
        "A map from label to givens, instead of a table",
    ),
    (
        "random",
        Shape::Map(super::random::KEYS),
        "Rows drawn at random, instead of a table",
    ),
    (
        "schemes",
        Shape::Named(&Shape::Scheme),
        "A map from label to keys that replace the task's own",
    ),
    (
        "cipher",
        Shape::Map(CIPHER),
        "Which digits of a record-book number pick the variant",
    ),
];

#[derive(Default)]
enum Rows {
    #[default]
    None,
    Table(Table),
    Inline(Vec<Node>),
    Random(Random),
}

/// Labels in order, found whatever their leading zeros.
#[derive(Default)]
pub struct Labels {
    pub all: Vec<String>,
    index: HashMap<String, usize>,
}

/// Digits of a record-book number, counted from the right: 1 is the last.
pub struct Cipher {
    pub row: usize,
    pub scheme: usize,
    pub columns: Vec<(String, usize)>,
}

pub struct Variants {
    source: Rows,
    pub rows: Labels,
    pub scheme_labels: Labels,
    pub(super) schemes: Vec<(String, Node)>,
    pub cipher: Cipher,
}

/// A label without its leading zeros, or the `.0` that a spreadsheet adds.
pub fn plain_label(label: &str) -> String {
    let label = label.trim();
    let whole = label
        .strip_suffix(".0")
        .or(label.strip_suffix(",0"))
        .unwrap_or(label);
    if whole.is_empty() || !whole.bytes().all(|byte| byte.is_ascii_digit()) {
        return label.into();
    }
    let bare = whole.trim_start_matches('0');
    if bare.is_empty() { "0" } else { bare }.into()
}

impl Labels {
    fn add(&mut self, label: &str, place: impl FnOnce() -> Place) -> Outcome<()> {
        let label = plain_label(label);
        let found = match self.index.insert(key_of(&label), self.all.len()) {
            _ if label.is_empty() => fault("error.no-label"),
            _ if self.all.len() >= limits::VARIANTS => too_many(),
            Some(_) => fault("error.repeated-label").with("label", label),
            None => {
                self.all.push(label);
                return Ok(());
            }
        };
        Err(found.at(place()))
    }

    pub fn find(&self, label: &str) -> Option<usize> {
        self.index.get(&key_of(&plain_label(label))).copied()
    }
}

fn key_of(label: &str) -> String {
    crate::notation::fold_look_alikes(&label.to_uppercase())
}

pub(super) fn too_many() -> Fault {
    fault("error.too-many-variants").with("limit", limits::VARIANTS)
}

impl Variants {
    pub(super) fn read(node: Option<&Node>, tables: TableSource) -> Outcome<Variants> {
        let get = |key| node.and_then(|node| node.get(key));
        let mut present = ["table", "rows", "random"]
            .into_iter()
            .filter_map(|key| Some((key, get(key)?)));
        let (chosen, mut rows) = (present.next(), Labels::default());
        if let (Some((first, _)), Some((second, node))) = (chosen, present.next()) {
            return Err(fault("error.keys-conflict")
                .with("key", second)
                .with("other", first)
                .at(node.span));
        }

        let source = match chosen {
            None => Rows::None,
            Some(("table", name)) => {
                let file = name.text().unwrap_or("").trim().replace('\\', "/");
                let table = Table::new(tables(&file).map_err(|found| found.at(name.span))?)?;
                for at in 0..table.len() {
                    if table.label(at).is_date {
                        return Err(fault("error.date-cell")
                            .with("name", "№")
                            .at(table.label_place(at)));
                    }
                    rows.add(&table.label(at).text, || table.label_place(at))?;
                }
                Rows::Table(table)
            }
            Some(("rows", map)) => {
                for (label, givens) in map.entries() {
                    rows.add(label.text().unwrap_or(""), || label.span.into())?;
                    check_names(givens)?;
                }
                Rows::Inline(map.entries().iter().map(|entry| entry.1.clone()).collect())
            }
            Some((_, node)) => {
                let random = Random::read(node)?;
                (1..=random.count)
                    .try_for_each(|label| rows.add(&label.to_string(), || node.span.into()))?;
                Rows::Random(random)
            }
        };
        let (mut scheme_labels, mut schemes) = (Labels::default(), Vec::new());
        for (label, keys) in get("schemes").map_or(&[][..], Node::entries) {
            scheme_labels.add(label.text().unwrap_or(""), || label.span.into())?;
            schemes.push((plain_label(label.text().unwrap_or("")), keys.clone()));
        }
        let mut variants = Variants {
            source,
            rows,
            scheme_labels,
            schemes,

            cipher: Cipher {
                row: 1,
                scheme: 2,
                columns: Vec::new(),
            },
        };
        if let Some(cipher) = get("cipher") {
            variants.read_cipher(cipher)?;
        }
        Ok(variants)
    }

    fn read_cipher(&mut self, node: &Node) -> Outcome<()> {
        let digit = |node: &Node| {
            let text = node.text().unwrap_or("").trim();
            let from_right = text
                .strip_prefix(['-', '−', '–'])
                .and_then(|digit| digit.parse().ok())
                .filter(|digit| (1..=30).contains(digit));
            from_right.ok_or_else(|| fault("error.cipher-digit").with("text", text).at(node.span))
        };
        self.cipher.row = node.get("row").map_or(Ok(1), digit)?;
        self.cipher.scheme = node.get("scheme").map_or(Ok(2), digit)?;
        for (name, value) in node.get("columns").map_or(&[][..], Node::entries) {
            let text = name.text().unwrap_or("");
            let column = self.column_named(text).ok_or_else(|| {
                fault("error.cipher-column")
                    .with("name", text)
                    .at(name.span)
            })?;
            self.cipher.columns.push((column, digit(value)?));
        }
        Ok(())
    }

    /// A column's name as the table spells it.
    pub(super) fn column_named(&self, name: &str) -> Option<String> {
        let names: Vec<&str> = match &self.source {
            Rows::Table(table) => table
                .columns
                .iter()
                .map(|column| column.name.as_str())
                .collect(),
            Rows::Inline(rows) => rows
                .iter()
                .take(1)
                .flat_map(sources)
                .map(|source| source.name)
                .collect(),
            Rows::None | Rows::Random(_) => Vec::new(),
        };
        names
            .into_iter()
            .find(|own| identity(own) == identity(name))
            .map(String::from)
    }

    pub(super) fn written_units(&self) -> Vec<Factor> {
        let Rows::Table(table) = &self.source else {
            return Vec::new();
        };
        table
            .columns
            .iter()
            .filter_map(|column| column.unit)
            .flat_map(|unit| unit.factors())
            .collect()
    }

    pub fn random(&self) -> Option<&Random> {
        if let Rows::Random(random) = &self.source {
            Some(random)
        } else {
            None
        }
    }

    fn row(&self, row: usize, variant: &Variant) -> Vec<Source<'_>> {
        match &self.source {
            Rows::None => Vec::new(),
            Rows::Table(table) => (0..table.columns.len())
                .map(|column| table.source(row, column))
                .collect(),
            Rows::Inline(rows) => sources(&rows[row]).collect(),
            Rows::Random(random) => random.sources(&variant.draw),
        }
    }

    /// The givens that a variant takes from its row, and from other rows by a cipher.
    pub(super) fn sources(&self, variant: &Variant) -> Vec<Source<'_>> {
        let mut all = variant.row.map_or(Vec::new(), |row| self.row(row, variant));
        for (name, row) in &variant.columns {
            all.extend(
                self.row(*row, variant)
                    .into_iter()
                    .filter(|source| identity(source.name) == identity(name)),
            );
        }
        all
    }
}

//! The variables `problem` and `statement`: what a document says before its steps.
//!
//! A teacher's template may know only `statement`. So whatever part of `problem` the templates do
//! not read is added to that, and the document is complete all the same.

use std::collections::BTreeSet;
use std::sync::{Arc, Mutex};

use indexmap::IndexMap;
use minijinja::value::{Enumerator, Object};
use minijinja::{Value, context};

use super::blocks::Blocks;
use super::columns::{self, CELL_INSET};
use super::key::KeyColumn;
use super::markup::{as_source, expression};
use crate::notation::{Arg, Math, Phrase};
use crate::trace::{CaptionedTable, Derivation};

/// The least room for an answer in handwriting, in ems.
const ANSWER_WIDTH: f64 = 4.5;

/// The parts of `problem`. It notes which of them are read.
#[derive(Debug, Default)]
struct WatchedParts {
    values: IndexMap<&'static str, Value>,
    read: Mutex<BTreeSet<&'static str>>,
}

impl WatchedParts {
    fn is_read(&self, name: &str) -> bool {
        self.read.lock().is_ok_and(|read| read.contains(name))
    }
}

impl Object for WatchedParts {
    fn get_value(self: &Arc<Self>, key: &Value) -> Option<Value> {
        let (name, value) = self.values.get_key_value(key.as_str()?)?;
        self.read.lock().ok()?.insert(name);
        Some(value.clone())
    }

    fn enumerate(self: &Arc<Self>) -> Enumerator {
        Enumerator::Values(self.values.keys().copied().map(Value::from).collect())
    }
}

/// Whom a document is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Audience {
    /// One who reads the solution.
    Reader,
    /// One who is to solve the task.
    Solver,
}

pub struct PosedProblem<'a> {
    blocks: Blocks<'a>,
    solution: &'a Derivation,
    audience: Audience,
    parts: Arc<WatchedParts>,
}

impl<'a> PosedProblem<'a> {
    pub fn new(blocks: Blocks<'a>, solution: &'a Derivation, audience: Audience) -> Self {
        let text = |text: &Option<Phrase>| text.clone().map(|text| blocks.text(text)).into();
        let tables = |tables: &[CaptionedTable]| -> Value {
            tables.iter().map(|own| captioned(blocks, own)).collect()
        };
        let values = IndexMap::from([
            ("method", text(&solution.method)),
            ("data", data_bands(blocks, solution)),
            ("tables", tables(&solution.tables)),
            ("find", blocks.texts(&solution.to_find).into()),
            ("sign_rule", text(&solution.sign_rule)),
            ("answers", answer_bands(blocks, solution)),
            ("references", tables(&solution.references)),
        ]);

        PosedProblem {
            blocks,
            solution,
            audience,
            parts: Arc::new(WatchedParts {
                values,
                read: Mutex::default(),
            }),
        }
    }

    pub fn value(&self) -> Value {
        Value::from_dyn_object(Arc::clone(&self.parts))
    }

    /// As further paragraphs of `statement`, what the templates have not read so far.
    pub fn unread(&self) -> Vec<Value> {
        let Self {
            blocks, solution, ..
        } = *self;
        let lacks = |name: &str| !self.parts.is_read(name);
        let is_solver = self.audience == Audience::Solver;
        let boxed = |table: &CaptionedTable| boxed_table(blocks, table);

        let mut unread = Vec::new();
        // A handout's template has the variable `find` for this.
        if lacks("find") && !is_solver {
            unread.extend(blocks.texts(&solution.to_find));
        }
        if lacks("method") {
            unread.extend(blocks.texts(solution.method.as_slice()));
        }
        if lacks("sign_rule") && is_solver {
            unread.extend(blocks.texts(solution.sign_rule.as_slice()));
        }
        if lacks("tables") {
            unread.extend(solution.tables.iter().map(boxed));
        }
        if lacks("references") && is_solver {
            unread.extend(solution.references.iter().map(boxed));
        }
        unread
    }
}

fn captioned(blocks: Blocks, own: &CaptionedTable) -> Value {
    context! {
        caption => blocks.text(own.caption.clone()),
        note => own.note.clone().map(|note| blocks.text(note)),
        ..blocks.table(&own.table)
    }
}

/// A table that can stand wherever a paragraph's text can.
fn boxed_table(blocks: Blocks, own: &CaptionedTable) -> Value {
    let source = |text: &Arg| as_source(&blocks.text(text.clone()));
    let cells = own.table.head.iter().chain(own.table.rows.iter().flatten());
    let cells: Vec<String> = cells.map(source).collect();

    expression(format!(
        "box(width:100%,{{set text(size:9pt);set par(justify:false);\
         block({});table(columns:{},inset:1.2mm,{});block({})}})",
        source(&own.caption.clone().into()),
        own.table.head.len(),
        cells.join(","),
        source(&own.note.clone().map_or("".into(), Arg::from)),
    ))
}

/// A column of a table with one row under its head.
struct NamedCell {
    name: Arg,
    value: Option<Arg>,
}

fn data_bands(blocks: Blocks, solution: &Derivation) -> Value {
    bands(blocks, solution.data.iter().map(datum_cell).collect())
}

/// Parts `l = 50 mm = 0.05 m` at its first sign of equality.
fn datum_cell(datum: &Math) -> NamedCell {
    if let Math::Row(items) = datum
        && let Some(at) = items.iter().position(|item| *item == Math::Sign('='))
    {
        return NamedCell {
            name: Math::row(items[..at].to_vec()).into(),
            value: Some(Math::row(items[at + 1..].to_vec()).into()),
        };
    }
    NamedCell {
        name: "".into(),
        value: Some(datum.clone().into()),
    }
}

fn answer_bands(mut blocks: Blocks, solution: &Derivation) -> Value {
    blocks.formulas.blanks = true;
    let cell = |column: KeyColumn| NamedCell {
        name: column.heading(),
        value: None,
    };
    bands(blocks, KeyColumn::all_of(solution).map(cell).collect())
}

/// The cells in as few rows as have room for them.
fn bands(blocks: Blocks, cells: Vec<NamedCell>) -> Value {
    let width = |text: &Arg| columns::text_width(blocks.formulas, text).whole;
    let cell_width = |cell: &NamedCell| {
        let value = cell.value.as_ref().map_or(ANSWER_WIDTH, width);
        value.max(width(&cell.name)) + 2.0 * CELL_INSET
    };
    let widths: Vec<f64> = cells.iter().map(cell_width).collect();

    let value = |at: usize| {
        context! {
            name => blocks.text(cells[at].name.clone()),
            value => cells[at].value.clone().map(|value| blocks.text(value)),
            width => (widths[at] * 100.0).round() / 100.0,
        }
    };
    let bands = columns::even_bands(&widths, blocks.width).into_iter();
    bands
        .map(|band| band.map(value).collect::<Value>())
        .collect()
}

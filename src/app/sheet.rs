//! A table as a grid of texts: shown, typed into, pasted into, and saved as CSV.

use std::path::Path;

use csv::{ReaderBuilder, WriterBuilder};
use serde::Deserialize;
use serde_json::{Value, json};

use super::words::PageWords;
use super::work::Attachment;
use crate::fault::{Outcome, fault};
use crate::notation::{Math, with_greek_letter};
use crate::quantity::parse_unit;
use crate::render::Wording;
use crate::service::NamedFile;
use crate::task::{Lang, limits, signed_number, too_many_cells};

/// A grid of more is slow to draw, and better kept in a spreadsheet.
const MOST_SHOWN_ROWS: usize = 200;
const MOST_SHOWN_COLUMNS: usize = 60;
/// By it Excel knows a CSV file for UTF-8.
const BYTE_ORDER_MARK: &str = "\u{feff}";

/// Rows and columns are counted from zero.
#[derive(Deserialize)]
#[serde(tag = "cells", rename_all = "kebab-case")]
pub enum CellChange {
    /// One cell, or a block as a spreadsheet copies it.
    Put {
        row: usize,
        column: usize,
        text: String,
    },
    AddRow,
    RemoveRow {
        row: usize,
    },
    RemoveColumn {
        column: usize,
    },
}

pub struct TableCells {
    rows: Vec<Vec<String>>,
    /// Of each row, as faults name it.
    numbers: Vec<usize>,
}

impl TableCells {
    pub fn new(rows: Vec<Vec<String>>) -> TableCells {
        TableCells {
            numbers: (1..=rows.len()).collect(),
            rows,
        }
    }

    pub fn of(table: &Attachment) -> Outcome<TableCells> {
        let grid = table.file()?.grid()?;
        let texts = |row| {
            let cells = (0..grid.shown_width(row)).map(|column| grid.shown(row, column));
            cells.map(|cell| cell.text.to_string()).collect()
        };
        Ok(TableCells {
            rows: (0..grid.rows.len()).map(texts).collect(),
            numbers: grid.rows.iter().map(|row| row.number).collect(),
        })
    }

    /// A ready table, with the language's heading, units and decimal mark.
    pub fn in_language(mut self, lang: Lang) -> TableCells {
        let wording = Wording::built_in(lang);
        for cell in self.rows.iter_mut().flatten() {
            if let Some((name, unit)) = cell.trim_end_matches(']').split_once(" [")
                && let Some(unit) = parse_unit(unit)
            {
                let name = with_greek_letter(name);
                *cell = format!("{name}, {}", wording.plain(Math::Unit(unit)));
            } else if wording.has_decimal_comma() && signed_number(cell).is_some() {
                *cell = cell.replace('.', ",");
            }
        }
        self.rows[0][0] = PageWords::of(lang).word("variant");
        self
    }

    pub fn change(&mut self, change: &CellChange) -> Outcome<()> {
        match *change {
            CellChange::Put {
                row,
                column,
                ref text,
            } => self.put(row, column, text)?,
            CellChange::AddRow => self.add_row(),
            CellChange::RemoveRow { row } if row < self.rows.len() => drop(self.rows.remove(row)),
            CellChange::RemoveRow { .. } => {}
            CellChange::RemoveColumn { column } => {
                for row in self.rows.iter_mut().filter(|row| column < row.len()) {
                    row.remove(column);
                }
            }
        }
        Ok(())
    }

    fn put(&mut self, top: usize, left: usize, text: &str) -> Outcome<()> {
        if top > self.rows.len() || left > self.width() {
            return Err(fault("error.request").with("detail", format!("{top}, {left}")));
        }

        for (row, texts) in (top..).zip(pasted_rows(text)) {
            if row == self.rows.len() {
                self.rows.push(Vec::new());
            }
            let cells = &mut self.rows[row];
            cells.resize(cells.len().max(left + texts.len()), String::new());
            cells.splice(left..left + texts.len(), texts);
        }
        Ok(())
    }

    /// A copy of the last one, under the next number.
    fn add_row(&mut self) {
        let labels = self
            .rows
            .iter()
            .filter_map(|row| row.first()?.parse::<u32>().ok());
        let label = labels.max().map_or(1, |last| u64::from(last) + 1);

        let values = self.rows.last().into_iter().flatten().skip(1).cloned();
        self.rows
            .push([label.to_string()].into_iter().chain(values).collect());
    }

    fn width(&self) -> usize {
        self.rows.iter().map(Vec::len).max().unwrap_or(0)
    }

    /// A CSV file, named after the table that it was.
    pub fn attachment(&self, name: &str) -> Outcome<Attachment> {
        let width = self.width();
        if width.saturating_mul(self.rows.len()) > limits::CELLS {
            return Err(too_many_cells());
        }

        let mut writer = WriterBuilder::new()
            .delimiter(b';')
            .from_writer(Vec::from(BYTE_ORDER_MARK));
        for row in &self.rows {
            let padded = (0..width).map(|column| row.get(column).map_or("", String::as_str));
            writer
                .write_record(padded)
                .expect("the rows are equally long");
        }
        let bytes = writer
            .into_inner()
            .expect("writing to memory does not fail");
        let name = Path::new(name).with_extension("csv");
        Ok(Attachment::new(&NamedFile::new(
            name.to_string_lossy(),
            bytes,
        )))
    }

    pub fn to_json(&self) -> Value {
        let shown = |(cells, number): (&Vec<String>, &usize)| json!({"number": number, "cells": cells[..cells.len().min(MOST_SHOWN_COLUMNS)]});
        let rows = self.rows.iter().zip(&self.numbers).take(MOST_SHOWN_ROWS);
        json!({
            "rows": Vec::from_iter(rows.map(shown)),
            "width": self.width().min(MOST_SHOWN_COLUMNS),
            "is_cut": self.rows.len() > MOST_SHOWN_ROWS || self.width() > MOST_SHOWN_COLUMNS,
        })
    }
}

fn pasted_rows(text: &str) -> Vec<Vec<String>> {
    if !text.contains(['\t', '\n']) {
        return vec![vec![text.into()]];
    }
    let reader = ReaderBuilder::new()
        .delimiter(b'\t')
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let records = reader.into_records().flatten();
    records
        .map(|own| own.iter().map(String::from).collect())
        .collect()
}

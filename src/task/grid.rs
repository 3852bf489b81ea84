//! The one reader of tables: variant tables, rosters and answer sheets, as CSV, TSV, xlsx or ods.

use std::path::Path;
use std::sync::Arc;

use super::{limits, spreadsheet, text};
use crate::fault::{Fault, Outcome, Place, fault};

#[derive(Clone, Debug, Default)]
pub struct Cell {
    pub text: Box<str>,
    /// The spreadsheet holds it as a date.
    pub is_date: bool,
}

static EMPTY: std::sync::LazyLock<Cell> = std::sync::LazyLock::new(Cell::default);

impl Cell {
    pub fn new(text: &str) -> Cell {
        let visible = text::composed(text.replace(['\u{200b}', '\u{feff}', '\u{ad}'], ""));
        Cell {
            text: visible
                .split_whitespace()
                .collect::<Vec<_>>()
                .join(" ")
                .into(),
            is_date: false,
        }
    }
}

/// A row that is not empty, without its trailing empty cells.
#[derive(Debug)]
pub struct Row {
    /// Counted from one.
    pub number: usize,
    pub cells: Vec<Cell>,
}

impl Row {
    pub fn cell(&self, column: usize) -> &Cell {
        self.cells.get(column).unwrap_or(&EMPTY)
    }
}

#[derive(Debug)]
pub struct Grid {
    pub file: Arc<str>,
    pub rows: Vec<Row>,
    /// A stray comma, as a decimal one, would then split a cell.
    pub is_comma_separated: bool,
}

pub(super) fn too_many_cells() -> Fault {
    fault("error.too-many-cells").with("limit", limits::CELLS)
}

impl Grid {
    pub fn read(path: &Path) -> Outcome<Grid> {
        Grid::parse(
            &text::read(path, limits::TABLE_MIB)?,
            path.display().to_string().into(),
        )
    }

    /// The format is told from the content, since people rename files.
    pub fn parse(bytes: &[u8], file: Arc<str>) -> Outcome<Grid> {
        let mut is_comma_separated = false;
        let rows = match bytes {
            [b'P', b'K', 3, 4, ..] => spreadsheet::rows(bytes),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => Err(fault("error.old-excel")),
            _ => text::decode(bytes).and_then(|text| {
                is_comma_separated = delimiter(&text) == b',';
                delimited_rows(&text)
            }),
        };
        let mut rows = rows.map_err(|found| found.at(Place::File(file.clone())))?;
        rows.retain_mut(|row| {
            row.cells.truncate(
                row.cells
                    .iter()
                    .rposition(|cell| !cell.text.is_empty())
                    .map_or(0, |last| last + 1),
            );
            !row.cells.is_empty()
        });
        if rows.is_empty() {
            return Err(fault("error.empty-table").at(Place::File(file)));
        }
        Ok(Grid {
            file,
            rows,
            is_comma_separated,
        })
    }

    /// `row` indexes `rows`; `column` counts from zero.
    pub fn place(&self, row: usize, column: usize) -> Place {
        let row = &self.rows[row];
        let text = row
            .cells
            .iter()
            .take(40)
            .map(|cell| &*cell.text)
            .collect::<Vec<_>>()
            .join(" | ");
        Place::Cell {
            file: self.file.clone(),
            row: row.number,
            column: column + 1,
            text,
        }
    }
}

fn delimiter(text: &str) -> u8 {
    let declared = text
        .strip_prefix("sep=")
        .and_then(|rest| rest.bytes().next());
    let lines: Vec<&str> = text
        .lines()
        .filter(|line| !line.trim().is_empty())
        .take(50)
        .collect();
    // A comma may be a decimal one, so any other delimiter that most lines hold wins.
    let common = |delimiter: &u8| {
        2 * lines
            .iter()
            .filter(|line| line.as_bytes().contains(delimiter))
            .count()
            >= lines.len()
    };
    declared
        .or_else(|| [b';', b'\t', b'|'].into_iter().find(common))
        .unwrap_or(b',')
}

fn delimited_rows(text: &str) -> Outcome<Vec<Row>> {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter(text))
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let (mut rows, mut cells) = (Vec::new(), 0);
    for record in reader.records().skip(usize::from(text.starts_with("sep="))) {
        let record =
            record.map_err(|error| fault("error.bad-table").with("detail", error.to_string()))?;
        cells += record.len() + 1;
        if cells > limits::CELLS {
            return Err(too_many_cells());
        }
        // The reader's position is where it began to look, before any empty lines.
        let (line, byte) = record
            .position()
            .map_or((1, 0), |at| (at.line() as usize, at.byte() as usize));
        let skipped = text.as_bytes()[byte..]
            .iter()
            .take_while(|byte| **byte == b'\n')
            .count();
        rows.push(Row {
            number: line + skipped,
            cells: record.iter().map(Cell::new).collect(),
        });
    }
    Ok(rows)
}

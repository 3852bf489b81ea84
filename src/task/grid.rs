//! The one reader of tables: variant tables, rosters and answer sheets, as CSV, TSV, xlsx or ods.

use std::collections::HashMap;
use std::sync::{Arc, LazyLock};

use super::hidden::HiddenLines;
use super::spreadsheet::{self, MergedCells, SheetCell, SheetLayout, too_many_cells};
use super::{limits, text};
use crate::fault::{Outcome, Place, fault};

const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";
const XLS_SIGNATURE: &[u8] = b"\xD0\xCF\x11\xE0";
/// How many of a row's cells a message may show.
const SHOWN_CELLS: usize = 40;
/// How many lines tell the delimiter.
const SAMPLED_LINES: usize = 50;

#[derive(Clone, Debug, Default)]
pub struct Cell {
    pub text: Box<str>,
    /// The spreadsheet holds it as a date.
    pub is_date: bool,
}

impl Cell {
    pub fn new(text: &str) -> Cell {
        let visible = text::composed(text.replace(['\u{200b}', '\u{feff}', '\u{ad}'], ""));
        let words: Vec<&str> = visible.split_whitespace().collect();
        Cell {
            text: words.join(" ").into(),
            is_date: false,
        }
    }

    pub fn is_filled(&self) -> bool {
        !self.text.is_empty()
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
        static EMPTY: LazyLock<Cell> = LazyLock::new(Cell::default);
        self.cells.get(column).unwrap_or(&EMPTY)
    }
}

#[derive(Debug)]
pub struct Grid {
    pub file: Arc<str>,
    pub rows: Vec<Row>,
    /// A stray comma, as a decimal one, would then split a cell.
    pub is_comma_separated: bool,
    /// For each cell that a merged one covers, the row and the column of that one. The covered
    /// cells of `rows` are empty, so that a merged title stays one cell.
    covered: HashMap<(usize, usize), (usize, usize)>,
    hidden: HiddenLines,
}

impl Grid {
    /// The format is told from the content, since people rename files.
    pub fn parse(bytes: &[u8], file: Arc<str>) -> Outcome<Grid> {
        let mut grid = Grid {
            file,
            rows: Vec::new(),
            is_comma_separated: false,
            covered: HashMap::new(),
            hidden: HiddenLines::default(),
        };
        match grid.fill(bytes) {
            Ok(()) => Ok(grid),
            Err(found) => Err(found.at(Place::File(grid.file))),
        }
    }

    fn fill(&mut self, bytes: &[u8]) -> Outcome<()> {
        text::check_size(bytes, limits::TABLE_MIB)?;
        if bytes.starts_with(XLS_SIGNATURE) {
            return Err(fault("error.old-excel"));
        }

        let mut merged = Vec::new();
        if bytes.starts_with(ZIP_SIGNATURE) {
            let (rows, layout) = spreadsheet_rows(bytes)?;
            self.rows = rows;
            self.hidden = layout.hidden;
            merged = layout.merged;
            self.cover(&merged)?;
            for &(row, column) in self.covered.keys() {
                if let Some(hidden) = self.rows[row].cells.get_mut(column) {
                    *hidden = Cell::default();
                }
            }
        } else {
            let text = text::decode(bytes)?;
            let delimiter = delimiter(&text);
            self.is_comma_separated = delimiter == b',';
            self.rows = delimited_rows(&text, delimiter)?;
        }

        for row in &mut self.rows {
            let last_filled = row.cells.iter().rposition(Cell::is_filled);
            row.cells.truncate(last_filled.map_or(0, |last| last + 1));
        }
        self.rows.retain(|row| !row.cells.is_empty());
        if self.rows.is_empty() {
            return Err(fault("error.empty-table"));
        }
        // The rows that are left have other indices.
        self.cover(&merged)
    }

    fn cover(&mut self, merged: &[MergedCells]) -> Outcome<()> {
        self.covered.clear();
        let widths = self.rows.iter().map(|row| row.cells.len());
        let width = widths.max().unwrap_or(0);
        let index = |row: usize| self.rows.partition_point(|own| own.number <= row);

        let mut count: usize = 0;
        for MergedCells { rows, columns } in merged {
            let indices = index(rows.start)..index(rows.end);
            let columns = columns.start..columns.end.min(width);
            if indices.is_empty() || self.rows[indices.start].number - 1 != rows.start {
                continue;
            }
            count = count.saturating_add(indices.len().saturating_mul(columns.len().max(1)));
            if count > limits::CELLS {
                return Err(too_many_cells());
            }

            let corner = (indices.start, columns.start);
            let cells = indices.flat_map(|row| columns.clone().map(move |column| (row, column)));
            self.covered
                .extend(cells.skip(1).map(|cell| (cell, corner)));
        }
        Ok(())
    }

    /// What the screen shows at a place: the cell itself, or the merged one that covers it.
    pub fn shown(&self, row: usize, column: usize) -> &Cell {
        let own = (row, column);
        let (row, column) = *self.covered.get(&own).unwrap_or(&own);
        self.rows[row].cell(column)
    }

    /// The row that holds a place's value: its own, or the top one of cells merged downwards.
    pub(crate) fn holding_row(&self, row: usize, column: usize) -> usize {
        match self.covered.get(&(row, column)) {
            Some(&(top, left)) if left == column => top,
            _ => row,
        }
    }

    /// `row` indexes `rows`.
    pub(crate) fn hides_row(&self, row: usize) -> bool {
        self.hidden.has_row(self.rows[row].number - 1)
    }

    pub(crate) fn hides_column(&self, column: usize) -> bool {
        self.hidden.has_column(column)
    }

    /// A row's length with the merged cells that reach past its own.
    pub fn shown_width(&self, row: usize) -> usize {
        let mut width = self.rows[row].cells.len();
        while self.shown(row, width).is_filled() {
            width += 1;
        }
        width
    }

    /// `row` indexes `rows`; `column` counts from zero.
    pub fn place(&self, row: usize, column: usize) -> Place {
        let row = &self.rows[row];
        let shown = row.cells.iter().take(SHOWN_CELLS);
        let texts: Vec<&str> = shown.map(|cell| &*cell.text).collect();
        Place::Cell {
            file: self.file.clone(),
            row: row.number,
            column: column + 1,
            text: texts.join(" | "),
        }
    }
}

fn spreadsheet_rows(bytes: &[u8]) -> Outcome<(Vec<Row>, SheetLayout)> {
    let mut rows: Vec<Row> = Vec::new();
    let mut count = 0;
    let layout = spreadsheet::read(bytes, &mut |own: SheetCell| {
        let cell = Cell {
            is_date: own.is_date,
            ..Cell::new(&own.text)
        };
        if rows.last().is_none_or(|last| last.number != own.row + 1) {
            rows.push(Row {
                number: own.row + 1,
                cells: Vec::new(),
            });
        }
        let cells = &mut rows.last_mut().expect("a row was just added").cells;

        // One shared string may stand in every cell, so long text counts for more.
        let width = cells.len().max(own.column + 1);
        count += width - cells.len() + cell.text.len() / 32;
        if count > limits::CELLS {
            return Err(too_many_cells());
        }

        cells.resize(width, Cell::default());
        cells[own.column] = cell;
        Ok(())
    })?;
    Ok((rows, layout))
}

fn delimiter(text: &str) -> u8 {
    if let Some(rest) = text.strip_prefix("sep=")
        && let Some(declared) = rest.bytes().next()
    {
        return declared;
    }

    let lines: Vec<&str> = text
        .lines()
        .filter(|line| !line.trim().is_empty())
        .take(SAMPLED_LINES)
        .collect();
    let is_common = |delimiter: &u8| {
        let holds = |line: &&&str| line.as_bytes().contains(delimiter);
        2 * lines.iter().filter(holds).count() >= lines.len()
    };
    // A comma may be a decimal one, so any other delimiter that most lines hold wins.
    let others = [b';', b'\t', b'|'];
    // Rows typed by hand under a heading end at their last value.
    let parts_heading = |delimiter: &u8| {
        let first = lines.first().map_or(&[][..], |line| line.as_bytes());
        first.contains(delimiter) && !is_common(&b',')
    };
    let other = others.into_iter().find(is_common);
    let other = other.or_else(|| others.into_iter().find(parts_heading));
    other.unwrap_or(b',')
}

fn delimited_rows(text: &str, delimiter: u8) -> Outcome<Vec<Row>> {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let declarations = usize::from(text.starts_with("sep="));

    let mut rows = Vec::new();
    let mut count = 0;
    for record in reader.records().skip(declarations) {
        let record =
            record.map_err(|error| fault("error.bad-table").with("detail", error.to_string()))?;
        count += record.len() + 1;
        if count > limits::CELLS {
            return Err(too_many_cells());
        }
        rows.push(Row {
            number: record.position().map_or(1, |at| line_number(text, at)),
            cells: record.iter().map(Cell::new).collect(),
        });
    }
    Ok(rows)
}

/// A record's position is where the reader began to look for it, before any empty lines.
fn line_number(text: &str, position: &csv::Position) -> usize {
    let rest = &text.as_bytes()[position.byte() as usize..];
    let empty_lines = rest.iter().take_while(|byte| **byte == b'\n').count();
    position.line() as usize + empty_lines
}

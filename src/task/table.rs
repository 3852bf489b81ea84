//! A table of variants: its headings, labels and cells, whichever way round it is printed.

use std::collections::HashSet;

use super::grid::{Cell, Grid};
use super::scope::{Source, identity, is_name};
use crate::fault::{Outcome, Place, fault};
use crate::quantity::{Unit, parse_unit};

/// How far down the heading is looked for.
const TITLE_ROWS: usize = 20;

pub struct Column {
    pub name: String,
    pub unit: Option<Unit>,
    /// The grid's column, or its row in a turned table.
    at: usize,
}

pub struct Table {
    grid: Grid,
    turned: bool,
    /// The grid's row of headings, or its column in a turned table.
    head: usize,
    /// The grid's column of labels, or its row in a turned table.
    label_line: usize,
    pub columns: Vec<Column>,
    /// Each variant's row in the grid, or its column in a turned table.
    lines: Vec<usize>,
}

/// Splits `F [kN]`, `F, кН`, `F (kN)` or `[σ], МПа` into the name and the unit's text.
fn split_heading(text: &str) -> Option<(&str, &str)> {
    let (name, rest) = match text
        .strip_prefix('[')
        .and_then(|inner| inner.split_once(']'))
    {
        Some(parts) => parts,
        None => text.split_at(text.find([',', '[', '(', ' ']).unwrap_or(text.len())),
    };
    let rest = rest.trim_start_matches([',', ' ']);
    let unit = [('[', ']'), ('(', ')')]
        .iter()
        .find_map(|(open, close)| rest.strip_prefix(*open)?.strip_suffix(*close));
    is_name(name).then(|| (name, unit.unwrap_or(rest).trim()))
}

/// How much a run of cells looks like headings: the count with units, and the count of names.
fn heading_score<'a>(cells: impl Iterator<Item = &'a Cell>) -> (usize, usize) {
    let headings = cells.take(500).filter_map(|cell| split_heading(&cell.text));
    headings.fold((0, 0), |(units, names), (_, unit)| {
        let has_unit = parse_unit(unit).is_some();
        (
            units + usize::from(has_unit),
            names + usize::from(has_unit || unit.is_empty()),
        )
    })
}

impl Table {
    pub fn new(grid: Grid) -> Outcome<Table> {
        let wide = || {
            (0..grid.rows.len()).filter(|row| {
                grid.rows[*row]
                    .cells
                    .iter()
                    .filter(|cell| !cell.text.is_empty())
                    .count()
                    > 1
            })
        };
        let margin = wide()
            .filter_map(|row| {
                grid.rows[row]
                    .cells
                    .iter()
                    .position(|cell| !cell.text.is_empty())
            })
            .min()
            .unwrap_or(0);
        let across = |row: usize| heading_score(grid.rows[row].cells.iter().skip(margin + 1));
        let top = wide().take(TITLE_ROWS).reduce(|best, row| {
            if across(row) > across(best) {
                row
            } else {
                best
            }
        });
        let top = top.ok_or_else(|| fault("error.no-heading").at(grid.place(0, 0)))?;
        let down = heading_score(wide().skip(1).map(|row| grid.rows[row].cell(margin)));
        let turned = (across(top).1 == 0 && down.1 > 0) || down.0 > across(top).0;

        let width = |row: usize| grid.rows[row].cells.len();
        let has_unit =
            |row: &usize| heading_score(std::iter::once(grid.rows[*row].cell(margin))).0 > 0;
        let (head, label_line, headings, lines): (usize, usize, Vec<usize>, Vec<usize>) = if turned
        {
            // The labels stand in the last row before the quantities, under any title.

            let full = wide()
                .find(has_unit)
                .or(wide().next_back())
                .map_or(0, width);
            let labels = wide().find(|row| width(*row) >= full).unwrap_or(top);
            if has_unit(&labels) {
                return Err(fault("error.no-heading").at(grid.place(labels, margin)));
            }
            let rows = (labels + 1..grid.rows.len())
                .filter(|row| width(*row) > margin + 1 || has_unit(row))
                .collect::<Vec<_>>();
            let widest = rows
                .iter()
                .map(|row| width(*row))
                .fold(width(labels), usize::max);
            (margin, labels, rows, (margin + 1..widest).collect())
        } else {
            if has_unit(&top) {
                return Err(fault("error.no-label-column").at(grid.place(top, margin)));
            }
            // A lone sentence under the table is a note, not a variant.
            let is_note = |row: usize| {
                width(row) == margin + 1 && grid.rows[row].cell(margin).text.contains(' ')
            };
            let rows = (top + 1..grid.rows.len())
                .filter(|row| !is_note(*row))
                .collect::<Vec<_>>();
            if let Some(row) = rows.iter().find(|row| width(**row) > width(top)) {
                return Err(fault("error.extra-cell").at(grid.place(*row, width(top))));
            }
            (top, margin, (margin + 1..width(top)).collect(), rows)
        };
        let mut table = Table {
            grid,
            turned,
            head,
            label_line,
            columns: Vec::new(),
            lines,
        };
        table.lines = table
            .lines
            .iter()
            .copied()
            .filter(|line| {
                headings
                    .iter()
                    .chain([&label_line])
                    .any(|at| !table.cell(*line, *at).text.is_empty())
            })
            .collect();
        table.read_headings(&headings)?;
        if table.lines.is_empty() {
            return Err(fault("error.empty-table").at(table.place(head, label_line)));
        }
        Ok(table)
    }

    fn read_headings(&mut self, headings: &[usize]) -> Outcome<()> {
        let mut seen = HashSet::new();
        for &at in headings {
            let text = &*self.cell(self.head, at).text;
            if text.is_empty()
                && self
                    .lines
                    .iter()
                    .all(|line| self.cell(*line, at).text.is_empty())
            {
                continue;
            }
            let place = || self.place(self.head, at);
            let (name, unit) = split_heading(text)
                .ok_or_else(|| fault("error.bad-heading").with("text", text).at(place()))?;
            let unit =
                match unit {
                    "" | "-" | "–" | "—" => None,
                    _ => Some(parse_unit(unit).ok_or_else(|| {
                        fault("error.unknown-unit").with("name", unit).at(place())
                    })?),
                };
            if !seen.insert(identity(name)) {
                return Err(fault("error.repeated-name").with("name", name).at(place()));
            }
            self.columns.push(Column {
                name: name.into(),
                unit,
                at,
            });
        }
        Ok(())
    }

    fn cell(&self, line: usize, at: usize) -> &Cell {
        if self.turned {
            self.grid.rows[at].cell(line)
        } else {
            self.grid.rows[line].cell(at)
        }
    }

    fn place(&self, line: usize, at: usize) -> Place {
        if self.turned {
            self.grid.place(at, line)
        } else {
            self.grid.place(line, at)
        }
    }

    pub fn len(&self) -> usize {
        self.lines.len()
    }

    pub fn label(&self, variant: usize) -> &Cell {
        self.cell(self.lines[variant], self.label_line)
    }

    pub fn label_place(&self, variant: usize) -> Place {
        self.place(self.lines[variant], self.label_line)
    }

    pub fn source(&self, variant: usize, column: usize) -> Source<'_> {
        let (line, Column { name, unit, at }) = (self.lines[variant], &self.columns[column]);
        let cell = self.cell(line, *at);
        Source {
            name,
            text: (*cell.text).into(),
            place: self.place(line, *at),
            unit: *unit,
            is_cell: true,
            is_date: cell.is_date,
        }
    }
}

//! A table of variants: its headings, labels and cells, whichever way round it is printed.

use std::collections::HashSet;
use std::ptr;

use super::grid::{Cell, Grid};
use super::heading::{GivenHeading, HeadingPart, is_unit_cell};
use super::source::{Source, identity};
use super::table_layout::TableLayout;
use crate::fault::{Outcome, Place, fault};
use crate::quantity::Unit;

/// The values of one given, for all variants.
pub struct GivenColumn {
    pub name: String,
    pub unit: Option<Unit>,
    /// The grid's column, or its row in a turned table.
    at: usize,
}

pub struct VariantTable {
    grid: Grid,
    layout: TableLayout,
    pub columns: Vec<GivenColumn>,
}

impl VariantTable {
    pub fn new(grid: Grid) -> Outcome<VariantTable> {
        let mut table = VariantTable {
            layout: TableLayout::of(&grid)?,
            grid,
            columns: Vec::new(),
        };
        table.columns = table.read_headings()?;

        if table.layout.variants.is_empty() {
            let corner = table.place(table.layout.headings, table.layout.labels);
            return Err(fault("error.empty-table").at(corner));
        }
        Ok(table)
    }

    pub fn len(&self) -> usize {
        self.layout.variants.len()
    }

    pub fn label(&self, variant: usize) -> &Cell {
        self.cell(self.layout.variants[variant], self.layout.labels)
    }

    pub fn label_place(&self, variant: usize) -> Place {
        self.place(self.layout.variants[variant], self.layout.labels)
    }

    pub fn source(&self, variant: usize, column: usize) -> Source<'_> {
        let line = self.layout.variants[variant];
        let GivenColumn { name, unit, at } = &self.columns[column];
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

    fn read_headings(&self) -> Outcome<Vec<GivenColumn>> {
        let layout = &self.layout;
        let units = self.line_of_units();
        let mut columns = Vec::new();
        let mut seen = HashSet::new();
        for &at in &layout.givens {
            let mut lines = layout
                .heading_lines()
                .chain(layout.variants.iter().copied());
            if !lines.any(|line| layout.own(&self.grid, line, at).is_filled()) {
                continue;
            }

            let place = || self.place(layout.headings, at);
            let column = self
                .read_heading(at, units)
                .map_err(|found| found.at(place()))?;
            if !seen.insert(identity(&column.name)) {
                let repeated = fault("error.repeated-name").with("name", column.name);
                return Err(repeated.at(place()));
            }
            columns.push(column);
        }
        Ok(columns)
    }

    /// The line under the headings that holds nothing but units.
    fn line_of_units(&self) -> Option<usize> {
        let layout = &self.layout;
        layout.subheadings.iter().copied().rfind(|line| {
            let cells = layout.values(&self.grid, *line);
            cells.iter().all(|cell| is_unit_cell(&cell.text))
        })
    }

    fn read_heading(&self, at: usize, units: Option<usize>) -> Outcome<GivenColumn> {
        let layout = &self.layout;
        let mut parts = Vec::new();
        let mut previous: Option<&Cell> = None;
        for line in layout.heading_lines() {
            let cell = self.cell(line, at);
            let is_merged = previous.is_some_and(|previous| ptr::eq(previous, cell));
            previous = Some(cell);
            if cell.is_filled() && !is_merged {
                parts.push(HeadingPart {
                    text: &cell.text,
                    is_among_units: Some(line) == units,
                });
            }
        }

        let group = layout.groups.map_or("", |line| &*self.cell(line, at).text);
        let heading = GivenHeading::join(group, &parts)?;
        Ok(GivenColumn {
            name: heading.name.into(),
            unit: heading.read_unit()?,
            at,
        })
    }

    fn cell(&self, line: usize, at: usize) -> &Cell {
        self.layout.shown(&self.grid, line, at)
    }

    fn place(&self, line: usize, at: usize) -> Place {
        if self.layout.is_turned {
            self.grid.place(at, line)
        } else {
            self.grid.place(line, at)
        }
    }
}

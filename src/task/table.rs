//! A table of variants: its headings, labels and cells, whichever way round it is printed.

use std::collections::HashSet;
use std::ptr;

use super::grid::{Cell, Grid};
use super::heading::{GivenHeading, HeadingPart, is_symbol, is_unit_cell, word_and_letter};
use super::input::key_by_name;
use super::source::{Source, identity};
use super::table_layout::TableLayout;
use crate::fault::{Fault, Faults, Outcome, Place, fault};
use crate::quantity::Unit;

/// How many hidden variants and givens a warning names.
const MOST_NAMED: usize = 20;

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

    /// What was read, though perhaps not as it was meant. `is_given` knows the task's own names.
    pub fn warnings(&self, is_given: impl Fn(&str) -> bool) -> Faults {
        let mut warnings = Faults::default();
        let symbols = self
            .columns
            .iter()
            .filter_map(|column| self.symbol_as_unit(column, &is_given));
        let others = [
            self.hidden_parts(),
            self.second_labels(),
            self.odd_last_label(),
        ];
        for found in symbols.chain(others.into_iter().flatten()) {
            warnings.push(found);
        }
        warnings
    }

    /// `Mass m` is a given in metres, and would leave the task's own `m` in force.
    fn symbol_as_unit(
        &self,
        column: &GivenColumn,
        is_given: impl Fn(&str) -> bool,
    ) -> Option<Fault> {
        let heading = &self.cell(self.layout.headings, column.at).text;
        let (word, letter) = word_and_letter(heading)?;
        let is_doubtful = word == column.name && !is_symbol(word) && is_given(letter);
        is_doubtful.then(|| {
            fault("warning.symbol-as-unit")
                .with("word", word)
                .with("name", letter)
                .at(self.place(self.layout.headings, column.at))
        })
    }

    /// A column "Variant" after one of running numbers is a given, and may count otherwise.
    fn second_labels(&self) -> Option<Fault> {
        let is_labels = |own: &&GivenColumn| key_by_name(&own.name, &["variants"]).is_some();
        let column = self.columns.iter().find(is_labels)?;
        let differs = |line: &usize| {
            self.cell(*line, column.at).text != self.cell(*line, self.layout.labels).text
        };
        self.layout.variants.iter().any(differs).then(|| {
            fault("warning.second-labels")
                .with("name", column.name.as_str())
                .at(self.place(self.layout.headings, column.at))
        })
    }

    /// "Average" under numbered variants.
    fn odd_last_label(&self) -> Option<Fault> {
        let is_numbered = |at: usize| self.label(at).text.contains(|c: char| c.is_ascii_digit());
        let last = self.len() - 1;
        (last > 1 && (0..last).all(is_numbered) && !is_numbered(last)).then(|| {
            fault("warning.odd-label")
                .with("label", &*self.label(last).text)
                .at(self.label_place(last))
        })
    }

    /// They are read, since a filter comes and goes, and would shift everybody's variant.
    fn hidden_parts(&self) -> Option<Fault> {
        let layout = &self.layout;
        let hides_row = |at: usize| self.grid.hides_row(at);
        let hides_column = |at: usize| self.grid.hides_column(at);
        let hides_variant = |line: usize| {
            if layout.is_turned {
                hides_column(line)
            } else {
                hides_row(line)
            }
        };
        let hides_given = |at: usize| {
            if layout.is_turned {
                hides_row(at)
            } else {
                hides_column(at)
            }
        };

        let variants = (0..self.len()).filter(|own| hides_variant(layout.variants[*own]));
        let givens = self.columns.iter().filter(|own| hides_given(own.at));
        let labels = variants.map(|own| &*self.label(own).text);
        let names = labels.chain(givens.map(|own| own.name.as_str()));
        let names: Vec<&str> = names.take(MOST_NAMED).collect();
        (!names.is_empty()).then(|| {
            fault("warning.hidden-lines")
                .with("names", names)
                .at(Place::File(self.grid.file.clone()))
        })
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

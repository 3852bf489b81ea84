//! A table of variants: its headings, labels and cells, whichever way round it is printed.

use std::collections::HashSet;
use std::iter;

use super::grid::{Cell, Grid};
use super::source::{Source, identity, is_name};
use crate::fault::{Outcome, Place, fault};
use crate::quantity::{Unit, parse_unit};

/// How far down the heading is looked for.
const TITLE_ROWS: usize = 20;
/// How many cells tell whether a row or a column holds headings.
const SAMPLED_CELLS: usize = 500;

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
        table.drop_empty_variants();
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

    fn drop_empty_variants(&mut self) {
        let layout = &self.layout;
        let has_content = |line: &usize| {
            let mut places = layout.givens.iter().chain([&layout.labels]);
            places.any(|at| self.cell(*line, *at).is_filled())
        };
        let variants = layout.variants.iter().copied().filter(has_content);
        self.layout.variants = variants.collect();
    }

    fn read_headings(&self) -> Outcome<Vec<GivenColumn>> {
        let layout = &self.layout;
        let mut columns = Vec::new();
        let mut seen = HashSet::new();
        for &at in &layout.givens {
            let mut lines = iter::once(&layout.headings).chain(&layout.variants);
            if !lines.any(|line| self.cell(*line, at).is_filled()) {
                continue;
            }

            let place = || self.place(layout.headings, at);
            let heading = &self.cell(layout.headings, at).text;
            let column = read_heading(heading, at).map_err(|found| found.at(place()))?;
            if !seen.insert(identity(&column.name)) {
                let repeated = fault("error.repeated-name").with("name", column.name);
                return Err(repeated.at(place()));
            }
            columns.push(column);
        }
        Ok(columns)
    }

    /// `line` is that of a variant or of the headings; `at` is that of a given or of the labels.
    fn cell(&self, line: usize, at: usize) -> &Cell {
        if self.layout.is_turned {
            self.grid.rows[at].cell(line)
        } else {
            self.grid.rows[line].cell(at)
        }
    }

    fn place(&self, line: usize, at: usize) -> Place {
        if self.layout.is_turned {
            self.grid.place(at, line)
        } else {
            self.grid.place(line, at)
        }
    }
}

fn read_heading(text: &str, at: usize) -> Outcome<GivenColumn> {
    let heading =
        GivenHeading::split(text).ok_or_else(|| fault("error.bad-heading").with("text", text))?;
    let unit = match heading.unit {
        "" | "-" | "–" | "—" => None,
        unit => {
            Some(parse_unit(unit).ok_or_else(|| fault("error.unknown-unit").with("name", unit))?)
        }
    };
    Ok(GivenColumn {
        name: heading.name.into(),
        unit,
        at,
    })
}

/// `F [kN]`, `F, кН`, `F (kN)` or `[σ], МПа`, taken apart.
struct GivenHeading<'a> {
    name: &'a str,
    unit: &'a str,
}

impl GivenHeading<'_> {
    fn split(text: &str) -> Option<GivenHeading<'_>> {
        let (name, rest) = match text.split_once(']') {
            Some((name, rest)) if name.starts_with('[') => (&name[1..], rest),
            _ => text.split_at(text.find([',', '[', '(', ' ']).unwrap_or(text.len())),
        };

        let rest = rest.trim_start_matches([',', ' ']);
        let between = |open: char, close: char| rest.strip_prefix(open)?.strip_suffix(close);
        let unit = between('[', ']').or(between('(', ')')).unwrap_or(rest);
        is_name(name).then(|| GivenHeading {
            name,
            unit: unit.trim(),
        })
    }
}

/// How much a run of cells looks like headings. Units weigh more than names.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct HeadingScore {
    units: usize,
    names: usize,
}

impl HeadingScore {
    fn of<'a>(cells: impl IntoIterator<Item = &'a Cell>) -> HeadingScore {
        let mut score = HeadingScore::default();
        for cell in cells.into_iter().take(SAMPLED_CELLS) {
            if let Some(heading) = GivenHeading::split(&cell.text) {
                let has_unit = parse_unit(heading.unit).is_some();
                score.units += usize::from(has_unit);
                score.names += usize::from(has_unit || heading.unit.is_empty());
            }
        }
        score
    }
}

/// Where the parts of a table lie in its grid. In a turned table rows and columns change places.
struct TableLayout {
    /// The variants run across.
    is_turned: bool,
    /// The row of headings.
    headings: usize,
    /// The column of labels.
    labels: usize,
    /// The column of each given.
    givens: Vec<usize>,
    /// The row of each variant.
    variants: Vec<usize>,
}

impl TableLayout {
    fn of(grid: &Grid) -> Outcome<TableLayout> {
        let survey = GridSurvey::new(grid);
        let top = survey
            .likeliest_heading_row()
            .ok_or_else(|| fault("error.no-heading").at(grid.place(0, 0)))?;

        let across = survey.score_across(top);
        let down = survey.score_down();
        if (across.names == 0 && down.names > 0) || down.units > across.units {
            survey.turned(top)
        } else {
            survey.upright(top)
        }
    }
}

/// What tells a table from the titles and the empty margin around it.
struct GridSurvey<'a> {
    grid: &'a Grid,
    /// Those with several filled cells, which no title has.
    wide_rows: Vec<usize>,
    first_column: usize,
}

impl GridSurvey<'_> {
    fn new(grid: &Grid) -> GridSurvey<'_> {
        let cells = |row: &usize| grid.rows[*row].cells.iter();
        let wide_rows: Vec<usize> = (0..grid.rows.len())
            .filter(|row| cells(row).filter(|cell| cell.is_filled()).count() > 1)
            .collect();
        let first_column = wide_rows
            .iter()
            .filter_map(|row| cells(row).position(Cell::is_filled))
            .min()
            .unwrap_or(0);

        GridSurvey {
            grid,
            wide_rows,
            first_column,
        }
    }

    fn width(&self, row: usize) -> usize {
        self.grid.rows[row].cells.len()
    }

    fn first_cell(&self, row: usize) -> &Cell {
        self.grid.rows[row].cell(self.first_column)
    }

    fn starts_with_unit(&self, row: usize) -> bool {
        HeadingScore::of([self.first_cell(row)]).units > 0
    }

    fn score_across(&self, row: usize) -> HeadingScore {
        HeadingScore::of(self.grid.rows[row].cells.iter().skip(self.first_column + 1))
    }

    fn score_down(&self) -> HeadingScore {
        let under_the_top = self.wide_rows.iter().skip(1);
        HeadingScore::of(under_the_top.map(|row| self.first_cell(*row)))
    }

    /// Of equal rows, the first.
    fn likeliest_heading_row(&self) -> Option<usize> {
        let candidates = self.wide_rows.iter().copied().take(TITLE_ROWS);
        candidates.rev().max_by_key(|row| self.score_across(*row))
    }

    /// `top` is the row of headings.
    fn upright(&self, top: usize) -> Outcome<TableLayout> {
        let first = self.first_column;
        if self.starts_with_unit(top) {
            return Err(fault("error.no-label-column").at(self.grid.place(top, first)));
        }

        // A lone sentence under the table is a note, not a variant.
        let is_note = |row| self.width(row) == first + 1 && self.first_cell(row).text.contains(' ');
        let variants: Vec<usize> = (top + 1..self.grid.rows.len())
            .filter(|row| !is_note(*row))
            .collect();

        let width = self.width(top);
        if let Some(row) = variants.iter().find(|row| self.width(**row) > width) {
            return Err(fault("error.extra-cell").at(self.grid.place(*row, width)));
        }
        Ok(TableLayout {
            is_turned: false,
            headings: top,
            labels: first,
            givens: (first + 1..width).collect(),
            variants,
        })
    }

    fn turned(&self, top: usize) -> Outcome<TableLayout> {
        let first = self.first_column;
        let wide_rows = || self.wide_rows.iter().copied();

        // The labels stand in the first row that is as wide as the quantities, under any title.
        let quantities = wide_rows().find(|row| self.starts_with_unit(*row));
        let full_width = quantities
            .or(wide_rows().next_back())
            .map_or(0, |row| self.width(row));
        let labels = wide_rows()
            .find(|row| self.width(*row) >= full_width)
            .unwrap_or(top);
        if self.starts_with_unit(labels) {
            return Err(fault("error.no-heading").at(self.grid.place(labels, first)));
        }

        let givens: Vec<usize> = (labels + 1..self.grid.rows.len())
            .filter(|row| self.width(*row) > first + 1 || self.starts_with_unit(*row))
            .collect();
        let widest = givens
            .iter()
            .map(|row| self.width(*row))
            .fold(self.width(labels), usize::max);
        Ok(TableLayout {
            is_turned: true,
            headings: first,
            labels,
            givens,
            variants: (first + 1..widest).collect(),
        })
    }
}

//! Where a table of variants lies in its grid, among titles and notes, and which way round.

use std::iter;

use super::grid::{Cell, Grid};
use super::heading::{GivenHeading, is_symbol, is_unit_cell};
use super::numbers::signed_number;
use crate::fault::{Outcome, fault};
use crate::quantity::parse_unit;

/// How far down the heading is looked for.
const TITLE_ROWS: usize = 20;
/// How many cells tell whether a row or a column holds headings.
const SAMPLED_CELLS: usize = 500;
/// Under the first line of headings: words, symbols and units.
const MOST_SUBHEADINGS: usize = 3;
/// A label of letters, as `B` or `VIII`, is no longer.
const LONGEST_LETTER_LABEL: usize = 4;

fn is_number(cell: &Cell) -> bool {
    cell.is_date || signed_number(&cell.text).is_some()
}

/// `Note: …`.
fn opens_a_note(cell: &Cell) -> bool {
    cell.text.contains(": ") || cell.text.ends_with(':')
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
            if let Some(heading) = GivenHeading::split(&cell.text)
                && !opens_a_note(cell)
            {
                let has_unit = parse_unit(heading.unit).is_some();
                let is_name = is_symbol(heading.name) || !cell.text.contains(' ');
                score.units += usize::from(has_unit);
                score.names += usize::from(has_unit || (heading.unit.is_empty() && is_name));
            }
        }
        score
    }
}

/// Where the parts of a table lie in its grid. In a turned table rows and columns change places.
pub struct TableLayout {
    /// The variants run across.
    pub is_turned: bool,
    /// The row of headings.
    pub headings: usize,
    /// The row above it, whose cells may head several givens each.
    pub groups: Option<usize>,
    /// The rows under it that go on with the headings.
    pub subheadings: Vec<usize>,
    /// The column of labels.
    pub labels: usize,
    /// The column of each given.
    pub givens: Vec<usize>,
    /// The row of each variant.
    pub variants: Vec<usize>,
}

impl TableLayout {
    pub fn of(grid: &Grid) -> Outcome<TableLayout> {
        let survey = GridSurvey::new(grid);
        let top = survey
            .likeliest_heading_row()
            .ok_or_else(|| fault("error.no-heading").at(grid.place(0, 0)))?;

        let across = survey.score_across(top);
        let down = survey.score_down();
        let is_turned = (across.names == 0 && down.names > 0)
            || down.units > across.units
            || survey.is_of_turned_table(top);
        let mut layout = if is_turned {
            survey.turned(top)?
        } else {
            survey.upright(top)
        };

        layout.drop_empty_variants(grid);
        layout.take_subheadings(grid);
        layout.drop_repeated_headings(grid);
        layout.drop_column_numbers(grid);
        layout.drop_notes(grid);
        if !is_turned {
            layout.fit_to_headings(grid)?;
        }
        Ok(layout)
    }

    pub fn heading_lines(&self) -> impl Iterator<Item = usize> {
        iter::once(self.headings).chain(self.subheadings.iter().copied())
    }

    /// `line` is that of a variant or of headings; `at` is that of a given or of the labels.
    pub fn shown<'a>(&self, grid: &'a Grid, line: usize, at: usize) -> &'a Cell {
        if self.is_turned {
            grid.shown(at, line)
        } else {
            grid.shown(line, at)
        }
    }

    /// Like `shown`, but empty where a merged cell covers it.
    pub fn own<'a>(&self, grid: &'a Grid, line: usize, at: usize) -> &'a Cell {
        if self.is_turned {
            grid.rows[at].cell(line)
        } else {
            grid.rows[line].cell(at)
        }
    }

    /// A line's own filled cells, after its label.
    pub fn values<'a>(&self, grid: &'a Grid, line: usize) -> Vec<&'a Cell> {
        let mut cells: Vec<&Cell> = if self.is_turned {
            let cell = |at: &usize| self.own(grid, line, *at);
            self.givens.iter().map(cell).collect()
        } else {
            grid.rows[line].cells.iter().skip(self.labels + 1).collect()
        };
        cells.retain(|cell| cell.is_filled());
        cells
    }

    fn label<'a>(&self, grid: &'a Grid, line: usize) -> &'a Cell {
        self.own(grid, line, self.labels)
    }

    fn drop_empty_variants(&mut self, grid: &Grid) {
        let has_content = |line: &usize| {
            self.label(grid, *line).is_filled() || !self.values(grid, *line).is_empty()
        };
        self.variants = self.variants.iter().copied().filter(has_content).collect();
    }

    fn take_subheadings(&mut self, grid: &Grid) {
        let lines = self.variants.iter().take(MOST_SUBHEADINGS);
        let count = lines
            .take_while(|line| self.is_subheading(grid, **line))
            .count();
        self.subheadings = self.variants.drain(..count).collect();
    }

    fn is_subheading(&self, grid: &Grid, line: usize) -> bool {
        let values = self.values(grid, line);
        if values.is_empty() || values.iter().any(|cell| is_number(cell)) {
            return false;
        }
        let label = &self.label(grid, line).text;
        if label.is_empty() {
            return true;
        }

        // With a caption, as "Units", it must differ from a variant whose values are all words.
        let is_heading = |cell: &&Cell| {
            let heading = GivenHeading::split(&cell.text);
            is_unit_cell(&cell.text) || heading.is_some_and(|own| is_symbol(own.name))
        };
        let has_numbers = |line: &usize| self.values(grid, *line).into_iter().any(is_number);
        !label.contains(|c: char| c.is_ascii_digit())
            && !is_letter_label(label)
            && values.iter().all(is_heading)
            && self
                .variants
                .iter()
                .take(MOST_SUBHEADINGS + 1)
                .any(has_numbers)
    }

    /// A table that was copied from several pages has its heading on each.
    fn drop_repeated_headings(&mut self, grid: &Grid) {
        let texts = |line: usize| -> Vec<&str> {
            let cells = iter::once(self.label(grid, line)).chain(self.values(grid, line));
            cells.map(|cell| &*cell.text).collect()
        };
        let headings: Vec<_> = self.heading_lines().map(texts).collect();
        let lines = self.variants.iter().copied();
        self.variants = lines
            .filter(|line| !headings.contains(&texts(*line)))
            .collect();
    }

    /// Printed tables number their columns. Only another variant 1 shows that this is no variant.
    fn drop_column_numbers(&mut self, grid: &Grid) {
        let Some((&first, others)) = self.variants.split_first() else {
            return;
        };
        let is_one = |line: &usize| &*self.label(grid, *line).text == "1";
        let values = self.values(grid, first);
        let mut numbered = values.iter().zip(2usize..);
        if is_one(&first)
            && values.len() > 1
            && numbered.all(|(cell, number)| cell.text.parse() == Ok(number))
            && others.iter().any(is_one)
        {
            self.variants.remove(0);
        }
    }

    /// Only after the last variant: an odd line between variants is a fault.
    fn drop_notes(&mut self, grid: &Grid) {
        while let [first, .., last] = self.variants[..]
            && self.is_note(grid, last, first)
        {
            self.variants.pop();
        }
    }

    fn is_note(&self, grid: &Grid, line: usize, first_variant: usize) -> bool {
        let label = self.label(grid, line);
        let model = self.label(grid, first_variant);
        let is_like_a_label = is_letter_label(&label.text)
            || label.text.starts_with(|c: char| c.is_ascii_digit())
            || label.text.split(' ').next() == model.text.split(' ').next();
        if is_like_a_label {
            return false;
        }

        let has_numbers = |line: usize| self.values(grid, line).into_iter().any(is_number);
        let is_marked = opens_a_note(label) && !opens_a_note(model);
        is_marked || (has_numbers(first_variant) && !has_numbers(line))
    }

    /// Finds the givens of an upright table, and refuses a value that has no heading.
    fn fit_to_headings(&mut self, grid: &Grid) -> Outcome<()> {
        let corner = self.label(grid, self.headings);
        if HeadingScore::of([corner]).units > 0 {
            return Err(fault("error.no-label-column").at(grid.place(self.headings, self.labels)));
        }

        // The row above belongs to the heading in full when it names the labels.
        let above = self.groups.filter(|_| !corner.is_filled());
        let rows = self.heading_lines().chain(above);
        let width = rows.map(|row| grid.shown_width(row)).max().unwrap_or(0);
        let is_wider = |row: &&usize| grid.rows[**row].cells.len() > width;
        if let Some(row) = self.variants.iter().find(is_wider) {
            return Err(fault("error.extra-cell").at(grid.place(*row, width)));
        }

        let has_content = |at: &usize| {
            let mut rows = self.heading_lines().chain(self.variants.iter().copied());
            rows.any(|row| grid.rows[row].cell(*at).is_filled())
        };
        self.givens = (self.labels + 1..width).filter(has_content).collect();
        Ok(())
    }
}

fn is_letter_label(text: &str) -> bool {
    (1..=LONGEST_LETTER_LABEL).contains(&text.chars().count())
        && text.chars().all(char::is_alphanumeric)
        && (text.chars().count() == 1 || !text.contains(char::is_lowercase))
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

    fn ends_with_number(&self, row: usize) -> bool {
        self.grid.rows[row].cells.last().is_some_and(is_number)
    }

    /// A column of symbols or units makes a row of a turned table look like headings, but the
    /// row goes on with numbers, and no label stands under its first cell.
    fn is_of_turned_table(&self, row: usize) -> bool {
        let next = self.wide_rows.iter().find(|own| **own > row);
        self.score_across(row).names > 0
            && self.ends_with_number(row)
            && !is_number(self.first_cell(*next.unwrap_or(&row)))
    }

    /// `top` is the row of headings.
    fn upright(&self, top: usize) -> TableLayout {
        let first = self.first_column;
        let rows = &self.grid.rows;

        // A lone sentence is a note, not a variant, unless merged values stand beside it.
        let is_note = |row| {
            let label = &self.first_cell(row).text;
            let beside = &self.grid.shown(row, first + 1).text;
            self.width(row) == first + 1
                && label.contains(' ')
                && (beside.is_empty() || beside == label)
        };
        // A title stands over the labels, and a group's heading beside their own.
        let holds_groups = |row: &usize| {
            let names_labels = self.wide_rows.contains(row) && !self.first_cell(top).is_filled();
            rows[*row].number + 1 == rows[top].number
                && (names_labels || !self.grid.shown(*row, first).is_filled())
        };

        TableLayout {
            is_turned: false,
            headings: top,
            groups: top.checked_sub(1).filter(holds_groups),
            subheadings: Vec::new(),
            labels: first,
            givens: Vec::new(),
            variants: (top + 1..rows.len()).filter(|row| !is_note(*row)).collect(),
        }
    }

    fn turned(&self, top: usize) -> Outcome<TableLayout> {
        let first = self.first_column;
        let wide_rows = || self.wide_rows.iter().copied();

        // The labels stand in the first row that is as wide as the quantities, under any title.
        let quantities = wide_rows().find(|row| self.starts_with_unit(*row));
        let full_width = quantities
            .or(wide_rows().rfind(|row| !self.is_note_under_turned(*row)))
            .map_or(0, |row| self.grid.shown_width(row));
        let labels = wide_rows()
            .find(|row| self.width(*row) >= full_width)
            .or(wide_rows().find(|row| self.grid.shown_width(*row) >= full_width))
            .unwrap_or(top);
        if self.starts_with_unit(labels) {
            return Err(fault("error.no-heading").at(self.grid.place(labels, first)));
        }

        let lacks_only_values = |row: usize| {
            let heading = GivenHeading::plain(&self.first_cell(row).text);
            heading.is_some_and(|own| parse_unit(own.unit).is_some())
        };
        let mut givens: Vec<usize> = (labels + 1..self.grid.rows.len())
            .filter(|row| self.width(*row) > first + 1 || lacks_only_values(*row))
            .collect();
        while givens
            .pop_if(|row| self.is_note_under_turned(*row))
            .is_some()
        {}

        let widest = givens
            .iter()
            .map(|row| self.width(*row))
            .fold(self.width(labels), usize::max);
        Ok(TableLayout {
            is_turned: true,
            headings: first,
            groups: None,
            subheadings: Vec::new(),
            labels,
            givens,
            variants: (first + 1..widest).collect(),
        })
    }

    fn is_note_under_turned(&self, row: usize) -> bool {
        let caption = self.first_cell(row);
        let heading = GivenHeading::split(&caption.text);
        if opens_a_note(caption) {
            return true;
        }
        if heading.is_some_and(|own| is_symbol(own.name) || !own.unit.is_empty()) {
            return false;
        }

        // A caption, or none, and one piece of text. A word merged across the variants is a value.
        let rest = self.grid.rows[row].cells.iter().skip(self.first_column + 1);
        match rest.filter(|cell| cell.is_filled()).collect::<Vec<_>>()[..] {
            [text] => !is_number(text) && (heading.is_none() || text.text.contains(' ')),
            _ => false,
        }
    }
}

//! How the key's table is fitted to its page: upright or not, its type size and its columns.

use std::iter;

use super::columns::{TextWidth, least_width, shared_out, text_width};
use super::formula::Formulas;
use super::key::{KeyRow, KeyTable};
use super::metrics::{PageMetrics, em};
use crate::notation::{Arg, phrase};

/// In points, from the usual one to the smallest.
const SIZES: [f64; 5] = [10.0, 9.5, 9.0, 8.5, 8.0];
/// An upright page is turned before its type gets smaller than this.
const SMALLEST_UPRIGHT: f64 = 9.0;
/// More answers than this, besides the verdict, get a landscape page.
const UPRIGHT_ANSWERS: usize = 6;
/// A name or a group is broken only if it is longer than this, in ems.
const UNBROKEN_LABEL: f64 = 8.0;
/// Of the column of small diagrams, in millimetres.
const THUMBNAIL_WIDTH: f64 = 38.0;

pub struct KeyLayout {
    pub head: Vec<Arg>,
    pub rows: Vec<Vec<Arg>>,
    /// How many columns say whose row it is.
    labels: usize,
    pub has_thumbnails: bool,
    pub is_wide: bool,
    pub size: f64,
    /// In ems, unless the table has room for all its texts unbroken.
    pub widths: Option<Vec<f64>>,
}

impl KeyLayout {
    pub fn new(formulas: Formulas, metrics: &PageMetrics, table: &KeyTable) -> KeyLayout {
        let mut tabled = KeyLayout::tabled(table);
        let others = tabled.head.len() - usize::from(table.has_verdict());
        tabled.is_wide = others > UPRIGHT_ANSWERS + 1;
        if tabled.fit(formulas, metrics) {
            return tabled;
        }

        // Columns that the eye can run down are worth more than the diagrams.
        tabled.has_thumbnails = false;
        if tabled.fit(formulas, metrics) {
            return tabled;
        }

        let mut listed = KeyLayout::listed(table);
        listed.fit(formulas, metrics);
        listed
    }

    /// With a column for each answer.
    fn tabled(table: &KeyTable) -> KeyLayout {
        let head = table.columns.iter().map(|column| column.heading());
        KeyLayout::labelled(table, head.collect(), |row| {
            table.columns.iter().map(|own| own.cell(row)).collect()
        })
    }

    /// With a row's answers in one cell.
    fn listed(table: &KeyTable) -> KeyLayout {
        KeyLayout::labelled(table, vec![phrase("key.answers").into()], |row| {
            let entries = table.columns.iter().filter_map(|own| own.entry(row));
            vec![Arg::List(entries.collect())]
        })
    }

    fn labelled(
        table: &KeyTable,
        head: Vec<Arg>,
        answers: impl Fn(&KeyRow) -> Vec<Arg>,
    ) -> KeyLayout {
        let headings = table.labels.iter().map(|label| label.heading().into());
        let label = |label: &String| Arg::from(if label.is_empty() { "—" } else { label });
        let cells = |row: &KeyRow| row.labels.iter().map(label).chain(answers(row)).collect();
        KeyLayout {
            head: headings.chain(head).collect(),
            rows: table.rows.iter().map(cells).collect(),
            labels: table.labels.len(),
            has_thumbnails: table.has_thumbnails(),
            is_wide: false,
            size: SIZES[0],
            widths: None,
        }
    }

    /// Takes the largest type in which no word is wider than its column, and tells whether there
    /// is one.
    fn fit(&mut self, formulas: Formulas, metrics: &PageMetrics) -> bool {
        let columns = self.column_widths(formulas);
        let least = least_width(&columns);

        let taken = if self.has_thumbnails {
            THUMBNAIL_WIDTH
        } else {
            0.0
        };
        let mut room = metrics.text_width - taken;
        self.is_wide |= least * em(SMALLEST_UPRIGHT) > room;
        if self.is_wide {
            room = metrics.landscape_width - taken;
        }

        let size = SIZES.into_iter().find(|size| least * em(*size) <= room);
        self.size = size.unwrap_or(SIZES[SIZES.len() - 1]);
        self.widths = shared_out(&columns, room / em(self.size));
        size.is_some()
    }

    fn column_widths(&self, formulas: Formulas) -> Vec<TextWidth> {
        let mut columns = vec![TextWidth::default(); self.head.len()];
        for row in iter::once(&self.head).chain(&self.rows) {
            for (column, cell) in columns.iter_mut().zip(row) {
                *column = column.max(text_width(formulas, cell));
            }
        }
        for label in &mut columns[..self.labels] {
            label.least = label.least.max(label.whole.min(UNBROKEN_LABEL));
        }
        columns
    }
}

//! The rows of a built-in table, which is CSV with a heading and no quotes.

/// One row. A test reads every table, so a missing column is a bug and not a fault of the input.
#[derive(Debug)]
pub struct Record {
    head: &'static str,
    line: &'static str,
}

impl Record {
    pub(super) fn all(table: &'static str) -> Vec<Record> {
        let mut lines = table.lines();
        let head = lines.next().unwrap_or_default();
        lines.map(|line| Record { head, line }).collect()
    }

    pub fn text(&self, column: &str) -> &'static str {
        let mut cells = self.head.split(',').zip(self.line.split(','));
        let (_, cell) = cells
            .find(|(heading, _)| *heading == column)
            .expect("the built-in table has this column");
        cell
    }

    /// `None` for an empty cell.
    pub fn find(&self, column: &str) -> Option<f64> {
        self.text(column).parse().ok()
    }

    pub fn number(&self, column: &str) -> f64 {
        self.find(column)
            .expect("the built-in table has a number here")
    }
}

//! Standard tables, built into the program. `docs/validation.md` says where each comes from.

pub mod columns;
mod profiles;
pub mod shafts;
mod sizes;

pub use profiles::{Family, Profile};
pub use sizes::ra40_from;

/// One row of a built-in table. A test reads every table, so a missing column is a bug and not a fault of the input.
#[derive(Debug)]
pub struct Record {
    head: &'static str,
    line: &'static str,
}

impl Record {
    fn all(table: &'static str) -> Vec<Record> {
        let (head, body) = table.split_once('\n').unwrap_or_default();
        body.lines().map(|line| Record { head, line }).collect()
    }

    pub fn text(&self, column: &str) -> &'static str {
        let mut cells = self.head.trim_end().split(',').zip(self.line.split(','));
        cells
            .find(|cell| cell.0 == column)
            .expect("the built-in table has this column")
            .1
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

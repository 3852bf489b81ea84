//! Reading a value between the rows of a table, with the interpolation shown.

use crate::fault::{Outcome, fault};
use crate::notation::{Arg, Phrase, Symbol, phrase};
use crate::quantity::{Measure, Unit, unit};
use crate::trace::{Expr, Sheet};

/// One column of a table against its first, with the names that cite it.
#[derive(Clone)]
pub struct Column {
    pub table: Phrase,
    pub name: Arg,
    /// The unit of the first column, in which `rows` give it.
    pub unit: Unit,
    pub rows: Vec<(f64, f64)>,
}

/// The value at `x` on the straight line through two points.
pub fn interpolation(x: &Expr, low: (Expr, Expr), high: (Expr, Expr)) -> Expr {
    let share = |rise: Expr, run: Expr, span: Expr| rise * run / span;
    let (run, span) = if high.0.value() > low.0.value() {
        (x - &low.0, &high.0 - &low.0)
    } else {
        (&low.0 - x, &low.0 - &high.0)
    };
    if high.1.value() >= low.1.value() {
        &low.1 + share(&high.1 - &low.1, run, span)
    } else {
        &low.1 - share(&low.1 - &high.1, run, span)
    }
}

impl Column {
    /// The row of `x`, or the two around it; none if it is outside the table.
    pub fn rows_at(&self, x: f64) -> &[(f64, f64)] {
        let x = x / self.unit.scale();
        match self.rows.iter().position(|row| row.0 >= x - 1e-9 * x.abs()) {
            Some(at) if (self.rows[at].0 - x).abs() <= 1e-9 * x.abs() => &self.rows[at..=at],
            Some(at) if at > 0 => &self.rows[at - 1..=at],
            _ => &[],
        }
    }

    fn cell(&self, row: (f64, f64)) -> (Expr, Expr) {
        (
            Expr::stated(row.0 * self.unit.scale(), self.unit),
            Expr::stated(row.1, unit::PURE),
        )
    }

    /// The value without writing it.
    pub fn formula(&self, x: &Expr) -> Outcome<Expr> {
        match *self.rows_at(x.value()) {
            [row] => Ok(self.cell(row).1),
            [low, high] if low.1 == high.1 => Ok(self.cell(low).1),
            [low, high] => Ok(interpolation(
                &x.shown_in(self.unit),
                self.cell(low),
                self.cell(high),
            )),
            _ => {
                let [first, last] = [self.rows[0], self.rows[self.rows.len() - 1]]
                    .map(|row| self.cell(row).0.quantity());
                Err(fault("error.beyond-table")
                    .with("value", x.statement())
                    .with("table", self.table.clone())
                    .with("first", first)
                    .with("last", last))
            }
        }
    }

    /// Writes the value with its table, rows and column.
    pub fn read(&self, sheet: &mut Sheet, symbol: Symbol, x: &Expr) -> Outcome<Expr> {
        let formula = self.formula(x)?;
        let rows: Vec<Arg> = self
            .rows_at(x.value())
            .iter()
            .map(|row| self.cell(*row).0.quantity().into())
            .collect();
        let source = phrase(if rows.len() == 1 {
            "doc.from-row"
        } else {
            "doc.from-rows"
        });
        let value = if rows.len() == 1 {
            sheet.take(symbol, formula)
        } else {
            sheet.substitute(symbol, formula, Measure::Pure)?
        };
        sheet.remark(
            source
                .with("table", self.table.clone())
                .with("row", rows)
                .with("column", self.name.clone()),
        );
        Ok(value)
    }
}

//! Reading a value between the rows of a table, with the interpolation shown.

use crate::fault::{Fault, Outcome, fault};
use crate::notation::{Arg, Phrase, Symbol, phrase};
use crate::quantity::{Measure, Unit, unit};
use crate::trace::{Expr, Sheet};

/// An argument this near to a row, as a share of it, is in that row.
const NEAR: f64 = 1e-9;

/// One column of a table against its first, with the names that cite it.
#[derive(Clone)]
pub struct Lookup {
    pub table: Phrase,
    pub name: Arg,
    /// The unit of the first column, in which `rows` give it.
    pub unit: Unit,
    /// Each argument with its value, the arguments rising.
    pub rows: Vec<(f64, f64)>,
}

/// The value at `x` on the straight line through two points, written with positive differences.
pub fn interpolation(x: &Expr, first: (Expr, Expr), second: (Expr, Expr)) -> Expr {
    let (x1, y1) = first;
    let (x2, y2) = second;
    let share_of = |rise: Expr| {
        if x2.value() > x1.value() {
            rise * (x - &x1) / (&x2 - &x1)
        } else {
            rise * (&x1 - x) / (&x1 - &x2)
        }
    };

    if y2.value() >= y1.value() {
        &y1 + share_of(&y2 - &y1)
    } else {
        &y1 - share_of(&y1 - &y2)
    }
}

impl Lookup {
    /// The row of `x`, or the two around it; none if it is outside the table.
    pub fn rows_at(&self, x: f64) -> &[(f64, f64)] {
        let x = x / self.unit.scale();
        let slack = NEAR * x.abs();
        match self.rows.iter().position(|(own, _)| *own >= x - slack) {
            Some(at) if (self.rows[at].0 - x).abs() <= slack => &self.rows[at..=at],
            Some(at) if at > 0 => &self.rows[at - 1..=at],
            _ => &[],
        }
    }

    fn argument(&self, (argument, _): (f64, f64)) -> Expr {
        Expr::stated(argument * self.unit.scale(), self.unit)
    }

    fn value((_, value): (f64, f64)) -> Expr {
        Expr::stated(value, unit::PURE)
    }

    pub fn formula(&self, x: &Expr) -> Outcome<Expr> {
        let point = |row| (self.argument(row), Lookup::value(row));
        match *self.rows_at(x.value()) {
            [row] => Ok(Lookup::value(row)),
            [low, high] if low.1 == high.1 => Ok(Lookup::value(low)),
            [low, high] => Ok(interpolation(
                &x.shown_in(self.unit),
                point(low),
                point(high),
            )),
            _ => Err(self.beyond(x)),
        }
    }

    fn beyond(&self, x: &Expr) -> Fault {
        let edge = |at: usize| self.argument(self.rows[at]).quantity();
        fault("error.beyond-table")
            .with("value", x.statement())
            .with("table", self.table.clone())
            .with("first", edge(0))
            .with("last", edge(self.rows.len() - 1))
    }

    /// Writes the value with its table, rows and column.
    pub fn read(&self, sheet: &mut Sheet, symbol: Symbol, x: &Expr) -> Outcome<Expr> {
        let formula = self.formula(x)?;
        let rows = self.rows_at(x.value());
        let is_listed = rows.len() == 1;

        let value = if is_listed {
            sheet.take(symbol, formula)
        } else {
            sheet.substitute(symbol, formula, Measure::Pure)?
        };

        let arguments: Vec<_> = rows
            .iter()
            .map(|row| self.argument(*row).quantity())
            .collect();
        let source = phrase(if is_listed {
            "doc.from-row"
        } else {
            "doc.from-rows"
        })
        .with("table", self.table.clone())
        .with("row", arguments)
        .with("column", self.name.clone());
        sheet.remark(source);
        Ok(value)
    }
}

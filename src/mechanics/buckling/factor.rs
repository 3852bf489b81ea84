//! The buckling factor φ, and the stress that is checked by it.

use crate::fault::{Outcome, Span};
use crate::mechanics::lookup::{Lookup, interpolation};
use crate::notation::{Arg, Math, Symbol, phrase, sym};
use crate::quantity::unit;
use crate::trace::{CaptionedTable, Expr, Sheet, Statement, Table};

/// A factor this near to a row's is that one.
const NEAR: f64 = 1e-12;
/// The printed table is folded into this many pairs of columns.
const FOLDS: usize = 3;

/// φ against the slenderness. It has two rows or more, and φ never rises.
pub struct FactorTable {
    pub(super) lookup: Lookup,
    /// The task gives it, so it is among the data and not among the references.
    pub(super) is_own: bool,
    /// The place to blame for a slenderness beyond the table.
    pub span: Span,
}

/// F/(φA).
pub fn design_stress(force: &Expr, factor: &Expr, area: &Expr) -> Expr {
    force / (factor * area)
}

fn tabled(value: f64) -> Expr {
    Expr::stated(value, unit::PURE)
}

impl FactorTable {
    fn last_row(&self) -> (f64, f64) {
        self.lookup.rows[self.lookup.rows.len() - 1]
    }

    pub fn last_slenderness(&self) -> Expr {
        tabled(self.last_row().0)
    }

    pub fn covers(&self, slenderness: &Expr) -> bool {
        !self.lookup.rows_at(slenderness.value()).is_empty()
    }

    pub fn ends_before(&self, slenderness: &Expr) -> bool {
        !self.covers(slenderness) && slenderness.value() > self.last_row().0
    }

    /// Writes φ with its interpolation.
    pub fn read(&self, sheet: &mut Sheet, symbol: Symbol, slenderness: &Expr) -> Outcome<Expr> {
        let factor = self.lookup.read(sheet, symbol, slenderness);
        factor.map_err(|found| found.at(self.span))
    }

    /// Like `read`, but a trial beyond the table takes its nearest value and says so.
    pub fn read_nearest(
        &self,
        sheet: &mut Sheet,
        symbol: Symbol,
        slenderness: &Expr,
    ) -> Outcome<Expr> {
        if self.covers(slenderness) {
            return self.read(sheet, symbol, slenderness);
        }

        let (edge, factor) = if self.ends_before(slenderness) {
            self.last_row()
        } else {
            self.lookup.rows[0]
        };
        let factor = sheet.take(symbol, tabled(factor));
        sheet.remark(phrase("column.beyond-table").with("edge", Math::number(edge)));
        Ok(factor)
    }

    /// The formula of φ from the row after this slenderness, where `read` goes from the one before.
    pub fn interpolated_backwards(&self, slenderness: &Expr) -> Outcome<Expr> {
        let point = |(slenderness, factor)| (tabled(slenderness), tabled(factor));
        match *self.lookup.rows_at(slenderness.value()) {
            [before, after] if before.1 != after.1 => {
                Ok(interpolation(slenderness, point(after), point(before)))
            }
            _ => self.lookup.formula(slenderness),
        }
    }

    /// The table read backwards: the formula of the slenderness that has this φ.
    pub fn slenderness_for(&self, factor: &Expr) -> Expr {
        let rows = &self.lookup.rows;
        let point = |(slenderness, factor)| (tabled(factor), tabled(slenderness));
        match rows.iter().position(|row| row.1 <= factor.value() + NEAR) {
            Some(at) if at == 0 || (rows[at].1 - factor.value()).abs() < NEAR => tabled(rows[at].0),
            Some(at) => interpolation(factor, point(rows[at - 1]), point(rows[at])),
            None => self.last_slenderness(),
        }
    }
}

/// On the page.
impl FactorTable {
    /// Prints the whole table with a statement, since the student's rows depend on the answer.
    pub fn attach_to(&self, statement: &mut Statement) {
        let printed = CaptionedTable {
            caption: phrase("column.table-caption"),
            table: self.folded(),
            note: None,
        };
        if self.is_own {
            statement.tables.push(printed);
        } else {
            statement.references.push(printed);
        }
    }

    fn folded(&self) -> Table {
        let listed = &self.lookup.rows;
        let height = listed.len().div_ceil(FOLDS);
        let heading = if self.is_own {
            self.lookup.name.clone()
        } else {
            phrase("column.factor-of")
                .with("material", self.lookup.name.clone())
                .into()
        };
        let mut head = Vec::new();
        let mut rows = vec![Vec::new(); height];

        for fold in listed.chunks(height) {
            head.extend([sym("λ").into(), heading.clone()]);
            for (at, row) in rows.iter_mut().enumerate() {
                row.extend(match fold.get(at) {
                    Some(&(slenderness, factor)) => {
                        [slenderness, factor].map(|value| Arg::from(Math::number(value)))
                    }
                    None => ["", ""].map(Arg::from),
                });
            }
        }
        Table { head, rows }
    }
}

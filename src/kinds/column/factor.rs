//! The check of a column by the buckling factor φ.

use super::slenderness::Strut;
use crate::fault::{Outcome, Span};
use crate::mechanics::lookup::{Lookup, interpolation};
use crate::mechanics::section::{Property, Section};
use crate::notation::{Symbol, phrase};
use crate::quantity::{Measure, unit};
use crate::trace::{Expr, Sheet};

pub struct ByFactor<'a> {
    pub strut: &'a Strut,
    pub table: Lookup,
    pub resistance: Expr,
    pub tolerance: Expr,
    /// The place to blame for a slenderness beyond the table.
    pub span: Span,
}

impl ByFactor<'_> {
    fn ends(&self) -> [(f64, f64); 2] {
        [
            self.table.rows[0],
            self.table.rows[self.table.rows.len() - 1],
        ]
    }

    pub fn covers(&self, slenderness: f64) -> bool {
        !self.table.rows_at(slenderness).is_empty()
    }

    pub fn factor(&self, sheet: &mut Sheet, symbol: Symbol, slenderness: &Expr) -> Outcome<Expr> {
        self.table
            .read(sheet, symbol, slenderness)
            .map_err(|found| found.at(self.span))
    }

    /// Like `factor`, but a trial beyond the table takes its nearest value and says so.
    pub fn trial_factor(
        &self,
        sheet: &mut Sheet,
        symbol: Symbol,
        slenderness: &Expr,
    ) -> Outcome<Expr> {
        if self.covers(slenderness.value()) {
            return self.factor(sheet, symbol, slenderness);
        }
        let [first, last] = self.ends();
        let (edge, factor) = if slenderness.value() > last.0 {
            last
        } else {
            first
        };
        let factor = sheet.take(symbol, Expr::stated(factor, unit::PURE));
        sheet.remark(
            phrase("column.beyond-table").with("edge", crate::notation::Math::number(edge)),
        );
        Ok(factor)
    }

    /// The table read backwards: the formula of the slenderness that has this φ.
    pub fn slenderness_for(&self, factor: &Expr) -> Expr {
        let number = |value: f64| Expr::stated(value, unit::PURE);
        let rows = &self.table.rows;
        match rows.iter().position(|row| row.1 <= factor.value() + 1e-12) {
            Some(at) if at == 0 || (rows[at].1 - factor.value()).abs() < 1e-12 => {
                number(rows[at].0)
            }
            Some(at) => interpolation(
                factor,
                (number(rows[at - 1].1), number(rows[at - 1].0)),
                (number(rows[at].1), number(rows[at].0)),
            ),
            None => number(self.ends()[1].0),
        }
    }

    /// Writes σ = N/(φA) and its deviation from the resistance.
    pub fn stress(
        &self,
        sheet: &mut Sheet,
        force: &Expr,
        factor: &Expr,
        area: &Expr,
    ) -> Outcome<(Expr, Expr)> {
        let stress = sheet.define("σ", force / (factor * area), Measure::Stress)?;
        let deviation = sheet.define("δ", &stress / &self.resistance - 1.0, Measure::Percent)?;
        Ok((stress, deviation))
    }

    /// A light load leads to a section that the table does not reach.
    pub fn refuse_too_slender(&self, section: &Section) -> Outcome<()> {
        let (slenderness, last) = (self.strut.greatest(section), self.ends()[1].0);
        if slenderness <= last * (1.0 + 1e-9) {
            return Ok(());
        }
        let [slenderness, last] =
            [slenderness, last].map(|value| Expr::stated(value, unit::PURE).quantity());
        Err(crate::fault::fault("error.too-slender")
            .with("section", section.name())
            .with("slenderness", slenderness)
            .with("last", last)
            .at(self.span))
    }

    pub fn allows(&self, deviation: f64) -> bool {
        deviation <= self.tolerance.value() + 1e-12
    }

    /// Whether a section passes, without writing it. One too slender for the table does not.
    pub fn passes(&self, section: &Section, force: &Expr) -> bool {
        let slenderness = self.strut.greatest(section);
        let stress =
            |factor: Expr| force.value() / (factor.value() * section.value(Property::Area));
        self.table
            .formula(&slenderness.into())
            .is_ok_and(|factor| self.allows(stress(factor) / self.resistance.value() - 1.0))
    }
}

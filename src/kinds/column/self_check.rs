//! The column's answers, found again by other formulas.

use super::critical::CriticalLoad;
use super::factor::Capacity;
use super::problem::{ColumnProblem, FactorMethod};
use crate::fault::Outcome;
use crate::mechanics::buckling::{CriticalCurve, Regime, Slenderness, euler_force};
use crate::mechanics::section::Section;
use crate::notation::sym;
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, sqrt};

/// What the steps have found.
pub struct SolvedColumn {
    pub section: Section,
    pub slenderness: Slenderness,
    pub capacity: Option<Capacity>,
    pub net_stress: Option<Expr>,
    pub critical: Option<CriticalLoad>,
}

impl SolvedColumn {
    pub fn verify(&self, sheet: &mut Sheet, problem: &ColumnProblem) -> Outcome<()> {
        sheet.step("column.step-check");
        let length = problem.bar.effective_length(self.slenderness.axis);
        let inertia = self.verify_slenderness(sheet, &length)?;
        if let Some((curve, critical)) = problem.curve.as_ref().zip(self.critical.as_ref()) {
            let by_euler = euler_force(&(&curve.modulus * inertia), &length);
            self.verify_critical(sheet, curve, critical, by_euler)?;
        }

        if let Some((method, capacity)) = problem.by_factor.as_ref().zip(self.capacity.as_ref()) {
            self.verify_capacity(sheet, method, capacity, problem.force.as_ref())?;
        }
        Ok(())
    }

    /// Returns the second moment. The axis is for the student to find, so a worksheet does not
    /// show the formula.
    fn verify_slenderness(&self, sheet: &mut Sheet, length: &Expr) -> Outcome<Expr> {
        sheet.say("column.check-slenderness");
        let inertia = self.slenderness.inertia(sheet, &self.section)?;
        let Slenderness { value, area, .. } = &self.slenderness;
        let direct = length * sqrt(area / &inertia);
        let direct = sheet.define_chosen("λ_@check", &direct, Measure::Pure)?;
        sheet.verify(sym("Δλ"), &(value - direct), Measure::Pure)?;
        Ok(inertia)
    }

    /// The lines are the same in every regime, or a worksheet would tell which one it is.
    fn verify_critical(
        &self,
        sheet: &mut Sheet,
        curve: &CriticalCurve,
        critical: &CriticalLoad,
        by_euler: Expr,
    ) -> Outcome<()> {
        let Slenderness { value, area, .. } = &self.slenderness;
        let (reason, force) = match critical.stress.regime {
            Regime::Euler => ("column.check-euler", Some(by_euler)),
            Regime::Yasinsky => (
                "column.check-curve",
                curve.yasinsky(value).map(|own| own * area),
            ),
            Regime::Short => (
                "column.check-curve",
                curve.yield_stress.as_ref().map(|own| own * area),
            ),
        };
        let Some(force) = force else {
            unreachable!("a regime has its constants");
        };

        sheet.conclude(reason);
        let again = sheet.define_chosen("F_@check", &force, Measure::Force)?;
        sheet.verify(sym("ΔF"), &(&critical.force - again), Measure::Force)
    }

    fn verify_capacity(
        &self,
        sheet: &mut Sheet,
        method: &FactorMethod,
        capacity: &Capacity,
        force: Option<&Expr>,
    ) -> Outcome<()> {
        sheet.say("column.check-factor");
        let Slenderness { value, area, .. } = &self.slenderness;
        let formula = method.table.interpolated_backwards(value)?;
        let tabled = sheet.substitute("φ_@check", formula, Measure::Pure)?;
        let implied = &capacity.force / (&method.resistance * area);
        sheet.verify(sym("Δφ"), &(tabled - implied), Measure::Pure)?;

        let Some((force, stress)) = force.zip(capacity.stress.as_ref()) else {
            return Ok(());
        };
        sheet.say("column.check-stress");
        let shares = stress / &method.resistance - force / &capacity.force;
        sheet.verify(sym("Δ"), &shares, Measure::Pure)
    }
}

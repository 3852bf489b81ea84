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
    pub critical: Option<CriticalLoad>,
}

impl SolvedColumn {
    pub fn verify(&self, sheet: &mut Sheet, problem: &ColumnProblem) -> Outcome<()> {
        sheet.step("column.step-check");
        let length = problem.bar.effective_length(self.slenderness.axis);
        match problem.curve.as_ref().zip(self.critical.as_ref()) {
            Some((curve, critical)) if critical.stress.regime == Regime::Euler => {
                self.verify_by_euler(sheet, curve, critical, &length)?;
            }
            Some((curve, critical)) => {
                self.verify_slenderness(sheet, &length)?;
                self.verify_inelastic(sheet, curve, critical)?;
            }
            None => self.verify_slenderness(sheet, &length)?,
        }

        if let Some((method, capacity)) = problem.by_factor.as_ref().zip(self.capacity.as_ref()) {
            self.verify_capacity(sheet, method, capacity, problem.force.as_ref())?;
        }
        Ok(())
    }

    /// This checks the slenderness too, since the critical force was found through it.
    fn verify_by_euler(
        &self,
        sheet: &mut Sheet,
        curve: &CriticalCurve,
        critical: &CriticalLoad,
        length: &Expr,
    ) -> Outcome<()> {
        sheet.say("column.check-euler");
        let inertia = self.slenderness.inertia(sheet, &self.section)?;
        let direct = euler_force(&(&curve.modulus * inertia), length);
        sheet.verify(sym("ΔF"), &(&critical.force - direct), Measure::Force)
    }

    fn verify_slenderness(&self, sheet: &mut Sheet, length: &Expr) -> Outcome<()> {
        sheet.say("column.check-slenderness");
        let inertia = self.slenderness.inertia(sheet, &self.section)?;
        let Slenderness { value, area, .. } = &self.slenderness;
        let direct = length * sqrt(area / inertia);
        sheet.verify(sym("Δλ"), &(value - direct), Measure::Pure)
    }

    fn verify_inelastic(
        &self,
        sheet: &mut Sheet,
        curve: &CriticalCurve,
        critical: &CriticalLoad,
    ) -> Outcome<()> {
        let on_curve = match critical.stress.regime {
            Regime::Short => curve.yield_stress.clone(),
            _ => curve.yasinsky(&self.slenderness.value),
        };
        let Some(on_curve) = on_curve else {
            unreachable!("a regime has its constants");
        };

        sheet.say("column.check-curve");
        let stress = &critical.force / &self.slenderness.area;
        sheet.verify(sym("Δσ"), &(on_curve - stress), Measure::Stress)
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

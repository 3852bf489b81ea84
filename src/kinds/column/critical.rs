//! A column's critical force, and its margin against it.

use super::figures;
use super::problem::ColumnProblem;
use crate::fault::Outcome;
use crate::mechanics::buckling::{CriticalCurve, CriticalStress, Slenderness};
use crate::mechanics::condition::{Criterion, Demand, Limit, STABILITY};
use crate::notation::phrase;
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, Value};

const BY_SAFETY: Criterion = Criterion {
    name: "condition.safety",
    index: "by-safety",
    ..STABILITY
};

pub struct CriticalLoad {
    pub stress: CriticalStress,
    pub force: Expr,
}

/// What the critical force says of the task's own.
#[derive(Default)]
pub struct Margin {
    /// The allowable force and the actual safety factor, as far as the task gives them.
    pub findings: Vec<Expr>,
    /// The task sets no safety factor, yet the force is not under the critical one.
    pub buckles: bool,
}

pub fn safety_limit(sheet: &Sheet, safety: &Expr) -> Limit {
    Limit::at_least(BY_SAFETY, sheet.own("n"), safety)
}

impl CriticalLoad {
    /// Writes the stress and the force, if the material's constants give them.
    pub fn write(
        sheet: &mut Sheet,
        curve: &CriticalCurve,
        slenderness: &Slenderness,
    ) -> Outcome<Option<CriticalLoad>> {
        let Some(stress) = curve.stress(sheet, &slenderness.value)? else {
            return Ok(None);
        };
        let formula = &stress.value * &slenderness.area;
        let force = sheet.define("F_@critical", formula, Measure::Force)?;
        Ok(Some(CriticalLoad { stress, force }))
    }

    /// The step of the critical force.
    pub fn find(
        sheet: &mut Sheet,
        problem: &ColumnProblem,
        curve: &CriticalCurve,
        slenderness: &Slenderness,
    ) -> Outcome<Option<CriticalLoad>> {
        sheet.step("column.step-critical");
        let is_written_in_design = problem.is_design() && problem.safety.is_some();
        let limit = if is_written_in_design {
            curve.limit(sheet)?
        } else {
            curve.write_limit(sheet)?
        };
        if let Some(limit) = &limit {
            sheet.say("column.regime-why");
            sheet.result("slenderness.limit", limit);
        }

        let Some(critical) = CriticalLoad::write(sheet, curve, slenderness)? else {
            if problem.needs_critical_force || curve.has_yasinsky() {
                return Err(curve.lacks_constants(sheet, &slenderness.value));
            }
            sheet.conclude("column.no-constants");
            return Ok(None);
        };
        sheet.result_value("regime", Value::Text(critical.stress.regime.word().into()));
        sheet.answer("critical.stress", &critical.stress.value);
        sheet.answer("critical.force", &critical.force);
        Ok(Some(critical))
    }

    fn safety_factor(&self, sheet: &mut Sheet, force: &Expr) -> Outcome<Expr> {
        sheet.define("n", &self.force / force, Measure::Pure)
    }

    /// Compares the force with the critical one, and tells whether the column buckles under it.
    pub fn is_reached_by(&self, sheet: &mut Sheet, force: &Expr) -> bool {
        let is_reached = sheet.at_most(&self.force, force);
        if is_reached {
            sheet.conclude("column.buckles");
        }
        is_reached
    }

    pub fn margin(&self, sheet: &mut Sheet, problem: &ColumnProblem) -> Outcome<Margin> {
        let mut margin = Margin::default();
        if let Some(safety) = &problem.safety {
            sheet.say("column.allowable-why");
            let allowable = sheet.define("[F]", &self.force / safety, Measure::Force)?;
            sheet.answer("allowable_force", &allowable);
            margin.findings.push(allowable);
        }
        let Some(force) = &problem.force else {
            return Ok(margin);
        };

        sheet.say("column.margin-why");
        let actual = self.safety_factor(sheet, force)?;
        sheet.answer("safety", &actual);
        match &problem.safety {
            Some(safety) => _ = safety_limit(sheet, safety).check(sheet, &actual)?,
            None => margin.buckles = self.is_reached_by(sheet.beside(), force),
        }
        margin.findings.push(actual);
        Ok(margin)
    }

    pub fn plot(
        &self,
        sheet: &mut Sheet,
        curve: &CriticalCurve,
        slenderness: &Slenderness,
    ) -> Outcome<()> {
        sheet.say(phrase("column.curve-why").with("figure", sheet.next_figure()));
        sheet.figure(figures::critical_stress(
            curve,
            curve.limit(sheet)?,
            &slenderness.value,
            &self.stress.value,
        ));
        Ok(())
    }
}

/// The safety factor of a section that a design tries.
///
/// Where the constants give no critical stress, a section is ruled out only if even the yield
/// stress would not do. A design that ends on such a section is refused by its check.
pub fn trial_safety(
    sheet: &mut Sheet,
    curve: &CriticalCurve,
    slenderness: &Slenderness,
    force: &Expr,
) -> Outcome<Demand> {
    if let Some(critical) = CriticalLoad::write(sheet, curve, slenderness)? {
        return Ok(critical.safety_factor(sheet, force)?.into());
    }
    if curve.has_yasinsky() {
        return Ok(Demand::Inadmissible);
    }
    let Some(yield_stress) = &curve.yield_stress else {
        return Ok(Demand::Unbounded);
    };

    sheet.conclude("column.at-best");
    let at_best = yield_stress * &slenderness.area / force;
    Ok(sheet.define("n_max", at_best, Measure::Pure)?.into())
}

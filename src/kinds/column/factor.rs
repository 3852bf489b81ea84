//! A column's capacity by the buckling factor φ, and its condition σ ≤ R.

use super::problem::FactorMethod;
use super::tried::TriedSection;
use crate::fault::Outcome;
use crate::mechanics::buckling::{Slenderness, design_stress};
use crate::mechanics::condition::{Criterion, Demand, Limit, STABILITY};
use crate::mechanics::section::Section;
use crate::notation::{phrase, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet};

const BY_FACTOR: Criterion = Criterion {
    index: "by-factor",
    ..STABILITY
};

pub struct Capacity {
    /// φRA.
    pub force: Expr,
    /// F/(φA), where the task has a force.
    pub stress: Option<Expr>,
}

pub fn write_stress(sheet: &mut Sheet, force: &Expr, factor: &Expr, area: &Expr) -> Outcome<Expr> {
    sheet.define("σ", design_stress(force, factor, area), Measure::Stress)
}

impl FactorMethod {
    pub fn limit(&self, sheet: &Sheet) -> Limit {
        let stress = sheet.own("σ");
        Limit::stress(BY_FACTOR, stress, &self.resistance, self.tolerance())
    }

    /// The stress of a section that a design tries. Beyond the table a size takes the last φ, as
    /// in a round, and a profile gives way to a heavier one.
    pub fn trial_stress(
        &self,
        sheet: &mut Sheet,
        trial: &Section,
        slenderness: &Slenderness,
        force: &Expr,
    ) -> Outcome<Demand> {
        let Slenderness { value, area, .. } = slenderness;
        if trial.profile().is_some() && !self.table.covers(value) {
            sheet.conclude("column.too-slender");
            return Ok(Demand::Inadmissible);
        }
        let factor = self.table.read_nearest(sheet, sym("φ"), value)?;
        Ok(write_stress(sheet, force, &factor, area)?.into())
    }

    /// The step of the capacity, with the check of the force if there is one.
    pub fn capacity(
        &self,
        sheet: &mut Sheet,
        slenderness: &Slenderness,
        force: Option<&Expr>,
        tried: Option<&TriedSection>,
    ) -> Outcome<Capacity> {
        sheet.step(match force {
            Some(_) => "column.step-factor",
            None => "column.step-capacity",
        });
        sheet.say("column.factor-why");
        let factor = match tried {
            Some(tried) => tried.cite(sheet, "φ", &tried.factor),
            None => self.table.read(sheet, sym("φ"), &slenderness.value)?,
        };
        let formula = &factor * &self.resistance * &slenderness.area;
        let capacity = sheet.define("F_@capacity", formula, Measure::Force)?;
        sheet.answer("phi", &factor);
        sheet.answer("capacity", &capacity);

        let stress = force.map(|force| self.check(sheet, force, &factor, &slenderness.area, tried));
        Ok(Capacity {
            force: capacity,
            stress: stress.transpose()?,
        })
    }

    fn check(
        &self,
        sheet: &mut Sheet,
        force: &Expr,
        factor: &Expr,
        area: &Expr,
        tried: Option<&TriedSection>,
    ) -> Outcome<Expr> {
        sheet.say(phrase("column.stress-why").with("tolerance", self.tolerance().quantity()));
        let stress = match tried {
            // Its round has just been cited for φ.
            Some(tried) => sheet.take("σ", tried.stress.clone()),
            None => write_stress(sheet, force, factor, area)?,
        };

        // A bare σ would pass for the true stress, and a key has it beside the critical one.
        let formula = design_stress(force, factor, area).letters();
        sheet.answer_named("stress", stress.letters().equals(formula), &stress);
        self.limit(sheet).check(sheet, &stress)?;
        Ok(stress)
    }
}

//! Buckling out of the plane of bending.

use super::problem::{BeamColumnProblem, GivenStiffness, OtherAxis};
use crate::fault::Outcome;
use crate::mechanics::buckling::{FactorTable, design_stress, euler_force};
use crate::mechanics::condition::{Criterion, Demand, Limit};
use crate::mechanics::section::Property;
use crate::notation::{Phrase, phrase, sym};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::trace::{Expr, Sheet, smaller};

/// Euler's formula alone knows nothing of yielding or of crookedness, so it needs this margin.
const LEAST_MARGIN: f64 = 2.0;

const BY_FACTOR: Criterion = Criterion {
    name: "condition.sideways",
    index: "stability",
    met: "beam-column.stable-sideways",
    not_met: "beam-column.unstable-sideways",
};
const BY_EULER: Criterion = Criterion {
    met: "beam-column.under-euler",
    ..BY_FACTOR
};

/// The bar as a column about its other axis.
pub struct Sideways {
    euler_force: Expr,
    /// φ, where the task has a material.
    factor: Option<Expr>,
    /// The force at which the bar gives way, if it is under the given force or the limit one.
    governing: Option<Expr>,
}

/// What is said of the other axis where there is nothing to check.
pub fn remark(problem: &BeamColumnProblem) -> Option<Phrase> {
    let axis = sym(problem.section.axis().other().letter());
    match problem.other_axis {
        _ if problem.is_checked_sideways() => None,
        OtherAxis::Unknown(lacking) => {
            Some(phrase("beam-column.sideways-unknown").with("inertia", sym(lacking.spec())))
        }
        _ => Some(phrase("beam-column.no-weaker").with("axis", axis)),
    }
}

impl Sideways {
    /// The step of the check, if the task has one.
    pub fn check(
        sheet: &mut Sheet,
        problem: &BeamColumnProblem,
        area: &Expr,
        conventions: &Conventions,
    ) -> Outcome<Option<Sideways>> {
        if !problem.is_checked_sideways() {
            return Ok(None);
        }

        sheet.step("beam-column.step-sideways");
        let axis = sym(problem.section.axis().other().letter());
        let reason = match problem.other_axis {
            OtherAxis::Equal => "beam-column.equal-axis",
            _ => "beam-column.other-axis",
        };
        sheet.say(phrase(reason).with("axis", axis));
        let sideways = match problem
            .factors
            .as_ref()
            .zip(problem.allowable_stress.as_ref())
        {
            Some((table, allowable)) => {
                let stress = sheet.own("σ_@stability");
                let tolerance = conventions.overstress.get();
                let limit = Limit::stress(BY_FACTOR, stress, allowable, tolerance);
                by_factor(sheet, problem, area, table, &limit)?
            }
            None => by_euler(sheet, problem)?,
        };
        Ok(Some(sideways))
    }

    /// Compares the limit force of the plane of bending with the one at which the bar gives way
    /// out of it.
    pub fn compare_limit(
        &mut self,
        sheet: &mut Sheet,
        limit_force: &Expr,
        limit_stress: &Expr,
        area: &Expr,
    ) -> Outcome<()> {
        sheet.say("beam-column.limit-sideways");
        let mut bound = self.euler_force.clone();
        if let Some(factor) = &self.factor {
            let formula = smaller(vec![factor * limit_stress * area, bound]);
            bound = sheet.define("F_@stability", formula, Measure::Force)?;
        }

        if sheet.at_least(limit_force, &bound) {
            sheet.warn(governs(&bound));
            self.governing = Some(bound);
        }
        Ok(())
    }

    /// The sentence of the conclusion, if buckling out of the plane governs.
    pub fn finding(&self) -> Option<Phrase> {
        let force = self.governing.as_ref()?.statement();
        Some(phrase("beam-column.sideways-conclusion").with("force", force))
    }
}

fn governs(force: &Expr) -> Phrase {
    phrase("beam-column.sideways-governs").with("force", force.statement())
}

fn by_euler(sheet: &mut Sheet, problem: &BeamColumnProblem) -> Outcome<Sideways> {
    let section = &problem.section;
    let inertia = section.property(sheet, Property::Inertia(section.axis().other()))?;
    let euler_force = write_euler_force(sheet, problem, &inertia)?;

    let force = &problem.force;
    let holds = Limit::below(BY_EULER, force.letters(), &euler_force).check(sheet, force)?;
    sheet.say("column.margin-why");
    let margin = sheet.define("n_@stability", &euler_force / force, Measure::Pure)?;
    let is_ample = sheet.beside().at_least(&margin, &LEAST_MARGIN.into());
    if !holds {
        sheet.warn(governs(&euler_force));
    } else if !is_ample {
        sheet.warn(phrase("beam-column.thin-margin").with("margin", margin.statement()));
    }

    Ok(Sideways {
        governing: (!holds).then(|| euler_force.clone()),
        euler_force,
        factor: None,
    })
}

fn by_factor(
    sheet: &mut Sheet,
    problem: &BeamColumnProblem,
    area: &Expr,
    table: &FactorTable,
    limit: &Limit,
) -> Outcome<Sideways> {
    let BeamColumnProblem { bar, section, .. } = problem;
    let slenderness = bar.slenderness_about(sheet, section, area, section.axis().other())?;
    sheet.say("beam-column.factor-why");
    let factor = table.read(sheet, sym("φ"), &slenderness.value)?;
    let formula = design_stress(&problem.force, &factor, area);
    let stress = sheet.define("σ_@stability", formula, Measure::Stress)?;
    limit.check(sheet, stress)?;

    // The table knows nothing of the task's own modulus, so it may pass a bar that buckles.
    sheet.say("beam-column.euler-too");
    let inertia = slenderness.inertia(sheet, section)?;
    let euler_force = write_euler_force(sheet, problem, &inertia)?;
    let buckles = sheet.at_least(&problem.force, &euler_force);
    if buckles {
        limit.check(sheet, Demand::Inadmissible)?;
        sheet.warn(governs(&euler_force));
    }

    Ok(Sideways {
        governing: buckles.then(|| euler_force.clone()),
        euler_force,
        factor: Some(factor),
    })
}

fn write_euler_force(
    sheet: &mut Sheet,
    problem: &BeamColumnProblem,
    inertia: &Expr,
) -> Outcome<Expr> {
    let section = &problem.section;
    let modulus = match &problem.stiffness {
        GivenStiffness::Modulus(modulus) => modulus.clone(),
        GivenStiffness::Rigidity(rigidity) => {
            let in_plane = section.property(sheet, Property::Inertia(section.axis()))?;
            sheet.define("E", rigidity / in_plane, Measure::Stress)?
        }
    };

    let axis = section.axis().other();
    let formula = euler_force(&(modulus * inertia), &problem.bar.effective_length(axis));
    let force = sheet.define(sym("F_@euler").sub(axis.letter()), formula, Measure::Force)?;
    sheet.answer("euler_force_other", &force);
    Ok(force)
}

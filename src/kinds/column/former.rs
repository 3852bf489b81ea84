//! Which tasks format 1 solved. A seed's random rows depend on that, and must not move.
//!
//! It designed by φ alone where there was a resistance. It never capped Euler's stress, and had no
//! critical stress under the limit slenderness but Yasinsky's.

use super::critical::{safety_limit, trial_safety};
use super::problem::ColumnProblem;
use super::rounds::Rounds;
use super::tried::TriedSections;
use crate::fault::Outcome;
use crate::mechanics::buckling::CriticalCurve;
use crate::mechanics::condition::Condition;
use crate::mechanics::design::design;
use crate::mechanics::section::Section;
use crate::task::Conventions;
use crate::trace::{Expr, Sheet};

pub fn was_solvable(sheet: &Sheet, problem: &ColumnProblem, conventions: &Conventions) -> bool {
    let tried = TriedSections::default();
    let outcome = sheet.aside(|scratch| {
        let section = match &problem.force {
            Some(force) if problem.is_design() => {
                let conditions = Vec::from_iter(condition(scratch, problem, force, &tried));
                design(scratch, &problem.section, &conditions, conventions)?.section
            }
            _ => problem.section.clone(),
        };
        could_check(scratch, problem, &section)
    });
    outcome.unwrap_or(false)
}

fn condition<'a>(
    sheet: &Sheet,
    problem: &'a ColumnProblem,
    force: &'a Expr,
    tried: &'a TriedSections,
) -> Option<Condition<'a>> {
    let Some(method) = &problem.by_factor else {
        let curve = problem.curve.as_ref()?;
        let safety = problem.safety.as_ref()?;
        return Some(by_safety(sheet, problem, force, curve, safety));
    };

    let condition = method.limit(sheet).on(move |sheet, trial| {
        let slenderness = problem.bar.slenderness(sheet, trial)?;
        method.trial_stress(sheet, trial, &slenderness, force)
    });
    Some(Rounds::size(condition, problem, method, force, tried))
}

fn by_safety<'a>(
    sheet: &Sheet,
    problem: &'a ColumnProblem,
    force: &'a Expr,
    curve: &'a CriticalCurve,
    safety: &Expr,
) -> Condition<'a> {
    let uncapped = curve.without_yield();
    safety_limit(sheet, safety).on(move |sheet, trial| {
        let slenderness = problem.bar.slenderness(sheet, trial)?;
        let was_capped = curve.has_yasinsky() && !curve.is_elastic(sheet, &slenderness.value)?;
        let curve = if was_capped { curve } else { &uncapped };
        trial_safety(sheet, curve, &slenderness, force)
    })
}

fn could_check(sheet: &mut Sheet, problem: &ColumnProblem, section: &Section) -> Outcome<bool> {
    let slenderness = problem.bar.slenderness(sheet, section)?.value;
    if let Some(method) = &problem.by_factor
        && !method.table.covers(&slenderness)
    {
        return Ok(false);
    }

    match &problem.curve {
        Some(curve) if problem.needs_critical_force || curve.has_yasinsky() => {
            let stress = curve.without_yield().stress(sheet, &slenderness)?;
            Ok(stress.is_some())
        }
        _ => Ok(true),
    }
}

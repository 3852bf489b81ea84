//! The design of a column by every condition that its task sets.

use super::critical::{CriticalLoad, safety_limit, trial_safety};
use super::problem::{ColumnProblem, FactorMethod};
use super::rounds::Rounds;
use super::tried::{TriedSection, TriedSections};
use crate::fault::{Outcome, fault};
use crate::mechanics::buckling::{CriticalCurve, Slenderness};
use crate::mechanics::condition::{Condition, Demand};
use crate::mechanics::design::design;
use crate::mechanics::section::{Section, Shape};
use crate::notation::{Phrase, phrase};
use crate::quantity::{Measure, unit};
use crate::task::Conventions;
use crate::trace::{Expr, Sheet};

pub struct ChosenSection {
    pub section: Section,
    /// What the conclusion says of a design.
    pub finding: Option<Phrase>,
    /// Where a round has worked this very section out.
    pub tried: Option<TriedSection>,
}

/// The task's own section, or the one that is designed for it.
pub fn choose_section(
    sheet: &mut Sheet,
    problem: &ColumnProblem,
    conventions: &Conventions,
) -> Outcome<ChosenSection> {
    let Some(force) = problem.force.as_ref().filter(|_| problem.is_design()) else {
        return Ok(ChosenSection {
            section: problem.section.clone(),
            finding: None,
            tried: None,
        });
    };
    let tried = TriedSections::default();
    let sizing = ColumnSizing {
        problem,
        force,
        tried: &tried,
    };
    let safety = problem.safety.as_ref().zip(problem.curve.as_ref());

    let mut conditions = Vec::new();
    if let Some(method) = &problem.by_factor {
        conditions.push(sizing.by_factor(sheet, method));
    }
    if let Some((safety, curve)) = safety {
        conditions.push(sizing.by_safety(sheet, safety, curve));
    }

    sheet.step("beam.step-design");
    let design = match design(sheet, &problem.section, &conditions, conventions) {
        Ok(design) => design,
        Err(found) => return heaviest_in_vain(sheet, &problem.section, &conditions)?.ok_or(found),
    };
    if let Some(method) = &problem.by_factor {
        sizing.refuse_too_slender(sheet, method, &design.section)?;
    }
    if let Some(((_, curve), size)) = safety.zip(design.sizes.last()) {
        sizing.note_if_lower_bound(sheet, curve, size)?;
    }
    let section = design.reported(sheet);
    Ok(ChosenSection {
        finding: Some(phrase("doc.accepted").with("section", section.name())),
        tried: sizing.tried_within_table(&section),
        section,
    })
}

/// The heaviest profile, if it carries the load by φ and lacks only the safety factor.
///
/// Such tasks have been handed out with the verdict that the column fails, so they keep a solution.
fn heaviest_in_vain(
    sheet: &mut Sheet,
    section: &Section,
    conditions: &[Condition],
) -> Outcome<Option<ChosenSection>> {
    let (Shape::Rolled(family, _), [by_factor, by_safety]) = (&section.shape, conditions) else {
        return Ok(None);
    };
    let Some(heaviest) = family.profiles().pop().map(|own| section.with_profile(own)) else {
        return Ok(None);
    };
    if !by_factor.is_met_by(sheet, &heaviest)? || by_safety.is_met_by(sheet, &heaviest)? {
        return Ok(None);
    }

    let worded = |key| {
        phrase(key)
            .with("standard", family.standard())
            .with("profile", heaviest.name())
    };
    sheet.warn(worded("column.no-profile"));
    sheet.answer_in_words(
        "section.profile",
        "key.profile",
        "none",
        phrase("column.none"),
    );
    Ok(Some(ChosenSection {
        finding: Some(worded("column.none-will-do")),
        section: heaviest,
        tried: None,
    }))
}

#[derive(Clone, Copy)]
struct ColumnSizing<'a> {
    problem: &'a ColumnProblem,
    force: &'a Expr,
    tried: &'a TriedSections,
}

impl<'a> ColumnSizing<'a> {
    /// A round beyond the table has only borrowed its φ.
    fn tried_within_table(self, section: &Section) -> Option<TriedSection> {
        let table = &self.problem.by_factor.as_ref()?.table;
        let tried = self.tried.find(section)?;
        table.covers(&tried.slenderness.value).then_some(tried)
    }

    fn by_factor(self, sheet: &Sheet, method: &'a FactorMethod) -> Condition<'a> {
        let condition = method.limit(sheet).on(move |sheet, trial| {
            let tried = self.tried_within_table(trial);
            let slenderness = match &tried {
                Some(tried) => tried.slenderness.clone(),
                None => self.problem.bar.slenderness(sheet, trial)?,
            };

            let has_factor = method.table.covers(&slenderness.value);
            if has_factor && sheet.aside(|scratch| self.buckles(scratch, &slenderness))? {
                self.buckles(sheet, &slenderness)?;
                return Ok(Demand::Inadmissible);
            }
            match tried {
                Some(tried) => Ok(tried.cite(sheet, "σ", &tried.stress).into()),
                None => method.trial_stress(sheet, trial, &slenderness, self.force),
            }
        });
        Rounds::size(condition, self.problem, method, self.force, self.tried)
    }

    /// A resistance that is too high for the table lets a column pass by φ and yet buckle. A
    /// safety factor, if there is one, rules that out by its own condition.
    fn buckles(self, sheet: &mut Sheet, slenderness: &Slenderness) -> Outcome<bool> {
        let (Some(curve), None) = (&self.problem.curve, &self.problem.safety) else {
            return Ok(false);
        };
        let critical = CriticalLoad::write(sheet, curve, slenderness)?;
        Ok(critical.is_some_and(|critical| critical.is_reached_by(sheet, self.force)))
    }

    fn by_safety(self, sheet: &Sheet, safety: &'a Expr, curve: &'a CriticalCurve) -> Condition<'a> {
        let condition = safety_limit(sheet, safety).on(move |sheet, trial| {
            let slenderness = self.problem.bar.slenderness(sheet, trial)?;
            trial_safety(sheet, curve, &slenderness, self.force)
        });

        // Which formula gives the critical force depends on the size, so none gives the size.
        condition.sized_by(move |sheet, _, _| {
            curve.write_limit(sheet)?;
            sheet.say("column.by-safety-why");
            sheet.require("F_@critical", safety * self.force, Measure::Force)?;
            Ok(None)
        })
    }

    /// A light load leads to a size that the table does not reach.
    fn refuse_too_slender(
        self,
        sheet: &Sheet,
        method: &FactorMethod,
        section: &Section,
    ) -> Outcome<()> {
        let slenderness = sheet.aside(|scratch| self.problem.bar.slenderness(scratch, section))?;
        if !method.table.ends_before(&slenderness.value) {
            return Ok(());
        }

        let slenderness = Expr::stated(slenderness.value.value(), unit::PURE);
        Err(fault("error.too-slender")
            .with("section", section.name())
            .with("slenderness", slenderness.quantity())
            .with("last", method.table.last_slenderness().quantity())
            .at(method.table.span))
    }

    /// The size that the safety factor asks for may lie where the critical stress is unknown,
    /// though the accepted one does not.
    fn note_if_lower_bound(
        self,
        sheet: &mut Sheet,
        curve: &CriticalCurve,
        size: &Expr,
    ) -> Outcome<()> {
        let section = self.problem.section.with_size(size.clone());
        let critical = sheet.aside(|scratch| {
            let slenderness = self.problem.bar.slenderness(scratch, &section)?;
            CriticalLoad::write(scratch, curve, &slenderness)
        })?;
        if critical.is_none() {
            sheet.conclude(phrase("column.lower-bound").with("size", size.letters()));
        }
        Ok(())
    }
}

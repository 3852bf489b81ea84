//! Beams: reactions, shear force and bending moment, deflections, and the choice of a section.

mod figures;
mod forces;
mod input;
mod problem;
mod signs;
mod stiffness;
mod strength;

use self::input::BeamTask;
use self::problem::BeamProblem;
use self::stiffness::Stiffness;
use self::strength::Strength;
use super::kind::Kind;
use crate::fault::Outcome;
use crate::mechanics::beam::figures::scheme;
use crate::mechanics::beam::solved::BalancedBeam;
use crate::mechanics::design::design;
use crate::mechanics::section::{Section, ShownAxes};
use crate::notation::phrase;
use crate::task::Conventions;
use crate::trace::{Sheet, statements};

pub fn kind() -> Kind {
    Kind::new("beam", solve)
}

fn solve(task: &BeamTask, conventions: &Conventions, sheet: &mut Sheet) -> Outcome<()> {
    let problem = BeamProblem::enter(sheet, task, conventions);
    sheet.pose("beam.title", problem.statement(conventions));
    sheet.figure(match &problem.section {
        Some(section) => section.shown_under(scheme(&problem.beam)),
        None => scheme(&problem.beam),
    });

    let balanced = BalancedBeam::find(sheet, problem.beam.clone(), "beam.free-body")?;
    let reactions = balanced.report(sheet);
    let solved = balanced.cut_segments(sheet)?;
    forces::report_segments(sheet, &solved);
    solved.draw_diagrams(sheet, conventions);
    let mut findings = forces::dangerous_section(sheet, &solved);

    let strength = Strength::new(sheet, &problem, &solved, conventions);
    let stiffness = Stiffness::find(sheet, &problem, &solved)?;
    let mut section = choose_section(sheet, &problem, &strength, stiffness.as_ref(), conventions)?;
    if let Some(section) = section.as_mut().filter(|_| problem.has_stresses()) {
        let checked = strength.check(sheet, section)?;
        findings.extend(checked.stresses);
        *section = checked.section;
    }
    let mut at_points = Vec::new();
    if let Some(stiffness) = &stiffness {
        let motions = stiffness.check(sheet, section.as_ref())?;
        findings.push(motions.greatest_deflection);
        at_points = motions.at_points;
    }

    let mut conclusion = vec![
        phrase("beam.conclusion")
            .with("reactions", statements(&reactions))
            .with("findings", statements(&findings)),
    ];
    if !at_points.is_empty() {
        conclusion.push(phrase("beam.points-conclusion").with("motions", statements(&at_points)));
    }
    if let Some(section) = section.filter(|_| problem.is_design()) {
        conclusion.push(phrase("doc.accepted").with("section", section.name()));
    }
    sheet.conclusion(conclusion);
    Ok(())
}

/// The task's own section, or the one that is designed for it.
fn choose_section(
    sheet: &mut Sheet,
    problem: &BeamProblem,
    strength: &Strength,
    stiffness: Option<&Stiffness>,
    conventions: &Conventions,
) -> Outcome<Option<Section>> {
    let Some(section) = &problem.section else {
        strength.require_modulus_alone(sheet)?;
        return Ok(None);
    };
    if section.is_sized() {
        section.write_figures(sheet, ShownAxes::One(section.axis()))?;
        return Ok(Some(section.clone()));
    }

    strength.refuse_if_unloaded(section)?;
    let mut conditions = strength.conditions();
    conditions.extend(stiffness.and_then(Stiffness::condition));

    sheet.step("beam.step-design");
    let design = design(sheet, section, &conditions, conventions)?;
    Ok(Some(design.reported(sheet)))
}

#[cfg(test)]
mod tests {
    use crate::kinds::testing::{assert_self_check_guards, solve};
    use crate::trace::with_spoiled;

    #[test]
    fn a_wrong_reaction_fails_the_self_check() {
        let simple = include_str!("../../../fixtures/beam.yaml");
        assert_self_check_guards(simple, &["R_A", "R_B"]);
        let continuous = include_str!("../../../fixtures/beam-continuous.yaml");
        assert_self_check_guards(continuous, &["R_B", "M_A"]);
    }

    #[test]
    fn a_failed_self_check_is_not_taken_for_a_bad_draw() {
        let task = include_str!("../../../fixtures/beam-random.yaml");
        let faults = with_spoiled("R_A", || solve(task)).err().unwrap();
        assert_eq!(faults[0].message.key, "error.self-check");
    }
}

//! Beams: reactions, shear force and bending moment, deflections, and the choice of a section.

mod comparison;
mod depth_figure;
mod figures;
mod forces;
mod input;
mod junction;
mod limits;
mod problem;
mod reach;
mod required;
mod shear;
mod signs;
mod stiffness;
mod strength;

use self::input::BeamTask;
use self::limits::BeamLimits;
use self::problem::BeamProblem;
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
    let problem = BeamProblem::enter(sheet, task, conventions)?;
    sheet.pose("beam.title", problem.statement(conventions));
    sheet.figure(match &problem.section {
        Some(section) => section.shown_under(scheme(&problem.beam)),
        None => scheme(&problem.beam),
    });

    let mut beam = problem.beam.clone();
    let rigidity = stiffness::scale_supports(sheet, &problem, &mut beam)?;
    let balanced = BalancedBeam::find(sheet, beam, "beam.free-body")?;
    let reactions = balanced.report(sheet);
    let solved = balanced.cut_segments(sheet)?;
    forces::report_segments(sheet, &solved);
    solved.draw_diagrams(sheet, conventions);
    let mut findings = forces::dangerous_section(sheet, &solved);

    let point_forces = forces::report_points(sheet, &solved, !problem.has_stiffness())?;
    let mut at_points = Vec::new();
    if !point_forces.is_empty() {
        at_points = stiffness::find_scaled_motions(sheet, &solved)?;
    }

    let limits = BeamLimits::find(sheet, &problem, &solved, conventions)?;
    let mut section = choose_section(sheet, &problem, &limits, conventions)?;
    if let Some(section) = section.as_mut().filter(|_| problem.has_stresses()) {
        let checked = limits.check_stresses(sheet, section)?;
        findings.extend(checked.stresses);
        *section = checked.section;
    }
    if let Some(stiffness) = &limits.stiffness {
        let motions = stiffness.check(sheet, section.as_ref(), rigidity)?;
        findings.push(motions.greatest_deflection);
        at_points = motions.at_points;
    }

    let mut conclusion = vec![
        phrase("beam.conclusion")
            .with("reactions", statements(&reactions))
            .with("findings", statements(&findings)),
    ];
    if !point_forces.is_empty() {
        conclusion.push(phrase("beam.forces-conclusion").with("forces", statements(&point_forces)));
    }
    if !at_points.is_empty() {
        conclusion.push(phrase("beam.points-conclusion").with("motions", statements(&at_points)));
    }
    if let Some(section) = section.filter(|_| problem.is_design()) {
        conclusion.push(phrase("doc.accepted").with("section", section.name()));
    }
    sheet.conclusion(conclusion);
    Ok(())
}

/// The task's own section, the one that is designed for it, or the lightest of several.
fn choose_section(
    sheet: &mut Sheet,
    problem: &BeamProblem,
    limits: &BeamLimits,
    conventions: &Conventions,
) -> Outcome<Option<Section>> {
    let Some(section) = &problem.section else {
        limits.strength.require_modulus_alone(sheet)?;
        return Ok(None);
    };
    if section.is_sized() {
        // Supports that give way have had them written already.
        if problem.beam.yielding.is_empty() {
            section.write_figures(sheet, ShownAxes::One(section.axis()))?;
        }
        return Ok(Some(section.clone()));
    }
    if !problem.compared.is_empty() {
        return comparison::lightest(sheet, &problem.compared, limits, conventions).map(Some);
    }

    let conditions = limits.conditions(section)?;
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
        let three_moments = include_str!("../../../fixtures/beam-three-moments.yaml");
        assert_self_check_guards(three_moments, &["M_B", "R_C", "EIθ_B"]);
        let mohr = include_str!("../../../fixtures/beam-mohr.yaml");
        assert_self_check_guards(mohr, &["X_1", "R_A", "EIy_K"]);
    }

    #[test]
    fn a_failed_self_check_is_not_taken_for_a_bad_draw() {
        let task = include_str!("../../../fixtures/beam-random.yaml");
        let faults = with_spoiled("R_A", || solve(task)).err().unwrap();
        assert_eq!(faults[0].message.key, "error.self-check");
    }
}

//! A shaft with gears, pulleys and couplings: bending with torsion, and fatigue.

mod axonometry;
mod bending;
mod coefficients;
mod directions;
mod endurance;
mod figures;
mod forces;
mod gear;
mod hub;
mod input;
mod layout;
mod mesh;
mod moments;
mod problem;
mod pulley;
mod readings;
mod references;
mod statement;
mod steel;
mod strength;
mod stresses;
mod torques;
mod wheel;
mod wheel_table;

use self::bending::ShaftBending;
use self::endurance::ShaftEndurance;
use self::forces::{WheelForces, directions_of_forces, wheel_forces};
use self::input::ShaftTask;
use self::layout::ShaftLayout;
use self::moments::{CombinedMoments, ShaftSection};
use self::problem::ShaftProblem;
use self::statement::statement;
use self::strength::{StaticStrength, output_end};
use self::torques::ShaftTorques;
use super::kind::Kind;
use crate::fault::Outcome;
use crate::mechanics::beam::solved::moment_side;
use crate::notation::{Phrase, phrase};
use crate::task::Conventions;
use crate::trace::Sheet;

pub fn kind() -> Kind {
    Kind::new("shaft", solve).in_newtons()
}

fn solve(task: &ShaftTask, conventions: &Conventions, sheet: &mut Sheet) -> Outcome<()> {
    let problem = ShaftProblem::enter(sheet, task, conventions)?;
    let layout = &problem.layout;

    sheet.figure(figures::scheme(layout));

    sheet.step(if layout.is_pair_of_gears() {
        "shaft.step-forces"
    } else {
        "shaft.step-loads"
    });
    let torques = ShaftTorques::find(sheet, &problem.drive, layout)?;
    let forces = forces_on_shaft(sheet, layout, &torques)?;

    let end = output_end(sheet, &problem, &torques, conventions)?;
    let danger = dangerous_section(sheet, &problem, &torques, &forces, conventions)?;
    let strength = StaticStrength::find(sheet, &problem, &danger, conventions)?;
    let endurance = ShaftEndurance::find(sheet, &problem, &danger, &strength, conventions)?;

    let mut accepted = Vec::from_iter(end.clone());
    if problem.is_design() {
        accepted.push(strength.section.known_size()?.clone());
        accepted.extend(endurance.iter().flat_map(|own| own.enlarged.clone()));
    }
    sheet.pose("shaft.title", statement(&problem, &accepted, conventions));

    let of_end = end.map(|size| phrase("shaft.end-conclusion").with("size", size.statement()));
    let mut findings = Vec::from_iter(of_end);
    findings.extend(section_findings(&danger, &strength, endurance.as_ref())?);
    sheet.conclusion(findings);
    Ok(())
}

/// Draws the forces of the wheels, and then works them out.
fn forces_on_shaft(
    sheet: &mut Sheet,
    layout: &ShaftLayout,
    torques: &ShaftTorques,
) -> Outcome<Vec<WheelForces>> {
    for paragraph in directions_of_forces(layout, sheet.next_figure()) {
        sheet.say(paragraph);
    }
    let named = sheet.aside(|scratch| wheel_forces(scratch, layout, &torques.of_wheels))?;
    sheet.figure(figures::forces(layout, named));
    wheel_forces(sheet, layout, &torques.of_wheels)
}

/// Bends the shaft in both planes, and adds the torque.
fn dangerous_section(
    sheet: &mut Sheet,
    problem: &ShaftProblem,
    torques: &ShaftTorques,
    forces: &[WheelForces],
    conventions: &Conventions,
) -> Outcome<ShaftSection> {
    let layout = &problem.layout;
    let bending = ShaftBending::find(sheet, layout, forces)?;
    let moments = CombinedMoments {
        layout,
        bending: &bending,
        torques,
        theory: problem.theory,
    };

    sheet.step("shaft.step-equivalent");
    let sections = moments.at_stations(sheet)?;
    let danger = moments.dangerous(sheet, &sections);

    let reason = phrase("shaft.diagrams-on-side").with("figure", sheet.next_figure());
    sheet.say(reason.with("side", moment_side(conventions)));

    let diagrams = moments.diagrams(sheet, conventions);
    sheet.figure(figures::diagrams(layout, forces, bending, diagrams));
    Ok(danger)
}

/// What the conclusion says of the dangerous section, before the outcomes of its checks.
fn section_findings(
    danger: &ShaftSection,
    strength: &StaticStrength,
    endurance: Option<&ShaftEndurance>,
) -> Outcome<Vec<Phrase>> {
    let by_strength = strength.section.known_size()?;
    let enlarged = endurance.and_then(|own| own.enlarged.as_ref());
    let mut findings = vec![
        phrase("shaft.moment-conclusion").with("moment", danger.equivalent.statement()),
        phrase("shaft.conclusion")
            .with("name", danger.name.symbol())
            .with("size", enlarged.unwrap_or(by_strength).statement()),
    ];

    // The stress was found at the size that strength asks for.
    findings.push(match enlarged {
        Some(_) => phrase("shaft.enlarged").with("size", by_strength.statement()),
        None => phrase("shaft.stress-conclusion").with("stress", strength.stress.statement()),
    });
    findings.extend(endurance.map(|own| own.safety.finding()));
    if strength.limit.is_none() {
        findings.push(phrase("shaft.no-allowable"));
    }
    Ok(findings)
}

#[cfg(test)]
mod tests {
    use crate::kinds::testing::assert_self_check_guards;

    const TASK: &str = include_str!("../../../fixtures/shaft.yaml");

    #[test]
    fn a_wrong_force_or_reaction_fails_the_self_check() {
        assert_self_check_guards(
            TASK,
            &["F_t C", "F_t D", "R_A @vertical", "R_B @horizontal"],
        );
    }

    #[test]
    fn a_wrong_torque_or_tension_fails_the_self_check() {
        let task = include_str!("../../../fixtures/shaft-pulleys.yaml");
        assert_self_check_guards(task, &["T_L", "S_1 K", "S_2 N", "R_A @vertical"]);
    }

    #[test]
    fn a_wrong_equivalent_moment_or_stress_fails_the_self_check() {
        let symbols = ["M_@equivalent C", "σ_@equivalent", "W_x"];
        assert_self_check_guards(TASK, &symbols);
        assert_self_check_guards(&format!("{TASK}theory: 4"), &symbols);
    }

    #[test]
    fn a_wrong_safety_factor_fails_the_self_check() {
        assert_self_check_guards(TASK, &["S_σ", "S_τ", "S"]);
    }
}

//! A shaft with two gears: bending with torsion, and fatigue.

mod axonometry;
mod bending;
mod coefficients;
mod directions;
mod endurance;
mod figures;
mod gear;
mod input;
mod layout;
mod mesh;
mod moments;
mod problem;
mod readings;
mod references;
mod statement;
mod steel;
mod strength;
mod stresses;

use self::bending::ShaftBending;
use self::endurance::ShaftEndurance;
use self::input::ShaftTask;
use self::mesh::{MeshForces, directions_of_forces, mesh_forces};
use self::moments::{CombinedMoments, ShaftSection};
use self::problem::ShaftProblem;
use self::statement::statement;
use self::strength::{StaticStrength, output_end};
use super::kind::Kind;
use crate::fault::Outcome;
use crate::mechanics::beam::solved::moment_side;
use crate::notation::{Phrase, phrase};
use crate::task::Conventions;
use crate::trace::{Expr, Sheet};

pub fn kind() -> Kind {
    Kind::new("shaft", solve).in_newtons()
}

fn solve(task: &ShaftTask, conventions: &Conventions, sheet: &mut Sheet) -> Outcome<()> {
    let problem = ShaftProblem::enter(sheet, task, conventions)?;
    let layout = &problem.layout;

    sheet.figure(figures::scheme(layout));

    sheet.step("shaft.step-forces");
    let torque = problem.drive.torque(sheet)?;
    sheet.say(directions_of_forces(&layout.gears, sheet.next_figure()));
    let named = sheet.aside(|scratch| mesh_forces(scratch, &layout.gears, &torque))?;
    sheet.figure(figures::forces(layout, named));
    let meshes = mesh_forces(sheet, &layout.gears, &torque)?;

    let end = output_end(sheet, &problem, &torque, conventions)?;
    let danger = dangerous_section(sheet, &problem, &torque, &meshes, conventions)?;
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
    findings.extend(section_findings(
        &problem,
        &danger,
        &strength,
        endurance.as_ref(),
    )?);
    sheet.conclusion(findings);
    Ok(())
}

/// Bends the shaft in both planes, and adds the torque.
fn dangerous_section(
    sheet: &mut Sheet,
    problem: &ShaftProblem,
    torque: &Expr,
    meshes: &[MeshForces],
    conventions: &Conventions,
) -> Outcome<ShaftSection> {
    let layout = &problem.layout;
    let bending = ShaftBending::find(sheet, layout, meshes)?;
    let moments = CombinedMoments {
        layout,
        bending: &bending,
        torque,
        theory: problem.theory,
    };

    sheet.step("shaft.step-equivalent");
    let sections = moments.at_stations(sheet)?;
    let danger = moments.dangerous(sheet, &sections);

    let reason = phrase("shaft.diagrams-on-side").with("figure", sheet.next_figure());
    sheet.say(reason.with("side", moment_side(conventions)));

    let diagrams = moments.diagrams(sheet, conventions);
    sheet.figure(figures::diagrams(layout, meshes, bending, diagrams));
    Ok(danger)
}

/// What the conclusion says of the dangerous section, before the outcomes of its checks.
fn section_findings(
    problem: &ShaftProblem,
    danger: &ShaftSection,
    strength: &StaticStrength,
    endurance: Option<&ShaftEndurance>,
) -> Outcome<Vec<Phrase>> {
    let by_strength = strength.section.known_size()?;
    let enlarged = endurance.and_then(|own| own.enlarged.as_ref());
    let mut findings = vec![
        phrase("shaft.conclusion")
            .with("name", danger.name.symbol())
            .with("size", enlarged.unwrap_or(by_strength).statement()),
    ];

    if enlarged.is_some() {
        findings.push(phrase("shaft.enlarged").with("size", by_strength.statement()));
    }
    if !problem.is_design() {
        findings
            .push(phrase("shaft.stress-conclusion").with("stress", strength.stress.statement()));
    }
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

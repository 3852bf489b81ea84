//! Oblique bending: a beam whose loads do not lie in a principal plane of its section.

mod cut;
mod danger;
mod deflection;
mod figures;
mod input;
mod law;
mod loads;
mod maximum;
mod place;
mod planes;
mod problem;
mod proportions;
mod sizing;
mod stresses;
mod suspects;

use self::danger::{DangerSearch, EarlyDanger};
use self::deflection::WholeDeflection;
use self::input::ObliqueTask;
use self::law::{BendingLaw, has_moduli, write_axes};
use self::planes::{BentPlanes, PLANES};
use self::problem::ObliqueProblem;
use self::sizing::{ShownTrial, StrengthDesign};
use self::stresses::BentSection;
use super::kind::Kind;
use crate::fault::{Outcome, fault};
use crate::mechanics::beam::segment::InternalForce;
use crate::mechanics::beam::solved::{SolvedBeam, moment_side};
use crate::mechanics::design::design;
use crate::mechanics::section::{Section, Shape};
use crate::notation::phrase;
use crate::task::Conventions;
use crate::trace::{Sheet, statements};

pub fn kind() -> Kind {
    Kind::new("oblique-beam", solve)
}

fn solve(task: &ObliqueTask, conventions: &Conventions, sheet: &mut Sheet) -> Outcome<()> {
    let problem = ObliqueProblem::enter(sheet, task, conventions);
    sheet.pose(
        "oblique-beam.title",
        problem.statement(sheet.units, conventions),
    );
    sheet.figure(figures::scheme(&problem));

    let planes = BentPlanes::solve(sheet, &problem)?;
    let is_bent = |own: &SolvedBeam| own.greatest(InternalForce::Moment).value() != 0.0;
    if !PLANES
        .iter()
        .flat_map(|along| &planes.solved[*along])
        .any(is_bent)
    {
        return Err(fault("error.not-bent").at(task.loads.span()));
    }
    draw_moments(sheet, &planes, conventions);

    let search = DangerSearch {
        problem: &problem,
        planes: &planes,
    };
    let danger = problem
        .finds_danger_first()
        .then(|| search.by_moment(sheet));
    let danger = danger.transpose()?;

    // The elastic lines come before the design only where that needs them.
    let mut deflection = None;
    if problem.allowable_deflection.is_some() && !problem.section.is_sized() {
        deflection = elastic_lines(sheet, &problem, &planes)?;
    }
    let section = choose_section(
        sheet,
        &search,
        danger.as_ref(),
        deflection.as_ref(),
        conventions,
    )?;

    let bent = write_figures(sheet, &problem, &planes, &section)?;
    let mut findings = bent.check(sheet, danger.map(|own| own.cut), conventions)?;
    if deflection.is_none() {
        deflection = elastic_lines(sheet, &problem, &planes)?;
    }
    if let Some((deflection, axes)) = deflection.zip(bent.axes) {
        findings.extend(deflection.check(sheet, &axes)?);
    }

    let mut conclusion = vec![phrase("doc.results").with("findings", statements(&findings))];
    if !problem.section.is_sized() {
        conclusion.push(phrase("doc.accepted").with("section", section.name()));
    }
    sheet.conclusion(conclusion);
    Ok(())
}

fn draw_moments(sheet: &mut Sheet, planes: &BentPlanes, conventions: &Conventions) {
    let is_one = planes.loaded().count() == 1;
    sheet.step(if is_one {
        "oblique.one-diagram"
    } else {
        "oblique.step-diagrams"
    });
    let reason = phrase(if is_one {
        "oblique.one-diagram-why"
    } else {
        "oblique.diagrams-why"
    })
    .with("figure", sheet.next_figure());
    sheet.say(reason.with("side", moment_side(conventions)));
    sheet.figure(figures::moments(sheet, planes, conventions));
}

/// `None` for a task with no E.
fn elastic_lines<'a>(
    sheet: &mut Sheet,
    problem: &'a ObliqueProblem,
    planes: &BentPlanes,
) -> Outcome<Option<WholeDeflection<'a>>> {
    let find = |modulus| WholeDeflection::find(sheet, problem, planes, modulus);
    problem.modulus.as_ref().map(find).transpose()
}

/// The task's own section, or the one that is designed for it.
fn choose_section(
    sheet: &mut Sheet,
    &DangerSearch { problem, planes }: &DangerSearch,
    danger: Option<&EarlyDanger>,
    deflection: Option<&WholeDeflection>,
    conventions: &Conventions,
) -> Outcome<Section> {
    if problem.section.is_sized() {
        return Ok(problem.section.clone());
    }

    let shown = ShownTrial::default();
    let strength = problem.allowable.as_ref().map(|allowable| StrengthDesign {
        problem,
        planes,
        allowable,
        danger,
        shown: &shown,
    });
    let mut conditions = Vec::new();
    if let Some(strength) = &strength {
        conditions = strength.conditions(sheet.units, conventions);
    }
    conditions.extend(deflection.and_then(|own| own.condition(&shown)));

    sheet.step("beam.step-design");
    Ok(design(sheet, &problem.section, &conditions, conventions)?.reported(sheet))
}

/// The step of the section's figures. A custom section has its own among the data.
fn write_figures<'a>(
    sheet: &mut Sheet,
    problem: &'a ObliqueProblem,
    planes: &'a BentPlanes,
    section: &'a Section,
) -> Outcome<BentSection<'a>> {
    if !matches!(section.shape, Shape::Custom(_)) {
        sheet.step("biaxial.step-figures");
    }
    if !has_moduli(section, sheet.units) && !matches!(section.shape, Shape::Assembled(_)) {
        sheet.say("oblique.origin");
    }
    let law = BendingLaw::write(sheet, section)?;
    let axes = match &law {
        BendingLaw::Outlined(outline) => Some(outline.axes.clone()),
        _ if problem.has_inertia() => Some(write_axes(sheet, section)?),
        _ => None,
    };
    Ok(BentSection {
        problem,
        planes,
        section,
        law,
        axes,
    })
}

#[cfg(test)]
mod tests {
    use crate::kinds::testing::{assert_self_check_guards, labels};
    use crate::notation::{Arg, Math, sym};

    #[test]
    fn the_dangerous_place_is_a_dimension() {
        let place = Math::from(sym("z_@danger"));
        let labels = labels(include_str!("../../../fixtures/oblique-beam.yaml"), 7);
        let is_place = |own: &Arg| matches!(own, Arg::Math(Math::Row(row)) if row[0] == place);
        assert!(labels.iter().any(is_place));
    }

    #[test]
    fn a_wrong_reaction_place_or_stress_fails_the_self_check() {
        let two_planes = include_str!("../../../fixtures/oblique-beam.yaml");
        assert_self_check_guards(two_planes, &["R_A", "z_f", "f_x"]);
        let round = two_planes.replace("rectangle, aspect: 1.5", "circle");
        assert_self_check_guards(&round, &["k_σ"]);

        let angle = include_str!("../../../fixtures/oblique-beam-angle.yaml");
        assert_self_check_guards(angle, &["M_u", "M_v", "I_v"]);
    }
}

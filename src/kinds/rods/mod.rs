//! Pinned rods: a bracket, a truss, or rigid bars hung on rods.

mod blocks;
mod compatibility;
mod enter;
mod equilibrium;
mod figures;
mod forces;
mod geometry;
mod input;
mod limit;
mod linkage;
mod motion;
mod plan;
mod problem;
mod route;
mod span;
mod statement;
mod statics;
mod strength;
mod system;
mod yielding;

use self::forces::RodForces;
use self::input::RodsTask;
use self::problem::RodsProblem;
use self::strength::MOST_ASKED_STRESSES;
use self::system::RodSystem;
use super::kind::Kind;
use crate::fault::Outcome;
use crate::mechanics::statics::greatest;
use crate::notation::phrase;
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::trace::{Expr, Sheet, Value, statements};

pub fn kind() -> Kind {
    Kind::new("rods", solve)
}

/// A system whose forces are found.
struct LoadedRods {
    by_cause: RodForces,
    totals: Vec<Expr>,
    /// The A of a design.
    designed: Option<Expr>,
    /// By rod. They hold the letter A where nothing gives it.
    areas: Vec<Expr>,
}

fn solve(task: &RodsTask, conventions: &Conventions, sheet: &mut Sheet) -> Outcome<()> {
    let problem = pose(task, conventions, sheet)?;
    let system = problem.system();
    equilibrium::degree(sheet, &problem)?;

    let mut loaded = find_forces(sheet, &problem)?;
    equilibrium::reactions(sheet, &problem, &mut loaded.totals)?;
    if !system.has_displacements() {
        compatibility::check(
            sheet,
            &problem,
            &loaded.by_cause.relations,
            &loaded.totals,
            None,
        )?;
    }

    let mut findings = Vec::new();
    if system.rods.len() <= MOST_ASKED_STRESSES {
        findings.extend_from_slice(&loaded.totals[..system.rods.len()]);
    }
    findings.extend(loaded.designed.clone());
    if system.has_areas() {
        findings.extend(with_areas(sheet, &problem, &loaded, conventions)?);
    }
    if findings.is_empty() {
        findings.extend_from_slice(&loaded.totals[..system.rods.len()]);
    }

    sheet.conclusion(vec![
        phrase("doc.results").with("findings", statements(&findings)),
    ]);
    Ok(())
}

/// Enters the data, writes the geometry, and states the task.
fn pose(task: &RodsTask, conventions: &Conventions, sheet: &mut Sheet) -> Outcome<RodsProblem> {
    let plane = task.plane().enter(sheet)?;
    let given = enter::rods(task, conventions, sheet)?;
    let bodies = enter::bodies(task, &plane)?;
    enter::check_places(task, &given, &bodies)?;

    let unknown_area = sheet.unknown("A", Measure::Area);
    let problem = RodsProblem::new(RodSystem {
        rods: geometry::measure(sheet, &plane, &given, &unknown_area)?,
        plane,
        bodies,
        unknown_area,
        span: task.rods.span(),
    })?;
    geometry::list_arms(sheet, &problem.statics);

    sheet.pose("rods.title", statement::statement(&problem, &given));
    sheet.figure(figures::scheme(&problem));
    Ok(problem)
}

fn areas_with(system: &RodSystem, designed: Option<&Expr>) -> Vec<Expr> {
    let area = designed.unwrap_or(&system.unknown_area);
    let rods = system.rods.iter();
    rods.map(|rod| rod.area.with(&system.unknown_area, area))
        .collect()
}

fn find_forces(sheet: &mut Sheet, problem: &RodsProblem) -> Outcome<LoadedRods> {
    let system = problem.system();
    let find_and_design =
        |sheet: &mut Sheet, areas: &[Expr]| -> Outcome<(RodForces, Option<Expr>)> {
            let forces = forces::find(sheet, problem, areas)?;
            let designed = system
                .is_designed()
                .then(|| strength::design(sheet, problem, &forces));
            let designed = designed.transpose()?;
            Ok((forces, designed))
        };

    // The plan of displacements comes before the design, yet is drawn for the designed area.
    let mut areas = areas_with(system, None);
    if system.is_designed() {
        let (_, designed) = sheet.aside(|scratch| find_and_design(scratch, &areas))?;
        areas = areas_with(system, designed.as_ref());
    }

    let (by_cause, designed) = find_and_design(sheet, &areas)?;
    Ok(LoadedRods {
        totals: by_cause.totals(sheet, problem, designed.as_ref())?,
        areas: areas_with(system, designed.as_ref()),
        by_cause,
        designed,
    })
}

/// The steps that need the areas. Returns what the conclusion lists.
fn with_areas(
    sheet: &mut Sheet,
    problem: &RodsProblem,
    loaded: &LoadedRods,
    conventions: &Conventions,
) -> Outcome<Vec<Expr>> {
    let system = problem.system();
    let areas = &loaded.areas;
    let stresses = strength::stresses(sheet, system, &loaded.totals, areas, conventions)?;
    let greatest = greatest(stresses.iter().map(Expr::value));
    let mut findings = match stresses.len() {
        ..=MOST_ASKED_STRESSES => stresses.clone(),
        _ => vec![stresses[greatest].clone()],
    };

    let mut by_cause = Vec::new();
    if system.has_loads() {
        let designed = loaded.designed.as_ref();
        by_cause =
            strength::by_causes(sheet, problem, &loaded.by_cause, &stresses, designed, areas)?;
    }
    let mut allowable = Vec::new();
    if system.has_allowable_load() {
        allowable = strength::allowable_load(sheet, problem, &by_cause)?;
    } else if system.is_sized() && system.has_allowable() {
        sheet.result_value("load_factor.allowable", Value::Unbounded);
    }
    findings.extend_from_slice(&allowable);

    if system.has_modulus() {
        findings.extend(displacements(sheet, problem, loaded)?);
    }

    if system.has_limit_load() {
        let limit = limit::limit_load(sheet, problem, areas, &by_cause)?;
        let allowable = allowable.first().filter(|factor| factor.value() > 0.0);
        let is_wholly_designed = system.rods.iter().all(|rod| rod.ratio.is_some());
        if let Some(factor) = limit
            .first()
            .filter(|_| allowable.is_some() || is_wholly_designed)
        {
            limit::compare(sheet, factor, allowable)?;
        }
        findings.extend(limit);
    } else if system.has_yield() {
        sheet.result_value("load_factor.limit", Value::Unbounded);
    }
    Ok(findings)
}

fn displacements(
    sheet: &mut Sheet,
    problem: &RodsProblem,
    loaded: &LoadedRods,
) -> Outcome<Vec<Expr>> {
    sheet.step("rods.step-displacements");
    let forces = &loaded.totals;
    let elongations = motion::elongations(sheet, problem, forces, &loaded.areas)?;
    compatibility::check(
        sheet,
        problem,
        &loaded.by_cause.relations,
        forces,
        Some(&elongations),
    )?;
    if problem.linkage.degree() == 0 {
        motion::relate(sheet, problem, &loaded.areas);
    }

    let freedoms = motion::freedoms(sheet, problem, &elongations)?;
    let asked = motion::shifts(sheet, problem, &freedoms)?;
    motion::check_work(sheet, problem, forces, &elongations, &freedoms)?;
    Ok(asked)
}

#[cfg(test)]
mod tests {
    use crate::kinds::testing::assert_self_check_guards;

    #[test]
    fn a_wrong_force_or_displacement_fails_the_self_check() {
        let hung = include_str!("../../../fixtures/rods.yaml");
        assert_self_check_guards(hung, &["c", "N_1", "N_2", "R_A", "Δl_2", "φ", "k_@limit"]);

        let truss = include_str!("../../../fixtures/rods-truss.yaml");
        assert_self_check_guards(truss, &["R_B", "N_1", "N_4", "v_D"]);
    }
}

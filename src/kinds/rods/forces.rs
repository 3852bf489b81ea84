//! The forces in the rods: by equilibrium, and where that is not enough, with compatibility.

use super::blocks::solve_in_blocks;
use super::compatibility::{self, RodRelation, offset_symbol};
use super::equilibrium::{self, left_side};
use super::motion;
use super::problem::RodsProblem;
use super::statics::PartBalance;
use crate::fault::Outcome;
use crate::mechanics::plane::Projection;
use crate::quantity::Measure;
use crate::trace::{Equation, Expr, Sheet, sum};

/// The lists are by unknown force. A reaction that is yet to be found is a letter.
pub struct RodForces {
    pub by_loads: Vec<Expr>,
    /// From heating and misfits, in the links that feel them. In a design they are per unit of the
    /// unknown area.
    pub steady: Vec<Option<Expr>>,
    /// The equations of compatibility, in elongations.
    pub relations: Vec<RodRelation>,
}

/// One cause of forces, for which the coupled equations are solved.
struct ForceCase {
    /// A letter for each coupled link, and a value for each other force.
    forces: Vec<Expr>,
    has_loads: bool,
    /// What each equation of compatibility adds to its redundant rod.
    offsets: Vec<Expr>,
}

/// The plan of displacements is drawn for these `areas`.
pub fn find(sheet: &mut Sheet, problem: &RodsProblem, areas: &[Expr]) -> Outcome<RodForces> {
    let letters = equilibrium::equations(sheet, problem)?;
    let mut found = RodForces {
        steady: vec![None; letters.len()],
        by_loads: letters.clone(),
        relations: Vec::new(),
    };

    let mut in_forces = Vec::new();
    if problem.linkage.degree() > 0 {
        sheet.step("rods.step-compatibility");
        motion::relate(sheet, problem, areas);
        found.relations = compatibility::in_elongations(sheet, problem)?;
        sheet.step("rods.step-forces");
        in_forces = compatibility::in_forces(sheet, problem, &found.relations, &letters)?;
    }

    let has_steady = problem.has_steady_forces();
    let has_loads = problem.system().has_loads();
    if has_steady && !has_loads {
        for link in &problem.route.coupled {
            found.by_loads[*link] = 0.0.into();
        }
    } else {
        let case = load_case(sheet, problem, letters, has_steady);
        found.by_loads = solve_case(sheet, problem, &in_forces, case)?;
    }

    if has_steady {
        let case = steady_case(sheet, problem, &found.relations)?;
        let values = solve_case(sheet, problem, &in_forces, case)?;
        for &link in &problem.route.coupled {
            found.steady[link] = Some(values[link].clone());
        }
    }
    Ok(found)
}

fn load_case(
    sheet: &mut Sheet,
    problem: &RodsProblem,
    mut forces: Vec<Expr>,
    is_one_of_two: bool,
) -> ForceCase {
    if is_one_of_two {
        sheet.say("rods.superposition");
        sheet.subheading("rods.by-loads");
        for &link in &problem.route.coupled {
            forces[link] = sheet.unknown(problem.statics.symbol(link).sub("F"), Measure::Force);
        }
    }
    ForceCase {
        forces,
        has_loads: true,
        offsets: vec![0.0.into(); problem.linkage.degree()],
    }
}

/// The index of what heating and misfits cause.
pub fn steady_index(problem: &RodsProblem) -> &'static str {
    let materials = || problem.system().rods.iter().map(|rod| &rod.material);
    let is_heated = materials().any(|own| own.heating.is_some());
    let is_misfit = materials().any(|own| own.misfit.is_some());
    match (is_heated, is_misfit) {
        (true, true) => "tΔ",
        (true, false) => "t",
        (false, _) => "Δ",
    }
}

fn steady_case(
    sheet: &mut Sheet,
    problem: &RodsProblem,
    relations: &[RodRelation],
) -> Outcome<ForceCase> {
    let system = problem.system();
    let index = if system.has_loads() {
        steady_index(problem)
    } else {
        ""
    };
    match index {
        "" => {}
        "t" => sheet.subheading("rods.by-heating"),
        "Δ" => sheet.subheading("rods.by-misfit"),
        _ => sheet.subheading("rods.by-both"),
    }

    // These forces grow with the areas, so before a design only their ratios to A can be found.
    let is_per_area = !system.is_sized();
    let measure = if is_per_area {
        Measure::Stress
    } else {
        Measure::Force
    };
    if is_per_area {
        sheet.say("rods.per-area");
    }

    let mut offsets = Vec::new();
    for relation in relations {
        let rod = &system.rods[relation.rod];
        let gap =
            relation.sum(|basic| system.rods[basic].free_elongation()) - rod.free_elongation();
        let stiffness = match &rod.ratio {
            Some(ratio) => ratio * &rod.material.modulus,
            None => &rod.material.modulus * &rod.area,
        };
        let symbol = offset_symbol(if is_per_area { "p" } else { "N" }, problem, relation.rod);
        let offset = stiffness / &rod.length * gap.positive_first();
        offsets.push(sheet.define(symbol, offset, measure)?);
    }

    let mut forces = vec![Expr::from(0.0); problem.statics.forces.len()];
    for &link in &problem.route.coupled {
        let mut symbol = problem.statics.symbol(link).sub(index);
        if is_per_area {
            symbol.letters = symbol.letters.replace('N', "p").to_lowercase();
        }
        forces[link] = sheet.unknown(symbol, measure);
    }
    Ok(ForceCase {
        forces,
        has_loads: false,
        offsets,
    })
}

fn solve_case(
    sheet: &mut Sheet,
    problem: &RodsProblem,
    in_forces: &[RodRelation],
    mut case: ForceCase,
) -> Outcome<Vec<Expr>> {
    let mut basic = problem.route.coupled.clone();
    basic.retain(|link| in_forces.iter().all(|own| own.rod != *link));

    let mut equations = Vec::new();
    for balance in &problem.route.together {
        let mut unit = case.forces[basic[0]].unit();
        if let Projection::About(_) = balance.projection {
            unit = unit * sheet.units.length;
        }
        equations.push(Equation {
            law: balance.projection.law(&problem.system().plane),
            expr: without_redundants(problem, balance, in_forces, &case),
            unit,
        });
    }
    if !in_forces.is_empty() && !equations.is_empty() {
        sheet.say("rods.substitute");
        for equation in &equations {
            sheet.equation(equation.law.clone(), &equation.expr);
        }
    }

    let unknowns: Vec<Expr> = basic
        .iter()
        .map(|link| case.forces[*link].clone())
        .collect();
    for (link, value) in basic
        .iter()
        .zip(solve_in_blocks(sheet, equations, &unknowns)?)
    {
        case.forces[*link] = value;
    }
    for (relation, offset) in in_forces.iter().zip(&case.offsets) {
        let letter = &case.forces[relation.rod];
        let symbol = letter.symbol().cloned().unwrap_or_default();
        let formula = relation.sum(|rod| case.forces[rod].clone()) + offset;
        case.forces[relation.rod] = sheet.define(symbol, formula, letter.unit())?;
    }
    Ok(case.forces)
}

/// The left side of an equation, with each redundant force put through the basic ones.
fn without_redundants(
    problem: &RodsProblem,
    balance: &PartBalance,
    in_forces: &[RodRelation],
    case: &ForceCase,
) -> Expr {
    let mut reduced = balance.clone();
    if !case.has_loads {
        reduced.loads = 0.0.into();
    }

    reduced.terms.clear();
    for force in
        (0..case.forces.len()).filter(|force| in_forces.iter().all(|own| own.rod != *force))
    {
        // The sign of its own term stays in front of the bracket.
        let sign = balance.factor(force).value().signum();
        let through = in_forces.iter().filter_map(|relation| {
            let (_, share) = relation.terms.iter().find(|(rod, _)| *rod == force)?;
            Some(share * (sign * balance.factor(relation.rod)))
        });
        let factor = sign * (sign * balance.factor(force) + sum(through)).positive_first();
        if factor.value() != 0.0 {
            reduced.terms.push((force, factor));
        }
    }

    let offsets = in_forces.iter().zip(&case.offsets);
    let offsets = offsets.map(|(relation, offset)| offset * balance.factor(relation.rod));
    left_side(problem, &reduced, &case.forces) + sum(offsets)
}

impl RodForces {
    /// Adds up the two causes, where there are two. `area` is the designed A.
    pub fn totals(
        &self,
        sheet: &mut Sheet,
        problem: &RodsProblem,
        area: Option<&Expr>,
    ) -> Outcome<Vec<Expr>> {
        let is_split = problem.has_steady_forces() && problem.system().has_loads();
        if is_split {
            sheet.subheading("rods.totals");
        }

        let mut totals = Vec::new();
        for (force, by_loads) in self.by_loads.iter().enumerate() {
            totals.push(match self.steady_force(force, area) {
                Some(steady) if is_split => {
                    let symbol = problem.statics.symbol(force);
                    sheet.define(symbol, by_loads + steady, Measure::Force)?
                }
                Some(steady) => steady,
                None => by_loads.clone(),
            });
        }

        for (rod, force) in problem.system().rods.iter().zip(&totals) {
            sheet.answer(format!("rods.{}.force", rod.number), force);
        }
        Ok(totals)
    }

    pub fn steady_force(&self, force: usize, area: Option<&Expr>) -> Option<Expr> {
        let steady = self.steady[force].as_ref()?;
        Some(area.map_or_else(|| steady.clone(), |area| steady * area))
    }
}

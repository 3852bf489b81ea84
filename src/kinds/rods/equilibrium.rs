//! The degree of indeterminacy, the equations of equilibrium, the reactions and their check.

use super::blocks::isolate;
use super::figures;
use super::problem::RodsProblem;
use super::route::Isolation;
use super::statics::{CutPart, PartBalance, UnknownForce};
use crate::fault::Outcome;
use crate::mechanics::plane::{PlaneAxis, Projection, on_page};
use crate::notation::{Phrase, phrase, sentences};
use crate::quantity::Measure;
use crate::task::input::Keyword;
use crate::trace::{Expr, Sheet};

pub fn degree(sheet: &mut Sheet, problem: &RodsProblem) -> Outcome<()> {
    let statics = &problem.statics;
    let system = problem.system();
    let anchors = (0..system.plane.nodes.len()).filter(|node| statics.is_anchor(*node));
    let unknowns = statics.forces.len() - PlaneAxis::BOTH.len() * anchors.count();
    let equations = unknowns - problem.linkage.degree();

    sheet.step("rods.step-degree");
    let counts = if unknowns == system.rods.len() {
        phrase("rods.count-rods")
    } else {
        phrase("rods.count").with("others", unknowns - system.rods.len())
    };
    sheet.say(
        counts
            .with("rods", system.rods.len())
            .with("unknowns", unknowns)
            .with("equations", equations),
    );
    let degree = Expr::from(unknowns as f64) - equations as f64;
    let degree = sheet.define("s", degree, Measure::Pure)?;
    sheet.answer("degree", &degree);

    if problem.linkage.degree() > 0 {
        sheet.conclude("rods.indeterminate");
    } else if system.rods.iter().any(|rod| rod.material.is_strained()) {
        sheet.conclude("rods.determinate-strained");
    } else {
        sheet.conclude("rods.determinate");
    }
    Ok(())
}

/// Returns each force: its value where an equation isolates it, and else its letter.
pub fn equations(sheet: &mut Sheet, problem: &RodsProblem) -> Outcome<Vec<Expr>> {
    let statics = &problem.statics;
    let all = 0..statics.forces.len();
    let mut forces: Vec<Expr> = all
        .map(|force| sheet.unknown(statics.symbol(force), Measure::Force))
        .collect();
    let route = &problem.route;
    if route.idle.is_empty() && route.written().next().is_none() {
        return Ok(forces);
    }

    sheet.step("rods.step-equilibrium");
    let figures = figures::free_bodies(problem, &forces);
    if !figures.is_empty() {
        let mut text = vec![phrase("rods.cut").with("figures", sheet.next_figures(figures.len()))];
        if route
            .written()
            .any(|own| matches!(own.projection, Projection::About(_)))
        {
            text.push(phrase("rods.moments"));
        }
        sheet.say(sentences(text));
    }
    figures.into_iter().for_each(|figure| sheet.figure(figure));

    if !route.idle.is_empty() {
        sheet.say("rods.idle-why");
    }
    for Isolation { balance, force } in &route.idle {
        forces[*force] = sheet.define(statics.symbol(*force), 0.0, Measure::Force)?;
        let node = statics.pole(balance.part);
        sheet.remark(
            phrase("rods.of-joint").with("node", statics.system.plane.nodes[node].name.symbol()),
        );
    }

    for turns in route
        .direct
        .chunk_by(|one, next| one.balance.part == next.balance.part)
    {
        sheet.subheading(part_name(problem, turns[0].balance.part));
        for Isolation { balance, force } in turns {
            let expr = write_balance(sheet, problem, balance, &forces);
            let find = |sheet: &mut Sheet| isolate(sheet, &forces[*force], &expr);
            // `H = 0` is its own solution.
            let is_solved = expr.leaf().is_some();
            let found = if is_solved {
                sheet.aside(find)
            } else {
                find(sheet)
            };
            forces[*force] = found?;
        }
    }

    if !route.together.is_empty() && !route.direct.is_empty() {
        sheet.say("rods.coupled");
    }
    for balances in route.together.chunk_by(|one, next| one.part == next.part) {
        sheet.subheading(part_name(problem, balances[0].part));
        for balance in balances {
            write_balance(sheet, problem, balance, &forces);
        }
    }
    Ok(forces)
}

pub fn part_name(problem: &RodsProblem, part: CutPart) -> Phrase {
    let system = problem.system();
    match part {
        CutPart::Joint(node) => {
            phrase("rods.joint").with("node", system.plane.nodes[node].name.symbol())
        }
        CutPart::Body(body) => phrase("rods.body").with("body", system.body_name(body)),
        CutPart::Whole => phrase("rods.whole"),
    }
}

/// The left side, without the rods that were named as idle.
pub fn left_side(problem: &RodsProblem, balance: &PartBalance, forces: &[Expr]) -> Expr {
    let mut balance = balance.clone();
    balance
        .terms
        .retain(|(force, _)| !problem.route.is_idle(*force));
    balance.with_forces(forces)
}

fn write_balance(
    sheet: &mut Sheet,
    problem: &RodsProblem,
    balance: &PartBalance,
    forces: &[Expr],
) -> Expr {
    if let Projection::Across(heading) = &balance.projection {
        let mut actions = problem.statics.actions(balance.part).into_iter();
        let along = actions.find(|own| on_page(&own.heading) == on_page(heading));
        let rod = along.map_or(0, |own| own.force) + 1;
        sheet.say(phrase("rods.across").with("rod", rod));
    }
    let expr = left_side(problem, balance, forces);
    sheet.equation(balance.projection.law(&problem.system().plane), &expr);
    expr
}

/// Finds the reactions that are left, reports all of them, and checks the equilibrium.
pub fn reactions(sheet: &mut Sheet, problem: &RodsProblem, forces: &mut [Expr]) -> Outcome<()> {
    let route = &problem.route;
    if route.last.is_empty() {
        sheet.step("rods.step-check");
    } else if route.uses_whole() {
        sheet.step("rods.step-reactions");
        sheet.say("rods.reactions");
    } else {
        sheet.step("rods.step-reactions");
        sheet.say(phrase("rods.reactions-shown").with("figure", sheet.next_figure()));
        sheet.figure(figures::whole(problem, forces));
    }

    for Isolation { balance, force } in &route.last {
        let expr = left_side(problem, balance, forces);
        forces[*force] = isolate(sheet.beside(), &forces[*force], &expr)?;
    }
    report_reactions(sheet, problem, forces);
    check(sheet, problem, forces)
}

fn report_reactions(sheet: &mut Sheet, problem: &RodsProblem, forces: &[Expr]) {
    let plane = &problem.system().plane;
    let none = Expr::stated(0.0, sheet.units.force);
    for node in plane.supports.iter().map(|support| support.node) {
        for axis in PlaneAxis::BOTH {
            let mut all = problem.statics.forces.iter();
            let force = all.position(|own| *own == UnknownForce::Reaction { node, axis });
            let key = format!("reactions.{}.{}", plane.nodes[node].name.key, axis.word());
            sheet.result(key, force.map_or(&none, |force| &forces[force]));
        }
    }
}

/// By the whole system, or where that has given the reactions, by the part that was used least.
fn check(sheet: &mut Sheet, problem: &RodsProblem, forces: &[Expr]) -> Outcome<()> {
    let statics = &problem.statics;
    let route = &problem.route;
    let uses = |part: &CutPart| {
        let others = route.idle.iter().chain(&route.last).map(|own| &own.balance);
        route
            .written()
            .chain(others)
            .filter(|own| own.part == *part)
            .count()
    };
    let least_used = statics.parts().into_iter().min_by_key(uses);
    let part = least_used
        .filter(|_| route.uses_whole())
        .unwrap_or(CutPart::Whole);

    let mut projections = PlaneAxis::BOTH.map(Projection::Along).to_vec();
    match part {
        CutPart::Whole if !statics.system.bodies.is_empty() => {
            projections.push(Projection::About(statics.pole(CutPart::Body(0))))
        }
        CutPart::Body(_) => projections.push(Projection::About(statics.pole(part))),
        _ => {}
    }
    let greatest = forces
        .iter()
        .fold(0.0, |most, own| own.value().abs().max(most));

    let mut sums = Vec::new();
    for projection in projections {
        let mut balance = statics.balance(part, projection);
        balance
            .terms
            .retain(|(force, _)| forces[*force].value() != 0.0);
        sums.push((balance.with_forces(forces), balance.projection));
    }
    // With no force at all, the sums of zeros still stand for the check.
    let is_trivial = sums.iter().all(|(expr, _)| expr.vanishes());
    sums.retain(|(expr, _)| is_trivial || !expr.vanishes());

    sheet.say(match part {
        CutPart::Joint(node) => {
            phrase("rods.check-joint").with("node", statics.system.plane.nodes[node].name.symbol())
        }
        CutPart::Body(body) => {
            phrase("rods.check-body").with("body", statics.system.body_name(body))
        }
        CutPart::Whole => phrase("rods.check-whole"),
    });
    let plane = &statics.system.plane;
    for (expr, projection) in sums {
        let scale = match projection {
            Projection::About(_) => greatest * plane.size(),
            _ => greatest,
        };
        sheet.verify_beside(projection.law(plane), &expr, scale, projection.measure())?;
    }
    Ok(())
}

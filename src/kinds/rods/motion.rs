//! The plan of displacements: how the rods' elongations follow from the freedoms, and the reverse.

use super::blocks::solve_in_blocks;
use super::plan::plan;
use super::problem::RodsProblem;
use super::statics::{CutPart, RodStatics};
use crate::fault::Outcome;
use crate::mechanics::plane::{PlaneAxis, Projection, with_sign_in_front};
use crate::notation::{Math, Symbol, phrase, sentences, sym};
use crate::quantity::Measure;
use crate::task::input::Keyword;
use crate::trace::{Equation, Expr, Sheet, Value, sum};

fn shift_symbol(statics: &RodStatics, node: usize, axis: PlaneAxis) -> Symbol {
    let letter = if axis == PlaneAxis::X { "u" } else { "v" };
    sym(letter).sub(statics.system.plane.name(node))
}

/// u or v with its node, or φ, with its body where there are several.
pub fn freedom_symbol(statics: &RodStatics, freedom: usize) -> Symbol {
    let own = &statics.freedoms[freedom];
    let of_body = |symbol: Symbol| match own.balance.part {
        CutPart::Body(body) if statics.system.bodies.len() > 1 => {
            symbol.sub(statics.system.body_name(body).letters)
        }
        _ => symbol,
    };
    match own.balance.projection {
        Projection::Along(axis) if statics.owner(own.pole) == own.balance.part => {
            shift_symbol(statics, own.pole, axis)
        }
        Projection::Along(axis) => of_body(shift_symbol(statics, own.pole, axis)),
        _ => of_body(sym("φ")),
    }
}

pub fn freedom_measure(statics: &RodStatics, freedom: usize) -> Measure {
    if statics.freedoms[freedom].is_turn() {
        Measure::Radians
    } else {
        Measure::Size
    }
}

/// The letter of each freedom; an idle one is taken for zero.
fn freedom_letters(sheet: &Sheet, problem: &RodsProblem) -> Vec<Expr> {
    let statics = &problem.statics;
    let mut letters = vec![Expr::from(0.0); statics.freedoms.len()];
    for &freedom in &problem.linkage.held {
        let symbol = freedom_symbol(statics, freedom);
        letters[freedom] = sheet.unknown(symbol, freedom_measure(statics, freedom));
    }
    letters
}

/// A link lengthens as its nodes move against the force that it has on them in tension.
fn elongation(statics: &RodStatics, link: usize, motion: &[Expr]) -> Expr {
    let freedoms = statics.freedoms.iter().zip(motion);
    sum(freedoms.map(|(freedom, value)| -1.0 * (value * freedom.balance.factor(link))))
        .positive_first()
}

/// Draws the plan, and writes each elongation through the freedoms.
pub fn relate(sheet: &mut Sheet, problem: &RodsProblem, areas: &[Expr]) {
    let statics = &problem.statics;
    let linkage = &problem.linkage;
    let turns = linkage
        .held
        .iter()
        .filter(|at| statics.freedoms[**at].is_turn());
    let turns: Vec<(usize, Symbol)> = turns
        .map(|at| (*at, sheet.own(freedom_symbol(statics, *at))))
        .collect();

    let mut text = vec![phrase("rods.plan").with("figure", sheet.next_figure())];
    if turns.len() < linkage.held.len() {
        text.push(phrase("rods.plan-shifts"));
    }
    if !turns.is_empty() {
        text.push(phrase("rods.plan-turns"));
    }
    sheet.say(sentences(text));
    let elongations = problem
        .system()
        .rods
        .iter()
        .map(|rod| sheet.own(rod.symbol("Δl")));
    let size_unit = sheet.units.of(Measure::Size);
    let figure = plan(problem, areas, elongations.collect(), turns, size_unit);
    sheet.figure(figure);

    let idle = (0..statics.freedoms.len()).filter(|at| !linkage.held.contains(at));
    let at_rest = |at| Math::from(sheet.own(freedom_symbol(statics, at))).equals(Math::number(0.0));
    let idle: Vec<Math> = idle.map(at_rest).collect();
    if !idle.is_empty() {
        sheet.say(phrase("rods.idle-freedoms").with("freedoms", idle));
    }

    let letters = freedom_letters(sheet, problem);
    let rods = &problem.system().rods;
    sheet.say("rods.relations");
    for (link, rod) in rods.iter().enumerate() {
        let name = sheet.unknown(rod.symbol("Δl"), Measure::Size);
        sheet
            .beside()
            .law(name, elongation(statics, link, &letters));
    }
    if statics.links > rods.len() {
        sheet.say("rods.rigid-relations");
    }
    for link in rods.len()..statics.links {
        sheet.beside().law(elongation(statics, link, &letters), 0.0);
    }
}

/// By Hooke's law.
pub fn elongations(
    sheet: &mut Sheet,
    problem: &RodsProblem,
    forces: &[Expr],
    areas: &[Expr],
) -> Outcome<Vec<Expr>> {
    let rods = &problem.system().rods;
    if rods.iter().any(|rod| rod.material.is_strained()) {
        sheet.say("rods.elongations-strained");
    } else {
        sheet.say("rods.elongations");
    }

    let mut elongations = Vec::new();
    for (at, rod) in rods.iter().enumerate() {
        let formula = if problem.route.is_idle(at) {
            rod.free_elongation()
        } else {
            rod.elongation(&forces[at], &areas[at])
        };
        let elongation = sheet.define(rod.symbol("Δl"), formula, Measure::Size)?;
        sheet.result(format!("rods.{}.elongation", rod.number), &elongation);
        elongations.push(elongation);
    }
    Ok(elongations)
}

/// Finds the freedoms from the elongations of the basic links.
pub fn freedoms(
    sheet: &mut Sheet,
    problem: &RodsProblem,
    elongations: &[Expr],
) -> Outcome<Vec<Expr>> {
    let letters = freedom_letters(sheet, problem);
    let equation = |link: &usize| {
        let known = elongations
            .get(*link)
            .cloned()
            .unwrap_or_else(|| 0.0.into());
        Equation {
            law: known.letters(),
            expr: elongation(&problem.statics, *link, &letters) - known,
            unit: sheet.units.of(Measure::Size),
        }
    };
    let equations: Vec<Equation> = problem.linkage.basic.iter().map(equation).collect();
    if !equations.is_empty() {
        sheet.say("rods.freedoms");
    }

    let held = &problem.linkage.held;
    let unknowns: Vec<Expr> = held.iter().map(|at| letters[*at].clone()).collect();
    let mut motion = letters;
    for (at, value) in held
        .iter()
        .zip(solve_in_blocks(sheet, equations, &unknowns)?)
    {
        motion[*at] = value;
    }
    Ok(motion)
}

/// Reports the shift of every node. Returns those that the statement asks for.
pub fn shifts(sheet: &mut Sheet, problem: &RodsProblem, motion: &[Expr]) -> Outcome<Vec<Expr>> {
    let statics = &problem.statics;
    let watched = problem.watched_node();
    let mut asked = Vec::new();
    let mut is_introduced = false;

    for (node, place) in statics.system.plane.nodes.iter().enumerate() {
        for axis in PlaneAxis::BOTH {
            let key = format!("nodes.{}.d{}", place.name.key, axis.word());
            if !problem.linkage.fixes(statics, node, axis) {
                sheet.result_value(key, Value::Unbounded);
                continue;
            }
            let terms = statics.shift(node, axis);
            if terms.is_empty() {
                sheet.result(key, &Expr::stated(0.0, sheet.units.of(Measure::Size)));
                continue;
            }

            let symbol = sheet.own(shift_symbol(statics, node, axis));
            let mut shift = sum(terms.iter().map(|(at, factor)| &motion[*at] * factor));
            if shift.symbol() != Some(&symbol) {
                if !std::mem::replace(&mut is_introduced, true) {
                    sheet.say("rods.body-shifts");
                }
                shift = sheet.define(symbol, shift, Measure::Size)?;
            }
            if watched == Some(node) {
                sheet.answer(key, &shift);
                asked.push(shift);
            } else {
                sheet.result(key, &shift);
            }
        }
    }
    Ok(asked)
}

/// By virtual work, the rods' forces do as much on the elongations as the loads on the motion.
pub fn check_work(
    sheet: &mut Sheet,
    problem: &RodsProblem,
    forces: &[Expr],
    elongations: &[Expr],
    motion: &[Expr],
) -> Outcome<()> {
    let rods = forces
        .iter()
        .zip(elongations)
        .filter(|(force, _)| force.value() != 0.0);
    let inner = sum(rods.map(|(force, elongation)| force * elongation));
    let freedoms = problem.statics.freedoms.iter().zip(motion);
    let outer =
        sum(freedoms
            .map(|(freedom, value)| value * with_sign_in_front(freedom.balance.loads.clone())));
    if inner.vanishes() {
        return Ok(());
    }

    // Where heating is wholly hindered, all terms are the noise of a difference.
    let rods = problem.system().rods.iter().zip(forces);
    let scale = rods.fold(0.0, |most, (rod, force)| {
        (force.value() * rod.free_elongation().value())
            .abs()
            .max(most)
    });
    sheet.say("rods.check-work");
    let unit = sheet.units.force * sheet.units.of(Measure::Size);
    sheet.verify_beside(sym("ΔW"), &(inner - outer), scale, unit)
}

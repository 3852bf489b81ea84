//! The order in which the rods yield, and the limit load.

use super::equilibrium::part_name;
use super::motion::{freedom_measure, freedom_symbol};
use super::problem::RodsProblem;
use super::statics::PartBalance;
use super::strength::{RodStress, lone_force};
use super::yielding::{YieldEvent, YieldHistory, follow};
use crate::fault::{Fault, Outcome};
use crate::mechanics::allowable::Allowable;
use crate::mechanics::plane::with_sign_in_front;
use crate::notation::{Math, Phrase, Symbol, phrase, sentences, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, sum};

const KEY: &str = "load_factor.limit";
/// The formula's factor and the one that was followed in numbers agree to this share.
const AGREEMENT: f64 = 1e-4;

/// Returns the factor, and the force where there is one load only.
pub fn limit_load(
    sheet: &mut Sheet,
    problem: &RodsProblem,
    areas: &[Expr],
    stresses: &[RodStress],
) -> Outcome<Vec<Expr>> {
    sheet.step("rods.step-limit");
    sheet.say("rods.capacities");
    let capacities = capacities(sheet, problem, areas)?;
    let Some(history) = follow(problem, areas, &capacities) else {
        sheet.conclude("rods.never-yields");
        sheet.answer_unbounded(KEY, sym("k_@limit"));
        return Ok(Vec::new());
    };

    let first = first_yield(sheet, problem, stresses, &history.events[0])?;
    let mut order: Vec<Phrase> = history
        .events
        .iter()
        .enumerate()
        .map(event_sentence)
        .collect();
    if history.events[0].factor < 1.0 - AGREEMENT {
        order.push(phrase("rods.past-elastic"));
    }
    sheet.conclude(sentences(order));

    let signed = history.senses.iter().zip(&capacities);
    let forces: Vec<Expr> = signed.map(|(sense, capacity)| *sense * capacity).collect();
    let factor = match (first, limit_balance(problem, &history, &forces)) {
        (Some(first), _) if history.events.len() == 1 => {
            sheet.conclude("rods.limit-at-once");
            sheet.define_chosen("k_@limit", &first, Measure::Pure)?
        }
        (_, Some(balance)) => by_equilibrium(sheet, problem, &balance, &forces)?,
        (_, None) => by_work(sheet, problem, &history, &forces)?,
    };
    if (factor.value() - history.limit_factor).abs() > AGREEMENT * history.limit_factor {
        return Err(Fault::defect(factor.letters()));
    }
    sheet.answer(KEY, &factor);

    let mut found = vec![factor.clone()];
    if let Some((symbol, force)) = lone_force(problem.system()) {
        sheet.say("rods.limit-force");
        found.push(sheet.define(symbol.word("limit"), factor * force, Measure::Force)?);
    }
    Ok(found)
}

/// How much the limit load exceeds the allowable one, which a designed system has as its given one.
pub fn compare(sheet: &mut Sheet, limit: &Expr, allowable: Option<&Expr>) -> Outcome<()> {
    sheet.say(match allowable {
        Some(_) => "rods.reserve",
        None => "rods.reserve-designed",
    });
    let reserve = allowable.map_or_else(|| limit.clone(), |allowable| limit / allowable);
    sheet.define("n", reserve, Measure::Pure).map(drop)
}

fn capacities(sheet: &mut Sheet, problem: &RodsProblem, areas: &[Expr]) -> Outcome<Vec<Expr>> {
    let mut capacities = Vec::new();
    for (rod, area) in problem.system().rods.iter().zip(areas) {
        if let Some(yield_stress) = &rod.material.yield_stress {
            let symbol = rod.symbol("N").word("yield");
            capacities.push(sheet.define(symbol, yield_stress * area, Measure::Force)?);
        }
    }
    Ok(capacities)
}

/// The factor at which the elastic solution ends, unless a rod yields before any load.
fn first_yield(
    sheet: &mut Sheet,
    problem: &RodsProblem,
    stresses: &[RodStress],
    event: &YieldEvent,
) -> Outcome<Option<Expr>> {
    let rod = event.rods[0];
    let bound = problem.system().rods[rod].material.yield_stress.clone();
    let bound = bound.filter(|_| event.factor > 0.0).map(Allowable::Alike);
    let symbol = sym("k_@yield");
    let Some(formula) = bound.and_then(|own| stresses[rod].against(symbol.clone(), own).factor())
    else {
        return Ok(None);
    };

    sheet.say("rods.first-yield");
    sheet
        .define_chosen(symbol, &formula, Measure::Pure)
        .map(Some)
}

fn event_sentence((at, event): (usize, &YieldEvent)) -> Phrase {
    let numbers: Vec<usize> = event.rods.iter().map(|rod| rod + 1).collect();
    let rods = match numbers[..] {
        [only] => phrase("rods.in-rod").with("rod", only),
        _ => phrase("rods.in-rods").with("rods", numbers),
    };
    match (event.factor, at) {
        (0.0, _) => phrase("rods.yields-unloaded").with("rods", rods),
        (_, 0) => phrase("rods.yields-first").with("rods", rods),
        _ => phrase("rods.yields-next").with("rods", rods),
    }
}

/// An equation in which the loads meet yielded rods only.
fn limit_balance(
    problem: &RodsProblem,
    history: &YieldHistory,
    forces: &[Expr],
) -> Option<PartBalance> {
    let is_known = |force: usize| {
        history.senses.get(force).is_some_and(|sense| *sense != 0.0) || problem.route.is_idle(force)
    };
    let parts = problem.statics.parts().into_iter();
    parts
        .flat_map(|part| problem.statics.balances(part))
        .find(|balance| {
            let loads = balance.loads.value();
            balance.terms.iter().all(|(force, _)| is_known(*force))
                && (balance.with_forces(forces).value() + (history.limit_factor - 1.0) * loads)
                    .abs()
                    < AGREEMENT * history.limit_factor * loads.abs()
        })
}

fn by_equilibrium(
    sheet: &mut Sheet,
    problem: &RodsProblem,
    balance: &PartBalance,
    forces: &[Expr],
) -> Outcome<Expr> {
    let factor = sheet.unknown("k_@limit", Measure::Pure);
    let mut multiplied = balance.clone();
    multiplied.loads = &factor * with_sign_in_front(balance.loads.clone());
    let expr = multiplied.with_forces(forces);

    sheet.say("rods.limit-equilibrium");
    sheet.subheading(part_name(problem, balance.part));
    let law = balance.projection.law(&problem.system().plane);
    let equation = expr.letters().answer().equals(Math::number(0.0));
    sheet.show(Math::row([law, Math::Mark(':'), equation]));

    sheet.define_chosen("k_@limit", &expr.solved_for(&factor), Measure::Pure)
}

/// Where elastic rods stand in every equation, but do no work in the mechanism.
fn by_work(
    sheet: &mut Sheet,
    problem: &RodsProblem,
    history: &YieldHistory,
    forces: &[Expr],
) -> Outcome<Expr> {
    let statics = &problem.statics;
    let step = sheet.units.of(Measure::Size).scale();
    let possible = |mut symbol: Symbol| {
        symbol.letters.insert(0, 'δ');
        symbol
    };

    sheet.say("rods.limit-work");
    let mut inner = Vec::new();
    for (at, rod) in statics.system.rods.iter().enumerate() {
        let elongation = step * history.collapse.elongations[at];
        if elongation != 0.0 {
            let symbol = possible(rod.symbol("l"));
            inner.push(&forces[at] * sheet.beside().found(symbol, elongation, Measure::Size)?);
        }
    }
    let mut outer = Vec::new();
    for (at, freedom) in statics.freedoms.iter().enumerate() {
        let motion = step * history.collapse.motion[at];
        if motion != 0.0 && !freedom.balance.loads.vanishes() {
            let symbol = possible(freedom_symbol(statics, at));
            let motion = sheet
                .beside()
                .found(symbol, motion, freedom_measure(statics, at))?;
            outer.push(motion * with_sign_in_front(freedom.balance.loads.clone()));
        }
    }

    sheet.say("rods.limit-by-work");
    sheet.define_chosen("k_@limit", &(sum(inner) / sum(outer)), Measure::Pure)
}

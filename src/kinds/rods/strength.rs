//! The design of the area, the stresses with their check, and the allowable load.

use super::forces::{RodForces, steady_index};
use super::problem::RodsProblem;
use super::system::{Rod, RodSystem};
use crate::fault::{Fault, Outcome, fault};
use crate::mechanics::allowable::{Allowable, ExtremeStresses, StressSign};
use crate::mechanics::condition::{Demand, Limit};
use crate::mechanics::load_factor::{LoadedValue, allowable_factor};
use crate::mechanics::plane::PlaneLoad;
use crate::notation::{Bracket, Function, Symbol};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::trace::{Expr, Sheet, larger};

/// With more rods than this, their stresses are not among the main answers.
pub const MOST_ASKED_STRESSES: usize = 6;
/// A designed rod meets its limit to this share.
const NOISE: f64 = 1e-9;

/// A rod's stress by its two causes.
pub struct RodStress {
    pub by_loads: Expr,
    pub steady: Option<Expr>,
}

impl RodStress {
    pub fn against(&self, symbol: Symbol, bound: Allowable) -> LoadedValue {
        LoadedValue {
            symbol,
            by_loads: self.by_loads.clone(),
            steady: self.steady.clone(),
            bound,
        }
    }
}

/// The least A at which every rod with a ratio meets its limit.
pub fn design(sheet: &mut Sheet, problem: &RodsProblem, forces: &RodForces) -> Outcome<Expr> {
    let system = problem.system();
    sheet.step("rods.step-design");
    sheet.say(if problem.has_steady_forces() {
        "rods.design-strained"
    } else {
        "rods.design"
    });

    let mut asked = Vec::new();
    for (at, rod) in system.rods.iter().enumerate() {
        let (Some(ratio), Some(allowable)) = (&rod.ratio, &rod.material.allowable) else {
            continue;
        };
        let force = &forces.by_loads[at];
        if problem.route.is_idle(at) || force.vanishes() {
            continue;
        }

        let sign = StressSign::of(force.value());
        let room = match (&forces.steady[at], sign) {
            (None, _) => ratio * allowable.of(sign),
            (Some(steady), StressSign::Tension) => ratio * allowable.of(sign) - steady,
            (Some(steady), StressSign::Compression) => ratio * allowable.of(sign) + steady,
        };
        if room.value() <= 0.0 {
            return Err(no_area(system, rod));
        }

        let formula = force.call(Function::Abs) / room;
        let symbol = Symbol::from("A").sub(format!("({})", rod.number));
        asked.push(if allowable.is_by_sign() || forces.steady[at].is_some() {
            sheet.define_chosen(symbol, &formula, Measure::Area)?
        } else {
            sheet.define(symbol, formula, Measure::Area)?
        });
    }
    if asked.iter().all(|area| area.value() == 0.0) {
        return Err(fault("error.nothing-to-design").at(system.span));
    }

    sheet.say("rods.design-largest");
    let area = sheet.define("A", larger(asked), Measure::Area)?;
    sheet.answer("area.required", &area);
    check_other_side(system, forces, &area)?;
    Ok(area)
}

/// A larger area does not help a rod that heating or a misfit overstresses against its load.
fn check_other_side(system: &RodSystem, forces: &RodForces, area: &Expr) -> Outcome<()> {
    for (at, rod) in system.rods.iter().enumerate() {
        if let (Some(ratio), Some(allowable), Some(steady)) =
            (&rod.ratio, &rod.material.allowable, &forces.steady[at])
        {
            let by_loads = forces.by_loads[at].value() / area.value();
            let stress = (by_loads + steady.value()) / ratio.value();
            if stress.abs() > allowable.of(StressSign::of(stress)).value() * (1.0 + NOISE) {
                return Err(no_area(system, rod));
            }
        }
    }
    Ok(())
}

fn no_area(system: &RodSystem, rod: &Rod) -> Fault {
    fault("error.rods-no-design")
        .with("rod", rod.number)
        .at(system.span)
}

/// Writes and checks the stresses.
pub fn stresses(
    sheet: &mut Sheet,
    system: &RodSystem,
    forces: &[Expr],
    areas: &[Expr],
    conventions: &Conventions,
) -> Outcome<Vec<Expr>> {
    sheet.step(if system.has_allowable() {
        "rods.step-strength"
    } else {
        "rods.step-stresses"
    });
    sheet.say("rods.stresses");
    let mut stresses = Vec::new();
    for (at, rod) in system.rods.iter().enumerate() {
        let stress = sheet.define(rod.symbol("σ"), &forces[at] / &areas[at], Measure::Stress)?;
        let key = format!("rods.{}.stress", rod.number);
        if system.rods.len() <= MOST_ASKED_STRESSES {
            sheet.answer(key, &stress);
        } else {
            sheet.result(key, &stress);
        }
        stresses.push(stress);
    }

    let extremes = ExtremeStresses::among(sheet, &stresses);
    let common = common_allowable(system);
    extremes.report(sheet, common);
    if let Some(allowable) = common {
        sheet.say("rods.check-greatest");
        allowable.check(sheet, &extremes, conventions)?;
    } else if system.has_allowable() {
        sheet.say("rods.check-each");
        for (rod, stress) in system.rods.iter().zip(&stresses) {
            check_rod(sheet, rod, stress, conventions)?;
        }
    } else {
        sheet.say("rods.greatest");
        sheet.show(extremes.greatest().finding());
    }
    Ok(stresses)
}

fn common_allowable(system: &RodSystem) -> Option<&Allowable> {
    let letters = |rod: &Rod| {
        let allowable = rod.material.allowable.as_ref()?;
        Some(StressSign::BOTH.map(|sign| allowable.of(sign).letters()))
    };
    let first = &system.rods[0];
    let is_common = system.rods.iter().all(|rod| letters(rod) == letters(first));
    first.material.allowable.as_ref().filter(|_| is_common)
}

/// With a limit for each sign, both conditions are stated, so that the statement tells no sign.
fn check_rod(
    sheet: &mut Sheet,
    rod: &Rod,
    stress: &Expr,
    conventions: &Conventions,
) -> Outcome<()> {
    let Some(allowable) = &rod.material.allowable else {
        return Ok(());
    };
    let unit = stress.unit();
    if !allowable.is_by_sign() {
        let bars = Symbol {
            bracket: Some(Bracket::Bars),
            ..sheet.own(rod.symbol("σ"))
        };
        let limit = Limit::strength(bars.clone(), allowable.of(StressSign::Tension), conventions);
        return limit
            .check(sheet, stress.abs().shown_in(unit).named(bars))
            .map(drop);
    }

    for (sign, signed) in StressSign::BOTH.into_iter().zip([stress.clone(), -stress]) {
        let limit = Limit::strength(signed.letters(), allowable.of(sign), conventions);
        let applies = StressSign::of(stress.value()) == sign;
        limit.check(
            sheet,
            if applies {
                signed.into()
            } else {
                Demand::Unbounded
            },
        )?;
    }
    Ok(())
}

/// The stresses by cause. They are written where a rod has both.
pub fn by_causes(
    sheet: &mut Sheet,
    problem: &RodsProblem,
    forces: &RodForces,
    stresses: &[Expr],
    designed: Option<&Expr>,
    areas: &[Expr],
) -> Outcome<Vec<RodStress>> {
    if problem.has_steady_forces() {
        sheet.say("rods.stresses-by-cause");
    }

    let mut all = Vec::new();
    for (at, rod) in problem.system().rods.iter().enumerate() {
        let Some(steady) = forces.steady_force(at, designed) else {
            all.push(RodStress {
                by_loads: stresses[at].clone(),
                steady: None,
            });
            continue;
        };
        let steady = match (&forces.steady[at], &rod.ratio) {
            (Some(per_area), Some(ratio)) => per_area / ratio,
            _ => steady / &areas[at],
        };
        let by_loads = &forces.by_loads[at] / &areas[at];
        let symbol = |index| rod.symbol("σ").sub(index);
        all.push(RodStress {
            by_loads: sheet.define(symbol("F"), by_loads, Measure::Stress)?,
            steady: Some(sheet.define(symbol(steady_index(problem)), steady, Measure::Stress)?),
        });
    }
    Ok(all)
}

/// Returns the factor, and the force where there is one load only.
pub fn allowable_load(
    sheet: &mut Sheet,
    problem: &RodsProblem,
    stresses: &[RodStress],
) -> Outcome<Vec<Expr>> {
    let system = problem.system();
    sheet.step("rods.step-allowable");
    sheet.say(if problem.has_steady_forces() {
        "rods.allowable-strained"
    } else {
        "rods.allowable"
    });

    let bounded = system
        .rods
        .iter()
        .zip(stresses)
        .filter_map(|(rod, stress)| {
            Some(stress.against(rod.symbol("k"), rod.material.allowable.clone()?))
        });
    let Some(factor) = allowable_factor(sheet, &bounded.collect::<Vec<_>>())? else {
        return Ok(Vec::new());
    };

    let mut found = vec![factor.clone()];
    if let Some((symbol, force)) = lone_force(system) {
        let symbol = Symbol {
            bracket: Some(Bracket::Square),
            ..symbol
        };
        sheet.say("rods.allowable-force");
        found.push(sheet.define(symbol, factor * force, Measure::Force)?);
    }
    Ok(found)
}

/// The system's only load, if that is a force with a symbol.
pub fn lone_force(system: &RodSystem) -> Option<(Symbol, &Expr)> {
    match &system.plane.loads[..] {
        [PlaneLoad::Force { size, .. }] => Some((size.symbol()?.clone(), size)),
        _ => None,
    }
}

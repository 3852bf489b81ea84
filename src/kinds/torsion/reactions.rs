//! The outer torques of a bar: those that are applied, and the reactions.

use super::bar::{BarSegment, SteppedBar, TwistingLoad};
use super::free_body;
use super::input::FixedEnds;
use super::outline::TorqueArrow;
use super::polar::PolarProperties;
use crate::fault::{Outcome, fault};
use crate::mechanics::rotation::angular_speed;

use crate::mechanics::statics::total;
use crate::notation::{Symbol, phrase, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, sum};

/// The torques of a free bar balance if their sum is within this share of the largest.
const BALANCED: f64 = 1e-7;
/// The most torques that the equation of compatibility spells out for each segment.
const MOST_IN_FULL: usize = 6;

pub struct OuterTorque {
    pub z: f64,
    /// Counterclockwise is positive.
    pub value: Expr,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Wall {
    Left,
    Right,
}

impl Wall {
    pub fn all_of(bar: &SteppedBar) -> &'static [Wall] {
        match bar.fixed {
            FixedEnds::Left => &[Wall::Left],
            FixedEnds::Right => &[Wall::Right],
            FixedEnds::Both => &[Wall::Left, Wall::Right],
            FixedEnds::Neither => &[],
        }
    }

    fn letter(self) -> &'static str {
        match self {
            Wall::Left => "A",
            Wall::Right => "B",
        }
    }

    pub fn z(self, bar: &SteppedBar) -> f64 {
        match self {
            Wall::Left => 0.0,
            Wall::Right => bar.stations.end().z,
        }
    }

    pub fn unknown_reaction(self, sheet: &Sheet) -> Expr {
        sheet.unknown(sym("M").sub(self.letter()), Measure::Moment)
    }

    fn report(self, sheet: &mut Sheet, reaction: &Expr) {
        let key = match self {
            Wall::Left => "reactions.left",
            Wall::Right => "reactions.right",
        };
        sheet.answer(key, reaction);
    }
}

pub fn sum_of<'a>(torques: impl IntoIterator<Item = &'a OuterTorque>) -> Expr {
    sum(torques.into_iter().map(|torque| torque.value.clone()))
}

/// The walls' torques, from left to right, among those that `balance` has returned.
pub fn of_walls(bar: &SteppedBar, outer: &[OuterTorque]) -> Vec<Expr> {
    let reactions = outer[bar.loads.len()..].iter().rev();
    reactions.map(|own| own.value.clone()).collect()
}

/// The step of the equilibrium. Returns the loads' torques, then the reactions from right to left.
pub fn balance(
    sheet: &mut Sheet,
    bar: &SteppedBar,
    polar: &mut PolarProperties,
) -> Outcome<Vec<OuterTorque>> {
    sheet.step("torsion.step-balance");
    let sizes = applied(sheet, bar)?;
    draw_free_body(sheet, bar, &sizes);

    let mut torques = Vec::new();
    for (load, size) in bar.loads.iter().zip(sizes) {
        torques.push(OuterTorque {
            z: load.at.z,
            value: load.sense * size,
        });
    }
    let Some(&wall) = Wall::all_of(bar).first() else {
        verify_free(sheet, bar, &torques)?;
        return Ok(torques);
    };

    let mut redundant = None;
    if bar.fixed == FixedEnds::Both {
        let value = by_compatibility(sheet, bar, &torques, polar)?;
        redundant = Some(value.clone());
        let z = Wall::Right.z(bar);
        torques.push(OuterTorque { z, value });
    }

    sheet.say("torsion.reaction");
    let unknown = wall.unknown_reaction(sheet);
    let equilibrium = &unknown + sum_of(&torques);
    sheet.equation(total("M", "z"), &equilibrium);
    let value = sheet.solve(&unknown, &equilibrium)?;

    wall.report(sheet, &value);
    if let Some(redundant) = redundant {
        Wall::Right.report(sheet, &redundant);
    }
    let z = wall.z(bar);
    torques.push(OuterTorque { z, value });
    Ok(torques)
}

/// The size of each load's torque. Those of the powers are written.
fn applied(sheet: &mut Sheet, bar: &SteppedBar) -> Outcome<Vec<Expr>> {
    let mut sizes: Vec<Expr> = bar.loads.iter().map(|load| load.size.clone()).collect();
    let has_power = bar.loads.iter().any(|load| load.is_power);
    let Some(speed) = bar.speed.as_ref().filter(|_| has_power) else {
        return Ok(sizes);
    };

    sheet.say("torsion.from-power");
    let spin = angular_speed(sheet, speed)?;
    for (at, load) in bar.loads.iter().enumerate() {
        if !load.is_power {
            continue;
        }
        let is_same = |other: &TwistingLoad| other.size.letters() == load.size.letters();
        sizes[at] = match bar.loads[..at].iter().position(is_same) {
            Some(earlier) => sizes[earlier].clone(),
            None => {
                let symbol = torque_symbol(sheet, bar, at);
                sheet.define(symbol, &load.size / &spin, Measure::Moment)?
            }
        };
    }
    Ok(sizes)
}

/// M₂ for the power P₂ if no torque has that name, and else M with the power's name as its index.
/// A power that is a formula has no name, so its torque takes a prime and its place in the list.
fn torque_symbol(sheet: &Sheet, bar: &SteppedBar, at: usize) -> Symbol {
    let Some(own) = bar.loads[at].size.symbol() else {
        return sym("M′").sub(at + 1);
    };
    let namesake = Symbol {
        letters: "M".into(),
        ..own.clone()
    };
    if own.letters == "P" && sheet.is_free(&namesake) {
        namesake
    } else {
        sym("M").sub(own.identity().replace('_', ""))
    }
}

/// With the reactions in their positive sense.
fn draw_free_body(sheet: &mut Sheet, bar: &SteppedBar, sizes: &[Expr]) {
    let mut arrows = Vec::new();
    for (load, size) in bar.loads.iter().zip(sizes) {
        arrows.push(TorqueArrow::new(load.at.z, load.sense, size));
    }
    for wall in Wall::all_of(bar) {
        let reaction = wall.unknown_reaction(sheet);
        arrows.push(TorqueArrow::new(wall.z(bar), 1.0, &reaction));
    }

    let reason = match bar.fixed {
        FixedEnds::Neither => "torsion.free-body-unfixed",
        FixedEnds::Both => "torsion.free-body-both",
        FixedEnds::Left | FixedEnds::Right => "torsion.free-body",
    };
    sheet.say(phrase(reason).with("figure", sheet.next_figure()));
    sheet.figure(free_body::figure(sheet, bar, arrows));
}

fn verify_free(sheet: &mut Sheet, bar: &SteppedBar, torques: &[OuterTorque]) -> Outcome<()> {
    let rest = sum_of(torques);
    if rest.value().abs() > BALANCED * rest.largest_term() {
        let rest = rest.shown_in(sheet.units.of(Measure::Moment));
        let found = fault("error.unbalanced").with("rest", rest.quantity());
        return Err(found.at(bar.span));
    }
    sheet.say("torsion.free");
    sheet.verify(total("M", "z"), &rest, Measure::Moment)
}

/// The right wall's reaction, from the condition that this end does not turn.
fn by_compatibility(
    sheet: &mut Sheet,
    bar: &SteppedBar,
    applied: &[OuterTorque],
    polar: &mut PolarProperties,
) -> Outcome<Expr> {
    sheet.say("torsion.once-indeterminate");
    let rigidities = reduced_rigidities(sheet, bar, polar)?;
    let from_loads = torques_from_loads(sheet, bar, applied)?;
    let is_whole = !bar.is_of_one_material() && !bar.is_uniform() && bar.unknown().is_none();
    sheet.say(if is_whole {
        "torsion.compatibility"
    } else {
        "torsion.compatibility-cancelled"
    });

    let segments = bar.segments();
    let rotation = |torque: &dyn Fn(&Expr) -> Expr| {
        let twist = |(at, own): (usize, &BarSegment)| {
            torque(&from_loads[at]) * own.from.to(own.to) / &rigidities[at]
        };
        sum(segments.iter().enumerate().map(twist))
    };

    let unknown = Wall::Right.unknown_reaction(sheet);
    let whole = rotation(&|loads| &unknown + loads);
    sheet.equation(sheet.own("φ_B").into(), &whole);
    let formula = (-rotation(&Expr::clone)).positive_first() / rotation(&|_| 1.0.into());
    let symbol = unknown.symbol().cloned().unwrap_or_default();
    sheet.define(symbol, formula, Measure::Moment)
}

/// For each segment, the sum of the applied torques right of it. Where they are many, each sum
/// gets a name and starts from its neighbour's, or their terms would grow as the square.
fn torques_from_loads(
    sheet: &mut Sheet,
    bar: &SteppedBar,
    applied: &[OuterTorque],
) -> Outcome<Vec<Expr>> {
    let segments = bar.segments();
    if applied.len() <= MOST_IN_FULL {
        let right_of = |own: &BarSegment| sum_of(applied.iter().filter(|load| load.z >= own.to.z));
        return Ok(segments.iter().map(right_of).collect());
    }

    sheet.say("torsion.sums-named");
    let mut sums = Vec::new();
    let mut carried = Expr::from(0.0);
    for segment in segments.iter().rev() {
        let met = sum_of(applied.iter().filter(|load| load.z == segment.to.z));
        if !met.vanishes() {
            let symbol = segment.symbol("ΣM");
            carried = sheet
                .beside()
                .define(symbol, carried + met, Measure::Moment)?;
        }
        sums.push(carried.clone());
    }
    sums.reverse();
    Ok(sums)
}

/// Each segment's G·Jp, without the factors that all segments share.
fn reduced_rigidities(
    sheet: &mut Sheet,
    bar: &SteppedBar,
    polar: &mut PolarProperties,
) -> Outcome<Vec<Expr>> {
    let segments = bar.segments();
    let mut rigidities = if bar.is_uniform() {
        vec![Expr::from(1.0); segments.len()]
    } else if let Some(unknown) = bar.unknown() {
        polar.express_inertias(sheet, bar, unknown)?;
        let coefficients = segments
            .iter()
            .filter_map(|own| polar.inertia.coefficient(own));
        coefficients.cloned().collect()
    } else {
        polar.inertias(sheet, bar)?
    };

    if !bar.is_of_one_material() {
        for (rigidity, segment) in rigidities.iter_mut().zip(&segments) {
            *rigidity = bar.steps[segment.step].rigidity(rigidity);
        }
    }
    Ok(rigidities)
}

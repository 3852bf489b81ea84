//! The outer torques of a bar: those that are applied, and the reactions.

use super::bar::{BarSegment, SteppedBar, TwistingLoad};
use super::input::FixedEnds;
use crate::fault::{Outcome, fault};
use crate::mechanics::rotation::angular_speed;
use crate::mechanics::section::Property;
use crate::mechanics::statics::total;
use crate::notation::{Symbol, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, sum};

/// The torques of a free bar balance if their sum is within this share of the largest.
const BALANCED: f64 = 1e-7;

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

    pub fn letter(self) -> &'static str {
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

/// The step of the equilibrium. Returns all outer torques, the reactions among them.
pub fn balance(sheet: &mut Sheet, bar: &SteppedBar) -> Outcome<Vec<OuterTorque>> {
    sheet.step("torsion.step-balance");
    let mut torques = applied(sheet, bar)?;
    let Some(&wall) = Wall::all_of(bar).first() else {
        verify_free(sheet, bar, &torques)?;
        return Ok(torques);
    };

    let mut redundant = None;
    if bar.fixed == FixedEnds::Both {
        let value = by_compatibility(sheet, bar, &torques)?;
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

/// Writes the torque of each power.
fn applied(sheet: &mut Sheet, bar: &SteppedBar) -> Outcome<Vec<OuterTorque>> {
    let mut spin = None;
    if let Some(speed) = &bar.speed
        && bar.loads.iter().any(|load| load.is_power)
    {
        sheet.say("torsion.from-power");
        spin = Some(angular_speed(sheet, speed)?);
    }

    let mut torques = Vec::new();
    for load in &bar.loads {
        let size = match &spin {
            Some(spin) if load.is_power => {
                let symbol = torque_symbol(sheet, load);
                sheet.define(symbol, &load.size / spin, Measure::Moment)?
            }
            _ => load.size.clone(),
        };
        torques.push(OuterTorque {
            z: load.at.z,
            value: load.sense * size,
        });
    }
    Ok(torques)
}

/// M₂ for the power P₂ if no torque has that name, and else M with the power's name as its index.
fn torque_symbol(sheet: &Sheet, power: &TwistingLoad) -> Symbol {
    let own = power.size.symbol().cloned().unwrap_or_default();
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
fn by_compatibility(sheet: &mut Sheet, bar: &SteppedBar, applied: &[OuterTorque]) -> Outcome<Expr> {
    sheet.say("torsion.indeterminate");
    let mut rigidities = polar_inertias(sheet, bar)?;
    let moduli = bar.steps.iter().flat_map(|step| &step.modulus);
    let moduli: Vec<f64> = moduli.map(Expr::value).collect();
    let is_one_material = moduli.iter().all(|own| *own == moduli[0]);
    if !is_one_material {
        for (rigidity, step) in rigidities.iter_mut().zip(&bar.steps) {
            *rigidity = step.rigidity(rigidity);
        }
    }

    sheet.say(if is_one_material || bar.unknown().is_some() {
        "torsion.compatibility-cancelled"
    } else {
        "torsion.compatibility"
    });
    let rotation = |torque: &dyn Fn(&BarSegment) -> Expr| {
        let twist = |own: BarSegment| torque(&own) * own.from.to(own.to) / &rigidities[own.step];
        sum(bar.segments().into_iter().map(twist))
    };
    let from_loads = |own: &BarSegment| sum_of(applied.iter().filter(|load| load.z >= own.to.z));

    let unknown = Wall::Right.unknown_reaction(sheet);
    let whole = rotation(&|segment| &unknown + from_loads(segment));
    sheet.equation(sheet.own("φ_B").into(), &whole);
    let formula = -(rotation(&from_loads) / rotation(&|_| 1.0.into()));
    let symbol = unknown.symbol().cloned().unwrap_or_default();
    sheet.define(symbol, formula, Measure::Moment)
}

/// Writes each step's polar moment. Of one that is a multiple of d⁴, returns the coefficient.
fn polar_inertias(sheet: &mut Sheet, bar: &SteppedBar) -> Outcome<Vec<Expr>> {
    let property = Property::PolarInertia;
    let mut inertias = Vec::new();
    for step in &bar.steps {
        inertias.push(match bar.unknown() {
            Some(unknown) => {
                let symbol = step.symbol(property).at(unknown.letters());
                let formula = step.section.formula(property)?;
                let collected = sheet.function(symbol, &formula, property.measure(), Some(unknown));
                collected.with(unknown, &1.0.into())
            }
            None => step.property(sheet, property)?,
        });
    }
    Ok(inertias)
}

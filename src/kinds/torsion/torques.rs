//! The reactions of a bar in torsion, and the torque on each segment.

use super::input::{Bar, Step};
use crate::fault::{Outcome, fault};
use crate::kinds::legacy::angular_speed;
use crate::kinds::legacy::total;
use crate::mechanics::section::Property;
use crate::notation::{Math, Symbol, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, sum};

/// Counterclockwise torques with their places.
type Torques = Vec<(f64, Expr)>;

fn applied(sheet: &mut Sheet, bar: &Bar) -> Outcome<Torques> {
    let is_power = |size: &Expr| size.unit().dim().time != 0;
    let mut speed = None;
    if let Some(given) = bar
        .speed
        .as_ref()
        .filter(|_| bar.torques.iter().any(|torque| is_power(&torque.size)))
    {
        sheet.say("torsion.from-power");
        speed = Some(angular_speed(sheet, given)?);
    }
    let mut torques = Vec::new();
    for torque in &bar.torques {
        let size = match (&speed, torque.size.symbol()) {
            (Some(speed), Some(power)) if is_power(&torque.size) => {
                let symbol = if power.letters == "P" {
                    Symbol {
                        letters: "M".into(),
                        ..power.clone()
                    }
                } else {
                    sym("M").sub(power.identity().replace('_', ""))
                };
                sheet.define(symbol, &torque.size / speed, Measure::Moment)?
            }
            _ => torque.size.clone(),
        };
        torques.push((torque.at.z, torque.sense * size));
    }
    Ok(torques)
}

fn total_of<'a>(torques: impl IntoIterator<Item = &'a (f64, Expr)>) -> Expr {
    sum(torques.into_iter().map(|torque| torque.1.clone()))
}

/// Writes the reactions. Returns all torques, the reactions among them.
pub fn balance(sheet: &mut Sheet, bar: &Bar) -> Outcome<Torques> {
    let mut torques = applied(sheet, bar)?;
    let ends = [
        ("M_A", 0.0, "reactions.left"),
        ("M_B", bar.stations.end().z, "reactions.right"),
    ];
    let (law, mut found) = (total("M", "z"), Vec::new());
    if bar.fixed == [true; 2] {
        let right = compatibility(sheet, bar, &torques)?;
        torques.push((ends[1].1, right.clone()));
        found.push((ends[1].2, right));
    }
    match bar.fixed.iter().position(|fixed| *fixed) {
        Some(end) => {
            let (symbol, z, key) = ends[end];
            let unknown = sheet.unknown(symbol, Measure::Moment);
            let balance = &unknown + total_of(&torques);
            sheet.say("torsion.reaction");
            sheet.equation(law, &balance);
            let reaction = sheet.solve(&unknown, &balance)?;
            torques.push((z, reaction.clone()));
            found.insert(0, (key, reaction));
        }
        None => {
            let rest = total_of(&torques);
            if rest.value().abs() > 1e-7 * rest.largest_term() {
                return Err(fault("error.unbalanced")
                    .with(
                        "rest",
                        rest.shown_in(sheet.units.of(Measure::Moment)).quantity(),
                    )
                    .at(bar.span));
            }
            sheet.say("torsion.free");
            sheet.verify(law, &rest, Measure::Moment)?;
        }
    }
    found
        .into_iter()
        .for_each(|(key, reaction)| sheet.answer(key, &reaction));
    Ok(torques)
}

/// The right end's reaction, from the condition that this end does not turn.
fn compatibility(sheet: &mut Sheet, bar: &Bar, applied: &Torques) -> Outcome<Expr> {
    sheet.say("torsion.indeterminate");
    let is_uniform = bar.steps.windows(2).all(|pair| {
        pair[0].modulus.as_ref().map(Expr::value) == pair[1].modulus.as_ref().map(Expr::value)
    });
    let mut stiffnesses = Vec::new();
    for (
        at,
        Step {
            section, modulus, ..
        },
    ) in bar.steps.iter().enumerate()
    {
        let (symbol, formula) = (
            super::of_step(bar, Property::PolarInertia, at),
            section.formula(Property::PolarInertia)?,
        );
        let inertia = match &bar.unknown {
            Some(d) => sheet
                .function(
                    symbol.at(d.letters()),
                    &formula,
                    Measure::SecondMoment,
                    Some(d),
                )
                .with(d, &1.0.into()),
            None => sheet.define(symbol, formula, Measure::SecondMoment)?,
        };
        stiffnesses.push(
            modulus
                .iter()
                .filter(|_| !is_uniform)
                .fold(inertia, |inertia, modulus| modulus * inertia),
        );
    }
    sheet.say(if is_uniform || bar.unknown.is_some() {
        "torsion.compatibility-cancelled"
    } else {
        "torsion.compatibility"
    });
    let unknown = sheet.unknown("M_B", Measure::Moment);
    let twist = |torque: &dyn Fn(Expr) -> Expr| {
        sum(bar.segments().into_iter().map(|(from, to, step)| {
            torque(total_of(applied.iter().filter(|torque| torque.0 >= to.z))) * from.to(to)
                / &stiffnesses[step]
        }))
    };
    sheet.equation(
        Math::from(sheet.own("φ_B")),
        &twist(&|applied| &unknown + applied),
    );
    let symbol = unknown.symbol().cloned().unwrap_or_default();
    sheet.define(
        symbol,
        -(twist(&|applied| applied) / twist(&|_| 1.0.into())),
        Measure::Moment,
    )
}

/// Writes the torque of each segment, from the free end if there is one.
pub fn internal(sheet: &mut Sheet, bar: &Bar, torques: &Torques) -> Outcome<Vec<Expr>> {
    let (segments, from_left) = (bar.segments(), bar.fixed == [false, true]);
    sheet.say(if from_left {
        "torsion.from-left"
    } else {
        "torsion.from-right"
    });
    let mut order: Vec<usize> = (0..segments.len()).collect();
    if !from_left {
        order.reverse();
    }
    let mut found: Vec<Expr> = Vec::new();
    for at in order {
        let (from, to, _) = segments[at];
        let passed = |z: f64| if from_left { z <= from.z } else { z >= to.z };
        let mut terms: Vec<&(f64, Expr)> = torques
            .iter()
            .filter(|torque| passed(torque.0) && torque.1.value() != 0.0)
            .collect();
        // A long sum starts from the neighbour's torque instead.
        let carried = found.last().filter(|_| terms.len() > 6).cloned();
        terms.retain(|torque| {
            carried.is_none() || torque.0 == if from_left { from.z } else { to.z }
        });
        let torque = carried.unwrap_or_else(|| 0.0.into())
            + if from_left {
                -total_of(terms)
            } else {
                total_of(terms)
            };
        found.push(sheet.beside().define(
            sym("M_@torque").segment(at + 1),
            torque,
            Measure::Moment,
        )?);
    }
    if !from_left {
        found.reverse();
    }
    let (end, torque) = if from_left {
        (bar.stations.end().z, -&found[found.len() - 1])
    } else {
        (0.0, found[0].clone())
    };
    sheet.say("torsion.check-end");
    let scale = total_of(torques).largest_term();
    sheet.verify_beside(
        total("M", "z"),
        &(torque + total_of(torques.iter().filter(|torque| torque.0 == end))),
        scale,
        Measure::Moment,
    )?;
    Ok(found)
}

//! Inclined forces: their components, the horizontal reaction, and the normal force.

use super::model::{Beam, Hold, Load, Support};
use super::statics::total;
use crate::fault::{Outcome, fault};
use crate::notation::{Function, Symbol, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, sum};

/// Rightward forces with their places.
pub type Pushes = Vec<(f64, Expr)>;

/// The one support that takes the horizontal forces, if there are any.
pub fn anchor(beam: &Beam) -> Outcome<Option<&Support>> {
    let holding: Vec<&Support> = beam
        .supports
        .iter()
        .filter(|support| support.hold != Hold::Roller)
        .collect();
    match holding[..] {
        _ if beam.inclined.is_empty() => Ok(None),
        [only] => Ok(Some(only)),
        [] => Err(fault("error.slides").at(beam.span)),
        _ => Err(fault("error.two-anchors").at(beam.span)),
    }
}

/// Splits each inclined force; the vertical components join the beam's loads.
pub fn components(sheet: &mut Sheet, beam: &mut Beam) -> Outcome<Pushes> {
    let mut pushes = Vec::new();
    for force in beam.inclined.clone() {
        if force.angle.value() == 0.0 {
            pushes.push((force.at.z, force.sense.0 * force.size));
            continue;
        }
        let name: Symbol = force.size.symbol().cloned().unwrap_or_default();
        sheet.say(crate::notation::phrase("beam.components").with("force", name.clone()));
        let along = sheet.define(
            name.clone().word("horizontal"),
            &force.size * force.angle.call(Function::Cos),
            Measure::Force,
        )?;
        let across = sheet.beside().define(
            name.word("vertical"),
            &force.size * force.angle.call(Function::Sin),
            Measure::Force,
        )?;
        pushes.push((force.at.z, force.sense.0 * along));
        beam.loads.push(Load::Force {
            at: force.at,
            size: across,
            sense: force.sense.1,
        });
    }
    Ok(pushes)
}

pub fn unknown(sheet: &Sheet, anchor: &Support) -> Expr {
    sheet.unknown(sym("H").sub(&anchor.name), Measure::Force)
}

pub fn reaction(sheet: &mut Sheet, unknown: &Expr, pushes: &Pushes) -> Outcome<Expr> {
    sheet.say("beam.horizontal");
    let balance = unknown + sum(pushes.iter().map(|push| push.1.clone()));
    sheet.equation(total("F", "z"), &balance);
    sheet.beside().solve(unknown, &balance)
}

/// The normal force of each segment, tension positive. `pushes` include the reaction.
pub fn normal_forces(sheet: &mut Sheet, beam: &Beam, pushes: &Pushes) -> Outcome<Vec<Expr>> {
    sheet.say("beam.normal-why");
    let normal = |(at, pair): (usize, &[f64])| {
        let left = sum(pushes
            .iter()
            .filter(|push| push.0 <= pair[0])
            .map(|push| -&push.1));
        let right = sum(pushes
            .iter()
            .filter(|push| push.0 > pair[0])
            .map(|push| push.1.clone()));
        sheet.beside().define(
            sym("N").segment(at + 1),
            if right.term_count() < left.term_count() {
                right
            } else {
                left
            },
            Measure::Force,
        )
    };
    beam.stations
        .places()
        .windows(2)
        .enumerate()
        .map(normal)
        .collect()
}

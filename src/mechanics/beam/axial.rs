//! Inclined forces: their components, the horizontal reaction, and the normal force.

use super::model::{Beam, InclinedForce, Load, Support, SupportType};
use super::reactions::balance;
use crate::fault::{Outcome, fault};
use crate::mechanics::statics::total;
use crate::notation::{Function, Symbol, phrase, sym};
use crate::quantity::{Measure, unit};
use crate::trace::{Expr, Sheet, sum};

#[derive(Clone)]
pub struct AxialForce {
    pub z: f64,
    /// Positive to the right.
    pub value: Expr,
}

/// The unknown reaction of the one support that takes the horizontal forces, if there are any.
pub fn unknown_reaction(sheet: &Sheet, beam: &Beam) -> Outcome<Option<AxialForce>> {
    if beam.inclined.is_empty() {
        return Ok(None);
    }

    let holds = |support: &&Support| support.kind != SupportType::Roller;
    let anchors: Vec<&Support> = beam.supports.iter().filter(holds).collect();
    match anchors[..] {
        [anchor] => Ok(Some(AxialForce {
            z: anchor.at.z,
            value: sheet.unknown(sym("H").sub(&anchor.name.printed), Measure::Force),
        })),
        [] => Err(fault("error.slides").at(beam.span)),
        _ => Err(fault("error.two-anchors").at(beam.span)),
    }
}

/// Splits each inclined force. The vertical components join the beam's loads; the horizontal ones
/// take the forces' places, and are returned.
pub fn split_inclined(sheet: &mut Sheet, beam: &mut Beam) -> Outcome<Vec<AxialForce>> {
    let mut axial = Vec::new();
    let mut names = Vec::new();
    for force in &mut beam.inclined {
        let mut along = force.size.clone();
        if force.angle.value() != 0.0 {
            let name = name_of(sheet, force, &names);
            sheet.say(phrase("beam.components").with("force", force.size.letters()));
            along = component(sheet, force, name.clone().word("horizontal"), Function::Cos)?;
            let vertical = name.clone().word("vertical");
            let across = component(sheet.beside(), force, vertical, Function::Sin)?;
            names.push(name);
            beam.loads
                .push(Load::force(&force.at, &across, force.upward));
        }
        axial.push(AxialForce {
            z: force.at.z,
            value: force.rightward * &along,
        });
        force.size = along;
        force.angle = Expr::stated(0.0, unit::DEG);
    }
    Ok(axial)
}

/// What its components are named after. A force such as 2P has no symbol, and takes a free one.
fn name_of(sheet: &Sheet, force: &InclinedForce, earlier: &[Symbol]) -> Symbol {
    if let Some(own) = force.size.symbol() {
        return own.clone();
    }
    let numbered = (1usize..).map(|number| sym("F").sub(number));
    let mut names = [sym("F")].into_iter().chain(numbered);
    let free = names.find(|name| sheet.is_free(name) && !earlier.contains(name));
    free.unwrap_or_default()
}

fn component(
    sheet: &mut Sheet,
    force: &InclinedForce,
    symbol: Symbol,
    share: Function,
) -> Outcome<Expr> {
    sheet.define(
        symbol,
        &force.size * force.angle.call(share),
        Measure::Force,
    )
}

pub fn find_reaction(
    sheet: &mut Sheet,
    unknown: &AxialForce,
    forces: &[AxialForce],
) -> Outcome<AxialForce> {
    sheet.say("beam.horizontal");
    let rightward = &unknown.value + sum(forces.iter().map(|force| force.value.clone()));
    Ok(AxialForce {
        z: unknown.z,
        value: balance(sheet, total("F", "z"), &rightward, &unknown.value)?,
    })
}

/// The normal force of each segment, tension positive. `forces` include the reaction.
pub fn normal_forces(sheet: &mut Sheet, beam: &Beam, forces: &[AxialForce]) -> Outcome<Vec<Expr>> {
    sheet.say("beam.normal-why");
    let mut normals = Vec::new();
    for (at, ends) in beam.stations.0.windows(2).enumerate() {
        let (left, right): (Vec<_>, Vec<_>) = forces.iter().partition(|own| own.z <= ends[0].z);
        let left = sum(left.iter().map(|force| -&force.value));
        let right = sum(right.iter().map(|force| force.value.clone()));
        let shorter = if right.term_count() < left.term_count() {
            right
        } else {
            left
        };

        let symbol = sym("N").segment(at + 1);
        normals.push(sheet.beside().define(symbol, shorter, Measure::Force)?);
    }
    Ok(normals)
}

//! The twist of each segment, and the rotations of the sections.

use super::bar::SteppedBar;
use super::demands::TwistedSegment;
use super::input::FixedEnds;
use super::reactions::{OuterTorque, sum_of};
use crate::fault::Outcome;
use crate::notation::{phrase, sym};
use crate::quantity::{Measure, unit};
use crate::trace::{Expr, Sheet, sum};

/// Writes the twists and the rotations. Returns the latter, for each station.
pub fn rotations(
    sheet: &mut Sheet,
    bar: &SteppedBar,
    segments: &[TwistedSegment],
    rigidities: &[Expr],
) -> Outcome<Vec<Expr>> {
    let mut twists = Vec::new();
    for (TwistedSegment { segment, torque }, rigidity) in segments.iter().zip(rigidities) {
        let formula = (*torque * segment.from.short_to(segment.to) / rigidity).without_zeros();
        twists.push(sheet.define(segment.symbol("Δφ"), formula, Measure::Radians)?);
    }

    let rotations = match bar.fixed {
        FixedEnds::Right => from_right(sheet, &twists)?,
        fixed => from_left(sheet, &twists, fixed)?,
    };
    for (at, own) in segments.iter().enumerate() {
        sheet.result(own.segment.result_key("twist"), &twists[at]);
        sheet.result(own.segment.result_key("rotation_end"), &rotations[at + 1]);
    }
    Ok(rotations)
}

fn unturned(twists: &[Expr]) -> Vec<Expr> {
    vec![Expr::stated(0.0, unit::RAD); twists.len() + 1]
}

fn from_left(sheet: &mut Sheet, twists: &[Expr], fixed: FixedEnds) -> Outcome<Vec<Expr>> {
    sheet.say("torsion.rotations-from-left");
    let mut rotations = unturned(twists);
    for at in 1..=twists.len() {
        let symbol = sym("φ").sub(at);
        let formula = &rotations[at - 1] + &twists[at - 1];
        if at == twists.len() && fixed == FixedEnds::Both {
            sheet.say("torsion.check-rotation");
            let scale = sum(twists.to_vec()).largest_term();
            sheet.verify_beside(sheet.own(symbol), &formula, scale, Measure::Radians)?;
        } else {
            rotations[at] = sheet.define(symbol, formula, Measure::Radians)?;
        }
    }
    Ok(rotations)
}

fn from_right(sheet: &mut Sheet, twists: &[Expr]) -> Outcome<Vec<Expr>> {
    sheet.say("torsion.rotations-from-right");
    let mut rotations = unturned(twists);
    for at in (0..twists.len()).rev() {
        let formula = &rotations[at + 1] - &twists[at];
        rotations[at] = sheet.define(sym("φ").sub(at), formula, Measure::Radians)?;
    }
    Ok(rotations)
}

/// The right end's rotation against the left's.
pub fn total(sheet: &mut Sheet, rotations: &[Expr]) -> Expr {
    let total = (&rotations[rotations.len() - 1] - &rotations[0])
        .shown_in(unit::RAD)
        .named(sheet.own("Δφ"));
    if total.value() != 0.0 {
        let in_degrees = total.shown_in(unit::DEG).quantity();
        let angle = total.statement().equals(in_degrees);
        sheet.conclude(phrase("torsion.total-twist").with("angle", angle));
    }
    sheet.answer("twist.total", &total);
    total
}

/// Clapeyron's theorem: the work of the outer torques is the strain energy of the segments.
pub fn verify_energy(
    sheet: &mut Sheet,
    bar: &SteppedBar,
    outer: &[OuterTorque],
    segments: &[TwistedSegment],
    rigidities: &[Expr],
    rotations: &[Expr],
) -> Outcome<()> {
    let mut terms = Vec::new();
    for (z, rotation) in bar.stations.places().into_iter().zip(rotations) {
        let torque = sum_of(outer.iter().filter(|own| own.z == z));
        terms.push(torque * rotation / 2.0);
    }
    for (TwistedSegment { segment, torque }, rigidity) in segments.iter().zip(rigidities) {
        terms.push(-(torque.pow(2) * segment.from.short_to(segment.to) / (2.0 * rigidity)));
    }
    let residue = sum(terms).without_zeros().positive_first();
    if residue.vanishes() {
        return Ok(());
    }

    // A small torque may be the difference of large ones, and so may a rotation.
    let largest_rotation = sum(rotations.to_vec()).largest_term();
    let scale = sum_of(outer).largest_term() * largest_rotation;
    sheet.say("torsion.check-energy");
    sheet.verify_beside(sheet.own("ΔU"), &residue, scale, Measure::Moment)
}

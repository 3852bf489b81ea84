//! The twist of each segment, and the rotations of the sections.

use super::bar::SteppedBar;
use super::demands::TwistedSegment;
use super::input::FixedEnds;
use super::reactions::{OuterTorque, sum_of};
use crate::fault::Outcome;
use crate::notation::{Math, Symbol, sym};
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
    for (own, rigidity) in segments.iter().zip(rigidities) {
        let segment = &own.segment;
        let formula = own.acting() * segment.from.short_to(segment.to) / rigidity;
        twists.push(sheet.define(segment.symbol("Δφ"), formula, Measure::Radians)?);
    }

    let rotations = match bar.fixed {
        FixedEnds::Right => from_right(sheet, bar, &twists)?,
        _ => from_left(sheet, bar, &twists)?,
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

fn rotation_symbol(bar: &SteppedBar, station: usize) -> Symbol {
    sym("φ").sub(&bar.letters[station])
}

/// `φ_A = 0`, for the section that rotations are counted from.
fn write_datum(sheet: &mut Sheet, bar: &SteppedBar, station: usize) {
    let symbol = sheet.own(rotation_symbol(bar, station));
    sheet.show(Math::from(symbol).equals(Math::number(0.0)));
}

fn from_left(sheet: &mut Sheet, bar: &SteppedBar, twists: &[Expr]) -> Outcome<Vec<Expr>> {
    sheet.say("torsion.rotations-from-a");
    write_datum(sheet, bar, 0);
    let mut rotations = unturned(twists);
    for at in 1..=twists.len() {
        let symbol = rotation_symbol(bar, at);
        let formula = (&rotations[at - 1] + &twists[at - 1]).without_zeros();
        if at == twists.len() && bar.fixed == FixedEnds::Both {
            sheet.say("torsion.check-rotation");
            let scale = sum(twists.to_vec()).largest_term();
            sheet.verify_beside(sheet.own(symbol), &formula, scale, Measure::Radians)?;
        } else {
            rotations[at] = sheet.beside().define(symbol, formula, Measure::Radians)?;
        }
    }
    Ok(rotations)
}

fn from_right(sheet: &mut Sheet, bar: &SteppedBar, twists: &[Expr]) -> Outcome<Vec<Expr>> {
    sheet.say("torsion.rotations-from-b");
    write_datum(sheet, bar, twists.len());
    let mut rotations = unturned(twists);
    for at in (0..twists.len()).rev() {
        let formula = (&rotations[at + 1] - &twists[at]).without_zeros();
        let symbol = rotation_symbol(bar, at);
        rotations[at] = sheet.beside().define(symbol, formula, Measure::Radians)?;
    }
    Ok(rotations)
}

/// Writes the right end's rotation against the left's.
pub fn total(sheet: &mut Sheet, bar: &SteppedBar, rotations: &[Expr]) -> Outcome<Expr> {
    let end = |station: usize| rotations[station].named(sheet.own(rotation_symbol(bar, station)));
    let formula = (end(rotations.len() - 1) - end(0)).without_zeros();

    sheet.say("torsion.whole-twist");
    let total = sheet.define("Δφ", formula, Measure::Radians)?;
    if bar.fixed != FixedEnds::Both {
        sheet.beside().show(total.shown_in(unit::DEG).finding());
    }
    sheet.answer("twist.total", &total);
    Ok(total)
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
    let mut works = Vec::new();
    for (z, rotation) in bar.stations.places().into_iter().zip(rotations) {
        works.push(sum_of(outer.iter().filter(|own| own.z == z)) * rotation.without_zeros());
    }
    let mut energies = Vec::new();
    for (own, rigidity) in segments.iter().zip(rigidities) {
        let length = own.segment.from.short_to(own.segment.to);
        energies.push(own.acting().pow(2) * length / (2.0 * rigidity));
    }

    sheet.say("torsion.check-work");
    let unit = sheet.units.of(Measure::Moment).coherent(sheet.units.us);
    let work = sheet.define("W", sum(works).positive_first() / 2.0, unit)?;
    let energy = sheet.define("U", sum(energies), unit)?;

    // A small torque may be the difference of large ones, and so may a rotation.
    let largest_rotation = sum(rotations.to_vec()).largest_term();
    let scale = sum_of(outer).largest_term() * largest_rotation;
    let residue = work - energy;
    sheet.verify_beside(residue.letters(), &residue, scale, unit)
}

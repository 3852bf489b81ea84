//! The normal force on each segment, by the section method.

use super::bar::{AxialBar, AxialSegment, BarHold, SegmentEnds};
use crate::fault::Outcome;
use crate::mechanics::statics::total;
use crate::notation::{Math, Symbol};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, sum};

/// A sum of more terms than this starts from the neighbour's force instead.
const MOST_TERMS: usize = 6;

/// The walls' forces on the bar, positive along z.
#[derive(Clone, Default)]
pub struct WallForces {
    pub start: Option<Expr>,
    pub end: Option<Expr>,
}

/// The part that a cut leaves is the one with the free end, or with the end K.
pub fn keeps_start(bar: &AxialBar) -> bool {
    bar.hold == BarHold::End
}

/// In the order of the solution.
pub fn from_kept_end(bar: &AxialBar) -> Vec<&AxialSegment> {
    let mut segments: Vec<&AxialSegment> = bar.segments.iter().collect();
    if !keeps_start(bar) {
        segments.reverse();
    }
    segments
}

/// The sum along z of all loads, the bar's weight among them.
pub fn all_loads(bar: &AxialBar) -> Expr {
    let forces = bar.forces.iter().map(|own| own.sense * &own.size);
    let spreads = bar.all_spreads().into_iter();
    let resultants = spreads.map(|own| own.sense * &own.size * own.from.to(&own.to));
    sum(forces.chain(resultants))
}

/// The force that the loads give at the segment's end nearer to the kept end of the bar.
pub fn at_near_end(bar: &AxialBar, segment: &AxialSegment) -> Expr {
    let (edge, sign) = near_edge(bar, segment);
    let passed = bar.forces.iter().filter(|own| sign * (own.z - edge) >= 0.0);
    let mut terms: Vec<Expr> = passed.map(|own| sign * own.sense * &own.size).collect();

    for load in bar.all_spreads() {
        let (from, to) = match keeps_start(bar) {
            true if load.to.z > edge => (&load.from, &segment.from),
            false if load.from.z < edge => (&segment.to, &load.to),
            _ => (&load.from, &load.to),
        };
        if from.z < to.z {
            terms.push(sign * load.sense * &load.size * from.to(to));
        }
    }
    sum(terms)
}

/// That end's place, and the sign with which a load along z beyond it stretches the segment.
fn near_edge(bar: &AxialBar, segment: &AxialSegment) -> (f64, f64) {
    if keeps_start(bar) {
        (segment.from.z, -1.0)
    } else {
        (segment.to.z, 1.0)
    }
}

/// What the loads along a segment add to the force, from its near end to its far one.
pub fn gained_along(bar: &AxialBar, segment: &AxialSegment) -> Expr {
    let (_, sign) = near_edge(bar, segment);
    sign * bar.intensity_on(segment).positive_first() * segment.length()
}

/// Writes the forces under the symbol `spec`, and returns them from B to K. `redundant` is the
/// reaction at K of a bar between two walls.
pub fn write(
    sheet: &mut Sheet,
    bar: &AxialBar,
    spec: &str,
    redundant: Option<&Expr>,
) -> Outcome<Vec<SegmentEnds>> {
    let mut forces = Vec::new();
    let mut last: Option<Expr> = None;
    for segment in from_kept_end(bar) {
        let (edge, sign) = near_edge(bar, segment);
        let mut formula = redundant.cloned().unwrap_or(0.0.into()) + at_near_end(bar, segment);
        if let Some(last) = last.filter(|_| formula.term_count() > MOST_TERMS) {
            formula = last + sign * bar.force_at(edge);
        }

        let mut symbols = bar.at_ends(spec, segment);
        if !keeps_start(bar) {
            symbols.reverse();
        }
        let near = sheet
            .beside()
            .define(symbols[0].clone(), formula, Measure::Force)?;
        let mut far = near.clone();
        if let Some(symbol) = symbols.get(1) {
            let formula = &near + gained_along(bar, segment);
            far = sheet
                .beside()
                .define(symbol.clone(), formula, Measure::Force)?;
        }

        last = Some(far.clone());
        let mut ends = SegmentEnds {
            start: near,
            end: far,
        };
        if !keeps_start(bar) {
            std::mem::swap(&mut ends.start, &mut ends.end);
        }
        forces.push(ends);
    }

    if !keeps_start(bar) {
        forces.reverse();
    }
    Ok(forces)
}

/// The equilibrium of each boundary between segments, and of the end that has been reached.
pub fn verify_jumps(
    sheet: &mut Sheet,
    bar: &AxialBar,
    walls: &WallForces,
    forces: &[SegmentEnds],
) -> Outcome<()> {
    sheet.say("axial.check-jumps");
    let last = forces.len();
    let boundaries: Vec<usize> = if keeps_start(bar) {
        (1..=last).collect()
    } else {
        (0..last).rev().collect()
    };

    let greatest = forces.iter().map(|own| own.start.value().abs());
    let scale = greatest.fold(all_loads(bar).largest_term(), f64::max);
    for at in boundaries {
        let after = forces.get(at).map(|own| own.start.clone());
        let before = at.checked_sub(1).map(|earlier| forces[earlier].end.clone());
        let wall = match at {
            0 => walls.start.clone(),
            _ if at == last => walls.end.clone(),
            _ => None,
        };
        let applied = bar.force_at(bar.stations.0[at].z);
        let residue = sum(after) - sum(before) + applied + sum(wall);

        let section = Symbol::plain(&bar.letters[at]);
        let head = Math::row([section.into(), Math::Mark(':'), total("F", "z")]);
        sheet.verify_beside(head, &residue.positive_first(), scale, Measure::Force)?;
    }
    Ok(())
}

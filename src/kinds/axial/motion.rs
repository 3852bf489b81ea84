//! The elongation of each segment, and the displacements of the sections.

use super::bar::{AxialBar, AxialSegment, BarHold, SegmentEnds};
use super::reactions::GapState;
use crate::fault::Outcome;
use crate::mechanics::statics::greatest;
use crate::notation::{Math, Symbol, phrase, roman};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, smaller, sum};

/// A strain this small beside the other end's is zero.
const NOISE: f64 = 1e-9;

/// What the displacements are called, and what they measure.
#[derive(Clone, Copy)]
pub struct MotionNames {
    pub elongation: &'static str,
    pub displacement: &'static str,
    pub measure: Measure,
}

pub const DISPLACEMENTS: MotionNames = MotionNames {
    elongation: "Δl",
    displacement: "w",
    measure: Measure::Size,
};

pub struct BarMotion {
    pub elongations: Vec<Expr>,
    /// Of each station.
    pub displacements: Vec<Expr>,
    pub extremes: Vec<InnerExtreme>,
    /// |w|ₘₐₓ.
    pub greatest: Expr,
}

/// Where the strain changes its sign within a segment.
pub struct InnerExtreme {
    /// The segment's start.
    pub from: f64,
    pub distance: Expr,
    pub displacement: Expr,
}

/// The strain at a segment's two ends, in plain numbers.
pub fn strains(bar: &AxialBar, segment: &AxialSegment, force: &SegmentEnds) -> [f64; 2] {
    let step = bar.step_of(segment);
    let rigidity = step.rigidity().value();
    let thermal = step.thermal_strain().value();
    [&force.start, &force.end].map(|own| own.value() / rigidity + thermal)
}

/// Between two walls the far end's displacement is a check, which `verify_far_end` writes.
pub fn write(
    sheet: &mut Sheet,
    bar: &AxialBar,
    forces: &[SegmentEnds],
    names: MotionNames,
) -> Outcome<BarMotion> {
    let mut elongations = Vec::new();
    for (segment, force) in bar.segments.iter().zip(forces) {
        let step = bar.step_of(segment);
        let by_heating = step.thermal_strain() * segment.length();
        let formula = force.integral(segment, &step.rigidity()) + by_heating;
        let symbol = bar.on_segment(names.elongation, segment);
        elongations.push(sheet.define(symbol, formula, names.measure)?);
    }

    let displacements = from_wall(sheet, bar, &elongations, names)?;
    let mut extremes = Vec::new();
    for (at, segment) in bar.segments.iter().enumerate() {
        let start = &displacements[at];
        extremes.extend(inner_extreme(
            sheet,
            bar,
            segment,
            &forces[at],
            start,
            names,
        )?);
    }

    let inner = extremes.iter().map(|own| &own.displacement);
    let all: Vec<&Expr> = displacements.iter().chain(inner).collect();
    let greatest = all[greatest(all.iter().map(|own| own.value()))].abs();
    Ok(BarMotion {
        greatest: greatest
            .shown_in(sheet.units.of(names.measure))
            .named(sheet.own(bar.symbol(names.displacement)).largest()),
        elongations,
        displacements,
        extremes,
    })
}

fn from_wall(
    sheet: &mut Sheet,
    bar: &AxialBar,
    elongations: &[Expr],
    names: MotionNames,
) -> Outcome<Vec<Expr>> {
    let last = elongations.len();
    let symbol = |station: usize| bar.at_station(names.displacement, station);
    let (wall, reason) = match bar.hold {
        BarHold::End => (last, "axial.displacements-from-end"),
        BarHold::Start | BarHold::Both => (0, "axial.displacements-from-start"),
    };
    sheet.say(reason);
    sheet.show(Math::from(sheet.own(symbol(wall))).equals(Math::number(0.0)));

    let mut found = vec![Expr::stated(0.0, sheet.units.of(names.measure)); last + 1];
    if bar.hold == BarHold::End {
        for at in (0..last).rev() {
            let formula = &found[at + 1] - &elongations[at];
            found[at] = sheet.beside().define(symbol(at), formula, names.measure)?;
        }
    } else {
        let is_held = bar.hold == BarHold::Both && bar.gap.is_none();
        for at in 1..=last - usize::from(is_held) {
            let formula = &found[at - 1] + &elongations[at - 1];
            found[at] = sheet.beside().define(symbol(at), formula, names.measure)?;
        }
    }
    Ok(found)
}

fn inner_extreme(
    sheet: &mut Sheet,
    bar: &AxialBar,
    segment: &AxialSegment,
    force: &SegmentEnds,
    start: &Expr,
    names: MotionNames,
) -> Outcome<Option<InnerExtreme>> {
    let [first, second] = strains(bar, segment, force);
    if first * second >= -NOISE * (first * first + second * second) {
        return Ok(None);
    }

    let section = Symbol::plain(&bar.letters[segment.number - 1]);
    let finding = phrase("axial.inner-extreme").with("number", roman(segment.number));
    sheet.conclude(finding.with("section", section));

    // The force that would give the same strain with no heating.
    let step = bar.step_of(segment);
    let straining = &force.start + step.rigidity() * step.thermal_strain();
    let formula = &straining * segment.length() / (&force.start - &force.end);
    let distance = sheet.define(bar.on_segment("z_0", segment), formula, Measure::Length)?;
    let formula = start + straining * &distance / (2.0 * step.rigidity());
    let symbol = bar
        .symbol(names.displacement)
        .sub(0)
        .segment(segment.number);
    Ok(Some(InnerExtreme {
        from: segment.from.z,
        displacement: sheet.define(symbol, formula, names.measure)?,
        distance,
    }))
}

/// Writes the change of the whole bar's length.
pub fn whole_elongation(sheet: &mut Sheet, bar: &AxialBar, motion: &BarMotion) -> Outcome<Expr> {
    let end = |station: usize| {
        let symbol = sheet.own(bar.at_station("w", station));
        motion.displacements[station].named(symbol)
    };
    let formula = end(bar.segments.len()) - end(0);
    sheet.say("axial.whole-elongation");
    sheet.define("Δl", formula, Measure::Size)
}

/// The check that the held end stays, or that the end at a gap goes no further than its wall.
pub fn verify_held_end(
    sheet: &mut Sheet,
    bar: &AxialBar,
    motion: &BarMotion,
    stresses: &[SegmentEnds],
    gap: Option<&GapState>,
) -> Outcome<()> {
    let last = bar.segments.len();
    let by_stresses = elongation_by_stresses(bar, stresses);
    let scale = by_stresses.largest_term().max(motion.greatest.value());
    let at_end = &motion.displacements[last];

    let (station, residue) = match (bar.hold, bar.gap.as_ref().zip(gap)) {
        (BarHold::Both, Some((gap, state))) => {
            sheet.say("axial.check-gap");
            let residue = at_end - smaller(vec![state.free_elongation.clone(), gap.clone()]);
            return sheet.verify_beside(residue.letters(), &residue, scale, Measure::Size);
        }
        (BarHold::Both, None) => {
            sheet.say("axial.check-far-end");
            let before = &motion.displacements[last - 1];
            (last, before + &motion.elongations[last - 1])
        }
        (BarHold::Start, _) => {
            sheet.say("axial.check-held-end");
            (0, at_end + -by_stresses)
        }
        (BarHold::End, _) => {
            sheet.say("axial.check-held-end");
            (last, &motion.displacements[0] + by_stresses)
        }
    };
    let head = sheet.own(bar.at_station("w", station));
    sheet.verify_beside(head, &residue, scale, Measure::Size)
}

/// Σσ·l/E + Σα·Δt·l.
fn elongation_by_stresses(bar: &AxialBar, stresses: &[SegmentEnds]) -> Expr {
    let mut terms = Vec::new();
    for (segment, stress) in bar.segments.iter().zip(stresses) {
        let modulus = bar.step_of(segment).modulus.as_ref();
        terms.extend(modulus.map(|own| stress.integral(segment, own)));
    }
    terms.extend(
        bar.steps
            .iter()
            .map(|own| own.thermal_strain() * own.length()),
    );
    sum(terms)
}

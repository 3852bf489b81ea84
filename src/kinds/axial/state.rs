//! A bar's stresses, its limits, and its whole state in one go.

use super::bar::{AxialBar, BarHold, SegmentEnds};
use super::motion::{self, BarMotion, DISPLACEMENTS};
use super::{cuts, reactions};
use crate::fault::Outcome;
use crate::mechanics::allowable::{Allowable, StressSign};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet};

pub struct AxialLimits {
    pub stress: Option<Allowable>,
    pub displacement: Option<Expr>,
}

impl AxialLimits {
    /// Whether the normal forces can be found first, and the area from them by a formula.
    pub fn follow_forces(&self, bar: &AxialBar) -> bool {
        let mut designed = bar.steps.iter().filter(|step| step.ratio.is_some());
        let is_weightless = designed.all(|step| step.unit_weight.is_none());
        let scales_whole = bar.is_all_designed() && !bar.is_heated() && bar.gap.is_none();
        let needs_scaling = bar.hold == BarHold::Both || self.displacement.is_some();
        is_weightless && (scales_whole || !needs_scaling)
    }

    /// A bar with all its sizes and a limit gets the factor by which its loads may grow.
    pub fn ask_for_factor(&self, bar: &AxialBar) -> bool {
        let has_limit = self.stress.is_some() || self.displacement.is_some();
        has_limit && bar.has_loads() && !bar.is_design()
    }
}

pub struct BarState {
    pub stresses: Vec<SegmentEnds>,
    pub motion: Option<BarMotion>,
}

pub fn write_stresses(
    sheet: &mut Sheet,
    bar: &AxialBar,
    forces: &[SegmentEnds],
) -> Outcome<Vec<SegmentEnds>> {
    let mut stresses = Vec::new();
    for (segment, force) in bar.segments.iter().zip(forces) {
        let area = &bar.step_of(segment).area;
        let mut found = Vec::new();
        for (symbol, force) in bar.at_ends("σ", segment).into_iter().zip(force.on(segment)) {
            found.push(
                sheet
                    .beside()
                    .define(symbol, force / area, Measure::Stress)?,
            );
        }
        stresses.push(SegmentEnds::of(&found));
    }
    Ok(stresses)
}

/// The values at both ends of all segments.
pub fn all_ends(values: &[SegmentEnds]) -> impl Iterator<Item = &Expr> {
    values.iter().flat_map(|own| [&own.start, &own.end])
}

impl BarState {
    /// Writes what the limits bound, with no figure and no check. The areas have to be known.
    pub fn write(sheet: &mut Sheet, bar: &AxialBar, limits: &AxialLimits) -> Outcome<BarState> {
        let redundant = reactions::by_compatibility(sheet, bar)?.walls.end;
        sheet.say("axial.forces-again");
        let forces = cuts::write(sheet, bar, "N", redundant.as_ref())?;
        sheet.say("axial.stresses-again");
        let stresses = write_stresses(sheet, bar, &forces)?;

        let mut motion = None;
        if limits.displacement.is_some() {
            sheet.say("axial.elongations-again");
            motion = Some(motion::write(sheet, bar, &forces, DISPLACEMENTS)?);
        }
        Ok(BarState { stresses, motion })
    }

    /// The greatest share of its limit that any stress or displacement takes.
    pub fn utilisation(&self, limits: &AxialLimits) -> f64 {
        let mut greatest: f64 = 0.0;
        if let Some(allowable) = &limits.stress {
            for stress in all_ends(&self.stresses).map(Expr::value) {
                let bound = allowable.of(StressSign::of(stress));
                greatest = greatest.max(stress.abs() / bound.value());
            }
        }
        if let Some((motion, bound)) = self.motion.as_ref().zip(limits.displacement.as_ref()) {
            greatest = greatest.max(motion.greatest.value() / bound.value());
        }
        greatest
    }
}

/// What the bar's solution would come to, with nothing written.
pub fn utilisation_of(sheet: &Sheet, mut bar: AxialBar, limits: &AxialLimits) -> f64 {
    let state = sheet.aside(|scratch| {
        bar.work_out(scratch)?;
        BarState::write(scratch, &bar, limits)
    });
    state.map_or(f64::INFINITY, |own| own.utilisation(limits))
}

//! The least area A at which the bar meets its limits.

use std::ops::Range;

use super::bar::{AxialBar, AxialSegment, BarHold, SegmentEnds};
use super::cuts;
use super::motion::{self, MotionNames};
use super::state::{AxialLimits, utilisation_of};
use super::threshold::{Threshold, least_passing};
use crate::fault::{Outcome, fault};
use crate::mechanics::allowable::{Allowable, StressSign};
use crate::notation::{Symbol, phrase};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, larger};

/// In square metres.
const SEARCHED_AREAS: Range<f64> = 1e-12..1e4;
/// An area that was found for a limit meets it to this share.
const NOISE: f64 = 1e-9;

/// The displacements times the unknown area, which do not depend on it.
const TIMES_AREA: MotionNames = MotionNames {
    elongation: "Δv",
    displacement: "v",
    measure: Measure::SectionModulus,
};

/// The step of the design, where the forces are known.
pub fn from_forces(
    sheet: &mut Sheet,
    bar: &AxialBar,
    forces: &[SegmentEnds],
    limits: &AxialLimits,
) -> Outcome<Expr> {
    sheet.step("axial.step-design");
    let mut asked = Vec::new();
    if let Some(allowable) = &limits.stress {
        sheet.say(match allowable {
            Allowable::Alike(_) => "axial.area-by-strength",
            Allowable::BySign { .. } => "axial.area-by-signs",
        });
        if !bar.is_all_designed() {
            sheet.say("axial.mixed-why");
        }
        asked.extend(by_strength(sheet, bar, forces, None, allowable)?);
    }
    if let Some(bound) = &limits.displacement {
        asked.push(by_stiffness(sheet, bar, forces, bound)?);
    }
    largest(sheet, bar, asked)
}

/// The step of the design, where the forces depend on the area.
pub fn before_forces(sheet: &mut Sheet, bar: &AxialBar, limits: &AxialLimits) -> Outcome<Expr> {
    sheet.step("axial.step-design");
    let has_formula =
        bar.hold != BarHold::Both && bar.is_all_designed() && limits.displacement.is_none();
    match limits.stress.as_ref().filter(|_| has_formula) {
        Some(allowable) => with_own_weight(sheet, bar, allowable, limits),
        None => by_search(sheet, bar, limits),
    }
}

fn symbol(bar: &AxialBar) -> Symbol {
    bar.unknown.symbol().cloned().unwrap_or_default()
}

fn largest(sheet: &mut Sheet, bar: &AxialBar, asked: Vec<Expr>) -> Outcome<Expr> {
    if asked.iter().all(|own| own.value() == 0.0) {
        return Err(fault("error.nothing-to-design").at(bar.span));
    }
    sheet.say("axial.area-largest");
    sheet.define(symbol(bar), larger(asked), Measure::Area)
}

/// What each end of each designed segment asks for. `by_weight` are stresses that no area changes.
fn by_strength(
    sheet: &mut Sheet,
    bar: &AxialBar,
    forces: &[SegmentEnds],
    by_weight: Option<&[SegmentEnds]>,
    allowable: &Allowable,
) -> Outcome<Vec<Expr>> {
    let mut asked = Vec::new();
    for (at, segment) in bar.segments.iter().enumerate() {
        let Some(ratio) = &bar.step_of(segment).ratio else {
            continue;
        };
        for (end, symbol) in bar.at_ends("A_@required", segment).into_iter().enumerate() {
            let force = forces[at].on(segment)[end];
            let steady = by_weight.map_or(0.0.into(), |all| all[at].on(segment)[end].clone());
            let reserve = match StressSign::of(force.value()) {
                sign @ StressSign::Tension => allowable.of(sign) - steady,
                sign @ StressSign::Compression => allowable.of(sign) + steady,
            };
            if reserve.value() <= 0.0 {
                return Err(fault("error.axial-no-area").at(bar.span));
            }
            let formula = force.abs() / (ratio * reserve);
            asked.push(sheet.beside().require(symbol, formula, Measure::Area)?);
        }
    }
    Ok(asked)
}

/// The bar whose areas are its ratios.
fn per_area(bar: &AxialBar) -> AxialBar {
    bar.with_area(&1.0.into())
}

fn by_stiffness(
    sheet: &mut Sheet,
    bar: &AxialBar,
    forces: &[SegmentEnds],
    bound: &Expr,
) -> Outcome<Expr> {
    sheet.say(phrase("axial.area-by-stiffness").with("area", bar.unknown.letters()));
    let motion = motion::write(sheet, &per_area(bar), forces, TIMES_AREA)?;
    sheet.say("axial.area-from-displacement");
    sheet.require("A_@stiffness", motion.greatest / bound, Measure::Area)
}

/// The weight grows with the area, so its stress is the same for any.
fn with_own_weight(
    sheet: &mut Sheet,
    bar: &AxialBar,
    allowable: &Allowable,
    limits: &AxialLimits,
) -> Outcome<Expr> {
    sheet.say("axial.forces-without-weight");
    let forces = cuts::write(sheet, bar, "N_F", None)?;
    sheet.say("axial.stresses-by-weight");
    let by_weight = stresses_by_weight(sheet, bar)?;

    sheet.say("axial.area-with-weight");
    let asked = by_strength(sheet, bar, &forces, Some(&by_weight), allowable)?;
    let area = largest(sheet, bar, asked)?;
    if utilisation_of(sheet, bar.with_area(&area), limits) > 1.0 + NOISE {
        return Err(fault("error.axial-no-area").at(bar.span));
    }
    Ok(area)
}

fn stresses_by_weight(sheet: &mut Sheet, bar: &AxialBar) -> Outcome<Vec<SegmentEnds>> {
    let mut heavy = per_area(&bar.unloaded());
    for step in &mut heavy.steps {
        step.weight = step.unit_weight.as_ref().map(|own| &step.area * own);
    }

    let formulas = |segment: &AxialSegment| {
        let ratio = &heavy.step_of(segment).area;
        let near = cuts::at_near_end(&heavy, segment);
        let far = &near + cuts::gained_along(&heavy, segment);
        let mut ends = [near / ratio, far / ratio];
        if !cuts::keeps_start(bar) {
            ends.reverse();
        }
        ends
    };

    let mut stresses = Vec::new();
    for segment in &bar.segments {
        let mut found = Vec::new();
        for (symbol, formula) in bar
            .at_ends("σ_γ", segment)
            .into_iter()
            .zip(formulas(segment))
        {
            found.push(sheet.beside().define(symbol, formula, Measure::Stress)?);
        }
        stresses.push(SegmentEnds::of(&found));
    }
    Ok(stresses)
}

fn by_search(sheet: &mut Sheet, bar: &AxialBar, limits: &AxialLimits) -> Outcome<Expr> {
    let unit = sheet.units.of(Measure::Area);
    let trial = |area: f64| bar.with_area(&Expr::stated(area, unit));
    let found = least_passing(SEARCHED_AREAS, |area| {
        utilisation_of(sheet, trial(area), limits)
    });
    match found {
        Threshold::At(area) => {
            sheet.say("axial.area-by-search");
            sheet.found(symbol(bar), area, Measure::Area)
        }
        Threshold::Below => Err(fault("error.axial-any-area").at(bar.span)),
        Threshold::Never => Err(fault("error.axial-no-area").at(bar.span)),
    }
}

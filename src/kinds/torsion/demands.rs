//! What strength and stiffness bound: the greatest shear stress, and the greatest twist per length.

use super::bar::{BarSegment, SteppedBar};
use crate::fault::Outcome;
use crate::mechanics::condition::Limit;
use crate::mechanics::section::Property;
use crate::mechanics::statics::greatest;
use crate::notation::{Symbol, phrase, roman, sym};
use crate::quantity::{Measure, Unit, unit};
use crate::trace::{Expr, Sheet};

/// A segment with its torque.
#[derive(Clone, Copy)]
pub struct TwistedSegment<'a> {
    pub segment: BarSegment<'a>,
    pub torque: &'a Expr,
}

/// The greatest magnitude over some segments.
pub struct WorstSegment<'a> {
    pub segment: BarSegment<'a>,
    pub value: Expr,
}

pub fn twisted<'a>(bar: &'a SteppedBar, torques: &'a [Expr]) -> Vec<TwistedSegment<'a>> {
    let pairs = bar.segments().into_iter().zip(torques);
    pairs
        .map(|(segment, torque)| TwistedSegment { segment, torque })
        .collect()
}

pub fn greatest_stress_symbol() -> Symbol {
    sym("τ").largest()
}

pub fn twist_rate_unit(sheet: &Sheet) -> Unit {
    unit::RAD / sheet.units.length
}

/// Writes the property of each step that has some of these segments, and returns it for each of
/// the segments.
fn properties(
    sheet: &mut Sheet,
    bar: &SteppedBar,
    segments: &[TwistedSegment],
    property: Property,
) -> Outcome<Vec<Expr>> {
    let mut values = Vec::new();
    for of_step in segments.chunk_by(|one, next| one.segment.step == next.segment.step) {
        let value = bar.steps[of_step[0].segment.step].property(sheet, property)?;
        values.extend(std::iter::repeat_n(value, of_step.len()));
    }
    Ok(values)
}

/// Writes the polar moduli and each segment's stress.
pub fn stresses(
    sheet: &mut Sheet,
    bar: &SteppedBar,
    segments: &[TwistedSegment],
) -> Outcome<Vec<Expr>> {
    let moduli = properties(sheet, bar, segments, Property::PolarModulus)?;
    let mut stresses = Vec::new();
    for (own, modulus) in segments.iter().zip(moduli) {
        let formula = (own.torque / modulus).without_zeros();
        stresses.push(sheet.define(own.segment.symbol("τ"), formula, Measure::Stress)?);
    }
    Ok(stresses)
}

pub fn greatest_stress<'a>(segments: &[TwistedSegment<'a>], stresses: &[Expr]) -> WorstSegment<'a> {
    let worst = greatest(stresses.iter().map(Expr::value));
    WorstSegment {
        segment: segments[worst].segment,
        value: stresses[worst].abs().named(greatest_stress_symbol()),
    }
}

/// Writes the polar moments, and returns each segment's G·Jp.
pub fn rigidities(
    sheet: &mut Sheet,
    bar: &SteppedBar,
    segments: &[TwistedSegment],
) -> Outcome<Vec<Expr>> {
    let inertias = properties(sheet, bar, segments, Property::PolarInertia)?;
    let pairs = segments.iter().zip(&inertias);
    Ok(pairs
        .map(|(own, inertia)| bar.steps[own.segment.step].rigidity(inertia))
        .collect())
}

/// Writes the greatest twist per length.
pub fn greatest_twist_rate<'a>(
    sheet: &mut Sheet,
    segments: &[TwistedSegment<'a>],
    rigidities: &[Expr],
) -> Outcome<WorstSegment<'a>> {
    let rate = |at: usize| segments[at].torque.abs() / &rigidities[at];
    let worst = greatest((0..segments.len()).map(|at| rate(at).value()));
    Ok(WorstSegment {
        segment: segments[worst].segment,
        value: sheet.define("θ_max", rate(worst), twist_rate_unit(sheet))?,
    })
}

impl WorstSegment<'_> {
    /// Holds the value to its limit, and says so where a design could not have mended it.
    pub fn check(&self, sheet: &mut Sheet, bar: &SteppedBar, limit: &Limit) -> Outcome<()> {
        let passes = limit.check(sheet, &self.value)?;
        if !passes && bar.is_mixed() {
            let finding = phrase("torsion.given-step-fails");
            sheet.conclude(finding.with("number", roman(self.segment.number)));
        }
        Ok(())
    }
}

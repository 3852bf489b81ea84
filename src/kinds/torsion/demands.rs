//! What strength and stiffness bound: the greatest shear stress, and the greatest twist per length.

use super::bar::{BarSegment, SteppedBar};
use crate::fault::Outcome;
use crate::mechanics::condition::Limit;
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

/// Writes each segment's stress, given its polar modulus.
pub fn stresses(
    sheet: &mut Sheet,
    segments: &[TwistedSegment],
    moduli: &[Expr],
) -> Outcome<Vec<Expr>> {
    let mut stresses = Vec::new();
    for (own, modulus) in segments.iter().zip(moduli) {
        let symbol = own.segment.symbol("τ");
        stresses.push(sheet.define(symbol, own.torque / modulus, Measure::Stress)?);
    }
    Ok(stresses)
}

pub fn greatest_stress<'a>(segments: &[TwistedSegment<'a>], stresses: &[Expr]) -> WorstSegment<'a> {
    WorstSegment::among(segments, stresses, greatest_stress_symbol())
}

/// Each segment's G·Jp, given its Jp.
pub fn rigidities(bar: &SteppedBar, segments: &[TwistedSegment], inertias: &[Expr]) -> Vec<Expr> {
    let pairs = segments.iter().zip(inertias);
    pairs
        .map(|(own, inertia)| bar.steps[own.segment.step].rigidity(inertia))
        .collect()
}

/// Writes each segment's twist per length.
pub fn greatest_twist_rate<'a>(
    sheet: &mut Sheet,
    segments: &[TwistedSegment<'a>],
    rigidities: &[Expr],
) -> Outcome<WorstSegment<'a>> {
    let unit = twist_rate_unit(sheet);
    let mut rates = Vec::new();
    for (own, rigidity) in segments.iter().zip(rigidities) {
        rates.push(sheet.define(own.segment.symbol("θ"), own.torque / rigidity, unit)?);
    }
    Ok(WorstSegment::among(segments, &rates, sheet.own("θ_max")))
}

impl<'a> WorstSegment<'a> {
    fn among(segments: &[TwistedSegment<'a>], values: &[Expr], name: Symbol) -> WorstSegment<'a> {
        let worst = greatest(values.iter().map(Expr::value));
        let value = &values[worst];
        WorstSegment {
            segment: segments[worst].segment,
            value: value.abs().shown_in(value.unit()).named(name),
        }
    }

    pub fn numeral(&self) -> String {
        roman(self.segment.number)
    }

    /// Holds the value to its limit, and says so where a design could not have mended it.
    pub fn check(&self, sheet: &mut Sheet, bar: &SteppedBar, limit: &Limit) -> Outcome<()> {
        let passes = limit.check(sheet, &self.value)?;
        if !passes && bar.is_mixed() {
            sheet.conclude(phrase("torsion.given-step-fails").with("number", self.numeral()));
        }
        Ok(())
    }
}

//! What strength and stiffness bound: the greatest shear stress, and the greatest twist per length.

use super::bar::{BarSegment, SteppedBar};
use crate::fault::Outcome;
use crate::mechanics::condition::Limit;
use crate::mechanics::statics::greatest;
use crate::notation::{Phrase, Symbol, phrase, roman, sym};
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
    /// The numerals of all the segments that have this magnitude.
    numerals: Vec<String>,
}

impl TwistedSegment<'_> {
    /// Its torque as a factor: an unloaded segment leaves no product with zero.
    pub fn acting(&self) -> Expr {
        self.torque.without_zeros()
    }
}

/// A finding about one segment, and the same about several.
#[derive(Clone, Copy)]
pub struct SegmentWording {
    pub one: &'static str,
    pub several: &'static str,
}

impl SegmentWording {
    pub fn of(self, numerals: &[String]) -> Phrase {
        match numerals {
            [only] => phrase(self.one).with("number", only.clone()),
            _ => phrase(self.several).with("numbers", numerals.join(", ")),
        }
    }
}

/// Of the segments whose value has the greatest magnitude.
pub fn tied_numerals(
    segments: &[TwistedSegment],
    values: impl IntoIterator<Item = f64>,
) -> Vec<String> {
    let values: Vec<f64> = values.into_iter().collect();
    let worst = values[greatest(values.iter().copied())];
    let pairs = segments.iter().zip(values);
    let tied = pairs.filter(|(_, value)| greatest([*value, worst]) == 0);
    tied.map(|(own, _)| roman(own.segment.number)).collect()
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
        stresses.push(sheet.define(symbol, own.acting() / modulus, Measure::Stress)?);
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
        rates.push(sheet.define(own.segment.symbol("θ"), own.acting() / rigidity, unit)?);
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
            numerals: tied_numerals(segments, values.iter().map(Expr::value)),
        }
    }

    pub fn finding(&self, wording: SegmentWording) -> Phrase {
        wording.of(&self.numerals)
    }

    fn numeral(&self) -> String {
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

//! The diameter at which one end turns against the other by no more than is allowed.

use super::bar::{BarSegment, SteppedBar};
use super::demands::{self, TwistedSegment};
use super::limits::whole_rotation_symbol;
use super::polar::PolarProperty;
use crate::fault::{Outcome, fault};
use crate::mechanics::condition::{Condition, Limit};
use crate::mechanics::section::Section;
use crate::notation::{Function, phrase};
use crate::quantity::{Measure, unit};
use crate::trace::{Expr, Sheet, sum};

pub struct EndRotation<'a> {
    pub bar: &'a SteppedBar,
    pub unknown: &'a Expr,
    pub torques: &'a [Expr],
    /// Written through the unknown d already.
    pub inertia: &'a PolarProperty,
}

/// Δφ = Δφ₀ + c/d⁴.
struct RotationLaw {
    /// Δφ₀, the twist of the steps whose diameters are given. It vanishes if there are none.
    of_given: Expr,
    /// c.
    coefficient: Expr,
}

impl RotationLaw {
    fn at(&self, diameter: &Expr) -> Expr {
        &self.of_given + &self.coefficient / diameter.pow(4)
    }
}

impl EndRotation<'_> {
    pub fn condition<'a>(&'a self, limit: &'a Limit) -> Condition<'a> {
        let condition = limit.on(|sheet, circle| {
            let law = sheet.aside(|scratch| self.write_law(scratch))?;
            let rotation = law.at(circle.known_size()?).call(Function::Abs);
            sheet.define(whole_rotation_symbol(), rotation, Measure::Radians)
        });
        condition.sized_by(|sheet, circle, _| self.size(sheet, circle, limit).map(Some))
    }

    fn write_law(&self, sheet: &mut Sheet) -> Outcome<RotationLaw> {
        let (designed, given): (Vec<_>, Vec<_>) = demands::twisted(self.bar, self.torques)
            .into_iter()
            .partition(|own| self.bar.steps[own.segment.step].is_designed());

        let mut of_given = Expr::from(0.0);
        if !given.is_empty() {
            sheet.say("torsion.rotation-of-given");
            let segments: Vec<BarSegment> = given.iter().map(|own| own.segment).collect();
            let inertias = self.inertia.evaluate(sheet, self.bar, &segments)?;
            of_given = sheet.define("Δφ_0", self.twist(&given, &inertias), Measure::Radians)?;
        }

        let letter = sheet.unknown("c_φ", Measure::SecondMoment);
        let in_letters = &of_given + letter / self.unknown.pow(4);
        let form = sheet
            .unknown("Δφ", unit::RAD)
            .letters()
            .equals(in_letters.letters());
        sheet.say(phrase("torsion.rotation-through-d").with("form", form));

        let coefficients = designed
            .iter()
            .filter_map(|own| self.inertia.coefficient(&own.segment));
        let coefficients: Vec<Expr> = coefficients.cloned().collect();
        let formula = self.twist(&designed, &coefficients);
        Ok(RotationLaw {
            of_given,
            coefficient: sheet.define("c_φ", formula, Measure::SecondMoment)?,
        })
    }

    /// ΣM·l/(G·Jp), with whatever stands for each Jp.
    fn twist(&self, segments: &[TwistedSegment], inertias: &[Expr]) -> Expr {
        let rigidities = demands::rigidities(self.bar, segments, inertias);
        let twist = |(own, rigidity): (&TwistedSegment, Expr)| {
            own.acting() * own.segment.from.short_to(own.segment.to) / rigidity
        };
        sum(segments.iter().zip(rigidities).map(twist))
    }

    fn size(&self, sheet: &mut Sheet, circle: &Section, limit: &Limit) -> Outcome<Expr> {
        let law = self.write_law(sheet)?;
        if law.of_given.value().abs() >= limit.bound.value() {
            let rotation = law.of_given.abs().shown_in(unit::DEG);
            let found = fault("error.given-steps-turn").with("rotation", rotation.quantity());
            return Err(found.at(self.bar.span));
        }

        // The rotation reaches its limit on the side to which the designed steps turn.
        let left_over = if law.coefficient.value() < 0.0 {
            &limit.bound + &law.of_given
        } else {
            &limit.bound - &law.of_given
        };
        sheet.say(phrase("torsion.rotation-bounded").with("limit", limit.bound.letters()));
        let symbol = circle.size_symbol.clone().word(limit.criterion.index);
        let power = law.coefficient.call(Function::Abs) / left_over;
        sheet.require(symbol, power.root(4), Measure::Size)
    }
}

//! A diameter for each step, from the greatest torque on that step alone.

use super::bar::{BarStep, SteppedBar};
use super::demands::{self, SegmentWording, TwistedSegment};
use super::limits::TorsionLimits;
use crate::fault::{Outcome, fault};
use crate::mechanics::condition::{Condition, Limit};
use crate::mechanics::design::design;
use crate::mechanics::section::Property;
use crate::notation::{Function, Symbol, phrase, roman, sym};
use crate::quantity::{Measure, Unit};
use crate::task::Conventions;
use crate::trace::{Expr, Sheet, larger};

/// A stress or a twist: the torque over a property of the section, and perhaps over G.
struct StepDemand {
    symbol: Symbol,
    unit: Unit,
    torque: Expr,
    /// G, or one.
    modulus: Expr,
    property: Property,
}

impl StepDemand {
    fn condition<'a>(&'a self, limit: &'a Limit) -> Condition<'a> {
        let condition = limit.on(|sheet, section| {
            let resistance = &self.modulus * section.property(sheet, self.property)?;
            sheet.define(self.symbol.clone(), &self.torque / resistance, self.unit)
        });
        condition.sized_by(|sheet, section, symbol| {
            let reason =
                phrase("torsion.step-needs").with("condition", phrase(limit.criterion.name));
            sheet.say(reason);
            let needed = &self.torque / (&self.modulus * &limit.bound);
            let needed = sheet.require(self.property.spec(), needed, self.property.measure())?;
            section.size_for(sheet, symbol, self.property, &needed)
        })
    }
}

/// The step of the design. Gives each step of `bar` its diameter, and returns those that were found.
pub fn choose(
    sheet: &mut Sheet,
    bar: &mut SteppedBar,
    torques: &[Expr],
    limits: &TorsionLimits,
    conventions: &Conventions,
) -> Outcome<Vec<Expr>> {
    sheet.step("torsion.step-sizes");
    sheet.say("torsion.each-why");

    let unsized_bar = bar.clone();
    let mut found = Vec::new();
    for (index, step) in bar.steps.iter_mut().enumerate() {
        let mut segments = demands::twisted(&unsized_bar, torques);
        segments.retain(|own| own.segment.step == index);

        if step.is_sized_alone {
            let size = size_step(sheet, step, &segments, limits, conventions)?;
            sheet.answer_size(&segments[0].segment.result_key("size"), &size);
            sheet.name_as_accepted();
            step.section.size = Some(size.clone());
            found.push(size);
        }
        for own in &segments[usize::from(step.is_sized_alone)..] {
            sheet.result(own.segment.result_key("size"), step.section.known_size()?);
        }
    }
    Ok(found)
}

/// Returns the accepted diameter of a step that has these segments.
fn size_step(
    sheet: &mut Sheet,
    step: &BarStep,
    segments: &[TwistedSegment],
    limits: &TorsionLimits,
    conventions: &Conventions,
) -> Outcome<Expr> {
    let numerals: Vec<String> = segments
        .iter()
        .map(|own| roman(own.segment.number))
        .collect();
    let wording = SegmentWording {
        one: "torsion.step-of-segment",
        several: "torsion.step-of-segments",
    };
    sheet.subheading(wording.of(&numerals));

    let magnitudes = segments.iter().map(|own| own.torque.call(Function::Abs));
    let greatest = larger(magnitudes.collect());
    let torque = sheet.define(sym("M_@torque").largest(), greatest, Measure::Moment)?;
    if torque.value() == 0.0 {
        return Err(fault("error.idle-step").at(step.section.span));
    }

    let stress = StepDemand {
        symbol: demands::greatest_stress_symbol(),
        unit: sheet.units.of(Measure::Stress),
        torque: torque.clone(),
        modulus: 1.0.into(),
        property: Property::PolarModulus,
    };
    let twist = StepDemand {
        symbol: sym("θ_max"),
        unit: demands::twist_rate_unit(sheet),
        torque,
        modulus: step.rigidity(&1.0.into()),
        property: Property::PolarInertia,
    };
    let mut conditions = Vec::from_iter(limits.strength.as_ref().map(|own| stress.condition(own)));
    conditions.extend(limits.stiffness.as_ref().map(|own| twist.condition(own)));

    let mut section = step.section.clone();
    section.size = None;
    let design = design(sheet, &section, &conditions, conventions)?;
    design.section.known_size().cloned()
}

//! The unknown diameter of a bar, from strength and from stiffness.

use super::bar::{BarStep, SteppedBar};
use super::demands::{self, TwistedSegment};
use crate::fault::{Outcome, fault};
use crate::mechanics::condition::{Condition, Limit};
use crate::mechanics::design::design;
use crate::mechanics::section::{Property, Section};
use crate::mechanics::statics::greatest;
use crate::notation::{phrase, roman};
use crate::quantity::{Measure, Unit};
use crate::task::Conventions;
use crate::trace::{Expr, Sheet};

pub struct TorsionLimits {
    pub strength: Option<Limit>,
    pub stiffness: Option<Limit>,
}

/// The part of a bar that the unknown d decides.
struct DesignedPart<'a> {
    bar: &'a SteppedBar,
    unknown: &'a Expr,
    /// Those that carry a torque.
    segments: Vec<TwistedSegment<'a>>,
}

/// How one of the two conditions is written through d.
struct Inversion {
    property: Property,
    /// What the torque is divided by, given the step's property.
    resistance: fn(&BarStep, &Expr) -> Expr,
    /// The power of d in the property.
    degree: u8,
    letter: &'static str,
    unit: Unit,
    reason: &'static str,
    finding: &'static str,
}

/// The step of the design. Returns the accepted value of the `unknown` d.
pub fn choose(
    sheet: &mut Sheet,
    bar: &SteppedBar,
    unknown: &Expr,
    torques: &[Expr],
    limits: &TorsionLimits,
    conventions: &Conventions,
) -> Outcome<Expr> {
    let mut segments = demands::twisted(bar, torques);
    segments.retain(|own| bar.steps[own.segment.step].is_designed() && own.torque.value() != 0.0);
    if segments.is_empty() {
        return Err(fault("error.nothing-to-design").at(bar.span));
    }
    let part = DesignedPart {
        bar,
        unknown,
        segments,
    };

    sheet.step("torsion.step-design");
    if bar.is_mixed() {
        sheet.say(phrase("torsion.mixed-why").with("size", unknown.letters()));
    }
    let mut conditions = Vec::from_iter(limits.strength.as_ref().map(|own| part.strength(own)));
    conditions.extend(limits.stiffness.as_ref().map(|own| part.stiffness(own)));
    let symbol = unknown.symbol().cloned().unwrap_or_default();
    let circle = Section::round(None, symbol, conventions, bar.span);
    let design = design(sheet, &circle, &conditions, conventions)?;

    for (condition, size) in conditions.iter().zip(&design.sizes) {
        let criterion = condition.limit.criterion;
        sheet.answer(format!("diameter.{}", criterion.index), size);
        sheet.name_as_required();
    }
    let accepted = design.section.known_size()?;
    sheet.answer_size("diameter.size", accepted);
    sheet.name_as_accepted();
    Ok(accepted.clone())
}

impl DesignedPart<'_> {
    fn strength<'a>(&'a self, limit: &'a Limit) -> Condition<'a> {
        let condition = limit.on(|sheet, circle| {
            let bar = self.bar.with_diameter(circle.known_size()?);
            let stresses = demands::stresses(sheet, &bar, &self.segments)?;
            Ok(demands::greatest_stress(&self.segments, &stresses).value)
        });
        condition.sized_by(|sheet, circle, _| {
            let inversion = Inversion {
                property: Property::PolarModulus,
                resistance: |_, modulus| modulus.clone(),
                degree: 3,
                letter: "τ",
                unit: sheet.units.of(Measure::Stress),
                reason: "torsion.through-d-strength",
                finding: "torsion.dangerous",
            };
            self.size(sheet, circle, limit, &inversion).map(Some)
        })
    }

    fn stiffness<'a>(&'a self, limit: &'a Limit) -> Condition<'a> {
        let condition = limit.on(|sheet, circle| {
            let bar = self.bar.with_diameter(circle.known_size()?);
            let rigidities = demands::rigidities(sheet, &bar, &self.segments)?;
            Ok(demands::greatest_twist_rate(sheet, &self.segments, &rigidities)?.value)
        });
        condition.sized_by(|sheet, circle, _| {
            let inversion = Inversion {
                property: Property::PolarInertia,
                resistance: BarStep::rigidity,
                degree: 4,
                letter: "θ",
                unit: demands::twist_rate_unit(sheet),
                reason: "torsion.through-d-stiffness",
                finding: "torsion.most-twisted",
            };
            self.size(sheet, circle, limit, &inversion).map(Some)
        })
    }

    /// Writes each segment's stress or twist through d, and the d at which the worst of them
    /// reaches the limit.
    fn size(
        &self,
        sheet: &mut Sheet,
        circle: &Section,
        limit: &Limit,
        inversion: &Inversion,
    ) -> Outcome<Expr> {
        sheet.say(inversion.reason);
        let resistances = self.resistances(sheet, inversion)?;

        let mut powers = Vec::new();
        for TwistedSegment { segment, torque } in &self.segments {
            let resistance = &resistances[segment.step];
            let symbol = segment.symbol(inversion.letter);
            let demand = *torque / resistance;
            sheet.function(symbol, &demand, inversion.unit, Some(self.unknown));
            let coefficient = resistance.with(self.unknown, &1.0.into());
            powers.push(torque.abs() / (coefficient * &limit.bound));
        }

        let worst = greatest(powers.iter().map(Expr::value));
        sheet.conclude(
            phrase(inversion.finding)
                .with("number", roman(self.segments[worst].segment.number))
                .with("limit", limit.bound.letters()),
        );
        // The size is an answer, so it is named after its condition even when there is only one.
        let symbol = circle.size_symbol.clone().word(limit.criterion.index);
        sheet.require(symbol, powers[worst].root(inversion.degree), Measure::Size)
    }

    /// Each step's resistance. The properties of the designed steps are written through d.
    fn resistances(&self, sheet: &mut Sheet, inversion: &Inversion) -> Outcome<Vec<Expr>> {
        let property = inversion.property;
        let mut resistances = Vec::new();
        for step in &self.bar.steps {
            let mut formula = step.section.formula(property)?;
            if step.is_designed() {
                let symbol = step.symbol(property);
                let letter = Some(self.unknown);
                formula = sheet
                    .beside()
                    .function(symbol, &formula, property.measure(), letter);
            }
            resistances.push((inversion.resistance)(step, &formula));
        }
        Ok(resistances)
    }
}

//! The unknown diameter of a bar, from strength and from stiffness.

use super::bar::{BarSegment, SteppedBar};
use super::demands::{self, SegmentWording, TwistedSegment};
use super::end_rotation::EndRotation;
use super::limits::TorsionLimits;
use super::polar::{PolarProperties, PolarProperty};
use crate::fault::{Outcome, fault};
use crate::mechanics::condition::{Condition, Limit};
use crate::mechanics::design::design;
use crate::mechanics::section::Section;
use crate::mechanics::statics::greatest;
use crate::notation::{Function, phrase};
use crate::quantity::{Measure, Unit};
use crate::task::Conventions;
use crate::trace::{Expr, Sheet};

/// The part of a bar that the unknown d decides.
struct DesignedPart<'a> {
    bar: &'a SteppedBar,
    unknown: &'a Expr,
    segments: Vec<TwistedSegment<'a>>,
    polar: &'a PolarProperties,
}

/// How one of the two conditions is written through d.
struct Inversion<'a> {
    property: &'a PolarProperty,
    /// Whether the torque is divided by G as well as by the property.
    takes_modulus: bool,
    letter: &'static str,
    unit: Unit,
    reason: &'static str,
    finding: SegmentWording,
}

/// The step of the design. Returns the accepted value of the `unknown` d.
pub fn choose(
    sheet: &mut Sheet,
    bar: &SteppedBar,
    unknown: &Expr,
    torques: &[Expr],
    limits: &TorsionLimits,
    polar: &mut PolarProperties,
    conventions: &Conventions,
) -> Outcome<Expr> {
    let mut segments = demands::twisted(bar, torques);
    segments.retain(|own| bar.steps[own.segment.step].is_designed());
    if segments.iter().all(|own| own.torque.value() == 0.0) {
        return Err(fault("error.nothing-to-design").at(bar.span));
    }

    sheet.step("torsion.step-design");
    if bar.is_mixed() {
        sheet.say(phrase("torsion.mixed-why").with("size", unknown.letters()));
    }
    if limits.strength.is_some() {
        let form = polar.modulus.form(sheet, unknown);
        sheet.say(phrase("torsion.moduli-through-d").with("form", form));
        polar.modulus.express(sheet, bar, unknown)?;
    }
    if limits.has_stiffness() && !polar.inertia.is_expressed() {
        polar.express_inertias(sheet, bar, unknown)?;
    }

    let part = DesignedPart {
        bar,
        unknown,
        segments,
        polar,
    };
    let rotation = EndRotation {
        bar,
        unknown,
        torques,
        inertia: &part.polar.inertia,
    };
    let mut conditions = Vec::from_iter(limits.strength.as_ref().map(|own| part.strength(own)));
    conditions.extend(limits.stiffness.as_ref().map(|own| part.stiffness(own)));
    conditions.extend(limits.rotation.as_ref().map(|own| rotation.condition(own)));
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
    /// Writes a property of its segments, with the circle's diameter for d.
    fn evaluate(
        &self,
        sheet: &mut Sheet,
        property: &PolarProperty,
        circle: &Section,
    ) -> Outcome<Vec<Expr>> {
        let bar = self.bar.with_diameter(circle.known_size()?);
        let segments: Vec<BarSegment> = self.segments.iter().map(|own| own.segment).collect();
        property.evaluate(sheet, &bar, &segments)
    }

    fn strength<'a>(&'a self, limit: &'a Limit) -> Condition<'a> {
        let condition = limit.on(|sheet, circle| {
            let moduli = self.evaluate(sheet, &self.polar.modulus, circle)?;
            let stresses = demands::stresses(sheet, &self.segments, &moduli)?;
            Ok(demands::greatest_stress(&self.segments, &stresses).value)
        });
        condition.sized_by(|sheet, circle, _| {
            let inversion = Inversion {
                property: &self.polar.modulus,
                takes_modulus: false,
                letter: "τ",
                unit: sheet.units.of(Measure::Stress),
                reason: "torsion.stresses-through-d",
                finding: SegmentWording {
                    one: "torsion.dangerous",
                    several: "torsion.equally-dangerous",
                },
            };
            self.size(sheet, circle, limit, &inversion).map(Some)
        })
    }

    fn stiffness<'a>(&'a self, limit: &'a Limit) -> Condition<'a> {
        let condition = limit.on(|sheet, circle| {
            let inertias = self.evaluate(sheet, &self.polar.inertia, circle)?;
            let rigidities = demands::rigidities(self.bar, &self.segments, &inertias);
            Ok(demands::greatest_twist_rate(sheet, &self.segments, &rigidities)?.value)
        });
        condition.sized_by(|sheet, circle, _| {
            let inversion = Inversion {
                property: &self.polar.inertia,
                takes_modulus: true,
                letter: "θ",
                unit: demands::twist_rate_unit(sheet),
                reason: "torsion.rates-through-d",
                finding: SegmentWording {
                    one: "torsion.most-twisted",
                    several: "torsion.equally-twisted",
                },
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
        let degree = inversion.property.degree;
        let mut at_unit_size = Vec::new();
        for own in &self.segments {
            let segment = &own.segment;
            let modulus = self.modulus(segment, inversion).cloned();
            let resistance = modulus.unwrap_or(1.0.into()) * inversion.coefficient(segment);
            let demand = own.acting() / (resistance * self.unknown.pow(degree));
            let symbol = segment.symbol(inversion.letter);
            sheet.function(symbol, &demand, inversion.unit, Some(self.unknown));
            at_unit_size.push(demand.at(1.0));
        }

        let numerals = demands::tied_numerals(&self.segments, at_unit_size.clone());
        let finding = inversion.finding.of(&numerals);
        sheet.conclude(finding.with("limit", limit.bound.letters()));
        let TwistedSegment { segment, torque } = self.segments[greatest(at_unit_size)];

        // No symbol has the segment's number or the torque's sign, which a worksheet would print.
        let torque = torque.named(sheet.own("M_@torque")).call(Function::Abs);
        let mut resistance = Expr::from(1.0);
        if let Some(modulus) = self.modulus(&segment, inversion) {
            resistance = if self.bar.is_of_one_material() {
                modulus.clone()
            } else {
                modulus.named("G")
            };
        }
        let coefficient = inversion.coefficient(&segment);
        resistance = resistance * coefficient.named(inversion.property.letter(sheet));

        // The size is an answer, so it is named after its condition even when there is only one.
        let symbol = circle.size_symbol.clone().word(limit.criterion.index);
        let power = torque / (resistance * &limit.bound);
        sheet.require(symbol, power.root(degree.unsigned_abs()), Measure::Size)
    }

    fn modulus(&self, segment: &BarSegment, inversion: &Inversion) -> Option<&Expr> {
        let modulus = self.bar.steps[segment.step].modulus.as_ref();
        modulus.filter(|_| inversion.takes_modulus)
    }
}

impl Inversion<'_> {
    fn coefficient(&self, segment: &BarSegment) -> &Expr {
        let coefficient = self.property.coefficient(segment);
        coefficient.expect("the design begins by writing the property through d")
    }
}

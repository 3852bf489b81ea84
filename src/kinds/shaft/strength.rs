//! The static strength of the output end and of the dangerous section.

use super::moments::ShaftSection;
use super::problem::ShaftProblem;
use crate::fault::Outcome;
use crate::mechanics::condition::{Condition, Criterion, Limit, STRENGTH};
use crate::mechanics::design::{Design, design};
use crate::mechanics::section::{About, Property, Section};
use crate::notation::{Phrase, phrase, sym};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::trace::{Expr, Sheet, sqrt};

const END_STRENGTH: Criterion = Criterion {
    name: "shaft.end-strength",
    met: "shaft.end-strong",
    not_met: "shaft.end-not-strong",
    ..STRENGTH
};

const STATIC_STRENGTH: Criterion = Criterion {
    name: "shaft.static-strength",
    met: "shaft.strong",
    not_met: "shaft.not-strong",
    ..STRENGTH
};

/// The stress that one moment causes in a round section: the moment over a modulus.
struct MomentStress<'a> {
    symbol: &'static str,
    moment: &'a Expr,
    modulus: Property,
}

impl MomentStress<'_> {
    fn write(&self, sheet: &mut Sheet, section: &Section) -> Outcome<Expr> {
        let modulus = section.property(sheet, self.modulus)?;
        self.over(sheet, &modulus)
    }

    fn over(&self, sheet: &mut Sheet, modulus: &Expr) -> Outcome<Expr> {
        sheet.define(self.symbol, self.moment / modulus, Measure::Stress)
    }

    fn limit(
        &self,
        sheet: &Sheet,
        criterion: Criterion,
        allowable: &Expr,
        conventions: &Conventions,
    ) -> Limit {
        let overstress = conventions.overstress.get();
        Limit::stress(criterion, sheet.own(self.symbol), allowable, overstress)
    }

    /// `reason` is the phrase that opens the design, with the modulus' formula as `{law}`.
    fn condition<'a>(&'a self, limit: &'a Limit, reason: &'static str) -> Condition<'a> {
        let condition = limit.on(|sheet, section| self.write(sheet, section));
        condition.sized_by(move |sheet, section, symbol| {
            sheet.say(phrase(reason).with("law", section.law_in_letters(sheet, self.modulus)));
            let needed = self.moment / &limit.bound;
            let needed = sheet.require(self.modulus.spec(), needed, Measure::SectionModulus)?;
            section.size_for(sheet, symbol, self.modulus, &needed)
        })
    }
}

/// Designs the output end for torsion alone and checks it, if the task gives its allowable stress.
/// Returns what the conclusion says of it.
pub fn output_end(
    sheet: &mut Sheet,
    problem: &ShaftProblem,
    torque: &Expr,
    conventions: &Conventions,
) -> Outcome<Option<Phrase>> {
    let Some(allowable) = &problem.allowable_shear else {
        return Ok(None);
    };
    let torsion = MomentStress {
        symbol: "τ_max",
        moment: torque,
        modulus: Property::PolarModulus,
    };
    let limit = torsion.limit(sheet, END_STRENGTH, allowable, conventions);

    sheet.step("shaft.step-end");
    let end = Section::round(None, sym("d_@end"), conventions, problem.section.span);
    let condition = torsion.condition(&limit, "shaft.end-why");
    let Design {
        section, required, ..
    } = design(sheet, &end, &[condition], conventions)?;
    let size = section.known_size()?;
    if let Some(required) = &required {
        sheet.result("end.required_size", required);
    }
    sheet.answer_size("end.size", size);
    sheet.name_as_accepted();

    sheet.say("shaft.end-stress-why");
    let stress = torsion.write(sheet, &section)?;
    sheet.result("end.stress", &stress);
    // The end alone must not earn a verdict for a shaft that is held to nothing.
    if problem.has_limit() {
        limit.check(sheet, stress)?;
    } else {
        limit.compare(sheet, stress)?;
    }
    Ok(Some(
        phrase("shaft.end-conclusion").with("size", size.statement()),
    ))
}

/// The dangerous section under its steady moments.
pub struct StaticStrength {
    /// With the diameter that is given, or that this strength asks for.
    pub section: Section,
    pub stress: Expr,
    pub limit: Option<Limit>,
}

impl StaticStrength {
    /// Designs the section unless its diameter is given, and checks it if there is a limit.
    pub fn find(
        sheet: &mut Sheet,
        problem: &ShaftProblem,
        danger: &ShaftSection,
        conventions: &Conventions,
    ) -> Outcome<StaticStrength> {
        let bending = MomentStress {
            symbol: "σ_@equivalent",
            moment: &danger.equivalent,
            modulus: Property::Modulus(About::X),
        };
        sheet.step(heading(problem));
        let allowable = problem.allowable.as_ref().map(|own| own.value(sheet));
        let limit = allowable
            .transpose()?
            .map(|own| bending.limit(sheet, STATIC_STRENGTH, &own, conventions));

        let mut section = problem.section.clone();
        if let Some(limit) = limit.as_ref().filter(|_| problem.is_design()) {
            let condition = bending.condition(limit, "shaft.design-why");
            section = design(sheet, &section, &[condition], conventions)?.reported(sheet);
            if problem.former_diameter() != section.size_symbol {
                // Answer sheets have both these symbols, and an answer has only two names.
                sheet.answer_size("section.size", section.known_size()?);
                sheet.formerly_named(Some(problem.former_diameter().into()));
            }
        }

        sheet.say("shaft.stress-why");
        let modulus = section.property(sheet, bending.modulus)?;
        let stress = bending.over(sheet, &modulus)?;
        if problem.is_design() {
            sheet.result("stress.max", &stress);
        } else {
            sheet.answer("stress.max", &stress);
        }
        if let Some(limit) = &limit {
            limit.check(sheet, &stress)?;
        }

        let strength = StaticStrength {
            section,
            stress,
            limit,
        };
        strength.verify(sheet, problem, danger, &modulus)?;
        if !problem.has_limit() {
            sheet.warn("shaft.no-limit");
        }
        Ok(strength)
    }

    /// The theory of strength in stresses, √(σ² + 4τ²) or √(σ² + 3τ²), against its form in moments.
    fn verify(
        &self,
        sheet: &mut Sheet,
        problem: &ShaftProblem,
        danger: &ShaftSection,
        modulus: &Expr,
    ) -> Outcome<()> {
        // With no torque the equivalent moment is the bending one, and there is nothing to compare.
        if danger.torque.vanishes() {
            return Ok(());
        }

        sheet.say("shaft.check-stresses");
        let polar = self.section.property(sheet, Property::PolarModulus)?;
        let normal = sheet.define("σ", &danger.moment / modulus, Measure::Stress)?;
        let shear = sheet.define("τ", &danger.torque / polar, Measure::Stress)?;
        let weight = problem.theory.shear_weight();
        let gap = sqrt(normal.pow(2) + weight * shear.pow(2)) - &self.stress;
        sheet.verify(sheet.own("Δ"), &gap, Measure::Stress)
    }
}

fn heading(problem: &ShaftProblem) -> &'static str {
    match problem.allowable {
        None => "shaft.step-stress",
        Some(_) if problem.is_design() => "shaft.step-diameter",
        Some(_) => "shaft.step-check",
    }
}

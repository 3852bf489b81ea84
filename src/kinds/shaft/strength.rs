//! The static strength of the output end and of the dangerous section.

use super::moments::ShaftSection;
use super::problem::ShaftProblem;
use super::stresses::PeakStresses;
use super::torques::ShaftTorques;
use crate::fault::Outcome;
use crate::mechanics::condition::{Condition, Criterion, Limit, STRENGTH};
use crate::mechanics::design::{Design, design};
use crate::mechanics::section::{About, Property, Section};
use crate::notation::{Math, phrase, sym};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::trace::{Expr, Sheet};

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
    modulus_symbol: &'static str,
}

impl MomentStress<'_> {
    fn write(&self, sheet: &mut Sheet, section: &Section) -> Outcome<Expr> {
        let modulus = self.write_modulus(sheet, section)?;
        self.over(sheet, &modulus)
    }

    fn write_modulus(&self, sheet: &mut Sheet, section: &Section) -> Outcome<Expr> {
        let formula = section.formula(self.modulus)?;
        sheet.define(self.modulus_symbol, formula, Measure::SectionModulus)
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
            let letter = sheet.unknown(section.size_symbol.clone(), Measure::Size);
            let formula = section.with_size(letter).formula(self.modulus)?;
            let law = Math::from(sheet.own(self.modulus_symbol)).equals(formula.letters());
            sheet.say(phrase(reason).with("law", law));

            let needed = self.moment / &limit.bound;
            let needed = sheet.require(self.modulus_symbol, needed, Measure::SectionModulus)?;
            section.size_for(sheet, symbol, self.modulus, &needed)
        })
    }
}

/// Designs the output end for torsion alone and checks it, if the task gives its allowable stress.
/// Returns its diameter.
pub fn output_end(
    sheet: &mut Sheet,
    problem: &ShaftProblem,
    torques: &ShaftTorques,
    conventions: &Conventions,
) -> Outcome<Option<Expr>> {
    let Some(allowable) = &problem.allowable_shear else {
        return Ok(None);
    };
    sheet.step("shaft.step-end");
    let torsion = MomentStress {
        symbol: "τ_@end",
        moment: &torques.greatest(sheet)?,
        modulus: Property::PolarModulus,
        modulus_symbol: "W_p @end",
    };
    let limit = torsion.limit(sheet, END_STRENGTH, allowable, conventions);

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
    Ok(Some(size.clone()))
}

/// The dangerous section under its steady moments.
pub struct StaticStrength {
    /// With the diameter that is given, or that this strength asks for.
    pub section: Section,
    pub stress: Expr,
    pub peaks: PeakStresses,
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
            modulus_symbol: "W_x",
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
        let modulus = bending.write_modulus(sheet, &section)?;
        let stress = bending.over(sheet, &modulus)?;
        if problem.is_design() {
            sheet.result("stress.max", &stress);
        } else {
            sheet.answer("stress.max", &stress);
        }
        if let Some(limit) = &limit {
            limit.check(sheet, &stress)?;
        }

        let peaks = if danger.torque.vanishes() {
            // The equivalent moment is the bending one, and there is nothing to compare.
            PeakStresses::of_bending_alone(&stress)
        } else {
            sheet.say("shaft.check-stresses");
            let polar = section.property(sheet, Property::PolarModulus)?;
            let peaks = PeakStresses::find(sheet, danger, &modulus, &polar)?;
            peaks.verify(sheet, problem.theory, &stress)?;
            peaks
        };
        if !problem.has_limit() {
            sheet.warn("shaft.no-limit");
        }
        Ok(StaticStrength {
            section,
            stress,
            peaks,
            limit,
        })
    }
}

fn heading(problem: &ShaftProblem) -> &'static str {
    match problem.allowable {
        None => "shaft.step-stress",
        Some(_) if problem.is_design() => "shaft.step-diameter",
        Some(_) => "shaft.step-check",
    }
}

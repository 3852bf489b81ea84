//! The conditions of strength by which a section is designed.

use super::cut::{WrittenCut, write_at_point};
use super::danger::Suspects;
use super::law::{BendingLaw, has_moduli, is_similar};
use super::planes::BentPlanes;
use super::problem::ObliqueProblem;
use crate::fault::Outcome;
use crate::mechanics::allowable::{Allowable, StressSign};
use crate::mechanics::biaxial::OutlinePoints;
use crate::mechanics::condition::Condition;
use crate::mechanics::section::{About, Property, Section};
use crate::notation::{Math, Symbol, phrase, sym};
use crate::quantity::{Measure, Units};
use crate::task::Conventions;
use crate::trace::{Expr, Sheet};

/// In metres: any size shows the proportions of a section that has the same at all.
pub const SAMPLE_SIZE: f64 = 0.1;

pub struct StrengthDesign<'a> {
    pub problem: &'a ObliqueProblem,
    pub planes: &'a BentPlanes,
    pub allowable: &'a Allowable,
}

/// Writes how many times a property about x exceeds that about y, which no size changes.
pub fn write_ratio(
    sheet: &mut Sheet,
    section: &Section,
    symbol: &str,
    property: fn(About) -> Property,
) -> Outcome<Expr> {
    let name = |axis: About| Box::new(Math::from(sheet.own(property(axis).spec())));
    let ratio =
        Math::from(sheet.own(symbol)).equals(Math::Fraction(name(About::X), name(About::Y)));
    sheet.say(phrase("oblique.ratio-why").with("ratio", ratio));

    let sample = section.trial(SAMPLE_SIZE);
    let ratio = sample.formula(property(About::X))? / sample.formula(property(About::Y))?;
    sheet.found(symbol, ratio.value(), Measure::Pure)
}

/// Writes the size at which a property about x has this value.
pub fn write_size(
    sheet: &mut Sheet,
    section: &Section,
    symbol: Symbol,
    property: Property,
    value: &Expr,
) -> Outcome<Option<Expr>> {
    let reason = phrase("beam.size-why").with("shape", section.name());
    sheet.say(reason.with("law", section.law_in_letters(sheet, property)));
    section.size_for(sheet, symbol, property, value)
}

impl StrengthDesign<'_> {
    /// One, unless the two signs differ both in their stresses and in their limits.
    pub fn conditions(&self, units: Units, conventions: &Conventions) -> Vec<Condition<'_>> {
        let bound = |sign: StressSign| self.allowable.of(sign).value();
        let signs = if !self.allowable.is_by_sign() {
            vec![None]
        } else if !has_moduli(&self.problem.section, units) {
            StressSign::BOTH.map(Some).to_vec()
        } else if bound(StressSign::Tension) <= bound(StressSign::Compression) {
            vec![Some(StressSign::Tension)]
        } else {
            vec![Some(StressSign::Compression)]
        };

        let condition = |sign: Option<StressSign>| {
            let limit = (self.allowable).limit(sign.unwrap_or(StressSign::Tension), conventions);
            let bound = limit.bound.clone();
            let is_first = sign != Some(StressSign::Compression) || signs.len() == 1;
            limit
                .on(move |sheet, section| self.stress(sheet, section, sign))
                .sized_by(move |sheet, section, symbol| match is_similar(section) {
                    true => self.size(sheet, section, symbol, &bound),
                    false if is_first => {
                        sheet.say("oblique.design-by-trials");
                        Ok(None)
                    }
                    false => Ok(None),
                })
        };
        signs.iter().copied().map(condition).collect()
    }

    /// Writes a section's greatest stress of one sign, or of either, as a magnitude.
    fn stress(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        sign: Option<StressSign>,
    ) -> Outcome<Expr> {
        let law = BendingLaw::write(sheet, section)?;
        let suspects = Suspects::find(self.planes, &law);
        let (worst, worst_sign) = match sign {
            Some(sign) => (suspects.worst_of(sign), sign),
            None => suspects.worst(),
        };
        sheet.say("oblique.trial-danger");
        let cut = WrittenCut::write(sheet, self.planes, worst, "")?;

        let BendingLaw::Outlined(outline) = &law else {
            return cut.write_by_moduli(sheet, &law);
        };
        let letters = self.problem.free_letters(sheet);
        let mut points = OutlinePoints::new(outline, &letters);
        let moments = cut.write_principal(sheet, &outline.axes)?;
        let name = |name: &str| sym("σ").sub(name);
        let found = write_at_point(
            sheet,
            &mut points,
            &outline.axes,
            &moments,
            worst_sign,
            name,
        )?;

        let symbol = sign.map_or(sym("σ").largest(), StressSign::greatest_symbol);
        sheet.define(symbol, found.stress.abs(), Measure::Stress)
    }

    /// For a section whose dangerous place does not depend on its size.
    fn size(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        symbol: Symbol,
        bound: &Expr,
    ) -> Outcome<Option<Expr>> {
        let mut ratio = None;
        if section.is_round() {
            sheet.say("oblique.design-round");
        } else {
            ratio = Some(write_ratio(sheet, section, "k_W", Property::Modulus)?);
            sheet.say("oblique.design-cornered");
        }
        let law = sheet.aside(|scratch| BendingLaw::write(scratch, &section.trial(SAMPLE_SIZE)))?;
        let (worst, _) = Suspects::find(self.planes, &law).worst();
        let cut = WrittenCut::write(sheet, self.planes, worst, "")?;

        sheet.say("beam.modulus-only");
        let property = Property::Modulus(About::X);
        let needed = cut.reduced(ratio.as_ref()) / bound;
        let modulus = sheet.require(property.spec(), needed, property.measure())?;
        sheet.result("section.required_modulus", &modulus);
        write_size(sheet, section, symbol, property, &modulus)
    }
}

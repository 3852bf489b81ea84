//! A frame's section: designed for the greatest moment, and checked with the normal force.

use super::forces::CriticalSection;
use super::ordinates::moment_symbol;
use crate::fault::{Outcome, fault};
use crate::mechanics::allowable::{Allowable, ExtremeStresses, StressSign};
use crate::mechanics::condition::{Condition, Demand, Limit};
use crate::mechanics::design::design;
use crate::mechanics::section::{FibreStresses, Property, Section, Shape, StressLaw};
use crate::mechanics::statics::greatest;
use crate::notation::{Symbol, phrase, sym};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::trace::{Expr, Sheet, smaller};

pub struct FrameStrength<'a> {
    pub sections: &'a [CriticalSection],
    /// |M|max.
    pub moment: &'a Expr,
    pub allowable: Option<&'a Allowable>,
    pub conventions: &'a Conventions,
}

/// The signs whose stresses have a limit each; `None` stands for both at once.
fn limited_signs(allowable: Option<&Allowable>) -> Vec<Option<StressSign>> {
    match allowable {
        Some(Allowable::BySign { .. }) => StressSign::BOTH.map(Some).into(),
        _ => vec![None],
    }
}

/// The formula of the greatest stress of one sign in a section, as a magnitude. It is negative if
/// the section has no such stress.
fn stress_of_sign(law: &StressLaw, normal: &Expr, moment: &Expr, sign: StressSign) -> Expr {
    let FibreStresses { bottom, top } = law.in_fibres(normal, moment);
    let mut fibres = [bottom, top];
    fibres.sort_by(|one, other| one.value().total_cmp(&other.value()));
    let [least, most] = fibres;
    match sign {
        StressSign::Tension => most.positive_first(),
        StressSign::Compression => (-least).positive_first(),
    }
}

/// The design.
impl FrameStrength<'_> {
    fn limit(&self, allowable: &Allowable, sign: Option<StressSign>) -> Limit {
        let mut limit = allowable.limit(sign.unwrap_or(StressSign::Tension), self.conventions);
        match sign {
            Some(StressSign::Tension) => limit.criterion.index = "tension",
            Some(StressSign::Compression) => limit.criterion.index = "compression",
            None => {}
        }
        limit
    }

    /// Without a section, an allowable stress still tells which modulus is needed.
    pub fn require_modulus_alone(&self, sheet: &mut Sheet) -> Outcome<()> {
        let Some(allowable) = self.allowable else {
            return Ok(());
        };
        let signs = limited_signs(self.allowable).into_iter();
        let bounds = signs.map(|sign| self.limit(allowable, sign).bound);

        sheet.step("beam.step-design");
        sheet.say("beam.modulus-only");
        let formula = self.moment / smaller(bounds.collect());
        let modulus = sheet.require("W_x", formula, Measure::SectionModulus)?;
        sheet.answer("section.required_modulus", &modulus);
        sheet.name_as_required();
        sheet.say("beam.normal-adds");
        Ok(())
    }

    /// The task's own section, or the one that is designed for it.
    pub fn choose_section(&self, sheet: &mut Sheet, section: &Section) -> Outcome<Section> {
        let Some(allowable) = self.allowable.filter(|_| !section.is_sized()) else {
            return Ok(section.clone());
        };
        let mut forces = self
            .sections
            .iter()
            .flat_map(|own| [&own.normal, &own.moment]);
        if forces.all(|force| force.value() == 0.0) {
            return Err(fault("error.nothing-to-design").at(section.span));
        }

        let signs = limited_signs(self.allowable);
        let limits: Vec<Limit> = signs
            .iter()
            .map(|own| self.limit(allowable, *own))
            .collect();
        let pairs = signs.iter().zip(&limits);
        let conditions: Vec<Condition> = pairs
            .map(|(sign, limit)| self.condition(*sign, limit))
            .collect();

        sheet.step("beam.step-design");
        sheet.say("frame.design-why");
        Ok(design(sheet, section, &conditions, self.conventions)?.reported(sheet))
    }

    fn condition<'c>(&'c self, sign: Option<StressSign>, limit: &'c Limit) -> Condition<'c> {
        let condition = limit.on(move |sheet, section| {
            let law = section.stress_law(sheet)?;
            let stress = self.write_stress(sheet, &law, sign)?;
            Ok(stress.map_or(Demand::Unbounded, Demand::from))
        });
        condition
            .sized_by(move |sheet, section, symbol| self.size(sheet, section, symbol, sign, limit))
    }

    /// W ≥ |M|max/[σ], and the size that has this modulus.
    fn size(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        symbol: Symbol,
        sign: Option<StressSign>,
        limit: &Limit,
    ) -> Outcome<Option<Expr>> {
        // Each sign would have its own modulus, and its own dangerous section.
        if sign.is_some() && section.has_unequal_fibres() {
            return Ok(None);
        }

        let bending = Property::Modulus(section.axis());
        let mut name = sym(bending.spec());
        if sign.is_some() {
            name = name.word(limit.criterion.index);
        }
        let modulus = sheet.require(name, self.moment / &limit.bound, bending.measure())?;
        if sign.is_none() {
            sheet.answer("section.required_modulus", &modulus);
            sheet.name_as_required();
        }
        if modulus.value() == 0.0 {
            return Ok(None);
        }

        let is_first = sign != Some(StressSign::Compression);
        if is_first && section.size_formula(bending, &modulus).is_some() {
            let reason = phrase("beam.size-why").with("shape", section.name());
            sheet.say(reason.with("law", section.law_in_letters(sheet, bending)));
        }
        section.size_for(sheet, symbol, bending, &modulus)
    }
}

/// The stresses.
impl FrameStrength<'_> {
    /// The section with the greatest stress of this sign, or of either, and that stress.
    fn worst(&self, law: &StressLaw, sign: Option<StressSign>) -> (&CriticalSection, f64) {
        let stress = |own: &CriticalSection| match sign {
            Some(sign) => stress_of_sign(law, &own.normal, &own.moment, sign).value(),
            None => law.greatest(&own.normal, &own.moment).value(),
        };
        let stresses: Vec<f64> = self
            .sections
            .iter()
            .map(|own| stress(own).max(0.0))
            .collect();
        let at = greatest(stresses.iter().copied());
        (&self.sections[at], stresses[at])
    }

    /// Writes the greatest stress of this sign, unless the frame has none.
    fn write_stress(
        &self,
        sheet: &mut Sheet,
        law: &StressLaw,
        sign: Option<StressSign>,
    ) -> Outcome<Option<Expr>> {
        let (worst, stress) = self.worst(law, sign);
        if sign.is_some() && stress == 0.0 {
            return Ok(None);
        }

        let finding = phrase(match sign {
            Some(StressSign::Tension) => "frame.most-stretched",
            Some(StressSign::Compression) => "frame.most-compressed",
            None if worst.is_normal_determined => "frame.most-stressed",
            None => "frame.most-bent",
        });
        sheet.conclude(finding.with("place", worst.place.clone()));
        let moment =
            sheet.substitute(moment_symbol(sheet), worst.moment.clone(), Measure::Moment)?;
        let mut normal = worst.normal.clone();
        if worst.is_normal_determined {
            normal = sheet.beside().substitute("N", normal, Measure::Force)?;
        } else {
            sheet.conclude("frame.normal-left-out");
        }

        let stress = match sign {
            Some(sign) => {
                let formula = stress_of_sign(law, &normal, &moment, sign);
                sheet.define(sign.greatest_symbol(), formula, Measure::Stress)?
            }
            None => law.write(sheet, sym("σ").largest(), &normal, &moment)?,
        };
        Ok(Some(stress))
    }

    /// The step of the stresses. Returns the section with its written properties, and the stresses
    /// that were compared or, with no limit, the greatest.
    pub fn check(&self, sheet: &mut Sheet, section: &Section) -> Outcome<(Section, Vec<Expr>)> {
        sheet.step("beam.step-stresses");
        let mut properties = vec![Property::Area];
        if !section.has_unequal_fibres() {
            properties.insert(0, Property::Modulus(section.axis()));
        }
        if !matches!(section.shape, Shape::Custom(_)) {
            sheet.say("beam.properties");
        }
        let section = section.with_written(sheet, &properties)?;
        let law = section.stress_law(sheet)?;

        let mut written = Vec::new();
        for sign in limited_signs(self.allowable) {
            let stress = self.write_stress(sheet, &law, sign)?;
            if stress.is_none() {
                sheet.conclude(match sign {
                    Some(StressSign::Tension) => "allowable.no-tension",
                    _ => "allowable.no-compression",
                });
            }
            if let Some(allowable) = self.allowable {
                let demand = stress.clone().map_or(Demand::Unbounded, Demand::from);
                self.limit(allowable, sign).check(sheet, demand)?;
            }
            written.extend(stress);
        }

        let extremes = StressSign::BOTH.map(|sign| {
            let (worst, magnitude) = self.worst(&law, Some(sign));
            let stress = stress_of_sign(&law, &worst.normal, &worst.moment, sign);
            match (sign, magnitude) {
                (_, 0.0) => 0.0.into(),
                (StressSign::Tension, _) => stress,
                (StressSign::Compression, _) => -stress,
            }
        });
        ExtremeStresses::among(sheet, &extremes).report(sheet, self.allowable);
        Ok((section, written))
    }
}

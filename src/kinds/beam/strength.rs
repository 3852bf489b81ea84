//! A beam's stresses, and its condition of strength.

use super::figures;
use super::problem::BeamProblem;
use super::required::RequiredProperty;
use super::signs::{SignedStresses, normal_at, write_greatest};
use crate::fault::{Outcome, fault};
use crate::mechanics::allowable::{Allowable, ExtremeStresses, StressSign};
use crate::mechanics::beam::segment::{InternalForce, Ordinate};
use crate::mechanics::beam::solved::SolvedBeam;
use crate::mechanics::condition::{Condition, Limit};
use crate::mechanics::section::{FibreStresses, Property, Section, Shape, StressLaw};
use crate::mechanics::statics::greatest;
use crate::notation::{Math, Symbol, phrase};
use crate::quantity::{Measure, Unit};
use crate::task::Conventions;
use crate::trace::{Expr, Sheet};

/// A stress that passes its bound by this share is equal to it.
const NOISE: f64 = 1e-12;

pub struct Strength<'a> {
    problem: &'a BeamProblem,
    solved: &'a SolvedBeam,
    /// |M|max.
    moment: Expr,
    /// The one limit of all stresses. Only a section can be held to it.
    limit: Option<Limit>,
    required: RequiredProperty,
    conventions: &'a Conventions,
}

pub struct CheckedSection {
    /// With the properties that the check has written.
    pub section: Section,
    /// The greatest normal stress, and the greatest shear stress if the section gives it.
    pub stresses: Vec<Expr>,
}

/// The sign of the stresses that the material bears worse.
fn weaker_sign(allowable: &Allowable) -> StressSign {
    let [tension, compression] = StressSign::BOTH.map(|sign| allowable.of(sign).value());
    StressSign::of(compression - tension)
}

impl<'a> Strength<'a> {
    pub fn new(
        sheet: &Sheet,
        problem: &'a BeamProblem,
        solved: &'a SolvedBeam,
        conventions: &'a Conventions,
    ) -> Strength<'a> {
        let allowable = match (&problem.section, &problem.allowable_stress) {
            (Some(_), Some(Allowable::Alike(only))) => Some(only),
            _ => None,
        };
        Strength {
            problem,
            solved,
            moment: solved.greatest(InternalForce::Moment),
            limit: allowable.map(|own| Limit::strength(sheet.own("σ_max"), own, conventions)),
            required: RequiredProperty::new("section.required_modulus"),
            conventions,
        }
    }

    fn has_normal_force(&self) -> bool {
        !self.solved.normals.is_empty()
    }

    /// Without a section, an allowable stress still tells which modulus is needed.
    pub fn require_modulus_alone(&self, sheet: &mut Sheet) -> Outcome<()> {
        let Some(allowable) = &self.problem.allowable_stress else {
            return Ok(());
        };
        sheet.step("beam.step-design");
        sheet.say("beam.modulus-only");
        let allowable = allowable.of(weaker_sign(allowable));
        let modulus = sheet.require("W_x", &self.moment / allowable, Measure::SectionModulus)?;
        sheet.answer("section.required_modulus", &modulus);
        sheet.name_as_required();
        if self.has_normal_force() {
            sheet.say("beam.normal-adds");
        }
        Ok(())
    }

    pub fn refuse_if_unloaded(&self, section: &Section) -> Outcome<()> {
        // Format 1 gave the lightest profile here, and random rows that did so have been issued.
        if self.has_normal_force() && matches!(section.shape, Shape::Rolled(..)) {
            return Ok(());
        }
        let mut forces = [&self.moment].into_iter().chain(&self.solved.normals);
        if forces.all(|force| force.value() == 0.0) {
            return Err(fault("error.nothing-to-design").at(section.span));
        }
        Ok(())
    }

    pub fn conditions(&self) -> Vec<Condition<'_>> {
        if let Some(limit) = &self.limit {
            let condition = limit.on(|sheet, section| self.normal_stress(sheet, section));
            return vec![self.sized_by_modulus(condition)];
        }
        let Some(allowable) = &self.problem.allowable_stress else {
            return Vec::new();
        };

        // In plain bending a symmetric section has both stresses alike, so the lower limit governs.
        let weaker = weaker_sign(allowable);
        let has_modulus = self.problem.has_required_modulus();
        let is_plain = has_modulus && !self.has_normal_force();
        let mut signs = StressSign::BOTH.to_vec();
        signs.retain(|sign| self.may_have(*sign) && (*sign == weaker || !is_plain));
        signs.sort_by_key(|sign| *sign != weaker);

        let mut conditions = Vec::new();
        for sign in signs {
            let condition = self.condition_of(allowable, sign);
            conditions.push(if has_modulus && conditions.is_empty() {
                self.sized_by_modulus(condition)
            } else {
                condition
            });
        }
        conditions
    }

    fn may_have(&self, sign: StressSign) -> bool {
        let mut normals = self.solved.normals.iter().map(Expr::value);
        self.moment.value() != 0.0 || normals.any(|own| own != 0.0 && StressSign::of(own) == sign)
    }

    fn condition_of(&self, allowable: &Allowable, sign: StressSign) -> Condition<'_> {
        let mut limit = allowable.limit(sign, self.conventions);
        limit.criterion.index = match sign {
            StressSign::Tension => "tension",
            StressSign::Compression => "compression",
        };
        limit.on(move |sheet, section| {
            SignedStresses::new(sheet, self.solved, section)?.write_worst(sheet, sign)
        })
    }

    fn sized_by_modulus<'c>(&'c self, condition: Condition<'c>) -> Condition<'c> {
        let limit = condition.limit.clone();
        condition.sized_by(move |sheet, section, symbol| self.size(sheet, section, symbol, &limit))
    }

    /// W ≥ |M|max/[σ], and the size that has this modulus.
    fn size(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        symbol: Symbol,
        limit: &Limit,
    ) -> Outcome<Option<Expr>> {
        let bending = Property::Modulus(section.axis());
        let stress = self.moment.letters().joined('/', sheet.own(bending.spec()));
        let relation = Math::from(sheet.own("σ_max")).equals(stress);
        let relation = relation.joined('≤', limit.bound.letters());
        let reason = phrase("beam.design-why").with("condition", relation);
        let needed = &self.moment / &limit.bound;
        let modulus = self.required.write(sheet, reason, bending, needed)?;

        if self.has_normal_force() {
            sheet.say("beam.normal-adds");
            if !self.is_sized_by_bending(sheet, section, &modulus, limit)? {
                return Ok(None);
            }
            sheet.say("beam.normal-checked-later");
        }
        if section.size_formula(bending, &modulus).is_some() {
            // Among several sections, the heading has named the shape.
            let key = if self.problem.compared.is_empty() {
                "beam.size-why"
            } else {
                "beam.size-of-compared"
            };
            let reason = phrase(key).with("shape", section.name());
            sheet.say(reason.with("law", section.law_in_letters(sheet, bending)));
        }
        section.size_for(sheet, symbol, bending, &modulus)
    }

    /// Whether the size that has this modulus bears the normal force too.
    fn is_sized_by_bending(
        &self,
        sheet: &Sheet,
        section: &Section,
        modulus: &Expr,
        limit: &Limit,
    ) -> Outcome<bool> {
        let size = section.size_formula(Property::Modulus(section.axis()), modulus);
        let Some(size) = size.filter(|size| size.value() > 0.0) else {
            return Ok(false);
        };
        let sized = section.with_size(size.named(section.size_symbol.clone()));
        let stress = sheet.aside(|scratch| self.normal_stress(scratch, &sized))?;
        Ok(stress.value() <= limit.bound.value() * (1.0 + NOISE))
    }

    /// Writes the greatest normal stress of the whole beam.
    fn normal_stress(&self, sheet: &mut Sheet, section: &Section) -> Outcome<Expr> {
        if !self.has_normal_force() {
            return self.bending_stress(sheet, section);
        }

        let law = section.stress_law(sheet)?;
        let moments = InternalForce::Moment.ordinates(&self.solved.segments);
        let worst = self.most_stressed(&law, &moments);
        let has_normal = |own: &Ordinate| self.normal_at(own).value() != 0.0;
        let with_normal: Vec<Ordinate> = moments
            .iter()
            .filter(|own| has_normal(own))
            .cloned()
            .collect();
        if has_normal(worst) || with_normal.is_empty() {
            return self.stress_at(sheet, &law, worst, "beam.stress-with-normal", "σ_max");
        }

        // A reader would wonder where the normal force went, so its own worst section is shown too.
        let rival = self.most_stressed(&law, &with_normal);
        self.stress_at(sheet, &law, rival, "beam.stress-where-normal-acts", "σ")?;
        self.stress_at(sheet, &law, worst, "beam.stress-without-normal", "σ_max")
    }

    fn bending_stress(&self, sheet: &mut Sheet, section: &Section) -> Outcome<Expr> {
        if !section.has_unequal_fibres() {
            let modulus = section.property(sheet, Property::Modulus(section.axis()))?;
            return sheet.define("σ_max", &self.moment / modulus, Measure::Stress);
        }

        // With no normal force the area drops out, so it is not written.
        let law = StressLaw {
            moduli: section.fibre_moduli(sheet)?,
            area: section.formula(Property::Area)?,
        };
        let moment = InternalForce::Moment.greatest(&self.solved.segments);
        self.write_stress(sheet, &law, &moment, "σ_max")
    }

    /// N is constant on a segment, so the stress is greatest where M has an extreme value.
    fn most_stressed<'m>(&self, law: &StressLaw, moments: &'m [Ordinate]) -> &'m Ordinate {
        let stress = |own: &Ordinate| law.greatest(&self.normal_at(own), &own.value);
        &moments[greatest(moments.iter().map(|own| stress(own).value()))]
    }

    fn in_dangerous_section(&self, sheet: &Sheet, section: &Section) -> Outcome<FibreStresses> {
        let law = sheet.aside(|scratch| section.stress_law(scratch))?;
        let moments = InternalForce::Moment.ordinates(&self.solved.segments);
        let worst = self.most_stressed(&law, &moments);
        let normal = self.normal_at(worst).named(sheet.own("N"));
        Ok(law.in_fibres(&normal, &worst.value.named(sheet.own("M_@bend"))))
    }

    fn normal_at(&self, moment: &Ordinate) -> Expr {
        normal_at(self.solved, moment)
    }

    fn stress_at(
        &self,
        sheet: &mut Sheet,
        law: &StressLaw,
        moment: &Ordinate,
        finding: &'static str,
        symbol: &str,
    ) -> Outcome<Expr> {
        let place = self.solved.place(moment.z);
        sheet.conclude(phrase(finding).with("place", place.quantity()));
        self.write_stress(sheet, law, moment, symbol)
    }

    /// The forces are restated without their segment and place, which a worksheet must not tell.
    fn write_stress(
        &self,
        sheet: &mut Sheet,
        law: &StressLaw,
        moment: &Ordinate,
        symbol: &str,
    ) -> Outcome<Expr> {
        let bending = sheet.take("M_@bend", moment.value.clone());
        let mut normal = self.normal_at(moment);
        if normal.value() != 0.0 {
            normal = sheet.beside().take("N", normal);
        }
        law.write(sheet, symbol, &normal, &bending)
    }

    /// The step of the stresses, for a section that has a modulus.
    pub fn check(&self, sheet: &mut Sheet, section: &Section) -> Outcome<CheckedSection> {
        sheet.step("beam.step-stresses");
        let section = self.write_properties(sheet, section)?;

        let mut stresses = match &self.problem.allowable_stress {
            Some(allowable) if allowable.is_by_sign() => {
                self.check_signs(sheet, &section, allowable)?
            }
            _ => vec![self.check_greatest(sheet, &section)?],
        };

        let shear = self.solved.greatest(InternalForce::Shear);
        if let Some(shear_stress) = section.shear_stress(sheet, &shear)? {
            sheet.answer("shear_stress.max", &shear_stress);
            stresses.push(shear_stress);
        }
        Ok(CheckedSection { section, stresses })
    }

    fn check_greatest(&self, sheet: &mut Sheet, section: &Section) -> Outcome<Expr> {
        // Two moduli, or a normal force, are brought in by a sentence of their own.
        if !section.has_unequal_fibres() && !self.has_normal_force() {
            sheet.say("beam.stress-why");
        }
        let stress = self.normal_stress(sheet, section)?;
        sheet.answer("stress.max", &stress);
        let signed = sheet.aside(|scratch| SignedStresses::new(scratch, self.solved, section))?;
        let extremes = signed.extremes(sheet);
        sheet.result("stress.tension", &extremes.tension);
        sheet.result("stress.compression", &extremes.compression);

        if let Some(limit) = &self.limit {
            limit.check(sheet, &stress)?;
        }
        if section.has_outline() && stress.value() > 0.0 {
            self.draw_stresses(sheet, section, stress.unit())?;
        }
        Ok(stress)
    }

    /// Returns the greatest tension and the greatest compression.
    fn check_signs(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        allowable: &Allowable,
    ) -> Outcome<Vec<Expr>> {
        let places = SignedStresses::new(sheet, self.solved, section)?.write_places(sheet)?;
        sheet.say("beam.signs-greatest");
        let extremes = ExtremeStresses {
            tension: write_greatest(sheet, &places, StressSign::Tension)?,
            compression: write_greatest(sheet, &places, StressSign::Compression)?,
        };
        extremes.report(sheet, Some(allowable));
        sheet.say("beam.signs-check");
        allowable.check(sheet, &extremes, self.conventions)?;

        if section.has_outline() && extremes.greatest().value() > 0.0 {
            sheet.say(phrase("beam.signs-diagram").with("figure", sheet.next_figure()));
            sheet.figure(figures::stresses_at(
                section,
                places,
                extremes.tension.unit(),
            ));
        }
        Ok(vec![extremes.tension, extremes.compression])
    }

    /// Writes each property that the stresses take, once.
    fn write_properties(&self, sheet: &mut Sheet, section: &Section) -> Outcome<Section> {
        let mut properties = Vec::new();
        if !section.has_unequal_fibres() {
            properties.push(Property::Modulus(section.axis()));
        }
        if self.has_normal_force() {
            properties.push(Property::Area);
        }
        properties.extend(section.shear_property());

        // A custom section's are among the data.
        if !matches!(section.shape, Shape::Custom(_)) && !properties.is_empty() {
            sheet.say("beam.properties");
        }
        section.with_written(sheet, &properties)
    }

    fn draw_stresses(&self, sheet: &mut Sheet, section: &Section, unit: Unit) -> Outcome<()> {
        let in_fibres = self.in_dangerous_section(sheet, section)?;

        // A normal force makes the fibres differ, and only the greater stress has been written.
        let FibreStresses { bottom, top } = &in_fibres;
        if !section.has_unequal_fibres() && bottom.value() != -top.value() {
            sheet.say("beam.other-fibre");
            let is_top_less = top.value().abs() < bottom.value().abs();
            let lesser = if is_top_less { top } else { bottom };
            sheet.define("σ", lesser, Measure::Stress)?;
        }

        sheet.say(phrase("beam.stress-diagram").with("figure", sheet.next_figure()));
        sheet.figure(figures::stresses(section, in_fibres, unit));
        Ok(())
    }
}

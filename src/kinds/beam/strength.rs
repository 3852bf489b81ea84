//! The dangerous section, the choice of a cross-section, and its stresses.

use super::Solved;
use super::internal::peaks;
use crate::draw::{Figure, Role};
use crate::fault::{Outcome, fault};
use crate::kinds::section::{Property, Section, Shape};
use crate::kinds::{check_stress, greatest};
use crate::notation::{Math, Symbol, phrase, sym};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::trace::{Expr, Sheet, larger};

/// The greatest magnitudes of the internal forces.
pub struct Danger {
    pub shear: Expr,
    pub moment: Expr,
}

pub fn dangerous_section(sheet: &mut Sheet, solved: &Solved) -> Danger {
    let (shears, moments) = (
        peaks(&solved.segments, |segment| &segment.shear),
        peaks(&solved.segments, |segment| &segment.moment),
    );
    let worst = |peaks: &[(f64, usize, Expr)], name: &Symbol| {
        let (z, _, value) = &peaks[greatest(peaks.iter().map(|peak| peak.2.value()))];
        (
            *z,
            value
                .abs()
                .shown_in(value.unit())
                .named(name.clone().largest()),
        )
    };
    let ((_, shear), (z, moment)) = (
        worst(&shears, &solved.shear_name),
        worst(&moments, &solved.moment_name),
    );
    let place = Expr::stated(z, sheet.units.length);
    let named = place.named(sheet.own("z"));
    let from_right = solved
        .segments
        .iter()
        .map(|segment| &segment.moment)
        .filter(|curve| curve.is_mirrored());
    // An extremum found from the right end is restated from the left one.
    let stated = match (
        from_right
            .flat_map(|curve| &curve.extrema)
            .find(|extremum| extremum.z == z),
        solved.segments.last(),
    ) {
        (Some(extremum), Some(last)) => named
            .letters()
            .equals((last.to.expr() - &extremum.place).letters())
            .equals(place.quantity()),
        _ => named.statement(),
    };
    sheet.conclude(phrase("beam.danger").with("place", stated));
    sheet.show(moment.finding());
    sheet.beside().show(shear.finding());
    let by_value = |a: &&Expr, b: &&Expr| a.value().total_cmp(&b.value());
    let values = || moments.iter().map(|peak| &peak.2);
    sheet.answer("shear.max_abs", &shear);
    sheet.result("moment.max", values().max_by(by_value).unwrap_or(&moment));
    sheet.result("moment.min", values().min_by(by_value).unwrap_or(&moment));
    sheet.answer("moment.max_abs", &moment);
    sheet.result("moment.max_abs_at", &place);
    Danger { shear, moment }
}

/// What a section must meet.
pub struct Demands<'a> {
    pub solved: &'a Solved,
    pub danger: &'a Danger,
    pub conventions: &'a Conventions,
    pub allowable: Option<&'a Expr>,
    /// EI·y at its greatest, the modulus E, and the allowable deflection.
    pub stiffness: Option<[&'a Expr; 3]>,
}

impl Demands<'_> {
    /// The moment and the normal force, with their place, where they stress this section most.
    fn worst_pair(&self, section: &Section) -> Option<(f64, Expr, Expr)> {
        let (normals, moments) = (
            &self.solved.normals,
            peaks(&self.solved.segments, |segment| &segment.moment),
        );
        normals.first()?;
        let (area, modulus) = (
            section.value(Property::Area),
            section.value(Property::Modulus(section.axis)),
        );
        let stresses = moments.iter().map(|(_, at, moment)| {
            moment.value().abs() / modulus + normals[*at].value().abs() / area
        });
        let (z, at, moment) = &moments[greatest(stresses)];
        Some((*z, moment.clone(), normals[*at].clone()))
    }

    fn stress(&self, section: &Section) -> f64 {
        let modulus = section.value(Property::Modulus(section.axis));
        match self.worst_pair(section) {
            Some((_, moment, normal)) => {
                moment.value().abs() / modulus
                    + normal.value().abs() / section.value(Property::Area)
            }
            None => self.danger.moment.value() / modulus,
        }
    }

    fn is_met(&self, section: &Section) -> bool {
        let relaxed = 1.0 + self.conventions.overstress.value() + 1e-12;
        let inertia = section.value(Property::Inertia(section.axis));
        self.allowable
            .is_none_or(|allowable| self.stress(section) <= relaxed * allowable.value())
            && self.stiffness.is_none_or(|[scaled, modulus, limit]| {
                scaled.value().abs() <= (1.0 + 1e-12) * modulus.value() * inertia * limit.value()
            })
    }

    pub fn design(&self, sheet: &mut Sheet, section: &Section) -> Outcome<Section> {
        if self.stress(&section.trial(1e3)) == 0.0
            || (self.danger.moment.value() == 0.0 && self.solved.normals.is_empty())
        {
            return Err(fault("error.nothing-to-design").at(section.span));
        }
        let (bending, rigid) = (
            Property::Modulus(section.axis),
            Property::Inertia(section.axis),
        );
        let both = self.allowable.is_some() && self.stiffness.is_some();
        let size_symbol = |reason: &str| {
            section
                .size_symbol
                .clone()
                .word(if both { reason } else { "required" })
        };
        let is_rolled = matches!(section.shape, Shape::Rolled(..));
        let mut sizes = Vec::new();
        if let Some(allowable) = self.allowable {
            sheet.say(
                phrase("beam.design-why")
                    .with("condition", self.condition(sheet, bending, allowable)),
            );
            let modulus = sheet.require(
                sym(bending.spec()),
                &self.danger.moment / allowable,
                bending.measure(),
            )?;
            sheet.answer("section.required_modulus", &modulus);
            if !is_rolled && self.solved.normals.is_empty() {
                sheet.say(
                    phrase("beam.size-why")
                        .with("shape", section.name())
                        .with("law", section.law_in_letters(sheet, bending)),
                );
                sizes.push(section.size_for(sheet, size_symbol("strength"), bending, &modulus)?);
            } else if !is_rolled {
                sheet.say("beam.size-with-normal");
                let size = section.least_size(|trial| self.stress(trial) <= allowable.value());
                sizes.push(sheet.found(size_symbol("strength"), size, Measure::Size)?);
            }
        }
        if let Some([scaled, modulus, limit]) = self.stiffness {
            sheet.say("beam.design-stiffness");
            let inertia = sheet.require(
                rigid.spec(),
                scaled.abs() / (modulus * limit),
                rigid.measure(),
            )?;
            sheet.answer("section.required_inertia", &inertia);
            if !is_rolled {
                sizes.push(section.size_for(sheet, size_symbol("stiffness"), rigid, &inertia)?);
            }
        }
        if let Shape::Rolled(family, _) = section.shape {
            return section.lightest(sheet, family, |trial| self.is_met(trial));
        }
        let required = match sizes.len() {
            1 => sizes.remove(0),
            _ => sheet.define(
                section.size_symbol.clone().word("required"),
                larger(sizes),
                Measure::Size,
            )?,
        };
        section.accepted(
            sheet,
            &required,
            section.least_size(|trial| self.is_met(trial)),
            self.conventions.sizes,
        )
    }

    /// σ = M/W ≤ [σ].
    fn condition(&self, sheet: &Sheet, bending: Property, allowable: &Expr) -> Math {
        let stress = self
            .danger
            .moment
            .letters()
            .joined('/', sheet.own(bending.spec()));
        Math::from(sheet.own("σ_max"))
            .equals(stress)
            .joined('≤', allowable.letters())
    }

    /// Writes the stresses. Returns the greatest normal one, and whether it passes if there is a limit.
    pub fn check(&self, sheet: &mut Sheet, section: &Section) -> Outcome<(Expr, Option<bool>)> {
        sheet.say("beam.stress-why");
        let modulus = section.property(sheet, Property::Modulus(section.axis))?;
        let stress = match self.worst_pair(section) {
            Some((z, moment, normal)) => {
                let area = section.property(sheet, Property::Area)?;
                sheet.conclude(
                    phrase("beam.stress-with-normal")
                        .with("place", Expr::stated(z, sheet.units.length).quantity()),
                );
                (normal.abs() / area + moment.abs() / modulus).without_zeros()
            }
            None => &self.danger.moment / modulus,
        };
        let stress = sheet.define("σ_max", stress, Measure::Stress)?;
        let passes = self
            .allowable
            .map(|allowable| check_stress(sheet, &stress, allowable, self.conventions))
            .transpose()?;
        if let Some(shear) = section.shear_stress(sheet, &self.danger.shear)? {
            sheet.result("shear_stress.max", &shear);
        }
        if section.has_outline() && self.solved.normals.is_empty() && stress.value() > 0.0 {
            let moments = peaks(&self.solved.segments, |segment| &segment.moment);
            let sags = moments[greatest(moments.iter().map(|peak| peak.2.value()))]
                .2
                .value()
                > 0.0;
            let (section, stress) = (section.clone(), stress.clone());
            sheet.figure(Figure::new(
                Role::Detail,
                "beam.figure-section",
                move |_| super::figures::stresses(&section, &stress, sags),
            ));
        }
        Ok((stress, passes))
    }
}

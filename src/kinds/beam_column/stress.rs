//! The greatest stress with the compression's moment, and without it.

use super::moments::TotalMoments;
use super::strut::{MomentTerms, Strut};
use crate::fault::Outcome;
use crate::mechanics::beam::segment::InternalForce;
use crate::mechanics::beam::solved::SolvedBeam;
use crate::mechanics::condition::Limit;
use crate::mechanics::section::{FibreModuli, Section, StressLaw};
use crate::mechanics::statics::greatest;
use crate::notation::{Math, phrase};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet};

pub struct StrutStresses {
    pub law: StressLaw,
    pub greatest: Expr,
    pub linear: Expr,
    /// At the dangerous section.
    pub terms: MomentTerms,
}

/// The normal force of a compression. With equal moduli only its magnitude counts.
fn normal_force(law: &StressLaw, compression: &Expr) -> Expr {
    match law.moduli {
        FibreModuli::Equal(_) => compression.clone(),
        FibreModuli::Unequal { .. } => -compression,
    }
}

/// The formula of the greatest magnitude of the stress in one section.
pub fn section_stress(law: &StressLaw, compression: &Expr, moment: &Expr) -> Expr {
    law.greatest(&normal_force(law, compression), moment)
}

/// The index of the moment that gives the greatest stress. In an unsymmetric section that need not
/// be the greatest moment.
fn worst<'a>(law: &StressLaw, force: &Expr, moments: impl Iterator<Item = &'a Expr>) -> usize {
    match law.moduli {
        FibreModuli::Equal(_) => greatest(moments.map(Expr::value)),
        FibreModuli::Unequal { .. } => {
            greatest(moments.map(|moment| section_stress(law, force, moment).value()))
        }
    }
}

impl StrutStresses {
    /// The step of the stresses, with the check of strength if there is a limit.
    pub fn find(
        sheet: &mut Sheet,
        section: &Section,
        strut: &Strut,
        solved: &SolvedBeam,
        moments: &TotalMoments,
        limit: Option<Limit>,
    ) -> Outcome<StrutStresses> {
        sheet.step("beam-column.step-greatest");
        sheet.say("beam-column.section-properties");
        let law = section.stress_law(sheet)?;
        let totals = moments.ordinates.iter().map(|own| &own.value);
        let dangerous = &moments.ordinates[worst(&law, &strut.force, totals)];

        let place = dangerous.place.at.value().named(sheet.own("z"));
        sheet.conclude(phrase("beam-column.dangerous-section").with("place", place.statement()));
        let normal = normal_force(&law, &strut.force);
        let moment = dangerous.place.concealed(&dangerous.value);
        let greatest = law.write(sheet, "σ_max", &normal, &moment)?;
        sheet.answer("stress.max", &greatest);
        if let Some(limit) = limit {
            limit.check(sheet, &greatest)?;
        }

        let linear = linear_stress(sheet, &law, &strut.force, solved)?;
        sheet.answer("stress.linear", &linear);
        sheet.say("beam-column.linear-error");
        sheet.define(
            "δ_@linear",
            (&linear - &greatest) / &greatest,
            Measure::Percent,
        )?;
        Ok(StrutStresses {
            law,
            greatest,
            linear,
            terms: dangerous.place.concealed_terms(&dangerous.terms),
        })
    }
}

fn linear_stress(
    sheet: &mut Sheet,
    law: &StressLaw,
    force: &Expr,
    solved: &SolvedBeam,
) -> Outcome<Expr> {
    let moment = match law.moduli {
        FibreModuli::Equal(_) => solved.greatest(InternalForce::Moment),
        FibreModuli::Unequal { .. } => {
            let ordinates = InternalForce::Moment.ordinates(&solved.segments);
            let dangerous = &ordinates[worst(law, force, ordinates.iter().map(|own| &own.value))];
            let place = Expr::stated(dangerous.z, sheet.units.length);
            let symbol = sheet
                .own("M_@bend")
                .at(Math::Number(place.number()).answer());
            dangerous.value.named(symbol)
        }
    };

    sheet.say("beam-column.linear-stress");
    let formula = section_stress(law, force, &moment);
    sheet.define("σ_@linear", formula, Measure::Stress)
}

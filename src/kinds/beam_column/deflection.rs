//! The deflection that the compression amplifies, and the check of that amplification.

use super::stress::{StrutStresses, section_stress};
use super::strut::Strut;
use crate::fault::Outcome;
use crate::mechanics::beam::deflection::MaxDeflection;
use crate::mechanics::beam::model::Beam;
use crate::notation::sym;
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, pi};

/// The greatest deflections, as magnitudes.
pub struct StrutDeflections {
    pub transverse: Expr,
    pub total: Expr,
}

impl StrutDeflections {
    /// Ends the step of the elastic line, and writes that of the amplification.
    pub fn find(
        sheet: &mut Sheet,
        strut: &Strut,
        beam: &Beam,
        deepest: &MaxDeflection,
    ) -> Outcome<StrutDeflections> {
        let rigidity = &strut.euler.rigidity;
        let formula = strut.deepest.abs() / rigidity;
        let transverse = sheet.define("y_@transverse", formula, Measure::Size)?;
        sheet.answer("deflection.transverse", &transverse);

        sheet.step("beam-column.step-stress");
        sheet.say("beam-column.amplify-why");
        let softening = 1.0 - &strut.euler.ratio;
        let total = sheet.define("y_max", &transverse / &softening, Measure::Size)?;

        sheet.answer("deflection.total", &total);
        if strut.bends_both_ways() {
            sheet.warn("beam-column.both-ways");
        }

        let softened = rigidity * softening;
        if beam.points.iter().any(|point| strut.is_deepest(&point.at)) {
            strut
                .shape
                .write_points_after(sheet, beam, &softened, Some(deepest))?;
        } else {
            strut.shape.write_at_points(sheet, beam, &softened)?;
        }
        Ok(StrutDeflections { transverse, total })
    }

    /// The added deflection is a sine, whose curvature (π/μl)²·Δy the moment F·y must give.
    pub fn verify(
        &self,
        sheet: &mut Sheet,
        strut: &Strut,
        effective_length: &Expr,
        stresses: &StrutStresses,
    ) -> Outcome<()> {
        sheet.step("column.step-check");
        sheet.say("beam-column.check-curvature");
        let added = &self.total - &self.transverse;
        let stiffness = pi().pow(2) * &strut.euler.rigidity / effective_length.pow(2);
        let imbalance = &stiffness * added - &strut.force * &self.total;
        // Under a light compression the added deflection is lost in the last digits of the whole.
        let scale = 1e-3 * stiffness.value() * self.total.value();
        sheet.verify_beside(sym("ΔM"), &imbalance, scale, Measure::Moment)?;

        sheet.say("beam-column.check-stress");
        let terms = &stresses.terms;
        let moment = &terms.transverse + &strut.force * &terms.arm * &self.total / &self.transverse;
        let moment = sheet.define("M_@check", moment, Measure::Moment)?;
        let again = section_stress(&stresses.law, &strut.force, &moment);
        sheet.verify(sym("Δσ"), &(again - &stresses.greatest), Measure::Stress)
    }
}

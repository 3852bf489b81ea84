//! The principal axes of a section, and its moments about them.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use super::central::CentralFigures;
use crate::fault::Outcome;
use crate::notation::{Function, Math, sym};
use crate::quantity::{Measure, unit};
use crate::trace::{Expr, Sheet, larger, smaller, sqrt};

/// Second moments that differ by less than this share are equal.
const EQUAL: f64 = 1e-9;

/// The axis u has the greatest moment, and v, a quarter turn further, the least.
#[derive(Clone, Debug)]
pub struct PrincipalFigures {
    pub greatest: Expr,
    pub least: Expr,
    /// Counterclockwise from x to u, over −90° and up to 90°.
    pub angle: Expr,
}

impl CentralFigures {
    /// The formula of the least principal moment.
    pub fn least_inertia(&self) -> Expr {
        if self.is_skew() {
            self.mean() - self.swing()
        } else {
            smaller(self.both())
        }
    }

    fn both(&self) -> Vec<Expr> {
        vec![self.inertia.x.clone(), self.inertia.y.clone()]
    }

    fn mean(&self) -> Expr {
        (&self.inertia.x + &self.inertia.y) / 2.0
    }

    fn half_difference(&self) -> Expr {
        (&self.inertia.x - &self.inertia.y) / 2.0
    }

    /// The radius of Mohr's circle.
    fn swing(&self) -> Expr {
        sqrt(self.half_difference().pow(2) + self.product.pow(2))
    }

    fn has_equal_moments(&self) -> bool {
        self.half_difference().value().abs() <= EQUAL * self.mean().value()
    }

    /// Writes the principal axes and moments, with their checks.
    pub fn write_principal(&self, sheet: &mut Sheet) -> Outcome<PrincipalFigures> {
        let principal = if self.is_skew() {
            self.write_turned(sheet)?
        } else {
            self.write_upright(sheet)?
        };
        self.verify(sheet, &principal)?;
        Ok(principal)
    }

    fn write_upright(&self, sheet: &mut Sheet) -> Outcome<PrincipalFigures> {
        let is_about_x = self.has_equal_moments() || self.half_difference().value() > 0.0;
        sheet.conclude(if self.has_equal_moments() {
            "shape.any-axes-principal"
        } else {
            "shape.axes-principal"
        });
        let angle = Expr::stated(if is_about_x { 0.0 } else { FRAC_PI_2 }, unit::DEG);

        Ok(PrincipalFigures {
            greatest: sheet.define("I_max", larger(self.both()), Measure::SecondMoment)?,
            least: sheet.define("I_min", self.least_inertia(), Measure::SecondMoment)?,
            angle: sheet.take("α", angle),
        })
    }

    fn write_turned(&self, sheet: &mut Sheet) -> Outcome<PrincipalFigures> {
        let angle = if self.has_equal_moments() {
            sheet.conclude("shape.diagonal-axes");
            let angle = -FRAC_PI_4 * self.product.value().signum();
            sheet.take("α", Expr::stated(angle, unit::DEG))
        } else {
            self.write_angle(sheet)?
        };

        sheet.say("shape.principal-why");
        let greatest = self.mean() + self.swing();
        Ok(PrincipalFigures {
            greatest: sheet.define("I_max", greatest, Measure::SecondMoment)?,
            least: sheet.define("I_min", self.least_inertia(), Measure::SecondMoment)?,
            angle,
        })
    }

    fn write_angle(&self, sheet: &mut Sheet) -> Outcome<Expr> {
        let tangent = 2.0 * &self.product / (&self.inertia.y - &self.inertia.x);
        let unknown = sheet.unknown("α_0", Measure::Angle);
        sheet.say("shape.angle-why");
        sheet.law((2.0 * unknown).call(Function::Tan), &tangent);
        let nearest = sheet.define("α_0", 0.5 * tangent.call(Function::Atan), Measure::Angle)?;

        sheet.say("shape.angle-choice");
        let quarter = Expr::stated(FRAC_PI_2, unit::DEG);
        let angle = if self.half_difference().value() > 0.0 {
            nearest
        } else if nearest.value() > 0.0 {
            nearest - quarter
        } else {
            nearest + quarter
        };
        sheet.define_chosen("α", &angle, Measure::Angle)
    }

    fn verify(&self, sheet: &mut Sheet, principal: &PrincipalFigures) -> Outcome<()> {
        let measure = Measure::SecondMoment;
        sheet.say("shape.sum-check");
        let gain = &principal.greatest + &principal.least - (&self.inertia.x + &self.inertia.y);
        sheet.verify(sym("ΔI"), &gain, measure)?;
        if !self.is_skew() {
            return Ok(());
        }

        sheet.say("shape.product-check");
        let double = 2.0 * &principal.angle;
        let turned = self.half_difference() * double.call(Function::Sin)
            + &self.product * double.call(Function::Cos);
        let name = Math::from(sheet.own("I_uv"));
        sheet.verify_beside(name, &turned, self.mean().value(), measure)
    }
}

//! The critical stress by Euler, by Yasinsky, or at yield.

use super::material::Material;
use crate::fault::{Outcome, Span, fault};
use crate::notation::phrase;
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, Value, pi, sqrt};

/// The critical stress as a function of the slenderness.
#[derive(Clone)]
pub struct Curve {
    modulus: Expr,
    pub limit: Option<Expr>,
    pub yasinsky: Option<[Expr; 3]>,
    pub yield_stress: Option<Expr>,
    span: Span,
}

impl Curve {
    /// Enters the material's constants, and writes the limit slenderness.
    pub fn new(sheet: &mut Sheet, material: Material) -> Outcome<Curve> {
        let (modulus, proportional) = (
            material.modulus(sheet)?,
            material.proportional_limit(sheet)?,
        );
        let listed = if proportional.is_none() {
            material.limit_slenderness(sheet)?
        } else {
            None
        };
        let yield_stress = material.yield_stress(sheet)?;
        let limit = match (listed, proportional.as_ref().or(yield_stress.as_ref())) {
            (Some(listed), _) => Some(listed),
            (None, Some(stress)) => {
                sheet.say("column.limit-why");
                let limit =
                    sheet.define("λ_@limit", pi() * sqrt(&modulus / stress), Measure::Pure)?;
                if proportional.is_none() {
                    sheet.warn("column.yield-stands-in");
                }
                Some(limit)
            }
            (None, None) => {
                sheet.warn("column.no-limit");
                None
            }
        };
        limit
            .iter()
            .for_each(|limit| sheet.result("slenderness.limit", limit));
        Ok(Curve {
            modulus,
            limit,
            yasinsky: material.yasinsky(sheet)?,
            yield_stress,
            span: material.span(),
        })
    }

    pub fn euler(&self, slenderness: &Expr) -> Expr {
        pi().pow(2) * &self.modulus / slenderness.pow(2)
    }

    fn line(&self, slenderness: &Expr) -> Option<Expr> {
        self.yasinsky
            .as_ref()
            .map(|[a, b, c]| a - b * slenderness + c * slenderness.pow(2))
    }

    /// The stress without writing it; `None` where the material lacks the constants.
    pub fn at(&self, slenderness: f64) -> Option<f64> {
        if self
            .limit
            .as_ref()
            .is_none_or(|limit| slenderness >= limit.value() * (1.0 - 1e-9))
        {
            return Some(self.euler(&slenderness.into()).value());
        }
        Some(
            self.line(&slenderness.into())?.value().min(
                self.yield_stress
                    .as_ref()
                    .map_or(f64::INFINITY, Expr::value),
            ),
        )
    }

    /// Writes the choice of the formula and the critical stress.
    pub fn stress(&self, sheet: &mut Sheet, slenderness: &Expr) -> Outcome<Expr> {
        let (regime, stress) = if self
            .limit
            .as_ref()
            .is_none_or(|limit| sheet.at_least(slenderness, limit))
        {
            sheet.conclude(if self.limit.is_some() {
                "column.euler"
            } else {
                "column.euler-assumed"
            });
            (
                "euler",
                sheet.define("σ_@critical", self.euler(slenderness), Measure::Stress)?,
            )
        } else {
            let line = self.line(slenderness).filter(|line| line.value() > 0.0);
            let line = line.ok_or_else(|| {
                fault("error.no-yasinsky")
                    .with("slenderness", slenderness.statement())
                    .at(self.span)
            })?;
            sheet.conclude("column.yasinsky");
            match self
                .yield_stress
                .as_ref()
                .filter(|limit| line.value() > limit.value())
            {
                None => (
                    "yasinsky",
                    sheet.define("σ_@critical", line, Measure::Stress)?,
                ),
                Some(limit) => {
                    let line = sheet.define("σ_@yasinsky", line, Measure::Stress)?;
                    sheet.at_most(&line, limit);
                    sheet.conclude(phrase("column.short"));
                    (
                        "short",
                        sheet.define("σ_@critical", limit, Measure::Stress)?,
                    )
                }
            }
        };
        sheet.result_value("regime", Value::Text(regime.into()));
        sheet.answer("critical.stress", &stress);
        Ok(stress)
    }
}

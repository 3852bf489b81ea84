//! The strength of a column where holes weaken it.

use super::problem::{FactorMethod, NetArea};
use crate::fault::Outcome;
use crate::mechanics::condition::{Limit, STRENGTH};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet};

/// An area that passes the gross one by this share is equal to it.
const EQUAL: f64 = 1e-9;

impl NetArea {
    /// The step of the check. Returns the stress.
    pub fn check(
        &self,
        sheet: &mut Sheet,
        method: &FactorMethod,
        force: &Expr,
        gross: &Expr,
    ) -> Outcome<Expr> {
        if self.value.value() > gross.value() * (1.0 + EQUAL) {
            let found = self.source.fault("error.net-over-gross");
            return Err(found.with("area", gross.quantity()));
        }

        sheet.step("column.step-net");
        sheet.say("column.net-why");
        let stress = sheet.define("σ_@net", force / &self.value, Measure::Stress)?;
        sheet.answer("stress_net", &stress);

        let limit = Limit::stress(
            STRENGTH,
            stress.letters(),
            &method.resistance,
            method.tolerance(),
        );
        limit.check(sheet, &stress)?;
        Ok(stress)
    }
}

//! A body that the task gives by its mass or by its weight.

use super::datum;
use crate::fault::Outcome;
use crate::quantity::{Measure, unit};
use crate::task::Field;
use crate::trace::{Expr, Sheet};

pub struct Body {
    given: Expr,
    pub gravity: Expr,
}

impl Body {
    /// `holder` has the key `mass` or `weight`.
    pub fn read(task: Field, holder: Field, sheet: &mut Sheet) -> Outcome<Body> {
        let given = match holder.one_of(&["mass", "weight"])? {
            mass if mass.key == "mass" => datum(sheet, mass, "m", Measure::Mass)?,
            weight => datum(sheet, weight, "G", Measure::Force)?,
        };
        let usual = Expr::stated(9.81, unit::M / unit::S.pow(2))
            .shown_in(sheet.units.of(Measure::Acceleration));
        let gravity = task
            .get("gravity")
            .map_or(Ok(usual), |own| own.positive(Measure::Acceleration))?;
        Ok(Body {
            given,
            gravity: sheet.datum("g", gravity)?,
        })
    }

    fn is_mass(&self) -> bool {
        self.given.unit().dim().time != 0
    }

    pub fn given(&self) -> &Expr {
        &self.given
    }

    /// The weight, which is written unless it is given.
    pub fn weight(&self, sheet: &mut Sheet) -> Outcome<Expr> {
        if self.is_mass() {
            sheet.define("G", &self.given * &self.gravity, Measure::Force)
        } else {
            Ok(self.given.clone())
        }
    }

    /// The mass, which is written unless it is given.
    pub fn mass(&self, sheet: &mut Sheet) -> Outcome<Expr> {
        if self.is_mass() {
            Ok(self.given.clone())
        } else {
            sheet.define("m", &self.given / &self.gravity, Measure::Mass)
        }
    }
}

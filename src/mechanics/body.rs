//! A body that the task gives by its mass or by its weight.

use crate::fault::Outcome;
use crate::quantity::Measure;
use crate::task::input::{Enter, Given, Reader, input, positive};
use crate::trace::{Expr, Sheet};

input! {
    pub enum BodyInput in "body" {
        Mass(Given) = positive(Measure::Mass).key("mass"),
        Weight(Given) = positive(Measure::Force).key("weight"),
    }
}

/// The reader of the key `gravity`.
pub fn gravity() -> Reader<Given> {
    positive(Measure::Acceleration).or("9.81 m/s^2")
}

pub struct Body {
    /// The mass or the weight.
    pub given: Expr,
    pub gravity: Expr,
    is_mass: bool,
}

impl BodyInput {
    pub fn enter(&self, sheet: &mut Sheet, gravity: &Given) -> Body {
        let given = match self {
            BodyInput::Mass(mass) => mass.enter(sheet, "m"),
            BodyInput::Weight(weight) => weight.enter(sheet, "G"),
        };
        Body {
            given,
            gravity: gravity.enter(sheet, "g"),
            is_mass: matches!(self, BodyInput::Mass(_)),
        }
    }
}

impl Body {
    /// The weight, which is written unless it is given.
    pub fn weight(&self, sheet: &mut Sheet) -> Outcome<Expr> {
        if self.is_mass {
            sheet.define("G", &self.given * &self.gravity, Measure::Force)
        } else {
            Ok(self.given.clone())
        }
    }

    /// The mass, which is written unless it is given.
    pub fn mass(&self, sheet: &mut Sheet) -> Outcome<Expr> {
        if self.is_mass {
            Ok(self.given.clone())
        } else {
            sheet.define("m", &self.given / &self.gravity, Measure::Mass)
        }
    }
}

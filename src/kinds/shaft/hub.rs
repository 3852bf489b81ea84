//! What gears, pulleys and couplings have in common.

use super::input::wheel::{WheelLoadInput, WheelRole};
use crate::fault::Span;
use crate::mechanics::beam::names::PlaceName;
use crate::mechanics::beam::position::Position;
use crate::notation::{Phrase, Symbol, phrase, sym};
use crate::task::input::Enter;
use crate::trace::{Expr, Sheet};

/// A place where torque enters or leaves the shaft.
#[derive(Clone)]
pub struct Hub {
    pub name: PlaceName,
    pub at: Position,
    pub role: WheelRole,
    /// If the task gives the wheel its own.
    pub load: Option<Transmitted>,
    pub span: Span,
}

/// What passes through a wheel, or through the whole shaft.
#[derive(Clone)]
pub enum Transmitted {
    Torque(Expr),
    Power(Expr),
}

impl Transmitted {
    pub fn enter(sheet: &mut Sheet, input: &WheelLoadInput, name: &PlaceName) -> Transmitted {
        let own = |letter: &str| sym(letter).sub(&name.printed);
        match input {
            WheelLoadInput::Torque(torque) => Transmitted::Torque(torque.enter(sheet, own("T"))),
            WheelLoadInput::Power(power) => Transmitted::Power(power.enter(sheet, own("P"))),
        }
    }

    pub fn given(&self) -> &Expr {
        let (Transmitted::Torque(given) | Transmitted::Power(given)) = self;
        given
    }
}

impl Hub {
    /// The symbol of one of its quantities.
    pub fn symbol(&self, spec: &str) -> Symbol {
        sym(spec).sub(&self.name.printed)
    }

    pub fn result_key(&self, quantity: &str) -> String {
        format!("gears.{}.{quantity}", self.name.key)
    }

    /// A phrase that has its name as `{name}`.
    pub fn worded(&self, key: &'static str) -> Phrase {
        phrase(key).with("name", self.name.symbol())
    }
}

//! Single quantities: making them, naming them, and the numbers that show them.

use super::expr::{Expr, Leaf, Origin};
use crate::notation::{Math, Symbol};
use crate::quantity::{Number, Rounding, Unit, unit};

const PER_CENT_DECIMALS: i32 = 1;

/// How a worked-out value of the unit `own` is rounded when it is shown in `shown`. It is in SI.
pub(super) fn result_rounding(value: f64, own: Unit, shown: Unit) -> Rounding {
    let value = value / shown.scale();
    match (own, shown) {
        (unit::PERCENT, unit::PERCENT) => Rounding::to_decimals(value, PER_CENT_DECIMALS),
        (unit::PERCENT, _) => Rounding::to_decimals(value, PER_CENT_DECIMALS + 2),
        _ => Rounding::result(value),
    }
}

impl Leaf {
    /// A worked-out value with no name; `value` is in SI.
    pub(super) fn computed(value: f64, unit: Unit) -> Leaf {
        Leaf {
            symbol: None,
            value,
            unit,
            origin: Origin::Computed,
        }
    }
}

impl Expr {
    /// A number from a task or a table; `value` is in SI.
    pub fn stated(value: f64, unit: Unit) -> Expr {
        Expr::from(Leaf {
            symbol: None,
            value,
            unit,
            origin: Origin::Stated(unit),
        })
    }

    /// An unknown or a coordinate. It counts as one, so a term that holds it has the value of its
    /// coefficient.
    pub fn open(symbol: Symbol, unit: Unit) -> Expr {
        Expr::from(Leaf {
            symbol: Some(symbol),
            value: 1.0,
            unit,
            origin: Origin::Open,
        })
    }

    pub fn named(&self, symbol: impl Into<Symbol>) -> Expr {
        Expr::from(Leaf {
            symbol: Some(symbol.into()),
            ..self.to_leaf()
        })
    }

    pub fn unnamed(&self) -> Expr {
        Expr::from(Leaf {
            symbol: None,
            ..self.to_leaf()
        })
    }

    pub fn shown_in(&self, unit: Unit) -> Expr {
        Expr::from(Leaf {
            unit,
            ..self.to_leaf()
        })
    }

    /// A formula leaves only its value.
    fn to_leaf(&self) -> Leaf {
        match self.leaf() {
            Some(leaf) => leaf.clone(),
            None => Leaf::computed(self.value(), self.unit()),
        }
    }

    /// Where a single quantity comes from; `None` for a formula.
    pub(super) fn leaf_origin(&self) -> Option<&Origin> {
        Some(&self.leaf()?.origin)
    }

    /// The rounded value in the quantity's own unit.
    pub fn number(&self) -> Number {
        self.rounding().into()
    }

    pub(super) fn rounding(&self) -> Rounding {
        let unit = self.unit();
        match self.leaf_origin() {
            Some(Origin::Stated(_)) => Rounding::stated(self.value() / unit.scale()),
            _ => result_rounding(self.value(), unit, unit),
        }
    }

    /// `3.5 kN`.
    pub fn quantity(&self) -> Math {
        Math::quantity(self.number(), self.unit())
    }
}

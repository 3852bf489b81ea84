//! Directions in a plane, kept as a student keeps them: two signs and an acute angle.

use crate::notation::Function;
use crate::task::input::keywords;
use crate::trace::Expr;

keywords! {
    pub enum PlaneAxis {
        "x" => X,
        "y" => Y,
    }
}

impl PlaneAxis {
    pub const BOTH: [PlaneAxis; 2] = [PlaneAxis::X, PlaneAxis::Y];

    pub fn heading(self) -> PlaneHeading {
        match self {
            PlaneAxis::X => PlaneHeading::square(1.0, 0.0),
            PlaneAxis::Y => PlaneHeading::square(0.0, 1.0),
        }
    }
}

#[derive(Clone)]
pub struct PlaneHeading {
    /// Each is 1, −1 or 0.
    pub rightward: f64,
    pub upward: f64,
    /// To the horizontal; `None` along an axis.
    pub angle: Option<Expr>,
}

impl PlaneHeading {
    /// Along an axis.
    pub fn square(rightward: f64, upward: f64) -> PlaneHeading {
        PlaneHeading {
            rightward,
            upward,
            angle: None,
        }
    }

    pub fn reversed(&self) -> PlaneHeading {
        PlaneHeading {
            rightward: -self.rightward,
            upward: -self.upward,
            angle: self.angle.clone(),
        }
    }

    /// The projection of a unit force: −cos α.
    pub fn along(&self, axis: PlaneAxis) -> Expr {
        let (sign, function) = match axis {
            PlaneAxis::X => (self.rightward, Function::Cos),
            PlaneAxis::Y => (self.upward, Function::Sin),
        };
        match &self.angle {
            Some(angle) => sign * angle.call(function),
            None => sign.into(),
        }
    }

    /// The projection of a unit force along `other` on the axis that is a quarter turn
    /// counterclockwise from this heading: sin(α₁ + α₂).
    pub fn across(&self, other: &PlaneHeading) -> Expr {
        let (Some(own), Some(others)) = (&self.angle, &other.angle) else {
            return self.along(PlaneAxis::X) * other.along(PlaneAxis::Y)
                - self.along(PlaneAxis::Y) * other.along(PlaneAxis::X);
        };

        let sign = self.rightward * other.upward;
        let lean_alike = sign == self.upward * other.rightward;
        let gap = others.value() - own.value();
        let sine = |angle: Expr| angle.call(Function::Sin);
        match (lean_alike, gap) {
            (true, 0.0) => 0.0.into(),
            (true, ..0.0) => -sign * sine(own - others),
            (true, _) => sign * sine(others - own),
            (false, 0.0) => sign * sine(2.0 * own),
            (false, _) => sign * sine(own + others),
        }
    }
}

/// `−(a − b)` rather than `b − a` for a negative value, so that a term shows its sign.
pub fn with_sign_in_front(expr: Expr) -> Expr {
    match expr.value() {
        0.0 => 0.0.into(),
        value @ ..0.0 => value.signum() * (-expr).positive_first(),
        _ => expr.positive_first(),
    }
}

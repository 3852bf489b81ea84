//! The formulas of a flax strand on a blade's edge, after A. V. Orlov and E. L. Pashin.
//!
//! `crossing_share` and `tension` are this project's reconstruction; `docs/kinds/strand.md` says why.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use crate::notation::Function::{Asin, Atan, Cos, Exp, Sin};
use crate::quantity::unit;
use crate::trace::{Expr, sqrt};

/// T/P for a strand at an angle.
pub fn crossing_share(load: &Expr, ratio: &Expr, angle: &Expr) -> Expr {
    load * ratio * angle.call(Cos) / (1.0 + 2.0 * ratio * angle.call(Cos).pow(2))
}

pub fn critical_thickening(radius: &Expr, wrap: &Expr) -> Expr {
    2.0 * radius
        * (Expr::stated(FRAC_PI_4, unit::DEG) - wrap / 2.0)
            .call(Sin)
            .pow(2)
}

pub fn extra_wrap(radius: &Expr, wrap: &Expr, thickening: &Expr, critical: &Expr) -> Expr {
    if thickening.value() <= critical.value() {
        2.0 * sqrt(thickening / (2.0 * radius)).call(Asin)
    } else {
        Expr::stated(FRAC_PI_2, unit::DEG) - wrap
            + ((thickening - critical) / (radius * wrap.call(Cos))).call(Atan)
    }
}

/// The tension as the strand leaves the edge; `inertia` is m·v², and `wrap` is in radians.
pub fn tension(entering: &Expr, inertia: &Expr, friction: &Expr, wrap: &Expr) -> Expr {
    (entering - inertia) * (friction * wrap).call(Exp) + inertia
}

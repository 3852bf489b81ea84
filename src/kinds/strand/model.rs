//! The formulas of a flax strand on a blade's edge, after A. V. Orlov and E. L. Pashin.
//!
//! `crossing_tension` and `leaving_tension` are this project's reconstruction;
//! `docs/kinds/strand.md` says why.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use crate::notation::Function::{Asin, Atan, Cos, Exp, Sin};
use crate::quantity::unit;
use crate::trace::{Expr, sqrt};

/// Strands that meet in a knot.
pub struct CrossedStrands {
    pub spread: Expr,
    pub stiffness_ratio: Expr,
}

/// A strand on the edge.
#[derive(Clone)]
pub struct Edge {
    pub radius: Expr,
    pub wrap: Expr,
    pub thickening: Expr,
    pub friction: Expr,
    /// As the strand meets the edge.
    pub tension: Expr,
}

impl CrossedStrands {
    /// The tension of a strand at an angle, where `load` acts on the knot.
    pub fn crossing_tension(&self, load: &Expr, angle: &Expr) -> Expr {
        let ratio = &self.stiffness_ratio;
        load * ratio * angle.call(Cos) / (1.0 + 2.0 * ratio * angle.call(Cos).pow(2))
    }
}

impl Edge {
    /// The thickening at which the whole wrap reaches a right angle.
    pub fn critical_thickening(&self) -> Expr {
        let half_of_rest = Expr::stated(FRAC_PI_4, unit::DEG) - &self.wrap / 2.0;
        2.0 * &self.radius * half_of_rest.call(Sin).pow(2)
    }

    pub fn extra_wrap_up_to_critical(&self) -> Expr {
        2.0 * sqrt(&self.thickening / (2.0 * &self.radius)).call(Asin)
    }

    pub fn extra_wrap_beyond(&self, critical: &Expr) -> Expr {
        let slope = (&self.thickening - critical) / (&self.radius * self.wrap.call(Cos));
        Expr::stated(FRAC_PI_2, unit::DEG) - &self.wrap + slope.call(Atan)
    }

    /// Euler's law for a moving strand: `inertia` is m·v², and `wrap` is in radians.
    pub fn leaving_tension(&self, inertia: &Expr, wrap: &Expr) -> Expr {
        (&self.tension - inertia) * (&self.friction * wrap).call(Exp) + inertia
    }
}

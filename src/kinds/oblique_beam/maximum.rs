//! The maximum along the beam of a value that both planes add to: its search, and its check.

use crate::fault::Outcome;
use crate::mechanics::beam::deflection::roots;
use crate::mechanics::section::PerAxis;
use crate::notation::Symbol;
use crate::quantity::Unit;
use crate::trace::{Expr, Sheet, sqrt};

/// Places that are nearer than this share of their segment are one.
pub const NEAR: f64 = 1e-6;

/// The places inside a stretch where a function with this slope has a maximum.
pub fn maxima(from: f64, to: f64, slope: impl Fn(f64) -> f64) -> Vec<f64> {
    let near = NEAR * (to - from);
    let mut places = roots(from, to, &slope);
    places.retain(|z| (from + near..to - near).contains(z) && slope(z - near) > slope(z + near));
    places
}

/// √(a² + b²), or the magnitude of the one that is not zero.
pub fn geometric_sum(one: &Expr, other: &Expr) -> Expr {
    match (one.value(), other.value()) {
        (_, 0.0) => one.abs(),
        (0.0, _) => other.abs(),
        _ => sqrt(one.pow(2) + other.pow(2)),
    }
}

/// One plane's own slope, which is its shear force or its EI·θ.
pub struct PlaneSlope {
    pub name: Symbol,
    pub formula: Expr,
}

impl PlaneSlope {
    pub fn verify_zero(&self, sheet: &mut Sheet, unit: Unit) -> Outcome<()> {
        sheet.verify_in_numbers(self.name.clone().into(), &self.formula, 0.0, unit)
    }
}

/// Checks that the slopes cancel, when that of the plane xz counts `ratio` times. They stand in one
/// sum, since each alone is a small difference that would ask for many digits.
pub fn verify_slopes(
    sheet: &mut Sheet,
    PerAxis { x, y }: &PerAxis<PlaneSlope>,
    ratio: &Expr,
    unit: Unit,
) -> Outcome<()> {
    let letter = |own: &PlaneSlope| Expr::open(own.name.clone(), unit);
    let head = (letter(y) + ratio * letter(x)).letters();
    let scale = ratio.value().abs() * x.formula.largest_term();
    sheet.verify_in_numbers(head, &(&y.formula + ratio * &x.formula), scale, unit)
}

//! The maximum along the beam of a value that both planes add to: its search, and its check.

use crate::fault::Outcome;
use crate::mechanics::beam::deflection::roots;
use crate::mechanics::section::{About, PerAxis};
use crate::notation::{Math, Symbol};
use crate::quantity::{Measure, Unit};
use crate::trace::{Expr, Sheet};

/// Places that are nearer than this share of their segment are one.
pub const NEAR: f64 = 1e-6;

/// The places inside a stretch where a function with this slope has a maximum.
pub fn maxima(from: f64, to: f64, slope: impl Fn(f64) -> f64) -> Vec<f64> {
    let near = NEAR * (to - from);
    let mut places = roots(from, to, &slope);
    places.retain(|z| (from + near..to - near).contains(z) && slope(z - near) > slope(z + near));
    places
}

/// What one plane adds to the slope of the value.
pub struct PlaneSlope {
    /// The plane's own slope, which is its shear force or its EI·θ.
    pub name: Symbol,
    pub formula: Expr,
    /// What that counts for. Only the ratio of the two weights matters.
    pub weight: Expr,
}

/// Checks that the slopes cancel. They stand in one sum, since each alone is a small difference
/// that would ask for many digits. `ratio` names the ratio of the weights.
pub fn verify_maximum(
    sheet: &mut Sheet,
    slopes: &PerAxis<Option<PlaneSlope>>,
    ratio: &str,
    unit: Unit,
) -> Outcome<()> {
    let counted = |along: About| {
        slopes[along]
            .as_ref()
            .filter(|own| own.weight.value() != 0.0)
    };
    match (counted(About::Y), counted(About::X)) {
        (Some(first), Some(second)) => {
            let ratio = sheet.define(ratio, &second.weight / &first.weight, Measure::Pure)?;
            let head = Math::from(first.name.clone()).joined('+', ratio.letters());
            let head = head.joined('·', second.name.clone());
            let scale = ratio.value().abs() * second.formula.largest_term();
            let total = &first.formula + ratio * &second.formula;
            sheet.verify_in_numbers(head, &total, scale, unit)
        }
        (Some(only), None) | (None, Some(only)) => {
            sheet.verify_in_numbers(only.name.clone().into(), &only.formula, 0.0, unit)
        }
        (None, None) => Ok(()),
    }
}

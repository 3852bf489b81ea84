//! Solves linear equations in numbers, and clears the noise of rounding from their roots.

use nalgebra::{DMatrix, DVector};

use crate::quantity::Number;

/// The noise of an unknown as a share of the largest term of an equation that it stands in.
const OWN_NOISE: f64 = 1e-13;
/// The noise of an equation, as a share of its largest term, that reaches the other unknowns.
const INHERITED_NOISE: f64 = 1e-14;
/// A root is taken for a number of this many digits if it is within its noise of one.
const SHORT_DIGITS: usize = 6;
/// The share by which a root may be moved to a short number, whatever its noise.
const MOST_SHIFT: f64 = 1e-9;

/// `coefficients · unknowns + free = 0`.
#[derive(Clone)]
pub(super) struct LinearEquation {
    pub coefficients: Vec<f64>,
    pub free: f64,
}

/// `None` if the equations do not fix the unknowns.
pub(super) fn solve(equations: &[LinearEquation]) -> Option<Vec<f64>> {
    let unknowns = equations.first()?.coefficients.len();
    let matrix = DMatrix::from_fn(equations.len(), unknowns, |row, column| {
        equations[row].coefficients[column]
    });
    let right_side = DVector::from_fn(equations.len(), |row, _| -equations[row].free);

    let factors = matrix.clone().full_piv_lu();
    let mut roots = factors.solve(&right_side)?;
    // The coefficients span many powers of ten. One round of iterative refinement wins back the
    // digits that this costs.
    roots += factors.solve(&(&right_side - &matrix * &roots))?;

    let sizes = DVector::from_fn(equations.len(), |row, _| {
        equations[row].largest_term(roots.as_slice())
    });
    // An unknown also inherits the noise of equations in which it does not stand.
    let inherited = factors.try_inverse()?.abs() * &sizes;

    let cleaned = roots.iter().enumerate().map(|(unknown, root)| {
        let own = own_scale(unknown, equations, sizes.as_slice());
        let noise = (OWN_NOISE * own).max(INHERITED_NOISE * inherited[unknown]);
        cleaned(*root, noise)
    });
    Some(cleaned.collect())
}

impl LinearEquation {
    pub fn largest_term(&self, roots: &[f64]) -> f64 {
        let terms = self.coefficients.iter().zip(roots);
        terms
            .map(|(coefficient, root)| (coefficient * root).abs())
            .fold(self.free.abs(), f64::max)
    }
}

/// The greatest value at which an unknown would match the largest term of one of its equations.
fn own_scale(unknown: usize, equations: &[LinearEquation], sizes: &[f64]) -> f64 {
    let mut scale: f64 = 0.0;
    for (equation, size) in equations.iter().zip(sizes) {
        let coefficient = equation.coefficients[unknown];
        if coefficient != 0.0 {
            scale = scale.max(size / coefficient.abs());
        }
    }
    scale
}

/// A root within its noise of zero, or of a short number, is that number.
pub(super) fn cleaned(root: f64, noise: f64) -> f64 {
    if root.abs() < noise {
        return 0.0;
    }
    let short = Number::rounded(root, SHORT_DIGITS).value();
    let is_short = (short - root).abs() < noise.min(MOST_SHIFT * root.abs());
    if is_short { short } else { root }
}

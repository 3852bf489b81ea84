//! Solves a banded system by a sweep: elimination down the band, then substitution back up.

use super::linear_system::{LinearEquation, cleaned};
use crate::quantity::Dim;

/// The share of the largest term of all like equations under which a term is noise.
const NOISE: f64 = 1e-14;

/// An equation whose coefficients are those of the unknowns from `first` on.
#[derive(Clone)]
pub(super) struct BandRow {
    pub first: usize,
    pub equation: LinearEquation,
    pub dim: Dim,
}

impl BandRow {
    /// Its first coefficient over its greatest, so that rows of unlike units can be compared.
    fn leading_share(&self) -> f64 {
        let coefficients = &self.equation.coefficients;
        let greatest = coefficients.iter().map(|own| own.abs()).fold(0.0, f64::max);
        match coefficients.first() {
            Some(leading) if greatest > 0.0 => leading.abs() / greatest,
            _ => 0.0,
        }
    }

    /// Takes out the unknown with which both rows begin.
    fn eliminate(&mut self, pivot: &LinearEquation) {
        let own = &mut self.equation;
        let width = own.coefficients.len().max(pivot.coefficients.len());
        own.coefficients.resize(width, 0.0);

        let factor = own.coefficients[0] / pivot.coefficients[0];
        for (coefficient, above) in own.coefficients.iter_mut().zip(&pivot.coefficients) {
            *coefficient -= factor * above;
        }
        own.free -= factor * pivot.free;
        own.coefficients.remove(0);
        self.first += 1;
    }
}

/// The rows come in the order of their `first`. `None` if they do not fix the unknowns.
pub(super) fn solve(rows: &[BandRow]) -> Option<Vec<f64>> {
    let mut swept = rows.to_vec();
    for column in 0..swept.len() {
        let rest = &mut swept[column..];
        let count = rest.iter().take_while(|row| row.first == column).count();
        let share = |at: &usize| rest[*at].leading_share();
        let best = (0..count).max_by(|one, other| share(one).total_cmp(&share(other)))?;
        rest.swap(0, best);

        let (pivot, below) = rest[..count].split_first_mut()?;
        if pivot.leading_share() == 0.0 {
            return None;
        }
        for row in below {
            row.eliminate(&pivot.equation);
        }
    }

    let mut roots = vec![0.0; swept.len()];
    for (column, row) in swept.iter().enumerate().rev() {
        let LinearEquation { coefficients, free } = &row.equation;
        let known = coefficients.iter().zip(&roots[column..]).skip(1);
        let known: f64 = known.map(|(coefficient, root)| coefficient * root).sum();
        roots[column] = -(free + known) / coefficients[0];
    }
    Some(without_noise(rows, &roots))
}

/// A load's effect dies away along the band, and is cut to zero where it is lost in rounding.
fn without_noise(rows: &[BandRow], roots: &[f64]) -> Vec<f64> {
    let mut largest: Vec<(Dim, f64)> = Vec::new();
    for row in rows {
        let size = row.equation.largest_term(&roots[row.first..]);
        match largest.iter_mut().find(|(dim, _)| *dim == row.dim) {
            Some((_, known)) => *known = known.max(size),
            None => largest.push((row.dim, size)),
        }
    }

    let mut noises = vec![f64::INFINITY; roots.len()];
    for (dim, size) in largest {
        for row in rows.iter().filter(|row| row.dim == dim) {
            let own = noises[row.first..].iter_mut();
            for (noise, coefficient) in own.zip(&row.equation.coefficients) {
                *noise = noise.min(NOISE * size / coefficient.abs());
            }
        }
    }
    let pairs = roots.iter().zip(noises);
    pairs.map(|(root, noise)| cleaned(*root, noise)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_zero_on_the_diagonal_is_stepped_over() {
        let row = |first, coefficients: &[f64], free| BandRow {
            first,
            equation: LinearEquation {
                coefficients: coefficients.to_vec(),
                free,
            },
            dim: Dim::NONE,
        };
        let rows = [
            row(0, &[0.0, 2.0], -4.0),
            row(0, &[1.0, 1.0, 1.0], -6.0),
            row(1, &[1.0, 4.0], -14.0),
        ];
        assert_eq!(solve(&rows), Some(vec![1.0, 2.0, 3.0]));
    }
}

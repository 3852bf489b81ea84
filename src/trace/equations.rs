//! Equations that no single formula solves: linear systems, and roots found by halving.

use nalgebra::{DMatrix, DVector};

use super::{Expr, Sheet, sum};
use crate::fault::{Outcome, fault};
use crate::notation::Math;
use crate::quantity::Unit;

/// `law: expr = 0`, where each term of `expr` holds at most one unknown, as a factor.
#[derive(Clone)]
pub struct Equation {
    pub law: Math,
    pub expr: Expr,
    pub unit: Unit,
}

/// The point between `low` and `high` at which `holds` turns from false to true.
pub fn bisect(mut low: f64, mut high: f64, holds: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..200 {
        let middle = (low + high) / 2.0;
        if middle == low || middle == high {
            break;
        }
        *(if holds(middle) { &mut high } else { &mut low }) = middle;
    }
    high
}

impl Equation {
    /// The coefficient of each unknown, and the free term.
    fn coefficients(&self, unknowns: &[Expr]) -> (Vec<f64>, f64) {
        let mut rest = self.expr.clone();
        let mut take = |unknown: &Expr| {
            let coefficient;
            (coefficient, rest) = rest.split(unknown);
            coefficient.value()
        };
        (unknowns.iter().map(&mut take).collect(), rest.value())
    }

    fn collected(&self, unknowns: &[Expr]) -> Expr {
        let (coefficients, free) = self.coefficients(unknowns);
        let signed = |value: f64, unit: Unit| value.signum() * Expr::stated(value.abs(), unit);
        let terms = unknowns
            .iter()
            .zip(coefficients)
            .map(|(unknown, k)| signed(k, self.unit / unknown.unit()) * unknown);
        sum(terms.chain([signed(free, self.unit)]))
    }
}

impl Sheet {
    /// Finds the unknowns: one after another where each equation brings one, else all at once.
    pub fn solve_all(&mut self, equations: &[Equation], unknowns: &[Expr]) -> Outcome<Vec<Expr>> {
        let Some(order) = one_by_one(equations, unknowns) else {
            return self.solve_together(equations, unknowns);
        };
        let mut found = unknowns.to_vec();
        for (equation, at) in order {
            let known = unknowns.iter().zip(&found);
            let expr = known.fold(equation.expr.clone(), |expr, (unknown, value)| {
                expr.with(unknown, value)
            });
            self.equation(equation.law.clone(), &expr);
            found[at] = self.solve(&unknowns[at], &expr)?;
        }
        Ok(found)
    }

    fn solve_together(&mut self, equations: &[Equation], unknowns: &[Expr]) -> Outcome<Vec<Expr>> {
        equations
            .iter()
            .for_each(|equation| self.equation(equation.law.clone(), &equation.expr));
        self.say("doc.coefficients");
        for equation in equations {
            self.equation_in_numbers(&equation.expr, &equation.collected(unknowns), equation.unit);
        }
        let values = linear_solve(equations, unknowns)
            .ok_or_else(|| fault("error.self-check").with("what", equations[0].law.clone()))?;
        self.say("doc.system-solved");
        let found = unknowns
            .iter()
            .zip(values)
            .enumerate()
            .map(|(at, (unknown, value))| {
                let sheet = if at > 0 { self.beside() } else { &mut *self };
                sheet.found(
                    unknown.symbol().cloned().unwrap_or_default(),
                    value,
                    unknown.unit(),
                )
            });
        found.collect()
    }
}

/// An order in which each equation has one unknown left, with that unknown's index.
fn one_by_one<'a>(
    equations: &'a [Equation],
    unknowns: &[Expr],
) -> Option<Vec<(&'a Equation, usize)>> {
    let mut order: Vec<(&Equation, usize)> = Vec::new();
    while order.len() < unknowns.len() {
        let next = equations.iter().find_map(|equation| {
            let open = (0..unknowns.len()).filter(|at| order.iter().all(|done| done.1 != *at));
            let mut held = open.filter(|at| equation.expr.contains(&unknowns[*at]));
            held.next()
                .filter(|_| held.next().is_none())
                .map(|at| (equation, at))
        })?;
        order.push(next);
    }
    Some(order)
}

fn linear_solve(equations: &[Equation], unknowns: &[Expr]) -> Option<Vec<f64>> {
    let rows: Vec<_> = equations
        .iter()
        .map(|equation| equation.coefficients(unknowns))
        .collect();
    let matrix = DMatrix::from_fn(rows.len(), unknowns.len(), |row, column| {
        rows[row].0[column]
    });
    let free = DVector::from_fn(rows.len(), |row, _| -rows[row].1);
    let factors = matrix.clone().full_piv_lu();
    let mut values = factors.solve(&free)?;
    // The coefficients span many powers of ten; one round of refinement wins back the digits that this costs.
    values += factors.solve(&(&free - &matrix * &values))?;
    let largest_term = |row: usize| {
        (0..values.len())
            .map(|at| (matrix[(row, at)] * values[at]).abs())
            .fold(free[row].abs(), f64::max)
    };
    let sizes: Vec<f64> = (0..rows.len()).map(largest_term).collect();
    let scale = |at: usize| {
        (0..rows.len())
            .filter(|row| matrix[(*row, at)] != 0.0)
            .map(|row| sizes[row] / matrix[(row, at)].abs())
            .fold(0.0, f64::max)
    };
    // An unknown also inherits the noise of equations in which it does not stand.
    let inherited = factors.try_inverse()?.abs() * DVector::from_column_slice(&sizes);
    // A value within its noise of zero, or of a short number, is that number.
    let cleaned = |at: usize| {
        let (value, noise) = (values[at], (1e-13 * scale(at)).max(1e-14 * inherited[at]));
        let short = crate::quantity::Number::rounded(value, 6).value();
        if value.abs() < noise {
            0.0
        } else if (short - value).abs() < noise.min(1e-9 * value.abs()) {
            short
        } else {
            value
        }
    };
    Some((0..values.len()).map(cleaned).collect())
}

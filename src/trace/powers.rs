//! An expression multiplied out in powers of its one open quantity.

use std::collections::BTreeMap;

use super::expr::{Expr, ExprKind, Summand};
use super::operators::sum;

/// Coefficients by power, which may be negative.
pub(super) type Powers = BTreeMap<i8, f64>;

/// Takes each closed part's value from `value_of`. `None` if the expression is no sum of powers.
pub(super) fn multiplied_out(expr: &Expr, value_of: &impl Fn(&Expr) -> f64) -> Option<Powers> {
    if !expr.is_open() {
        return Some(constant(value_of(expr)));
    }
    match expr.kind() {
        ExprKind::Leaf(_) => Some(Powers::from([(1, 1.0)])),
        ExprKind::Sum(terms) => collected(terms, value_of),
        ExprKind::Product(factors) => {
            let mut product = constant(1.0);
            for factor in factors {
                product = times(&product, &multiplied_out(factor, value_of)?);
            }
            Some(product)
        }
        ExprKind::Power(base, power @ 1..) => {
            let base = multiplied_out(base, value_of)?;
            Some((0..*power).fold(constant(1.0), |product, _| times(&product, &base)))
        }
        ExprKind::Quotient(top, bottom) => {
            let reciprocal = reciprocal(&multiplied_out(bottom, value_of)?)?;
            Some(times(&multiplied_out(top, value_of)?, &reciprocal))
        }
        _ => None,
    }
}

fn constant(value: f64) -> Powers {
    Powers::from([(0, value)])
}

/// Like powers are added as expressions, so that those which cancel leave exactly zero.
fn collected(terms: &[Summand], value_of: &impl Fn(&Expr) -> f64) -> Option<Powers> {
    let mut by_power: BTreeMap<i8, Vec<Expr>> = BTreeMap::new();
    for term in terms {
        for (power, coefficient) in multiplied_out(&term.expr, value_of)? {
            let alike = by_power.entry(power).or_default();
            alike.push(term.signed(coefficient).into());
        }
    }

    let totals = by_power
        .into_iter()
        .map(|(power, alike)| (power, sum(alike).value()));
    Some(totals.collect())
}

fn times(left: &Powers, right: &Powers) -> Powers {
    let mut product = Powers::new();
    for (left_power, left_coefficient) in left {
        for (right_power, right_coefficient) in right {
            let coefficient = product.entry(left_power + right_power).or_default();
            *coefficient += left_coefficient * right_coefficient;
        }
    }
    product
}

/// Only a single term has one that is a power too.
fn reciprocal(powers: &Powers) -> Option<Powers> {
    let (power, coefficient) = powers.first_key_value()?;
    (powers.len() == 1).then(|| Powers::from([(-power, 1.0 / coefficient)]))
}

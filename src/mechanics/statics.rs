//! Signs, sums and extremes of forces.

use crate::notation::{Math, Symbol};
use crate::task::{as_leaf, as_written};
use crate::trace::Expr;

/// Magnitudes that differ by less than this share are equal.
const EQUAL: f64 = 1e-9;

/// A load as it is drawn: a magnitude, and 1 or −1 for the way that it acts.
pub struct Directed {
    pub size: Expr,
    pub sense: f64,
}

impl Directed {
    /// A negative value reverses the load.
    pub fn new(value: Expr, sense: f64) -> Directed {
        if value.value() >= 0.0 {
            return Directed { size: value, sense };
        }
        Directed {
            size: as_leaf(-as_written(&value)).shown_in(value.unit()),
            sense: -sense,
        }
    }

    pub fn is_zero(&self) -> bool {
        self.size.value() == 0.0
    }
}

/// A load that the task writes as one term of its givens, such as 2M or q·a. It needs no symbol.
/// A quotient does, or it would stack fractions in every line that holds it.
pub fn in_own_letters(size: &Expr) -> Option<Expr> {
    let formula = as_written(size);
    let mut is_all_named = true;
    formula.each_leaf(&mut |leaf| is_all_named &= leaf.symbol().is_some());
    let letters = formula.letters();
    let is_term = formula.leaf().is_none() && !letters.is_sum();
    (is_all_named && is_term && !has_fraction(&letters)).then_some(formula)
}

fn has_fraction(math: &Math) -> bool {
    match math {
        Math::Fraction(..) | Math::Sign('/') => true,
        Math::Row(items) | Math::Call(_, items) => items.iter().any(has_fraction),
        Math::Power(inner, _) | Math::Root(inner, _) | Math::Bracketed(_, inner) => {
            has_fraction(inner)
        }
        _ => false,
    }
}

/// ΣM_A, ΣF_y: the head of an equation of equilibrium.
pub fn total(letter: &str, index: &str) -> Math {
    Math::row([
        Math::Text("Σ".into()),
        Symbol::from(letter).sub(index).into(),
    ])
}

/// The index of the greatest magnitude; of equal ones, the first.
pub fn greatest(values: impl IntoIterator<Item = f64>) -> usize {
    let mut best = 0;
    let mut largest = 0.0;
    for (at, value) in values.into_iter().enumerate() {
        if value.abs() > largest * (1.0 + EQUAL) {
            best = at;
            largest = value.abs();
        }
    }
    best
}

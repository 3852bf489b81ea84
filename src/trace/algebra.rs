//! The little algebra that a solution needs: substituting, and isolating an unknown.

use super::expr::{Expr, ExprKind};
use super::operators::signed_sum;
use crate::quantity::Dim;

impl Expr {
    /// The expression with `value` in place of the open quantity `letter`, tidied afresh.
    pub fn with(&self, letter: &Expr, value: &Expr) -> Expr {
        if self.is(letter) {
            return value.clone();
        }
        if !self.is_open() {
            return self.clone();
        }

        let replaced = |child: &Expr| child.with(letter, value);
        match self.kind() {
            ExprKind::Constant(_) | ExprKind::Pi | ExprKind::Leaf(_) => self.clone(),
            ExprKind::Sum(terms) => {
                signed_sum(terms.iter().map(|term| term.holding(replaced(&term.expr))))
            }
            ExprKind::Product(factors) => {
                factors.iter().fold(Expr::from(1.0), |product, factor| {
                    product * replaced(factor)
                })
            }
            ExprKind::Quotient(top, bottom) => replaced(top) / replaced(bottom),
            ExprKind::Power(base, power) => replaced(base).pow(*power),
            ExprKind::Root(inner, degree) => replaced(inner).root(*degree),
            ExprKind::Call(function, args) => {
                let args = args.iter().map(replaced).collect();
                Expr::new(ExprKind::Call(*function, args))
            }
            ExprKind::Folded(inner, unit) => replaced(inner).folded(*unit),
        }
    }

    /// The value with `value` for the open quantity, for drawing a curve.
    pub fn at(&self, value: f64) -> f64 {
        if !self.is_open() {
            return self.value();
        }
        match self.kind() {
            ExprKind::Leaf(_) => value,
            kind => kind.evaluate(&|child| child.at(value)),
        }
    }

    /// A sum without the terms that come to zero.
    pub fn without_zeros(&self) -> Expr {
        let mut terms = self.terms();
        terms.retain(|term| term.expr.is_open() || term.expr.value() != 0.0);
        signed_sum(terms)
    }

    /// Whether the open quantity `letter` stands in it.
    pub fn contains(&self, letter: &Expr) -> bool {
        self.is(letter) || (self.is_open() && self.children().any(|child| child.contains(letter)))
    }

    /// For an expression linear in `unknown`: its coefficient, and the terms without it.
    pub fn split(&self, unknown: &Expr) -> (Expr, Expr) {
        let (holding, free): (Vec<_>, Vec<_>) = self
            .terms()
            .into_iter()
            .partition(|term| term.expr.contains(unknown));
        let coefficient = signed_sum(holding).with(unknown, &1.0.into());
        (coefficient, signed_sum(free))
    }

    /// The formula for `unknown` from `self = 0`.
    pub fn solved_for(&self, unknown: &Expr) -> Expr {
        let (coefficient, rest) = self.split(unknown);
        // The minus goes to the side that leaves the denominator positive.
        if coefficient.value() < 0.0 {
            tidy_fraction(rest, -coefficient, unknown)
        } else {
            tidy_fraction(-rest, coefficient, unknown)
        }
    }

    /// `b − a` rather than `−a + b`.
    pub fn positive_first(&self) -> Expr {
        let mut terms = self.terms();
        if let Some(first_added) = terms.iter().position(|term| !term.is_subtracted) {
            terms[..=first_added].rotate_right(1);
        }
        signed_sum(terms)
    }

    /// As a sum of multiples of leaves, when it is one: each leaf after its coefficient.
    pub fn linear_terms(&self) -> Option<Vec<(f64, Expr)>> {
        if self.vanishes() {
            return Some(Vec::new());
        }
        match self.kind() {
            ExprKind::Leaf(_) => Some(vec![(1.0, self.clone())]),
            ExprKind::Sum(terms) => {
                let mut all = Vec::new();
                for term in terms {
                    all.extend(term.expr.linear_terms_times(term.signed(1.0))?);
                }
                Some(all)
            }
            ExprKind::Product(factors) => {
                let (constants, others): (Vec<&Expr>, Vec<&Expr>) =
                    factors.iter().partition(|factor| factor.is_constant());
                let [only] = others[..] else { return None };
                only.linear_terms_times(constants.into_iter().map(Expr::value).product())
            }
            ExprKind::Quotient(top, bottom) if bottom.is_constant() => {
                top.linear_terms_times(1.0 / bottom.value())
            }
            _ => None,
        }
    }

    fn linear_terms_times(&self, factor: f64) -> Option<Vec<(f64, Expr)>> {
        let mut terms = self.linear_terms()?;
        for (coefficient, _) in &mut terms {
            *coefficient *= factor;
        }
        Some(terms)
    }

    fn is_constant(&self) -> bool {
        matches!(self.kind(), ExprKind::Constant(_))
    }
}

/// `top/bottom` as a person would write it, as the formula for `unknown`.
fn tidy_fraction(top: Expr, bottom: Expr, unknown: &Expr) -> Expr {
    // −(a + b)/l rather than (−a − b)/l.
    let terms = top.terms();
    let is_all_subtracted = terms.len() > 1 && terms.iter().all(|term| term.is_subtracted);
    if is_all_subtracted && bottom.dim() != Some(Dim::NONE) {
        return -(-top / bottom);
    }

    // 0/l is written out, with a zero of the dimension that makes the line right.
    let is_zero = matches!(&terms[..], [only] if only.expr.vanishes());
    if is_zero && bottom.dim() != top.dim() {
        let zero = Expr::stated(0.0, unknown.unit() * bottom.unit());
        return Expr::new(ExprKind::Quotient(zero, bottom));
    }

    top.positive_first() / bottom
}

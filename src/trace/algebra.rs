//! The little algebra that a solution needs: substituting, isolating an unknown, collecting powers.

use std::collections::BTreeMap;

use super::expr::{Expr, Node, children, evaluate, sum};
use super::operators::signed_sum;

/// Coefficients by power of the one open quantity.
pub(super) type Powers = BTreeMap<i8, f64>;

impl Expr {
    /// The expression with `value` in place of the open quantity `letter`.
    pub fn with(&self, letter: &Expr, value: &Expr) -> Expr {
        if self.is(letter) {
            return value.clone();
        }
        if !self.is_open() {
            return self.clone();
        }
        let again = |child: &Expr| child.with(letter, value);
        match self.node() {
            Node::Constant(_) | Node::Pi | Node::Leaf(_) => self.clone(),
            Node::Sum(terms) => signed_sum(terms.iter().map(|(minus, term)| (*minus, again(term)))),
            Node::Product(factors) => factors
                .iter()
                .fold(1.0.into(), |product: Expr, factor| product * again(factor)),
            Node::Quotient(top, bottom) => again(top) / again(bottom),
            Node::Power(base, power) => again(base).pow(*power),
            Node::Root(inner, degree) => again(inner).root(*degree),
            Node::Call(function, args) => {
                Expr::new(Node::Call(*function, args.iter().map(again).collect()))
            }
            Node::Folded(inner, unit) => again(inner).folded(*unit),
        }
    }

    /// The value with `value` for the open quantity, for drawing a curve.
    pub fn at(&self, value: f64) -> f64 {
        match self.node() {
            _ if !self.is_open() => self.value(),
            Node::Leaf(_) => value,
            node => evaluate(node, &mut |child| child.at(value)),
        }
    }

    /// A sum without the terms that come to zero.
    pub fn without_zeros(&self) -> Expr {
        signed_sum(
            self.terms()
                .into_iter()
                .filter(|(_, term)| term.is_open() || term.value() != 0.0),
        )
    }

    pub fn contains(&self, letter: &Expr) -> bool {
        self.is(letter)
            || (self.is_open() && children(self.node()).any(|child| child.contains(letter)))
    }

    /// For an expression linear in `unknown`: its coefficient, and the terms without it.
    pub fn split(&self, unknown: &Expr) -> (Expr, Expr) {
        let (with, without): (Vec<_>, Vec<_>) = self
            .terms()
            .into_iter()
            .partition(|term| term.1.contains(unknown));
        (
            signed_sum(with).with(unknown, &1.0.into()),
            signed_sum(without),
        )
    }

    /// The formula for `unknown` from `self = 0`.
    pub fn solved_for(&self, unknown: &Expr) -> Expr {
        let (coefficient, rest) = self.split(unknown);
        let (top, bottom) = if coefficient.value() < 0.0 {
            (rest, -coefficient)
        } else {
            (-rest, coefficient)
        };
        match top.terms().as_slice() {
            terms
                if terms.len() > 1
                    && terms.iter().all(|term| term.0)
                    && bottom.dim() != Expr::from(1.0).dim() =>
            {
                -(-top / bottom)
            }
            [(_, only)] if only.vanishes() && bottom.dim() != top.dim() => Expr::new(
                Node::Quotient(Expr::stated(0.0, unknown.unit() * bottom.unit()), bottom),
            ),
            _ => top.positive_first() / bottom,
        }
    }

    /// `b − a` rather than `−a + b`.
    pub fn positive_first(&self) -> Expr {
        let mut terms = self.terms();
        if let Some(first) = terms.iter().position(|term| !term.0) {
            terms[..=first].rotate_right(1);
        }
        signed_sum(terms)
    }

    /// As a sum of multiples of leaves, when it is one.
    pub fn linear_terms(&self) -> Option<Vec<(f64, Expr)>> {
        let scaled = |expr: &Expr, by: f64| {
            Some(
                expr.linear_terms()?
                    .into_iter()
                    .map(|(k, leaf)| (k * by, leaf))
                    .collect::<Vec<_>>(),
            )
        };
        let constant = |expr: &Expr| matches!(expr.node(), Node::Constant(_));
        match self.node() {
            _ if self.vanishes() => Some(Vec::new()),
            Node::Leaf(_) => Some(vec![(1.0, self.clone())]),
            Node::Sum(terms) => {
                let parts = terms
                    .iter()
                    .map(|(minus, term)| scaled(term, if *minus { -1.0 } else { 1.0 }));
                Some(parts.collect::<Option<Vec<_>>>()?.concat())
            }
            Node::Product(factors) => {
                let (numbers, others): (Vec<&Expr>, Vec<&Expr>) =
                    factors.iter().partition(|factor| constant(factor));
                let [only] = others[..] else { return None };
                scaled(only, numbers.into_iter().map(Expr::value).product())
            }
            Node::Quotient(top, bottom) if constant(bottom) => scaled(top, 1.0 / bottom.value()),
            _ => None,
        }
    }

    /// Multiplies out in powers of the open quantity, taking each closed part's value from `value_of`.
    pub(super) fn powers(&self, value_of: &impl Fn(&Expr) -> f64) -> Option<Powers> {
        let times = |left: &Powers, right: &Powers| {
            let mut product = Powers::new();
            for (i, a) in left {
                for (j, b) in right {
                    *product.entry(i + j).or_default() += a * b;
                }
            }
            product
        };
        let one = Powers::from([(0, 1.0)]);
        match self.node() {
            _ if !self.is_open() => Some(Powers::from([(0, value_of(self))])),
            Node::Leaf(_) => Some(Powers::from([(1, 1.0)])),
            Node::Sum(terms) => {
                let mut by_power: BTreeMap<i8, Vec<Expr>> = BTreeMap::new();
                for (minus, term) in terms {
                    for (power, value) in term.powers(value_of)? {
                        by_power
                            .entry(power)
                            .or_default()
                            .push(if *minus { -value } else { value }.into());
                    }
                }
                Some(
                    by_power
                        .into_iter()
                        .map(|(power, values)| (power, sum(values).value()))
                        .collect(),
                )
            }
            Node::Product(factors) => factors
                .iter()
                .try_fold(one, |all, next| Some(times(&all, &next.powers(value_of)?))),
            Node::Power(base, power @ 1..) => {
                let base = base.powers(value_of)?;
                Some((0..*power).fold(one, |all, _| times(&all, &base)))
            }
            Node::Quotient(top, bottom) => {
                let bottom = bottom.powers(value_of).filter(|powers| powers.len() == 1)?;
                Some(times(
                    &top.powers(value_of)?,
                    &bottom
                        .into_iter()
                        .map(|(power, k)| (-power, 1.0 / k))
                        .collect(),
                ))
            }
            _ => None,
        }
    }
}

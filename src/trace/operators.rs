//! Arithmetic that builds the tree, tidying as a person would: no `+ 0`, no `1·x`, signs in front.

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::expr::{Expr, Node};

/// Takes a leading minus off.
fn unsigned(expr: Expr) -> (bool, Expr) {
    match expr.node() {
        Node::Sum(terms) if terms.len() == 1 => terms[0].clone(),
        Node::Constant(value) if *value < 0.0 => (true, (-value).into()),
        _ => (false, expr),
    }
}

pub(super) fn signed_sum(terms: impl IntoIterator<Item = (bool, Expr)>) -> Expr {
    let mut flat: Vec<(bool, Expr)> = Vec::new();
    for (minus, term) in terms.into_iter().filter(|term| !term.1.vanishes()) {
        let (negative, term) = unsigned(term);
        match term.node() {
            Node::Sum(inner) if minus == negative => flat.extend(inner.iter().cloned()),
            _ => flat.push((minus != negative, term)),
        }
    }
    match flat.as_slice() {
        [] => 0.0.into(),
        [(false, only)] => only.clone(),
        _ => Expr::new(Node::Sum(flat)),
    }
}

fn product(left: Expr, right: Expr) -> Expr {
    if left.vanishes() || right.vanishes() {
        return 0.0.into();
    }
    let ((left_minus, left), (right_minus, right)) = (unsigned(left), unsigned(right));
    let mut factors = Vec::new();
    for side in [left, right] {
        match side.node() {
            Node::Product(inner) => factors.extend(inner.iter().cloned()),
            Node::Constant(1.0) => {}
            _ => factors.push(side),
        }
    }
    let product = match factors.len() {
        0 => 1.0.into(),
        1 => factors.remove(0),
        _ => Expr::new(Node::Product(factors)),
    };
    signed_sum([(left_minus != right_minus, product)])
}

fn quotient(top: Expr, bottom: Expr) -> Expr {
    if top.vanishes() && bottom.value() != 0.0 {
        return 0.0.into();
    }
    let ((top_minus, top), (bottom_minus, bottom)) = (unsigned(top), unsigned(bottom));
    let whole = matches!(bottom.node(), Node::Constant(1.0));
    signed_sum([(
        top_minus != bottom_minus,
        if whole {
            top
        } else {
            Expr::new(Node::Quotient(top, bottom))
        },
    )])
}

macro_rules! operator {
    ($trait:ident, $method:ident, $build:expr) => {
        impl<T: Into<Expr>> $trait<T> for Expr {
            type Output = Expr;
            fn $method(self, right: T) -> Expr {
                $build(self, right.into())
            }
        }
        impl<T: Into<Expr>> $trait<T> for &Expr {
            type Output = Expr;
            fn $method(self, right: T) -> Expr {
                $build(self.clone(), right.into())
            }
        }
        impl $trait<Expr> for f64 {
            type Output = Expr;
            fn $method(self, right: Expr) -> Expr {
                $build(self.into(), right)
            }
        }
        impl $trait<&Expr> for f64 {
            type Output = Expr;
            fn $method(self, right: &Expr) -> Expr {
                $build(self.into(), right.clone())
            }
        }
    };
}

operator!(Add, add, |left: Expr, right: Expr| signed_sum([
    (false, left),
    (false, right)
]));
operator!(Sub, sub, |left: Expr, right: Expr| signed_sum([
    (false, left),
    (true, right)
]));
operator!(Mul, mul, product);
operator!(Div, div, quotient);

impl Neg for Expr {
    type Output = Expr;

    fn neg(self) -> Expr {
        -&self
    }
}

impl Neg for &Expr {
    type Output = Expr;

    fn neg(self) -> Expr {
        signed_sum(self.terms().into_iter().map(|(minus, term)| (!minus, term)))
    }
}

impl Expr {
    /// The terms of a sum, or the expression itself as the only one.
    pub(super) fn terms(&self) -> Vec<(bool, Expr)> {
        match self.node() {
            Node::Sum(terms) => terms.clone(),
            _ => vec![(false, self.clone())],
        }
    }

    pub fn largest_term(&self) -> f64 {
        self.terms()
            .iter()
            .map(|term| term.1.value().abs())
            .fold(0.0, f64::max)
    }

    pub fn term_count(&self) -> usize {
        if let Node::Sum(terms) = self.node() {
            terms.len()
        } else {
            usize::from(!self.vanishes())
        }
    }
}

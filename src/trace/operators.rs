//! Arithmetic that builds the tree, tidying as a person would: no `+ 0`, no `1·x`, signs in front.

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::expr::{Expr, ExprKind, Summand};
use crate::notation::Function;
use crate::quantity::Unit;

pub fn pi() -> Expr {
    Expr::new(ExprKind::Pi)
}

pub fn sqrt(expr: Expr) -> Expr {
    expr.root(2)
}

pub fn larger(options: Vec<Expr>) -> Expr {
    one_among(Function::Max, options)
}

pub fn smaller(options: Vec<Expr>) -> Expr {
    one_among(Function::Min, options)
}

fn one_among(choice: Function, options: Vec<Expr>) -> Expr {
    match options.as_slice() {
        [only] => only.clone(),
        _ => Expr::new(ExprKind::Call(choice, options)),
    }
}

pub fn sum(terms: impl IntoIterator<Item = Expr>) -> Expr {
    signed_sum(terms.into_iter().map(Summand::added))
}

/// Sums within it are opened, unless they are subtracted: a − (b + c) keeps its brackets.
pub(super) fn signed_sum(terms: impl IntoIterator<Item = Summand>) -> Expr {
    let mut flat = Vec::new();
    for outer in terms {
        if outer.expr.vanishes() {
            continue;
        }
        let mut term = with_sign_apart(outer.expr);
        term.is_subtracted ^= outer.is_subtracted;
        match term.expr.kind() {
            ExprKind::Sum(inner) if !term.is_subtracted => flat.extend_from_slice(inner),
            _ => flat.push(term),
        }
    }

    match flat.as_slice() {
        [] => 0.0.into(),
        [only] if !only.is_subtracted => only.expr.clone(),
        _ => Expr::new(ExprKind::Sum(flat)),
    }
}

/// Takes a leading minus off.
fn with_sign_apart(expr: Expr) -> Summand {
    match expr.kind() {
        ExprKind::Sum(terms) if terms.len() == 1 => terms[0].clone(),
        ExprKind::Constant(value) if *value < 0.0 => Summand::subtracted((-value).into()),
        _ => Summand::added(expr),
    }
}

fn addition(left: Expr, right: Expr) -> Expr {
    signed_sum([Summand::added(left), Summand::added(right)])
}

fn difference(left: Expr, right: Expr) -> Expr {
    signed_sum([Summand::added(left), Summand::subtracted(right)])
}

fn product(left: Expr, right: Expr) -> Expr {
    if left.vanishes() || right.vanishes() {
        return 0.0.into();
    }
    with_sign_in_front(left, right, unsigned_product)
}

fn quotient(top: Expr, bottom: Expr) -> Expr {
    // 0/0 is kept, so that it is reported.
    if top.vanishes() && bottom.value() != 0.0 {
        return 0.0.into();
    }
    with_sign_in_front(top, bottom, unsigned_quotient)
}

/// Joins two operands without their leading minuses, and puts one sign before the whole.
fn with_sign_in_front(left: Expr, right: Expr, join: fn(Expr, Expr) -> Expr) -> Expr {
    let left = with_sign_apart(left);
    let right = with_sign_apart(right);
    signed_sum([Summand {
        is_subtracted: left.is_subtracted != right.is_subtracted,
        expr: join(left.expr, right.expr),
    }])
}

fn unsigned_product(left: Expr, right: Expr) -> Expr {
    let mut factors = Vec::new();
    for side in [left, right] {
        match side.kind() {
            ExprKind::Product(inner) => factors.extend_from_slice(inner),
            ExprKind::Constant(1.0) => {}
            _ => factors.push(side),
        }
    }

    match factors.len() {
        0 => 1.0.into(),
        1 => factors.remove(0),
        _ => Expr::new(ExprKind::Product(factors)),
    }
}

fn unsigned_quotient(top: Expr, bottom: Expr) -> Expr {
    match bottom.kind() {
        ExprKind::Constant(1.0) => top,
        _ => Expr::new(ExprKind::Quotient(top, bottom)),
    }
}

/// Implements an operator for expressions, references to them and numbers, on either side.
macro_rules! operator {
    ($trait:ident, $method:ident, $build:ident) => {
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

operator!(Add, add, addition);
operator!(Sub, sub, difference);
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

    /// Each term changes its sign: −(a − b) is written −a + b.
    fn neg(self) -> Expr {
        let mut terms = self.terms();
        for term in &mut terms {
            term.is_subtracted = !term.is_subtracted;
        }
        signed_sum(terms)
    }
}

/// Powers and functions.
impl Expr {
    pub fn pow(&self, power: i8) -> Expr {
        match power {
            0 => 1.0.into(),
            1 => self.clone(),
            _ if matches!(self.kind(), ExprKind::Constant(1.0)) => self.clone(),
            2.. if self.vanishes() => 0.0.into(),
            _ => Expr::new(ExprKind::Power(self.clone(), power)),
        }
    }

    /// The zeroth power written out, which for Macaulay's brackets is a step.
    pub fn step(&self) -> Expr {
        Expr::new(ExprKind::Power(self.clone(), 0))
    }

    pub fn root(&self, degree: u8) -> Expr {
        Expr::new(ExprKind::Root(self.clone(), degree))
    }

    pub fn call(&self, function: Function) -> Expr {
        Expr::new(ExprKind::Call(function, vec![self.clone()]))
    }

    /// The magnitude; bars are printed only where they change something.
    pub fn abs(&self) -> Expr {
        if self.value() < 0.0 || self.is_open() {
            self.call(Function::Abs)
        } else {
            self.clone()
        }
    }

    /// The same formula, but a substitution shows it as one number in `unit`.
    pub fn folded(&self, unit: Unit) -> Expr {
        if self.leaf().is_some() || self.vanishes() {
            self.clone()
        } else {
            Expr::new(ExprKind::Folded(self.clone(), unit))
        }
    }
}

/// The terms of a sum.
impl Expr {
    /// What is no sum is its own only term.
    pub(super) fn terms(&self) -> Vec<Summand> {
        match self.kind() {
            ExprKind::Sum(terms) => terms.clone(),
            _ => vec![Summand::added(self.clone())],
        }
    }

    /// The magnitude of the largest term, against which a sum's residue is judged.
    pub fn largest_term(&self) -> f64 {
        self.terms()
            .iter()
            .map(|term| term.expr.value().abs())
            .fold(0.0, f64::max)
    }

    pub fn term_count(&self) -> usize {
        match self.kind() {
            ExprKind::Sum(terms) => terms.len(),
            _ if self.vanishes() => 0,
            _ => 1,
        }
    }
}

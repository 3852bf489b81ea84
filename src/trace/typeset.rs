//! Turns an expression into a formula, in letters or in numbers, deciding the brackets from the tree.

use super::expr::{Expr, Node, Origin};
use super::substitution::Substitution;
use crate::notation::{Bracket, Function, Math};
use crate::quantity::unit;

impl Expr {
    pub fn letters(&self) -> Math {
        Setter {
            numbers: None,
            lettered: true,
        }
        .set(self)
    }
}

impl Substitution {
    pub fn numbers(&self, expr: &Expr) -> Math {
        Setter {
            numbers: Some(self),
            lettered: expr.is_open(),
        }
        .set(expr)
    }
}

struct Setter<'a> {
    numbers: Option<&'a Substitution>,
    /// Letters remain in the formula, so `1·z` and `0·z` would look odd.
    lettered: bool,
}

impl Setter<'_> {
    fn set(&self, expr: &Expr) -> Math {
        if let Some(operand) = self.numbers.and_then(|numbers| numbers.operand(expr)) {
            return operand;
        }
        match expr.node() {
            Node::Constant(value) => Math::number(*value),
            Node::Pi => Math::Pi,
            Node::Leaf(leaf) => match &leaf.symbol {
                Some(symbol) => symbol.clone().into(),
                None if leaf.unit == unit::DEG => expr.quantity(),
                None if leaf.unit.dim().force != 0 && matches!(leaf.origin, Origin::Stated(_)) => {
                    expr.quantity()
                }
                None => Math::Number(expr.number()),
            },
            Node::Folded(inner, _) => self.set(inner),
            Node::Sum(terms) => self.sum(terms),
            Node::Product(factors) => self.product(factors),
            Node::Quotient(top, bottom) => {
                Math::Fraction(self.set(top).into(), self.set(bottom).into())
            }
            Node::Power(base, power) => {
                let base = self.set(base);
                let base = if is_simple(&base) {
                    base
                } else {
                    base.bracketed()
                };
                Math::Power(base.into(), Math::number((*power).into()).into())
            }
            Node::Root(inner, degree) => Math::Root(self.set(inner).into(), *degree),
            Node::Call(Function::Abs, args) => match self.set(&args[0]) {
                Math::Number(number) => Math::Number(crate::quantity::Number {
                    negative: false,
                    ..number
                }),
                inner => Math::Bracketed(Bracket::Bars, inner.into()),
            },
            Node::Call(Function::Ramp, args) => {
                Math::Bracketed(Bracket::Angle, self.set(&args[0]).into())
            }
            Node::Call(function, args) => {
                Math::Call(*function, args.iter().map(|arg| self.set(arg)).collect())
            }
        }
    }

    fn sum(&self, terms: &[(bool, Expr)]) -> Math {
        let mut row = Vec::new();
        for (minus, term) in terms {
            let opened = match term.node() {
                Node::Folded(inner, _) if self.numbers.is_none() => inner.terms(),
                _ => vec![(false, term.clone())],
            };
            for (inner_minus, term) in opened {
                if self.numbers.is_some() && self.lettered && is_zero_multiple(&term) {
                    continue;
                }
                let math = self.set(&term);
                let minus = *minus != inner_minus && !(row.is_empty() && starts_with_zero(&math));
                let signed = minus || !row.is_empty();
                if signed {
                    row.push(Math::Sign(if minus { '−' } else { '+' }));
                }
                row.push(if signed { after_sign(math) } else { math });
            }
        }
        if row.is_empty() {
            Math::number(0.0)
        } else {
            Math::row(row)
        }
    }

    fn product(&self, factors: &[Expr]) -> Math {
        let mut row: Vec<Math> = Vec::new();
        let mut after_coefficient = false;
        for (at, factor) in factors.iter().enumerate() {
            let math = self.set(factor);
            let before_letter = factors.get(at + 1).is_some_and(Expr::is_open);
            if self.lettered
                && before_letter
                && matches!(&math, Math::Number(number) if number.is_one())
            {
                continue;
            }
            let math = if is_sum(&math) || !row.is_empty() {
                after_sign(math)
            } else {
                math
            };
            if !(row.is_empty() || after_coefficient && starts_with_letter(&math)) {
                row.push(Math::Sign('·'));
            }
            after_coefficient = matches!(factor.node(), Node::Constant(_) | Node::Pi);
            row.push(math);
        }
        Math::row(row)
    }
}

fn is_zero_multiple(term: &Expr) -> bool {
    match term.node() {
        _ if !term.is_open() => term.value() == 0.0,
        Node::Product(factors) => factors.iter().any(is_zero_multiple),
        Node::Quotient(top, _) => is_zero_multiple(top),
        _ => false,
    }
}

fn is_sum(math: &Math) -> bool {
    matches!(math, Math::Row(items) if items.iter().any(|item| matches!(item, Math::Sign('+' | '−'))))
}

fn is_negative(math: &Math) -> bool {
    match math {
        Math::Number(number) => number.negative,
        Math::Row(items) => matches!(items[..], [_, Math::Unit(_)]) && is_negative(&items[0]),
        _ => false,
    }
}

/// An operand that follows a sign: a sum, or a negative number at its start, goes into brackets.
fn after_sign(math: Math) -> Math {
    match math {
        math if is_sum(&math) || is_negative(&math) => math.bracketed(),
        Math::Row(mut factors) => {
            factors[0] = after_sign(factors[0].clone());
            Math::Row(factors)
        }
        Math::Fraction(top, bottom) if !is_sum(&top) => {
            Math::Fraction(after_sign(*top).into(), bottom)
        }
        math => math,
    }
}

/// Takes a power without brackets.
fn is_simple(math: &Math) -> bool {
    match math {
        Math::Number(number) => !number.negative && number.exponent == 0,
        Math::Symbol(_)
        | Math::Pi
        | Math::Bracketed(..)
        | Math::Call(Function::Sin | Function::Cos, _) => true,
        _ => false,
    }
}

fn starts_with_zero(math: &Math) -> bool {
    match math {
        Math::Number(number) => number.is_zero(),
        Math::Row(factors) => !is_sum(math) && starts_with_zero(&factors[0]),
        Math::Fraction(top, _) => starts_with_zero(top),
        _ => false,
    }
}

fn starts_with_letter(math: &Math) -> bool {
    match math {
        Math::Symbol(_) | Math::Pi => true,
        Math::Power(base, _) => starts_with_letter(base),
        _ => false,
    }
}

//! Turns an expression into a formula, in letters or in numbers, deciding the brackets from the
//! tree.

use super::expr::{Expr, ExprKind, Leaf, Origin, Summand};
use super::substitution::Substitution;
use crate::notation::{Bracket, Function, Math};
use crate::quantity::unit;

impl Expr {
    pub fn letters(&self) -> Math {
        let setter = Setter {
            numbers: None,
            has_letters: true,
        };
        setter.set(self)
    }
}

impl Substitution {
    pub fn numbers(&self, expr: &Expr) -> Math {
        let setter = Setter {
            numbers: Some(self),
            has_letters: expr.is_open(),
        };
        setter.set(expr)
    }
}

struct Setter<'a> {
    /// What stands for the operands, unless their letters do.
    numbers: Option<&'a Substitution>,
    /// Letters remain in the formula, so `1·z` and `0·z` would look odd.
    has_letters: bool,
}

impl Setter<'_> {
    fn set(&self, expr: &Expr) -> Math {
        if let Some(operand) = self.numbers.and_then(|numbers| numbers.operand(expr)) {
            return operand;
        }
        match expr.kind() {
            ExprKind::Constant(value) => Math::number(*value),
            ExprKind::Pi => Math::Pi,
            ExprKind::Leaf(leaf) => match &leaf.symbol {
                Some(symbol) => symbol.clone().into(),
                None if needs_unit(leaf) => expr.quantity(),
                None => Math::Number(expr.number()),
            },
            ExprKind::Folded(inner, _) => self.set(inner),
            ExprKind::Sum(terms) => self.sum(terms),
            ExprKind::Product(factors) => self.product(factors),
            ExprKind::Quotient(top, bottom) => {
                Math::Fraction(self.set(top).into(), self.set(bottom).into())
            }
            ExprKind::Power(base, power) => raised(self.set(base), *power),
            ExprKind::Root(inner, degree) => Math::Root(self.set(inner).into(), *degree),
            ExprKind::Call(Function::Abs, args) => magnitude(self.set(&args[0])),
            ExprKind::Call(Function::Ramp, args) => {
                Math::Bracketed(Bracket::Angle, self.set(&args[0]).into())
            }
            ExprKind::Call(function, args) => {
                Math::Call(*function, args.iter().map(|arg| self.set(arg)).collect())
            }
        }
    }

    fn sum(&self, terms: &[Summand]) -> Math {
        let mut row = Vec::new();
        for term in terms {
            match term.expr.kind() {
                // In letters, a folded sum needs no brackets of its own.
                ExprKind::Folded(inner, _) if self.numbers.is_none() => {
                    for mut inner_term in inner.terms() {
                        inner_term.is_subtracted ^= term.is_subtracted;
                        self.add_term(&inner_term, &mut row);
                    }
                }
                _ => self.add_term(term, &mut row),
            }
        }

        if row.is_empty() {
            Math::number(0.0)
        } else {
            Math::row(row)
        }
    }

    fn add_term(&self, term: &Summand, row: &mut Vec<Math>) {
        if self.numbers.is_some() && self.has_letters && is_zero_multiple(&term.expr) {
            return;
        }

        let math = self.set(&term.expr);
        // A sum opens with neither a plus nor `−0`.
        if row.is_empty() && (!term.is_subtracted || starts_with_zero(&math)) {
            row.push(math);
        } else {
            row.push(Math::Sign(if term.is_subtracted { '−' } else { '+' }));
            row.push(after_sign(math));
        }
    }

    fn product(&self, factors: &[Expr]) -> Math {
        let mut row = Vec::new();
        let mut after_coefficient = false;
        for (at, factor) in factors.iter().enumerate() {
            let math = self.set(factor);
            let before_letter = factors.get(at + 1).is_some_and(Expr::is_open);
            if self.has_letters && before_letter && is_one(&math) {
                continue;
            }

            if self.has_letters && before_letter && row.is_empty() && is_minus_one(&math) {
                row.push(Math::Sign('−'));
                continue;
            }

            let is_first = matches!(row[..], [] | [Math::Sign('−')]);
            let math = if is_first && !math.is_sum() {
                math
            } else {
                after_sign(math)
            };
            // `2a` and `πd²` take no dot.
            let is_solid = after_coefficient && starts_with_letter(&math);
            if !is_first && !is_solid {
                row.push(Math::Sign('·'));
            }
            row.push(math);
            after_coefficient = matches!(factor.kind(), ExprKind::Constant(_) | ExprKind::Pi);
        }
        Math::row(row)
    }
}

/// Whether a number with no name shows its unit among letters. A bare length is understood.
fn needs_unit(leaf: &Leaf) -> bool {
    let is_stated = matches!(leaf.origin, Origin::Stated(_));
    leaf.unit == unit::DEG || (is_stated && leaf.unit.dim().force != 0)
}

fn raised(base: Math, power: i8) -> Math {
    let base = if takes_power_bare(&base) {
        base
    } else {
        base.bracketed()
    };
    Math::Power(base.into(), Math::number(power.into()).into())
}

fn magnitude(inner: Math) -> Math {
    match inner {
        Math::Number(number) => Math::Number(number.magnitude()),
        inner => Math::Bracketed(Bracket::Bars, inner.into()),
    }
}

/// An operand that follows a sign: a sum, or a negative number at its start, goes into brackets.
fn after_sign(math: Math) -> Math {
    if math.is_sum() || is_negative(&math) {
        return math.bracketed();
    }
    match math {
        Math::Row(mut factors) => {
            let first = factors.remove(0);
            factors.insert(0, after_sign(first));
            Math::Row(factors)
        }
        Math::Fraction(top, bottom) if !top.is_sum() => {
            Math::Fraction(after_sign(*top).into(), bottom)
        }
        math => math,
    }
}

fn is_zero_multiple(term: &Expr) -> bool {
    if !term.is_open() {
        return term.value() == 0.0;
    }
    match term.kind() {
        ExprKind::Product(factors) => factors.iter().any(is_zero_multiple),
        ExprKind::Quotient(top, _) => is_zero_multiple(top),
        _ => false,
    }
}

fn is_one(math: &Math) -> bool {
    matches!(math, Math::Number(number) if number.is_one())
}

fn is_minus_one(math: &Math) -> bool {
    is_negative(math) && is_one(&magnitude(math.clone()))
}

/// Whether it is a negative number, with or without a unit.
fn is_negative(math: &Math) -> bool {
    match math {
        Math::Number(number) => number.negative,
        Math::Row(items) => matches!(&items[..], [size, Math::Unit(_)] if is_negative(size)),
        _ => false,
    }
}

fn takes_power_bare(math: &Math) -> bool {
    match math {
        Math::Number(number) => number.is_plain(),
        Math::Symbol(_) | Math::Pi | Math::Bracketed(..) => true,
        // The power goes on the name: sin²α.
        Math::Call(Function::Sin | Function::Cos, _) => true,
        _ => false,
    }
}

fn starts_with_zero(math: &Math) -> bool {
    match math {
        Math::Number(number) => number.is_zero(),
        Math::Row(factors) => !math.is_sum() && starts_with_zero(&factors[0]),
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

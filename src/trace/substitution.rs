//! Chooses the units and the digits of a line's operands, so that the calculator rule holds: the
//! printed numbers, keyed into a calculator, give the printed result.

use super::expr::{Expr, ExprKind, Leaf, Origin};
use crate::notation::Math;
use crate::quantity::{
    MOST_DIGITS, Number, RESULT_DIGITS, STATED_DIGITS, Unit, exact_digits, unit,
};

/// With more rounded operands than this, they all get longer together.
const MOST_SINGLED_OUT: usize = 6;
/// Scales of units that differ by a smaller share than this are the same scale.
const SCALE_NOISE: f64 = 1e-9;
/// From this many metres up, a length reads better as 0.02 than as 20·10⁻³.
const PLAIN_LENGTH: f64 = 0.01;

pub(super) struct Substitution {
    /// Each operand is in the unit it was shown in; otherwise all are in the coherent system.
    keeps_own_units: bool,
    us: bool,
    /// The unit in which the arithmetic comes out.
    pub unit: Unit,
    rounded: Vec<RoundedOperand>,
}

/// An operand that cannot be shown exactly. It is known by its value, so that a quantity has the
/// same digits wherever it stands in the line.
struct RoundedOperand {
    value: f64,
    digits: usize,
}

impl Substitution {
    /// Keeps the operands' own units where they agree with each other and with `wanted`.
    pub fn new(expr: &Expr, wanted: Unit, us: bool) -> Substitution {
        let own_scale = own_scale(expr).filter(|_| has_one_length_unit(expr));
        let own_units_give =
            |unit: Unit| own_scale.is_some_and(|scale| is_same_scale(scale, unit.scale()));

        let in_degrees = wanted == unit::DEG && has_degrees(expr);
        let unit = if in_degrees || own_units_give(wanted) {
            wanted
        } else {
            wanted.coherent(us)
        };
        // A number with the mark of degrees stands for its value in radians.
        let keeps_own_units = own_units_give(if in_degrees { unit::RAD } else { unit });

        let mut substitution = Substitution {
            keeps_own_units,
            us,
            unit,
            rounded: Vec::new(),
        };
        substitution.list_rounded(expr);
        substitution
    }

    fn list_rounded(&mut self, expr: &Expr) {
        if !is_operand(expr) {
            for child in expr.children() {
                self.list_rounded(child);
            }
        } else if !self.shows_exactly(expr) && self.rounding_of(expr).is_none() {
            self.rounded.push(RoundedOperand {
                value: expr.value(),
                digits: RESULT_DIGITS,
            });
        }
    }

    fn shows_exactly(&self, operand: &Expr) -> bool {
        let most = match operand.leaf_origin() {
            Some(Origin::Computed | Origin::Defined(_)) => RESULT_DIGITS,
            _ => STATED_DIGITS,
        };
        let shown = operand.value() / self.unit_of(operand).scale();
        exact_digits(shown, most).is_some()
    }

    fn rounding_of(&self, operand: &Expr) -> Option<&RoundedOperand> {
        self.rounded
            .iter()
            .find(|rounded| rounded.value == operand.value())
    }

    fn unit_of(&self, operand: &Expr) -> Unit {
        let own = operand.unit();
        if self.keeps_own_units || own == unit::DEG {
            own
        } else {
            own.coherent(self.us)
        }
    }

    fn number(&self, operand: &Expr) -> Number {
        let digits = match self.rounding_of(operand) {
            Some(rounded) => rounded.digits,
            None => STATED_DIGITS,
        };
        converted(
            operand.value(),
            operand.unit(),
            self.unit_of(operand),
            digits,
        )
    }

    /// The printed number of a leaf or a folded part. Only degrees carry their unit.
    pub fn operand(&self, expr: &Expr) -> Option<Math> {
        if !is_operand(expr) {
            return None;
        }
        let number = self.number(expr);
        Some(match expr.unit() {
            unit::DEG => Math::quantity(number, unit::DEG),
            _ => Math::Number(number),
        })
    }

    /// What a calculator gives from the printed numbers, in SI.
    pub fn keyed_in(&self, expr: &Expr) -> f64 {
        if is_operand(expr) {
            return self.number(expr).value() * self.unit_of(expr).scale();
        }
        expr.kind().evaluate(&|child| self.keyed_in(child))
    }

    /// The largest printed operand, against which a result of zero is judged.
    pub fn largest_operand(&self, expr: &Expr) -> f64 {
        if is_operand(expr) {
            return self.number(expr).value().abs();
        }
        expr.children()
            .map(|child| self.largest_operand(child))
            .fold(0.0, f64::max)
    }

    /// Lengthens as few operands as will make `holds` true.
    pub fn lengthen_until(&mut self, holds: impl Fn(&Substitution) -> bool) {
        for _ in RESULT_DIGITS..MOST_DIGITS {
            if holds(self) || self.lengthen_one(&holds) {
                return;
            }
            for operand in &mut self.rounded {
                operand.digits += 1;
            }
        }
    }

    /// Adds a digit to one operand if that is enough, and tells whether it was.
    fn lengthen_one(&mut self, holds: &impl Fn(&Substitution) -> bool) -> bool {
        if self.rounded.len() > MOST_SINGLED_OUT {
            return false;
        }
        for at in 0..self.rounded.len() {
            self.rounded[at].digits += 1;
            if holds(self) {
                return true;
            }
            self.rounded[at].digits -= 1;
        }
        false
    }
}

/// A value in the unit `to`, written so that its digits in the unit `from` can be recognised:
/// 160 MPa as 160·10⁶.
pub(super) fn converted(value: f64, from: Unit, to: Unit, digits: usize) -> Number {
    let shown = value / to.scale();
    let power = (from.scale() / to.scale()).log10();

    let is_decimal = (power - power.round()).abs() < SCALE_NOISE;
    let is_plain_length = from.dim() == unit::M.dim() && shown.abs() >= PLAIN_LENGTH;
    if is_decimal && !is_plain_length && from != unit::PERCENT {
        Number::with_power(shown, digits, power.round() as i32)
    } else {
        Number::rounded(shown, digits)
    }
}

/// Whether a substitution shows it as one number.
fn is_operand(expr: &Expr) -> bool {
    !expr.is_open() && matches!(expr.kind(), ExprKind::Leaf(_) | ExprKind::Folded(..))
}

fn has_degrees(expr: &Expr) -> bool {
    match expr.kind() {
        ExprKind::Leaf(leaf) => leaf.unit == unit::DEG,
        ExprKind::Call(function, _) if function.gives_angle() => true,
        _ => expr.children().any(has_degrees),
    }
}

fn is_same_scale(one: f64, other: f64) -> bool {
    (one / other - 1.0).abs() < SCALE_NOISE
}

/// The size in SI of the unit that comes out when each operand keeps its own, if those agree.
fn own_scale(expr: &Expr) -> Option<f64> {
    match expr.kind() {
        ExprKind::Constant(_) | ExprKind::Pi => Some(1.0),
        ExprKind::Leaf(Leaf { unit, .. }) | ExprKind::Folded(_, unit) => match *unit {
            // Degrees carry their mark into the substitution.
            unit::DEG => Some(1.0),
            unit => Some(unit.scale()),
        },
        ExprKind::Sum(_) => common_scale(expr),
        ExprKind::Product(factors) => factors.iter().map(own_scale).product(),
        ExprKind::Quotient(top, bottom) => Some(own_scale(top)? / own_scale(bottom)?),
        ExprKind::Power(base, power) => Some(own_scale(base)?.powi((*power).into())),
        ExprKind::Root(inner, degree) => Some(own_scale(inner)?.powf(1.0 / f64::from(*degree))),
        ExprKind::Call(function, _) if function.keeps_unit() => common_scale(expr),
        ExprKind::Call(_, args) => own_scale(&args[0]).filter(|scale| is_same_scale(*scale, 1.0)),
    }
}

/// The scale that all its children have.
fn common_scale(expr: &Expr) -> Option<f64> {
    let mut children = expr.children();
    let first = own_scale(children.next()?)?;
    for child in children {
        if !is_same_scale(own_scale(child)?, first) {
            return None;
        }
    }
    Some(first)
}

/// Millimetres beside metres may cancel by chance, but a reader could not tell.
fn has_one_length_unit(expr: &Expr) -> bool {
    let mut prefixes = Vec::new();
    expr.each_leaf(&mut |leaf| {
        for factor in leaf.unit().factors() {
            match factor.base().name {
                "m" => prefixes.push(factor.prefix),
                // A megapascal is a N/mm².
                "Pa" => prefixes.push(-factor.prefix / 2),
                _ => {}
            }
        }
    });
    prefixes.windows(2).all(|pair| pair[0] == pair[1])
}

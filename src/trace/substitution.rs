//! Chooses the units of a line's operands, and prints each so that it can be recognised.

use std::f64::consts::PI;

use super::expr::{Expr, ExprKind, Leaf, Origin};
use super::leaves::result_rounding;
use super::needs::{Printed, RoundedOperand};
use crate::notation::Math;
use crate::quantity::{Rounding, Unit, exact_digits, unit};

/// Scales of units that differ by a smaller share than this are the same scale.
const SCALE_NOISE: f64 = 1e-9;
/// From this many metres up, a length reads better as 0.02 than as 20·10⁻³.
const PLAIN_LENGTH: f64 = 0.01;
/// What a conversion may divide by: nothing, or the inches in a foot or in a square foot.
const DIVISORS: [f64; 3] = [1.0, 12.0, 144.0];
/// The same for degrees, alone and per foot, whose conversion has π.
const DIVISORS_OF_PI: [f64; 2] = [180.0, 180.0 * 12.0];
/// A longer factor of conversion would be no help to a reader.
const FACTOR_DIGITS: usize = 4;

pub(super) struct Substitution {
    /// Each operand is in the unit it was shown in; otherwise all are in the coherent system.
    keeps_own_units: bool,
    us: bool,
    /// The unit in which the arithmetic comes out.
    pub unit: Unit,
}

/// A change of unit that is written out beside the number, since it would change the digits.
struct Conversion {
    times: f64,
    has_pi: bool,
    over: f64,
}

impl Substitution {
    /// Keeps the operands' own units where they agree with each other and with `wanted`.
    pub fn new(expr: &Expr, wanted: Unit, us: bool) -> Substitution {
        let own_scale = own_scale(expr);
        let own_units_give = |unit: Unit| {
            own_scale.is_some_and(|scale| is_same_scale(scale, unit.scale()))
                && has_one_length_unit(expr, unit)
        };

        let in_degrees = wanted == unit::DEG && has_degrees(expr);
        let unit = if in_degrees || own_units_give(wanted) {
            wanted
        } else {
            wanted.coherent(us)
        };
        // A number with the mark of degrees stands for its value in radians.
        let keeps_own_units = own_units_give(if in_degrees { unit::RAD } else { unit });

        Substitution {
            keeps_own_units,
            us,
            unit,
        }
    }

    /// The operands that the usual digits do not show exactly.
    pub fn rounded_operands(&self, expr: &Expr) -> Vec<RoundedOperand> {
        let mut rounded = Vec::new();
        each_operand(expr, &mut |operand| {
            let printed = self.printed(operand);
            if !printed.rounding.is_exact() {
                rounded.push(RoundedOperand {
                    value: operand.value(),
                    unit: operand.unit(),
                    printed,
                });
            }
        });
        rounded
    }

    /// The largest printed operand, against which a result of zero is judged.
    pub fn largest_operand(&self, expr: &Expr) -> f64 {
        let mut largest = 0.0;
        each_operand(expr, &mut |operand| {
            largest = self.printed(operand).rounding.rounded().abs().max(largest);
        });
        largest
    }

    fn unit_of(&self, operand: &Expr) -> Unit {
        let own = operand.unit();
        if self.keeps_own_units || own == unit::DEG {
            own
        } else {
            own.coherent(self.us)
        }
    }

    fn conversion(&self, operand: &Expr) -> Option<Conversion> {
        let ratio = operand.unit().scale() / self.unit_of(operand).scale();
        if operand.value() == 0.0 || power_of_ten(ratio).is_some() {
            return None;
        }
        Conversion::by(ratio)
    }

    fn printed(&self, operand: &Expr) -> Printed {
        let own = operand.unit();
        let shown = match self.conversion(operand) {
            Some(_) => own,
            None => self.unit_of(operand),
        };
        match operand.leaf_origin() {
            Some(Origin::Computed | Origin::Defined(_)) => converted(operand.value(), own, shown),
            _ => recognisable(
                Rounding::stated(operand.value() / shown.scale()),
                own,
                shown,
            ),
        }
    }

    /// The printed number of a leaf or a folded part. Only degrees carry their unit.
    pub fn operand(&self, expr: &Expr) -> Option<Math> {
        if !expr.is_operand() {
            return None;
        }
        let number = self.printed(expr).rounding.into();
        Some(match self.conversion(expr) {
            Some(conversion) => conversion.of(Math::Number(number)),
            None if expr.unit() == unit::DEG => Math::quantity(number, unit::DEG),
            None => Math::Number(number),
        })
    }
}

impl Conversion {
    /// `None` if the ratio has no short form.
    fn by(ratio: f64) -> Option<Conversion> {
        let short = |over: f64, has_pi: bool| {
            let times = ratio * over / if has_pi { PI } else { 1.0 };
            exact_digits(times, FACTOR_DIGITS).map(|_| Conversion {
                times,
                has_pi,
                over,
            })
        };
        let plain = DIVISORS.into_iter().find_map(|over| short(over, false));
        plain.or_else(|| {
            DIVISORS_OF_PI
                .into_iter()
                .find_map(|over| short(over, true))
        })
    }

    /// `2.5·12` for 2.5 ft.
    fn of(&self, mut number: Math) -> Math {
        if !is_same_scale(self.times, 1.0) {
            number = number.joined('·', Math::number(self.times));
        }
        if self.has_pi {
            number = number.joined('·', Math::Pi);
        }
        if self.over == 1.0 {
            number
        } else {
            Math::Fraction(number.into(), Math::number(self.over).into()).bracketed()
        }
    }
}

/// A worked-out value of the unit `own`, as it is printed in `shown`.
pub(super) fn converted(value: f64, own: Unit, shown: Unit) -> Printed {
    recognisable(result_rounding(value, own, shown), own, shown)
}

/// Written so that its digits in the unit `own` can be recognised: 160 MPa as 160·10⁶.
fn recognisable(rounding: Rounding, own: Unit, shown: Unit) -> Printed {
    let is_plain_length = own.dim() == unit::M.dim() && rounding.exact.abs() >= PLAIN_LENGTH;
    let power = power_of_ten(own.scale() / shown.scale())
        .filter(|_| !is_plain_length && own != unit::PERCENT);
    Printed {
        rounding: rounding.with_power(power.unwrap_or(0)),
        scale: shown.scale(),
    }
}

/// The exponent of a ratio that only moves the decimal point.
pub(super) fn power_of_ten(ratio: f64) -> Option<i32> {
    let power = ratio.log10();
    ((power - power.round()).abs() < SCALE_NOISE).then_some(power.round() as i32)
}

fn each_operand(expr: &Expr, visit: &mut impl FnMut(&Expr)) {
    if expr.is_operand() {
        return visit(expr);
    }
    for child in expr.children() {
        each_operand(child, visit);
    }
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
        ExprKind::Folded(inner, _) if !expr.is_open() && !expr.is_operand() => own_scale(inner),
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

/// Millimetres beside metres may cancel by chance, or give metres, but a reader could not tell.
fn has_one_length_unit(expr: &Expr, result: Unit) -> bool {
    let mut prefixes = Vec::from_iter((result == unit::M).then_some(0));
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

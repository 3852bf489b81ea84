//! Chooses the units and the digits of a line's operands, so that the calculator rule holds.

use super::expr::{Expr, Leaf, Node, Origin, children, evaluate};
use crate::notation::{Function, Math};
use crate::quantity::{Number, RESULT_DIGITS, Unit, exact_digits, unit};

const MOST_DIGITS: usize = 15;
/// With more rounded operands than this, they all get longer together.
const MOST_SINGLED_OUT: usize = 6;

pub(super) struct Substitution {
    /// Each operand is in the unit it was shown in; otherwise all are in the coherent system.
    own_units: bool,
    us: bool,
    /// The unit in which the arithmetic comes out.
    pub unit: Unit,
    /// Rounded operands by value, with the digits that each shows.
    digits: Vec<(f64, usize)>,
}

impl Substitution {
    /// Keeps the operands' own units where they agree with each other and with `wanted`.
    pub fn new(expr: &Expr, wanted: Unit, us: bool) -> Substitution {
        let coherent = wanted.coherent(us);
        let in_degrees = wanted == unit::DEG && has_degrees(expr);
        let scale = own_scale(expr).filter(|_| has_one_length_unit(expr));
        let gives =
            |unit: Unit| scale.is_some_and(|scale| (scale / unit.scale() - 1.0).abs() < 1e-9);
        let (own_units, unit) = match () {
            () if in_degrees => (gives(unit::RAD), wanted),
            () if gives(wanted) => (true, wanted),
            () => (gives(coherent), coherent),
        };
        let mut substitution = Substitution {
            own_units,
            us,
            unit,
            digits: Vec::new(),
        };
        substitution.list_rounded(expr);
        substitution
    }

    fn list_rounded(&mut self, expr: &Expr) {
        if !is_operand(expr) {
            return children(expr.node()).for_each(|child| self.list_rounded(child));
        }
        let shown = expr.value() / self.unit_of(expr).scale();
        let computed = matches!(
            expr.leaf(),
            Some(Leaf {
                origin: Origin::Computed | Origin::Defined(_),
                ..
            })
        );
        let exact = exact_digits(shown, if computed { RESULT_DIGITS } else { 8 }).is_some();
        if !exact && !self.digits.iter().any(|entry| entry.0 == expr.value()) {
            self.digits.push((expr.value(), RESULT_DIGITS));
        }
    }

    fn unit_of(&self, operand: &Expr) -> Unit {
        let own = operand.unit();
        if self.own_units || own == unit::DEG {
            own
        } else {
            own.coherent(self.us)
        }
    }

    fn number(&self, operand: &Expr) -> Number {
        let digits = self
            .digits
            .iter()
            .find(|entry| entry.0 == operand.value())
            .map_or(8, |entry| entry.1);
        converted(
            operand.value(),
            operand.unit(),
            self.unit_of(operand),
            digits,
        )
    }

    /// The printed number of a leaf or a folded part.
    pub fn operand(&self, expr: &Expr) -> Option<Math> {
        let mark = || {
            if expr.unit() == unit::DEG {
                unit::DEG
            } else {
                unit::PURE
            }
        };
        is_operand(expr).then(|| Math::quantity(self.number(expr), mark()))
    }

    /// What a calculator gives from the printed numbers, in SI.
    pub fn keyed_in(&self, expr: &Expr) -> f64 {
        if is_operand(expr) {
            return self.number(expr).value() * self.unit_of(expr).scale();
        }
        evaluate(expr.node(), &mut |child| self.keyed_in(child))
    }

    /// The largest printed operand, against which a result of zero is judged.
    pub fn largest_operand(&self, expr: &Expr) -> f64 {
        match expr.node() {
            _ if is_operand(expr) => self.number(expr).value().abs(),
            node => children(node)
                .map(|child| self.largest_operand(child))
                .fold(0.0, f64::max),
        }
    }

    /// Lengthens as few operands as will make `holds` true.
    pub fn lengthen_until(&mut self, holds: impl Fn(&Substitution) -> bool) {
        for digits in RESULT_DIGITS..MOST_DIGITS {
            if holds(self) {
                return;
            }
            if self.digits.len() <= MOST_SINGLED_OUT {
                for single in 0..self.digits.len() {
                    self.digits[single].1 += 1;
                    if holds(self) {
                        return;
                    }
                    self.digits[single].1 -= 1;
                }
            }
            self.digits
                .iter_mut()
                .for_each(|entry| entry.1 = digits + 1);
        }
    }
}

/// A value in the unit `to`, written so that its digits in the unit `from` can be recognised: 160 MPa as 160·10⁶.
pub(super) fn converted(value: f64, from: Unit, to: Unit, digits: usize) -> Number {
    let shown = value / to.scale();
    let power = (from.scale() / to.scale()).log10();
    let decimal = (power - power.round()).abs() < 1e-9;
    let reads_plainly =
        from == unit::PERCENT || (from.dim() == unit::M.dim() && shown.abs() >= 0.01);
    Number::with_power(
        shown,
        digits,
        if decimal && !reads_plainly {
            power.round() as i32
        } else {
            0
        },
    )
}

fn is_operand(expr: &Expr) -> bool {
    !expr.is_open() && matches!(expr.node(), Node::Leaf(_) | Node::Folded(..))
}

fn has_degrees(expr: &Expr) -> bool {
    match expr.node() {
        Node::Leaf(leaf) => leaf.unit == unit::DEG,
        Node::Call(Function::Asin | Function::Atan, _) => true,
        node => children(node).any(has_degrees),
    }
}

/// The size in SI of the unit that comes out when each operand keeps its own, if those agree.
fn own_scale(expr: &Expr) -> Option<f64> {
    let common = |node: &Node| {
        let mut scales = children(node).map(own_scale);
        let first = scales.next()??;
        scales
            .all(|scale| scale.is_some_and(|scale| (scale / first - 1.0).abs() < 1e-9))
            .then_some(first)
    };
    match expr.node() {
        Node::Constant(_) | Node::Pi => Some(1.0),
        // Degrees carry their mark into the substitution.
        Node::Leaf(Leaf { unit, .. }) | Node::Folded(_, unit) => Some(if *unit == unit::DEG {
            1.0
        } else {
            unit.scale()
        }),
        node @ (Node::Sum(_)
        | Node::Call(Function::Abs | Function::Min | Function::Max | Function::Ramp, _)) => {
            common(node)
        }
        Node::Product(factors) => factors.iter().map(own_scale).product(),
        Node::Quotient(top, bottom) => Some(own_scale(top)? / own_scale(bottom)?),
        Node::Power(base, power) => Some(own_scale(base)?.powi((*power).into())),
        Node::Root(inner, degree) => Some(own_scale(inner)?.powf(1.0 / f64::from(*degree))),
        Node::Call(_, args) => own_scale(&args[0]).filter(|scale| (scale - 1.0).abs() < 1e-9),
    }
}

/// Millimetres beside metres may cancel by chance, but a reader could not tell. A megapascal is a N/mm².
fn has_one_length_unit(expr: &Expr) -> bool {
    let mut prefixes = Vec::new();
    expr.each_leaf(&mut |leaf| {
        prefixes.extend(
            leaf.unit()
                .factors()
                .filter_map(|factor| match factor.base().name {
                    "m" => Some(factor.prefix),
                    "Pa" => Some(-factor.prefix / 2),
                    _ => None,
                }),
        );
    });
    prefixes.windows(2).all(|pair| pair[0] == pair[1])
}

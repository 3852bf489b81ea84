//! What a solution's lines need of their numbers' digits, and the search for digits that suit all.
//!
//! Lines are set with the usual digits, and say what they need. When the solution is complete, a
//! value that some line finds too short is lengthened everywhere. That asks more of the line which
//! finds the value, so the needs are met from the last to the first.

use super::expr::Expr;
use super::powers::{Powers, multiplied_out};
use crate::quantity::{Number, Precision, Rounding, Significand, Unit};

/// A calculator may miss a result of zero by this share of the line's numbers, which is what
/// rounding them to four digits leaves.
const ZERO_ALLOWANCE: f64 = 1e-3;
/// A miss of exactly the allowance must pass in spite of binary noise.
const SLACK: f64 = 1.0 + 1e-9;
/// Printed values that differ by a smaller share than this are equal.
const NOISE: f64 = 1e-14;

/// A value as a line prints it.
#[derive(Clone, Copy)]
pub(super) struct Printed {
    pub rounding: Rounding,
    /// The size in SI of the unit that it is printed in.
    pub scale: f64,
}

impl Printed {
    fn exact(self) -> f64 {
        self.rounding.exact * self.scale
    }

    /// What a reader sees, in SI.
    fn seen(self, precision: &Precision) -> f64 {
        precision.of(self.rounding).rounded() * self.scale
    }
}

/// An operand that its usual digits do not show exactly.
pub(super) struct RoundedOperand {
    /// The value and the unit by which it is found in the expression.
    pub value: f64,
    pub unit: Unit,
    pub printed: Printed,
}

/// The calculator rule for one line: its printed operands give its printed results.
pub(super) struct Keying {
    pub expr: Expr,
    pub operands: Vec<RoundedOperand>,
    /// By the power of the open quantity. A closed expression has only the zeroth.
    pub results: Vec<(i8, Printed)>,
    /// The printed size against which a result of zero is judged.
    pub size: f64,
}

/// Two values that must be seen in their true order.
pub(super) struct Ordered {
    pub smaller: Printed,
    pub larger: Printed,
    pub may_look_equal: bool,
}

enum Need {
    Keying(Keying),
    Ordered(Ordered),
}

#[derive(Default)]
pub(super) struct Needs(Vec<Need>);

impl Needs {
    pub fn add_keying(&mut self, keying: Keying) {
        if !keying.operands.is_empty() {
            self.0.push(Need::Keying(keying));
        }
    }

    pub fn add_ordered(&mut self, ordered: Ordered) {
        self.0.push(Need::Ordered(ordered));
    }

    /// Lengthens values until every need is met, or no digit can help it.
    pub fn meet(&self, precision: &mut Precision) {
        // A line that held by luck may fail once another line has lengthened its operand.
        let mut is_settled = false;
        while !is_settled {
            is_settled = true;
            for need in self.0.iter().rev() {
                while let Some(value) = need.too_short(precision) {
                    precision.lengthen(value);
                    is_settled = false;
                }
            }
        }
    }
}

impl Need {
    /// The value that is most to blame, if the need is not met.
    fn too_short(&self, precision: &Precision) -> Option<Rounding> {
        match self {
            Need::Keying(keying) => keying.too_short(precision),
            Need::Ordered(ordered) => ordered.too_short(precision),
        }
    }
}

/// Of the values that can be lengthened, the one that does the most harm.
fn most_harmful(
    values: impl IntoIterator<Item = Printed>,
    precision: &Precision,
    harm: impl Fn(Printed) -> f64,
) -> Option<Rounding> {
    values
        .into_iter()
        .filter(|value| precision.can_lengthen(value.rounding))
        .map(|value| (harm(value), value.rounding))
        .max_by(|one, other| one.0.total_cmp(&other.0))
        .map(|(_, rounding)| rounding)
}

impl Ordered {
    fn too_short(&self, precision: &Precision) -> Option<Rounding> {
        let larger = self.larger.seen(precision);
        let gap = larger - self.smaller.seen(precision);
        let noise = NOISE * larger.abs();
        if gap > noise || (self.may_look_equal && gap >= -noise) {
            return None;
        }

        let error = |value: Printed| (value.seen(precision) - value.exact()).abs();
        most_harmful([self.smaller, self.larger], precision, error)
    }
}

impl Keying {
    fn too_short(&self, precision: &Precision) -> Option<Rounding> {
        let keyed = self.keyed_in(&|operand| operand.seen(precision));
        if self.miss(&keyed, precision, |result| result.seen(precision)) <= SLACK {
            return None;
        }

        let harm = |suspect: Printed| {
            let suspect = Significand::of(suspect.rounding);
            let keyed = self.keyed_in(&|operand| {
                if Significand::of(operand.rounding).is(suspect) {
                    operand.seen(precision)
                } else {
                    operand.exact()
                }
            });
            self.miss(&keyed, precision, Printed::exact)
        };
        let operands = self.operands.iter().map(|operand| operand.printed);
        most_harmful(operands, precision, harm)
    }

    /// What a calculator gives, in SI, where `read` gives the rounded operands.
    fn keyed_in(&self, read: &impl Fn(Printed) -> f64) -> Powers {
        multiplied_out(&self.expr, &|part| self.value_of(part, read)).unwrap_or_default()
    }

    fn value_of(&self, part: &Expr, read: &impl Fn(Printed) -> f64) -> f64 {
        if !part.is_operand() {
            return part.kind().evaluate(&|child| self.value_of(child, read));
        }
        let is_it = |own: &&RoundedOperand| own.value == part.value() && own.unit == part.unit();
        let rounded = self.operands.iter().find(is_it);
        rounded.map_or(part.value(), |operand| read(operand.printed))
    }

    /// The worst distance of a keyed result from what is `wanted`, in units of its last digit.
    fn miss(&self, keyed: &Powers, precision: &Precision, wanted: impl Fn(Printed) -> f64) -> f64 {
        let mut worst: f64 = 0.0;
        for (power, result) in &self.results {
            let number = Number::from(precision.of(result.rounding));
            let allowance = if number.is_zero() {
                ZERO_ALLOWANCE * self.size
            } else {
                number.last_place()
            };

            let distance = (keyed.get(power).unwrap_or(&0.0) - wanted(*result)).abs();
            if distance.is_nan() {
                return f64::INFINITY;
            }
            worst = worst.max(distance / result.scale / allowance);
        }
        worst
    }
}

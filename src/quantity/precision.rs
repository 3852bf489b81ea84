//! The values of one solution that have more digits than usual.
//!
//! A value is known by its digits alone. So it is the same in kN and in N, with either sign, and
//! whether a formula or a diagram's curve gave it.

use super::number::Number;
use super::rounding::{Layout, MOST_DIGITS, RESULT_DIGITS, Rounding};

/// Values that differ by a smaller share than this are one value, found in two ways.
const SAME: f64 = 1e-9;
/// No difference of two values in a task calls for so many digits.
const RUNAWAY_DIGITS: i32 = 12;

#[derive(Clone, Debug, Default)]
pub struct Precision {
    /// By rising logarithm, since a long solution has thousands.
    lengthened: Vec<Lengthened>,
}

#[derive(Clone, Debug)]
struct Lengthened {
    value: Significand,
    count: i32,
}

/// What is left of a value without its sign and its power of ten.
#[derive(Clone, Copy, Debug)]
pub struct Significand {
    /// The fractional part of the decimal logarithm.
    logarithm: f64,
    /// A per cent keeps its one decimal, even beside an equal ratio that has more.
    has_fixed_decimals: bool,
}

impl Significand {
    pub fn of(rounding: Rounding) -> Significand {
        let logarithm = rounding.exact.abs().log10();
        Significand {
            logarithm: logarithm - logarithm.floor(),
            has_fixed_decimals: rounding.layout == Layout::Decimals,
        }
    }

    pub fn is(self, other: Significand) -> bool {
        self.has_fixed_decimals == other.has_fixed_decimals
            && (self.logarithm - other.logarithm).abs() < SAME
    }
}

impl Precision {
    pub fn is_usual(&self) -> bool {
        self.lengthened.is_empty()
    }

    pub fn has_run_away(&self) -> bool {
        self.lengthened
            .iter()
            .any(|own| own.count >= RUNAWAY_DIGITS)
    }

    pub fn added_digits(&self, rounding: Rounding) -> i32 {
        self.of(rounding).count - rounding.count
    }

    /// The same value, with the digits that it has in this solution.
    pub fn of(&self, mut rounding: Rounding) -> Rounding {
        if let Some(at) = self.place_of(rounding) {
            rounding.count = rounding.count.max(self.lengthened[at].count);
        }
        rounding
    }

    /// Gives a number the digits that its value has in this solution.
    pub fn apply(&self, number: &mut Number) {
        let rounding = self.of(number.rounding);
        if rounding.count != number.rounding.count {
            *number = rounding.into();
        }
    }

    /// Whether another digit would tell more of the value.
    pub fn can_lengthen(&self, rounding: Rounding) -> bool {
        let rounding = self.of(rounding);
        rounding.count < MOST_DIGITS as i32 && !rounding.is_exact()
    }

    /// Gives the value one more digit.
    pub fn lengthen(&mut self, rounding: Rounding) {
        let mut longer = self.of(rounding);
        longer.count += 1;
        self.enter(longer);
    }

    /// A long given keeps all its digits, also where it comes out as a result.
    pub fn keep_whole(&mut self, number: &Number) {
        let rounding = number.rounding;
        let is_long = rounding.count > RESULT_DIGITS as i32 && rounding.exact.is_normal();
        if rounding.layout != Layout::Decimals && is_long {
            self.enter(self.of(rounding));
        }
    }

    fn enter(&mut self, rounding: Rounding) {
        match self.place_of(rounding) {
            Some(at) => self.lengthened[at].count = rounding.count,
            None => {
                let value = Significand::of(rounding);
                let count = rounding.count;
                let at = self.first_from(value.logarithm);
                self.lengthened.insert(at, Lengthened { value, count });
            }
        }
    }

    fn place_of(&self, rounding: Rounding) -> Option<usize> {
        if self.is_usual() {
            return None;
        }
        let value = Significand::of(rounding);
        let mut near =
            self.first_from(value.logarithm - SAME)..self.first_from(value.logarithm + SAME);
        near.find(|at| self.lengthened[*at].value.is(value))
    }

    fn first_from(&self, logarithm: f64) -> usize {
        self.lengthened
            .partition_point(|own| own.value.logarithm < logarithm)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(precision: &Precision, rounding: Rounding) -> String {
        let mut number = Number::from(rounding);
        precision.apply(&mut number);
        number.to_string()
    }

    #[test]
    fn a_value_keeps_its_digits_in_any_decimal_unit_and_with_either_sign() {
        let mut precision = Precision::default();
        precision.lengthen(Rounding::result(82.6 / 3.0));

        let in_newtons = Rounding::result(-82_600.0 / 3.0).with_power(3);
        assert_eq!(shown(&precision, in_newtons), "-27.533e3");
        assert_eq!(shown(&precision, Rounding::result(27.5334)), "27.53");
        let per_cent = Rounding::to_decimals(82.6 / 3.0, 1);
        assert_eq!(shown(&precision, per_cent), "27.5");
    }

    #[test]
    fn a_small_per_cent_gains_decimals_as_its_share_does() {
        let mut precision = Precision::default();
        let per_cent = Rounding::to_decimals(-0.0403, 1);
        assert_eq!(shown(&precision, per_cent), "0.0");

        precision.lengthen(per_cent);
        assert_eq!(shown(&precision, per_cent), "-0.04");
        let share = Rounding::to_decimals(0.000_403, 3);
        assert_eq!(shown(&precision, share), "0.0004");
    }
}

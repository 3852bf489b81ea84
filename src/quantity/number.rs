//! Numbers as a page shows them.

use std::fmt::{self, Display, Formatter};
use std::ops::RangeInclusive;

use super::digits::{CLEAN_DIGITS, Significant, exact_digits, significant};

/// Significant digits of a result.
pub const RESULT_DIGITS: usize = 4;
/// A number that someone chose is shown whole if it ends within this many digits.
pub const STATED_DIGITS: usize = 8;
/// All that an `f64` is sure to hold.
pub const MOST_DIGITS: usize = 15;
/// An inexact number keeps its trailing zeros up to this many digits, to show that it is rounded.
const FEWEST_DIGITS: usize = 3;
/// Powers of ten between which a number is written out in full.
const PLAIN: RangeInclusive<i32> = -3..=4;

/// A rounded number: `digits` with a decimal point, times ten to `exponent`.
#[derive(Clone, Debug, PartialEq)]
pub struct Number {
    pub negative: bool,
    pub digits: String,
    pub exponent: i32,
}

impl Number {
    /// Rounds to `count` significant digits.
    pub fn rounded(value: f64, count: usize) -> Number {
        Number::with_power(value, count, 0)
    }

    pub fn result(value: f64) -> Number {
        Number::rounded(value, RESULT_DIGITS)
    }

    /// A number that someone chose: all its digits if it ends soon, else as a result.
    pub fn stated(value: f64) -> Number {
        let count = exact_digits(value, STATED_DIGITS).unwrap_or(RESULT_DIGITS);
        Number::rounded(value, count)
    }

    /// Rounds, and sets `10^power` apart where that leaves a readable number: 15.6·10⁻⁶ for
    /// 15.6 cm³.
    pub fn with_power(value: f64, count: usize, power: i32) -> Number {
        if value == 0.0 || !value.is_finite() {
            return Number::zero();
        }
        let count = count.clamp(1, MOST_DIGITS);
        let Significant { digits, order } = rounded_half_up(value, count);

        let is_exact = exact_digits(value, count).is_some();
        let fewest = if is_exact { 1 } else { FEWEST_DIGITS };
        let mut digits = digits.to_string();
        digits.truncate(digits.trim_end_matches('0').len().max(fewest));

        let exponent = if PLAIN.contains(&(order - power)) {
            power
        } else if is_exact && digits.len() <= FEWEST_DIGITS && order > 0 {
            // Books write a round number as 2·10⁵.
            order
        } else {
            // Engineering notation: a multiple of three.
            order.div_euclid(3) * 3
        };
        Number {
            negative: value < 0.0,
            digits: with_point(&digits, order - exponent),
            exponent,
        }
    }

    fn zero() -> Number {
        Number {
            negative: false,
            digits: "0".into(),
            exponent: 0,
        }
    }

    pub fn value(&self) -> f64 {
        self.to_string().parse().unwrap_or(0.0)
    }

    /// One unit of the last printed digit, counting at least three digits.
    pub fn last_place(&self) -> f64 {
        let last_printed = match self.digits.split_once('.') {
            Some((_, fraction)) => -(fraction.len() as i32),
            None => (self.digits.len() - self.digits.trim_end_matches('0').len()) as i32,
        };
        let third = significant(self.value(), CLEAN_DIGITS).order + 1 - FEWEST_DIGITS as i32;
        10f64.powi((last_printed + self.exponent).min(third))
    }

    pub fn is_zero(&self) -> bool {
        self.digits == "0"
    }

    pub fn is_one(&self) -> bool {
        self.is_plain() && self.digits == "1"
    }

    /// Digits alone, with neither a sign nor a power of ten, so it never needs brackets.
    pub fn is_plain(&self) -> bool {
        !self.negative && self.exponent == 0
    }
}

/// People round a half up, and a half in binary is often a hair short of one.
fn rounded_half_up(value: f64, count: usize) -> Significant {
    const HAIR: f64 = 1e-13;
    let hair_would_show = count + 1 >= CLEAN_DIGITS;
    if hair_would_show {
        significant(value, count)
    } else {
        significant(value * (1.0 + HAIR), count)
    }
}

/// Places the point so that the first digit stands for `10^order`.
fn with_point(digits: &str, order: i32) -> String {
    if order < 0 {
        let zeros = "0".repeat((-order - 1) as usize);
        return format!("0.{zeros}{digits}");
    }

    let whole_length = order as usize + 1;
    if digits.len() > whole_length {
        let (whole, fraction) = digits.split_at(whole_length);
        format!("{whole}.{fraction}")
    } else {
        format!("{digits:0<whole_length$}")
    }
}

/// The form that a calculator takes: `-15.6e-6`.
impl Display for Number {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        if self.negative {
            out.write_str("-")?;
        }
        out.write_str(&self.digits)?;
        if self.exponent != 0 {
            write!(out, "e{}", self.exponent)?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_have_three_or_four_digits_unless_exact() {
        for (value, shown) in [
            (3.5, "3.5"),
            (49.0 / 24.0, "2.042"),
            (11.9003, "11.9"),
            (2.00001, "2.00"),
            (-0.0, "0"),
            (0.1 + 0.2, "0.3"),
            (15058.1, "15060"),
            (174_240.0, "174.2e3"),
            (1.5626e-5, "15.63e-6"),
            (2e5, "2e5"),
            (2.0625, "2.063"),
        ] {
            assert_eq!(Number::result(value).to_string(), shown);
        }
    }

    #[test]
    fn the_power_of_the_unit_stays_apart() {
        assert_eq!(Number::with_power(3460e-8, 4, -8).to_string(), "3460e-8");
        assert_eq!(Number::with_power(160e6, 4, 6).to_string(), "160e6");
        assert_eq!(Number::with_power(2.06e11, 4, 6).to_string(), "2.06e11");
    }

    #[test]
    fn the_last_place_is_the_third_digit_or_a_later_one() {
        let places = [2.0, 2.042, 15060.0].map(|value| Number::result(value).last_place());
        assert_eq!(places, [0.01, 0.001, 10.0]);
    }
}

//! Numbers as a page shows them.

use std::fmt::{self, Display, Formatter};
use std::ops::RangeInclusive;

use super::digits::{Significant, exact_digits};
use super::rounding::{Layout, Rounding, order_of};

/// An inexact number keeps its trailing zeros up to this many digits, to show that it is rounded.
const FEWEST_DIGITS: usize = 3;
/// Powers of ten between which a number is written out in full.
const PLAIN: RangeInclusive<i32> = -3..=4;

/// A rounded number: `digits` with a decimal point, times ten to `exponent`.
#[derive(Clone, Debug)]
pub struct Number {
    pub negative: bool,
    pub digits: String,
    pub exponent: i32,
    /// What it was made from, so that it can be given more digits.
    pub(super) rounding: Rounding,
}

/// Numbers are equal when they read alike.
impl PartialEq for Number {
    fn eq(&self, other: &Number) -> bool {
        self.negative == other.negative
            && self.digits == other.digits
            && self.exponent == other.exponent
    }
}

impl From<Rounding> for Number {
    fn from(rounding: Rounding) -> Number {
        match rounding.layout {
            _ if rounding.is_zero() => Number::written_out("0".into(), rounding),
            Layout::Power(power) => Number::with_power(rounding, power),
            Layout::Decimals => {
                let places = rounding.places().max(0) as usize;
                Number::written_out(format!("{:.places$}", rounding.rounded().abs()), rounding)
            }
        }
    }
}

impl Number {
    /// Rounds to `count` significant digits.
    pub fn rounded(value: f64, count: usize) -> Number {
        Rounding::to_digits(value, count).into()
    }

    pub fn result(value: f64) -> Number {
        Rounding::result(value).into()
    }

    /// A number that someone chose: all its digits if it ends soon, else as a result.
    pub fn stated(value: f64) -> Number {
        Rounding::stated(value).into()
    }

    fn written_out(digits: String, rounding: Rounding) -> Number {
        Number {
            negative: rounding.rounded() < 0.0,
            digits,
            exponent: 0,
            rounding,
        }
    }

    /// Sets `10^power` apart where that leaves a readable number.
    fn with_power(rounding: Rounding, power: i32) -> Number {
        let Significant { digits, order } = rounding.significant();

        let is_exact = exact_digits(rounding.exact, rounding.count as usize).is_some();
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
            negative: rounding.exact < 0.0,
            digits: with_point(&digits, order - exponent),
            exponent,
            rounding,
        }
    }

    pub fn magnitude(self) -> Number {
        let mut rounding = self.rounding;
        rounding.exact = rounding.exact.abs();
        Number {
            negative: false,
            rounding,
            ..self
        }
    }

    pub fn value(&self) -> f64 {
        self.to_string().parse().unwrap_or(0.0)
    }

    /// One unit of the last printed digit, counting at least three digits unless its decimals are
    /// fixed.
    pub fn last_place(&self) -> f64 {
        if self.rounding.layout == Layout::Decimals {
            return 10f64.powi(-self.rounding.places());
        }
        let last_printed = match self.digits.split_once('.') {
            Some((_, fraction)) => -(fraction.len() as i32),
            None => (self.digits.len() - self.digits.trim_end_matches('0').len()) as i32,
        };
        let third = order_of(self.rounding.rounded()) + 1 - FEWEST_DIGITS as i32;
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
        let shown = |value, power| Number::from(Rounding::result(value).with_power(power));
        assert_eq!(shown(3460e-8, -8).to_string(), "3460e-8");
        assert_eq!(shown(160e6, 6).to_string(), "160e6");
        assert_eq!(shown(2.06e11, 6).to_string(), "2.06e11");
    }

    #[test]
    fn the_last_place_is_the_third_digit_or_a_later_one() {
        let places = [2.0, 2.042, 15060.0].map(|value| Number::result(value).last_place());
        assert_eq!(places, [0.01, 0.001, 10.0]);
    }
}

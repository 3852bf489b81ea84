//! Numbers as a page shows them.

/// Significant digits of a result.
pub const RESULT_DIGITS: usize = 4;
/// An inexact number keeps its trailing zeros up to this many digits, to show that it is rounded.
const FEWEST_DIGITS: usize = 3;
const MOST_DIGITS: usize = 15;
/// Powers of ten between which a number is written out in full.
const PLAIN: std::ops::RangeInclusive<i32> = -3..=4;

/// A rounded number: `digits` with a decimal point, times ten to `exponent`.
#[derive(Clone, Debug, PartialEq)]
pub struct Number {
    pub negative: bool,
    pub digits: String,
    pub exponent: i32,
}

/// The count of digits in which the value ends, when it does within `most`.
pub fn exact_digits(value: f64, most: usize) -> Option<usize> {
    // Thirteen digits drop the noise of binary arithmetic and of unit conversion.
    let digits = significant(value, 13).0;
    let count = (1..13)
        .find(|count| digits.is_multiple_of(10u64.pow(13 - count)))
        .unwrap_or(13) as usize;
    (count <= most).then_some(count)
}

/// The leading digits, and the power of ten of the first.
fn significant(value: f64, count: usize) -> (u64, i32) {
    by_scaling(value.abs(), count).unwrap_or_else(|| by_printing(value, count))
}

/// Several times as quick as printing. It declines where its one rounding error could change a digit.
fn by_scaling(value: f64, count: usize) -> Option<(u64, i32)> {
    const EXACT_POWERS: u32 = 22;
    let first = value.is_normal().then(|| value.log10().floor() as i32)?;
    let shift = count as i32 - 1 - first;
    let factor = (count <= 13 && shift.unsigned_abs() <= EXACT_POWERS)
        .then(|| 10u128.pow(shift.unsigned_abs()) as f64)?;
    let scaled = if shift < 0 {
        value / factor
    } else {
        value * factor
    };
    let (digits, least) = (scaled.round(), 10u64.pow(count as u32 - 1) as f64);
    (scaled >= least && digits < 10.0 * least && (scaled - digits).abs() < 0.49)
        .then_some((digits as u64, first))
}

fn by_printing(value: f64, count: usize) -> (u64, i32) {
    let text = format!("{:.*e}", count - 1, value.abs());
    let (mantissa, power) = text.split_once('e').unwrap_or(("0", "0"));
    (
        mantissa.replace('.', "").parse().unwrap_or(0),
        power.parse().unwrap_or(0),
    )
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
        Number::rounded(value, exact_digits(value, 8).unwrap_or(RESULT_DIGITS))
    }

    /// Rounds, and sets `10^power` apart where that leaves a readable number: 15.6·10⁻⁶ for 15.6 cm³.
    pub fn with_power(value: f64, count: usize, power: i32) -> Number {
        if value == 0.0 || !value.is_finite() {
            return Number {
                negative: false,
                digits: "0".into(),
                exponent: 0,
            };
        }
        let count = count.clamp(1, MOST_DIGITS);
        // People round a half up, and a half in binary is often a hair short of one.
        let nudged = if count < 12 {
            value * (1.0 + 1e-13)
        } else {
            value
        };
        let (digits, first) = significant(nudged, count);
        let mut digits = digits.to_string();
        let kept = if exact_digits(value, count).is_some() {
            1
        } else {
            FEWEST_DIGITS
        };
        digits.truncate(digits.trim_end_matches('0').len().max(kept));
        let exponent = if PLAIN.contains(&(first - power)) {
            power
        } else if digits.len() <= FEWEST_DIGITS && first > 0 && kept == 1 {
            first
        } else {
            first.div_euclid(3) * 3
        };
        Number {
            negative: value < 0.0,
            digits: with_point(&digits, first - exponent),
            exponent,
        }
    }

    pub fn value(&self) -> f64 {
        self.to_string().parse().unwrap_or(0.0)
    }

    /// One unit of the last printed digit, counting at least three digits.
    pub fn last_place(&self) -> f64 {
        let place = match self.digits.split_once('.') {
            Some((_, fraction)) => -(fraction.len() as i32),
            None => (self.digits.len() - self.digits.trim_end_matches('0').len()) as i32,
        };
        let first = significant(self.value(), 13).1;
        10f64.powi((place + self.exponent).min(first + 1 - FEWEST_DIGITS as i32))
    }

    pub fn is_zero(&self) -> bool {
        self.digits == "0"
    }

    pub fn is_one(&self) -> bool {
        !self.negative && self.digits == "1" && self.exponent == 0
    }
}

/// Places the point so that the first digit stands for `10^first`.
fn with_point(digits: &str, first: i32) -> String {
    let whole = first + 1;
    if whole <= 0 {
        return format!("0.{}{digits}", "0".repeat(whole.unsigned_abs() as usize));
    }
    match digits.split_at_checked(whole as usize) {
        Some((whole, fraction)) if !fraction.is_empty() => format!("{whole}.{fraction}"),
        _ => format!("{digits:0<width$}", width = whole as usize),
    }
}

/// The form that a calculator takes: `-15.6e-6`.
impl std::fmt::Display for Number {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(
            out,
            "{}{}",
            if self.negative { "-" } else { "" },
            self.digits
        )?;
        if self.exponent != 0 {
            write!(out, "e{}", self.exponent)
        } else {
            Ok(())
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_have_three_or_four_digits_unless_exact() {
        let shown = [
            3.5,
            49.0 / 24.0,
            11.9003,
            2.00001,
            -0.0,
            0.1 + 0.2,
            15058.1,
            174_240.0,
            1.5626e-5,
            2e5,
            2.0625,
        ]
        .map(|value| Number::result(value).to_string());
        assert_eq!(
            shown,
            [
                "3.5", "2.042", "11.9", "2.00", "0", "0.3", "15060", "174.2e3", "15.63e-6", "2e5",
                "2.063"
            ]
        );
    }

    #[test]
    fn scaling_gives_the_digits_that_printing_does() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut taken = 0;
        for _ in 0..50_000 {
            let mantissa =
                [random.f64(), 1.0, f64::from(random.u32(1..2000)) / 8.0][random.usize(..3)];
            let round = mantissa * 10f64.powi(random.i32(-14..16));
            let (value, count) = (
                [round, round.next_up(), round.next_down()][random.usize(..3)],
                random.usize(1..=15),
            );
            if let Some(quick) = by_scaling(value, count) {
                assert_eq!(
                    quick,
                    by_printing(value, count),
                    "{value:e} to {count} digits"
                );
                taken += 1;
            }
        }
        assert!(taken > 25_000, "{taken}");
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

//! A value together with the way that it is cut short, so that it can be given more digits later.

use super::digits::{CLEAN_DIGITS, Significant, exact_digits, significant};

/// Significant digits of a result.
pub(super) const RESULT_DIGITS: usize = 4;
/// A number that someone chose is shown whole if it ends within this many digits.
const STATED_DIGITS: usize = 8;
/// All that an `f64` is sure to hold.
pub(super) const MOST_DIGITS: usize = 15;
/// People round a half up, and a half in binary is often this share short of one.
const HAIR: f64 = 1e-13;

#[derive(Clone, Copy, Debug)]
pub struct Rounding {
    /// Before rounding, in the unit that it is shown in.
    pub exact: f64,
    /// Of significant digits. With `Layout::Decimals`, a small value may have none, or fewer.
    pub(super) count: i32,
    pub(super) layout: Layout,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Layout {
    /// With this power of ten set apart, where that leaves a readable number.
    Power(i32),
    /// Written out in full, with its trailing zeros, as per cents are.
    Decimals,
}

impl Rounding {
    pub fn to_digits(exact: f64, count: usize) -> Rounding {
        Rounding {
            exact,
            count: count.clamp(1, MOST_DIGITS) as i32,
            layout: Layout::Power(0),
        }
    }

    pub fn to_decimals(exact: f64, places: i32) -> Rounding {
        let count = order_of(exact) + 1 + places;
        if count > MOST_DIGITS as i32 {
            return Rounding::result(exact);
        }
        Rounding {
            exact,
            count,
            layout: Layout::Decimals,
        }
    }

    pub fn result(exact: f64) -> Rounding {
        Rounding::to_digits(exact, RESULT_DIGITS)
    }

    /// A number that someone chose: all its digits if it ends soon, else as a result.
    pub fn stated(exact: f64) -> Rounding {
        let count = exact_digits(exact, STATED_DIGITS).unwrap_or(RESULT_DIGITS);
        Rounding::to_digits(exact, count)
    }

    /// Sets `10^power` apart: 15.6·10⁻⁶ for 15.6 cm³.
    pub fn with_power(self, power: i32) -> Rounding {
        match self.layout {
            Layout::Power(_) => Rounding {
                layout: Layout::Power(power),
                ..self
            },
            Layout::Decimals => self,
        }
    }

    /// Whether nothing is cut off.
    pub fn is_exact(self) -> bool {
        let count = self.count.clamp(0, CLEAN_DIGITS as i32 - 1) as usize;
        self.is_zero() || exact_digits(self.exact, count).is_some()
    }

    pub(super) fn is_zero(self) -> bool {
        self.exact == 0.0 || !self.exact.is_finite()
    }

    /// The value that a reader sees.
    pub fn rounded(self) -> f64 {
        if self.is_zero() {
            return 0.0;
        }
        let size = match self.layout {
            Layout::Power(_) => {
                let Significant { digits, order } = self.significant();
                digits as f64 * 10f64.powi(order + 1 - self.count)
            }
            Layout::Decimals => {
                let factor = 10f64.powi(self.places());
                (self.exact.abs() * factor * (1.0 + HAIR)).round() / factor
            }
        };
        size.copysign(self.exact)
    }

    /// How many digits follow the point when it is written out in full.
    pub(super) fn places(self) -> i32 {
        self.count - 1 - order_of(self.exact)
    }

    pub(super) fn significant(self) -> Significant {
        let count = self.count as usize;
        let hair_would_show = count + 1 >= CLEAN_DIGITS;
        if hair_would_show {
            significant(self.exact, count)
        } else {
            significant(self.exact * (1.0 + HAIR), count)
        }
    }
}

/// The power of ten that the first digit stands for.
pub(super) fn order_of(value: f64) -> i32 {
    significant(value, CLEAN_DIGITS).order
}

//! The decimal digits of a binary number.

/// So many digits are free of the noise of binary arithmetic and of unit conversion.
pub const CLEAN_DIGITS: usize = 13;
/// The highest power of ten that an `f64` holds exactly.
const HIGHEST_EXACT_POWER: u32 = 22;
/// A scaled value this far from a whole number is too near a half to be rounded safely.
const NEAR_HALF: f64 = 0.49;

/// The leading digits of a magnitude, rounded.
#[derive(Debug, PartialEq)]
pub struct Significant {
    pub digits: u64,
    /// The power of ten that the first digit stands for.
    pub order: i32,
}

pub fn significant(value: f64, count: usize) -> Significant {
    by_scaling(value.abs(), count).unwrap_or_else(|| by_printing(value.abs(), count))
}

/// The count of digits in which the value ends, when it does within `most`.
pub fn exact_digits(value: f64, most: usize) -> Option<usize> {
    let digits = significant(value, CLEAN_DIGITS).digits;
    let ends_after =
        |count: &usize| digits.is_multiple_of(10u64.pow((CLEAN_DIGITS - count) as u32));
    let count = (1..CLEAN_DIGITS).find(ends_after).unwrap_or(CLEAN_DIGITS);
    (count <= most).then_some(count)
}

/// Several times as quick as printing. It declines where its one rounding error could change a
/// digit.
fn by_scaling(size: f64, count: usize) -> Option<Significant> {
    if !size.is_normal() || count > CLEAN_DIGITS {
        return None;
    }
    let order = size.log10().floor() as i32;
    let shift = count as i32 - 1 - order;
    if shift.unsigned_abs() > HIGHEST_EXACT_POWER {
        return None;
    }

    let factor = 10u128.pow(shift.unsigned_abs()) as f64;
    let scaled = if shift < 0 {
        size / factor
    } else {
        size * factor
    };
    let digits = scaled.round();

    // The logarithm may be off by one at a power of ten, and rounding may carry into a new digit.
    let least = 10u64.pow(count as u32 - 1) as f64;
    let has_right_length = scaled >= least && digits < 10.0 * least;
    (has_right_length && (scaled - digits).abs() < NEAR_HALF).then_some(Significant {
        digits: digits as u64,
        order,
    })
}

fn by_printing(size: f64, count: usize) -> Significant {
    let text = format!("{size:.*e}", count - 1);
    let (mantissa, order) = text.split_once('e').unwrap_or(("0", "0"));
    Significant {
        digits: mantissa.replace('.', "").parse().unwrap_or(0),
        order: order.parse().unwrap_or(0),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Often a power of ten, a tie, or the neighbour of one.
    fn awkward_value(random: &mut fastrand::Rng) -> f64 {
        let mantissas = [random.f64(), 1.0, f64::from(random.u32(1..2000)) / 8.0];
        let value = mantissas[random.usize(..3)] * 10f64.powi(random.i32(-14..16));
        [value, value.next_up(), value.next_down()][random.usize(..3)]
    }

    #[test]
    fn scaling_gives_the_digits_that_printing_does() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut taken = 0;
        for _ in 0..50_000 {
            let value = awkward_value(&mut random);
            let count = random.usize(1..=15);
            if let Some(quick) = by_scaling(value, count) {
                let printed = by_printing(value, count);
                assert_eq!(quick, printed, "{value:e} to {count} digits");
                taken += 1;
            }
        }
        assert!(taken > 25_000, "{taken}");
    }
}

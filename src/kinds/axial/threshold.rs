//! The least value at which a bar meets its limits.
//!
//! More is not always safer: a load may relieve a thermal stress, and a thicker step weighs more.
//! So the values that pass may be a mere window, which plain halving would miss.

use std::ops::Range;

use crate::trace::bisect;

/// Each value that is tried is this many times the one before.
const GROWTH: f64 = 1.6;
const NARROWINGS: usize = 40;

#[derive(Debug, PartialEq)]
pub enum Threshold {
    At(f64),
    /// Even the least value of the range passes.
    Below,
    Never,
}

/// A value passes where its `utilisation` is at most one.
pub fn least_passing(range: Range<f64>, utilisation: impl Fn(f64) -> f64) -> Threshold {
    let passes = |value: f64| utilisation(value) <= 1.0;
    let values = std::iter::successors(Some(range.start), |own| Some(own * GROWTH));

    let mut best = range.start;
    let mut least = f64::INFINITY;
    for value in values.take_while(|own| *own < range.end) {
        let share = utilisation(value);
        if share <= 1.0 && value == range.start {
            return Threshold::Below;
        }
        if share <= 1.0 {
            return Threshold::At(bisect(value / GROWTH, value, passes));
        }
        if share < least {
            best = value;
            least = share;
        }
    }

    let safest = least_within(best / GROWTH..best * GROWTH, &utilisation);
    if passes(safest) {
        Threshold::At(bisect(best / GROWTH, safest, passes))
    } else {
        Threshold::Never
    }
}

/// Where a function with one trough is least, by ternary search.
fn least_within(mut range: Range<f64>, function: impl Fn(f64) -> f64) -> f64 {
    for _ in 0..NARROWINGS {
        let third = (range.end - range.start) / 3.0;
        if function(range.start + third) < function(range.end - third) {
            range.end -= third;
        } else {
            range.start += third;
        }
    }
    (range.start + range.end) / 2.0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_window_narrower_than_a_stride_is_found() {
        let found = least_passing(1e-3..1e3, |value| 0.99 + (value - 7.0).abs());
        assert!(matches!(found, Threshold::At(value) if (value - 6.99).abs() < 1e-9));

        assert_eq!(least_passing(1e-3..1e3, |_| 1.01), Threshold::Never);
        assert_eq!(least_passing(1e-3..1e3, |_| 0.5), Threshold::Below);
    }
}

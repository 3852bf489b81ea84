//! Roots found by halving.

/// Halving stops by itself where no number lies between the ends, unless the root is zero.
const MOST_HALVINGS: usize = 200;

/// The point between `low` and `high` at which `holds` turns from false to true.
pub fn bisect(mut low: f64, mut high: f64, holds: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..MOST_HALVINGS {
        let middle = (low + high) / 2.0;
        if middle == low || middle == high {
            break;
        }
        if holds(middle) {
            high = middle;
        } else {
            low = middle;
        }
    }
    high
}

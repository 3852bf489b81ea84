//! The values that a quantity may take.

/// A value this near to an end, as a share of it, is that end.
const NEAR: f64 = 1e-12;

/// In SI. `Interval::above(0.0).at_most(1.0)` is 0 < x ≤ 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interval {
    pub low: Option<IntervalEnd>,
    pub high: Option<IntervalEnd>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IntervalEnd {
    pub value: f64,
    pub is_allowed: bool,
}

const fn end(value: f64, is_allowed: bool) -> Option<IntervalEnd> {
    Some(IntervalEnd { value, is_allowed })
}

impl Interval {
    pub const ALL: Interval = Interval {
        low: None,
        high: None,
    };
    pub const POSITIVE: Interval = Interval::above(0.0);
    pub const NON_NEGATIVE: Interval = Interval::at_least(0.0);

    pub const fn above(low: f64) -> Interval {
        Interval {
            low: end(low, false),
            high: None,
        }
    }

    pub const fn at_least(low: f64) -> Interval {
        Interval {
            low: end(low, true),
            high: None,
        }
    }

    pub const fn below(mut self, high: f64) -> Interval {
        self.high = end(high, false);
        self
    }

    pub const fn at_most(mut self, high: f64) -> Interval {
        self.high = end(high, true);
        self
    }

    pub fn contains(self, value: f64) -> bool {
        let clears = |end: IntervalEnd, is_inside: bool| {
            let is_at_end = (value - end.value).abs() <= NEAR * end.value.abs();
            if is_at_end { end.is_allowed } else { is_inside }
        };
        self.low.is_none_or(|low| clears(low, value > low.value))
            && self
                .high
                .is_none_or(|high| clears(high, value < high.value))
    }
}

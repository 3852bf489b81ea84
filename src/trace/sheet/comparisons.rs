//! Comparisons on the sheet, printed with the digits that show how they come out.

use super::state::Sheet;
use crate::notation::Math;
use crate::trace::expr::{Expr, Origin};
use crate::trace::needs::{Ordered, Printed};

/// Values that differ by this share are equal, so that a size found for a limit meets it.
const EQUAL: f64 = 1e-9;

impl Sheet {
    /// Prints `value ≤ limit` or `value > limit`, and tells whether it is the first.
    pub fn at_most(&mut self, value: &Expr, limit: &Expr) -> bool {
        let holds = value.value() <= limit.value() + EQUAL * limit.value().abs();
        self.compare(value, if holds { '≤' } else { '>' }, limit);
        holds
    }

    /// Prints `value ≥ limit` or `value < limit`, and tells whether it is the first.
    pub fn at_least(&mut self, value: &Expr, limit: &Expr) -> bool {
        let holds = value.value() >= limit.value() - EQUAL * limit.value().abs();
        self.compare(value, if holds { '≥' } else { '<' }, limit);
        holds
    }

    /// Gives two unequal values the digits that show which is the larger, wherever they stand.
    pub fn tell_apart(&mut self, one: &Expr, other: &Expr) {
        if let Some(ordered) = in_order(one, other) {
            self.needs.add_ordered(ordered);
        }
    }

    fn compare(&mut self, value: &Expr, sign: char, limit: &Expr) {
        if self.is_scratch {
            return;
        }
        if let Some(mut ordered) = in_order(value, limit) {
            ordered.may_look_equal = matches!(sign, '≤' | '≥');
            self.needs.add_ordered(ordered);
        }

        let bound = match limit.leaf_origin() {
            Some(Origin::Stated(_)) | None => limit.statement(),
            Some(_) => limit.finding(),
        };
        let ending = Math::row([Math::Sign(sign).answer(), bound]);

        // A value that has just been found is compared in its own line.
        let is_just_found = self.just_found.take().is_some_and(|found| found.is(value));
        match self.last_line() {
            Some(line) if is_just_found && line.remark.is_none() => {
                line.math = Math::row([line.math.clone(), ending]);
                self.is_beside = false;
            }
            _ => self.write(Math::row([value.finding(), ending])),
        }
    }
}

/// `None` for equal values.
fn in_order(one: &Expr, other: &Expr) -> Option<Ordered> {
    let gap = other.value() - one.value();
    if gap.abs() <= EQUAL * other.value().abs() {
        return None;
    }

    let printed = |value: &Expr| Printed {
        rounding: value.rounding(),
        scale: value.unit().scale(),
    };
    let (smaller, larger) = if gap > 0.0 {
        (one, other)
    } else {
        (other, one)
    };
    Some(Ordered {
        smaller: printed(smaller),
        larger: printed(larger),
        may_look_equal: false,
    })
}

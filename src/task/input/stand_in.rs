//! Stand-ins for faulty values, so that one fault does not hide those between other keys.
//!
//! A faulty task is read again several times, each time with other stand-ins. A fault that comes
//! up in every reading does not depend on them, and so is the task's own.

use std::cell::{Cell, RefCell};

use super::interval::Interval;
use crate::fault::{Fault, Faults, Place, Span};

/// In SI. They lie on both sides of any real value.
const MAGNITUDES: [f64; 6] = [1e-6, 1e12, 1.0, -1e12, 1e3, -1e-6];

/// The stand-ins of one reading.
pub struct StandIns {
    trial: usize,
    given_out: Cell<usize>,
    /// Where the faulty values are written.
    places: RefCell<Vec<Span>>,
}

/// Tells one stand-in from those of other values and other readings.
#[derive(Clone, Copy)]
pub struct StandIn(usize);

impl StandIns {
    /// `place` is `None` for a value that is missing.
    pub(super) fn next(&self, place: Option<Span>) -> StandIn {
        self.places.borrow_mut().extend(place);
        let count = self.given_out.replace(self.given_out.get() + 1);
        StandIn(self.trial + count)
    }

    fn is_place_of(&self, fault: &Fault) -> bool {
        matches!(&fault.place, Some(Place::Task(span)) if self.places.borrow().contains(span))
    }
}

impl StandIn {
    pub fn within(self, interval: Interval) -> f64 {
        let magnitude = self.among(&MAGNITUDES);
        // From 0 to 1, and never either.
        let share = ((self.0 % MAGNITUDES.len()) as f64 + 0.5) / MAGNITUDES.len() as f64;
        match (interval.low, interval.high) {
            (None, None) => magnitude,
            (Some(low), None) => low.value + magnitude.abs(),
            (None, Some(high)) => high.value - magnitude.abs(),
            (Some(low), Some(high)) => low.value + share * (high.value - low.value),
        }
    }

    pub fn among<T: Copy>(self, choices: &[T]) -> T {
        choices[self.0 % choices.len()]
    }
}

/// The faults that `read` finds whatever stands in for the faulty values.
pub fn faults_despite(read: impl Fn(&StandIns) -> Faults) -> Faults {
    let of_trial = |trial: usize| -> Faults {
        let stand_ins = StandIns {
            trial,
            given_out: Cell::new(0),
            places: RefCell::default(),
        };
        let found = read(&stand_ins);
        let elsewhere = found.iter().filter(|own| !stand_ins.is_place_of(own));
        elsewhere.cloned().collect()
    };

    let mut common = of_trial(0);
    for trial in 1..MAGNITUDES.len() {
        let found = of_trial(trial);
        common = common
            .iter()
            .filter(|own| found.contains(own))
            .cloned()
            .collect();
    }
    common
}

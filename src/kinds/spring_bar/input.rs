//! The keys of a task on a rigid bar with a spring.

use crate::fault::Faults;
use crate::quantity::{Measure, unit};
use crate::task::input::{Given, Interval, input, map, positive, positive_of, quantity};

/// A rotational stiffness may be written with or without its radian.
const STIFFNESSES: &[Measure] = &[
    Measure::Stiffness,
    Measure::RotationalStiffness,
    Measure::Moment,
];

input! {
    pub struct SpringBarTask in "spring-bar" checked by check {
        length: Given = positive(Measure::Length),
        spring: BarSpringInput = map(),
        force: Option<Given> = positive(Measure::Force).optional(),
    }
}

input! {
    pub struct BarSpringInput in "spring-bar" {
        stiffness: Given = positive_of(STIFFNESSES),
        /// Of a lateral spring; the top, if it is left out.
        height: Option<Given> = quantity(Measure::Length).key("at").optional(),
    }
}

impl BarSpringInput {
    /// Its unit tells a lateral spring from a rotational one.
    pub fn is_lateral(&self) -> bool {
        self.stiffness.peek().dim() == Some((unit::N / unit::M).dim())
    }
}

impl SpringBarTask {
    fn check(&self, faults: &mut Faults) {
        if let Some(height) = &self.spring.height
            && self.spring.is_lateral()
        {
            let on_bar = Interval::above(0.0).at_most(self.length.number());
            faults.keep(height.check_within(on_bar));
        }
    }
}

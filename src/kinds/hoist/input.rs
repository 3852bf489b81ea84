//! The keys of a hoist's task.

use crate::fault::Faults;
use crate::mechanics::body::{BodyInput, gravity};
use crate::mechanics::section::{Property, SectionInput};
use crate::quantity::Measure;
use crate::task::input::{Given, inline, input, map, positive, quantity};

input! {
    pub struct HoistTask in "hoist" checked by check {
        load: BodyInput = inline(),
        /// Upward is positive.
        acceleration: Given = quantity(Measure::Acceleration),
        rope: Option<SectionInput> = map().key("section").optional(),
        allowable_stress: Option<Given> = positive(Measure::Stress).optional(),
        gravity: Given = gravity(),
    }
}

impl HoistTask {
    fn check(&self, faults: &mut Faults) {
        match (&self.rope, &self.allowable_stress) {
            (None, Some(limit)) => faults.push(limit.needs("section")),
            (Some(rope), None) => rope.check_sized_without("allowable_stress", faults),
            _ => {}
        }
        if let Some(rope) = &self.rope {
            rope.check_has(&[Property::Area], faults);
        }
    }
}

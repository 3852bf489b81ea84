//! The keys of a section's task.

use crate::fault::Faults;
use crate::mechanics::section::PartsInput;
use crate::task::input::{inline, input};

input! {
    pub struct SectionTask in "section" checked by check {
        parts: PartsInput = inline(),
    }
}

impl SectionTask {
    fn check(&self, faults: &mut Faults) {
        self.parts.check(faults);
    }
}

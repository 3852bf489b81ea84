//! The keys of a flywheel's task.

use crate::fault::Faults;
use crate::mechanics::section::{Property, SectionInput};
use crate::quantity::Measure;
use crate::task::input::{Given, input, map, positive};

input! {
    pub struct FlywheelTask in "flywheel" checked by check {
        inertia: Given = positive(Measure::MassInertia),
        speed: Given = positive(Measure::Spin),
        /// Of the shaft, from the brake to the flywheel.
        length: Given = positive(Measure::Length),
        section: SectionInput = map(),
        modulus: Given = positive(Measure::Stress).key("G"),
        allowable_shear: Option<Given> = positive(Measure::Stress).optional(),
    }
}

impl FlywheelTask {
    fn check(&self, faults: &mut Faults) {
        self.section.check_has(&[Property::PolarInertia], faults);
        if self.allowable_shear.is_none() {
            self.section.check_sized_without("allowable_shear", faults);
        }
    }
}

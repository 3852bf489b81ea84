//! The keys of a task on a motor's vibration.

use crate::fault::Faults;
use crate::mechanics::body::{BodyInput, gravity};
use crate::mechanics::weighted::{WeightedBeamInput, WeightedBeamKeys};
use crate::quantity::Measure;
use crate::task::input::{Given, Interval, inline, input, map, positive, quantity, within};

/// Up to the critical damping. A larger number is most likely a percentage without its sign.
const DAMPING_RANGE: Interval = Interval::at_least(0.0).at_most(1.0);

input! {
    pub struct VibrationTask in "vibration" checked by check {
        motor: BodyInput = inline(),
        speed: Given = positive(Measure::Spin),
        disturbance: DisturbanceInput = inline(),
        mount: MountInput = inline(),
        /// As a share of the critical damping.
        damping: Given = within(Measure::Pure, DAMPING_RANGE).or("0"),
        allowable_stress: Option<Given> = positive(Measure::Stress).optional(),
        gravity: Given = gravity(),
    }
}

input! {
    pub enum DisturbanceInput in "vibration" {
        Force(Given) = positive(Measure::Force).key("force"),
        Unbalance(UnbalanceInput) = map().key("unbalance"),
    }
}

input! {
    pub struct UnbalanceInput in "unbalance" {
        /// A part of the motor's own.
        mass: Given = positive(Measure::Mass),
        eccentricity: Given = positive(Measure::Size),
    }
}

input! {
    pub enum MountInput in "vibration" {
        Spring(MountSpringInput) = map().key("spring"),
        Beam(MountBeamInput) = map().key("beam"),
    }
}

input! {
    pub struct MountSpringInput in "mount" {
        stiffness: Given = positive(Measure::Stiffness),
    }
}

input! {
    pub struct MountBeamInput in "mount" checked by check {
        beam: WeightedBeamInput = inline(),
        /// The place of the motor.
        at: Given = quantity(Measure::Length),
    }
}

impl VibrationTask {
    fn check(&self, faults: &mut Faults) {
        let whole = match &self.motor {
            BodyInput::Mass(mass) => mass.number(),
            BodyInput::Weight(weight) => weight.number() / self.gravity.number(),
        };
        if let DisturbanceInput::Unbalance(UnbalanceInput { mass, .. }) = &self.disturbance
            && !Interval::ALL.at_most(whole).contains(mass.number())
        {
            faults.push(mass.fault("error.unbalance-too-heavy"));
        }
    }
}

impl MountBeamInput {
    pub fn keys(&self) -> WeightedBeamKeys<'_> {
        self.beam.weighted(&self.at, "error.motor-on-support")
    }

    fn check(&self, faults: &mut Faults) {
        self.keys().check(faults);
    }
}

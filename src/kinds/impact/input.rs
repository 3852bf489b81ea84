//! The keys of an impact's task.

use crate::fault::Faults;
use crate::mechanics::beam::input::{self as beam, BeamKeys, SupportInput};
use crate::mechanics::body::{BodyInput, gravity};
use crate::mechanics::section::{Property, SectionInput};
use crate::quantity::Measure;
use crate::task::Switch;
use crate::task::input::{Given, Interval, Reader, inline, input, keywords, map};
use crate::task::input::{non_negative, positive, quantity, word};

input! {
    pub struct ImpactTask in "impact" checked by check {
        striker: BodyInput = map(),
        approach: ApproachInput = inline(),
        direction: Given<BlowDirection> = word().or("vertical"),
        target: TargetInput = inline(),
        /// The share of the struck mass that counts, instead of the one worked out.
        mass_factor: Option<Given> = non_negative(Measure::Pure).optional(),
        allowable_stress: Option<Given> = positive(Measure::Stress).optional(),
        gravity: Given = gravity(),
    }
}

input! {
    /// Zero stands for a load that is applied at once.
    pub enum ApproachInput in "impact" {
        Height(Given) = non_negative(Measure::Size).key("height"),
        Speed(Given) = non_negative(Measure::Speed).key("speed"),
    }
}

keywords! {
    pub enum BlowDirection {
        "vertical" => Vertical,
        "horizontal" => Horizontal,
    }
}

input! {
    pub enum TargetInput in "impact" {
        Spring(StruckSpringInput) = map().key("spring"),
        Bar(StruckBarInput) = map().key("bar"),
        Beam(StruckBeamInput) = map().key("beam"),
    }
}

input! {
    pub struct StruckSpringInput in "struck-spring" {
        stiffness: Given = positive(Measure::Stiffness),
        /// Of the platform on it.
        mass: Option<Given> = own_mass(),
    }
}

input! {
    pub struct StruckBarInput in "struck" checked by check {
        length: Given = positive(Measure::Length),
        section: SectionInput = map(),
        modulus: Given = positive(Measure::Stress).key("E"),
        mass: Option<Given> = own_mass(),
        /// It hangs from its upper end, and the striker falls on a collar at its foot.
        hanging: Given<Switch> = word().or("false"),
    }
}

input! {
    pub struct StruckBeamInput in "struck" checked by check {
        length: Given = beam::length(),
        supports: Given<Vec<SupportInput>> = beam::supports(),
        hinges: Vec<Given> = beam::hinges(),
        /// The place of the blow.
        at: Given = quantity(Measure::Length),
        section: SectionInput = map(),
        modulus: Given = positive(Measure::Stress).key("E"),
        mass: Option<Given> = own_mass(),
    }
}

fn own_mass() -> Reader<Option<Given>> {
    non_negative(Measure::Mass).optional()
}

impl ImpactTask {
    fn check(&self, faults: &mut Faults) {
        // A horizontal blow has nothing but its speed to act with.
        if *self.direction.peek() == BlowDirection::Horizontal {
            let (ApproachInput::Height(given) | ApproachInput::Speed(given)) = &self.approach;
            faults.keep(given.check_within(Interval::POSITIVE));

            if let TargetInput::Bar(bar) = &self.target
                && *bar.hanging.peek() == Switch::On
            {
                faults.push(bar.hanging.fault("error.hanging-level-blow"));
            }
        }
    }
}

impl TargetInput {
    pub fn mass(&self) -> Option<&Given> {
        match self {
            TargetInput::Spring(spring) => spring.mass.as_ref(),
            TargetInput::Bar(bar) => bar.mass.as_ref(),
            TargetInput::Beam(beam) => beam.mass.as_ref(),
        }
    }
}

impl StruckBarInput {
    fn check(&self, faults: &mut Faults) {
        self.section.check_sized(faults);
        self.section.check_has(&[Property::Area], faults);
    }
}

impl StruckBeamInput {
    pub fn keys(&self) -> BeamKeys<'_> {
        BeamKeys {
            length: &self.length,
            supports: &self.supports,
            hinges: &self.hinges,
            loads: &[],
            points: &[],
        }
    }

    fn check(&self, faults: &mut Faults) {
        let keys = self.keys();
        keys.check(faults);
        keys.check_place(&self.at, faults);
        let mut supports = self.supports.peek().iter();
        if supports.any(|support| keys.is_at(&self.at, support.at.number())) {
            faults.push(self.at.fault("error.blow-on-support"));
        }

        let axis = *self.section.axis.peek();
        let needed = [Property::Inertia(axis), Property::Modulus(axis)];
        self.section.check_sized(faults);
        self.section.check_has(&needed, faults);
        self.section.check_bends_in_plane(faults);
    }
}

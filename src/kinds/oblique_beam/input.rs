//! The keys of a beam whose loads leave its principal planes.

use crate::fault::Faults;
use crate::mechanics::allowable::{AllowableStressInput, allowable_stress};
use crate::mechanics::beam::input::{self as beam, BeamKeys, Direction, HeadingInput, LoadInput};
use crate::mechanics::beam::input::{ForceInput, PointInput, SupportInput};
use crate::mechanics::section::{About, Property, SectionInput};
use crate::notation::Function;
use crate::quantity::Measure;
use crate::task::input::{Given, each, inline, input, map, positive, quantity};

input! {
    pub struct ObliqueTask in "oblique" checked by check {
        length: Given = beam::length(),
        supports: Given<Vec<SupportInput>> = beam::supports(),
        hinges: Vec<Given> = beam::hinges(),
        /// Of the loads' plane, from the section's y toward its x.
        tilt: Given = quantity(Measure::Angle).or("0 deg"),
        loads: Given<TiltedLoads> = each(map()).map(TiltedLoads::parted).placed(),
        points: Vec<PointInput> = beam::points(),
        section: SectionInput = map(),
        allowable_stress: Option<AllowableStressInput> = allowable_stress().optional(),
        modulus: Option<Given> = positive(Measure::Stress).key("E").optional(),
        allowable_deflection: Option<Given> =
            positive(Measure::Size).over_length("l", "length").optional(),
    }
}

input! {
    pub struct TiltedLoadInput in "tilted-load" checked by check {
        load: LoadInput = inline(),
        tilt: Option<Given> = quantity(Measure::Angle).optional(),
    }
}

/// The loads as a plane beam takes them, and in the same order the tilts that they have.
pub struct TiltedLoads {
    pub loads: Vec<LoadInput>,
    pub tilts: Vec<Option<Given>>,
}

impl TiltedLoads {
    fn parted(all: Vec<TiltedLoadInput>) -> TiltedLoads {
        let (loads, tilts) = all.into_iter().map(|own| (own.load, own.tilt)).unzip();
        TiltedLoads { loads, tilts }
    }
}

impl TiltedLoadInput {
    fn check(&self, faults: &mut Faults) {
        let LoadInput::Force(ForceInput {
            heading: Some(heading),
            ..
        }) = &self.load
        else {
            return;
        };
        match heading {
            HeadingInput::Word(word)
                if matches!(word.peek(), Direction::Left | Direction::Right) =>
            {
                faults.push(word.fault("error.lengthwise-load"));
            }
            HeadingInput::Angle(angle)
                if !angle.is_stand_in() && angle.peek().call(Function::Cos).value() != 0.0 =>
            {
                faults.push(angle.fault("error.lengthwise-load"));
            }
            _ => {}
        }
    }
}

impl ObliqueTask {
    pub fn keys(&self) -> BeamKeys<'_> {
        BeamKeys {
            length: &self.length,
            supports: &self.supports,
            hinges: &self.hinges,
            loads: &self.loads.peek().loads,
            points: &self.points,
        }
    }

    fn check(&self, faults: &mut Faults) {
        self.keys().check(faults);

        let section = &self.section;
        section.check_has(&About::BOTH.map(Property::Modulus), faults);
        if self.modulus.is_some() {
            section.check_has(&About::BOTH.map(Property::Inertia), faults);
        } else {
            let points = self.points.iter().map(|(name, _)| name.needs("E"));
            faults.append(points.take(1).collect());
            if let Some(limit) = &self.allowable_deflection {
                faults.push(limit.needs("E"));
            }
        }

        if self.allowable_stress.is_none() && self.allowable_deflection.is_none() {
            section.check_sized_without("allowable_stress", faults);
        }
    }
}

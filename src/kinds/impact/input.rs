//! The keys of an impact's task.

use crate::fault::{Faults, Span, fault};
use crate::mechanics::body::{BodyInput, gravity};
use crate::mechanics::section::{Property, SectionInput};
use crate::mechanics::weighted::{ElasticBody, WeightedBar, WeightedBeamInput, WeightedBeamKeys};
use crate::notation::phrase;
use crate::quantity::Measure;
use crate::task::input::{
    Enter, Given, Interval, Reader, inline, inline_if_present, input, keywords, map,
};
use crate::task::input::{non_negative, place, positive, quantity, word};
use crate::task::{Conventions, Switch};
use crate::trace::Sheet;

input! {
    pub struct ImpactTask in "impact" checked by check {
        striker: BodyInput = map(),
        /// Without it, the greatest height that the allowable stress permits is found.
        approach: Option<ApproachInput> = inline_if_present(),
        direction: Given<BlowDirection> = word().or("vertical"),
        target: TargetInput = inline(),
        /// The share of the struck mass that counts, instead of the one worked out.
        mass_factor: Option<Given> = non_negative(Measure::Pure).optional(),
        allowable_stress: Option<Given> = positive(Measure::Stress).optional(),
        gravity: Given = gravity(),
        span: Span = place(),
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
        beam: WeightedBeamInput = inline(),
        /// The place of the blow.
        at: Given = quantity(Measure::Length),
        mass: Option<Given> = own_mass(),
    }
}

fn own_mass() -> Reader<Option<Given>> {
    non_negative(Measure::Mass).optional()
}

impl ImpactTask {
    fn check(&self, faults: &mut Faults) {
        let has_limit =
            self.allowable_stress.is_some() && !matches!(self.target, TargetInput::Spring(_));
        if self.approach.is_none() && !has_limit {
            let missing = fault("error.missing-one-of").with("keys", vec!["height", "speed"]);
            faults.push(
                missing
                    .advising(phrase("impact.remedy-height"))
                    .at(self.span),
            );
        }

        if *self.direction.peek() == BlowDirection::Horizontal {
            // A horizontal blow has nothing but its speed to act with.
            if let Some(ApproachInput::Height(given) | ApproachInput::Speed(given)) = &self.approach
            {
                faults.keep(given.check_within(Interval::POSITIVE));
            }

            if let TargetInput::Bar(bar) = &self.target
                && *bar.hanging.peek() == Switch::On
            {
                faults.push(bar.hanging.fault("error.hanging-level-blow"));
            }
        }
    }
}

impl TargetInput {
    pub fn enter(&self, sheet: &mut Sheet, conventions: &Conventions) -> ElasticBody {
        match self {
            TargetInput::Spring(spring) => ElasticBody::Spring {
                stiffness: spring.stiffness.enter(sheet, "c"),
            },
            TargetInput::Bar(bar) => ElasticBody::Bar(Box::new(WeightedBar {
                section: bar.section.enter(sheet, conventions),
                modulus: bar.modulus.enter(sheet, "E"),
                length: bar.length.enter(sheet, "l"),
                is_hanging: bar.hanging.get() == Switch::On,
            })),
            TargetInput::Beam(beam) => {
                ElasticBody::Beam(Box::new(beam.keys().enter(sheet, conventions)))
            }
        }
    }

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
    fn keys(&self) -> WeightedBeamKeys<'_> {
        self.beam.weighted(&self.at, "error.blow-on-support")
    }

    fn check(&self, faults: &mut Faults) {
        self.keys().check(faults);
    }
}

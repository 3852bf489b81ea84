//! The keys of a short bar under an eccentric force.

use crate::fault::{Faults, Span, fault};
use crate::mechanics::allowable::{AllowableStressInput, allowable_stress};
use crate::mechanics::section::{SectionInput, ShapeInput};
use crate::quantity::Measure;
use crate::task::input::{Given, inline, input, keywords, map, place, positive, quantity, word};

input! {
    pub struct EccentricTask in "eccentric" checked by check {
        section: SectionInput = map(),
        /// Left out, it is found.
        force: Option<Given> = positive(Measure::Force).optional(),
        action: Given<EccentricAction> = word().or("compression"),
        pole: PoleInput = inline(),
        allowable_stress: Option<AllowableStressInput> = allowable_stress().optional(),
        span: Span = place(),
    }
}

keywords! {
    pub enum EccentricAction {
        "compression" => Compression,
        "tension" => Tension,
    }
}

input! {
    /// Where the force is applied.
    pub enum PoleInput in "eccentric" {
        FromCentroid(EccentricityInput) = map().key("eccentricity"),
        Placed(PlacedPoleInput) = map().key("at"),
    }
}

input! {
    pub struct EccentricityInput in "eccentricity" {
        x: Given = quantity(Measure::Size).or("0"),
        y: Given = quantity(Measure::Size).or("0"),
    }
}

input! {
    pub struct PlacedPoleInput in "pole" {
        x: Given = quantity(Measure::Size),
        y: Given = quantity(Measure::Size),
    }
}

impl EccentricAction {
    /// The sign of the normal force.
    pub fn sense(self) -> f64 {
        match self {
            EccentricAction::Compression => -1.0,
            EccentricAction::Tension => 1.0,
        }
    }
}

impl EccentricTask {
    fn check(&self, faults: &mut Faults) {
        self.section.check_sized(faults);
        if matches!(self.section.shape, ShapeInput::Custom(_)) {
            faults.push(fault("error.needs-outline").at(self.section.span));
        }
        if self.force.is_none() && self.allowable_stress.is_none() {
            faults.push(fault("error.force-or-limit").at(self.span));
        }
    }
}

//! The keys of a beam's task.

use crate::fault::Faults;
use crate::mechanics::allowable::{AllowableStressInput, allowable_stress};
use crate::mechanics::beam::input::{self as beam, BeamKeys, LoadInput, PointInput};
use crate::mechanics::beam::input::{StiffnessInput, SupportInput};
use crate::mechanics::section::{Property, SectionInput};
use crate::quantity::Measure;
use crate::task::input::{Given, inline, inline_if_present, input, map, positive};

input! {
    pub struct BeamTask in "beam" checked by check {
        beam: BeamInput = inline(),
        section: Option<SectionInput> = map().optional(),
        allowable_stress: Option<AllowableStressInput> = allowable_stress().optional(),
        stiffness: Option<StiffnessInput> = inline_if_present(),
        allowable_deflection: Option<Given> =
            positive(Measure::Size).over_length("l", "length").optional(),
    }
}

input! {
    pub struct BeamInput in "beam" checked by check {
        length: Given = beam::length(),
        supports: Given<Vec<SupportInput>> = beam::supports(),
        hinges: Vec<Given> = beam::hinges(),
        loads: Vec<LoadInput> = beam::loads(),
        points: Vec<PointInput> = beam::points(),
    }
}

impl BeamInput {
    pub fn keys(&self) -> BeamKeys<'_> {
        BeamKeys {
            length: &self.length,
            supports: &self.supports,
            hinges: &self.hinges,
            loads: &self.loads,
            points: &self.points,
        }
    }

    fn check(&self, faults: &mut Faults) {
        self.keys().check(faults);
    }
}

impl BeamTask {
    /// E gives a stiffness only together with a section.
    pub fn modulus(&self) -> Option<&Given> {
        match &self.stiffness {
            Some(StiffnessInput::Modulus(modulus)) if self.section.is_some() => Some(modulus),
            _ => None,
        }
    }

    pub fn rigidity(&self) -> Option<&Given> {
        match &self.stiffness {
            Some(StiffnessInput::Rigidity(rigidity)) => Some(rigidity),
            _ => None,
        }
    }

    fn check(&self, faults: &mut Faults) {
        if self.modulus().is_none() && self.rigidity().is_none() {
            let lacking = if self.stiffness.is_some() {
                "section"
            } else {
                "E, EI"
            };
            let points = self.beam.points.iter().map(|(name, _)| name).take(1);
            faults.append(points.map(|point| point.needs(lacking)).collect());
            if let Some(limit) = &self.allowable_deflection {
                faults.push(limit.needs(lacking));
            }
        }

        if let Some(section) = &self.section {
            self.check_section(section, faults);
        }
    }

    fn check_section(&self, section: &SectionInput, faults: &mut Faults) {
        let axis = *section.axis.peek();
        section.check_bends_in_plane(faults);
        if self.allowable_stress.is_some() {
            section.check_has(&[Property::Modulus(axis)], faults);
        }
        if self.modulus().is_some() {
            section.check_has(&[Property::Inertia(axis)], faults);
        }

        let is_held_by_stiffness = self.modulus().is_some() && self.allowable_deflection.is_some();
        if self.allowable_stress.is_none() && !is_held_by_stiffness {
            section.check_sized_without("allowable_stress", faults);
        }
    }
}

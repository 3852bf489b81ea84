//! The keys of a beam's task.

use super::junction::JunctionTheory;
use crate::fault::{Faults, fault};
use crate::mechanics::allowable::{AllowableStressInput, allowable_stress};
use crate::mechanics::beam::input::{self as beam, BeamKeys, LoadInput, PointInput};
use crate::mechanics::beam::input::{StiffnessInput, SupportInput};
use crate::mechanics::beam::model::BeamMethod;
use crate::mechanics::beam::steps::{StiffnessStepInput, check_steps};
use crate::mechanics::section::{Property, SectionInput};
use crate::quantity::Measure;
use crate::task::input::{Given, Reader, each, either, inline, inline_if_present, input};
use crate::task::input::{list, map, positive, word};

/// Each section that is compared takes about a page.
const MOST_SECTIONS: usize = 8;

input! {
    pub struct BeamTask in "beam" checked by check {
        beam: BeamInput = inline(),
        section: Option<SectionsInput> = sections().optional(),
        allowable_stress: Option<AllowableStressInput> = allowable_stress().optional(),
        allowable_shear: Option<Given> = positive(Measure::Stress).optional(),
        theory: Given<JunctionTheory> = word().or("3"),
        stiffness: Option<StiffnessInput> = inline_if_present(),
        allowable_deflection: Option<Given> =
            positive(Measure::Size).over_length("l", "length").optional(),
        method: Option<Given<BeamMethod>> = word().optional(),
    }
}

pub enum SectionsInput {
    One(Box<SectionInput>),
    /// Each is designed, and their weights are compared.
    Compared(Given<Vec<SectionInput>>),
}

fn sections() -> Reader<SectionsInput> {
    either(
        list(map()).placed().map(SectionsInput::Compared),
        map().map(|only| SectionsInput::One(Box::new(only))),
    )
}

input! {
    pub struct BeamInput in "beam" checked by check {
        length: Given = beam::length(),
        supports: Given<Vec<SupportInput>> = beam::settling_supports(),
        hinges: Vec<Given> = beam::hinges(),
        steps: Vec<StiffnessStepInput> = each(map()).or_empty(),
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
        check_steps(self.keys(), &self.steps, faults);
    }
}

impl BeamTask {
    pub fn sections(&self) -> &[SectionInput] {
        match &self.section {
            None => &[],
            Some(SectionsInput::One(only)) => std::slice::from_ref(only),
            Some(SectionsInput::Compared(all)) => all.peek(),
        }
    }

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
        self.check_stiffness(faults);
        if let (Some(limit), None) = (&self.allowable_shear, &self.section) {
            faults.push(limit.needs("section"));
        }
        if let Some(SectionsInput::Compared(all)) = &self.section {
            check_compared(all, faults);
        }
        for section in self.sections() {
            self.check_section(section, faults);
        }
    }

    /// The keys that need a stiffness, or its very value.
    fn check_stiffness(&self, faults: &mut Faults) {
        let supports = self.beam.supports.peek().iter();
        let yielding = supports.filter_map(SupportInput::yielding_key).next();
        if self.rigidity().is_some() {
            return;
        }
        if self.modulus().is_some() {
            let is_design = self.sections().iter().any(|own| !own.is_sized());
            if let Some(key) = yielding.filter(|_| is_design) {
                faults.push(key.fault("error.yielding-in-design"));
            }
            return;
        }

        let lacking = if self.stiffness.is_some() {
            let points = self.beam.points.iter().map(|(name, _)| name).take(1);
            faults.append(points.map(|point| point.needs("section")).collect());
            "section"
        } else {
            "E, EI"
        };
        for key in yielding.into_iter().chain(&self.allowable_deflection) {
            faults.push(key.needs(lacking));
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
        let is_held_by_strength = self.allowable_stress.is_some() || self.allowable_shear.is_some();
        if !is_held_by_strength && !is_held_by_stiffness {
            section.check_sized_without("allowable_stress", faults);
        }
    }
}

fn check_compared(all: &Given<Vec<SectionInput>>, faults: &mut Faults) {
    if !(1..=MOST_SECTIONS).contains(&all.peek().len()) {
        faults.push(
            all.fault("error.count-of-sections")
                .with("limit", MOST_SECTIONS),
        );
    }
    for section in all.peek().iter().filter(|own| own.is_sized()) {
        faults.push(fault("error.sized-among-compared").at(section.span));
    }
}

//! The keys of a beam that carries one weight.

use super::beam::WeightedBeam;
use crate::fault::Faults;
use crate::mechanics::beam::input::{self as beam, BeamKeys, SupportInput};
use crate::mechanics::section::{Property, SectionInput};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::task::input::{Enter, Given, input, map, positive};
use crate::trace::Sheet;

input! {
    /// The place of the weight is the kind's own key, since each kind has its own words for it.
    pub struct WeightedBeamInput in "weighted" {
        length: Given = beam::length(),
        supports: Given<Vec<SupportInput>> = beam::sprung_supports(),
        hinges: Vec<Given> = beam::hinges(),
        section: SectionInput = map(),
        modulus: Given = positive(Measure::Stress).key("E"),
    }
}

/// The beam with its weight in place.
pub struct WeightedBeamKeys<'a> {
    input: &'a WeightedBeamInput,
    at: &'a Given,
    on_support: &'static str,
}

impl WeightedBeamInput {
    /// `on_support` is the kind's fault for a weight that stands where nothing deflects.
    pub fn weighted<'a>(&'a self, at: &'a Given, on_support: &'static str) -> WeightedBeamKeys<'a> {
        WeightedBeamKeys {
            input: self,
            at,
            on_support,
        }
    }

    fn beam(&self) -> BeamKeys<'_> {
        BeamKeys {
            length: &self.length,
            supports: &self.supports,
            hinges: &self.hinges,
            loads: &[],
            points: &[],
        }
    }
}

impl WeightedBeamKeys<'_> {
    pub fn check(&self, faults: &mut Faults) {
        let beam = self.input.beam();
        beam.check(faults);
        beam.check_place(self.at, faults);
        let supports = beam.supports.peek().iter();
        let mut rigid = supports.filter(|support| support.stiffness.is_none());
        if rigid.any(|support| beam.is_at(self.at, support.at.number())) {
            faults.push(self.at.fault(self.on_support));
        }

        let section = &self.input.section;
        let axis = *section.axis.peek();
        let needed = [Property::Inertia(axis), Property::Modulus(axis)];
        section.check_sized(faults);
        section.check_has(&needed, faults);
        section.check_bends_in_plane(faults);
    }

    pub fn enter(&self, sheet: &mut Sheet, conventions: &Conventions) -> WeightedBeam {
        let section = self.input.section.enter(sheet, conventions);
        let modulus = self.input.modulus.enter(sheet, "E");
        let mut beam = self.input.beam().enter(sheet);
        WeightedBeam {
            at: beam.stations.enter(sheet, self.at),
            beam,
            section,
            modulus,
            on_support: self.on_support,
        }
    }
}

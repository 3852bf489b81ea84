//! The keys of a beam that carries one weight.

use super::beam::WeightedBeam;
use crate::fault::Faults;
use crate::mechanics::beam::input::BeamKeys;
use crate::mechanics::section::{Property, SectionInput};
use crate::task::Conventions;
use crate::task::input::{Enter, Given};
use crate::trace::Sheet;

/// Wherever a kind declares them.
pub struct WeightedBeamKeys<'a> {
    pub beam: BeamKeys<'a>,
    /// The place of the weight.
    pub at: &'a Given,
    pub section: &'a SectionInput,
    pub modulus: &'a Given,
    /// The kind's fault for a weight that stands where nothing deflects.
    pub on_support: &'static str,
}

impl WeightedBeamKeys<'_> {
    pub fn check(&self, faults: &mut Faults) {
        let beam = self.beam;
        beam.check(faults);
        beam.check_place(self.at, faults);
        let supports = beam.supports.peek().iter();
        let mut rigid = supports.filter(|support| support.stiffness.is_none());
        if rigid.any(|support| beam.is_at(self.at, support.at.number())) {
            faults.push(self.at.fault(self.on_support));
        }

        let axis = *self.section.axis.peek();
        let needed = [Property::Inertia(axis), Property::Modulus(axis)];
        self.section.check_sized(faults);
        self.section.check_has(&needed, faults);
        self.section.check_bends_in_plane(faults);
    }

    pub fn enter(&self, sheet: &mut Sheet, conventions: &Conventions) -> WeightedBeam {
        let section = self.section.enter(sheet, conventions);
        let modulus = self.modulus.enter(sheet, "E");
        let mut beam = self.beam.enter(sheet);
        WeightedBeam {
            at: beam.stations.enter(sheet, self.at),
            beam,
            section,
            modulus,
            on_support: self.on_support,
        }
    }
}

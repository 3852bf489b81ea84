//! The determinate beam that is left when the redundant restraints are removed.

use crate::mechanics::beam::model::{Beam, Support, SupportType};
use crate::mechanics::beam::storeys::storeys;

pub struct PrimaryBeam {
    /// With no loads.
    pub beam: Beam,
    /// From left to right, a force before a couple.
    pub removed: Vec<RemovedRestraint>,
}

pub struct RemovedRestraint {
    pub support: Support,
    /// A wall's hold on the slope, and not on the deflection.
    pub is_couple: bool,
}

impl PrimaryBeam {
    /// As a student would: inner supports go first, then the outer ones, and walls last. So a simple
    /// beam or a cantilever is left.
    pub fn of(given: &Beam) -> PrimaryBeam {
        let mut system = PrimaryBeam {
            beam: Beam {
                loads: Vec::new(),
                inclined: Vec::new(),
                ..given.clone()
            },
            removed: Vec::new(),
        };

        let last = given.supports.len() - 1;
        let mut in_turn: Vec<_> = given.supports.iter().enumerate().rev().collect();
        in_turn.sort_by_key(|(at, own)| (own.is_fixed(), *at == 0 || *at == last));
        for (_, support) in in_turn {
            if !support.is_fixed() || system.try_removing(support, true) {
                system.try_removing(support, false);
            }
        }

        system.removed.sort_by(|one, other| {
            let by_place = one.support.at.z.total_cmp(&other.support.at.z);
            by_place.then(one.is_couple.cmp(&other.is_couple))
        });
        system
    }

    /// Removes a restraint if the beam stands without it.
    fn try_removing(&mut self, support: &Support, is_couple: bool) -> bool {
        let mut freer = self.beam.clone();
        let z = support.at.z;
        if is_couple {
            let walls = freer.supports.iter_mut().filter(|own| own.at.z == z);
            walls.for_each(|wall| wall.kind = SupportType::Pin);
        } else {
            freer.supports.retain(|own| own.at.z != z);
        }

        let stands = self.beam.redundancy() > 0 && storeys(&freer).is_ok();
        if stands {
            self.beam = freer;
            let support = support.clone();
            self.removed.push(RemovedRestraint { support, is_couple });
        }
        stands
    }
}

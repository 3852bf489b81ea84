//! A beam with hinges as rigid parts that rest on one another, and the parts that nothing holds.

use super::model::{Beam, HingeSide, Load, NamedPlace, Support, SupportType};
use super::position::Position;
use super::reactions::{Reaction, RigidPart};
use crate::fault::{Fault, Outcome, fault};
use crate::notation::phrase;
use crate::trace::Sheet;

/// A rigid part between hinges.
#[derive(Clone, Debug)]
pub struct Storey {
    /// Its place among the parts, from the left; hinge `index` is at its right end.
    index: usize,
    pub from: Position,
    pub to: Position,
    /// Its own supports, and the hinges that it rests on.
    pub supports: Vec<Support>,
    /// 0 for a part that stands on its own.
    pub level: usize,
}

/// The parts in the order in which they are put up, or the fault that names those that can move.
pub fn storeys(beam: &Beam) -> Outcome<Vec<Storey>> {
    let count = beam.hinges.len() + 1;
    let mut standing = Vec::new();
    let mut is_up = vec![false; count];
    for level in 0..count {
        let waiting = (0..count).filter(|index| !is_up[*index]);
        let parts = waiting.map(|index| Storey::new(beam, index, level, &is_up));
        let next: Vec<Storey> = parts.filter(Storey::stands).collect();
        for storey in next {
            is_up[storey.index] = true;
            standing.push(storey);
        }
    }

    match is_up.iter().position(|is_up| !is_up) {
        Some(first_loose) => Err(mechanism(beam, &is_up, first_loose)),
        None => Ok(standing),
    }
}

/// The left end of a part; one past the last part, the beam's right end.
fn edge(beam: &Beam, index: usize) -> &Position {
    match index.checked_sub(1) {
        None => beam.stations.start(),
        Some(hinge) => beam.hinges.get(hinge).map_or(beam.length(), |own| &own.at),
    }
}

/// Names the run of loose parts that starts at `first`, as far as the next support under a hinge.
fn mechanism(beam: &Beam, is_up: &[bool], first: usize) -> Fault {
    let moves_along =
        |index: &usize| !is_up[*index] && beam.support_at(edge(beam, *index).z).is_none();
    let last = (first + 1..is_up.len()).take_while(moves_along).last();

    let key = if beam.hinges.is_empty() {
        "error.mechanism"
    } else {
        "error.local-mechanism"
    };
    fault(key)
        .with("from", edge(beam, first).value().quantity())
        .with(
            "to",
            edge(beam, last.unwrap_or(first) + 1).value().quantity(),
        )
        .at(beam.span)
}

fn resting_on(hinge: &NamedPlace) -> Support {
    Support {
        name: hinge.name.clone(),
        at: hinge.at.clone(),
        kind: SupportType::Pin,
    }
}

impl Storey {
    /// A part with what holds it, while the parts of `is_up` stand.
    fn new(beam: &Beam, index: usize, level: usize, is_up: &[bool]) -> Storey {
        let from = edge(beam, index).clone();
        let to = edge(beam, index + 1).clone();

        let mut supports = Vec::new();
        if index > 0 && is_up[index - 1] {
            supports.push(resting_on(&beam.hinges[index - 1]));
        }
        // A support under a hinge belongs to the part on its left.
        let is_own = |own: &&Support| (own.at.z > from.z || index == 0) && own.at.z <= to.z;
        supports.extend(beam.supports.iter().filter(is_own).cloned());
        if is_up.get(index + 1) == Some(&true) && beam.support_at(to.z).is_none() {
            supports.push(resting_on(&beam.hinges[index]));
        }

        Storey {
            index,
            from,
            to,
            supports,
            level,
        }
    }

    fn stands(&self) -> bool {
        self.supports.len() >= 2 || self.supports.iter().any(Support::is_fixed)
    }

    pub fn ends_at(&self, z: f64) -> bool {
        z == self.from.z || z == self.to.z
    }

    /// Its share of the loads.
    pub fn loads(&self, beam: &Beam) -> Vec<Load> {
        let share = |load: &Load| match load {
            Load::Distributed(load) => load.between(&self.from, &self.to).map(Load::Distributed),
            _ => self.takes(beam, load).then(|| load.clone()),
        };
        beam.loads.iter().filter_map(share).collect()
    }

    /// A force at a hinge goes to the part that carries the hinge, and a couple to its own side.
    fn takes(&self, beam: &Beam, load: &Load) -> bool {
        let z = load.start().z;
        if !(self.from.z..=self.to.z).contains(&z) {
            return false;
        }
        match (beam.hinge_at(z), load) {
            (None, _) => true,
            (Some(_), Load::Couple { side, .. }) => (z == self.to.z) == (*side == HingeSide::Left),
            (Some(hinge), _) => self.supports.iter().all(|own| own.name != hinge.name),
        }
    }
}

/// Solves the storeys from the top down. Returns the reactions of the real supports.
pub fn solve(sheet: &mut Sheet, beam: &Beam, storeys: &[Storey]) -> Outcome<Vec<Reaction>> {
    let mut of_supports: Vec<Reaction> = Vec::new();
    let mut of_hinges: Vec<Reaction> = Vec::new();
    for storey in storeys.iter().rev() {
        let heading = phrase(if storey.level == 0 {
            "beam.main-storey"
        } else {
            "beam.hung-storey"
        })
        .with("from", storey.from.value().quantity())
        .with("to", storey.to.value().quantity());
        sheet.subheading(heading);

        let mut loads = storey.loads(beam);
        for upper in of_hinges
            .iter()
            .filter(|own| storey.ends_at(own.support.at.z))
        {
            loads.push(Load::force(&upper.support.at, &upper.force, -1.0));
        }

        let part = RigidPart {
            loads: &loads,
            from: &storey.from,
            to: &storey.to,
            axis: "y",
        };
        let unknown = storey
            .supports
            .iter()
            .map(|own| Reaction::unknown(sheet, own));
        let unknown = unknown.collect();
        for reaction in part.solve(sheet, unknown)? {
            if beam
                .hinges
                .iter()
                .any(|hinge| hinge.name == reaction.support.name)
            {
                of_hinges.push(reaction);
            } else {
                of_supports.push(reaction);
            }
        }
    }

    of_supports.sort_by(|one, other| one.support.at.z.total_cmp(&other.support.at.z));
    Ok(of_supports)
}

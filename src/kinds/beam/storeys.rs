//! A beam with hinges as rigid parts that rest on one another, and the parts that nothing holds.

use super::model::{Beam, Hold, Load, Support};
use super::position::Position;
use super::statics::{self, Reaction};
use crate::fault::{Outcome, fault};
use crate::notation::phrase;
use crate::trace::Sheet;

/// A rigid part between hinges.
#[derive(Clone, Debug)]
pub struct Storey {
    /// Its place among the parts, from the left; hinge `index` is at its right end.
    pub index: usize,
    pub from: Position,
    pub to: Position,
    /// Its own supports, and the hinges that it rests on.
    pub supports: Vec<Support>,
    /// 0 for a part that stands on its own.
    pub level: usize,
}

/// The parts in the order in which they are put up, or the fault that names those that can move.
pub fn storeys(beam: &Beam) -> Outcome<Vec<Storey>> {
    let hinges = beam.hinges.iter().map(|hinge| &hinge.at);
    let edges: Vec<&Position> = [&beam.stations.0[0]]
        .into_iter()
        .chain(hinges)
        .chain([beam.length()])
        .collect();
    let count = edges.len() - 1;
    let mut standing: Vec<Storey> = Vec::new();
    for level in 0..count {
        let is_up = |index: usize| standing.iter().any(|storey| storey.index == index);
        let next = (0..count)
            .filter(|index| !is_up(*index))
            .filter_map(|index| {
                let (from, to) = (edges[index], edges[index + 1]);
                // A support under a hinge belongs to the part on its left.
                let own = beam.supports.iter().filter(|support| {
                    (support.at.z > from.z || index == 0) && support.at.z <= to.z
                });
                let mut supports: Vec<Support> = own.cloned().collect();
                let rest = |hinge: usize| Support {
                    name: beam.hinges[hinge].name.clone(),
                    at: beam.hinges[hinge].at.clone(),
                    hold: Hold::Pin,
                };
                if index > 0 && is_up(index - 1) {
                    supports.insert(0, rest(index - 1));
                }
                if is_up(index + 1) && supports.iter().all(|support| support.at.z != to.z) {
                    supports.push(rest(index));
                }
                let stands = supports.len() >= 2
                    || supports.iter().any(|support| support.hold == Hold::Fixed);
                stands.then(|| Storey {
                    index,
                    from: from.clone(),
                    to: to.clone(),
                    supports,
                    level,
                })
            });
        standing.extend(next.collect::<Vec<_>>());
    }
    let loose = |index: &usize| standing.iter().all(|storey| storey.index != *index);
    let Some(first) = (0..count).find(loose) else {
        return Ok(standing);
    };
    let is_propped = |index: usize| {
        index > first
            && beam
                .supports
                .iter()
                .any(|support| support.at.z == edges[index].z)
    };
    let last = (first..count)
        .take_while(|index| loose(index) && !is_propped(*index))
        .last()
        .unwrap_or(first);
    let found = fault(if count == 1 {
        "error.mechanism"
    } else {
        "error.local-mechanism"
    });
    Err(found
        .with("from", edges[first].value().quantity())
        .with("to", edges[last + 1].value().quantity())
        .at(beam.span))
}

impl Storey {
    fn rests_on(&self, beam: &Beam, hinge: usize) -> bool {
        beam.hinges.get(hinge).is_some_and(|hinge| {
            self.supports
                .iter()
                .any(|support| support.name == hinge.name)
        })
    }

    /// Its share of the loads. A force at a hinge goes to the part that carries the hinge.
    pub fn loads(&self, beam: &Beam) -> Vec<Load> {
        let (left, right) = (
            self.index.checked_sub(1),
            Some(self.index).filter(|index| *index < beam.hinges.len()),
        );
        let holds = |z: f64, takes: &dyn Fn(usize, bool) -> bool| match (
            z == self.from.z,
            z == self.to.z,
        ) {
            (true, _) => left.is_none_or(|hinge| takes(hinge, false)),
            (_, true) => right.is_none_or(|hinge| takes(hinge, true)),
            _ => (self.from.z..self.to.z).contains(&z),
        };
        let share = |load: &Load| match load {
            Load::Force { at, .. } => {
                holds(at.z, &|hinge, _| !self.rests_on(beam, hinge)).then(|| load.clone())
            }
            Load::Couple { at, on_left, .. } => {
                holds(at.z, &|_, is_left_part| is_left_part == *on_left).then(|| load.clone())
            }
            Load::Spread(spread) => spread.between(&self.from, &self.to).map(Load::Spread),
        };
        beam.loads.iter().filter_map(share).collect()
    }
}

/// Solves the storeys from the top down. Returns the reactions of the real supports.
pub fn solve(sheet: &mut Sheet, beam: &Beam, storeys: &[Storey]) -> Outcome<Vec<Reaction>> {
    let (mut real, mut pressing): (Vec<Reaction>, Vec<Reaction>) = (Vec::new(), Vec::new());
    for storey in storeys.iter().rev() {
        let heading = phrase(if storey.level == 0 {
            "beam.main-storey"
        } else {
            "beam.hung-storey"
        });
        sheet.subheading(
            heading
                .with("from", storey.from.value().quantity())
                .with("to", storey.to.value().quantity()),
        );
        let mut loads = storey.loads(beam);
        let above = pressing
            .iter()
            .filter(|upper| [storey.from.z, storey.to.z].contains(&upper.support.at.z));
        loads.extend(above.map(|upper| Load::Force {
            at: upper.support.at.clone(),
            size: upper.force.clone(),
            sense: -1.0,
        }));
        let unknown = storey
            .supports
            .iter()
            .map(|support| Reaction::unknown(sheet, support, ""))
            .collect();
        for reaction in statics::reactions(sheet, unknown, &loads, [&storey.from, &storey.to], "y")?
        {
            let is_hinge = beam
                .hinges
                .iter()
                .any(|hinge| hinge.name == reaction.support.name);
            if is_hinge { &mut pressing } else { &mut real }.push(reaction);
        }
    }
    real.sort_by(|a, b| a.support.at.z.total_cmp(&b.support.at.z));
    Ok(real)
}

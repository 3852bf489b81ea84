//! Stretches of a beam whose stiffness is a multiple of EI: their keys, and their entry.

use super::input::BeamKeys;
use super::model::{Beam, NamedPlace, StiffnessStep};
use super::names::{PlaceName, TakenNames};
use super::position::{CLOSE, Position};
use crate::fault::Faults;
use crate::quantity::Measure;
use crate::task::input::{Given, input, positive, quantity};
use crate::trace::{Expr, Sheet};

input! {
    pub struct StiffnessStepInput in "beam-step" {
        from: Given = quantity(Measure::Length),
        to: Given = quantity(Measure::Length),
        ratio: Given = positive(Measure::Pure),
    }
}

pub fn check_steps(keys: BeamKeys, steps: &[StiffnessStepInput], faults: &mut Faults) {
    let slack = 2.0 * CLOSE * keys.length.number();
    for (count, StiffnessStepInput { from, to, .. }) in steps.iter().enumerate() {
        keys.check_place(from, faults);
        keys.check_place(to, faults);

        let overlaps = |other: &StiffnessStepInput| {
            to.number().min(other.to.number()) - from.number().max(other.from.number()) > slack
        };
        if to.number() - from.number() <= slack {
            let found = to.fault("error.empty-step");
            let found = found.with("from", from.peek().quantity());
            faults.push(found.with("to", to.peek().quantity()));
        } else if steps[..count].iter().any(overlaps) {
            faults.push(from.fault("error.steps-overlap"));
        }
    }
}

impl Beam {
    /// The ends of the steps become stations. A ratio of 1 makes no step.
    pub fn enter_steps(&mut self, sheet: &mut Sheet, steps: &[StiffnessStepInput]) {
        for step in steps {
            let from = self.stations.locate(sheet, &step.from);
            let to = self.stations.locate(sheet, &step.to);
            let ratio = step.ratio.get();
            sheet.list_givens(&ratio);
            if ratio.value() != 1.0 {
                let from = self.stations.add(from);
                let to = self.stations.add(to);
                self.steps.push(StiffnessStep { from, to, ratio });
            }
        }
        self.steps
            .sort_by(|one, other| one.from.z.total_cmp(&other.from.z));

        for point in &mut self.points {
            if let Some(station) = self.stations.near(point.at.z) {
                point.at = station.clone();
            }
        }
        self.name_step_edges();
    }

    /// An edge takes the name of what is there already, or else the next letter.
    fn name_step_edges(&mut self) {
        let supports = self.supports.iter().map(|own| (&own.name, own.at.z));
        let others = self.hinges.iter().chain(&self.points);
        let named: Vec<_> = supports
            .chain(others.map(|own| (&own.name, own.at.z)))
            .collect();

        let mut taken = TakenNames::default();
        for letter in ["F", "I", "M", "Q", "R"] {
            taken.take(letter);
        }
        for (name, _) in &named {
            taken.take(&name.printed);
        }

        let changes = |ends: &&[Position]| {
            ends[1].z < self.length().z
                && self.ratio_at(ends[0].z).value() != self.ratio_at(ends[1].z).value()
        };
        let mut edges = Vec::new();
        for ends in self.stations.0.windows(2).filter(changes) {
            let at = ends[1].clone();
            let name = match named.iter().find(|(_, z)| *z == at.z) {
                Some((name, _)) => (*name).clone(),
                None => PlaceName::new(taken.take_next()),
            };
            edges.push(NamedPlace { name, at });
        }
        self.step_edges = edges;
    }

    /// The stiffness just right of a place, over EI.
    pub fn ratio_at(&self, z: f64) -> Expr {
        let started = self.steps.partition_point(|step| step.from.z <= z);
        match self.steps[..started].last() {
            Some(step) if z < step.to.z => step.ratio.clone(),
            _ => 1.0.into(),
        }
    }

    /// The whole beam as stretches of one stiffness, from left to right.
    pub fn even_stretches(&self) -> Vec<StiffnessStep> {
        let mut places = vec![self.stations.start()];
        places.extend(self.step_edges.iter().map(|edge| &edge.at));
        places.push(self.length());

        let stretch = |ends: &[&Position]| StiffnessStep {
            from: ends[0].clone(),
            to: ends[1].clone(),
            ratio: self.ratio_at(ends[0].z),
        };
        places.windows(2).map(stretch).collect()
    }
}

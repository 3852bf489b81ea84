//! The keys of nodes, supports and loads, and the faults between them.

use super::heading::PlaneAxis;
use crate::fault::{Faults, Outcome};
use crate::mechanics::beam::input::{Direction, HeadingInput, IntensityInput, Rotation, intensity};
use crate::mechanics::beam::model::SupportType;
use crate::mechanics::beam::names::check_names;
use crate::mechanics::beam::position::CLOSE;
use crate::notation::fold_look_alikes;
use crate::quantity::Measure;
use crate::task::input::{Given, Reader, inline, inline_if_present, input, map, named};
use crate::task::input::{name_in, quantity, word};

input! {
    pub struct NodeInput in "node" {
        x: Given = quantity(Measure::Length),
        y: Given = quantity(Measure::Length),
    }
}

input! {
    pub struct PlaneSupportInput in "plane" {
        kind: Given<SupportType> = word().key("type"),
        at: Given<String> = node_name(),
        /// Of a roller.
        holds: Given<PlaneAxis> = word().or("y").seldom(),
    }
}

input! {
    pub enum PlaneLoadInput in "plane" {
        Force(NodalForceInput) = inline(),
        Couple(NodalCoupleInput) = inline(),
        Distributed(SpreadLoadInput) = inline(),
    }
}

input! {
    pub struct NodalForceInput in "plane" {
        force: Given = quantity(Measure::Force),
        at: Given<String> = node_name(),
        /// Down, if it is left out.
        heading: Option<HeadingInput> = inline_if_present(),
    }
}

input! {
    pub struct NodalCoupleInput in "plane" checked by check {
        couple: Given = quantity(Measure::Moment).alias("moment"),
        at: Given<String> = node_name(),
        direction: Option<Given<Rotation>> = word().optional(),
    }
}

input! {
    /// Per the length of the line between its nodes. A linear one starts at `from`.
    pub struct SpreadLoadInput in "plane" {
        distributed: IntensityInput = intensity(),
        from: Given<String> = node_name(),
        to: Given<String> = node_name(),
        direction: Given<Direction> = word().or("down"),
    }
}

impl NodalCoupleInput {
    fn check(&self, faults: &mut Faults) {
        if self.direction.is_none() {
            faults.push(self.couple.fault("error.couple-direction"));
        }
    }
}

pub type NamedNodes = Given<Vec<(Given<String>, NodeInput)>>;

pub fn nodes() -> Reader<NamedNodes> {
    named(map()).placed()
}

pub fn node_name() -> Reader<Given<String>> {
    name_in("nodes")
}

/// The keys of a plane structure, wherever a kind declares them.
#[derive(Clone, Copy)]
pub struct PlaneKeys<'a> {
    pub nodes: &'a NamedNodes,
    pub supports: &'a [PlaneSupportInput],
    pub loads: &'a [PlaneLoadInput],
}

impl PlaneKeys<'_> {
    pub fn check(self, most_nodes: usize, faults: &mut Faults) {
        let nodes = self.nodes.peek();
        check_names(nodes.iter().map(|(name, _)| name), faults);
        if nodes.len() > most_nodes {
            let found = self.nodes.fault("error.too-many-items");
            faults.push(found.with("limit", most_nodes));
        }

        let mut held = Vec::new();
        for support in self.supports {
            let node = faults.keep(self.node(&support.at));
            if node.is_some() && held.contains(&node) {
                faults.push(support.at.fault("error.same-place"));
            }
            held.push(node);
        }

        for load in self.loads {
            match load {
                PlaneLoadInput::Force(NodalForceInput { at, .. })
                | PlaneLoadInput::Couple(NodalCoupleInput { at, .. }) => {
                    faults.keep(self.node(at));
                }
                PlaneLoadInput::Distributed(load) => self.check_line(&load.from, &load.to, faults),
            }
        }
    }

    /// The index of the node of this name, in whichever alphabet its letters are typed.
    pub fn node(self, name: &Given<String>) -> Outcome<usize> {
        let wanted = fold_look_alikes(name.peek());
        let names = self.nodes.peek().iter().map(|(own, _)| own.peek().as_str());
        let found = names
            .clone()
            .position(|own| fold_look_alikes(own) == wanted);
        found.ok_or_else(|| {
            let known: Vec<&str> = names.collect();
            name.fault("error.unknown-node").with("known", known)
        })
    }

    /// Like `node`, and counts as a use of the name.
    pub fn take_node(self, name: &Given<String>) -> Outcome<usize> {
        name.get();
        self.node(name)
    }

    /// Checks that both nodes exist and lie apart.
    pub fn check_line(self, from: &Given<String>, to: &Given<String>, faults: &mut Faults) {
        let start = faults.keep(self.node(from));
        let end = faults.keep(self.node(to));
        let (Some(start), Some(end)) = (start, end) else {
            return;
        };

        let nodes = self.nodes.peek();
        let coordinates = || nodes.iter().flat_map(|(_, own)| [&own.x, &own.y]);
        let reach = coordinates()
            .filter(|own| !own.is_stand_in())
            .fold(0.0, |reach, own| own.number().abs().max(reach));
        let run = nodes[end].1.x.number() - nodes[start].1.x.number();
        let rise = nodes[end].1.y.number() - nodes[start].1.y.number();
        if run.abs().max(rise.abs()) <= CLOSE * reach {
            let found = to.fault("error.no-length");
            faults.push(found.with("from", from.peek().as_str()));
        }
    }
}

//! The keys of a frame's task, and the faults between them.

use crate::fault::{Faults, Outcome};
use crate::mechanics::allowable::{AllowableStressInput, allowable_stress};
use crate::mechanics::beam::input::StiffnessInput;
use crate::mechanics::beam::model::SupportType;
use crate::mechanics::plane::input::{self as plane, NamedNodes, PlaneKeys};
use crate::mechanics::plane::input::{PlaneLoadInput, PlaneSupportInput, node_name};
use crate::mechanics::section::{Property, SectionInput};
use crate::quantity::Measure;
use crate::task::input::{Given, each, inline_if_present, input, list, map, positive, text};

const MOST_NODES: usize = 26;
const MOST_MEMBERS: usize = 30;
const MOST_LOADS: usize = 40;
const MOST_POINTS: usize = 6;

input! {
    pub struct FrameTask in "frame" checked by check {
        nodes: NamedNodes = plane::nodes(),
        members: Given<Vec<MemberInput>> = list(map()).placed(),
        hinges: Vec<Given<String>> = each(node_name()).or_empty(),
        supports: Given<Vec<PlaneSupportInput>> = list(map()).placed(),
        loads: Given<Vec<PlaneLoadInput>> = list(map()).placed(),
        redundants: Vec<Given<String>> = list(text()).or_empty(),
        section: Option<SectionInput> = map().optional(),
        allowable_stress: Option<AllowableStressInput> = allowable_stress().optional(),
        stiffness: Option<StiffnessInput> = inline_if_present(),
        points: Vec<Given<String>> = each(node_name()).or_empty(),
    }
}

input! {
    pub struct MemberInput in "member" {
        from: Given<String> = node_name(),
        to: Given<String> = node_name(),
        /// Of its stiffness to EI.
        ratio: Given = positive(Measure::Pure).or("1"),
    }
}

impl FrameTask {
    pub fn keys(&self) -> PlaneKeys<'_> {
        PlaneKeys {
            nodes: &self.nodes,
            supports: self.supports.peek(),
            loads: self.loads.peek(),
        }
    }

    /// The indices of the named nodes, each once.
    pub fn take_nodes(&self, names: &[Given<String>]) -> Outcome<Vec<usize>> {
        let mut nodes = Vec::new();
        for name in names {
            let node = self.keys().take_node(name)?;
            if !nodes.contains(&node) {
                nodes.push(node);
            }
        }
        Ok(nodes)
    }

    fn check(&self, faults: &mut Faults) {
        self.keys().check(MOST_NODES, faults);
        self.check_counts(faults);
        self.check_members(faults);
        self.check_hinges(faults);
        for point in &self.points {
            faults.keep(self.keys().node(point));
        }
        self.check_section(faults);
    }

    fn check_counts(&self, faults: &mut Faults) {
        if self.members.peek().is_empty() {
            faults.push(self.members.fault("error.frame-no-members"));
        }
        if self.members.peek().len() > MOST_MEMBERS {
            let found = self.members.fault("error.too-many-items");
            faults.push(found.with("limit", MOST_MEMBERS));
        }
        if self.loads.peek().len() > MOST_LOADS {
            let found = self.loads.fault("error.too-many-items");
            faults.push(found.with("limit", MOST_LOADS));
        }
        if let Some(extra) = self.points.get(MOST_POINTS) {
            let found = extra.fault("error.too-many-items");
            faults.push(found.with("limit", MOST_POINTS));
        }
    }

    fn check_members(&self, faults: &mut Faults) {
        let keys = self.keys();
        let mut joined = Vec::new();
        for member in self.members.peek() {
            keys.check_line(&member.from, &member.to, faults);
            let (Ok(from), Ok(to)) = (keys.node(&member.from), keys.node(&member.to)) else {
                continue;
            };
            if joined.contains(&[from, to]) || joined.contains(&[to, from]) {
                faults.push(member.to.fault("error.frame-member-twice"));
            }
            joined.push([from, to]);
        }
    }

    fn check_hinges(&self, faults: &mut Faults) {
        let keys = self.keys();
        for hinge in &self.hinges {
            let Some(node) = faults.keep(keys.node(hinge)) else {
                continue;
            };
            let is_here = |name: &Given<String>| keys.node(name).is_ok_and(|own| own == node);

            let mut supports = keys.supports.iter();
            if supports.any(|own| *own.kind.peek() == SupportType::Fixed && is_here(&own.at)) {
                faults.push(hinge.fault("error.frame-fixed-hinge"));
            }
            for load in keys.loads {
                if let PlaneLoadInput::Couple(couple) = load
                    && is_here(&couple.at)
                {
                    faults.push(couple.at.fault("error.frame-couple-on-hinge"));
                }
            }
        }
    }

    fn check_section(&self, faults: &mut Faults) {
        let modulus = match &self.stiffness {
            Some(StiffnessInput::Modulus(modulus)) if !self.points.is_empty() => Some(modulus),
            _ => None,
        };
        let Some(section) = &self.section else {
            faults.append(modulus.iter().map(|own| own.needs("section")).collect());
            return;
        };

        let axis = *section.axis.peek();
        section.check_bends_in_plane(faults);
        if self.allowable_stress.is_some() {
            section.check_has(&[Property::Modulus(axis), Property::Area], faults);
        } else {
            section.check_sized_without("allowable_stress", faults);
        }
        if modulus.is_some() {
            section.check_has(&[Property::Inertia(axis)], faults);
        }
    }
}

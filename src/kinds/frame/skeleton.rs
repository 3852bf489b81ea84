//! A frame with its closed loops cut open, so that every section parts it in two.

use super::action::FrameAction;
use super::model::{MemberEnd, PlaneFrame};
use super::restraint::{NodeFreedom, Restraint, RestraintSeat};
use crate::mechanics::beam::names::PlaceName;
use crate::mechanics::plane::{Plane, PlaneAxis};

#[derive(Clone)]
pub struct Skeleton {
    pub frame: PlaneFrame,
    /// The frame's, with one more node, a twin, for the loose end at each cut.
    pub plane: Plane,
    /// Each member's two nodes in `plane`.
    pub lines: Vec<[usize; 2]>,
    pub cuts: Vec<MemberEnd>,
    pub restraints: Vec<Restraint>,
}

/// The nodes and members on one side of a section.
#[derive(Clone)]
pub struct FramePart {
    nodes: Vec<bool>,
    members: Vec<bool>,
}

impl FramePart {
    pub fn rest(&self) -> FramePart {
        FramePart {
            nodes: self.nodes.iter().map(|own| !own).collect(),
            members: self.members.iter().map(|own| !own).collect(),
        }
    }

    pub fn has_node(&self, node: usize) -> bool {
        self.nodes[node]
    }

    pub fn bears(&self, action: &FrameAction) -> bool {
        match action.member {
            Some(member) => self.members[member],
            None => self.nodes[action.node],
        }
    }
}

impl Skeleton {
    /// A loop is cut at one of the `wanted` nodes if it has any.
    pub fn new(frame: PlaneFrame, wanted: &[usize]) -> Skeleton {
        let mut skeleton = Skeleton {
            plane: frame.plane.clone(),
            lines: frame.members.iter().map(|own| own.nodes).collect(),
            cuts: Vec::new(),
            restraints: reactions(&frame),
            frame,
        };
        while let Some(end) = skeleton.next_cut(wanted) {
            skeleton.cut(end);
        }
        skeleton
    }

    /// Its node, or its twin if it is cut loose.
    pub fn node(&self, end: MemberEnd) -> usize {
        self.lines[end.member][end.side]
    }

    pub fn whole(&self) -> FramePart {
        FramePart {
            nodes: vec![true; self.plane.nodes.len()],
            members: vec![true; self.lines.len()],
        }
    }

    /// All that hangs on the node at this end, without the end's own member.
    pub fn behind(&self, end: MemberEnd) -> FramePart {
        let mut part = self.whole().rest();
        let mut waiting = vec![self.node(end)];
        while let Some(node) = waiting.pop() {
            part.nodes[node] = true;
            for (member, line) in self.lines.iter().enumerate() {
                if member != end.member && !part.members[member] && line.contains(&node) {
                    part.members[member] = true;
                    waiting.extend(line);
                }
            }
        }
        part
    }

    /// A student cuts at a hinge, or else within a girder.
    fn next_cut(&self, wanted: &[usize]) -> Option<MemberEnd> {
        let frame = &self.frame;
        let is_in_loop = |end: &MemberEnd| self.behind(*end).has_node(self.node(end.opposite()));
        let drawbacks = |end: &MemberEnd| {
            let node = frame.node(*end);
            [
                !wanted.contains(&node),
                !frame.is_hinge(node),
                frame.plane.support_at(node).is_some(),
                !frame.is_straight(node),
                frame.heading(*end).upward != 0.0,
                frame.ends_at(node).len() > 2,
                !frame.members[end.member].spreads.is_empty(),
            ]
        };
        frame.ends().filter(is_in_loop).min_by_key(drawbacks)
    }

    fn cut(&mut self, end: MemberEnd) {
        let node = self.node(end);
        let twin = self.plane.nodes.len();
        let mut loose = self.plane.nodes[node].clone();
        while (0..twin).any(|other| self.plane.name(other) == loose.name.printed) {
            loose.name = PlaceName::new(format!("{}′", loose.name.printed));
        }
        self.plane.nodes.push(loose);
        self.lines[end.member][end.side] = twin;
        self.cuts.push(end);

        // Positive forces pull on the faces of the cut, so their arrows stand in its gap.
        let heading = self.frame.heading(end);
        let outward = |sign: f64| if sign == 0.0 { 1.0 } else { sign };
        let senses = [
            outward(heading.rightward),
            outward(heading.upward),
            end.turn(),
        ];
        for (freedom, sense) in NodeFreedom::ALL.into_iter().zip(senses) {
            if freedom != NodeFreedom::Turn || !self.frame.is_hinge(node) {
                self.restraints.push(Restraint {
                    node,
                    freedom,
                    seat: RestraintSeat::Cut { twin },
                    sense,
                });
            }
        }
    }

    /// Makes the bending moment at this end an unknown, and returns its index.
    pub fn insert_hinge(&mut self, end: MemberEnd) -> usize {
        self.restraints.push(Restraint {
            node: self.frame.node(end),
            freedom: NodeFreedom::Turn,
            seat: RestraintSeat::Hinge(end),
            sense: end.turn(),
        });
        self.restraints.len() - 1
    }
}

fn reactions(frame: &PlaneFrame) -> Vec<Restraint> {
    let mut reactions = Vec::new();
    for support in &frame.plane.supports {
        let axes = PlaneAxis::BOTH.into_iter();
        let forces = axes.filter(|axis| support.holds.contains(axis));
        let couple = frame.is_fixed(support.node).then_some(NodeFreedom::Turn);
        for freedom in forces.map(NodeFreedom::Along).chain(couple) {
            reactions.push(Restraint {
                node: support.node,
                freedom,
                seat: RestraintSeat::Support,
                sense: 1.0,
            });
        }
    }
    reactions
}

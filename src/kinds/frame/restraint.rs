//! The unknown forces of a frame: reactions, and the forces at a cut or at an inserted hinge.

use super::action::{ActionEffect, FrameAction};
use super::model::MemberEnd;
use crate::mechanics::plane::PlaneAxis;
use crate::trace::Expr;

#[derive(Clone, Copy, PartialEq)]
pub enum NodeFreedom {
    Along(PlaneAxis),
    Turn,
}

impl NodeFreedom {
    pub const ALL: [NodeFreedom; 3] = [
        NodeFreedom::Along(PlaneAxis::X),
        NodeFreedom::Along(PlaneAxis::Y),
        NodeFreedom::Turn,
    ];

    /// In the keys of reactions, and in the names of redundants.
    pub fn key(self) -> &'static str {
        match self {
            NodeFreedom::Along(PlaneAxis::X) => "x",
            NodeFreedom::Along(PlaneAxis::Y) => "y",
            NodeFreedom::Turn => "couple",
        }
    }

    /// Of its reaction.
    pub fn letter(self) -> &'static str {
        match self {
            NodeFreedom::Along(PlaneAxis::X) => "H",
            NodeFreedom::Along(PlaneAxis::Y) => "R",
            NodeFreedom::Turn => "M",
        }
    }

    /// `sense` is 1 for right, up or counterclockwise, or −1.
    pub fn effect(self, sense: f64) -> ActionEffect {
        match self {
            NodeFreedom::Along(axis) if sense > 0.0 => ActionEffect::Force(axis.heading()),
            NodeFreedom::Along(axis) => ActionEffect::Force(axis.heading().reversed()),
            NodeFreedom::Turn => ActionEffect::Couple(sense),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum RestraintSeat {
    Support,
    /// Between the node and its `twin`, the loose end of a member that is cut from it.
    Cut {
        twin: usize,
    },
    /// Between the node and this end, which an inserted hinge parts.
    Hinge(MemberEnd),
}

#[derive(Clone, Copy)]
pub struct Restraint {
    pub node: usize,
    pub freedom: NodeFreedom,
    pub seat: RestraintSeat,
    /// The way that a positive value acts on the node.
    pub sense: f64,
}

impl Restraint {
    pub fn is_reaction(&self) -> bool {
        self.seat == RestraintSeat::Support
    }

    /// The node by which it is named.
    pub fn namesake(&self) -> usize {
        match self.seat {
            RestraintSeat::Cut { twin } => twin,
            _ => self.node,
        }
    }

    /// A reaction, or two equal and opposite actions.
    pub fn actions(&self, size: &Expr) -> Vec<FrameAction> {
        let action =
            |node, sense| FrameAction::at_node(node, size.clone(), self.freedom.effect(sense));
        let counterpart = match self.seat {
            RestraintSeat::Support => None,
            RestraintSeat::Cut { twin } => Some(action(twin, -self.sense)),
            RestraintSeat::Hinge(end) => Some(FrameAction {
                member: Some(end.member),
                ..action(self.node, -self.sense)
            }),
        };
        let mut actions = vec![action(self.node, self.sense)];
        actions.extend(counterpart);
        actions
    }
}

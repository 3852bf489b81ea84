//! A frame: its members, their ends, and the loads spread along them.

use crate::draw::Point;
use crate::mechanics::beam::model::SupportType;
use crate::mechanics::plane::{Plane, PlaneAxis, PlaneHeading, on_page, with_sign_in_front};
use crate::notation::Symbol;
use crate::trace::{Expr, sum};

/// Directions whose sine is less than this are in line.
const IN_LINE: f64 = 1e-9;

#[derive(Clone)]
pub struct PlaneFrame {
    pub plane: Plane,
    pub members: Vec<FrameMember>,
    /// The nodes at which all members are pinned.
    pub hinges: Vec<usize>,
}

#[derive(Clone)]
pub struct FrameMember {
    /// `from` and `to`.
    pub nodes: [usize; 2],
    pub ratio: f64,
    pub length: Expr,
    pub heading: PlaneHeading,
    pub spreads: Vec<MemberSpread>,
}

/// A distributed load over one whole member.
#[derive(Clone)]
pub struct MemberSpread {
    /// The intensities at the member's start and end.
    pub sizes: [Expr; 2],
    pub heading: PlaneHeading,
}

#[derive(Clone, Copy, PartialEq)]
pub struct MemberEnd {
    pub member: usize,
    /// 0 for the start, 1 for the end.
    pub side: usize,
}

impl MemberEnd {
    pub fn both(member: usize) -> [MemberEnd; 2] {
        [0, 1].map(|side| MemberEnd { member, side })
    }

    pub fn opposite(self) -> MemberEnd {
        MemberEnd {
            side: 1 - self.side,
            ..self
        }
    }

    /// How a positive bending moment here turns the node: 1 for counterclockwise.
    pub fn turn(self) -> f64 {
        if self.side == 0 { 1.0 } else { -1.0 }
    }
}

impl MemberSpread {
    pub fn is_uniform(&self) -> bool {
        self.sizes[0].value() == self.sizes[1].value()
    }
}

impl FrameMember {
    /// The normal to it on the page that its loads leave free, or else the one nearer to `wanted`.
    pub fn free_side(&self, wanted: Point) -> Point {
        let across = on_page(&self.heading).across();
        let load = self.spreads.first();
        let free = load.map_or(wanted, |own| on_page(&own.heading));
        if free.dot(across) > 0.0 {
            across
        } else {
            -across
        }
    }

    /// The intensity toward its right-hand side at one end, which raises the moment.
    pub fn crosswise_load(&self, side: usize) -> Expr {
        let terms = self.spreads.iter();
        sum(terms.map(|own| -(&own.sizes[side] * self.heading.across(&own.heading))))
    }
}

impl PlaneFrame {
    pub fn ends(&self) -> impl Iterator<Item = MemberEnd> + use<> {
        (0..self.members.len()).flat_map(MemberEnd::both)
    }

    pub fn node(&self, end: MemberEnd) -> usize {
        self.members[end.member].nodes[end.side]
    }

    pub fn ends_at(&self, node: usize) -> Vec<MemberEnd> {
        self.ends().filter(|end| self.node(*end) == node).collect()
    }

    /// From the end's node along its member.
    pub fn heading(&self, end: MemberEnd) -> PlaneHeading {
        let heading = &self.members[end.member].heading;
        match end.side {
            0 => heading.clone(),
            _ => heading.reversed(),
        }
    }

    /// Whether members turn freely against each other there.
    pub fn is_hinge(&self, node: usize) -> bool {
        self.hinges.contains(&node) && self.ends_at(node).len() > 1
    }

    pub fn is_fixed(&self, node: usize) -> bool {
        let support = self.plane.support_at(node);
        support.is_some_and(|own| own.kind == SupportType::Fixed)
    }

    /// Whether just two members meet there, one running on from the other.
    pub fn is_straight(&self, node: usize) -> bool {
        let [one, other] = self.ends_at(node)[..] else {
            return false;
        };
        let sine = self.heading(one).across(&self.heading(other));
        sine.value().abs() < IN_LINE
    }

    /// `BC` for the end at B of the member between B and C.
    pub fn end_name(&self, end: MemberEnd) -> String {
        let near = self.plane.name(self.node(end));
        let far = self.plane.name(self.node(end.opposite()));
        joined_names(&self.plane, near, far)
    }

    pub fn member_symbol(&self, member: usize) -> Symbol {
        Symbol::plain(&self.end_name(MemberEnd { member, side: 0 }))
    }

    pub fn node_symbol(&self, node: usize) -> Symbol {
        self.plane.nodes[node].name.symbol()
    }
}

/// A dash parts the names unless each node's is one letter.
pub fn joined_names(plane: &Plane, near: &str, far: &str) -> String {
    let is_letter = |name: &str| name.chars().count() == 1;
    if plane.nodes.iter().all(|own| is_letter(&own.name.printed)) {
        format!("{near}{far}")
    } else {
        format!("{near}–{far}")
    }
}

/// The projection on `axis` of a unit force along `force`.
pub fn lengthwise(axis: &PlaneHeading, force: &PlaneHeading) -> Expr {
    let parts = PlaneAxis::BOTH.map(|own| force.along(own) * axis.along(own));
    with_sign_in_front(sum(parts))
}

//! Nodes, supports and loads, with distances in the task's own letters.

use super::heading::{PlaneAxis, PlaneHeading, with_sign_in_front};
use crate::mechanics::beam::model::SupportType;
use crate::mechanics::beam::names::PlaceName;
use crate::mechanics::beam::position::{CLOSE, Position};
use crate::trace::{Expr, sqrt};

/// Supports and loads name their nodes by an index into `nodes`.
#[derive(Clone)]
pub struct Plane {
    pub nodes: Vec<PlaneNode>,
    pub supports: Vec<PlaneSupport>,
    /// None is zero.
    pub loads: Vec<PlaneLoad>,
}

#[derive(Clone)]
pub struct PlaneNode {
    pub name: PlaceName,
    pub x: Position,
    pub y: Position,
}

#[derive(Clone)]
pub struct PlaneSupport {
    pub node: usize,
    pub kind: SupportType,
    /// The axes along which it has a reaction.
    pub holds: Vec<PlaneAxis>,
}

#[derive(Clone)]
pub enum PlaneLoad {
    Force {
        node: usize,
        size: Expr,
        heading: PlaneHeading,
    },
    Couple {
        node: usize,
        size: Expr,
        /// 1 for counterclockwise, or −1.
        sense: f64,
    },
    /// Its intensity runs linearly from `start` to `end`.
    Distributed {
        from: usize,
        to: usize,
        start: Expr,
        end: Expr,
        heading: PlaneHeading,
    },
}

impl PlaneNode {
    pub fn along(&self, axis: PlaneAxis) -> &Position {
        match axis {
            PlaneAxis::X => &self.x,
            PlaneAxis::Y => &self.y,
        }
    }
}

impl PlaneLoad {
    /// The node at which it acts, or the two between which it does.
    pub fn nodes(&self) -> Vec<usize> {
        match *self {
            PlaneLoad::Force { node, .. } | PlaneLoad::Couple { node, .. } => vec![node],
            PlaneLoad::Distributed { from, to, .. } => vec![from, to],
        }
    }
}

impl Plane {
    /// As it is printed.
    pub fn name(&self, node: usize) -> &str {
        &self.nodes[node].name.printed
    }

    pub fn support_at(&self, node: usize) -> Option<&PlaneSupport> {
        self.supports.iter().find(|own| own.node == node)
    }

    pub fn holds(&self, node: usize, axis: PlaneAxis) -> bool {
        self.support_at(node)
            .is_some_and(|own| own.holds.contains(&axis))
    }

    /// The least and the greatest coordinate of the nodes, in metres.
    pub fn bounds(&self, axis: PlaneAxis) -> (f64, f64) {
        let places = self.nodes.iter().map(|own| own.along(axis).z);
        let least = places.clone().fold(f64::INFINITY, f64::min);
        (least, places.fold(least, f64::max))
    }

    /// The greater of its width and its height, in metres.
    pub fn size(&self) -> f64 {
        let extents = PlaneAxis::BOTH.map(|axis| self.bounds(axis));
        extents
            .iter()
            .fold(0.0, |size, (least, greatest)| size.max(greatest - least))
    }

    /// How far `to` lies from `from` along an axis, with its sign in front.
    pub fn offset(&self, from: usize, to: usize, axis: PlaneAxis) -> Expr {
        let start = self.nodes[from].along(axis);
        let end = self.nodes[to].along(axis);
        if (end.z - start.z).abs() <= CLOSE * self.size() {
            return 0.0.into();
        }
        with_sign_in_front(start.to(end))
    }

    /// The magnitude of `offset`.
    pub fn gap(&self, from: usize, to: usize, axis: PlaneAxis) -> Expr {
        let offset = self.offset(from, to, axis);
        offset.value().signum() * offset
    }

    pub fn distance(&self, from: usize, to: usize) -> Expr {
        let run = self.gap(from, to, PlaneAxis::X);
        let rise = self.gap(from, to, PlaneAxis::Y);
        if run.vanishes() || rise.vanishes() {
            run + rise
        } else {
            sqrt(run.pow(2) + rise.pow(2))
        }
    }

    /// The direction from one node to another, whose `angle` is that of an inclined line.
    pub fn heading(&self, from: usize, to: usize, angle: Option<Expr>) -> PlaneHeading {
        let sign = |axis| match self.offset(from, to, axis).value() {
            0.0 => 0.0,
            offset => offset.signum(),
        };
        PlaneHeading {
            rightward: sign(PlaneAxis::X),
            upward: sign(PlaneAxis::Y),
            angle,
        }
    }
}

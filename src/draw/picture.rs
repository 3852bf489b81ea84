//! A finished picture, ready for a writer.

use super::geometry::{Point, Rect};
use super::lettering::Run;
use super::scene::Stroke;
use crate::notation::{Math, Phrase};

#[derive(Default)]
pub struct Picture {
    pub size: Point,
    /// In the order in which they are painted.
    pub shapes: Vec<Stroke>,
    pub labels: Vec<PlacedLabel>,
    /// The scales to state on millimetre paper.
    pub scales: Vec<Phrase>,
    /// What its diagrams show, from the top.
    pub names: Vec<Math>,
}

#[derive(Clone, Debug)]
pub struct PlacedLabel {
    pub runs: Vec<Run>,
    /// The start of the baseline.
    pub origin: Point,
    pub bounds: Rect,
    /// The point that it names.
    pub anchor: Point,
    pub tie: Tie,
}

/// What tells a reader which point a label names.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tie {
    Nearness,
    Leader,
}

impl Picture {
    /// The box around all that is drawn.
    pub(super) fn extent(&self) -> Rect {
        let points = self.shapes.iter().flat_map(|shape| &shape.points).copied();
        let corners = self
            .labels
            .iter()
            .flat_map(|label| [label.bounds.min, label.bounds.max]);
        Rect::around(points.chain(corners)).unwrap_or(Rect::at(Point::default()))
    }

    /// The extent, grown so that no point beyond a `gap` above or below it is nearer to a label
    /// than the label's own.
    pub(super) fn claim(&self, gap: f64) -> Rect {
        let mut claim = self.extent();
        for label in &self.labels {
            claim = claim.including(label.anchor);
            if label.tie == Tie::Nearness {
                let lacking = (label.bounds.distance_to(label.anchor) - gap).max(0.0);
                let room = label.bounds.grown(lacking);
                claim = claim.including(room.min).including(room.max);
            }
        }
        claim
    }

    pub(super) fn shift(&mut self, by: Point) {
        for p in self.shapes.iter_mut().flat_map(|shape| &mut shape.points) {
            *p = *p + by;
        }
        for label in &mut self.labels {
            label.origin = label.origin + by;
            label.anchor = label.anchor + by;
            label.bounds = label.bounds.moved(by);
        }
    }
}

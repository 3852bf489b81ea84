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

    pub(super) fn shift(&mut self, by: Point) {
        for p in self.shapes.iter_mut().flat_map(|shape| &mut shape.points) {
            *p = *p + by;
        }
        for label in &mut self.labels {
            label.origin = label.origin + by;
            label.bounds = label.bounds.moved(by);
        }
    }
}

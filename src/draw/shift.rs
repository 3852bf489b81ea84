//! Moves a finished scene, to set several side by side.

use super::geometry::Point;
use super::scene::Scene;

impl Scene {
    pub fn shift(&mut self, by: Point) {
        let corners = self.shapes.iter_mut().flat_map(|own| &mut own.points);
        let anchors = self.labels.iter_mut().map(|own| &mut own.anchor);
        for place in corners.chain(anchors) {
            *place = *place + by;
        }
    }
}

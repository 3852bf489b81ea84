//! The chains of dimensions of a plane structure. Sizes are millimetres on the page.

use super::heading::PlaneAxis;
use super::sketch::{OVERSHOOT, PlaneSketch};
use crate::draw::{DOWN, LEFT, Pen, Point, RIGHT};
use crate::mechanics::beam::chains::DimensionText;

/// From the drawing to a chain.
const CHAIN_GAP: f64 = 9.0;
const SIDE_CHAIN_GAP: f64 = 13.0;
/// An extension line starts this far beyond a support or an arrow.
const SYMBOL_GAP: f64 = 0.8;
/// And is solid only this far beyond the last node.
const SOLID_GAP: f64 = 2.0;
/// The chain of heights goes to the left only if that saves so much of its extension lines.
const LEAST_SAVING: f64 = 10.0;
/// Among the nodes, where a solid or a dashed line would pass for a bar.
const DOTTED: Pen = Pen {
    width: 0.2,
    dashes: &[0.25, 1.0],
    yields: true,
};

/// The nodes that lie on one extension line.
type NodesInLine = Vec<usize>;

impl PlaneSketch<'_> {
    /// A chain between the nodes under all that is drawn so far, and another on the nearer side.
    pub fn dimensions(&mut self) {
        let widths = self.stations(PlaneAxis::X);
        self.chain(PlaneAxis::X, &widths, DOWN, self.reach(DOWN) + CHAIN_GAP);

        let heights = self.stations(PlaneAxis::Y);
        let saving = self.extension_length(&heights, RIGHT) - self.extension_length(&heights, LEFT);
        let side = if saving > LEAST_SAVING { LEFT } else { RIGHT };
        self.chain(
            PlaneAxis::Y,
            &heights,
            side,
            self.reach(side) + SIDE_CHAIN_GAP,
        );
    }

    fn stations(&self, axis: PlaneAxis) -> Vec<NodesInLine> {
        let plane = self.plane;
        let place = |node: &usize| plane.nodes[*node].along(axis).z;
        let mut nodes: Vec<usize> = (0..plane.nodes.len()).collect();
        nodes.sort_by(|one, other| place(one).total_cmp(&place(other)));
        let stations = nodes.chunk_by(|one, next| plane.offset(*one, *next, axis).vanishes());
        stations.map(<[usize]>::to_vec).collect()
    }

    /// Of all the lines from the stations to the drawing's edge on one side.
    fn extension_length(&self, stations: &[NodesInLine], outward: Point) -> f64 {
        let length = |station: &NodesInLine| {
            let depths = station.iter().map(|node| self.at(*node).dot(outward));
            self.reach(outward) - depths.fold(f64::MIN, f64::max)
        };
        stations.iter().map(length).sum()
    }

    /// `level` is counted along `outward`.
    fn chain(&mut self, axis: PlaneAxis, stations: &[NodesInLine], outward: Point, level: f64) {
        if stations.len() < 2 {
            return;
        }
        let mut marks = Vec::new();
        for station in stations {
            marks.push(self.extension_line(station, outward, level));
        }

        let plane = self.plane;
        let place = |node: usize| plane.nodes[node].along(axis);
        let furthest = stations.iter().flatten().map(|node| place(*node));
        let furthest = furthest.max_by(|one, other| one.z.abs().total_cmp(&other.z.abs()));
        let unit = furthest.unwrap_or(place(0)).typed_unit();
        for (pair, ends) in stations.windows(2).zip(marks.windows(2)) {
            let text = DimensionText::between(place(pair[0][0]), place(pair[1][0]), unit);
            let label = self.scene.dimension(ends[0], ends[1], text.full);
            label.short = Some(text.short.into());
            if outward == RIGHT {
                label.sides.reverse();
            }
        }
    }

    /// Through nodes that lie in one line; returns where it meets the chain.
    fn extension_line(&mut self, nodes: &[usize], outward: Point, level: f64) -> Point {
        let depth = |node: &usize| self.at(*node).dot(outward);
        let mut nodes = nodes.to_vec();
        nodes.sort_by(|one, other| depth(one).total_cmp(&depth(other)));

        for pair in nodes.windows(2) {
            if !self.is_taken(pair[0], outward) {
                let start = self.foot(pair[0], outward);
                let end = self.at(pair[1]) - outward * self.edge(pair[1]);
                self.scene.line(start, end, DOTTED);
            }
        }

        let last = nodes[nodes.len() - 1];
        let mut foot = self.foot(last, outward);
        let at_level = move |level: f64| foot + outward * (level - foot.dot(outward));
        let border = self.reach_of_nodes(outward);
        if foot.dot(outward) < border {
            let outside = at_level(border + SOLID_GAP);
            self.scene.line(foot, outside, DOTTED);
            foot = outside;
        }
        self.scene
            .line(foot, at_level(level + OVERSHOOT), Pen::GUIDE);
        at_level(level)
    }

    /// Where an extension line leaves a node.
    fn foot(&self, node: usize, outward: Point) -> Point {
        let inset = self
            .edge(node)
            .max(self.covered(node, outward) + SYMBOL_GAP);
        self.at(node) + outward * inset
    }
}

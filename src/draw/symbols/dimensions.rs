//! Dimension lines.

use crate::draw::geometry::Point;
use crate::draw::scene::{Label, Pen, Scene, Side};
use crate::notation::Arg;

const HEAD_LENGTH: f64 = 2.1;
/// A dimension must be longer than this to hold two arrowheads.
const ROOM_FOR_HEADS: f64 = 6.0;
/// How far a stroke that stands for an arrowhead reaches along the line and across it.
const STROKE_REACH: f64 = 0.7;
/// How far an extension line runs on past the dimension line.
const OVERSHOOT: f64 = 1.2;
/// About cos 45°: a direction with more x than this is rather level than upright.
const LEVEL: f64 = 0.7;

impl Scene {
    /// A dimension line with its text; too short for arrowheads, it ends in strokes.
    pub fn dimension(&mut self, from: Point, to: Point, text: impl Into<Arg>) -> &mut Label {
        let heading = (to - from).unit();
        self.line(from, to, Pen::THIN);
        if (to - from).length() > ROOM_FOR_HEADS {
            self.arrowhead(from, -heading, HEAD_LENGTH);
            self.arrowhead(to, heading, HEAD_LENGTH);
        } else {
            let stroke = (heading + heading.across()) * STROKE_REACH;
            self.line(from - stroke, from + stroke, Pen::MEDIUM);
            self.line(to - stroke, to + stroke, Pen::MEDIUM);
        }

        let sides = if heading.x.abs() > LEVEL {
            [Side::N, Side::S]
        } else {
            [Side::W, Side::E]
        };
        self.label(text, from.between(to, 0.5), &sides)
    }

    /// One of several level dimensions. Under its line, a text would be read as the next one's.
    pub fn tier_dimension(&mut self, from: Point, to: Point, text: impl Into<Arg>) {
        self.dimension(from, to, text).sides = vec![Side::N, Side::NE, Side::NW];
    }

    /// A dimension set off from the points it measures, with extension lines. `offset` counts from
    /// the point that is further out.
    pub fn dimension_off(
        &mut self,
        from: Point,
        to: Point,
        offset: Point,
        text: impl Into<Arg>,
    ) -> &mut Label {
        let outward = offset.unit();
        let level = from.dot(outward).max(to.dot(outward)) + offset.length();
        let start = self.extension_line(from, outward, level);
        let end = self.extension_line(to, outward, level);

        let label = self.dimension(start, end, text);
        // To the right of a part, the text prefers the far side of its line.
        if outward.x > LEVEL {
            label.sides.reverse();
        }
        label
    }

    /// Returns the point where it meets the dimension line, which lies at `level` along `outward`.
    fn extension_line(&mut self, foot: Point, outward: Point, level: f64) -> Point {
        let top = foot + outward * (level - foot.dot(outward));
        self.line(foot, top + outward * OVERSHOOT, Pen::GUIDE);
        top
    }
}

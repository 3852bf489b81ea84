//! Forces, couples and axes.

use std::f64::consts::PI;

use crate::draw::geometry::{Point, arc, point};
use crate::draw::scene::{Fill, Pen, Scene, Side};
use crate::notation::Arg;

/// Half an arrowhead's width, as a share of its length.
const HEAD_SPREAD: f64 = 0.2;
/// The shaft ends this share of the head short of the tip, which it would blunt.
const SHAFT_SETBACK: f64 = 0.8;
const COUPLE_PEN: Pen = Pen::solid(0.42);

/// A turn is a circle seen nearly edge-on, and open where it passes behind its axis.
const TURN_START: f64 = 0.3 * PI;
const TURN_END: f64 = 1.72 * PI;
const TURN_HALF_WIDTH: f64 = 3.2;
const TURN_MOST_ROUNDNESS: f64 = 0.5;

/// A thicker line takes a larger head.
fn head_length(pen: Pen) -> f64 {
    1.4 + 3.6 * pen.width
}

impl Scene {
    pub(super) fn arrowhead(&mut self, tip: Point, heading: Point, length: f64) {
        let base = tip - heading * length;
        let half = heading.across() * (HEAD_SPREAD * length);
        self.polygon(vec![tip, base + half, base - half], Pen::NONE, Fill::Black);
    }

    pub fn arrow(&mut self, tail: Point, tip: Point, pen: Pen) {
        let heading = (tip - tail).unit();
        let head = head_length(pen).min((tip - tail).length());
        self.line(tail, tip - heading * (SHAFT_SETBACK * head), pen);
        self.arrowhead(tip, heading, head);
    }

    /// An arrow along a curve.
    pub fn curved_arrow(&mut self, mut points: Vec<Point>, pen: Pen) {
        let Some(&tip) = points.last() else { return };
        let head = head_length(pen);

        // The head lies along the chord of the part that it covers.
        while let [_, _, .., last] = points[..]
            && (last - tip).length() < head
        {
            points.pop();
        }
        let heading = (tip - points[points.len() - 1]).unit();

        points.push(tip - heading * (SHAFT_SETBACK * head));
        self.path(points, pen);
        self.arrowhead(tip, heading, head);
    }

    /// A couple as an arc about `centre`, between two angles taken counterclockwise.
    pub fn couple(
        &mut self,
        centre: Point,
        radius: f64,
        (from, to): (f64, f64),
        counterclockwise: bool,
    ) {
        let curve = if counterclockwise {
            arc(centre, radius, from, to)
        } else {
            arc(centre, radius, to, from)
        };
        self.curved_arrow(curve, COUPLE_PEN);
    }

    /// A turn about a level axis, as an arc that passes in front of it; `counterclockwise` as seen
    /// from the right.
    pub fn turn(&mut self, centre: Point, radius: f64, counterclockwise: bool, pen: Pen) {
        let circle = if counterclockwise {
            arc(Point::default(), radius, TURN_START, TURN_END)
        } else {
            arc(Point::default(), radius, TURN_END, TURN_START)
        };
        let roundness = (TURN_HALF_WIDTH / radius).min(TURN_MOST_ROUNDNESS);
        let ellipse = circle.iter().map(|p| centre + point(roundness * p.x, p.y));
        self.curved_arrow(ellipse.collect(), pen);
    }

    /// An axis with its letter at the tip.
    pub fn axis(&mut self, from: Point, to: Point, name: impl Into<Arg>) {
        self.arrow(from, to, Pen::THIN);
        self.label(name, to, &Side::facing(to - from));
    }
}

//! The projection, its pens, and the outlines of round bodies.

use std::f64::consts::TAU;

use crate::draw::{Pen, Point, UP, point};
use crate::kinds::shaft::directions::{Across, ShaftPlane};

pub const FRONT: Point = point(-0.5, 0.4);
/// Half the thickness of a wheel.
pub const RIM: f64 = 1.5;
pub const ARROW: f64 = 13.0;
const ELLIPSE_STEPS: u32 = 64;

pub const MATE_PEN: Pen = Pen {
    yields: true,
    ..Pen::THIN
};
pub const BODY_PEN: Pen = Pen {
    width: 0.4,
    ..Pen::THICK
};
pub const FORCE_PEN: Pen = Pen {
    width: 0.6,
    ..Pen::THICK
};

pub fn on_page(direction: Across) -> Point {
    let axis = match direction.plane() {
        ShaftPlane::Vertical => UP,
        ShaftPlane::Horizontal => FRONT,
    };
    axis * direction.sense()
}

/// A circle in the plane of two of its radii.
pub fn ellipse(centre: Point, one: Point, other: Point) -> Vec<Point> {
    let angles = (0..=ELLIPSE_STEPS).map(|at| TAU * f64::from(at) / f64::from(ELLIPSE_STEPS));
    angles
        .map(|angle| centre + one * angle.cos() + other * angle.sin())
        .collect()
}

/// A circle square to the shaft.
pub fn disc(centre: Point, radius: f64) -> Vec<Point> {
    ellipse(centre, UP * radius, FRONT * radius)
}

/// By Andrew's monotone chains.
pub fn convex_hull(mut points: Vec<Point>) -> Vec<Point> {
    points.sort_by(|one, other| one.x.total_cmp(&other.x).then(one.y.total_cmp(&other.y)));
    [
        convex_chain(points.iter()),
        convex_chain(points.iter().rev()),
    ]
    .concat()
}

fn convex_chain<'a>(points: impl Iterator<Item = &'a Point>) -> Vec<Point> {
    let mut chain: Vec<Point> = Vec::new();
    for next in points {
        while let [.., before, last] = chain[..]
            && (last - before).across().dot(*next - before) >= 0.0
        {
            chain.pop();
        }
        chain.push(*next);
    }
    chain
}

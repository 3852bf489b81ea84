//! Points, boxes and where lines cross them.

use std::ops::{Add, Mul, Neg, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

pub const fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

pub const UP: Point = point(0.0, -1.0);
pub const DOWN: Point = point(0.0, 1.0);
pub const LEFT: Point = point(-1.0, 0.0);
pub const RIGHT: Point = point(1.0, 0.0);

impl Point {
    /// The unit vector at an angle counterclockwise from pointing right, as seen on the page.
    pub fn toward(angle: f64) -> Point {
        point(angle.cos(), -angle.sin())
    }

    pub fn length(self) -> f64 {
        self.x.hypot(self.y)
    }

    pub fn unit(self) -> Point {
        if self.length() == 0.0 {
            RIGHT
        } else {
            self * (1.0 / self.length())
        }
    }

    /// Turned a quarter counterclockwise.
    pub fn across(self) -> Point {
        point(self.y, -self.x)
    }

    pub fn dot(self, other: Point) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub fn between(self, other: Point, share: f64) -> Point {
        self + (other - self) * share
    }
}

impl Add for Point {
    type Output = Point;

    fn add(self, other: Point) -> Point {
        point(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Point;

    fn sub(self, other: Point) -> Point {
        point(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Point;

    fn mul(self, factor: f64) -> Point {
        point(self.x * factor, self.y * factor)
    }
}

impl Neg for Point {
    type Output = Point;

    fn neg(self) -> Point {
        self * -1.0
    }
}

/// Points along an arc, close enough that print shows no corners.
pub fn arc(centre: Point, radius: f64, from: f64, to: f64) -> Vec<Point> {
    const SAG: f64 = 0.012;
    let step = (8.0 * SAG / radius.abs().max(0.1)).sqrt();
    let count = ((to - from).abs() / step).ceil().clamp(2.0, 400.0) as usize;
    (0..=count)
        .map(|at| centre + Point::toward(from + (to - from) * at as f64 / count as f64) * radius)
        .collect()
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rect {
    pub min: Point,
    pub max: Point,
}

impl Rect {
    pub fn around(points: impl IntoIterator<Item = Point>) -> Option<Rect> {
        points
            .into_iter()
            .map(|p| Rect { min: p, max: p })
            .reduce(|all, one| Rect {
                min: point(all.min.x.min(one.min.x), all.min.y.min(one.min.y)),
                max: point(all.max.x.max(one.max.x), all.max.y.max(one.max.y)),
            })
    }

    pub fn grown(self, by: f64) -> Rect {
        Rect {
            min: self.min - point(by, by),
            max: self.max + point(by, by),
        }
    }

    pub fn moved(self, by: Point) -> Rect {
        Rect {
            min: self.min + by,
            max: self.max + by,
        }
    }

    pub fn overlaps(self, other: Rect) -> bool {
        self.min.x < other.max.x
            && other.min.x < self.max.x
            && self.min.y < other.max.y
            && other.min.y < self.max.y
    }

    pub fn nearest_to(self, p: Point) -> Point {
        point(
            p.x.clamp(self.min.x, self.max.x),
            p.y.clamp(self.min.y, self.max.y),
        )
    }

    /// The part of a segment inside the box, as shares of its length.
    pub fn crossing(self, from: Point, to: Point) -> Option<(f64, f64)> {
        let (mut enter, mut leave) = (0.0f64, 1.0f64);
        for (start, run, low, high) in [
            (from.x, to.x - from.x, self.min.x, self.max.x),
            (from.y, to.y - from.y, self.min.y, self.max.y),
        ] {
            if run == 0.0 {
                if start < low || start > high {
                    return None;
                }
            } else {
                let (a, b) = ((low - start) / run, (high - start) / run);
                (enter, leave) = (enter.max(a.min(b)), leave.min(a.max(b)));
            }
        }
        (enter <= leave).then_some((enter, leave))
    }
}

//! Points, boxes and where lines cross them.

use std::ops::{Add, Mul, Neg, RangeInclusive, Sub};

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

    /// The same direction at length one. Zero has none, and points right.
    pub fn unit(self) -> Point {
        let length = self.length();
        if length == 0.0 {
            RIGHT
        } else {
            self * (1.0 / length)
        }
    }

    /// Turned a quarter counterclockwise.
    pub fn across(self) -> Point {
        point(self.y, -self.x)
    }

    pub fn dot(self, other: Point) -> f64 {
        self.x * other.x + self.y * other.y
    }

    /// The point at this share of the way to `other`.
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

/// The ends of `steps` equal steps from `from` to `to`, both included.
pub fn evenly(from: f64, to: f64, steps: usize) -> impl Iterator<Item = f64> {
    (0..=steps).map(move |step| from + (to - from) * step as f64 / steps as f64)
}

/// Points along an arc, close enough that print shows no corners.
pub fn arc(centre: Point, radius: f64, from: f64, to: f64) -> Vec<Point> {
    /// How far a chord may stray from the arc.
    const SAG: f64 = 0.012;
    const LEAST_RADIUS: f64 = 0.1;
    const MOST_CHORDS: f64 = 400.0;

    // The sag of a chord over the angle φ is rφ²/8.
    let step = (8.0 * SAG / radius.abs().max(LEAST_RADIUS)).sqrt();
    let chords = ((to - from).abs() / step).ceil().clamp(2.0, MOST_CHORDS);
    evenly(from, to, chords as usize)
        .map(|angle| centre + Point::toward(angle) * radius)
        .collect()
}

/// An upright box.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rect {
    pub min: Point,
    pub max: Point,
}

/// The part of a segment that is inside a box, as shares of its length.
#[derive(Clone, Copy)]
pub struct Crossing {
    pub enter: f64,
    pub leave: f64,
}

impl Rect {
    /// A box of no size.
    pub fn at(p: Point) -> Rect {
        Rect { min: p, max: p }
    }

    pub fn spanning(corner: Point, opposite: Point) -> Rect {
        Rect::at(corner).including(opposite)
    }

    pub fn around(points: impl IntoIterator<Item = Point>) -> Option<Rect> {
        let mut points = points.into_iter();
        let first = Rect::at(points.next()?);
        Some(points.fold(first, Rect::including))
    }

    pub fn including(self, p: Point) -> Rect {
        Rect {
            min: point(self.min.x.min(p.x), self.min.y.min(p.y)),
            max: point(self.max.x.max(p.x), self.max.y.max(p.y)),
        }
    }

    pub fn grown(self, by: f64) -> Rect {
        self.padded(point(by, by))
    }

    /// Grown by `by.x` on the left and right, and by `by.y` above and below.
    pub fn padded(self, by: Point) -> Rect {
        Rect {
            min: self.min - by,
            max: self.max + by,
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

    pub fn distance_to(self, p: Point) -> f64 {
        (self.nearest_to(p) - p).length()
    }

    /// Clips a segment by Liang and Barsky's method.
    pub fn crossing(self, from: Point, to: Point) -> Option<Crossing> {
        let run = to - from;
        let whole = Crossing {
            enter: 0.0,
            leave: 1.0,
        };
        let inside = whole
            .within(from.x, run.x, self.min.x..=self.max.x)?
            .within(from.y, run.y, self.min.y..=self.max.y)?;
        (inside.enter <= inside.leave).then_some(inside)
    }
}

impl Crossing {
    /// The part in which one coordinate, going from `start` by `run`, stays in `band`.
    fn within(self, start: f64, run: f64, band: RangeInclusive<f64>) -> Option<Crossing> {
        let (low, high) = band.into_inner();
        if run == 0.0 {
            let is_outside = start < low || start > high;
            return (!is_outside).then_some(self);
        }

        let at_low = (low - start) / run;
        let at_high = (high - start) / run;
        Some(Crossing {
            enter: self.enter.max(at_low.min(at_high)),
            leave: self.leave.min(at_low.max(at_high)),
        })
    }
}

/// Whether two segments cross: each has the other's ends on its two sides.
pub fn segments_cross(one: [Point; 2], other: [Point; 2]) -> bool {
    let parts = |[from, to]: [Point; 2], [start, end]: [Point; 2]| {
        let is_left = |p: Point| (to - from).across().dot(p - from) > 0.0;
        is_left(start) != is_left(end)
    };
    parts(one, other) && parts(other, one)
}

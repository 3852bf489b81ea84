//! A closed outline, and the upright rectangle around several.

use super::edge::OutlineEdge;
use crate::draw::{Point, point};

/// Points that are closer than this share of a figure's extent are one.
pub(super) const SAME_POINT: f64 = 1e-9;

/// It runs counterclockwise round material, and clockwise round a cavity.
#[derive(Clone, Debug)]
pub struct Contour {
    pub edges: Vec<OutlineEdge>,
}

/// The bottom left and the top right corner of an upright rectangle.
#[derive(Clone, Copy, Debug)]
pub struct Frame {
    pub low: Point,
    pub high: Point,
}

impl Contour {
    /// Counterclockwise, whichever way the corners are listed. A repeated corner counts once.
    pub fn polygon(corners: &[Point]) -> Contour {
        let next = corners.iter().cycle().skip(1);
        let sides = corners.iter().zip(next).filter(|(from, to)| from != to);
        let contour = Contour {
            edges: sides
                .map(|(from, to)| OutlineEdge::line(*from, *to))
                .collect(),
        };
        if contour.area() < 0.0 {
            contour.reversed()
        } else {
            contour
        }
    }

    pub fn rectangle(low: Point, high: Point) -> Contour {
        Contour::polygon(&[low, point(high.x, low.y), high, point(low.x, high.y)])
    }

    pub fn circle(centre: Point, radius: f64) -> Contour {
        let mut spoke = point(radius, 0.0);
        let mut edges = Vec::new();
        for _ in 0..4 {
            let next = point(-spoke.y, spoke.x);
            edges.push(OutlineEdge {
                from: centre + spoke,
                to: centre + next,
                centre: Some(centre),
            });
            spoke = next;
        }
        Contour { edges }
    }

    /// The upper half.
    pub fn semicircle(centre: Point, radius: f64) -> Contour {
        let mut edges = Contour::circle(centre, radius).edges;
        edges.truncate(2);
        edges.push(OutlineEdge::line(edges[1].to, edges[0].from));
        Contour { edges }
    }

    pub fn reversed(&self) -> Contour {
        Contour {
            edges: self.edges.iter().rev().map(|own| own.reversed()).collect(),
        }
    }

    /// `change` moves, turns or mirrors; the sense of the contour is kept.
    pub fn mapped(&self, change: impl Fn(Point) -> Point) -> Contour {
        let mapped = Contour {
            edges: self.edges.iter().map(|own| own.mapped(&change)).collect(),
        };
        if (mapped.area() < 0.0) == (self.area() < 0.0) {
            mapped
        } else {
            mapped.reversed()
        }
    }

    pub fn corners(&self) -> impl Iterator<Item = Point> + '_ {
        self.edges.iter().map(|edge| edge.from)
    }

    /// Negative for a cavity.
    pub fn area(&self) -> f64 {
        let edges = self.edges.iter();
        edges.map(|own| own.sweep(f64::MIN, f64::MAX).area).sum()
    }

    /// 1 round a point of the material, −1 round one of a cavity, and 0 if it is outside.
    pub fn winding(&self, at: Point) -> f64 {
        let on_the_right = |edge: &&OutlineEdge| edge.passes(at.y) != 0.0 && edge.x_at(at.y) > at.x;
        let crossed = self.edges.iter().filter(on_the_right);
        crossed.map(|edge| edge.passes(at.y)).sum()
    }

    /// Whether it encloses an area without crossing or touching itself.
    pub fn is_simple(&self) -> bool {
        let count = self.edges.len();
        let extent = Frame::around([self]).extent();
        let slack = SAME_POINT * extent;

        let meet = |first: usize, second: usize| {
            let are_neighbours = second == first + 1 || second + 1 == first + count;
            let meetings = self.edges[first].meetings(self.edges[second], slack);
            // Neighbours share a corner, but no stretch.
            let is_elsewhere = |at: &Point| (*at - meetings[0]).length() > 4.0 * slack;
            meetings
                .iter()
                .any(|at| !are_neighbours || is_elsewhere(at))
        };
        let is_crossed = (0..count).any(|first| (first + 1..count).any(|other| meet(first, other)));
        count > 2 && self.area() > slack * extent && !is_crossed
    }
}

impl Frame {
    pub fn around<'a>(contours: impl IntoIterator<Item = &'a Contour>) -> Frame {
        Frame::of_points(contours.into_iter().flat_map(Contour::corners))
    }

    pub fn of_points(points: impl IntoIterator<Item = Point>) -> Frame {
        let mut points = points.into_iter();
        let mut low = points.next().unwrap_or_default();
        let mut high = low;
        for at in points {
            low = point(low.x.min(at.x), low.y.min(at.y));
            high = point(high.x.max(at.x), high.y.max(at.y));
        }
        Frame { low, high }
    }

    /// Its width and its height.
    pub fn size(self) -> Point {
        self.high - self.low
    }

    pub fn extent(self) -> f64 {
        self.size().x.max(self.size().y)
    }

    pub fn middle(self) -> Point {
        self.low.between(self.high, 0.5)
    }
}

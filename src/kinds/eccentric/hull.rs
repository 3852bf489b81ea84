//! The corners and arcs on which a line rests as it rolls round a section.

use std::f64::consts::{FRAC_PI_2, TAU};

use crate::draw::{Point, point};
use crate::mechanics::section::Assembly;

/// In radians: tangents that differ by less are one.
pub const SAME_BEARING: f64 = 1e-4;
/// Points that are closer than this share of the section's extent are one.
const SAME_POINT: f64 = 1e-8;

/// A circle, or with no radius a corner, in the axes x′, y′.
#[derive(Clone, Copy)]
pub struct Rest {
    pub centre: Point,
    pub radius: f64,
}

/// A rest, with the bearings of the outward normals of the tangents that touch it.
#[derive(Clone, Copy)]
pub struct HullStretch {
    pub rest: Rest,
    pub from: f64,
    pub to: f64,
}

/// The unit vector at a bearing, counterclockwise from x.
pub fn heading(bearing: f64) -> Point {
    point(bearing.cos(), bearing.sin())
}

impl Rest {
    fn corner(centre: Point) -> Rest {
        Rest {
            centre,
            radius: 0.0,
        }
    }

    pub fn is_corner(self) -> bool {
        self.radius == 0.0
    }

    /// From a point to the tangent with this normal.
    pub fn distance(self, from: Point, bearing: f64) -> f64 {
        (self.centre - from).dot(heading(bearing)) + self.radius
    }

    fn is(self, other: Rest, slack: f64) -> bool {
        (self.centre - other.centre).length() + (self.radius - other.radius).abs() <= slack
    }

    /// The bearing of the common tangent by which a line rolls from this rest on to the `next`.
    fn bearing_to(self, next: Rest) -> Option<f64> {
        let way = next.centre - self.centre;
        let cosine = (self.radius - next.radius) / way.length();
        let bearing = way.y.atan2(way.x) - cosine.clamp(-1.0, 1.0).acos();
        (cosine.abs() <= 1.0 + SAME_POINT).then_some(bearing.rem_euclid(TAU))
    }
}

/// Counterclockwise. Each stretch ends where the next begins, and a circle alone has one.
pub fn stretches(assembly: &Assembly) -> Vec<HullStretch> {
    let region = assembly.region();
    let slack = SAME_POINT * region.frame.extent();
    let bearings = possible_changes(assembly, slack);

    let mut stretches: Vec<HullStretch> = Vec::new();
    for &[from, to] in bearings.array_windows() {
        let farthest = region.farthest(heading((from + to) / 2.0));
        let centre = farthest.centre.unwrap_or(farthest.at);
        let rest = Rest {
            radius: (farthest.at - centre).length(),
            centre,
        };
        match stretches.last_mut() {
            Some(last) if last.rest.is(rest, slack) => last.to = to,
            _ => stretches.push(HullStretch { rest, from, to }),
        }
    }

    if let [first, .., last] = &mut stretches[..]
        && first.rest.is(last.rest, slack)
    {
        last.to = first.to + TAU;
        stretches.remove(0);
    }
    sharpen(&mut stretches);
    stretches
}

/// Gives each change of rest the bearing of its own tangent, where a near one stood in for it.
fn sharpen(stretches: &mut [HullStretch]) {
    for at in 0..stretches.len() {
        let next = (at + 1) % stretches.len();
        let Some(exact) = stretches[at].rest.bearing_to(stretches[next].rest) else {
            continue;
        };
        let turns = (exact - stretches[at].to) / TAU;
        let error = (turns - turns.round()) * TAU;
        // A tangent at an arc's own end is a double root, which has only half the digits.
        if (1e-3 * SAME_BEARING..2.0 * SAME_BEARING).contains(&error.abs()) {
            stretches[at].to += error;
            stretches[next].from += error;
        }
    }
}

/// From zero to a whole turn, every bearing at which the line may pass to another rest.
fn possible_changes(assembly: &Assembly, slack: f64) -> Vec<f64> {
    let region = assembly.region();
    let corners = convex_corners(region.corners().collect(), slack);
    let corners: Vec<Rest> = corners.into_iter().map(Rest::corner).collect();
    let mut circles: Vec<Rest> = Vec::new();
    for edge in &region.outline {
        let Some(centre) = edge.centre else { continue };
        let radius = edge.radius();
        let circle = Rest { centre, radius };
        if !circles.iter().any(|own| own.is(circle, slack)) {
            circles.push(circle);
        }
    }

    let sides = corners.iter().zip(corners.iter().cycle().skip(1));
    let mut tangents: Vec<f64> = sides
        .filter_map(|(one, next)| one.bearing_to(*next))
        .collect();
    for circle in &circles {
        for other in corners.iter().chain(&circles) {
            tangents.extend(circle.bearing_to(*other));
            tangents.extend(other.bearing_to(*circle));
        }
    }

    let is_square =
        |bearing: &f64| (bearing - (bearing / FRAC_PI_2).round() * FRAC_PI_2).abs() < SAME_BEARING;
    tangents.retain(|bearing| !is_square(bearing));
    tangents.extend((0..=4).map(|quarter| f64::from(quarter) * FRAC_PI_2));
    tangents.sort_by(f64::total_cmp);
    tangents.dedup_by(|next, kept| *next - *kept < SAME_BEARING / 2.0);
    tangents
}

/// The convex hull, counterclockwise, by Andrew's monotone chain.
fn convex_corners(mut points: Vec<Point>, slack: f64) -> Vec<Point> {
    let key = |at: &Point| [at.x, at.y].map(|own| (own / slack).round() as i64);
    points.sort_by_key(key);
    points.dedup_by_key(|at| key(at));

    let mut hull = half_hull(points.iter().copied(), slack);
    hull.extend(half_hull(points.iter().rev().copied(), slack));
    hull
}

/// Without its last point, which starts the other half.
fn half_hull(points: impl Iterator<Item = Point>, slack: f64) -> Vec<Point> {
    let mut chain: Vec<Point> = Vec::new();
    for next in points {
        while let [.., before, last] = chain[..]
            && (next - before).unit().across().dot(last - before) <= slack
        {
            chain.pop();
        }
        chain.push(next);
    }
    chain.pop();
    chain
}

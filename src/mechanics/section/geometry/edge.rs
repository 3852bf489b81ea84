//! One piece of an outline: a straight line, or an arc within one quarter of its circle.

use crate::draw::Point;

/// Directions whose sine is smaller than this are parallel.
const PARALLEL: f64 = 1e-12;

/// Both x and y change one way only along it.
#[derive(Clone, Copy, Debug)]
pub struct OutlineEdge {
    pub from: Point,
    pub to: Point,
    /// Only an arc has one.
    pub centre: Option<Point>,
}

/// The integrals of x·dy and of x·y·dy, which round a contour give its area and its first moment.
#[derive(Clone, Copy, Default)]
pub struct Sweep {
    pub area: f64,
    pub moment: f64,
}

fn cross(one: Point, other: Point) -> f64 {
    one.x * other.y - one.y * other.x
}

impl OutlineEdge {
    pub fn line(from: Point, to: Point) -> OutlineEdge {
        OutlineEdge {
            from,
            to,
            centre: None,
        }
    }

    pub fn mapped(self, change: impl Fn(Point) -> Point) -> OutlineEdge {
        OutlineEdge {
            from: change(self.from),
            to: change(self.to),
            centre: self.centre.map(change),
        }
    }

    pub fn reversed(self) -> OutlineEdge {
        OutlineEdge {
            from: self.to,
            to: self.from,
            ..self
        }
    }

    pub fn chord(self) -> Point {
        self.to - self.from
    }

    /// Zero for a line.
    pub fn radius(self) -> f64 {
        self.centre.map_or(0.0, |own| (self.from - own).length())
    }

    /// The point over this share of the chord.
    pub fn at(self, share: f64) -> Point {
        let on_chord = self.from.between(self.to, share);
        match self.centre {
            Some(centre) => centre + (on_chord - centre).unit() * self.radius(),
            None => on_chord,
        }
    }

    /// A unit vector square to the edge at one of its points.
    pub fn normal(self, at: Point) -> Point {
        match self.centre {
            Some(centre) => (at - centre).unit(),
            None => self.chord().across().unit(),
        }
    }

    /// Whether a point lies on it, to within `slack`.
    pub fn holds(self, at: Point, slack: f64) -> bool {
        let is_between = |value: f64, one: f64, other: f64| {
            (one.min(other) - slack..=one.max(other) + slack).contains(&value)
        };
        let away = match self.centre {
            Some(centre) => (at - centre).length() - self.radius(),
            None => cross(self.chord().unit(), at - self.from),
        };
        away.abs() <= slack
            && is_between(at.x, self.from.x, self.to.x)
            && is_between(at.y, self.from.y, self.to.y)
    }

    /// The points that it shares with another edge; of a common stretch, its ends.
    pub fn meetings(self, other: OutlineEdge, slack: f64) -> Vec<Point> {
        let mut points = match (self.centre, other.centre) {
            (None, None) => Vec::from_iter(crossing_of_lines(self, other)),
            (None, Some(centre)) => line_on_circle(self, centre, other.radius()),
            (Some(centre), None) => line_on_circle(other, centre, self.radius()),
            (Some(own), Some(centre)) => common_chord(own, self.radius(), centre, other.radius())
                .map_or(Vec::new(), |line| line_on_circle(line, own, self.radius())),
        };
        points.extend([self.from, self.to, other.from, other.to]);
        points.retain(|at| self.holds(*at, slack) && other.holds(*at, slack));
        points
    }
}

/// The edge as x of y.
impl OutlineEdge {
    /// 1 or −1 if it passes this level upward or downward, else 0. Its lower end counts.
    pub fn passes(self, level: f64) -> f64 {
        match (self.from.y <= level, self.to.y <= level) {
            (true, false) => 1.0,
            (false, true) => -1.0,
            _ => 0.0,
        }
    }

    pub fn x_at(self, level: f64) -> f64 {
        match self.centre {
            Some(centre) => centre.x + self.bulge(centre) * self.half_chord(level - centre.y),
            None => self.from.x + self.chord().x * (level - self.from.y) / self.chord().y,
        }
    }

    /// 1 for an arc on the right of its centre, −1 on the left.
    fn bulge(self, centre: Point) -> f64 {
        (self.from.between(self.to, 0.5).x - centre.x).signum()
    }

    fn half_chord(self, height: f64) -> f64 {
        (self.radius().powi(2) - height.powi(2)).max(0.0).sqrt()
    }

    /// Over the part of the edge between two levels.
    pub fn sweep(self, low: f64, high: f64) -> Sweep {
        let start = self.from.y.max(low).min(high);
        let end = self.to.y.max(low).min(high);
        if start == end {
            return Sweep::default();
        }

        let Some(centre) = self.centre else {
            let middle = (start + end) / 2.0;
            let moment = |level: f64| level * self.x_at(level);
            return Sweep {
                area: self.x_at(middle) * (end - start),
                // Simpson's rule is exact for a square.
                moment: (moment(start) + 4.0 * moment(middle) + moment(end)) * (end - start) / 6.0,
            };
        };
        let upper = self.swept_by_arc(centre, end);
        let lower = self.swept_by_arc(centre, start);
        Sweep {
            area: upper.area - lower.area,
            moment: upper.moment - lower.moment,
        }
    }

    /// The antiderivatives at a level.
    fn swept_by_arc(self, centre: Point, level: f64) -> Sweep {
        let height = level - centre.y;
        let half_chord = self.half_chord(height);
        let sector = self.radius().powi(2) * height.atan2(half_chord);
        let bulge = self.bulge(centre);

        let area = centre.x * height + bulge * (height * half_chord + sector) / 2.0;
        let about_centre = centre.x * height.powi(2) / 2.0 - bulge * half_chord.powi(3) / 3.0;
        Sweep {
            area,
            moment: about_centre + centre.y * area,
        }
    }
}

fn crossing_of_lines(one: OutlineEdge, other: OutlineEdge) -> Option<Point> {
    let heading = other.chord().unit();
    let sine = cross(one.chord().unit(), heading);
    let distance = cross(other.from - one.from, heading) / sine;
    (sine.abs() > PARALLEL).then(|| one.from + one.chord().unit() * distance)
}

/// Where the line misses the circle, its nearest point stands in, for a tangent's sake.
fn line_on_circle(line: OutlineEdge, centre: Point, radius: f64) -> Vec<Point> {
    let heading = line.chord().unit();
    let foot = line.from + heading * (centre - line.from).dot(heading);
    let half_chord = (radius.powi(2) - (foot - centre).length().powi(2)).max(0.0);
    let half_chord = heading * half_chord.sqrt();
    vec![foot - half_chord, foot + half_chord]
}

/// The line through the points where two circles cross.
fn common_chord(one: Point, radius: f64, other: Point, other_radius: f64) -> Option<OutlineEdge> {
    let apart = (other - one).length();
    if apart <= PARALLEL * radius {
        return None;
    }
    let along = (apart.powi(2) + radius.powi(2) - other_radius.powi(2)) / (2.0 * apart);
    let foot = one.between(other, along / apart);
    Some(OutlineEdge::line(foot, foot + (other - one).across()))
}

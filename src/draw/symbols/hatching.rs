//! Hatched fields: a cut surface, a diagram over a section, and the sign of a field.

use crate::draw::geometry::{DOWN, LEFT, Point, RIGHT, evenly, point};
use crate::draw::scene::{Fill, Pen, Scene};

/// The arms of a plus or a minus, as a share of its circle's radius.
const SIGN_ARM: f64 = 0.6;

const PROFILE_PITCH: f64 = 1.2;
const PROFILE_SIGN_RADIUS: f64 = 1.5;
/// A sign's centre, from the axis and from the nearer end of it.
const PROFILE_SIGN_INSET: Point = point(2.6, 2.4);
/// A sign needs a longer ordinate and a taller diagram than this.
const PROFILE_SIGN_ROOM: Point = point(6.0, 12.0);

const CUT_PEN: Pen = Pen::solid(0.4);
const CUT_PITCH: f64 = 1.4;

impl Scene {
    /// ⊕ or ⊖.
    pub fn sign(&mut self, centre: Point, radius: f64, positive: bool) {
        self.circle(centre, radius, Pen::THIN, Fill::White);
        let arm = SIGN_ARM * radius;
        self.line(centre + LEFT * arm, centre + RIGHT * arm, Pen::MEDIUM);
        if positive {
            self.line(centre - DOWN * arm, centre + DOWN * arm, Pen::MEDIUM);
        }
    }

    /// A diagram over a section's height: an upright axis at `x`, and ordinates to its right.
    pub fn profile(&mut self, x: f64, (top, bottom): (f64, f64), ordinate: impl Fn(f64) -> f64) {
        let height = bottom - top;
        let steps = (height / PROFILE_PITCH).ceil().max(2.0) as usize;
        let mut outline = vec![point(x, top)];
        for y in evenly(top, bottom, steps) {
            let tip = point(x + ordinate(y), y);
            self.line(point(x, y), tip, Pen::HATCH);
            outline.push(tip);
        }
        outline.push(point(x, bottom));
        self.path(outline, Pen::THICK);
        self.line(point(x, top), point(x, bottom), Pen::MEDIUM);

        for y in [top + PROFILE_SIGN_INSET.y, bottom - PROFILE_SIGN_INSET.y] {
            let length = ordinate(y);
            if height > PROFILE_SIGN_ROOM.y && length.abs() > PROFILE_SIGN_ROOM.x {
                let centre = point(x + PROFILE_SIGN_INSET.x * length.signum(), y);
                self.sign(centre, PROFILE_SIGN_RADIUS, length > 0.0);
            }
        }
    }

    /// A cut surface: its outlines, of which inner ones are holes, hatched at 45°.
    pub fn cut_surface(&mut self, outlines: &[Vec<Point>]) {
        let closed: Vec<Vec<Point>> = outlines
            .iter()
            .map(|outline| outline.iter().chain(outline.first()).copied().collect())
            .collect();
        self.hatch(&closed, Pen::HATCH);
        for outline in closed {
            self.path(outline, CUT_PEN);
        }
    }

    /// Lines at 45° within outlines that end where they start.
    pub fn hatch(&mut self, closed: &[Vec<Point>], pen: Pen) {
        let along = point(1.0, -1.0).unit();
        let across = point(1.0, 1.0).unit();
        let levels = closed.iter().flatten().map(|corner| corner.dot(across));
        let first = levels.clone().fold(f64::MAX, f64::min);
        let last = levels.fold(f64::MIN, f64::max);

        let mut level = first + CUT_PITCH / 2.0;
        while level < last {
            let mut ends = crossings(closed, across, level);
            ends.sort_by(|one, other| one.dot(along).total_cmp(&other.dot(along)));
            // By the even-odd rule, a line is in the material between every other two crossings.
            for pair in ends.chunks_exact(2) {
                self.line(pair[0], pair[1], pen);
            }
            level += CUT_PITCH;
        }
    }
}

/// Where closed outlines cross the line that lies at `level` along `across`.
fn crossings(closed: &[Vec<Point>], across: Point, level: f64) -> Vec<Point> {
    let mut crossings = Vec::new();
    for &[from, to] in closed.iter().flat_map(|outline| outline.array_windows()) {
        let from_offset = from.dot(across) - level;
        let to_offset = to.dot(across) - level;
        if (from_offset < 0.0) != (to_offset < 0.0) {
            crossings.push(from.between(to, from_offset / (from_offset - to_offset)));
        }
    }
    crossings
}

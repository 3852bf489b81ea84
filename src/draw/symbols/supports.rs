//! What holds a bar: the ground, supports, bearings, hinges and springs.

use crate::draw::geometry::{DOWN, Point};
use crate::draw::scene::{Fill, Pen, Scene};

const GROUND_PEN: Pen = Pen::solid(0.4);
/// The depth of the ground's hatching.
const GROUND_DEPTH: f64 = 1.5;
const GROUND_PITCH: f64 = 1.25;

const HINGE_RADIUS: f64 = 0.9;

/// The height of a support with its hatching.
const SUPPORT_HEIGHT: f64 = 7.0;
const SUPPORT_HALF_WIDTH: f64 = 2.6;
const SUPPORT_HALF_GROUND: f64 = 4.0;

/// The room for the wheels between a roller's triangle and the ground.
const WHEEL_ROOM: f64 = 1.5;
const WHEEL_RADIUS: f64 = 0.62;
/// A wheel's centre, from the middle of the triangle's foot.
const WHEEL_ASIDE: f64 = 1.5;
const WHEEL_BELOW: f64 = 0.72;

const BEARING_GAP: f64 = 0.7;
const BEARING_HALF_LENGTH: f64 = 3.0;

/// A spring's zigzag, in shares of its length.
const ZIGZAG_START: f64 = 0.15;
const ZIGZAG_END: f64 = 0.85;
const FIRST_PEAK: f64 = 0.185;
const PEAK_PITCH: f64 = 0.07;
const PEAKS: i32 = 10;
const SPRING_HALF_WIDTH: f64 = 2.0;

impl Scene {
    /// A fixed surface that runs `half` each way, hatched on the side that `behind` points to.
    pub fn ground(&mut self, centre: Point, behind: Point, half: f64) {
        let along = behind.across();
        let start = centre - along * half;
        let end = centre + along * half;
        let depth = behind * GROUND_DEPTH;
        self.rectangle(start, end + depth, Pen::NONE, Fill::White);

        let strokes = (2.0 * half / GROUND_PITCH).round().max(2.0) as usize;
        for stroke in 1..=strokes {
            let top = centre + along * (2.0 * half * stroke as f64 / strokes as f64 - half);
            self.line(top, top + depth - along * GROUND_PITCH, Pen::THIN);
        }
        self.line(start, end, GROUND_PEN);
    }

    pub fn hinge(&mut self, at: Point) {
        self.circle(at, HINGE_RADIUS, Pen::MEDIUM, Fill::White);
    }

    /// A pin, or a roller, standing on ground that lies toward `base`. Returns the far side of its
    /// hatching.
    pub fn support(&mut self, at: Point, base: Point, rolls: bool) -> Point {
        let along = base.across();
        let ground = at + base * (SUPPORT_HEIGHT - GROUND_DEPTH);
        let foot = if rolls {
            ground - base * WHEEL_ROOM
        } else {
            ground
        };

        let half = along * SUPPORT_HALF_WIDTH;
        self.polygon(vec![at, foot + half, foot - half], Pen::MEDIUM, Fill::White);
        if rolls {
            for aside in [-WHEEL_ASIDE, WHEEL_ASIDE] {
                let centre = foot + along * aside + base * WHEEL_BELOW;
                self.circle(centre, WHEEL_RADIUS, Pen::THIN, Fill::White);
            }
        }
        self.ground(ground, base, SUPPORT_HALF_GROUND);
        self.hinge(at);
        at + base * SUPPORT_HEIGHT
    }

    /// A support whose hinge touches a level bar from below, so that the bar is seen to be whole.
    pub fn support_under(&mut self, at: Point, rolls: bool) {
        let hinge = at + DOWN * (HINGE_RADIUS + Pen::BAR.width / 2.0);
        self.support(hinge, DOWN, rolls);
    }

    /// A bearing about a level shaft of this radius.
    pub fn bearing(&mut self, at: Point, radius: f64) {
        for side in [DOWN, -DOWN] {
            let face = at + side * (radius + BEARING_GAP);
            self.ground(face, side, BEARING_HALF_LENGTH);
        }
    }

    pub fn spring(&mut self, from: Point, to: Point) {
        let mut sway = (to - from).unit().across() * SPRING_HALF_WIDTH;
        let mut points = vec![from, from.between(to, ZIGZAG_START)];
        for peak in 0..PEAKS {
            points.push(from.between(to, FIRST_PEAK + PEAK_PITCH * f64::from(peak)) + sway);
            sway = -sway;
        }
        points.extend([from.between(to, ZIGZAG_END), to]);
        self.path(points, Pen::MEDIUM);
    }
}

//! A pulley with its belt or with the belt's pull, and a coupling with its torque.

use super::oblique::{BODY_PEN, FORCE_PEN, FRONT, RIM, convex_hull, disc, on_page};
use crate::draw::{DOWN, Fill, LEFT, Pen, Point, RIGHT, Scene, Side, UP};
use crate::kinds::shaft::directions::Across;
use crate::kinds::shaft::hub::Hub;
use crate::kinds::shaft::pulley::{BeltPull, Pulley};
use crate::trace::Expr;

/// How far a belt's sides, and an arrow of its pull, run on past the pulley.
const BELT_REACH: f64 = 4.0;
const PULL_REACH: f64 = 7.0;
/// The radii of a coupling's flanges, and of the arrow of its torque.
const FLANGE: f64 = 5.0;
const TORQUE_RADIUS: f64 = 8.5;

const BELT_PEN: Pen = Pen {
    yields: true,
    ..Pen::MEDIUM
};

pub struct DrawnPulley<'a> {
    pub pulley: &'a Pulley,
    pub pull: Option<&'a BeltPull>,
    pub centre: Point,
    pub radius: f64,
}

pub struct DrawnCoupling<'a> {
    pub hub: &'a Hub,
    pub torque: Option<&'a Expr>,
    /// That torque, as seen from the right.
    pub is_counterclockwise: bool,
    pub centre: Point,
}

/// A plain wheel between two places on the axis.
fn cylinder(scene: &mut Scene, left: Point, right: Point, radius: f64) {
    let face = disc(right, radius);
    let outline = convex_hull([disc(left, radius), face.clone()].concat());
    scene.polygon(outline, BODY_PEN, Fill::White);
    scene.polygon(face, BODY_PEN, Fill::White);
}

impl DrawnPulley<'_> {
    /// The middle of the face that is seen.
    fn face(&self) -> Point {
        self.centre + RIGHT * RIM
    }

    /// Where each side of the belt leaves the rim, and where its drawing ends.
    fn belt_sides(&self) -> [(Point, Point); 2] {
        let (sin, cos) = self.pulley.belt.angle().sin_cos();
        let along = FRONT * cos + UP * sin;
        let aside = (UP * cos - FRONT * sin) * self.radius;
        let run = along * self.radius + along.unit() * BELT_REACH;
        [aside, -aside].map(|aside| (self.centre + aside, self.centre + aside + run))
    }

    fn tip_of_pull(&self, direction: Across) -> Point {
        let outward = on_page(direction);
        self.face() + outward * (1.1 * self.radius) + outward.unit() * PULL_REACH
    }

    /// The ends of its belt, or of the arrows that take the belt's place.
    fn outer_points(&self) -> Vec<Point> {
        match self.pull {
            Some(pull) => pull
                .components
                .iter()
                .map(|(_, way)| self.tip_of_pull(*way))
                .collect(),
            None => self.belt_sides().map(|(_, end)| end).into(),
        }
    }

    /// How far under the axis it reaches.
    pub fn depth(&self) -> f64 {
        let depths = self
            .outer_points()
            .into_iter()
            .map(|end| end.y - self.centre.y);
        depths.fold(self.radius + 3.0, f64::max) + 2.0
    }

    pub fn body(&self, scene: &mut Scene) {
        cylinder(scene, self.centre + LEFT * RIM, self.face(), self.radius);
        scene.path(disc(self.face(), 0.8 * self.radius), Pen::THIN);
    }

    /// The belt, or its pull in both planes.
    pub fn load(&self, scene: &mut Scene) {
        let Some(pull) = self.pull else {
            for (start, end) in self.belt_sides() {
                scene.arrow(start, end, BELT_PEN);
            }
            return;
        };
        for (size, direction) in &pull.components {
            let tip = self.tip_of_pull(*direction);
            scene.arrow(self.face(), tip, FORCE_PEN);
            let sides = match direction {
                Across::Down => vec![Side::E, Side::W, Side::SE],
                _ => Side::facing(on_page(*direction)),
            };
            scene.label(size.letters(), tip, &sides);
        }
    }

    pub fn name(&self, scene: &mut Scene) {
        let is_pulled_up = self.pulley.belt.angle().sin() > 0.1;
        let side = if is_pulled_up { DOWN } else { UP };
        let edge = self.centre + side * (1.08 * self.radius);
        scene.label(self.pulley.hub.name.symbol(), edge, &Side::facing(side));
    }
}

impl DrawnCoupling<'_> {
    pub fn depth(&self) -> f64 {
        TORQUE_RADIUS + 6.0
    }

    /// Two flanges, face to face.
    pub fn body(&self, scene: &mut Scene) {
        cylinder(scene, self.centre + LEFT * RIM, self.centre, FLANGE);
        cylinder(scene, self.centre, self.centre + RIGHT * RIM, FLANGE);
    }

    pub fn load(&self, scene: &mut Scene) {
        if let Some(torque) = self.torque {
            let centre = self.centre + LEFT * 2.0;
            scene.turn(centre, TORQUE_RADIUS, self.is_counterclockwise, Pen::THICK);
            let top = centre + UP * TORQUE_RADIUS;
            scene.label(torque.letters(), top, &[Side::N, Side::NW, Side::NE]);
        }
    }

    pub fn name(&self, scene: &mut Scene) {
        let reach = if self.torque.is_some() {
            TORQUE_RADIUS
        } else {
            FLANGE
        };
        let under = self.centre + DOWN * (reach + 0.5);
        scene.label(
            self.hub.name.symbol(),
            under,
            &[Side::SE, Side::S, Side::SW],
        );
    }
}

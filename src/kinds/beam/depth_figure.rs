//! An I-section with the normal and the shear stresses over its depth.

use crate::draw::{Figure, Pen, Role, Scene, Side, point};
use crate::mechanics::section::{Fibres, Section};
use crate::notation::{Math, sym};
use crate::quantity::Number;
use crate::trace::Expr;

/// In millimetres: the section's size, the axes of the two diagrams, and their greatest ordinate.
const DEPTH: f64 = 40.0;
const SECTION_X: f64 = 35.0;
const NORMAL_X: f64 = 92.0;
const SHEAR_X: f64 = 128.0;
const ORDINATE: f64 = 13.0;

/// The stresses are magnitudes; the normal ones are those of the more stressed side.
pub struct DepthStresses {
    /// The junction's distance from the neutral axis, over half the depth.
    pub junction_share: f64,
    /// N/A, with its sign.
    pub axial: f64,
    /// 1 if the moment stretches the bottom fibres, else −1.
    pub bending_sense: f64,
    pub normal_at_edge: Expr,
    pub normal_at_junction: Expr,
    pub shear_at_junction: Expr,
    pub shear_on_axis: Expr,
}

/// Heights on the page, by their share of half the depth: −1 at the top, 1 at the bottom.
#[derive(Clone, Copy)]
struct Levels(Fibres);

impl Levels {
    fn y(self, share: f64) -> f64 {
        let Fibres { top, bottom } = self.0;
        top + (bottom - top) * (share + 1.0) / 2.0
    }

    fn share(self, y: f64) -> f64 {
        let Fibres { top, bottom } = self.0;
        2.0 * (y - top) / (bottom - top) - 1.0
    }
}

pub fn over_depth(section: &Section, stresses: DepthStresses) -> Figure {
    let section = section.clone();
    Figure::new(Role::Detail, "beam.figure-depth", move |_| {
        let mut scene = Scene::default();
        let levels = Levels(section.draw(&mut scene, point(SECTION_X, 0.0), DEPTH));
        for share in [-stresses.junction_share, stresses.junction_share] {
            let y = levels.y(share);
            scene.line(point(SECTION_X, y), point(SHEAR_X, y), Pen::GUIDE);
        }
        stresses.draw_normal(&mut scene, levels);
        stresses.draw_shear(&mut scene, levels);
        scene
    })
}

fn signed(magnitude: &Expr, sign: f64) -> Math {
    let value = sign * magnitude.value() / magnitude.unit().scale();
    Math::Number(Number::result(value))
}

impl DepthStresses {
    fn draw_normal(&self, scene: &mut Scene, levels: Levels) {
        let greatest = self.normal_at_edge.value();
        let bending = self.bending_sense * (greatest - self.axial.abs());
        let ordinate = |share: f64| match greatest {
            0.0 => 0.0,
            _ => ORDINATE * (self.axial + bending * share) / greatest,
        };
        let Fibres { top, bottom } = levels.0;
        scene.profile(NORMAL_X, (top, bottom), |y| ordinate(levels.share(y)));

        // With a normal force, only the more stressed side has been worked out.
        for side in [-1.0, 1.0] {
            let sign = ordinate(side).signum();
            if ordinate(side).abs() < ordinate(-side).abs() {
                continue;
            }
            let outward = point(sign, 0.0);
            let values = [
                (side, &self.normal_at_edge, side),
                (side * self.junction_share, &self.normal_at_junction, -side),
            ];
            for (share, stress, away) in values {
                let anchor = point(NORMAL_X + ordinate(share), levels.y(share));
                let sides = Side::facing(outward + point(0.0, away));
                scene.label(signed(stress, sign), anchor, &sides);
            }
        }
        let title = Math::from(sym("σ")).titled(self.normal_at_edge.unit());
        scene.label(title, point(NORMAL_X, top - 4.0), &[Side::N]);
    }

    /// The web carries it: a parabola from one junction to the other.
    fn draw_shear(&self, scene: &mut Scene, levels: Levels) {
        let junction = self.junction_share;
        let at_junction = self.shear_at_junction.value();
        let on_axis = self.shear_on_axis.value();
        let ordinate = |share: f64| {
            let stress = on_axis + (at_junction - on_axis) * (share / junction).powi(2);
            match on_axis {
                0.0 => 0.0,
                _ => ORDINATE * stress / on_axis,
            }
        };
        let Fibres { top, bottom } = levels.0;
        let web = (levels.y(-junction), levels.y(junction));
        scene.line(point(SHEAR_X, top), point(SHEAR_X, bottom), Pen::MEDIUM);
        scene.profile(SHEAR_X, web, |y| ordinate(levels.share(y)));

        let values = [
            (-junction, &self.shear_at_junction),
            (0.0, &self.shear_on_axis),
            (junction, &self.shear_at_junction),
        ];
        for (share, stress) in values {
            let anchor = point(SHEAR_X + ordinate(share), levels.y(share));
            scene.label(signed(stress, 1.0), anchor, &[Side::E]);
        }
        let title = Math::from(sym("τ")).titled(self.shear_on_axis.unit());
        scene.label(title, point(SHEAR_X, top - 4.0), &[Side::N]);
    }
}

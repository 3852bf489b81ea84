//! The pulleys seen from the right end, where the angles of their belts are true.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use crate::draw::{DOWN, Fill, LEFT, Pen, Point, RIGHT, Scene, Side, UP, arc, point};
use crate::kinds::shaft::directions::ShaftPlane;
use crate::kinds::shaft::layout::ShaftLayout;
use crate::kinds::shaft::pulley::Pulley;
use crate::notation::{Math, sym};

const RADIUS: f64 = 5.0;
/// Of the arc of the angle, and of the belt and the axes.
const ARC_RADIUS: f64 = 3.2;
const REACH: f64 = 11.0;
/// In the scheme, which has to leave a handout room for its answers.
const SHORT_REACH: f64 = 7.5;
const VIEWS_IN_ROW: usize = 4;
const PITCH: f64 = 40.0;
/// The middle of the shaft's own drawing.
const MIDDLE: f64 = 82.0;

/// Rows of views, for the belts that are given by an angle.
pub fn angle_views(layout: &ShaftLayout) -> Vec<Scene> {
    let slanted = layout.pulleys().filter(|own| own.belt.slant().is_some());
    in_rows(slanted.collect(), |scene, centre, pulley| {
        draw_pulley(scene, centre, pulley, SHORT_REACH);
        let sweep = pulley.belt.angle() % TAU;
        if sweep != 0.0 {
            scene.curved_arrow(arc(centre, ARC_RADIUS, PI, PI - sweep), Pen::THIN);
        }
        if let Some(angle) = pulley.belt.slant() {
            write_beside(scene, centre, pulley, angle.statement());
        }
    })
}

/// Rows of views of all pulleys. The sides of their belts are named if they `have_tensions`.
pub fn tension_views(layout: &ShaftLayout, have_tensions: bool) -> Vec<Scene> {
    in_rows(layout.pulleys().collect(), |scene, centre, pulley| {
        draw_pulley(scene, centre, pulley, REACH);
        write_beside(scene, centre, pulley, pulley.hub.name.symbol().into());
        if !have_tensions {
            return;
        }

        let along = heading(pulley);
        let is_counterclockwise = pulley.hub.role.sense() == layout.rotation.sense();
        let tight = tight_side(pulley.belt.angle(), is_counterclockwise);
        for (aside, spec) in [(tight, "S_1"), (-tight, "S_2")] {
            let tip = centre + aside * RADIUS + along * REACH;
            let sides = Side::facing((along + aside).unit());
            scene.label(pulley.hub.symbol(spec), tip, &sides);
        }
    })
}

fn in_rows(mut pulleys: Vec<&Pulley>, draw: impl Fn(&mut Scene, Point, &Pulley)) -> Vec<Scene> {
    pulleys.sort_by(|one, other| one.hub.at.z.total_cmp(&other.hub.at.z));
    let row = |views: &[&Pulley]| {
        let first = MIDDLE - PITCH * (views.len() - 1) as f64 / 2.0;
        let mut scene = Scene::default();
        for (at, pulley) in views.iter().enumerate() {
            draw(&mut scene, point(first + PITCH * at as f64, 0.0), pulley);
        }
        scene
    };
    pulleys.chunks(VIEWS_IN_ROW).map(row).collect()
}

/// The way that the belt pulls. From the right end, the shaft's front lies to the left.
fn heading(pulley: &Pulley) -> Point {
    Point::toward(PI - pulley.belt.angle())
}

/// From the centre to the side of the belt that turns the pulley the way its torque does.
fn tight_side(belt_angle: f64, is_counterclockwise: bool) -> Point {
    let quarter = if is_counterclockwise {
        -FRAC_PI_2
    } else {
        FRAC_PI_2
    };
    Point::toward(PI - belt_angle + quarter)
}

fn draw_pulley(scene: &mut Scene, centre: Point, pulley: &Pulley, reach: f64) {
    let along = heading(pulley);
    scene.circle(centre, RADIUS, Pen::THICK, Fill::White);
    for aside in [along.across(), -along.across()] {
        let start = centre + aside * RADIUS;
        scene.arrow(start, start + along * reach, Pen::MEDIUM);
    }

    scene.axis(
        centre,
        centre + LEFT * (reach + 3.0),
        sym(ShaftPlane::Horizontal.axis()),
    );
    scene.axis(
        centre,
        centre + UP * reach,
        sym(ShaftPlane::Vertical.axis()),
    );
    scene.line(centre, centre + along * reach, Pen::CENTRE);
}

/// The text stands where the belt is not.
fn write_beside(scene: &mut Scene, centre: Point, pulley: &Pulley, text: Math) {
    let level = if heading(pulley).y > 0.0 { UP } else { DOWN };
    let beside = centre + (RIGHT + level).unit() * (RADIUS + 0.5);
    scene.label(text, beside, &Side::facing(RIGHT + level));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tight_side_pulls_the_way_of_the_torque() {
        // Pulled down at its left edge, a pulley turns counterclockwise.
        assert!((tight_side(-FRAC_PI_2, true) - LEFT).length() < 1e-12);
        assert!((tight_side(-FRAC_PI_2, false) - RIGHT).length() < 1e-12);
        // A belt toward the front runs left in this view, and does so from the top.
        assert!((tight_side(0.0, true) - UP).length() < 1e-12);
    }
}

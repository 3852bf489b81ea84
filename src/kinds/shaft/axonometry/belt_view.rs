//! The pulleys seen from the right end, where the angles of their belts are true.

use std::f64::consts::{PI, TAU};

use crate::draw::{DOWN, Fill, LEFT, Pen, Point, RIGHT, Scene, Side, UP, arc, point};
use crate::kinds::shaft::directions::ShaftPlane;
use crate::kinds::shaft::layout::ShaftLayout;
use crate::kinds::shaft::pulley::Pulley;
use crate::notation::sym;
use crate::trace::Expr;

const RADIUS: f64 = 5.5;
/// Of the arc of the angle, and of the belt and the axes.
const ARC_RADIUS: f64 = 3.2;
const REACH: f64 = 11.0;
const VIEWS_IN_ROW: usize = 3;
const PITCH: f64 = 48.0;
/// The middle of the shaft's own drawing.
const MIDDLE: f64 = 84.0;

/// Rows of views, for the belts that are given by an angle.
pub fn belt_views(layout: &ShaftLayout) -> Vec<Scene> {
    let with_angles = layout
        .pulleys()
        .filter_map(|own| Some((own, own.belt.slant()?)));
    let mut slanted: Vec<(&Pulley, &Expr)> = with_angles.collect();
    slanted.sort_by(|one, other| one.0.hub.at.z.total_cmp(&other.0.hub.at.z));

    let row = |views: &[(&Pulley, &Expr)]| {
        let first = MIDDLE - PITCH * (views.len() - 1) as f64 / 2.0;
        let mut scene = Scene::default();
        for (at, (pulley, angle)) in views.iter().enumerate() {
            draw_view(
                &mut scene,
                point(first + PITCH * at as f64, 0.0),
                pulley,
                angle,
            );
        }
        scene
    };
    slanted.chunks(VIEWS_IN_ROW).map(row).collect()
}

/// From the right end, the shaft's front lies to the left.
fn draw_view(scene: &mut Scene, centre: Point, pulley: &Pulley, angle: &Expr) {
    let sweep = angle.value() % TAU;
    let along = Point::toward(PI - sweep);
    scene.circle(centre, RADIUS, Pen::THICK, Fill::White);
    for aside in [along.across(), -along.across()] {
        let start = centre + aside * RADIUS;
        scene.arrow(start, start + along * REACH, Pen::MEDIUM);
    }

    let reach = REACH + 3.0;
    scene.axis(
        centre,
        centre + LEFT * reach,
        sym(ShaftPlane::Horizontal.axis()),
    );
    scene.axis(
        centre,
        centre + UP * REACH,
        sym(ShaftPlane::Vertical.axis()),
    );
    scene.line(centre, centre + along * REACH, Pen::CENTRE);
    if sweep != 0.0 {
        scene.curved_arrow(arc(centre, ARC_RADIUS, PI, PI - sweep), Pen::THIN);
    }

    // The text stands where the belt is not.
    let level = if along.y > 0.0 { UP } else { DOWN };
    let beside = centre + (RIGHT + level).unit() * (RADIUS + 0.5);
    let text = pulley
        .hub
        .worded("shaft.belt-view")
        .with("angle", angle.statement());
    scene.label(text, beside, &Side::facing(RIGHT + level));
}

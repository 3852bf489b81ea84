//! A vessel with an element of its wall, and its cross-section. Sizes are millimetres on the page.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, TAU};

use super::element::draw_plane_axes;
use super::input::VesselShape;
use super::vessel::Vessel;
use crate::draw::{DOWN, Figure, Fill, LEFT, Pen, Point, RIGHT, Role, Scene, Side, UP, arc, point};
use crate::notation::Math;
use crate::trace::{Expr, Sheet};

const RADIUS: f64 = 19.0;
const HALF_WALL: f64 = 1.2;
const HALF_ELEMENT: f64 = 4.0;

/// `cut` is the angle from the meridian of a plane's normal.
pub fn scheme(sheet: &Sheet, vessel: &Vessel, cut: Option<&Expr>) -> Figure {
    let vessel = vessel.clone();
    let cut = cut.cloned();
    let names = ["σ_m", "σ_@hoop"].map(|symbol| Math::from(sheet.own(symbol)));
    Figure::new(Role::Scheme, "stress.figure-vessel", move |_| {
        let mut scene = Scene::default();
        let centre = point(52.0, 0.0);
        draw_outline(&mut scene, centre, vessel.shape);
        draw_element(&mut scene, centre, &names);
        draw_plane_axes(&mut scene, point(18.0, RADIUS + 18.0), cut.as_ref());
        draw_section(&mut scene, point(120.0, 0.0), &vessel);
        scene
    })
}

fn draw_outline(scene: &mut Scene, centre: Point, shape: VesselShape) {
    const HALF_LENGTH: f64 = 30.0;

    if shape == VesselShape::Sphere {
        return scene.circle(centre, RADIUS, Pen::THICK, Fill::White);
    }
    let half = point(HALF_LENGTH, RADIUS);
    scene.rectangle(centre - half, centre + half, Pen::THICK, Fill::White);
    for side in [-1.0, 1.0] {
        let head = arc(Point::default(), RADIUS, -FRAC_PI_2, FRAC_PI_2).into_iter();
        let head = head.map(|p| centre + point(side * (HALF_LENGTH + 0.4 * p.x), p.y));
        scene.path(head.collect(), Pen::THICK);
    }
}

fn draw_element(scene: &mut Scene, centre: Point, names: &[Math; 2]) {
    let half = point(HALF_ELEMENT, HALF_ELEMENT);
    scene.rectangle(centre - half, centre + half, Pen::MEDIUM, Fill::White);
    for outward in [RIGHT, UP, LEFT, DOWN] {
        let tail = centre + outward * HALF_ELEMENT;
        scene.arrow(tail, tail + outward * 9.0, Pen::THICK);
    }
    scene.label(names[0].clone(), centre + RIGHT * 11.0, &[Side::N, Side::S]);
    scene.label(names[1].clone(), centre + UP * 11.0, &[Side::E, Side::W]);
}

fn draw_section(scene: &mut Scene, centre: Point, vessel: &Vessel) {
    let rims = [HALF_WALL, -HALF_WALL].map(|off| arc(centre, RADIUS + off, 0.0, TAU));
    scene.cut_surface(&rims);
    for at in 0..8 {
        let outward = Point::toward(f64::from(at) * FRAC_PI_4);
        let tip = centre + outward * (RADIUS - HALF_WALL);
        scene.arrow(tip - outward * 5.5, tip, Pen::MEDIUM);
    }
    scene.label(vessel.pressure.statement(), centre, &[Side::Centre]);

    let ends = [LEFT, RIGHT].map(|side| centre + side * RADIUS);
    let offset = DOWN * (RADIUS + 9.0);
    scene.dimension_off(ends[0], ends[1], offset, vessel.diameter.statement());

    let outward = Point::toward(1.5 * FRAC_PI_4);
    let rim = centre + outward * (RADIUS + HALF_WALL);
    let inner = centre + outward * (RADIUS - HALF_WALL);
    scene.arrow(rim + outward * 6.0, rim, Pen::THIN);
    scene.arrow(inner - outward * 3.5, inner, Pen::THIN);
    let thickness = &vessel.thickness;
    let text = if thickness.is_open() {
        thickness.letters()
    } else {
        thickness.statement()
    };
    scene.label(text, rim + outward * 5.0, &[Side::E, Side::NE]);
}

//! A cubic element in axonometry, with the stresses on its three visible faces.

use super::eigen::{UNIT_VECTORS, Vector, dot};
use super::element::draw_plane_axes;
use super::state::{AXES, StressState};
use crate::draw::{Figure, Fill, Pen, Point, Role, Scene, Side, point};
use crate::notation::{Math, sym};
use crate::trace::Expr;

/// The viewer stands 35° round from z toward x, and 25° above. These are right-handed.
const PAGE_RIGHT: Vector = [0.819, 0.0, -0.574];
const PAGE_UP: Vector = [-0.242, 0.906, -0.346];
const TO_VIEWER: Vector = [0.520, 0.423, 0.742];

/// Millimetres on the page.
const CENTRE: Point = point(82.0, 0.0);
const HALF_SIDE: f64 = 16.0;
const NORMAL_LENGTH: f64 = 27.0;
const SHEAR_LENGTH: f64 = 12.0;

fn projected(vector: Vector) -> Point {
    point(dot(vector, PAGE_RIGHT), -dot(vector, PAGE_UP))
}

/// Draws the cube with these edges, and returns the projected normals of its visible faces.
fn draw_cube(scene: &mut Scene, edges: [Vector; 3]) -> [Point; 3] {
    let normals = edges.map(|edge| projected(edge) * dot(edge, TO_VIEWER).signum());
    for face in 0..3 {
        let one = normals[(face + 1) % 3];
        let other = normals[(face + 2) % 3];
        let corners = [one + other, one - other, -one - other, other - one];
        let corners = corners.map(|corner| CENTRE + (normals[face] + corner) * HALF_SIDE);
        scene.polygon(corners.into(), Pen::MEDIUM, Fill::White);
    }

    let origin = CENTRE + point(-64.0, 20.0);
    for (name, axis) in AXES.into_iter().zip(UNIT_VECTORS) {
        scene.axis(origin, origin + projected(axis) * 12.0, sym(name));
    }
    normals
}

fn draw_normal(scene: &mut Scene, outward: Point, stress: f64, text: Math) {
    let middle = CENTRE + outward * HALF_SIDE;
    let far = middle + outward * NORMAL_LENGTH;
    if stress == 0.0 {
        scene.line(middle, far, Pen::DASHED_GUIDE);
    } else if stress > 0.0 {
        scene.arrow(middle, far, Pen::THICK);
    } else {
        scene.arrow(far, middle, Pen::THICK);
    }
    scene.dot(middle);
    scene.label(text, far, &Side::facing(outward));
}

/// `cut` is the angle from x toward y of a plane's normal.
pub fn given(state: &StressState, cut: Option<&Expr>) -> Figure {
    let state = state.clone();
    let cut = cut.cloned();
    Figure::new(Role::Scheme, "stress.figure-given", move |_| {
        let mut scene = Scene::default();
        let normals = draw_cube(&mut scene, UNIT_VECTORS);
        for (face, row) in state.tensor().into_iter().enumerate() {
            let middle = CENTRE + normals[face] * HALF_SIDE;
            for (along, stress) in row.into_iter().enumerate() {
                let component = state.component(face, along);
                if along == face {
                    draw_normal(&mut scene, normals[face], stress, component.statement());
                } else if stress != 0.0 {
                    let heading = normals[along] * stress.signum();
                    let tip = middle + heading * SHEAR_LENGTH;
                    scene.arrow(middle, tip, Pen::MEDIUM);
                    scene.label(component.letters(), tip, &beside(heading));
                }
            }
        }
        if cut.is_some() {
            draw_plane_axes(&mut scene, CENTRE + point(58.0, -14.0), cut.as_ref());
        }
        scene
    })
}

fn beside(heading: Point) -> Vec<Side> {
    [heading.across(), -heading.across()]
        .map(Side::facing)
        .concat()
}

pub fn principal(stresses: &[Expr; 3], axes: [Vector; 3]) -> Figure {
    let stresses = stresses.clone();
    Figure::new(Role::Detail, "stress.figure-principal", move |_| {
        let mut scene = Scene::default();
        let normals = draw_cube(&mut scene, axes);
        for (stress, outward) in stresses.iter().zip(normals) {
            draw_normal(&mut scene, outward, stress.value(), stress.statement());
        }
        scene
    })
}

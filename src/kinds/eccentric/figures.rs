//! The bar with its force, the stresses over its section, and the kern.

use super::dimensions;
use super::kern::KernVertex;
use super::neutral::{Intercepts, LoadedOutline};
use super::problem::EccentricProblem;
use super::tangents::tangent_name;
use crate::draw::{DOWN, Figure, Fill, Mode, Pen, Point, RIGHT, Role, Scene, Side, UP, point};
use crate::mechanics::biaxial::{OutlinePoint, PointForce, SectionCanvas};
use crate::mechanics::biaxial::{SectionOutline, StressField};
use crate::mechanics::section::{About, Assembly};
use crate::notation::sym;

/// In millimetres: how far the section reaches from its centroid, in the scheme and with its kern.
const SCHEME_REACH: f64 = 23.0;
const KERN_REACH: f64 = 48.0;
/// The bar from the side: where its axis meets the ground, its height, and its reach aside.
const BAR_FOOT: Point = point(140.0, 18.0);
const BAR_HEIGHT: f64 = 24.0;
const BAR_REACH: f64 = 13.0;
const FORCE_LENGTH: f64 = 11.0;
/// How far a tangent runs on past the points that it touches.
const TANGENT_OVERHANG: f64 = 9.0;
/// A tangent to an arc alone is named at its end, where the others have spread apart.
const NAMED_OVERHANG: f64 = 17.0;
/// With more of the kern's points than this, only the names that have room are written.
const FEW_VERTICES: usize = 8;

fn point_force(problem: &EccentricProblem) -> PointForce {
    PointForce {
        at: problem.pole_place(),
        name: problem.force_symbol.clone().into(),
        is_tensile: problem.action.sense() > 0.0,
    }
}

pub fn scheme(problem: &EccentricProblem) -> Figure {
    let assembly = problem.assembly.clone();
    let pole = problem.pole.clone();
    let is_placed = problem.is_placed;
    let force = point_force(problem);

    Figure::new(Role::Scheme, "eccentric.figure-scheme", move |_| {
        let mut canvas = SectionCanvas::new(&assembly, Some(force.at), SCHEME_REACH, Mode::Full);
        canvas.scene = canvas.view.scheme();
        if assembly.composition().is_single() {
            canvas.view.reference_axes(&mut canvas.scene);
        }
        if !is_placed {
            dimensions::of_given_pole(&mut canvas, assembly.centroid(), &pole);
            canvas.axes(0.0);
        } else if canvas.view.has_origin() {
            dimensions::of_given_pole(&mut canvas, Point::default(), &pole);
        }
        canvas.force(&force);
        draw_bar(&mut canvas.scene, &assembly, &force);
        canvas.scene
    })
}

/// The bar is seen so that the greater eccentricity shows. A force beside the section stands on a
/// bracket, which is not to scale if it is long.
fn draw_bar(scene: &mut Scene, assembly: &Assembly, force: &PointForce) {
    let offset = force.at - assembly.centroid();
    let axis = if offset.y.abs() > offset.x.abs() {
        About::Y
    } else {
        About::X
    };
    let frame = assembly.region().frame;
    let low = axis.of(frame.low);
    let high = axis.of(frame.high);
    let centroid = axis.of(assembly.centroid());
    let pole = axis.of(force.at);
    let scale = 0.7 * BAR_REACH / (centroid - low).max(high - centroid);
    let on_top = |x: f64| {
        let aside = ((x - centroid) * scale).clamp(-BAR_REACH, BAR_REACH);
        BAR_FOOT + point(aside, -BAR_HEIGHT)
    };

    let bottom_right = on_top(high) + DOWN * BAR_HEIGHT;
    scene.rectangle(on_top(low), bottom_right, Pen::THICK, Fill::White);
    scene.ground(BAR_FOOT, DOWN, BAR_REACH);
    scene.line(BAR_FOOT, on_top(centroid) + UP * 3.0, Pen::CENTRE);
    scene.line(on_top(centroid), on_top(pole), Pen::THICK);
    let middle = BAR_FOOT + UP * (BAR_HEIGHT / 2.0);
    scene.axis(
        middle,
        middle + RIGHT * (BAR_REACH + 2.0),
        sym(axis.letter()),
    );

    let near = on_top(pole) + UP * 0.3;
    let far = near + UP * FORCE_LENGTH;
    if force.is_tensile {
        scene.arrow(near, far, Pen::THICK);
    } else {
        scene.arrow(far, near, Pen::THICK);
    }
    scene.label(force.name.clone(), far + DOWN * 2.0, &[Side::E, Side::W]);
}

pub fn stresses(
    problem: &EccentricProblem,
    loaded: &LoadedOutline,
    neutral: Intercepts,
    field: StressField,
    kern: Vec<Point>,
) -> Figure {
    let force = point_force(problem);
    let pole = loaded.central_pole.clone();
    Figure::new(Role::Plot, "eccentric.figure-stresses", move |mode| {
        field.draw(Some(force.at), mode, |canvas| {
            canvas.kern(&kern);
            dimensions::of_pole_and_neutral(canvas, &pole, &neutral, field.toward_diagram());
            canvas.force(&force);
        })
    })
}

pub fn kern(
    outline: &SectionOutline,
    points: Vec<OutlinePoint>,
    boundary: Vec<Point>,
    vertices: Vec<KernVertex>,
) -> Figure {
    let assembly = outline.assembly.clone();
    let turn = outline.axes.turn();
    Figure::new(Role::Plot, "eccentric.figure-kern", move |mode| {
        let mut canvas = SectionCanvas::new(&assembly, None, KERN_REACH, mode);
        if mode != Mode::Blank {
            canvas.kern(&boundary);
        }
        // A worksheet's lines name these points too.
        for own in &points {
            canvas.mark(own.at, own.symbol());
        }
        if mode != Mode::Blank {
            for (number, vertex) in (1..).zip(&vertices) {
                draw_tangent(&mut canvas, number, vertex, vertices.len() > FEW_VERTICES);
            }
            if vertices.len() > 3 * FEW_VERTICES {
                canvas.scene.make_labels_optional();
            }
            canvas.axes(turn);
        }
        canvas.finish()
    })
}

/// A tangent and the kern's point that goes with it, under one number.
fn draw_tangent(canvas: &mut SectionCanvas, number: usize, vertex: &KernVertex, is_crowded: bool) {
    let view = &canvas.view;
    let scene = &mut canvas.scene;
    let outward = point(vertex.normal.x, -vertex.normal.y);
    let [one, other] = vertex.contacts.map(|at| view.at(at));
    let mut along = outward.across();
    if along.dot(other - one) < 0.0 {
        along = -along;
    }
    let (overhang, anchor, facing) = if one == other {
        (NAMED_OVERHANG, other + along * NAMED_OVERHANG, along)
    } else {
        (
            TANGENT_OVERHANG,
            one.between(other, 0.4) + outward * 0.5,
            outward,
        )
    };
    let start = one - along * TANGENT_OVERHANG;
    scene.line(start, other + along * overhang, Pen::DASHED_GUIDE);

    let at = view.at(vertex.at);
    scene.dot(at);
    scene.label(number, at, &Side::facing(-outward)).optional = is_crowded;
    let name = tangent_name(number);
    scene.label(name, anchor, &Side::facing(facing)).optional = is_crowded;
}

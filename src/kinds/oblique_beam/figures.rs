//! The beam with the planes of its loads, its diagrams, and its dangerous section.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::loads::{LoadPlane, moment_symbol};
use super::planes::{BentPlanes, PLANES, plane_name};
use super::problem::ObliqueProblem;
use crate::draw::{Axis, Diagram, Drawing, Figure, LEFT, Pen, Point, RIGHT, Role, Scene, Side};
use crate::draw::{Stack, UP, arc, point};
use crate::mechanics::beam::figures::given;
use crate::mechanics::beam::model::Beam;
use crate::mechanics::beam::scheme::{BeamScheme, LoadLabels};
use crate::mechanics::beam::segment::InternalForce;
use crate::mechanics::biaxial::StressField;
use crate::mechanics::section::{Section, SectionView, Shape};
use crate::notation::{Math, Phrase, sym};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::trace::Sheet;

/// In millimetres. Under the beam stand its section, and beside that the planes of its loads.
const SECTION_CENTRE: Point = point(58.0, 0.0);
const SECTION_EXTENT: f64 = 24.0;
const PARTS_EXTENT: f64 = 32.0;
const PLANES_CENTRE: Point = point(122.0, 4.0);
const AXIS_LENGTH: f64 = 19.0;
const PLANE_LENGTH: f64 = 17.0;
/// The arc of the first tilt, and the gap to each next one.
const FIRST_ARC: f64 = 8.0;
const ARC_PITCH: f64 = 3.0;
/// Of more planes than this, only the statement tells.
const MOST_PLANES: usize = 3;
/// The arc of the neutral axis's angle.
const BETA_RADIUS: f64 = 9.0;
const DIAGRAM_HEIGHT: f64 = 20.0;

pub fn scheme(problem: &ObliqueProblem) -> Figure {
    let beam = problem.beam.clone();
    let section = problem.section.clone();
    let planes = problem.planes.clone();

    let caption = match planes.len() {
        1 => "oblique.figure-scheme-plane",
        _ => "oblique.figure-scheme",
    };
    Figure::new(Role::Scheme, caption, move |mode| {
        let mut below = draw_section(&section);
        draw_planes(&mut below, &planes);
        Drawing {
            panels: vec![given(Axis::new(beam.length().z, mode), &beam).scene, below],
            ..Drawing::default()
        }
    })
}

fn draw_section(section: &Section) -> Scene {
    if let Shape::Assembled(assembly) = &section.shape {
        let scale = PARTS_EXTENT / assembly.region().frame.extent();
        let view = SectionView::about(assembly, SECTION_CENTRE, scale);
        let mut scene = view.scheme();
        if assembly.composition().is_single() {
            view.reference_axes(&mut scene);
        }
        return scene;
    }
    let mut scene = Scene::default();
    section.draw(&mut scene, SECTION_CENTRE, SECTION_EXTENT);
    scene
}

/// The section's axes, and the trace of each plane with an arrow for its way down.
fn draw_planes(scene: &mut Scene, planes: &[LoadPlane]) {
    for (heading, name) in [(RIGHT, "x"), (UP, "y")] {
        let tip = PLANES_CENTRE + heading * (AXIS_LENGTH + 5.0);
        scene.axis(PLANES_CENTRE - heading * 8.0, tip, sym(name));
    }
    if planes.len() > MOST_PLANES {
        return;
    }

    for (count, plane) in planes.iter().enumerate() {
        let tilt = (plane.tilt.value() + PI).rem_euclid(TAU) - PI;
        let heading = Point::toward(FRAC_PI_2 - tilt);
        let tail = PLANES_CENTRE + heading * PLANE_LENGTH;
        scene.arrow(tail, PLANES_CENTRE, Pen::THICK);

        let mut names = plane.names();
        if names.len() > MOST_PLANES {
            names.truncate(MOST_PLANES - 1);
            names.push(Math::Text("…".into()));
        }
        scene.label(names, tail, &Side::facing(heading));

        if tilt.abs() > 1e-9 {
            let radius = FIRST_ARC + ARC_PITCH * count as f64;
            let middle = Point::toward(FRAC_PI_2 - tilt / 2.0);
            scene.path(
                arc(PLANES_CENTRE, radius, FRAC_PI_2, FRAC_PI_2 - tilt),
                Pen::THIN,
            );
            let anchor = PLANES_CENTRE + middle * radius;
            scene.label(plane.tilt.letters(), anchor, &Side::facing(middle));
        }
    }
}

/// Each loaded plane's scheme over the diagram of its moment.
pub fn moments(sheet: &Sheet, planes: &BentPlanes, conventions: &Conventions) -> Figure {
    let mut drawn = Vec::new();
    for along in PLANES {
        let Some(solved) = &planes.solved[along] else {
            continue;
        };
        let mut empty = Diagram::new(moment_symbol(along), sheet.units.of(Measure::Moment));
        empty.flipped = conventions.draws_moment_on_tension_side();
        let diagram = InternalForce::Moment.draw(empty, &solved.segments);
        drawn.push((along, solved.beam().clone(), diagram));
    }

    let stations = planes.stations.clone();
    let caption = match drawn.len() {
        1 => "oblique.one-diagram",
        _ => "oblique.figure-moments",
    };
    Figure::new(Role::Diagrams, caption, move |mode| {
        let axis = Axis::new(stations[stations.len() - 1], mode);
        let mut stack = Stack::new(axis, mode);
        for (count, (along, beam, diagram)) in drawn.iter().enumerate() {
            stack.scheme(|| {
                let mut scheme = BeamScheme::loaded(axis, beam, LoadLabels::NamesOnly);
                scheme.supports(&beam.supports);
                if count == 0 {
                    scheme.dimensions(&beam.stations);
                }
                let beside = axis.at(0.0, 0.0) + LEFT * 10.0;
                scheme.scene.label(plane_name(*along), beside, &[Side::W]);
                scheme.scene
            });
            stack.diagram(diagram, DIAGRAM_HEIGHT);
        }
        stack.finish(&stations)
    })
}

pub fn along(beam: &Beam, caption: Phrase, diagram: Diagram) -> Figure {
    let beam = beam.clone();
    Figure::new(Role::Motion, caption, move |mode| {
        let axis = Axis::new(beam.length().z, mode);
        let mut stack = Stack::new(axis, mode);
        stack.scheme(|| {
            let mut scheme = BeamScheme::new(axis, 0.0, axis.length);
            scheme.supports(&beam.supports);
            scheme.scene
        });
        stack.diagram(&diagram, DIAGRAM_HEIGHT);
        stack.finish(&beam.stations.places())
    })
}

pub fn stresses(field: StressField) -> Figure {
    Figure::new(Role::Plot, "oblique.figure-section", move |mode| {
        // The normal's direction is in the section's axes, whose y points up as the page's angles do.
        let bearing = (-field.normal.x / field.normal.y).atan();
        field.draw(None, mode, |canvas| {
            canvas.angle(bearing, BETA_RADIUS, sym("β"))
        })
    })
}

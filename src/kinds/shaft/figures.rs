//! The shaft as it is given, with its forces, and over its plane schemes and diagrams.

use super::axonometry::{angle_views, draw_given, draw_shaft, tension_views};
use super::bending::{PlaneBending, ShaftBending};
use super::directions::ShaftPlane;
use super::forces::WheelForces;
use super::layout::ShaftLayout;
use super::moments::ShaftDiagrams;
use crate::draw::{Axis, Drawing, Figure, LEFT, Mode, Pen, Role, Scene, Side, Stack};
use crate::mechanics::beam::model::Load;
use crate::mechanics::beam::scheme::BeamScheme;
use crate::notation::phrase;

/// The heights of the diagrams, in millimetres.
const PLANE_HEIGHT: f64 = 13.0;
const SUM_HEIGHT: f64 = 12.0;
const TORQUE_HEIGHT: f64 = 7.0;

pub fn scheme(layout: &ShaftLayout) -> Figure {
    let layout = layout.clone();
    Figure::new(Role::Scheme, "shaft.figure-scheme", move |mode| {
        let scheme = draw_given(&layout, axis_of(&layout, mode));
        let mut drawing = Drawing::from(standing_alone(scheme, &layout));
        drawing.panels.extend(angle_views(&layout));
        drawing
    })
}

pub fn forces(layout: &ShaftLayout, forces: Vec<WheelForces>) -> Figure {
    let layout = layout.clone();
    let caption = if layout.is_pair_of_gears() {
        "shaft.figure-forces"
    } else {
        "shaft.figure-loads"
    };
    Figure::new(Role::Scheme, caption, move |mode| {
        let scheme = draw_shaft(&layout, axis_of(&layout, mode), shown(&forces, mode));
        let mut drawing = Drawing::from(standing_alone(scheme, &layout));
        drawing
            .panels
            .extend(tension_views(&layout, mode != Mode::Blank));
        drawing
    })
}

fn standing_alone(mut scheme: BeamScheme, layout: &ShaftLayout) -> Scene {
    scheme.extension_lines(&layout.stations);
    scheme.scene
}

pub fn diagrams(
    layout: &ShaftLayout,
    forces: &[WheelForces],
    bending: ShaftBending,
    diagrams: ShaftDiagrams,
) -> Figure {
    let layout = layout.clone();
    let forces = forces.to_vec();
    Figure::new(Role::Diagrams, "shaft.figure-diagrams", move |mode| {
        let axis = axis_of(&layout, mode);
        let mut stack = Stack::new(axis, mode).crowded();
        stack.scheme(|| draw_shaft(&layout, axis, shown(&forces, mode)).scene);

        for (plane, diagram) in [
            (&bending.vertical, &diagrams.vertical),
            (&bending.horizontal, &diagrams.horizontal),
        ] {
            if !plane.loads.is_empty() {
                stack.scheme(|| plane_scheme(plane, axis, mode));
                stack.diagram(diagram, PLANE_HEIGHT);
            }
        }

        stack.diagram(&diagrams.resultant, SUM_HEIGHT);
        // A diagram of both signs needs the room for each.
        let signs = if diagrams.torque.signed { 1.8 } else { 1.0 };
        stack.diagram(&diagrams.torque, signs * TORQUE_HEIGHT);
        stack.diagram(&diagrams.equivalent, SUM_HEIGHT);
        stack.finish(&layout.stations.places())
    })
}

/// A worksheet leaves the forces to the student.
fn shown(forces: &[WheelForces], mode: Mode) -> &[WheelForces] {
    if mode == Mode::Blank { &[] } else { forces }
}

/// A wheel at the right end reaches past the bar with its mate or belt, so such a shaft is drawn shorter.
fn axis_of(layout: &ShaftLayout, mode: Mode) -> Axis {
    let mut axis = Axis::new(layout.stations.end().z, mode);
    if matches!(mode, Mode::Full | Mode::Blank) && layout.hub_at(axis.length).is_some() {
        axis.scale *= 0.9;
    }
    axis
}

fn plane_scheme(bending: &PlaneBending, axis: Axis, mode: Mode) -> Scene {
    let mut scheme = BeamScheme::new(axis, 0.0, axis.length);
    // A couple's name needs room over its arc, beside the force that goes with it.
    let is_couple = |load: &Load| matches!(load, Load::Couple { .. });
    if !bending.loads.iter().any(is_couple) {
        scheme = scheme.compact();
    }

    let name = phrase(match bending.plane {
        ShaftPlane::Vertical => "shaft.vertical-plane",
        ShaftPlane::Horizontal => "shaft.horizontal-plane",
    });
    let beside = axis.at(0.0, 0.0) + LEFT * 7.0;
    scheme.scene.label(name, beside, &[Side::W, Side::NW]);

    if mode == Mode::Blank {
        // Room for the student's arrows.
        let scene = &mut scheme.scene;
        scene.line(axis.at(0.0, -9.0), axis.at(0.0, 9.0), Pen::GUIDE);
    } else {
        scheme.loads(&bending.loads);
        scheme.reactions(&bending.reactions, None);
    }
    scheme.scene
}

//! The primary system of a continuous beam: simple spans, with the moments between them.

use std::f64::consts::PI;

use super::layout::{NodeSide, SpanLayout, SpanNode};
use crate::draw::{Axis, Figure, LEFT, Pen, RIGHT, Role, Scene, Side, UP};
use crate::mechanics::beam::model::Beam;
use crate::mechanics::beam::scheme::{BeamScheme, CROWD, LoadLabels};

/// With more nodes than this, the arcs of the moments would run into each other.
const MOST_ARCS: usize = 14;
const ARC_RADIUS: f64 = 3.2;
/// The row of arcs has a bar of its own, so that they stay clear of the loads.
const ROW_DEPTH: f64 = 11.0;

/// The loads on the hinged beam, and under it the unknown moments.
pub fn primary_system(beam: &Beam, layout: &SpanLayout) -> Figure {
    let beam = beam.clone();
    let nodes = layout.inner_nodes().to_vec();
    Figure::new(Role::Scheme, "beam.figure-spans", move |mode| {
        let axis = Axis::new(beam.length().z, mode);
        let mut scheme = BeamScheme::loaded(axis, &beam, LoadLabels::NamesOnly);
        scheme.supports(&beam.supports);
        scheme.name_steps(&beam);
        let hinged = nodes.iter().filter(|node| has_unknown_moment(node));
        for node in hinged.filter(|_| nodes.len() <= CROWD) {
            scheme.scene.hinge(axis.at(node.at.z, 0.0));
        }

        if nodes.len() <= MOST_ARCS {
            scheme.depth += ROW_DEPTH;
            draw_moments(&mut scheme.scene, axis, scheme.depth, &nodes);
            scheme.depth += ARC_RADIUS - 1.0;
        }
        scheme.dimensions(&beam.stations);
        scheme.extension_lines(&beam.stations);
        scheme.scene
    })
}

fn has_unknown_moment(node: &SpanNode) -> bool {
    node.moment_left.is_open() || node.moment_right.is_open()
}

/// Each is drawn positive: it stretches the bottom fibres of the span that it acts on.
fn draw_moments(scene: &mut Scene, axis: Axis, level: f64, nodes: &[SpanNode]) {
    for ends in nodes.windows(2) {
        let from = axis.at(ends[0].at.z, level);
        let to = axis.at(ends[1].at.z, level);
        scene.line(from, to, Pen::THICK);
    }

    for node in nodes {
        let at = axis.at(node.at.z, level);
        let sides = [
            (NodeSide::Left, &node.moment_left, PI, LEFT),
            (NodeSide::Right, &node.moment_right, 0.0, RIGHT),
        ];
        for (side, moment, middle, outward) in sides {
            if !moment.is_open() {
                continue;
            }
            // On the left end of a span, a sagging couple turns clockwise.
            let sweep = (middle - 0.36 * PI, middle + 0.36 * PI);
            scene.couple(at, ARC_RADIUS, sweep, side == NodeSide::Left);
            if node.is_wall || side == NodeSide::Right {
                let anchor = at + (outward + UP) * (0.7 * ARC_RADIUS);
                scene.label(moment.letters(), anchor, &Side::facing(outward + UP));
            }
        }
        scene.hinge(at);
    }
}

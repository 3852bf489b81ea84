//! The drawing of a stepped bar, and its diagrams.

use super::input::Bar;
use crate::draw::{Axis, Diagram, Figure, Fill, LEFT, Pen, RIGHT, Role, Scene, Side, Stack};
use crate::mechanics::beam::scheme::BeamScheme;
use crate::mechanics::section::Shape;
use crate::notation::{Math, sym};

/// The radius on paper of the thickest step.
const RADIUS: f64 = 6.5;

fn drawn(bar: &Bar, axis: Axis, extended: bool) -> Scene {
    let mut scene = Scene::default();
    // The scheme goes on the handout, so an unknown d is drawn as large as the given diameters, not as it comes out.
    let given = bar
        .steps
        .iter()
        .map(|step| step.size())
        .filter(|size| !size.is_open())
        .map(|size| size.value())
        .reduce(f64::max);
    let size = |size: &crate::trace::Expr| size.at(given.unwrap_or(1.0));
    let largest = bar
        .steps
        .iter()
        .map(|step| size(&step.size()))
        .fold(0.0, f64::max);
    let radius = |diameter: f64| (RADIUS * diameter / largest).max(1.2);
    for step in &bar.steps {
        let (outer, from, to) = (radius(size(&step.size())), step.from.z, step.to.z);
        scene.rectangle(
            axis.at(from, -outer),
            axis.at(to, outer),
            Pen::THICK,
            Fill::White,
        );
        let mut text = if step.size().is_open() {
            step.size().letters()
        } else {
            step.size().statement()
        };
        let mut short = step.size().letters();
        if let Shape::Ring(hole) = &step.section.shape {
            let inner = hole.of(&step.size());
            for y in [-1.0, 1.0].map(|side| side * outer * size(&inner) / size(&step.size())) {
                scene.line(axis.at(from, y), axis.at(to, y), Pen::DASHED);
            }
            let bore = if inner.symbol().is_some() {
                inner.statement()
            } else {
                inner.letters()
            };
            [text, short] = [(text, bore), (short, inner.letters())].map(|(outer, bore)| {
                Math::row([outer, Math::Mark(';'), Math::Text("Ø".into()), bore])
            });
        }
        let inside = bar
            .stations
            .places()
            .into_iter()
            .filter(|z| (from..=to).contains(z))
            .collect::<Vec<_>>();
        let widest = inside
            .get(crate::kinds::legacy::greatest(inside.windows(2).map(|pair| pair[1] - pair[0]))..)
            .unwrap_or_default();
        let middle = if let [left, right, ..] = widest {
            (left + right) / 2.0
        } else {
            from
        };
        let [text, short] = [text, short].map(|text| Math::row([Math::Text("Ø".into()), text]));
        scene
            .label(text, axis.at(middle, outer), &[Side::S, Side::N])
            .short = Some(short.into());
    }
    scene.line(
        axis.at(0.0, 0.0) + LEFT * 3.0,
        axis.at(axis.length, 0.0) + RIGHT * 3.0,
        Pen::CENTRE,
    );
    for (fixed, z, side, name) in [
        (bar.fixed[0], 0.0, LEFT, "A"),
        (bar.fixed[1], axis.length, RIGHT, "B"),
    ] {
        if fixed {
            scene.ground(axis.at(z, 0.0), side, RADIUS + 2.5);
            if extended {
                scene.label(sym(name), axis.at(z, 0.0) + side * 3.0, &Side::facing(side));
            } else {
                // The reaction, in its positive sense.
                let centre = axis.at(z, 0.0) + side * 6.5;
                scene.turn(centre, RADIUS, true, Pen::THICK);
                scene.label(
                    sym("M").sub(name),
                    centre + crate::draw::UP * RADIUS,
                    &[Side::N],
                );
            }
        }
    }
    for (at, torque) in bar.torques.iter().enumerate() {
        let earlier = bar.torques[..at]
            .iter()
            .filter(|other| other.at.z == torque.at.z)
            .count()
            .min(3);
        let reach = RADIUS + 3.5 + 2.5 * earlier as f64;
        scene.turn(
            axis.at(torque.at.z, 0.0),
            reach,
            torque.sense > 0.0,
            Pen::THICK,
        );
        let text = if bar.torques.len() > 5 {
            torque.size.letters()
        } else {
            torque.size.statement()
        };
        scene
            .label(
                text,
                axis.at(torque.at.z, -reach),
                &[Side::N, Side::NE, Side::NW],
            )
            .short = Some(torque.size.letters().into());
    }
    if bar.stations.0.len() > 40 {
        scene.make_labels_optional();
    }
    let mut scheme = BeamScheme::over(scene, axis, RADIUS + 5.5);
    scheme.dimensions(&bar.stations);
    if extended {
        scheme.extension_lines(&bar.stations);
    }
    scheme.scene
}

pub fn scheme(bar: &Bar) -> Figure {
    let bar = bar.clone();
    Figure::new(Role::Scheme, "torsion.figure-scheme", move |mode| {
        drawn(&bar, Axis::new(bar.stations.end().z, mode), true)
    })
}

pub fn diagrams(bar: &Bar, diagrams: Vec<Diagram>) -> Figure {
    let bar = bar.clone();
    Figure::new(Role::Diagrams, "torsion.figure-diagrams", move |mode| {
        let axis = Axis::new(bar.stations.end().z, mode);
        let mut stack = Stack::new(axis, mode);
        stack.scheme(|| drawn(&bar, axis, false));
        diagrams
            .iter()
            .for_each(|diagram| stack.diagram(diagram, 20.0));
        stack.finish(&bar.stations.places())
    })
}

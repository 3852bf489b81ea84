//! The bar freed of its walls, and the parts that its cuts leave.

use super::bar::{BarSegment, SteppedBar};
use super::input::FixedEnds;
use super::outline::{BarOutline, TorqueArrow};
use crate::draw::{Axis, Drawing, Figure, LEFT, Pen, RIGHT, Role, Scene, Side};
use crate::notation::{Math, sym};
use crate::trace::Sheet;

/// On paper, in millimetres: the radius of the thickest step, and how far torques pass it.
const RADIUS: f64 = 3.5;
const ARROW_GAP: f64 = 2.0;
/// A bar of more segments has only the first few cuts drawn, as samples.
const MOST_PARTS: usize = 5;
const SAMPLE_PARTS: usize = 2;

/// The whole bar under all its `outer` torques, and below it the part beyond each cut.
pub fn figure(sheet: &Sheet, bar: &SteppedBar, outer: Vec<TorqueArrow>) -> Figure {
    let bar = bar.clone();
    let segments = bar.segments();
    let inner = segments
        .iter()
        .map(|own| sheet.own(own.symbol("M_@torque")));
    let inner: Vec<Math> = inner.map(Math::from).collect();

    Figure::new(Role::Scheme, "torsion.figure-free-body", move |mode| {
        let outline = BarOutline {
            bar: &bar,
            axis: Axis::new(bar.stations.end().z, mode),
            radius: RADIUS,
        };
        let mut drawing = Drawing::from(whole(&outline, &outer));
        for segment in drawn_cuts(&bar) {
            let name = &inner[segment.number - 1];
            drawing.panels.push(part(&outline, &outer, &segment, name));
        }
        drawing
    })
}

/// In the order of the solution, which starts at the free end.
fn drawn_cuts(bar: &SteppedBar) -> Vec<BarSegment<'_>> {
    let mut segments = bar.segments();
    if bar.fixed != FixedEnds::Right {
        segments.reverse();
    }
    if segments.len() > MOST_PARTS {
        segments.truncate(SAMPLE_PARTS);
    }
    segments
}

fn whole(outline: &BarOutline, outer: &[TorqueArrow]) -> Scene {
    let BarOutline { bar, axis, .. } = *outline;
    let mut scene = Scene::default();
    outline.draw(&mut scene, 0.0..axis.length);
    let end = axis.at(axis.length, 0.0);
    scene.axis(end + RIGHT * 3.0, end + RIGHT * 10.0, sym("z"));

    outline.draw_torques(&mut scene, outer, ARROW_GAP);
    for segment in bar.segments() {
        let z = segment.middle();
        let reach = RADIUS + 2.5;
        scene.line(axis.at(z, -reach), axis.at(z, reach), Pen::DASHED);
    }
    outline.name_places(&mut scene, RADIUS + 6.0);
    if bar.is_crowded() {
        scene.make_labels_optional();
    }
    scene
}

/// What lies between a cut and the end that the solution starts from, with the torque on the cut
/// in its positive sense.
fn part(outline: &BarOutline, outer: &[TorqueArrow], segment: &BarSegment, name: &Math) -> Scene {
    let BarOutline { bar, axis, .. } = *outline;
    let cut = segment.middle();
    let keeps_left = bar.fixed == FixedEnds::Right;
    let (stretch, outward) = if keeps_left {
        (0.0..cut, RIGHT)
    } else {
        (cut..axis.length, LEFT)
    };

    let mut scene = Scene::default();
    outline.draw(&mut scene, stretch);
    let centre = axis.at(cut, 0.0) + outward * 4.5;
    scene.turn(centre, RADIUS + ARROW_GAP, keeps_left, Pen::THICK);
    scene.label(name.clone(), centre + outward * 2.6, &Side::facing(outward));

    let mut arrows = outer.to_vec();
    arrows.retain(|own| (own.z < cut) == keeps_left);
    outline.draw_torques(&mut scene, &arrows, ARROW_GAP);
    if bar.is_crowded() {
        scene.make_labels_optional();
    }
    scene
}

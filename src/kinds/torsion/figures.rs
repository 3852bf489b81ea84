//! The drawing of a stepped bar, and its diagrams.

use super::bar::{BarStep, SteppedBar};
use super::outline::{BarOutline, TorqueArrow};
use super::reactions::Wall;
use crate::draw::{
    Axis, Diagram, Figure, LEFT, Mode, Pen, Point, RIGHT, Role, Scene, Side, Stack, UP,
};
use crate::mechanics::beam::scheme::BeamScheme;
use crate::mechanics::section::Shape;
use crate::mechanics::statics::greatest;
use crate::notation::{Math, Symbol};
use crate::quantity::unit;
use crate::trace::{Expr, Sheet};

/// On paper, in millimetres: the radius of the thickest step, and how far torques pass it.
const RADIUS: f64 = 6.5;
const ARROW_GAP: f64 = 3.5;
/// Under the axis, of the row of letters and numbers.
const NAMES_DEPTH: f64 = RADIUS + 8.0;
/// With more loads than this, their labels have no values.
const MOST_STATED: usize = 5;

pub fn scheme(bar: &SteppedBar) -> Figure {
    let bar = bar.clone();
    Figure::new(Role::Scheme, "torsion.figure-scheme", move |mode| {
        let axis = Axis::new(bar.stations.end().z, mode);
        let mut scheme = drawn(&bar, axis);
        scheme.extension_lines(&bar.stations);
        scheme.scene
    })
}

/// The bar with its reactions in their positive sense, over its diagrams.
pub fn diagrams(sheet: &Sheet, bar: &SteppedBar, diagrams: Vec<Diagram>) -> Figure {
    let bar = bar.clone();
    let left = Wall::Left.unknown_reaction(sheet).letters();
    let right = Wall::Right.unknown_reaction(sheet).letters();

    Figure::new(Role::Diagrams, "torsion.figure-diagrams", move |mode| {
        let axis = Axis::new(bar.stations.end().z, mode);
        let mut stack = Stack::new(axis, mode);
        stack.scheme(|| {
            let mut scene = match mode {
                Mode::Blank => drawn(&bar, axis).scene,
                _ => drawn(&bar.as_built(), axis).scene,
            };
            for &wall in Wall::all_of(&bar) {
                let name = if wall == Wall::Left { &left } else { &right };
                let centre = axis.at(wall.z(&bar), 0.0) + outward(wall) * 6.5;
                scene.turn(centre, RADIUS, true, Pen::THICK);
                scene.label(name.clone(), centre + UP * RADIUS, &[Side::N]);
            }
            scene
        });
        for diagram in &diagrams {
            stack.diagram(diagram, 20.0);
        }
        stack.finish(&bar.stations.places())
    })
}

/// The diagrams of the torque and of the stress.
pub fn stress_diagrams(
    sheet: &Sheet,
    bar: &SteppedBar,
    torques: &[Expr],
    stresses: &[Expr],
) -> Vec<Diagram> {
    vec![
        stepped(sheet.own("M_@torque"), bar, torques),
        stepped(sheet.own("τ"), bar, stresses),
    ]
}

fn stepped(name: Symbol, bar: &SteppedBar, values: &[Expr]) -> Diagram {
    let mut diagram = Diagram::new(name, values[0].unit());
    for (segment, value) in bar.segments().iter().zip(values) {
        diagram.straight(segment.from.z, segment.to.z, value.value(), value.value());
    }
    diagram
}

pub fn rotation_diagram(sheet: &Sheet, bar: &SteppedBar, rotations: &[Expr]) -> Diagram {
    let mut diagram = Diagram::new(sheet.own("φ"), unit::RAD);
    for (own, ends) in bar.segments().iter().zip(rotations.windows(2)) {
        diagram.straight(own.from.z, own.to.z, ends[0].value(), ends[1].value());
    }
    diagram
}

fn outward(wall: Wall) -> Point {
    match wall {
        Wall::Left => LEFT,
        Wall::Right => RIGHT,
    }
}

/// The bar in its walls, loaded and dimensioned.
fn drawn(bar: &SteppedBar, axis: Axis) -> BeamScheme {
    let outline = BarOutline {
        bar,
        axis,
        radius: RADIUS,
    };
    let mut scene = Scene::default();
    outline.draw(&mut scene, 0.0..axis.length);
    for &wall in Wall::all_of(bar) {
        scene.ground(axis.at(wall.z(bar), 0.0), outward(wall), RADIUS + 2.5);
    }

    outline.name_places(&mut scene, NAMES_DEPTH);
    for step in &bar.steps {
        label_step(&mut scene, &outline, step);
    }
    outline.draw_torques(&mut scene, &load_arrows(bar), ARROW_GAP);
    if bar.is_crowded() {
        scene.make_labels_optional();
    }

    let mut scheme = BeamScheme::over(scene, axis, NAMES_DEPTH + 1.5);
    scheme.dimensions(&bar.stations);
    scheme
}

/// Its diameters go under a step, and over it a shear modulus that not all steps have.
fn label_step(scene: &mut Scene, outline: &BarOutline, step: &BarStep) {
    let BarOutline { bar, axis, .. } = *outline;
    let z = roomiest_place(bar, step);
    let radius = outline.radius_of(step);

    let mut diameters = vec![step.diameter.clone()];
    if let Shape::Ring(hole) = &step.section.shape {
        diameters.push(hole.of(&step.diameter));
    }
    let text = diameters_text(&diameters, |own| match own.symbol() {
        Some(_) if !own.is_open() => own.statement(),
        _ => own.letters(),
    });
    let label = scene.label(text, axis.at(z, radius + 0.5), &[Side::S, Side::N]);
    label.short = Some(diameters_text(&diameters, Expr::letters).into());

    if let Some(modulus) = step.modulus.as_ref().filter(|_| !bar.is_of_one_material()) {
        scene.label(modulus.letters(), axis.at(z, -radius), &[Side::N]);
    }
}

/// `Ø2d; Ø1.2d`.
fn diameters_text(diameters: &[Expr], text: impl Fn(&Expr) -> Math) -> Math {
    let mut row = Vec::new();
    for diameter in diameters {
        if !row.is_empty() {
            row.push(Math::Mark(';'));
        }
        row.extend([Math::Text("Ø".into()), text(diameter)]);
    }
    Math::row(row)
}

/// The middle of a step's longest segment.
fn roomiest_place(bar: &SteppedBar, step: &BarStep) -> f64 {
    let mut places = bar.stations.places();
    places.retain(|z| (step.from.z..=step.to.z).contains(z));
    let longest = greatest(places.windows(2).map(|ends| ends[1] - ends[0]));
    let ends = places.windows(2).nth(longest);
    ends.map_or(step.from.z, |ends| (ends[0] + ends[1]) / 2.0)
}

fn load_arrows(bar: &SteppedBar) -> Vec<TorqueArrow> {
    let mut arrows = Vec::new();
    for load in &bar.loads {
        let mut arrow = TorqueArrow::new(load.at.z, load.sense, &load.size);
        if bar.loads.len() <= MOST_STATED {
            let value = load.size.shown_in(load.unit).quantity();
            arrow.text = arrow.text.equals(value);
        }
        arrows.push(arrow);
    }
    arrows
}

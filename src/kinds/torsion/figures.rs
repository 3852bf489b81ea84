//! The drawing of a stepped bar, and its diagrams.

use super::bar::{BarStep, SteppedBar};
use super::reactions::Wall;
use crate::draw::{Axis, Diagram, Figure, Fill, LEFT, Pen, Point, RIGHT, Role, Scene, Side};
use crate::draw::{Stack, UP};
use crate::mechanics::beam::scheme::BeamScheme;
use crate::mechanics::section::Shape;
use crate::mechanics::statics::greatest;
use crate::notation::{Math, Symbol, sym};
use crate::quantity::unit;
use crate::trace::{Expr, Sheet};

/// On paper, in millimetres: the radii of the thickest step and of the thinnest that is drawn.
const RADIUS: f64 = 6.5;
const LEAST_RADIUS: f64 = 1.2;
/// With more loads than this, their labels have no values.
const MOST_STATED: usize = 5;
/// With more stations than this, labels may be dropped.
const MOST_LABELLED: usize = 40;

pub fn scheme(bar: &SteppedBar) -> Figure {
    let bar = bar.clone();
    Figure::new(Role::Scheme, "torsion.figure-scheme", move |mode| {
        let axis = Axis::new(bar.stations.end().z, mode);
        let mut scheme = drawn(&bar, axis, |scene, wall, foot| {
            let side = outward(wall);
            scene.label(sym(wall.letter()), foot + side * 3.0, &Side::facing(side));
        });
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
        let reaction = |scene: &mut Scene, wall: Wall, foot: Point| {
            let name = if wall == Wall::Left { &left } else { &right };
            let centre = foot + outward(wall) * 6.5;
            scene.turn(centre, RADIUS, true, Pen::THICK);
            scene.label(name.clone(), centre + UP * RADIUS, &[Side::N]);
        };

        let axis = Axis::new(bar.stations.end().z, mode);
        let mut stack = Stack::new(axis, mode);
        stack.scheme(|| drawn(&bar, axis, reaction).scene);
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
    let mut stress = stepped(sheet.own("τ"), bar, stresses);
    stress.main = false;
    vec![stepped(sheet.own("M_@torque"), bar, torques), stress]
}

fn stepped(name: Symbol, bar: &SteppedBar, values: &[Expr]) -> Diagram {
    let mut diagram = Diagram::new(name, values[0].unit());
    for (segment, value) in bar.segments().iter().zip(values) {
        diagram.straight(segment.from.z, segment.to.z, value.value(), value.value());
    }
    diagram
}

pub fn rotation_diagram(sheet: &Sheet, bar: &SteppedBar, rotations: &[Expr]) -> Diagram {
    let mut diagram = Diagram::new(sheet.own("φ"), unit::MRAD);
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

/// The dimensioned bar. `mark_wall` adds to each wall, whose place on the axis it is given.
fn drawn(bar: &SteppedBar, axis: Axis, mark_wall: impl Fn(&mut Scene, Wall, Point)) -> BeamScheme {
    let mut scene = Scene::default();
    draw_steps(&mut scene, bar, axis);
    let left = axis.at(0.0, 0.0) + LEFT * 3.0;
    let right = axis.at(axis.length, 0.0) + RIGHT * 3.0;
    scene.line(left, right, Pen::CENTRE);

    for &wall in Wall::all_of(bar) {
        let foot = axis.at(wall.z(bar), 0.0);
        scene.ground(foot, outward(wall), RADIUS + 2.5);
        mark_wall(&mut scene, wall, foot);
    }
    draw_loads(&mut scene, bar, axis);
    if bar.stations.0.len() > MOST_LABELLED {
        scene.make_labels_optional();
    }

    let mut scheme = BeamScheme::over(scene, axis, RADIUS + 5.5);
    scheme.dimensions(&bar.stations);
    scheme
}

fn draw_steps(scene: &mut Scene, bar: &SteppedBar, axis: Axis) {
    // The scheme goes on the handout, so an unknown d is drawn as large as the given diameters.
    let given = bar.steps.iter().filter(|step| !step.is_designed());
    let unknown = given.map(|step| step.diameter.value()).reduce(f64::max);
    let size = |diameter: &Expr| diameter.at(unknown.unwrap_or(1.0));
    let sizes = bar.steps.iter().map(|step| size(&step.diameter));
    let largest = sizes.fold(0.0, f64::max);

    for step in &bar.steps {
        let radius = (RADIUS * size(&step.diameter) / largest).max(LEAST_RADIUS);
        let left = |y: f64| axis.at(step.from.z, y);
        let right = |y: f64| axis.at(step.to.z, y);
        scene.rectangle(left(-radius), right(radius), Pen::THICK, Fill::White);

        let mut diameters = vec![step.diameter.clone()];
        if let Shape::Ring(hole) = &step.section.shape {
            let bore = hole.of(&step.diameter);
            let y = radius * size(&bore) / size(&step.diameter);
            scene.line(left(-y), right(-y), Pen::DASHED);
            scene.line(left(y), right(y), Pen::DASHED);
            diameters.push(bore);
        }

        let place = axis.at(roomiest_place(bar, step), radius);
        let text = diameters_text(&diameters, |own| match own.symbol() {
            Some(_) if !own.is_open() => own.statement(),
            _ => own.letters(),
        });
        let label = scene.label(text, place, &[Side::S, Side::N]);
        label.short = Some(diameters_text(&diameters, Expr::letters).into());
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

fn draw_loads(scene: &mut Scene, bar: &SteppedBar, axis: Axis) {
    for (count, load) in bar.loads.iter().enumerate() {
        let z = load.at.z;
        let earlier = bar.loads[..count].iter().filter(|other| other.at.z == z);
        let reach = RADIUS + 3.5 + 2.5 * earlier.count().min(3) as f64;
        scene.turn(axis.at(z, 0.0), reach, load.sense > 0.0, Pen::THICK);

        let text = if bar.loads.len() > MOST_STATED {
            load.size.letters()
        } else {
            load.size.statement()
        };
        let label = scene.label(text, axis.at(z, -reach), &[Side::N, Side::NE, Side::NW]);
        label.short = Some(load.size.letters().into());
    }
}

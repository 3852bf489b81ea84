//! The scheme of a rod system and its free bodies. Sizes are millimetres on the page.

use std::sync::Arc;

use super::problem::RodsProblem;
use super::statics::{CutPart, RodStatics, UnknownForce};
use crate::draw::{Drawing, Figure, Fill, Pen, Point, RIGHT, Role, Scene, Side, UP, point};
use crate::mechanics::beam::scheme::LoadLabels;
use crate::mechanics::plane::{PlaneAxis, PlaneSketch, Projection, on_page};
use crate::notation::{Math, phrase, sym};
use crate::trace::Expr;

/// What the nodes of a scheme may fill, and those of one with many nodes.
const ROOM: Point = point(100.0, 52.0);
const LARGE_ROOM: Point = point(112.0, 70.0);
const FEW_NODES: usize = 8;
/// A free body is drawn at this share of the scheme's scale.
const FREE_BODY_SHARE: f64 = 0.85;
/// With more loads than this, they are named without their values.
const FEW_LOADS: usize = 4;
/// Half the width of a rigid bar.
const BAR_EDGE: f64 = 1.5;
/// A hinge between two bars is wider than they are, and so is seen to part them.
const BODY_HINGE_RADIUS: f64 = 2.3;
const JOINTS_IN_ROW: usize = 3;
const JOINTS_IN_FIGURE: usize = 9;
const JOINT_PITCH: f64 = 50.0;
/// The axes x and y stand here, left of everything else.
const AXES_AT: f64 = 2.0;
const AXIS_LENGTH: f64 = 8.0;
const NORMAL_AXIS_LENGTH: f64 = 20.0;

pub fn scheme_scale(statics: &RodStatics) -> f64 {
    let plane = &statics.system.plane;
    let room = if plane.nodes.len() <= FEW_NODES {
        ROOM
    } else {
        LARGE_ROOM
    };
    PlaneSketch::scale_within(plane, room)
}

pub fn scheme(problem: &RodsProblem) -> Figure {
    let statics = Arc::clone(&problem.statics);
    Figure::new(Role::Scheme, "rods.figure-scheme", move |_| {
        let plane = &statics.system.plane;
        let mut sketch = PlaneSketch::new(plane, scheme_scale(&statics));
        draw_members(&mut sketch, &statics);
        draw_supports(&mut sketch, &statics);

        let labels = if plane.loads.len() <= FEW_LOADS {
            LoadLabels::WithValues
        } else {
            LoadLabels::NamesOnly
        };
        sketch.loads(&plane.loads, labels);
        draw_hinges(&mut sketch, &statics);
        (0..plane.nodes.len()).for_each(|node| sketch.name(node));
        number_rods(&mut sketch, &statics);
        sketch.dimensions();
        sketch.scene
    })
}

fn draw_members(sketch: &mut PlaneSketch, statics: &RodStatics) {
    for nodes in &statics.system.bodies {
        draw_body(sketch, nodes);
    }
    for rod in &statics.system.rods {
        sketch.bar(rod.from, rod.to, Pen::THICK);
    }
}

/// A strip through its nodes in their order. It is wider than a hinge, and so is seen to be whole.
fn draw_body(sketch: &mut PlaneSketch, nodes: &[usize]) {
    let strip = |sketch: &PlaneSketch, ends: &[usize], half: f64| {
        let along = (sketch.at(ends[1]) - sketch.at(ends[0])).unit() * half;
        let start = sketch.at(ends[0]) - along;
        let end = sketch.at(ends[1]) + along;
        let side = along.across();
        vec![start + side, end + side, end - side, start - side]
    };

    // The outlines come first, and the insides then cover those that run across a bend.
    for ends in nodes.windows(2) {
        let outline = strip(sketch, ends, BAR_EDGE);
        sketch.scene.polygon(outline, Pen::THICK, Fill::White);
        sketch.claim_bar(ends[0], ends[1], BAR_EDGE + Pen::THICK.width / 2.0);
    }
    for ends in nodes.windows(2) {
        let inside = strip(sketch, ends, BAR_EDGE - Pen::THICK.width / 2.0);
        sketch.scene.polygon(inside, Pen::NONE, Fill::White);
    }
}

/// A support stands on the ground where it bears a rigid body or the lowest nodes.
pub fn draw_supports(sketch: &mut PlaneSketch, statics: &RodStatics) {
    let plane = &statics.system.plane;
    let (bottom, _) = plane.bounds(PlaneAxis::Y);
    for support in &plane.supports {
        let node = support.node;
        let is_on_body = statics.owner(node) != CutPart::Joint(node);
        let is_lowest = plane.nodes[node].y.z == bottom && !statics.is_anchor(node);
        sketch.support(support, is_on_body || is_lowest);
    }
}

fn draw_hinges(sketch: &mut PlaneSketch, statics: &RodStatics) {
    let system = &statics.system;
    for node in 0..system.plane.nodes.len() {
        let bodies = system.bodies.iter().filter(|body| body.contains(&node));
        let joins_bodies = bodies.count() > 1;
        if joins_bodies {
            let centre = sketch.at(node);
            sketch
                .scene
                .circle(centre, BODY_HINGE_RADIUS, Pen::THICK, Fill::White);
        }

        let is_pinned = joins_bodies
            || system.rods_at(node).next().is_some()
            || system.plane.support_at(node).is_some();
        if is_pinned {
            sketch.scene.hinge(sketch.at(node));
        } else {
            sketch.scene.dot(sketch.at(node));
        }
    }
}

/// Each number stands where its rod is furthest from the others.
fn number_rods(sketch: &mut PlaneSketch, statics: &RodStatics) {
    /// A place this far from other rods is clear enough.
    const CLEAR: f64 = 7.0;

    let rods = &statics.system.rods;
    let lines: Vec<[Point; 2]> = rods
        .iter()
        .map(|rod| [sketch.at(rod.from), sketch.at(rod.to)])
        .collect();
    for (at, [from, to]) in lines.iter().enumerate() {
        let room = |place: &Point| {
            let others = lines.iter().enumerate().filter(|(other, _)| *other != at);
            others.fold(CLEAR, |least, (_, line)| {
                distance_to(*place, *line).min(least)
            })
        };
        let places = [0.3, 0.7, 0.4, 0.6, 0.5].map(|share| from.between(*to, share));
        let place = places
            .into_iter()
            .max_by(|one, other| room(one).total_cmp(&room(other)));

        let aside = (*to - *from).unit().across();
        let aside = if aside.dot(UP + RIGHT * 0.5) < 0.0 {
            -aside
        } else {
            aside
        };
        let sides = [Side::facing(aside)[0], Side::facing(-aside)[0]];
        let number = Math::Text(rods[at].number.to_string());
        sketch.scene.label(number, place.unwrap_or(*from), &sides);
    }
}

fn distance_to(place: Point, [from, to]: [Point; 2]) -> f64 {
    let along = to - from;
    let share = ((place - from).dot(along) / along.dot(along)).clamp(0.0, 1.0);
    (place - from.between(to, share)).length()
}

/// The parts whose equations the step of equilibrium writes, with `forces` in letters.
pub fn free_bodies(problem: &RodsProblem, forces: &[Expr]) -> Vec<Figure> {
    let mut figures = Vec::new();
    if problem.route.uses_whole() {
        figures.push(whole(problem, forces));
    }

    let mut parts = Vec::new();
    for balance in problem.route.written() {
        if !parts.contains(&balance.part) {
            parts.push(balance.part);
        }
    }
    let mut joints = Vec::new();
    for part in parts {
        match part {
            CutPart::Body(body) => figures.push(rigid_body(problem, body, forces)),
            CutPart::Joint(node) => joints.push(node),
            CutPart::Whole => {}
        }
    }
    for nodes in joints.chunks(JOINTS_IN_FIGURE) {
        figures.push(cut_joints(problem, nodes, forces));
    }
    figures
}

fn names_of(forces: &[Expr]) -> Vec<Math> {
    forces.iter().map(Expr::letters).collect()
}

/// The rods' forces come first, since only they have no choice of side.
fn draw_forces(sketch: &mut PlaneSketch, statics: &RodStatics, part: CutPart, names: &[Math]) {
    let actions = statics.actions(part).into_iter();
    let (of_rods, others): (Vec<_>, Vec<_>) =
        actions.partition(|own| statics.forces[own.force] == UnknownForce::Rod);

    for action in &of_rods {
        sketch.pull(action.node, &action.heading, names[action.force].clone());
    }
    sketch.loads(statics.loads_on(part), LoadLabels::NamesOnly);
    for action in &others {
        sketch.force(action.node, &action.heading, names[action.force].clone());
    }
    for action in &of_rods {
        sketch.angle(action.node, &action.heading);
    }
}

fn draw_axes(scene: &mut Scene, level: f64) {
    let origin = point(AXES_AT, level);
    scene.axis(origin, origin + RIGHT * AXIS_LENGTH, sym("x"));
    scene.axis(origin, origin + UP * AXIS_LENGTH, sym("y"));
}

/// The system freed of its supports.
pub fn whole(problem: &RodsProblem, forces: &[Expr]) -> Figure {
    let statics = Arc::clone(&problem.statics);
    let names = names_of(forces);
    Figure::new(Role::Scheme, "rods.figure-whole", move |_| {
        let plane = &statics.system.plane;
        let mut sketch = PlaneSketch::new(plane, FREE_BODY_SHARE * scheme_scale(&statics));
        draw_members(&mut sketch, &statics);
        draw_forces(&mut sketch, &statics, CutPart::Whole, &names);
        draw_hinges(&mut sketch, &statics);
        (0..plane.nodes.len()).for_each(|node| sketch.name(node));
        number_rods(&mut sketch, &statics);
        sketch.scene
    })
}

fn rigid_body(problem: &RodsProblem, body: usize, forces: &[Expr]) -> Figure {
    let statics = Arc::clone(&problem.statics);
    let names = names_of(forces);
    let caption = phrase("rods.figure-body").with("body", statics.system.body_name(body));
    Figure::new(Role::Scheme, caption, move |_| {
        let nodes = &statics.system.bodies[body];
        let mut sketch = PlaneSketch::new(&statics.system.plane, scheme_scale(&statics));
        draw_body(&mut sketch, nodes);
        draw_forces(&mut sketch, &statics, CutPart::Body(body), &names);
        for node in nodes {
            sketch.scene.dot(sketch.at(*node));
            sketch.name(*node);
        }

        let lowest = nodes
            .iter()
            .map(|node| sketch.at(*node).y)
            .fold(0.0, f64::max);
        draw_axes(&mut sketch.scene, lowest - AXIS_LENGTH);
        sketch.scene
    })
}

fn cut_joints(problem: &RodsProblem, nodes: &[usize], forces: &[Expr]) -> Figure {
    let statics = Arc::clone(&problem.statics);
    let names = names_of(forces);
    let normal_at = |node: usize| {
        let mut balances = problem
            .route
            .written()
            .filter(|own| own.part == CutPart::Joint(node));
        balances.find_map(|own| match &own.projection {
            Projection::Across(heading) => Some(on_page(heading).across()),
            _ => None,
        })
    };
    let joints: Vec<(usize, Option<Point>)> =
        nodes.iter().map(|node| (*node, normal_at(*node))).collect();
    let caption = match nodes {
        [node] => phrase("rods.figure-joint")
            .with("node", statics.system.plane.nodes[*node].name.symbol()),
        _ => phrase("rods.figure-joints"),
    };

    Figure::new(Role::Scheme, caption, move |_| {
        let mut rows: Vec<Scene> = Vec::new();
        for row in joints.chunks(JOINTS_IN_ROW) {
            let mut scene = Scene::default();
            for (column, (node, normal)) in row.iter().enumerate() {
                let centre = point(AXES_AT + JOINT_PITCH * (0.7 + column as f64), 0.0);
                scene.append(joint(&statics, *node, centre, *normal, &names));
            }
            if rows.is_empty() {
                draw_axes(&mut scene, -AXIS_LENGTH);
            }
            rows.push(scene);
        }
        rows.into_iter().map(Drawing::from).collect::<Drawing>()
    })
}

/// `normal` is the direction of the axis n, where an equation has it.
fn joint(
    statics: &RodStatics,
    node: usize,
    centre: Point,
    normal: Option<Point>,
    names: &[Math],
) -> Scene {
    let mut sketch = PlaneSketch::of_node(&statics.system.plane, centre);
    draw_forces(&mut sketch, statics, CutPart::Joint(node), names);
    if let Some(normal) = normal {
        sketch
            .scene
            .axis(centre, centre + normal * NORMAL_AXIS_LENGTH, sym("n"));
        sketch.take(node, normal);
    }
    sketch.scene.hinge(centre);
    sketch.name(node);
    sketch.scene
}

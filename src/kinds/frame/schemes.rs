//! The drawings of a frame with its supports and loads. Sizes are millimetres on the page.

use super::action::ActionEffect;
use super::cut_marks::CutMarks;
use super::model::PlaneFrame;
use super::restraint::{NodeFreedom, Restraint, RestraintSeat};
use super::skeleton::Skeleton;
use crate::draw::{Figure, Fill, Pen, Point, Role, Scene, Side, point};
use crate::mechanics::beam::model::SupportType;
use crate::mechanics::beam::scheme::LoadLabels;
use crate::mechanics::plane::{Plane, PlaneSketch, PlaneSupport, on_page};
use crate::notation::{Math, Symbol, sym};

/// What the nodes may fill: of a plain frame, and of one that has many members or a cut.
const ROOM: Point = point(84.0, 46.0);
const LARGE_ROOM: Point = point(96.0, 62.0);
const MANY_MEMBERS: usize = 8;
/// With more loads than this, their values are left to the table of data.
const MOST_VALUED_LOADS: usize = 8;
/// How far from a node's centre an arrow stops.
const BAR_EDGE: f64 = 1.0;
const INNER_NODE_RADIUS: f64 = 0.85;
/// A shorter member has little room for its cut.
const SHORT_MEMBER: f64 = 18.0;
/// Where along a member its stiffness is written.
const STIFFNESS_AT: f64 = 0.55;

/// The gap at a cut, and the greatest share of its member that it may take.
const CUT_GAP: f64 = 17.0;
const MOST_CUT_SHARE: f64 = 0.6;
const CUT_ARROW: f64 = 7.5;
/// An arrow that would lie on a bar stands this far into the gap.
const CUT_ARROW_ASIDE: f64 = 2.4;
const CUT_COUPLE_RADIUS: f64 = 4.0;
const CUT_COUPLE_HALF_SWEEP: f64 = 1.0;

fn scale_of_scheme(frame: &PlaneFrame, needs_room: bool) -> f64 {
    let is_large = needs_room || frame.members.len() > MANY_MEMBERS;
    PlaneSketch::scale_within(&frame.plane, if is_large { LARGE_ROOM } else { ROOM })
}

fn has_short_member(frame: &PlaneFrame) -> bool {
    let scale = scale_of_scheme(frame, false);
    let mut lengths = frame.members.iter().map(|own| own.length.value());
    lengths.any(|length| length * scale < SHORT_MEMBER)
}

/// Bars run on by half their width, so that their corners are square.
pub fn draw_bar(scene: &mut Scene, from: Point, to: Point, pen: Pen) {
    let overrun = (to - from).unit() * (pen.width / 2.0);
    scene.line(from - overrun, to + overrun, pen);
}

/// A bar that passes over a support is drawn whole, over the support's own hinge.
fn draw_structure(
    sketch: &mut PlaneSketch,
    frame: &PlaneFrame,
    lines: &[[usize; 2]],
    supports: &[PlaneSupport],
) {
    for &[from, to] in lines {
        sketch.claim_bar(from, to, BAR_EDGE);
    }
    for support in supports {
        sketch.support(support, true);
    }
    for &[from, to] in lines {
        let ends = [from, to].map(|node| sketch.at(node));
        draw_bar(&mut sketch.scene, ends[0], ends[1], Pen::BAR);
    }

    let pinned = supports.iter().filter(|own| own.kind != SupportType::Fixed);
    let pinned = pinned.map(|own| own.node);
    let pinned = pinned.filter(|node| frame.ends_at(*node).len() == 1);
    for node in pinned.chain(frame.hinges.iter().copied()) {
        let centre = sketch.at(node);
        sketch.scene.hinge(centre);
    }
}

fn name_nodes(sketch: &mut PlaneSketch, plane: &Plane) {
    for node in 0..plane.nodes.len() {
        sketch.name(node);
    }
}

pub fn given(frame: &PlaneFrame) -> Figure {
    let frame = frame.clone();
    Figure::new(Role::Scheme, "frame.figure-scheme", move |_| {
        let plane = &frame.plane;
        let lines: Vec<[usize; 2]> = frame.members.iter().map(|own| own.nodes).collect();
        let mut sketch = PlaneSketch::new(plane, scale_of_scheme(&frame, false));

        draw_structure(&mut sketch, &frame, &lines, &plane.supports);
        let labels = if plane.loads.len() > MOST_VALUED_LOADS {
            LoadLabels::NamesOnly
        } else {
            LoadLabels::WithValues
        };
        sketch.loads(&plane.loads, labels);
        mark_inner_nodes(&mut sketch, &frame, INNER_NODE_RADIUS);
        mark_slopes(&mut sketch, &frame);
        name_nodes(&mut sketch, plane);
        if frame.members.iter().any(|own| own.ratio != 1.0) {
            write_stiffnesses(&mut sketch, &frame);
        }
        sketch.dimensions();
        sketch.scene
    })
}

/// A node within a straight bar would not be seen otherwise.
pub fn mark_inner_nodes(sketch: &mut PlaneSketch, frame: &PlaneFrame, radius: f64) {
    for node in 0..frame.plane.nodes.len() {
        if frame.is_straight(node) && !frame.is_hinge(node) {
            let centre = sketch.at(node);
            sketch.scene.circle(centre, radius, Pen::NONE, Fill::Black);
        }
    }
}

/// The angle of each inclined member, at its lower end.
fn mark_slopes(sketch: &mut PlaneSketch, frame: &PlaneFrame) {
    for end in frame.ends() {
        let heading = frame.heading(end);
        if heading.upward > 0.0 {
            sketch.angle(frame.node(end), &heading);
        }
    }
}

/// On the side of each member that its loads leave free, or else toward the frame's middle.
fn write_stiffnesses(sketch: &mut PlaneSketch, frame: &PlaneFrame) {
    for member in &frame.members {
        let [from, to] = member.nodes.map(|node| sketch.at(node));
        let anchor = from.between(to, STIFFNESS_AT);
        let side = member.free_side(sketch.middle() - anchor);

        let factor = (member.ratio != 1.0).then(|| Math::number(member.ratio));
        let text = Math::row(factor.into_iter().chain([sym("EI").into()]));
        sketch.scene.label(text, anchor, &Side::facing(side));
    }
}

/// The frame with X₁, X₂, … in place of the `released` restraints.
pub fn primary(skeleton: &Skeleton, released: &[(usize, Symbol)]) -> Figure {
    let is_released = |at: usize| released.iter().any(|(own, _)| *own == at);
    let mut arrows = released.to_vec();
    let mut supports = Vec::new();

    for support in &skeleton.plane.supports {
        let is_kept = |at: &usize| {
            let own = &skeleton.restraints[*at];
            own.is_reaction() && own.node == support.node && !is_released(*at)
        };
        let kept: Vec<usize> = (0..skeleton.restraints.len()).filter(is_kept).collect();
        let freedoms: Vec<NodeFreedom> = kept
            .iter()
            .map(|at| skeleton.restraints[*at].freedom)
            .collect();
        match reduced(support, &freedoms) {
            Some(left) => supports.push(left),
            None => arrows.extend(kept.iter().zip(freedoms).map(|(at, freedom)| {
                let name = skeleton.plane.name(support.node);
                (*at, sym(freedom.letter()).sub(name))
            })),
        }
    }

    // Without the forces that statics finds at a cut, the loose end would seem to hang free.
    for (at, restraint) in skeleton.restraints.iter().enumerate() {
        if matches!(restraint.seat, RestraintSeat::Cut { .. }) && !is_released(at) {
            let name = skeleton.plane.name(restraint.namesake());
            arrows.push((at, sym(restraint.freedom.letter()).sub(name)));
        }
    }
    opened(skeleton, "frame.figure-primary", supports, arrows, None)
}

/// The support that has just these restraints, if there is a symbol for one.
fn reduced(support: &PlaneSupport, freedoms: &[NodeFreedom]) -> Option<PlaneSupport> {
    let (kind, holds) = match *freedoms {
        [NodeFreedom::Along(axis)] => (SupportType::Roller, vec![axis]),
        [NodeFreedom::Along(one), NodeFreedom::Along(other)] => {
            (SupportType::Pin, vec![one, other])
        }
        [_, _, _] => (SupportType::Fixed, support.holds.clone()),
        _ => return None,
    };
    Some(PlaneSupport {
        node: support.node,
        kind,
        holds,
    })
}

/// The frame with a force in place of every restraint, and a cut in every member.
pub fn free_body(skeleton: &Skeleton, symbols: &[Symbol], marks: CutMarks) -> Figure {
    let arrows = symbols.iter().cloned().enumerate().collect();
    opened(
        skeleton,
        "frame.figure-free-body",
        Vec::new(),
        arrows,
        Some(marks),
    )
}

/// The loaded frame with a gap at each cut, these supports, and arrows for these restraints.
fn opened(
    skeleton: &Skeleton,
    caption: &'static str,
    supports: Vec<PlaneSupport>,
    arrows: Vec<(usize, Symbol)>,
    marks: Option<CutMarks>,
) -> Figure {
    let skeleton = skeleton.clone();
    Figure::new(Role::Scheme, caption, move |_| {
        let frame = &skeleton.frame;
        let needs_room = !skeleton.cuts.is_empty() || (marks.is_some() && has_short_member(frame));
        let scale = scale_of_scheme(frame, needs_room);
        let plane = with_gaps(&skeleton, scale);
        let mut sketch = PlaneSketch::new(&plane, scale);

        draw_structure(&mut sketch, frame, &skeleton.lines, &supports);
        for &end in &skeleton.cuts {
            let along = on_page(&frame.heading(end));
            sketch.take(frame.node(end), along);
            sketch.take(skeleton.node(end), -along);
        }

        // The forces at a cut have one place each, while loads and reactions can give way.
        let draw_restraints = |sketch: &mut PlaneSketch, are_reactions: bool| {
            for (at, symbol) in &arrows {
                let restraint = &skeleton.restraints[*at];
                if restraint.is_reaction() == are_reactions {
                    draw_restraint(sketch, frame, restraint, symbol);
                }
            }
        };
        draw_restraints(&mut sketch, false);
        sketch.loads(&plane.loads, LoadLabels::NamesOnly);
        draw_restraints(&mut sketch, true);
        if let Some(marks) = &marks {
            marks.draw(&mut sketch, &skeleton);
        }
        name_nodes(&mut sketch, &plane);
        sketch.scene
    })
}

/// The nodes with each loose end drawn back along its member.
fn with_gaps(skeleton: &Skeleton, scale: f64) -> Plane {
    let mut plane = skeleton.plane.clone();
    for &end in &skeleton.cuts {
        let length = skeleton.frame.members[end.member].length.value();
        let gap = (CUT_GAP / scale).min(MOST_CUT_SHARE * length);
        let along = on_page(&skeleton.frame.heading(end));
        let twin = &mut plane.nodes[skeleton.node(end)];
        twin.x.z += gap * along.x;
        twin.y.z -= gap * along.y;
    }
    plane
}

fn draw_restraint(
    sketch: &mut PlaneSketch,
    frame: &PlaneFrame,
    restraint: &Restraint,
    symbol: &Symbol,
) {
    let node = restraint.node;
    let text = Math::from(symbol.clone());
    match restraint.seat {
        RestraintSeat::Support => draw_action(sketch, node, &restraint.freedom.effect(1.0), text),
        RestraintSeat::Cut { twin } => {
            let across_gap = (sketch.at(twin) - sketch.at(node)).unit();
            for (face, sense) in [(node, 1.0), (twin, -1.0)] {
                let effect = restraint.freedom.effect(sense * restraint.sense);
                draw_on_face(sketch, face, across_gap * -sense, &effect, text.clone());
            }
        }
        RestraintSeat::Hinge(hinged) => {
            for end in frame.ends_at(node) {
                let sense = if end == hinged { -1.0 } else { 1.0 };
                let effect = ActionEffect::Couple(sense * restraint.sense);
                let along = on_page(&frame.heading(end));
                draw_on_face(sketch, node, along, &effect, text.clone());
            }
            let centre = sketch.at(node);
            sketch.scene.hinge(centre);
        }
    }
}

pub fn draw_action(sketch: &mut PlaneSketch, node: usize, effect: &ActionEffect, text: Math) {
    match effect {
        ActionEffect::Couple(sense) => sketch.couple(node, *sense, text),
        ActionEffect::Force(heading) | ActionEffect::Resultant { heading, .. } => {
            sketch.force(node, heading, text);
        }
    }
}

/// A short arrow from the face of a cut, or a small arc over the bar that runs `behind` it.
fn draw_on_face(
    sketch: &mut PlaneSketch,
    node: usize,
    behind: Point,
    effect: &ActionEffect,
    text: Math,
) {
    let centre = sketch.at(node);
    match effect {
        ActionEffect::Couple(sense) => {
            let turn = (-behind.y).atan2(behind.x);
            let sweep = (turn - CUT_COUPLE_HALF_SWEEP, turn + CUT_COUPLE_HALF_SWEEP);
            let middle = centre + behind;
            let scene = &mut sketch.scene;
            scene.couple(middle, CUT_COUPLE_RADIUS, sweep, *sense > 0.0);

            let tail = Point::toward(if *sense > 0.0 { sweep.0 } else { sweep.1 });
            let sides = Side::facing(tail + behind * 0.5);
            scene.label(text, middle + tail * CUT_COUPLE_RADIUS, &sides);
        }
        ActionEffect::Force(heading) | ActionEffect::Resultant { heading, .. } => {
            let along = on_page(heading);
            let is_in_gap = along.dot(behind) < -0.9;
            let is_on_bar = !is_in_gap && sketch.is_taken(node, along);
            let centre = centre - behind * if is_on_bar { CUT_ARROW_ASIDE } else { 0.0 };
            let tip = centre + along * CUT_ARROW;
            let scene = &mut sketch.scene;
            scene.arrow(centre + along * BAR_EDGE, tip, Pen::MEDIUM);

            // An arrow in the gap has its label beside it, on the side that the face leaves free.
            if is_in_gap {
                let sides = Side::facing(-along.across());
                scene.label(text, centre.between(tip, 0.6), &sides);
            } else {
                scene.label(text, tip, &Side::facing(along));
            }
            sketch.take(node, along);
        }
    }
}

//! The equilibrium of the joints, each cut out of the frame.

use super::action::{ActionEffect, FrameAction};
use super::forces::MemberForces;
use super::joint_figure::{CutJoint, JointStub, joint_figures};
use super::loading::Loading;
use super::model::PlaneFrame;
use super::skeleton::Skeleton;
use crate::fault::Outcome;
use crate::mechanics::multiplication::read_off;
use crate::mechanics::plane::{PlaneAxis, PlaneHeading, Projection};
use crate::notation::phrase;
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, sum};

pub fn check_joints(
    sheet: &mut Sheet,
    skeleton: &Skeleton,
    loading: &Loading,
    members: &[MemberForces],
) -> Outcome<()> {
    let frame = &skeleton.frame;
    let nodes = nodes_to_check(frame).into_iter();
    let mut joints: Vec<CutJoint> = nodes
        .map(|node| cut_out(skeleton, loading, members, node))
        .collect();
    joints.retain(|joint| joint.has_forces() || joint.has_moments());
    if joints.is_empty() {
        return Ok(());
    }

    let figures = joint_figures(&frame.plane, &joints, sheet.units);
    sheet.step("frame.step-joints");
    sheet.say(phrase("frame.joints").with("figures", sheet.next_figures(figures.len())));
    for figure in figures {
        sheet.figure(figure);
    }

    let force_scale = force_scale(frame, members);
    for joint in &joints {
        sheet.subheading(phrase("frame.joint").with("node", frame.node_symbol(joint.node)));
        verify(sheet, frame, joint, force_scale)?;
    }
    Ok(())
}

/// The corners and branchings; in a straight bar, the nodes between its members.
fn nodes_to_check(frame: &PlaneFrame) -> Vec<usize> {
    let nodes = (0..frame.plane.nodes.len()).filter(|node| frame.ends_at(*node).len() > 1);
    let (straight, corners): (Vec<usize>, Vec<usize>) =
        nodes.partition(|node| frame.is_straight(*node));
    if corners.is_empty() {
        straight
    } else {
        corners
    }
}

fn cut_out(
    skeleton: &Skeleton,
    loading: &Loading,
    members: &[MemberForces],
    node: usize,
) -> CutJoint {
    let frame = &skeleton.frame;
    let stubs = frame.ends_at(node).into_iter().map(|end| {
        let forces = &members[end.member];
        JointStub {
            heading: in_numbers(&frame.heading(end)),
            normal: forces.normal.ends[end.side].value(),
            shear: forces.shear.ends[end.side].value(),
            couple: end.turn() * forces.moment.ends[end.side].value(),
        }
    });

    let mut loads = loading.actions_beside(skeleton, &skeleton.whole());
    loads.retain(|own| own.node == node && own.member.is_none());
    CutJoint {
        node,
        stubs: stubs.collect(),
        loads,
    }
}

/// With no letter left in it, a joint's equation is all numbers, which a worksheet leaves blank.
fn in_numbers(heading: &PlaneHeading) -> PlaneHeading {
    PlaneHeading {
        angle: heading.angle.as_ref().map(Expr::unnamed),
        ..*heading
    }
}

/// The greatest force of the frame, beside which a residue is judged.
fn force_scale(frame: &PlaneFrame, members: &[MemberForces]) -> f64 {
    let forces = members.iter().flat_map(|own| [&own.normal, &own.shear]);
    let forces = forces.flat_map(|own| &own.ends).map(Expr::value);
    let moments = members.iter().flat_map(|own| &own.moment.ends);
    let moments = moments.map(|own| own.value() / frame.plane.size());
    forces.chain(moments).map(f64::abs).fold(0.0, f64::max)
}

fn verify(
    sheet: &mut Sheet,
    frame: &PlaneFrame,
    joint: &CutJoint,
    force_scale: f64,
) -> Outcome<()> {
    let forces = PlaneAxis::BOTH.map(Projection::Along);
    let mut count = 0;
    for projection in forces.into_iter().chain([Projection::About(joint.node)]) {
        let measure = projection.measure();
        let total = sum(terms(sheet, frame, joint, &projection)).positive_first();
        if total.vanishes() {
            continue;
        }

        if count > 0 {
            sheet.beside();
        }
        count += 1;
        let scale = match measure {
            Measure::Moment => force_scale * frame.plane.size(),
            _ => force_scale,
        };
        sheet.verify_beside(projection.law(&frame.plane), &total, scale, measure)?;
    }
    Ok(())
}

/// In the numbers of the figure, each with its sign in front.
fn terms(
    sheet: &Sheet,
    frame: &PlaneFrame,
    joint: &CutJoint,
    projection: &Projection,
) -> Vec<Expr> {
    let drawn = |value: f64| read_off(value, sheet.units.of(projection.measure()));

    let mut terms = Vec::new();
    for stub in &joint.stubs {
        // A positive shear force acts a quarter turn clockwise from the stub.
        let along = |axis| stub.heading.along(axis);
        match projection {
            Projection::Along(PlaneAxis::X) => terms.extend([
                drawn(stub.normal) * along(PlaneAxis::X),
                drawn(stub.shear) * along(PlaneAxis::Y),
            ]),
            Projection::Along(PlaneAxis::Y) => terms.extend([
                drawn(stub.normal) * along(PlaneAxis::Y),
                drawn(-stub.shear) * along(PlaneAxis::X),
            ]),
            _ => terms.push(drawn(stub.couple)),
        }
    }

    let is_moment = matches!(projection, Projection::About(_));
    let counts = |load: &&FrameAction| matches!(load.effect, ActionEffect::Couple(_)) == is_moment;
    for load in joint.loads.iter().filter(counts) {
        let factor = match (load.heading(), projection) {
            (Some(heading), Projection::Along(axis)) => in_numbers(heading).along(*axis),
            _ => load.factor(&frame.plane, projection),
        };
        terms.push(drawn(load.size.value()) * factor);
    }
    terms
}

//! Forces and couples on a frame, and what each adds to a sum.

use super::model::PlaneFrame;
use crate::mechanics::beam::position::{Position, coincide};
use crate::mechanics::plane::with_sign_in_front;
use crate::mechanics::plane::{Plane, PlaneAxis, PlaneHeading, PlaneLoad, Projection};
use crate::trace::Expr;

#[derive(Clone)]
pub struct FrameAction {
    pub node: usize,
    /// Negative where it acts against its direction.
    pub size: Expr,
    pub effect: ActionEffect,
    /// The member that bears it, unless the node does.
    pub member: Option<usize>,
}

#[derive(Clone)]
pub enum ActionEffect {
    Force(PlaneHeading),
    /// 1 for counterclockwise, or −1.
    Couple(f64),
    /// It acts at the end of the first of so many equal `parts` of the way to the node `toward`.
    Resultant {
        heading: PlaneHeading,
        toward: usize,
        parts: f64,
        /// Of a uniform load on a level or upright member, which may join its neighbour's.
        intensity: Option<Expr>,
    },
}

impl FrameAction {
    pub fn at_node(node: usize, size: Expr, effect: ActionEffect) -> FrameAction {
        FrameAction {
            node,
            size,
            effect,
            member: None,
        }
    }

    /// `None` for a couple.
    pub fn heading(&self) -> Option<&PlaneHeading> {
        match &self.effect {
            ActionEffect::Force(heading) | ActionEffect::Resultant { heading, .. } => Some(heading),
            ActionEffect::Couple(_) => None,
        }
    }

    /// What its size is multiplied by in a sum, with the sign in front.
    pub fn factor(&self, plane: &Plane, projection: &Projection) -> Expr {
        let is_moment = matches!(projection, Projection::About(_));
        match &self.effect {
            ActionEffect::Couple(sense) if is_moment => (*sense).into(),
            ActionEffect::Couple(_) => 0.0.into(),
            ActionEffect::Resultant {
                heading,
                toward,
                parts,
                ..
            } if is_moment => {
                let arm = |pole, node| Projection::About(pole).of_force(plane, node, heading);
                let at_start = projection.of_force(plane, self.node, heading);
                let at_end = projection.of_force(plane, *toward, heading);

                // The arm is counted from the nearer edge, so that it is a sum.
                with_sign_in_front(if at_start.value().abs() <= at_end.value().abs() {
                    at_start + share_of(arm(self.node, *toward), *parts)
                } else {
                    at_end + share_of((parts - 1.0) * arm(*toward, self.node), *parts)
                })
            }
            ActionEffect::Force(heading) | ActionEffect::Resultant { heading, .. } => {
                projection.of_force(plane, self.node, heading)
            }
        }
    }

    pub fn term(&self, plane: &Plane, projection: &Projection) -> Expr {
        &self.size * self.factor(plane, projection)
    }

    /// The one resultant of both, if they are neighbouring pieces of a uniform load.
    fn joined(&self, other: &FrameAction, plane: &Plane) -> Option<FrameAction> {
        let (ends, heading, intensity) = self.uniform_piece()?;
        let (other_ends, other_heading, other_intensity) = other.uniform_piece()?;
        let projections = |own: &PlaneHeading| PlaneAxis::BOTH.map(|axis| own.along(axis).value());
        let is_alike = intensity.letters() == other_intensity.letters()
            && intensity.value() == other_intensity.value()
            && projections(heading) == projections(other_heading);
        if !is_alike {
            return None;
        }

        let shared = *ends.iter().find(|node| other_ends.contains(node))?;
        let far_end = |[one, next]: [usize; 2]| if one == shared { next } else { one };
        let from = far_end(ends);
        let to = far_end(other_ends);
        let length = plane.distance(from, to);
        let pieces = plane.distance(from, shared).value() + plane.distance(shared, to).value();
        coincide(length.value(), pieces, pieces).then(|| FrameAction {
            node: from,
            size: intensity * length,
            effect: ActionEffect::Resultant {
                heading: heading.clone(),
                toward: to,
                parts: 2.0,
                intensity: Some(intensity.clone()),
            },
            member: self.member,
        })
    }

    fn uniform_piece(&self) -> Option<([usize; 2], &PlaneHeading, &Expr)> {
        match &self.effect {
            ActionEffect::Resultant {
                heading,
                toward,
                intensity: Some(intensity),
                ..
            } => Some(([self.node, *toward], heading, intensity)),
            _ => None,
        }
    }
}

/// `l/4` rather than `(l/2)/2`, and `a` rather than `2a/2`.
fn share_of(arm: Expr, parts: f64) -> Expr {
    let share = &arm / parts;
    match arm.linear_terms().as_deref() {
        Some([(times, length)]) if length.symbol().is_some() && (2.0 * times).fract() == 0.0 => {
            Position::of(&share, length.unit()).expr()
        }
        _ => share,
    }
}

/// The same loads, with one resultant for a uniform load that runs over several members.
pub fn with_pieces_joined(
    plane: &Plane,
    loads: impl Iterator<Item = FrameAction>,
) -> Vec<FrameAction> {
    let mut joined: Vec<FrameAction> = Vec::new();
    for mut load in loads {
        while let Some((at, whole)) =
            (0..joined.len()).find_map(|at| Some((at, joined[at].joined(&load, plane)?)))
        {
            joined.remove(at);
            load = whole;
        }
        joined.push(load);
    }
    joined
}

/// The task's loads. A distributed one is its resultants, member by member.
pub fn given_actions(frame: &PlaneFrame) -> Vec<FrameAction> {
    let at_node = |load: &PlaneLoad| match load.clone() {
        PlaneLoad::Force {
            node,
            size,
            heading,
        } => Some((node, size, ActionEffect::Force(heading))),
        PlaneLoad::Couple { node, size, sense } => Some((node, size, ActionEffect::Couple(sense))),
        PlaneLoad::Distributed { .. } => None,
    };
    let nodal = frame.plane.loads.iter().filter_map(at_node);
    let nodal = nodal.map(|(node, size, effect)| FrameAction::at_node(node, size, effect));

    let spread = (0..frame.members.len()).flat_map(|member| resultants(frame, member));
    nodal.chain(spread).collect()
}

/// A trapezoid is two triangles, each with its resultant a third of the way from its high edge.
fn resultants(frame: &PlaneFrame, at: usize) -> Vec<FrameAction> {
    let member = &frame.members[at];
    let mut resultants = Vec::new();
    for spread in &member.spreads {
        let may_join = spread.is_uniform() && member.heading.angle.is_none();
        let resultant = |side: usize, size: Expr, parts: f64| FrameAction {
            node: member.nodes[side],
            size,
            effect: ActionEffect::Resultant {
                heading: spread.heading.clone(),
                toward: member.nodes[1 - side],
                parts,
                intensity: may_join.then(|| spread.sizes[0].clone()),
            },
            member: Some(at),
        };
        let whole = |side: usize| &spread.sizes[side] * &member.length;

        if spread.is_uniform() {
            resultants.push(resultant(0, whole(0), 2.0));
        } else {
            resultants.extend([0, 1].map(|side| resultant(side, whole(side) / 2.0, 3.0)));
        }
    }
    resultants.retain(|own| own.size.value() != 0.0);
    resultants
}

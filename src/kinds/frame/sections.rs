//! The method of sections: N, Q and M along a member, from what acts on one side of the section.

use super::action::FrameAction;
use super::loading::{Loading, LoadingSort};
use super::model::{MemberEnd, MemberSpread, lengthwise};
use super::skeleton::{FramePart, Skeleton};
use crate::mechanics::plane::{PlaneHeading, Projection, with_sign_in_front};
use crate::trace::{Expr, sum};

/// A member as seen from its `near` end, from which the coordinate z runs.
pub struct MemberWalk<'a> {
    skeleton: &'a Skeleton,
    pub near: MemberEnd,
    heading: PlaneHeading,
    /// All that acts behind the near end.
    actions: Vec<FrameAction>,
    spreads: &'a [MemberSpread],
}

impl<'a> MemberWalk<'a> {
    /// From the free end of a cantilever, and else from the side that has fewer loads.
    pub fn easiest(skeleton: &'a Skeleton, loading: &Loading, member: usize) -> MemberWalk<'a> {
        let walks = MemberEnd::both(member).map(|near| MemberWalk::new(skeleton, loading, near));
        let effort = |walk: &MemberWalk| {
            let supports = &skeleton.plane.supports[..];
            let is_walled =
                matches!(supports, [only] if skeleton.behind(walk.near).has_node(only.node));
            (is_walled, walk.actions.len())
        };
        let [from_start, from_end] = walks;
        if effort(&from_end) < effort(&from_start) {
            from_end
        } else {
            from_start
        }
    }

    pub fn new(skeleton: &'a Skeleton, loading: &Loading, near: MemberEnd) -> MemberWalk<'a> {
        let spreads = match loading.sort {
            LoadingSort::Unit(_) => &[][..],
            _ => &skeleton.frame.members[near.member].spreads[..],
        };
        MemberWalk {
            skeleton,
            near,
            heading: skeleton.frame.heading(near),
            actions: loading.actions_beside(skeleton, &skeleton.behind(near)),
            spreads,
        }
    }

    pub fn length(&self) -> &'a Expr {
        &self.skeleton.frame.members[self.near.member].length
    }

    /// The member's own loads up to z, integrated so many `times`, each with its `factor`.
    fn own_loads(&self, z: &Expr, times: i8, factor: impl Fn(&PlaneHeading) -> Expr) -> Expr {
        let factorial = |count: i8| (1..=count).map(f64::from).product::<f64>();
        let mut terms = Vec::new();
        for spread in self.spreads {
            let near = &spread.sizes[self.near.side];
            let far = &spread.sizes[1 - self.near.side];
            let factor = factor(&spread.heading);
            if near.value() != 0.0 {
                terms.push(near * z.pow(times) / factorial(times) * &factor);
            }
            if !spread.is_uniform() {
                let growth = with_sign_in_front(far - near) * z.pow(times + 1);
                terms.push(growth / (factorial(times + 1) * self.length()) * &factor);
            }
        }
        sum(terms)
    }

    fn forces(&self, z: &Expr, factor: impl Fn(&PlaneHeading) -> Expr) -> Expr {
        let behind = self.actions.iter();
        let behind = behind.filter_map(|own| Some(&own.size * factor(own.heading()?)));
        sum(behind) + self.own_loads(z, 1, &factor)
    }

    /// The projection of a unit force on the normal that points to the left of the walk.
    fn crosswise(&self, force: &PlaneHeading) -> Expr {
        with_sign_in_front(self.heading.across(force))
    }

    pub fn normal(&self, z: &Expr) -> Expr {
        -self.forces(z, |force| lengthwise(&self.heading, force))
    }

    pub fn shear(&self, z: &Expr) -> Expr {
        self.forces(z, |force| self.crosswise(force))
    }

    /// The slope of the shear force.
    pub fn intensity(&self, z: &Expr) -> Expr {
        self.own_loads(z, 0, |force| self.crosswise(force))
    }

    pub fn moment(&self, z: &Expr) -> Expr {
        let pole = Projection::About(self.skeleton.node(self.near));
        let mut clockwise = Vec::new();
        for action in &self.actions {
            let at_node = -action.factor(&self.skeleton.plane, &pole);
            let growth = action.heading().map(|own| z * self.crosswise(own));
            let sign = if at_node.value() < 0.0 { -1.0 } else { 1.0 };
            let arm = at_node + growth.unwrap_or(0.0.into());
            // The arm opens with its length at the node, which is positive.
            let arm = if sign < 0.0 { -arm } else { arm };
            clockwise.push(sign * &action.size * arm);
        }
        self.signed(sum(clockwise) + self.spread_moment(z))
    }

    /// The moment at z from the moment and the shear force at the near end.
    pub fn moment_from(&self, moment: &Expr, shear: &Expr, z: &Expr) -> Expr {
        let known = |force: &Expr| force.without_zeros();
        known(moment) + self.signed(known(shear) * z + self.spread_moment(z))
    }

    fn spread_moment(&self, z: &Expr) -> Expr {
        self.own_loads(z, 2, |force| self.crosswise(force))
    }

    /// A clockwise moment behind the section is a positive bending moment if z runs from the start.
    fn signed(&self, clockwise: Expr) -> Expr {
        match self.near.side {
            0 => clockwise,
            _ => -clockwise,
        }
    }
}

/// The bending moment at a member's end, from the side that has fewer terms. The side with the
/// node `avoided` is not taken.
pub fn end_moment(
    skeleton: &Skeleton,
    loading: &Loading,
    end: MemberEnd,
    avoided: Option<usize>,
) -> Expr {
    let pole = Projection::About(skeleton.node(end));
    let from_side = |part: &FramePart, sign: f64| {
        let actions = loading.actions_beside(skeleton, part);
        let terms = actions.iter().map(|own| own.term(&skeleton.plane, &pole));
        let moment = sum(terms.map(|term| sign * term)).positive_first();
        let is_avoided = avoided.is_some_and(|node| part.has_node(node));
        ((is_avoided, moment.term_count()), moment)
    };

    let behind = skeleton.behind(end);
    let (behind_effort, from_behind) = from_side(&behind, -end.turn());
    let (ahead_effort, from_ahead) = from_side(&behind.rest(), end.turn());
    if ahead_effort < behind_effort {
        from_ahead
    } else {
        from_behind
    }
}

//! What a force or a load adds to an equation of equilibrium.

use super::heading::{PlaneAxis, PlaneHeading, with_sign_in_front};
use super::model::{Plane, PlaneLoad};
use crate::mechanics::statics::total;
use crate::notation::Math;
use crate::quantity::Measure;
use crate::task::input::Keyword;
use crate::trace::Expr;

/// What an equation of equilibrium sums.
#[derive(Clone)]
pub enum Projection {
    Along(PlaneAxis),
    /// Along the axis n, a quarter turn counterclockwise from this heading.
    Across(PlaneHeading),
    /// Moments about a node.
    About(usize),
}

impl Projection {
    /// ΣF_x, ΣM_A.
    pub fn law(&self, plane: &Plane) -> Math {
        match self {
            Projection::Along(axis) => total("F", axis.word()),
            Projection::Across(_) => total("F", "n"),
            Projection::About(pole) => total("M", plane.name(*pole)),
        }
    }

    pub fn measure(&self) -> Measure {
        match self {
            Projection::About(_) => Measure::Moment,
            _ => Measure::Force,
        }
    }

    /// The factor of a force that acts at this node, with its sign in front.
    pub fn of_force(&self, plane: &Plane, node: usize, heading: &PlaneHeading) -> Expr {
        match self {
            Projection::Along(axis) => heading.along(*axis),
            Projection::Across(own) => own.across(heading),
            Projection::About(pole) => lever(plane, *pole, node, heading),
        }
    }

    pub fn of_load(&self, plane: &Plane, load: &PlaneLoad) -> Expr {
        match load {
            PlaneLoad::Force {
                node,
                size,
                heading,
            } => size * self.of_force(plane, *node, heading),
            PlaneLoad::Couple { size, sense, .. } => match self {
                Projection::About(_) => *sense * size,
                _ => 0.0.into(),
            },
            PlaneLoad::Distributed {
                from,
                to,
                start,
                end,
                heading,
            } => {
                let length = plane.distance(*from, *to);
                if start.value() == end.value() {
                    return start * length * self.between(plane, [*from, *to], heading, 2.0);
                }
                // Two triangles, each with its resultant a third of the way from its high edge.
                start * &length / 2.0 * self.between(plane, [*from, *to], heading, 3.0)
                    + end * &length / 2.0 * self.between(plane, [*to, *from], heading, 3.0)
            }
        }
    }

    /// Like `of_force`, at the end of the first of so many equal `parts` of a line.
    fn between(&self, plane: &Plane, ends: [usize; 2], heading: &PlaneHeading, parts: f64) -> Expr {
        let [from, to] = ends;
        let at_start = self.of_force(plane, from, heading);
        if !matches!(self, Projection::About(_)) {
            return at_start;
        }

        // The arm is counted from the nearer edge, so that it is a sum.
        let at_end = self.of_force(plane, to, heading);
        with_sign_in_front(if at_start.value().abs() <= at_end.value().abs() {
            at_start + lever(plane, from, to, heading) / parts
        } else {
            at_end + (parts - 1.0) * lever(plane, to, from, heading) / parts
        })
    }
}

/// The moment about `pole` of a unit force at `node`.
fn lever(plane: &Plane, pole: usize, node: usize, heading: &PlaneHeading) -> Expr {
    let of_upward = plane.offset(pole, node, PlaneAxis::X) * heading.along(PlaneAxis::Y);
    let of_rightward = plane.offset(pole, node, PlaneAxis::Y) * heading.along(PlaneAxis::X);
    with_sign_in_front(of_upward - of_rightward)
}

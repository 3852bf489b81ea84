//! One state of a frame: its loads, and the forces in its restraints.

use super::action::{FrameAction, given_actions, with_pieces_joined};
use super::restraint::{NodeFreedom, Restraint, RestraintSeat};
use super::skeleton::{FramePart, Skeleton};
use crate::mechanics::multiplication::barred;
use crate::mechanics::plane::Projection;
use crate::notation::{Symbol, sym};
use crate::quantity::{Measure, Unit, Units, unit};
use crate::trace::{Expr, sum};

#[derive(Clone, Copy, PartialEq)]
pub enum LoadingSort {
    /// The frame as it is given.
    Real,
    /// The primary system under the given loads.
    Primary,
    /// The primary system under the unit load of this number.
    Unit(usize),
}

#[derive(Clone)]
pub struct Loading {
    pub sort: LoadingSort,
    pub loads: Vec<FrameAction>,
    /// One for each restraint: zero, a value or an unknown.
    pub forces: Vec<Expr>,
    pub force_unit: Unit,
    pub moment_unit: Unit,
}

impl Loading {
    /// The task's loads, with no force in any restraint yet.
    pub fn given(skeleton: &Skeleton, sort: LoadingSort, units: Units) -> Loading {
        Loading {
            sort,
            loads: given_actions(&skeleton.frame),
            forces: vec![0.0.into(); skeleton.restraints.len()],
            force_unit: units.force,
            moment_unit: units.of(Measure::Moment),
        }
    }

    /// A state that is yet to get its one load, a pure 1 along this freedom.
    pub fn of_unit(
        skeleton: &Skeleton,
        number: usize,
        along: NodeFreedom,
        units: Units,
    ) -> Loading {
        let (force_unit, moment_unit) = match along {
            NodeFreedom::Along(_) => (unit::PURE, units.length),
            NodeFreedom::Turn => (units.length.pow(-1), unit::PURE),
        };
        Loading {
            sort: LoadingSort::Unit(number),
            loads: Vec::new(),
            forces: vec![0.0.into(); skeleton.restraints.len()],
            force_unit,
            moment_unit,
        }
    }

    pub fn unit_along(&self, freedom: NodeFreedom) -> Unit {
        match freedom {
            NodeFreedom::Along(_) => self.force_unit,
            NodeFreedom::Turn => self.moment_unit,
        }
    }

    pub fn unit_of(&self, projection: &Projection) -> Unit {
        match projection {
            Projection::About(_) => self.moment_unit,
            _ => self.force_unit,
        }
    }

    /// M_B, M_F,B or M̄_1,B.
    pub fn symbol(&self, letter: &str, place: &str) -> Symbol {
        let symbol = match self.sort {
            LoadingSort::Real => sym(letter),
            LoadingSort::Primary => sym(letter).sub("F,"),
            LoadingSort::Unit(number) => barred(letter).sub(format!("{number},")),
        };
        symbol.sub(place)
    }

    pub fn symbol_of(&self, skeleton: &Skeleton, restraint: &Restraint) -> Symbol {
        let place = skeleton.plane.name(restraint.namesake());
        self.symbol(restraint.freedom.letter(), place)
    }

    /// All that acts on a part, and is neither zero nor cancelled by its own counterpart.
    pub fn actions_on(&self, skeleton: &Skeleton, part: &FramePart) -> Vec<FrameAction> {
        self.actions_of(skeleton, part, |_| true)
    }

    /// The same for a section's sum, in which the couples of an inserted hinge always cancel.
    pub fn actions_beside(&self, skeleton: &Skeleton, part: &FramePart) -> Vec<FrameAction> {
        let counts = |own: &Restraint| !matches!(own.seat, RestraintSeat::Hinge(_));
        self.actions_of(skeleton, part, counts)
    }

    fn actions_of(
        &self,
        skeleton: &Skeleton,
        part: &FramePart,
        counts: impl Fn(&Restraint) -> bool,
    ) -> Vec<FrameAction> {
        let mut actions = Vec::new();
        for (restraint, force) in skeleton.restraints.iter().zip(&self.forces) {
            let mut borne = restraint.actions(force);
            borne.retain(|own| part.bears(own));
            if borne.len() == 1 && force.value() != 0.0 && counts(restraint) {
                actions.extend(borne);
            }
        }
        let loads = self.loads.iter().filter(|own| part.bears(own));
        actions.extend(with_pieces_joined(&skeleton.plane, loads.cloned()));
        actions
    }

    pub fn total(&self, skeleton: &Skeleton, part: &FramePart, projection: &Projection) -> Expr {
        let actions = self.actions_on(skeleton, part);
        sum(actions
            .iter()
            .map(|own| own.term(&skeleton.plane, projection)))
    }
}

//! The degree of indeterminacy, and the choice of a primary system.

use super::basis::GrowingBasis;
use super::equilibrium::FrameStatics;
use super::input::FrameTask;
use super::loading::Loading;
use super::restraint::{NodeFreedom, Restraint, RestraintSeat};
use super::sections::{MemberWalk, end_moment};
use super::skeleton::Skeleton;
use crate::fault::Outcome;
use crate::mechanics::beam::model::SupportType;
use crate::mechanics::plane::PlaneAxis;
use crate::notation::phrase;
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet};

const HIGHEST_DEGREE: usize = 12;
/// A smaller force or moment, for a unit load on a frame of unit size, is none.
const NEGLIGIBLE: f64 = 1e-6;

/// What the degree of indeterminacy is made of.
pub struct DegreeCount {
    reactions: usize,
    loops: usize,
    /// A hinge of k members counts as k − 1.
    hinges: usize,
}

impl DegreeCount {
    pub fn of(skeleton: &Skeleton) -> DegreeCount {
        let frame = &skeleton.frame;
        let reactions = skeleton.restraints.iter().filter(|own| own.is_reaction());
        let hinges = frame.hinges.iter();
        DegreeCount {
            reactions: reactions.count(),
            loops: skeleton.cuts.len(),
            hinges: hinges.map(|node| frame.ends_at(*node).len() - 1).sum(),
        }
    }

    /// `None` if the frame has too few restraints.
    fn degree(&self) -> Option<usize> {
        (self.reactions + 3 * self.loops).checked_sub(3 + self.hinges)
    }

    pub fn write(&self, sheet: &mut Sheet) -> Outcome<Expr> {
        sheet.step("frame.step-degree");
        let reason = phrase(match (self.loops, self.hinges) {
            (0, 0) => "frame.degree",
            (0, _) => "frame.degree-hinges",
            (_, 0) => "frame.degree-loops",
            _ => "frame.degree-loops-hinges",
        });
        let reason = reason.with("reactions", self.reactions);
        sheet.say(reason.with("loops", self.loops).with("hinges", self.hinges));

        let count = |count: usize| Expr::from(count as f64);
        let formula = count(self.reactions) + 3.0 * count(self.loops) - 3.0 - count(self.hinges);
        let degree = sheet.define("n", formula, Measure::Pure)?;
        sheet.conclude(match self.degree() {
            Some(0) => "frame.determinate",
            _ => "frame.indeterminate",
        });
        Ok(degree)
    }
}

/// Restraints are indices into the skeleton's.
#[derive(Clone)]
pub struct PrimarySystem {
    /// Those that statics finds.
    pub kept: Vec<usize>,
    /// X₁, X₂, …: those that the canonical equations find.
    pub redundants: Vec<usize>,
    /// The further X, which bend nothing in a way that the redundants do not.
    pub idle: Vec<usize>,
    /// The members whose N, and the restraints whose force, depend on an idle one.
    pub loose_members: Vec<usize>,
    pub loose_restraints: Vec<usize>,
}

impl PrimarySystem {
    /// `named` are the task's own redundants, if it has any.
    pub fn choose(
        sheet: &Sheet,
        task: &FrameTask,
        statics: &FrameStatics,
        skeleton: &Skeleton,
        named: &[usize],
    ) -> Outcome<PrimarySystem> {
        let all = by_preference(skeleton);
        let mut kept = statics.findable(&all);
        let degree = all.len() - kept.len();
        if DegreeCount::of(skeleton).degree() != Some(degree) {
            return Err(task.supports.fault("error.frame-mechanism"));
        }
        if degree > HIGHEST_DEGREE {
            let found = task.members.fault("error.frame-degree");
            return Err(found.with("degree", degree).with("limit", HIGHEST_DEGREE));
        }

        let without = |left_out: &[usize]| -> Vec<usize> {
            (0..all.len()).filter(|at| !left_out.contains(at)).collect()
        };
        let mut released = without(&kept);
        if let Some(first) = task.redundants.first() {
            if named.len() != degree {
                let found = first.fault("error.frame-redundant-count");
                return Err(found.with("count", named.len()).with("degree", degree));
            }
            released = named.to_vec();
            kept = without(named);
            if statics.findable(&kept) != kept {
                return Err(first.fault("error.frame-redundant-needed"));
            }
        }

        let mut primary = PrimarySystem {
            kept,
            redundants: Vec::new(),
            idle: Vec::new(),
            loose_members: Vec::new(),
            loose_restraints: Vec::new(),
        };
        primary.sort_released(sheet, statics, skeleton, &released)?;
        Ok(primary)
    }

    /// Each released restraint is a redundant if its unit diagram is no combination of those before.
    fn sort_released(
        &mut self,
        sheet: &Sheet,
        statics: &FrameStatics,
        skeleton: &Skeleton,
        released: &[usize],
    ) -> Outcome<()> {
        let members = skeleton.lines.len();
        let mut diagrams = GrowingBasis::new(2 * members);
        for &restraint in released {
            let mut loading = unit_redundant(sheet, skeleton, 1, restraint);
            sheet.aside(|scratch| statics.solve(scratch, &mut loading, &self.kept))?;
            let state = without_dimensions(skeleton, &loading, restraint);
            if diagrams.admit(&state, NEGLIGIBLE) {
                self.redundants.push(restraint);
                continue;
            }

            self.idle.push(restraint);
            let unbent = diagrams.remainder(&state);
            let (normals, forces) = unbent[2 * members..].split_at(members);
            add_strained(&mut self.loose_members, normals);
            add_strained(&mut self.loose_restraints, forces);
        }
        Ok(())
    }

    /// X₁, X₂, … in their order.
    pub fn released(&self) -> impl Iterator<Item = usize> {
        self.redundants.iter().chain(&self.idle).copied()
    }

    /// The node of the one wall that holds it, if it is a cantilever.
    pub fn wall(&self, skeleton: &Skeleton) -> Option<usize> {
        let kept = self.kept.iter().map(|at| &skeleton.restraints[*at]);
        let node = kept.clone().next()?.node;
        let is_at_wall = |own: &Restraint| own.is_reaction() && own.node == node;
        kept.clone().all(is_at_wall).then_some(node)
    }
}

/// The primary system under Xₙ = 1, before its reactions are found.
pub fn unit_redundant(
    sheet: &Sheet,
    skeleton: &Skeleton,
    number: usize,
    restraint: usize,
) -> Loading {
    let freedom = skeleton.restraints[restraint].freedom;
    let mut loading = Loading::of_unit(skeleton, number, freedom, sheet.units);
    loading.forces[restraint] = 1.0.into();
    loading
}

/// A student keeps the firmest support whole, then what makes a simple beam, and cuts loops first.
fn by_preference(skeleton: &Skeleton) -> Vec<usize> {
    let supports = skeleton.plane.supports.iter();
    let firmest = supports.min_by_key(|own| match own.kind {
        SupportType::Fixed => 0,
        SupportType::Pin => 1,
        _ => 2,
    });

    let mut order: Vec<usize> = (0..skeleton.restraints.len()).collect();
    order.sort_by_key(|at| {
        let restraint = &skeleton.restraints[*at];
        let is_of_firmest = firmest.is_some_and(|own| own.node == restraint.node);
        let rank = match restraint.freedom {
            NodeFreedom::Along(PlaneAxis::Y) => 0,
            NodeFreedom::Along(PlaneAxis::X) => 1,
            NodeFreedom::Turn => 2,
        };
        (
            restraint.seat != RestraintSeat::Support,
            !is_of_firmest,
            rank,
        )
    });
    order
}

/// The moments at all ends, the normal forces and the restraints' forces under one unit redundant,
/// with lengths as shares of the frame's size.
fn without_dimensions(skeleton: &Skeleton, loading: &Loading, restraint: usize) -> Vec<f64> {
    let size = skeleton.plane.size();
    let reach = |freedom| {
        if freedom == NodeFreedom::Turn {
            size
        } else {
            1.0
        }
    };
    let load = reach(skeleton.restraints[restraint].freedom);

    let moments = skeleton.frame.ends();
    let moments = moments.map(|end| end_moment(skeleton, loading, end, None).value() / size);
    let walks = (0..skeleton.lines.len()).map(|at| MemberWalk::easiest(skeleton, loading, at));
    let normals = walks.map(|walk| walk.normal(&0.0.into()).value());
    let forces = skeleton.restraints.iter().zip(&loading.forces);
    let forces = forces.map(|(own, force)| force.value() / reach(own.freedom));

    let all = moments.chain(normals).chain(forces);
    all.map(|value| value * load).collect()
}

fn add_strained(list: &mut Vec<usize>, forces: &[f64]) {
    list.extend((0..forces.len()).filter(|at| forces[*at].abs() > NEGLIGIBLE));
    list.sort_unstable();
    list.dedup();
}

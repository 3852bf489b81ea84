//! The order in which a student takes the equations of equilibrium.

use nalgebra::DVector;

use super::linkage::Linkage;
use super::span::VectorSpan;
use super::statics::{CutPart, PartBalance, RodStatics, UnknownForce};
use crate::mechanics::plane::Projection;

/// The equations of the whole system give no more reactions than this.
const WHOLE_EQUATIONS: usize = 3;

/// An equation that has one unknown force left when its turn comes.
pub struct Isolation {
    pub balance: PartBalance,
    pub force: usize,
}

#[derive(Default)]
pub struct EquationRoute {
    /// The rods that no load reaches.
    pub idle: Vec<Isolation>,
    pub direct: Vec<Isolation>,
    /// The links that no equation isolates, and the independent equations that hold them.
    pub coupled: Vec<usize>,
    pub together: Vec<PartBalance>,
    /// The reactions that are left.
    pub last: Vec<Isolation>,
}

struct RouteFinder<'a> {
    statics: &'a RodStatics,
    /// The equations of each part.
    choices: Vec<Vec<PartBalance>>,
    is_known: Vec<bool>,
    route: EquationRoute,
}

impl EquationRoute {
    pub fn of(statics: &RodStatics, linkage: &Linkage) -> EquationRoute {
        let parts = statics.parts().into_iter();
        let mut finder = RouteFinder {
            statics,
            choices: parts.map(|part| statics.balances(part)).collect(),
            is_known: vec![false; statics.forces.len()],
            route: EquationRoute::default(),
        };

        finder.take_idle();
        finder.take_parts();
        if !finder.unknown_links().is_empty() && finder.whole_may_help(linkage) {
            finder.take_all(&statics.balances(CutPart::Whole), statics.forces.len());
            finder.take_parts();
        }
        finder.take_rest();
        finder.take_reactions();
        finder.route
    }

    /// Those that the step of equilibrium writes.
    pub fn written(&self) -> impl Iterator<Item = &PartBalance> {
        let direct = self.direct.iter().map(|own| &own.balance);
        direct.chain(&self.together)
    }

    pub fn uses_whole(&self) -> bool {
        self.written().any(|own| own.part == CutPart::Whole)
    }

    pub fn is_idle(&self, force: usize) -> bool {
        self.idle.iter().any(|own| own.force == force)
    }
}

impl RouteFinder<'_> {
    fn unknowns<'b>(&'b self, balance: &'b PartBalance) -> impl Iterator<Item = usize> + 'b {
        let forces = balance.terms.iter().map(|(force, _)| *force);
        forces.filter(|force| !self.is_known[*force])
    }

    fn unknown_links(&self) -> Vec<usize> {
        let links = 0..self.statics.links;
        links.filter(|link| !self.is_known[*link]).collect()
    }

    /// The first of these equations that isolates one of the first `count` forces.
    fn isolation<'b>(
        &self,
        balances: impl IntoIterator<Item = &'b PartBalance>,
        count: usize,
    ) -> Option<Isolation> {
        balances.into_iter().find_map(|balance| {
            let mut unknowns = self.unknowns(balance);
            let force = unknowns.next().filter(|force| *force < count)?;
            unknowns.next().is_none().then(|| Isolation {
                balance: balance.clone(),
                force,
            })
        })
    }

    fn take_idle(&mut self) {
        let is_unloaded = |balance: &&PartBalance| {
            matches!(balance.part, CutPart::Joint(_)) && balance.loads.vanishes()
        };
        let rods = self.statics.system.rods.len();
        while let Some(found) =
            self.isolation(self.choices.iter().flatten().filter(is_unloaded), rods)
        {
            self.is_known[found.force] = true;
            self.route.idle.push(found);
        }
    }

    /// Goes on to the part with the fewest unknown forces, while any part isolates a link.
    fn take_parts(&mut self) {
        let links = self.statics.links;
        loop {
            let count_unknown = |balances: &&Vec<PartBalance>| {
                let actions = self.statics.actions(balances[0].part);
                actions
                    .iter()
                    .filter(|own| !self.is_known[own.force])
                    .count()
            };
            let parts = self.choices.iter();
            let fruitful = parts.filter(|balances| self.isolation(*balances, links).is_some());
            let Some(balances) = fruitful.min_by_key(count_unknown).cloned() else {
                return;
            };
            self.take_all(&balances, links);
        }
    }

    fn take_all(&mut self, balances: &[PartBalance], count: usize) {
        while let Some(found) = self.isolation(balances, count) {
            self.is_known[found.force] = true;
            self.route.direct.push(found);
        }
    }

    fn whole_may_help(&self, linkage: &Linkage) -> bool {
        linkage.degree() == 0 || self.statics.actions(CutPart::Whole).len() <= WHOLE_EQUATIONS
    }

    fn take_rest(&mut self) {
        let coupled = self.unknown_links();
        let freedoms = &self.statics.freedoms;
        let size = self.statics.system.plane.size();
        let row = |at: usize| {
            let lever = if freedoms[at].is_turn() { size } else { 1.0 };
            DVector::from_fn(coupled.len(), |link, _| {
                freedoms[at].balance.factor(coupled[link]).value() / lever
            })
        };

        let all: Vec<usize> = (0..freedoms.len()).collect();
        let independent = VectorSpan::default().widen(&all, row).into_iter();
        self.route.together = independent.map(|at| freedoms[at].balance.clone()).collect();
        self.route.coupled = coupled;
    }

    fn take_reactions(&mut self) {
        for force in self.statics.links..self.statics.forces.len() {
            if let UnknownForce::Reaction { node, axis } = self.statics.forces[force]
                && !self.is_known[force]
            {
                let part = self.statics.owner(node);
                let balance = self.statics.balance(part, Projection::Along(axis));
                self.route.last.push(Isolation { balance, force });
            }
        }
    }
}

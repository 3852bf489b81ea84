//! All that is known of a system before its first equation is written.

use std::sync::Arc;

use super::linkage::Linkage;
use super::route::EquationRoute;
use super::statics::RodStatics;
use super::system::RodSystem;
use crate::fault::{Outcome, fault};
use crate::mechanics::plane::PlaneAxis;

pub struct RodsProblem {
    /// The figures keep it too.
    pub statics: Arc<RodStatics>,
    pub linkage: Linkage,
    pub route: EquationRoute,
}

impl RodsProblem {
    pub fn new(system: RodSystem) -> Outcome<RodsProblem> {
        let statics = RodStatics::new(system);
        let linkage = Linkage::of(&statics)?;
        let route = EquationRoute::of(&statics, &linkage);

        let system = &statics.system;
        if route.together.len() + linkage.degree() != route.coupled.len() {
            return Err(fault("error.rods-nearly-mechanism").at(system.span));
        }
        let has_given_area = system.rods.iter().any(|rod| rod.ratio.is_none());
        if linkage.degree() > 0 && has_given_area && !system.is_sized() {
            return Err(fault("error.rods-mixed").at(system.span));
        }

        Ok(RodsProblem {
            statics: Arc::new(statics),
            linkage,
            route,
        })
    }

    pub fn system(&self) -> &RodSystem {
        &self.statics.system
    }

    /// Whether a heated or misfit rod stands in an equation of compatibility.
    pub fn has_steady_forces(&self) -> bool {
        let is_strained = |link: usize| {
            let rod = self.system().rods.get(link);
            rod.is_some_and(|rod| rod.material.is_strained())
        };
        self.linkage.redundant.iter().any(|own| {
            is_strained(own.rod) || own.shares.iter().any(|(link, _)| is_strained(*link))
        })
    }

    /// The axes along which a node moves, and by as much as the rods let it.
    pub fn moving_axes(&self, node: usize) -> Vec<PlaneAxis> {
        let moves = |axis: &PlaneAxis| {
            !self.statics.shift(node, *axis).is_empty()
                && self.linkage.fixes(&self.statics, node, *axis)
        };
        PlaneAxis::BOTH.into_iter().filter(moves).collect()
    }

    /// The node whose displacement the statement asks for: a loaded one, if such a one moves.
    pub fn watched_node(&self) -> Option<usize> {
        let plane = &self.system().plane;
        let at_nodes = plane.loads.iter().map(|load| load.nodes());
        let loaded = at_nodes.filter(|nodes| nodes.len() == 1).flatten();
        let mut nodes = loaded.chain((0..plane.nodes.len()).rev());
        nodes.find(|node| !self.moving_axes(*node).is_empty())
    }
}

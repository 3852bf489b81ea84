//! A system of rods and rigid bodies, as the solution sees it.

use crate::fault::Span;
use crate::mechanics::allowable::Allowable;
use crate::mechanics::plane::{Plane, PlaneHeading};
use crate::notation::{Symbol, sym};
use crate::trace::Expr;

#[derive(Clone)]
pub struct RodSystem {
    pub plane: Plane,
    pub rods: Vec<Rod>,
    /// The nodes of each rigid body. A node in two of them is a hinge.
    pub bodies: Vec<Vec<usize>>,
    /// The letter A, of which the rods with no size have their multiples.
    pub unknown_area: Expr,
    /// The place of the list of rods.
    pub span: Span,
}

#[derive(Clone)]
pub struct Rod {
    /// From one.
    pub number: usize,
    pub from: usize,
    pub to: usize,
    pub length: Expr,
    /// From `from` to `to`.
    pub heading: PlaneHeading,
    /// With the unknown A in it, where it has a `ratio`.
    pub area: Expr,
    pub ratio: Option<Expr>,
    pub material: RodMaterial,
}

#[derive(Clone)]
pub struct RodMaterial {
    /// A letter with no value where the task gives none, since it then cancels.
    pub modulus: Expr,
    pub heating: Option<RodHeating>,
    pub misfit: Option<Expr>,
    pub allowable: Option<Allowable>,
    pub yield_stress: Option<Expr>,
}

#[derive(Clone)]
pub struct RodHeating {
    pub alpha: Expr,
    pub change: Expr,
}

impl RodMaterial {
    /// Whether the rod would not fit its place even with no force in it.
    pub fn is_strained(&self) -> bool {
        self.heating.is_some() || self.misfit.is_some()
    }
}

impl Rod {
    /// N₂ for `N`.
    pub fn symbol(&self, spec: &str) -> Symbol {
        sym(spec).sub(self.number)
    }

    /// What heating and the misfit add to its length.
    pub fn free_elongation(&self) -> Expr {
        let zero = || Expr::from(0.0);
        let heating = self.material.heating.as_ref();
        let strain = heating.map_or_else(zero, |own| &own.alpha * &own.change);
        strain * &self.length + self.material.misfit.clone().unwrap_or_else(zero)
    }

    /// Hooke's law, with heating and the misfit.
    pub fn elongation(&self, force: &Expr, area: &Expr) -> Expr {
        force * &self.length / (&self.material.modulus * area) + self.free_elongation()
    }

    /// Its elongation under a unit force. A letter with no value counts as one.
    pub fn compliance(&self, area: &Expr) -> f64 {
        self.length.value() / (self.material.modulus.value() * area.value())
    }
}

impl RodSystem {
    pub fn is_sized(&self) -> bool {
        self.rods.iter().all(|rod| rod.ratio.is_none())
    }

    /// The check of the input sees to it that all rods have these three, or none does.
    pub fn has_modulus(&self) -> bool {
        self.rods.iter().all(|rod| !rod.material.modulus.is_open())
    }

    pub fn has_allowable(&self) -> bool {
        self.rods.iter().all(|rod| rod.material.allowable.is_some())
    }

    pub fn has_yield(&self) -> bool {
        let mut rods = self.rods.iter();
        rods.all(|rod| rod.material.yield_stress.is_some())
    }

    pub fn is_designed(&self) -> bool {
        !self.is_sized() && self.has_allowable()
    }

    /// Whether the areas are given or will be found.
    pub fn has_areas(&self) -> bool {
        self.is_sized() || self.has_allowable()
    }

    pub fn has_displacements(&self) -> bool {
        self.has_areas() && self.has_modulus()
    }

    pub fn has_loads(&self) -> bool {
        !self.plane.loads.is_empty()
    }

    pub fn has_allowable_load(&self) -> bool {
        self.is_sized() && self.has_allowable() && self.has_loads()
    }

    pub fn has_limit_load(&self) -> bool {
        self.has_yield() && self.has_loads()
    }

    /// The first rigid body that has all these nodes.
    pub fn body_with(&self, nodes: &[usize]) -> Option<usize> {
        let has_all = |body: &Vec<usize>| nodes.iter().all(|node| body.contains(node));
        self.bodies.iter().position(has_all)
    }

    pub fn rods_at(&self, node: usize) -> impl Iterator<Item = &Rod> {
        let rods = self.rods.iter();
        rods.filter(move |rod| rod.from == node || rod.to == node)
    }

    /// `AD`: a rigid body by its first and its last node.
    pub fn body_name(&self, body: usize) -> Symbol {
        let nodes = &self.bodies[body];
        let ends = [nodes[0], nodes[nodes.len() - 1]];
        Symbol::plain(&ends.map(|node| self.plane.name(node)).concat())
    }
}

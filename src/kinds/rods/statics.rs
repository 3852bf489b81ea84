//! The system cut into free bodies: its unknown forces, their equations and its freedoms.

use super::system::RodSystem;
use crate::mechanics::plane::{PlaneAxis, PlaneHeading, PlaneLoad, Projection};
use crate::notation::{Symbol, sym};
use crate::trace::{Expr, sum};

/// A factor under this share of one, or of the system's size, is the noise of binary arithmetic.
const NOISE: f64 = 1e-10;

#[derive(Clone, Copy, PartialEq)]
pub enum CutPart {
    /// A node that lies on no rigid body.
    Joint(usize),
    Body(usize),
    Whole,
}

#[derive(Clone, Copy, PartialEq)]
pub enum UnknownForce {
    Rod,
    Reaction {
        node: usize,
        axis: PlaneAxis,
    },
    /// On `body`, from the first body that has this node.
    Hinge {
        node: usize,
        body: usize,
        axis: PlaneAxis,
    },
}

/// An unknown force on a free body, in its positive direction.
#[derive(Clone)]
pub struct ForceAction {
    pub force: usize,
    pub node: usize,
    pub heading: PlaneHeading,
}

/// An equation of equilibrium.
#[derive(Clone)]
pub struct PartBalance {
    pub part: CutPart,
    pub projection: Projection,
    /// Each unknown force that stands in it, with its factor.
    pub terms: Vec<(usize, Expr)>,
    pub loads: Expr,
}

/// A way in which a part can move: the shift of its `pole`, or a turn about it. The equation that
/// goes with it has links only.
pub struct Freedom {
    pub pole: usize,
    pub balance: PartBalance,
}

pub struct RodStatics {
    pub system: RodSystem,
    /// The rods, then the other links, then the reactions at the poles.
    pub forces: Vec<UnknownForce>,
    /// How many of the forces are links, which hinder a freedom. Those after the rods are rigid.
    pub links: usize,
    pub freedoms: Vec<Freedom>,
}

impl PartBalance {
    pub fn factor(&self, force: usize) -> Expr {
        let term = self.terms.iter().find(|(own, _)| *own == force);
        term.map_or(0.0.into(), |(_, factor)| factor.clone())
    }

    /// Its left side, with these letters or values for the forces.
    pub fn with_forces(&self, forces: &[Expr]) -> Expr {
        let terms = self.terms.iter();
        sum(terms.map(|(force, factor)| &forces[*force] * factor)) + &self.loads
    }
}

impl Freedom {
    pub fn is_turn(&self) -> bool {
        matches!(self.balance.projection, Projection::About(_))
    }
}

impl RodStatics {
    pub fn new(system: RodSystem) -> RodStatics {
        let mut statics = RodStatics {
            forces: vec![UnknownForce::Rod; system.rods.len()],
            system,
            links: 0,
            freedoms: Vec::new(),
        };
        statics.list_forces();
        statics.freedoms = statics.list_freedoms();
        statics
    }

    fn list_forces(&mut self) {
        let mut links = Vec::new();
        for (body, nodes) in self.system.bodies.iter().enumerate() {
            for &node in nodes
                .iter()
                .filter(|node| self.owner(**node) != CutPart::Body(body))
            {
                links.extend(PlaneAxis::BOTH.map(|axis| UnknownForce::Hinge { node, body, axis }));
            }
        }

        let mut at_poles = Vec::new();
        for support in &self.system.plane.supports {
            let node = support.node;
            let is_at_pole = self.pole(self.owner(node)) == node;
            let list = if is_at_pole {
                &mut at_poles
            } else {
                &mut links
            };
            list.extend(
                support
                    .holds
                    .iter()
                    .map(|&axis| UnknownForce::Reaction { node, axis }),
            );
        }

        self.forces.extend(links);
        self.links = self.forces.len();
        self.forces.extend(at_poles);
    }

    fn list_freedoms(&self) -> Vec<Freedom> {
        let mut freedoms = Vec::new();
        for part in self.parts() {
            let pole = self.pole(part);
            let is_held = |axis| self.owner(pole) == part && self.system.plane.holds(pole, axis);
            let shifts = PlaneAxis::BOTH.into_iter().filter(|axis| !is_held(*axis));
            let turn = matches!(part, CutPart::Body(_)).then_some(Projection::About(pole));
            for projection in shifts.map(Projection::Along).chain(turn) {
                let balance = self.balance(part, projection);
                freedoms.push(Freedom { pole, balance });
            }
        }
        freedoms
    }

    /// The rigid bodies, then the joints.
    pub fn parts(&self) -> Vec<CutPart> {
        let bodies = (0..self.system.bodies.len()).map(CutPart::Body);
        let owners = (0..self.system.plane.nodes.len()).map(|node| self.owner(node));
        let joints = owners.filter(|part| matches!(part, CutPart::Joint(_)));
        bodies.chain(joints).collect()
    }

    /// The part on which the rods, the support and the forces of a node act.
    pub fn owner(&self, node: usize) -> CutPart {
        let body = self.system.body_with(&[node]);
        body.map_or(CutPart::Joint(node), CutPart::Body)
    }

    pub fn nodes_of(&self, part: CutPart) -> Vec<usize> {
        match part {
            CutPart::Joint(node) => vec![node],
            CutPart::Body(body) => self.system.bodies[body].clone(),
            CutPart::Whole => (0..self.system.plane.nodes.len()).collect(),
        }
    }

    /// The node from which a part's motion is counted: the one that is held most firmly.
    pub fn pole(&self, part: CutPart) -> usize {
        let firmness = |node: &usize| {
            let is_own = part == CutPart::Whole || self.owner(*node) == part;
            let support = self.system.plane.support_at(*node).filter(|_| is_own);
            let has_rod = self.system.rods_at(*node).next().is_some();
            (support.map_or(0, |own| own.holds.len()), !is_own, has_rod)
        };
        let nodes = self.nodes_of(part).into_iter();
        nodes.rev().max_by_key(firmness).unwrap_or_default()
    }

    /// A pin that only holds the end of one rod, and that a student does not cut out.
    pub fn is_anchor(&self, node: usize) -> bool {
        let is_pin = PlaneAxis::BOTH.map(|axis| self.system.plane.holds(node, axis)) == [true; 2];
        is_pin && self.owner(node) == CutPart::Joint(node) && self.system.rods_at(node).count() == 1
    }

    pub fn symbol(&self, force: usize) -> Symbol {
        let plane = &self.system.plane;
        let pick = |axis, of_x, of_y| sym(if axis == PlaneAxis::X { of_x } else { of_y });
        match self.forces[force] {
            UnknownForce::Rod => self.system.rods[force].symbol("N"),
            UnknownForce::Reaction { node, axis } => pick(axis, "H", "R").sub(plane.name(node)),
            UnknownForce::Hinge { node, body, axis } => {
                let symbol = pick(axis, "X", "Y").sub(plane.name(node));
                let joined = self.system.bodies.iter().filter(|own| own.contains(&node));
                if joined.count() > 2 {
                    symbol.sub(body + 1)
                } else {
                    symbol
                }
            }
        }
    }

    /// The unknown forces that act on a part from outside it.
    pub fn actions(&self, part: CutPart) -> Vec<ForceAction> {
        let mut actions = Vec::new();
        for force in 0..self.forces.len() {
            let mut ends = self.ends_of(force);
            ends.retain(|(on, ..)| part == CutPart::Whole || *on == part);
            if let [(_, node, heading)] = &ends[..] {
                actions.push(ForceAction {
                    force,
                    node: *node,
                    heading: heading.clone(),
                });
            }
        }
        actions
    }

    /// The one or two parts on which a force acts, with its node and its heading there.
    fn ends_of(&self, force: usize) -> Vec<(CutPart, usize, PlaneHeading)> {
        let on_owner = |node, heading| (self.owner(node), node, heading);
        match self.forces[force] {
            UnknownForce::Rod => {
                let rod = &self.system.rods[force];
                vec![
                    on_owner(rod.from, rod.heading.clone()),
                    on_owner(rod.to, rod.heading.reversed()),
                ]
            }
            UnknownForce::Reaction { node, axis } => vec![on_owner(node, axis.heading())],
            UnknownForce::Hinge { node, body, axis } => vec![
                (CutPart::Body(body), node, axis.heading()),
                on_owner(node, axis.heading().reversed()),
            ],
        }
    }

    pub fn loads_on(&self, part: CutPart) -> Vec<&PlaneLoad> {
        let acts = |load: &&PlaneLoad| {
            let nodes = load.nodes();
            let body = self.system.body_with(&nodes);
            part == CutPart::Whole || part == body.map_or(CutPart::Joint(nodes[0]), CutPart::Body)
        };
        self.system.plane.loads.iter().filter(acts).collect()
    }

    pub fn balance(&self, part: CutPart, projection: Projection) -> PartBalance {
        let plane = &self.system.plane;
        let least = match projection {
            Projection::About(_) => NOISE * plane.size(),
            _ => NOISE,
        };

        let term = |own: ForceAction| {
            (
                own.force,
                projection.of_force(plane, own.node, &own.heading),
            )
        };
        let terms = self.actions(part).into_iter().map(term);
        let terms = terms
            .filter(|(_, factor)| factor.value().abs() > least)
            .collect();
        let loads = self.loads_on(part).into_iter();
        let loads = sum(loads.map(|load| projection.of_load(plane, load)));
        PartBalance {
            part,
            projection,
            terms,
            loads,
        }
    }

    /// The equations that a student might write for a part, the likeliest first.
    pub fn balances(&self, part: CutPart) -> Vec<PartBalance> {
        let axes = [PlaneAxis::Y, PlaneAxis::X].map(Projection::Along);
        let projections: Vec<Projection> = if let CutPart::Joint(_) = part {
            let headings = self.actions(part).into_iter().map(|own| own.heading);
            let inclined = headings.filter(|heading| heading.angle.is_some());
            axes.into_iter()
                .chain(inclined.map(Projection::Across))
                .collect()
        } else {
            let mut poles = vec![self.pole(part)];
            for action in self.actions(part) {
                if !poles.contains(&action.node) {
                    poles.push(action.node);
                }
            }
            poles
                .into_iter()
                .map(Projection::About)
                .chain(axes)
                .collect()
        };
        let projections = projections.into_iter();
        projections.map(|own| self.balance(part, own)).collect()
    }

    /// A node's shift along an axis: each freedom that it follows, with its factor.
    pub fn shift(&self, node: usize, axis: PlaneAxis) -> Vec<(usize, Expr)> {
        let plane = &self.system.plane;
        if plane.holds(node, axis) {
            return Vec::new();
        }

        // By virtual work, the factor is that of a unit force in the freedom's equation.
        let freedoms = self.freedoms.iter().map(|own| &own.balance).enumerate();
        freedoms
            .filter(|(_, own)| own.part == self.owner(node))
            .map(|(at, own)| (at, own.projection.of_force(plane, node, &axis.heading())))
            .filter(|(_, factor)| !factor.vanishes())
            .collect()
    }
}

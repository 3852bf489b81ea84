//! The system in plain numbers: which links are redundant, which freedoms idle, and how it moves.
//!
//! They choose the equations that the page shows, draw the plan and follow the yielding. A turn
//! is counted times the system's size, so that all entries are alike in magnitude.

use nalgebra::{DMatrix, DVector};

use super::span::{DEPENDENT, VectorSpan};
use super::statics::{RodStatics, UnknownForce};
use crate::fault::{Outcome, fault};
use crate::mechanics::plane::{PlaneAxis, Projection};
use crate::trace::Expr;

/// A load with a larger share of it left unbalanced moves a mechanism.
const UNBALANCED: f64 = 1e-8;

pub struct Linkage {
    /// The freedoms' equations: a row for each, and a column for each link.
    matrix: DMatrix<f64>,
    loads: DVector<f64>,
    /// The system's size for a turn, and one for a shift.
    levers: Vec<f64>,
    /// The links that hold the system, and the freedoms that they hold.
    pub basic: Vec<usize>,
    pub held: Vec<usize>,
    pub redundant: Vec<RedundantRod>,
    /// Of the matrix of the held freedoms and the basic links.
    inverse: DMatrix<f64>,
    span: VectorSpan,
}

/// A rod whose elongation follows from those of the basic links.
pub struct RedundantRod {
    pub rod: usize,
    /// Each of those links, with its factor.
    pub shares: Vec<(usize, f64)>,
}

impl Linkage {
    pub fn of(statics: &RodStatics) -> Outcome<Linkage> {
        let size = statics.system.plane.size();
        let freedoms = &statics.freedoms;
        let levers = freedoms
            .iter()
            .map(|own| if own.is_turn() { size } else { 1.0 });
        let levers: Vec<f64> = levers.collect();
        let matrix = DMatrix::from_fn(freedoms.len(), statics.links, |row, link| {
            freedoms[row].balance.factor(link).value() / levers[row]
        });
        let loads = DVector::from_fn(freedoms.len(), |row, _| {
            freedoms[row].balance.loads.value() / levers[row]
        });

        let mut linkage = Linkage {
            matrix,
            loads,
            levers,
            basic: Vec::new(),
            held: Vec::new(),
            redundant: Vec::new(),
            inverse: DMatrix::zeros(0, 0),
            span: VectorSpan::default(),
        };
        linkage.choose_basic(statics)?;
        linkage.check_carried(statics)?;
        linkage.choose_held(statics)?;
        linkage.list_redundant(statics);
        Ok(linkage)
    }

    pub fn degree(&self) -> usize {
        self.redundant.len()
    }

    fn column(&self, link: usize) -> DVector<f64> {
        self.matrix.column(link).into_owned()
    }

    /// All rigid links are basic, or nothing would share the load between them.
    fn choose_basic(&mut self, statics: &RodStatics) -> Outcome<()> {
        let rods: Vec<usize> = (0..statics.system.rods.len()).collect();
        let rigid: Vec<usize> = (rods.len()..statics.links).collect();
        let mut span = VectorSpan::default();

        let needed = span.widen(&rigid, |link| self.column(link));
        for link in rigid.iter().filter(|link| !needed.contains(link)) {
            if let UnknownForce::Reaction { node, .. } | UnknownForce::Hinge { node, .. } =
                statics.forces[*link]
            {
                let node = statics.system.plane.name(node);
                let found = fault("error.rods-overheld").with("node", node);
                return Err(found.at(statics.system.span));
            }
        }

        self.basic = span.widen(&rods, |link| self.column(link));
        self.basic.extend(needed);
        self.span = span;
        Ok(())
    }

    /// The motion in which the loads do work and no link of the span changes its length.
    fn giving_way(&self, span: &VectorSpan) -> Option<DVector<f64>> {
        let residue = span.residue(&self.loads);
        (residue.norm() > UNBALANCED * self.loads.norm()).then_some(residue)
    }

    fn check_carried(&self, statics: &RodStatics) -> Outcome<()> {
        let Some(motion) = self.giving_way(&self.span) else {
            return Ok(());
        };

        let shifts = self.shifts(statics, motion.as_slice());
        let travel = |node: &usize| shifts[*node][0].hypot(shifts[*node][1]);
        let nodes = (0..shifts.len()).rev();
        let fastest = nodes.max_by(|one, other| travel(one).total_cmp(&travel(other)));
        let node = statics.system.plane.name(fastest.unwrap_or_default());
        let found = fault("error.rods-mechanism").with("node", node);
        Err(found.at(statics.system.span))
    }

    /// Where a choice remains, a shift along x is the one that is left idle.
    fn choose_held(&mut self, statics: &RodStatics) -> Outcome<()> {
        let mut order: Vec<usize> = (0..statics.freedoms.len()).collect();
        order.sort_by_key(|at| {
            let projection = &statics.freedoms[*at].balance.projection;
            matches!(projection, Projection::Along(PlaneAxis::X))
        });
        let basic = self.matrix.select_columns(&self.basic);
        self.held = VectorSpan::default().widen(&order, |row| basic.row(row).transpose());
        if self.basic.is_empty() {
            return Ok(());
        }

        let square = Some(basic.select_rows(&self.held)).filter(DMatrix::is_square);
        let inverse = square.and_then(|square| square.full_piv_lu().try_inverse());
        let nearly = || fault("error.rods-nearly-mechanism").at(statics.system.span);
        self.inverse = inverse.ok_or_else(nearly)?;
        Ok(())
    }

    fn list_redundant(&mut self, statics: &RodStatics) {
        for rod in (0..statics.system.rods.len()).filter(|rod| !self.basic.contains(rod)) {
            let factors = &self.inverse * self.column(rod).select_rows(&self.held);
            let shares = self.basic.iter().copied().zip(factors.iter().copied());
            let shares = shares
                .filter(|(_, share)| share.abs() > DEPENDENT)
                .collect();
            self.redundant.push(RedundantRod { rod, shares });
        }
    }

    /// Whether the links fix a node's shift along this axis.
    pub fn fixes(&self, statics: &RodStatics, node: usize, axis: PlaneAxis) -> bool {
        let mut factors = DVector::zeros(self.levers.len());
        for (freedom, factor) in statics.shift(node, axis) {
            factors[freedom] = factor.value() / self.levers[freedom];
        }
        self.span.residue(&factors).norm() <= UNBALANCED
    }

    /// The forces in all links, under the loads times `factor`. The lists are by rod.
    pub fn forces(&self, compliances: &[f64], free_elongations: &[f64], factor: f64) -> Vec<f64> {
        let links = self.matrix.ncols();
        let of_link = |list: &[f64], link: usize| list.get(link).copied().unwrap_or(0.0);
        let mut forces = DVector::zeros(links);
        let basic = &self.inverse * self.loads.select_rows(&self.held);
        for (link, force) in self.basic.iter().zip(&basic) {
            forces[*link] = -factor * force;
        }

        if self.degree() > 0 {
            // Each column is a set of forces that balance with no load.
            let mut balanced = DMatrix::zeros(links, self.degree());
            for (at, redundant) in self.redundant.iter().enumerate() {
                balanced[(redundant.rod, at)] = 1.0;
                for (link, share) in &redundant.shares {
                    balanced[(*link, at)] = -share;
                }
            }
            let stretched = DMatrix::from_fn(links, self.degree(), |link, at| {
                of_link(compliances, link) * balanced[(link, at)]
            });
            let free = DVector::from_fn(links, |link, _| of_link(free_elongations, link));
            let gaps = stretched.tr_mul(&forces) + balanced.tr_mul(&free);
            if let Some(redundants) = balanced.tr_mul(&stretched).full_piv_lu().solve(&gaps) {
                forces -= balanced * redundants;
            }
        }
        forces.iter().copied().collect()
    }

    /// The shift of each node in the elastic system with these areas. Where those or the moduli
    /// are letters, only the proportions are true.
    pub fn elastic_shifts(&self, statics: &RodStatics, areas: &[Expr]) -> Vec<[f64; 2]> {
        let rods = &statics.system.rods;
        let sized = rods.iter().zip(areas);
        let compliances: Vec<f64> = sized.map(|(rod, area)| rod.compliance(area)).collect();
        let free: Vec<f64> = rods
            .iter()
            .map(|rod| rod.free_elongation().value())
            .collect();
        let forces = self.forces(&compliances, &free, 1.0);

        let elongations = DVector::from_fn(self.basic.len(), |at, _| match self.basic[at] {
            rod if rod < rods.len() => compliances[rod] * forces[rod] + free[rod],
            _ => 0.0,
        });
        let mut motion = vec![0.0; self.levers.len()];
        for (freedom, value) in self.held.iter().zip(&self.inverse.tr_mul(&elongations)) {
            motion[*freedom] = -value;
        }
        self.shifts(statics, &motion)
    }

    fn shifts(&self, statics: &RodStatics, motion: &[f64]) -> Vec<[f64; 2]> {
        let shift = |node, axis| -> f64 {
            let terms = statics.shift(node, axis).into_iter();
            terms
                .map(|(freedom, factor)| factor.value() * motion[freedom] / self.levers[freedom])
                .sum()
        };
        let nodes = 0..statics.system.plane.nodes.len();
        nodes
            .map(|node| PlaneAxis::BOTH.map(|axis| shift(node, axis)))
            .collect()
    }

    /// The mechanism that the loads drive once these rods flow, if there is one.
    pub fn collapse(&self, is_flowing: &[bool]) -> Option<Collapse> {
        let links = 0..self.matrix.ncols();
        let firm: Vec<usize> = links
            .filter(|link| is_flowing.get(*link) != Some(&true))
            .collect();
        let mut span = VectorSpan::default();
        span.widen(&firm, |link| self.column(link));

        let motion = self.giving_way(&span)?;
        let elongations = -self.matrix.tr_mul(&motion);
        let greatest = elongations.amax();
        let scaled = |value: &f64| match value / greatest {
            share if share.abs() < UNBALANCED => 0.0,
            share => share,
        };
        let levers = self.levers.iter();
        Some(Collapse {
            motion: motion
                .iter()
                .zip(levers)
                .map(|(own, lever)| scaled(own) / lever)
                .collect(),
            elongations: elongations.iter().map(scaled).collect(),
        })
    }
}

/// A motion in which the greatest change of a link's length is one.
pub struct Collapse {
    /// By freedom.
    pub motion: Vec<f64>,
    /// By link.
    pub elongations: Vec<f64>,
}

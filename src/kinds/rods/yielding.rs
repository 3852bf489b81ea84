//! Follows an ideally plastic system from one yielding rod to the next, until it is a mechanism.

use super::linkage::{Collapse, Linkage};
use super::problem::RodsProblem;
use crate::trace::Expr;

/// How many times more a flowing rod gives than an elastic one. It keeps the equations solvable,
/// and its force then changes by no printed digit.
const FLOW: f64 = 1e8;
/// A force within this share of its yield force has reached it.
const REACHED: f64 = 1e-6;
/// Shares of the greatest rate: an elastic rod with a smaller one stands still, and a flowing rod
/// with a smaller one does not unload.
const STILL: f64 = 1e-7;
const STILL_FLOWING: f64 = 1e-13;
/// For each rod, since a rod may unload and yield again.
const MOST_ROUNDS: usize = 20;

/// The rods that begin to yield at one factor of the loads. It is zero where heating or a misfit
/// is enough.
pub struct YieldEvent {
    pub factor: f64,
    pub rods: Vec<usize>,
}

pub struct YieldHistory {
    pub events: Vec<YieldEvent>,
    pub limit_factor: f64,
    /// For each rod in the limit state: 1 if it yields in tension, −1 in compression, else 0.
    pub senses: Vec<f64>,
    pub collapse: Collapse,
}

struct PlasticState<'a> {
    linkage: &'a Linkage,
    compliances: Vec<f64>,
    capacities: Vec<f64>,
    forces: Vec<f64>,
    is_flowing: Vec<bool>,
    events: Vec<YieldEvent>,
}

/// Heating and misfits come first, and the loads then grow. `None` if no rod ever yields under them.
pub fn follow(problem: &RodsProblem, areas: &[Expr], capacities: &[Expr]) -> Option<YieldHistory> {
    let rods = &problem.system().rods;
    let mut state = PlasticState {
        linkage: &problem.linkage,
        compliances: rods
            .iter()
            .zip(areas)
            .map(|(rod, area)| rod.compliance(area))
            .collect(),
        capacities: capacities.iter().map(Expr::value).collect(),
        forces: vec![0.0; rods.len()],
        is_flowing: vec![false; rods.len()],
        events: Vec::new(),
    };
    let rounds = MOST_ROUNDS * rods.len();

    let free: Vec<f64> = rods
        .iter()
        .map(|rod| rod.free_elongation().value())
        .collect();
    let mut left = 1.0;
    for _ in 0..rounds {
        let rates = state.rates(&free, 0.0);
        let step = state.room(&rates).min(left);
        state.advance(&rates, step, 0.0);
        left -= step;
        if left <= 0.0 {
            break;
        }
    }

    let mut factor = 0.0;
    for _ in 0..rounds {
        let rates = state.rates(&[], 1.0);
        if let Some(collapse) = state.linkage.collapse(&state.is_flowing) {
            return Some(YieldHistory {
                senses: (0..rods.len()).map(|rod| state.sense(rod)).collect(),
                events: state.events,
                limit_factor: factor,
                collapse,
            });
        }
        let step = Some(state.room(&rates)).filter(|step| step.is_finite())?;
        factor += step;
        state.advance(&rates, step, factor);
    }
    None
}

impl PlasticState<'_> {
    fn sense(&self, rod: usize) -> f64 {
        let has_reached = self.forces[rod].abs() >= (1.0 - REACHED) * self.capacities[rod];
        if has_reached {
            self.forces[rod].signum()
        } else {
            0.0
        }
    }

    /// How fast each rod's force changes. It settles which of the yielded rods flow and which
    /// unload, by Murty's rule of changing the first that is wrong.
    fn rates(&mut self, free_elongations: &[f64], load_rate: f64) -> Vec<f64> {
        let count = self.forces.len();
        let mut rates = Vec::new();
        for _ in 0..MOST_ROUNDS * count {
            let softened = self.compliances.iter().zip(&self.is_flowing);
            let softened = softened.map(|(own, flows)| if *flows { FLOW * own } else { *own });
            rates = self
                .linkage
                .forces(&softened.collect::<Vec<_>>(), free_elongations, load_rate);

            let greatest = rates.iter().fold(0.0, |most, rate| rate.abs().max(most));
            let is_wrong = |rod: &usize| {
                let outward = rates[*rod] * self.sense(*rod);
                if self.is_flowing[*rod] {
                    outward < -STILL_FLOWING * greatest
                } else {
                    outward > STILL * greatest
                }
            };
            match (0..count).find(is_wrong) {
                Some(rod) => self.is_flowing[rod] ^= true,
                None => break,
            }
        }

        rates.truncate(count);
        for (rod, rate) in rates.iter_mut().enumerate() {
            if self.is_flowing[rod] || *rate * self.sense(rod) > 0.0 {
                *rate = 0.0;
            }
        }
        rates
    }

    /// How far the cause may grow before another rod yields.
    fn room(&self, rates: &[f64]) -> f64 {
        let moving = rates.iter().enumerate().filter(|(_, rate)| **rate != 0.0);
        moving
            .map(|(rod, rate)| (rate.signum() * self.capacities[rod] - self.forces[rod]) / rate)
            .fold(f64::INFINITY, f64::min)
    }

    fn advance(&mut self, rates: &[f64], step: f64, factor: f64) {
        let mut rods = Vec::new();
        for (rod, rate) in rates.iter().enumerate() {
            let before = self.sense(rod);
            self.forces[rod] += step * rate;
            if self.sense(rod) != 0.0 && self.sense(rod) != before {
                rods.push(rod);
            }
        }
        if !rods.is_empty() {
            self.events.push(YieldEvent { factor, rods });
        }
    }
}

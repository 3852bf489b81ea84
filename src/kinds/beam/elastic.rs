//! The universal equation of the elastic line, by the method of initial parameters.

use super::model::{Beam, Hold, Load};
use super::position::Position;
use crate::notation::{Function, Math, Symbol, sym};
use crate::quantity::Unit;
use crate::trace::{Equation, Expr, Sheet, sum};

const FACTORIALS: [f64; 6] = [1.0, 1.0, 2.0, 6.0, 24.0, 120.0];

/// What is asked of the line; as a number, how often the deflection is differentiated.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Motion {
    Deflection = 0,
    Slope = 1,
}

impl Motion {
    pub fn letter(self) -> &'static str {
        ["y", "θ"][self as usize]
    }

    /// The symbol of the motion times the stiffness.
    pub fn scaled(self) -> Symbol {
        sym(["EIy", "EIθ"][self as usize])
    }

    pub fn scaled_unit(self, sheet: &Sheet) -> Unit {
        sheet.units.force * sheet.units.length.pow(3 - self as i8)
    }
}

/// `size·⟨z − at⟩^order/order!`, a term of EI·y.
#[derive(Clone)]
struct Term {
    at: Position,
    size: Expr,
    order: usize,
}

#[derive(Clone)]
pub struct ElasticLine {
    terms: Vec<Term>,
}

/// EI·y₀ and EI·θ₀, unless the left end's support makes them zero, and EI·Δθ at each hinge.
#[derive(Clone)]
pub struct Parameters(Vec<Term>);

impl Parameters {
    pub fn unknown(sheet: &Sheet, beam: &Beam) -> Parameters {
        let held = beam
            .supports
            .iter()
            .find(|support| support.at.z == 0.0)
            .map(|support| support.hold);
        let term = |at: &Position, symbol: Symbol, motion: Motion| Term {
            at: at.clone(),
            size: sheet.unknown(symbol, motion.scaled_unit(sheet)),
            order: motion as usize,
        };
        let free = [
            (Motion::Deflection, held.is_none()),
            (Motion::Slope, held != Some(Hold::Fixed)),
        ];
        let initial = free
            .into_iter()
            .filter(|free| free.1)
            .map(|(motion, _)| term(&beam.stations.0[0], motion.scaled().sub(0), motion));
        let kinks = beam
            .hinges
            .iter()
            .map(|hinge| term(&hinge.at, sym("EIΔθ").sub(&hinge.name), Motion::Slope));
        Parameters(initial.chain(kinks).collect())
    }

    pub fn values(&self) -> Vec<Expr> {
        self.0.iter().map(|term| term.size.clone()).collect()
    }

    pub fn with_values(&self, values: &[Expr]) -> Parameters {
        Parameters(
            self.0
                .iter()
                .zip(values)
                .map(|(term, size)| Term {
                    size: size.clone(),
                    ..term.clone()
                })
                .collect(),
        )
    }
}

impl ElasticLine {
    /// `loads` include the reactions. A distributed load runs on to the right end, and its opposite cancels the excess.
    pub fn new(beam: &Beam, parameters: &Parameters, loads: &[Load]) -> ElasticLine {
        let mut terms = parameters.0.clone();
        let mut add = |at: &Position, size: Expr, order: usize| {
            terms.push(Term {
                at: at.clone(),
                size,
                order,
            })
        };
        for load in loads {
            match load {
                Load::Couple {
                    at, size, sense, ..
                } => add(at, -sense * size, 2),
                Load::Force { at, size, sense } => add(at, *sense * size, 3),
                Load::Spread(spread) => {
                    for (at, intensity, sense) in [
                        (&spread.from, &spread.start, spread.sense),
                        (&spread.to, &spread.end, -spread.sense),
                    ] {
                        add(at, sense * intensity, 4);
                        add(at, sense * &spread.growth, 5);
                    }
                }
            }
        }
        terms.retain(|term| {
            term.at.z < beam.length().z && (term.size.is_open() || term.size.value() != 0.0)
        });
        terms.sort_by(|a, b| a.at.z.total_cmp(&b.at.z));
        ElasticLine { terms }
    }

    fn total(&self, motion: Motion, arm: impl Fn(&Term) -> Option<Expr>) -> Expr {
        sum(self.terms.iter().filter_map(|term| {
            let power = term.order.checked_sub(motion as usize)?;
            Some(&term.size * arm(term)?.pow(power as i8) / FACTORIALS[power])
        }))
    }

    /// The equation for the whole beam, in Macaulay's brackets.
    pub fn universal(&self, motion: Motion, z: &Expr) -> Expr {
        let arm = |term: &Term| {
            if term.at.z == 0.0 {
                z.clone()
            } else {
                (z - term.at.fold(term.at.expr())).call(Function::Ramp)
            }
        };
        sum(self.terms.iter().filter_map(|term| {
            let power = term.order.checked_sub(motion as usize)?;
            let raised = if power == 0 && term.at.z > 0.0 {
                arm(term).step()
            } else {
                arm(term).pow(power as i8)
            };
            Some(&term.size * raised / FACTORIALS[power])
        }))
    }

    /// EI times the motion at a place; `past_hinge` takes the slope right of a hinge there.
    pub fn at(&self, motion: Motion, place: &Position, past_hinge: bool) -> Expr {
        let acts = |term: &Term| {
            term.at.z < place.z || (term.at.z == place.z && (past_hinge || place.z == 0.0))
        };
        self.total(motion, |term| acts(term).then(|| term.at.short_to(place)))
    }

    /// The value alone, for curves and for finding roots. `from` is the start of the segment that holds `z`.
    pub fn value(&self, motion: Motion, from: f64, z: f64) -> f64 {
        let values = self
            .terms
            .iter()
            .filter(|term| term.at.z <= from)
            .filter_map(|term| {
                let power = term.order.checked_sub(motion as usize)?;
                Some(term.size.value() * (z - term.at.z).powi(power as i32) / FACTORIALS[power])
            });
        let (total, largest) = values.fold((0.0, 0.0), |(total, largest), value| {
            (total + value, value.abs().max(largest))
        });
        if f64::abs(total) < 1e-11 * largest {
            0.0
        } else {
            total
        }
    }

    /// That the supports do not move, but for the left end's, which the initial parameters already say.
    pub fn conditions(&self, sheet: &Sheet, beam: &Beam) -> Vec<Equation> {
        let supports = beam.supports.iter().filter(|support| support.at.z > 0.0);
        let held = supports.flat_map(|support| {
            let motions = [Motion::Deflection, Motion::Slope]
                .into_iter()
                .take(if support.hold == Hold::Fixed { 2 } else { 1 });
            motions.map(move |motion| (support, motion))
        });
        held.map(|(support, motion)| Equation {
            law: Math::from(motion.scaled().sub(&support.name)),
            expr: self.at(motion, &support.at, false),
            unit: motion.scaled_unit(sheet),
        })
        .collect()
    }

    /// Writes the universal equation, and what the left end's support says of the initial parameters.
    pub fn introduce(&self, sheet: &mut Sheet, beam: &Beam) {
        let z = sheet.unknown("z", crate::quantity::Measure::Length);
        sheet.say("beam.universal");
        if self.terms.iter().any(|term| term.at.z > 0.0) {
            sheet.say("beam.universal-brackets");
        }
        if beam
            .loads
            .iter()
            .any(|load| matches!(load, Load::Spread(spread) if spread.to.z < beam.length().z))
        {
            sheet.say("beam.universal-spread");
        }
        if !beam.hinges.is_empty() {
            sheet.say("beam.universal-hinges");
        }
        match beam
            .supports
            .iter()
            .find(|support| support.at.z == 0.0)
            .map(|support| support.hold)
        {
            Some(Hold::Fixed) => sheet.say("beam.left-fixed"),
            Some(_) => sheet.say("beam.left-pinned"),
            None => sheet.say("beam.left-free"),
        }
        for motion in [Motion::Deflection, Motion::Slope] {
            sheet.show(
                Math::from(motion.scaled().at(z.letters()))
                    .equals(self.universal(motion, &z).letters()),
            );
        }
    }
}

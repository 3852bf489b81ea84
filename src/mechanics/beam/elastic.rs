//! The universal equation of the elastic line, by the method of initial parameters.

use super::model::{Beam, Load, Support};
use super::position::Position;
use crate::fault::Outcome;
use crate::notation::{Function, Math, Symbol, phrase, sentences, sym};
use crate::quantity::{Measure, Unit, unit};
use crate::trace::{Equation, Expr, Sheet, sum};

const FACTORIALS: [f64; 6] = [1.0, 1.0, 2.0, 6.0, 24.0, 120.0];
/// The power of z in the term that each load adds to EI·y.
const COUPLE_ORDER: usize = 2;
const FORCE_ORDER: usize = 3;
const INTENSITY_ORDER: usize = 4;
const GROWTH_ORDER: usize = 5;
/// A sum this small beside its terms is the noise of binary arithmetic.
const NOISE: f64 = 1e-11;

/// What is asked of the line.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Motion {
    Deflection,
    Slope,
    /// The slope just right of a hinge, where it differs from the one on the left.
    SlopePastHinge,
}

impl Motion {
    /// How often the deflection is differentiated.
    fn derivative(self) -> usize {
        usize::from(self != Motion::Deflection)
    }

    pub fn letter(self) -> &'static str {
        ["y", "θ"][self.derivative()]
    }

    /// The symbol of the motion times the stiffness.
    pub fn scaled(self) -> Symbol {
        sym(["EIy", "EIθ"][self.derivative()])
    }

    pub fn diagram_unit(self, sheet: &Sheet) -> Unit {
        match self {
            Motion::Deflection => sheet.units.of(Measure::Size),
            Motion::Slope | Motion::SlopePastHinge => unit::MRAD,
        }
    }

    pub fn scaled_unit(self, sheet: &Sheet) -> Unit {
        sheet.units.force * sheet.units.length.pow(3 - self.derivative() as i8)
    }
}

/// `size·⟨z − at⟩^order/order!`, a term of EI·y.
#[derive(Clone)]
struct ElasticTerm {
    at: Position,
    size: Expr,
    order: usize,
}

impl ElasticTerm {
    /// `None` if differentiating leaves nothing of the term.
    fn power(&self, motion: Motion) -> Option<usize> {
        self.order.checked_sub(motion.derivative())
    }

    fn acts_at(&self, motion: Motion, z: f64) -> bool {
        let is_just_past = motion == Motion::SlopePastHinge || z == 0.0;
        self.at.z < z || (self.at.z == z && is_just_past)
    }
}

/// EI·y₀ and EI·θ₀, unless the left end's support makes them zero, and EI·Δθ at each hinge.
#[derive(Clone)]
pub struct InitialParameters(Vec<ElasticTerm>);

impl InitialParameters {
    pub fn unknown(sheet: &Sheet, beam: &Beam) -> InitialParameters {
        let term = |at: &Position, symbol: Symbol, motion: Motion| ElasticTerm {
            at: at.clone(),
            size: sheet.unknown(symbol, motion.scaled_unit(sheet)),
            order: motion.derivative(),
        };
        let free: &[Motion] = match beam.support_at(0.0) {
            Some(support) if support.is_fixed() => &[],
            Some(_) => &[Motion::Slope],
            None => &[Motion::Deflection, Motion::Slope],
        };

        let mut terms = Vec::new();
        for motion in free {
            terms.push(term(beam.stations.start(), motion.scaled().sub(0), *motion));
        }
        for hinge in &beam.hinges {
            let symbol = sym("EIΔθ").sub(&hinge.name.printed);
            terms.push(term(&hinge.at, symbol, Motion::Slope));
        }
        InitialParameters(terms)
    }

    pub fn values(&self) -> Vec<Expr> {
        self.0.iter().map(|term| term.size.clone()).collect()
    }

    pub fn with_values(mut self, values: &[Expr]) -> InitialParameters {
        for (term, value) in self.0.iter_mut().zip(values) {
            term.size = value.clone();
        }
        self
    }
}

#[derive(Clone)]
pub struct ElasticLine {
    terms: Vec<ElasticTerm>,
}

impl ElasticLine {
    /// `loads` include the reactions.
    pub fn new(beam: &Beam, parameters: &InitialParameters, loads: &[Load]) -> ElasticLine {
        let mut terms = parameters.0.clone();
        let mut add = |at: &Position, size: Expr, order: usize| {
            let at = at.clone();
            terms.push(ElasticTerm { at, size, order });
        };
        for load in loads {
            match load {
                Load::Couple {
                    at, size, sense, ..
                } => add(at, -sense * size, COUPLE_ORDER),
                Load::Force { at, size, sense } => add(at, *sense * size, FORCE_ORDER),
                // It runs on to the right end, and its opposite cancels the excess.
                Load::Distributed(load) => {
                    add(&load.from, load.sense * &load.start, INTENSITY_ORDER);
                    add(&load.from, load.sense * &load.growth, GROWTH_ORDER);
                    add(&load.to, -load.sense * &load.end, INTENSITY_ORDER);
                    add(&load.to, -load.sense * &load.growth, GROWTH_ORDER);
                }
            }
        }

        terms.retain(|term| term.at.z < beam.length().z);
        terms.retain(|term| term.size.is_open() || term.size.value() != 0.0);
        terms.sort_by(|one, other| one.at.z.total_cmp(&other.at.z));
        ElasticLine { terms }
    }

    /// The equation for the whole beam, in Macaulay's brackets.
    fn universal(&self, motion: Motion, z: &Expr) -> Expr {
        sum(self.terms.iter().filter_map(|term| {
            let power = term.power(motion)?;
            let bracket = (z - term.at.short()).call(Function::Ramp);
            let raised = match power {
                _ if term.at.z == 0.0 => z.pow(power as i8),
                0 => bracket.step(),
                _ => bracket.pow(power as i8),
            };
            Some(&term.size * raised / FACTORIALS[power])
        }))
    }

    /// EI times the motion at a place.
    pub fn at(&self, motion: Motion, place: &Position) -> Expr {
        let acting = self
            .terms
            .iter()
            .filter(|term| term.acts_at(motion, place.z));
        sum(acting.filter_map(|term| {
            let power = term.power(motion)?;
            Some(&term.size * term.at.evident_to(place).pow(power as i8) / FACTORIALS[power])
        }))
    }

    /// The value alone, for curves and for finding roots. `from` is the start of the segment that
    /// holds `z`.
    pub fn value(&self, motion: Motion, from: f64, z: f64) -> f64 {
        let mut total = 0.0;
        let mut largest: f64 = 0.0;
        for term in self.terms.iter().filter(|term| term.at.z <= from) {
            if let Some(power) = term.power(motion) {
                let value =
                    term.size.value() * (z - term.at.z).powi(power as i32) / FACTORIALS[power];
                total += value;
                largest = largest.max(value.abs());
            }
        }
        if f64::abs(total) < NOISE * largest {
            0.0
        } else {
            total
        }
    }

    /// That the supports do not move, but for the left end's, which the initial parameters say.
    pub fn boundary_conditions(&self, sheet: &Sheet, beam: &Beam) -> Vec<Equation> {
        let held = |support: &Support, motion: Motion| Equation {
            law: motion.scaled().sub(&support.name.printed).into(),
            expr: self.at(motion, &support.at),
            unit: motion.scaled_unit(sheet),
        };

        let mut conditions = Vec::new();
        for support in beam.supports.iter().filter(|support| support.at.z > 0.0) {
            conditions.push(held(support, Motion::Deflection));
            if support.is_fixed() {
                conditions.push(held(support, Motion::Slope));
            }
        }
        conditions
    }

    /// The kinematic check: with its parameters found, the line passes through the supports.
    pub fn verify_boundary_conditions(&self, sheet: &mut Sheet, beam: &Beam) -> Outcome<()> {
        let conditions = self.boundary_conditions(sheet, beam);
        let terms = conditions.iter().map(|own| own.expr.largest_term());
        // A condition near the left end has small terms, yet inherits the noise of the others.
        let scale = 1e-3 * terms.fold(0.0, f64::max);
        for condition in conditions {
            sheet.verify_beside(condition.law, &condition.expr, scale, condition.unit)?;
        }
        Ok(())
    }

    /// Writes the universal equation, and what the left end's support says of its parameters.
    pub fn introduce(&self, sheet: &mut Sheet, beam: &Beam) {
        let mut rules = vec![phrase("beam.universal")];
        if self.terms.iter().any(|term| term.at.z > 0.0) {
            rules.push(phrase("beam.universal-brackets"));
        }
        let mut distributed = beam.loads.iter().filter_map(Load::distributed);
        if distributed.any(|load| load.to.z < beam.length().z) {
            rules.push(phrase("beam.universal-spread"));
        }
        if !beam.hinges.is_empty() {
            rules.push(phrase("beam.universal-hinges"));
        }
        sheet.say(sentences(rules));
        sheet.say(match beam.support_at(0.0) {
            Some(support) if support.is_fixed() => "beam.left-fixed",
            Some(_) => "beam.left-pinned",
            None => "beam.left-free",
        });

        let z = sheet.unknown("z", Measure::Length);
        for motion in [Motion::Deflection, Motion::Slope] {
            let head = Math::from(motion.scaled().at(z.letters()));
            sheet.show(head.equals(self.universal(motion, &z).letters()));
        }
    }
}

//! The elastic line, as the terms that its initial parameters and its loads add to it.

use super::model::{Beam, Load};
use super::position::Position;
use crate::notation::{Function, Symbol, sym};
use crate::quantity::{Measure, Unit, unit};
use crate::trace::{Expr, Sheet, sum};

const FACTORIALS: [f64; 6] = [1.0, 1.0, 2.0, 6.0, 24.0, 120.0];
/// The power of z in the term that each load adds to EI·y.
pub(super) const COUPLE_ORDER: usize = 2;
pub(super) const FORCE_ORDER: usize = 3;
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
    pub(super) fn derivative(self) -> usize {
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

/// `size·⟨z − at⟩^order/(order!·ratio)`, a term of EI·y.
#[derive(Clone)]
pub(super) struct ElasticTerm {
    at: Position,
    size: Expr,
    order: usize,
    /// The stiffness that it bends, over EI.
    ratio: Expr,
}

impl ElasticTerm {
    /// `size` is EI times a deflection or a slope, a moment or a shear force, by the `order`.
    pub fn new(at: &Position, size: Expr, order: usize) -> ElasticTerm {
        ElasticTerm {
            at: at.clone(),
            size,
            order,
            ratio: 1.0.into(),
        }
    }

    /// The terms of loads that lie on a stretch of one stiffness.
    pub fn of_loads(loads: &[Load], ratio: &Expr) -> Vec<ElasticTerm> {
        let mut terms = Vec::new();
        let mut add = |at: &Position, size: Expr, order: usize| {
            terms.push(ElasticTerm {
                ratio: ratio.clone(),
                ..ElasticTerm::new(at, size, order)
            });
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
        terms
    }

    /// `None` if differentiating leaves nothing of the term.
    fn power(&self, motion: Motion) -> Option<usize> {
        self.order.checked_sub(motion.derivative())
    }

    fn divisor(&self, power: usize) -> Expr {
        FACTORIALS[power] * &self.ratio
    }
}

/// A part of the line that has initial parameters of its own.
#[derive(Clone)]
pub(super) struct LinePiece {
    from: f64,
    /// The slope at its start is that of the piece before.
    follows_hinge: bool,
    terms: Vec<ElasticTerm>,
}

impl LinePiece {
    pub fn new(beam: &Beam, from: f64, to: f64, mut terms: Vec<ElasticTerm>) -> LinePiece {
        terms.retain(|term| term.at.z < to);
        terms.retain(|term| term.size.is_open() || term.size.value() != 0.0);
        terms.sort_by(|one, other| one.at.z.total_cmp(&other.at.z));
        LinePiece {
            from,
            follows_hinge: beam.hinge_at(from).is_some(),
            terms,
        }
    }

    /// The right end alone, whose deflection is known and need not be worked out again.
    pub fn at_end(end: &Position, deflection: &Expr) -> LinePiece {
        LinePiece {
            from: end.z,
            follows_hinge: true,
            terms: vec![ElasticTerm::new(end, deflection.clone(), 0)],
        }
    }

    pub fn has_brackets(&self) -> bool {
        self.terms.iter().any(|term| term.at.z > 0.0)
    }

    /// Its equation, in Macaulay's brackets.
    pub fn equation(&self, motion: Motion, z: &Expr) -> Expr {
        sum(self.terms.iter().filter_map(|term| {
            let power = term.power(motion)?;
            let bracket = (z - term.at.short()).call(Function::Ramp);
            let raised = match power {
                _ if term.at.z == 0.0 => z.pow(power as i8),
                0 => bracket.step(),
                _ => bracket.pow(power as i8),
            };
            Some(&term.size * raised / term.divisor(power))
        }))
    }

    /// EI times the motion at a place.
    pub fn at(&self, motion: Motion, place: &Position) -> Expr {
        let is_just_past = motion == Motion::SlopePastHinge || place.z == self.from;
        let acts =
            |term: &&ElasticTerm| term.at.z < place.z || (term.at.z == place.z && is_just_past);
        sum(self.terms.iter().filter(acts).filter_map(|term| {
            let power = term.power(motion)?;
            Some(&term.size * term.at.evident_to(place).pow(power as i8) / term.divisor(power))
        }))
    }

    fn value(&self, motion: Motion, from: f64, z: f64) -> f64 {
        let mut total = 0.0;
        let mut largest: f64 = 0.0;
        for term in self.terms.iter().filter(|term| term.at.z <= from) {
            if let Some(power) = term.power(motion) {
                let divisor = FACTORIALS[power] * term.ratio.value();
                let value = term.size.value() * (z - term.at.z).powi(power as i32) / divisor;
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
}

/// One piece for the whole beam, or one for each of its spans.
#[derive(Clone)]
pub struct ElasticLine {
    pub(super) pieces: Vec<LinePiece>,
}

impl ElasticLine {
    /// The index of the last piece that starts at or before `z`.
    fn piece_index(&self, z: f64) -> usize {
        let started = self.pieces.partition_point(|piece| piece.from <= z);
        started.saturating_sub(1)
    }

    /// EI times the motion at a place.
    pub fn at(&self, motion: Motion, place: &Position) -> Expr {
        let index = self.piece_index(place.z);
        let piece = &self.pieces[index];
        let is_left_of_hinge =
            motion == Motion::Slope && piece.follows_hinge && piece.from == place.z;
        self.pieces[index - usize::from(is_left_of_hinge)].at(motion, place)
    }

    /// The value alone, for curves and for finding roots. `from` is the start of the segment that
    /// holds `z`.
    pub fn value(&self, motion: Motion, from: f64, z: f64) -> f64 {
        self.pieces[self.piece_index(from)].value(motion, from, z)
    }
}

//! Diagrams of moments in the form in which they are multiplied.

use crate::notation::{Symbol, sym};
use crate::quantity::Unit;
use crate::trace::Expr;

/// A part of a bar with one stiffness, along which no diagram has a jump or a kink.
#[derive(Clone)]
pub struct Stretch {
    pub length: Expr,
    /// Its stiffness over EI.
    pub ratio: f64,
}

/// Ordinates are in SI. A rounding residue must be given as an exact zero.
#[derive(Clone)]
pub struct MomentDiagram {
    pub name: Symbol,
    /// A moment's; a length's for a unit force; none for a unit couple.
    pub unit: Unit,
    /// One for each stretch, in their order.
    pub pieces: Vec<MomentPiece>,
}

#[derive(Clone, Copy, Default)]
pub struct MomentPiece {
    pub start: f64,
    pub end: f64,
    pub bulge: Bulge,
}

/// What a distributed load adds to the chord between a piece's ends.
#[derive(Clone, Copy, Default)]
pub enum Bulge {
    #[default]
    None,
    /// Under a uniform load: the whole ordinate at the middle, which the page must have shown.
    Parabola { middle: f64 },
    /// Under a linear load: its intensities across the bar, positive where they raise the moment.
    Cubic { start: f64, end: f64 },
}

/// M̄, for a diagram of a unit load.
pub fn unit_moment_symbol() -> Symbol {
    barred("M")
}

/// A letter under the bar that marks the state of a unit load.
pub fn barred(letter: &str) -> Symbol {
    sym(&format!("{letter}\u{304}"))
}

impl MomentPiece {
    pub fn straight(start: f64, end: f64) -> MomentPiece {
        MomentPiece {
            start,
            end,
            bulge: Bulge::None,
        }
    }

    pub fn is_zero(&self) -> bool {
        self.start == 0.0 && self.end == 0.0 && matches!(self.bulge, Bulge::None)
    }

    /// The ordinate at this share of a stretch of this length.
    pub fn at(&self, share: f64, length: f64) -> f64 {
        let rest = 1.0 - share;
        let height = match self.bulge {
            Bulge::None => 0.0,
            Bulge::Parabola { middle } => 4.0 * (middle - (self.start + self.end) / 2.0),
            Bulge::Cubic { start, end } => {
                length.powi(2) * (start * (1.0 + rest) + end * (1.0 + share)) / 6.0
            }
        };
        self.start * rest + self.end * share + height * share * rest
    }
}

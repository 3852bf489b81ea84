//! How a course rounds and draws.

use super::input::{Given, Interval, input, keywords, within, word};
use crate::fault::{Faults, fault};
use crate::quantity::{Measure, Units};

input! {
    #[derive(Clone, Debug)]
    pub struct Conventions in "conventions" {
        moduli: Given<Moduli> = word().or("exact"),
        sizes: Given<Sizes> = word().or("mm"),
        /// By how much a stress may exceed the allowable.
        overstress: Given = within(Measure::Percent, Interval::at_least(0.0).below(1.0)).or("0 %"),
        moment_side: Given<MomentSide> = word().or("compressed"),
        notation: Given<Notation> = word().or("gost"),
    }
}

keywords! {
    pub enum Moduli {
        "exact" => Exact,
        /// W = 0.1d³, Wp = 0.2d³, Jp = 0.1d⁴.
        "rounded" => Rounded,
    }
}

keywords! {
    /// The series of accepted sizes.
    pub enum Sizes {
        "mm" => Millimetres,
        "ra40" => Ra40,
        /// Sixteenths of an inch.
        "inch" => Inch,
        "exact" => Exact,
    }
}

keywords! {
    /// The fibres on whose side the bending moment is drawn.
    pub enum MomentSide {
        "compressed" => Compressed,
        "tension" => Tension,
    }
}

keywords! {
    /// The symbols and terms of the pages.
    pub enum Notation {
        /// Q, z, [σ], W.
        "gost" => Gost,
        /// V, x, σ_allow, S.
        "western" => Western,
    }
}

impl Conventions {
    /// Warnings about the defaults that a solution in these units has used.
    pub fn doubts(&self, units: Units) -> Faults {
        let mut warnings = Faults::default();
        if units.us && self.sizes.is_default() && self.sizes.is_used() {
            warnings.push(fault("warning.sizes-in-millimetres"));
        }
        warnings
    }

    pub fn draws_moment_on_tension_side(&self) -> bool {
        self.moment_side.get() == MomentSide::Tension
    }
}

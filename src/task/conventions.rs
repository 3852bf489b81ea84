//! How a course rounds and draws.

use super::input::{Given, Interval, Keyword, either, input, keywords, map, within, word};
use crate::fault::{Faults, fault};
use crate::quantity::{Measure, Units};
use crate::trace::{Expr, Origin};

/// In metres. No drawing has a finer one.
const FINEST_STEP: f64 = 1e-5;

input! {
    #[derive(Clone, Debug)]
    pub struct Conventions in "conventions" {
        moduli: Given<Moduli> = word().or("exact"),
        sizes: Given<Sizes> = either(word(), map().map(SizeStep::series)).or("mm"),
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

/// The series of accepted sizes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sizes {
    Millimetres,
    Ra40,
    /// Sixteenths of an inch.
    Inch,
    Exact,
    /// The multiples of `step`, which is in metres.
    Multiples {
        step: f64,
        is_in_inches: bool,
    },
}

impl Keyword for Sizes {
    const ALL: &'static [(&'static str, Sizes)] = &[
        ("mm", Sizes::Millimetres),
        ("ra40", Sizes::Ra40),
        ("inch", Sizes::Inch),
        ("exact", Sizes::Exact),
    ];
}

input! {
    struct SizeStep in "sizes" {
        step: Given = within(Measure::Size, Interval::at_least(FINEST_STEP)),
    }
}

impl SizeStep {
    fn series(self) -> Given<Sizes> {
        self.step.map(|step| Sizes::Multiples {
            step: step.value(),
            is_in_inches: is_typed_in_us_units(step),
        })
    }
}

fn is_typed_in_us_units(size: &Expr) -> bool {
    match size.leaf().map(|leaf| &leaf.origin) {
        Some(Origin::Stated(typed)) => typed.is_us(),
        _ => size.unit().is_us(),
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

//! A cycle of one stress, and how a part resists it.

use crate::notation::{Symbol, sym};
use crate::quantity::{Measure, unit};
use crate::task::input::Interval;
use crate::trace::{Expr, Sheet};

/// Of a factor of stress concentration, theoretical or effective.
pub const CONCENTRATION_RANGE: Interval = Interval::at_least(1.0).at_most(100.0);
/// Of a material's sensitivity to the mean stress, or to a notch.
pub const SENSITIVITY_RANGE: Interval = Interval::at_least(0.0).at_most(1.0);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum StressKind {
    Normal,
    Shear,
}

impl StressKind {
    pub const BOTH: [StressKind; 2] = [StressKind::Normal, StressKind::Shear];

    pub fn letter(self) -> &'static str {
        match self {
            StressKind::Normal => "σ",
            StressKind::Shear => "τ",
        }
    }

    /// σ_a or τ_a.
    pub fn stress(self, index: &str) -> Symbol {
        sym(self.letter()).sub(index)
    }

    pub fn endurance_limit(self) -> Symbol {
        self.stress("−1")
    }

    /// k_σ or k_τ.
    pub fn factor(self, spec: &str) -> Symbol {
        sym(spec).sub(self.letter())
    }
}

#[derive(Clone)]
pub struct StressCycle {
    pub kind: StressKind,
    pub mean: Expr,
    pub amplitude: Expr,
}

impl StressCycle {
    /// The cycle between two stresses, with nothing written.
    pub fn between(kind: StressKind, max: &Expr, min: &Expr) -> StressCycle {
        StressCycle {
            kind,
            mean: ((max + min) / 2.0).shown_in(max.unit()),
            amplitude: ((max - min) / 2.0).shown_in(max.unit()),
        }
    }

    pub fn symmetric(kind: StressKind, amplitude: Expr) -> StressCycle {
        StressCycle {
            kind,
            mean: Expr::stated(0.0, amplitude.unit()),
            amplitude,
        }
    }

    /// A compressive mean stress counts as zero, and a mean shear stress by its magnitude.
    pub fn harmful_mean(&self) -> Expr {
        if self.kind == StressKind::Normal && self.mean.value() < 0.0 {
            0.0.into()
        } else {
            self.mean.abs()
        }
    }
}

/// How a part stands up to one kind of stress.
#[derive(Clone)]
pub struct FatigueResistance {
    /// Of a specimen, in a symmetric cycle.
    pub endurance: Expr,
    pub psi: Expr,
    pub concentration: Expr,
    /// The product of the size, surface and corrosion factors.
    pub reduction: Expr,
}

impl FatigueResistance {
    /// The amplitude of the specimen's symmetric cycle that does as much harm as this one.
    pub fn equivalent_amplitude(&self, cycle: &StressCycle) -> Expr {
        let by_amplitude = &cycle.amplitude * &self.concentration / &self.reduction;
        (by_amplitude + &self.psi * cycle.harmful_mean()).without_zeros()
    }

    /// Shows the safety factor's general formula, with the term of the mean stress.
    pub fn show_law(&self, sheet: &mut Sheet, kind: StressKind) {
        let amplitude = sheet.unknown(kind.stress("a"), Measure::Stress);
        let mean = sheet.unknown(kind.stress("m"), Measure::Stress);
        let psi = match self.psi.symbol() {
            Some(own) => Expr::open(own.clone(), unit::PURE),
            None => sheet.unknown(kind.factor("ψ"), Measure::Pure),
        };
        let stress = amplitude * &self.concentration / &self.reduction + psi * mean;
        let factor = sheet.unknown(kind.factor("S"), Measure::Pure);
        sheet.law(factor, &self.endurance / stress);
    }

    /// The part's limit line: the greatest amplitude that it endures about a mean stress.
    pub fn limit_amplitude(&self, mean: &Expr) -> Expr {
        let of_specimen = (&self.endurance - &self.psi * mean).without_zeros();
        of_specimen * &self.reduction / &self.concentration
    }
}

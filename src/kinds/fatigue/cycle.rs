//! A stress cycle, and the safety factor against fatigue that it leaves. A shaft's check uses these too.

use crate::fault::Outcome;
use crate::notation::{Symbol, phrase, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, Value, sqrt};

#[derive(Clone)]
pub struct Cycle {
    /// σ or τ.
    pub letter: &'static str,
    pub mean: Expr,
    pub amplitude: Expr,
}

/// How a part stands up to one kind of stress.
#[derive(Clone)]
pub struct Resistance {
    pub endurance: Expr,
    pub psi: Expr,
    pub concentration: Expr,
    /// The product of the size, surface and corrosion factors.
    pub reduction: Expr,
}

impl Cycle {
    /// A compressive mean stress counts as zero, and a mean shear stress by its magnitude.
    pub fn harmful_mean(&self) -> Expr {
        if self.letter == "σ" && self.mean.value() < 0.0 {
            0.0.into()
        } else {
            self.mean.abs()
        }
    }

    /// Writes the factor against fatigue; `None` if the cycle does no harm.
    pub fn safety(&self, sheet: &mut Sheet, part: &Resistance) -> Outcome<Option<Expr>> {
        let harm = (&self.amplitude * &part.concentration / &part.reduction
            + &part.psi * self.harmful_mean())
        .without_zeros();
        if harm.value() == 0.0 {
            sheet.conclude(phrase("fatigue.no-harm").with("factor", sym("S").sub(self.letter)));
            return Ok(None);
        }
        sheet
            .define(
                sym("S").sub(self.letter),
                &part.endurance / harm,
                Measure::Pure,
            )
            .map(Some)
    }
}

/// One factor for both stresses together; a factor that is unbounded is left out.
pub fn combined(
    sheet: &mut Sheet,
    symbol: Symbol,
    factors: [Option<&Expr>; 2],
) -> Outcome<Option<Expr>> {
    let formula = match factors {
        [Some(normal), Some(shear)] => normal * shear / sqrt(normal.pow(2) + shear.pow(2)),
        [Some(only), None] | [None, Some(only)] => only.clone(),
        [None, None] => return Ok(None),
    };
    sheet.define(symbol, formula, Measure::Pure).map(Some)
}

pub fn bounded(factor: Option<&Expr>) -> Value {
    factor.cloned().map_or(Value::Unbounded, Value::Quantity)
}

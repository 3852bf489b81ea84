//! The step of one stress: its cycle, the part's resistance to it, and its two safety factors.

use super::input::{AsymmetryInput, ConcentrationInput, check_pulsating_limit};
use super::problem::CyclicStress;
use super::range::{CycleRange, result_key};
use crate::fault::Outcome;
use crate::mechanics::cycles::{FatigueMargin, FatigueResistance, SafetyFactor};
use crate::mechanics::cycles::{StressCycle, StressKind};
use crate::quantity::Measure;
use crate::task::input::Enter;
use crate::trace::{Expr, Sheet};

#[derive(Clone)]
pub struct StressMargins {
    pub fatigue: FatigueMargin,
    pub yielding: Option<YieldMargin>,
}

#[derive(Clone)]
pub struct YieldMargin {
    pub limit: Expr,
    /// The greater in magnitude of the cycle's extremes.
    pub peak: Expr,
    pub factor: SafetyFactor,
}

impl CyclicStress<'_> {
    /// `earlier` is the stress whose step came before this one.
    pub fn margins(
        &self,
        sheet: &mut Sheet,
        earlier: Option<&StressMargins>,
    ) -> Outcome<StressMargins> {
        sheet.step(match self.kind {
            StressKind::Normal => "fatigue.step-normal",
            StressKind::Shear => "fatigue.step-shear",
        });
        let range = self.range.work_out(sheet)?;
        let known = earlier.map(|own| &own.fatigue.resistance.endurance);
        let resistance = self.resistance(sheet, known)?;
        let fatigue = self.against_fatigue(sheet, range.cycle.clone(), resistance)?;
        let yielding = self.against_yield(sheet, &range)?;
        Ok(StressMargins { fatigue, yielding })
    }

    fn result_key(&self, name: &str) -> String {
        result_key(self.kind, name)
    }
}

/// The part's resistance.
impl CyclicStress<'_> {
    /// `known` is an endurance limit that is on the sheet already.
    fn resistance(&self, sheet: &mut Sheet, known: Option<&Expr>) -> Outcome<FatigueResistance> {
        if !self.endurance.is_given() {
            sheet.say("fatigue.estimate");
        }
        let endurance = self.endurance.write(sheet, known)?;
        let psi = self.psi(sheet, &endurance)?;
        let concentration = self.concentration(sheet)?;

        sheet.result(self.result_key("k"), &concentration);
        sheet.result(self.result_key("psi"), &psi);
        Ok(FatigueResistance {
            endurance,
            psi,
            concentration,
            reduction: self.reduction(sheet),
        })
    }

    fn psi(&self, sheet: &mut Sheet, endurance: &Expr) -> Outcome<Expr> {
        let symbol = self.kind.factor("ψ");
        match &self.input.asymmetry {
            None => Ok(0.0.into()),
            Some(AsymmetryInput::Psi(psi)) => Ok(psi.enter(sheet, symbol)),
            Some(AsymmetryInput::PulsatingLimit(limit)) => {
                // Reading could not hold it to an endurance limit that is estimated.
                check_pulsating_limit(limit, endurance.value())?;
                let limit = limit.enter(sheet, self.kind.stress("0"));
                sheet.say("fatigue.psi");
                sheet.define(symbol, (2.0 * endurance - &limit) / &limit, Measure::Pure)
            }
        }
    }

    fn concentration(&self, sheet: &mut Sheet) -> Outcome<Expr> {
        let symbol = self.kind.factor("k");
        match &self.input.concentration {
            None => Ok(1.0.into()),
            Some(ConcentrationInput::Effective(factor)) => Ok(factor.enter(sheet, symbol)),
            Some(ConcentrationInput::Notch(notch)) => {
                let theoretical = notch.theoretical.enter(sheet, self.kind.factor("α"));
                let sensitivity = notch.sensitivity.enter(sheet, self.kind.factor("q"));
                let effective = 1.0 + sensitivity * (theoretical - 1.0);
                sheet.say("fatigue.concentration");
                sheet.define(symbol, effective, Measure::Pure)
            }
        }
    }

    fn reduction(&self, sheet: &mut Sheet) -> Expr {
        let mut product = Expr::from(1.0);
        for (given, spec) in [
            (&self.input.size_factor, "k_@size"),
            (&self.input.surface_factor, "k_@surface"),
            (&self.input.corrosion_factor, "k_@corrosion"),
        ] {
            if let Some(factor) = given.enter(sheet, self.kind.factor(spec)) {
                product = product * factor;
            }
        }
        product
    }
}

/// The safety factors.
impl CyclicStress<'_> {
    fn against_fatigue(
        &self,
        sheet: &mut Sheet,
        cycle: StressCycle,
        resistance: FatigueResistance,
    ) -> Outcome<FatigueMargin> {
        sheet.say("fatigue.against-fatigue");
        let drops_mean = resistance.psi.symbol().is_some()
            && resistance.psi.value() * cycle.harmful_mean().value() == 0.0;
        if drops_mean {
            resistance.show_law(sheet, self.kind);
        }
        if cycle.mean.value() < 0.0 {
            sheet.conclude(match self.kind {
                StressKind::Normal => "fatigue.compressive-mean",
                StressKind::Shear => "fatigue.shear-mean",
            });
        }

        let margin = if drops_mean {
            sheet.conclude("fatigue.term-drops");
            FatigueMargin::substitute(sheet, cycle, resistance)?
        } else {
            FatigueMargin::find(sheet, cycle, resistance)?
        };
        margin.factor.report(sheet, self.result_key("S_fatigue"));
        Ok(margin)
    }

    fn against_yield(&self, sheet: &mut Sheet, range: &CycleRange) -> Outcome<Option<YieldMargin>> {
        let cycle = &range.cycle;
        let Some(limit) = &self.yield_stress else {
            return Ok(None);
        };
        if !limit.is_given() {
            sheet.say("fatigue.yield-from-other");
        }
        let limit = limit.write(sheet, None)?;

        let greatest = (&cycle.amplitude + cycle.mean.abs()).without_zeros();
        if greatest.value() > 0.0 {
            sheet.say("fatigue.against-yield");
        }
        let factor = SafetyFactor::of(sheet, self.kind.factor("S_@yielding"), &limit, greatest)?;
        factor.report(sheet, self.result_key("S_yield"));

        let peak = if cycle.mean.value() < 0.0 {
            range.min.abs()
        } else {
            range.max.clone()
        };
        Ok(Some(YieldMargin {
            limit,
            peak,
            factor,
        }))
    }
}

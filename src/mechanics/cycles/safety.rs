//! Safety factors under a stress cycle, and their self-checks.

use super::model::{FatigueResistance, StressCycle};
use crate::fault::Outcome;
use crate::mechanics::condition::Demand;
use crate::notation::{Phrase, Symbol, phrase};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, Value, sqrt, sum};

#[derive(Clone)]
pub enum SafetyFactor {
    Bounded(Expr),
    /// No stress acts that it depends on.
    Unbounded(Symbol),
}

impl SafetyFactor {
    /// Writes a limit over the stress that it bounds.
    pub fn of(sheet: &mut Sheet, symbol: Symbol, limit: &Expr, stress: Expr) -> Outcome<Self> {
        if stress.value() == 0.0 {
            sheet.conclude(phrase("fatigue.no-harm").with("factor", sheet.own(symbol.clone())));
            return Ok(SafetyFactor::Unbounded(symbol));
        }
        let factor = sheet.define(symbol, limit / stress, Measure::Pure)?;
        Ok(SafetyFactor::Bounded(factor))
    }

    /// Writes one factor for a normal and a shear stress together, by Gough and Pollard.
    pub fn combined<'a>(
        sheet: &mut Sheet,
        symbol: &str,
        factors: impl IntoIterator<Item = &'a SafetyFactor>,
    ) -> Outcome<Self> {
        let mut bounded = factors.into_iter().filter_map(SafetyFactor::bounded);
        let formula = match (bounded.next(), bounded.next()) {
            (Some(normal), Some(shear)) => normal * shear / sqrt(normal.pow(2) + shear.pow(2)),
            (Some(only), None) => only.clone(),
            (None, _) => return Ok(SafetyFactor::Unbounded(symbol.into())),
        };
        let factor = sheet.define(symbol, formula, Measure::Pure)?;
        Ok(SafetyFactor::Bounded(factor))
    }

    pub fn bounded(&self) -> Option<&Expr> {
        match self {
            SafetyFactor::Bounded(factor) => Some(factor),
            SafetyFactor::Unbounded(_) => None,
        }
    }

    /// Its number, which may be infinite.
    pub fn value(&self) -> f64 {
        self.bounded().map_or(f64::INFINITY, Expr::value)
    }

    pub fn report(&self, sheet: &mut Sheet, key: impl Into<String>) {
        match self {
            SafetyFactor::Bounded(factor) => sheet.result(key, factor),
            SafetyFactor::Unbounded(_) => sheet.result_value(key, Value::Unbounded),
        }
    }

    /// Reports it as a main result.
    pub fn answer(&self, sheet: &mut Sheet, key: &str) {
        match self {
            SafetyFactor::Bounded(factor) => sheet.answer(key, factor),
            SafetyFactor::Unbounded(symbol) => sheet.answer_unbounded(key, symbol.clone()),
        }
    }

    /// What a conclusion says of it.
    pub fn finding(&self) -> Phrase {
        match self {
            SafetyFactor::Bounded(factor) => {
                phrase("fatigue.conclusion").with("safety", factor.statement())
            }
            SafetyFactor::Unbounded(_) => phrase("fatigue.unbounded"),
        }
    }
}

impl From<&SafetyFactor> for Demand {
    fn from(factor: &SafetyFactor) -> Demand {
        factor.bounded().map_or(Demand::Unbounded, Demand::from)
    }
}

/// One stress of a part with its factor against fatigue.
#[derive(Clone)]
pub struct FatigueMargin {
    pub cycle: StressCycle,
    pub resistance: FatigueResistance,
    pub factor: SafetyFactor,
}

impl FatigueMargin {
    /// Writes the factor, by Serensen and Kinasoshvili.
    pub fn find(
        sheet: &mut Sheet,
        cycle: StressCycle,
        resistance: FatigueResistance,
    ) -> Outcome<FatigueMargin> {
        let stress = resistance.equivalent_amplitude(&cycle);
        let symbol = cycle.kind.factor("S");
        Ok(FatigueMargin {
            factor: SafetyFactor::of(sheet, symbol, &resistance.endurance, stress)?,
            cycle,
            resistance,
        })
    }

    /// Like `find`, in numbers alone, under the general formula.
    pub fn substitute(
        sheet: &mut Sheet,
        cycle: StressCycle,
        resistance: FatigueResistance,
    ) -> Outcome<FatigueMargin> {
        let stress = resistance.equivalent_amplitude(&cycle);
        if stress.value() == 0.0 {
            return FatigueMargin::find(sheet, cycle, resistance);
        }
        let formula = &resistance.endurance / stress;
        let factor = sheet.substitute(cycle.kind.factor("S"), formula, Measure::Pure)?;
        Ok(FatigueMargin {
            factor: SafetyFactor::Bounded(factor),
            cycle,
            resistance,
        })
    }

    /// The share of the endurance limit that the cycle uses once it has grown by `factor`.
    fn share_at(&self, factor: &Expr) -> Expr {
        factor * self.resistance.equivalent_amplitude(&self.cycle) / &self.resistance.endurance
    }

    fn verify_on_limit_line(&self, sheet: &mut Sheet, factor: &Expr) -> Outcome<()> {
        let amplitude = factor * &self.cycle.amplitude;
        let mean = factor * self.cycle.harmful_mean();
        let gap = amplitude - self.resistance.limit_amplitude(&mean);
        let intercept = self.resistance.limit_amplitude(&0.0.into());

        sheet.say(phrase("fatigue.check-line").with("factor", factor.letters()));
        sheet.verify_beside(sheet.own("Δ"), &gap, intercept.value(), Measure::Stress)
    }
}

/// The self-check of a part's factor against fatigue: stresses that many times as great are at
/// the limit.
pub fn verify_endurance<'a>(
    sheet: &mut Sheet,
    factor: &Expr,
    margins: impl IntoIterator<Item = &'a FatigueMargin>,
) -> Outcome<()> {
    let is_harmful = |margin: &&FatigueMargin| margin.factor.bounded().is_some();
    let harmful: Vec<&FatigueMargin> = margins.into_iter().filter(is_harmful).collect();
    if let [only] = harmful[..] {
        return only.verify_on_limit_line(sheet, factor);
    }

    // From the stresses, the check covers their own factors too. The page has its short form.
    let shares = harmful.iter().map(|own| own.share_at(factor));
    sheet.aside(|scratch| verify_on_ellipse(scratch, shares))?;

    sheet.say(phrase("fatigue.check-ellipse").with("factor", factor.letters()));
    let factors = harmful.iter().filter_map(|own| own.factor.bounded());
    verify_on_ellipse(sheet, factors.map(|own| factor / own))
}

/// Verifies that two stresses, each as a share of its own limit, are at the limit together.
pub fn verify_on_ellipse(sheet: &mut Sheet, shares: impl Iterator<Item = Expr>) -> Outcome<()> {
    let squares = sum(shares.map(|share| share.pow(2)));
    sheet.verify(sheet.own("Δ"), &(squares - 1.0), Measure::Pure)
}

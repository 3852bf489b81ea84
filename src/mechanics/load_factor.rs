//! By how much the loads may be multiplied, while heating, misfits and own weight stay.

use super::allowable::{Allowable, StressSign};
use crate::fault::Outcome;
use crate::notation::{Symbol, phrase};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, smaller};

/// A value that a factor was found for meets its bound to this share.
const NOISE: f64 = 1e-9;

/// A stress or a displacement that is `steady + k·by_loads` at the factor k.
pub struct LoadedValue {
    /// Of the factor that this value allows: k₁.
    pub symbol: Symbol,
    pub by_loads: Expr,
    /// `None` where nothing but the loads acts.
    pub steady: Option<Expr>,
    /// A displacement has the same bound both ways.
    pub bound: Allowable,
}

impl LoadedValue {
    /// The factor at which it reaches its bound; `None` if the loads do not change it.
    pub fn factor(&self) -> Option<Expr> {
        if self.by_loads.value() == 0.0 {
            return None;
        }
        let sign = StressSign::of(self.by_loads.value());
        let bound = self.bound.of(sign);
        Some(match (&self.steady, sign) {
            (None, StressSign::Tension) => bound / &self.by_loads,
            (None, StressSign::Compression) => bound / self.by_loads.abs(),
            (Some(steady), StressSign::Tension) => (bound - steady) / &self.by_loads,
            (Some(steady), StressSign::Compression) => (bound + steady) / self.by_loads.abs(),
        })
    }

    pub fn is_allowed_at(&self, factor: f64) -> bool {
        let value = self.steady.as_ref().map_or(0.0, Expr::value) + factor * self.by_loads.value();
        value.abs() <= self.bound.of(StressSign::of(value)).value() * (1.0 + NOISE)
    }
}

/// Writes the factor that each value allows and the least of them, and reports that as the answer
/// `load_factor.allowable`. It is null where no factor will do, or any will.
pub fn allowable_factor(sheet: &mut Sheet, values: &[LoadedValue]) -> Outcome<Option<Expr>> {
    let formulas: Vec<(&Symbol, Expr)> = values
        .iter()
        .filter_map(|own| Some((&own.symbol, own.factor()?)))
        .collect();
    let least = match &formulas[..] {
        [] => None,
        [(_, only)] => Some(sheet.define("[k]", only, Measure::Pure)?),
        _ => {
            let mut factors = Vec::new();
            for (symbol, formula) in &formulas {
                factors.push(sheet.define((*symbol).clone(), formula, Measure::Pure)?);
            }
            Some(sheet.define("[k]", smaller(factors), Measure::Pure)?)
        }
    };

    let factor = least.as_ref().map_or(0.0, Expr::value);
    let is_allowed = factor >= 0.0 && values.iter().all(|own| own.is_allowed_at(factor));
    let found = match least {
        Some(least) if is_allowed => LoadFactor::Found(least),
        None if is_allowed => LoadFactor::Unbounded,
        _ => LoadFactor::Impossible,
    };
    Ok(found.report(sheet))
}

pub enum LoadFactor {
    Found(Expr),
    /// Any factor will do.
    Unbounded,
    /// None will.
    Impossible,
}

impl LoadFactor {
    /// Says what was found, and makes it the answer. Returns the factor, if there is one.
    pub fn report(self, sheet: &mut Sheet) -> Option<Expr> {
        match self {
            LoadFactor::Found(factor) => {
                sheet.conclude(phrase("load-factor.found").with("factor", factor.quantity()));
                sheet.answer("load_factor.allowable", &factor);
                return Some(factor);
            }
            LoadFactor::Unbounded => {
                sheet.conclude("load-factor.unbounded");
                sheet.answer_unbounded("load_factor.allowable", "[k]".into());
            }
            LoadFactor::Impossible => {
                sheet.conclude("load-factor.none");
                // The answer keeps its place and its name, which a handout's box shows.
                sheet.answer_none(
                    "load_factor.allowable",
                    "[k]".into(),
                    "load-factor.no-value",
                );
            }
        }
        None
    }
}

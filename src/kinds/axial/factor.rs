//! By how much the loads may be multiplied, while heating, the gap and the bar's weight stay.

use std::ops::Range;

use super::bar::AxialBar;
use super::state::{AxialLimits, BarState, all_ends, utilisation_of};
use super::threshold::{Threshold, least_passing};
use crate::fault::Outcome;
use crate::mechanics::allowable::{Allowable, ExtremeStresses, StressSign};
use crate::mechanics::load_factor::{LoadFactor, LoadedValue, allowable_factor};
use crate::notation::sym;
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet};

/// Of one over the factor.
const SEARCHED_SHARES: Range<f64> = 1e-9..1e9;

/// The step of the factor; `state` is that under the given loads.
pub fn write(
    sheet: &mut Sheet,
    bar: &AxialBar,
    state: &BarState,
    limits: &AxialLimits,
) -> Outcome<Option<Expr>> {
    sheet.step("axial.step-factor");
    let has_steady_stress = bar.is_heavy() || bar.is_constrained();
    let has_steady_motion = limits.displacement.is_some() && (bar.is_heavy() || bar.is_heated());

    match &limits.stress {
        _ if bar.gap.is_some() || has_steady_motion => by_search(sheet, bar, limits),
        Some(allowable) if has_steady_stress => beside_steady(sheet, bar, state, allowable, limits),
        _ => in_proportion(sheet, state, limits),
    }
}

/// All that the limits bound grows with the loads.
fn in_proportion(
    sheet: &mut Sheet,
    state: &BarState,
    limits: &AxialLimits,
) -> Outcome<Option<Expr>> {
    let extremes = ExtremeStresses::among(sheet, all_ends(&state.stresses));
    let mut bounded = Vec::new();
    match &limits.stress {
        Some(Allowable::Alike(bound)) => bounded.push(("k_σ", extremes.greatest(), bound)),
        Some(Allowable::BySign {
            tension,
            compression,
        }) => {
            bounded.push(("k_@tension", extremes.tension, tension));
            bounded.push(("k_@compression", extremes.compression, compression));
        }
        None => {}
    }
    if let Some((motion, bound)) = state.motion.as_ref().zip(limits.displacement.as_ref()) {
        bounded.push(("k_w", motion.greatest.clone(), bound));
    }

    let values = bounded.into_iter().map(|(spec, value, bound)| LoadedValue {
        symbol: sym(spec),
        by_loads: value,
        steady: None,
        bound: Allowable::Alike(bound.clone()),
    });
    sheet.say("axial.factor-in-proportion");
    allowable_factor(sheet, &values.collect::<Vec<_>>())
}

/// A part of each stress does not depend on the loads.
fn beside_steady(
    sheet: &mut Sheet,
    bar: &AxialBar,
    state: &BarState,
    allowable: &Allowable,
    limits: &AxialLimits,
) -> Outcome<Option<Expr>> {
    sheet.say("axial.factor-unloaded");
    let steady = BarState::write(sheet, &bar.unloaded(), limits)?.stresses;

    let mut values = Vec::new();
    for (at, segment) in bar.segments.iter().enumerate() {
        for (end, symbol) in bar.at_ends("k", segment).into_iter().enumerate() {
            let steady = steady[at].on(segment)[end];
            values.push(LoadedValue {
                symbol,
                by_loads: state.stresses[at].on(segment)[end] - steady,
                steady: Some(steady.clone()),
                bound: allowable.clone(),
            });
        }
    }
    sheet.say("axial.factor-beside-steady");
    allowable_factor(sheet, &values)
}

/// Finds the factor by halving, and shows that a limit is then just reached.
fn by_search(sheet: &mut Sheet, bar: &AxialBar, limits: &AxialLimits) -> Outcome<Option<Expr>> {
    let trial = |share: f64| bar.with_loads_times(&(1.0 / share).into());
    let found = least_passing(SEARCHED_SHARES, |own| {
        utilisation_of(sheet, trial(own), limits)
    });

    sheet.say("axial.factor-by-search");
    let factor = match found {
        Threshold::At(share) => sheet.found("[k]", 1.0 / share, Measure::Pure)?,
        Threshold::Below => return Ok(LoadFactor::Unbounded.report(sheet)),
        Threshold::Never => return Ok(LoadFactor::Impossible.report(sheet)),
    };

    sheet.say("axial.factor-check");
    let state = BarState::write(sheet, &bar.with_loads_times(&factor), limits)?;
    sheet.say("axial.factor-compare");
    compare(sheet, &state, limits);
    Ok(LoadFactor::Found(factor).report(sheet))
}

fn compare(sheet: &mut Sheet, state: &BarState, limits: &AxialLimits) {
    let extremes = ExtremeStresses::among(sheet, all_ends(&state.stresses));
    let primed = |value: &Expr| {
        let mut symbol = value.symbol().cloned().unwrap_or_default();
        symbol.primes = 1;
        value.named(symbol)
    };

    match &limits.stress {
        Some(Allowable::Alike(bound)) => {
            sheet.at_most(&primed(&extremes.greatest()), bound);
        }
        Some(allowable) => {
            for sign in StressSign::BOTH {
                sheet.at_most(&primed(extremes.of(sign)), allowable.of(sign));
            }
        }
        None => {}
    }
    if let Some((motion, bound)) = state.motion.as_ref().zip(limits.displacement.as_ref()) {
        sheet.at_most(&motion.greatest, bound);
    }
}

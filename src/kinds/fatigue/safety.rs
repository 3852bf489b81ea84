//! The safety factor of the whole part, from those of its stresses.

use super::stress::{StressMargins, YieldMargin};
use crate::fault::Outcome;
use crate::mechanics::cycles::{SafetyFactor, verify_endurance, verify_on_ellipse};
use crate::notation::phrase;
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, smaller};

/// Writes the factors against fatigue and against yield, and returns the smaller.
pub fn part_safety(sheet: &mut Sheet, stresses: &[StressMargins]) -> Outcome<SafetyFactor> {
    let fatigue = stresses.iter().map(|own| &own.fatigue);
    let yielding: Vec<&YieldMargin> = stresses.iter().flat_map(|own| &own.yielding).collect();

    sheet.step("fatigue.step-safety");
    if stresses.len() > 1 {
        sheet.say("fatigue.combined-why");
    }
    let factors = fatigue.clone().map(|own| &own.factor);
    let mut by_fatigue = SafetyFactor::combined(sheet, "S_@fatigue", factors)?;
    let factors = yielding.iter().map(|own| &own.factor);
    let mut by_yield = SafetyFactor::combined(sheet, "S_@yielding", factors)?;
    if yielding.is_empty() {
        by_fatigue.report(sheet, "S_fatigue");
    } else {
        by_fatigue.answer(sheet, "S_fatigue");
        by_yield.answer(sheet, "S_yield");
    }

    let safety = least(sheet, &by_fatigue, &by_yield)?;
    safety.answer(sheet, "S");

    // The factor that governs is verified as S, so that the check covers the answer itself.
    if by_fatigue.value() <= by_yield.value() {
        by_fatigue = safety.clone();
    } else {
        by_yield = safety.clone();
    }
    if let Some(factor) = by_fatigue.bounded() {
        verify_endurance(sheet, factor, fatigue)?;
    }
    if let Some(factor) = by_yield.bounded() {
        verify_yield(sheet, factor, yielding)?;
    }
    Ok(safety)
}

fn least(
    sheet: &mut Sheet,
    by_fatigue: &SafetyFactor,
    by_yield: &SafetyFactor,
) -> Outcome<SafetyFactor> {
    let both = by_fatigue.bounded().into_iter().chain(by_yield.bounded());
    let bounded: Vec<Expr> = both.cloned().collect();
    if bounded.is_empty() {
        sheet.conclude("fatigue.unbounded");
        return Ok(SafetyFactor::Unbounded("S".into()));
    }

    if bounded.len() > 1 {
        sheet.say("fatigue.smaller-governs");
    }
    let factor = sheet.define("S", smaller(bounded), Measure::Pure)?;
    Ok(SafetyFactor::Bounded(factor))
}

/// The task's own extremes, `factor` times as great, just make the part yield.
fn verify_yield(sheet: &mut Sheet, factor: &Expr, mut margins: Vec<&YieldMargin>) -> Outcome<()> {
    margins.retain(|own| own.factor.bounded().is_some());
    if let [only] = margins[..] {
        let gap = factor * &only.peak - &only.limit;
        sheet.say(phrase("fatigue.check-yield").with("factor", factor.letters()));
        return sheet.verify(sheet.own("Δ"), &gap, Measure::Stress);
    }

    let shares = margins.iter().map(|own| factor * &own.peak / &own.limit);
    sheet.say(phrase("fatigue.check-yield-ellipse").with("factor", factor.letters()));
    verify_on_ellipse(sheet, shares)
}

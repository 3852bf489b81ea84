//! The factor of the crossing: the load on a knot over the mean tension of a slanting strand.

use super::model::CrossedStrands;
use crate::fault::Outcome;
use crate::notation::Function::{Ln, Sin};
use crate::notation::sym;
use crate::quantity::{Measure, unit};
use crate::trace::{Expr, Sheet, sqrt, sum};

/// Simpson's rule stops halving a strip once that changes the integral by less than this share.
const SETTLED: f64 = 1e-12;
/// The weights of Simpson's rule on the four strips that the page shows.
const WEIGHTS: [f64; 5] = [1.0, 4.0, 2.0, 4.0, 1.0];
/// That rule agrees with the closed form if it is within this share of it.
const AGREES: f64 = 1e-3;

pub fn factor(sheet: &mut Sheet, crossing: &CrossedStrands) -> Outcome<Expr> {
    sheet.step("strand.step-crossing");
    sheet.say("strand.credit");
    sheet.say("strand.crossing-why");
    let load = sheet.unknown("P", Measure::Force);
    let angle = sheet.unknown("ψ", Measure::Angle);
    let tension = sheet.unknown(sheet.own("T").at(angle.letters()), Measure::Force);
    sheet.law(tension, crossing.crossing_tension(&load, &angle));

    sheet.say("strand.mean-why");
    let spread = in_radians(sheet, &crossing.spread);
    let ratio = &crossing.stiffness_ratio;
    let root = sheet.define("c", sqrt(2.0 * ratio / (1.0 + 2.0 * ratio)), Measure::Pure)?;
    let reach = sheet.define("u", &root * crossing.spread.call(Sin), Measure::Pure)?;
    let logarithm = ((1.0 + &reach) / (1.0 - &reach)).call(Ln);
    let factor = sheet.define("k_1", 4.0 * spread / (root * logarithm), Measure::Pure)?;
    sheet.answer("crossing.factor", &factor);

    sheet.aside(|scratch| verify(scratch, crossing, &factor, reach.value()))?;
    write_simpson(sheet, crossing, &factor)?;
    Ok(factor)
}

/// Writes an angle in radians too, and returns it in them.
pub fn in_radians(sheet: &mut Sheet, angle: &Expr) -> Expr {
    let radians = angle.shown_in(unit::RAD);
    sheet.show(angle.finding().equals(radians.worked_out()));
    radians
}

/// The check as a student can do it, with five ordinates of the law, which is even in the angle.
fn write_simpson(sheet: &mut Sheet, crossing: &CrossedStrands, factor: &Expr) -> Outcome<()> {
    sheet.say("strand.simpson");
    let spread = &crossing.spread;
    let angles = [
        Expr::stated(0.0, unit::DEG),
        spread / 4.0,
        spread / 2.0,
        3.0 * spread / 4.0,
        spread.clone(),
    ];

    let mut terms = Vec::new();
    for (number, (angle, weight)) in angles.iter().zip(WEIGHTS).enumerate() {
        let share = crossing.crossing_tension(&1.0.into(), angle);
        let symbol = sym("t").sub(number);
        terms.push(weight * sheet.beside().substitute(symbol, share, Measure::Pure)?);
    }
    let mean = sheet.define("t", sum(terms) / WEIGHTS.iter().sum::<f64>(), Measure::Pure)?;
    let estimate = sheet.define("k_1′", 1.0 / mean, Measure::Pure)?;

    let agrees = (estimate.value() / factor.value() - 1.0).abs() < AGREES;
    sheet.conclude(if agrees {
        "strand.simpson-agrees"
    } else {
        "strand.simpson-coarse"
    });
    Ok(())
}

/// The closed form against a mean of the law itself, on more strips than a page could show.
fn verify(sheet: &mut Sheet, crossing: &CrossedStrands, factor: &Expr, reach: f64) -> Outcome<()> {
    let angle = sheet.unknown("ψ", Measure::Angle);
    let share = crossing.crossing_tension(&1.0.into(), &angle);
    let mean = mean_value(|angle| share.at(angle), crossing.spread.value());
    let mean = sheet.found("t", mean, Measure::Pure)?;

    // The logarithm loses digits where u is near 0 or 1.
    let scale = 1e-7 / (reach * (1.0 - reach));
    let residue = factor * mean - 1.0;
    sheet.verify_beside(sheet.own("Δ"), &residue, scale, Measure::Pure)
}

/// The mean of a positive function from zero to `end`, by Simpson's rule on strips that are halved
/// where they need it.
fn mean_value(function: impl Fn(f64) -> f64, end: f64) -> f64 {
    let simpson = |from: f64, to: f64| {
        let middle = (from + to) / 2.0;
        (to - from) * (function(from) + 4.0 * function(middle) + function(to)) / 6.0
    };
    let tolerance = SETTLED * simpson(0.0, end);

    let mut integral = 0.0;
    let mut strips = Vec::new();
    strips.push(0.0..end);
    while let Some(strip) = strips.pop() {
        let middle = (strip.start + strip.end) / 2.0;
        let halves = simpson(strip.start, middle) + simpson(middle, strip.end);
        if (halves - simpson(strip.start, strip.end)).abs() > tolerance {
            strips.extend([strip.start..middle, middle..strip.end]);
        } else {
            integral += halves;
        }
    }
    integral / end
}

#[cfg(test)]
mod tests {
    use super::mean_value;

    #[test]
    fn the_mean_of_a_peaked_function_is_found() {
        let mean = mean_value(|x| 1.0 / (x + 1e-6), 2.0);
        let exact = (2.0f64 / 1e-6).ln_1p() / 2.0;
        assert!((mean / exact - 1.0).abs() < 1e-7, "{mean}");
    }
}

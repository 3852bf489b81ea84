//! The reduced mass of a struck beam, from the integral of its static shape squared.

use crate::fault::Outcome;
use crate::mechanics::beam::deflection::DeflectedShape;
use crate::mechanics::beam::elastic::Motion;
use crate::mechanics::beam::solved::SolvedBeam;
use crate::notation::{Math, phrase, roman, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, sum};

/// `scaled` is EI times the deflection under the blow. Between loads the shape is a cubic, so the integral is exact.
pub fn mass_factor(
    sheet: &mut Sheet,
    solved: &SolvedBeam,
    bent: &DeflectedShape,
    scaled: &Expr,
) -> Outcome<Expr> {
    sheet.say("impact.beam-mass");
    let mut shares = Vec::new();
    for (at, segment) in solved.segments.iter().enumerate() {
        sheet.subheading(phrase("impact.segment").with("number", roman(at + 1)));
        let (from, length) = (&segment.from, segment.from.short_to(&segment.to));
        let mut at_start =
            |motion: Motion| bent.write(sheet, motion, Math::Number(from.value().number()), from);
        let starts = [
            at_start(Motion::Deflection)?,
            at_start(Motion::SlopePastHinge)?,
            segment.moment.start.clone(),
            segment.shear.start.clone(),
        ];
        let mut coefficients: [Expr; 4] = std::array::from_fn(|_| 0.0.into());
        for (power, (start, factorial)) in starts
            .iter()
            .zip([1.0, 1.0, 2.0, 6.0])
            .enumerate()
            .filter(|(_, (start, _))| start.value() != 0.0)
        {
            coefficients[power] = sheet.define(
                sym("c").sub(power),
                start * length.pow(power as i8) / (factorial * scaled),
                Measure::Pure,
            )?;
        }
        let [c0, c1, c2, c3] = &coefficients;
        let even = c0.pow(2)
            + (c1.pow(2) + 2.0 * c0 * c2) / 3.0
            + (c2.pow(2) + 2.0 * c1 * c3) / 5.0
            + c3.pow(2) / 7.0;
        let odd = c0 * c1 + (c0 * c3 + c1 * c2) / 2.0 + c2 * c3 / 3.0;
        shares.push(sheet.define(sym("β").segment(at + 1), even + odd, Measure::Pure)? * length);
    }
    sheet.say("impact.beam-mean");
    let length = solved.beam().length();
    sheet.define("β", sum(shares) / length.fold(length.expr()), Measure::Pure)
}

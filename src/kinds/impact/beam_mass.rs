//! The share of a beam's mass that counts in a blow: the mean square of its static shape.

use crate::fault::Outcome;
use crate::mechanics::beam::elastic::Motion;
use crate::mechanics::beam::position::Position;
use crate::mechanics::beam::segment::Segment;
use crate::mechanics::weighted::{BentBeam, coordinate};
use crate::notation::{Symbol, phrase, roman, sym};
use crate::quantity::{Measure, unit};
use crate::trace::{Expr, Sheet, sum};

const FACTORIALS: [f64; 4] = [1.0, 1.0, 2.0, 6.0];

/// The static shape, taken as 1 under the blow, as far as it has been written.
pub struct UnitShape<'a> {
    beam: &'a BentBeam,
    written: Vec<WrittenMotion>,
}

struct WrittenMotion {
    motion: Motion,
    z: f64,
    /// EI times the motion.
    scaled: Expr,
}

/// The shape and its derivative by ξ at the right end of a segment.
struct EndValues {
    value: Expr,
    slope: Expr,
}

impl<'a> UnitShape<'a> {
    pub fn new(beam: &'a BentBeam) -> UnitShape<'a> {
        let under_the_blow = WrittenMotion {
            motion: Motion::Deflection,
            z: beam.at.z,
            scaled: beam.scaled.clone(),
        };
        UnitShape {
            beam,
            written: vec![under_the_blow],
        }
    }

    /// Writes the factor, and checks it by the deflections and the slopes at the segments' ends.
    pub fn mass_factor(mut self, sheet: &mut Sheet) -> Outcome<Expr> {
        let beam = self.beam;
        sheet.say("impact.beam-mass");
        sheet.say("impact.check-beam-mass");
        let mut means = Vec::new();
        let mut by_ends = Vec::new();
        for (segment, number) in beam.solved.segments.iter().zip(1..) {
            sheet.subheading(phrase("impact.segment").with("number", roman(number)));
            let cubic = self.cubic(sheet, segment)?;
            let symbol = sym("β").segment(number);
            means.push(sheet.define(symbol, mean_square(&cubic), Measure::Pure)?);

            let again = mean_square_by_ends(&cubic, &self.end_values(sheet, segment)?);
            by_ends.push(sheet.define(sym("β′").segment(number), again, Measure::Pure)?);
        }

        sheet.say("impact.beam-mean");
        let factor = sheet.define("β", self.over_the_beam(means), Measure::Pure)?;
        let residue = &factor - self.over_the_beam(by_ends);
        let scale = factor.value().sqrt() * beam.deflection_scale() / beam.deflection().value();
        sheet.verify_beside(sheet.own("Δβ"), &residue, scale, Measure::Pure)?;
        Ok(factor)
    }

    /// The mean of a quantity that has one value on each segment.
    fn over_the_beam(&self, values: Vec<Expr>) -> Expr {
        let solved = &self.beam.solved;
        let weighted = values.into_iter().zip(&solved.segments);
        sum(weighted.map(|(value, segment)| value * length_of(segment)))
            / solved.beam().length().short()
    }

    /// EI times a motion, which is written unless it has been.
    fn motion(&mut self, sheet: &mut Sheet, motion: Motion, at: &Position) -> Outcome<Expr> {
        let beam = self.beam.solved.beam();
        if motion == Motion::Deflection && beam.is_held_at(at.z) {
            return Ok(0.0.into());
        }

        let has_one_slope = beam.hinge_at(at.z).is_none();
        let motion = match motion {
            Motion::SlopePastHinge if has_one_slope => Motion::Slope,
            other => other,
        };
        let mut written = self.written.iter();
        if let Some(known) = written.find(|own| own.motion == motion && own.z == at.z) {
            return Ok(known.scaled.clone());
        }

        let scaled = self.beam.shape.write(sheet, motion, coordinate(at), at)?;
        self.written.push(WrittenMotion {
            motion,
            z: at.z,
            scaled: scaled.clone(),
        });
        Ok(scaled)
    }

    /// Writes the coefficients of a segment's shape, as Taylor's series from its start.
    fn cubic(&mut self, sheet: &mut Sheet, segment: &Segment) -> Outcome<[Expr; 4]> {
        let derivatives = [
            self.motion(sheet, Motion::Deflection, &segment.from)?,
            self.motion(sheet, Motion::SlopePastHinge, &segment.from)?,
            segment.moment.start.clone(),
            segment.shear.start.clone(),
        ];

        let mut coefficients: [Expr; 4] = std::array::from_fn(|_| 0.0.into());
        for (power, derivative) in derivatives.iter().enumerate() {
            if power == 0 && segment.from.z == self.beam.at.z {
                coefficients[0] = take_one(sheet, sym("c").sub(0));
            } else if derivative.value() != 0.0 {
                let term = derivative * length_of(segment).pow(power as i8)
                    / (FACTORIALS[power] * &self.beam.scaled);
                let symbol = sym("c").sub(power);
                coefficients[power] = sheet.define(symbol, term, Measure::Pure)?;
            }
        }
        Ok(coefficients)
    }

    fn end_values(&mut self, sheet: &mut Sheet, segment: &Segment) -> Outcome<EndValues> {
        let deflection = self.motion(sheet, Motion::Deflection, &segment.to)?;
        let slope = self.motion(sheet, Motion::Slope, &segment.to)? * length_of(segment);

        let write = |sheet: &mut Sheet, letter: &str, scaled: Expr| {
            if scaled.value() == 0.0 {
                return Ok(0.0.into());
            }
            sheet.define(letter, scaled / &self.beam.scaled, Measure::Pure)
        };
        let value = if segment.to.z == self.beam.at.z {
            take_one(sheet, sym("u"))
        } else {
            write(sheet, "u", deflection)?
        };
        Ok(EndValues {
            value,
            slope: write(sheet, "w", slope)?,
        })
    }
}

/// The shape's value under the blow.
fn take_one(sheet: &mut Sheet, symbol: Symbol) -> Expr {
    let one = sheet.take(symbol, Expr::stated(1.0, unit::PURE));
    sheet.remark("impact.at-the-blow");
    one
}

fn length_of(segment: &Segment) -> Expr {
    segment.from.short_to(&segment.to)
}

/// The integral of (c₀ + c₁ξ + c₂ξ² + c₃ξ³)² from 0 to 1.
fn mean_square([c0, c1, c2, c3]: &[Expr; 4]) -> Expr {
    let even = c0.pow(2)
        + (c1.pow(2) + 2.0 * c0 * c2) / 3.0
        + (c2.pow(2) + 2.0 * c1 * c3) / 5.0
        + c3.pow(2) / 7.0;
    let odd = c0 * c1 + (c0 * c3 + c1 * c2) / 2.0 + c2 * c3 / 3.0;
    even + odd
}

/// The same integral of the cubic that has these ends: the form of a beam element's mass matrix.
fn mean_square_by_ends([c0, c1, ..]: &[Expr; 4], end: &EndValues) -> Expr {
    let EndValues { value: u, slope: w } = end;
    let of_values = 78.0 * c0.pow(2) + 54.0 * c0 * u + 78.0 * u.pow(2);
    let with_slopes = of_values + 2.0 * c1.pow(2) - 3.0 * c1 * w + 2.0 * w.pow(2);
    (with_slopes + 22.0 * c0 * c1 - 22.0 * u * w + 13.0 * c1 * u - 13.0 * c0 * w) / 210.0
}

//! A struck beam: its static shape, its strain energy, and its reduced mass.

use crate::fault::{Outcome, fault};
use crate::mechanics::beam::deflection::DeflectedShape;
use crate::mechanics::beam::elastic::Motion;
use crate::mechanics::beam::model::{Beam, Load, SupportType};
use crate::mechanics::beam::position::Position;
use crate::mechanics::beam::segment::{InternalForce, Segment};
use crate::mechanics::beam::solved::SolvedBeam;
use crate::mechanics::section::{Property, Section};
use crate::notation::{Math, phrase, roman, sym};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::trace::{Expr, Sheet, sum};

const FACTORIALS: [f64; 4] = [1.0, 1.0, 2.0, 6.0];

#[derive(Clone)]
pub struct StruckBeam {
    pub beam: Beam,
    /// The place of the blow.
    pub at: Position,
    pub section: Section,
    pub modulus: Expr,
}

/// The beam under the striker's weight at rest.
pub struct BentBeam {
    solved: SolvedBeam,
    shape: DeflectedShape,
    /// EI times the deflection under the blow.
    scaled: Expr,
    rigidity: Expr,
    section_modulus: Expr,
}

impl StruckBeam {
    /// The steps of a beam's solution, as far as the deflection under the blow.
    pub fn bend(
        &self,
        sheet: &mut Sheet,
        weight: &Expr,
        conventions: &Conventions,
    ) -> Outcome<BentBeam> {
        let mut beam = self.beam.clone();
        beam.loads.push(Load::force(&self.at, weight, -1.0));
        // Which support holds the beam lengthwise does not matter here.
        if let Some(first) = beam.supports.first_mut()
            && first.kind == SupportType::Roller
        {
            first.kind = SupportType::Pin;
        }
        let solved = SolvedBeam::work_out(sheet, beam, "beam.free-body")?;
        solved.draw_diagrams(sheet, conventions);

        sheet.step("impact.step-deflection");
        let shape = DeflectedShape::find(sheet, &solved)?;
        sheet.say("impact.under-the-blow");
        let scaled = shape.write(sheet, Motion::Deflection, coordinate(&self.at), &self.at)?;
        if scaled.value() == 0.0 {
            return Err(fault("error.blow-on-support").at(self.beam.span));
        }

        let section = &self.section;
        Ok(BentBeam {
            rigidity: section.rigidity(sheet, &self.modulus)?,
            section_modulus: section.property(sheet, Property::Modulus(section.axis()))?,
            solved,
            shape,
            scaled,
        })
    }
}

fn coordinate(place: &Position) -> Math {
    Math::Number(place.value().number())
}

impl BentBeam {
    pub fn deflection(&self) -> Expr {
        self.scaled.abs() / &self.rigidity
    }

    pub fn stress(&self) -> Expr {
        self.solved.greatest(InternalForce::Moment) / &self.section_modulus
    }

    /// ∫M²dz/(2EI) under `factor` times the weight. The moment is linear on each segment.
    pub fn strain_energy(&self, factor: &Expr) -> Expr {
        let of_segment = |segment: &Segment| {
            let start = &segment.moment.start;
            let end = &segment.moment.end;
            let squares = (start.pow(2) + start * end + end.pow(2)).without_zeros();
            squares * segment.from.short_to(&segment.to)
        };
        factor.pow(2) * sum(self.solved.segments.iter().map(of_segment)) / (6.0 * &self.rigidity)
    }

    /// The size of the terms whose sum is a deflection. Near a support they all but cancel.
    pub fn deflection_scale(&self) -> f64 {
        let end = self.solved.beam().length();
        self.shape.line.at(Motion::Deflection, end).largest_term() / self.rigidity.value()
    }

    /// Writes the mean square of the static shape, taken as 1 under the blow.
    pub fn mass_factor(&self, sheet: &mut Sheet) -> Outcome<Expr> {
        sheet.say("impact.beam-mass");
        let mut integrals = Vec::new();
        for (segment, number) in self.solved.segments.iter().zip(1..) {
            sheet.subheading(phrase("impact.segment").with("number", roman(number)));
            let length = segment.from.short_to(&segment.to);
            let cubic = self.cubic(sheet, segment, &length)?;
            let mean =
                sheet.define(sym("β").segment(number), mean_square(&cubic), Measure::Pure)?;
            integrals.push(mean * length);
        }

        sheet.say("impact.beam-mean");
        let length = self.solved.beam().length().short();
        sheet.define("β", sum(integrals) / length, Measure::Pure)
    }

    /// Writes the coefficients of a segment's shape, as Taylor's series from its start.
    fn cubic(&self, sheet: &mut Sheet, segment: &Segment, length: &Expr) -> Outcome<[Expr; 4]> {
        let start = &segment.from;
        let mut at_start = |motion| self.shape.write(sheet, motion, coordinate(start), start);
        let derivatives = [
            at_start(Motion::Deflection)?,
            at_start(Motion::SlopePastHinge)?,
            segment.moment.start.clone(),
            segment.shear.start.clone(),
        ];

        let mut coefficients: [Expr; 4] = std::array::from_fn(|_| 0.0.into());
        for (power, derivative) in derivatives.iter().enumerate() {
            if derivative.value() != 0.0 {
                let term =
                    derivative * length.pow(power as i8) / (FACTORIALS[power] * &self.scaled);
                coefficients[power] = sheet.define(sym("c").sub(power), term, Measure::Pure)?;
            }
        }
        Ok(coefficients)
    }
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

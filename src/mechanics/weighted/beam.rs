//! A beam under one weight: its static shape and its strain energy.

use std::sync::Arc;

use crate::draw::{Axis, Mode, Point, Scene, UP};
use crate::fault::{Outcome, fault};
use crate::mechanics::beam::deflection::DeflectedShape;
use crate::mechanics::beam::elastic::Motion;
use crate::mechanics::beam::figures::given;
use crate::mechanics::beam::model::{Beam, Load, SupportType};
use crate::mechanics::beam::position::Position;
use crate::mechanics::beam::segment::{InternalForce, Segment};
use crate::mechanics::beam::solved::SolvedBeam;
use crate::mechanics::section::{Property, Section};
use crate::notation::Math;
use crate::task::Conventions;
use crate::trace::{Expr, Sheet, sum};

#[derive(Clone)]
pub struct WeightedBeam {
    pub beam: Beam,
    /// The place of the weight.
    pub at: Position,
    pub section: Section,
    pub modulus: Expr,
    /// The fault of a weight that stands where nothing deflects.
    pub(super) on_support: &'static str,
}

/// The beam under the weight at rest.
#[derive(Clone)]
pub struct BentBeam {
    pub solved: Arc<SolvedBeam>,
    pub shape: DeflectedShape,
    /// The place of the weight.
    pub at: Position,
    /// EI times the deflection under the weight.
    pub scaled: Expr,
    rigidity: Expr,
    section_modulus: Expr,
}

impl WeightedBeam {
    /// The beam as given, and the point on it that takes the weight. It leaves room for its section.
    pub fn drawn(&self, mode: Mode) -> (Scene, Point) {
        let mut axis = Axis::new(self.beam.length().z, mode);
        axis.left = 12.0;
        axis.scale = 84.0 / axis.length;
        let seat = axis.at(self.at.z, 0.0) + UP * 0.5;
        (given(axis, &self.beam).scene, seat)
    }

    /// The steps of a beam's solution, as far as the deflection under the weight.
    pub(super) fn bend(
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
        let mut rigidity = None;
        if !beam.yielding.is_empty() {
            sheet.step("beam.step-yielding");
            sheet.say("beam.rigidity-first");
            let written = self.section.rigidity(sheet, &self.modulus)?;
            beam.scale_yielding(sheet, &written)?;
            rigidity = Some(written);
        }

        let solved = SolvedBeam::work_out(sheet, beam, "beam.free-body")?;
        solved.draw_diagrams(sheet, conventions);

        sheet.step("impact.step-deflection");
        let shape = DeflectedShape::find(sheet, &solved)?;
        sheet.say("impact.under-the-blow");
        let scaled = shape.write(sheet, Motion::Deflection, coordinate(&self.at), &self.at)?;
        if scaled.value() == 0.0 {
            return Err(fault(self.on_support).at(self.beam.span));
        }

        let section = &self.section;
        Ok(BentBeam {
            rigidity: rigidity.map_or_else(|| section.rigidity(sheet, &self.modulus), Ok)?,
            section_modulus: section.property(sheet, Property::Modulus(section.axis()))?,
            solved: solved.into(),
            shape,
            at: self.at.clone(),
            scaled,
        })
    }
}

pub fn coordinate(place: &Position) -> Math {
    Math::Number(place.value().number())
}

impl BentBeam {
    pub fn deflection(&self) -> Expr {
        self.scaled.abs() / &self.rigidity
    }

    pub fn stress(&self) -> Expr {
        self.solved.greatest(InternalForce::Moment) / &self.section_modulus
    }

    /// ∫M²dz/(2EI), and R²/(2c) for each spring, under `factor` times the weight. The moment is
    /// linear on each segment.
    pub fn strain_energy(&self, factor: &Expr) -> Expr {
        let of_segment = |segment: &Segment| {
            let start = &segment.moment.start;
            let end = &segment.moment.end;
            let squares = (start.pow(2) + start * end + end.pow(2)).without_zeros();
            squares * segment.from.short_to(&segment.to)
        };
        let of_spring =
            |(stiffness, force): (&Expr, &Expr)| (factor * force).pow(2) / (2.0 * stiffness);

        let squares = sum(self.solved.segments.iter().map(of_segment));
        let of_springs = sum(self.solved.spring_forces().map(of_spring));
        factor.pow(2) * squares / (6.0 * &self.rigidity) + of_springs
    }

    /// The size of the terms whose sum is a deflection. Near a support they all but cancel.
    pub fn deflection_scale(&self) -> f64 {
        let end = self.solved.beam().length();
        self.shape.line.at(Motion::Deflection, end).largest_term() / self.rigidity.value()
    }
}

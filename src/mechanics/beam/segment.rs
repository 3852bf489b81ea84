//! The internal forces of a segment once they are written: their curves, ordinates and diagrams.

use super::cut::quotient;
use super::position::{Position, coincide};
use crate::draw::Diagram;
use crate::mechanics::statics::greatest;
use crate::notation::Symbol;
use crate::trace::{Expr, sqrt};

#[derive(Clone, Debug)]
pub struct Segment {
    pub from: Position,
    pub to: Position,
    pub shear: ForceCurve,
    pub moment: ForceCurve,
    /// The upward distributed load, unless it varies along the segment.
    pub(super) intensity: Option<Expr>,
}

/// One internal force along one segment.
#[derive(Clone, Debug)]
pub struct ForceCurve {
    /// In its last printed form, which may be multiplied out.
    pub(super) function: Expr,
    /// In the task's letters, which give nothing away on a worksheet.
    pub(super) in_letters: Expr,
    pub(super) letter: Expr,
    /// The length of the beam, when the function's coordinate runs from the right end.
    pub(super) mirror: Option<f64>,
    /// The values at the segment's left end and at its right.
    pub start: Expr,
    pub end: Expr,
    pub extrema: Vec<Extremum>,
}

#[derive(Clone, Debug)]
pub struct Extremum {
    /// From the left end.
    pub z: f64,
    /// In the coordinate of its cut.
    pub place: Expr,
    pub value: Expr,
}

/// A value at an end of a segment or at an extremum.
#[derive(Clone)]
pub struct Ordinate {
    pub z: f64,
    /// The index of its segment.
    pub segment: usize,
    pub value: Expr,
}

/// How the two forces are written; a shaft's planes leave the shear force out.
pub struct ForceSymbols {
    pub shear: Option<Symbol>,
    pub moment: Symbol,
}

#[derive(Clone, Copy)]
pub enum InternalForce {
    Shear,
    Moment,
}

impl Segment {
    pub fn has_varying_load(&self) -> bool {
        self.intensity.is_none()
    }

    /// The formula of the place `z`, where the moment is zero: a root of M + Q·t + q·t²/2, with t
    /// from the left end. A cubic has none, nor has a parabola so flat that its formula is noise.
    pub(super) fn zero_moment_formula(&self, z: f64) -> Option<Expr> {
        let intensity = self.intensity.as_ref()?;
        let moment = &self.moment.start;
        let shear = &self.shear.start;

        let offset = if intensity.value() == 0.0 {
            -moment / shear
        } else if moment.value() == 0.0 {
            2.0 * quotient(-shear, intensity)
        } else if shear.value() == 0.0 {
            sqrt(2.0 * quotient(-moment, intensity))
        } else {
            let discriminant = shear.pow(2) + -2.0 * intensity * moment;
            let shear_there = self.shear.at(z).signum() * sqrt(discriminant);
            quotient(-shear + shear_there, intensity)
        };
        let place = self.from.short() + offset;
        coincide(place.value(), z, self.to.z - self.from.z).then_some(place)
    }
}

impl ForceCurve {
    fn own_coordinate(&self, z: f64) -> f64 {
        self.mirror.map_or(z, |length| length - z)
    }

    pub fn at(&self, z: f64) -> f64 {
        self.function.at(self.own_coordinate(z))
    }

    /// The function with a worked-out place put in, to be written.
    pub fn formula(&self, z: f64) -> Expr {
        let unit = self.letter.unit();
        let place = Position::number(z, unit).value();
        let coordinate = match self.mirror {
            Some(length) => Expr::stated(length, unit) - place,
            None => place,
        };
        self.in_letters.with(&self.letter, &coordinate)
    }

    /// Like `formula`, for a place that has letters of its own.
    pub fn formula_at(&self, place: &Position, length: &Position) -> Expr {
        let coordinate = match self.mirror {
            Some(_) => place.to(length),
            None => place.expr(),
        };
        self.in_letters.with(&self.letter, &coordinate)
    }

    pub fn is_from_right(&self) -> bool {
        self.mirror.is_some()
    }
}

impl InternalForce {
    pub fn of(self, segment: &Segment) -> &ForceCurve {
        match self {
            InternalForce::Shear => &segment.shear,
            InternalForce::Moment => &segment.moment,
        }
    }

    /// Every end and extremum, from left to right.
    pub fn ordinates(self, segments: &[Segment]) -> Vec<Ordinate> {
        let mut ordinates = Vec::new();
        for (at, segment) in segments.iter().enumerate() {
            let curve = self.of(segment);
            let ordinate = |z, value: &Expr| Ordinate {
                z,
                segment: at,
                value: value.clone(),
            };
            ordinates.push(ordinate(segment.from.z, &curve.start));
            ordinates.extend(curve.extrema.iter().map(|own| ordinate(own.z, &own.value)));
            ordinates.push(ordinate(segment.to.z, &curve.end));
        }
        ordinates
    }

    /// The ordinate of the greatest magnitude; of equal ones, the leftmost.
    pub fn greatest(self, segments: &[Segment]) -> Ordinate {
        let mut ordinates = self.ordinates(segments);
        ordinates.swap_remove(greatest(ordinates.iter().map(|own| own.value.value())))
    }

    /// Fills an empty diagram.
    pub fn draw(self, mut diagram: Diagram, segments: &[Segment]) -> Diagram {
        for segment in segments {
            let curve = self.of(segment);
            diagram.piece(segment.from.z, segment.to.z, |z| curve.at(z));
            for extremum in &curve.extrema {
                diagram.mark(extremum.z, extremum.value.value());
            }
        }
        diagram
    }
}

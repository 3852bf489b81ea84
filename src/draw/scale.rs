//! Where a bar lies on the page, and round scales for millimetre paper.

use super::geometry::{Point, point};
use super::mode::Mode;
use crate::notation::{Math, Phrase, phrase};
use crate::quantity::{Number, Unit};

pub(super) const MM_PER_CM: f64 = 10.0;
pub(super) const MM_PER_M: f64 = 1000.0;

/// The space left of the bar is for the diagrams' names.
const LEFT_EDGE: f64 = 30.0;
const BAR_WIDTH: f64 = 120.0;
/// A bar may be a little longer for the sake of a round scale.
const TRUE_SCALE_WIDTH: f64 = 125.0;
const THUMBNAIL_EDGE: f64 = 5.0;
const THUMBNAIL_WIDTH: f64 = 34.0;

/// The scales of drawings, within a power of ten.
const DRAWING_SCALES: [f64; 5] = [1.0, 2.0, 2.5, 4.0, 5.0];

/// Where a bar lies on the page.
#[derive(Clone, Copy, Debug)]
pub struct Axis {
    pub left: f64,
    /// Millimetres of paper for a metre of the bar.
    pub scale: f64,
    /// The bar's own, in metres.
    pub length: f64,
}

impl Axis {
    pub fn new(length: f64, mode: Mode) -> Axis {
        let left = match mode {
            Mode::Thumbnail => THUMBNAIL_EDGE,
            _ => LEFT_EDGE,
        };
        let scale = match mode {
            Mode::Full | Mode::Blank => BAR_WIDTH / length,
            Mode::Thumbnail => THUMBNAIL_WIDTH / length,
            Mode::TrueScale => MM_PER_M / round_up(MM_PER_M * length / TRUE_SCALE_WIDTH),
        };
        Axis {
            left,
            scale,
            length,
        }
    }

    pub fn x(self, z: f64) -> f64 {
        self.left + z * self.scale
    }

    pub fn at(self, z: f64, y: f64) -> Point {
        point(self.x(z), y)
    }

    /// The bar's length on the page.
    pub(super) fn width(self) -> f64 {
        self.length * self.scale
    }
}

/// The least drawing scale that is not under `value`.
pub fn round_up(value: f64) -> f64 {
    round_up_to(&DRAWING_SCALES, value)
}

/// The least of `steps` times a power of ten that is not under `value`, binary noise apart.
pub(super) fn round_up_to(steps: &[f64], value: f64) -> f64 {
    let decade = 10f64.powf(value.log10().floor());
    steps
        .iter()
        .map(|step| step * decade)
        .find(|step| *step >= value * (1.0 - 1e-9))
        .unwrap_or(10.0 * decade)
}

/// `Q: 5 kN in 1 cm`, where `per_cm` is in `unit`.
pub fn scale_of(name: &Math, per_cm: f64, unit: Unit) -> Phrase {
    phrase("doc.value-scale")
        .with("name", name.clone())
        .with("value", Math::quantity(Number::stated(per_cm), unit))
}

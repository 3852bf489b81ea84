//! Where a bar lies on the page, and round scales for millimetre paper.

use super::geometry::{Point, point};
use super::picture::Mode;
use crate::notation::{Math, Phrase, phrase};
use crate::quantity::{Number, Unit};

const LEFT_EDGE: f64 = 30.0;
const BAR_WIDTH: f64 = 120.0;

/// Where a bar lies on the page.
#[derive(Clone, Copy, Debug)]
pub struct Axis {
    pub left: f64,
    /// Millimetres of paper for a metre of the bar.
    pub scale: f64,
    pub length: f64,
}

impl Axis {
    pub fn new(length: f64, mode: Mode) -> Axis {
        match mode {
            Mode::Thumbnail => Axis {
                left: 5.0,
                scale: 34.0 / length,
                length,
            },
            Mode::TrueScale => Axis {
                left: LEFT_EDGE,
                scale: 1000.0 / round_up(1000.0 * length / (BAR_WIDTH + 5.0)),
                length,
            },
            Mode::Full | Mode::Blank => Axis {
                left: LEFT_EDGE,
                scale: BAR_WIDTH / length,
                length,
            },
        }
    }

    pub fn x(self, z: f64) -> f64 {
        self.left + z * self.scale
    }

    pub fn at(self, z: f64, y: f64) -> Point {
        point(self.x(z), y)
    }
}

/// The least of the drawing scales 1, 2, 2.5, 4, 5 times a power of ten that is not under `value`.
pub fn round_up(value: f64) -> f64 {
    let decade = 10f64.powf(value.log10().floor());
    [1.0, 2.0, 2.5, 4.0, 5.0]
        .into_iter()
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

//! What one diagram along a bar shows, before it has a scale.

use super::geometry::evenly;
use crate::notation::Math;
use crate::quantity::Unit;

const CURVE_STEPS: usize = 32;
/// A value or a difference that is this small a share of its neighbours is rounding noise.
pub(super) const NOISE: f64 = 1e-9;

#[derive(Clone, Debug)]
pub struct Diagram {
    pub(super) name: Math,
    pub(super) unit: Unit,
    /// Each segment's curve. A straight one is its two ends.
    pub(super) pieces: Vec<Vec<DiagramPoint>>,
    /// Points inside segments whose values are written.
    pub(super) marks: Vec<DiagramPoint>,
    pub(super) distances: Vec<DimensionedDistance>,
    /// Positive values are drawn downward.
    pub flipped: bool,
    /// Whether ⊕ and ⊖ mean anything.
    pub signed: bool,
    /// Whether the values at the segments' ends are written, beside the marked ones.
    pub has_boundary_values: bool,
    /// Whether a key shows it.
    pub main: bool,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct DiagramPoint {
    /// Metres along the bar.
    pub z: f64,
    /// In the diagram's unit.
    pub value: f64,
}

/// A distance along the bar, to be dimensioned under the diagram.
#[derive(Clone, Debug)]
pub(super) struct DimensionedDistance {
    pub from: f64,
    pub to: f64,
    pub text: Math,
}

/// The least and the greatest value of a diagram, zero included.
#[derive(Clone, Copy, Default)]
pub(super) struct ValueRange {
    pub low: f64,
    pub high: f64,
}

/// Solvers give all values in SI.
impl Diagram {
    pub fn new(name: impl Into<Math>, unit: Unit) -> Diagram {
        Diagram {
            name: name.into(),
            unit,
            pieces: Vec::new(),
            marks: Vec::new(),
            distances: Vec::new(),
            flipped: false,
            signed: true,
            has_boundary_values: true,
            main: true,
        }
    }

    /// Adds the next segment, with `value` as a function of the place along the bar.
    pub fn piece(&mut self, from: f64, to: f64, value: impl Fn(f64) -> f64) {
        // The last step ends exactly at `to`, where the next segment starts.
        let places = evenly(from, to, CURVE_STEPS).take(CURVE_STEPS).chain([to]);
        let mut curve: Vec<DiagramPoint> = places.map(|z| self.ordinate(z, value(z))).collect();
        if is_straight(&curve) {
            curve.drain(1..CURVE_STEPS);
        }
        self.pieces.push(curve);
    }

    /// Adds the next segment, whose value runs straight from `start` to `end`.
    pub fn straight(&mut self, from: f64, to: f64, start: f64, end: f64) {
        let ends = vec![self.ordinate(from, start), self.ordinate(to, end)];
        self.pieces.push(ends);
    }

    pub fn mark(&mut self, z: f64, value: f64) {
        self.marks.push(self.ordinate(z, value));
    }

    pub fn dimension(&mut self, from: f64, to: f64, text: Math) {
        self.distances.push(DimensionedDistance { from, to, text });
    }

    fn ordinate(&self, z: f64, value: f64) -> DiagramPoint {
        DiagramPoint {
            z,
            value: value / self.unit.scale(),
        }
    }

    pub(super) fn range(&self) -> ValueRange {
        let mut range = ValueRange::default();
        for ordinate in self.pieces.iter().flatten() {
            range.low = ordinate.value.min(range.low);
            range.high = ordinate.value.max(range.high);
        }
        range
    }

    /// Interpolates along the curve. At a jump it is the value on the right.
    pub(super) fn value_at(&self, z: f64) -> f64 {
        let started = self.pieces.partition_point(|piece| piece[0].z <= z);
        let piece = &self.pieces[started.saturating_sub(1)];

        let passed = piece.partition_point(|ordinate| ordinate.z < z);
        let next = passed.clamp(1, piece.len() - 1);
        let left = piece[next - 1];
        let right = piece[next];
        left.value + (right.value - left.value) * (z - left.z) / (right.z - left.z)
    }
}

impl ValueRange {
    /// Never zero, so that a diagram of zeros has a scale too.
    pub fn span(self) -> f64 {
        if self.high > self.low {
            self.high - self.low
        } else {
            1.0
        }
    }
}

fn is_straight(curve: &[DiagramPoint]) -> bool {
    let steps = curve.len() - 1;
    let first = curve[0].value;
    let last = curve[steps].value;
    let noise = NOISE * (first.abs() + last.abs());
    evenly(first, last, steps)
        .zip(curve)
        .all(|(chord, ordinate)| (ordinate.value - chord).abs() <= noise)
}

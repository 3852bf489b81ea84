//! One diagram along a bar: its curve, hatching, signs and values.

use super::geometry::{Point, point};
use super::scale::Axis;
use super::scene::{Pen, Scene, Side};
use crate::notation::Math;
use crate::quantity::{Number, Unit};

const CURVE_STEPS: usize = 32;
/// With more segments than this, only the values that have room are written.
const CROWDED: usize = 14;

#[derive(Clone, Debug)]
pub struct Diagram {
    pub(super) name: Math,
    pub(super) unit: Unit,
    /// Each segment's curve as z and the value in `unit`.
    pieces: Vec<Vec<(f64, f64)>>,
    /// Points inside segments whose values are written.
    pub(super) marks: Vec<(f64, f64)>,
    /// Distances along the bar to be dimensioned under the diagram.
    pub(super) dimensions: Vec<(f64, f64, Math)>,
    /// Positive values are drawn downward.
    pub flipped: bool,
    /// Whether ⊕ and ⊖ mean anything.
    pub signed: bool,
    /// Whether a key shows it.
    pub main: bool,
}

impl Diagram {
    pub fn new(name: impl Into<Math>, unit: Unit) -> Diagram {
        Diagram {
            name: name.into(),
            unit,
            pieces: Vec::new(),
            marks: Vec::new(),
            dimensions: Vec::new(),
            flipped: false,
            signed: true,
            main: true,
        }
    }

    /// Adds the next segment; `value` gives SI values along the bar.
    pub fn piece(&mut self, from: f64, to: f64, value: impl Fn(f64) -> f64) {
        let along = |step: usize| {
            if step == CURVE_STEPS {
                to
            } else {
                from + (to - from) * step as f64 / CURVE_STEPS as f64
            }
        };
        let mut curve: Vec<(f64, f64)> = (0..=CURVE_STEPS)
            .map(along)
            .map(|z| (z, value(z) / self.unit.scale()))
            .collect();
        let (first, last) = (curve[0], curve[CURVE_STEPS]);
        let chord = |step: usize| first.1 + (last.1 - first.1) * step as f64 / CURVE_STEPS as f64;
        if curve
            .iter()
            .enumerate()
            .all(|(step, p)| (p.1 - chord(step)).abs() <= 1e-9 * (first.1.abs() + last.1.abs()))
        {
            curve = vec![first, last];
        }
        self.pieces.push(curve);
    }

    pub fn straight(&mut self, from: f64, to: f64, start: f64, end: f64) {
        self.pieces.push(vec![
            (from, start / self.unit.scale()),
            (to, end / self.unit.scale()),
        ]);
    }

    pub fn mark(&mut self, z: f64, value: f64) {
        self.marks.push((z, value / self.unit.scale()));
    }

    pub fn dimension(&mut self, from: f64, to: f64, text: Math) {
        self.dimensions.push((from, to, text));
    }

    /// The least and the greatest value, zero included.
    pub(super) fn range(&self) -> (f64, f64) {
        self.pieces
            .iter()
            .flatten()
            .fold((0.0, 0.0), |(low, high), p| (p.1.min(low), p.1.max(high)))
    }

    fn value_at(&self, z: f64) -> f64 {
        let piece = &self.pieces[self
            .pieces
            .partition_point(|piece| piece[0].0 <= z)
            .saturating_sub(1)];
        let next = piece.partition_point(|p| p.0 < z).clamp(1, piece.len() - 1);
        let (a, b) = (piece[next - 1], piece[next]);
        a.1 + (b.1 - a.1) * (z - a.0) / (b.0 - a.0)
    }
}

/// A diagram at its scale on the page.
pub(super) struct Panel<'a> {
    pub(super) diagram: &'a Diagram,
    pub(super) axis: Axis,
    /// Millimetres downward for one unit of the value.
    pub(super) drop: f64,
    /// Values under this are rounding noise.
    pub(super) noise: f64,
    pub(super) scene: Scene,
}

impl Panel<'_> {
    pub(super) fn at(&self, z: f64, value: f64) -> Point {
        self.axis.at(z, value * self.drop)
    }

    pub(super) fn outline(&mut self, pitch: f64, pen: Pen) {
        let Axis { length, scale, .. } = self.axis;
        let strokes = (length * scale / pitch).round() as usize;
        for z in (1..strokes).map(|stroke| length * stroke as f64 / strokes as f64) {
            let tip = self.at(z, self.diagram.value_at(z));
            if tip.y.abs() > 0.2 {
                self.scene.line(self.at(z, 0.0), tip, Pen::HATCH);
            }
        }
        let curve = self.diagram.pieces.iter().flatten().copied();
        let points = [(0.0, 0.0)]
            .into_iter()
            .chain(curve)
            .chain([(length, 0.0)])
            .map(|(z, value)| self.at(z, value))
            .collect();
        self.scene.path(points, pen);
    }

    /// One sign in each field, where the field is roomiest.
    pub(super) fn signs(&mut self) {
        const PITCH: f64 = 0.5;
        let count = (self.axis.length * self.axis.scale / PITCH) as usize;
        let heights: Vec<(f64, f64)> = (0..=count)
            .map(|at| at as f64 * PITCH / self.axis.scale)
            .map(|z| (z, self.diagram.value_at(z)))
            .collect();
        let side = |value: f64| {
            if value.abs() <= self.noise {
                0.0
            } else {
                value.signum()
            }
        };
        for field in heights.chunk_by(|a, b| side(a.1) == side(b.1)) {
            let found =
                [(2.0, 11), (1.3, 8)]
                    .into_iter()
                    .find_map(|(radius, window): (f64, usize)| {
                        let depth = |run: &[(f64, f64)]| {
                            run.iter()
                                .map(|p| (p.1 * self.drop).abs())
                                .fold(f64::MAX, f64::min)
                        };
                        let deepest = field.windows(window).map(depth).fold(0.0, f64::max);
                        let roomy: Vec<_> = field
                            .windows(window)
                            .filter(|run| depth(run) >= (0.75 * deepest).max(2.0 * radius + 0.6))
                            .collect();
                        let run = roomy.get(roomy.len() / 2)?;
                        Some((run[window / 2], depth(run), radius))
                    });
            if let Some(((z, value), depth, radius)) = found {
                self.scene.sign(
                    self.axis.at(z, (value * self.drop).signum() * depth / 2.0),
                    radius,
                    value > 0.0,
                );
            }
        }
    }

    /// Writes a value beyond its ordinate; `lean` is −1 for the left of a jump, 1 for the right, else 0.
    fn value(&mut self, z: f64, value: f64, lean: f64) {
        let value = if value.abs() <= self.noise {
            0.0
        } else {
            value
        };
        let tip = self.at(z, value);
        let around = |by: f64| {
            self.diagram
                .value_at((z + by / self.axis.scale).clamp(0.0, self.axis.length))
                * self.drop
        };
        let outward = if value == 0.0 {
            if around(-2.0) + around(2.0) < 0.0 {
                1.0
            } else {
                -1.0
            }
        } else {
            tip.y.signum()
        };
        let mut sides = Side::facing(point(lean, outward));
        sides.truncate(if lean == 0.0 { 5 } else { 3 });
        if lean != 0.0 {
            sides.extend(Side::facing(point(-lean, outward)).first());
        }
        let crowded = self.diagram.pieces.len() > CROWDED;
        let (low, high) = self.diagram.range();
        let extreme = value != 0.0 && (value <= low || value >= high);
        self.scene
            .label(Math::Number(Number::result(value)), tip, &sides)
            .optional = (crowded && !extreme) || value == 0.0;
    }

    pub(super) fn values(&mut self) {
        let Diagram { pieces, marks, .. } = self.diagram;
        let noise = self.noise;
        let same =
            |a: f64, b: f64| (a - b).abs() <= noise || Number::result(a) == Number::result(b);
        let ends = |piece: &[(f64, f64)]| (piece[0], piece[piece.len() - 1]);
        let level = |piece: &[(f64, f64)]| piece.len() == 2 && same(piece[0].1, piece[1].1);
        let mut wanted: Vec<(f64, f64, f64)> =
            marks.iter().map(|(z, value)| (*z, *value, 0.0)).collect();
        // A level stretch gets its value once, in the middle.
        for stretch in pieces
            .chunk_by(|a, b| level(a) && level(b) && same(a[0].1, b[0].1))
            .filter(|stretch| level(&stretch[0]))
        {
            let (start, end) = (stretch[0][0], stretch[stretch.len() - 1][1]);
            wanted.push(((start.0 + end.0) / 2.0, start.1, 0.0));
        }
        for at in 0..=pieces.len() {
            let (left, right) = (at.checked_sub(1).map(|at| &pieces[at]), pieces.get(at));
            let (before, after) = (
                left.map(|piece| (ends(piece).1, level(piece))),
                right.map(|piece| (ends(piece).0, level(piece))),
            );
            match (before, after) {
                (Some((a, a_level)), Some((b, b_level))) if same(a.1, b.1) => {
                    wanted.extend((!a_level && !b_level).then_some((a.0, a.1, 0.0)))
                }
                (Some(((z, value), false)), None) | (None, Some(((z, value), false))) => {
                    wanted.push((z, value, 0.0))
                }
                _ => {
                    let sides = [(before, -1.0), (after, 1.0)]
                        .into_iter()
                        .filter_map(|(end, lean)| Some((end.filter(|end| !end.1)?.0, lean)));
                    wanted.extend(sides.map(|((z, value), lean)| (z, value, lean)));
                }
            }
        }
        wanted.sort_by(|a, b| b.1.abs().total_cmp(&a.1.abs()));
        wanted
            .into_iter()
            .for_each(|(z, value, lean)| self.value(z, value, lean));
    }

    pub(super) fn dimensions(&mut self) {
        let (low, high) = self.diagram.range();
        let bottom = (low * self.drop).max(high * self.drop);
        for (tier, (from, to, text)) in self.diagram.dimensions.iter().take(3).enumerate() {
            let (y, far) = (
                bottom + 9.5 + 5.5 * tier as f64,
                if *from == 0.0 { *to } else { *from },
            );
            self.scene.dot(self.at(far, 0.0));
            self.scene
                .dimension(self.axis.at(*from, y), self.axis.at(*to, y), text.clone());
        }
    }
}

//! A diagram at its scale on the page: its curve, hatching, signs and values.

use super::diagram::{Diagram, DiagramPoint, NOISE, ValueRange};
use super::geometry::{DOWN, LEFT, Point, point};
use super::scale::Axis;
use super::scene::{Pen, Scene, Side};
use crate::notation::Math;
use crate::quantity::Number;

/// From the start of the bar to the diagram's name.
const TITLE_GAP: f64 = 3.5;
/// A shorter stroke of hatching would be lost in the outline.
const SHORTEST_HATCH: f64 = 0.2;

/// A diagram's depth is sampled this often, in search of room for its signs.
const SAMPLE_PITCH: f64 = 0.5;
/// The first of these that has room is drawn.
const SIGN_SIZES: [SignSize; 2] = [
    SignSize {
        radius: 2.0,
        samples: 11,
    },
    SignSize {
        radius: 1.3,
        samples: 8,
    },
];
/// A field must be this much deeper than its sign.
const SIGN_CLEARANCE: f64 = 0.6;
/// A dashed ordinate stays this far from the stretch that a sign takes.
const DASH_CLEARANCE: f64 = 1.5;
/// A place for a sign is roomy if it has this share of the depth of the roomiest.
const ROOMY: f64 = 0.75;

/// With more segments than this, only the values that have room are written.
const CROWDED: usize = 14;
/// How far to each side of a zero the curve is looked at, to write the zero clear of it.
const ZERO_REACH: f64 = 2.0;

/// Dimensions stand in tiers under the diagram and its values.
const MOST_TIERS: usize = 4;
const FIRST_TIER: f64 = 9.5;
const TIER_PITCH: f64 = 5.5;
/// Guides end this much lower than the tiers alone would take.
const TIERS_MARGIN: f64 = 5.0;

struct SignSize {
    radius: f64,
    /// The width of field that it needs.
    samples: usize,
}

/// Which way a value is written from its ordinate, so that the two at a jump stand apart.
#[derive(Clone, Copy, PartialEq)]
enum Lean {
    Left,
    Upright,
    Right,
}

struct WrittenValue {
    ordinate: DiagramPoint,
    lean: Lean,
}

pub(super) struct Panel<'a> {
    diagram: &'a Diagram,
    axis: Axis,
    range: ValueRange,
    /// Millimetres downward for one unit of the value.
    drop: f64,
    /// Values under this are rounding noise.
    noise: f64,
    pub scene: Scene,
}

impl Panel<'_> {
    /// A millimetre of height stands for `per_mm` of the diagram's unit.
    pub fn new(diagram: &Diagram, axis: Axis, per_mm: f64) -> Panel<'_> {
        let range = diagram.range();
        let direction = if diagram.flipped { 1.0 } else { -1.0 };
        Panel {
            diagram,
            axis,
            range,
            drop: direction / per_mm,
            noise: NOISE * range.span(),
            scene: Scene::default(),
        }
    }

    pub fn tip(&self, ordinate: DiagramPoint) -> Point {
        self.axis.at(ordinate.z, ordinate.value * self.drop)
    }

    fn foot(&self, z: f64) -> Point {
        self.tip(DiagramPoint { z, value: 0.0 })
    }

    fn ordinate_at(&self, z: f64) -> DiagramPoint {
        let value = self.diagram.value_at(z);
        DiagramPoint { z, value }
    }

    /// The y of the curve's lowest point.
    pub fn bottom(&self) -> f64 {
        (self.range.low * self.drop).max(self.range.high * self.drop)
    }

    pub fn baseline(&mut self, pen: Pen) {
        self.scene
            .line(self.foot(0.0), self.foot(self.axis.length), pen);
    }

    pub fn title(&mut self) {
        let title = self.diagram.name.clone().titled(self.diagram.unit);
        let anchor = self.foot(0.0) + LEFT * TITLE_GAP;
        self.scene.label(title, anchor, &[Side::W, Side::NW]);
    }

    /// An upright axis for a student's own drawing, reaching this far up and down.
    pub fn empty_axis(&mut self, reach: f64) {
        let start = self.foot(0.0);
        self.scene
            .line(start - DOWN * reach, start + DOWN * reach, Pen::THIN);
    }

    /// Upright strokes about `pitch` millimetres apart.
    pub fn hatching(&mut self, pitch: f64) {
        let gaps = (self.axis.width() / pitch).round() as usize;
        for stroke in 1..gaps {
            let z = self.axis.length * stroke as f64 / gaps as f64;
            let tip = self.tip(self.ordinate_at(z));
            if tip.y.abs() > SHORTEST_HATCH {
                self.scene.line(self.foot(z), tip, Pen::HATCH);
            }
        }
    }

    /// The curve, closed onto the baseline at both ends.
    pub fn outline(&mut self, pen: Pen) {
        let curve = self.diagram.pieces.iter().flatten();
        let mut points = vec![self.foot(0.0)];
        points.extend(curve.map(|ordinate| self.tip(*ordinate)));
        points.push(self.foot(self.axis.length));
        self.scene.path(points, pen);
    }

    /// Draws the dimensions, and returns how much further down they take the guides.
    pub fn dimensions(&mut self) -> f64 {
        let tiers = self.diagram.distances.len().min(MOST_TIERS);
        if tiers == 0 {
            return 0.0;
        }

        for (tier, distance) in self.diagram.distances[..tiers].iter().enumerate() {
            let starts_with_bar = distance.from == 0.0;
            let ends_at_mark = self.diagram.marks.iter().any(|mark| mark.z == distance.to);
            let inner_end = if starts_with_bar || ends_at_mark {
                distance.to
            } else {
                distance.from
            };
            self.scene.dot(self.foot(inner_end));

            let y = self.bottom() + FIRST_TIER + TIER_PITCH * tier as f64;
            let from = self.axis.at(distance.from, y);
            let to = self.axis.at(distance.to, y);
            self.scene.tier_dimension(from, to, distance.text.clone());

            // Any other place has the dashed ordinate of the diagram below.
            if self.diagram.marks.iter().any(|mark| mark.z == inner_end) {
                let end = self.axis.at(inner_end, y) + DOWN;
                self.scene
                    .line(self.foot(inner_end), end, Pen::DASHED_GUIDE);
            }
        }
        TIERS_MARGIN + TIER_PITCH * tiers as f64
    }
}

/// The signs ⊕ and ⊖.
impl Panel<'_> {
    /// One sign in each field, where the field is roomiest. `dashed` are the places along the bar
    /// that dashed ordinates pass through.
    pub fn signs(&mut self, dashed: &[f64]) {
        let count = (self.axis.width() / SAMPLE_PITCH) as usize;
        let samples: Vec<DiagramPoint> = (0..=count)
            .map(|at| self.ordinate_at(at as f64 * SAMPLE_PITCH / self.axis.scale))
            .collect();

        let noise = self.noise;
        let side = |sample: &DiagramPoint| {
            if sample.value.abs() <= noise {
                0.0
            } else {
                sample.value.signum()
            }
        };
        for field in samples.chunk_by(|one, next| side(one) == side(next)) {
            // A sign on a dashed line is better than none.
            if !self.sign_in(field, dashed) {
                self.sign_in(field, &[]);
            }
        }
    }

    /// Tells whether there was room.
    fn sign_in(&mut self, field: &[DiagramPoint], dashed: &[f64]) -> bool {
        for size in &SIGN_SIZES {
            if let Some(room) = self.room_for(size, field, dashed) {
                let middle = room[room.len() / 2];
                let y = self.tip(middle).y.signum() * self.least_depth(room) / 2.0;
                let centre = self.axis.at(middle.z, y);
                self.scene.sign(centre, size.radius, middle.value > 0.0);
                return true;
            }
        }
        false
    }

    /// The middle one among the roomy stretches of a field.
    fn room_for<'f>(
        &self,
        size: &SignSize,
        field: &'f [DiagramPoint],
        dashed: &[f64],
    ) -> Option<&'f [DiagramPoint]> {
        let stretches = field
            .windows(size.samples)
            .filter(|stretch| self.is_clear(stretch, dashed));
        let depths = stretches.clone().map(|stretch| self.least_depth(stretch));
        let deepest = depths.fold(0.0, f64::max);
        let needed = (ROOMY * deepest).max(2.0 * size.radius + SIGN_CLEARANCE);

        let roomy: Vec<_> = stretches
            .filter(|stretch| self.least_depth(stretch) >= needed)
            .collect();
        roomy.get(roomy.len() / 2).copied()
    }

    fn is_clear(&self, stretch: &[DiagramPoint], dashed: &[f64]) -> bool {
        let clearance = DASH_CLEARANCE / self.axis.scale;
        let taken = stretch[0].z - clearance..stretch[stretch.len() - 1].z + clearance;
        !dashed.iter().any(|z| taken.contains(z))
    }

    fn least_depth(&self, stretch: &[DiagramPoint]) -> f64 {
        stretch
            .iter()
            .map(|ordinate| (ordinate.value * self.drop).abs())
            .fold(f64::MAX, f64::min)
    }
}

/// The written values.
impl Panel<'_> {
    pub fn values(&mut self) {
        let marks = self.diagram.marks.iter().copied();
        let mut values: Vec<WrittenValue> = marks.map(|mark| Lean::Upright.of(mark)).collect();
        if self.diagram.has_boundary_values {
            values.extend(self.level_values());
            for boundary in 0..=self.diagram.pieces.len() {
                self.add_boundary_values(boundary, &mut values);
            }
        }

        // The larger a value, the earlier it chooses its place.
        let size = |written: &WrittenValue| written.ordinate.value.abs();
        values.sort_by(|one, other| size(other).total_cmp(&size(one)));
        for value in values {
            self.write(value);
        }
    }

    fn print_alike(&self, one: DiagramPoint, other: DiagramPoint) -> bool {
        (one.value - other.value).abs() <= self.noise
            || Number::result(one.value) == Number::result(other.value)
    }

    fn is_level(&self, piece: &[DiagramPoint]) -> bool {
        matches!(*piece, [start, end] if self.print_alike(start, end))
    }

    /// A level stretch gets its value once, in the middle, however many segments it has.
    fn level_values(&self) -> impl Iterator<Item = WrittenValue> {
        let stretches = self.diagram.pieces.chunk_by(|one, next| {
            self.is_level(one) && self.is_level(next) && self.print_alike(one[0], next[0])
        });
        let level = stretches.filter(|stretch| self.is_level(&stretch[0]));
        level.map(|stretch| {
            let start = stretch[0][0];
            let end = stretch[stretch.len() - 1][1];
            let z = (start.z + end.z) / 2.0;
            Lean::Upright.of(DiagramPoint { z, ..start })
        })
    }

    /// The values where segment number `boundary` starts. A level segment has had its own.
    fn add_boundary_values(&self, boundary: usize, values: &mut Vec<WrittenValue>) {
        let (before, after) = self.diagram.pieces.split_at(boundary);
        match (before.last(), after.first()) {
            (Some(left), Some(right)) => self.add_joint_values(left, right, values),
            (Some(last), None) if !self.is_level(last) => {
                values.push(Lean::Upright.of(last[last.len() - 1]));
            }
            (None, Some(first)) if !self.is_level(first) => values.push(Lean::Upright.of(first[0])),
            _ => {}
        }
    }

    fn add_joint_values(
        &self,
        left: &[DiagramPoint],
        right: &[DiagramPoint],
        values: &mut Vec<WrittenValue>,
    ) {
        let end = left[left.len() - 1];
        let start = right[0];
        if self.print_alike(end, start) {
            if !self.is_level(left) && !self.is_level(right) {
                values.push(Lean::Upright.of(end));
            }
            return;
        }

        if !self.is_level(left) {
            values.push(Lean::Left.of(end));
        }
        if !self.is_level(right) {
            values.push(Lean::Right.of(start));
        }
    }

    /// Writes a value beyond its ordinate.
    fn write(&mut self, WrittenValue { mut ordinate, lean }: WrittenValue) {
        if ordinate.value.abs() <= self.noise {
            ordinate.value = 0.0;
        }
        let value = ordinate.value;

        let is_crowded = self.diagram.pieces.len() > CROWDED;
        let is_extreme = value <= self.range.low || value >= self.range.high;
        let sides = lean.sides(self.outward(ordinate));

        let text = Math::Number(Number::result(value));
        let label = self.scene.label(text, self.tip(ordinate), &sides);
        label.optional = value == 0.0 || (is_crowded && !is_extreme);
    }

    /// The sign of y that leads away from the diagram at this ordinate's tip.
    fn outward(&self, ordinate: DiagramPoint) -> f64 {
        if ordinate.value != 0.0 {
            return self.tip(ordinate).y.signum();
        }

        let y_aside = |millimetres: f64| {
            let z = ordinate.z + millimetres / self.axis.scale;
            self.tip(self.ordinate_at(z.clamp(0.0, self.axis.length))).y
        };
        let curve_is_above = y_aside(-ZERO_REACH) + y_aside(ZERO_REACH) < 0.0;
        if curve_is_above { 1.0 } else { -1.0 }
    }
}

impl Lean {
    fn of(self, ordinate: DiagramPoint) -> WrittenValue {
        WrittenValue {
            ordinate,
            lean: self,
        }
    }

    /// Where the value may stand, in order of preference.
    fn sides(self, outward: f64) -> Vec<Side> {
        let sideways = match self {
            Lean::Upright => return Side::facing(point(0.0, outward)),
            Lean::Left => -1.0,
            Lean::Right => 1.0,
        };

        // It crosses to the other side of its jump only as a last resort.
        let mut sides = Side::facing(point(sideways, outward));
        sides.truncate(3);
        sides.push(Side::facing(point(-sideways, outward))[0]);
        sides
    }
}

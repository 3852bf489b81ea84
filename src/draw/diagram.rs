//! Diagrams along a bar, stacked under its scheme at one scale.

use super::geometry::{Point, point};
use super::picture::{Drawing, Guide, Mode};
use super::scene::{Pen, Scene, Side};
use crate::notation::{Math, Phrase, phrase};
use crate::quantity::{Number, Unit, unit};

const LEFT_EDGE: f64 = 30.0;
const BAR_WIDTH: f64 = 120.0;
const HATCH_PITCH: f64 = 1.5;
const CURVE_STEPS: usize = 32;
/// With more segments than this, only the values that have room are written.
const CROWDED: usize = 14;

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
            Mode::Thumbnail => Axis { left: 5.0, scale: 34.0 / length, length },
            Mode::TrueScale => {
                Axis { left: LEFT_EDGE, scale: 1000.0 / round_up(1000.0 * length / (BAR_WIDTH + 5.0)), length }
            }
            Mode::Full | Mode::Blank => Axis { left: LEFT_EDGE, scale: BAR_WIDTH / length, length },
        }
    }

    pub fn x(self, z: f64) -> f64 {
        self.left + z * self.scale
    }

    pub fn at(self, z: f64, y: f64) -> Point {
        point(self.x(z), y)
    }

    pub fn right(self) -> f64 {
        self.x(self.length)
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
    phrase("doc.value-scale").with("name", name.clone()).with("value", Math::quantity(Number::stated(per_cm), unit))
}

#[derive(Clone, Debug)]
pub struct Diagram {
    name: Math,
    unit: Unit,
    /// Each segment's curve as z and the value in `unit`.
    pieces: Vec<Vec<(f64, f64)>>,
    /// Points inside segments whose values are written.
    marks: Vec<(f64, f64)>,
    /// Distances along the bar to be dimensioned under the diagram.
    dimensions: Vec<(f64, f64, Math)>,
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
        let along =
            |step: usize| if step == CURVE_STEPS { to } else { from + (to - from) * step as f64 / CURVE_STEPS as f64 };
        let mut curve: Vec<(f64, f64)> =
            (0..=CURVE_STEPS).map(along).map(|z| (z, value(z) / self.unit.scale())).collect();
        let (first, last) = (curve[0], curve[CURVE_STEPS]);
        let chord = |step: usize| first.1 + (last.1 - first.1) * step as f64 / CURVE_STEPS as f64;
        if curve.iter().enumerate().all(|(step, p)| (p.1 - chord(step)).abs() <= 1e-9 * (first.1.abs() + last.1.abs()))
        {
            curve = vec![first, last];
        }
        self.pieces.push(curve);
    }

    pub fn straight(&mut self, from: f64, to: f64, start: f64, end: f64) {
        self.pieces.push(vec![(from, start / self.unit.scale()), (to, end / self.unit.scale())]);
    }

    pub fn mark(&mut self, z: f64, value: f64) {
        self.marks.push((z, value / self.unit.scale()));
    }

    pub fn dimension(&mut self, from: f64, to: f64, text: Math) {
        self.dimensions.push((from, to, text));
    }

    /// The least and the greatest value, zero included.
    fn range(&self) -> (f64, f64) {
        self.pieces.iter().flatten().fold((0.0, 0.0), |(low, high), p| (p.1.min(low), p.1.max(high)))
    }

    fn value_at(&self, z: f64) -> f64 {
        let piece = &self.pieces[self.pieces.partition_point(|piece| piece[0].0 <= z).saturating_sub(1)];
        let next = piece.partition_point(|p| p.0 < z).clamp(1, piece.len() - 1);
        let (a, b) = (piece[next - 1], piece[next]);
        a.1 + (b.1 - a.1) * (z - a.0) / (b.0 - a.0)
    }
}

/// A diagram at its scale on the page.
struct Panel<'a> {
    diagram: &'a Diagram,
    axis: Axis,
    /// Millimetres downward for one unit of the value.
    drop: f64,
    /// Values under this are rounding noise.
    noise: f64,
    scene: Scene,
}

impl Panel<'_> {
    fn at(&self, z: f64, value: f64) -> Point {
        self.axis.at(z, value * self.drop)
    }

    fn outline(&mut self, pitch: f64, pen: Pen) {
        let Axis { length, scale, .. } = self.axis;
        let strokes = (length * scale / pitch).round() as usize;
        for z in (1..strokes).map(|stroke| length * stroke as f64 / strokes as f64) {
            let tip = self.at(z, self.diagram.value_at(z));
            if tip.y.abs() > 0.2 {
                self.scene.line(self.at(z, 0.0), tip, Pen::HATCH);
            }
        }
        let curve = self.diagram.pieces.iter().flatten().copied();
        let points =
            [(0.0, 0.0)].into_iter().chain(curve).chain([(length, 0.0)]).map(|(z, value)| self.at(z, value)).collect();
        self.scene.path(points, pen);
    }

    /// One sign in each field, where the field is roomiest.
    fn signs(&mut self) {
        const PITCH: f64 = 0.5;
        let count = (self.axis.length * self.axis.scale / PITCH) as usize;
        let heights: Vec<(f64, f64)> =
            (0..=count).map(|at| at as f64 * PITCH / self.axis.scale).map(|z| (z, self.diagram.value_at(z))).collect();
        let side = |value: f64| if value.abs() <= self.noise { 0.0 } else { value.signum() };
        for field in heights.chunk_by(|a, b| side(a.1) == side(b.1)) {
            let found = [(2.0, 11), (1.3, 8)].into_iter().find_map(|(radius, window): (f64, usize)| {
                let depth = |run: &[(f64, f64)]| run.iter().map(|p| (p.1 * self.drop).abs()).fold(f64::MAX, f64::min);
                let deepest = field.windows(window).map(depth).fold(0.0, f64::max);
                let roomy: Vec<_> = field
                    .windows(window)
                    .filter(|run| depth(run) >= (0.75 * deepest).max(2.0 * radius + 0.6))
                    .collect();
                let run = roomy.get(roomy.len() / 2)?;
                Some((run[window / 2], depth(run), radius))
            });
            if let Some(((z, value), depth, radius)) = found {
                self.scene.sign(self.axis.at(z, (value * self.drop).signum() * depth / 2.0), radius, value > 0.0);
            }
        }
    }

    /// Writes a value beyond its ordinate; `lean` is −1 for the left of a jump, 1 for the right, else 0.
    fn value(&mut self, z: f64, value: f64, lean: f64) {
        let value = if value.abs() <= self.noise { 0.0 } else { value };
        let tip = self.at(z, value);
        let around =
            |by: f64| self.diagram.value_at((z + by / self.axis.scale).clamp(0.0, self.axis.length)) * self.drop;
        let outward =
            if value == 0.0 { if around(-2.0) + around(2.0) < 0.0 { 1.0 } else { -1.0 } } else { tip.y.signum() };
        let mut sides = Side::facing(point(lean, outward));
        sides.truncate(if lean == 0.0 { 5 } else { 3 });
        if lean != 0.0 {
            sides.extend(Side::facing(point(-lean, outward)).first());
        }
        let crowded = self.diagram.pieces.len() > CROWDED;
        let (low, high) = self.diagram.range();
        let extreme = value != 0.0 && (value <= low || value >= high);
        self.scene.label(Math::Number(Number::result(value)), tip, &sides).optional =
            (crowded && !extreme) || value == 0.0;
    }

    fn values(&mut self) {
        let Diagram { pieces, marks, .. } = self.diagram;
        let noise = self.noise;
        let same = |a: f64, b: f64| (a - b).abs() <= noise || Number::result(a) == Number::result(b);
        let ends = |piece: &[(f64, f64)]| (piece[0], piece[piece.len() - 1]);
        let level = |piece: &[(f64, f64)]| piece.len() == 2 && same(piece[0].1, piece[1].1);
        let mut wanted: Vec<(f64, f64, f64)> = marks.iter().map(|(z, value)| (*z, *value, 0.0)).collect();
        // A level stretch gets its value once, in the middle.
        for stretch in
            pieces.chunk_by(|a, b| level(a) && level(b) && same(a[0].1, b[0].1)).filter(|stretch| level(&stretch[0]))
        {
            let (start, end) = (stretch[0][0], stretch[stretch.len() - 1][1]);
            wanted.push(((start.0 + end.0) / 2.0, start.1, 0.0));
        }
        for at in 0..=pieces.len() {
            let (left, right) = (at.checked_sub(1).map(|at| &pieces[at]), pieces.get(at));
            let (before, after) =
                (left.map(|piece| (ends(piece).1, level(piece))), right.map(|piece| (ends(piece).0, level(piece))));
            match (before, after) {
                (Some((a, a_level)), Some((b, b_level))) if same(a.1, b.1) => {
                    wanted.extend((!a_level && !b_level).then_some((a.0, a.1, 0.0)))
                }
                (Some(((z, value), false)), None) | (None, Some(((z, value), false))) => wanted.push((z, value, 0.0)),
                _ => {
                    let sides = [(before, -1.0), (after, 1.0)]
                        .into_iter()
                        .filter_map(|(end, lean)| Some((end.filter(|end| !end.1)?.0, lean)));
                    wanted.extend(sides.map(|((z, value), lean)| (z, value, lean)));
                }
            }
        }
        wanted.sort_by(|a, b| b.1.abs().total_cmp(&a.1.abs()));
        wanted.into_iter().for_each(|(z, value, lean)| self.value(z, value, lean));
    }

    fn dimensions(&mut self) {
        let (low, high) = self.diagram.range();
        let bottom = (low * self.drop).max(high * self.drop);
        for (tier, (from, to, text)) in self.diagram.dimensions.iter().take(3).enumerate() {
            let (y, far) = (bottom + 9.5 + 5.5 * tier as f64, if *from == 0.0 { *to } else { *from });
            self.scene.dot(self.at(far, 0.0));
            self.scene.dimension(self.axis.at(*from, y), self.axis.at(*to, y), text.clone());
        }
    }
}

/// A bar's scheme and diagrams as one figure.
pub struct Stack {
    axis: Axis,
    mode: Mode,
    drawing: Drawing,
    /// The bottom of the last diagram, where the guides end.
    foot: (usize, f64),
}

impl Stack {
    pub fn new(axis: Axis, mode: Mode) -> Stack {
        let ratio = 1000.0 / axis.scale;
        let (paper, bar) = if ratio < 1.0 { (1.0 / ratio, 1.0) } else { (1.0, ratio) };
        let scale = phrase("doc.length-scale").with("paper", Math::number(paper)).with("bar", Math::number(bar));
        let scales = vec![scale.with("value", Math::quantity(Number::stated(10.0 / axis.scale), unit::M))];
        Stack { axis, mode, drawing: Drawing { scales, ..Drawing::default() }, foot: (0, 0.0) }
    }

    pub fn scheme(&mut self, draw: impl FnOnce() -> Scene) {
        if self.mode != Mode::Thumbnail {
            self.drawing.panels.push(draw());
        }
    }

    /// Adds a diagram whose whole range takes about `height` millimetres.
    pub fn diagram(&mut self, diagram: &Diagram, height: f64) {
        let (low, high) = diagram.range();
        let span = if high > low { high - low } else { 1.0 };
        let per_mm = match self.mode {
            Mode::Thumbnail if !diagram.main => return,
            Mode::Thumbnail => span / 7.0,
            Mode::TrueScale => round_up(span / (1.25 * height)),
            Mode::Full | Mode::Blank => span / height,
        };
        let drop = if diagram.flipped { 1.0 } else { -1.0 } / per_mm;
        let mut panel = Panel { diagram, axis: self.axis, drop, noise: 1e-9 * span, scene: Scene::default() };
        let (start, end) = (panel.at(0.0, 0.0), panel.at(self.axis.length, 0.0));
        panel.scene.line(start, end, if self.mode == Mode::Thumbnail { Pen::THIN } else { Pen::MEDIUM });
        let mut bottom = (low * drop).max(high * drop);
        if self.mode != Mode::Thumbnail {
            panel.scene.label(diagram.name.clone().titled(diagram.unit), start - point(3.5, 0.0), &[Side::W, Side::NW]);
        }
        match self.mode {
            Mode::Thumbnail => panel.outline(1.0, Pen::MEDIUM),
            Mode::Blank => {
                bottom = 0.6 * height;
                panel.scene.line(start - point(0.0, bottom), start + point(0.0, bottom), Pen::THIN);
            }
            Mode::Full | Mode::TrueScale => {
                panel.outline(HATCH_PITCH, Pen::THICK);
                if diagram.signed {
                    panel.signs();
                }
                panel.values();
                panel.dimensions();
                let last_tier = diagram.dimensions.len().min(3) as f64;
                bottom += if last_tier > 0.0 { 5.0 + 5.5 * last_tier } else { 0.0 };
                self.drawing.scales.push(scale_of(&diagram.name, 10.0 * per_mm, diagram.unit));
                let index = self.drawing.panels.len();
                for (z, value) in &diagram.marks {
                    let dimensioned = self
                        .drawing
                        .panels
                        .len()
                        .checked_sub(1)
                        .filter(|_| self.foot.0 + 1 == index && self.foot.0 > 0);
                    let (x, y) = (self.axis.x(*z), value * drop);
                    let from = dimensioned.filter(|_| diagram.main).map_or((index, y.min(0.0)), |above| (above, 0.0));
                    self.drawing.guides.push(Guide { x, from, to: (index, y.max(0.0)), pen: Pen::DASHED_GUIDE });
                    panel.scene.dot(point(x, y));
                }
            }
        }
        self.foot = (self.drawing.panels.len(), bottom);
        self.drawing.panels.push(panel.scene);
    }

    /// Joins the panels by a thin line at each boundary, from the bar in the first panel down.
    pub fn finish(mut self, boundaries: &[f64]) -> Drawing {
        if self.mode != Mode::Thumbnail && self.foot.0 > 0 {
            let guides =
                boundaries.iter().map(|z| Guide { x: self.axis.x(*z), from: (0, 0.0), to: self.foot, pen: Pen::GUIDE });
            self.drawing.guides.extend(guides);
        }
        self.drawing
    }
}

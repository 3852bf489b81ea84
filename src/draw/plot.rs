//! A graph with two axes at round scales.

use super::drawing::Drawing;
use super::geometry::{DOWN, LEFT, Point, RIGHT, Rect, UP, evenly, point};
use super::mode::Mode;
use super::scale::{MM_PER_CM, round_up_to, scale_of};
use super::scene::{Fill, Pen, Scene, Side};
use crate::notation::{Arg, Math, Phrase};
use crate::quantity::Unit;

/// Where the lower left corner of the frame stands; the space to its left is for the ticks'
/// numbers.
const CORNER: Point = point(30.0, 0.0);
const CURVE_STEPS: usize = 96;
const DOT_RADIUS: f64 = 0.8;
/// How far an axis runs on past its last tick.
const OVERHANG: f64 = 6.0;
/// A line along the frame's edge is inside it, in spite of rounding.
const FRAME_SLACK: f64 = 1e-6;

/// What a tick may stand for, within a power of ten.
const TICK_STEPS: [f64; 3] = [1.0, 2.0, 5.0];
/// A range that passes a tick by this share of a step is taken to end there.
const TICK_SLACK: f64 = 1e-9;
/// The room that a tick's number needs, along each axis.
const LEAST_PITCH: Point = point(12.0, 7.0);

/// On millimetre paper every plot has this size, and its ticks fall on centimetres.
const TRUE_SCALE_SIZE: Point = point(120.0, 100.0);
const TRUE_SCALE_LEAST_PITCH: Point = point(20.0, 20.0);
const TRUE_SCALE_PITCHES: [f64; 2] = [40.0, 20.0];

/// What an axis shows: a name, a unit, and the range in SI.
pub struct PlotAxis {
    name: Math,
    unit: Unit,
    low: f64,
    high: f64,
}

impl PlotAxis {
    pub fn new(name: impl Into<Math>, unit: Unit, low: f64, high: f64) -> PlotAxis {
        PlotAxis {
            name: name.into(),
            unit,
            low,
            high,
        }
    }
}

/// An axis as whole ticks, from `first` to `last` times `step`, `pitch` millimetres apart.
struct Ruler {
    axis: PlotAxis,
    /// In the axis's unit.
    step: f64,
    first: i64,
    last: i64,
    pitch: f64,
}

impl Ruler {
    /// The finest ruler of about `room` millimetres whose ticks are `least_pitch` apart.
    fn new(axis: PlotAxis, room: f64, least_pitch: f64) -> Ruler {
        let low = axis.low / axis.unit.scale();
        let high = axis.high / axis.unit.scale();
        let high = if high > low { high } else { low + 1.0 };

        let step = round_up_to(&TICK_STEPS, (high - low) * least_pitch / room);
        let first = (low / step + TICK_SLACK).floor() as i64;
        let last = (high / step - TICK_SLACK).ceil() as i64;
        let pitch = room / (last - first).max(1) as f64;
        Ruler {
            axis,
            step,
            first,
            last,
            pitch,
        }
    }

    fn on_centimetres(self) -> Ruler {
        let mut pitches = TRUE_SCALE_PITCHES.into_iter();
        let fitting = pitches.find(|pitch| *pitch <= self.pitch);
        Ruler {
            pitch: fitting.unwrap_or(MM_PER_CM),
            ..self
        }
    }

    /// Millimetres from the corner.
    fn place(&self, value: f64) -> f64 {
        (value / self.axis.unit.scale() / self.step - self.first as f64) * self.pitch
    }

    /// The place of zero, or the end that is nearest to it.
    fn zero(&self) -> f64 {
        self.place(0.0).clamp(0.0, self.length())
    }

    fn length(&self) -> f64 {
        (self.last - self.first) as f64 * self.pitch
    }

    fn scale(&self) -> Phrase {
        let per_cm = MM_PER_CM * self.step / self.pitch;
        scale_of(&self.axis.name, per_cm, self.axis.unit)
    }
}

/// How one of the two axes lies on the page.
struct AxisStyle {
    along: Point,
    /// The way that its ticks point.
    outward: Point,
    number_side: Side,
    title_sides: [Side; 3],
    /// The two axes share one zero.
    numbers_zero: bool,
}

const ABSCISSA: AxisStyle = AxisStyle {
    along: RIGHT,
    outward: DOWN,
    number_side: Side::S,
    title_sides: [Side::E, Side::NE, Side::N],
    numbers_zero: false,
};

const ORDINATE: AxisStyle = AxisStyle {
    along: UP,
    outward: LEFT,
    number_side: Side::W,
    title_sides: [Side::N, Side::NE, Side::E],
    numbers_zero: true,
};

/// All its coordinates are values in SI.
pub struct Plot {
    x: Ruler,
    y: Ruler,
    /// A worksheet gets the axes alone.
    is_blank: bool,
    pub scene: Scene,
}

impl Plot {
    pub fn new(mode: Mode, x: PlotAxis, y: PlotAxis, size: Point) -> Plot {
        let ruler = |axis: PlotAxis, pick: fn(Point) -> f64| match mode {
            Mode::TrueScale => {
                Ruler::new(axis, pick(TRUE_SCALE_SIZE), pick(TRUE_SCALE_LEAST_PITCH))
                    .on_centimetres()
            }
            _ => Ruler::new(axis, pick(size), pick(LEAST_PITCH)),
        };
        Plot {
            x: ruler(x, |both| both.x),
            y: ruler(y, |both| both.y),
            is_blank: mode == Mode::Blank,
            scene: Scene::default(),
        }
    }

    pub fn at(&self, x: f64, y: f64) -> Point {
        CORNER + point(self.x.place(x), -self.y.place(y))
    }

    /// Where the axes cross: at zero if that is in range.
    fn origin(&self) -> Point {
        CORNER + point(self.x.zero(), -self.y.zero())
    }

    fn frame(&self) -> Rect {
        Rect {
            min: CORNER + UP * self.y.length(),
            max: CORNER + RIGHT * self.x.length(),
        }
    }

    /// A line through points, cut off at the frame.
    pub fn line(&mut self, points: impl IntoIterator<Item = (f64, f64)>, pen: Pen) {
        if self.is_blank {
            return;
        }
        let on_page: Vec<Point> = points
            .into_iter()
            .filter(|(x, y)| x.is_finite() && y.is_finite())
            .map(|(x, y)| self.at(x, y))
            .collect();
        for part in parts_inside(self.frame().grown(FRAME_SLACK), &on_page) {
            self.scene.path(part, pen);
        }
    }

    pub fn function(&mut self, from: f64, to: f64, value: impl Fn(f64) -> f64, pen: Pen) {
        let places = evenly(from, to, CURVE_STEPS);
        self.line(places.map(|x| (x, value(x))), pen);
    }

    /// A point beyond the frame's top or right is labelled at that edge.
    pub fn label(&mut self, x: f64, y: f64, text: impl Into<Arg>, sides: &[Side]) {
        if self.is_blank {
            return;
        }
        let at = self.at(x, y);
        let frame = self.frame();
        let anchor = point(at.x.min(frame.max.x), at.y.max(frame.min.y));
        self.scene.label(text, anchor, sides);
    }

    pub fn dot(&mut self, x: f64, y: f64) {
        if self.is_blank {
            return;
        }
        let centre = self.at(x, y);
        self.scene
            .circle(centre, DOT_RADIUS, Pen::NONE, Fill::Black);
    }

    /// A named point, with thin lines to both axes.
    pub fn mark(&mut self, x: f64, y: f64, text: impl Into<Arg>, sides: &[Side]) {
        if self.is_blank {
            return;
        }
        let at = self.at(x, y);
        let origin = self.origin();
        let to_axes = vec![point(origin.x, at.y), at, point(at.x, origin.y)];
        self.scene.path(to_axes, Pen::DASHED_GUIDE);
        self.dot(x, y);
        self.label(x, y, text, sides);
    }

    /// Draws the axes. Their numbers are placed before any other label.
    pub fn finish(self) -> Drawing {
        let origin = self.origin();
        let mut scene = self.axis(&self.x, &ABSCISSA, point(CORNER.x, origin.y));
        scene.append(self.axis(&self.y, &ORDINATE, point(origin.x, CORNER.y)));
        scene.append(self.scene);
        Drawing {
            scales: vec![self.x.scale(), self.y.scale()],
            ..scene.into()
        }
    }

    fn axis(&self, ruler: &Ruler, style: &AxisStyle, start: Point) -> Scene {
        let mut scene = Scene::default();
        let tip = start + style.along * (ruler.length() + OVERHANG);
        scene.arrow(start, tip, Pen::MEDIUM);
        let title = ruler.axis.name.clone().titled(ruler.axis.unit);
        scene.label(title, tip, &style.title_sides);

        for tick in ruler.first..=ruler.last {
            let foot = start + style.along * ((tick - ruler.first) as f64 * ruler.pitch);
            let end = foot + style.outward;
            scene.line(foot, end, Pen::THIN);
            if !self.is_blank && (tick != 0 || style.numbers_zero) {
                let number = Math::number(tick as f64 * ruler.step);
                scene.label(number, end, &[style.number_side]).optional = true;
            }
        }
        scene
    }
}

/// The parts of a broken line that lie inside a box.
fn parts_inside(frame: Rect, points: &[Point]) -> Vec<Vec<Point>> {
    let mut parts: Vec<Vec<Point>> = Vec::new();
    for &[from, to] in points.array_windows() {
        let Some(inside) = frame.crossing(from, to) else {
            continue;
        };
        let end = from.between(to, inside.leave);
        match parts.last_mut() {
            Some(part) if inside.enter == 0.0 => part.push(end),
            _ => parts.push(vec![from.between(to, inside.enter), end]),
        }
    }
    parts
}

//! A graph with two axes at round scales.

use super::geometry::{DOWN, LEFT, Point, RIGHT, UP, point};
use super::picture::{Drawing, Mode};
use super::scale::scale_of;
use super::scene::{Pen, Scene, Side};
use crate::notation::{Arg, Math};
use crate::quantity::{Number, Unit};

/// Where the lower left corner of the frame stands; the space to its left is for the ticks' numbers.
const CORNER: Point = point(30.0, 0.0);
const CURVE_STEPS: usize = 96;

/// What an axis shows: a name, a unit, and the range in SI.
pub struct PlotAxis {
    name: Math,
    unit: Unit,
    range: (f64, f64),
}

impl PlotAxis {
    pub fn new(name: impl Into<Math>, unit: Unit, low: f64, high: f64) -> PlotAxis {
        PlotAxis {
            name: name.into(),
            unit,
            range: (low, high),
        }
    }
}

/// An axis as whole ticks, from `first` to `last` times `step`, `pitch` millimetres apart.
struct Ruler {
    span: PlotAxis,
    step: f64,
    first: i64,
    last: i64,
    pitch: f64,
}

impl Ruler {
    fn new(span: PlotAxis, room: f64, least_pitch: f64, mode: Mode) -> Ruler {
        let (low, high) = (
            span.range.0 / span.unit.scale(),
            span.range.1 / span.unit.scale(),
        );
        let high = if high > low { high } else { low + 1.0 };
        let rough = (high - low) * least_pitch / room;
        let decade = 10f64.powf(rough.log10().floor());
        let step = decade
            * [1.0, 2.0, 5.0]
                .into_iter()
                .find(|step| step * decade >= rough * (1.0 - 1e-9))
                .unwrap_or(10.0);
        let (first, last) = (
            (low / step + 1e-9).floor() as i64,
            (high / step - 1e-9).ceil() as i64,
        );
        let pitch = room / (last - first).max(1) as f64;
        let pitch = if mode == Mode::TrueScale {
            [40.0, 20.0]
                .into_iter()
                .find(|round| *round <= pitch)
                .unwrap_or(10.0)
        } else {
            pitch
        };
        Ruler {
            span,
            step,
            first,
            last,
            pitch,
        }
    }

    /// Millimetres from the corner.
    fn place(&self, value: f64) -> f64 {
        (value / self.span.unit.scale() / self.step - self.first as f64) * self.pitch
    }

    fn length(&self) -> f64 {
        (self.last - self.first) as f64 * self.pitch
    }
}

pub struct Plot {
    x: Ruler,
    y: Ruler,
    /// A worksheet gets the axes alone.
    blank: bool,
    pub scene: Scene,
}

impl Plot {
    pub fn new(mode: Mode, x: PlotAxis, y: PlotAxis, size: Point) -> Plot {
        let (size, least) = if mode == Mode::TrueScale {
            (point(120.0, 100.0), point(20.0, 20.0))
        } else {
            (size, point(12.0, 7.0))
        };
        let (x, y) = (
            Ruler::new(x, size.x, least.x, mode),
            Ruler::new(y, size.y, least.y, mode),
        );
        Plot {
            x,
            y,
            blank: mode == Mode::Blank,
            scene: Scene::default(),
        }
    }

    pub fn at(&self, x: f64, y: f64) -> Point {
        CORNER + point(self.x.place(x), -self.y.place(y))
    }

    /// Where the axes cross: at zero if that is in range.
    fn origin(&self) -> Point {
        CORNER
            + point(
                self.x.place(0.0).clamp(0.0, self.x.length()),
                -self.y.place(0.0).clamp(0.0, self.y.length()),
            )
    }

    /// A line through points, cut off at the frame.
    pub fn line(&mut self, points: impl IntoIterator<Item = (f64, f64)>, pen: Pen) {
        let frame = super::geometry::Rect {
            min: CORNER + UP * self.y.length(),
            max: CORNER + RIGHT * self.x.length(),
        }
        .grown(1e-6);
        let points: Vec<Point> = points
            .into_iter()
            .filter(|p| p.0.is_finite() && p.1.is_finite())
            .map(|(x, y)| self.at(x, y))
            .collect();
        let mut runs: Vec<Vec<Point>> = Vec::new();
        for pair in points.windows(2).filter(|_| !self.blank) {
            let Some((enter, leave)) = frame.crossing(pair[0], pair[1]) else {
                continue;
            };
            match runs.last_mut().filter(|_| enter == 0.0) {
                Some(run) => run.push(pair[0].between(pair[1], leave)),
                None => runs.push(vec![
                    pair[0].between(pair[1], enter),
                    pair[0].between(pair[1], leave),
                ]),
            }
        }
        runs.into_iter().for_each(|run| self.scene.path(run, pen));
    }

    pub fn function(&mut self, from: f64, to: f64, value: impl Fn(f64) -> f64, pen: Pen) {
        let places =
            (0..=CURVE_STEPS).map(|at| from + (to - from) * at as f64 / CURVE_STEPS as f64);
        self.line(places.map(|x| (x, value(x))), pen);
    }

    pub fn label(&mut self, x: f64, y: f64, text: impl Into<Arg>, sides: &[Side]) {
        if !self.blank {
            let at = self.at(x, y);
            self.scene.label(
                text,
                point(
                    at.x.min(CORNER.x + self.x.length()),
                    at.y.max(CORNER.y - self.y.length()),
                ),
                sides,
            );
        }
    }

    pub fn dot(&mut self, x: f64, y: f64) {
        if !self.blank {
            self.scene
                .circle(self.at(x, y), 0.8, Pen::NONE, super::Fill::Black);
        }
    }

    /// A named point, with thin lines to both axes.
    pub fn mark(&mut self, x: f64, y: f64, text: impl Into<Arg>, sides: &[Side]) {
        let (at, origin) = (self.at(x, y), self.origin());
        if !self.blank {
            self.scene.path(
                vec![point(origin.x, at.y), at, point(at.x, origin.y)],
                Pen::DASHED_GUIDE,
            );
        }
        self.dot(x, y);
        self.label(x, y, text, sides);
    }

    /// Draws the axes. Their numbers are placed before any other label.
    pub fn finish(self) -> Drawing {
        let (origin, mut scene) = (self.origin(), Scene::default());
        let axes = [
            (&self.x, point(CORNER.x, origin.y), RIGHT, DOWN, Side::S),
            (&self.y, point(origin.x, CORNER.y), UP, LEFT, Side::W),
        ];
        for (ruler, start, along, outward, side) in axes {
            let tip = start + along * (ruler.length() + 6.0);
            scene.arrow(start, tip, Pen::MEDIUM);
            let sides = if side == Side::S {
                [Side::E, Side::NE, Side::N]
            } else {
                [Side::N, Side::NE, Side::E]
            };
            scene.label(ruler.span.name.clone().titled(ruler.span.unit), tip, &sides);
            for tick in ruler.first..=ruler.last {
                let at = start + along * ((tick - ruler.first) as f64 * ruler.pitch);
                scene.line(at, at + outward, Pen::THIN);
                let is_shared = side == Side::S && tick == 0;
                if !self.blank && !is_shared {
                    scene
                        .label(
                            Math::Number(Number::stated(tick as f64 * ruler.step)),
                            at + outward,
                            &[side],
                        )
                        .optional = true;
                }
            }
        }
        scene.append(self.scene);
        let scales = [&self.x, &self.y].map(|ruler| {
            scale_of(
                &ruler.span.name,
                10.0 * ruler.step / ruler.pitch,
                ruler.span.unit,
            )
        });
        Drawing {
            scales: scales.into(),
            ..scene.into()
        }
    }
}

//! Stress cycles against time.

use std::f64::consts::TAU;

use super::model::StressCycle;
use crate::draw::{DOWN, Pen, Point, Scene, Side, UP, point};
use crate::notation::{Math, sym};
use crate::quantity::Number;
use crate::trace::Expr;

/// In millimetres: the first graph's axis, the distance to the next, and the size of a wave.
const FIRST_AXIS: f64 = 16.0;
const SPACING: f64 = 82.0;
const WIDTH: f64 = 42.0;
const HEIGHT: f64 = 28.0;

const PERIODS: f64 = 2.0;
const SAMPLES: u32 = 120;
/// An extreme that is under this share of the amplitude is zero.
const NOISE: f64 = 1e-9;

/// Which of a cycle's stresses have their values. The others have their letters alone.
#[derive(Clone, Copy, PartialEq)]
pub enum CycleLabels {
    Extremes,
    MeanAndAmplitude,
    All,
}

/// The cycles side by side.
pub fn draw_cycles(cycles: &[(StressCycle, CycleLabels)]) -> Scene {
    let mut scene = Scene::default();
    for (at, (cycle, labels)) in cycles.iter().enumerate() {
        let graph = CycleGraph::new(cycle, FIRST_AXIS + SPACING * at as f64);
        graph.axes(&mut scene);
        graph.wave(&mut scene);
        graph.extremes(&mut scene, *labels);
        if graph.amplitude > 0.0 {
            graph.dimensions(&mut scene, *labels);
        }
    }
    scene
}

/// Axes for a student to draw the cycles on. They tell nothing of either cycle.
pub fn draw_empty_axes(cycles: &[StressCycle]) -> Scene {
    let mut scene = Scene::default();
    for (at, cycle) in cycles.iter().enumerate() {
        let graph = CycleGraph {
            highest: 1.0,
            lowest: -1.0,
            ..CycleGraph::new(cycle, FIRST_AXIS + SPACING * at as f64)
        };
        graph.axes(&mut scene);
    }
    scene
}

struct CycleGraph<'a> {
    cycle: &'a StressCycle,
    mean: f64,
    amplitude: f64,
    /// Where its axis of stress stands.
    left: f64,
    /// The stresses that it spans, zero among them.
    highest: f64,
    lowest: f64,
}

impl CycleGraph<'_> {
    fn new(cycle: &StressCycle, left: f64) -> CycleGraph<'_> {
        let mean = cycle.mean.value();
        let amplitude = cycle.amplitude.value();
        CycleGraph {
            cycle,
            mean,
            amplitude,
            left,
            highest: (mean + amplitude).max(0.0),
            lowest: (mean - amplitude).min(0.0),
        }
    }

    /// The point of a stress, `along` millimetres from the axis.
    fn at(&self, along: f64, stress: f64) -> Point {
        let scale = HEIGHT / (self.highest - self.lowest).max(NOISE);
        point(self.left + along, (self.highest - stress) * scale)
    }

    fn axes(&self, scene: &mut Scene) {
        scene.axis(self.at(0.0, 0.0), self.at(WIDTH + 9.0, 0.0), sym("t"));

        let tip = self.at(0.0, self.highest) + UP * 7.0;
        let title = Math::from(sym(self.cycle.kind.letter())).titled(self.cycle.mean.unit());
        scene.arrow(self.at(0.0, self.lowest) + DOWN * 3.0, tip, Pen::THIN);
        scene.label(title, tip, &[Side::N, Side::NE]);
    }

    fn wave(&self, scene: &mut Scene) {
        let sample = |step: u32| {
            let time = f64::from(step) / f64::from(SAMPLES);
            let stress = self.mean + self.amplitude * (PERIODS * TAU * time).sin();
            self.at(WIDTH * time, stress)
        };
        scene.path((0..=SAMPLES).map(sample).collect(), Pen::THICK);
    }

    fn extremes(&self, scene: &mut Scene, labels: CycleLabels) {
        // The one level of a constant stress is its mean too.
        let has_values = labels != CycleLabels::MeanAndAmplitude || self.amplitude == 0.0;
        self.level(scene, self.mean + self.amplitude, has_values);
        if self.amplitude > 0.0 {
            self.level(scene, self.mean - self.amplitude, has_values);

            // At the second crest and the first trough, clear of the axis of stress.
            let period = WIDTH / PERIODS;
            let crest = self.at(1.25 * period, self.mean + self.amplitude);
            let trough = self.at(0.75 * period, self.mean - self.amplitude);
            scene.label(self.cycle.kind.stress("max"), crest, &[Side::N, Side::NE]);
            scene.label(self.cycle.kind.stress("min"), trough, &[Side::S, Side::SE]);
        }
    }

    /// A guide across the graph, and perhaps its value at the axis.
    fn level(&self, scene: &mut Scene, stress: f64, has_value: bool) {
        let is_noise = stress.abs() < NOISE * self.amplitude;
        let stress = if is_noise { 0.0 } else { stress };
        let start = self.at(0.0, stress);
        let number = Number::result(stress / self.cycle.mean.unit().scale());

        scene.line(start, self.at(WIDTH + 4.0, stress), Pen::DASHED_GUIDE);
        if has_value {
            scene.label(Math::Number(number), start, &[Side::W, Side::NW, Side::SW]);
        }
    }

    fn dimensions(&self, scene: &mut Scene, labels: CycleLabels) {
        let text = |index: &str, value: &Expr| {
            let symbol = Math::from(self.cycle.kind.stress(index));
            match labels {
                CycleLabels::Extremes => symbol,
                CycleLabels::MeanAndAmplitude | CycleLabels::All => {
                    symbol.equals(Math::Number(value.number()))
                }
            }
        };
        let beside = |stress: f64| self.at(WIDTH + 3.0, stress);

        // The amplitude is measured away from zero, so that it does not overlap the mean.
        let outward = if self.mean < 0.0 { -1.0 } else { 1.0 };
        let peak = self.mean + outward * self.amplitude;
        let amplitude = text("a", &self.cycle.amplitude);
        let dimension = scene.dimension(beside(self.mean), beside(peak), amplitude);
        dimension.sides = vec![Side::E];

        if self.mean != 0.0 {
            let line_end = self.at(WIDTH + 4.0, self.mean);
            scene.line(self.at(0.0, self.mean), line_end, Pen::CENTRE);
            let mean = text("m", &self.cycle.mean);
            let dimension = scene.dimension(beside(0.0), beside(self.mean), mean);
            dimension.sides = vec![Side::E, Side::NE, Side::SE];
        }
    }
}

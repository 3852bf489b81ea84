//! Stress cycles against time, and the diagram of limit amplitudes.

use std::f64::consts::TAU;

use super::cycle::{Cycle, Resistance};
use crate::draw::{Drawing, Mode, Pen, Plot, PlotAxis, Scene, Side, point};
use crate::notation::{Math, Symbol, phrase, sym};
use crate::trace::Expr;

/// Cycles side by side. Their extremes are written; `with_values` also writes mean and amplitude.
pub fn cycles(cycles: &[Cycle], with_values: bool) -> Scene {
    let mut scene = Scene::default();
    for (
        at,
        Cycle {
            letter,
            mean,
            amplitude,
        },
    ) in cycles.iter().enumerate()
    {
        let (left, width, unit) = (16.0 + 82.0 * at as f64, 42.0, mean.unit());
        let reach = |side: f64| (side * mean.value() + amplitude.value()).max(0.0);
        let scale = 28.0 / (reach(1.0) + reach(-1.0)).max(1e-9);
        let level = |stress: f64| (reach(1.0) - stress) * scale;
        scene.axis(
            point(left, level(0.0)),
            point(left + width + 9.0, level(0.0)),
            sym("t"),
        );
        scene.arrow(
            point(left, level(-reach(-1.0)) + 3.0),
            point(left, level(reach(1.0)) - 7.0),
            Pen::THIN,
        );
        scene.label(
            Math::from(sym(letter)).titled(unit),
            point(left, level(reach(1.0)) - 7.0),
            &[Side::N, Side::NE],
        );
        let (middle, swing) = (mean.value(), amplitude.value());
        let wave = (0..=120).map(|step| f64::from(step) / 120.0).map(|t| {
            point(
                left + width * t,
                level(middle + swing * (2.0 * TAU * t).sin()),
            )
        });
        scene.path(wave.collect(), Pen::THICK);
        for extreme in [middle + swing, middle - swing]
            .into_iter()
            .take(if swing > 0.0 { 2 } else { 1 })
        {
            let value = if extreme.abs() < 1e-9 * swing {
                0.0
            } else {
                extreme
            };
            scene.line(
                point(left, level(value)),
                point(left + width + 4.0, level(value)),
                Pen::DASHED_GUIDE,
            );
            scene.label(
                Math::Number(crate::quantity::Number::result(value / unit.scale())),
                point(left, level(value)),
                &[Side::W, Side::NW, Side::SW],
            );
        }
        let name = |value: &Expr, index: &str| {
            let symbol = Math::from(sym(letter).sub(index));
            if with_values {
                symbol.equals(Math::Number(value.number()))
            } else {
                symbol
            }
        };
        if swing > 0.0 {
            let x = left + width + 3.0;
            let side = if middle < 0.0 { -1.0 } else { 1.0 };
            scene
                .dimension(
                    point(x, level(middle)),
                    point(x, level(middle + side * swing)),
                    name(amplitude, "a"),
                )
                .sides = vec![Side::E];
            if middle != 0.0 {
                scene.line(
                    point(left, level(middle)),
                    point(x + 1.0, level(middle)),
                    Pen::CENTRE,
                );
                scene
                    .dimension(
                        point(x, level(0.0)),
                        point(x, level(middle)),
                        name(mean, "m"),
                    )
                    .sides = vec![Side::E, Side::NE, Side::SE];
            }
        }
    }
    scene
}

/// The limit lines of the specimen and of the part, the line of yield, and the working point on its ray.
pub fn limits(
    mode: Mode,
    cycle: &Cycle,
    part: &Resistance,
    yield_stress: Option<&Expr>,
) -> Drawing {
    let (endurance, psi) = (part.endurance.value(), part.psi.value());
    let lowering = part.concentration.value() / part.reduction.value();
    let (amplitude, unit) = (cycle.amplitude.value(), cycle.mean.unit());
    let mean = if cycle.letter == "σ" {
        cycle.mean.value()
    } else {
        cycle.mean.value().abs()
    };
    let by_fatigue = endurance / (amplitude * lowering + psi * mean.max(0.0));
    let safety = yield_stress
        .map_or(f64::INFINITY, |limit| {
            limit.value() / (amplitude + mean.abs())
        })
        .min(by_fatigue);
    let reach = if safety.is_finite() {
        safety.max(1.0)
    } else {
        1.0
    };
    let right = yield_stress
        .map_or(1.5 * endurance, Expr::value)
        .max(1.1 * mean.abs() * reach);
    let left = if mean < 0.0 { -right } else { 0.0 };
    let top = 1.1 * (endurance / lowering.min(1.0)).max(amplitude);
    let name = |index: &str| Symbol::from(cycle.letter).sub(index);
    let mut plot = Plot::new(
        mode,
        PlotAxis::new(name("m"), unit, left, right),
        PlotAxis::new(name("a"), unit, 0.0, top),
        point(105.0, 48.0),
    );
    plot.mark(mean, amplitude, sym("P"), &[Side::SE, Side::E, Side::NW]);
    plot.line([(0.0, 0.0), (mean * reach, amplitude * reach)], Pen::THIN);
    if safety.is_finite() {
        plot.dot(mean * safety, amplitude * safety);
        plot.label(
            mean * safety,
            amplitude * safety,
            sym("L"),
            &[Side::NE, Side::N, Side::E],
        );
    }
    let lines = [
        ("fatigue.specimen", 1.0, Pen::DASHED, 0.2),
        ("fatigue.part", lowering, Pen::THICK, 0.45),
    ];
    for (name, divisor, pen, share) in lines.into_iter().skip(usize::from(lowering == 1.0)) {
        let line = |mean: f64| (endurance - psi * mean.max(0.0)) / divisor;
        plot.line([left, 0.0, right].map(|mean| (mean, line(mean))), pen);
        let x = (share * right).min(share * endurance / psi);
        plot.label(x, line(x), phrase(name), &[Side::NE, Side::N, Side::SW]);
    }
    if let Some(limit) = yield_stress.map(Expr::value) {
        plot.line([(-limit, 0.0), (0.0, limit), (limit, 0.0)], Pen::MEDIUM);
        let height = 0.15 * limit.min(top);
        plot.label(
            limit - height,
            height,
            phrase("fatigue.yield-line"),
            &[Side::NE, Side::E],
        );
    }
    plot.finish()
}

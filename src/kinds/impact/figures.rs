//! The striker and its target, and the plots of a blow.

use std::f64::consts::TAU;

use super::Blow;
use super::target::Target;
use crate::draw::{
    Axis, DOWN, Drawing, Fill, Mode, Pen, Plot, PlotAxis, Point, RIGHT, Scene, Side, UP, point,
};
use crate::mechanics::beam::figures::given;
use crate::notation::sym;
use crate::quantity::unit;
use crate::trace::Expr;

const GAP: f64 = 13.0;

/// The striker on its way to `spot`, moving along `heading`.
fn striker(scene: &mut Scene, spot: Point, heading: Point, blow: &Blow) {
    let (face, side) = (spot - heading * GAP, heading.across());
    scene.rectangle(
        face + side * 4.5,
        face - side * 4.5 - heading * 7.0,
        Pen::THICK,
        Fill::White,
    );
    scene.label(
        blow.striker.statement(),
        face - heading * 3.5 - side * 4.5,
        &Side::facing(-side),
    );
    if blow.approach.unit().dim().time == 0 {
        scene.dimension_off(
            face + side * 4.5,
            spot + side * 4.5,
            side * 6.0,
            blow.approach.statement(),
        );
    } else {
        scene.arrow(
            face + side * 3.0 + heading,
            face + side * 3.0 + heading * 10.0,
            Pen::MEDIUM,
        );
        scene.label(
            blow.approach.statement(),
            face + side * 4.5 + heading * 5.0,
            &Side::facing(side),
        );
    }
}

pub fn scheme(mode: Mode, target: &Target, blow: &Blow) -> Scene {
    let (spot, heading) = (
        point(80.0, 0.0),
        if blow.is_vertical { DOWN } else { RIGHT },
    );
    let (mut scene, side) = (Scene::default(), heading.across());
    let foot = spot + heading * if blow.is_vertical { 24.0 } else { 45.0 };
    match target {
        Target::Beam { beam, at, .. } => {
            let axis = Axis::new(beam.length().z, mode);
            let mut scene = given(axis, beam).scene;
            striker(&mut scene, axis.at(at.z, 0.0) + UP * 0.5, DOWN, blow);
            return scene;
        }
        Target::Spring(stiffness) => {
            scene.spring(spot + heading * 2.0, foot);
            scene.rectangle(
                spot + side * 7.0,
                spot - side * 7.0 + heading * 2.0,
                Pen::THICK,
                Fill::White,
            );
            scene.label(
                stiffness.statement(),
                spot.between(foot, 0.6) - side * 2.5,
                &Side::facing(-side),
            );
        }
        Target::Bar { length, .. } => {
            scene.rectangle(
                spot + side * 1.5,
                foot - side * 1.5,
                Pen::THICK,
                Fill::White,
            );
            scene.dimension_off(
                spot - side * 1.5,
                foot - side * 1.5,
                -side * 8.0,
                length.statement(),
            );
        }
    }
    scene.ground(foot, heading, 7.0);
    striker(&mut scene, spot, heading, blow);
    scene
}

/// The displacement after the blow, while the striker stays on the platform: `rest` is the level that it swings about.
pub fn motion(mode: Mode, frequency: f64, rest: f64, peak: &Expr) -> Drawing {
    let (swing, period) = (peak.value() - rest, TAU / frequency);
    let phase = (rest / swing).clamp(-1.0, 1.0).asin();
    let time = PlotAxis::new(sym("t"), unit::S, 0.0, 1.5 * period);
    let mut plot = Plot::new(
        mode,
        time,
        PlotAxis::new(
            sym("Δ"),
            peak.unit(),
            (rest - swing).min(0.0),
            1.1 * peak.value(),
        ),
        point(105.0, 45.0),
    );
    plot.function(
        0.0,
        1.5 * period,
        |t| rest + swing * (frequency * t - phase).sin(),
        Pen::THICK,
    );
    plot.mark(
        (TAU / 4.0 + phase) / frequency,
        peak.value(),
        peak.statement(),
        &[Side::NE, Side::N],
    );
    if rest > 0.0 {
        plot.line([(0.0, rest), (1.5 * period, rest)], Pen::DASHED);
        plot.label(0.8 * period, rest, sym("Δ_@static"), &[Side::N, Side::S]);
    }
    plot.finish()
}

/// The dynamic factor against the height or the speed; `factor` gives it for any such value.
pub fn factor(
    mode: Mode,
    approach: &Expr,
    usual: f64,
    found: &Expr,
    factor: &dyn Fn(f64) -> f64,
) -> Drawing {
    let right = 2.0
        * if approach.value() > 0.0 {
            approach.value()
        } else {
            usual
        };
    let axes = (
        PlotAxis::new(approach.letters(), approach.unit(), 0.0, right),
        PlotAxis::new(found.letters(), unit::PURE, 0.0, factor(right)),
    );
    let mut plot = Plot::new(mode, axes.0, axes.1, point(90.0, 38.0));
    plot.function(0.0, right, factor, Pen::THICK);
    plot.mark(
        approach.value(),
        found.value(),
        found.statement(),
        &[Side::SE, Side::NW],
    );
    plot.finish()
}

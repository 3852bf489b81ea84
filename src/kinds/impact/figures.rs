//! The striker and its target, and the plots of a blow.

use std::f64::consts::TAU;

use super::blow::{Approach, Blow};
use super::target::{Response, Target};
use crate::draw::{Axis, DOWN, Figure, Fill, Pen, Plot, PlotAxis, Point, RIGHT, Role, Scene};
use crate::draw::{Side, UP, point};
use crate::mechanics::beam::figures::given;
use crate::quantity::unit;
use crate::trace::{Expr, Sheet};

/// On paper, in millimetres: from the striker to its target, and half of the striker's width.
const GAP: f64 = 13.0;
const HALF_WIDTH: f64 = 4.5;

/// `striker` is its mass or its weight.
pub fn scheme(striker: &Expr, blow: &Blow, target: &Target) -> Figure {
    let striker = striker.clone();
    let blow = blow.clone();
    let target = target.clone();

    Figure::new(Role::Scheme, "impact.figure-scheme", move |mode| {
        let mut scene = Scene::default();
        let mut spot = point(80.0, 0.0);
        let mut heading = if blow.is_vertical() { DOWN } else { RIGHT };
        let foot = spot + heading * if blow.is_vertical() { 24.0 } else { 45.0 };

        match &target {
            Target::Spring { stiffness } => draw_spring(&mut scene, spot, foot, heading, stiffness),
            Target::Bar(bar) => draw_bar(&mut scene, spot, foot, heading, &bar.length),
            // A beam that is struck horizontally is seen from above.
            Target::Beam(struck) => {
                let axis = Axis::new(struck.beam.length().z, mode);
                scene = given(axis, &struck.beam).scene;
                spot = axis.at(struck.at.z, 0.0) + UP * 0.5;
                heading = DOWN;
            }
        }
        draw_striker(&mut scene, spot, heading, &striker, &blow.approach);
        scene
    })
}

fn draw_spring(scene: &mut Scene, spot: Point, foot: Point, heading: Point, stiffness: &Expr) {
    let side = heading.across();
    let underside = spot + heading * 2.0;
    scene.spring(underside, foot);
    let corner = underside - side * 7.0;
    scene.rectangle(spot + side * 7.0, corner, Pen::THICK, Fill::White);

    let beside = spot.between(foot, 0.6) - side * 2.5;
    scene.label(stiffness.statement(), beside, &Side::facing(-side));
    scene.ground(foot, heading, 7.0);
}

fn draw_bar(scene: &mut Scene, spot: Point, foot: Point, heading: Point, length: &Expr) {
    let side = heading.across();
    let half = side * 1.5;
    scene.rectangle(spot + half, foot - half, Pen::THICK, Fill::White);
    scene.dimension_off(spot - half, foot - half, -side * 8.0, length.statement());
    scene.ground(foot, heading, 7.0);
}

/// The striker on its way to `spot`, moving along `heading`.
fn draw_striker(scene: &mut Scene, spot: Point, heading: Point, size: &Expr, approach: &Approach) {
    let face = spot - heading * GAP;
    let side = heading.across();
    let half = side * HALF_WIDTH;
    let corner = face - half - heading * 7.0;
    scene.rectangle(face + half, corner, Pen::THICK, Fill::White);
    let beside = face - heading * 3.5 - half;
    scene.label(size.statement(), beside, &Side::facing(-side));

    match approach {
        Approach::Fall { height } => {
            scene.dimension_off(face + half, spot + half, side * 6.0, height.statement());
        }
        Approach::Flight { speed, .. } => {
            let start = face + side * 3.0;
            scene.arrow(start + heading, start + heading * 10.0, Pen::MEDIUM);
            let beside = face + half + heading * 5.0;
            scene.label(speed.statement(), beside, &Side::facing(side));
        }
    }
}

/// The displacement after the blow, while the striker stays on the platform.
pub fn motion(
    sheet: &Sheet,
    blow: &Blow,
    frequency: &Expr,
    at_rest: &Response,
    peak: &Response,
) -> Figure {
    let time_name = sheet.own("t");
    let name = sheet.own("Δ");
    let frequency = frequency.value();
    let peak = peak.deflection.clone();
    let sag = blow.is_vertical().then(|| at_rest.deflection.clone());

    Figure::new(Role::Plot, "impact.figure-motion", move |mode| {
        let level = sag.as_ref().map_or(0.0, Expr::value);
        let amplitude = peak.value() - level;
        let phase = (level / amplitude).clamp(-1.0, 1.0).asin();
        let period = TAU / frequency;
        let end = 1.5 * period;

        let lowest = (level - amplitude).min(0.0);
        let x = PlotAxis::new(time_name.clone(), unit::S, 0.0, end);
        let y = PlotAxis::new(name.clone(), peak.unit(), lowest, 1.1 * peak.value());
        let mut plot = Plot::new(mode, x, y, point(105.0, 45.0));

        let displacement = |time: f64| level + amplitude * (frequency * time - phase).sin();
        plot.function(0.0, end, displacement, Pen::THICK);
        let peak_time = (TAU / 4.0 + phase) / frequency;
        let sides = [Side::NE, Side::N];
        plot.mark(peak_time, peak.value(), peak.statement(), &sides);
        if let Some(sag) = &sag {
            plot.line([(0.0, level), (end, level)], Pen::DASHED);
            plot.label(0.8 * period, level, sag.letters(), &[Side::N, Side::S]);
        }
        plot.finish()
    })
}

/// The dynamic factor against the height or the speed.
pub fn factor(blow: &Blow, share: &Expr, at_rest: &Response, found: &Expr) -> Figure {
    let blow = blow.clone();
    let share = share.clone();
    let at_rest = at_rest.deflection.clone();
    let found = found.clone();

    Figure::new(Role::Plot, "impact.figure-factor", move |mode| {
        let factor = |value: f64| {
            let approach = blow.approach.with_value(value);
            Blow { approach, ..blow }.factor(&share, &at_rest).value()
        };
        let given = blow.approach.given();
        let right = 2.0 * middle_of_plot(&blow.approach, at_rest.value());
        let x = PlotAxis::new(given.letters(), given.unit(), 0.0, right);
        let y = PlotAxis::new(found.letters(), unit::PURE, 0.0, factor(right));

        let mut plot = Plot::new(mode, x, y, point(90.0, 38.0));
        plot.function(0.0, right, factor, Pen::THICK);
        let sides = [Side::SE, Side::NW];
        plot.mark(given.value(), found.value(), found.statement(), &sides);
        plot.finish()
    })
}

/// The task's own approach; for a load applied at once, a fall of ten static displacements.
fn middle_of_plot(approach: &Approach, at_rest: f64) -> f64 {
    let height = 10.0 * at_rest;
    match approach {
        _ if approach.given().value() > 0.0 => approach.given().value(),
        Approach::Fall { .. } => height,
        Approach::Flight { gravity, .. } => (2.0 * gravity.value() * height).sqrt(),
    }
}

//! A column with its buckled shape, the curve of the critical stress, and the convergence of a design.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::critical::Curve;
use super::slenderness::Strut;
use crate::draw::{DOWN, Drawing, LEFT, Mode, Pen, Plot, PlotAxis, RIGHT, Scene, Side, UP, point};
use crate::mechanics::section::Section;
use crate::notation::{phrase, sym};
use crate::quantity::unit;
use crate::trace::Expr;

const HEIGHT: f64 = 42.0;
/// The least root of tan x = x, which gives the shape of a column fixed at its foot and pinned at its top.
const PROPPED: f64 = 4.493_409;

fn upright(scene: &mut Scene, x: f64, factor: &Expr, length: &Expr, force: &crate::notation::Math) {
    let (foot, top) = (point(x, 0.0), point(x, -HEIGHT));
    let shape: fn(f64) -> f64 = match factor.value() {
        2.0 => |s| 1.5 * (1.0 - (FRAC_PI_2 * s).cos()),
        0.5 => |s| (1.0 - (TAU * s).cos()) / 2.0,
        0.7 => |s| ((PROPPED * s).sin() / PROPPED - (PROPPED * s).cos() + 1.0 - s) / 1.4,
        _ => |s| (PI * s).sin(),
    };
    scene.line(foot, top, Pen::BAR);
    scene.path(
        (0..=48)
            .map(|at| f64::from(at) / 48.0)
            .map(|s| point(x + 5.0 * shape(s), -HEIGHT * s))
            .collect(),
        Pen::DASHED,
    );
    match factor.value() {
        2.0 | 0.7 | 0.5 => scene.ground(foot, DOWN, 5.0),
        1.0 => _ = scene.support(foot, DOWN, false),
        // Any other μ stands for restraints that the task does not describe.
        _ => [foot, top].into_iter().for_each(|end| scene.dot(end)),
    }
    match factor.value() {
        0.5 => [LEFT, RIGHT]
            .into_iter()
            .for_each(|side| scene.ground(top + side * 0.9 + DOWN * 1.5, side, 2.5)),
        1.0 | 0.7 => _ = scene.support(top, LEFT, true),
        _ => {}
    }
    scene.arrow(top + UP * 12.0, top + UP * 1.2, Pen::THICK);
    scene.label(force.clone(), top + UP * 9.0, &[Side::E, Side::W]);
    scene.dimension_off(
        top + LEFT * 1.0,
        foot + LEFT * 1.0,
        LEFT * 10.0,
        length.statement(),
    );
    scene.label(factor.statement(), foot + DOWN * 8.0, &[Side::S]);
}

pub fn scheme(strut: &Strut, section: &Section, force: Option<&Expr>) -> Scene {
    let mut scene = Scene::default();
    let force = force.map_or(sym("F").into(), Expr::statement);
    let planes = if strut.factors[0].symbol() == strut.factors[1].symbol() {
        &strut.factors[..1]
    } else {
        &strut.factors[..]
    };
    for (at, factor) in planes.iter().enumerate() {
        upright(
            &mut scene,
            34.0 + 46.0 * at as f64,
            factor,
            &strut.length,
            &force,
        );
    }
    section.draw(
        &mut scene,
        point(48.0 + 46.0 * planes.len() as f64, -HEIGHT / 2.0),
        22.0,
    );
    scene
}

pub fn critical_stress(mode: Mode, curve: &Curve, slenderness: &Expr, stress: &Expr) -> Drawing {
    let limit = curve
        .limit
        .as_ref()
        .map_or(0.6 * slenderness.value(), Expr::value);
    let right = (1.8 * limit).max(1.2 * slenderness.value());
    let at = |slenderness: f64| curve.at(slenderness).unwrap_or(f64::NAN);
    let top = 1.15
        * at(0.0)
            .min(1e3 * at(limit))
            .max(at(limit))
            .max(stress.value());
    let top = if curve.yasinsky.is_some() && curve.limit.is_some() {
        top
    } else {
        1.3 * at(limit).max(stress.value())
    };
    let axes = (
        PlotAxis::new(sym("λ"), unit::PURE, 0.0, right),
        PlotAxis::new(stress.letters(), stress.unit(), 0.0, top),
    );
    let mut plot = Plot::new(mode, axes.0, axes.1, point(105.0, 50.0));
    let euler = |slenderness: f64| curve.euler(&slenderness.into()).value();
    plot.mark(
        slenderness.value(),
        stress.value(),
        phrase("column.this-column"),
        &[Side::SW, Side::SE, Side::NE],
    );
    plot.function(limit, right, euler, Pen::THICK);
    plot.function(0.3 * limit, limit, euler, Pen::DASHED);
    plot.label(
        0.85 * right,
        euler(0.85 * right),
        phrase("column.euler-curve"),
        &[Side::NE, Side::N],
    );
    if let Some(named) = &curve.limit {
        plot.line([(limit, 0.0), (limit, euler(limit))], Pen::DASHED_GUIDE);
        plot.label(limit, 0.0, named.letters(), &[Side::NE, Side::NW]);
        plot.function(0.0, limit * (1.0 - 1e-6), at, Pen::THICK);
        if curve.yasinsky.is_some() {
            plot.label(
                0.75 * limit,
                at(0.75 * limit),
                phrase("column.yasinsky-line"),
                &[Side::SW, Side::S, Side::NE],
            );
        }
    }
    plot.finish()
}

/// `rounds` hold the assumed φ and the table's.
pub fn convergence(mode: Mode, rounds: &[[f64; 2]]) -> Drawing {
    let (count, top) = (
        rounds.len().max(4) as f64,
        rounds.iter().flatten().copied().fold(0.0, f64::max),
    );
    let x = PlotAxis::new(
        crate::notation::Math::Word("column.round-heading"),
        unit::PURE,
        0.0,
        count,
    );
    let mut plot = Plot::new(
        mode,
        x,
        PlotAxis::new(sym("φ"), unit::PURE, 0.0, 1.1 * top),
        point((20.0 * count).min(95.0), 38.0),
    );
    for (side, name, pen) in [
        (0, "column.assumed", Pen::THICK),
        (1, "column.from-table", Pen::DASHED),
    ] {
        let points = || {
            rounds
                .iter()
                .enumerate()
                .map(move |(at, round)| (at as f64 + 1.0, round[side]))
        };
        plot.line(points(), pen);
        points().for_each(|(x, y)| plot.dot(x, y));
        let is_upper = rounds[0][side] >= rounds[0][1 - side];
        plot.label(
            1.0,
            rounds[0][side],
            phrase(name),
            if is_upper {
                &[Side::NE, Side::N]
            } else {
                &[Side::SE, Side::S]
            },
        );
    }
    plot.finish()
}

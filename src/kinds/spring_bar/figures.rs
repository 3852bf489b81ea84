//! The bar upright and tilted, and its states of equilibrium.

use std::f64::consts::{FRAC_PI_2, TAU};

use super::bar::{BarSpring, SpringBar};
use crate::draw::{DOWN, Figure, LEFT, Pen, Plot, PlotAxis, Point, RIGHT, Role, Scene, Side, UP};
use crate::draw::{arc, point};
use crate::notation::sym;
use crate::quantity::unit;
use crate::trace::Expr;

/// Of the bar as it is drawn, in millimetres and in radians.
const HEIGHT: f64 = 44.0;
const TILT: f64 = 0.2;
/// Where the plot of the states ends.
const WIDEST_TILT: f64 = 40f64.to_radians();

pub fn scheme(bar: &SpringBar) -> Figure {
    let bar = bar.clone();
    Figure::new(Role::Scheme, "spring-bar.figure-scheme", move |_| {
        let mut scene = Scene::default();
        let foot = point(70.0, 0.0);
        let top = foot + UP * HEIGHT;
        let leaning = foot + Point::toward(FRAC_PI_2 - TILT) * HEIGHT;
        scene.line(foot, top, Pen::BAR);
        scene.line(foot, leaning, Pen::DASHED);

        let force = bar.force.as_ref().map_or(sym("F").into(), Expr::statement);
        scene.arrow(top + UP * 12.0, top + UP * 0.5, Pen::THICK);
        scene.label(force, top + UP * 9.0, &[Side::E]);

        let radius = 0.55 * HEIGHT;
        let bisector = Point::toward(FRAC_PI_2 - TILT / 2.0);
        scene.path(arc(foot, radius, FRAC_PI_2 - TILT, FRAC_PI_2), Pen::THIN);
        scene.label(sym("θ"), foot + bisector * radius, &[Side::N]);

        match &bar.spring {
            BarSpring::Lateral { height } => lateral_spring(&mut scene, foot, &bar, height),
            BarSpring::Rotational => rotational_spring(&mut scene, foot, &bar.stiffness),
        }
        scene.support(foot, DOWN, false);
        scene.label(sym("O"), foot, &[Side::E, Side::NE]);
        scene.dimension_off(top, foot, RIGHT * 16.0, bar.length.statement());
        scene
    })
}

fn lateral_spring(scene: &mut Scene, foot: Point, bar: &SpringBar, height: &Expr) {
    let joint = foot + UP * (HEIGHT * height.value() / bar.length.value());
    let wall = joint + LEFT * 20.0;
    scene.spring(joint, wall);
    scene.ground(wall, LEFT, 4.0);
    scene.hinge(joint);

    let above = joint + point(-13.0, -4.0);
    scene.label(bar.stiffness.statement(), above, &[Side::N, Side::NW]);
    if height.value() < bar.length.value() {
        scene.dimension_off(joint + LEFT * 22.0, foot, LEFT * 5.0, height.statement());
    }
}

fn rotational_spring(scene: &mut Scene, foot: Point, stiffness: &Expr) {
    let coil = |share: f64| {
        let radius = 4.0 + 4.5 * share;
        foot + Point::toward(FRAC_PI_2 + 1.25 * TAU * share) * radius
    };
    let shares = (0..=80).map(|step| f64::from(step) / 80.0);
    scene.path(shares.map(coil).collect(), Pen::MEDIUM);
    scene.ground(coil(1.0), DOWN, 2.0);

    let beside = foot + point(-8.0, -5.0);
    scene.label(stiffness.statement(), beside, &[Side::NW, Side::W]);
}

/// The force at which the bar rests at a tilt, over the critical one, with no small-angle step.
fn resting_share(spring: &BarSpring, tilt: f64) -> f64 {
    match spring {
        BarSpring::Lateral { .. } => tilt.cos(),
        BarSpring::Rotational if tilt == 0.0 => 1.0,
        BarSpring::Rotational => tilt / tilt.sin(),
    }
}

pub fn paths(bar: &SpringBar, critical: &Expr) -> Figure {
    let bar = bar.clone();
    let critical = critical.clone();
    Figure::new(Role::Plot, "spring-bar.figure-paths", move |mode| {
        let level = critical.value();
        let top = 1.3 * level.max(bar.force.as_ref().map_or(0.0, Expr::value));
        let x = PlotAxis::new(sym("θ"), unit::DEG, 0.0, WIDEST_TILT);
        let y = PlotAxis::new(sym("F"), critical.unit(), 0.0, top);
        let mut plot = Plot::new(mode, x, y, point(70.0, 42.0));

        let tilted = |tilt| level * resting_share(&bar.spring, tilt);
        plot.line([(0.0, 0.0), (0.0, level)], Pen::BAR);
        plot.line([(0.0, level), (WIDEST_TILT, level)], Pen::DASHED);
        plot.function(0.0, WIDEST_TILT, tilted, Pen::THICK);

        plot.mark(0.0, level, critical.letters(), &[Side::SE, Side::NE]);
        if let Some(force) = &bar.force {
            let sides = [Side::NE, Side::E, Side::SE];
            plot.mark(0.0, force.value(), force.letters(), &sides);
        }
        plot.finish()
    })
}

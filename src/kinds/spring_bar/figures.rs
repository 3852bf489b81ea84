//! The bar upright and tilted, and its states of equilibrium.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::bar::{BarSpring, SpringBar};
use crate::draw::{DOWN, Figure, LEFT, Pen, Plot, PlotAxis, Point, RIGHT, Role, Scene, Side, UP};
use crate::draw::{arc, point};
use crate::notation::sym;
use crate::quantity::unit;
use crate::trace::{Expr, Sheet};

/// Of the bar as it is drawn, in millimetres and in radians.
const HEIGHT: f64 = 34.0;
const TILTED_HEIGHT: f64 = 30.0;
const TILT: f64 = 0.35;
/// Where the plot of the states ends.
const WIDEST_TILT: f64 = 40f64.to_radians();

pub fn scheme(sheet: &Sheet, bar: &SpringBar) -> Figure {
    let force = bar
        .force
        .as_ref()
        .map_or(sheet.own("F").into(), Expr::statement);
    let bar = bar.clone();
    Figure::new(Role::Scheme, "spring-bar.figure-given", move |_| {
        let mut scene = Scene::default();
        let foot = point(70.0, 0.0);
        let top = foot + UP * HEIGHT;
        scene.line(foot, top, Pen::BAR);
        scene.arrow(top + UP * 12.0, top + UP * 0.5, Pen::THICK);
        scene.label(force.clone(), top + UP * 9.0, &[Side::E]);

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

/// The tilted bar under the critical `force` and the reaction of its spring.
pub fn free_body(bar: &SpringBar, force: &Expr, tilt: &Expr) -> Figure {
    let bar = bar.clone();
    let force = force.letters();
    let tilt = tilt.clone();
    Figure::new(Role::Scheme, "spring-bar.figure-tilted", move |_| {
        let mut scene = Scene::default();
        let foot = point(70.0, 0.0);
        let along = |share: f64| foot + Point::toward(FRAC_PI_2 - TILT) * (share * TILTED_HEIGHT);
        let top = along(1.0);
        let upright = point(foot.x, top.y);
        scene.line(foot, upright, Pen::CENTRE);
        scene.line(foot, top, Pen::BAR);
        scene.support(foot, DOWN, false);

        scene.arrow(top + UP * 13.0, top + UP * 0.5, Pen::THICK);
        scene.label(force.clone(), top + UP * 10.0, &[Side::E]);
        scene.dimension_off(upright, top, UP * 5.0, (&bar.length * &tilt).letters());

        let radius = 0.6 * TILTED_HEIGHT;
        let bisector = Point::toward(FRAC_PI_2 - TILT / 2.0);
        scene.path(arc(foot, radius, FRAC_PI_2 - TILT, FRAC_PI_2), Pen::THIN);
        scene.label(tilt.letters(), foot + bisector * radius, &[Side::N]);

        let reaction = bar.reaction(&tilt).letters();
        if let BarSpring::Lateral { height } = &bar.spring {
            let joint = along(height.value() / bar.length.value());
            let tail = joint + RIGHT * 14.0;
            scene.arrow(tail, joint + RIGHT * 0.5, Pen::THICK);
            scene.label(reaction, joint + RIGHT * 9.0, &[Side::N, Side::S]);
            scene.dimension_off(tail, foot, RIGHT * 6.0, height.letters());
        } else {
            scene.couple(foot, 8.0, (0.1 * PI, 0.9 * PI), true);
            scene.label(reaction, foot + point(-6.0, -6.0), &[Side::NW, Side::W]);
        }
        scene.label(sym("O"), foot, &[Side::W, Side::NW]);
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

pub fn paths(bar: &SpringBar, critical: &Expr, tilt: &Expr) -> Figure {
    let bar = bar.clone();
    let critical = critical.clone();
    let tilt = tilt.clone();
    Figure::new(Role::Plot, "spring-bar.figure-paths", move |mode| {
        let level = critical.value();
        let top = 1.3 * level.max(bar.force.as_ref().map_or(0.0, Expr::value));
        let x = PlotAxis::new(tilt.letters(), unit::DEG, 0.0, WIDEST_TILT);
        let y = PlotAxis::new(sym("F"), critical.unit(), 0.0, top);
        let mut plot = Plot::new(mode, x, y, point(70.0, 42.0));

        let resting = bar.resting_force(&critical, &tilt);
        let tilted = |tilt: f64| if tilt == 0.0 { level } else { resting.at(tilt) };
        plot.line([(0.0, 0.0), (0.0, level)], Pen::BAR);
        plot.line([(0.0, level), (WIDEST_TILT, level)], Pen::DASHED);
        plot.function(0.0, WIDEST_TILT, tilted, Pen::THICK);

        // Each label stands on the side away from the other, so that they cannot read as swapped.
        let is_over = bar.force.as_ref().is_some_and(|own| own.value() > level);
        let (of_critical, of_force) = if is_over {
            (Side::SE, Side::NE)
        } else {
            (Side::NE, Side::SE)
        };
        plot.mark(0.0, level, critical.statement(), &[of_critical]);
        if let Some(force) = &bar.force {
            plot.mark(0.0, force.value(), force.statement(), &[of_force, Side::E]);
        }
        plot.finish()
    })
}

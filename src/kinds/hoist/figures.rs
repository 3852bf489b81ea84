//! A hoist, the forces on its load, and the rope's force against the acceleration.

use crate::draw::{DOWN, Figure, Fill, Pen, Plot, PlotAxis, Point, Role, Scene, Side, UP, point};
use crate::mechanics::section::Section;
use crate::notation::{Math, phrase, sym};
use crate::trace::Expr;

fn heading(acceleration: &Expr) -> Point {
    if acceleration.value() < 0.0 { DOWN } else { UP }
}

pub fn scheme(load: &Expr, acceleration: &Expr, rope: Option<&Section>) -> Figure {
    let rope = rope.cloned();
    let load = load.clone();
    let acceleration = acceleration.clone();
    Figure::new(Role::Scheme, "hoist.figure-scheme", move |_| {
        let mut scene = Scene::default();
        let drum = point(45.0, 0.0);
        scene.circle(drum, 6.0, Pen::THICK, Fill::White);
        scene.support(drum, UP, false);
        scene.line(drum + point(6.0, 0.0), drum + point(6.0, 22.0), Pen::THICK);

        let corner = drum + point(0.0, 22.0);
        scene.rectangle(corner, corner + point(12.0, 9.0), Pen::THICK, Fill::White);
        scene.label(load.statement(), corner + DOWN * 4.5, &[Side::W]);

        let middle = drum + point(17.0, 25.0);
        let half = heading(&acceleration) * 6.0;
        let size = acceleration.abs();
        let text = size
            .letters()
            .equals(size.shown_in(acceleration.unit()).quantity());
        scene.arrow(middle - half, middle + half, Pen::MEDIUM);
        scene.label(text, middle, &[Side::E]);
        if let Some(rope) = &rope {
            rope.draw(&mut scene, point(125.0, 13.0), 14.0);
        }
        scene
    })
}

pub fn free_body(rope: &Expr, weight: &Expr, acceleration: &Expr, gravity: &Expr) -> Figure {
    let rope_name = rope.letters();
    let weight_name = weight.letters();
    let inertia_name = (weight * acceleration.abs() / gravity).letters();
    let inertia = -heading(acceleration);

    Figure::new(Role::Scheme, "hoist.figure-free-body", move |_| {
        let mut scene = Scene::default();
        let centre = point(80.0, 0.0);
        let half = point(6.0, 4.5);
        scene.rectangle(centre - half, centre + half, Pen::THICK, Fill::White);

        let mut force = |name: &Math, heading: Point, aside: f64| {
            let tail = centre + point(aside, 0.0) + heading * half.y;
            let side = if aside < 0.0 { Side::W } else { Side::E };
            scene.arrow(tail, tail + heading * 10.0, Pen::THICK);
            scene.label(name.clone(), tail + heading * 7.0, &[side]);
        };
        force(&rope_name, UP, -2.0);
        force(&weight_name, DOWN, -2.0);
        force(&inertia_name, inertia, 2.0);
        scene.axis(
            centre + point(-20.0, 6.0),
            centre + point(-20.0, -8.0),
            sym("y"),
        );
        scene
    })
}

pub fn tension(force: &Expr, weight: &Expr, acceleration: &Expr, gravity: &Expr) -> Figure {
    let force = force.clone();
    let weight = weight.value();
    let name = acceleration.letters();
    let unit = acceleration.unit();
    let given = acceleration.value();
    let gravity = gravity.value();

    Figure::new(Role::Plot, "hoist.figure-plot", move |mode| {
        let tension = |acceleration: f64| weight * (1.0 + acceleration / gravity).max(0.0);
        let left = (-1.3 * gravity).min(1.1 * given);
        let right = gravity.max(1.3 * given);
        let x = PlotAxis::new(name.clone(), unit, left, right);
        let y = PlotAxis::new(force.letters(), force.unit(), 0.0, tension(right));

        let mut plot = Plot::new(mode, x, y, point(90.0, 38.0));
        plot.line(
            [left, -gravity, right].map(|own| (own, tension(own))),
            Pen::THICK,
        );
        plot.mark(
            given,
            force.value(),
            force.statement(),
            &[Side::SE, Side::E, Side::NW],
        );
        plot.dot(-gravity, 0.0);
        plot.label(
            -gravity,
            0.0,
            phrase("hoist.free-fall"),
            &[Side::N, Side::NW],
        );
        plot.finish()
    })
}

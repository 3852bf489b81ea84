//! A shaft with its flywheel, and the torque against the twist.

use crate::draw::{DOWN, Figure, Fill, LEFT, Pen, Plot, PlotAxis, RIGHT, Role, Scene, Side};
use crate::draw::{UP, point};
use crate::mechanics::section::Section;
use crate::notation::{Math, phrase};
use crate::trace::{Expr, Sheet, statements};

/// On paper, in millimetres.
const SHAFT_RADIUS: f64 = 1.5;
const WHEEL_RADIUS: f64 = 13.0;

pub fn scheme(inertia: &Expr, speed: &Expr, length: &Expr, section: &Section) -> Figure {
    let section = section.clone();
    let inertia = inertia.clone();
    let speed = speed.clone();
    let length = length.clone();

    Figure::new(Role::Scheme, "flywheel.figure-scheme", move |_| {
        let mut scene = Scene::default();
        let brake = point(16.0, 0.0);
        let wheel = point(78.0, 0.0);
        let shaft_end = wheel + point(14.0, SHAFT_RADIUS);
        let half = point(2.5, WHEEL_RADIUS);
        scene.rectangle(
            brake + UP * SHAFT_RADIUS,
            shaft_end,
            Pen::THICK,
            Fill::White,
        );
        scene.rectangle(wheel - half, wheel + half, Pen::THICK, Fill::White);
        scene.line(brake + LEFT * 4.0, wheel + RIGHT * 18.0, Pen::CENTRE);

        let spin = wheel + RIGHT * 10.0;
        scene.ground(brake, LEFT, 6.0);
        scene.bearing(wheel + LEFT * 10.0, SHAFT_RADIUS);
        scene.turn(spin, 6.0, true, Pen::MEDIUM);

        scene.label(phrase("flywheel.brake"), brake + UP * 6.0, &[Side::N]);
        scene.label(inertia.statement(), wheel + UP * WHEEL_RADIUS, &[Side::N]);
        scene.label(speed.statement(), spin + UP * 6.0, &[Side::NE]);
        let rim = wheel + DOWN * WHEEL_RADIUS;
        scene.dimension_off(brake, rim, DOWN * 5.0, length.statement());
        section.draw(&mut scene, point(138.0, 2.0), 14.0);
        scene
    })
}

/// The area under the line is the strain energy, which `balance` names.
pub fn work(sheet: &Sheet, twist: &Expr, torque: &Expr, balance: Math) -> Figure {
    let twist_name = sheet.own("φ");
    let torque_name = sheet.own("T");
    let twist = twist.clone();
    let torque = torque.clone();

    Figure::new(Role::Plot, "flywheel.figure-plot", move |mode| {
        let right = twist.value();
        let top = torque.value();
        let x = PlotAxis::new(twist_name.clone(), twist.unit(), 0.0, 1.1 * right);
        let y = PlotAxis::new(torque_name.clone(), torque.unit(), 0.0, 1.1 * top);

        let mut plot = Plot::new(mode, x, y, point(80.0, 38.0));
        plot.line([(0.0, 0.0), (right, top)], Pen::THICK);
        plot.mark(
            right,
            top,
            statements([&twist, &torque]),
            &[Side::N, Side::NW, Side::E],
        );
        plot.label(0.7 * right, 0.3 * top, balance.clone(), &[Side::Centre]);
        plot.finish()
    })
}

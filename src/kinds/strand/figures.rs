//! The crossing of strands, the blade's edge, and the plots against the thickening.

use std::f64::consts::{FRAC_PI_2, PI};

use super::{Edge, model};
use crate::draw::{
    DOWN, Drawing, Fill, Mode, Pen, Plot, PlotAxis, Point, RIGHT, Scene, Side, UP, arc, point,
};
use crate::notation::{Math, phrase, sym};
use crate::quantity::unit;
use crate::trace::Expr;

pub fn scheme(spread: &Expr, edge: &Edge) -> Scene {
    let (mut scene, knot) = (Scene::default(), point(38.0, 10.0));
    let angle = spread.value().clamp(0.3, 1.0);
    for side in [-1.0, 0.0, 1.0] {
        let top = knot + point(24.0 * (side * angle).tan().clamp(-1.2, 1.2), -24.0);
        scene.line(knot, top, Pen::THICK);
    }
    scene.ground(knot + UP * 24.0, UP, 31.0);
    scene.arrow(knot, knot + DOWN * 12.0, Pen::THICK);
    scene.dot(knot);
    scene.label(sym("P"), knot + DOWN * 9.0, &[Side::E]);
    let leaning = (24.0 * angle.tan().min(1.2)).atan2(24.0);
    scene.path(arc(knot, 12.0, FRAC_PI_2 - leaning, FRAC_PI_2), Pen::THIN);
    scene.label(
        sym("ψ"),
        knot + Point::toward(FRAC_PI_2 - leaning / 2.0) * 12.0,
        &[Side::N, Side::NE],
    );
    scene.label(
        sym("T"),
        knot + Point::toward(FRAC_PI_2 - leaning) * 20.0,
        &[Side::SE],
    );

    let (centre, radius, wrap) = (point(118.0, 0.0), 10.0, edge.wrap.value().max(0.4));
    let blade = [
        arc(centre, radius, 0.0, PI),
        vec![centre + point(-radius, 20.0), centre + point(radius, 20.0)],
    ]
    .concat();
    scene.polygon(blade, Pen::MEDIUM, Fill::White);
    let (enter, leave) = (FRAC_PI_2 + wrap / 2.0, FRAC_PI_2 - wrap / 2.0);
    scene.path(arc(centre, radius + 0.5, enter, leave), Pen::THICK);
    for (at, turn, name) in [
        (enter, FRAC_PI_2, edge.tension.letters()),
        (leave, -FRAC_PI_2, sym("T").into()),
    ] {
        let (touch, heading) = (
            centre + Point::toward(at) * (radius + 0.5),
            Point::toward(at + turn),
        );
        scene.arrow(touch, touch + heading * 24.0, Pen::THICK);
        scene.label(name, touch + heading * 22.0, &[Side::N, Side::S]);
        scene.line(centre, touch, Pen::GUIDE);
    }
    let lump =
        centre + Point::toward(enter) * (radius + 0.5) + Point::toward(enter + FRAC_PI_2) * 9.0;
    scene.circle(lump, 2.2, Pen::THICK, Fill::White);
    scene.label(
        edge.thickening.letters(),
        lump + point(-1.0, -2.2),
        &[Side::N, Side::NW],
    );
    scene.path(arc(centre, 4.5, leave, enter), Pen::THIN);
    scene.label(edge.wrap.letters(), centre + UP * 4.5, &[Side::N]);
    scene.arrow(centre, centre + RIGHT * radius, Pen::THIN);
    scene.label(edge.radius.letters(), centre + RIGHT * 5.0, &[Side::S]);
    scene.label(
        phrase("strand.blade"),
        centre + DOWN * 13.0,
        &[Side::Centre],
    );
    scene
}

fn extra_wrap(edge: &Edge, wrap: &Expr, thickening: f64) -> f64 {
    let (radius, thickening) = (&edge.radius, Expr::stated(thickening, unit::M));
    model::extra_wrap(
        radius,
        wrap,
        &thickening,
        &model::critical_thickening(radius, wrap),
    )
    .value()
}

/// The axis of the thickening, and where it ends.
fn along(edge: &Edge) -> (PlotAxis, f64) {
    let right = (1.25 * edge.thickening.value()).max(2.0 * edge.radius.value());
    (
        PlotAxis::new(
            edge.thickening.letters(),
            edge.thickening.unit(),
            0.0,
            right,
        ),
        right,
    )
}

/// The extra wrap against the thickening, for three angles and for the task's own.
pub fn wraps(mode: Mode, edge: &Edge, extra: &Expr) -> Drawing {
    let ((x, right), top) = (along(edge), 150f64.to_radians().max(extra.value()));
    let mut plot = Plot::new(
        mode,
        x,
        PlotAxis::new(extra.letters(), unit::DEG, 0.0, top),
        point(90.0, 56.0),
    );
    // The middle label goes first, so that none is pushed to the end of a neighbour's curve.
    for (degrees, aside) in [(45.0f64, Side::E), (30.0, Side::NE), (60.0, Side::SE)] {
        let wrap = Expr::stated(degrees.to_radians(), unit::DEG)
            .named(edge.wrap.symbol().cloned().unwrap_or_default());
        plot.function(
            0.0,
            right,
            |thickening| extra_wrap(edge, &wrap, thickening),
            Pen::THIN,
        );
        plot.label(
            right,
            extra_wrap(edge, &wrap, right),
            wrap.statement(),
            &[Side::E, aside],
        );
    }
    plot.function(
        0.0,
        right,
        |thickening| extra_wrap(edge, &edge.wrap, thickening),
        Pen::THICK,
    );
    plot.mark(
        edge.thickening.value(),
        extra.value(),
        Math::Number(extra.number()),
        &[Side::SE, Side::S, Side::NW],
    );
    plot.finish()
}

pub fn factor(mode: Mode, edge: &Edge, inertia: &Expr, factor: &Expr) -> Drawing {
    let tension =
        |wrap: f64| model::tension(&edge.tension, inertia, &edge.friction, &wrap.into()).value();
    let growth = |thickening: f64| {
        tension(edge.wrap.value() + extra_wrap(edge, &edge.wrap, thickening))
            / tension(edge.wrap.value())
    };
    let (x, right) = along(edge);
    let mut plot = Plot::new(
        mode,
        x,
        PlotAxis::new(factor.letters(), unit::PURE, 1.0, growth(right).max(1.1)),
        point(90.0, 36.0),
    );
    plot.function(0.0, right, growth, Pen::THICK);
    plot.mark(
        edge.thickening.value(),
        factor.value(),
        Math::Number(factor.number()),
        &[Side::SE, Side::NW],
    );
    plot.finish()
}

//! The crossing of strands, the blade's edge, and the plots against the thickening.

use std::f64::consts::{FRAC_PI_2, PI};

use super::model::{CrossedStrands, Edge};
use crate::draw::{DOWN, Figure, Fill, Pen, Plot, PlotAxis, Point, RIGHT, Role, Scene, Side};
use crate::draw::{UP, arc, point};
use crate::notation::{Math, Symbol, phrase};
use crate::quantity::unit;
use crate::trace::{Expr, Sheet};

/// On paper, in millimetres.
const STRAND_LENGTH: f64 = 24.0;
const EDGE_RADIUS: f64 = 10.0;
const STRAND_RADIUS: f64 = EDGE_RADIUS + 0.5;

/// The letters of the scheme that stand for no datum.
struct KnotSymbols {
    load: Symbol,
    angle: Symbol,
    tension: Symbol,
}

pub fn scheme(sheet: &Sheet, crossing: &CrossedStrands, edge: &Edge) -> Figure {
    let spread = crossing.spread.value();
    let edge = edge.clone();
    let symbols = KnotSymbols {
        load: sheet.own("P"),
        angle: sheet.own("ψ"),
        tension: sheet.own("T"),
    };

    Figure::new(Role::Scheme, "strand.figure-scheme", move |_| {
        let mut scene = Scene::default();
        draw_knot(&mut scene, point(38.0, 10.0), spread, &symbols);
        draw_blade(&mut scene, point(118.0, 0.0), &edge, &symbols.tension);
        scene
    })
}

fn draw_knot(scene: &mut Scene, knot: Point, spread: f64, symbols: &KnotSymbols) {
    let slope = spread.clamp(0.3, 1.0).tan().min(1.2);
    for side in [-1.0, 0.0, 1.0] {
        let top = knot + point(side * slope, -1.0) * STRAND_LENGTH;
        scene.line(knot, top, Pen::THICK);
    }
    scene.ground(knot + UP * STRAND_LENGTH, UP, 31.0);
    scene.arrow(knot, knot + DOWN * 12.0, Pen::THICK);
    scene.dot(knot);
    scene.label(symbols.load.clone(), knot + DOWN * 9.0, &[Side::E]);

    let slant = FRAC_PI_2 - slope.atan();
    let on_arc = knot + Point::toward((slant + FRAC_PI_2) / 2.0) * 12.0;
    let on_strand = knot + Point::toward(slant) * 20.0;
    scene.path(arc(knot, 12.0, slant, FRAC_PI_2), Pen::THIN);
    scene.label(symbols.angle.clone(), on_arc, &[Side::N, Side::NE]);
    scene.label(symbols.tension.clone(), on_strand, &[Side::SE]);
}

fn draw_blade(scene: &mut Scene, centre: Point, edge: &Edge, leaving: &Symbol) {
    let mut blade = arc(centre, EDGE_RADIUS, 0.0, PI);
    blade.extend([-EDGE_RADIUS, EDGE_RADIUS].map(|x| centre + point(x, 20.0)));
    scene.polygon(blade, Pen::MEDIUM, Fill::White);

    let wrap = edge.wrap.value().max(0.4);
    let enter = FRAC_PI_2 + wrap / 2.0;
    let leave = FRAC_PI_2 - wrap / 2.0;
    let touch = |angle: f64| centre + Point::toward(angle) * STRAND_RADIUS;
    scene.path(arc(centre, STRAND_RADIUS, enter, leave), Pen::THICK);

    let upstream = Point::toward(enter + FRAC_PI_2);
    let downstream = Point::toward(leave - FRAC_PI_2);
    let mut pull = |tail: Point, heading: Point, name: Math| {
        scene.arrow(tail, tail + heading * STRAND_LENGTH, Pen::THICK);
        scene.label(name, tail + heading * 22.0, &[Side::N, Side::S]);
        scene.line(centre, tail, Pen::GUIDE);
    };
    pull(touch(enter), upstream, edge.tension.letters());
    pull(touch(leave), downstream, leaving.clone().into());

    let lump = touch(enter) + upstream * 9.0;
    let above_lump = lump + point(-1.0, -2.2);
    scene.circle(lump, 2.2, Pen::THICK, Fill::White);
    scene.label(edge.thickening.letters(), above_lump, &[Side::N, Side::NW]);

    scene.path(arc(centre, 4.5, leave, enter), Pen::THIN);
    scene.label(edge.wrap.letters(), centre + UP * 4.5, &[Side::N]);
    scene.arrow(centre, centre + RIGHT * EDGE_RADIUS, Pen::THIN);
    scene.label(edge.radius.letters(), centre + RIGHT * 5.0, &[Side::S]);
    let on_blade = centre + DOWN * 13.0;
    scene.label(phrase("strand.blade"), on_blade, &[Side::Centre]);
}

/// The extra wrap that another thickening would give.
fn extra_wrap(edge: &Edge, thickening: f64) -> f64 {
    let edge = Edge {
        thickening: Expr::stated(thickening, unit::M),
        ..edge.clone()
    };
    let critical = edge.critical_thickening();
    if thickening <= critical.value() {
        edge.extra_wrap_up_to_critical().value()
    } else {
        edge.extra_wrap_beyond(&critical).value()
    }
}

/// Where the plots end.
fn greatest_thickening(edge: &Edge) -> f64 {
    (1.25 * edge.thickening.value()).max(2.0 * edge.radius.value())
}

fn thickening_axis(edge: &Edge) -> PlotAxis {
    let given = &edge.thickening;
    PlotAxis::new(
        given.letters(),
        given.unit(),
        0.0,
        greatest_thickening(edge),
    )
}

/// The extra wrap against the thickening, for three angles and for the task's own.
pub fn wraps(edge: &Edge, extra: &Expr) -> Figure {
    let edge = edge.clone();
    let extra = extra.clone();

    Figure::new(Role::Plot, "strand.figure-wraps", move |mode| {
        let right = greatest_thickening(&edge);
        let top = 150f64.to_radians().max(extra.value());
        let y = PlotAxis::new(extra.letters(), unit::DEG, 0.0, top);
        let mut plot = Plot::new(mode, thickening_axis(&edge), y, point(90.0, 56.0));

        // The middle label goes first, so that none is pushed to the end of a neighbour's curve.
        for (degrees, aside) in [(45.0f64, Side::E), (30.0, Side::NE), (60.0, Side::SE)] {
            let symbol = edge.wrap.symbol().cloned().unwrap_or_default();
            let other = Edge {
                wrap: Expr::stated(degrees.to_radians(), unit::DEG).named(symbol),
                ..edge.clone()
            };
            let end = extra_wrap(&other, right);
            plot.function(0.0, right, |own| extra_wrap(&other, own), Pen::THIN);
            plot.label(right, end, other.wrap.statement(), &[Side::E, aside]);
        }

        plot.function(0.0, right, |own| extra_wrap(&edge, own), Pen::THICK);
        plot.mark(
            edge.thickening.value(),
            extra.value(),
            Math::Number(extra.number()),
            &[Side::SE, Side::S, Side::NW],
        );
        plot.finish()
    })
}

/// The factor of the thickening against its size.
pub fn factor(edge: &Edge, inertia: &Expr, factor: &Expr) -> Figure {
    let edge = edge.clone();
    let inertia = inertia.clone();
    let factor = factor.clone();

    Figure::new(Role::Plot, "strand.figure-factor", move |mode| {
        let wrap = edge.wrap.value();
        let tension = |wrap: f64| edge.leaving_tension(&inertia, &wrap.into()).value();
        let growth = |thickening| tension(wrap + extra_wrap(&edge, thickening)) / tension(wrap);

        let right = greatest_thickening(&edge);
        let y = PlotAxis::new(factor.letters(), unit::PURE, 1.0, growth(right).max(1.1));
        let mut plot = Plot::new(mode, thickening_axis(&edge), y, point(90.0, 36.0));
        plot.function(0.0, right, growth, Pen::THICK);
        plot.mark(
            edge.thickening.value(),
            factor.value(),
            Math::Number(factor.number()),
            &[Side::SE, Side::NW],
        );
        plot.finish()
    })
}

//! The crossing of strands, the blade's edge, and the plots against the thickening.

use std::f64::consts::{FRAC_PI_2, PI};

use super::model::{CrossedStrands, Edge};
use crate::draw::{DOWN, Figure, Fill, LEFT, Pen, Plot, PlotAxis, Point, Role, Scene, Side};
use crate::draw::{UP, arc, point};
use crate::notation::{Math, Symbol, phrase};
use crate::quantity::unit;
use crate::trace::{Expr, Sheet};

/// On paper, in millimetres.
const STRAND_LENGTH: f64 = 24.0;
const EDGE_RADIUS: f64 = 14.0;
const STRAND_RADIUS: f64 = EDGE_RADIUS + 0.5;

/// In radians: the extra wrap as the scheme has it, whatever it comes to.
const DRAWN_EXTRA_WRAP: f64 = 0.65;

/// The letters of the scheme that stand for no datum.
struct SchemeSymbols {
    load: Symbol,
    angle: Symbol,
    tension: Symbol,
    extra_wrap: Symbol,
    /// The leaving tension without a thickening, and with one.
    plain: Symbol,
    thick: Symbol,
}

pub fn scheme(sheet: &Sheet, crossing: &CrossedStrands, edge: &Edge) -> Figure {
    let spread = crossing.spread.clone();
    let edge = edge.clone();
    let symbols = SchemeSymbols {
        load: sheet.own("P"),
        angle: sheet.own("ψ"),
        tension: sheet.own("T"),
        extra_wrap: sheet.own("Δφ"),
        plain: sheet.own("T_1"),
        thick: sheet.own("T_2"),
    };

    Figure::new(Role::Scheme, "strand.figure-scheme", move |_| {
        let mut scene = Scene::default();
        draw_knot(&mut scene, point(36.0, 4.0), &spread, &symbols);
        draw_blade(&mut scene, point(116.0, 0.0), &edge, &symbols);
        scene
    })
}

/// The slanting strands lie within the spread, whose bounds are dashed.
fn draw_knot(scene: &mut Scene, knot: Point, spread: &Expr, symbols: &SchemeSymbols) {
    let widest = spread.value().clamp(0.6, 0.88);
    let slant = 0.65 * widest;
    let top = |lean: f64| knot + point(lean.tan(), -1.0) * STRAND_LENGTH;
    for lean in [-slant, 0.0, slant] {
        scene.line(knot, top(lean), Pen::THICK);
    }
    for lean in [-widest, widest] {
        scene.line(knot, top(lean), Pen::DASHED_GUIDE);
    }
    scene.ground(knot + UP * STRAND_LENGTH, UP, 31.0);
    scene.arrow(knot, knot + DOWN * 12.0, Pen::THICK);
    scene.dot(knot);
    scene.label(symbols.load.clone(), knot + DOWN * 9.0, &[Side::E]);

    let at = |lean: f64, radius: f64| knot + Point::toward(FRAC_PI_2 - lean) * radius;
    scene.path(arc(knot, 15.0, FRAC_PI_2 - slant, FRAC_PI_2), Pen::THIN);
    scene.label(symbols.angle.clone(), at(slant / 2.0, 15.0), &[Side::N]);
    scene.curved_arrow(arc(knot, 11.0, FRAC_PI_2, FRAC_PI_2 + widest), Pen::THIN);
    scene.label(spread.letters(), at(-widest, 11.0), &[Side::SW, Side::W]);
    scene.label(
        symbols.tension.clone(),
        at(slant, 22.0),
        &[Side::E, Side::SE],
    );
}

fn draw_blade(scene: &mut Scene, centre: Point, edge: &Edge, symbols: &SchemeSymbols) {
    let mut blade = arc(centre, EDGE_RADIUS, 0.0, PI);
    blade.extend([-EDGE_RADIUS, EDGE_RADIUS].map(|x| centre + point(x, 14.0)));
    scene.polygon(blade, Pen::MEDIUM, Fill::White);

    let wrap = edge.wrap.value().clamp(0.7, 1.2);
    let enter = FRAC_PI_2 + wrap / 2.0;
    let leave = FRAC_PI_2 - wrap / 2.0;
    let further = leave - DRAWN_EXTRA_WRAP;
    let touch = |angle: f64| centre + Point::toward(angle) * STRAND_RADIUS;
    scene.path(arc(centre, STRAND_RADIUS, enter, leave), Pen::THICK);

    let mut pull = |angle: f64, turn: f64, name: Math, pen: Pen| {
        let tail = touch(angle);
        let tip = tail + Point::toward(angle + turn) * STRAND_LENGTH;
        scene.arrow(tail, tip, pen);
        scene.label(name, tip, &Side::facing(tip - tail));
        scene.line(centre, tail, Pen::GUIDE);
    };
    pull(enter, FRAC_PI_2, edge.tension.letters(), Pen::THICK);
    pull(leave, -FRAC_PI_2, symbols.plain.clone().into(), Pen::THICK);
    pull(
        further,
        -FRAC_PI_2,
        symbols.thick.clone().into(),
        Pen::DASHED,
    );

    let lump = touch(enter) + Point::toward(enter + FRAC_PI_2) * 11.0;
    let above_lump = lump + point(-1.0, -2.2);
    scene.circle(lump, 2.2, Pen::THICK, Fill::White);
    scene.label(edge.thickening.letters(), above_lump, &[Side::N, Side::NW]);

    scene.path(arc(centre, 6.5, leave, enter), Pen::THIN);
    scene.label(edge.wrap.letters(), centre + UP * 6.5, &[Side::N]);

    // The two leaving strands meet at the extra wrap.
    let heading = leave - FRAC_PI_2;
    let half = DRAWN_EXTRA_WRAP / 2.0;
    let apex = touch(leave) + Point::toward(heading) * (STRAND_RADIUS * half.tan());
    let in_extra = apex + Point::toward(heading - half) * 13.0;
    scene.path(arc(apex, 13.0, heading - 2.0 * half, heading), Pen::THIN);
    scene.label(symbols.extra_wrap.clone(), in_extra, &[Side::SE, Side::S]);

    scene.arrow(centre, centre + LEFT * EDGE_RADIUS, Pen::THIN);
    scene.label(edge.radius.letters(), centre + LEFT * 7.0, &[Side::N]);
    let on_blade = centre + DOWN * 8.0;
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
        let mut plot = Plot::new(mode, thickening_axis(&edge), y, point(90.0, 48.0));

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
            extra.statement(),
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
            factor.statement(),
            &[Side::SE, Side::NW],
        );
        plot.finish()
    })
}

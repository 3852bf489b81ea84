//! The motion after a blow, and the dynamic factor against the striker's approach.

use std::f64::consts::TAU;

use super::blow::{Approach, Blow};
use crate::draw::{Figure, Pen, Plot, PlotAxis, Role, Side, point};
use crate::mechanics::weighted::Response;
use crate::notation::Math;
use crate::quantity::unit;
use crate::trace::{Expr, Sheet};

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

/// The dynamic factor against the height or the speed, which goes by `name`.
pub fn factor(name: Math, blow: &Blow, share: &Expr, at_rest: &Response, found: &Expr) -> Figure {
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
        let x = PlotAxis::new(name.clone(), given.unit(), 0.0, right);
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

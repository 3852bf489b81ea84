//! The load at which a beam-column's stress reaches its limit, beside what a linear calculation would say.

use super::{Terms, strut::Strut};
use crate::draw::{Drawing, Figure, Mode, Pen, Plot, PlotAxis, Role, Side, point};
use crate::fault::Outcome;
use crate::notation::{Math, phrase, sym};
use crate::quantity::{Measure, unit};
use crate::trace::{Expr, Sheet};

/// `linear` is the linear stress under the given loads, and `transverse` their greatest deflection.
pub fn find(
    sheet: &mut Sheet,
    strut: &Strut,
    terms: &Terms,
    limit: &Expr,
    linear: &Expr,
    transverse: &Expr,
) -> Outcome<Expr> {
    let Terms {
        force,
        euler,
        area,
        modulus,
        ..
    } = terms;
    sheet.say(phrase("beam-column.limit-why").with("limit", limit.letters()));
    let (open, [bending, arm]) = (sheet.unknown("n", Measure::Pure), &terms.at_worst);
    let amplified = bending + &open * force * arm / (1.0 - &open * force / euler);
    crate::kinds::legacy::law(
        sheet,
        &open * force / area + &open / modulus * amplified.call(crate::notation::Function::Abs),
        limit.clone(),
    );
    let times = sheet.bisected("n", strut.limit(limit.value()), Measure::Pure)?;

    let limit_force = sheet.define("F_@limit", &times * force, Measure::Force)?;
    let ratio = sheet.define("α_@limit", &limit_force / euler, Measure::Pure)?;
    if ratio.value() > super::RELIABLE {
        sheet.conclude("beam-column.limit-near-euler");
    }
    let (place, given) = (strut.worst(times.value()), strut.worst(1.0));
    let [moment, offset] = if (place.z - given.z).abs()
        < 1e-7 * strut.segments[strut.segments.len() - 1].to.z
        && place.segment == given.segment
    {
        terms.at_worst.clone()
    } else {
        super::at_place(sheet, strut, place, &terms.rigidity)?
    };
    sheet.say("beam-column.limit-check");
    let total = sheet.define(
        "M_@limit",
        &times * moment + &limit_force * &times * offset / (1.0 - &ratio),
        Measure::Moment,
    )?;
    let excess = &limit_force / area + total.abs() / modulus - limit;
    sheet.verify(
        Math::from(sym("σ")).joined('−', limit.letters()),
        &excess,
        Measure::Stress,
    )?;
    let deflection = sheet.define(
        "y_@limit",
        &times * transverse / (1.0 - &ratio),
        Measure::Size,
    )?;

    sheet.say("beam-column.linear-why");
    let linear_stress = sheet.define("σ_@linear @limit", &times * linear, Measure::Stress)?;
    let linear_deflection = sheet.define("y_@linear @limit", &times * transverse, Measure::Size)?;
    let linear_force = sheet.define("F_@linear", force * limit / linear, Measure::Force)?;
    let axial_force = sheet.define("F_@axial", limit * area, Measure::Force)?;
    sheet.say("beam-column.errors-why");
    for (symbol, rough, right) in [
        ("δ_σ", &linear_stress, limit),
        ("δ_y", &linear_deflection, &deflection),
        ("δ_F", &linear_force, &limit_force),
    ] {
        sheet.define(symbol, (rough - right) / right, Measure::Percent)?;
    }
    sheet.answer("limit.force", &limit_force);
    let others = [
        ("ratio", &ratio),
        ("stress_linear", &linear_stress),
        ("deflection", &deflection),
        ("deflection_linear", &linear_deflection),
    ];
    for (key, value) in others.into_iter().chain([
        ("force_linear", &linear_force),
        ("force_axial", &axial_force),
    ]) {
        sheet.result(format!("limit.{key}"), value);
    }

    sheet.say(phrase("beam-column.plots-why").with("figure", sheet.next_figure()));
    let (strut, limit, per_ratio) = (strut.clone(), limit.clone(), euler.value() / force.value());
    let slopes = [linear.value() * per_ratio, transverse.value() * per_ratio];
    sheet.figure(Figure::new(
        Role::Plot,
        "beam-column.figure-growth",
        move |mode| {
            let stress = growth(mode, "σ", ratio.value(), &limit, slopes[0], &|ratio| {
                strut.stress(ratio * per_ratio)
            });
            let bending = growth(mode, "y", ratio.value(), &deflection, slopes[1], &|ratio| {
                slopes[1] * ratio / (1.0 - ratio)
            });
            [stress, bending].into_iter().collect::<Drawing>()
        },
    ));
    Ok(limit_force)
}

/// A quantity against F/F_E: as it is, and as the linear calculation has it.
fn growth(
    mode: Mode,
    name: &str,
    ratio: f64,
    at_limit: &Expr,
    slope: f64,
    value: &dyn Fn(f64) -> f64,
) -> Drawing {
    let (right, top) = ((1.6 * ratio).min(1.0), 1.6 * at_limit.value());
    let x = PlotAxis::new(
        Math::from(sym("F")).joined('/', sym("F_@euler")),
        unit::PURE,
        0.0,
        right,
    );
    let mut plot = Plot::new(
        mode,
        x,
        PlotAxis::new(sym(name), at_limit.unit(), 0.0, top),
        point(95.0, 40.0),
    );
    plot.mark(
        ratio,
        at_limit.value(),
        at_limit.letters(),
        &[Side::NW, Side::N],
    );
    plot.function(0.0, right.min(0.995), value, Pen::THICK);
    plot.line([(0.0, 0.0), (right, slope * right)], Pen::DASHED);
    let x = 0.5 * (ratio + right).min(1.8 * top / slope);
    plot.label(
        x,
        slope * x,
        phrase("beam-column.linear"),
        &[Side::SE, Side::S, Side::NW],
    );
    plot.finish()
}

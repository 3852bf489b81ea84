//! The tension in flax strands that cross on a scutching blade, after A. V. Orlov and E. L. Pashin.

mod figures;
mod model;

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use crate::draw::{Figure, Role};
use crate::fault::{Outcome, fault};
use crate::kinds::legacy::{angular_speed, datum, law, phrases, spin};
use crate::notation::{Arg, Function, phrase, sym};
use crate::quantity::{Measure, unit};
use crate::task::{Field, Key, Shape};
use crate::trace::{Expr, Sheet, sqrt};

const DRUM: &[Key] = &[
    ("speed", Shape::Quantity, "Its speed of rotation"),
    (
        "radius",
        Shape::Quantity,
        "The radius at which the blade runs",
    ),
];

pub const KEYS: &[Key] = &[
    (
        "spread",
        Shape::Quantity,
        "The strands lie within ± this angle, 45 deg by default",
    ),
    (
        "stiffness_ratio",
        Shape::Quantity,
        "A crossing strand's stiffness over a straight one's, 1 by default",
    ),
    (
        "edge_radius",
        Shape::Quantity,
        "The radius of the blade's edge",
    ),
    (
        "wrap",
        Shape::Quantity,
        "The angle by which a strand wraps the edge, under 90 deg",
    ),
    (
        "thickening",
        Shape::Quantity,
        "The height of a thickening on the strand",
    ),
    ("friction", Shape::Quantity, "The coefficient of friction"),
    (
        "tension",
        Shape::Quantity,
        "The tension as the strand meets the edge",
    ),
    (
        "linear_density",
        Shape::Quantity,
        "The strand's mass per length, such as 5 g/m",
    ),
    ("drum", Shape::Map(DRUM), "The drum that carries the blade"),
];

#[derive(Clone)]
struct Edge {
    radius: Expr,
    wrap: Expr,
    thickening: Expr,
    friction: Expr,
    tension: Expr,
}

pub fn solve(task: Field, sheet: &mut Sheet) -> Outcome<()> {
    let spread = task
        .get("spread")
        .map_or(Ok(Expr::stated(FRAC_PI_4, unit::DEG)), |spread| {
            spread.within(Measure::Angle, (0.0, FRAC_PI_2), (false, true))
        })?;
    let ratio = task
        .get("stiffness_ratio")
        .map_or(Ok(Expr::stated(1.0, unit::PURE)), |ratio| {
            ratio.positive(Measure::Pure)
        })?;
    let (spread, ratio) = (sheet.datum("Ψ", spread)?, sheet.datum("b", ratio)?);
    let edge = Edge {
        radius: datum(sheet, task.need("edge_radius")?, "r", Measure::Size)?,
        wrap: sheet.datum(
            "φ",
            task.need("wrap")?
                .within(Measure::Angle, (0.0, FRAC_PI_2), (true, false))?,
        )?,
        thickening: sheet.datum("Δh", task.need("thickening")?.non_negative(Measure::Size)?)?,
        friction: sheet.datum(
            "f",
            task.need("friction")?
                .within(Measure::Pure, (0.0, 10.0), (true, true))?,
        )?,
        tension: datum(sheet, task.need("tension")?, "T_0", Measure::Force)?,
    };
    let (field, drum) = (task.need("linear_density")?, task.need("drum")?);
    let density = field.quantity_in(
        sheet.units.of(Measure::Mass) / if sheet.units.us { unit::IN } else { unit::M },
        "measure.linear-density",
    )?;
    let density = sheet.datum(
        "m",
        if density.value() == 0.0 {
            density
        } else {
            field.above_zero(density)?
        },
    )?;
    let (speed, drum_radius) = (
        spin(sheet, drum.need("speed")?)?,
        datum(sheet, drum.need("radius")?, "R", Measure::Length)?,
    );
    let aims = phrases(&[
        "strand.find-crossing",
        "strand.find-thickening",
        "strand.find-total",
    ]);
    let questions = phrases(&["strand.question-crossing", "strand.question-friction"]);
    let named = [
        ("spread", &spread),
        ("ratio", &ratio),
        ("friction", &edge.friction),
        ("density", &density),
        ("radius", &drum_radius),
        ("speed", &speed),
    ];
    let legend = named
        .into_iter()
        .fold(phrase("strand.legend"), |legend, (name, value)| {
            legend.with(name, value.letters())
        });
    sheet.state(
        "strand.title",
        [vec![phrase("strand.statement"), legend], aims.clone()].concat(),
        aims,
        questions,
    );
    let drawn = (spread.clone(), edge.clone());
    sheet.figure(Figure::new(
        Role::Scheme,
        "strand.figure-scheme",
        move |_| figures::scheme(&drawn.0, &drawn.1),
    ));

    sheet.step("strand.step-crossing");
    sheet.say("strand.credit");
    let crossing = crossing(sheet, &spread, &ratio)?;

    sheet.step("strand.step-wrap");
    sheet.say("strand.critical-why");
    let critical = sheet.define(
        "Δh_@critical",
        model::critical_thickening(&edge.radius, &edge.wrap),
        Measure::Size,
    )?;
    let is_small = sheet.at_most(&edge.thickening, &critical);
    sheet.conclude(if is_small {
        "strand.small"
    } else {
        "strand.large"
    });
    let extra = sheet.define(
        "Δφ",
        model::extra_wrap(&edge.radius, &edge.wrap, &edge.thickening, &critical),
        Measure::Angle,
    )?;
    sheet.answer("critical_thickening", &critical);
    sheet.answer("extra_wrap", &extra);

    sheet.step("strand.step-tension");
    sheet.say("strand.inertia-why");
    let speed = angular_speed(sheet, &speed)?;
    let speed = sheet.define("v", speed * drum_radius, Measure::Speed)?;
    let inertia = sheet.define("T_v", density * speed.pow(2), Measure::Force)?;
    if inertia.value() >= edge.tension.value() {
        return Err(fault("error.lifts-off")
            .with("inertia", inertia.quantity())
            .at(task.need("tension")?.span()));
    }
    let factor = thickening(sheet, &edge, &inertia, &extra)?;

    sheet.step("strand.step-total");
    sheet.say(phrase("strand.total-why").with("figure", sheet.next_figures(2)));
    let total = sheet.define("k", &crossing * &factor, Measure::Pure)?;
    sheet.answer("total.factor", &total);
    let findings: Vec<Arg> = [&crossing, &factor, &total]
        .map(|value| value.statement().into())
        .into();
    let drawn = edge.clone();
    sheet.figure(Figure::new(
        Role::Plot,
        "strand.figure-wraps",
        move |mode| figures::wraps(mode, &drawn, &extra),
    ));
    sheet.figure(Figure::new(
        Role::Plot,
        "strand.figure-factor",
        move |mode| figures::factor(mode, &edge, &inertia, &factor),
    ));
    crate::kinds::legacy::conclude(
        sheet,
        vec![phrase("doc.results").with("findings", findings)],
        &[],
        false,
    );
    Ok(())
}

/// Writes an angle in radians too, and returns it in them.
fn in_radians(sheet: &mut Sheet, angle: &Expr) -> Expr {
    let radians = angle.shown_in(unit::RAD);
    sheet.show(
        angle
            .letters()
            .equals(angle.worked_out())
            .equals(radians.worked_out()),
    );
    radians
}

fn crossing(sheet: &mut Sheet, spread: &Expr, ratio: &Expr) -> Outcome<Expr> {
    sheet.say("strand.crossing-why");
    let (load, angle) = (
        sheet.unknown("P", Measure::Force),
        sheet.unknown("ψ", Measure::Angle),
    );
    law(
        sheet,
        sheet.unknown(sym("T").at(angle.letters()), Measure::Force),
        model::crossing_share(&load, ratio, &angle),
    );
    sheet.say("strand.mean-why");
    let radians = in_radians(sheet, spread);
    let root = sheet.define("c", sqrt(2.0 * ratio / (1.0 + 2.0 * ratio)), Measure::Pure)?;
    let reach = sheet.define("u", &root * spread.call(Function::Sin), Measure::Pure)?;
    let factor = sheet.define(
        "k_1",
        4.0 * radians / (root * ((1.0 + &reach) / (1.0 - &reach)).call(Function::Ln)),
        Measure::Pure,
    )?;
    sheet.answer("crossing.factor", &factor);
    Ok(factor)
}

fn thickening(sheet: &mut Sheet, edge: &Edge, inertia: &Expr, extra: &Expr) -> Outcome<Expr> {
    sheet.say("strand.friction-why");
    let (wrap, extra) = (
        in_radians(sheet, &edge.wrap),
        in_radians(sheet.beside(), extra),
    );
    let plain = sheet.define(
        "T_1",
        model::tension(&edge.tension, inertia, &edge.friction, &wrap),
        Measure::Force,
    )?;
    let thick = sheet.define(
        "T_2",
        model::tension(&edge.tension, inertia, &edge.friction, &(wrap + extra)),
        Measure::Force,
    )?;
    let factor = sheet.define("k_2", &thick / &plain, Measure::Pure)?;
    sheet.result("tension.plain", &plain);
    sheet.result("tension.thick", &thick);
    sheet.answer("thickening.factor", &factor);
    Ok(factor)
}

pub fn kind() -> super::Kind {
    static ENTRIES: std::sync::LazyLock<Vec<crate::task::input::form::Entry>> =
        std::sync::LazyLock::new(|| crate::task::shape::entries(KEYS));
    super::legacy::untyped("strand", || &ENTRIES, solve).in_newtons()
}

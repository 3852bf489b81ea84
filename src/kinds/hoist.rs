//! A weight on a rope that moves with a constant acceleration.

use super::section::{self, Property, Section};
use super::weight::Body;
use super::{check_stress, optional, phrases};
use crate::draw::{
    DOWN, Drawing, Figure, Fill, Mode, Pen, Plot, PlotAxis, Role, Scene, Side, UP, point,
};
use crate::fault::Outcome;
use crate::notation::{Arg, Math, phrase, sym};
use crate::quantity::Measure;
use crate::task::{Conventions, Field, Key, Shape};
use crate::trace::{Expr, Sheet, larger};

pub const KEYS: &[Key] = &[
    ("weight", Shape::Quantity, "The weight of the load"),
    ("mass", Shape::Quantity, "Its mass, instead of the weight"),
    ("acceleration", Shape::Quantity, "Upward is positive"),
    (
        "section",
        Shape::Map(section::KEYS),
        "The rope's cross-section, to design or to check",
    ),
    (
        "allowable_stress",
        Shape::Quantity,
        "The rope's allowable stress",
    ),
];

pub fn solve(task: Field, sheet: &mut Sheet) -> Outcome<()> {
    let (conventions, body) = (Conventions::read(task)?, Body::read(task, task, sheet)?);
    let acceleration = sheet.datum(
        "a",
        task.need("acceleration")?.quantity(Measure::Acceleration)?,
    )?;
    let section = task
        .get("section")
        .map(|section| Section::read(section, sheet, &conventions))
        .transpose()?;
    let allowable = optional(sheet, task.get("allowable_stress"), "[σ]", Measure::Stress)?;
    let aim = match (&section, &allowable) {
        (None, None) => None,
        (None, Some(_)) => return Err(task.need("allowable_stress")?.needs("section")),
        (Some(section), limit) => Some(section.aim(limit.is_some())),
    };
    let aims: Vec<_> = phrases(&["hoist.find-force"])
        .into_iter()
        .chain(aim)
        .collect();
    let statement = [phrases(&["hoist.statement"]), aims.clone()].concat();
    sheet.state(
        "hoist.title",
        statement,
        [phrases(&["hoist.find-equation"]), aims].concat(),
        phrases(&["hoist.question-principle", "hoist.question-down"]),
    );
    let drawn = (body.given().clone(), acceleration.clone());
    sheet.figure(Figure::new(
        Role::Scheme,
        "hoist.figure-scheme",
        move |_| scheme(&drawn.0, &drawn.1),
    ));

    sheet.step("hoist.step-force");
    sheet.say(phrase("hoist.principle").with("figure", sheet.next_figure()));
    let (weight, unknown) = (
        body.weight(sheet)?,
        sheet.unknown("N_@dynamic", Measure::Force),
    );
    let inertia = &weight * &acceleration / &body.gravity;
    sheet.equation(
        super::beam::statics::total("F", "y"),
        &(&unknown - &weight - &inertia),
    );
    let names = [
        unknown.letters(),
        weight.letters(),
        (&weight * acceleration.abs() / &body.gravity).letters(),
    ];
    let is_downward = acceleration.value() < 0.0;
    sheet.figure(Figure::new(
        Role::Scheme,
        "hoist.figure-free-body",
        move |_| free_body(&names, is_downward),
    ));
    sheet.say("hoist.factor-why");
    let factor = sheet.define(
        "k_@dynamic",
        1.0 + &acceleration / &body.gravity,
        Measure::Pure,
    )?;
    let is_taut = factor.value() > 0.0;
    if !is_taut {
        sheet.warn("hoist.slack");
    }
    let force = sheet.define(
        "N_@dynamic",
        if is_taut {
            &factor * &weight
        } else {
            0.0.into()
        },
        Measure::Force,
    )?;
    if is_taut {
        sheet.say("hoist.check");
        sheet.verify(
            super::beam::statics::total("F", "y"),
            &(&force - &weight - inertia),
            Measure::Force,
        )?;
    }
    sheet.answer("factor", &factor);
    sheet.result("static.force", &weight);
    sheet.answer("dynamic.force", &force);
    sheet.say(phrase("hoist.plot-why").with("figure", sheet.next_figure()));
    let drawn = [
        acceleration,
        body.gravity.clone(),
        weight.clone(),
        force.clone(),
    ];
    sheet.figure(Figure::new(Role::Plot, "hoist.figure-plot", move |mode| {
        tension(mode, &drawn)
    }));

    let (mut findings, mut passes): (Vec<Arg>, _) = (
        vec![factor.statement().into(), force.statement().into()],
        None,
    );
    if let Some(given) = &section {
        sheet.step("hoist.step-stress");
        let section = match &allowable {
            Some(allowable) if !given.is_sized() => {
                sheet.say("hoist.design-why");
                let greater = larger(vec![weight.clone(), force.clone()]);
                given.designed(sheet, Property::Area, &greater, allowable, &conventions)?
            }
            _ => given.clone(),
        };
        sheet.say("hoist.stress-why");
        let area = section.property(sheet, Property::Area)?;
        let at_rest = sheet.define("σ_@static", &weight / &area, Measure::Stress)?;
        let stress = sheet.define("σ_@dynamic", &force / &area, Measure::Stress)?;
        sheet.result("static.stress", &at_rest);
        sheet.answer("dynamic.stress", &stress);
        findings.extend(
            section
                .size
                .iter()
                .filter(|_| !given.is_sized())
                .chain([&at_rest, &stress])
                .map(|value| value.statement().into()),
        );
        let greater = if at_rest.value() > stress.value() {
            &at_rest
        } else {
            &stress
        };
        passes = allowable
            .map(|allowable| check_stress(sheet, greater, &allowable, &conventions))
            .transpose()?;
    }
    let check = passes.map(|passes| (passes, ["doc.strong", "doc.not-strong"]));
    super::conclude(
        sheet,
        vec![phrase("doc.results").with("findings", findings)],
        check.as_slice(),
        section.is_some_and(|section| section.is_sized()),
    );
    Ok(())
}

fn scheme(load: &Expr, acceleration: &Expr) -> Scene {
    let (mut scene, drum) = (Scene::default(), point(70.0, 0.0));
    scene.circle(drum, 6.0, Pen::THICK, Fill::White);
    scene.support(drum, UP, false);
    scene.line(drum + point(6.0, 0.0), drum + point(6.0, 22.0), Pen::THICK);
    scene.rectangle(
        drum + point(0.0, 22.0),
        drum + point(12.0, 31.0),
        Pen::THICK,
        Fill::White,
    );
    scene.label(load.statement(), drum + point(0.0, 26.5), &[Side::W]);
    let (middle, heading) = (
        drum + point(17.0, 25.0),
        if acceleration.value() < 0.0 { DOWN } else { UP },
    );
    scene.arrow(middle - heading * 6.0, middle + heading * 6.0, Pen::MEDIUM);
    let size = acceleration.abs();
    scene.label(
        size.letters()
            .equals(size.shown_in(acceleration.unit()).quantity()),
        middle,
        &[Side::E],
    );
    scene
}

/// `names` are those of the rope's force, the weight and the force of inertia.
fn free_body(names: &[Math; 3], is_downward: bool) -> Scene {
    let (mut scene, centre) = (Scene::default(), point(80.0, 0.0));
    scene.rectangle(
        centre + point(-6.0, -4.5),
        centre + point(6.0, 4.5),
        Pen::THICK,
        Fill::White,
    );
    let inertia = if is_downward { UP } else { DOWN };
    let arrows = [
        (point(-2.0, -4.5), UP, Side::W),
        (point(-2.0, 4.5), DOWN, Side::W),
        (point(2.0, 0.0) + inertia * 4.5, inertia, Side::E),
    ];
    for ((from, heading, side), name) in arrows.into_iter().zip(names) {
        scene.arrow(centre + from, centre + from + heading * 10.0, Pen::THICK);
        scene.label(name.clone(), centre + from + heading * 7.0, &[side]);
    }
    scene
}

fn tension(mode: Mode, [acceleration, gravity, weight, force]: &[Expr; 4]) -> Drawing {
    let (a, g) = (acceleration.value(), gravity.value());
    let (left, right) = ((-1.3 * g).min(1.1 * a), g.max(1.3 * a));
    let tension = |a: f64| weight.value() * (1.0 + a / g).max(0.0);
    let x = PlotAxis::new(sym("a"), acceleration.unit(), left, right);
    let mut plot = Plot::new(
        mode,
        x,
        PlotAxis::new(force.letters(), force.unit(), 0.0, tension(right)),
        point(90.0, 38.0),
    );
    plot.line([left, -g, right].map(|a| (a, tension(a))), Pen::THICK);
    plot.mark(
        a,
        force.value(),
        force.statement(),
        &[Side::SE, Side::E, Side::NW],
    );
    plot.label(-g, 0.0, phrase("hoist.free-fall"), &[Side::N, Side::NW]);
    plot.finish()
}

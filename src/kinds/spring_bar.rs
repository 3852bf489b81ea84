//! A rigid bar held upright by a spring: the simplest model of buckling.

use std::f64::consts::{FRAC_PI_2, TAU};

use crate::draw::{
    DOWN, Drawing, Figure, LEFT, Mode, Pen, Plot, PlotAxis, Point, RIGHT, Role, Scene, Side, UP,
    arc, point,
};
use crate::fault::Outcome;
use crate::kinds::legacy::{datum, optional, phrases};
use crate::notation::{Math, phrase, sym};
use crate::quantity::{Measure, unit};
use crate::task::{Field, Key, Shape};
use crate::trace::{Expr, Sheet};

const SPRING: &[Key] = &[
    (
        "stiffness",
        Shape::Quantity,
        "kN/m for a lateral spring, kN*m/rad for a rotational one at the foot",
    ),
    (
        "at",
        Shape::Quantity,
        "The height of a lateral spring; the top by default",
    ),
];

pub const KEYS: &[Key] = &[
    ("length", Shape::Quantity, "The length of the bar"),
    (
        "spring",
        Shape::Map(SPRING),
        "The spring that holds the bar upright",
    ),
    (
        "force",
        Shape::Quantity,
        "The force along the bar, to judge its equilibrium",
    ),
];

#[derive(Clone)]
struct Bar {
    length: Expr,
    stiffness: Expr,
    /// The height of a lateral spring; a rotational one has none.
    height: Option<Expr>,
    force: Option<Expr>,
}

impl Bar {
    fn read(task: Field, sheet: &mut Sheet) -> Outcome<Bar> {
        let (length, spring) = (
            datum(sheet, task.need("length")?, "l", Measure::Length)?,
            task.need("spring")?,
        );
        let (field, moment) = (spring.need("stiffness")?, sheet.units.of(Measure::Moment));
        let (stiffness, height) = if field.dim()?.agrees(moment.dim()) {
            spring.forbid(&["at"], field.text())?;
            let unit = if field.dim()? == moment.dim() {
                moment
            } else {
                moment / unit::RAD
            };
            (
                field.above_zero(field.quantity_in(unit, "measure.stiffness")?)?,
                None,
            )
        } else {
            let height = spring.get("at").map(|at| {
                sheet.datum(
                    "a",
                    at.within(Measure::Length, (0.0, length.value()), (false, true))?,
                )
            });
            let stiffness = field.above_zero(
                field.quantity_in(sheet.units.of(Measure::LineLoad), "measure.stiffness")?,
            )?;
            (
                stiffness,
                Some(height.transpose()?.unwrap_or(length.clone())),
            )
        };
        Ok(Bar {
            length,
            stiffness: sheet.datum("c", stiffness)?,
            height,
            force: optional(sheet, task.get("force"), "F", Measure::Force)?,
        })
    }
}

pub fn solve(task: Field, sheet: &mut Sheet) -> Outcome<()> {
    let bar = Bar::read(task, sheet)?;
    let Bar {
        length,
        stiffness,
        height,
        force,
    } = &bar;
    let aims = phrases(
        &["spring-bar.find-critical", "spring-bar.find-equilibrium"]
            [..1 + usize::from(force.is_some())],
    );
    let statement = phrases(&[if height.is_some() {
        "spring-bar.statement-lateral"
    } else {
        "spring-bar.statement-rotational"
    }]);
    let questions = phrases(&["spring-bar.question-kinds", "spring-bar.question-tilt"]);
    sheet.state(
        "spring-bar.title",
        [statement, aims.clone()].concat(),
        [phrases(&["spring-bar.find-equation"]), aims].concat(),
        questions,
    );
    let drawn = bar.clone();
    sheet.figure(Figure::new(
        Role::Scheme,
        "spring-bar.figure-scheme",
        move |_| scheme(&drawn),
    ));

    sheet.step("column.step-critical");
    sheet.say(if height.is_some() {
        "spring-bar.tilt-lateral"
    } else {
        "spring-bar.tilt-rotational"
    });
    let (unknown, tilt) = (
        sheet.unknown("F_@critical", Measure::Force),
        sheet.unknown("θ", Measure::Radians),
    );
    let restoring = height.iter().fold(stiffness.clone(), |stiffness, height| {
        stiffness * height.pow(2)
    });
    sheet.equation(
        crate::kinds::legacy::total("M", "O"),
        &(&restoring * &tilt - &unknown * length * &tilt),
    );
    sheet.say("spring-bar.cancel");
    let critical = sheet.solve(&unknown, &(&unknown * length - &restoring))?;
    sheet.answer("critical.force", &critical);
    sheet.say("spring-bar.check");
    sheet.verify(
        Math::from(sym("ΔM")).joined('/', tilt.letters()),
        &(&restoring - &critical * length),
        Measure::Moment,
    )?;

    let mut findings = vec![phrase("doc.results").with("findings", critical.statement())];
    sheet.step("spring-bar.step-equilibrium");
    if let Some(force) = force {
        let is_neutral = (force.value() / critical.value() - 1.0).abs() < 1e-9;
        let (name, word, why) = match (!is_neutral).then(|| sheet.at_most(force, &critical)) {
            None => {
                sheet.show(Math::row([
                    force.statement(),
                    Math::Sign('=').answer(),
                    critical.letters(),
                ]));
                ("neutral", "spring-bar.neutral", "spring-bar.neutral-why")
            }
            Some(true) => ("stable", "spring-bar.stable", "spring-bar.stable-why"),
            Some(false) => ("unstable", "spring-bar.unstable", "spring-bar.unstable-why"),
        };
        sheet.conclude(why);
        sheet.answer_in_words("equilibrium", "spring-bar.equilibrium", name, phrase(word));
        findings.push(phrase("spring-bar.conclusion").with("kind", phrase(word)));
    }
    sheet.say(phrase("spring-bar.paths-why").with("figure", sheet.next_figure()));
    sheet.figure(Figure::new(
        Role::Plot,
        "spring-bar.figure-paths",
        move |mode| paths(mode, &bar, &critical),
    ));
    crate::kinds::legacy::conclude(sheet, findings, &[], false);
    Ok(())
}

fn scheme(bar: &Bar) -> Scene {
    const HEIGHT: f64 = 44.0;
    const TILT: f64 = 0.2;
    let (mut scene, foot) = (Scene::default(), point(70.0, 0.0));
    let (top, leaning) = (
        foot + UP * HEIGHT,
        foot + Point::toward(FRAC_PI_2 - TILT) * HEIGHT,
    );
    scene.line(foot, top, Pen::BAR);
    scene.line(foot, leaning, Pen::DASHED);
    scene.arrow(top + UP * 12.0, top + UP * 0.5, Pen::THICK);
    scene.label(
        bar.force.as_ref().map_or(sym("F").into(), Expr::statement),
        top + UP * 9.0,
        &[Side::E],
    );
    scene.path(
        arc(foot, 0.55 * HEIGHT, FRAC_PI_2 - TILT, FRAC_PI_2),
        Pen::THIN,
    );
    scene.label(
        sym("θ"),
        foot + Point::toward(FRAC_PI_2 - TILT / 2.0) * (0.55 * HEIGHT),
        &[Side::N],
    );
    match &bar.height {
        Some(height) => {
            let at = foot + UP * (HEIGHT * height.value() / bar.length.value());
            scene.spring(at, at + LEFT * 20.0);
            scene.ground(at + LEFT * 20.0, LEFT, 4.0);
            scene.hinge(at);
            scene.label(
                bar.stiffness.statement(),
                at + point(-13.0, -4.0),
                &[Side::N, Side::NW],
            );
            if height.value() < bar.length.value() {
                scene.dimension_off(at + LEFT * 22.0, foot, LEFT * 5.0, height.statement());
            }
        }
        None => {
            let coil = |share: f64| {
                foot + Point::toward(FRAC_PI_2 + 1.25 * TAU * share) * (4.0 + 4.5 * share)
            };
            scene.path(
                (0..=80).map(|at| coil(f64::from(at) / 80.0)).collect(),
                Pen::MEDIUM,
            );
            scene.ground(coil(1.0), DOWN, 2.0);
            scene.label(
                bar.stiffness.statement(),
                foot + point(-8.0, -5.0),
                &[Side::NW, Side::W],
            );
        }
    }
    scene.support(foot, DOWN, false);
    scene.label(sym("O"), foot, &[Side::E, Side::NE]);
    scene.dimension_off(top, foot, RIGHT * 16.0, bar.length.statement());
    scene
}

/// The forces at which the bar can rest at each tilt, with no small-angle step.
fn paths(mode: Mode, bar: &Bar, critical: &Expr) -> Drawing {
    const WIDEST: f64 = 40f64.to_radians();
    let (level, force) = (
        critical.value(),
        bar.force.as_ref().map_or(0.0, Expr::value),
    );
    let top = 1.3 * level.max(force);
    let mut plot = Plot::new(
        mode,
        PlotAxis::new(sym("θ"), unit::DEG, 0.0, WIDEST),
        PlotAxis::new(sym("F"), critical.unit(), 0.0, top),
        point(70.0, 42.0),
    );
    let tilted = |tilt: f64| {
        level
            * if bar.height.is_some() {
                tilt.cos()
            } else {
                tilt.max(1e-9) / tilt.max(1e-9).sin()
            }
    };
    plot.line([(0.0, 0.0), (0.0, level)], Pen::BAR);
    plot.line([(0.0, level), (WIDEST, level)], Pen::DASHED);
    plot.function(0.0, WIDEST, tilted, Pen::THICK);
    plot.mark(0.0, level, critical.letters(), &[Side::SE, Side::NE]);
    bar.force
        .iter()
        .for_each(|given| plot.mark(0.0, force, given.letters(), &[Side::NE, Side::E, Side::SE]));
    plot.finish()
}

pub fn kind() -> super::Kind {
    static ENTRIES: std::sync::LazyLock<Vec<crate::task::input::form::Entry>> =
        std::sync::LazyLock::new(|| crate::task::shape::entries(KEYS));
    super::legacy::untyped("spring-bar", || &ENTRIES, solve)
}

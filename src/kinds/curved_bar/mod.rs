//! A bar of circular axis: its internal forces, and the hyperbolic law of its stresses.

mod arc;
mod figures;
mod neutral;

use self::arc::Arc;
use self::neutral::Radii;
use crate::draw::{Figure, Role};
use crate::fault::Outcome;
use crate::kinds::legacy::{check_stress, datum, greatest, law, optional, phrases};
use crate::mechanics::section::{Property, Section};
use crate::notation::{Arg, Math, phrase, sym};
use crate::quantity::Measure;
use crate::task::{Conventions, Field, Key, Shape};
use crate::trace::{Expr, Sheet};

const FORCES: &[Key] = &[
    ("normal", Shape::Quantity, "Tension is positive"),
    (
        "moment",
        Shape::Quantity,
        "About the centroid; positive when it straightens the bar",
    ),
];

pub const KEYS: &[Key] = &[
    ("radius", Shape::Quantity, "The radius of the centroid"),
    (
        "inner_radius",
        Shape::Quantity,
        "The radius of the inner fibre, instead",
    ),
    (
        "section",
        crate::kinds::legacy::SECTION,
        "A rectangle, a circle, a ring or a trapezoid, with its size",
    ),
    (
        "forces",
        Shape::Map(FORCES),
        "The forces in one section, as of a hook",
    ),
    (
        "arc",
        Shape::Quantity,
        "The angle of the arc, 90 deg by default",
    ),
    (
        "load",
        Shape::Map(arc::LOAD),
        "The load on the arc's free end",
    ),
    ("allowable_stress", Shape::Quantity, "To check the section"),
];

enum Loading {
    Arc(Arc),
    /// The normal force and the moment.
    Section([Expr; 2]),
}

pub fn solve(task: Field, sheet: &mut Sheet) -> Outcome<()> {
    let (conventions, field) = (
        Conventions::of(task)?,
        task.one_of(&["radius", "inner_radius"])?,
    );
    let is_inner = field.key == "inner_radius";
    let radius = datum(
        sheet,
        field,
        if is_inner { "R_1" } else { "R" },
        Measure::Size,
    )?;
    let section = Section::read(task.need("section")?, sheet, &conventions)?;
    let loading = match task.one_of(&["forces", "load"])? {
        load if load.key == "load" => Loading::Arc(Arc::read(task, load, sheet)?),
        forces => {
            task.forbid(&["arc"], "forces")?;
            let mut read = |key, symbol, measure| {
                let zero = Expr::stated(0.0, sheet.units.of(measure));
                sheet.datum(
                    symbol,
                    forces
                        .get(key)
                        .map_or(Ok(zero), |field| field.quantity(measure))?,
                )
            };
            Loading::Section([
                read("normal", "N", Measure::Force)?,
                read("moment", "M_@bend", Measure::Moment)?,
            ])
        }
    };
    let allowable = optional(sheet, task.get("allowable_stress"), "[σ]", Measure::Stress)?;
    let is_arc = matches!(loading, Loading::Arc(_));
    let aims = phrases(
        &[
            "curved-bar.find-diagrams",
            "curved-bar.find-stress",
            "beam-column.find-verdict",
        ][usize::from(!is_arc)..2 + usize::from(allowable.is_some())],
    );
    let statement = phrase(if is_arc {
        "curved-bar.statement-arc"
    } else {
        "curved-bar.statement-section"
    })
    .with("section", section.name());
    let angles = if let Loading::Arc(arc) = &loading {
        arc.legend()
    } else {
        Vec::new()
    };
    let questions = phrases(&[
        "curved-bar.question-neutral",
        "curved-bar.question-inner",
        "curved-bar.question-small",
    ]);
    sheet.state(
        "curved-bar.title",
        [vec![statement], angles, aims.clone()].concat(),
        aims,
        questions,
    );
    sheet.set_sign_rule(Some(phrase("curved-bar.signs")));
    let (drawn, shown) = (section.clone(), radius.clone());
    sheet.figure(match &loading {
        Loading::Arc(arc) => {
            let (arc, name) = (
                arc.clone(),
                if is_inner {
                    Math::from(sheet.own("R"))
                } else {
                    radius.letters()
                },
            );
            Figure::new(Role::Scheme, "curved-bar.figure-scheme", move |_| {
                figures::scheme(&arc, &name, &drawn)
            })
        }
        Loading::Section(forces) => {
            let forces = forces.clone();
            Figure::new(Role::Scheme, "curved-bar.figure-scheme", move |_| {
                figures::element(&forces, &shown, is_inner, &drawn)
            })
        }
    });

    sheet.step("curved-bar.step-geometry");
    sheet.say("curved-bar.geometry-why");
    let radii = Radii::find(sheet, &section, field, &radius)?;
    let ([normal, moment], cuts) = match loading {
        Loading::Section(forces) => (forces, Vec::new()),
        Loading::Arc(arc) => {
            sheet.step("curved-bar.step-forces");
            let (along, cuts) = arc.forces(sheet, &radii.centroid.shown_in(sheet.units.length))?;
            sheet.say(phrase("curved-bar.diagrams-why").with("figure", sheet.next_figure()));
            sheet.figure(Figure::new(
                Role::Plot,
                "beam.figure-diagrams",
                move |mode| figures::diagrams(mode, &arc, &along),
            ));
            (cuts[0].forces.clone(), cuts)
        }
    };
    sheet.result("moment.max_abs", &moment.abs());

    sheet.step("curved-bar.step-neutral");
    sheet.say("curved-bar.area-why");
    let area = section.property(sheet, Property::Area)?;
    let (neutral, eccentricity) = radii.neutral(sheet, &section, &area)?;
    sheet.result("neutral_radius", &neutral);
    sheet.answer("eccentricity", &eccentricity);

    sheet.step("beam.step-stresses");
    sheet.say("curved-bar.law-why");
    let stress_at = move |radius: &Expr, [normal, moment, area]: [&Expr; 3]| {
        normal / area + moment * (&neutral - radius) / (area * &eccentricity * radius)
    };
    let fibre = sheet.unknown("ρ", Measure::Size);
    let curved = stress_at(&fibre, [&normal, &moment, &area]);
    law(
        sheet,
        sheet.unknown(sym("σ").at(fibre.letters()), Measure::Stress),
        curved.clone(),
    );
    let inner = sheet.substitute("σ_1", curved.with(&fibre, &radii.inner), Measure::Stress)?;
    let outer = sheet.substitute("σ_2", curved.with(&fibre, &radii.outer), Measure::Stress)?;
    sheet.answer("stress.inner", &inner);
    sheet.answer("stress.outer", &outer);
    let straight = compare_with_straight(
        sheet,
        &section,
        &radii,
        [&normal, &moment, &area],
        [&inner, &outer],
    )?;
    sheet.say(phrase("curved-bar.figure-why").with("figure", sheet.next_figure()));
    let (unit, from, height) = (inner.unit(), radii.inner.value(), radii.height.value());
    sheet.figure(Figure::new(
        Role::Plot,
        "curved-bar.figure-stress",
        move |mode| {
            figures::stresses(
                mode,
                &section,
                unit,
                &|share| curved.at(from + share * height),
                &|share| straight[0] + share * (straight[1] - straight[0]),
            )
        },
    ));

    let mut findings = vec![
        phrase("curved-bar.conclusion")
            .with("inner", Arg::from(inner.statement()))
            .with("outer", outer.statement()),
    ];
    let mut worst = [&inner, &outer][greatest([inner.value(), outer.value()])]
        .abs()
        .named(sym("σ").largest());
    let fibres = cuts.iter().flat_map(|cut| {
        [&radii.inner, &radii.outer].map(|fibre| {
            (
                cut,
                stress_at(fibre, [&cut.forces[0], &cut.forces[1], &area]),
            )
        })
    });
    let highest = fibres.max_by(|a, b| a.1.value().abs().total_cmp(&b.1.value().abs()));
    if let Some((cut, stress)) =
        highest.filter(|highest| highest.1.value().abs() > worst.value() * (1.0 + 1e-9))
    {
        sheet.conclude(cut.described("curved-bar.elsewhere"));
        worst = sheet.define(sym("σ").largest(), stress.abs(), Measure::Stress)?;
        findings.push(
            cut.described("curved-bar.greatest-elsewhere")
                .with("stress", worst.statement()),
        );
    }
    sheet.result("stress.max", &worst);
    let passes = allowable
        .map(|allowable| check_stress(sheet, &worst, &allowable, &conventions))
        .transpose()?;

    crate::kinds::legacy::conclude(
        sheet,
        findings,
        passes
            .map(|passes| (passes, ["doc.strong", "doc.not-strong"]))
            .as_slice(),
        true,
    );
    Ok(())
}

/// Writes the stresses of a straight bar and their errors, and returns their values.
fn compare_with_straight(
    sheet: &mut Sheet,
    section: &Section,
    radii: &Radii,
    [normal, moment, area]: [&Expr; 3],
    curved: [&Expr; 2],
) -> Outcome<[f64; 2]> {
    sheet.say("curved-bar.straight-why");
    let inertia = section.property(
        sheet,
        Property::Inertia(crate::mechanics::section::About::X),
    )?;
    let mut values = [0.0; 2];
    for (at, fibre) in [&radii.inner, &radii.outer].into_iter().enumerate() {
        let formula = normal / area + moment * (&radii.centroid - fibre) / &inertia;
        let straight = sheet.define(
            sym("σ").sub(at + 1).word("straight"),
            formula,
            Measure::Stress,
        )?;
        if curved[at].value() != 0.0 {
            sheet.define(
                sym("δ").sub(at + 1),
                (&straight - curved[at]) / curved[at],
                Measure::Percent,
            )?;
        }
        values[at] = straight.value();
    }
    Ok(values)
}

pub fn kind() -> super::Kind {
    static ENTRIES: std::sync::LazyLock<Vec<crate::task::input::form::Entry>> =
        std::sync::LazyLock::new(|| crate::task::shape::entries(KEYS));
    super::legacy::untyped("curved-bar", || &ENTRIES, solve)
}

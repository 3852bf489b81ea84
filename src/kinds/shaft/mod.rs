//! A shaft with two gears: bending with torsion, and fatigue.

mod bending;
mod endurance;
mod figures;
mod gear;
mod layout;
mod steel;

use self::bending::Point;
use self::endurance::Endurance;
use self::layout::Layout;
use self::steel::Steel;
use crate::fault::Outcome;
use crate::kinds::legacy::accept_round;
use crate::kinds::legacy::{angular_speed, check_stress, datum, greatest, optional, phrases, spin};
use crate::mechanics::section::{Property, Section};
use crate::notation::{Phrase, Symbol, phrase, sym};
use crate::quantity::Measure;
use crate::task::{Conventions, Field, Key, Shape};
use crate::trace::{Expr, Sheet};

pub const KEYS: &[Key] = &[
    ("torque", Shape::Quantity, "The torque between the gears"),
    ("power", Shape::Quantity, "The power, instead of the torque"),
    (
        "speed",
        Shape::Quantity,
        "The speed of rotation, with a power",
    ),
    (
        "bearings",
        Shape::List(&Shape::Quantity),
        "The places of bearings A and B",
    ),
    (
        "rotation",
        Shape::Word(&["ccw", "cw"]),
        "As seen from the right; ccw by default",
    ),
    (
        "gears",
        Shape::List(&Shape::Map(gear::KEYS)),
        "Two gears: one driven, one driving",
    ),
    ("steel", Shape::Map(steel::KEYS), "A row of table 12.1"),
    (
        "allowable_shear",
        Shape::Quantity,
        "The lowered allowable stress, for the output end",
    ),
    (
        "allowable_stress",
        Shape::Quantity,
        "The allowable stress of the dangerous section",
    ),
    (
        "safety",
        Shape::Quantity,
        "k in [σ] = σB/k, instead of allowable_stress",
    ),
    (
        "theory",
        Shape::Word(&["3", "4"]),
        "The theory of strength, 3 by default",
    ),
    (
        "diameter",
        Shape::Quantity,
        "The dangerous section's diameter, to check instead of design",
    ),
    (
        "fatigue",
        Shape::Map(endurance::KEYS),
        "Asks for the check of fatigue",
    ),
];

/// The allowable stress, or the factor k that gives it from the steel's strength.
enum Limit {
    Stress(Expr),
    Safety { strength: Expr, factor: Expr },
}

pub fn solve(task: Field, sheet: &mut Sheet) -> Outcome<()> {
    let conventions = Conventions::of(task)?;
    let drive = task.one_of(&["torque", "power"])?;
    let (drive, speed) = match drive.key {
        "torque" => (
            task.forbid(&["speed"], "torque")
                .and_then(|()| datum(sheet, drive, "T", Measure::Moment))?,
            None,
        ),
        _ => (
            datum(sheet, drive, "P", Measure::Power)?,
            Some(spin(sheet, task.need("speed")?)?),
        ),
    };
    let layout = Layout::read(task, sheet)?;
    let steel = task
        .get("steel")
        .map(|steel| Steel::read(steel, sheet))
        .transpose()?;
    let steel_for = |field: Field| steel.as_ref().ok_or_else(|| field.needs("steel"));
    let allowable_shear = optional(sheet, task.get("allowable_shear"), "[τ]", Measure::Stress)?;
    let limit = match task.at_most_one(&["allowable_stress", "safety"])? {
        Some(field) if field.key == "safety" => Some(Limit::Safety {
            strength: steel_for(field)?.strength.clone(),
            factor: datum(sheet, field, "k", Measure::Pure)?,
        }),
        field => optional(sheet, field, "[σ]", Measure::Stress)?.map(Limit::Stress),
    };
    let symbol = sheet.first_free(&["d", "D", "d_@section"]);
    let diameter = task
        .get("diameter")
        .map(|size| sheet.datum(symbol.clone(), size.positive(Measure::Size)?))
        .transpose()?;
    let endurance = task
        .get("fatigue")
        .map(|field| Endurance::read(field, steel_for(field)?, sheet))
        .transpose()?;
    if diameter.is_none() {
        task.one_of(&["allowable_stress", "safety"])?;
    }
    let section = Section::round(
        None,
        diameter
            .as_ref()
            .and_then(Expr::symbol)
            .cloned()
            .unwrap_or(symbol),
        &conventions,
        task.span(),
    );
    let share = if task.word("theory") == Some("4") {
        0.75
    } else {
        1.0
    };
    state(
        sheet,
        &layout,
        steel.as_ref(),
        endurance.as_ref(),
        limit.as_ref(),
        [allowable_shear.is_some(), diameter.is_none(), share == 1.0],
    );
    sheet.figure(figures::scheme(&layout, None));

    sheet.step("shaft.step-forces");
    let torque = match speed {
        Some(speed) => {
            sheet.say("torsion.from-power");
            let speed = angular_speed(sheet, &speed)?;
            sheet.define("T", drive / speed, Measure::Moment)?
        }
        None => drive,
    };
    let why = phrase("shaft.forces-why").with("figure", sheet.next_figure());
    let has_bevel = layout
        .gears
        .iter()
        .any(|gear| matches!(gear.teeth, gear::Teeth::Bevel(_)));
    sheet.say(crate::notation::sentences(
        [why]
            .into_iter()
            .chain(has_bevel.then(|| phrase("shaft.bevel-why")))
            .collect(),
    ));
    let forces = layout
        .gears
        .iter()
        .map(|gear| gear.forces(sheet, &torque))
        .collect::<Outcome<Vec<_>>>()?;
    if layout.gears[0].turning() == layout.gears[1].turning() {
        sheet.warn("shaft.same-turning");
    }
    sheet.figure(figures::scheme(&layout, Some(forces.clone())));

    let mut findings = Vec::new();
    if let Some(allowable) = &allowable_shear {
        sheet.step("shaft.step-end");
        findings.push(output_end(
            sheet,
            &section,
            &torque,
            allowable,
            &conventions,
        )?);
    }
    sheet.step("shaft.step-vertical");
    let vertical = bending::plane(sheet, &layout, &forces, 0)?;
    sheet.step("shaft.step-horizontal");
    let planes = [vertical, bending::plane(sheet, &layout, &forces, 1)?];

    sheet.step("shaft.step-equivalent");
    let points = bending::points(sheet, &layout, &planes, &torque, share)?;
    let worst = &points[greatest(points.iter().map(|point| point.equivalent.value()))];
    // From here on the symbols leave out the section's name, which a worksheet must not give away.
    let danger = &Point {
        name: worst.name.clone(),
        z: worst.z,
        moment: worst.moment.named(sheet.own("M_@bend")),
        equivalent: worst.equivalent.named(sheet.own("M_@equivalent max")),
    };
    let moments = [
        (&danger.equivalent, &worst.equivalent),
        (&danger.moment, &worst.moment),
    ]
    .map(|(own, there)| own.letters().equals(there.statement()));
    sheet.say(phrase("shaft.diagrams-why").with("figure", sheet.next_figure()));
    if forces.iter().any(|gear| gear.axial.is_some()) {
        sheet.say("shaft.both-jump");
    }
    sheet.conclude(
        phrase("shaft.danger")
            .with("name", Symbol::plain(&danger.name))
            .with("moment", Vec::from(moments)),
    );
    let diagrams = bending::diagrams(
        sheet,
        &layout,
        &planes,
        &torque,
        share,
        conventions.draws_moment_on_tension_side(),
    );
    sheet.figure(figures::diagrams(&layout, forces, planes, diagrams));
    sheet.result(
        "danger.at",
        &Expr::stated(danger.z + layout.origin, sheet.units.length),
    );
    sheet.answer("danger.equivalent", &danger.equivalent);

    sheet.step(if diameter.is_none() {
        "shaft.step-diameter"
    } else {
        "shaft.step-check"
    });
    let (mut size, passes) = dangerous_section(
        sheet,
        &section,
        danger,
        limit,
        diameter.as_ref(),
        &conventions,
    )?;
    let mut checks: Vec<_> = passes
        .map(|passes| (passes, ["shaft.strong", "shaft.not-strong"]))
        .into_iter()
        .collect();
    let mut safety = None;
    if let Some(endurance) = &endurance {
        sheet.step("shaft.step-fatigue");
        let torque = if layout.carries_torque(danger.z) {
            torque
        } else {
            Expr::stated(0.0, torque.unit())
        };
        let (last, passes, finding) = endurance.check(
            sheet,
            &section,
            size,
            [&danger.moment, &torque],
            diameter.is_none().then_some(conventions.sizes.get()),
        )?;
        (size, safety) = (last, Some(finding));
        checks.push((passes, ["shaft.enduring", "shaft.not-enduring"]));
    }
    findings.push(
        phrase("shaft.conclusion")
            .with("name", Symbol::plain(&danger.name))
            .with("size", size.statement()),
    );
    findings.extend(safety);
    crate::kinds::legacy::conclude(sheet, findings, &checks, diameter.is_some());
    Ok(())
}

fn state(
    sheet: &mut Sheet,
    layout: &Layout,
    steel: Option<&Steel>,
    endurance: Option<&Endurance>,
    limit: Option<&Limit>,
    [with_end, is_design, is_third]: [bool; 3],
) {
    let theory = phrase(if is_third {
        "shaft.by-third"
    } else {
        "shaft.by-fourth"
    });
    let aim = phrase(if is_design {
        "shaft.find-size"
    } else {
        "shaft.find-verdict"
    })
    .with("theory", theory);
    let fatigue = endurance.map(|_| phrase("shaft.find-fatigue"));
    let mut statement = vec![phrase(if layout.spin > 0.0 {
        "shaft.statement-ccw"
    } else {
        "shaft.statement-cw"
    })];
    statement.extend(layout.gears.iter().map(|gear| gear.description()));
    statement.push(gear::legend(&layout.gears));
    statement.extend(
        steel
            .and_then(Steel::name)
            .map(|name| phrase("shaft.material").with("steel", name)),
    );
    statement.extend(
        endurance
            .into_iter()
            .flat_map(Endurance::conditions)
            .chain([aim.clone()])
            .chain(fatigue.clone()),
    );
    if let Some(Limit::Safety { strength, factor }) = limit {
        statement
            .push(phrase("shaft.allowable-rule").with("formula", (strength / factor).letters()));
    }
    let mut find = phrases(&["shaft.find-forces"]);
    find.extend(
        with_end
            .then(|| phrase("shaft.find-end"))
            .into_iter()
            .chain([phrase("shaft.find-diagrams"), aim])
            .chain(fatigue),
    );
    let questions = phrases(&[
        "shaft.question-forces",
        "shaft.question-equivalent",
        "shaft.question-cycles",
    ]);
    sheet.state("shaft.title", statement, find, questions);
    sheet.set_sign_rule(Some(phrase("shaft.signs")));
}

fn output_end(
    sheet: &mut Sheet,
    section: &Section,
    torque: &Expr,
    allowable: &Expr,
    conventions: &Conventions,
) -> Outcome<Phrase> {
    let symbol = sym("d_@end");
    sheet.say(
        phrase("shaft.end-why").with("law", section.law_in_letters(sheet, Property::PolarModulus)),
    );
    let modulus = sheet.require("W_p", torque / allowable, Measure::SectionModulus)?;
    let required = section.size_or_root(
        sheet,
        symbol.clone().word("required"),
        Property::PolarModulus,
        &modulus,
    )?;
    let size = accept_round(sheet, symbol, &required, conventions, section.span)?;
    sheet.result("end.required_size", &required);
    sheet.answer("end.size", &size);
    Ok(phrase("shaft.end-conclusion").with("size", size.statement()))
}

/// Designs the dangerous section unless its diameter is given, and checks it. Returns the size and whether it passes.
fn dangerous_section(
    sheet: &mut Sheet,
    section: &Section,
    danger: &Point,
    limit: Option<Limit>,
    given: Option<&Expr>,
    conventions: &Conventions,
) -> Outcome<(Expr, Option<bool>)> {
    let allowable = match limit {
        Some(Limit::Safety { strength, factor }) => {
            sheet.say("shaft.allowable-why");
            Some(sheet.define("[σ]", strength / factor, Measure::Stress)?)
        }
        Some(Limit::Stress(allowable)) => Some(allowable),
        None => None,
    };
    let bending = Property::Modulus(section.axis());
    let size = match (given, &allowable) {
        (Some(given), _) => given.clone(),
        (None, Some(allowable)) => {
            sheet.say(
                phrase("shaft.design-why").with("law", section.law_in_letters(sheet, bending)),
            );
            let modulus = sheet.require(
                bending.spec(),
                &danger.equivalent / allowable,
                Measure::SectionModulus,
            )?;
            let required = section.size_or_root(
                sheet,
                section.size_symbol.clone().word("required"),
                bending,
                &modulus,
            )?;
            let size = accept_round(
                sheet,
                section.size_symbol.clone(),
                &required,
                conventions,
                section.span,
            )?;
            sheet.result("section.required_size", &required);
            sheet.answer("section.size", &size);
            size
        }
        (None, None) => return Err(section.needs_size()),
    };
    sheet.say("shaft.stress-why");
    let modulus = section.with_size(size.clone()).property(sheet, bending)?;
    let stress = sheet.define(
        "σ_@equivalent",
        &danger.equivalent / modulus,
        Measure::Stress,
    )?;
    if given.is_some() {
        sheet.answer("stress.max", &stress)
    } else {
        sheet.result("stress.max", &stress)
    }
    Ok((
        size,
        allowable
            .map(|allowable| check_stress(sheet, &stress, &allowable, conventions))
            .transpose()?,
    ))
}

pub fn kind() -> super::Kind {
    static ENTRIES: std::sync::LazyLock<Vec<crate::task::input::form::Entry>> =
        std::sync::LazyLock::new(|| crate::task::shape::entries(KEYS));
    super::legacy::untyped("shaft", || &ENTRIES, solve).in_newtons()
}

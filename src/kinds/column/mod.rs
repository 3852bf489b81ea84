//! A column in compression: its critical force, its check by φ, and its design.

mod critical;
mod factor;
mod figures;
mod iteration;
mod material;
mod slenderness;

use self::critical::Curve;
use self::factor::ByFactor;
use self::iteration::{Iteration, Method};
use self::material::Material;
use self::slenderness::Strut;
use crate::draw::{Figure, Role};
use crate::fault::{Outcome, fault};
use crate::kinds::legacy::{Check, optional, phrases};
use crate::mechanics::section::{Property, Section};
use crate::notation::{Arg, Phrase, phrase, sym};
use crate::quantity::{Measure, unit};
use crate::task::{Conventions, Field, Key, Shape, Sizes};
use crate::trace::{Expr, Sheet};

pub const KEYS: &[Key] = &[
    ("length", Shape::Quantity, "The length of the column"),
    (
        "ends",
        slenderness::SHAPE,
        "pinned-pinned, fixed-free, fixed-pinned, fixed-fixed, a number μ, or {x, y}",
    ),
    (
        "section",
        crate::kinds::legacy::SECTION,
        "The cross-section, to design or to check",
    ),
    (
        "material",
        material::SHAPE,
        "steel-st3, wood, cast-iron, or a map of constants",
    ),
    ("force", Shape::Quantity, "The compressive force"),
    (
        "safety",
        Shape::Quantity,
        "The safety factor against the critical force",
    ),
    (
        "resistance",
        Shape::Quantity,
        "The design resistance R, for the method of φ",
    ),
    (
        "method",
        Shape::Word(&["classic", "fast", "fast-start"]),
        "How a design by φ iterates",
    ),
    (
        "phi_start",
        Shape::Quantity,
        "The first assumed φ, 0.5 by default",
    ),
    (
        "tolerance",
        Shape::Quantity,
        "By how much the stress may differ from R, 5 % by default",
    ),
];

const STABLE: [&str; 2] = ["column.stable", "column.unstable"];

fn state(
    sheet: &mut Sheet,
    section: &Section,
    material: Material,
    by_factor: bool,
    with_force: bool,
    with_safety: bool,
    rules: Vec<Phrase>,
) {
    let aims = [
        (
            !section.is_sized(),
            if by_factor {
                "column.find-size"
            } else {
                "column.find-size-by-safety"
            },
        ),
        (material.has_modulus(), "column.find-critical"),
        (with_safety, "column.find-allowable"),
        (by_factor, "column.find-capacity"),
        (
            section.is_sized() && with_force && (by_factor || with_safety),
            "column.find-verdict",
        ),
    ];
    let aims: Vec<_> = aims
        .into_iter()
        .filter(|aim| aim.0)
        .map(|aim| phrase(aim.1))
        .collect();
    let mut statement = vec![phrase("column.statement").with("section", section.name())];
    statement.extend(
        material
            .name()
            .map(|name| phrase("shaft.material").with("steel", name))
            .into_iter()
            .chain(aims.clone())
            .chain(rules),
    );
    let questions = phrases(&[
        "column.question-critical",
        "column.question-euler",
        "column.question-shape",
    ]);
    // The slenderness needs a section, so a design comes before it.
    let mut find = aims;
    find.insert(
        usize::from(!section.is_sized()),
        phrase("column.find-slenderness"),
    );
    sheet.state("column.title", statement, find, questions);
}

pub fn solve(task: Field, sheet: &mut Sheet) -> Outcome<()> {
    let (conventions, strut) = (Conventions::of(task)?, Strut::read(task, sheet)?);
    let (given, material) = (
        Section::read(task.need("section")?, sheet, &conventions)?,
        Material::read(task.need("material")?),
    );
    let force = optional(sheet, task.get("force"), "F", Measure::Force)?;
    let safety = optional(sheet, task.get("safety"), "[n]", Measure::Pure)?;
    let by_factor = match optional(sheet, task.get("resistance"), "R", Measure::Stress)? {
        Some(resistance) => {
            let tolerance = task.get("tolerance").map(|field| {
                field.within(
                    Measure::Percent,
                    (if given.is_sized() { 0.0 } else { 1e-5 }, 1.0),
                    (true, false),
                )
            });
            let tolerance = tolerance
                .transpose()?
                .unwrap_or(Expr::stated(0.05, unit::PERCENT))
                .named("[δ]");
            Some(ByFactor {
                strut: &strut,
                table: material.buckling_factors()?,
                resistance,
                tolerance,
                span: task.need("length")?.span(),
            })
        }
        None => ["method", "phi_start", "tolerance"]
            .into_iter()
            .find_map(|key| task.get(key))
            .map_or(Ok(None), |idle| Err(idle.needs("resistance")))?,
    };
    let mut rules = Vec::new();
    if let Some(check) = by_factor.as_ref().filter(|_| force.is_some()) {
        if !given.is_sized() {
            rules.push(phrase("column.rule-start").with(
                "factor",
                first_factor(task)?.named(sheet.own("φ")).statement(),
            ));
        }
        rules.push(phrase("column.rule-tolerance").with("tolerance", check.tolerance.quantity()));
    }
    state(
        sheet,
        &given,
        material,
        by_factor.is_some(),
        force.is_some(),
        safety.is_some(),
        rules,
    );
    let drawn = (strut.clone(), given.clone(), force.clone());
    sheet.figure(Figure::new(
        Role::Scheme,
        "column.figure-scheme",
        move |_| figures::scheme(&drawn.0, &drawn.1, drawn.2.as_ref()),
    ));

    let (mut section, mut curve) = (given.clone(), None);
    if !given.is_sized() {
        let force = force.as_ref().ok_or_else(|| {
            fault("error.missing-key")
                .with("key", "force")
                .at(given.span)
        })?;
        sheet.step("beam.step-design");
        section = match (&by_factor, &safety) {
            (Some(check), _) => {
                design_by_factor(task, sheet, check, &given, force, conventions.sizes.get())?
            }
            (None, Some(safety)) => {
                let curve = curve.insert(Curve::new(sheet, material)?);
                design_by_safety(
                    sheet,
                    &strut,
                    &given,
                    curve,
                    safety * force,
                    conventions.sizes.get(),
                )?
            }
            (None, None) => {
                return Err(fault("error.missing-one-of")
                    .with("keys", vec!["resistance", "safety"])
                    .at(given.span));
            }
        };
    }
    sheet.step("column.step-slenderness");
    sheet.say("column.slenderness-why");
    let (area, slenderness) = strut.both(sheet, &section)?;
    let (mut findings, mut checks): (Vec<Arg>, Vec<Check>) =
        (vec![slenderness.statement().into()], Vec::new());

    if let Some(check) = &by_factor {
        sheet.step("column.step-factor");
        let (capacity, passes) =
            check_by_factor(sheet, check, force.as_ref(), &area, &slenderness)?;
        findings.push(capacity.statement().into());
        checks.extend(passes.map(|passes| (passes, STABLE)));
    }
    let can_tell = |scratch: &mut Sheet| {
        Curve::new(scratch, material).map(|curve| curve.at(slenderness.value()).is_some())
    };
    if by_factor.is_none()
        || safety.is_some()
        || (material.has_modulus() && sheet.aside(can_tell)?)
    {
        sheet.step("column.step-critical");
        let curve = curve.map_or_else(|| Curve::new(sheet, material), Ok)?;
        let stress = curve.stress(sheet, &slenderness)?;
        let critical = sheet.define("F_@critical", &stress * &area, Measure::Force)?;
        sheet.answer("critical.force", &critical);
        findings.push(critical.statement().into());
        let passes = allowable_force(
            sheet,
            &critical,
            force.as_ref(),
            safety.as_ref(),
            &mut findings,
        )?;
        checks.extend(
            passes
                .filter(|passes| by_factor.is_none() || !passes)
                .map(|passes| (passes, STABLE)),
        );
        sheet.say(phrase("column.curve-why").with("figure", sheet.next_figure()));
        sheet.figure(Figure::new(
            Role::Plot,
            "column.figure-curve",
            move |mode| figures::critical_stress(mode, &curve, &slenderness, &stress),
        ));
    }
    let passes = (!checks.is_empty()).then(|| (checks.iter().all(|check| check.0), STABLE));
    let accepted =
        (!given.is_sized()).then(|| phrase("doc.accepted").with("section", section.name()));
    crate::kinds::legacy::conclude(
        sheet,
        accepted
            .into_iter()
            .chain([phrase("doc.results").with("findings", findings)])
            .collect(),
        passes.as_slice(),
        given.is_sized(),
    );
    Ok(())
}

fn design_by_factor(
    task: Field,
    sheet: &mut Sheet,
    check: &ByFactor,
    section: &Section,
    force: &Expr,
    sizes: Sizes,
) -> Outcome<Section> {
    let method = match task.word("method") {
        Some("fast") => Method::Fast,
        Some("fast-start") => Method::FastStart,
        _ => Method::Classic,
    };
    Iteration {
        check,
        section,
        force,
        method,
    }
    .design(sheet, first_factor(task)?, sizes)
}

fn first_factor(task: Field) -> Outcome<Expr> {
    let start = task
        .get("phi_start")
        .map(|start| start.within(Measure::Pure, (0.0, 1.0), (false, true)));
    start.unwrap_or(Ok(Expr::stated(0.5, unit::PURE)))
}

/// The least section whose critical force is `needed`; the steps that follow are its check.
fn design_by_safety(
    sheet: &mut Sheet,
    strut: &Strut,
    section: &Section,
    curve: &Curve,
    needed: Expr,
    sizes: Sizes,
) -> Outcome<Section> {
    sheet.say("column.by-safety-why");
    let needed = sheet.require("F_@critical", needed, Measure::Force)?;
    // Where the constants are missing the search goes on, and the check then names them if it ends there.
    let passes = |trial: &Section| {
        curve
            .at(strut.greatest(trial))
            .is_none_or(|stress| stress * trial.value(Property::Area) >= needed.value())
    };
    if let crate::mechanics::section::Shape::Rolled(family, _) = section.shape {
        return section.lightest(sheet, family, passes);
    }
    let required = sheet.bisected(
        section.size_symbol.clone().word("required"),
        section.least_size(passes),
        Measure::Size,
    )?;

    section.accepted(sheet, &required, required.value(), sizes)
}

/// Returns the capacity φRA, and whether the force passes if there is one.
fn check_by_factor(
    sheet: &mut Sheet,
    check: &ByFactor,
    force: Option<&Expr>,
    area: &Expr,
    slenderness: &Expr,
) -> Outcome<(Expr, Option<bool>)> {
    sheet.say("column.factor-why");
    let factor = check.factor(sheet, sym("φ"), slenderness)?;
    let capacity = sheet.define(
        "F_@capacity",
        &factor * &check.resistance * area,
        Measure::Force,
    )?;
    sheet.answer("phi", &factor);
    sheet.answer("capacity", &capacity);
    let Some(force) = force else {
        return Ok((capacity, None));
    };
    sheet.say(phrase("column.stress-why").with("tolerance", check.tolerance.quantity()));
    let (stress, deviation) = check.stress(sheet, force, &factor, area)?;
    // A bare σ would pass for the true stress, and in the key it stands beside the critical one.
    sheet.answer_named(
        "stress",
        stress
            .letters()
            .equals((force / (&factor * area)).letters()),
        &stress,
    );
    Ok((capacity, Some(sheet.at_most(&deviation, &check.tolerance))))
}

/// Writes the allowable force and the actual safety factor, as far as the task allows. Tells whether the force passes.
fn allowable_force(
    sheet: &mut Sheet,
    critical: &Expr,
    force: Option<&Expr>,
    safety: Option<&Expr>,
    findings: &mut Vec<Arg>,
) -> Outcome<Option<bool>> {
    if let Some(safety) = safety {
        sheet.say("column.allowable-why");
        let allowable = sheet.define("[F]", critical / safety, Measure::Force)?;
        sheet.answer("allowable_force", &allowable);
        findings.push(allowable.statement().into());
    }
    let Some(force) = force else { return Ok(None) };
    sheet.say("column.margin-why");
    let actual = sheet.define("n", critical / force, Measure::Pure)?;
    sheet.result("safety", &actual);
    findings.push(actual.statement().into());
    Ok(safety
        .map(|safety| sheet.at_least(&actual, safety))
        .or((actual.value() <= 1.0).then_some(false)))
}

pub fn kind() -> super::Kind {
    static ENTRIES: std::sync::LazyLock<Vec<crate::task::input::form::Entry>> =
        std::sync::LazyLock::new(|| crate::task::shape::entries(KEYS));
    super::legacy::untyped("column", || &ENTRIES, solve)
}

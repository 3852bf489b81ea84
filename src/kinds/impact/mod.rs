//! A blow on a spring, a bar or a beam, by the balance of energy.

mod figures;
mod shape;
mod target;

use self::target::{AtRest, Target};
use crate::draw::{Figure, Role};
use crate::fault::Outcome;
use crate::kinds::legacy::{check_stress, law, optional, phrases};
use crate::mechanics::body::Body;
use crate::notation::{Arg, Math, phrase, sym};
use crate::quantity::{Measure, unit};
use crate::task::{Conventions, Field, Key, Shape};
use crate::trace::{Expr, Sheet, sqrt};

const STRIKER: &[Key] = &[
    ("mass", Shape::Quantity, "The striker's mass"),
    ("weight", Shape::Quantity, "Its weight, instead of the mass"),
];

pub const KEYS: &[Key] = &[
    ("striker", Shape::Map(STRIKER), "The body that strikes"),
    (
        "height",
        Shape::Quantity,
        "The height from which it falls; 0 for a load applied at once",
    ),
    (
        "speed",
        Shape::Quantity,
        "Its speed at the blow, instead of the height",
    ),
    (
        "direction",
        Shape::Word(&["vertical", "horizontal"]),
        "vertical by default",
    ),
    (
        "spring",
        Shape::Map(target::SPRING),
        "A spring that is struck",
    ),
    (
        "bar",
        Shape::Map(target::BAR),
        "A bar that is struck along its axis",
    ),
    (
        "beam",
        Shape::Map(target::BEAM),
        "A beam that is struck across its axis",
    ),
    (
        "mass_factor",
        Shape::Quantity,
        "The share of the struck mass that counts, instead of the one worked out",
    ),
    (
        "allowable_stress",
        Shape::Quantity,
        "To check a bar or a beam",
    ),
];

#[derive(Clone)]
pub struct Blow {
    /// The mass or the weight, as given.
    striker: Expr,
    /// The height or the speed, as given.
    approach: Expr,
    is_vertical: bool,
}

impl Blow {
    fn is_drop(&self) -> bool {
        self.approach.unit().dim().time == 0
    }

    /// v²/g, for any value of the height or the speed.
    fn head(&self, approach: &Expr, gravity: &Expr) -> Expr {
        if self.is_drop() {
            2.0 * approach
        } else {
            approach.pow(2) / gravity
        }
    }

    /// The dynamic factor, where `energy` is ηv²/(gΔ).
    fn factor(&self, energy: Expr) -> Expr {
        if self.is_vertical {
            1.0 + sqrt(1.0 + energy)
        } else {
            sqrt(energy)
        }
    }
}

fn state(sheet: &mut Sheet, target: &Target, blow: &Blow, mass: Option<&Expr>, is_check: bool) {
    let struck = phrase(match target {
        Target::Spring(_) => "impact.spring",
        Target::Bar { .. } => "impact.bar",
        Target::Beam { .. } => "impact.beam",
    });
    let mut statement = vec![
        phrase(if blow.is_vertical {
            "impact.statement-vertical"
        } else {
            "impact.statement-horizontal"
        })
        .with("target", struck),
    ];
    statement.extend(
        (!blow.is_vertical && matches!(target, Target::Beam { .. }))
            .then(|| phrase("impact.from-above")),
    );
    statement.extend(
        target
            .section()
            .map(|section| phrase("impact.section").with("section", section.name())),
    );
    statement.push(mass.map_or(phrase("impact.massless"), |mass| {
        phrase("impact.own-mass").with("mass", mass.letters())
    }));
    let aims = phrases(
        &[
            if target.section().is_some() {
                "impact.find-stress"
            } else {
                "impact.find-force"
            },
            "beam-column.find-verdict",
        ][..1 + usize::from(is_check)],
    );
    let questions = phrases(&[
        "impact.question-assumptions",
        "impact.question-sudden",
        "impact.question-soft",
    ]);
    sheet.state(
        "impact.title",
        [statement, aims.clone()].concat(),
        [phrases(&["impact.find-static", "impact.find-factor"]), aims].concat(),
        questions,
    );
    sheet.set_sign_rule(Some(phrase("beam-column.signs")));
}

pub fn solve(task: Field, sheet: &mut Sheet) -> Outcome<()> {
    let (conventions, body) = (
        Conventions::of(task)?,
        Body::read(task, task.need("striker")?, sheet)?,
    );
    let (is_vertical, field) = (
        task.word("direction") != Some("horizontal"),
        task.one_of(&["height", "speed"])?,
    );
    let (symbol, measure) = if field.key == "height" {
        ("H", Measure::Size)
    } else {
        ("v", Measure::Speed)
    };
    let approach = sheet.datum(
        symbol,
        if is_vertical {
            field.non_negative(measure)?
        } else {
            field.positive(measure)?
        },
    )?;
    let (blow, struck) = (
        Blow {
            striker: body.given.clone(),
            approach,
            is_vertical,
        },
        task.one_of(&["spring", "bar", "beam"])?,
    );
    let target = Target::read(struck, sheet, &conventions)?;
    let mass = struck
        .get("mass")
        .map(|mass| mass.non_negative(Measure::Mass))
        .transpose()?
        .filter(|mass| mass.value() > 0.0);
    let mass = mass.map(|mass| sheet.datum("m_0", mass)).transpose()?;
    let own_factor = task
        .get("mass_factor")
        .map(|factor| sheet.datum("β", factor.non_negative(Measure::Pure)?))
        .transpose()?;
    if target.section().is_none() {
        task.forbid(&["allowable_stress"], "spring")?;
    }
    let allowable = optional(sheet, task.get("allowable_stress"), "[σ]", Measure::Stress)?;
    state(sheet, &target, &blow, mass.as_ref(), allowable.is_some());
    let drawn = (target.clone(), blow.clone());
    sheet.figure(Figure::new(
        Role::Scheme,
        "impact.figure-scheme",
        move |mode| figures::scheme(mode, &drawn.0, &drawn.1),
    ));

    sheet.step("impact.step-static");
    sheet.say("impact.static-why");
    let weight = body.weight(sheet)?;
    let at_rest = target.at_rest(sheet, &weight, &conventions)?;
    sheet.answer("static.deflection", &at_rest.deflection);

    let (mut share, mut striker_mass) = (Expr::from(1.0), None);
    if let Some(mass) = &mass {
        sheet.step("impact.step-mass");
        let factor = own_factor.map_or_else(|| target.mass_factor(sheet, &at_rest), Ok)?;
        sheet.answer("mass_factor", &factor);
        sheet.say("impact.momentum");
        let striker = striker_mass.insert(body.mass(sheet)?);
        share = sheet.define("η", 1.0 / (1.0 + factor * mass / &*striker), Measure::Pure)?;
    } else {
        let factor = own_factor.map_or_else(
            || sheet.aside(|scratch| target.mass_factor(scratch, &at_rest)),
            Ok,
        )?;
        sheet.result("mass_factor", &factor);
    }

    sheet.step("impact.step-factor");
    let factor = dynamic_factor(
        sheet,
        &blow,
        &body.gravity,
        &weight,
        &share,
        &at_rest.deflection,
    )?;
    sheet.step("impact.step-dynamic");
    let (deflection, stress, findings) = dynamic_values(sheet, &factor, &weight, &at_rest)?;
    let passes = allowable
        .zip(stress)
        .map(|(allowable, stress)| check_stress(sheet, &stress, &allowable, &conventions))
        .transpose()?;
    sheet.say("impact.check");
    let work = &weight * &share * blow.head(&blow.approach, &body.gravity) / 2.0
        + if is_vertical {
            &weight * &deflection
        } else {
            0.0.into()
        };
    sheet.verify(
        Math::from(sym("ΔU")),
        &(work - &factor * &weight * &deflection / 2.0),
        Measure::Moment,
    )?;

    if let Target::Spring(stiffness) = &target {
        sheet.say(phrase("impact.motion-why").with("figure", sheet.next_figure()));
        let striker = striker_mass.map_or_else(|| body.mass(sheet), Ok)?;
        let frequency = sheet
            .define("ω", sqrt(&share * stiffness / striker), unit::RAD / unit::S)?
            .value();
        let rest = if is_vertical {
            at_rest.deflection.value()
        } else {
            0.0
        };
        sheet.figure(Figure::new(
            Role::Plot,
            "impact.figure-motion",
            move |mode| figures::motion(mode, frequency, rest, &deflection),
        ));
    } else {
        sheet.say(
            phrase("impact.plot-why")
                .with("approach", blow.approach.letters())
                .with("figure", sheet.next_figure()),
        );
        let (gravity, rest) = (body.gravity.clone(), at_rest.deflection.value());
        let usual = if blow.is_drop() {
            10.0 * rest
        } else {
            (20.0 * gravity.value() * rest).sqrt()
        };
        sheet.figure(Figure::new(
            Role::Plot,
            "impact.figure-factor",
            move |mode| {
                let of = |approach: f64| {
                    blow.factor(
                        (share.value() * blow.head(&approach.into(), &gravity).value() / rest)
                            .into(),
                    )
                    .value()
                };
                figures::factor(mode, &blow.approach, usual, &factor, &of)
            },
        ));
    }
    crate::kinds::legacy::conclude(
        sheet,
        vec![phrase("doc.results").with("findings", findings)],
        passes
            .map(|passes| (passes, ["doc.strong", "doc.not-strong"]))
            .as_slice(),
        true,
    );
    Ok(())
}

/// From the balance of energy to the dynamic factor. `share` is η, and `rest` the static displacement.
fn dynamic_factor(
    sheet: &mut Sheet,
    blow: &Blow,
    gravity: &Expr,
    weight: &Expr,
    share: &Expr,
    rest: &Expr,
) -> Outcome<Expr> {
    sheet.say(if blow.is_vertical {
        "impact.balance-vertical"
    } else {
        "impact.balance-horizontal"
    });
    let (peak, factor) = (
        sheet.unknown("Δ_@dynamic", Measure::Size),
        sheet.unknown("k_@dynamic", Measure::Pure),
    );
    let approach = &blow.approach;
    let (kinetic, energy) = match blow.is_drop() {
        true => (share * weight * approach, 2.0 * share * approach / rest),
        false => (
            share * weight * approach.pow(2) / (2.0 * gravity),
            share * approach.pow(2) / (gravity * rest),
        ),
    };
    let falling = if blow.is_vertical { 1.0 } else { 0.0 };
    law(
        sheet,
        kinetic + falling * weight * &peak,
        weight * peak.pow(2) / (2.0 * rest),
    );
    sheet.say(phrase("impact.substitute").with(
        "relation",
        peak.letters().equals((&factor * rest).letters()),
    ));
    law(
        sheet,
        factor.pow(2) - 2.0 * falling * &factor - &energy,
        0.0.into(),
    );
    sheet.say("impact.root");
    let factor = sheet.define("k_@dynamic", blow.factor(energy), Measure::Pure)?;
    sheet.answer("factor", &factor);
    Ok(factor)
}

/// Returns the dynamic displacement and stress, and everything for the conclusion.
fn dynamic_values(
    sheet: &mut Sheet,
    factor: &Expr,
    weight: &Expr,
    at_rest: &AtRest,
) -> Outcome<(Expr, Option<Expr>, Vec<Arg>)> {
    sheet.say("impact.dynamic-why");
    let deflection = sheet.define("Δ_@dynamic", factor * &at_rest.deflection, Measure::Size)?;
    let force = sheet.define("F_@dynamic", factor * weight, Measure::Force)?;
    let stress = at_rest
        .stress
        .as_ref()
        .map(|stress| sheet.define("σ_@dynamic", factor * stress, Measure::Stress))
        .transpose()?;
    sheet.answer("dynamic.deflection", &deflection);
    sheet.answer("dynamic.force", &force);
    if let Some((at_rest, stress)) = at_rest.stress.as_ref().zip(stress.as_ref()) {
        sheet.result("static.stress", at_rest);
        sheet.answer("dynamic.stress", stress);
    }
    let findings = [factor, &deflection, &force]
        .into_iter()
        .chain(&stress)
        .map(|value| value.statement().into())
        .collect();
    Ok((deflection, stress, findings))
}

pub fn kind() -> super::Kind {
    static ENTRIES: std::sync::LazyLock<Vec<crate::task::input::form::Entry>> =
        std::sync::LazyLock::new(|| crate::task::shape::entries(KEYS));
    super::legacy::untyped("impact", || &ENTRIES, solve).in_newtons()
}

//! One part under a stress cycle: its safety against fatigue and against yield.

pub mod cycle;
pub mod figures;
mod stress;

use self::cycle::{bounded, combined};
use self::stress::Stress;
use crate::draw::{Figure, Role};
use crate::fault::{Outcome, fault};
use crate::kinds::legacy::{optional, phrases};
use crate::notation::{phrase, sym};
use crate::quantity::Measure;
use crate::task::{Field, Key, Shape};
use crate::trace::{Expr, Sheet, smaller};

pub const KEYS: &[Key] = &[
    (
        "normal",
        Shape::Map(stress::KEYS),
        "The cycle of the normal stress, and the part's resistance to it",
    ),
    (
        "shear",
        Shape::Map(stress::KEYS),
        "The same for the shear stress",
    ),
    (
        "strength",
        Shape::Quantity,
        "The ultimate strength of a steel, to estimate endurance limits that are not given",
    ),
    ("required", Shape::Quantity, "The required safety factor"),
];

pub fn solve(task: Field, sheet: &mut Sheet) -> Outcome<()> {
    let fields = ["normal", "shear"]
        .into_iter()
        .filter_map(|key| task.get(key));
    let stresses = fields
        .map(|field| Stress::read(field, sheet))
        .collect::<Outcome<Vec<_>>>()?;
    let first = stresses
        .first()
        .ok_or_else(|| fault("error.missing-one-of").with("keys", vec!["normal", "shear"]))?;
    let strength = task.get("strength").or(first.field.get("strength"));
    let with_yield = stresses.iter().any(|stress| stress.yield_stress.is_some());
    let mut find = phrases(&[
        "fatigue.find-cycle",
        if with_yield {
            "fatigue.find-factors"
        } else {
            "fatigue.find-factor"
        },
        "fatigue.find-diagram",
    ]);
    find.extend(task.get("required").map(|_| phrase("fatigue.find-verdict")));
    let questions = phrases(&[
        "fatigue.question-limit",
        "fatigue.question-factors",
        "fatigue.question-cycle",
    ]);
    sheet.state(
        "fatigue.title",
        phrases(&["fatigue.statement"]),
        find,
        questions,
    );
    sheet.set_sign_rule(Some(phrase("fatigue.signs")));
    let given: Vec<_> = stresses.iter().map(Stress::given_cycle).collect();
    sheet.figure(Figure::new(
        Role::Scheme,
        "fatigue.figure-cycles",
        move |_| figures::cycles(&given, false),
    ));

    let (mut factors, mut plots) = ([[None, None], [None, None]], Vec::new());
    let mut normal_endurance = None;
    for (at, stress) in stresses.iter().enumerate() {
        sheet.step(if stress.letter == "σ" {
            "fatigue.step-normal"
        } else {
            "fatigue.step-shear"
        });
        sheet.say("fatigue.cycle-why");
        let cycle = stress.cycle(sheet)?;
        let part = stress.resistance(sheet, &cycle, strength, normal_endurance.as_ref())?;
        [factors[0][at], factors[1][at]] = stress.factors(sheet, &cycle, &part)?;
        normal_endurance = Some(part.endurance.clone());
        plots.push((cycle, part, stress.yield_stress.clone()));
    }

    sheet.step("fatigue.step-safety");
    if stresses.len() > 1 {
        sheet.say("fatigue.combined-why");
    }
    let mut totals = Vec::new();
    for (pair, key, symbol) in [
        (&factors[0], "S_fatigue", "S_@fatigue"),
        (&factors[1], "S_yield", "S_@yielding"),
    ]
    .into_iter()
    .take(1 + usize::from(with_yield))
    {
        let total = combined(sheet, sym(symbol), [pair[0].as_ref(), pair[1].as_ref()])?;
        match &total {
            Some(total) if with_yield => sheet.answer(key, total),
            _ => sheet.result_value(key, bounded(total.as_ref())),
        }
        totals.extend(total);
    }
    if totals.len() > 1 {
        sheet.say("fatigue.smaller-governs");
    }
    let safety: Option<Expr> = (!totals.is_empty())
        .then(|| sheet.define("S", smaller(totals), Measure::Pure))
        .transpose()?;
    match &safety {
        Some(safety) => sheet.answer("S", safety),
        None => {
            sheet.conclude("fatigue.unbounded");
            sheet.result_value("S", bounded(None));
        }
    }
    let required = optional(sheet, task.get("required"), "[S]", Measure::Pure)?;
    let passes = required.map(|required| {
        safety
            .as_ref()
            .is_none_or(|safety| sheet.at_least(safety, &required))
    });

    sheet.step("fatigue.step-diagram");
    sheet.say(phrase("fatigue.diagram-why").with("figure", sheet.next_figures(plots.len())));
    for (cycle, part, limit) in plots {
        let caption = phrase("fatigue.figure-limits").with("stress", sym(cycle.letter));
        sheet.figure(Figure::new(Role::Plot, caption, move |mode| {
            figures::limits(mode, &cycle, &part, limit.as_ref())
        }));
    }
    let finding = safety.map_or(phrase("fatigue.unbounded"), |safety| {
        phrase("fatigue.conclusion").with("safety", safety.statement())
    });
    let verdicts = if with_yield {
        ["doc.strong", "doc.not-strong"]
    } else {
        ["shaft.enduring", "shaft.not-enduring"]
    };
    crate::kinds::legacy::conclude(
        sheet,
        [finding]
            .into_iter()
            .chain((!with_yield).then(|| phrase("fatigue.no-yield")))
            .collect(),
        passes.map(|passes| (passes, verdicts)).as_slice(),
        true,
    );
    Ok(())
}

pub fn kind() -> super::Kind {
    static ENTRIES: std::sync::LazyLock<Vec<crate::task::input::form::Entry>> =
        std::sync::LazyLock::new(|| crate::task::shape::entries(KEYS));
    super::legacy::untyped("fatigue", || &ENTRIES, solve)
}

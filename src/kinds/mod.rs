//! The kinds of problem. Each has its keys, a solver that writes on a sheet, and its figures.

mod beam;
mod beam_column;
mod column;
mod curved_bar;
mod fatigue;
mod flywheel;
mod hoist;
mod impact;
mod lookup;
mod section;
mod shaft;
mod spring_bar;
mod strand;
mod torsion;
mod weight;

use crate::fault::Outcome;
use crate::notation::{Phrase, phrase, sentences};
use crate::quantity::{Measure, unit};
use crate::task::{Conventions, Field, Key, Sizes, as_leaf};
use crate::trace::{Expr, Origin, Sheet, Solution, pi};

pub struct Kind {
    pub name: &'static str,
    pub keys: &'static [Key],
    solver: fn(Field, &mut Sheet) -> Outcome<()>,
}

pub const KINDS: &[Kind] = &[
    Kind {
        name: "beam",
        keys: beam::KEYS,
        solver: beam::solve,
    },
    Kind {
        name: "torsion",
        keys: torsion::KEYS,
        solver: torsion::solve,
    },
    Kind {
        name: "shaft",
        keys: shaft::KEYS,
        solver: shaft::solve,
    },
    Kind {
        name: "fatigue",
        keys: fatigue::KEYS,
        solver: fatigue::solve,
    },
    Kind {
        name: "column",
        keys: column::KEYS,
        solver: column::solve,
    },
    Kind {
        name: "spring-bar",
        keys: spring_bar::KEYS,
        solver: spring_bar::solve,
    },
    Kind {
        name: "beam-column",
        keys: beam_column::KEYS,
        solver: beam_column::solve,
    },
    Kind {
        name: "hoist",
        keys: hoist::KEYS,
        solver: hoist::solve,
    },
    Kind {
        name: "impact",
        keys: impact::KEYS,
        solver: impact::solve,
    },
    Kind {
        name: "flywheel",
        keys: flywheel::KEYS,
        solver: flywheel::solve,
    },
    Kind {
        name: "curved-bar",
        keys: curved_bar::KEYS,
        solver: curved_bar::solve,
    },
    Kind {
        name: "strand",
        keys: strand::KEYS,
        solver: strand::solve,
    },
];

/// The name and the keys of each kind, for reading a task.
pub fn declarations() -> Vec<(&'static str, &'static [Key])> {
    KINDS.iter().map(|kind| (kind.name, kind.keys)).collect()
}

impl Kind {
    pub fn solve(&self, task: Field) -> Outcome<Solution> {
        let mut sheet = Sheet::new(task.units, task.given_names());
        (self.solver)(task, &mut sheet)?;
        let mut solution = sheet.finish();
        let rules = rules(&Conventions::read(task)?, &solution);
        solution.statement = vec![sentences([solution.statement, rules].concat())];
        let own = |text: &str| phrase("doc.own").with("text", text);
        let list = |key| {
            task.get(key).map(|list| {
                list.items()
                    .into_iter()
                    .map(|item| own(item.text()))
                    .collect()
            })
        };
        solution.title = task.word("title").map(own).or(solution.title);
        if let Some(statement) = task.word("statement") {
            solution.statement = statement
                .lines()
                .filter(|line| !line.trim().is_empty())
                .map(own)
                .collect();
        }
        solution.to_find = list("find").unwrap_or(solution.to_find);
        solution.questions = list("questions").unwrap_or(solution.questions);
        Ok(solution)
    }
}

/// The course's conventions that a student needs in order to reach the same answers.
fn rules(conventions: &Conventions, solution: &Solution) -> Vec<Phrase> {
    let is_design = solution
        .answers
        .iter()
        .any(|answer| answer.key.ends_with(".size"));
    let rules = [
        (conventions.rounded_moduli, phrase("doc.rule-moduli")),
        (
            is_design && conventions.sizes == Sizes::Millimetres,
            phrase("doc.rule-mm"),
        ),
        (
            is_design && conventions.sizes == Sizes::Ra40,
            phrase("doc.rule-ra40"),
        ),
        (
            conventions.overstress.value() > 0.0,
            phrase("doc.rule-overstress").with("limit", conventions.overstress.quantity()),
        ),
    ];
    rules
        .into_iter()
        .filter_map(|(holds, rule)| holds.then_some(rule))
        .collect()
}

fn phrases(keys: &[&'static str]) -> Vec<Phrase> {
    keys.iter().map(|key| phrase(key)).collect()
}

/// Reads a positive quantity and enters it among the data.
fn datum(sheet: &mut Sheet, field: Field, symbol: &str, measure: Measure) -> Outcome<Expr> {
    sheet.datum(symbol, field.positive(measure)?)
}

/// `datum` for a key that may be absent.
fn optional(
    sheet: &mut Sheet,
    field: Option<Field>,
    symbol: &str,
    measure: Measure,
) -> Outcome<Option<Expr>> {
    field
        .map(|field| datum(sheet, field, symbol, measure))
        .transpose()
}

/// A load's magnitude, and its sense once a negative value has reversed it.
fn magnitude(value: Expr, sense: f64) -> (Expr, f64) {
    if value.value() < 0.0 {
        (as_leaf(-&value).shown_in(value.unit()), -sense)
    } else {
        (value, sense)
    }
}

/// The index of the greatest magnitude; of equal ones, the first.
fn greatest(values: impl IntoIterator<Item = f64>) -> usize {
    let sizes = values.into_iter().map(f64::abs).enumerate();
    sizes
        .reduce(|best, next| {
            if next.1 > best.1 * (1.0 + 1e-9) {
                next
            } else {
                best
            }
        })
        .map_or(0, |best| best.0)
}

/// Compares a stress with the allowable, prints the margin, and tells whether it passes within the overstress.
fn check_stress(
    sheet: &mut Sheet,
    stress: &Expr,
    allowable: &Expr,
    conventions: &Conventions,
) -> Outcome<bool> {
    if sheet.at_most(stress, allowable) {
        let margin = sheet.define("δ", (allowable - stress) / allowable, Measure::Percent)?;
        let finding = phrase(if margin.value() > 0.0 {
            "doc.strength-holds"
        } else {
            "doc.strength-just-holds"
        });
        sheet.conclude(finding.with("margin", margin.quantity()));
        return Ok(true);
    }
    let excess = sheet.define("δ", (stress - allowable) / allowable, Measure::Percent)?;
    let passes = excess.value() <= conventions.overstress.value() + 1e-9;
    let finding = phrase(if passes {
        "doc.overstress-allowed"
    } else {
        "doc.strength-fails"
    });
    sheet.conclude(
        finding
            .with("excess", excess.quantity())
            .with("limit", conventions.overstress.quantity()),
    );
    Ok(passes)
}

/// A speed of rotation among the data: ω if it was given in rad/s, else n.
fn spin(sheet: &mut Sheet, field: Field) -> Outcome<Expr> {
    let speed = field.positive(Measure::Spin)?;
    match speed.leaf().map(|leaf| &leaf.origin) {
        Some(Origin::Stated(typed)) if *typed == unit::RAD / unit::S => {
            sheet.datum("ω", speed.shown_in(*typed))
        }
        _ => sheet.datum("n", speed),
    }
}

/// Writes ω = πn/30, unless the speed is in rad/s already.
fn angular_speed(sheet: &mut Sheet, speed: &Expr) -> Outcome<Expr> {
    let per_second = unit::RAD / unit::S;
    // The 30 carries the conversion: 30 rpm are π rad/s.
    let thirty = Expr::stated(std::f64::consts::PI, unit::RPM / per_second);
    if speed.unit() == per_second {
        Ok(speed.clone())
    } else {
        sheet.define("ω", pi() * speed / thirty, per_second)
    }
}

/// Whether a check passes, and the phrases for passing and for failing.
type Check = (bool, [&'static str; 2]);

/// The last step: the findings, the outcome of each check, and the verdict, which is `asked` for unless the part was designed.
fn conclude(sheet: &mut Sheet, mut findings: Vec<Phrase>, checks: &[Check], asked: bool) {
    sheet.step("doc.conclusion");
    findings.extend(
        checks
            .iter()
            .map(|(passes, words)| phrase(words[usize::from(!passes)])),
    );
    sheet.conclude_all(findings);
    if !checks.is_empty() {
        sheet.verdict(checks.iter().all(|check| check.0), asked);
    }
}

/// For kinds whose forces are small, or that engineers work in newtons.
fn in_newtons<'a>(mut task: Field<'a>, sheet: &mut Sheet) -> Field<'a> {
    if !task.units.us {
        (task.units.force, sheet.units.force) = (unit::N, unit::N);
    }
    task
}

/// `left = right` in letters: a principle, before it is solved for anything.
fn law(sheet: &mut Sheet, left: Expr, right: Expr) {
    sheet.show(left.letters().equals(right.letters()));
}

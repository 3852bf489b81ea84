//! What a column's handout says: the bar, what to find, the method, and the tables.

use super::input::{Ends, Iteration, PROPERTIES};
use super::problem::{ColumnProblem, FactorMethod, RoundRules};
use crate::fault::Outcome;
use crate::mechanics::buckling::{CompressedBar, CriticalCurve, design_stress, table_of_profiles};
use crate::mechanics::section::{Property, Section, Shape};
use crate::notation::{Math, Phrase, phrase, sentences};
use crate::quantity::Measure;
use crate::task::{Conventions, Sizes};
use crate::trace::{Expr, Sheet, Statement};

pub fn statement(
    sheet: &Sheet,
    problem: &ColumnProblem,
    conventions: &Conventions,
) -> Outcome<Statement> {
    let questions = [
        "column.question-critical",
        "column.question-euler",
        "column.question-shape",
    ];
    let mut statement = Statement::new(&[], &[], &questions);
    describe(sheet, &mut statement, problem);
    for aim in aims(problem) {
        statement.ask(aim);
    }
    statement.method = Some(sentences(rules(sheet, problem, conventions)));

    if let Some(method) = &problem.by_factor {
        method.table.attach_to(&mut statement);
    }
    let properties: &[Property] = if problem.section.is_skew() {
        &[Property::Area, Property::LeastInertia]
    } else {
        &PROPERTIES
    };
    let profiles = table_of_profiles(&problem.section, properties)?;
    statement.references.extend(profiles);
    Ok(statement)
}

fn describe(sheet: &Sheet, statement: &mut Statement, problem: &ColumnProblem) {
    let opening = phrase("column.statement").with("section", problem.section.name());
    statement.text.extend([opening, restraints(&problem.bar)]);
    statement.end_paragraph();

    statement.text.extend(problem.material.clone());
    if let Some(method) = &problem.by_factor {
        let sentence = phrase("column.resistance").with("resistance", method.resistance.letters());
        statement.text.push(sentence);
        statement
            .text
            .extend(problem.force.as_ref().map(|force| of_stress(sheet, force)));
    }
    if let Some(net_area) = &problem.net_area {
        let sentence = phrase("column.net-area").with("area", net_area.value.letters());
        statement.text.push(sentence);
    }
    if let Some(safety) = &problem.safety {
        let sentence = phrase("column.safety").with("safety", safety.letters());
        statement.text.push(sentence);
    }
}

/// The condition has a bare σ, which would pass for F/A.
fn of_stress(sheet: &Sheet, force: &Expr) -> Phrase {
    let factor = sheet.unknown("φ", Measure::Pure);
    let area = sheet.unknown("A", Measure::Area);
    let formula = design_stress(force, &factor, &area).letters();
    phrase("column.design-stress").with("formula", Math::from(sheet.own("σ")).equals(formula))
}

fn restraints(bar: &CompressedBar) -> Phrase {
    if bar.is_held_alike() {
        return phrase("column.ends-alike").with("ends", ends_in_words(&bar.factor_x));
    }
    phrase("column.ends-by-axis")
        .with("x", ends_in_words(&bar.factor_x))
        .with("y", ends_in_words(&bar.factor_y))
}

fn ends_in_words(factor: &Expr) -> Phrase {
    match Ends::with_factor(factor) {
        Some(Ends::PinnedPinned) => phrase("column.pinned-pinned"),
        Some(Ends::FixedFree) => phrase("column.fixed-free"),
        Some(Ends::FixedPinned) => phrase("column.fixed-pinned"),
        Some(Ends::FixedFixed) => phrase("column.fixed-fixed"),
        None => phrase("column.other-ends").with("factor", factor.letters()),
    }
}

/// In the order of the solution.
fn aims(problem: &ColumnProblem) -> Vec<&'static str> {
    let mut aims = Vec::new();
    if problem.is_design() {
        aims.push(match problem.by_factor {
            Some(_) => "column.find-size",
            None => "column.find-size-by-safety",
        });
    }
    aims.push("column.find-greatest-slenderness");

    if problem.by_factor.is_some() {
        aims.push("column.find-capacity");
        aims.extend(problem.force.as_ref().map(|_| "column.find-stress"));
        aims.extend(problem.net_area.as_ref().map(|_| "column.find-net-stress"));
    }
    if let Some(curve) = &problem.curve {
        aims.extend(critical_aims(problem, curve));
    }
    aims
}

fn critical_aims(problem: &ColumnProblem, curve: &CriticalCurve) -> Vec<&'static str> {
    if curve.has_gap() && !problem.needs_critical_force {
        return vec![match problem.force {
            Some(_) => "column.find-margin-if-known",
            None => "column.find-critical-if-known",
        }];
    }

    let margin = match (&problem.force, &problem.safety) {
        (Some(_), Some(_)) => Some("column.find-allowable-and-margin"),
        (Some(_), None) => Some("column.find-margin"),
        (None, Some(_)) => Some("column.find-allowable"),
        (None, None) => None,
    };
    ["column.find-critical"].into_iter().chain(margin).collect()
}

/// What a student needs in order to reach the key's answers.
fn rules(sheet: &Sheet, problem: &ColumnProblem, conventions: &Conventions) -> Vec<Phrase> {
    let mut rules = Vec::new();
    if let Some(method) = &problem.by_factor {
        rules.push(phrase("column.rule-table"));
        if let Some(rounds) = &method.rounds {
            rules.extend(rules_of_rounds(sheet, method, rounds));
            rules.extend(rules_of_acceptance(method, &problem.section, conventions));
        } else if problem.force.is_some() {
            rules.push(rule_of_excess(method));
        }
    }
    if let Shape::Rolled(..) = problem.section.shape {
        rules.push(phrase("column.rule-radii"));
    }
    if problem.section.is_several() {
        rules.push(phrase("column.rule-unjoined"));
    }
    if problem.section.is_skew() && !problem.bar.is_held_alike() {
        rules.push(phrase("column.rule-freer-ends"));
    }
    if let Some(curve) = &problem.curve {
        rules.extend(curve.rules(sheet));
    }
    rules
}

fn rules_of_rounds(sheet: &Sheet, method: &FactorMethod, rounds: &RoundRules) -> Vec<Phrase> {
    let first = rounds.first_factor.named(sheet.own("φ").sub(1));
    let mut rules = vec![phrase("column.rule-rounds").with("factor", first.statement())];
    match rounds.iteration {
        Iteration::Classic => {}
        Iteration::Fast => rules.push(phrase("column.rule-fast")),
        Iteration::FastStart => rules.push(phrase("column.rule-fast-start")),
    }
    rules.push(phrase("column.rule-stop").with("tolerance", method.tolerance().quantity()));
    rules
}

fn rule_of_excess(method: &FactorMethod) -> Phrase {
    phrase("column.rule-excess").with("tolerance", method.tolerance().quantity())
}

fn rules_of_acceptance(
    method: &FactorMethod,
    section: &Section,
    conventions: &Conventions,
) -> Vec<Phrase> {
    if let Shape::Rolled(family, _) = section.shape {
        let lightest =
            phrase("column.rule-lightest").with("tolerance", method.tolerance().quantity());
        let mut rules = vec![phrase("column.rule-repeat")];
        rules.extend(family.is_angle().then(|| phrase("column.rule-thin-angles")));
        rules.push(lightest);
        return rules;
    }

    let mut rules = Vec::new();
    if *conventions.sizes.peek() != Sizes::Exact {
        rules.push(phrase("column.rule-round-up"));
    }
    rules.push(rule_of_excess(method));
    rules
}

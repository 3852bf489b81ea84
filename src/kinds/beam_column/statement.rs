//! What a beam-column's handout says: the bar, what to find, the method, and the tables.

use super::problem::BeamColumnProblem;
use crate::fault::Outcome;
use crate::mechanics::buckling::table_of_profiles;
use crate::mechanics::section::{About, Property};
use crate::notation::{Math, Phrase, phrase, sentences, sym};
use crate::quantity::Measure;
use crate::trace::{CaptionedTable, Sheet, Statement};

pub fn statement(sheet: &Sheet, problem: &BeamColumnProblem) -> Outcome<Statement> {
    let questions = [
        "beam-column.question-superposition",
        "beam-column.question-euler",
    ];
    let mut statement = Statement::new(&[], &[], &questions);
    let opening = phrase("beam-column.statement")
        .with("section", problem.section.name())
        .with("axis", sym(problem.section.axis().letter()));
    statement.text.push(opening);
    // A section is drawn upright whichever way it is bent.
    if problem.section.axis() == About::Y {
        statement.text.push(phrase("beam-column.loads-along-x"));
    }
    statement.text.extend(problem.material.clone());
    if let Some(limit) = &problem.limit_stress {
        let sentence = phrase("beam-column.limit-stress").with("limit", limit.letters());
        statement.text.push(sentence);
    }

    statement.to_find = aims(problem);
    statement.method = Some(method(sheet, problem));
    statement.sign_rule = Some(phrase(if problem.beam.points.is_empty() {
        "beam-column.signs-of-diagrams"
    } else {
        "beam-column.signs-at-points"
    }));

    if let Some(table) = &problem.factors {
        table.attach_to(&mut statement);
    }
    statement.references.extend(profiles(problem)?);
    Ok(statement)
}

/// A check out of the plane needs the other second moment too.
fn profiles(problem: &BeamColumnProblem) -> Outcome<Option<CaptionedTable>> {
    let properties = [
        Property::Area,
        Property::Inertia(About::X),
        Property::Inertia(About::Y),
        Property::Modulus(problem.section.axis()),
    ];
    if problem.is_checked_sideways() {
        table_of_profiles(&problem.section, &properties)
    } else {
        Ok(problem.section.profile_table())
    }
}

/// In the order of the solution.
fn aims(problem: &BeamColumnProblem) -> Vec<Phrase> {
    let mut aims = vec![
        phrase("beam-column.find-euler"),
        phrase("beam-column.find-transverse"),
        phrase("beam-column.find-total"),
    ];
    let points = problem.beam.points.iter();
    let names: Vec<_> = points.map(|point| point.name.symbol()).collect();
    match names.len() {
        0 => {}
        1 => aims.push(phrase("beam-column.find-at-point").with("points", names)),
        _ => aims.push(phrase("beam-column.find-at-points").with("points", names)),
    }

    aims.push(phrase("beam-column.find-stresses"));
    if problem.allowable_stress.is_some() {
        aims.push(phrase("beam-column.find-verdict"));
    }
    if problem.is_checked_sideways() {
        aims.push(phrase(match problem.factors {
            Some(_) => "beam-column.find-sideways-by-factor",
            None => "beam-column.find-sideways",
        }));
    }
    if problem.limit_stress.is_some() {
        aims.push(phrase("beam-column.find-limit"));
    }
    aims
}

/// The exact solution differs from the approximate one by more than a mark allows.
fn method(sheet: &Sheet, problem: &BeamColumnProblem) -> Phrase {
    let transverse = sheet.unknown("y_@transverse", Measure::Size);
    let euler = sheet.unknown("F_@euler", Measure::Force);
    let amplified = transverse.clone() / (1.0 - &problem.force / &euler);
    let formula = Math::from(sheet.own("y")).equals(amplified.letters());

    let mut rules = vec![
        phrase("beam-column.rule-amplify")
            .with("formula", formula)
            .with("transverse", transverse.letters())
            .with("euler", euler.letters()),
    ];
    if problem.is_checked_sideways() {
        rules.push(phrase("beam-column.rule-same-ends"));
    }
    if problem.factors.is_some() {
        rules.push(phrase("column.rule-table"));
    }
    sentences(rules)
}

//! What an impact's handout says: the blow, the struck body, what to find, and the method.

use super::blow::{Approach, Blow};
use super::mass::StruckMass;
use crate::mechanics::condition::Limit;
use crate::mechanics::section::Section;
use crate::mechanics::weighted::ElasticBody;
use crate::notation::{Phrase, phrase, sentences, sym};
use crate::trace::Statement;

pub fn statement(
    blow: &Blow,
    target: &ElasticBody,
    struck: Option<&StruckMass>,
    limit: Option<&Limit>,
) -> Statement {
    let questions = [
        "impact.question-assumptions",
        "impact.question-sudden",
        "impact.question-soft",
    ];
    let mut statement = Statement::new(&[], &aims(blow, target, struck, limit), &questions);
    statement.text = of_blow(blow, target);
    statement.end_paragraph();
    statement.text.extend(of_section(target));
    statement.text.extend(of_mass(target, struck));

    statement.method = Some(method(target, struck));
    statement.sign_rule = Some(phrase("beam-column.signs"));
    statement
        .references
        .extend(target.section().and_then(Section::profile_table));
    statement
}

fn of_blow(blow: &Blow, target: &ElasticBody) -> Vec<Phrase> {
    let name = phrase(match target {
        ElasticBody::Spring { .. } => "impact.spring",
        ElasticBody::Bar(bar) if bar.is_hanging => "impact.collar",
        ElasticBody::Bar(_) => "impact.bar",
        ElasticBody::Beam(_) => "impact.beam",
    });
    if blow.is_sudden() {
        return vec![phrase("impact.statement-sudden").with("target", name)];
    }
    if blow.is_vertical() {
        return vec![phrase("impact.statement-vertical").with("target", name)];
    }

    let mut sentences = vec![phrase("impact.statement-horizontal").with("target", name)];
    if let Approach::Fall { height } = &blow.approach {
        sentences.push(phrase("impact.speed-of-fall").with("height", height.letters()));
    }
    if let ElasticBody::Beam(_) = target {
        sentences.push(phrase("impact.from-above"));
    }
    sentences
}

fn of_section(target: &ElasticBody) -> Option<Phrase> {
    let section = target.section()?;
    Some(match target {
        ElasticBody::Beam(_) if !section.is_round() => phrase("impact.bent-section")
            .with("section", section.name())
            .with("axis", sym(section.axis().letter())),
        _ => phrase("impact.section").with("section", section.name()),
    })
}

fn of_mass(target: &ElasticBody, struck: Option<&StruckMass>) -> Vec<Phrase> {
    let Some(StruckMass { mass, factor }) = struck else {
        return vec![phrase("impact.massless")];
    };
    let key = match target {
        ElasticBody::Spring { .. } => "impact.mass-of-platform",
        ElasticBody::Bar(_) => "impact.mass-of-bar",
        ElasticBody::Beam(_) => "impact.mass-of-beam",
    };

    let mut sentences = vec![phrase(key).with("mass", mass.letters())];
    if let Some(factor) = factor {
        sentences.push(phrase("impact.own-factor").with("factor", factor.letters()));
    }
    sentences
}

/// In the order of the solution.
fn aims(
    blow: &Blow,
    target: &ElasticBody,
    struck: Option<&StruckMass>,
    limit: Option<&Limit>,
) -> Vec<&'static str> {
    let (at_rest, at_the_blow) = match target.section() {
        Some(_) => ("impact.find-static-stress", "impact.find-stress"),
        None => ("impact.find-static", "impact.find-force"),
    };
    let plot = match (target, &blow.approach) {
        (ElasticBody::Spring { .. }, _) => "impact.find-motion",
        (_, Approach::Fall { .. }) => "impact.find-plot-by-height",
        (_, Approach::Flight { .. }) => "impact.find-plot-by-speed",
    };

    let mut aims = vec![at_rest];
    if struck.is_some_and(|struck| struck.factor.is_none()) {
        aims.push("impact.find-mass-factor");
    }
    if blow.is_sought() {
        aims.extend(["impact.find-height", "impact.find-stress-at-height"]);
    } else {
        aims.extend(["impact.find-factor", at_the_blow]);
        aims.extend(limit.map(|_| "beam-column.find-verdict"));
    }
    aims.push(plot);
    aims
}

fn method(target: &ElasticBody, struck: Option<&StruckMass>) -> Phrase {
    let mut rules = vec![phrase("impact.rule-energy")];
    match (target, struck) {
        (_, None) => {}
        (ElasticBody::Spring { .. }, Some(_)) => rules.push(phrase("impact.rule-momentum")),
        (_, Some(struck)) => {
            if struck.factor.is_none() {
                rules.push(phrase("impact.rule-shape"));
            }
            rules.extend(["impact.rule-momentum", "impact.rule-own-weight"].map(phrase));
        }
    }
    if matches!(target, ElasticBody::Bar(bar) if !bar.is_hanging) {
        rules.push(phrase("impact.rule-no-buckling"));
    }
    sentences(rules)
}

//! What the task says and asks.

use super::enter::{GivenRod, RodSize};
use super::problem::RodsProblem;
use super::strength::MOST_ASKED_STRESSES;
use super::system::{Rod, RodMaterial, RodSystem};
use crate::notation::{Math, Phrase, Symbol, phrase};
use crate::trace::{Expr, Statement};

pub fn statement(problem: &RodsProblem, given: &[GivenRod]) -> Statement {
    let system = problem.system();
    let mut statement = Statement::new(
        &[],
        &["rods.find-degree", "rods.find-forces"],
        &["rods.question-degree", "rods.question-strain"],
    );
    statement.sign_rule = Some(if system.has_displacements() {
        phrase("rods.signs-with-shifts")
    } else {
        phrase("rods.signs")
    });

    let bodies: Vec<Symbol> = (0..system.bodies.len())
        .map(|body| system.body_name(body))
        .collect();
    statement.text.push(match bodies.len() {
        0 => phrase("rods.statement"),
        1 => phrase("rods.statement-body").with("body", bodies),
        _ => phrase("rods.statement-bodies").with("bodies", bodies),
    });
    statement.text.extend(sizes(system, given));
    if !system.has_modulus() && problem.linkage.degree() > 0 {
        statement.text.push(phrase("rods.one-material"));
    }
    statement.text.extend(moduli(system));
    statement.text.push(phrase("rods.neglect"));

    statement.end_paragraph();
    statement.text.extend(strains(system));
    if system.has_limit_load() {
        statement.text.push(phrase("rods.plastic"));
    }
    ask(&mut statement, problem);
    statement
}

fn sizes(system: &RodSystem, given: &[GivenRod]) -> Vec<Phrase> {
    let mut text = Vec::new();
    let mut areas = Vec::new();
    for (rod, own) in system.rods.iter().zip(given) {
        if let RodSize::Section(section) = &own.size {
            let sentence = phrase("rods.section").with("rod", rod.number);
            text.push(sentence.with("section", section.name()));
        } else {
            let name = Math::from(rod.symbol("A"));
            let area = rod.area.letters();
            areas.push(if area == name {
                name
            } else {
                name.equals(area)
            });
        }
    }

    let first = system.rods[0].area.letters();
    if text.is_empty() && system.rods.iter().all(|rod| rod.area.letters() == first) {
        text.push(phrase("rods.one-area").with("area", first));
    } else if areas.iter().any(|area| !matches!(area, Math::Symbol(_))) {
        text.push(phrase("rods.areas").with("areas", areas));
    }
    text
}

/// The rods that have this quantity, and its distinct symbols.
fn rods_with(
    system: &RodSystem,
    quantity: fn(&RodMaterial) -> Option<&Expr>,
) -> Option<(Phrase, Vec<Math>)> {
    let mut numbers = Vec::new();
    let mut symbols = Vec::new();
    for rod in &system.rods {
        let Some(symbol) = quantity(&rod.material).map(Expr::letters) else {
            continue;
        };
        numbers.push(rod.number);
        if !symbols.contains(&symbol) {
            symbols.push(symbol);
        }
    }

    (!numbers.is_empty()).then(|| (named_rods(numbers), symbols))
}

fn named_rods(numbers: Vec<usize>) -> Phrase {
    match numbers[..] {
        [only] => phrase("rods.the-rod").with("rod", only),
        _ => phrase("rods.the-rods").with("rods", numbers),
    }
}

/// Which rods have which modulus, unless all have one or its index says so.
fn moduli(system: &RodSystem) -> Vec<Phrase> {
    let mut groups: Vec<(Math, Vec<usize>)> = Vec::new();
    for rod in &system.rods {
        let modulus = rod.material.modulus.letters();
        match groups.iter_mut().find(|(own, _)| *own == modulus) {
            Some((_, numbers)) => numbers.push(rod.number),
            None => groups.push((modulus, vec![rod.number])),
        }
    }

    let is_indexed = |rod: &Rod| rod.material.modulus.symbol() == Some(&rod.symbol("E"));
    if groups.len() == 1 || system.rods.iter().all(is_indexed) {
        return Vec::new();
    }
    let sentence = |(modulus, numbers): (Math, Vec<usize>)| {
        phrase("rods.modulus")
            .with("rods", named_rods(numbers))
            .with("modulus", modulus)
    };
    groups.into_iter().map(sentence).collect()
}

fn strains(system: &RodSystem) -> Vec<Phrase> {
    let mut text = Vec::new();
    if let Some((rods, misfits)) = rods_with(system, |own| own.misfit.as_ref()) {
        text.push(
            phrase("rods.misfit")
                .with("rods", rods)
                .with("misfits", misfits),
        );
    }
    if let Some((rods, changes)) = rods_with(system, |own| Some(&own.heating.as_ref()?.change))
        && let Some((_, alphas)) = rods_with(system, |own| Some(&own.heating.as_ref()?.alpha))
    {
        text.push(
            phrase("rods.heated")
                .with("rods", rods)
                .with("changes", changes)
                .with("alphas", alphas),
        );
    }
    text
}

fn ask(statement: &mut Statement, problem: &RodsProblem) {
    let system = problem.system();
    if system.is_designed() {
        statement.ask(phrase("rods.find-area").with("area", system.unknown_area.letters()));
    }
    if system.has_areas() && system.rods.len() <= MOST_ASKED_STRESSES {
        statement.ask("rods.find-stresses");
    } else if system.has_areas() {
        statement.ask("rods.find-greatest");
    }
    if system.has_allowable() {
        statement.ask("rods.find-verdict");
    }
    if system.has_allowable_load() {
        statement.ask("rods.find-allowable");
    }
    if let Some(node) = problem
        .watched_node()
        .filter(|_| system.has_displacements())
    {
        let node = system.plane.nodes[node].name.symbol();
        statement.ask(phrase("rods.find-shift").with("node", node));
    }
    if system.has_limit_load() {
        statement.ask("rods.find-limit");
    }
}

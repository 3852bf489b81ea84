//! What the task says of a bar, and what it asks for.

use super::bar::{AxialBar, AxialStep, BarHold};
use super::state::AxialLimits;
use crate::notation::{Math, Phrase, Symbol, phrase, roman};
use crate::trace::{Expr, Statement};

type StepProperty = fn(&AxialStep) -> Option<&Expr>;

const PROPERTIES: [StepProperty; 4] = [
    |step| step.modulus.as_ref(),
    |step| Some(&step.heating.as_ref()?.alpha),
    |step| Some(&step.heating.as_ref()?.change),
    |step| step.unit_weight.as_ref(),
];

pub fn of(bar: &AxialBar, limits: &AxialLimits) -> Statement {
    let holding = match (bar.hold, &bar.gap) {
        (BarHold::Start, _) => phrase("axial.held").with("end", Symbol::plain("B")),
        (BarHold::End, _) => phrase("axial.held").with("end", Symbol::plain("K")),
        (BarHold::Both, None) => phrase("axial.held-both"),
        (BarHold::Both, Some(gap)) => phrase("axial.held-with-gap").with("gap", gap.letters()),
    };
    let mut statement = Statement::new(
        &[if bar.has_loads() {
            "axial.loaded-bar"
        } else {
            "axial.bare-bar"
        }],
        &[],
        &[
            "axial.question-force",
            "axial.question-hooke",
            "axial.question-indeterminate",
        ],
    );
    statement.text.push(holding);
    statement.text.extend(circumstances(bar));
    statement.text.extend(materials(bar));
    statement.text.extend(sections(bar));

    statement.sign_rule = Some(phrase("axial.signs"));
    statement.to_find = aims(bar, limits);
    statement
}

/// The letters of a property that all steps share.
fn common(bar: &AxialBar, property: StepProperty) -> Option<Math> {
    let letters = |step: &AxialStep| property(step).map(Expr::letters);
    let first = letters(&bar.steps[0]);
    first
        .clone()
        .filter(|_| bar.steps.iter().all(|step| letters(step) == first))
}

fn circumstances(bar: &AxialBar) -> Vec<Phrase> {
    let mut sentences = Vec::new();
    if bar.is_heated() {
        sentences.push(
            match common(bar, |step| Some(&step.heating.as_ref()?.change)) {
                Some(change) => phrase("axial.heated").with("change", change),
                None => phrase("axial.heated-unevenly"),
            },
        );
    }
    if bar.is_heavy() {
        sentences.push(phrase("axial.heavy"));
    } else if bar.is_upright {
        sentences.push(phrase("axial.weightless"));
    }
    sentences
}

/// A sentence about the segments of a step, as yet without what it says of them.
fn about_step(bar: &AxialBar, step: usize) -> Phrase {
    let mut own = bar.segments.iter().filter(|segment| segment.step == step);
    let first = roman(own.next().map_or(0, |segment| segment.number));
    match own.next_back() {
        Some(last) => {
            phrase("axial.of-segments").with("numbers", format!("{first}–{}", roman(last.number)))
        }
        None => phrase("axial.of-segment").with("number", first),
    }
}

fn sections(bar: &AxialBar) -> Vec<Phrase> {
    let named = bar.steps.iter().filter_map(|step| {
        let sentence = phrase("axial.section").with("area", step.area_symbol.clone());
        Some(sentence.with("section", step.section.clone()?))
    });
    named.collect()
}

/// For each step, the properties in which the steps differ.
fn materials(bar: &AxialBar) -> Vec<Phrase> {
    let differing = PROPERTIES
        .into_iter()
        .filter(|own| common(bar, *own).is_none());
    let mut sentences = Vec::new();
    for (at, step) in bar.steps.iter().enumerate() {
        let own = differing.clone().filter_map(|property| property(step));
        let symbols: Vec<Math> = own.map(Expr::letters).collect();
        if !symbols.is_empty() {
            sentences.push(about_step(bar, at).with("symbols", symbols));
        }
    }
    sentences
}

/// What to find, in the order of the solution.
fn aims(bar: &AxialBar, limits: &AxialLimits) -> Vec<Phrase> {
    let mut aims = vec![
        phrase(match (bar.hold, &bar.gap) {
            (BarHold::Both, Some(_)) => "axial.find-gap",
            (BarHold::Both, None) => "axial.find-reactions",
            _ => "axial.find-reaction",
        }),
        phrase("axial.find-forces"),
    ];

    let limits_in_words = in_words(limits);
    if let Some(words) = limits_in_words.clone().filter(|_| bar.is_design()) {
        let aim = phrase("axial.find-area").with("area", bar.unknown.letters());
        let place = if limits.follow_forces(bar) {
            aims.len()
        } else {
            0
        };
        aims.insert(place, aim.with("limits", words));
    }
    aims.push(phrase(match &limits.stress {
        Some(allowable) if allowable.is_by_sign() => "axial.find-stresses-by-sign",
        _ => "axial.find-stresses",
    }));
    if bar.has_modulus() {
        aims.push(phrase(match (bar.hold, &bar.gap) {
            (BarHold::Both, None) => "axial.find-displacements",
            _ => "axial.find-elongation",
        }));
    }

    if let Some(words) = limits_in_words {
        aims.push(phrase("torsion.find-verdict").with("limits", words));
    }
    if limits.ask_for_factor(bar) {
        aims.push(phrase(if bar.is_heated() || bar.is_heavy() {
            "axial.find-factor-beside-steady"
        } else {
            "axial.find-factor"
        }));
    }
    aims
}

fn in_words(limits: &AxialLimits) -> Option<Phrase> {
    let key = match (&limits.stress, &limits.displacement) {
        (Some(_), Some(_)) => "torsion.by-both",
        (Some(_), None) => "torsion.by-strength",
        (None, Some(_)) => "torsion.by-stiffness",
        (None, None) => return None,
    };
    Some(phrase(key))
}

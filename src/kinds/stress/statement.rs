//! What a task on the stress at a point gives and asks for.

use super::input::{ShearSign, VesselShape};
use super::material::Solid;
use super::state::StressState;
use super::vessel::Vessel;
use crate::notation::{phrase, sentences, sym};
use crate::trace::Statement;

const QUESTIONS: [&str; 2] = ["stress.question-principal", "stress.question-theories"];

pub fn of_element(state: &StressState, has_angle: bool, solid: &Solid) -> Statement {
    let opening = if state.is_plane() {
        "stress.plane"
    } else {
        "stress.space"
    };
    let mut statement = Statement::new(&[opening], &[], &QUESTIONS);
    let mut rules = vec![state.rule.in_words()];

    ask_for_inclined(&mut statement, has_angle);
    statement.ask("stress.find-principal");
    if let Some(plane) = state.sheared_plane() {
        statement.ask(phrase("stress.find-angle").with("axis", sym(plane.axes[0])));
        rules.push(phrase("stress.sign-angle"));
    } else {
        statement.ask("stress.find-cosines");
        rules.push(phrase("stress.sign-cosines"));
    }
    ask_for_effects(&mut statement, solid);

    statement.sign_rule = Some(sentences(rules));
    statement
}

pub fn of_vessel(vessel: &Vessel, rule: Option<ShearSign>, solid: &Solid) -> Statement {
    let opening = match vessel.shape {
        VesselShape::Cylinder => "stress.cylinder",
        VesselShape::Sphere => "stress.sphere",
    };
    let questions = ["stress.question-vessel", "stress.question-theories"];
    let mut statement = Statement::new(&[opening, "stress.no-radial"], &[], &questions);

    if vessel.thickness.is_open() {
        statement.ask("stress.find-thickness");
    }
    statement.ask("stress.find-wall");
    ask_for_inclined(&mut statement, rule.is_some());
    statement.ask("stress.find-principal");
    ask_for_effects(&mut statement, solid);

    statement.sign_rule = rule.map(ShearSign::in_words);
    statement
}

fn ask_for_inclined(statement: &mut Statement, has_angle: bool) {
    if has_angle {
        statement.text.push(phrase("stress.has-plane"));
        statement.ask("stress.find-inclined");
    }
}

fn ask_for_effects(statement: &mut Statement, solid: &Solid) {
    statement.ask("stress.find-shear");
    if solid.modulus.is_some() {
        statement.ask("stress.find-strains");
    }
    statement.ask("stress.find-equivalent");
    if let Some(strength) = &solid.strength {
        statement.ask(phrase("stress.find-verdict").with("theory", strength.theory.name()));
    }
}

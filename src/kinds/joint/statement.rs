//! What a joint's task asks for.

use super::model::Joint;
use crate::notation::{Math, phrase};
use crate::trace::{Sheet, Statement};

/// Adds the aims to the description of a joint.
pub fn statement(sheet: &Sheet, mut description: Statement, joint: &Joint) -> Statement {
    if let Some(sought) = &joint.sought {
        description.ask(sought.aim);
    }

    let symbols = joint
        .modes
        .iter()
        .map(|mode| sheet.own(mode.failure.stress));
    let stresses: Vec<Math> = symbols.map(Math::Symbol).collect();
    description.ask(phrase("joint.find-stresses").with("stresses", stresses));
    if joint.modes.iter().any(|mode| mode.limit.is_some()) {
        description.ask("joint.find-verdict");
    }
    description
}

//! The limits of a bar in torsion.

use super::demands::{greatest_stress_symbol, twist_rate_unit};
use super::input::TorsionTask;
use crate::mechanics::condition::{Criterion, Limit, STIFFNESS};
use crate::notation::{Bracket, Phrase, Symbol, phrase, sym};
use crate::quantity::unit;
use crate::task::Conventions;
use crate::task::input::Enter;
use crate::trace::Sheet;

/// For the second of two conditions of stiffness, which needs a name and an index of its own.
const ROTATION: Criterion = Criterion {
    name: "torsion.rotation-condition",
    index: "rotation",
    ..STIFFNESS
};

pub struct TorsionLimits {
    pub strength: Option<Limit>,
    /// Of the twist per length.
    pub stiffness: Option<Limit>,
    /// Of the rotation between the ends.
    pub rotation: Option<Limit>,
}

/// |Δφ|.
pub fn whole_rotation_symbol() -> Symbol {
    Symbol {
        bracket: Some(Bracket::Bars),
        ..sym("Δφ")
    }
}

impl TorsionLimits {
    pub fn enter(sheet: &mut Sheet, task: &TorsionTask, conventions: &Conventions) -> Self {
        let stiffness = task.allowable_twist.as_ref().map(|given| {
            let allowable = given.get().shown_in(twist_rate_unit(sheet));
            let allowable = sheet.enter("[θ]", allowable);
            Limit::at_most(STIFFNESS, sheet.own("θ_max"), &allowable)
        });
        let rotation = task.rotation_limit().map(|given| {
            let allowable = sheet.enter("[φ]", given.get().shown_in(unit::RAD));
            let criterion = if stiffness.is_some() {
                ROTATION
            } else {
                STIFFNESS
            };
            Limit::at_most(criterion, whole_rotation_symbol(), &allowable)
        });

        let allowable = task.allowable_shear.enter(sheet, "[τ]");
        let demand = greatest_stress_symbol();
        TorsionLimits {
            strength: allowable.map(|own| Limit::strength(demand, &own, conventions)),
            stiffness,
            rotation,
        }
    }

    pub fn has_stiffness(&self) -> bool {
        self.stiffness.is_some() || self.rotation.is_some()
    }

    pub fn in_words(&self) -> Option<Phrase> {
        conditions_in_words(self.strength.is_some(), self.has_stiffness())
    }

    /// Those that a single step can be sized by.
    pub fn of_one_step_in_words(&self) -> Option<Phrase> {
        conditions_in_words(self.strength.is_some(), self.stiffness.is_some())
    }
}

fn conditions_in_words(has_strength: bool, has_stiffness: bool) -> Option<Phrase> {
    let key = match (has_strength, has_stiffness) {
        (true, true) => "torsion.by-both",
        (true, false) => "torsion.by-strength",
        (false, true) => "torsion.by-stiffness",
        (false, false) => return None,
    };
    Some(phrase(key))
}

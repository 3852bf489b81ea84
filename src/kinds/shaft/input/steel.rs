//! The keys of a shaft's steel, and the row of table 12.1 that they pick.

use crate::fault::{Fault, Outcome, Span, fault};
use crate::notation::fold_look_alikes;
use crate::quantity::{Measure, unit};
use crate::reference::Record;
use crate::reference::shafts::STEELS;
use crate::task::input::{Given, Keyword, input, keywords, label, place, positive, word};
use crate::trace::Expr;

/// A strength this near to a row's, as a share of it, picks that row.
const NEAR: f64 = 1e-6;

input! {
    pub struct SteelInput in "steel" {
        grade: Option<Given<String>> = label().optional(),
        strength: Option<Given> = positive(Measure::Stress).optional(),
        class: Option<Given<SteelClass>> = word().optional(),
        span: Span = place(),
    }
}

keywords! {
    pub enum SteelClass {
        "carbon" => Carbon,
        "alloy" => Alloy,
    }
}

/// What table 12.1 gives for either stress, unless the task does.
#[derive(Clone, Copy)]
pub enum ListedProperty {
    Endurance,
    Psi,
}

/// A grade as table 12.1 spells it: in Latin capitals.
pub fn listed_spelling(grade: &str) -> String {
    fold_look_alikes(&grade.to_uppercase())
}

fn strength_of(row: &Record) -> f64 {
    row.number("strength_MPa") * unit::MPA.scale()
}

impl SteelInput {
    fn rows_of_grade(&self) -> Vec<&'static Record> {
        let grade = self.grade.as_ref().map(|own| listed_spelling(own.peek()));
        let is_of_grade = |row: &&Record| Some(row.text("grade")) == grade.as_deref();
        STEELS.iter().filter(is_of_grade).collect()
    }

    /// A grade that has only one row may leave it out.
    pub fn ultimate_strength(&self) -> Outcome<Given> {
        match (&self.strength, &self.rows_of_grade()[..]) {
            (Some(strength), _) => Ok(strength.clone()),
            (None, [only]) => Ok(Given::implied(Expr::stated(strength_of(only), unit::MPA))),
            (None, _) => Err(self.lacks_strength()),
        }
    }

    pub fn lacks_strength(&self) -> Fault {
        fault("error.missing-key")
            .with("key", "strength")
            .at(self.span)
    }

    pub fn row(&self) -> Option<&'static Record> {
        let strength = self.ultimate_strength().ok()?.number();
        let is_of_strength = |row: &&Record| (strength_of(row) / strength - 1.0).abs() < NEAR;
        self.rows_of_grade().into_iter().find(is_of_strength)
    }

    pub fn row_with(&self, property: ListedProperty) -> Outcome<&'static Record> {
        let key = match property {
            ListedProperty::Endurance => "endurance",
            ListedProperty::Psi => "psi",
        };
        let example = || format!("fatigue: {{normal: {{{key}: …}}, shear: {{{key}: …}}}}");
        self.row().ok_or_else(|| self.not_listed(key, &example()))
    }

    /// The task's own class, or else that of the row.
    pub fn known_class(&self) -> Outcome<Given<SteelClass>> {
        let listed = || SteelClass::spelled(self.row()?.text("class")).map(Given::implied);
        let class = self.class.clone().or_else(listed);
        class.ok_or_else(|| self.not_listed("class", "steel: {…, class: carbon}"))
    }

    fn not_listed(&self, wanted: &str, example: &str) -> Fault {
        let name = |row: &Record| format!("{} ({})", row.text("grade"), row.text("strength_MPa"));
        fault("error.no-steel")
            .with("wanted", wanted)
            .with("example", example)
            .with("known", STEELS.iter().map(name).collect::<Vec<_>>())
            .at(self.span)
    }
}

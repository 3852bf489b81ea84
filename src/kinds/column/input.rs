//! The keys of a column's task.

use crate::fault::{Faults, fault};
use crate::mechanics::buckling::{MaterialInput, material};
use crate::mechanics::section::{About, Property, SectionInput};
use crate::quantity::{Measure, unit};
use crate::task::input::form::Form;
use crate::task::input::{Deferred, Field, Given, Interval, Keyword, Read, Reader};
use crate::task::input::{either, input, keywords, map, positive, unknown_word, within, word};
use crate::trace::Expr;

/// The rounds of a design never come closer than this.
const LEAST_TOLERANCE: f64 = 1e-5;

/// What a column needs of its section.
pub const PROPERTIES: [Property; 3] = [
    Property::Area,
    Property::Inertia(About::X),
    Property::Inertia(About::Y),
];

input! {
    pub struct ColumnTask in "column" checked by check {
        length: Given = positive(Measure::Length),
        ends: EndsInput = ends(),
        section: SectionInput = map(),
        material: MaterialInput = material(),
        force: Option<Given> = positive(Measure::Force).optional(),
        safety: Option<Given> = positive(Measure::Pure).optional(),
        resistance: Option<Given> = positive(Measure::Stress).optional(),
        net_area: Option<Given> = positive(Measure::Area).optional(),
        method: Given<Iteration> = word().or("classic"),
        phi_start: Deferred<Given> =
            within(Measure::Pure, Interval::above(0.0).at_most(1.0)).or("0.5").deferred(),
        tolerance: Given = within(Measure::Percent, Interval::at_least(0.0).below(1.0)).or("5 %"),
    }
}

/// The length factor μ.
pub enum EndsInput {
    Alike(Given),
    ByAxis(EndsByAxis),
}

input! {
    pub struct EndsByAxis in "ends" {
        x: Given = length_factor(),
        y: Given = length_factor(),
    }
}

keywords! {
    pub enum Ends {
        "pinned-pinned" => PinnedPinned,
        "fixed-free" => FixedFree,
        "fixed-pinned" => FixedPinned,
        "fixed-fixed" => FixedFixed,
    }
}

keywords! {
    /// How a design by φ finds the size of a round.
    pub enum Iteration {
        "classic" => Classic,
        "fast" => Fast,
        "fast-start" => FastStart,
    }
}

impl Ends {
    /// Any other μ stands for restraints that the task does not describe.
    pub fn with_factor(factor: &Expr) -> Option<Ends> {
        let mut named = Ends::ALL.iter().map(|(_, ends)| *ends);
        named.find(|ends| ends.length_factor() == factor.value())
    }

    fn length_factor(self) -> f64 {
        match self {
            Ends::PinnedPinned => 1.0,
            Ends::FixedFree => 2.0,
            Ends::FixedPinned => 0.7,
            Ends::FixedFixed => 0.5,
        }
    }
}

fn ends() -> Reader<EndsInput> {
    either(
        length_factor().map(EndsInput::Alike),
        map().map(EndsInput::ByAxis),
    )
}

/// The name of the ends, or μ itself.
fn length_factor() -> Reader<Given> {
    let number = positive(Measure::Pure);
    let form = Form::Either(vec![Form::Word(Ends::words()), number.form()]);
    Reader::new(form, move |field| read_length_factor(field, &number))
}

fn read_length_factor(field: Field, number: &Reader<Given>) -> Read<Given> {
    if let Some(ends) = Ends::spelled(field.label()) {
        return Ok(field.given(Expr::stated(ends.length_factor(), unit::PURE)));
    }
    if field.dim().is_err() && field.text().starts_with(char::is_alphabetic) {
        let unknown = unknown_word(field.text(), &Ends::words());
        return Err(unknown.at(field.span()).into());
    }
    number.read(field)
}

impl ColumnTask {
    /// Beside a check by φ with no safety factor, the critical force is only for comparison.
    pub fn needs_critical_force(&self) -> bool {
        self.resistance.is_none() || self.safety.is_some()
    }

    pub fn is_designed_by_rounds(&self) -> bool {
        self.resistance.is_some() && !self.section.is_sized()
    }

    fn check(&self, faults: &mut Faults) {
        self.section.check_has(&PROPERTIES, faults);

        if self.needs_critical_force() || self.material.has_modulus() {
            self.material.check_constants(faults);
        }
        if self.resistance.is_some() {
            self.material.check_factors(faults);
        }
        if !self.section.is_sized() {
            self.check_design(faults);
        }
        if let Some(area) = &self.net_area {
            let needed = [("force", &self.force), ("resistance", &self.resistance)];
            let lacking = needed.iter().filter(|(_, given)| given.is_none());
            faults.append(lacking.map(|(key, _)| area.needs(key)).collect());
        }
    }

    fn check_design(&self, faults: &mut Faults) {
        let span = self.section.span;
        if self.force.is_none() {
            faults.push(fault("error.missing-key").with("key", "force").at(span));
        }

        if self.is_designed_by_rounds() {
            faults.keep(self.phi_start.check());
            let reachable = Interval::at_least(LEAST_TOLERANCE).below(1.0);
            faults.keep(self.tolerance.check_within(reachable));
        } else if self.safety.is_none() {
            let keys = vec!["resistance", "safety"];
            faults.push(fault("error.missing-one-of").with("keys", keys).at(span));
        }
    }
}

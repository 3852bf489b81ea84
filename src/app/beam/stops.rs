//! The places to which a dragged thing snaps, written in the task's own dimensions.

use serde::Serialize;
use serde_json::{Value, json};

use crate::app::form::number_and_unit;
use crate::quantity::Number;
use crate::service::OpenTask;
use crate::task::{Variant, signed_number};

/// A length in numbers is cut into at most this many round steps.
const MOST_STEPS: f64 = 48.0;
/// Two places nearer than this share of the length are one.
const SAME_PLACE: f64 = 1e-6;

#[derive(Clone, Serialize)]
pub struct Stop {
    /// As a share of the length.
    pub at: f64,
    /// For the file.
    pub text: String,
    /// For the user.
    pub label: String,
}

impl Stop {
    pub fn is_at(&self, at: f64) -> bool {
        (self.at - at).abs() < SAME_PLACE
    }
}

pub struct BeamRuler<'a> {
    pub task: &'a OpenTask,
    variant: &'a Variant,
    /// The beam's length, as it is written.
    text: &'a str,
    length: f64,
}

impl<'a> BeamRuler<'a> {
    pub fn new(task: &'a OpenTask, variant: &'a Variant, text: &'a str) -> Option<BeamRuler<'a>> {
        let length = task
            .problem
            .file
            .value_of(variant, text)
            .filter(|own| *own > 0.0)?;
        Some(BeamRuler {
            task,
            variant,
            text,
            length,
        })
    }

    pub fn value_of(&self, text: &str) -> Option<f64> {
        self.task.problem.file.value_of(self.variant, text)
    }

    /// A place off the beam is shown at its nearer end, from where it can be dragged back.
    pub fn stop(&self, text: &str) -> Option<Stop> {
        Some(Stop {
            at: (self.value_of(text)? / self.length).clamp(0.0, 1.0),
            text: text.into(),
            label: self.label(text),
        })
    }

    fn label(&self, text: &str) -> String {
        match number_and_unit(text, self.task.lang) {
            Some(own) => format!("{} {}", own.number, own.unit).trim_end().into(),
            None => text.replace('*', ""),
        }
    }

    pub fn stops(&self) -> Vec<Stop> {
        let places = self
            .round_places()
            .unwrap_or_else(|| self.places_in_letters());
        let places = ["0".to_owned()].into_iter().chain(places);
        places.filter_map(|text| self.stop(&text)).collect()
    }

    /// The terms of the length, each with the place where it ends.
    pub fn dimensions(&self) -> Vec<Value> {
        let terms = self.terms();
        let dimension = |count: usize| {
            let end = self.stop(&terms[..count].join(" + "))?;
            Some(json!({"to": end.at, "label": self.label(terms[count - 1])}))
        };
        (1..=terms.len()).filter_map(dimension).collect()
    }

    /// `None` unless the length is a plain number.
    fn round_places(&self) -> Option<Vec<String>> {
        let unit = number_and_unit(self.text, self.task.lang)?.typed_unit;
        let (length, _) = signed_number(self.text)?;
        let decade = 10f64.powf((length / MOST_STEPS).log10().floor());
        let mut steps = [1.0, 2.5, 5.0, 10.0].into_iter().map(|own| own * decade);
        let step = steps.find(|step| length / step <= MOST_STEPS)?;

        let inner = (1..).map(|count| f64::from(count) * step);
        let inner = inner.take_while(|place| *place < length * (1.0 - SAME_PLACE));
        let written = inner.map(|place| format!("{} {unit}", Number::stated(place).value()));
        Some(written.chain([self.text.into()]).collect())
    }

    /// The end of each term and its middle, or its quarters if the terms are few.
    fn places_in_letters(&self) -> Vec<String> {
        let terms = self.terms();
        let mut places = Vec::new();
        for (at, term) in terms.iter().enumerate() {
            let whole = if term.contains(['+', '-', '−']) {
                format!("({term})")
            } else {
                (*term).into()
            };
            let mut parts = vec![format!("{whole}/2")];
            if terms.len() < 3 {
                parts.insert(0, format!("{whole}/4"));
                parts.push(format!("3*{whole}/4"));
            }
            parts.push((*term).into());

            for part in &parts {
                places.push([&terms[..at], &[part.as_str()]].concat().join(" + "));
            }
        }
        places
    }

    /// Of a plain sum; any other formula is one term.
    fn terms(&self) -> Vec<&'a str> {
        let terms: Vec<&str> = self.text.split('+').map(str::trim).collect();
        let is_length = |term: &&str| self.value_of(term).is_some_and(|own| own > 0.0);
        if terms.iter().all(is_length) {
            terms
        } else {
            vec![self.text]
        }
    }
}

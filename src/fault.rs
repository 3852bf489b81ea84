//! Faults in the input. Inner code gives the fault; its caller adds the place.

use std::sync::Arc;

use crate::notation::{Arg, Phrase, phrase};

pub type Outcome<T> = Result<T, Fault>;

/// What is wrong, as the key `error.<name>`; the phrase `hint.<name>` gives the remedy.
#[derive(Clone, Debug, PartialEq)]
pub struct Fault(Box<Parts>);

#[derive(Clone, Debug, PartialEq)]
pub struct Parts {
    pub message: Phrase,
    pub place: Option<Place>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Place {
    /// In the task file.
    Task(Span),
    File(Arc<str>),
    Line {
        file: Arc<str>,
        line: usize,
        text: String,
    },
    /// Counted from one, as a spreadsheet does.
    Cell {
        file: Arc<str>,
        row: usize,
        column: usize,
        text: String,
    },
}

/// A range of bytes in the task's text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    pub start: usize,
    pub len: usize,
}

impl From<Span> for Place {
    fn from(span: Span) -> Place {
        Place::Task(span)
    }
}

pub fn fault(key: &'static str) -> Fault {
    Fault(Box::new(Parts {
        message: phrase(key),
        place: None,
    }))
}

impl Fault {
    pub fn with(mut self, name: &'static str, value: impl Into<Arg>) -> Fault {
        self.0.message.args.push((name, value.into()));
        self
    }

    /// Sets the place unless inner code knew a closer one.
    pub fn at(mut self, place: impl Into<Place>) -> Fault {
        self.0.place.get_or_insert_with(|| place.into());
        self
    }
}

impl std::ops::Deref for Fault {
    type Target = Parts;

    fn deref(&self) -> &Parts {
        &self.0
    }
}

/// All that is wrong with one task or variant, in the order of its file.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Faults(Vec<Fault>);

impl From<Fault> for Faults {
    fn from(fault: Fault) -> Faults {
        Faults(vec![fault])
    }
}

impl std::ops::Deref for Faults {
    type Target = [Fault];

    fn deref(&self) -> &[Fault] {
        &self.0
    }
}

/// The candidate that `word` is most likely a misspelling of.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word: String = word.to_lowercase().chars().take(64).collect();
    let likeness = |candidate: &str| strsim::jaro_winkler(&word, &candidate.to_lowercase());
    candidates
        .into_iter()
        .map(|candidate| (likeness(candidate), candidate))
        .reduce(|best, next| if next.0 > best.0 { next } else { best })
        .map(|best| best.1)
}

//! Faults in the input. Inner code gives the fault; its caller adds the place.

use std::sync::Arc;

use crate::notation::{Arg, Math, Phrase, phrase};

pub type Outcome<T> = Result<T, Fault>;

/// What is wrong, as the key `error.<name>`; the phrase `hint.<name>` gives the remedy.
#[derive(Clone, Debug, PartialEq)]
pub struct Fault(Box<Details>);

#[derive(Clone, Debug, PartialEq)]
pub struct Details {
    pub message: Phrase,
    pub place: Option<Place>,
    /// In place of the hint that its message has.
    pub remedy: Option<Phrase>,
    cause: Cause,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Cause {
    Input,
    /// The input's, but format 1 did not see it and gave such random rows out.
    IssuedInput,
    Program,
    /// Only follows from a fault that is already known.
    Consequence,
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
    Fault(Box::new(Details {
        message: phrase(key),
        place: None,
        remedy: None,
        cause: Cause::Input,
    }))
}

impl Fault {
    /// A solution has failed its own check, which is no fault of the task.
    pub fn defect(what: Math) -> Fault {
        fault("error.self-check")
            .with("what", what)
            .caused_by(Cause::Program)
    }

    /// Stops the reading of a value that depends on a faulty one, whose fault is shown instead.
    pub fn consequence() -> Fault {
        fault("error.consequence").caused_by(Cause::Consequence)
    }

    /// Marks a fault in a task that format 1 solved. Teachers have handed such random rows out, so
    /// the fault is reported and the row is not drawn again.
    pub fn keeping_draw(self) -> Fault {
        self.caused_by(Cause::IssuedInput)
    }

    fn caused_by(mut self, cause: Cause) -> Fault {
        self.0.cause = cause;
        self
    }

    /// Whether a random row with this fault gives way to another draw.
    pub fn calls_for_another_draw(&self) -> bool {
        self.cause == Cause::Input
    }

    pub fn with(mut self, name: &'static str, value: impl Into<Arg>) -> Fault {
        self.0.message.args.push((name, value.into()));
        self
    }

    pub fn advising(mut self, remedy: Phrase) -> Fault {
        self.0.remedy = Some(remedy);
        self
    }

    /// Sets the place unless inner code knew a closer one.
    pub fn at(mut self, place: impl Into<Place>) -> Fault {
        self.0.place.get_or_insert_with(|| place.into());
        self
    }

    /// Faults outside the task file, as in its table, come after those within it.
    fn rank(&self) -> usize {
        match self.place {
            Some(Place::Task(span)) => span.start,
            _ => usize::MAX,
        }
    }
}

impl std::ops::Deref for Fault {
    type Target = Details;

    fn deref(&self) -> &Details {
        &self.0
    }
}

/// No one mends more faults than this in one go, and a damaged file may have a million.
const MOST_FAULTS: usize = 200;

/// All that is wrong with one task or variant, each fault once, in the order of its file.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Faults(Vec<Fault>);

impl Faults {
    pub fn push(&mut self, fault: Fault) {
        let is_new = fault.cause != Cause::Consequence && !self.0.contains(&fault);
        if is_new && self.0.len() < MOST_FAULTS {
            let at = self.0.partition_point(|other| other.rank() <= fault.rank());
            self.0.insert(at, fault);
        }
    }

    pub fn append(&mut self, others: Faults) {
        for fault in others.0 {
            self.push(fault);
        }
    }

    /// The value of a result, or nothing once its faults are added to these.
    pub fn keep<T>(&mut self, result: Result<T, impl Into<Faults>>) -> Option<T> {
        result.map_err(|found| self.append(found.into())).ok()
    }

    /// The value, if nothing is wrong.
    pub fn or<T>(self, value: T) -> Result<T, Faults> {
        if self.is_empty() {
            Ok(value)
        } else {
            Err(self)
        }
    }
}

impl From<Fault> for Faults {
    fn from(fault: Fault) -> Faults {
        Faults::from_iter([fault])
    }
}

impl FromIterator<Fault> for Faults {
    fn from_iter<I: IntoIterator<Item = Fault>>(all: I) -> Faults {
        let mut faults = Faults::default();
        for fault in all {
            faults.push(fault);
        }
        faults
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
    let mut best: Option<(f64, &str)> = None;
    for candidate in candidates {
        let likeness = strsim::jaro_winkler(&word, &candidate.to_lowercase());
        if best.is_none_or(|(greatest, _)| likeness > greatest) {
            best = Some((likeness, candidate));
        }
    }
    best.map(|(_, candidate)| candidate)
}

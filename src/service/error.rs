//! Why a task, a variant or a file has no result.

use std::fmt;
use std::slice;

use crate::fault::Fault;
use crate::notation::phrase;
use crate::render::Wording;
use crate::render::message::{Diagnostic, Severity, TaskText};
use crate::task::Lang;

/// Further faults are only counted: nobody reads more, and each takes a pass over the file.
pub(super) const MOST_DIAGNOSTICS: usize = 50;

/// One or more faults in the input. Each displays as its place, what is wrong and the remedy, in
/// the task's language.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    diagnostics: Vec<Diagnostic>,
    /// How many faults are left out.
    omitted: usize,
    lang: Lang,
}

impl Error {
    /// The faults as data, in the order of the file: at least one, and the first 50 at most.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    pub(super) fn new(faults: &[Fault], task: TaskText, lang: Lang) -> Error {
        let diagnostics = faults
            .iter()
            .take(MOST_DIAGNOSTICS)
            .map(|found| Diagnostic::new(Severity::Error, found, task, lang));
        Error {
            diagnostics: diagnostics.collect(),
            omitted: faults.len().saturating_sub(MOST_DIAGNOSTICS),
            lang,
        }
    }

    /// For a fault that lies in no task file.
    pub(crate) fn of(found: &Fault, lang: Lang) -> Error {
        Error::new(slice::from_ref(found), TaskText::default(), lang)
    }

    pub(super) fn in_variant(self, label: &str) -> Error {
        let diagnostics = self.diagnostics.into_iter();
        Error {
            diagnostics: diagnostics.map(|own| own.in_variant(label)).collect(),
            ..self
        }
    }

    /// Keeps the faults that are new. If none is, the first stays, since it names the variant.
    pub(super) fn without_repeats(mut self, mut is_new: impl FnMut(&Diagnostic) -> bool) -> Error {
        let first = self.diagnostics.first().cloned();
        self.diagnostics.retain(|own| is_new(own));
        if self.diagnostics.is_empty() {
            self.diagnostics.extend(first);
            self.omitted = 0;
        }
        self
    }

    /// The faults of both.
    pub(crate) fn and(mut self, other: Error) -> Error {
        self.diagnostics.extend(other.diagnostics);
        self.omitted += other.omitted + self.diagnostics.len().saturating_sub(MOST_DIAGNOSTICS);
        self.diagnostics.truncate(MOST_DIAGNOSTICS);
        self
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut messages: Vec<String> = self.diagnostics.iter().map(ToString::to_string).collect();
        if self.omitted > 0 {
            let more = phrase("message.more-errors").with("count", self.omitted);
            messages.push(Wording::built_in(self.lang).plain(more));
        }
        out.write_str(&messages.join("\n"))
    }
}

impl std::error::Error for Error {}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fault::fault;

    fn existing(count: usize) -> Error {
        let faults: Vec<Fault> = (1..=count)
            .map(|number| fault("error.exists").with("file", number))
            .collect();
        Error::new(&faults, TaskText::default(), Lang::En)
    }

    #[test]
    fn all_faults_are_shown_in_order() {
        let expected = "\
error[exists]: 1 already exists
hint: rename it, or choose another folder
error[exists]: 2 already exists
hint: rename it, or choose another folder";
        assert_eq!(existing(2).to_string(), expected);
    }

    #[test]
    fn faults_beyond_the_limit_are_counted() {
        assert!(!existing(50).to_string().contains("not shown"));
        for error in [existing(53), existing(2).and(existing(51))] {
            assert_eq!(error.diagnostics().len(), 50);
            assert!(error.to_string().ends_with("\nErrors not shown: 3."));
        }
    }
}

//! Work on many variants or students, of which a faulty one does not stop the others.

use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::ControlFlow;

use super::error::Error;
use super::open_task::OpenTask;
use super::solved::SolvedVariant;
use crate::fault::Outcome;
use crate::notation::Phrase;
use crate::render::Wording;
use crate::render::message::Diagnostic;
use crate::task::{Lang, Variant};

/// How the items of a batch are worked through.
pub trait Runner {
    /// Gives `take` what `work` makes of each item, in order, until it says to stop. `work` may run
    /// on other threads, but only a few items ahead, so that memory stays flat.
    fn in_order<T: Sync, U: Send>(
        &self,
        items: &[T],
        work: impl Fn(&T) -> U + Sync,
        take: impl FnMut(U) -> ControlFlow<()>,
    );
}

/// One item after another, on the caller's thread.
pub struct InTurn;

impl Runner for InTurn {
    fn in_order<T: Sync, U: Send>(
        &self,
        items: &[T],
        work: impl Fn(&T) -> U + Sync,
        mut take: impl FnMut(U) -> ControlFlow<()>,
    ) {
        for item in items {
            if take(work(item)).is_break() {
                break;
            }
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
    pub done: usize,
    pub total: usize,
}

/// Hears how a batch goes, on the caller's thread and in the order of the items.
pub trait Listener {
    /// A variant, a student or a file has failed.
    fn fail(&mut self, error: Error);

    fn warn(&mut self, warning: Diagnostic);

    /// A line on how the input was read.
    fn inform(&mut self, _line: &str) {}

    /// Called before the first item and after each. `Break` stops the batch, and nothing that needs
    /// all of it, such as a key, is made.
    fn progress(&mut self, _progress: Progress) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }
}

/// Spares a listener the repeats: what is wrong with a file tends to be so in all its variants.
pub(super) struct Reporter<'a> {
    listener: &'a mut dyn Listener,
    /// Only their hashes, since every row of a large table may have a fault of its own.
    told: HashSet<u64>,
}

impl Reporter<'_> {
    /// Tells what there is to tell of an item, and gives what was made of it.
    pub fn accept<T>(&mut self, outcome: Result<Warned<T>, Error>) -> Option<T> {
        match outcome {
            Ok(Warned { made, warnings }) => {
                self.warn(warnings);
                Some(made)
            }
            Err(error) => {
                self.fail(error);
                None
            }
        }
    }

    fn fail(&mut self, error: Error) {
        let error = error.without_repeats(|own| self.is_new(own));
        self.listener.fail(error);
    }

    /// A warning that points at a file is given once.
    pub fn warn(&mut self, warnings: impl IntoIterator<Item = Diagnostic>) {
        for warning in warnings {
            if warning.location.is_none() || self.is_new(&warning) {
                self.listener.warn(warning);
            }
        }
    }

    pub fn inform(&mut self, lines: impl IntoIterator<Item = Phrase>, lang: Lang) {
        for line in lines {
            self.listener.inform(&Wording::built_in(lang).plain(line));
        }
    }

    /// Reports a failure, for work that goes on regardless.
    pub fn note(&mut self, done: Result<(), Error>) {
        if let Err(error) = done {
            self.fail(error);
        }
    }

    fn is_new(&mut self, diagnostic: &Diagnostic) -> bool {
        let mut hasher = DefaultHasher::new();
        diagnostic.clone().in_variant("").hash(&mut hasher);
        self.told.insert(hasher.finish())
    }
}

/// One run of the service.
pub struct Batch<'a, R> {
    runner: R,
    pub(super) reporter: Reporter<'a>,
    /// By the listener.
    pub(super) is_stopped: bool,
}

impl<'a, R: Runner> Batch<'a, R> {
    pub fn new(runner: R, listener: &'a mut dyn Listener) -> Batch<'a, R> {
        Batch {
            runner,
            reporter: Reporter {
                listener,
                told: HashSet::new(),
            },
            is_stopped: false,
        }
    }

    pub(super) fn each<T: Sync, U: Send>(
        &mut self,
        items: &[T],
        work: impl Fn(&T) -> U + Sync,
        mut take: impl FnMut(&mut Reporter, U) -> ControlFlow<()>,
    ) {
        let mut progress = Progress {
            done: 0,
            total: items.len(),
        };
        self.is_stopped = self.reporter.listener.progress(progress).is_break();
        if self.is_stopped {
            return;
        }

        self.runner.in_order(items, work, |made| {
            take(&mut self.reporter, made)?;
            progress.done += 1;
            let flow = self.reporter.listener.progress(progress);
            self.is_stopped = flow.is_break();
            flow
        });
    }

    /// Solves each variant, and gives `take` what `work` makes of it.
    pub(super) fn each_solved<U: Send>(
        &mut self,
        task: &OpenTask,
        variants: &[Variant],
        work: impl Fn(&mut SolvedVariant) -> Outcome<U> + Sync,
        mut take: impl FnMut(U) -> Result<(), Error>,
    ) {
        let solve = |variant: &Variant| -> Result<Warned<U>, Error> {
            let mut solved = SolvedVariant::new(task, variant)?;
            Ok(Warned {
                made: work(&mut solved).map_err(|found| solved.error(found))?,
                warnings: solved.warnings(task.lang),
            })
        };

        self.each(variants, solve, |reporter, outcome| {
            let would_fail_all = outcome.as_ref().is_err_and(is_of_a_template);
            if let Some(made) = reporter.accept(outcome) {
                reporter.note(take(made));
            }

            if would_fail_all {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        });
    }

    /// What `work` makes of each sound variant, to go into one file. `None` if no variant is sound,
    /// or the batch was stopped.
    pub(super) fn gather<U: Send>(
        &mut self,
        task: &OpenTask,
        variants: &[Variant],
        work: impl Fn(&mut SolvedVariant) -> Outcome<U> + Sync,
    ) -> Option<Vec<U>> {
        let mut parts = Vec::new();
        self.each_solved(task, variants, work, |part| {
            parts.push(part);
            Ok(())
        });
        (!parts.is_empty() && !self.is_stopped).then_some(parts)
    }
}

fn is_of_a_template(error: &Error) -> bool {
    error.diagnostics().iter().any(|own| own.code == "template")
}

/// What was made of one item, and what to tell of it.
pub(super) struct Warned<T> {
    pub made: T,
    pub warnings: Vec<Diagnostic>,
}

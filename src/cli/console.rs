//! Standard output, messages and the progress bar.

use std::cell::{Cell, RefCell};
use std::io::{ErrorKind, Write};

use indicatif::{ProgressBar, ProgressStyle};

use crate::Error;
use crate::fault::fault;
use crate::notation::{Phrase, phrase};
use crate::render::Wording;
use crate::render::terminal::printable;
use crate::task::{Lang, text::io_cause};

/// A batch of fewer variants is over before a bar could be read.
const LONG_BATCH: usize = 20;
/// When a task is wrong, every variant tends to be; more errors than this are only counted.
const MOST_ERRORS: usize = 20;

#[derive(Default)]
pub struct Console {
    failures: Cell<usize>,
    closed: Cell<bool>,
    bar: RefCell<Option<ProgressBar>>,
}

impl Console {
    fn clear_of_bar<T>(&self, write: impl FnOnce() -> T) -> T {
        match &*self.bar.borrow() {
            Some(bar) => bar.suspend(write),
            None => write(),
        }
    }

    /// Prints a line. Tells whether anyone still reads: a closed pipe is no fault.
    pub fn print(&self, text: &str) -> bool {
        if !self.closed.get()
            && let Err(error) = self.clear_of_bar(|| writeln!(std::io::stdout(), "{text}"))
        {
            self.closed.set(true);
            if error.kind() != ErrorKind::BrokenPipe {
                self.fail(&Error::of(
                    &fault("error.unwritable")
                        .with("file", "stdout")
                        .with("cause", io_cause(&error)),
                    Lang::En,
                ));
            }
        }
        !self.closed.get()
    }

    fn tell(&self, text: &str) {
        let _ = self.clear_of_bar(|| writeln!(std::io::stderr(), "{}", printable(text)));
    }

    pub fn note(&self, lang: Lang, note: Phrase) {
        self.tell(&Wording::built_in(lang).plain(note));
    }

    pub fn warn(&self, lang: Lang, variant: &str, warning: Phrase) {
        let key = if variant.is_empty() {
            "message.warning"
        } else {
            "message.variant-warning"
        };
        self.note(
            lang,
            phrase(key).with("variant", variant).with("text", warning),
        );
    }

    pub fn fail(&self, error: &Error) {
        if self.failures.replace(self.failures.get() + 1) < MOST_ERRORS {
            self.tell(&error.to_string());
        }
    }

    pub fn failures(&self) -> usize {
        self.failures.get()
    }

    /// The bar draws itself only on a terminal.
    pub fn start_progress(&self, count: usize) {
        let style = ProgressStyle::with_template("{wide_bar} {pos}/{len} {eta}")
            .unwrap_or_else(|_| ProgressStyle::default_bar());
        self.bar.replace(
            (count >= LONG_BATCH).then(|| ProgressBar::new(count as u64).with_style(style)),
        );
    }

    pub fn advance(&self) {
        self.bar.borrow().iter().for_each(|bar| bar.inc(1));
    }

    pub fn end_progress(&self) {
        self.bar
            .take()
            .iter()
            .for_each(ProgressBar::finish_and_clear);
    }
}

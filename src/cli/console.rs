//! Standard output, messages and the progress bar.

use std::cell::{Cell, RefCell};
use std::io::{self, ErrorKind, Write};
use std::ops::ControlFlow;

use indicatif::{ProgressBar, ProgressStyle};

use crate::fault::fault;
use crate::io_cause;
use crate::notation::Phrase;
use crate::render::Wording;
use crate::render::message::Diagnostic;
use crate::render::terminal::printable;
use crate::service::{Error, Listener, Progress};
use crate::task::Lang;

/// A batch of fewer variants is over before a bar could be read.
const LONG_BATCH: usize = 20;
/// When a task is wrong, every variant tends to be; more failures than this are only counted.
const MOST_FAILURES: usize = 20;

#[derive(Default)]
pub struct Console {
    failures: Cell<usize>,
    is_closed: Cell<bool>,
    shows_progress: Cell<bool>,
    bar: RefCell<Option<ProgressBar>>,
}

impl Console {
    /// Prints a line, if anyone still reads: a closed pipe is no fault.
    pub fn print(&self, text: &str) {
        if self.is_closed() {
            return;
        }
        let Err(error) = self.clear_of_bar(|| writeln!(io::stdout(), "{text}")) else {
            return;
        };

        self.is_closed.set(true);
        if error.kind() != ErrorKind::BrokenPipe {
            self.report(&unwritable("stdout", &error, Lang::En));
        }
    }

    pub fn is_closed(&self) -> bool {
        self.is_closed.get()
    }

    pub fn note(&self, lang: Lang, note: Phrase) {
        self.tell(&Wording::built_in(lang).plain(note));
    }

    pub fn report(&self, error: &Error) {
        self.failures.set(self.failures() + 1);
        if self.failures() <= MOST_FAILURES {
            self.tell(&error.to_string());
        }
    }

    pub fn failures(&self) -> usize {
        self.failures.get()
    }

    /// Gives a long batch a bar, which draws itself only on a terminal.
    pub fn show_progress(&self) {
        self.shows_progress.set(true);
    }

    pub fn end_progress(&self) {
        if let Some(bar) = self.bar.take() {
            bar.finish_and_clear();
        }
    }

    fn tell(&self, text: &str) {
        // There is nowhere to report that standard error has failed.
        let _ = self.clear_of_bar(|| writeln!(io::stderr(), "{}", printable(text)));
    }

    fn clear_of_bar<T>(&self, write: impl FnOnce() -> T) -> T {
        match &*self.bar.borrow() {
            Some(bar) => bar.suspend(write),
            None => write(),
        }
    }
}

impl Listener for &Console {
    fn fail(&mut self, error: Error) {
        self.report(&error);
    }

    fn warn(&mut self, warning: Diagnostic) {
        self.tell(&warning.to_string());
    }

    fn inform(&mut self, line: &str) {
        self.tell(line);
    }

    fn progress(&mut self, Progress { done, total }: Progress) -> ControlFlow<()> {
        if done == total {
            self.end_progress();
        } else if self.shows_progress.get() && total >= LONG_BATCH {
            let mut bar = self.bar.borrow_mut();
            let bar = bar.get_or_insert_with(|| progress_bar(total));
            bar.set_position(done as u64);
        }
        ControlFlow::Continue(())
    }
}

fn progress_bar(total: usize) -> ProgressBar {
    let style = ProgressStyle::with_template("{wide_bar} {pos}/{len} {eta}")
        .unwrap_or_else(|_| ProgressStyle::default_bar());
    ProgressBar::new(total as u64).with_style(style)
}

pub fn unwritable(file: &str, error: &io::Error, lang: Lang) -> Error {
    let found = fault("error.unwritable")
        .with("file", file)
        .with("cause", io_cause(error));
    Error::of(&found, lang)
}

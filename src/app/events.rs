//! What the page hears while its request is served.

use std::cell::Cell;
use std::ops::ControlFlow;

use serde_json::{Value, json};

use super::words::PageWords;
use crate::render::message::Diagnostic;
use crate::service::{Error, Listener, Progress};
use crate::task::Lang;

/// When a task is wrong, every variant tends to be.
const MOST_NOTICES: usize = 100;

/// Takes an event, and says `Break` once nobody listens.
pub type Sink<'a> = &'a dyn Fn(String) -> ControlFlow<()>;

pub struct Events<'a> {
    sink: Sink<'a>,
    pub lang: Lang,
    notices: Cell<usize>,
}

impl<'a> Events<'a> {
    pub fn new(sink: Sink<'a>, lang: Lang) -> Events<'a> {
        Events {
            sink,
            lang,
            notices: Cell::new(0),
        }
    }

    /// A piece of the file that is being downloaded.
    pub fn chunk(&self, base64: &str) {
        let _ = self.send(&json!({"chunk": base64}));
    }

    pub fn page_in_view(&self, page: Value) {
        let _ = self.send(&json!({"page_in_view": page}));
    }

    pub fn end(&self, outcome: Result<Value, Error>) {
        let _ = self.send(&match outcome {
            Ok(value) => json!({"done": value}),
            Err(error) => json!({"failed": notices(&error, self.lang)}),
        });
    }

    fn notice(&self, notice: Value) {
        if self.notices.replace(self.notices.get() + 1) < MOST_NOTICES {
            let _ = self.send(&json!({"notice": notice}));
        }
    }

    fn send(&self, event: &Value) -> ControlFlow<()> {
        (self.sink)(event.to_string())
    }
}

impl Listener for &Events<'_> {
    fn fail(&mut self, error: Error) {
        for own in notices(&error, self.lang) {
            self.notice(own);
        }
    }

    fn warn(&mut self, warning: Diagnostic) {
        self.notice(notice(&warning, self.lang));
    }

    fn inform(&mut self, line: &str) {
        self.notice(json!({"severity": "note", "message": line}));
    }

    fn progress(&mut self, Progress { done, total }: Progress) -> ControlFlow<()> {
        self.send(&json!({"progress": {"done": done, "total": total}}))
    }
}

/// A remedy that names a command's flag gives way to one of the page's own.
pub fn notice(diagnostic: &Diagnostic, lang: Lang) -> Value {
    let mut notice = json!(diagnostic);
    if let Some(hint) = PageWords::of(lang).find(&format!("hint-{}", diagnostic.code)) {
        notice["hint"] = hint.into();
    }
    notice
}

fn notices(error: &Error, lang: Lang) -> Vec<Value> {
    let all = error.diagnostics().iter();
    all.map(|own| notice(own, lang)).collect()
}

//! A piece of Typst math that knows its width.

use super::literal::quoted;
use crate::draw::fonts::Font;

/// The size of an index or a power, as a share of the text's, and the space after it.
const SCRIPT_SIZE: f64 = 0.8;
const AFTER_SCRIPT: f64 = 0.08;

#[derive(Clone, Default)]
pub struct Snippet {
    pub source: String,
    /// In ems. It errs on the wide side.
    pub width: f64,
    /// Holds a fraction, so brackets around it grow.
    pub is_tall: bool,
}

impl Snippet {
    pub fn raw(source: impl Into<String>, width: f64) -> Snippet {
        Snippet {
            source: source.into(),
            width,
            is_tall: false,
        }
    }

    /// Upright text.
    pub fn text(text: &str) -> Snippet {
        Snippet::raw(quoted(text), Font::Regular.width(text))
    }

    pub fn push(&mut self, next: &Snippet) {
        let last = self.source.chars().next_back();
        let first = next.source.chars().next();
        match (last, first) {
            // Typst lays out each string of a formula as a paragraph, so two that meet are joined.
            (Some('"'), Some('"')) => {
                self.source.pop();
                self.source += &next.source[1..];
            }
            // It keeps a space beside a string, so one is put only where it is needed.
            (Some(last), Some(first)) if would_merge(last, first) => {
                self.source.push(' ');
                self.source += &next.source;
            }
            // A sign that touches a bracket joins it under a power, and loses its spacing.
            (Some(_), Some('(' | '[' | '{')) if self.ends_with_escape() => {
                self.source.push(' ');
                self.source += &next.source;
            }
            _ => self.source += &next.source,
        }
        self.width += next.width;
        self.is_tall |= next.is_tall;
    }

    fn ends_with_escape(&self) -> bool {
        self.source.chars().nth_back(1) == Some('\\')
    }

    pub fn then(mut self, next: &Snippet) -> Snippet {
        self.push(next);
        self
    }

    /// Ends it with a space, lest Typst take a bracket after it for the arguments of a call.
    pub fn closed(mut self) -> Snippet {
        self.source.push(' ');
        self
    }

    /// Between two pieces of source that add `extra` to its width.
    pub fn wrapped(self, before: &str, after: &str, extra: f64) -> Snippet {
        Snippet {
            source: format!("{before}{}{after}", self.source),
            width: self.width + extra,
            ..self
        }
    }

    pub fn with_index(self, index: &Snippet) -> Snippet {
        self.with_script('_', index)
    }

    pub fn with_power(self, power: &Snippet) -> Snippet {
        self.with_script('^', power)
    }

    fn with_script(mut self, mark: char, script: &Snippet) -> Snippet {
        self.source.extend([mark, '(']);
        self.source += &script.source;
        self.source.push(')');
        self.width += SCRIPT_SIZE * script.width + AFTER_SCRIPT;
        self
    }
}

/// Whether Typst would read two neighbours as one name or as a call.
fn would_merge(last: char, first: char) -> bool {
    last.is_alphanumeric() && (first.is_alphanumeric() || matches!(first, '(' | ')' | '\\'))
}

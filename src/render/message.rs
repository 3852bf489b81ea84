//! Faults and warnings in words: as plain data, and as a message for a terminal.

use std::fmt;

use serde::Serialize;

use super::terminal::printable;
use super::wording::Wording;
use crate::fault::{Fault, Place, Span};
use crate::notation::{Phrase, phrase};
use crate::task::Lang;

/// How many characters of a long line are shown.
const EXCERPT: usize = 120;
/// How many of them are marked at most.
const MOST_MARKS: usize = 30;
/// In characters; a message may quote a user's text of any length.
const LONGEST_MESSAGE: usize = 600;

/// Whether a [`Diagnostic`] stopped the work.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Severity {
    /// The task, or one of its variants, has no result.
    Error,
    /// There is a result, but someone should look at it.
    Warning,
}

/// Where a [`Diagnostic`] points. Lines, rows and columns are counted from one.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(tag = "type", rename_all = "lowercase")]
#[non_exhaustive]
pub enum Location {
    /// A file as a whole.
    #[non_exhaustive]
    File {
        /// The file's name, as it was given.
        file: String,
    },
    /// A whole line, as of a template.
    #[non_exhaustive]
    Line {
        /// The file's name, as it was given.
        file: String,
        /// The line's number.
        line: usize,
    },
    /// A stretch of a line in the task file.
    #[non_exhaustive]
    Text {
        /// The file's name, as it was given.
        file: String,
        /// The line's number.
        line: usize,
        /// Of the first character; columns count `char`s, not bytes.
        column: usize,
        /// In `char`s, up to the end of the line at most.
        length: usize,
    },
    /// A cell of a table.
    #[non_exhaustive]
    Cell {
        /// The file's name, as it was given.
        file: String,
        /// The row's number, as a spreadsheet shows it.
        row: usize,
        /// The column's number: 1 for column A.
        column: usize,
    },
}

/// A fault or a warning, in the task's language. It displays as the command line prints it.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Whether it stopped the work.
    pub severity: Severity,
    /// A name that is the same in every language, such as `unknown-key`.
    pub code: &'static str,
    /// What is wrong.
    pub message: String,
    /// The remedy.
    pub hint: Option<String>,
    /// The label of the variant that it arose in.
    pub variant: Option<String>,
    /// What to mend.
    pub location: Option<Location>,
    /// The faulty line as it is printed under the location.
    #[serde(skip)]
    excerpt: String,
    #[serde(skip)]
    lang: Lang,
}

/// The task file that a fault's place may refer to.
#[derive(Clone, Copy, Default)]
pub struct TaskText<'a> {
    pub file: &'a str,
    pub text: &'a str,
}

impl Diagnostic {
    pub(crate) fn new(severity: Severity, found: &Fault, task: TaskText, lang: Lang) -> Self {
        let wording = Wording::built_in(lang);
        let code = code_of(&found.message);
        let usual_hint = || {
            wording.find(&format!("hint.{code}")).map(|pattern| {
                let mut pieces = Vec::new();
                wording.fill(pattern, &found.message, &mut pieces);
                shortened(wording.plain_pieces(pieces))
            })
        };
        let remedy = found
            .remedy
            .clone()
            .map(|own| shortened(wording.plain(own)));
        let hint = remedy.or_else(usual_hint);
        let (location, excerpt) = found.place.as_ref().map(|own| locate(own, task)).unzip();

        Diagnostic {
            severity,
            code,
            message: shortened(wording.plain(found.message.clone())),
            hint,
            variant: None,
            location,
            excerpt: excerpt.unwrap_or_default(),
            lang,
        }
    }

    /// A warning that points at no file.
    pub(crate) fn warning(text: Phrase, lang: Lang) -> Self {
        Diagnostic {
            severity: Severity::Warning,
            code: code_of(&text),
            message: Wording::built_in(lang).plain(text),
            hint: None,
            variant: None,
            location: None,
            excerpt: String::new(),
            lang,
        }
    }

    /// `label` is empty for a task with no variants.
    pub(crate) fn in_variant(mut self, label: &str) -> Self {
        self.variant = (!label.is_empty()).then(|| label.into());
        self
    }

    fn headline(&self, wording: &Wording) -> String {
        let severity = match self.severity {
            Severity::Error => wording.word("message.error"),
            Severity::Warning if self.location.is_some() => wording.word("message.file-warning"),
            Severity::Warning => return self.brief_warning(wording),
        };
        let variant = match &self.variant {
            Some(label) => format!("{} {label}: ", wording.word("message.variant")),
            None => String::new(),
        };
        format!("{severity}[{}]: {variant}{}", self.code, self.message)
    }

    fn brief_warning(&self, wording: &Wording) -> String {
        let frame = match self.variant.as_deref() {
            Some(label) => phrase("message.variant-warning").with("variant", label),
            None => phrase("message.warning"),
        };
        wording.plain(frame.with("text", self.message.as_str()))
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let wording = Wording::built_in(self.lang);
        let mut text = self.headline(wording);
        if let Some(location) = &self.location {
            text += &format!("\n  --> {}{}", address(wording, location), self.excerpt);
        }
        if let Some(hint) = &self.hint {
            text += &format!("\n{}: {hint}", wording.word("message.hint"));
        }
        out.write_str(&printable(&text))
    }
}

fn code_of(message: &Phrase) -> &'static str {
    match message.key.split_once('.') {
        Some(("error" | "warning" | "message", name)) => name,
        _ => message.key,
    }
}

fn shortened(text: String) -> String {
    match text.char_indices().nth(LONGEST_MESSAGE) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text,
    }
}

/// A place as data, and the excerpt that shows it.
fn locate(place: &Place, task: TaskText) -> (Location, String) {
    match place {
        Place::Task(span) => locate_span(*span, task),
        Place::File(file) => {
            let file = file.to_string();
            (Location::File { file }, String::new())
        }
        Place::Line { file, line, text } => {
            let location = Location::Line {
                file: file.to_string(),
                line: *line,
            };
            (location, numbered_line(*line, text.chars()))
        }
        Place::Cell {
            file,
            row,
            column,
            text,
        } => {
            let location = Location::Cell {
                file: file.to_string(),
                row: *row,
                column: *column,
            };
            (location, numbered_line(*row, text.chars()))
        }
    }
}

fn locate_span(span: Span, TaskText { file, text }: TaskText) -> (Location, String) {
    let (before, after) = text.split_at(text.floor_char_boundary(span.start));
    let line_start = before.rfind('\n').map_or(0, |at| at + 1);
    let line = before.matches('\n').count() + 1;
    let offset = before[line_start..].chars().count();
    let marked = &after[..after.floor_char_boundary(span.len)];
    let length = marked.chars().take_while(|c| *c != '\n').count();

    // A long line loses its start, so that the marks stay in view.
    let skipped = offset.saturating_sub(EXCERPT - MOST_MARKS);
    let whole_line = text[line_start..].lines().next().unwrap_or("");
    let shown = numbered_line(line, whole_line.chars().skip(skipped));
    let gutter = " ".repeat(line.to_string().len());
    let indent = " ".repeat(offset - skipped);
    let marks = "^".repeat(length.clamp(1, MOST_MARKS));

    let location = Location::Text {
        file: file.into(),
        line,
        column: offset + 1,
        length,
    };
    (location, format!("{shown}\n {gutter} | {indent}{marks}"))
}

fn numbered_line(number: usize, letters: impl Iterator<Item = char>) -> String {
    let shown: String = letters.take(EXCERPT).collect();
    format!("\n {number} | {shown}")
}

fn address(wording: &Wording, location: &Location) -> String {
    match location {
        Location::File { file } => file.clone(),
        Location::Line { file, line } => format!("{file}:{line}"),
        Location::Text {
            file, line, column, ..
        } => format!("{file}:{line}:{column}"),
        Location::Cell { file, row, column } => {
            let cell = phrase("message.cell")
                .with("row", *row)
                .with("column", *column)
                .with("name", format!("{}{row}", column_letters(*column)));
            format!("{file}, {}", wording.plain(cell))
        }
    }
}

/// As a spreadsheet shows them: A for 1, AA for 27.
pub fn column_letters(mut column: usize) -> String {
    let mut letters = String::new();
    while column > 0 {
        column -= 1;
        letters.insert(0, char::from(b'A' + (column % 26) as u8));
        column /= 26;
    }
    letters
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_are_lettered_as_in_a_spreadsheet() {
        let letters = [1, 26, 27, 52, 703].map(column_letters);
        assert_eq!(letters, ["A", "Z", "AA", "AZ", "AAA"]);
    }
}

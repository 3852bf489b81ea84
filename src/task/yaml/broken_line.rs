//! Finds the line that broke a file. The parser often stops a line later, and speaks English.

use crate::fault::{Fault, Span, fault};
use crate::notation::phrase;

/// A value that starts with one of these is not plain text to YAML.
const RESERVED: [char; 12] = ['*', '&', '@', '`', '%', '!', '|', '>', '[', '{', '"', '\''];

/// A line without its indent, its list's dash and its comment.
struct LineBody<'a> {
    text: &'a str,
    span: Span,
}

/// `stop` is the offset at which the parser gave up.
pub fn fault_near(text: &str, stop: usize) -> Fault {
    let mut lines = lines_up_to(text, stop).into_iter().rev();
    let Some(current) = lines.next() else {
        return general(Span::default());
    };

    // A line that is no `key: value` runs on into the next one, or is a run-on of the one before.
    let earlier = lines.next().and_then(|line| line.lacking_separator());
    earlier
        .or_else(|| current.lacking_separator())
        .or_else(|| current.lacking_quotes())
        .unwrap_or_else(|| general(current.span))
}

fn general(span: Span) -> Fault {
    let found = fault("error.yaml").with("detail", phrase("yaml.out-of-place"));
    found.at(span)
}

/// The lines that hold something, through the one with this offset.
fn lines_up_to(text: &str, offset: usize) -> Vec<LineBody<'_>> {
    let mut lines = Vec::new();
    let mut start = 0;
    for line in text.split_inclusive('\n') {
        if start > offset {
            break;
        }
        let body = line.trim_start();
        let body = body.strip_prefix("- ").unwrap_or(body).trim_start();
        let text = body.split(" #").next().unwrap_or("").trim_end();
        if !text.is_empty() && !text.starts_with('#') {
            let start = start + line.len() - body.len();
            let len = text.len();
            lines.push(LineBody {
                text,
                span: Span { start, len },
            });
        }
        start += line.len();
    }
    lines
}

impl LineBody<'_> {
    /// Of `length:4 m`, `length 4 m` and `length = 4 m`.
    fn lacking_separator(&self) -> Option<Fault> {
        let is_in_key = |c: char| c.is_ascii_alphabetic() || c == '_';
        let rest = self.text.trim_start_matches(is_in_key);
        if rest.len() == self.text.len() || rest.starts_with(": ") || rest == ":" {
            return None;
        }

        if rest.starts_with(':') {
            return Some(
                fault("error.colon-space")
                    .with("key", self.text)
                    .at(self.span),
            );
        }
        let has_value = rest
            .trim_start_matches([' ', '='])
            .starts_with(|c: char| c.is_ascii_digit());
        let is_keyless = rest.starts_with([' ', '=']) && has_value && !rest.contains(':');
        is_keyless.then(|| {
            fault("error.no-colon")
                .with("text", self.text)
                .at(self.span)
        })
    }

    /// Of `title: Task 1: a beam` and `title: [σ] is given`.
    fn lacking_quotes(&self) -> Option<Fault> {
        let (key, value) = self.text.split_once(": ")?;
        let value = value.trim_start();
        let is_whole = [("[", "]"), ("{", "}"), ("\"", "\""), ("'", "'")]
            .iter()
            .any(|(opening, closing)| value.starts_with(opening) && value.ends_with(closing));
        if key.starts_with(RESERVED) || is_whole {
            return None;
        }

        let is_special =
            value.starts_with(RESERVED) || value.contains(": ") || value.ends_with(':');
        is_special.then(|| fault("error.needs-quotes").with("key", key).at(self.span))
    }
}

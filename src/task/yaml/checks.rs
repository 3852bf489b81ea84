//! Finds sound YAML that would be read slowly, or not as its writer meant.

use super::node::Node;
use super::syntax::{character_at, too_deep};
use crate::fault::{Faults, Outcome, Span, fault};
use crate::task::limits;

/// The parser takes quadratic time over deep brackets, so they are counted first.
pub fn bracket_depth(text: &str) -> Outcome<()> {
    let mut depth = 0usize;
    // Within quotes or a comment, where brackets do not count: the character that ends them.
    let mut closer = None;
    let mut before = '\n';
    for (at, c) in text.char_indices() {
        match (closer, c) {
            (Some(end), _) if closes(end, before, c) => closer = None,
            (Some(_), _) => {}
            (None, '"' | '\'') if is_before_value(before) => closer = Some(c),
            (None, '#') if before.is_whitespace() => closer = Some('\n'),
            (None, '[' | '{') => depth += 1,
            (None, ']' | '}') => depth = depth.saturating_sub(1),
            (None, _) => {}
        }
        if depth > limits::NESTING {
            return Err(too_deep().at(character_at(at)));
        }
        before = c;
    }
    Ok(())
}

/// A line's end closes quotes too, so that a stray one cannot hide the rest of the file.
fn closes(closer: char, before: char, c: char) -> bool {
    // Single quotes know no backslash.
    let is_escaped = before == '\\' && closer != '\'';
    c == '\n' || (c == closer && !is_escaped)
}

/// A quote opens a string only at the start of a value; elsewhere it is an apostrophe.
fn is_before_value(c: char) -> bool {
    c.is_whitespace() || "[{,:".contains(c)
}

/// Inside `[ ]` and `{ }` YAML ends a value at a comma, which would turn 2,5 into 2.
pub fn decimal_commas(text: &str, root: &Node) -> Outcome<()> {
    let mut first = None;
    root.walk(&mut |node| first = first.or_else(|| cut_number(text, node)));
    match first {
        Some(span) => Err(fault("error.decimal-comma").at(span)),
        None => Ok(()),
    }
}

/// If a comma cut a number at this node's end: the node's text with that comma and the next digit.
fn cut_number(text: &str, node: &Node) -> Option<Span> {
    let Span { start, len } = node.span;
    let own = node.text()?;
    let has_own_place = own.len() == len;
    let ends_in_digit = own.ends_with(|c: char| c.is_ascii_digit());

    let after = text.as_bytes().get(start + len..)?;
    let is_cut = has_own_place && ends_in_digit && matches!(after, [b',', b'0'..=b'9', ..]);
    is_cut.then_some(Span {
        start,
        len: len + 2,
    })
}

/// Warns where ` #` has ended a text within `node` and looks like a number sign, as in `Task #3`.
pub fn cut_by_comments(text: &str, node: &Node) -> Faults {
    let mut warnings = Faults::default();
    node.walk(&mut |own| {
        if let Some(value) = own.text()
            && value.len() == own.span.len
            && text
                .get(own.span.start + own.span.len..)
                .is_some_and(starts_with_number_sign)
        {
            warnings.push(
                fault("warning.cut-by-comment")
                    .with("text", value)
                    .at(own.span),
            );
        }
    });
    warnings
}

/// A comment that is meant as one has a space after its sign, and then words.
fn starts_with_number_sign(rest: &str) -> bool {
    let Some(comment) = rest.trim_start_matches(' ').strip_prefix('#') else {
        return false;
    };
    let is_number = comment
        .trim_start_matches(' ')
        .starts_with(|c: char| c.is_ascii_digit());
    is_number || comment.starts_with(char::is_alphabetic)
}

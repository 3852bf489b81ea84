//! Offsets within the lines of a text.

const BREAKS: [char; 2] = ['\n', '\r'];
pub const BLANKS: [char; 2] = [' ', '\t'];

pub fn line_start(text: &str, at: usize) -> usize {
    text[..at].rfind(BREAKS).map_or(0, |found| found + 1)
}

/// Before the line's break.
pub fn line_end(text: &str, at: usize) -> usize {
    let found = text[at..].find(BREAKS);
    found.map_or(text.len(), |length| at + length)
}

/// Before the break of the line above.
pub fn previous_line_end(text: &str, at: usize) -> Option<usize> {
    let above = &text[..line_start(text, at)];
    let line = above.strip_suffix("\r\n").or(above.strip_suffix(BREAKS))?;
    Some(line.len())
}

pub fn next_line_start(text: &str, at: usize) -> usize {
    let end = line_end(text, at);
    let width = if text[end..].starts_with("\r\n") {
        2
    } else {
        1
    };
    text.len().min(end + width)
}

pub fn column(text: &str, at: usize) -> usize {
    text[line_start(text, at)..at].chars().count()
}

pub fn starts_line(text: &str, at: usize) -> bool {
    after_blanks(text, line_start(text, at)) >= at
}

pub fn is_one_line(text: &str, from: usize, to: usize) -> bool {
    to <= line_end(text, from)
}

pub fn after_blanks(text: &str, at: usize) -> usize {
    text.len() - text[at..].trim_start_matches(BLANKS).len()
}

pub fn before_blanks(text: &str, at: usize) -> usize {
    text[..at].trim_end_matches(BLANKS).len()
}

pub fn after_whitespace(text: &str, at: usize) -> usize {
    text.len() - text[at..].trim_ascii_start().len()
}

/// Past white space and comments.
pub fn next_token(text: &str, at: usize) -> usize {
    let mut at = after_whitespace(text, at);
    while text[at..].starts_with('#') {
        at = after_whitespace(text, line_end(text, at));
    }
    at
}

/// The end of this sign, if it is the next token.
pub fn after_sign(text: &str, at: usize, sign: char) -> Option<usize> {
    let token = next_token(text, at);
    text[token..].starts_with(sign).then_some(token + 1)
}

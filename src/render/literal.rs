//! Text as Typst source. Whatever a user wrote reaches Typst only in this way.

/// A Typst string literal.
pub fn quoted(text: &str) -> String {
    let mut literal = String::with_capacity(text.len() + 2);
    literal.push('"');
    for c in text.chars() {
        match c {
            '"' | '\\' => literal.extend(['\\', c]),
            '\n' => literal.push_str("\\n"),
            _ if c.is_control() => literal.push(' '),
            _ => literal.push(c),
        }
    }
    literal.push('"');
    literal
}

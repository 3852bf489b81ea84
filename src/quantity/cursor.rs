//! A place in a quantity's text, which is first made plain.

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";
pub const DEGREE_SIGNS: [char; 3] = ['°', 'º', '˚'];
const CURLY_QUOTES: [char; 7] = ['“', '”', '„', '«', '»', '‘', '’'];

pub struct Cursor {
    text: Vec<char>,
    at: usize,
}

impl Cursor {
    pub fn new(text: &str) -> Cursor {
        Cursor {
            text: plain(text),
            at: 0,
        }
    }

    pub fn is_at_end(&self) -> bool {
        self.at >= self.text.len()
    }

    /// The next character, or NUL at the end.
    pub fn peek(&self) -> char {
        self.peek_at(0)
    }

    pub fn peek_at(&self, ahead: usize) -> char {
        self.text.get(self.at + ahead).copied().unwrap_or('\0')
    }

    pub fn advance(&mut self) {
        self.at += 1;
    }

    /// Steps over `word` if it comes next.
    pub fn eat(&mut self, word: &str) -> bool {
        let mut letters = word.chars().enumerate();
        let comes_next = letters.all(|(ahead, letter)| self.peek_at(ahead) == letter);
        if comes_next {
            self.at += word.chars().count();
        }
        comes_next
    }

    pub fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> String {
        let rest = self.text.iter().skip(self.at);
        let taken: String = rest.take_while(|c| wanted(**c)).collect();
        self.at += taken.chars().count();
        taken
    }

    pub fn digits(&mut self) -> String {
        self.take_while(|c| c.is_ascii_digit())
    }

    /// `5`, `-5` or `(-5)`.
    pub fn integer(&mut self) -> Option<i32> {
        let is_bracketed = self.eat("(");
        let is_negative = self.eat("-");
        if !is_negative {
            self.eat("+");
        }
        let size: i32 = self.digits().parse().ok()?;

        let has_fraction = matches!(self.peek(), '.' | ',') && self.peek_at(1).is_ascii_digit();
        if has_fraction || (is_bracketed && !self.eat(")")) {
            return None;
        }
        Some(if is_negative { -size } else { size })
    }

    /// The letters and digits that come next, without stepping over them.
    pub fn name_ahead(&self) -> String {
        let rest = self.text.iter().skip(self.at);
        rest.take_while(|c| c.is_alphanumeric() || **c == '_')
            .collect()
    }

    pub fn skip_spaces(&mut self) {
        while self.peek() == ' ' {
            self.advance();
        }
    }

    /// Runs `read`, and steps back if it finds nothing.
    pub fn attempt<T>(&mut self, read: impl FnOnce(&mut Cursor) -> Option<T>) -> Option<T> {
        let start = self.at;
        let found = read(self);
        if found.is_none() {
            self.at = start;
        }
        found
    }
}

/// Replaces what word processors type with its plain form: `2×10⁵` becomes `2*10^5`.
fn plain(text: &str) -> Vec<char> {
    let mut plain = Vec::new();
    let mut in_power = false;
    for c in bare(text).chars() {
        let raised = from_superscript(c);
        if raised.is_some() && !in_power {
            plain.push('^');
        }
        in_power = raised.is_some();
        plain.extend(raised.or_else(|| plain_form(c)));
    }
    plain
}

/// Without the quotes around it and the punctuation of the sentence that it was copied from.
fn bare(text: &str) -> &str {
    let text = text.trim();
    let text = text.strip_suffix([';', ',', '.']).unwrap_or(text);
    // A word processor curls the marks of minutes and seconds too.
    let ends_in_mark = text.contains(DEGREE_SIGNS) && !text.starts_with(CURLY_QUOTES);
    if ends_in_mark {
        text.trim_end()
    } else {
        text.trim_end().trim_matches(CURLY_QUOTES)
    }
}

fn from_superscript(c: char) -> Option<char> {
    match c {
        '⁻' => Some('-'),
        _ => digit_among(SUPERSCRIPTS, c),
    }
}

/// `None` for a character that does not show.
fn plain_form(c: char) -> Option<char> {
    match c {
        '\u{200b}' | '\u{feff}' | '\u{ad}' => None,
        '−' | '–' | '—' | '‐' | '‑' | '‒' => Some('-'),
        '·' | '⋅' | '∙' | '•' | '×' => Some('*'),
        _ if c.is_whitespace() => Some(' '),
        _ => Some(digit_among(SUBSCRIPTS, c).unwrap_or(c)),
    }
}

fn digit_among(digits: &str, c: char) -> Option<char> {
    let value = digits.chars().position(|digit| digit == c)?;
    Some(char::from(b'0' + value as u8))
}

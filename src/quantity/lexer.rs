//! Splits a quantity's text into numbers with their units, names and operators.

use super::unit::{self, Factor, Unit};

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    Number(f64, Option<Unit>),
    Name(String),
    /// A name written right after a number, as in `2a` or the misspelt `2 kn`.
    Suffix(String),
    /// One of `+ - * / ^ ( )`.
    Sign(char),
}

#[derive(Clone, Debug, PartialEq)]
pub enum SyntaxFault {
    Empty,
    Unexpected(String),
    Unfinished,
    TooDeep,
    /// `1,000 lb`: a thousand to its writer, one to this program.
    ThousandsComma(String),
}

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";

/// Replaces what word processors type with its plain form: minus signs, dots, spaces, raised digits.
fn plain(text: &str) -> Vec<char> {
    let digit = |set: &str, c: char| {
        set.chars()
            .position(|d| d == c)
            .map(|n| char::from(b'0' + n as u8))
    };
    let mut out = Vec::new();
    let mut raised = false;
    for c in text
        .trim()
        .trim_matches(['“', '”', '„', '«', '»', '‘', '’'])
        .chars()
    {
        let high = if c == '⁻' {
            Some('-')
        } else {
            digit(SUPERSCRIPTS, c)
        };
        if high.is_some() && !raised {
            out.push('^');
        }
        raised = high.is_some();
        match high.or_else(|| digit(SUBSCRIPTS, c)).unwrap_or(c) {
            '−' | '–' | '—' | '‐' | '‑' | '‒' => out.push('-'),
            '·' | '⋅' | '∙' | '•' | '×' => out.push('*'),
            '\u{200b}' | '\u{feff}' | '\u{ad}' => {}
            c if c.is_whitespace() => out.push(' '),
            c => out.push(c),
        }
    }
    out
}

struct Lexer {
    text: Vec<char>,
    at: usize,
}

impl Lexer {
    fn peek(&self, ahead: usize) -> char {
        self.text.get(self.at + ahead).copied().unwrap_or('\0')
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> String {
        let taken: String = self.text[self.at..]
            .iter()
            .take_while(|c| wanted(**c))
            .collect();
        self.at += taken.chars().count();
        taken
    }

    fn digits(&mut self) -> String {
        self.take_while(|c| c.is_ascii_digit())
    }

    fn skip_spaces(&mut self) {
        self.take_while(|c| c == ' ');
    }

    /// Runs `read`, and steps back if it finds nothing.
    fn attempt<T>(&mut self, read: impl FnOnce(&mut Lexer) -> Option<T>) -> Option<T> {
        let start = self.at;
        let found = read(self);
        if found.is_none() {
            self.at = start;
        }
        found
    }

    fn eat(&mut self, word: &str) -> Option<()> {
        word.chars()
            .enumerate()
            .all(|(ahead, c)| self.peek(ahead) == c)
            .then(|| self.at += word.chars().count())
    }

    fn integer(&mut self) -> Option<i32> {
        self.attempt(|lexer| {
            let bracket = lexer.eat("(").is_some();
            let sign = if lexer.eat("-").is_some() {
                -1
            } else {
                lexer.eat("+").map_or(1, |()| 1)
            };
            let value = lexer.digits().parse::<i32>().ok()?;
            let fractional = matches!(lexer.peek(0), '.' | ',') && lexer.peek(1).is_ascii_digit();
            (!fractional && (!bracket || lexer.eat(")").is_some())).then_some(sign * value)
        })
    }

    /// `e5`, `·10^5`.
    fn exponent(&mut self) -> Option<i32> {
        let letter = matches!(self.peek(0), 'e' | 'E' | 'е' | 'Е') && self.peek(1) != '(';
        self.attempt(|lexer| {
            if letter {
                lexer.at += 1;
            } else {
                lexer.skip_spaces();
                lexer
                    .eat("*")
                    .or_else(|| lexer.eat("x"))
                    .or_else(|| lexer.eat("х"))?;
                lexer.skip_spaces();
                lexer.eat("10^")?;
            }
            lexer.integer()
        })
    }

    fn number(&mut self) -> Result<Token, SyntaxFault> {
        let mut whole = self.digits();
        let leads_groups = (1..=3).contains(&whole.len()) && !whole.starts_with('0');
        while leads_groups
            && matches!(self.peek(0), ' ' | '\'' | '’')
            && (1..=4).all(|ahead| self.peek(ahead).is_ascii_digit() == (ahead < 4))
        {
            self.at += 1;
            whole += &self.digits();
        }
        let mark = self.peek(0);
        let mut fraction = String::new();
        if mark == '.' || (mark == ',' && self.peek(1).is_ascii_digit()) {
            self.at += 1;
            fraction = self.digits();
        }
        let bare_power = (whole == "10" && fraction.is_empty())
            .then(|| self.attempt(|lexer| lexer.eat("^").and_then(|()| lexer.integer())))
            .flatten();
        let text = match bare_power {
            Some(power) => format!("1e{power}"),
            None => format!("0{whole}.{fraction}0e{}", self.exponent().unwrap_or(0)),
        };
        let unit = self.attempt(|lexer| {
            lexer.skip_spaces();
            lexer.unit()
        });
        if mark == ',' && leads_groups && fraction.len() == 3 && unit.is_some_and(Unit::is_us) {
            return Err(SyntaxFault::ThousandsComma(format!("{whole},{fraction}")));
        }
        Ok(Token::Number(
            text.parse().map_err(|_| SyntaxFault::Unexpected(text))?,
            unit,
        ))
    }

    /// One unit word with its power: `cm^4`, `см4`.
    fn unit_factor(&mut self) -> Option<Unit> {
        self.attempt(|lexer| {
            let mut word = lexer.take_while(|c| c.is_alphabetic() || c == '_');
            if word.is_empty() {
                word = lexer.peek(0).to_string();
                lexer.at += 1;
            }
            let unit = Unit::from_word(&word)?;
            let power = if lexer.eat("^").is_some() {
                lexer.integer()?
            } else if lexer.peek(0).is_ascii_digit() {
                // Only lengths and seconds take a bare power: `2m1` is twice the given m₁.
                let takes_power = unit.dim().force == 0;
                lexer
                    .digits()
                    .parse()
                    .ok()
                    .filter(|power| takes_power && (2..=4).contains(power))?
            } else {
                1
            };
            (power.abs() <= 9 && !lexer.peek(0).is_alphanumeric()).then(|| unit.pow(power as i8))
        })
    }

    /// Unit words joined by `*` and `/` with no space.
    fn unit(&mut self) -> Option<Unit> {
        let mut unit = self.unit_factor()?;
        while let Some(longer) = self.attempt(|lexer| {
            let power = match lexer.peek(0) {
                '*' => 1,
                '/' => -1,
                // `kip-ft`, `kN.m` and `kN m` are moments; a force less a length would mean nothing.
                '-' | '.' | ' ' if unit.dim() == unit::N.dim() => 0,
                _ => return None,
            };
            lexer.at += 1;
            let factor = lexer.unit_factor()?;
            match power {
                0 => (factor.dim().force == 0 && factor.dim().length > 0)
                    .then(|| unit.checked_mul(factor))?,
                _ => unit.checked_mul(factor.pow(power)),
            }
        }) {
            unit = longer;
        }
        Some(unit)
    }
}

pub fn tokens(text: &str) -> Result<Vec<Token>, SyntaxFault> {
    let mut lexer = Lexer {
        text: plain(text),
        at: 0,
    };
    let mut tokens = Vec::new();
    loop {
        lexer.skip_spaces();
        let token = match lexer.peek(0) {
            _ if lexer.at >= lexer.text.len() => return Ok(tokens),
            c if c.is_ascii_digit() || (c == '.' && lexer.peek(1).is_ascii_digit()) => {
                lexer.number()?
            }
            c if c.is_alphabetic() => {
                let name = lexer.take_while(|c| c.is_alphanumeric() || c == '_');
                let after_number = matches!(tokens.last(), Some(Token::Number(_, None)));
                if after_number {
                    Token::Suffix(name)
                } else {
                    Token::Name(name)
                }
            }
            c if "+-*/^()".contains(c) => {
                lexer.at += 1;
                Token::Sign(c)
            }
            c => return Err(SyntaxFault::Unexpected(c.to_string())),
        };
        tokens.push(token);
    }
}

/// A unit on its own, as in a table's heading.
pub fn parse_unit(text: &str) -> Option<Unit> {
    let text = if text.trim() == "H" { "N" } else { text };
    let mut lexer = Lexer {
        text: plain(
            &text
                .replace(" / ", "/")
                .replace(" * ", "*")
                .replace(" · ", "*"),
        ),
        at: 0,
    };
    let unit = lexer.unit()?;
    lexer.eat(".");
    (lexer.at == lexer.text.len()).then_some(unit)
}

/// The factors of every unit in a quantity's text.
pub fn bases_in(text: &str) -> Vec<Factor> {
    let units = tokens(text)
        .unwrap_or_default()
        .into_iter()
        .filter_map(|token| match token {
            Token::Number(_, unit) => unit,
            _ => None,
        });
    units.flat_map(Unit::factors).collect()
}

//! Splits a quantity's text into numbers with their units, names and operators.

use super::cursor::Cursor;
use super::dimension::Dim;
use super::unit::{Factor, Unit};

/// Digits between two separators of thousands.
const GROUP: usize = 3;
const HIGHEST_UNIT_POWER: i32 = 9;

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

pub fn tokens(text: &str) -> Result<Vec<Token>, SyntaxFault> {
    let mut cursor = Cursor::new(text);
    let mut tokens = Vec::new();
    loop {
        cursor.skip_spaces();
        if cursor.is_at_end() {
            return Ok(tokens);
        }
        tokens.push(token(&mut cursor, tokens.last())?);
    }
}

/// A unit on its own, as in a table's heading.
pub fn parse_unit(text: &str) -> Option<Unit> {
    // No name can stand here, so a Latin H is the newton.
    let text = if text.trim() == "H" { "N" } else { text };
    let unspaced = text
        .replace(" / ", "/")
        .replace(" * ", "*")
        .replace(" · ", "*");

    let mut cursor = Cursor::new(&unspaced);
    let unit = unit(&mut cursor)?;
    cursor.eat(".");
    cursor.is_at_end().then_some(unit)
}

/// The factors of every unit in a quantity's text.
pub fn bases_in(text: &str) -> Vec<Factor> {
    let mut factors = Vec::new();
    for token in tokens(text).unwrap_or_default() {
        if let Token::Number(_, Some(unit)) = token {
            factors.extend(unit.factors());
        }
    }
    factors
}

fn token(cursor: &mut Cursor, previous: Option<&Token>) -> Result<Token, SyntaxFault> {
    match cursor.peek() {
        '0'..='9' => number(cursor),
        '.' if cursor.peek_at(1).is_ascii_digit() => number(cursor),
        sign @ ('+' | '-' | '*' | '/' | '^' | '(' | ')') => {
            cursor.advance();
            Ok(Token::Sign(sign))
        }
        letter if letter.is_alphabetic() => {
            let name = cursor.take_while(|c| c.is_alphanumeric() || c == '_');
            Ok(match previous {
                Some(Token::Number(_, None)) => Token::Suffix(name),
                _ => Token::Name(name),
            })
        }
        other => Err(SyntaxFault::Unexpected(other.to_string())),
    }
}

/// A number and its unit, if one follows.
fn number(cursor: &mut Cursor) -> Result<Token, SyntaxFault> {
    let mut whole = cursor.digits();
    let may_be_grouped = (1..=GROUP).contains(&whole.len()) && !whole.starts_with('0');
    while may_be_grouped && is_at_group(cursor) {
        cursor.advance();
        whole += &cursor.digits();
    }

    let has_comma = cursor.peek() == ',' && cursor.peek_at(1).is_ascii_digit();
    let mut fraction = String::new();
    if has_comma || cursor.peek() == '.' {
        cursor.advance();
        fraction = cursor.digits();
    }

    let literal = with_exponent(cursor, &whole, &fraction);
    let unit = cursor.attempt(|cursor| {
        cursor.skip_spaces();
        unit(cursor)
    });

    let may_be_thousands = has_comma && may_be_grouped && fraction.len() == GROUP;
    if may_be_thousands && unit.is_some_and(Unit::is_us) {
        return Err(SyntaxFault::ThousandsComma(format!("{whole},{fraction}")));
    }
    match literal.parse() {
        Ok(value) => Ok(Token::Number(value, unit)),
        Err(_) => Err(SyntaxFault::Unexpected(literal)),
    }
}

/// Whether a separator and exactly three digits come next, as in `1 000` and `1'000`.
fn is_at_group(cursor: &Cursor) -> bool {
    matches!(cursor.peek(), ' ' | '\'' | '’')
        && (1..=GROUP).all(|ahead| cursor.peek_at(ahead).is_ascii_digit())
        && !cursor.peek_at(GROUP + 1).is_ascii_digit()
}

/// Reads the power of ten after these digits, and writes all as one literal to be rounded once.
fn with_exponent(cursor: &mut Cursor, whole: &str, fraction: &str) -> String {
    let is_ten = whole == "10" && fraction.is_empty();
    if is_ten && let Some(power) = cursor.attempt(raised_power) {
        return format!("1e{power}");
    }
    let exponent = cursor.attempt(exponent).unwrap_or(0);
    format!("0{whole}.{fraction}0e{exponent}")
}

/// `^5`.
fn raised_power(cursor: &mut Cursor) -> Option<i32> {
    if cursor.eat("^") {
        integer(cursor)
    } else {
        None
    }
}

/// `e5`, `*10^5` or `x10^5`, where the letters may be Cyrillic.
fn exponent(cursor: &mut Cursor) -> Option<i32> {
    if matches!(cursor.peek(), 'e' | 'E' | 'е' | 'Е') && cursor.peek_at(1) != '(' {
        cursor.advance();
        return integer(cursor);
    }

    cursor.skip_spaces();
    if !matches!(cursor.peek(), '*' | 'x' | 'х') {
        return None;
    }
    cursor.advance();
    cursor.skip_spaces();
    if cursor.eat("10") {
        raised_power(cursor)
    } else {
        None
    }
}

/// `5`, `-5` or `(-5)`.
fn integer(cursor: &mut Cursor) -> Option<i32> {
    let is_bracketed = cursor.eat("(");
    let is_negative = cursor.eat("-");
    if !is_negative {
        cursor.eat("+");
    }
    let size: i32 = cursor.digits().parse().ok()?;

    let has_fraction = matches!(cursor.peek(), '.' | ',') && cursor.peek_at(1).is_ascii_digit();
    if has_fraction || (is_bracketed && !cursor.eat(")")) {
        return None;
    }
    Some(if is_negative { -size } else { size })
}

/// Unit words joined by `*` and `/` with no space.
fn unit(cursor: &mut Cursor) -> Option<Unit> {
    let mut unit = unit_word(cursor)?;
    while let Some(longer) = cursor.attempt(|cursor| with_next_word(cursor, unit)) {
        unit = longer;
    }
    Some(unit)
}

fn with_next_word(cursor: &mut Cursor, unit: Unit) -> Option<Unit> {
    let joint = cursor.peek();
    cursor.advance();
    let factor = match joint {
        '*' => unit_word(cursor)?,
        '/' => unit_word(cursor)?.pow(-1),
        // `kip-ft`, `kN.m` and `kN m` are moments; a force less a length would mean nothing.
        '-' | '.' | ' ' if unit.dim() == Dim::FORCE => {
            unit_word(cursor).filter(|arm| arm.dim().force == 0 && arm.dim().length > 0)?
        }
        _ => return None,
    };
    unit.checked_mul(factor)
}

/// One unit word with its power: `cm^4`, `см4`.
fn unit_word(cursor: &mut Cursor) -> Option<Unit> {
    let mut word = cursor.take_while(|c| c.is_alphabetic() || c == '_');
    if word.is_empty() {
        // `%` and `°` are no letters.
        word.push(cursor.peek());
        cursor.advance();
    }

    let unit = Unit::from_word(&word)?;
    let power = unit_power(cursor, unit)?;
    let ends_here = !cursor.peek().is_alphanumeric();
    (ends_here && power.abs() <= HIGHEST_UNIT_POWER).then(|| unit.pow(power as i8))
}

fn unit_power(cursor: &mut Cursor, unit: Unit) -> Option<i32> {
    if cursor.eat("^") {
        return integer(cursor);
    }
    if !cursor.peek().is_ascii_digit() {
        return Some(1);
    }

    // Only lengths and seconds take a bare power, and not any: `2m1` is twice the given m₁.
    let power = cursor.digits().parse().ok()?;
    (unit.dim().force == 0 && (2..=4).contains(&power)).then_some(power)
}

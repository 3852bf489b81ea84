//! Splits a quantity's text into numbers with their units, names and operators.

use super::cursor::{Cursor, DEGREE_SIGNS};
use super::unit::{self, Factor, Unit};
use super::unit_text::{IsGiven, read_unit};

/// Digits between two separators of thousands.
const GROUP: usize = 3;
const MINUTE_MARKS: [&str; 4] = ["'", "′", "’", "´"];
const SECOND_MARKS: [&str; 6] = ["\"", "″", "”", "''", "′′", "’’"];

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    Number(f64, Option<Unit>),
    Name(String),
    /// A name written right after a number, as in `2a` or the misspelt `2 kq`.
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

/// Something that has a reading, though its author may have meant another.
#[derive(Clone, Debug, PartialEq)]
pub enum Slip {
    Millipascals,
    /// `1,500 N`, read with a decimal comma.
    ThousandsComma(String),
    /// `2·105`, which may have been 2·10⁵ before it was pasted.
    LostExponent(i32),
    /// `2T`, read as a unit since no given has that name.
    LetterAsUnit(char),
    /// `кгсм`, read as кгс·м and not as кг·см.
    MetresOrCentimetres,
    /// `6 ft-6 in`, read as a difference, though a drawing means the sum.
    FeetLessInches,
}

pub struct Scan {
    pub tokens: Vec<Token>,
    pub slips: Vec<Slip>,
}

pub fn scan(text: &str, is_given: IsGiven) -> Result<Scan, SyntaxFault> {
    let mut cursor = Cursor::new(text);
    let mut scan = Scan {
        tokens: Vec::new(),
        slips: Vec::new(),
    };
    loop {
        cursor.skip_spaces();
        if cursor.is_at_end() {
            return Ok(scan);
        }
        let next = token(&mut cursor, is_given, &mut scan)?;
        scan.tokens.push(next);
        scan.slips.extend(lost_exponent(&scan.tokens));
        scan.slips.extend(feet_less_inches(&scan.tokens));
    }
}

/// The factors of every unit in a quantity's text.
pub fn bases_in(text: &str, is_given: IsGiven) -> Vec<Factor> {
    let mut factors = Vec::new();
    for token in scan(text, is_given).map_or(Vec::new(), |scan| scan.tokens) {
        if let Token::Number(_, Some(unit)) = token {
            factors.extend(unit.factors());
        }
    }
    factors
}

/// Whether the tokens end as `2*105`, `2*1011` or `2*10-5` do.
fn lost_exponent(tokens: &[Token]) -> Option<Slip> {
    use Token::{Number, Sign};
    let power = match *tokens {
        [
            ..,
            Number(_, None),
            Sign('*'),
            Number(last @ 102.0..=109.0, _),
        ] => last - 100.0,
        [
            ..,
            Number(_, None),
            Sign('*'),
            Number(last @ 1010.0..=1012.0, _),
        ] => last - 1000.0,
        [
            ..,
            Sign('*'),
            Number(10.0, None),
            Sign('-'),
            Number(last @ 1.0..=12.0, _),
        ] => -last,
        _ => return None,
    };
    (power.fract() == 0.0).then_some(Slip::LostExponent(power as i32))
}

fn feet_less_inches(tokens: &[Token]) -> Option<Slip> {
    use Token::{Number, Sign};
    match *tokens {
        [
            ..,
            Number(_, Some(unit::FT)),
            Sign('-'),
            Number(..12.0, Some(unit::IN)),
        ] => Some(Slip::FeetLessInches),
        _ => None,
    }
}

fn token(cursor: &mut Cursor, is_given: IsGiven, scan: &mut Scan) -> Result<Token, SyntaxFault> {
    match cursor.peek() {
        '0'..='9' => number(cursor, is_given, &mut scan.slips),
        '.' if cursor.peek_at(1).is_ascii_digit() => number(cursor, is_given, &mut scan.slips),
        sign @ ('+' | '-' | '*' | '/' | '^' | '(' | ')') => {
            cursor.advance();
            Ok(Token::Sign(sign))
        }
        letter if letter.is_alphabetic() => {
            let name = cursor.take_while(|c| c.is_alphanumeric() || c == '_');
            Ok(match scan.tokens.last() {
                Some(Token::Number(_, None)) => Token::Suffix(name),
                _ => Token::Name(name),
            })
        }
        other => Err(SyntaxFault::Unexpected(other.to_string())),
    }
}

/// A number and its unit, if one follows.
fn number(
    cursor: &mut Cursor,
    is_given: IsGiven,
    slips: &mut Vec<Slip>,
) -> Result<Token, SyntaxFault> {
    if let Some(degrees) = cursor.attempt(degrees_and_minutes) {
        return Ok(Token::Number(degrees, Some(unit::DEG)));
    }

    if let Some(mixed) = cursor.attempt(|cursor| mixed_number(cursor, is_given, slips)) {
        return Ok(mixed);
    }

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
    let unit = cursor.attempt(|cursor| unit_after_number(cursor, is_given, slips));

    if has_comma && may_be_grouped && fraction.len() == GROUP {
        let typed = format!("{whole},{fraction}");
        if unit.is_some_and(Unit::is_us) {
            return Err(SyntaxFault::ThousandsComma(typed));
        }
        slips.push(Slip::ThousandsComma(typed));
    }
    match literal.parse() {
        Ok(value) => Ok(Token::Number(value, unit)),
        Err(_) => Err(SyntaxFault::Unexpected(literal)),
    }
}

/// `1 5/16 in`: a whole number, a proper fraction and a unit.
fn mixed_number(cursor: &mut Cursor, is_given: IsGiven, slips: &mut Vec<Slip>) -> Option<Token> {
    let whole: f64 = cursor.digits().parse().ok()?;
    // `1 125/128` is 1125/128.
    if is_at_group(cursor) {
        return None;
    }
    cursor.skip_spaces();

    let above: f64 = cursor.digits().parse().ok()?;
    cursor.eat("/").then_some(())?;
    let below: f64 = cursor.digits().parse().ok().filter(|own| above < *own)?;
    let unit = unit_after_number(cursor, is_given, slips)?;
    Some(Token::Number(whole + above / below, Some(unit)))
}

fn unit_after_number(
    cursor: &mut Cursor,
    is_given: IsGiven,
    slips: &mut Vec<Slip>,
) -> Option<Unit> {
    let initial = cursor.peek();
    cursor.skip_spaces();
    let word = cursor.name_ahead();
    let unit = read_unit(cursor, is_given)?;

    let is_coefficient = initial.is_alphabetic() && word.chars().count() == 1;
    if is_coefficient && Unit::from_word(&word).is_none() {
        slips.push(Slip::LetterAsUnit(initial));
    }
    if word == "кгсм" {
        slips.push(Slip::MetresOrCentimetres);
    }
    Some(unit)
}

/// `10°30'` or `10°30'15"`, in degrees.
fn degrees_and_minutes(cursor: &mut Cursor) -> Option<f64> {
    let degrees = cursor.digits();
    cursor.skip_spaces();
    if !DEGREE_SIGNS.contains(&cursor.peek()) {
        return None;
    }
    cursor.advance();

    let minutes = sixtieths(cursor, &MINUTE_MARKS)?;
    let seconds = cursor.attempt(|cursor| sixtieths(cursor, &SECOND_MARKS));
    Some(degrees.parse::<f64>().ok()? + (minutes + seconds.unwrap_or(0.0) / 60.0) / 60.0)
}

/// A number below sixty, and one of these marks.
fn sixtieths(cursor: &mut Cursor, marks: &[&str]) -> Option<f64> {
    cursor.skip_spaces();
    let digits = cursor.take_while(|c| c.is_ascii_digit() || c == '.' || c == ',');
    let count: f64 = digits.replace(',', ".").parse().ok()?;
    (count < 60.0 && marks.iter().any(|mark| cursor.eat(mark))).then_some(count)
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
        cursor.integer()
    } else {
        None
    }
}

/// `e5`, `(10^5)`, `*10^5` or `x10^5`, where the letters may be Cyrillic.
fn exponent(cursor: &mut Cursor) -> Option<i32> {
    if matches!(cursor.peek(), 'e' | 'E' | 'е' | 'Е') && cursor.peek_at(1) != '(' {
        cursor.advance();
        return cursor.integer();
    }
    if cursor.eat("(10") {
        return bracketed_power(cursor);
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

/// The rest of `(10^3)` or `(10)^3`, as American textbooks write them.
fn bracketed_power(cursor: &mut Cursor) -> Option<i32> {
    let is_closed = cursor.eat(")");
    let power = raised_power(cursor)?;
    if !is_closed && !cursor.eat(")") {
        return None;
    }

    // A further power belongs to the bracket alone.
    cursor.skip_spaces();
    (cursor.peek() != '^').then_some(power)
}

//! Reads the unit that follows a number or heads a column.

use super::cursor::{Cursor, DEGREE_SIGNS};
use super::dimension::Dim;
use super::spellings::units_meant_by;
use super::unit::{self, Unit};

const HIGHEST_UNIT_POWER: i32 = 9;

/// Tells the names of a task's givens, which beat every spelling of a unit but its proper one.
pub type IsGiven<'a> = &'a dyn Fn(&str) -> bool;

/// A unit on its own, as in a table's heading.
pub fn parse_unit(text: &str) -> Option<Unit> {
    let unspaced = text
        .replace(" / ", "/")
        .replace(" * ", "*")
        .replace(" · ", "*");

    let mut cursor = Cursor::new(&unspaced);
    let unit = read_unit(&mut cursor, &|_| false)?;
    cursor.is_at_end().then_some(unit)
}

/// Unit words joined by `*` and `/`.
pub fn read_unit(cursor: &mut Cursor, is_given: IsGiven) -> Option<Unit> {
    if cursor.eat("1/") {
        return reciprocal(unit_word(cursor, is_given)?);
    }
    // `6.5e-6/°F`.
    if cursor.eat("/") {
        let degree = unit_word(cursor, is_given).filter(|own| own.dim() == Dim::TEMPERATURE)?;
        return Some(degree.pow(-1));
    }

    let initial = cursor.peek();
    let mut unit = unit_word(cursor, is_given)?;
    while let Some(longer) = cursor
        .attempt(|cursor| with_next_word(cursor, unit, is_given))
        .or_else(|| cursor.attempt(|cursor| with_spaced_word(cursor, unit, is_given)))
    {
        unit = longer;
    }

    // No key takes a time, so `2c` names a given, even one that is missing.
    let is_name = unit == unit::S && !matches!(initial, 's' | 'с');
    (!is_name).then_some(unit)
}

/// `1/min`, `1/K`, or `1/град`, which is never of an angle.
fn reciprocal(unit: Unit) -> Option<Unit> {
    match unit.dim() {
        Dim::TIME | Dim::TEMPERATURE => Some(unit.pow(-1)),
        _ => (unit == unit::DEG).then(|| unit::CELSIUS.pow(-1)),
    }
}

fn with_next_word(cursor: &mut Cursor, unit: Unit, is_given: IsGiven) -> Option<Unit> {
    let joint = cursor.peek();
    cursor.advance();
    match joint {
        '*' => unit.checked_mul(unit_word(cursor, is_given)?),
        '/' => unit.checked_mul(unit_word(cursor, is_given)?.pow(-1)),
        // `kip-ft`, `kN.m` and `kN m` are moments; a force less a length would mean nothing.
        '-' | '.' | ' ' if unit.dim() == Dim::FORCE => {
            let arm = unit_word(cursor, is_given)?;
            let is_arm = arm.dim().force == 0 && arm.dim().length > 0;
            unit.checked_mul(arm).filter(|_| is_arm)
        }
        '-' | '.' | ' ' if !is_given(&cursor.name_ahead()) => {
            moment_of(unit, unit_word(cursor, is_given)?)
        }
        _ => None,
    }
}

/// `kN / m` or `kN · m`. Set apart so, a word is a given first, and a lone `M` or `c` always.
fn with_spaced_word(cursor: &mut Cursor, unit: Unit, is_given: IsGiven) -> Option<Unit> {
    cursor.skip_spaces();
    let power = match cursor.peek() {
        '*' => 1,
        '/' => -1,
        _ => return None,
    };
    cursor.advance();
    cursor.skip_spaces();

    let name = cursor.name_ahead();
    if is_given(&name) || is_lone_respelling(&name) {
        return None;
    }
    let next = unit_word(cursor, is_given).filter(|next| next.dim().force == 0)?;
    unit.checked_mul(next.pow(power))
}

/// Whether a word is one letter and no unit's proper spelling, as `k` for the kip.
pub fn is_lone_respelling(word: &str) -> bool {
    word.chars().count() == 1 && Unit::from_word(word).is_none()
}

/// A force or a weight and then its arm; in US units the arm may come first, as in `ft-lb`.
fn moment_of(first: Unit, second: Unit) -> Option<Unit> {
    if first.technical().dim() == Dim::FORCE && second.dim() == Dim::LENGTH {
        return first.checked_mul(second);
    }
    let second = second.with_kips();
    let is_reversed = first.dim() == Dim::LENGTH && second.dim() == Dim::FORCE;
    let is_us = first.is_us() && second.is_us();
    second.checked_mul(first).filter(|_| is_reversed && is_us)
}

/// One unit word with its power: `cm^4`, `см4`.
fn unit_word(cursor: &mut Cursor, is_given: IsGiven) -> Option<Unit> {
    if let Some(unit) = cursor.attempt(dotted_abbreviation) {
        return Some(unit);
    }

    if let Some(degree) = cursor.attempt(degree_of_temperature) {
        return with_power(cursor, degree);
    }

    let name = cursor.name_ahead();
    let mut word = cursor.take_while(|c| c.is_alphabetic() || c == '_');
    if word.is_empty() {
        // `%` and `°` are no letters.
        word.push(cursor.peek());
        cursor.advance();
    }

    let unit = match Unit::from_word(&word) {
        Some(unit) if unit.is_rare() && is_given(&name) => return None,
        Some(unit) => unit,
        None if is_given(&name) => return None,
        None => respelled(&word).or_else(|| solid_moment(&word))?,
    };
    // The point of an abbreviation, as in `in.^2` and `об./хв`.
    if cursor.peek() == '.' && !cursor.peek_at(1).is_alphanumeric() {
        cursor.advance();
    }
    with_power(cursor, unit)
}

fn with_power(cursor: &mut Cursor, unit: Unit) -> Option<Unit> {
    let power = unit_power(cursor, unit)?;
    let ends_here = !cursor.peek().is_alphanumeric();
    (ends_here && power.abs() <= HIGHEST_UNIT_POWER).then(|| unit.pow(power as i8))
}

/// `°C` or `° F`; the C may be Cyrillic.
fn degree_of_temperature(cursor: &mut Cursor) -> Option<Unit> {
    DEGREE_SIGNS.contains(&cursor.peek()).then_some(())?;
    cursor.advance();
    cursor.skip_spaces();
    match cursor.take_while(char::is_alphabetic).as_str() {
        "C" | "c" | "С" | "с" | "K" | "К" => Some(unit::CELSIUS),
        "F" | "f" => Some(unit::FAHRENHEIT),
        _ => None,
    }
}

/// `л.с.` or `к. с.`.
fn dotted_abbreviation(cursor: &mut Cursor) -> Option<Unit> {
    let first = cursor.take_while(char::is_alphabetic);
    if !cursor.eat(".") {
        return None;
    }
    cursor.skip_spaces();
    let second = cursor.take_while(char::is_alphanumeric);
    cursor.eat(".");
    respelled(&format!("{first}.{second}"))
}

fn respelled(word: &str) -> Option<Unit> {
    match units_meant_by(word) {
        [proper] => parse_unit(proper),
        _ => None,
    }
}

/// `КНМ`, `тм` or `ftlb`, if it comes apart in one way only.
fn solid_moment(word: &str) -> Option<Unit> {
    let part = |text: &str| Unit::from_word(text).or_else(|| respelled(text));
    let splits = word.char_indices().skip(1);
    let mut moments =
        splits.filter_map(|(at, _)| moment_of(part(&word[..at])?, part(&word[at..])?));
    let moment = moments.next()?;
    moments.all(|other| other == moment).then_some(moment)
}

fn unit_power(cursor: &mut Cursor, unit: Unit) -> Option<i32> {
    if cursor.eat("^") {
        return cursor.integer();
    }
    if matches!(unit.dim(), Dim::TIME | Dim::TEMPERATURE)
        && let Some(power) = cursor.attempt(fallen_power)
    {
        return Some(power);
    }
    if !cursor.peek().is_ascii_digit() {
        return Some(1);
    }

    // Only lengths and seconds take a bare power, and not any: `2m1` is twice the given m₁.
    let power = cursor.digits().parse().ok()?;
    (unit.dim().force == 0 && (2..=4).contains(&power)).then_some(power)
}

/// The end of `мин-1`, whose superscript was lost.
fn fallen_power(cursor: &mut Cursor) -> Option<i32> {
    let power = cursor.integer()?;
    (matches!(power, -2 | -1) && cursor.is_at_end()).then_some(power)
}

//! The heading of a given in a table: a name and a unit, among words and over several lines.

use super::source::is_name;
use crate::fault::{Outcome, fault};
use crate::quantity::{Unit, is_lone_respelling, parse_unit};

/// `F [kN]`, `F, кН`, `Force F (kN)` or `[σ], МПа`, taken apart.
#[derive(Clone, Copy)]
pub struct GivenHeading<'a> {
    pub name: &'a str,
    pub unit: &'a str,
}

/// What one line of a heading holds for a given.
pub struct HeadingPart<'a> {
    pub text: &'a str,
    /// The whole line holds units, so `m` is the metre and not a mass.
    pub is_among_units: bool,
}

impl<'a> GivenHeading<'a> {
    /// The heading in one cell.
    pub fn split(text: &'a str) -> Option<Self> {
        // In `Factor k` and `Moment M` the letter is no kip and no metre.
        if let Some((word, name)) = word_and_letter(text)
            && is_lone_respelling(name)
            && !is_symbol(word)
        {
            return Some(GivenHeading { name, unit: "" });
        }

        let plain = Self::plain(text);
        if plain.is_some_and(|own| own.unit.is_empty() || is_unit(own.unit)) {
            return plain;
        }
        // With a good unit at the end, the fault lies in the words and not in the unit.
        let has_unit = split_off_unit(text).is_some_and(|(_, unit)| is_unit(unit));
        Self::described(text).or(plain.filter(|_| !has_unit))
    }

    /// A name, and all that follows as its unit.
    pub fn plain(text: &'a str) -> Option<Self> {
        let (name, rest) = match text.split_once(']') {
            Some((name, rest)) if name.starts_with('[') => (&name[1..], rest),
            _ => text.split_at(text.find([',', '[', '(', ' ']).unwrap_or(text.len())),
        };
        is_name(name).then(|| GivenHeading {
            name,
            unit: unbracketed(rest),
        })
    }

    /// A symbol among words.
    fn described(text: &'a str) -> Option<Self> {
        if let Some((words, unit)) = split_off_unit(text) {
            let name = symbol_among(words).filter(|name| is_symbol(name) || is_unit(unit));
            if let Some(name) = name {
                return Some(GivenHeading { name, unit });
            }
            // Unless it is the symbol that is set apart, as in `Force (F)`.
            if !is_symbol(unit) || is_unit(unit) {
                return None;
            }
        }

        // With no comma or bracket, one word after the symbol is its unit.
        if let Some((words, unit)) = text.rsplit_once(' ')
            && let Some(name) = symbol_among(words)
            && is_symbol(name)
            && words.ends_with(name)
            && (is_unit(unit) || !(is_symbol(unit) || is_cyrillic_word(name)))
        {
            return Some(GivenHeading { name, unit });
        }
        let name = symbol_among(text)?;
        (!text.starts_with(name)).then_some(GivenHeading { name, unit: "" })
    }

    /// The heading over several lines, top first, under that of its `group`. The lowest symbol is
    /// the name, and the lowest unit holds.
    pub fn join(group: &'a str, parts: &[HeadingPart<'a>]) -> Outcome<Self> {
        let mut name: Option<&str> = None;
        let mut unit = "";
        for (at, part) in parts.iter().enumerate() {
            let bare = unbracketed(part.text);
            let has_symbol = name.is_some_and(is_symbol);
            let awaits_unit = has_symbol && unit.is_empty();
            let is_other_symbol = is_symbol(bare) && !is_unit(bare);
            let is_under_name = at > 0 && part.is_among_units && (has_symbol || unit.is_empty());
            if is_under_name || (awaits_unit && !is_other_symbol) {
                if unit.is_empty() || !is_dash(bare) {
                    unit = bare;
                }
                continue;
            }

            // `Mass m` has a symbol, and not a unit, when a unit follows on another line.
            let is_over_unit = parts
                .get(at + 1)
                .is_some_and(|next| is_unit_cell(next.text));
            let described = Self::described(part.text).filter(|_| is_over_unit);
            let own = described.or(Self::split(part.text));
            if let Some(own) = own
                && (is_symbol(own.name) || !has_symbol)
            {
                name = Some(own.name);
            }

            let is_only_words = |own: &Self| parts.len() > 1 && !is_symbol(own.name);
            let own_unit = match own.filter(|own| !is_only_words(own)) {
                Some(own) => own.unit,
                None => split_off_unit(part.text).map_or("", |(_, unit)| unit),
            };
            if !own_unit.is_empty() {
                unit = own_unit;
            }
        }

        let Some(name) = name else {
            let text = parts.first().map_or(group, |part| part.text);
            let heading = Self::split(group).filter(|_| parts.is_empty());
            return heading.ok_or_else(|| fault("error.bad-heading").with("text", text));
        };
        if unit.is_empty()
            && let Some((_, shared)) = split_off_unit(group)
            && is_unit(shared)
        {
            unit = shared;
        }
        Ok(GivenHeading { name, unit })
    }

    pub fn read_unit(&self) -> Outcome<Option<Unit>> {
        if self.unit.is_empty() || is_dash(self.unit) {
            return Ok(None);
        }
        if self.unit.contains('?') {
            return Err(fault("error.lost-letters"));
        }
        let unknown = || fault("error.unknown-unit").with("name", self.unit);
        parse_unit(self.unit).map(Some).ok_or_else(unknown)
    }
}

/// `Length m` or `Mass m`, taken apart. The letter may be a unit or a symbol.
pub fn word_and_letter(text: &str) -> Option<(&str, &str)> {
    let (word, letter) = text.split_once(' ')?;
    let is_letter = is_name(letter) && letter.chars().count() == 1;
    (is_name(word) && is_letter).then_some((word, letter))
}

/// `kN`, `(kN)`, `[kN]`, or the dash of a pure number.
pub fn is_unit_cell(text: &str) -> bool {
    is_unit(unbracketed(text))
}

/// Whether a name looks like `F`, `Wx`, `EI`, `l1` or `σadm`, and not like a word.
pub fn is_symbol(name: &str) -> bool {
    let is_greek = |c: char| ('Α'..='ω').contains(&c);
    let is_mark = |c: char| c.is_numeric() || c == '_' || is_greek(c);
    let letters = name.chars().count();
    is_name(name)
        && (letters == 1
            || name.contains(is_mark)
            || (letters == 2 && name.contains(char::is_uppercase)))
}

fn is_dash(text: &str) -> bool {
    matches!(text, "-" | "–" | "—")
}

fn is_unit(text: &str) -> bool {
    is_dash(text) || parse_unit(text).is_some()
}

fn is_cyrillic_word(word: &str) -> bool {
    word.chars()
        .all(|c| ('а'..='ӿ').contains(&c) && c.is_lowercase())
}

fn unbracketed(text: &str) -> &str {
    let text = text.trim_start_matches([',', ' ']);
    let between = |open: char, close: char| text.strip_prefix(open)?.strip_suffix(close);
    between('[', ']')
        .or(between('(', ')'))
        .unwrap_or(text)
        .trim()
}

/// The text before its last comma or its closing brackets, and what these set apart.
fn split_off_unit(text: &str) -> Option<(&str, &str)> {
    let after_comma = text
        .rsplit_once(',')
        .map(|(words, unit)| (words, unbracketed(unit)));
    let in_brackets = |open: char, close: char| text.strip_suffix(close)?.rsplit_once(open);
    let ways = [after_comma, in_brackets('[', ']'), in_brackets('(', ')')];

    let found = || {
        ways.into_iter()
            .flatten()
            .map(|(words, unit)| (words, unit.trim()))
    };
    found().find(|(_, unit)| is_unit(unit)).or(found().next())
}

/// The only symbol among words, or else the last word, which may be `Fmax` or `sigma`.
fn symbol_among(text: &str) -> Option<&str> {
    let words = text.split([' ', ',', '(', ')', '[', ']']);
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    let (&last, others) = words.split_last()?;

    // A lone Cyrillic letter within a phrase is a preposition.
    let inner = others
        .iter()
        .copied()
        .filter(|word| !is_cyrillic_word(word));
    let symbols: Vec<&str> = inner.chain([last]).filter(|word| is_symbol(word)).collect();
    match symbols[..] {
        [only] => Some(only),
        [] => (is_name(last) && !is_cyrillic_word(last)).then_some(last),
        _ => None,
    }
}

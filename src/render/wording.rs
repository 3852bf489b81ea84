//! One language's phrases.
//!
//! A phrase is plain text. `{name}` stands for an argument, and `$R_A = 0$` for a short formula
//! whose parts are separated by spaces.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::built_in;
use crate::notation::{Arg, Math, Phrase, WesternSymbols};
use crate::quantity::Number;
use crate::task::Lang;

/// The signs that a short formula knows.
const SIGNS: &str = "+−·/=≤≥<>≈";

#[derive(Clone)]
pub struct Wording {
    pub lang: Lang,
    pub(super) phrases: FxHashMap<Cow<'static, str>, Cow<'static, str>>,
    /// `None` for the solvers' own notation.
    pub(super) western: Option<WesternSymbols>,
    /// Whole sixteenths of an inch are printed as fractions.
    pub has_inch_fractions: bool,
}

/// A stretch of a filled phrase.
pub enum Piece {
    Text(String),
    Math(Math),
}

/// Looking up.
impl Wording {
    pub fn built_in(lang: Lang) -> &'static Wording {
        static LOADED: [OnceLock<Wording>; Lang::ALL.len()] = [const { OnceLock::new() }; _];
        LOADED[lang as usize].get_or_init(|| {
            let lines = built_in::phrase_texts(lang).flat_map(str::lines);
            Wording {
                lang,
                phrases: lines.filter_map(key_and_pattern).collect(),
                western: None,
                has_inch_fractions: false,
            }
        })
    }

    pub fn find(&self, key: &str) -> Option<&str> {
        self.phrases.get(key).map(Cow::as_ref)
    }

    /// A missing phrase shows as its key; a test makes sure that none is.
    pub fn word<'a>(&'a self, key: &'a str) -> &'a str {
        self.find(key).unwrap_or(key)
    }

    /// A unit, an index or a function's name, which is its own translation unless the language has
    /// another.
    pub fn term<'a>(&'a self, group: &str, name: &'a str) -> &'a str {
        self.find(&format!("{group}.{name}")).unwrap_or(name)
    }

    fn decimal_mark(&self) -> &str {
        self.word("number.decimal")
    }

    pub fn has_decimal_comma(&self) -> bool {
        self.decimal_mark() == ","
    }

    /// The digits of a number with the language's decimal mark, without sign or power of ten.
    pub fn digits(&self, number: &Number) -> String {
        number.digits.replace('.', self.decimal_mark())
    }
}

/// Each built-in phrase is one quoted line, and reading them as YAML would take a twelfth of a
/// whole run.
fn key_and_pattern(line: &'static str) -> Option<(Cow<'static, str>, Cow<'static, str>)> {
    let (key, rest) = line.split_once(':')?;
    let quoted = rest.trim_start();
    let inner = quoted.strip_prefix('"')?.strip_suffix('"')?;
    let pattern = if inner.contains('\\') {
        Cow::Owned(serde_json::from_str(quoted).ok()?)
    } else {
        Cow::Borrowed(inner)
    };
    Some((key.into(), pattern))
}

/// Filling in.
impl Wording {
    pub fn pieces(&self, arg: &Arg) -> Vec<Piece> {
        let mut pieces = Vec::new();
        self.add(arg, &mut pieces);
        pieces
    }

    pub(super) fn phrase_pieces(&self, phrase: &Phrase) -> Vec<Piece> {
        self.filled(self.word(phrase.key), phrase)
    }

    /// What a worksheet says in place of a phrase that gives an answer away or describes a drawing:
    /// the phrase `blank.<key>`, if there is one.
    pub(super) fn prompt(&self, phrase: &Phrase) -> Option<Vec<Piece>> {
        let pattern = self.find(&format!("blank.{}", phrase.key))?;
        Some(self.filled(pattern, phrase))
    }

    fn filled(&self, pattern: &str, phrase: &Phrase) -> Vec<Piece> {
        let mut pieces = Vec::new();
        self.fill(pattern, phrase, &mut pieces);
        pieces
    }

    /// Adds `pattern` with the arguments and symbols of `phrase`.
    pub(super) fn fill(&self, pattern: &str, phrase: &Phrase, pieces: &mut Vec<Piece>) {
        let mut rest = pattern;
        while let Some(start) = rest.find(['{', '$']) {
            add_text(&rest[..start], pieces);
            let (opener, opened) = rest[start..].split_at(1);

            if opener == "$"
                && let Some((formula, after)) = opened.split_once('$')
            {
                pieces.push(Piece::Math(short_formula(formula, phrase)));
                rest = after;
            } else if opener == "{"
                && let Some((name, after)) = opened.split_once('}')
                && let Some((_, value)) = phrase.args.iter().find(|(own, _)| *own == name)
            {
                self.add(value, pieces);
                rest = after;
            } else {
                // What opens nothing is text.
                add_text(opener, pieces);
                rest = opened;
            }
        }
        add_text(rest, pieces);
    }

    fn add(&self, arg: &Arg, pieces: &mut Vec<Piece>) {
        match arg {
            Arg::Text(text) => add_text(text, pieces),
            Arg::Math(math) => pieces.push(Piece::Math(math.clone())),
            Arg::Phrase(phrase) => self.fill(self.word(phrase.key), phrase, pieces),
            Arg::List(items) => self.add_list(items, pieces),
        }
    }

    fn add_list(&self, items: &[Arg], pieces: &mut Vec<Piece>) {
        let may_hold_number =
            |item: &Arg| matches!(item, Arg::Math(Math::Row(_) | Math::Number(_)));
        let commas_would_mislead = self.has_decimal_comma() && items.iter().any(may_hold_number);
        let separator = if commas_would_mislead { "; " } else { ", " };

        for (at, item) in items.iter().enumerate() {
            if at > 0 {
                add_text(separator, pieces);
            }
            self.add(item, pieces);
        }
    }
}

fn add_text(text: &str, pieces: &mut Vec<Piece>) {
    if text.is_empty() {
        return;
    }
    match pieces.last_mut() {
        Some(Piece::Text(last)) => last.push_str(text),
        _ => pieces.push(Piece::Text(text.into())),
    }
}

fn short_formula(formula: &str, phrase: &Phrase) -> Math {
    let parts = formula.split_whitespace();
    Math::row(parts.map(|part| formula_part(part, phrase)))
}

/// `d^3`, `Q(z)`, a number, a sign or a symbol.
fn formula_part(part: &str, phrase: &Phrase) -> Math {
    if let Some((base, power)) = part.split_once('^') {
        let base = formula_part(base, phrase);
        return Math::Power(base.into(), formula_part(power, phrase).into());
    }
    if let Some(unclosed) = part.strip_suffix(')')
        && let Some((name, argument)) = unclosed.split_once('(')
    {
        return phrase
            .symbol(name)
            .at(formula_part(argument, phrase))
            .into();
    }
    // Rust would read `inf` as a number too.
    if part.starts_with(|c: char| c.is_ascii_digit())
        && let Ok(value) = part.parse()
    {
        return Math::number(value);
    }
    match part.parse::<char>() {
        Ok(sign) if SIGNS.contains(sign) => Math::Sign(sign),
        _ => phrase.symbol(part).into(),
    }
}

/// The names in a phrase's `{ }`.
pub(super) fn placeholders(pattern: &str) -> BTreeSet<&str> {
    let is_name = |text: &str| {
        !text.is_empty() && text.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
    };

    let mut names = BTreeSet::new();
    for opened in pattern.split('{').skip(1) {
        if let Some((inside, _)) = opened.split_once('}')
            && is_name(inside)
        {
            names.insert(inside);
        }
    }
    names
}

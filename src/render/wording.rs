//! One language's phrases.
//!
//! A phrase is plain text. `{name}` stands for an argument, and `$R_A = 0$` for a short formula whose parts are
//! separated by spaces.

use std::borrow::Cow;
use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::built_in;
use crate::notation::{Arg, Math, Phrase};
use crate::quantity::Number;
use crate::task::Lang;

#[derive(Clone)]
pub struct Wording {
    pub lang: Lang,
    pub(super) phrases: FxHashMap<Cow<'static, str>, Cow<'static, str>>,
}

pub enum Piece {
    Text(String),
    Math(Math),
}

impl Wording {
    pub fn built_in(lang: Lang) -> &'static Wording {
        static LOADED: [OnceLock<Wording>; 3] = [const { OnceLock::new() }; 3];
        LOADED[lang as usize].get_or_init(|| {
            let lines = built_in::phrase_texts(lang).flat_map(str::lines);
            // Each built-in phrase is one quoted line, and reading them as YAML would take a twelfth of a whole run.
            let entry = |line: &'static str| {
                let (key, rest) = line.split_once(':')?;
                let quoted = rest.trim_start();
                let pattern = match quoted.strip_prefix('"')?.strip_suffix('"')? {
                    plain if !plain.contains('\\') => Cow::Borrowed(plain),
                    _ => Cow::Owned(serde_json::from_str(quoted).ok()?),
                };
                Some((key.into(), pattern))
            };
            Wording {
                lang,
                phrases: lines.filter_map(entry).collect(),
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

    /// A unit, an index or a function's name, which is its own translation unless the language has another.
    pub fn term<'a>(&'a self, group: &str, name: &'a str) -> &'a str {
        self.find(&format!("{group}.{name}")).unwrap_or(name)
    }

    pub fn has_decimal_comma(&self) -> bool {
        self.word("number.decimal") == ","
    }

    /// The digits of a number with the language's decimal mark, without sign or power of ten.
    pub fn digits(&self, number: &Number) -> String {
        number.digits.replace('.', self.word("number.decimal"))
    }

    pub fn pieces(&self, arg: &Arg) -> Vec<Piece> {
        let mut pieces = Vec::new();
        self.add(arg, &mut pieces);
        pieces
    }

    /// What a worksheet says in place of a phrase that gives an answer away or describes a drawing:
    /// the phrase `blank.<key>`, if there is one.
    pub(super) fn prompt(&self, phrase: &Phrase) -> Option<Vec<Piece>> {
        let mut pieces = Vec::new();
        self.fill(
            self.find(&format!("blank.{}", phrase.key))?,
            phrase,
            &mut pieces,
        );
        Some(pieces)
    }

    fn add(&self, arg: &Arg, pieces: &mut Vec<Piece>) {
        match arg {
            Arg::Text(text) => add_text(text, pieces),
            Arg::Math(math) => pieces.push(Piece::Math(math.clone())),
            Arg::Phrase(phrase) => self.fill(self.word(phrase.key), phrase, pieces),
            Arg::List(items) => {
                let numeric = self.has_decimal_comma()
                    && items
                        .iter()
                        .any(|item| matches!(item, Arg::Math(Math::Row(_) | Math::Number(_))));
                for (at, item) in items.iter().enumerate() {
                    add_text(
                        if at == 0 {
                            ""
                        } else if numeric {
                            "; "
                        } else {
                            ", "
                        },
                        pieces,
                    );
                    self.add(item, pieces);
                }
            }
        }
    }

    pub(super) fn fill(&self, mut pattern: &str, phrase: &Phrase, pieces: &mut Vec<Piece>) {
        while let Some(start) = pattern.find(['{', '$']) {
            let (before, opened) = pattern.split_at(start);
            add_text(before, pieces);
            let is_formula = opened.starts_with('$');
            let inside = opened[1..].split_once(if is_formula { '$' } else { '}' });
            let argument =
                inside.and_then(|(name, _)| phrase.args.iter().find(|arg| arg.0 == name));
            pattern = match (inside, argument) {
                (Some((formula, rest)), _) if is_formula => {
                    pieces.push(Piece::Math(Math::row(
                        formula
                            .split_whitespace()
                            .map(|part| short_formula(part, phrase)),
                    )));
                    rest
                }
                (Some((_, rest)), Some((_, value))) => {
                    self.add(value, pieces);
                    rest
                }
                _ => {
                    add_text(&opened[..1], pieces);
                    &opened[1..]
                }
            };
        }
        add_text(pattern, pieces);
    }
}

fn add_text(text: &str, pieces: &mut Vec<Piece>) {
    match pieces.last_mut() {
        Some(Piece::Text(last)) => last.push_str(text),
        _ if text.is_empty() => {}
        _ => pieces.push(Piece::Text(text.into())),
    }
}

/// One part of a `$ $` formula: a sign, a number, `d^3`, `Q(z)` or a symbol.
fn short_formula(part: &str, phrase: &Phrase) -> Math {
    if let Some((base, power)) = part.split_once('^') {
        return Math::Power(
            short_formula(base, phrase).into(),
            short_formula(power, phrase).into(),
        );
    }
    if let Some((name, argument)) = part.strip_suffix(')').and_then(|call| call.split_once('(')) {
        return phrase
            .symbol(name)
            .at(short_formula(argument, phrase))
            .into();
    }
    match (part.parse::<f64>(), part.chars().next()) {
        (Ok(value), Some('0'..='9')) => Math::number(value),
        (_, Some(sign)) if part.chars().count() == 1 && "+−·/=≤≥<>≈".contains(sign) => {
            Math::Sign(sign)
        }
        _ => phrase.symbol(part).into(),
    }
}

/// The names in a phrase's `{ }`.
pub(super) fn placeholders(pattern: &str) -> std::collections::BTreeSet<&str> {
    let names = pattern
        .split('{')
        .skip(1)
        .filter_map(|rest| Some(rest.split_once('}')?.0));
    names
        .filter(|name| {
            !name.is_empty() && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        })
        .collect()
}

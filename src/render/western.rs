//! A language's wording in western notation: its symbols, its indices and its English terms.

use std::borrow::Cow;
use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::wording::Wording;
use crate::notation::{Math, Symbol, WesternSymbols, rules_for};
use crate::task::Lang;

const TERMS: &str = include_str!("western_terms.txt");

/// The groups of phrases that speak of a task file, whose keys keep their own terms.
const ABOUT_THE_FILE: [&str; 6] = ["field", "help", "choice", "error", "hint", "warning"];

impl Wording {
    /// With `symbols` for the solvers' own. A phrase that a teacher has changed keeps its words.
    pub fn into_western(mut self, symbols: WesternSymbols) -> Wording {
        let built_in = Wording::built_in(self.lang);
        let english = Wording::built_in(Lang::En);
        let mut terms = Terms::default();

        for (key, pattern) in &mut self.phrases {
            let group = key.split('.').next().unwrap_or("");
            if built_in.find(key) != Some(pattern) || ABOUT_THE_FILE.contains(&group) {
                continue;
            }
            if group == "index" {
                // P_cr is the same in every language.
                *pattern = english.find(key).unwrap_or(pattern).to_owned().into();
            } else if self.lang == Lang::En {
                *pattern = terms.of(group).put_into(pattern).into();
            }
        }
        self.western = Some(symbols);
        self
    }

    /// The symbol as this wording's notation has it.
    pub(super) fn in_notation<'a>(&self, symbol: &'a Symbol) -> Cow<'a, Symbol> {
        match &self.western {
            Some(western) => Cow::Owned(western.of(symbol)),
            None => Cow::Borrowed(symbol),
        }
    }

    /// An item of a row, read together with the one before it: the M of ΣM is no one quantity.
    pub(super) fn in_context<'a>(&self, before: Option<&Math>, item: &'a Math) -> Cow<'a, Math> {
        match (&self.western, before, item) {
            (Some(western), Some(Math::Text(sum)), Math::Symbol(symbol)) if sum == "Σ" => {
                Cow::Owned(western.summed(symbol).into())
            }
            _ => Cow::Borrowed(item),
        }
    }
}

/// The terms of each group of phrases, read when first needed.
#[derive(Default)]
struct Terms(FxHashMap<String, Glossary>);

impl Terms {
    fn of(&mut self, group: &str) -> &Glossary {
        let entry = self.0.entry(group.into());
        entry.or_insert_with(|| Glossary::new(group))
    }
}

/// Built-in words with their western ones, the longest first.
struct Glossary(Vec<(&'static str, &'static str)>);

impl Glossary {
    fn new(group: &str) -> Glossary {
        let mut terms: Vec<_> = rules_for(TERMS, group).collect();
        terms.sort_by_key(|(usual, _)| Reverse(usual.len()));
        Glossary(terms)
    }

    fn put_into(&self, pattern: &str) -> String {
        let mut western = String::new();
        let mut rest = pattern;
        while !rest.is_empty() {
            let length = match self.0.iter().find(|(usual, _)| opens_with(rest, usual)) {
                Some((usual, term)) => {
                    western += &in_case_of(term, usual, rest, &western);
                    usual.len()
                }
                None => {
                    let length = token_length(rest);
                    western += &rest[..length];
                    length
                }
            };
            rest = &rest[length..];
        }
        western
    }
}

/// Whether the text starts with these whole words, in any letter case.
fn opens_with(text: &str, words: &str) -> bool {
    text.split_at_checked(words.len())
        .is_some_and(|(start, rest)| {
            start.eq_ignore_ascii_case(words) && !rest.starts_with(char::is_alphabetic)
        })
}

/// The term, with a capital if the words that it replaces in `text` open a sentence.
fn in_case_of(term: &str, usual: &str, text: &str, before: &str) -> String {
    let is_name = usual.starts_with(char::is_uppercase);
    let opens_sentence = before.is_empty() || before.ends_with(". ");
    let is_capital = text.starts_with(char::is_uppercase) && (opens_sentence || !is_name);

    let mut term = term.to_owned();
    if is_capital && let Some(first) = term.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    term
}

/// The length of the word, the placeholder, the formula or the single mark that opens the text.
fn token_length(text: &str) -> usize {
    let first = text.chars().next().unwrap_or(' ');
    let closed_by = |mark: char| text[1..].find(mark).map_or(1, |at| at + 2);
    match first {
        '{' => closed_by('}'),
        '$' => closed_by('$'),
        _ if first.is_alphabetic() => text
            .find(|c: char| !c.is_alphabetic())
            .unwrap_or(text.len()),
        _ => first.len_utf8(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn whole_words_are_replaced_and_keep_their_capital() {
        let terms = Glossary::new("column");
        for (usual, western) in [
            ("Round {round} is rounded", "Iteration {round} is rounded"),
            ("the limit slenderness", "the critical slenderness ratio"),
            ("two slenderness ratios", "two slenderness ratios"),
            ("By Zhuravsky’s formula", "By the shear formula"),
            ("So. Zhuravsky’s formula", "So. The shear formula"),
        ] {
            assert_eq!(terms.put_into(usual), western);
        }
    }
}

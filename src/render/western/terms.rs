//! The terms of a US textbook, put into the English phrases.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use crate::notation::rules_for;

const TERMS: &str = include_str!("terms.txt");

/// The terms of each group of phrases, read when first needed.
#[derive(Default)]
pub struct Terms(FxHashMap<String, Glossary>);

impl Terms {
    pub fn of(&mut self, group: &str) -> &Glossary {
        let entry = self.0.entry(group.into());
        entry.or_insert_with(|| Glossary::new(group))
    }
}

/// Built-in words with their western ones, the longest first.
pub struct Glossary(Vec<(&'static str, &'static str)>);

impl Glossary {
    fn new(group: &str) -> Glossary {
        let mut terms: Vec<_> = rules_for(TERMS, group).collect();
        terms.sort_by_key(|(usual, _)| Reverse(usual.len()));
        Glossary(terms)
    }

    pub fn put_into(&self, pattern: &str) -> String {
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

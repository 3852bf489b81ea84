//! Keys and keywords as people spell them, and what to advise when a spelling is unknown.

use std::sync::LazyLock;

use crate::fault::{Fault, fault, nearest};
use crate::notation::{fold_look_alikes, phrase};

/// From this likeness up, an unknown key is taken for a misspelling of the nearest known one.
const KEY_LIKENESS: f64 = 0.75;
/// A keyword is offered for a word with at most this many slips, and one to four letters.
const MOST_SLIPS: usize = 2;
const LETTERS_FOR_A_SLIP: usize = 4;
/// No spelling is longer, and comparing takes quadratic time.
const LONGEST: usize = 64;

static KEYWORDS: LazyLock<Vec<Synonyms>> = LazyLock::new(|| parse(include_str!("keywords.txt")));
static KEY_NAMES: LazyLock<Vec<Synonyms>> = LazyLock::new(|| parse(include_str!("key_names.txt")));

/// A line of a word list.
struct Synonyms {
    word: &'static str,
    /// Another word that must be among the choices.
    beside: Option<&'static str>,
    /// As `in_lower_case` gives them.
    spellings: Vec<String>,
}

fn parse(list: &'static str) -> Vec<Synonyms> {
    let lines = list.lines().filter(|line| !line.starts_with('#'));
    let entry = |line: &'static str| {
        let (head, spellings) = line.split_once(": ")?;
        let mut words = head.split(" beside ");
        Some(Synonyms {
            word: words.next()?,
            beside: words.next(),
            spellings: spellings.split('|').map(in_lower_case).collect(),
        })
    };
    lines.filter_map(entry).collect()
}

/// The synonyms that a list has for `word`, where it is one of the `known` choices.
fn synonyms<'a>(
    list: &'a [Synonyms],
    word: &'a str,
    known: &'a [&str],
) -> impl Iterator<Item = &'a String> {
    let counts = move |own: &&Synonyms| {
        own.word == word && own.beside.is_none_or(|other| known.contains(&other))
    };
    list.iter().filter(counts).flat_map(|own| &own.spellings)
}

/// The only one of the `known` words for which `typed` is a synonym.
fn by_synonym<'a>(list: &[Synonyms], typed: &str, known: &[&'a str]) -> Option<&'a str> {
    let typed = in_lower_case(typed);
    let is_meant = |word: &&str| synonyms(list, word, known).any(|own| *own == typed);
    only(known.iter().copied().filter(is_meant))
}

fn only<T>(mut all: impl Iterator<Item = T>) -> Option<T> {
    all.next().filter(|_| all.next().is_none())
}

/// A word without what typing may change: quotes, alphabet, letter case and the sort of dash.
fn loosely(word: &str) -> String {
    let bare = word.trim().trim_matches(['“', '”', '«', '»', '‘', '’']);
    fold_look_alikes(bare)
        .to_lowercase()
        .replace(['_', ' ', '–', '‑', '−'], "-")
}

/// For words that may be Cyrillic, whose capitals look Latin more often than their small letters.
fn in_lower_case(word: &str) -> String {
    loosely(&word.to_lowercase().replace('ё', "е"))
}

/// The one of the `known` keys that a user's spelling stands for.
pub fn spelled_key<'a>(typed: &str, known: &[&'a str]) -> Option<&'a str> {
    if let Some(exact) = known.iter().find(|word| **word == typed) {
        return Some(exact);
    }
    let typed = loosely(typed);
    known.iter().copied().find(|word| loosely(word) == typed)
}

/// The one of the `known` words that a user's spelling or synonym stands for.
pub fn keyword<'a>(typed: &str, known: &[&'a str]) -> Option<&'a str> {
    spelled_key(typed, known).or_else(|| by_synonym(&KEYWORDS, typed, known))
}

/// The one of the `known` keys that a word of the user's own language names.
pub fn key_by_name<'a>(typed: &str, known: &[&'a str]) -> Option<&'a str> {
    by_synonym(&KEY_NAMES, typed, known)
}

pub fn unknown_word(typed: &str, known: &[&str]) -> Fault {
    let near = misspelt_keyword(typed, known);
    let found = fault("error.unknown-word")
        .with("word", typed)
        .with("near", near.unwrap_or(""))
        .with("known", known.to_vec());
    match near {
        Some(_) => found,
        None => found.advising(phrase("remedy.choices").with("known", known.to_vec())),
    }
}

/// Opposites are spelled alike, as `cw` and `ccw` are, so a word that is near to two gets none.
fn misspelt_keyword<'a>(typed: &str, known: &[&'a str]) -> Option<&'a str> {
    let typed: String = in_lower_case(typed).chars().take(LONGEST).collect();
    let allowed = (typed.chars().count() / LETTERS_FOR_A_SLIP).min(MOST_SLIPS);
    let is_near = |spelling: &String| {
        // What stands before a whole word may negate it.
        let is_prefixed = typed.ends_with(spelling.as_str());
        !is_prefixed && strsim::osa_distance(&typed, spelling) <= allowed
    };

    let is_candidate = |word: &&str| {
        is_near(&in_lower_case(word)) || synonyms(&KEYWORDS, word, known).any(is_near)
    };
    only(known.iter().copied().filter(is_candidate))
}

pub fn unknown_key(typed: &str, known: &[&str]) -> Fault {
    if typed.contains(':') {
        return fault("error.colon-space").with("key", typed);
    }

    let near = intended_key(typed, known);
    let found = fault("error.unknown-key")
        .with("key", typed)
        .with("near", near.unwrap_or(""))
        .with("known", known.to_vec());
    match (key_by_name(typed, known), near) {
        (Some(key), _) => found.advising(phrase("remedy.english-key").with("key", key)),
        (None, Some(_)) => found,
        (None, None) => found.advising(phrase("remedy.keys").with("known", known.to_vec())),
    }
}

/// The key that an unknown one was most likely meant for.
pub fn intended_key<'a>(typed: &str, known: &[&'a str]) -> Option<&'a str> {
    if let Some((before_colon, _)) = typed.split_once(':') {
        return spelled_key(before_colon, known);
    }
    key_by_name(typed, known).or_else(|| {
        let typed: String = typed.to_lowercase().chars().take(LONGEST).collect();
        nearest(&typed, known.iter().copied())
            .filter(|near| strsim::jaro_winkler(&typed, &near.to_lowercase()) >= KEY_LIKENESS)
    })
}

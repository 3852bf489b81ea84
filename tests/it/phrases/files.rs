//! The files of phrases, and what must hold of them whatever the code does.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use crate::corpus::released_phrases;
use crate::desk::{files_under, project_path};
use crate::source::assert_none;

pub const LANGUAGES: [&str; 3] = ["en", "uk", "ru"];

/// The text of each key.
pub type Phrases = BTreeMap<String, String>;

struct Definition {
    key: String,
    text: String,
    place: String,
}

fn is_blank_or_comment(line: &str) -> bool {
    line.trim().is_empty() || line.starts_with('#')
}

/// The program reads a phrase only if it is one line, `key: "text"`.
fn definitions(lang: &str) -> Vec<Definition> {
    let mut definitions = Vec::new();

    for file in files_under(&format!("templates/phrases/{lang}")) {
        let content = fs::read_to_string(project_path(&file)).unwrap();
        for (number, line) in (1..).zip(content.lines()) {
            if is_blank_or_comment(line) {
                continue;
            }

            let place = format!("{file}:{number}");
            let (key, quoted) = line.split_once(':').expect(&place);
            let text: String = serde_json::from_str(quoted).expect(&place);
            assert!(line.ends_with('"'), "{place}");

            // A teacher's copy of the line is read as YAML.
            let as_yaml: Phrases = serde_yaml::from_str(line).expect(&place);
            assert_eq!(as_yaml.get(key), Some(&text), "{place}");

            definitions.push(Definition {
                key: key.into(),
                text,
                place,
            });
        }
    }
    definitions
}

pub fn phrases(lang: &str) -> Phrases {
    let definitions = definitions(lang).into_iter();
    definitions
        .map(|definition| (definition.key, definition.text))
        .collect()
}

/// The labels of a form. Their keys are put together from a task's keys.
pub fn is_label(key: &str) -> bool {
    ["field.", "help.", "choice."]
        .iter()
        .any(|group| key.starts_with(group))
}

/// The names in a phrase's `{ }`.
pub fn placeholders(text: &str) -> BTreeSet<&str> {
    let is_name = |name: &&str| {
        !name.is_empty() && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
    };
    let braced = text
        .split('{')
        .skip(1)
        .filter_map(|rest| Some(rest.split_once('}')?.0));
    braced.filter(is_name).collect()
}

fn retired_keys() -> BTreeSet<String> {
    let list = fs::read_to_string(project_path("templates/phrases/retired.txt")).unwrap();
    let keys = list.lines().filter(|line| !is_blank_or_comment(line));
    keys.map(|key| key.trim().to_owned()).collect()
}

#[test]
fn no_key_is_defined_twice() {
    let mut repeats = Vec::new();

    for lang in LANGUAGES {
        let mut places = BTreeMap::new();
        for Definition { key, place, .. } in definitions(lang) {
            if let Some(earlier) = places.insert(key.clone(), place.clone()) {
                repeats.push(format!("{key} is at {earlier} and at {place}"));
            }
        }
    }
    assert_none(&repeats);
}

#[test]
fn every_language_has_every_key_with_the_same_placeholders() {
    let english = phrases("en");
    let mut differences = Vec::new();

    for lang in ["uk", "ru"] {
        let other = phrases(lang);
        for key in other.keys().filter(|key| !english.contains_key(*key)) {
            differences.push(format!("en lacks {key}, which {lang} has"));
        }

        for (key, text) in &english {
            match other.get(key) {
                None => differences.push(format!("{lang} lacks {key}")),
                Some(own) if !is_label(key) && placeholders(own) != placeholders(text) => {
                    differences.push(format!("{key} has other placeholders in {lang} than in en"));
                }
                Some(_) => {}
            }
        }
    }
    assert_none(&differences);
}

#[test]
fn every_error_has_a_hint() {
    let english = phrases("en");
    let mut hintless = Vec::new();

    for name in english.keys().filter_map(|key| key.strip_prefix("error.")) {
        if !english.contains_key(&format!("hint.{name}")) {
            hintless.push(format!("error.{name} has no hint"));
        }
    }
    assert_none(&hintless);
}

#[test]
fn a_released_key_is_live_with_its_placeholders_or_retired() {
    let retired = retired_keys();
    let mut broken = Vec::new();

    for lang in LANGUAGES {
        let live = phrases(lang);
        for (key, released) in released_phrases(lang) {
            match live.get(&key) {
                Some(text) if !placeholders(&released).is_subset(&placeholders(text)) => {
                    broken.push(format!("{key} has lost a released placeholder in {lang}"));
                }
                None if !retired.contains(&key) => {
                    broken.push(format!("{key} is neither in {lang} nor in retired.txt"));
                }
                _ => {}
            }
        }
    }

    let live = phrases("en");
    for key in retired.iter().filter(|key| live.contains_key(*key)) {
        broken.push(format!("{key} is both live and retired"));
    }
    assert_none(&broken);
}

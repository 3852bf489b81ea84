//! The code and the phrases name the same keys, with the same placeholders.
//!
//! Every string of the source that has the form of a key must be accounted for, wherever it
//! stands: as a phrase, as the key of a result, or as the name of a file.

mod files;
mod mentions;
mod solutions;

use std::collections::BTreeSet;
use std::fs;

use self::files::{Phrases, is_label, phrases, placeholders};
use self::mentions::{Mention, Role, mentions};
use crate::desk::{files_under, project_path};
use crate::source::{SourceFile, assert_none, source_files};

const FILE_EXTENSIONS: [&str; 10] = [
    "csv", "html", "json", "pdf", "svg", "txt", "typ", "xlsx", "xml", "yaml",
];

/// Such as `beam.step-reactions`, or `section.size`.
fn looks_like_key(text: &str) -> bool {
    let is_part = |part: &str| {
        !part.is_empty()
            && part
                .chars()
                .all(|c| c.is_alphanumeric() || "-_".contains(c))
    };
    let Some((_, last)) = text.rsplit_once('.') else {
        return false;
    };

    text.starts_with(|c: char| c.is_ascii_lowercase())
        && text.split('.').all(is_part)
        && !FILE_EXTENSIONS.contains(&last)
}

/// The words of the translated indices in a symbol, such as `bend` in `M_@bend`.
fn index_words(text: &str) -> impl Iterator<Item = &str> {
    let after_marks = text.split('@').skip(1);
    after_marks
        .filter_map(|rest| {
            rest.split(|c: char| !c.is_ascii_lowercase() && c != '-')
                .next()
        })
        .filter(|word| !word.is_empty())
}

/// The strings of the Typst templates, which fill no placeholders.
fn template_mentions() -> Vec<Mention> {
    let mut mentions = Vec::new();

    for file in files_under("templates")
        .iter()
        .filter(|file| file.ends_with(".typ"))
    {
        let content = fs::read_to_string(project_path(file)).unwrap();
        for (number, line) in (1..).zip(content.lines()) {
            for text in line.split('"').skip(1).step_by(2) {
                mentions.push(Mention {
                    text: text.into(),
                    place: format!("{file}:{number}"),
                    role: Role::Unknown,
                    supplied: BTreeSet::new(),
                });
            }
        }
    }
    mentions
}

fn all_mentions() -> Vec<Mention> {
    let mut all = mentions(&source_files());
    all.extend(template_mentions());
    all
}

fn missing_phrases(
    mentions: &[Mention],
    phrases: &Phrases,
    results: &BTreeSet<String>,
) -> Vec<String> {
    let mut missing = Vec::new();

    for Mention {
        text, place, role, ..
    } in mentions
    {
        let needs_phrase = match role {
            Role::Phrase => true,
            Role::Result => false,
            Role::Unknown => looks_like_key(text) && !results.contains(text),
        };
        if needs_phrase && !phrases.contains_key(text) {
            missing.push(format!("{place}: there is no phrase {text}"));
        }

        for word in index_words(text) {
            if !phrases.contains_key(&format!("index.{word}")) {
                missing.push(format!("{place}: there is no phrase index.{word}"));
            }
        }
    }
    missing
}

/// A key with those that are filled from the same values: its blank and its hint.
fn with_twins(key: &str) -> Vec<String> {
    let mut keys = vec![key.to_owned(), format!("blank.{key}")];
    if let Some(("error" | "warning", name)) = key.split_once('.') {
        keys.push(format!("hint.{name}"));
    }
    keys
}

fn unfilled_placeholders(mentions: &[Mention], phrases: &Phrases) -> Vec<String> {
    let mut unfilled = Vec::new();

    for mention in mentions
        .iter()
        .filter(|mention| mention.role != Role::Result)
    {
        for key in with_twins(&mention.text) {
            let Some(text) = phrases.get(&key) else {
                continue;
            };
            for name in placeholders(text) {
                if !mention.supplied.contains(name) {
                    unfilled.push(format!("{}: {key} gets no {{{name}}}", mention.place));
                }
            }
        }
    }
    unfilled
}

fn unused_keys(mentions: &[Mention], phrases: &Phrases) -> Vec<String> {
    let mut used = BTreeSet::new();

    for Mention { text, role, .. } in mentions {
        if *role != Role::Result && phrases.contains_key(text) {
            used.extend(with_twins(text));
        }
        // These are looked up by a bare name.
        for group in ["unit", "prefix", "function", "index", "frame"] {
            used.insert(format!("{group}.{text}"));
        }
        used.extend(index_words(text).map(|word| format!("index.{word}")));
    }

    let keys = phrases
        .keys()
        .filter(|key| !is_label(key) && !used.contains(*key));
    keys.cloned().collect()
}

#[test]
fn every_key_that_the_code_names_has_its_phrase() {
    let results = solutions::result_keys();
    assert_none(&missing_phrases(&all_mentions(), &phrases("en"), &results));
}

#[test]
fn every_placeholder_is_given_a_value() {
    assert_none(&unfilled_placeholders(&all_mentions(), &phrases("en")));
}

#[test]
fn no_key_is_unused() {
    assert_none(&unused_keys(&all_mentions(), &phrases("en")));
}

#[test]
fn the_checks_themselves_find_each_kind_of_slip() {
    let code = r#"
        fn say(reason: impl Into<Phrase>) {}
        const TABLE: [&str; 3] = ["bar.lost", "bar.size", "table.csv"];
        fn solve() {
            say("bar.size");
            say(if short { "bar.short" } else { "nodot" });
            say(phrase("bar.long").with("width", 1));
            result("bar.area", sym("A_@net"), sym("M_@bend"));
            vec![fault("error.thin").with("size", 1).at(span)];
            let later = phrase("bar.long");
            later.with("length", 2);
        }
        #[cfg(test)]
        const TESTED: &str = "bar.idle";"#;
    let phrases: Phrases = serde_yaml::from_str(
        "bar.short: Short.\n\
         blank.bar.short: 'See {figure}.'\n\
         bar.long: '{length} long'\n\
         bar.idle: Idle.\n\
         blank.bar.idle: Idle?\n\
         bar.area: Area.\n\
         error.thin: '{size} is thin'\n\
         hint.thin: 'take {least}'\n\
         index.bend: b\n\
         index.gross: g",
    )
    .unwrap();
    let mut mentions = mentions(&[SourceFile::parse("bar.rs", code)]);
    mentions.sort_by(|one, other| one.place.cmp(&other.place));
    let results = BTreeSet::from(["bar.size".to_owned()]);

    assert_eq!(
        missing_phrases(&mentions, &phrases, &results),
        [
            "src/bar.rs:3: there is no phrase bar.lost",
            "src/bar.rs:5: there is no phrase bar.size",
            "src/bar.rs:6: there is no phrase nodot",
            "src/bar.rs:8: there is no phrase index.net",
        ]
    );
    assert_eq!(
        unfilled_placeholders(&mentions, &phrases),
        [
            "src/bar.rs:6: blank.bar.short gets no {figure}",
            "src/bar.rs:7: bar.long gets no {length}",
            "src/bar.rs:9: hint.thin gets no {least}",
        ]
    );
    assert_eq!(
        unused_keys(&mentions, &phrases),
        ["bar.area", "bar.idle", "blank.bar.idle", "index.gross"]
    );
}

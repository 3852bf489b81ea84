//! What the solutions of all fixtures and of generated tasks say in each language.

use std::collections::BTreeSet;

use epure::Task;
use serde_json::Value;

use super::files::{LANGUAGES, phrases};
use crate::corpus::raw_phrase;
use crate::desk::{Desk, tasks_in};
use crate::generate::{kinds, seeded};
use crate::source::assert_none;

/// What `solve` prints for each fixture and each published example.
fn printed_examples(flags: &[&str]) -> Vec<String> {
    let desk = Desk::new();
    let mut printed = Vec::new();

    for path in [tasks_in("fixtures"), tasks_in("tests/published")].concat() {
        let call = [&["solve", path.to_str().unwrap()], flags].concat();
        printed.push(desk.epure(&call).succeeded().out);
    }
    printed
}

/// `None` for a generated task that has no solution, such as a mechanism.
fn json_of(task: &str) -> Option<String> {
    let task = Task::parse(task).ok()?;
    Some(task.solve(None).ok()?.to_json())
}

fn solutions(lang: &str) -> Vec<Value> {
    let mut texts = printed_examples(&["--json", "--lang", lang]);

    for (kind, generator) in kinds() {
        let tasks = seeded(40).map(|mut rng| format!("lang: {lang}\n{}", generator(&mut rng)));
        let solved: Vec<String> = tasks.filter_map(|task| json_of(&task)).collect();
        assert!(!solved.is_empty(), "{kind}");
        texts.extend(solved);
    }

    let lines = texts.iter().flat_map(|text| text.lines());
    lines
        .map(|line| serde_json::from_str(line).unwrap())
        .collect()
}

/// The keys that solutions are seen to give to their results.
pub fn result_keys() -> BTreeSet<String> {
    let mut keys = BTreeSet::new();
    for solution in solutions("en") {
        keys.extend(solution["results"].as_object().unwrap().keys().cloned());
    }
    keys
}

/// Gathers the strings that are meant for a reader.
fn add_wording(value: &Value, texts: &mut BTreeSet<String>) {
    const WORDED: [&str; 8] = [
        "warnings", "steps", "heading", "items", "text", "remark", "head", "rows",
    ];

    match value {
        Value::String(text) => {
            texts.insert(text.clone());
        }
        Value::Array(items) => {
            for item in items {
                add_wording(item, texts);
            }
        }
        Value::Object(entries) => {
            for entry in WORDED.iter().filter_map(|key| entries.get(*key)) {
                add_wording(entry, texts);
            }
        }
        _ => {}
    }
}

/// The terminal also shows the statement, which the JSON lacks.
fn everything_said(lang: &str) -> BTreeSet<String> {
    let mut texts = BTreeSet::new();
    for solution in solutions(lang) {
        add_wording(&solution, &mut texts);
    }
    for printed in printed_examples(&["--lang", lang]) {
        texts.extend(printed.lines().map(String::from));
    }
    texts
}

/// Shorter runs of Latin letters may be symbols, units or functions.
fn latin_words(text: &str) -> impl Iterator<Item = &str> {
    let runs = text.split(|c: char| !c.is_ascii_lowercase());
    runs.filter(|run| run.len() > 3)
}

/// An index or a unit without its phrase is printed in English.
#[test]
fn no_solution_shows_a_key_a_placeholder_or_an_untranslated_word() {
    let mut raw = Vec::new();

    for lang in LANGUAGES {
        let phrases = phrases(lang);
        let own_words: BTreeSet<&str> = phrases
            .values()
            .flat_map(|text| latin_words(text))
            .collect();

        for text in everything_said(lang) {
            let foreign = latin_words(&text).find(|word| lang != "en" && !own_words.contains(word));
            if let Some(word) = raw_phrase(&text).or(foreign) {
                raw.push(format!("{word} in {lang}: {text}"));
            }
        }
    }
    assert_none(&raw);
}

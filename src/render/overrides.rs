//! A teacher's own templates and phrases, over the built-in ones.

use std::collections::BTreeMap;

use super::built_in;
use super::wording::{Wording, placeholders};
use crate::fault::{Outcome, Place, fault, nearest};
use crate::task::Lang;

/// A teacher may add keys to these groups: phrases for their own templates, and translations of
/// terms that need none in the built-in wording.
const OPEN_GROUPS: [&str; 5] = ["own.", "unit.", "prefix.", "index.", "function."];

/// A teacher's folder, already read: templates can reach nothing but these texts.
#[derive(Clone, Default)]
pub struct Overrides {
    pub folder: String,
    pub files: BTreeMap<String, String>,
}

/// The phrases of one language, with a teacher's own among them.
pub(super) struct Phrasebook {
    pub wording: Wording,
    /// The teacher's phrases under retired keys. Only their templates see these.
    retired: BTreeMap<String, String>,
}

impl Phrasebook {
    pub fn for_template(&self, key: &str) -> Option<&str> {
        match self.retired.get(key) {
            Some(pattern) => Some(pattern),
            None => self.wording.find(key),
        }
    }
}

impl Overrides {
    pub(super) fn has(&self, name: &str) -> bool {
        self.files.contains_key(name)
    }

    /// The teacher's file of this name, or else the built-in one.
    pub(super) fn text(&self, name: &str) -> Option<&str> {
        match self.files.get(name) {
            Some(own) => Some(own),
            None => built_in::template(name),
        }
    }

    /// A line of such a file, counted from one.
    pub(super) fn place(&self, name: &str, line: usize) -> Place {
        let folder = if self.has(name) {
            &self.folder
        } else {
            "templates"
        };
        let mut lines = self.text(name).unwrap_or("").lines();
        Place::Line {
            file: format!("{folder}/{name}").into(),
            line,
            text: lines.nth(line.saturating_sub(1)).unwrap_or("").into(),
        }
    }

    pub(super) fn phrasebook(&self, lang: Lang, retired_keys: &[&str]) -> Outcome<Phrasebook> {
        let mut book = Phrasebook {
            wording: Wording::built_in(lang).clone(),
            retired: BTreeMap::new(),
        };
        let name = built_in::phrase_file_name(lang);
        let Some(text) = self.files.get(&name) else {
            return Ok(book);
        };

        for (key, pattern) in self.read_phrases(&name, text)? {
            if retired_keys.contains(&key.as_str()) {
                book.retired.insert(key, pattern);
                continue;
            }
            if let Err(found) = check_phrase(&book.wording, &key, &pattern) {
                let place = self.place(&name, line_of(&key, text));
                return Err(found.with("key", key).at(place));
            }
            book.wording.phrases.insert(key.into(), pattern.into());
        }
        Ok(book)
    }

    fn read_phrases(&self, name: &str, text: &str) -> Outcome<BTreeMap<String, String>> {
        // A file of comments alone has no map.
        match serde_yaml::from_str::<Option<_>>(text) {
            Ok(phrases) => Ok(phrases.unwrap_or_default()),
            Err(error) => {
                let line = error.location().map_or(1, |location| location.line());
                let found = fault("error.yaml").with("detail", error.to_string());
                Err(found.at(self.place(name, line)))
            }
        }
    }
}

/// A phrase must replace a known one, and may use only the placeholders that that has.
fn check_phrase(wording: &Wording, key: &str, pattern: &str) -> Outcome<()> {
    let Some(original) = wording.find(key) else {
        return check_new_key(wording, key);
    };
    match placeholders(pattern)
        .difference(&placeholders(original))
        .next()
    {
        Some(unknown) => Err(fault("error.unknown-placeholder")
            .with("name", format!("{{{unknown}}}"))
            .with("original", original)),
        None => Ok(()),
    }
}

fn check_new_key(wording: &Wording, key: &str) -> Outcome<()> {
    if OPEN_GROUPS.iter().any(|group| key.starts_with(group)) {
        return Ok(());
    }
    // Sorted, so that the choice among equally near keys does not hang on their hashes.
    let mut known: Vec<&str> = wording.phrases.keys().map(AsRef::as_ref).collect();
    known.sort_unstable();
    Err(fault("error.unknown-phrase").with("near", nearest(key, known).unwrap_or("")))
}

/// The line that sets a key, or else the first.
fn line_of(key: &str, text: &str) -> usize {
    let start = format!("{key}:");
    let sets_key = |line: &str| line.trim_start_matches(['"', '\'']).starts_with(&start);
    text.lines().position(sets_key).unwrap_or(0) + 1
}

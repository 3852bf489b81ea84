//! A fault speaks of keys and keywords, which a user of the form has never seen.

use std::collections::HashMap;

use serde_json::{Value, json};

use crate::app::words::PageWords;
use crate::render::Wording;
use crate::task::input::form::{Entry, Form, Key, all_keys};
use crate::task::{KindKeys, Lang};

/// The label of each key and keyword of a kind.
pub struct KeyLabels {
    labels: HashMap<&'static str, &'static str>,
    lang: Lang,
}

impl KeyLabels {
    /// It is empty in English, where a key cannot be told from the words around it.
    pub fn of(kind: KindKeys, lang: Lang) -> KeyLabels {
        let mut key_labels = KeyLabels {
            labels: HashMap::new(),
            lang,
        };
        if lang != Lang::En {
            key_labels.add_keys(&kind.of_scheme());
        }
        key_labels
    }

    fn add_keys(&mut self, entries: &[Entry]) {
        for key in all_keys(entries) {
            self.add(key.name, Wording::built_in(self.lang).label(key));
            self.add_words(key, &key.form);
        }
    }

    fn add_words(&mut self, key: &Key, form: &Form) {
        match form {
            Form::Word(words) => {
                for word in words {
                    self.add(word, Wording::built_in(self.lang).choice(key, word));
                }
            }
            Form::Map(entries) => self.add_keys(entries),
            Form::List(item) | Form::Named(item) => self.add_words(key, item),
            Form::Either(forms) => {
                for own in forms {
                    self.add_words(key, own);
                }
            }
            Form::Quantity(..) | Form::Text | Form::NameIn(_) | Form::Scheme => {}
        }
    }

    /// A symbol, such as `d` or `EI`, is no jargon.
    fn add(&mut self, word: &'static str, label: Option<&'static str>) {
        let is_symbol = word.len() < 2 || word.starts_with(char::is_uppercase);
        if let Some(label) = label.filter(|_| !is_symbol) {
            self.labels.entry(word).or_insert(label);
        }
    }

    /// A notice's message and hint, as the form shows them.
    pub fn reword(&self, notice: &Value) -> Value {
        if notice["code"] == "no-value" {
            return json!({"message": PageWords::of(self.lang).word("blank-field")});
        }
        let reworded = |part: &str| notice[part].as_str().map(|text| self.with_labels(text));
        json!({"message": reworded("message"), "hint": reworded("hint")})
    }

    fn with_labels(&self, text: &str) -> String {
        let is_of_word = |letter: &char| letter.is_alphanumeric() || "_-".contains(*letter);
        let letters: Vec<char> = text.chars().collect();

        let mut reworded = String::new();
        for run in letters.chunk_by(|one, next| is_of_word(one) == is_of_word(next)) {
            let run = String::from_iter(run);
            match self.labels.get(run.as_str()) {
                Some(label) if reworded.ends_with('«') => reworded += label,
                Some(label) => reworded += &format!("«{label}»"),
                None => reworded += &run,
            }
        }
        reworded
    }
}

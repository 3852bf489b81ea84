//! The page's own words. They are kept apart from the documents' phrases, which teachers replace.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use serde::Serialize;

use crate::task::Lang;

#[derive(Serialize)]
pub struct PageWords(BTreeMap<String, String>);

impl PageWords {
    pub fn of(lang: Lang) -> &'static PageWords {
        static LOADED: [OnceLock<PageWords>; Lang::ALL.len()] = [const { OnceLock::new() }; _];
        LOADED[lang as usize].get_or_init(|| {
            let text = match lang {
                Lang::Uk => include_str!("../../web/words/uk.yaml"),
                Lang::Ru => include_str!("../../web/words/ru.yaml"),
                Lang::En => include_str!("../../web/words/en.yaml"),
            };
            PageWords(serde_yaml::from_str(text).expect("a test reads these files"))
        })
    }

    pub fn find(&self, key: &str) -> Option<&str> {
        self.0.get(key).map(String::as_str)
    }

    /// A missing word shows as its key; a test makes sure that none is.
    pub fn word(&self, key: &str) -> String {
        self.find(key).unwrap_or(key).into()
    }
}

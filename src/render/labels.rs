//! The words for a task's keys and keywords, in a form or an editor.

use super::wording::Wording;
use crate::task::input::form::Key;

impl Wording {
    pub fn label(&self, key: &Key) -> Option<&str> {
        self.specific_or_shared("field", key.subject, key.name)
    }

    /// A sentence more about a key, where its label is not enough.
    pub fn help(&self, key: &Key) -> Option<&str> {
        let has_own_label = self
            .find(&format!("field.{}.{}", key.subject, key.name))
            .is_some();
        if has_own_label {
            self.find(&format!("help.{}.{}", key.subject, key.name))
        } else {
            self.specific_or_shared("help", key.subject, key.name)
        }
    }

    pub fn choice(&self, key: &Key, word: &str) -> Option<&str> {
        self.specific_or_shared("choice", key.name, word)
    }

    /// The phrase `group.owner.name`, or else `group.name`.
    fn specific_or_shared(&self, group: &str, owner: &str, name: &str) -> Option<&str> {
        let specific = self.find(&format!("{group}.{owner}.{name}"));
        specific.or_else(|| self.find(&format!("{group}.{name}")))
    }
}

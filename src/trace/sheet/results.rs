//! A solution's results, and the main answers among them.

use super::Sheet;
use crate::notation::{Arg, Math, Phrase, phrase};
use crate::trace::{Answer, Expr, Value};

impl Sheet {
    pub fn result(&mut self, key: impl Into<String>, value: &Expr) {
        self.solution
            .results
            .insert(key.into(), Value::Quantity(value.clone()));
    }

    pub fn result_value(&mut self, key: impl Into<String>, value: Value) {
        self.solution.results.insert(key.into(), value);
    }

    /// A main result: it also goes into the key.
    pub fn answer(&mut self, key: impl Into<String>, value: &Expr) {
        self.answer_named(key, value.letters(), value);
    }

    /// A main result whose symbol alone would mislead; `name` is `symbol = formula`.
    pub fn answer_named(&mut self, key: impl Into<String>, name: Math, value: &Expr) {
        self.list_answer(
            key.into(),
            name.into(),
            None,
            Value::Quantity(value.clone()),
        );
    }

    /// A main result that was found `steps_back` steps before the current one.
    pub fn earlier_answer(&mut self, key: impl Into<String>, value: &Expr, steps_back: usize) {
        self.answer(key, value);
        self.solution
            .answers
            .last_mut()
            .into_iter()
            .for_each(|answer| answer.step -= steps_back);
    }

    /// A main result that is not a number: `text` for programs, `words` for readers.
    pub fn answer_in_words(
        &mut self,
        key: &str,
        name: impl Into<Phrase>,
        text: &str,
        words: impl Into<Arg>,
    ) {
        self.list_answer(
            key.into(),
            name.into().into(),
            Some(words.into()),
            Value::Text(text.into()),
        );
    }

    /// A designed part always passes, so only a check's verdict is `asked` for in the key.
    pub fn verdict(&mut self, passes: bool, asked: bool) {
        let (text, words) = if passes {
            ("ok", "key.ok")
        } else {
            ("fails", "key.fails")
        };
        if asked {
            self.answer_in_words("verdict", "key.verdict", text, phrase(words));
        } else {
            self.result_value("verdict", Value::Text(text.into()));
        }
    }

    fn list_answer(&mut self, key: String, name: Arg, words: Option<Arg>, value: Value) {
        let step = self.solution.steps.len().saturating_sub(1);
        self.solution.answers.retain(|answer| answer.key != key);
        self.solution.answers.push(Answer {
            key: key.clone(),
            name,
            words,
            step,
        });
        self.solution.results.insert(key, value);
    }
}

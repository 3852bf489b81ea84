//! A solution's results, the main answers among them, and the checks that make its verdict.

use super::state::Sheet;
use crate::notation::{Arg, Math, Phrase, Symbol, phrase, sentences};
use crate::quantity::unit;
use crate::trace::derivation::{Answer, Check, Value};
use crate::trace::expr::Expr;

impl Sheet {
    pub fn result(&mut self, key: impl Into<String>, value: &Expr) {
        self.result_value(key, Value::Quantity(value.clone()));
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
        self.list_answer(key.into(), name.into(), Value::Quantity(value.clone()));
    }

    /// Says that the sizes which this solution accepts come from a series.
    pub fn take_sizes_from_series(&mut self) {
        self.solution.has_series = true;
    }

    /// A main result that is an accepted size.
    pub fn answer_size(&mut self, key: &str, size: &Expr) {
        let has_series = self.solution.has_series;
        let value = Value::Quantity(size.clone());
        let answer = self.list_answer(key.into(), size.letters().into(), value);
        answer.is_from_series = has_series;
    }

    /// Says in the last answer's name that it is the least that will do, not what the part has.
    pub fn name_as_required(&mut self) {
        self.rename_answer(|symbol| symbol.word("required"));
    }

    /// Says in the last answer's name that it is the size after rounding, if sizes are rounded.
    pub fn name_as_accepted(&mut self) {
        if self.solution.has_series {
            self.rename_answer(|symbol| symbol.word("accepted"));
        }
    }

    /// Answer sheets that have the bare symbol are still marked.
    fn rename_answer(&mut self, renamed: impl Fn(Symbol) -> Symbol) {
        if let Some(answer) = self.solution.answers.last_mut()
            && let Some(Value::Quantity(value)) = self.solution.results.get(&answer.key)
            && let Some(symbol) = value.symbol()
        {
            answer.former_name = Some(answer.name.clone());
            answer.name = renamed(symbol.clone()).into();
        }
    }

    /// Gives the last answer the name under which format 1 printed it, where that was another.
    pub fn formerly_named(&mut self, name: Option<Arg>) {
        if let Some(answer) = self.solution.answers.last_mut() {
            answer.former_name = name;
        }
    }

    /// A main result that is not a number: `text` for programs, `words` for readers.
    pub fn answer_in_words(
        &mut self,
        key: &str,
        name: impl Into<Phrase>,
        text: &str,
        words: impl Into<Arg>,
    ) {
        let answer = self.list_answer(key.into(), name.into().into(), Value::Text(text.into()));
        answer.words = Some(words.into());
    }

    fn list_answer(&mut self, key: String, name: Arg, value: Value) -> &mut Answer {
        self.solution.results.insert(key.clone(), value);

        let answers = &mut self.solution.answers;
        answers.retain(|answer| answer.key != key);
        answers.push_mut(Answer {
            key,
            name,
            former_name: None,
            words: None,
            is_from_series: false,
            unbounded_in: unit::PURE,
            step: self.solution.steps.len().saturating_sub(1),
        })
    }

    /// Makes a condition that was just compared count, in the statement and in the verdict.
    pub fn record(&mut self, check: Check) {
        self.solution.checks.push(check);
    }

    /// The last step: the findings, what the checks have shown, and the verdict if there were any.
    pub fn conclusion(&mut self, mut findings: Vec<Phrase>) {
        let checks = self.solution.checks.clone();
        for sentence in checks.iter().flat_map(|check| outcome(check, &checks)) {
            if !findings.contains(&sentence) {
                findings.push(sentence);
            }
        }
        self.step("doc.conclusion");
        self.conclude(sentences(findings));

        if checks.is_empty() {
            return;
        }
        if checks.iter().all(|check| check.passes) {
            self.answer_in_words("verdict", "key.verdict", "ok", phrase("key.ok"));
        } else {
            self.answer_in_words("verdict", "key.verdict", "fails", phrase("key.fails"));
        }
    }
}

/// What the conclusion says of a check, which stands or falls with the others of its sort.
fn outcome(check: &Check, all: &[Check]) -> Vec<Phrase> {
    let mut alike = all.iter().filter(|other| other.met == check.met);
    if alike.all(|other| other.passes) {
        [phrase(check.met)]
            .into_iter()
            .chain(check.proviso.clone())
            .collect()
    } else {
        vec![phrase(check.not_met)]
    }
}

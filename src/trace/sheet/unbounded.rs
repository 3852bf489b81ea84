//! A main result that has no bound.

use super::state::Sheet;
use crate::notation::{Phrase, Symbol};
use crate::quantity::Unit;
use crate::trace::derivation::Value;
use crate::trace::expr::Expr;

impl Sheet {
    /// A ratio to zero. It keeps its place among the answers, since its absence would give it away.
    pub fn answer_unbounded(&mut self, key: &str, symbol: Symbol) {
        let name = self.own(symbol);
        self.answer_named(key, name.into(), &Expr::from(f64::INFINITY));
        self.result_value(key, Value::Unbounded);
    }

    /// The same for an answer that has a unit in other variants, and so in its column.
    pub fn answer_unbounded_in(&mut self, key: &str, symbol: Symbol, unit: Unit) {
        self.answer_unbounded(key, symbol);
        if let Some(answer) = self.solution.answers.last_mut() {
            answer.unbounded_in = unit;
        }
    }

    /// A value that does not exist. It is null too, and a key has these words for it.
    pub fn answer_none(&mut self, key: &str, symbol: Symbol, words: impl Into<Phrase>) {
        self.answer_unbounded(key, symbol);
        if let Some(answer) = self.solution.answers.last_mut() {
            answer.words = Some(words.into().into());
        }
    }
}

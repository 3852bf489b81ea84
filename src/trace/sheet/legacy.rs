//! For the kinds that do not declare typed input.

use super::state::Sheet;
use crate::fault::Outcome;
use crate::notation::{Phrase, Symbol};
use crate::trace::{Expr, Statement};

impl Sheet {
    pub fn datum(&mut self, symbol: impl Into<Symbol>, value: Expr) -> Outcome<Expr> {
        Ok(self.enter(symbol, value))
    }

    pub fn mention(&mut self, expr: &Expr) -> Outcome<()> {
        self.list_givens(expr);
        Ok(())
    }

    pub fn numbered(&self, letter: &str, alone: bool) -> Symbol {
        self.one_of_several(letter, if alone { 1 } else { 2 })
    }

    pub fn state(
        &mut self,
        title: &'static str,
        text: Vec<Phrase>,
        to_find: Vec<Phrase>,
        questions: Vec<Phrase>,
    ) {
        self.pose(
            title,
            Statement {
                text,
                to_find,
                questions,
                sign_rule: None,
            },
        );
    }

    pub fn set_sign_rule(&mut self, rule: Option<Phrase>) {
        self.solution.sign_rule = rule;
    }
}

//! A formula that the student is to choose among several.

use super::formulas::ShownIn;
use super::state::Sheet;
use crate::fault::Outcome;
use crate::notation::{Math, Symbol};

use crate::trace::expr::Expr;

impl Sheet {
    /// Like `define`, but a worksheet leaves the formula blank too.
    pub fn define_chosen(
        &mut self,
        symbol: impl Into<Symbol>,
        formula: &Expr,
        shown: impl ShownIn,
    ) -> Outcome<Expr> {
        let value = self.substitute(symbol, formula.clone(), shown)?;
        self.insert_formula(formula.letters().answer());
        Ok(value)
    }

    /// Puts `= formula` after the symbol of a line that `substitute` has just written.
    pub fn insert_formula(&mut self, formula: Math) {
        if let Some(line) = self.last_line()
            && let Math::Row(parts) = &mut line.math
        {
            parts.splice(1..1, [Math::Sign('='), formula]);
        }
    }
}

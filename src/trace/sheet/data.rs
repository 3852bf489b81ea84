//! The task's data, and the symbols that they take.

use super::Sheet;
use crate::fault::Outcome;
use crate::notation::{Bracket, Symbol};
use crate::trace::line::Joining;
use crate::trace::{Expr, Leaf, Origin};

impl Sheet {
    pub fn is_free(&self, symbol: &Symbol) -> bool {
        !self.reserved.contains(&symbol.identity())
    }

    /// The symbol, with a star if the task uses it for something else.
    pub fn own(&self, symbol: impl Into<Symbol>) -> Symbol {
        let usual = symbol.into();
        let mut symbol = usual.clone();
        while symbol.argument.is_none() && !self.is_free(&symbol) {
            symbol.letters.push('*');
        }
        self.rename(usual, &symbol);
        symbol
    }

    fn rename(&self, usual: Symbol, symbol: &Symbol) {
        let mut renamed = self.renamed.borrow_mut();
        if usual != *symbol && renamed.iter().all(|pair| pair.0 != usual) {
            renamed.push((usual, symbol.clone()));
        }
    }

    /// The first of these symbols that the task has left free.
    pub fn first_free(&self, specs: &[&str]) -> Symbol {
        specs
            .iter()
            .map(|spec| Symbol::from(*spec))
            .find(|symbol| self.is_free(symbol))
            .unwrap_or_else(|| self.own(specs[0]))
    }

    /// `F` for the only one of its sort, else the first of F₁, F₂, … that is free.
    pub fn numbered(&self, letter: &str, alone: bool) -> Symbol {
        let indexed = (1..).map(|number| Symbol::from(letter).sub(number));
        alone
            .then(|| letter.into())
            .into_iter()
            .chain(indexed)
            .find(|symbol| self.is_free(symbol))
            .unwrap_or_default()
    }

    /// Lists the givens that an expression of the task uses.
    pub fn mention(&mut self, expr: &Expr) -> Outcome<()> {
        let mut leaves = Vec::new();
        expr.each_leaf(&mut |leaf| leaves.push(leaf.clone()));
        for given in leaves {
            let Some(Leaf {
                symbol: Some(symbol),
                origin,
                unit,
                ..
            }) = given.leaf()
            else {
                continue;
            };
            let identity = Symbol {
                bracket: None,
                ..symbol.clone()
            }
            .identity();
            let identity = if self.givens.contains(&identity) {
                identity
            } else {
                symbol.identity()
            };
            if self.data.iter().any(|datum| datum.0 == identity) {
                continue;
            }
            let math = match origin {
                Origin::Defined(formula) => {
                    self.mention(formula)?;
                    self.derived
                        .push(self.line(given.letters(), formula, *unit, Joining::FULL)?);
                    given.letters().equals(formula.letters())
                }
                Origin::Stated(typed)
                    if (typed.scale() / unit.scale() - 1.0).abs() > 1e-9
                        && given.value() != 0.0 =>
                {
                    given.shown_in(*typed).statement().equals(given.quantity())
                }
                _ => given.statement(),
            };
            self.data.push((identity, math));
        }
        Ok(())
    }

    /// Enters a quantity of the task among the data, under its own name if it has one and else under `symbol`.
    pub fn datum(&mut self, symbol: impl Into<Symbol>, value: Expr) -> Outcome<Expr> {
        let symbol = symbol.into();
        let named = match value.symbol() {
            // A given called σ that serves as the allowable stress is written [σ].
            Some(own)
                if symbol.bracket == Some(Bracket::Square)
                    && own.letters == symbol.letters
                    && own.index.is_empty() =>
            {
                value.named(Symbol {
                    bracket: symbol.bracket,
                    ..own.clone()
                })
            }
            Some(own) => {
                self.rename(symbol, own);
                value
            }
            None => {
                let symbol = self.own(symbol);
                self.reserved.insert(symbol.identity());
                value.named(symbol)
            }
        };
        self.mention(&named)?;
        Ok(named)
    }
}

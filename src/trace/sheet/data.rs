//! The task's data, and the symbols that they take.

use super::state::{Datum, Sheet};
use crate::notation::{Bracket, Math, Symbol};
use crate::trace::expr::{Expr, Leaf, Origin};
use crate::trace::line::{self, Joining};
use crate::trace::substitution::power_of_ten;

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
        if usual != *symbol && renamed.iter().all(|(earlier, _)| *earlier != usual) {
            renamed.push((usual, symbol.clone()));
        }
    }

    /// The first of these symbols that the task has left free.
    pub fn first_free(&self, specs: &[&str]) -> Symbol {
        let mut symbols = specs.iter().map(|spec| Symbol::from(*spec));
        let free = symbols.find(|symbol| self.is_free(symbol));
        free.unwrap_or_else(|| self.own(specs[0]))
    }

    /// `F` for the only one of its sort, else the first of F₁, F₂, … that is free.
    pub fn one_of_several(&self, letter: &str, count: usize) -> Symbol {
        let bare = Symbol::from(letter);
        if count == 1 && self.is_free(&bare) {
            return bare;
        }
        let mut indexed = (1..).map(|number| bare.clone().sub(number));
        indexed.find(|own| self.is_free(own)).unwrap_or_default()
    }

    /// Enters a quantity among the data, under its own name if it has one and else under `symbol`.
    pub fn enter(&mut self, symbol: impl Into<Symbol>, value: Expr) -> Expr {
        let symbol = symbol.into();
        let is_allowable = symbol.bracket == Some(Bracket::Square);
        let named = match value.symbol() {
            // A given called σ that serves as the allowable stress is written [σ].
            Some(own) if is_allowable && own.letters == symbol.letters && own.index.is_empty() => {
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
                let symbol = self.own(symbol.sub(&self.part));
                self.reserved.insert(symbol.identity());
                value.named(symbol)
            }
        };
        self.list_givens(&named);
        named
    }

    /// Enters the data of one of several parts, so that its section has d₂ for d.
    pub fn for_part<T>(&mut self, index: &str, enter: impl FnOnce(&mut Sheet) -> T) -> T {
        let outer = std::mem::replace(&mut self.part, index.into());
        let entered = enter(self);
        self.part = outer;
        entered
    }

    /// Lists among the data the givens that an expression of the task uses.
    pub fn list_givens(&mut self, expr: &Expr) {
        let mut leaves = Vec::new();
        expr.each_leaf(&mut |leaf| leaves.push(leaf.clone()));

        for given in leaves {
            let Some(identity) = given.symbol().map(|own| self.identity_as_datum(own)) else {
                continue;
            };
            if self.data.iter().all(|datum| datum.identity != identity) {
                let statement = self.statement_of(&given);
                self.data.push(Datum {
                    identity,
                    statement,
                });
            }
        }
    }

    /// [σ] is the same datum as the given σ that it comes from.
    fn identity_as_datum(&self, symbol: &Symbol) -> String {
        let bare = Symbol {
            bracket: None,
            ..symbol.clone()
        };
        let bare = bare.identity();
        if self.givens.contains(&bare) {
            bare
        } else {
            symbol.identity()
        }
    }

    fn statement_of(&mut self, given: &Expr) -> Math {
        let Some(Leaf { origin, unit, .. }) = given.leaf() else {
            return given.statement();
        };
        match origin {
            Origin::Defined(formula) => {
                self.list_givens(formula);
                let head = given.letters();
                let us = self.units.us;
                let line =
                    line::evaluated(head, formula, *unit, us, Joining::FULL, &mut self.needs);
                self.derived.push(line);
                given.letters().equals(formula.letters())
            }
            Origin::Stated(typed) => {
                let as_typed = given.shown_in(*typed).statement();
                match power_of_ten(typed.scale() / unit.scale()) {
                    _ if given.value() == 0.0 => given.statement(),
                    Some(0) => given.statement(),
                    Some(_) => as_typed.equals(given.quantity()),
                    // Other digits are worked out, and so belong to the solution.
                    None => {
                        let line = as_typed.clone().equals(given.worked_out());
                        self.converted.push(line.into());
                        as_typed
                    }
                }
            }
            Origin::Computed | Origin::Open => given.statement(),
        }
    }
}

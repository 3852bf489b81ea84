//! A language's wording in western notation: its symbols, its indices and its English terms.

mod terms;
#[cfg(test)]
mod tests;

use std::borrow::Cow;

use self::terms::Terms;
use super::wording::Wording;
use crate::notation::{Math, Symbol, WesternSymbols};
use crate::task::Lang;

/// The groups of phrases that speak of a task file, whose keys keep their own terms.
const ABOUT_THE_FILE: [&str; 6] = ["field", "help", "choice", "error", "hint", "warning"];

impl Wording {
    /// With `symbols` for the solvers' own. A phrase that a teacher has changed keeps its words.
    pub fn into_western(mut self, symbols: WesternSymbols) -> Wording {
        let built_in = Wording::built_in(self.lang);
        let english = Wording::built_in(Lang::En);
        let mut terms = Terms::default();

        for (key, pattern) in &mut self.phrases {
            let group = key.split('.').next().unwrap_or("");
            if built_in.find(key) != Some(pattern) || ABOUT_THE_FILE.contains(&group) {
                continue;
            }
            if group == "index" {
                // P_cr is the same in every language.
                *pattern = english.find(key).unwrap_or(pattern).to_owned().into();
            } else if self.lang == Lang::En {
                *pattern = terms.of(group).put_into(pattern).into();
            }
        }
        self.western = Some(symbols);
        self
    }

    /// The symbol as this wording's notation has it.
    pub(super) fn in_notation<'a>(&self, symbol: &'a Symbol) -> Cow<'a, Symbol> {
        match &self.western {
            Some(western) => Cow::Owned(western.of(symbol)),
            None => Cow::Borrowed(symbol),
        }
    }

    /// An item of a row, read together with the one before it: the M of ΣM is no one quantity.
    pub(super) fn in_context<'a>(&self, before: Option<&Math>, item: &'a Math) -> Cow<'a, Math> {
        match (&self.western, before, item) {
            (Some(western), Some(Math::Text(sum)), Math::Symbol(symbol)) if sum == "Σ" => {
                Cow::Owned(western.summed(symbol).into())
            }
            _ => Cow::Borrowed(item),
        }
    }
}

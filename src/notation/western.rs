//! The symbols of western textbooks, in place of those that solvers write.

use std::collections::HashSet;

use super::math::{Bracket, Index, Symbol};
use super::symbol::sym;
use super::typed::TypedLetter;

const RULES: &str = include_str!("western.txt");

/// How the symbols of one task are written in western notation.
#[derive(Clone, Default)]
pub struct WesternSymbols {
    /// The identities of the task's own symbols.
    givens: HashSet<String>,
    symbols: Vec<SymbolRule>,
    /// Each index that changes, with what it becomes.
    indices: Vec<(Index, Index)>,
    /// The letters of an allowable value, or `…` for any, with the index that marks it.
    allowables: Vec<(&'static str, &'static str)>,
}

#[derive(Clone)]
struct SymbolRule {
    from: Symbol,
    to: Symbol,
    takes_further_indices: bool,
}

/// The two sides of each `a = b` of a data file that stands under `in <subject>` or `in all`.
pub fn rules_for(
    file: &'static str,
    subject: &str,
) -> impl Iterator<Item = (&'static str, &'static str)> {
    let mut holds = false;
    file.lines().filter_map(move |line| {
        if let Some(subjects) = line.strip_prefix("in ") {
            holds = subjects
                .split(' ')
                .any(|own| own == subject || own == "all");
        }
        line.split_once(" = ")
            .filter(|_| holds && !line.starts_with('#'))
    })
}

/// Reading the rules.
impl WesternSymbols {
    /// `givens` are the identities of the symbols that the task has taken.
    pub fn new(kind: &str, givens: HashSet<String>) -> WesternSymbols {
        let mut all = WesternSymbols {
            givens,
            ..WesternSymbols::default()
        };
        for (from, to) in rules_for(RULES, kind) {
            all.add_rule(from, to);
        }
        all
    }

    fn add_rule(&mut self, from: &'static str, to: &'static str) {
        let index = |spec: &str| Index::Text(spec.trim_start_matches('_').into());

        if from.starts_with('_') {
            self.indices.push((index(from), index(to)));
        } else if from.starts_with('[') {
            let letters = from.trim_matches(['[', ']']);
            self.allowables.push((letters, to.trim_start_matches('_')));
        } else {
            self.symbols.push(SymbolRule {
                from: sym(from.trim_end_matches('…')),
                to: self.first_free(to),
                takes_further_indices: from.ends_with('…'),
            });
        }
    }

    /// Of choices parted by bars, the first that is not given, or else the last.
    fn first_free(&self, choices: &str) -> Symbol {
        let mut choices = choices.split(" | ").map(sym);
        let last = choices.clone().last().unwrap_or_default();
        choices.find(|own| !self.is_given(own)).unwrap_or(last)
    }

    fn is_given(&self, symbol: &Symbol) -> bool {
        self.givens.contains(&symbol.identity())
    }
}

/// Applying them.
impl WesternSymbols {
    /// What the user has typed stays, though as an allowable value it still loses its brackets.
    pub fn of(&self, symbol: &Symbol) -> Symbol {
        let mut western = if symbol.is_typed() {
            symbol.clone()
        } else {
            self.by_rule(symbol)
        };
        if symbol.bracket == Some(Bracket::Square) {
            western.bracket = None;
            western = western.sub(self.allowable_index(symbol));
        }

        if western != *symbol {
            while self.is_given(&western) {
                western.letters.push('*');
            }
        }
        western
    }

    /// What follows the Σ of an equation. It stands for any force or moment, so only its axis
    /// changes. The result is final: [`Self::of`] leaves it alone.
    pub fn summed(&self, symbol: &Symbol) -> Symbol {
        Symbol {
            index: self.with_western_axes(&symbol.index).collect(),
            typed: TypedLetter::of(&symbol.letters),
            ..symbol.clone()
        }
    }

    fn by_rule(&self, symbol: &Symbol) -> Symbol {
        let letters = symbol.letters.trim_end_matches('*');
        let Some(rule) = self.symbols.iter().find(|rule| rule.fits(letters, symbol)) else {
            return Symbol {
                index: self.with_western_axes(&symbol.index).collect(),
                ..symbol.clone()
            };
        };

        let further = self.with_western_axes(&symbol.index[rule.from.index.len()..]);
        Symbol {
            letters: rule.to.letters.clone() + self.stars_to_keep(symbol),
            index: rule.to.index.iter().cloned().chain(further).collect(),
            ..symbol.clone()
        }
    }

    /// A star that only made way for a given is not needed under another letter.
    fn stars_to_keep<'a>(&self, symbol: &'a Symbol) -> &'a str {
        let letters = symbol.letters.trim_end_matches('*');
        let stars = &symbol.letters[letters.len()..];
        let unstarred = Symbol {
            letters: letters.into(),
            ..symbol.clone()
        };
        let family = sym(letters);

        if self.is_given(&unstarred) || self.is_given(&family) {
            stars.strip_prefix('*').unwrap_or(stars)
        } else {
            stars
        }
    }

    fn with_western_axes(&self, indices: &[Index]) -> impl Iterator<Item = Index> {
        indices.iter().map(|index| {
            let rule = self.indices.iter().find(|(from, _)| from == index);
            rule.map_or(index, |(_, to)| to).clone()
        })
    }

    fn allowable_index(&self, symbol: &Symbol) -> &'static str {
        let letters = symbol.letters.trim_end_matches('*');
        let mut rules = self.allowables.iter();
        let rule = rules.find(|(own, _)| *own == letters || *own == "…");
        rule.map_or("", |(_, index)| index)
    }
}

impl SymbolRule {
    /// `letters` are the symbol's, without stars.
    fn fits(&self, letters: &str, symbol: &Symbol) -> bool {
        self.from.letters == letters
            && symbol.index.starts_with(&self.from.index)
            && (self.takes_further_indices || symbol.index.len() == self.from.index.len())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn with_givens(kind: &str, names: &[&str]) -> WesternSymbols {
        let identities = names.iter().map(|name| Symbol::from_name(name).identity());
        WesternSymbols::new(kind, identities.collect())
    }

    #[test]
    fn a_rule_keeps_further_indices_and_primes() {
        let beam = with_givens("beam", &[]);
        for (gost, western) in [
            ("z_0′", "x_0′"),
            ("W_x @required", "S_@required"),
            ("W_y", "S_y"),
            ("S_x", "Q"),
            ("[σ]", "σ_allow"),
            ("M_A", "M_A"),
        ] {
            assert_eq!(beam.of(&sym(gost)), sym(western));
        }
    }

    #[test]
    fn the_programs_symbol_gives_way_to_a_given() {
        let beam = with_givens("beam", &["x", "S", "V", "M", "sigma_allow"]);
        for (gost, western) in [
            ("z", "x*"),
            ("W_x", "S_z"),
            ("Q", "V*"),
            ("M_@bend", "M_@bend"),
            ("[σ]", "σ*_allow"),
        ] {
            assert_eq!(beam.of(&sym(gost)), sym(western));
        }
    }

    #[test]
    fn a_typed_name_stays_and_frees_the_symbol_that_made_way_for_it() {
        let beam = with_givens("beam", &["z", "Q"]);
        assert_eq!(beam.of(&Symbol::from_name("z")), sym("z"));
        assert_eq!(beam.of(&Symbol::plain("W")), sym("W"));
        assert_eq!(beam.of(&sym("z*′")), sym("x′"));
        assert_eq!(beam.of(&sym("Q*")), sym("V"));
        assert_eq!(beam.of(&sym("x")), sym("z*"));
    }

    #[test]
    fn a_coming_kind_has_the_common_rules() {
        assert_eq!(with_givens("frame", &[]).of(&sym("Q")), sym("V"));
    }
}

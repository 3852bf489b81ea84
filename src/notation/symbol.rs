//! Makes the symbol of a quantity, from a solver's spelling or from a user's name.

use super::letters::{fold_look_alikes, roman, with_greek_letter};
use super::math::{Bracket, Index, Math, Symbol};
use super::typed::TypedLetter;

/// A solver's symbol: `R_A`, `[σ]`, `z_0′`, or `M_@bend` with a translated index. Spaces part
/// several indices.
pub fn sym(spec: &str) -> Symbol {
    if let Some(rest) = spec.strip_prefix('[')
        && let Some(inner) = rest.strip_suffix(']')
    {
        return Symbol {
            bracket: Some(Bracket::Square),
            ..sym(inner)
        };
    }

    let unprimed = spec.trim_end_matches('′');
    let primes = spec[unprimed.len()..].chars().count();
    let (letters, indices) = unprimed.split_once('_').unwrap_or((unprimed, ""));
    Symbol {
        letters: letters.into(),
        index: indices.split_whitespace().map(solvers_index).collect(),
        primes: primes as u8,
        ..Symbol::default()
    }
}

fn solvers_index(spec: &str) -> Index {
    match spec.strip_prefix('@') {
        Some(word) => Index::Word(word.into()),
        None => Index::Text(spec.into()),
    }
}

/// Where the index starts in a user's name.
fn index_start(name: &str) -> usize {
    if let Some(underscore) = name.find('_') {
        return underscore;
    }

    // `Fmax` and `σB` have one letter, while `EI`, `Δl` and `span` are whole.
    let mut letters = name.chars();
    let first = letters.next().unwrap_or('?');
    let word_follows = letters.next().is_some_and(char::is_lowercase);
    let is_lone_capital = first.is_uppercase() && first != 'Δ' && word_follows;
    if is_lone_capital || ('α'..='ω').contains(&first) {
        return first.len_utf8();
    }
    name.find(char::is_numeric).unwrap_or(name.len())
}

fn users_index(typed: &str) -> String {
    let index = typed.replace('_', "");
    let folded = fold_look_alikes(&index);
    // A Cyrillic word keeps its script. Each letter of `кр` has a look-alike, yet it is one.
    let is_cyrillic_word = !folded.is_ascii() || index.contains('к');
    if is_cyrillic_word { index } else { folded }
}

impl Symbol {
    /// A user's name as it prints: `sigma` is σ, `d1` and `d_1` are d₁, `Fmax` has the index max.
    pub fn from_name(name: &str) -> Symbol {
        let name = with_greek_letter(name);
        let (letters, index) = name.split_at(index_start(&name));
        Symbol::plain(&fold_look_alikes(letters)).sub(users_index(index))
    }

    /// The name of a point, taken as it is.
    pub fn plain(name: &str) -> Symbol {
        Symbol {
            letters: name.into(),
            typed: TypedLetter::of(name),
            ..Symbol::default()
        }
    }

    /// Whether it is a given's or a point's name, which no notation changes.
    pub(super) fn is_typed(&self) -> bool {
        self.typed.starts(&self.letters)
    }

    /// The same for all names that print alike.
    pub fn identity(&self) -> String {
        let mut identity = format!("{}_", self.letters);
        for part in &self.index {
            match part {
                Index::Text(text) => identity += &fold_look_alikes(text),
                Index::Word(word) => identity += &format!("@{word}"),
                Index::Segment(number) => identity += &roman(*number),
            }
        }
        identity += &"′".repeat(self.primes.into());
        identity += self.outer_index.unwrap_or("");

        if self.bracket.is_some() {
            format!("[{identity}]")
        } else {
            identity
        }
    }

    /// Adds an index that is data, such as a support's name or a count.
    pub fn sub(mut self, index: impl ToString) -> Symbol {
        let text = index.to_string();
        if !text.is_empty() {
            self.index.push(Index::Text(text));
        }
        self
    }

    /// Adds an index that each language words in its own way.
    pub fn word(mut self, word: &str) -> Symbol {
        self.index.push(Index::Word(word.into()));
        self
    }

    pub fn segment(mut self, number: usize) -> Symbol {
        self.index.push(Index::Segment(number));
        self
    }

    /// Makes it a function of `argument`.
    pub fn at(mut self, argument: impl Into<Math>) -> Symbol {
        self.argument = Some(Box::new(argument.into()));
        self
    }

    /// |M|ₘₐₓ.
    pub fn largest(self) -> Symbol {
        Symbol {
            bracket: Some(Bracket::Bars),
            outer_index: Some("max"),
            ..self
        }
    }
}

impl From<&str> for Symbol {
    fn from(spec: &str) -> Symbol {
        sym(spec)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_that_print_alike_are_one_name() {
        for (one, other) in [
            ("sigma", "σ"),
            ("d1", "d_1"),
            ("d₁", "d1"),
            ("М", "M"),
            ("с", "c"),
            ("sigma_B", "σВ"),
        ] {
            assert_eq!(Symbol::from_name(one), Symbol::from_name(other));
        }
        assert_ne!(Symbol::from_name("m"), Symbol::from_name("M"));
        assert_eq!(Symbol::from_name("Fmax"), sym("F_max"));
        assert_eq!(Symbol::from_name("EI"), sym("EI"));
    }
}

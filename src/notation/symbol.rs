//! The symbol of a quantity, from a solver or from a user's name.

use super::{Bracket, Math};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Symbol {
    pub letters: String,
    pub index: Vec<Index>,
    pub primes: u8,
    /// `[σ]` for an allowable value, `|M|` for a magnitude.
    pub bracket: Option<Bracket>,
    /// The `max` of |M|ₘₐₓ.
    pub outer_index: Option<&'static str>,
    /// The `z` of Q(z).
    pub argument: Option<Box<Math>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Index {
    Text(String),
    /// An index that each language abbreviates in its own way: the phrase `index.<word>`.
    Word(String),
    Segment(usize),
}

/// A solver's symbol: `R_A`, `[σ]`, `z_0′`, or `M_@bend` with a translated index. Spaces part several indices.
pub fn sym(spec: &str) -> Symbol {
    if let Some(inner) = spec
        .strip_prefix('[')
        .and_then(|rest| rest.strip_suffix(']'))
    {
        return Symbol {
            bracket: Some(Bracket::Square),
            ..sym(inner)
        };
    }
    let unprimed = spec.trim_end_matches('′');
    let (letters, index) = unprimed.split_once('_').unwrap_or((unprimed, ""));
    let index = index
        .split_whitespace()
        .map(|part| match part.strip_prefix('@') {
            Some(word) => Index::Word(word.into()),
            None => Index::Text(part.into()),
        });
    let primes = spec[unprimed.len()..].chars().count() as u8;
    Symbol {
        letters: letters.into(),
        index: index.collect(),
        primes,
        ..Symbol::default()
    }
}

#[rustfmt::skip]
const GREEK: &[(&str, char)] = &[
    ("alpha", 'α'), ("beta", 'β'), ("gamma", 'γ'), ("delta", 'δ'), ("epsilon", 'ε'), ("zeta", 'ζ'), ("eta", 'η'),
    ("theta", 'θ'), ("kappa", 'κ'), ("lambda", 'λ'), ("mu", 'μ'), ("nu", 'ν'), ("xi", 'ξ'), ("rho", 'ρ'),
    ("sigma", 'σ'), ("tau", 'τ'), ("phi", 'φ'), ("chi", 'χ'), ("psi", 'ψ'), ("omega", 'ω'), ("Delta", 'Δ'),
    ("Theta", 'Θ'), ("Phi", 'Φ'), ("Psi", 'Ψ'), ("Omega", 'Ω'),
];

/// Replaces each Cyrillic letter that looks like a Latin one with that one.
pub fn fold_look_alikes(text: &str) -> String {
    const CYRILLIC: &str = "АВЕІКМНОРСТХУаеіорсухкϕµ₀₁₂₃₄₅₆₇₈₉";
    const LATIN: &str = "ABEIKMHOPCTXYaeiopcyxkφμ0123456789";
    let fold = |c: char| {
        CYRILLIC
            .chars()
            .zip(LATIN.chars())
            .find(|pair| pair.0 == c)
            .map_or(c, |pair| pair.1)
    };
    text.chars()
        .map(|c| if c.is_ascii() { c } else { fold(c) })
        .collect()
}

impl Symbol {
    /// A user's name as it prints: `sigma` is σ, `d1` and `d_1` are d₁, `Fmax` has the index max.
    pub fn from_name(name: &str) -> Symbol {
        let greek = GREEK.iter().find_map(|(word, letter)| {
            let rest = name.strip_prefix(word)?;
            (!rest.starts_with(char::is_lowercase)).then(|| format!("{letter}{rest}"))
        });
        let name = greek.unwrap_or_else(|| name.into());
        let first = name.chars().next().unwrap_or('?');
        let rest = name.get(first.len_utf8()..).unwrap_or("");
        let lone_letter =
            (first.is_uppercase() && first != 'Δ' && rest.starts_with(char::is_lowercase))
                || ('α'..='ω').contains(&first);
        let split = match name.find('_') {
            Some(underscore) => underscore,
            None if lone_letter => first.len_utf8(),
            None => name.find(char::is_numeric).unwrap_or(name.len()),
        };
        let index = name[split..].replace('_', "");
        // An index that is a Cyrillic word keeps its script.
        let folded = fold_look_alikes(&index);
        let index = if folded.is_ascii() && !index.contains('к') {
            folded
        } else {
            index
        };
        Symbol {
            letters: fold_look_alikes(&name[..split]),
            index: (!index.is_empty())
                .then_some(Index::Text(index))
                .into_iter()
                .collect(),
            ..Symbol::default()
        }
    }

    /// The name of a point, taken as it is.
    pub fn plain(name: &str) -> Symbol {
        Symbol {
            letters: name.into(),
            ..Symbol::default()
        }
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
        self.index.extend(
            Some(index.to_string())
                .filter(|text| !text.is_empty())
                .map(Index::Text),
        );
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

pub fn roman(mut number: usize) -> String {
    #[rustfmt::skip]
    const NUMERALS: [(usize, &str); 13] = [
        (1000, "M"), (900, "CM"), (500, "D"), (400, "CD"), (100, "C"), (90, "XC"), (50, "L"), (40, "XL"), (10, "X"),
        (9, "IX"), (5, "V"), (4, "IV"), (1, "I"),
    ];
    let mut text = String::new();
    for (value, numeral) in NUMERALS {
        text += &numeral.repeat(number / value);
        number %= value;
    }
    text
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

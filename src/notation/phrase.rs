//! A sentence by its key; the wording lives in `templates/phrases`.

use super::math::{Math, Symbol};

#[derive(Clone, Debug, PartialEq)]
pub struct Phrase {
    pub key: &'static str,
    /// The values of its placeholders, by name.
    pub args: Vec<(&'static str, Arg)>,
    /// Each symbol of the phrase's own formulas that goes by another name in this solution,
    /// with that name.
    pub renamed: Vec<(Symbol, Symbol)>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Arg {
    /// A user's text or a name, shown as it is.
    Text(String),
    Math(Math),
    Phrase(Phrase),
    /// Items joined by commas.
    List(Vec<Arg>),
}

pub fn phrase(key: &'static str) -> Phrase {
    Phrase {
        key,
        args: Vec::new(),
        renamed: Vec::new(),
    }
}

/// Several sentences as one paragraph.
pub fn sentences(all: Vec<Phrase>) -> Phrase {
    let joined = all.into_iter().reduce(|first, second| {
        phrase("doc.sentences")
            .with("first", first)
            .with("second", second)
    });
    joined.unwrap_or_else(|| phrase("doc.own").with("text", ""))
}

impl Phrase {
    /// What `sentences` has joined; any other phrase is its own only sentence.
    pub fn parted(&self) -> Vec<Phrase> {
        match (self.key, &self.args[..]) {
            ("doc.sentences", [(_, Arg::Phrase(first)), (_, Arg::Phrase(second))]) => {
                [first.parted(), second.parted()].concat()
            }
            _ => vec![self.clone()],
        }
    }

    pub fn with(mut self, name: &'static str, value: impl Into<Arg>) -> Phrase {
        self.args.push((name, value.into()));
        self
    }

    /// Gives usual symbols these other names, here and in the phrases among its arguments.
    pub fn rename(&mut self, renamed: &[(Symbol, Symbol)]) {
        self.renamed = renamed.to_vec();
        for (_, value) in &mut self.args {
            value.rename(renamed);
        }
    }

    /// What a symbol in the phrase's own formulas is called in this solution.
    pub fn symbol(&self, spec: &str) -> Symbol {
        let usual = Symbol::from(spec);
        // Primes go with the symbol: where z is renamed z*, z′ is z*′.
        let unprimed = Symbol {
            primes: 0,
            ..usual.clone()
        };
        match self.renamed.iter().find(|(from, _)| *from == unprimed) {
            Some((_, to)) => Symbol {
                primes: usual.primes,
                ..to.clone()
            },
            None => usual,
        }
    }
}

impl Arg {
    pub fn rename(&mut self, renamed: &[(Symbol, Symbol)]) {
        match self {
            Arg::Phrase(phrase) => phrase.rename(renamed),
            Arg::List(items) => items.iter_mut().for_each(|item| item.rename(renamed)),
            Arg::Text(_) | Arg::Math(_) => {}
        }
    }
}

impl From<&'static str> for Phrase {
    fn from(key: &'static str) -> Phrase {
        phrase(key)
    }
}

impl From<&str> for Arg {
    fn from(text: &str) -> Arg {
        Arg::Text(text.into())
    }
}

impl From<String> for Arg {
    fn from(text: String) -> Arg {
        Arg::Text(text)
    }
}

impl From<usize> for Arg {
    fn from(count: usize) -> Arg {
        Arg::Text(count.to_string())
    }
}

impl From<Math> for Arg {
    fn from(math: Math) -> Arg {
        Arg::Math(math)
    }
}

impl From<Symbol> for Arg {
    fn from(symbol: Symbol) -> Arg {
        Arg::Math(symbol.into())
    }
}

impl From<Phrase> for Arg {
    fn from(phrase: Phrase) -> Arg {
        Arg::Phrase(phrase)
    }
}

impl<T: Into<Arg>> From<Vec<T>> for Arg {
    fn from(items: Vec<T>) -> Arg {
        Arg::List(items.into_iter().map(Into::into).collect())
    }
}

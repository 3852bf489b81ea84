//! The names of supports, hinges, points and gears.

use std::sync::LazyLock;

use crate::fault::Faults;
use crate::notation::{Arg, Symbol, fold_look_alikes};
use crate::task::input::Given;

/// A name is printed as an index, so it has to be short.
const LONGEST_NAME: usize = 12;
const LETTERS: usize = 26;

/// The solvers' indices that are the same in every language: y₀, M_max, M_x.
const PLAIN_INDICES: [&str; 6] = ["0", "max", "min", "x", "y", "z"];

/// The files that word the other indices. A trace has no language, so all of them count.
const NOTATIONS: [&str; 3] = [
    include_str!("../../../templates/phrases/en/notation.yaml"),
    include_str!("../../../templates/phrases/uk/notation.yaml"),
    include_str!("../../../templates/phrases/ru/notation.yaml"),
];

/// What the solvers' own indices spell.
static OWN_INDICES: LazyLock<TakenNames> = LazyLock::new(|| {
    let lines = NOTATIONS.into_iter().flat_map(str::lines);
    let worded = lines.filter_map(|line| line.strip_prefix("index.")?.split('"').nth(1));

    let mut indices = TakenNames::default();
    for index in worded.chain(PLAIN_INDICES) {
        // Capitals are left to places. Euler's E stands on no letter that a place's name does.
        if !index.starts_with(char::is_uppercase) {
            indices.take(index);
        }
    }
    indices
});

/// What a place is called.
#[derive(Clone, Debug, PartialEq)]
pub struct PlaceName {
    /// In the keys of results.
    pub key: String,
    /// On the page. It differs from `key` only where that would mean two things there.
    pub printed: String,
}

impl PlaceName {
    pub fn new(name: impl Into<String>) -> PlaceName {
        let key = name.into();
        PlaceName {
            printed: key.clone(),
            key,
        }
    }

    /// As the task writes it, in Latin letters if it looks Latin.
    pub fn written(name: &str) -> PlaceName {
        let plain = fold_look_alikes(name);
        PlaceName::new(if plain.is_ascii() { &plain } else { name })
    }

    /// Takes a prime if, as an index, it would read as a solver's own: y₀, y_max, d_end.
    pub fn avoid_own_indices(&mut self, taken: &mut TakenNames) {
        if OWN_INDICES.has(&self.printed) {
            self.printed = taken.take_primed(&format!("{}′", self.printed));
        }
    }

    /// The symbol that format 1, which printed the key, made of this name, if it was another.
    pub fn former(&self, symbol: impl FnOnce(&str) -> Symbol) -> Option<Arg> {
        (self.printed != self.key).then(|| symbol(&self.key).into())
    }

    /// The name on its own, as in a figure.
    pub fn symbol(&self) -> Symbol {
        Symbol::plain(&self.printed)
    }
}

/// The names that are in use, whatever their alphabet.
#[derive(Clone, Default)]
pub struct TakenNames(Vec<String>);

impl TakenNames {
    pub fn take(&mut self, name: &str) {
        self.0.push(fold_look_alikes(name));
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.contains(&fold_look_alikes(name))
    }

    /// Takes the first of A, B, … Z, A1, B1, … that is free.
    pub fn take_next(&mut self) -> String {
        let name = |at: usize| {
            let letter = char::from(b'A' + (at % LETTERS) as u8);
            match at / LETTERS {
                0 => letter.to_string(),
                round => format!("{letter}{round}"),
            }
        };
        let free = (0..).map(name).find(|name| !self.0.contains(name));
        let free = free.unwrap_or_default();
        self.0.push(free.clone());
        free
    }

    /// Takes the name with as many primes as make it free.
    pub fn take_primed(&mut self, name: &str) -> String {
        let mut primed = name.to_owned();
        while self.has(&primed) {
            primed.push('′');
        }
        self.take(&primed);
        primed
    }
}

/// Checks that names of one sort can be printed and told apart.
pub fn check_names<'a>(names: impl IntoIterator<Item = &'a Given<String>>, faults: &mut Faults) {
    let mut taken = TakenNames::default();
    for given in names {
        let name = given.peek();
        if !(1..=LONGEST_NAME).contains(&name.chars().count()) {
            faults.push(given.fault("error.point-name").with("limit", LONGEST_NAME));
        } else if taken.has(name) {
            faults.push(
                given
                    .fault("error.repeated-name")
                    .with("name", name.as_str()),
            );
        }
        taken.take(name);
    }
}

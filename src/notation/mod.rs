//! What a page says, before any language or markup: symbols, formulas and phrase keys.

mod math;
mod phrase;
mod symbol;

pub use math::{Bracket, Function, Math};
pub use phrase::{Arg, Phrase, phrase, sentences};
pub use symbol::{Index, Symbol, fold_look_alikes, roman, sym};

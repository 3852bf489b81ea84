//! What a page says, before any language or markup: symbols, formulas and phrase keys.

mod keystrokes;
mod letters;
mod math;
mod numbers;
mod phrase;
mod symbol;
mod typed;
mod western;

pub use letters::{fold_look_alikes, roman, with_greek_letter};
pub use math::{Bracket, Function, Index, Math, Symbol};
pub use numbers::HoldsNumbers;
pub use phrase::{Arg, Phrase, phrase, sentences};
pub use symbol::sym;
pub use western::{WesternSymbols, rules_for};

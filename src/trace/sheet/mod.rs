//! The sheet that a solver writes on. It evaluates what it prints, so the two cannot disagree.

mod abridging;
mod choice;
mod citing;
mod comparisons;
mod data;
mod formulas;
mod prose;
mod respelling;
mod results;
#[cfg(test)]
pub mod spoiling;
mod state;
mod unbounded;

pub use respelling::Respelling;
pub use state::Sheet;

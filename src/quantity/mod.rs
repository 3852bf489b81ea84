//! Numbers with dimensions: reading, units and display rounding.

mod base;
mod cursor;
mod digits;
mod dimension;
mod lexer;
mod measure;
mod number;
mod parser;
pub mod unit;

pub use digits::exact_digits;
pub use dimension::Dim;
pub use lexer::{SyntaxFault, bases_in, parse_unit};
pub use measure::{Measure, Units};
pub use number::{MOST_DIGITS, Number, RESULT_DIGITS, STATED_DIGITS};
pub use parser::{Ast, parse};
pub use unit::Unit;

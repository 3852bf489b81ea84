//! Numbers with dimensions: reading, units and display rounding.

mod dimension;
mod lexer;
mod measure;
mod number;
mod parser;
pub mod unit;

pub use dimension::Dim;
pub use lexer::{SyntaxFault, bases_in, parse_unit};
pub use measure::{Measure, Units};
pub use number::{Number, RESULT_DIGITS, exact_digits};
pub use parser::{Ast, parse};
pub use unit::Unit;

//! Numbers with dimensions: reading, units and display rounding.

mod base;
mod cursor;
mod digits;
mod dimension;
mod lexer;
mod measure;
mod number;
mod parser;
mod precision;
mod rounding;
mod sixteenths;
mod spellings;
pub mod unit;
mod unit_text;

pub use digits::exact_digits;
pub use dimension::Dim;
pub use lexer::{Slip, SyntaxFault, bases_in};
pub use measure::{Measure, Units};
pub use number::Number;
pub use parser::{Ast, ParsedQuantity, parse, parse_among};
pub use precision::{Precision, Significand};
pub use rounding::Rounding;
pub use spellings::units_meant_by;
pub use unit::Unit;
pub(crate) use unit_text::is_lone_respelling;
pub use unit_text::parse_unit;

//! The derivation trace: expression trees, and the steps, checks, tables and results made of them.

mod algebra;
mod bisection;
mod derivation;
mod equations;
mod expr;
mod leaves;
mod line;
mod linear_system;
mod needs;
mod operators;
mod powers;
mod renaming;
mod renumbering;
mod sheet;
mod substitution;
mod sweep;
mod typed;
mod typeset;

pub use bisection::bisect;
pub use derivation::{
    Answer, CaptionedTable, Check, Derivation, Item, Statement, Table, Value, statements,
};
pub use equations::Equation;
pub use expr::{Expr, Leaf, Origin};
pub use line::Line;
pub use operators::{larger, pi, smaller, sqrt, sum};
#[cfg(test)]
pub use sheet::spoiling::with_spoiled;
pub use sheet::{Respelling, Sheet};

//! The derivation trace: expression trees, and the steps, checks, tables and results made of them.

mod algebra;
mod equations;
mod expr;
mod line;
mod operators;
mod sheet;
mod solution;
mod substitution;
mod typeset;

pub use equations::{Equation, bisect};
pub use expr::{Expr, Leaf, Origin, larger, pi, smaller, sqrt, sum};
pub use line::Line;
pub use sheet::Sheet;
pub use solution::{Answer, Item, Solution, Table, Value};

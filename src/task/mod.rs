//! Reading task files, tables and rosters into typed values, and expanding variants.

mod common;
mod conform;
mod conventions;
mod doubts;
pub mod file;
pub mod grid;
mod heading;
mod hidden;
pub mod input;
mod labels;
mod lang;
pub mod limits;
mod numbers;
mod page;
mod random;
mod scope;
mod selection;
mod source;
mod spreadsheet;
mod table;
mod table_layout;
pub mod text;
mod variants;
pub mod yaml;

pub use common::CommonInput;
pub use conventions::{Conventions, Moduli, Notation, Sizes};
pub use file::{KindKeys, TaskFile, VariantInput};
pub use labels::plain_label;
pub use lang::Lang;
pub use numbers::{looks_like_date, signed_number};
pub use page::{Page, Switch};
pub use random::{Draw, DrawOutcome};
pub use scope::{as_leaf, as_written};
pub use spreadsheet::too_many_cells;
pub use variants::{TableSource, Variant, Variants};

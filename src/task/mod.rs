//! Reading task files, tables and rosters, and expanding variants.

mod field;
pub mod file;
pub mod grid;
mod lang;
pub mod limits;
mod random;
pub mod schema;
mod scope;
mod selection;
pub mod settings;
pub mod shape;
mod spreadsheet;
mod table;
pub mod text;
mod variants;
mod yaml;

pub use field::Field;
pub use file::TaskFile;
pub use lang::Lang;
pub use scope::{as_leaf, looks_like_date, signed_number};
pub use selection::Variant;
pub use settings::{Conventions, Page, Sizes};
pub use shape::{Key, Shape};
pub use variants::{TableSource, Variants, plain_label};

//! YAML as a tree of raw text with places. No other module reads tasks through `serde_yaml`.

mod broken_line;
mod checks;
mod edit;
mod node;
mod reading;
mod seed;
mod syntax;

pub use checks::cut_by_comments;
pub use edit::{Edit, PathStep, edited};
pub use node::{Content, Node};
pub use reading::{normalize, parse};

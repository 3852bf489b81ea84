//! YAML as a tree of raw text with places. No other module reads tasks through `serde_yaml`.

mod broken_line;
mod checks;
mod node;
mod seed;
mod syntax;

pub use checks::cut_by_comments;
pub use node::{Content, Node};

use crate::fault::Outcome;

/// No-break spaces, pasted from a web page or a word processor, would break the indentation.
pub fn normalize(text: &str) -> String {
    text.replace(['\u{a0}', '\u{202f}', '\u{2009}', '\u{2007}'], " ")
}

pub fn parse(text: &str) -> Outcome<Node> {
    checks::bracket_depth(text)?;
    let root = seed::tree(text)?;
    checks::decimal_commas(text, &root)?;
    Ok(root)
}

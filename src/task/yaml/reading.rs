//! From a text to its tree.

use super::node::Node;
use super::{checks, seed};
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

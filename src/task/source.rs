//! Where a given's value comes from, and what may be its name.

use std::borrow::Cow;
use std::collections::HashSet;

use super::yaml::{Content, Node};
use crate::fault::{Faults, Place, fault};
use crate::notation::Symbol;
use crate::quantity::Unit;

const LONGEST_NAME: usize = 24;

pub struct Source<'a> {
    pub name: &'a str,
    pub text: Cow<'a, str>,
    pub place: Place,
    /// The unit in the heading of a table's column.
    pub unit: Option<Unit>,
    pub is_cell: bool,
    pub is_date: bool,
}

/// The givens of a map from names to quantities. Those already found faulty are left out.
pub fn sources_in(map: &Node) -> impl Iterator<Item = Source<'_>> {
    map.entries().iter().filter_map(|(name, value)| {
        Some(Source {
            name: name.text()?,
            text: value.text()?.into(),
            place: value.span.into(),
            unit: None,
            is_cell: false,
            is_date: false,
        })
    })
}

/// Whether a map of givens, or one of them, has been found faulty.
pub fn has_faulty_givens(map: &Node) -> bool {
    let is_faulty = |node: &Node| matches!(node.content, Content::Faulty);
    is_faulty(map) || map.entries().iter().any(|(_, value)| is_faulty(value))
}

pub fn is_name(text: &str) -> bool {
    text.starts_with(char::is_alphabetic)
        && text.chars().count() <= LONGEST_NAME
        && text.chars().all(|c| c.is_alphanumeric() || c == '_')
}

/// The same for all names that print alike.
pub fn identity(name: &str) -> String {
    Symbol::from_name(name).identity()
}

/// Checks the keys of a map of givens.
pub fn check_names(map: &Node) -> Result<(), Faults> {
    let names = map.entries().iter().map(|(name, _)| name);
    check_each_name(names.map(|name| (name.text().unwrap_or(""), name.span.into())))
}

pub fn check_each_name<'a>(names: impl Iterator<Item = (&'a str, Place)>) -> Result<(), Faults> {
    let mut faults = Faults::default();
    let mut seen = HashSet::new();
    for (name, place) in names {
        if !is_name(name) {
            faults.push(fault("error.bad-name").with("name", name).at(place));
        } else if !seen.insert(identity(name)) {
            faults.push(fault("error.repeated-name").with("name", name).at(place));
        }
    }
    faults.or(())
}

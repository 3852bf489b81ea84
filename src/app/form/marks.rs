//! Finds the field of each fault.

use std::cell::RefCell;

use super::spot::TreeSpot;
use crate::fault::Span;
use crate::render::message::{Diagnostic, Location};
use crate::task::file;

/// For each notice, its place in the text, until a field claims it.
pub struct FieldMarks(RefCell<Vec<Option<usize>>>);

impl FieldMarks {
    pub fn new(text: &str, diagnostics: &[Diagnostic]) -> FieldMarks {
        let text = file::prepare(text);
        let offsets = diagnostics.iter().map(|own| match own.location {
            Some(Location::Text { line, column, .. }) => offset(&text, line, column),
            _ => None,
        });
        FieldMarks(RefCell::new(offsets.collect()))
    }

    /// A map has the place of its first key, so a field claims only what points at its value, and
    /// does so before its group.
    pub fn claim_value(&self, spot: &TreeSpot) -> Vec<usize> {
        self.claim(spot.node.map(|node| node.span))
    }

    pub fn claim_group(&self, spot: &TreeSpot) -> Vec<usize> {
        [self.claim_value(spot), self.claim(spot.key_span)].concat()
    }

    fn claim(&self, span: Option<Span>) -> Vec<usize> {
        let Some(Span { start, len }) = span else {
            return Vec::new();
        };
        let mut claimed = Vec::new();
        for (at, offset) in self.0.borrow_mut().iter_mut().enumerate() {
            if offset
                .take_if(|own| (start..=start + len).contains(own))
                .is_some()
            {
                claimed.push(at);
            }
        }
        claimed
    }
}

/// Lines and columns are counted from one.
fn offset(text: &str, line: usize, column: usize) -> Option<usize> {
    let before = text.split_inclusive('\n').take(line.checked_sub(1)?);
    let start: usize = before.map(str::len).sum();
    let (within, _) = text[start..].char_indices().nth(column.checked_sub(1)?)?;
    Some(start + within)
}

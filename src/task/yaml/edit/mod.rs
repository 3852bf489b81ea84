//! Changes one place of a file, and leaves the rest as it was typed.
//!
//! An edit is made twice: on the tree, where that is easy, and in the text. A text is given back
//! only if it reads as that tree.

mod change;
mod in_place;
mod layout;
mod lines;
mod scalar;
mod splice;
mod style;
#[cfg(test)]
mod tests;

use serde_json::Value;

pub use change::{Edit, PathStep};

use self::change::{path_text, tree_of, value_at};
use super::parse;
use crate::fault::{Outcome, fault};

const BYTE_ORDER_MARK: &str = "\u{feff}";

/// A text that `parse` refuses gives that fault.
pub fn edited(text: &str, edit: &Edit) -> Outcome<String> {
    let body = text.trim_start_matches(BYTE_ORDER_MARK);
    let mark = &text[..text.len() - body.len()];
    let wanted = edit.applied_to(parse(body)?.to_json())?;

    let changed = spliced(body, edit, &wanted)
        .or_else(|| {
            let rewrites = [mended(body, edit, &wanted), rewritten(body, edit, &wanted)];
            let right = rewrites.into_iter().flatten();
            right.max_by_key(|new| kept_ends(body, new))
        })
        .ok_or_else(|| fault("error.edit-unwritable").with("path", path_text(edit.path())))?;
    Ok(format!("{mark}{changed}"))
}

/// Aliases of the place are spelled out only if the edit would show through them.
fn spliced(text: &str, edit: &Edit, wanted: &Value) -> Option<String> {
    let attempt = |text: &str| in_place::apply(text, edit).filter(|new| reads_as(new, wanted));
    attempt(text).or_else(|| attempt(&in_place::unshared(text, edit)?))
}

/// Sets right what a splice has changed beside its place. A line that is added after a file's last
/// block scalar, for one, gives that a line break.
fn mended(text: &str, edit: &Edit, wanted: &Value) -> Option<String> {
    let whole = Edit::Set {
        path: Vec::new(),
        value: wanted.clone(),
    };
    spliced(&in_place::apply(text, edit)?, &whole, wanted)
}

/// Writes anew the smallest value around the place that makes the text right.
fn rewritten(text: &str, edit: &Edit, wanted: &Value) -> Option<String> {
    let path = edit.path();
    (0..=path.len()).rev().find_map(|depth| {
        let around = &path[..depth];
        let whole = Edit::Set {
            path: around.to_vec(),
            value: value_at(wanted, around)?.clone(),
        };
        let unshared = in_place::unshared(text, &whole);
        in_place::put(unshared.as_deref().unwrap_or(text), around, wanted)
            .filter(|new| reads_as(new, wanted))
    })
}

/// The bytes that two texts share at their starts and at their ends.
fn kept_ends(old: &str, new: &str) -> usize {
    let is_same = |(one, other): &(u8, u8)| one == other;
    let from_start = old.bytes().zip(new.bytes());
    let from_end = old.bytes().rev().zip(new.bytes().rev());
    from_start.take_while(is_same).count() + from_end.take_while(is_same).count()
}

/// The order of keys does not count, since a merge puts those that it lends last.
fn reads_as(text: &str, wanted: &Value) -> bool {
    tree_of(text).as_ref() == Some(wanted)
}

//! Makes an edit out of splices, and spells out the aliases and merges that are in its way.
//!
//! `None` means that the text is written in some way that these steps do not foresee.

use serde_json::{Map, Value};

use super::change::{Edit, PathStep, as_read, extended, tree_of, value_at};
use super::layout::{Placed, PlacedForm};
use super::splice::EditedFile;
use super::style::children;

const MERGE: &str = "<<";

pub fn apply(text: &str, edit: &Edit) -> Option<String> {
    let tree = tree_of(text)?;
    let wanted = edit.applied_to(tree.clone()).ok()?;
    if wanted == tree {
        return Some(text.to_owned());
    }

    let file = EditedFile::read(text)?;
    let path = edit.path();
    if let Edit::Set { value, .. } = edit {
        let is_spelled = file.root.at(path).and_then(Placed::collection).is_some();
        let old = value_at(&tree, path).filter(|_| is_spelled);
        return match old.and_then(|old| finer_edits(path, old, &as_read(value))) {
            Some(edits) => apply_all(text, &edits),
            None => put(text, path, &wanted),
        };
    }

    let parent = &path[..path.len().saturating_sub(1)];
    if path.is_empty() || file.root.at(parent).and_then(Placed::collection).is_none() {
        return put(text, parent, &wanted);
    }
    if file.root.at(path).is_none() {
        return apply(&without_merge(text, parent)?, edit);
    }

    let changed = match edit {
        Edit::Rename { to, .. } => file.renaming(path, to)?,
        _ => file.removing(path)?,
    };
    if changed == text || matches!(path.last(), Some(PathStep::Index(_))) {
        return Some(changed);
    }

    // A repeat of a removed key, or a key that a merge lends, would come to light in its place.
    apply(&changed, &removal(path.to_vec()))
}

fn apply_all(text: &str, edits: &[Edit]) -> Option<String> {
    let mut edits = edits.iter();
    edits.try_fold(text.to_owned(), |text, edit| apply(&text, edit))
}

fn removal(path: Vec<PathStep>) -> Edit {
    Edit::Remove { path }
}

/// Writes what `wanted` has at the path, or around it where the text does not reach so far.
pub fn put(text: &str, path: &[PathStep], wanted: &Value) -> Option<String> {
    let file = EditedFile::read(text)?;
    let along = file.root.along(path);
    let (reached, rest) = path.split_at(along.len() - 1);
    let count = along.last()?.members().len();

    let added = match rest.first().filter(|_| count > 0) {
        None => return file.replacing(reached, value_at(wanted, reached)?),
        Some(PathStep::Index(_)) => extended(reached, PathStep::Index(count)),
        Some(key) => extended(reached, key.clone()),
    };
    file.adding(&added, value_at(wanted, &added)?)
}

/// A new collection that is much like the old one is reached member by member, so that the others
/// keep their comments and quotes.
fn finer_edits(path: &[PathStep], old: &Value, new: &Value) -> Option<Vec<Edit>> {
    let removed = match (old, new) {
        (Value::Object(old), Value::Object(new)) => removed_keys(old, new)?,
        (Value::Array(old), Value::Array(new)) => removed_items(old, new)?,
        _ => return None,
    };

    let removals = removed
        .into_iter()
        .map(|step| removal(extended(path, step)));
    let mut changed = children(new);
    changed.retain(|(step, own)| value_at(old, std::slice::from_ref(step)) != Some(own));
    let settings = changed.into_iter().map(|(step, own)| Edit::Set {
        path: extended(path, step),
        value: own.clone(),
    });
    Some(removals.chain(settings).collect())
}

/// `None` unless some keys stay, and come first in their old order.
fn removed_keys(old: &Map<String, Value>, new: &Map<String, Value>) -> Option<Vec<PathStep>> {
    let (kept, removed): (Vec<_>, Vec<_>) = old.keys().partition(|key| new.contains_key(*key));
    let is_in_order = kept.iter().copied().eq(new.keys().take(kept.len()));
    let steps = removed.into_iter().cloned().map(PathStep::Key);
    (is_in_order && !kept.is_empty()).then(|| steps.collect())
}

/// The last comes first. `None` unless the list has grown at its end, kept its length, or only lost
/// some of its items.
fn removed_items(old: &[Value], new: &[Value]) -> Option<Vec<PathStep>> {
    if old.is_empty() || new.is_empty() {
        return None;
    }
    if new.len() == old.len() || new.starts_with(old) {
        return Some(Vec::new());
    }

    let mut awaited = new.iter().peekable();
    let is_removed = |at: &usize| awaited.next_if_eq(&&old[*at]).is_none();
    let removed: Vec<_> = (0..old.len()).filter(is_removed).collect();
    let steps = removed.into_iter().rev().map(PathStep::Index);
    awaited.peek().is_none().then(|| steps.collect())
}

/// Spells out the aliases of every anchor whose value the edit changes.
pub fn unshared(text: &str, edit: &Edit) -> Option<String> {
    let root = Placed::root(text)?;
    let path = edit.path();
    let mut touched = root.along(path);
    match edit {
        Edit::Rename { .. } => touched.truncate(path.len()),
        _ => touched.extend(root.at(path).into_iter().flat_map(Placed::all)),
    }
    let anchors: Vec<_> = touched
        .iter()
        .flat_map(|own| own.anchor.as_deref())
        .collect();

    let tree = tree_of(text)?;
    let merge = PathStep::Key(MERGE.to_owned());
    let mut text = text.to_owned();
    for alias in alias_paths(&root, &[], &anchors) {
        text = match alias.iter().position(|step| *step == merge) {
            Some(depth) => without_merge(&text, &alias[..depth]).unwrap_or(text),
            None => put(&text, &alias, &tree)?,
        };
    }
    Some(text)
}

fn alias_paths(placed: &Placed, path: &[PathStep], anchors: &[&str]) -> Vec<Vec<PathStep>> {
    if matches!(&placed.form, PlacedForm::Alias(name) if anchors.contains(&name.as_str())) {
        return vec![path.to_vec()];
    }

    let mut paths = Vec::new();
    for (at, member) in placed.members().iter().enumerate() {
        let key = member.key_text().map(|key| PathStep::Key(key.to_owned()));
        let inner = extended(path, key.unwrap_or(PathStep::Index(at)));
        paths.extend(alias_paths(&member.value, &inner, anchors));
    }
    paths
}

/// Gives a map the entries that its `<<` lent it.
fn without_merge(text: &str, map: &[PathStep]) -> Option<String> {
    let root = Placed::root(text)?;
    let merge = extended(map, PathStep::Key(MERGE.to_owned()));
    root.at(&merge)?;

    let tree = tree_of(text)?;
    let mut text = text.to_owned();
    for (step, _) in children(value_at(&tree, map)?) {
        let entry = extended(map, step);
        if root.at(&entry).is_none() {
            text = put(&text, &entry, &tree)?;
        }
    }
    EditedFile::read(&text)?.removing(&merge)
}

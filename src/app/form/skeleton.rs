//! What is written when the user adds something, or turns to another group of keys.

use serde_json::{Map, Value};

use super::spot::TreeSpot;
use crate::task::input::form::{Entry, Form, Key, Presence, all_keys};
use crate::task::input::keyword;
use crate::task::yaml::{Content, Edit};

/// The least that a value must have. Its numbers are blank, for the user to fill in.
pub fn blank(form: &Form) -> Value {
    match form {
        Form::Quantity(..) | Form::Text | Form::NameIn(_) => Value::Null,
        Form::Word(words) => words[0].into(),
        Form::Map(entries) => blank_map(entries),
        Form::List(item) => Value::Array(vec![blank(item)]),
        Form::Named(_) | Form::Scheme => Value::Object(Map::new()),
        Form::Either(forms) => blank(&forms[0]),
    }
}

pub fn blank_map(entries: &[Entry]) -> Value {
    let entry = |key: &Key| (key.name.to_owned(), blank(&key.form));
    Value::Object(needed_keys(entries).into_iter().map(entry).collect())
}

/// Of each choice, those of its first group.
fn needed_keys(entries: &[Entry]) -> Vec<&Key> {
    let mut keys = Vec::new();
    for entry in entries {
        match entry {
            Entry::Key(key) if is_needed(key) => keys.push(key),
            Entry::OneOf {
                groups,
                is_required: true,
            } => keys.extend(needed_keys(&groups[0])),
            Entry::Tagged { tag, groups } => {
                keys.push(tag);
                keys.extend(needed_keys(&groups[0].1));
            }
            Entry::Key(_) | Entry::OneOf { .. } => {}
        }
    }
    keys
}

/// A direction with no default may be left out only for a load that is zero.
fn is_needed(key: &Key) -> bool {
    key.presence == Presence::Required
        || key.presence == Presence::Optional && key.name == "direction"
}

/// Turns a map from one group of keys to another, and keeps the values that fit both.
pub fn switch(map: &TreeSpot, from: &[Entry], to: &[Entry]) -> Vec<Edit> {
    let wanted = all_keys(to);
    let fits = |key: &Key, spot: &TreeSpot| match (&key.form, spot.text()) {
        (Form::Word(words), Some(text)) => keyword(text, words).is_some(),
        _ => spot.is_written(),
    };

    let mut edits = Vec::new();
    for key in needed_keys(to) {
        let spot = map.of(key);
        if !fits(key, &spot) {
            edits.push(spot.set(blank(&key.form)));
        }
    }
    for old in all_keys(from) {
        let spot = map.of(old);
        let is_replaced = needed_keys(to).iter().any(|key| key.name == old.name);
        let stays = wanted
            .iter()
            .any(|key| key.name == old.name && fits(key, &spot));
        if spot.is_written() && !is_replaced && !stays {
            edits.push(spot.removal());
        }
    }
    edits
}

/// A value in another of its forms. One thing becomes the first of a list, and the other way round.
pub fn recast(spot: &TreeSpot, form: &Form) -> Value {
    let is_filled = |own: &TreeSpot, form: &Form| own.is_written() && holds(form, own);
    match (form, spot.items().first()) {
        (Form::List(item), _) if is_filled(spot, item) => Value::Array(vec![spot.value()]),
        (Form::Map(_), Some(first)) if is_filled(first, form) => first.value(),
        _ => blank(form),
    }
}

/// Whether what is written has the shape of this form.
pub fn holds(form: &Form, spot: &TreeSpot) -> bool {
    match spot.content() {
        Some(Content::Map(_)) => matches!(form, Form::Map(_) | Form::Named(_)),
        Some(Content::List(_)) => matches!(form, Form::List(_)),
        _ => matches!(form, Form::Quantity(..) | Form::Text | Form::NameIn(_)),
    }
}

//! The keys that a task may have. One declaration serves both the check of a file and the JSON Schema.

use std::collections::HashSet;

use super::limits;
use super::yaml::{Content, Node};
use crate::fault::{Fault, Outcome, fault, nearest};
use crate::notation::{fold_look_alikes, phrase};

#[derive(Clone, Copy, Debug)]
pub enum Shape {
    /// A number with a unit, or an expression.
    Quantity,
    Text,
    Word(&'static [&'static str]),
    Map(&'static [Key]),
    List(&'static Shape),
    /// A map whose keys are the user's own.
    Named(&'static Shape),
    /// The first shape, a scalar or a list, where the value is one; else the second.
    Either(&'static Shape, &'static Shape),
    /// A map of the task's own keys.
    Scheme,
}

/// A key's name, its value's shape, and what an editor shows about it.
pub type Key = (&'static str, Shape, &'static str);

/// The keyword that a user's spelling stands for.
pub fn keyword<'a>(typed: &str, known: impl Iterator<Item = &'a str> + Clone) -> Option<&'a str> {
    let loose = |word: &str| {
        fold_look_alikes(word.trim().trim_matches(['“', '”', '«', '»', '‘', '’']))
            .to_lowercase()
            .replace(['_', ' ', '–', '‑', '−'], "-")
    };
    known.clone().find(|word| *word == typed).or_else(|| {
        let typed = loose(typed);
        known.into_iter().find(|word| loose(word) == typed)
    })
}

pub fn unknown_word<'a>(typed: &str, known: impl Iterator<Item = &'a str> + Clone) -> Fault {
    let near = nearest(typed, known.clone()).unwrap_or("");
    fault("error.unknown-word")
        .with("word", typed)
        .with("near", near)
        .with("known", known.collect::<Vec<_>>())
}

/// Checks a map against `keys`, and rewrites keys and keywords in their own spelling.
pub fn conform(node: &mut Node, keys: &[Key], scheme_keys: &[Key]) -> Outcome<()> {
    let Content::Map(entries) = &mut node.content else {
        return Err(wrong_shape(node, "task", "shape.map"));
    };
    let mut seen = HashSet::new();
    for (key, value) in entries {
        let typed = key.text().unwrap_or("");
        let names = keys.iter().map(|key| key.0);
        let Some(name) = keyword(typed, names.clone()) else {
            let found = match nearest(typed, names.clone()) {
                _ if typed.contains(':') => fault("error.colon-space").with("key", typed),
                near => fault("error.unknown-key")
                    .with("key", typed)
                    .with("near", near.unwrap_or(""))
                    .with("known", names.collect::<Vec<_>>()),
            };
            return Err(found.at(key.span));
        };
        if !seen.insert(name) {
            return Err(fault("error.repeated-key").with("key", name).at(key.span));
        }
        key.content = Content::Text(name.into());
        let shape = keys
            .iter()
            .find(|key| key.0 == name)
            .map_or(Shape::Text, |key| key.1);
        conform_value(value, name, shape, scheme_keys)?;
    }
    Ok(())
}

fn wrong_shape(node: &Node, key: &str, wanted: &'static str) -> Fault {
    let found = if matches!(node.content, Content::Empty) {
        "error.no-value"
    } else {
        "error.wrong-shape"
    };
    fault(found)
        .with("key", key)
        .with("wanted", phrase(wanted))
        .at(node.span)
}

fn conform_value(node: &mut Node, key: &str, shape: Shape, scheme_keys: &[Key]) -> Outcome<()> {
    let span = node.span;
    match (shape, &mut node.content) {
        (
            Shape::Either(first @ (Shape::Quantity | Shape::Text | Shape::Word(_)), _),
            Content::Text(_),
        )
        | (Shape::Either(first @ Shape::List(_), _), Content::List(_)) => {
            conform_value(node, key, *first, scheme_keys)
        }
        (Shape::Either(_, other), _) => conform_value(node, key, *other, scheme_keys),
        (Shape::Quantity | Shape::Text, Content::Text(_)) => Ok(()),
        (Shape::Word(words), Content::Text(typed)) => {
            let known = words.iter().copied();
            *typed = keyword(typed, known.clone())
                .ok_or_else(|| unknown_word(typed, known).at(span))?
                .into();
            Ok(())
        }
        (Shape::Map(keys), Content::Map(_)) => conform(node, keys, scheme_keys),
        (Shape::Scheme, Content::Map(_)) => conform(node, scheme_keys, &[]),
        (Shape::List(_), Content::List(items)) if items.len() > limits::ITEMS => {
            Err(fault("error.too-many-items")
                .with("key", key)
                .with("limit", limits::ITEMS)
                .at(span))
        }
        (Shape::List(item), Content::List(items)) => items
            .iter_mut()
            .try_for_each(|node| conform_value(node, key, *item, scheme_keys)),
        (Shape::Named(item), Content::Map(entries)) => {
            let mut seen = HashSet::new();
            entries.iter_mut().try_for_each(|(name, value)| {
                let text = name
                    .text()
                    .ok_or_else(|| wrong_shape(name, key, "shape.named"))?;
                if !seen.insert(text.to_owned()) {
                    return Err(fault("error.repeated-key").with("key", text).at(name.span));
                }
                if text.contains(':') && matches!(value.content, Content::Empty) {
                    return Err(fault("error.colon-space").with("key", text).at(name.span));
                }
                conform_value(value, text, *item, scheme_keys)
            })
        }
        (Shape::Quantity, _) => Err(wrong_shape(node, key, "shape.quantity")),
        (Shape::Text | Shape::Word(_), _) => Err(wrong_shape(node, key, "shape.text")),
        (Shape::List(_), _) => Err(wrong_shape(node, key, "shape.list")),
        (Shape::Map(_) | Shape::Scheme, _) => Err(wrong_shape(node, key, "shape.map")),
        (Shape::Named(_), _) => Err(wrong_shape(node, key, "shape.named")),
    }
}

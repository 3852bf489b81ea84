//! Holds a file to its declared keys, before any variant is read.
//!
//! Keys and keywords are rewritten in their own spelling. A value that does not fit is reported
//! and marked as faulty, so that reading can go on around it.

use std::collections::HashSet;

use super::input::form::{Entry, Form, Key, accepted_keys};
use super::input::{intended_key, keyword, spelled_key, unknown_key, unknown_word};
use super::limits;
use super::yaml::{Content, Node};
use crate::fault::{Fault, Faults, Outcome, fault};
use crate::notation::phrase;

pub struct Conformer<'a> {
    /// The keys that a scheme may replace.
    pub scheme: &'a [Entry],
    pub faults: &'a mut Faults,
}

impl Conformer<'_> {
    pub fn conform_map(&mut self, node: &mut Node, entries: &[Entry]) {
        let Content::Map(written) = &mut node.content else {
            return;
        };
        let keys = accepted_keys(entries);
        let names: Vec<&str> = keys.iter().map(|key| key.name).collect();

        let mut sound: Vec<(Node, Node)> = Vec::new();
        let mut misspelt = Vec::new();
        for (mut name, mut value) in std::mem::take(written) {
            let typed = &key_as_typed(&name);
            let Some(key) = find_key(typed, &keys, &names) else {
                self.faults.push(unknown_key(typed, &names).at(name.span));
                misspelt.extend(intended_key(typed, &names).map(|meant| (meant, name.span)));
                continue;
            };
            if sound
                .iter()
                .any(|(other, _)| other.text() == Some(key.name))
            {
                let repeated = fault("error.repeated-key").with("key", key.name);
                self.faults.push(repeated.at(name.span));
                continue;
            }

            name.content = Content::Text(key.name.into());
            self.conform(&mut value, key.name, &key.form);
            sound.push((name, value));
        }

        // A misspelt key is one fault, and not a missing key as well.
        for (meant, span) in misspelt {
            if sound.iter().all(|(name, _)| name.text() != Some(meant)) {
                let node = |content| Node { content, span };
                sound.push((node(Content::Text(meant.into())), node(Content::Faulty)));
            }
        }
        *written = sound;
    }

    fn conform(&mut self, node: &mut Node, key: &str, form: &Form) {
        if let Err(found) = self.conform_content(node, key, form) {
            self.faults.push(found.at(node.span));
            node.content = Content::Faulty;
        }
    }

    fn conform_content(&mut self, node: &mut Node, key: &str, form: &Form) -> Outcome<()> {
        if !form.suits(&node.content) {
            return Err(wrong_form(node, key, form));
        }

        match (form, &mut node.content) {
            (Form::Either(forms), content) => {
                // Of a word or a number, only the reader can tell which is meant.
                let suitable: Vec<&Form> = forms.iter().filter(|own| own.suits(content)).collect();
                if let [only] = suitable[..] {
                    return self.conform_content(node, key, only);
                }
            }
            (Form::Word(words), Content::Text(typed)) => {
                let word = keyword(typed, words).ok_or_else(|| unknown_word(typed, words))?;
                *typed = word.into();
            }
            (Form::Map(entries), _) => self.conform_map(node, entries),
            (Form::Scheme, _) => self.conform_map(node, self.scheme),
            (Form::List(item), Content::List(items)) => {
                if items.len() > limits::ITEMS {
                    let found = fault("error.too-many-items").with("key", key);
                    return Err(found.with("limit", limits::ITEMS));
                }
                for own in items {
                    self.conform(own, key, item);
                }
            }
            (Form::Named(item), Content::Map(pairs)) => self.conform_named(pairs, key, item)?,
            _ => {}
        }
        Ok(())
    }

    fn conform_named(&mut self, pairs: &mut [(Node, Node)], key: &str, item: &Form) -> Outcome<()> {
        let mut seen = HashSet::new();
        let mut faults = Faults::default();
        for (name, value) in pairs {
            let Some(text) = name.text() else {
                faults.push(wrong_form(name, key, &Form::Named(item.clone().into())));
                continue;
            };
            if !seen.insert(text.to_owned()) {
                faults.push(fault("error.repeated-key").with("key", text).at(name.span));
            } else if text.contains(':') && matches!(value.content, Content::Empty) {
                faults.push(fault("error.colon-space").with("key", text).at(name.span));
            } else {
                self.conform(value, text, item);
            }
        }

        // With a faulty name, it is not known what the map defines.
        let names_are_sound = faults.is_empty();
        self.faults.append(faults);
        names_are_sound.then_some(()).ok_or_else(Fault::consequence)
    }
}

fn find_key<'a>(typed: &str, keys: &'a [Key], names: &[&str]) -> Option<&'a Key> {
    let name = spelled_key(typed, names)?;
    keys.iter().find(|key| key.name == name)
}

/// YAML takes a bare `[σ]` for a list.
fn key_as_typed(name: &Node) -> String {
    match &name.content {
        Content::List(items) if items.len() == 1 => format!("[{}]", items[0].text().unwrap_or("")),
        _ => name.text().unwrap_or("").into(),
    }
}

fn wrong_form(node: &Node, key: &str, form: &Form) -> Fault {
    let message = match node.content {
        Content::Empty => "error.no-value",
        _ => "error.wrong-shape",
    };
    fault(message)
        .with("key", key)
        .with("wanted", phrase(wanted(form)))
        .at(node.span)
}

fn wanted(form: &Form) -> &'static str {
    match form {
        Form::Quantity(..) => "shape.quantity",
        Form::Text | Form::NameIn(_) | Form::Word(_) => "shape.text",
        Form::List(_) => "shape.list",
        Form::Map(_) | Form::Scheme => "shape.map",
        Form::Named(_) => "shape.named",
        Form::Either(forms) => forms.first().map_or("shape.text", wanted),
    }
}

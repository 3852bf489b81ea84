//! What a declaration says about its keys, as plain data.

use super::interval::Interval;
use crate::quantity::Measure;

/// The form of one value.
#[derive(Clone, Debug)]
pub enum Form {
    /// A number with a unit, or an expression, of one of these measures.
    Quantity(Vec<Measure>, Interval),
    Text,
    /// One of the user's own keys in the task's map of this name, such as a node.
    NameIn(&'static str),
    Word(Vec<&'static str>),
    Map(Vec<Entry>),
    List(Box<Form>),
    /// A map whose keys are the user's own.
    Named(Box<Form>),
    /// The first of these that the value is written as: a scalar, a list or a map.
    Either(Vec<Form>),
    /// A map of the task's own keys.
    Scheme,
}

/// One key of a map, or a choice between groups of keys.
#[derive(Clone, Debug)]
pub enum Entry {
    Key(Key),
    /// A group is chosen by writing its first key.
    OneOf {
        groups: Vec<Vec<Entry>>,
        is_required: bool,
    },
    /// A group is chosen by the word under `tag`, such as a section's shape.
    Tagged {
        tag: Key,
        groups: Vec<(&'static str, Vec<Entry>)>,
    },
}

#[derive(Clone, Debug)]
pub struct Key {
    pub name: &'static str,
    /// Other spellings of the name.
    pub aliases: Vec<&'static str>,
    /// Its label is the phrase `field.<subject>.<name>`, or else `field.<name>`.
    pub subject: &'static str,
    pub form: Form,
    pub presence: Presence,
    /// Few tasks write it, so a form keeps it out of sight until it is asked for.
    pub is_seldom: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Presence {
    Required,
    Optional,
    /// When it is left out, this text stands for it.
    Default(&'static str),
    /// Accepted, though nothing reads it.
    Unused,
}

impl Key {
    pub fn spellings(&self) -> impl Iterator<Item = &'static str> {
        [self.name].into_iter().chain(self.aliases.iter().copied())
    }
}

/// Every key of every group. A name may come several times.
pub fn all_keys(entries: &[Entry]) -> Vec<&Key> {
    let mut keys = Vec::new();
    for entry in entries {
        match entry {
            Entry::Key(key) => keys.push(key),
            Entry::OneOf { groups, .. } => keys.extend(groups.iter().flat_map(|own| all_keys(own))),
            Entry::Tagged { tag, groups } => {
                keys.push(tag);
                keys.extend(groups.iter().flat_map(|(_, own)| all_keys(own)));
            }
        }
    }
    keys
}

/// The keys whose presence says that this group is meant.
pub fn leading_keys(group: &[Entry]) -> Vec<&'static str> {
    match group.first() {
        Some(Entry::Key(key) | Entry::Tagged { tag: key, .. }) => key.spellings().collect(),
        Some(Entry::OneOf { groups, .. }) => {
            groups.iter().flat_map(|own| leading_keys(own)).collect()
        }
        None => Vec::new(),
    }
}

/// What a map may hold, whichever groups it chooses: each spelling once, with all of its words.
pub fn accepted_keys(entries: &[Entry]) -> Vec<Key> {
    let mut accepted: Vec<Key> = Vec::new();
    for key in all_keys(entries) {
        for name in key.spellings() {
            match accepted.iter_mut().find(|other| other.name == name) {
                Some(earlier) => earlier.form.add_words_of(&key.form),
                None => accepted.push(Key {
                    name,
                    aliases: Vec::new(),
                    ..key.clone()
                }),
            }
        }
    }
    accepted
}

impl Form {
    /// The form of a given, which may measure anything.
    pub fn any_quantity() -> Form {
        Form::Quantity(Vec::new(), Interval::ALL)
    }

    fn add_words_of(&mut self, other: &Form) {
        if let (Form::Word(words), Form::Word(others)) = (self, other) {
            for word in others {
                if !words.contains(word) {
                    words.push(word);
                }
            }
        }
    }
}

impl Entry {
    pub fn tagged(
        subject: &'static str,
        name: &'static str,
        groups: Vec<(&'static str, Vec<Entry>)>,
    ) -> Entry {
        let tag = Key {
            name,
            aliases: Vec::new(),
            subject,
            form: Form::Word(groups.iter().map(|(word, _)| *word).collect()),
            presence: Presence::Required,
            is_seldom: false,
        };
        Entry::Tagged { tag, groups }
    }

    /// Of a choice between groups, only the default one is seldom written.
    pub(super) fn make_seldom(&mut self) {
        match self {
            Entry::Key(key) => key.is_seldom = true,
            Entry::OneOf { groups, .. } => groups[0].iter_mut().for_each(Entry::make_seldom),
            Entry::Tagged { .. } => {}
        }
    }
}

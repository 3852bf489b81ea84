//! Builds the tree through `serde_yaml`.
//!
//! That gives neither places nor a scalar as it was typed, but it lends a scalar out of the source
//! when asked for a string. So the text is read twice: once for its outline, then once asking for a
//! string at every scalar.

use std::cell::Cell;
use std::fmt::{self, Formatter};

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::node::{Content, Node};
use super::syntax::{self, too_deep, too_many_values};
use crate::fault::{Fault, Outcome, Span};
use crate::task::limits;

/// A long text counts as many values, since each alias of it is a copy.
const BYTES_PER_VALUE: usize = 16;

pub fn tree(text: &str) -> Outcome<Node> {
    let outline = read(text, None)?;
    read(text, Some(&outline))
}

fn read(text: &str, outline: Option<&Node>) -> Outcome<Node> {
    let allowance = Allowance {
        values_left: Cell::new(limits::YAML_VALUES),
        exceeded: Cell::new(None),
    };
    let seed = NodeSeed {
        text,
        outline,
        depth: 0,
        near: Span::default(),
        allowance: &allowance,
    };

    let read = seed.deserialize(serde_yaml::Deserializer::from_str(text));
    read.map_err(|error| match allowance.exceeded.take() {
        Some(limit) => limit.at(syntax::place_of(text, &error)),
        None => syntax::fault_of(text, &error),
    })
}

/// What one reading may still take.
struct Allowance {
    values_left: Cell<usize>,
    /// The limit that stopped the reading. An error of `serde` can carry only text.
    exceeded: Cell<Option<Fault>>,
}

impl Allowance {
    fn refuse<E: de::Error>(&self, limit: Fault) -> E {
        self.exceeded.set(Some(limit));
        E::custom("over a limit")
    }

    fn spend<E: de::Error>(&self, values: usize) -> Result<(), E> {
        let Some(left) = self.values_left.get().checked_sub(values) else {
            return Err(self.refuse(too_many_values()));
        };
        self.values_left.set(left);
        Ok(())
    }
}

/// All that is known of a node before it is read.
#[derive(Clone, Copy)]
struct NodeSeed<'a> {
    text: &'a str,
    /// This node as the first reading found it.
    outline: Option<&'a Node>,
    depth: usize,
    /// The place to give a node that has none of its own.
    near: Span,
    allowance: &'a Allowance,
}

impl<'a> NodeSeed<'a> {
    fn child(self, outline: Option<&'a Node>, near: Span) -> NodeSeed<'a> {
        NodeSeed {
            outline,
            near,
            depth: self.depth + 1,
            ..self
        }
    }

    fn item_outline(self, at: usize) -> Option<&'a Node> {
        match &self.outline?.content {
            Content::List(items) => items.get(at),
            _ => None,
        }
    }

    fn entry_outlines(self, at: usize) -> Option<(&'a Node, &'a Node)> {
        let (key, value) = self.outline?.entries().get(at)?;
        Some((key, value))
    }

    fn scalar<E: de::Error>(self, value: &str) -> Result<Node, E> {
        self.allowance.spend(value.len() / BYTES_PER_VALUE)?;
        Ok(Node {
            content: Content::Text(value.into()),
            span: self.place_of(value).unwrap_or(self.near),
        })
    }

    /// `None` for a scalar that was not lent out of the source, such as one with escapes.
    fn place_of(self, value: &str) -> Option<Span> {
        let start = value
            .as_ptr()
            .addr()
            .checked_sub(self.text.as_ptr().addr())?;
        (start < self.text.len()).then_some(Span {
            start,
            len: value.len(),
        })
    }
}

impl<'de> DeserializeSeed<'de> for NodeSeed<'_> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, source: D) -> Result<Node, D::Error> {
        self.allowance.spend(1)?;
        if self.depth > limits::NESTING {
            return Err(self.allowance.refuse(too_deep()));
        }

        let is_scalar = self.outline.and_then(Node::text).is_some();
        if is_scalar {
            source.deserialize_str(self)
        } else {
            source.deserialize_any(self)
        }
    }
}

/// Only the first reading meets these, and there it matters only that a node is a scalar.
macro_rules! visit_as_scalar {
    ($method:ident, $type:ty) => {
        fn $method<E: de::Error>(self, _: $type) -> Result<Node, E> {
            self.scalar("")
        }
    };
}

impl<'de> Visitor<'de> for NodeSeed<'_> {
    type Value = Node;

    fn expecting(&self, out: &mut Formatter<'_>) -> fmt::Result {
        out.write_str("a value without a tag")
    }

    visit_as_scalar!(visit_bool, bool);
    visit_as_scalar!(visit_i64, i64);
    visit_as_scalar!(visit_u64, u64);
    visit_as_scalar!(visit_i128, i128);
    visit_as_scalar!(visit_u128, u128);
    visit_as_scalar!(visit_f64, f64);

    fn visit_str<E: de::Error>(self, value: &str) -> Result<Node, E> {
        self.scalar(value)
    }

    fn visit_unit<E: de::Error>(self) -> Result<Node, E> {
        Ok(Node {
            content: Content::Empty,
            span: self.near,
        })
    }

    fn visit_none<E: de::Error>(self) -> Result<Node, E> {
        self.visit_unit()
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut source: A) -> Result<Node, A::Error> {
        let mut items = Vec::new();
        loop {
            let seed = self.child(self.item_outline(items.len()), self.near);
            let Some(item) = source.next_element_seed(seed)? else {
                break;
            };
            items.push(item);
        }

        Ok(Node {
            content: Content::List(items),
            span: self.near,
        })
    }

    fn visit_map<A: MapAccess<'de>>(self, mut source: A) -> Result<Node, A::Error> {
        let mut entries = Vec::new();
        loop {
            let (key_outline, value_outline) = self.entry_outlines(entries.len()).unzip();
            let Some(key) = source.next_key_seed(self.child(key_outline, self.near))? else {
                break;
            };
            let value = source.next_value_seed(self.child(value_outline, key.span))?;
            entries.push((key, value));
        }

        let span = entries.first().map_or(self.near, |(key, _)| key.span);
        // An outline must keep its entries as they stand in the text.
        let is_second_reading = self.outline.is_some();
        if is_second_reading {
            merge(&mut entries);
        }
        Ok(Node {
            content: Content::Map(entries),
            span,
        })
    }
}

/// `<<: *anchor` lends its keys to a map that does not set them itself.
fn merge(entries: &mut Vec<(Node, Node)>) {
    let Some(at) = entries.iter().position(|(key, _)| key.text() == Some("<<")) else {
        return;
    };
    let (_, lender) = entries.remove(at);

    let own_count = entries.len();
    for (key, value) in lender.entries().iter().take(limits::ITEMS) {
        let mut own_entries = entries[..own_count].iter();
        if own_entries.all(|(own, _)| own.text() != key.text()) {
            entries.push((key.clone(), value.clone()));
        }
    }
}

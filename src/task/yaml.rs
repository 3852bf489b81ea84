//! YAML as a tree of raw text with places. No other module reads tasks through `serde_yaml`.
//!
//! `serde_yaml` gives neither places nor a scalar as it was typed, but it lends a scalar out of the source when asked
//! for a string. So the text is read twice: once for its outline, then once asking for a string at every scalar.

use std::cell::Cell;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::limits;
use crate::fault::{Fault, Outcome, Span, fault};

#[derive(Clone, Debug, Default)]
pub struct Node {
    pub content: Content,
    pub span: Span,
}

#[derive(Clone, Debug, Default)]
pub enum Content {
    #[default]
    Empty,
    Text(String),
    List(Vec<Node>),
    /// Keys with their values, in order, repeats included.
    Map(Vec<(Node, Node)>),
    /// A value whose fault has been reported; reading goes on around it.
    Faulty,
}

impl Node {
    pub fn text(&self) -> Option<&str> {
        if let Content::Text(text) = &self.content {
            Some(text)
        } else {
            None
        }
    }

    pub fn entries(&self) -> &[(Node, Node)] {
        if let Content::Map(entries) = &self.content {
            entries
        } else {
            &[]
        }
    }

    pub fn get(&self, key: &str) -> Option<&Node> {
        self.entries()
            .iter()
            .find(|entry| entry.0.text() == Some(key))
            .map(|entry| &entry.1)
    }

    /// Calls `visit` on this node and all within it, keys included.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Node)) {
        visit(self);
        match &self.content {
            Content::List(items) => items.iter().for_each(|item| item.walk(visit)),
            Content::Map(entries) => entries
                .iter()
                .flat_map(|(key, value)| [key, value])
                .for_each(|node| node.walk(visit)),
            Content::Empty | Content::Text(_) | Content::Faulty => {}
        }
    }
}

/// No-break spaces, pasted from a web page or a word processor, would break the indentation.
pub fn normalize(text: &str) -> String {
    text.replace(['\u{a0}', '\u{202f}', '\u{2009}', '\u{2007}'], " ")
}

pub fn parse(text: &str) -> Outcome<Node> {
    check_brackets(text)?;
    let limit = Cell::new(None);
    let read = |outline: Option<&Node>| {
        let budget = Cell::new(limits::YAML_VALUES);
        let reader = Reader {
            text,
            outline,
            depth: 0,
            near: Span::default(),
            budget: &budget,
            limit: &limit,
        };
        reader
            .deserialize(serde_yaml::Deserializer::from_str(text))
            .map_err(|error| syntax_fault(text, &error, limit.take()))
    };
    let root = read(Some(&read(None)?))?;
    check_commas(text, &root)?;
    Ok(root)
}

fn too_deep() -> Fault {
    fault("error.too-deep").with("limit", limits::NESTING)
}

fn too_many_values() -> Fault {
    fault("error.alias-bomb").with("limit", limits::YAML_VALUES)
}

/// The parser takes quadratic time over deep brackets, so they are counted first.
fn check_brackets(text: &str) -> Outcome<()> {
    let (mut depth, mut closer, mut before) = (0usize, None, '\n');
    for (at, c) in text.char_indices() {
        let starts_token = before.is_whitespace() || "[{,:".contains(before);
        match (closer, c) {
            (Some(end), _) if c == '\n' || (c == end && (before != '\\' || end == '\'')) => {
                closer = None
            }
            (Some(_), _) => {}
            (None, '"' | '\'') if starts_token => closer = Some(c),
            (None, '#') if before.is_whitespace() => closer = Some('\n'),
            (None, '[' | '{') => depth += 1,
            (None, ']' | '}') => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth > limits::NESTING {
            return Err(too_deep().at(Span { start: at, len: 1 }));
        }
        before = c;
    }
    Ok(())
}

/// Inside `[ ]` and `{ }` YAML ends a value at a comma, which would turn 2,5 into 2.
fn check_commas(text: &str, root: &Node) -> Outcome<()> {
    let mut found = None;
    root.walk(&mut |node| {
        let Span { start, len } = node.span;
        let after = text.as_bytes().get(start + len..start + len + 2);
        let ends_in_digit = node
            .text()
            .is_some_and(|own| own.len() == len && own.ends_with(|c: char| c.is_ascii_digit()));
        if ends_in_digit && matches!(after, Some([b',', b'0'..=b'9'])) {
            found.get_or_insert(Span {
                start,
                len: len + 2,
            });
        }
    });
    found.map_or(Ok(()), |span| Err(fault("error.decimal-comma").at(span)))
}

fn syntax_fault(text: &str, error: &serde_yaml::Error, limit: Option<Fault>) -> Fault {
    let start = text.floor_char_boundary(error.location().map_or(0, |location| location.index()));
    let line_start = text[..start].rfind('\n').map_or(0, |at| at + 1);
    let line = text[line_start..].lines().next().unwrap_or("");
    let indent = &line[..line.len() - line.trim_start().len()];
    let message = error.to_string();
    let found = match limit {
        Some(limit) => limit,
        None if message.contains("repetition limit") => too_many_values(),
        None if message.contains("recursion limit") => too_deep(),
        None if indent.contains('\t') || text[start..].starts_with('\t') => fault("error.tab"),
        None if let Some(start) = opening(text, &message) => {
            return fault("error.unclosed").at(Span { start, len: 1 });
        }
        None => fault("error.yaml").with("detail", message.split(" at line ").next().unwrap_or("")),
    };
    found.at(Span { start, len: 1 })
}

/// The parser notices an unclosed bracket or quote only further on, but its message says where that opened.
fn opening(text: &str, message: &str) -> Option<usize> {
    let (_, context) = message
        .split_once("while parsing a flow")
        .or(message.split_once("while scanning a quoted"))?;
    let (line, column) = context.split_once(" at line ")?.1.split_once(" column ")?;
    let before: usize = text
        .split_inclusive('\n')
        .take(line.parse::<usize>().ok()?.checked_sub(1)?)
        .map(str::len)
        .sum();
    Some(
        before
            + text[before..]
                .char_indices()
                .nth(column.parse::<usize>().ok()?.checked_sub(1)?)?
                .0,
    )
}

#[derive(Clone, Copy)]
struct Reader<'a> {
    text: &'a str,
    /// This node as the first reading found it.
    outline: Option<&'a Node>,
    depth: usize,
    /// The place to give a node that has none of its own.
    near: Span,
    budget: &'a Cell<usize>,
    limit: &'a Cell<Option<Fault>>,
}

impl<'a> Reader<'a> {
    fn child(self, outline: Option<&'a Node>, near: Span) -> Reader<'a> {
        Reader {
            outline,
            near,
            depth: self.depth + 1,
            ..self
        }
    }

    fn refuse<E: de::Error>(self, limit: Fault) -> E {
        self.limit.set(Some(limit));
        E::custom("over a limit")
    }

    fn spend<E: de::Error>(self, values: usize) -> Result<(), E> {
        let left = self
            .budget
            .get()
            .checked_sub(values)
            .ok_or_else(|| self.refuse(too_many_values()))?;
        self.budget.set(left);
        Ok(())
    }

    fn scalar<E: de::Error>(self, value: &str) -> Result<Node, E> {
        self.spend(value.len() / 16)?;
        let offset = value
            .as_ptr()
            .addr()
            .checked_sub(self.text.as_ptr().addr())
            .filter(|at| *at < self.text.len());
        let span = offset.map_or(self.near, |start| Span {
            start,
            len: value.len(),
        });
        Ok(Node {
            content: Content::Text(value.into()),
            span,
        })
    }
}

impl<'de> DeserializeSeed<'de> for Reader<'_> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, source: D) -> Result<Node, D::Error> {
        self.spend(1)?;
        match self.outline {
            _ if self.depth > limits::NESTING => Err(self.refuse(too_deep())),
            Some(Node {
                content: Content::Text(_),
                ..
            }) => source.deserialize_str(self),
            _ => source.deserialize_any(self),
        }
    }
}

/// On the first reading only the fact that a node is a scalar matters.
macro_rules! scalars {
    ($($method:ident: $type:ty),*) => {$(
        fn $method<E: de::Error>(self, _: $type) -> Result<Node, E> {
            self.scalar("")
        }
    )*};
}

impl<'de> Visitor<'de> for Reader<'_> {
    type Value = Node;

    fn expecting(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.write_str("a value without a tag")
    }

    scalars!(visit_bool: bool, visit_i64: i64, visit_u64: u64, visit_i128: i128, visit_u128: u128, visit_f64: f64);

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
        let outlines = match self.outline {
            Some(Node {
                content: Content::List(items),
                ..
            }) => items.as_slice(),
            _ => &[],
        };
        let mut items: Vec<Node> = Vec::new();
        while let Some(item) =
            source.next_element_seed(self.child(outlines.get(items.len()), self.near))?
        {
            items.push(item);
        }
        Ok(Node {
            content: Content::List(items),
            span: self.near,
        })
    }

    fn visit_map<A: MapAccess<'de>>(self, mut source: A) -> Result<Node, A::Error> {
        let outlines = self.outline.map_or(&[][..], Node::entries);
        let mut entries: Vec<(Node, Node)> = Vec::new();
        loop {
            let outline = outlines.get(entries.len());
            let Some(key) =
                source.next_key_seed(self.child(outline.map(|entry| &entry.0), self.near))?
            else {
                break;
            };
            let value =
                source.next_value_seed(self.child(outline.map(|entry| &entry.1), key.span))?;
            entries.push((key, value));
        }
        let span = entries.first().map_or(self.near, |entry| entry.0.span);
        // `<<: *anchor` lends its keys to a map that does not set them itself.
        if let Some(at) = entries
            .iter()
            .position(|entry| self.outline.is_some() && entry.0.text() == Some("<<"))
        {
            let lender = entries.remove(at).1;
            let is_new =
                |lent: &&(Node, Node)| entries.iter().all(|own| own.0.text() != lent.0.text());
            let lent: Vec<_> = lender
                .entries()
                .iter()
                .take(limits::ITEMS)
                .filter(is_new)
                .cloned()
                .collect();
            entries.extend(lent);
        }
        Ok(Node {
            content: Content::Map(entries),
            span,
        })
    }
}

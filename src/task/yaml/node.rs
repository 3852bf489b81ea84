//! The values of a YAML file.

use crate::fault::Span;

#[derive(Clone, Debug, Default)]
pub struct Node {
    pub content: Content,
    /// A scalar's own text, or a map's first key. Anything else has the place of its key.
    pub span: Span,
}

#[derive(Clone, Debug, Default)]
pub enum Content {
    #[default]
    Empty,
    /// Any scalar, as it was typed.
    Text(String),
    List(Vec<Node>),
    /// Keys with their values, in order, repeats included.
    Map(Vec<(Node, Node)>),
    /// A value whose fault has been reported; reading goes on around it.
    Faulty,
}

impl Node {
    pub fn text(&self) -> Option<&str> {
        match &self.content {
            Content::Text(text) => Some(text),
            _ => None,
        }
    }

    /// Empty unless it is a map.
    pub fn entries(&self) -> &[(Node, Node)] {
        match &self.content {
            Content::Map(entries) => entries,
            _ => &[],
        }
    }

    pub fn get(&self, key: &str) -> Option<&Node> {
        let mut entries = self.entries().iter();
        let (_, value) = entries.find(|(own, _)| own.text() == Some(key))?;
        Some(value)
    }

    /// Calls `visit` on this node and all within it, keys included.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Node)) {
        visit(self);
        match &self.content {
            Content::List(items) => {
                for item in items {
                    item.walk(visit);
                }
            }
            Content::Map(entries) => {
                for (key, value) in entries {
                    key.walk(visit);
                    value.walk(visit);
                }
            }
            Content::Empty | Content::Text(_) | Content::Faulty => {}
        }
    }
}

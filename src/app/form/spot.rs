//! A place in a task's tree, whether or not anything is written there yet.

use serde_json::Value;

use crate::app::work::{key_in, value_in};
use crate::fault::Span;
use crate::task::input::form::Key;
use crate::task::plain_label;
use crate::task::yaml::{Content, Edit, Node, PathStep};

#[derive(Clone)]
pub struct TreeSpot<'a> {
    pub path: Vec<PathStep>,
    pub node: Option<&'a Node>,
    /// Of its key in the file.
    pub key_span: Option<Span>,
    /// At the top of a task: the scheme in view, whose keys replace the task's own.
    scheme: Option<Box<TreeSpot<'a>>>,
}

impl<'a> TreeSpot<'a> {
    pub fn root(tree: &'a Node) -> TreeSpot<'a> {
        TreeSpot {
            path: Vec::new(),
            node: Some(tree),
            key_span: None,
            scheme: None,
        }
    }

    /// With the scheme of this label, or else the first, if the task has any.
    pub fn under_scheme(self, label: Option<&str>) -> TreeSpot<'a> {
        let schemes = self.member("variants").member("schemes");
        let mut all = schemes.named();
        let is_wanted =
            |(own, _): &(&str, TreeSpot)| Some(plain_label(own)) == label.map(plain_label);
        let at = all.iter().position(is_wanted).unwrap_or(0);
        let scheme = (at < all.len()).then(|| Box::new(all.swap_remove(at).1));
        TreeSpot { scheme, ..self }
    }

    /// The label of the scheme that holds it.
    pub fn scheme_label(&self) -> Option<&str> {
        match &self.path[..] {
            [_, PathStep::Key(schemes), PathStep::Key(label), _]
                if schemes.eq_ignore_ascii_case("schemes") =>
            {
                Some(label)
            }
            _ => None,
        }
    }

    /// The task's own keys, and then the scheme's, where both count.
    pub fn layers(&self) -> Vec<TreeSpot<'a>> {
        let own = TreeSpot {
            scheme: None,
            ..self.clone()
        };
        [own]
            .into_iter()
            .chain(self.scheme.as_deref().cloned())
            .collect()
    }

    /// The value under a declared key, however the file spells that.
    pub fn member(&self, key: &str) -> TreeSpot<'a> {
        if let Some(scheme) = &self.scheme
            && scheme.node.is_some_and(|own| value_in(own, key).is_some())
        {
            return scheme.member(key);
        }
        self.under(&self.node.map_or(key.into(), |map| key_in(map, key)))
    }

    /// As `member`, but a list that nobody has begun is the scheme's.
    pub fn list(&self, key: &str) -> TreeSpot<'a> {
        match (self.member(key), &self.scheme) {
            (TreeSpot { node: None, .. }, Some(scheme)) => scheme.member(key),
            (found, _) => found,
        }
    }

    /// Under whichever of a key's spellings is written.
    pub fn of(&self, key: &Key) -> TreeSpot<'a> {
        let mut all = key.spellings().map(|name| self.member(name));
        all.find(TreeSpot::is_written)
            .unwrap_or_else(|| self.member(key.name))
    }

    pub fn under(&self, typed: &str) -> TreeSpot<'a> {
        let mut entries = self.node.map_or(&[][..], Node::entries).iter();
        let entry = entries.find(|(key, _)| key.text() == Some(typed));
        TreeSpot {
            key_span: entry.map(|(key, _)| key.span),
            ..self.step(PathStep::Key(typed.into()), entry.map(|(_, value)| value))
        }
    }

    /// The entries of a map whose keys are the user's own.
    pub fn named(&self) -> Vec<(&'a str, TreeSpot<'a>)> {
        let keys = self.node.map_or(&[][..], Node::entries).iter();
        let keys = keys.filter_map(|(key, _)| key.text());
        keys.map(|key| (key, self.under(key))).collect()
    }

    pub fn items(&self) -> Vec<TreeSpot<'a>> {
        let Some(Content::List(items)) = self.content() else {
            return Vec::new();
        };
        let item = |(at, node)| self.step(PathStep::Index(at), Some(node));
        items.iter().enumerate().map(item).collect()
    }

    /// The place after a list's last item.
    pub fn next_item(&self) -> TreeSpot<'a> {
        self.step(PathStep::Index(self.items().len()), None)
    }

    fn step(&self, step: PathStep, node: Option<&'a Node>) -> TreeSpot<'a> {
        TreeSpot {
            path: [&self.path[..], &[step]].concat(),
            node,
            key_span: None,
            scheme: None,
        }
    }

    pub fn is_written(&self) -> bool {
        self.node.is_some()
    }

    pub fn content(&self) -> Option<&'a Content> {
        self.node.map(|node| &node.content)
    }

    pub fn text(&self) -> Option<&'a str> {
        self.node?.text()
    }

    /// What is written here, as an edit would write it.
    pub fn value(&self) -> Value {
        self.node.map_or(Value::Null, as_value)
    }

    pub fn id(&self) -> String {
        let step = |step: &PathStep| match step {
            PathStep::Key(key) => key.clone(),
            PathStep::Index(at) => at.to_string(),
        };
        Vec::from_iter(self.path.iter().map(step)).join("/")
    }

    pub fn set(&self, value: impl Into<Value>) -> Edit {
        Edit::Set {
            path: self.path.clone(),
            value: value.into(),
        }
    }

    pub fn removal(&self) -> Edit {
        Edit::Remove {
            path: self.path.clone(),
        }
    }
}

fn as_value(node: &Node) -> Value {
    let entry = |(key, value): &(Node, Node)| Some((key.text()?.to_owned(), as_value(value)));
    match &node.content {
        Content::List(items) => items.iter().map(as_value).collect(),
        Content::Map(entries) => entries.iter().filter_map(entry).collect(),
        _ => node.text().into(),
    }
}

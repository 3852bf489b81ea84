//! What an edit asks for, and what it does to a tree.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use crate::fault::{Fault, Outcome, fault};
use crate::task::limits;
use crate::task::yaml::syntax::too_deep;
use crate::task::yaml::{Content, Node, parse};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum PathStep {
    Index(usize),
    Key(String),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "do", rename_all = "lowercase")]
pub enum Edit {
    /// Makes missing parents, and appends at an index that a list does not have.
    Set { path: Vec<PathStep>, value: Value },
    /// What is absent already is no fault.
    Remove { path: Vec<PathStep> },
    /// Changes the path's last key.
    Rename { path: Vec<PathStep>, to: String },
}

impl Node {
    pub fn at(&self, path: &[PathStep]) -> Option<&Node> {
        path.iter()
            .try_fold(self, |node, step| match (step, &node.content) {
                (PathStep::Key(key), _) => node.get(key),
                (PathStep::Index(at), Content::List(items)) => items.get(*at),
                (PathStep::Index(_), _) => None,
            })
    }

    /// Every scalar is a string. Of a repeated key the first counts, as in `get`.
    pub fn to_json(&self) -> Value {
        match &self.content {
            Content::Empty | Content::Faulty => Value::Null,
            Content::Text(text) => text.as_str().into(),
            Content::List(items) => items.iter().map(Node::to_json).collect(),
            Content::Map(entries) => {
                let mut map = Map::new();
                for (key, value) in entries {
                    if let Some(key) = key.text() {
                        map.entry(key).or_insert_with(|| value.to_json());
                    }
                }
                Value::Object(map)
            }
        }
    }
}

impl Edit {
    pub(super) fn path(&self) -> &[PathStep] {
        match self {
            Edit::Set { path, .. } | Edit::Remove { path } | Edit::Rename { path, .. } => path,
        }
    }

    pub(super) fn applied_to(&self, mut tree: Value) -> Outcome<Value> {
        if self.path().len() > limits::NESTING {
            return Err(too_deep());
        }

        match self {
            Edit::Set { path, value } => {
                *made_place(&mut tree, path).ok_or_else(|| no_place(path))? = as_read(value);
            }
            Edit::Remove { path } => remove(&mut tree, path),
            Edit::Rename { path, to } => rename(&mut tree, path, to)?,
        }
        Ok(tree)
    }
}

pub fn tree_of(text: &str) -> Option<Value> {
    Some(parse(text).ok()?.to_json())
}

pub fn value_at<'a>(tree: &'a Value, path: &[PathStep]) -> Option<&'a Value> {
    path.iter().try_fold(tree, |value, step| match step {
        PathStep::Index(at) => value.get(at),
        PathStep::Key(key) => value.get(key),
    })
}

pub fn extended(path: &[PathStep], step: PathStep) -> Vec<PathStep> {
    [path, &[step]].concat()
}

/// For a message, in which items count from one.
pub fn path_text(path: &[PathStep]) -> String {
    let names = path.iter().map(|step| match step {
        PathStep::Index(at) => at.saturating_add(1).to_string(),
        PathStep::Key(key) => key.clone(),
    });
    names.collect::<Vec<_>>().join(".")
}

/// A number or a boolean comes back from a file as text.
pub fn as_read(value: &Value) -> Value {
    match value {
        Value::Null | Value::String(_) => value.clone(),
        Value::Bool(_) | Value::Number(_) => value.to_string().into(),
        Value::Array(items) => items.iter().map(as_read).collect(),
        Value::Object(map) => map.iter().map(|(key, own)| (key, as_read(own))).collect(),
    }
}

fn no_place(path: &[PathStep]) -> Fault {
    fault("error.edit-place").with("path", path_text(path))
}

/// `None` for a key in a list or an index in a map, which could be made only by losing its content.
fn made_place<'a>(tree: &'a mut Value, path: &[PathStep]) -> Option<&'a mut Value> {
    path.iter().try_fold(tree, |parent, step| {
        if is_childless(parent) {
            *parent = match step {
                PathStep::Index(_) => Value::Array(Vec::new()),
                PathStep::Key(_) => Value::Object(Map::new()),
            };
        }

        match (parent, step) {
            (Value::Object(map), PathStep::Key(key)) => Some(map.entry(key).or_insert(Value::Null)),
            (Value::Array(items), PathStep::Index(at)) => {
                let at = items.len().min(*at);
                if at == items.len() {
                    items.push(Value::Null);
                }
                items.get_mut(at)
            }
            _ => None,
        }
    })
}

pub fn is_childless(value: &Value) -> bool {
    match value {
        Value::Array(items) => items.is_empty(),
        Value::Object(map) => map.is_empty(),
        _ => true,
    }
}

/// The map or the list that holds the path's value, if there is such a value.
fn holder<'a>(tree: &'a mut Value, path: &[PathStep]) -> Option<&'a mut Value> {
    value_at(tree, path)?;
    made_place(tree, path.split_last()?.1)
}

fn remove(tree: &mut Value, path: &[PathStep]) {
    let Some(last) = path.last() else {
        *tree = Value::Null;
        return;
    };

    match (holder(tree, path), last) {
        (Some(Value::Object(map)), PathStep::Key(key)) => drop(map.shift_remove(key)),
        (Some(Value::Array(items)), PathStep::Index(at)) => drop(items.remove(*at)),
        _ => {}
    }
}

fn rename(tree: &mut Value, path: &[PathStep], to: &str) -> Outcome<()> {
    let (Some(Value::Object(map)), Some(PathStep::Key(old))) = (holder(tree, path), path.last())
    else {
        return Err(no_place(path));
    };
    if old != to && map.contains_key(to) {
        return Err(fault("error.key-taken").with("key", to));
    }

    let renamed = |key: String| if key == *old { to.to_owned() } else { key };
    let entries = std::mem::take(map).into_iter();
    *map = entries.map(|(key, own)| (renamed(key), own)).collect();
    Ok(())
}

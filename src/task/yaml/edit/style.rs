//! Writes new content as the file writes its own, or else as the examples do.

use serde_json::Value;

use super::change::{PathStep, extended, is_childless};
use super::layout::Placed;
use super::lines::column;
use super::scalar::{ScalarPlace, scalar};

const USUAL_INDENT: usize = 2;
const DASH: &str = "- ";

pub struct FileStyle {
    pub line_break: &'static str,
    /// From a key to the keys under it.
    map_indent: usize,
    /// From a key to the dashes under it.
    list_indent: usize,
}

impl FileStyle {
    pub fn of(text: &str, root: &Placed) -> FileStyle {
        let mut map_indent = None;
        let mut list_indent = None;
        let members = root.all().into_iter().flat_map(Placed::block_members);
        for entry in members.filter(|member| member.key.is_some()) {
            if let Some(first) = entry.value.block_members().first() {
                let indent = column(text, first.start).saturating_sub(column(text, entry.start));
                match first.key {
                    Some(_) => map_indent.get_or_insert(indent.max(1)),
                    None => list_indent.get_or_insert(indent),
                };
            }
        }

        let map_indent = map_indent.unwrap_or(USUAL_INDENT);
        FileStyle {
            line_break: if text.contains("\r\n") { "\r\n" } else { "\n" },
            map_indent,
            list_indent: list_indent.unwrap_or(map_indent),
        }
    }

    /// Ends a line, and starts the next one at a column.
    pub fn new_line(&self, column: usize) -> String {
        format!("{}{}", self.line_break, " ".repeat(column))
    }

    /// The column of a block that is the value of a key or a dash in `outer`.
    pub fn inner_column(&self, path: &[PathStep], value: &Value, outer: usize) -> usize {
        match path.last() {
            Some(PathStep::Index(_)) => outer + DASH.len(),
            _ if value.is_array() => outer + self.list_indent,
            _ => outer + self.map_indent,
        }
    }

    /// The members of a block, with no indent before the first and no break after the last.
    pub fn block(&self, path: &[PathStep], value: &Value, column: usize) -> String {
        let members = children(value).into_iter();
        let lines =
            members.map(|(step, own)| self.block_member(&extended(path, step), own, None, column));
        lines.collect::<Vec<_>>().join(&self.new_line(column))
    }

    /// The path's last key, or a dash, with its value.
    pub fn block_member(
        &self,
        path: &[PathStep],
        value: &Value,
        model: Option<&Placed>,
        column: usize,
    ) -> String {
        let inner = self.inner_column(path, value, column);
        let is_block = is_block(path, value, model);
        let written = if is_block {
            self.block(path, value, inner)
        } else {
            one_line(value)
        };

        let lead = match path.last() {
            Some(PathStep::Key(key)) => {
                let gap = if is_block {
                    self.new_line(inner)
                } else {
                    " ".to_owned()
                };
                format!("{}:{gap}", scalar(key, ScalarPlace::BlockKey))
            }
            _ => DASH.to_owned(),
        };
        (lead + &written).trim_ascii_end().to_owned()
    }
}

/// Whether a value outside brackets takes lines of its own. `model` is the value that it replaces,
/// or the item before it.
pub fn is_block(path: &[PathStep], value: &Value, model: Option<&Placed>) -> bool {
    if is_childless(value) {
        return false;
    }
    if let Some(model) = model.and_then(Placed::collection)
        && model.is_map == value.is_object()
        && !model.members.is_empty()
    {
        return !model.is_flow;
    }

    match (path, value) {
        ([], _) => true,
        ([.., PathStep::Index(_)], _) => false,
        (_, Value::Object(map)) => {
            path.len() == 1 || is_in_schemes(path) || map.values().any(is_nested)
        }
        _ => is_nested(value),
    }
}

/// A map, or a list of more than scalars.
fn is_nested(value: &Value) -> bool {
    match value {
        Value::Array(items) => items.iter().any(|item| item.is_object() || item.is_array()),
        _ => value.is_object(),
    }
}

/// The map of schemes, or one scheme.
fn is_in_schemes(path: &[PathStep]) -> bool {
    matches!(path, [PathStep::Key(outer), PathStep::Key(inner), rest @ ..]
        if outer == "variants" && inner == "schemes" && rest.len() <= 1)
}

/// A value after a block's key or dash.
pub fn one_line(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => scalar(text, ScalarPlace::BlockValue),
        _ => flow(value),
    }
}

/// A value within brackets.
pub fn flow(value: &Value) -> String {
    let members = children(value).into_iter();
    let members: Vec<_> = members.map(|(step, own)| flow_member(&step, own)).collect();
    match value {
        Value::String(text) => scalar(text, ScalarPlace::FlowValue),
        Value::Array(_) => format!("[{}]", members.join(", ")),
        Value::Object(_) => format!("{{{}}}", members.join(", ")),
        _ => value.to_string(),
    }
}

pub fn flow_member(step: &PathStep, value: &Value) -> String {
    match step {
        PathStep::Key(key) => format!("{}: {}", scalar(key, ScalarPlace::FlowKey), flow(value)),
        PathStep::Index(_) => flow(value),
    }
}

pub fn children(value: &Value) -> Vec<(PathStep, &Value)> {
    match value {
        Value::Array(items) => (0..).map(PathStep::Index).zip(items).collect(),
        Value::Object(map) => {
            let steps = map.keys().cloned().map(PathStep::Key);
            steps.zip(map.values()).collect()
        }
        _ => Vec::new(),
    }
}

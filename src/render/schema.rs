//! The JSON Schema of a task file, for an editor's completion.
//!
//! It requires no key but `kind`, since a scheme may supply any other.

use serde_json::{Map, Value, json};

use super::wording::Wording;
use crate::task::input::form::{Entry, Form, Key, Presence, accepted_keys};
use crate::task::{KindKeys, Lang, limits};

pub fn of_task_files(kinds: &[KindKeys]) -> Value {
    let of_kind = |kind: &KindKeys| {
        let writer = SchemaWriter {
            scheme: kind.of_scheme(),
        };
        json!({
            "if": {"properties": {"kind": {"const": kind.name}}, "required": ["kind"]},
            "then": writer.object(&kind.of_file()),
        })
    };
    let names: Vec<&str> = kinds.iter().map(|kind| kind.name).collect();

    json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "An epure task",
        "type": "object",
        "required": ["kind"],
        "properties": {"kind": {"enum": names, "description": "The kind of problem"}},
        "allOf": kinds.iter().map(of_kind).collect::<Vec<_>>(),
    })
}

struct SchemaWriter {
    /// The keys that a scheme may replace.
    scheme: Vec<Entry>,
}

impl SchemaWriter {
    fn object(&self, entries: &[Entry]) -> Value {
        let mut properties = Map::new();
        for key in accepted_keys(entries) {
            let mut schema = self.value(&key.form);
            schema["description"] = description(&key).into();
            properties.insert(key.name.into(), schema);
        }
        json!({"type": "object", "properties": properties, "additionalProperties": false})
    }

    fn value(&self, form: &Form) -> Value {
        match form {
            Form::Quantity(..) | Form::Text | Form::NameIn(_) => {
                json!({"type": ["string", "number"]})
            }
            Form::Word(words) => {
                // An editor reads `true` and `3` as a truth value and a number.
                let as_read = |word: &&str| serde_json::from_str(word).unwrap_or(json!(word));
                json!({"enum": words.iter().map(as_read).collect::<Vec<Value>>()})
            }
            Form::Map(entries) => self.object(entries),
            Form::Scheme => self.object(&self.scheme),
            Form::List(item) => {
                json!({"type": "array", "items": self.value(item), "maxItems": limits::ITEMS})
            }
            Form::Named(item) => {
                json!({"type": "object", "additionalProperties": self.value(item)})
            }
            Form::Either(forms) => {
                let each: Vec<Value> = forms.iter().map(|own| self.value(own)).collect();
                json!({"anyOf": each})
            }
        }
    }
}

fn description(key: &Key) -> String {
    let wording = Wording::built_in(Lang::En);
    let mut sentences = Vec::new();
    sentences.extend(wording.label(key).map(String::from));
    sentences.extend(wording.help(key).map(String::from));
    if let Presence::Default(default) = key.presence {
        sentences.push(format!("By default: {default}"));
    }
    sentences.join(". ")
}

//! The JSON Schema of a task file, from the same declarations that check it.

use serde_json::{Map, Value, json};

use super::limits;
use super::settings::{FIXED, SHARED};
use super::shape::{Key, Shape};

fn object(keys: &[Key], scheme_keys: &[Key]) -> Value {
    let property = |(name, shape, description): &Key| {
        let mut schema = of_shape(*shape, scheme_keys);
        schema["description"] = (*description).into();
        (name.to_string(), schema)
    };
    json!({"type": "object", "properties": keys.iter().map(property).collect::<Map<_, _>>(), "additionalProperties": false})
}

fn of_shape(shape: Shape, scheme_keys: &[Key]) -> Value {
    match shape {
        Shape::Quantity | Shape::Text => json!({"type": ["string", "number"]}),
        // An editor reads `true` and `3` as a truth value and a number.
        Shape::Word(words) => {
            json!({"enum": words.iter().map(|word| serde_json::from_str(word).unwrap_or(json!(word))).collect::<Vec<Value>>()})
        }
        Shape::Map(keys) => object(keys, scheme_keys),
        Shape::List(item) => {
            json!({"type": "array", "items": of_shape(*item, scheme_keys), "maxItems": limits::ITEMS})
        }
        Shape::Named(item) => {
            json!({"type": "object", "additionalProperties": of_shape(*item, scheme_keys)})
        }
        Shape::Either(first, second) => {
            json!({"anyOf": [of_shape(*first, scheme_keys), of_shape(*second, scheme_keys)]})
        }
        Shape::Scheme => object(scheme_keys, &[]),
    }
}

pub fn schema(kinds: &[(&'static str, &'static [Key])]) -> Value {
    let of_kind = |(name, keys): &(&str, &[Key])| {
        let scheme_keys = [SHARED, keys].concat();
        json!({"if": {"properties": {"kind": {"const": name}}, "required": ["kind"]}, "then": object(&[FIXED, &scheme_keys].concat(), &scheme_keys)})
    };
    json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "An epure task",
        "type": "object",
        "required": ["kind"],
        "properties": {"kind": {"enum": kinds.iter().map(|kind| kind.0).collect::<Vec<_>>(), "description": "The kind of problem"}},
        "allOf": kinds.iter().map(of_kind).collect::<Vec<_>>(),
    })
}

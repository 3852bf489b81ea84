//! What the kinds' declared keys give besides a reader: a JSON Schema, and a form.

use serde_json::Value;

use crate::kinds::KINDS;
use crate::render::{Wording, form, schema};
use crate::task::{KindKeys, Lang};

fn kinds() -> Vec<KindKeys> {
    KINDS.iter().map(|kind| kind.keys).collect()
}

pub fn schema() -> Value {
    schema::of_task_files(&kinds())
}

/// Every kind's fields, with their labels in one language.
pub fn forms(lang: Lang) -> Value {
    form::of_kinds(Wording::built_in(lang), &kinds())
}

//! What a task file may hold, for editors.

use crate::kinds::declarations;
use crate::task;

/// The JSON Schema of task files.
pub fn schema() -> serde_json::Value {
    task::schema::schema(&declarations())
}

//! Writes a text so that it is read back as it is.

use serde_json::json;

use super::change::tree_of;
use crate::task::yaml::normalize;

#[derive(Clone, Copy)]
pub enum ScalarPlace {
    BlockKey,
    BlockValue,
    FlowKey,
    FlowValue,
}

pub fn scalar(text: &str, place: ScalarPlace) -> String {
    // A no-break space is read as a space, which may give a sign beside it a meaning.
    let may_be_plain = !text.contains(needs_escape) && reads_back(&normalize(text), place);
    if may_be_plain {
        text.to_owned()
    } else {
        quoted(text)
    }
}

/// The parser itself is asked, so that no second copy of its rules is kept.
fn reads_back(text: &str, place: ScalarPlace) -> bool {
    let (probe, wanted) = match place {
        ScalarPlace::BlockKey => (format!("{text}: v"), json!({text: "v"})),
        ScalarPlace::BlockValue => (format!("k: {text}"), json!({"k": text})),
        ScalarPlace::FlowKey => (format!("{{{text}: v}}"), json!({text: "v"})),
        ScalarPlace::FlowValue => (format!("[{text}]"), json!([text])),
    };
    tree_of(&probe) == Some(wanted)
}

/// What YAML forbids in a file, or takes for a line break or a byte order mark.
fn needs_escape(c: char) -> bool {
    c.is_control()
        || matches!(
            c,
            '\u{2028}' | '\u{2029}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}'
        )
}

fn quoted(text: &str) -> String {
    let mut out = String::from('"');
    for c in text.chars() {
        match c {
            '"' | '\\' | '\n' | '\r' | '\t' => out.extend(c.escape_default()),
            _ if needs_escape(c) => out.push_str(&format!("\\u{:04X}", u32::from(c))),
            _ => out.push(c),
        }
    }
    out + "\""
}

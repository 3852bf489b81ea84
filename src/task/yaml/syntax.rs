//! Turns the YAML parser's errors into faults with a remedy. It tells its errors apart only by
//! their wording.

use super::broken_line;
use crate::fault::{Fault, Span, fault};
use crate::task::limits;

pub fn too_deep() -> Fault {
    fault("error.too-deep").with("limit", limits::NESTING)
}

pub fn too_many_values() -> Fault {
    fault("error.alias-bomb").with("limit", limits::YAML_VALUES)
}

pub fn character_at(start: usize) -> Span {
    Span { start, len: 1 }
}

/// Where the parser stopped.
pub fn place_of(text: &str, error: &serde_yaml::Error) -> Span {
    let offset = error.location().map_or(0, |location| location.index());
    character_at(text.floor_char_boundary(offset))
}

pub fn fault_of(text: &str, error: &serde_yaml::Error) -> Fault {
    let place = place_of(text, error);
    let message = error.to_string();

    if message.contains("repetition limit") {
        too_many_values().at(place)
    } else if message.contains("recursion limit") {
        too_deep().at(place)
    } else if is_at_tab(text, place.start) {
        fault("error.tab").at(place)
    } else if let Some(opening) = unclosed_opening(text, &message) {
        fault("error.unclosed").at(character_at(opening))
    } else {
        broken_line::fault_near(text, keyless_line(text, &message).unwrap_or(place.start))
    }
}

/// Whether a tab stands at this offset, or in the indent of its line.
fn is_at_tab(text: &str, offset: usize) -> bool {
    let line_start = text[..offset].rfind('\n').map_or(0, |at| at + 1);
    let line = text[line_start..].lines().next().unwrap_or("");
    let mut indent = line.chars().take_while(|c| c.is_whitespace());
    indent.any(|c| c == '\t') || text[offset..].starts_with('\t')
}

/// The parser notices an unclosed bracket or quote only further on, but its message says where
/// that opened.
fn unclosed_opening(text: &str, message: &str) -> Option<usize> {
    let (_, context) = message
        .split_once("while parsing a flow")
        .or_else(|| message.split_once("while scanning a quoted"))?;
    offset_in(text, context)
}

/// Where a line began that turned out to have no colon.
fn keyless_line(text: &str, message: &str) -> Option<usize> {
    let (_, context) = message.split_once("while scanning a simple key")?;
    offset_in(text, context)
}

/// The place that the end of a message names.
fn offset_in(text: &str, context: &str) -> Option<usize> {
    let (_, position) = context.split_once(" at line ")?;
    let (line, column) = position.split_once(" column ")?;
    offset_of(text, line.parse().ok()?, column.parse().ok()?)
}

/// Lines and columns count from one, and a column is a character.
fn offset_of(text: &str, line: usize, column: usize) -> Option<usize> {
    let lines_before = text.split_inclusive('\n').take(line.checked_sub(1)?);
    let line_start: usize = lines_before.map(str::len).sum();
    let (in_line, _) = text[line_start..]
        .char_indices()
        .nth(column.checked_sub(1)?)?;
    Some(line_start + in_line)
}

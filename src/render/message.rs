//! A fault as a message: its place, what is wrong, and the remedy.

use super::Wording;
use super::terminal::printable;
use crate::fault::{Fault, Place};
use crate::notation::phrase;

/// How much of a long line is shown.
const EXCERPT: usize = 120;

/// The task file that a fault's place may refer to.
#[derive(Clone, Copy, Default)]
pub struct Origin<'a> {
    pub file: &'a str,
    pub text: &'a str,
    pub variant: &'a str,
}

/// A column's letters, as a spreadsheet shows them.
fn column_letters(column: usize) -> String {
    if column == 0 {
        String::new()
    } else {
        column_letters((column - 1) / 26)
            + &char::from(b'A' + ((column - 1) % 26) as u8).to_string()
    }
}

fn excerpt(number: usize, line: &str, marked: Option<(usize, usize)>) -> String {
    let skipped = marked.map_or(0, |(column, _)| column.saturating_sub(EXCERPT - 30));
    let shown: String = line.chars().skip(skipped).take(EXCERPT).collect();
    let gutter = " ".repeat(number.to_string().len());
    let marks = marked.map_or(String::new(), |(column, count)| {
        format!(
            "\n {gutter} | {}{}",
            " ".repeat(column - skipped),
            "^".repeat(count.clamp(1, 30))
        )
    });
    format!("\n {number} | {shown}{marks}")
}

pub fn describe(wording: &Wording, found: &Fault, origin: Origin) -> String {
    let code = found.message.key.trim_start_matches("error.");
    let variant = match origin.variant {
        "" => String::new(),
        label => format!("{} {label}: ", wording.word("message.variant")),
    };
    let shorten = |text: String| {
        if text.chars().count() > 600 {
            text.chars().take(600).chain(['…']).collect()
        } else {
            text
        }
    };
    let mut text = format!(
        "{}[{code}]: {variant}{}",
        wording.word("message.error"),
        shorten(wording.plain(found.message.clone()))
    );
    match &found.place {
        None => {}
        Some(Place::File(file)) => text += &format!("\n  --> {file}"),
        Some(Place::Line {
            file,
            line,
            text: shown,
        }) => text += &format!("\n  --> {file}:{line}{}", excerpt(*line, shown, None)),
        Some(Place::Cell {
            file,
            row,
            column,
            text: shown,
        }) => {
            let cell = phrase("message.cell")
                .with("row", *row)
                .with("column", *column)
                .with("name", format!("{}{row}", column_letters(*column)));
            text += &format!(
                "\n  --> {file}, {}{}",
                wording.plain(cell),
                excerpt(*row, shown, None)
            );
        }
        Some(Place::Task(span)) => {
            let (before, after) = origin
                .text
                .split_at(origin.text.floor_char_boundary(span.start));
            let start = before.rfind('\n').map_or(0, |at| at + 1);
            let (number, column) = (
                before.matches('\n').count() + 1,
                before[start..].chars().count(),
            );
            let count = after[..after.floor_char_boundary(span.len)]
                .chars()
                .take_while(|c| *c != '\n')
                .count();
            let line = origin.text[start..].lines().next().unwrap_or("");
            text += &format!(
                "\n  --> {}:{number}:{}{}",
                origin.file,
                column + 1,
                excerpt(number, line, Some((column, count)))
            );
        }
    }
    if let Some(hint) = wording.find(&format!("hint.{code}")) {
        let mut pieces = Vec::new();
        wording.fill(hint, &found.message, &mut pieces);
        text += &format!(
            "\n{}: {}",
            wording.word("message.hint"),
            shorten(wording.plain_pieces(pieces))
        );
    }
    printable(&text)
}

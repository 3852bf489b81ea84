//! A solution as text for the terminal.

use std::iter;

use super::wording::Wording;
use crate::trace::{CaptionedTable, Derivation, Item, Line, Table};

const WIDTH: usize = 100;
/// Of the text under a step's heading.
const STEP_INDENT: usize = 3;

pub fn solution(wording: &Wording, variant: &str, solution: &Derivation) -> String {
    let mut lines = vec![wording.plain(solution.title())];
    if !variant.is_empty() {
        lines.push(format!("{} {variant}", wording.word("doc.variant")));
    }
    lines.push(String::new());

    lines.extend(statement(wording, solution));

    for (number, step) in (1..).zip(&solution.steps) {
        lines.push(String::new());
        lines.push(format!("{number}. {}", wording.plain(step.heading.clone())));
        for own in &step.items {
            lines.extend(item(wording, own));
        }
    }
    printable(&(lines.join("\n") + "\n"))
}

fn statement(wording: &Wording, solution: &Derivation) -> Vec<String> {
    let mut lines = Vec::new();
    for text in solution.statement.iter().chain(&solution.method) {
        lines.extend(paragraph(&wording.plain(text.clone()), 0));
    }
    if !solution.data.is_empty() {
        let data = wording.plain(solution.data.clone());
        let data = format!("{} {data}", wording.word("doc.data"));
        lines.extend(paragraph(&data, 0));
    }
    for own in &solution.tables {
        lines.extend(captioned_table(wording, own));
    }

    if !solution.to_find.is_empty() {
        lines.push(wording.word("doc.find").into());
    }
    for (number, aim) in (1..).zip(&solution.to_find) {
        let aim = format!("{number}) {}", wording.plain(aim.clone()));
        lines.extend(paragraph(&aim, STEP_INDENT));
    }
    lines
}

fn captioned_table(wording: &Wording, own: &CaptionedTable) -> Vec<String> {
    let mut lines = paragraph(&wording.plain(own.caption.clone()), 0);
    lines.extend(table(wording, &own.table));
    if let Some(note) = &own.note {
        lines.extend(paragraph(&wording.plain(note.clone()), STEP_INDENT));
    }
    lines
}

/// Without the control characters by which a file's text could steer the terminal.
pub fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\n', " ")
}

fn item(wording: &Wording, item: &Item) -> Vec<String> {
    match item {
        Item::Text(text) | Item::Finding(text) | Item::Subheading(text) => {
            paragraph(&wording.plain(text.clone()), STEP_INDENT)
        }
        Item::Line(line) => vec![formula(wording, line)],
        Item::Table(own) => table(wording, own),
        Item::Figure(_) => Vec::new(),
    }
}

/// Breaks a paragraph at spaces.
fn paragraph(text: &str, indent: usize) -> Vec<String> {
    let mut lines = Vec::new();
    let mut line = " ".repeat(indent);
    for word in text.split(' ') {
        let is_full = line.chars().count() + word.chars().count() >= WIDTH;
        if is_full && !line.trim().is_empty() {
            lines.push(line.trim_end().into());
            line = " ".repeat(indent);
        }
        line.extend([word, " "]);
    }
    lines.push(line.trim_end().into());
    lines
}

fn formula(wording: &Wording, line: &Line) -> String {
    let math = wording.plain(line.math.clone());
    match &line.remark {
        Some(remark) => format!("      {math}  {}", wording.plain(remark.clone())),
        None => format!("      {math}"),
    }
}

fn table(wording: &Wording, table: &Table) -> Vec<String> {
    let mut rows: Vec<Vec<String>> = Vec::new();
    for cells in iter::once(&table.head).chain(&table.rows) {
        let texts = cells.iter().map(|cell| wording.plain(cell.clone()));
        rows.push(texts.collect());
    }

    let mut widths = vec![0; table.head.len()];
    for row in &rows {
        for (cell, width) in row.iter().zip(&mut widths) {
            *width = cell.chars().count().max(*width);
        }
    }

    let aligned = |row: &Vec<String>| {
        let mut line = "    ".to_owned();
        for (cell, width) in row.iter().zip(&widths) {
            line += &format!("  {cell:>width$}");
        }
        line
    };
    rows.iter().map(aligned).collect()
}

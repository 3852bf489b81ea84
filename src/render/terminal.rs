//! A solution as text for the terminal.

use super::Wording;
use crate::notation::Arg;
use crate::trace::{Item, Solution, Table};

const WIDTH: usize = 100;

/// Breaks a paragraph at spaces.
fn paragraph(text: &str, indent: usize, lines: &mut Vec<String>) {
    let mut line = " ".repeat(indent);
    for word in text.split(' ') {
        if line.chars().count() + word.chars().count() >= WIDTH && !line.trim().is_empty() {
            lines.push(
                std::mem::replace(&mut line, " ".repeat(indent))
                    .trim_end()
                    .into(),
            );
        }
        line.extend([word, " "]);
    }
    lines.push(line.trim_end().into());
}

fn table(wording: &Wording, table: &Table, lines: &mut Vec<String>) {
    let text = |cells: &Vec<Arg>| {
        cells
            .iter()
            .map(|cell| wording.plain(cell.clone()))
            .collect::<Vec<_>>()
    };
    let rows: Vec<Vec<String>> = std::iter::once(&table.head)
        .chain(&table.rows)
        .map(text)
        .collect();
    let width = |column: usize| {
        rows.iter()
            .filter_map(|row| row.get(column))
            .map(|cell| cell.chars().count())
            .max()
            .unwrap_or(0)
    };
    let widths: Vec<usize> = (0..table.head.len()).map(width).collect();
    lines.extend(rows.iter().map(|row| {
        row.iter()
            .zip(&widths)
            .fold("    ".to_owned(), |line, (cell, width)| {
                format!("{line}  {cell:>width$}")
            })
    }));
}

pub fn solution(wording: &Wording, variant: &str, solution: &Solution) -> String {
    let mut lines = vec![wording.plain(solution.title())];
    if !variant.is_empty() {
        lines.push(format!("{} {variant}", wording.word("doc.variant")));
    }
    lines.push(String::new());
    solution
        .statement
        .iter()
        .for_each(|text| paragraph(&wording.plain(text.clone()), 0, &mut lines));
    paragraph(
        &format!(
            "{} {}",
            wording.word("doc.data"),
            wording.plain(solution.data.clone())
        ),
        0,
        &mut lines,
    );
    for (at, step) in solution.steps.iter().enumerate() {
        lines.extend([
            String::new(),
            format!("{}. {}", at + 1, wording.plain(step.heading.clone())),
        ]);
        for item in &step.items {
            match item {
                Item::Text(text) | Item::Finding(text) | Item::Subheading(text) => {
                    paragraph(&wording.plain(text.clone()), 3, &mut lines)
                }
                Item::Line(line) => {
                    let remark = line.remark.clone().map_or(String::new(), |remark| {
                        format!("  {}", wording.plain(remark))
                    });
                    lines.push(format!(
                        "      {}{remark}",
                        wording.plain(line.math.clone())
                    ));
                }
                Item::Table(found) => table(wording, found, &mut lines),
                Item::Figure(_) => {}
            }
        }
    }
    printable(&(lines.join("\n") + "\n"))
}

/// Without the control characters by which a file's text could steer the terminal.
pub fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\n', " ")
}

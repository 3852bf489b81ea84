//! A solution's steps as the values that templates print.

use minijinja::{Value, context};

use super::formula::{Formulas, Set};
use super::markup::{self, expression, rich};
use super::wording::Piece;
use super::wrap;
use crate::draw::{Figure, Mode};
use crate::notation::{Arg, Math, Phrase, phrase};
use crate::trace::{Item, Line, Solution, Table};

/// The space between two formulas in one row, in ems.
const GAP: f64 = 2.0;

#[derive(Clone, Copy)]
pub struct Blocks<'a> {
    pub formulas: Formulas<'a>,
    /// The room for a formula, in ems.
    pub width: f64,
}

impl Blocks<'_> {
    pub fn text(self, text: impl Into<Arg>) -> Value {
        rich(self.formulas, self.formulas.wording.pieces(&text.into()))
    }

    /// The words, or on a worksheet their prompt if they have one.
    fn telling(self, words: &Phrase) -> Option<Vec<Piece>> {
        let wording = self.formulas.wording;
        if self.formulas.blanks {
            wording.prompt(words)
        } else {
            Some(wording.pieces(&words.clone().into()))
        }
    }

    pub fn figure(self, figure: &Figure, mode: Mode, number: Option<usize>) -> Value {
        let picture = figure.picture(mode, &|label| self.formulas.wording.runs(label));
        let caption = number.map(|number| {
            self.text(
                phrase("doc.figure")
                    .with("number", number)
                    .with("caption", figure.caption.clone()),
            )
        });
        context! {
            type => "figure",
            picture => markup::picture(&picture),
            width => (picture.size.x * 100.0).round() / 100.0,
            height => (picture.size.y * 100.0).round() / 100.0,
            caption,
            number => number.unwrap_or(1),
        }
    }

    pub fn steps(self, solution: &Solution) -> Vec<Value> {
        let steps = solution.steps.iter().enumerate();
        steps.map(|(at, step)| context! { number => at + 1, heading => self.text(step.heading.clone()), items => self.items(solution, &step.items) }).collect()
    }

    fn items(self, solution: &Solution, items: &[Item]) -> Vec<Value> {
        let mut values = Vec::new();
        let both_lines = |a: &Item, b: &Item| matches!((a, b), (Item::Line(_), Item::Line(_)));
        let mut groups = items.chunk_by(both_lines).peekable();
        while let Some(group) = groups.next() {
            let leads = matches!(groups.peek(), Some([Item::Line(_) | Item::Table(_), ..]));
            let pieces = |words: &Phrase| self.formulas.wording.pieces(&words.clone().into());
            let text = |kind: &str, pieces: Vec<Piece>| {
                // Formulas do not break, so a paragraph full of them would be justified with wide gaps.
                let parts = |piece: &Piece| {
                    if let Piece::Math(Math::Row(items)) = piece {
                        items.len()
                    } else {
                        0
                    }
                };
                let ragged = pieces.iter().map(parts).sum::<usize>() > 6;
                context! { type => kind, text => rich(self.formulas, pieces), leads, ragged }
            };
            match &group[0] {
                Item::Finding(words) => values.push(
                    self.telling(words)
                        .map_or(context! { type => "blank" }, |told| text("text", told)),
                ),
                Item::Text(words) => values.push(text(
                    "text",
                    self.telling(words).unwrap_or_else(|| pieces(words)),
                )),
                Item::Subheading(words) => values.push(text("subheading", pieces(words))),
                Item::Table(table) => values.push(self.table(table)),
                Item::Line(_) => self.lines(
                    group.iter().filter_map(|item| {
                        if let Item::Line(line) = item {
                            Some(line)
                        } else {
                            None
                        }
                    }),
                    &mut values,
                ),
                Item::Figure(at) => {
                    let mode = if self.formulas.blanks {
                        Mode::Blank
                    } else {
                        Mode::Full
                    };
                    values.push(self.figure(&solution.figures[*at], mode, Some(at + 1)));
                }
            }
        }
        values
    }

    fn table(self, table: &Table) -> Value {
        let row = |cells: &[Arg]| {
            cells
                .iter()
                .map(|cell| self.text(cell.clone()))
                .collect::<Vec<_>>()
        };
        context! { type => "table", head => row(&table.head), rows => table.rows.iter().map(|cells| row(cells)).collect::<Vec<_>>() }
    }

    fn remark(self, pieces: &[Piece]) -> Set {
        pieces
            .iter()
            .fold(Set::raw("quad", 1.0), |all, piece| match piece {
                Piece::Text(text) => all.then(&Set::text(text)),
                Piece::Math(math) => all.then(&self.formulas.set(math)),
            })
    }

    /// Sets a run of lines, ending each with a semicolon and the last with a full stop, as a textbook does.
    fn lines<'l>(self, lines: impl Iterator<Item = &'l Line>, values: &mut Vec<Value>) {
        let mut lines = lines.peekable();
        let (mut rows, mut is_open): (Vec<Set>, bool) = (Vec::new(), false);
        let mut flush = |rows: &mut Vec<Set>, note: Option<Value>| {
            let rows: Vec<Value> = rows
                .drain(..)
                .map(|row| expression(format!("$ {} $", row.source)))
                .collect();
            values.extend(
                (!rows.is_empty())
                    .then(|| context! { type => "formulas", rows, leads => note.is_some() }),
            );
            values.extend(note.map(|text| context! { type => "note", text }));
        };
        while let Some(line) = lines.next() {
            let stop = Set::text(if lines.peek().is_some() { ";" } else { "." });
            let mut own = wrap::rows(self.formulas, &line.math, self.width - stop.width);
            let remark = line.remark.as_ref().and_then(|remark| self.telling(remark));
            let mut last = own.pop().unwrap_or_default();
            let inline = remark
                .as_ref()
                .map(|remark| self.remark(remark))
                .filter(|set| last.width + set.width + stop.width <= self.width);
            last = inline.iter().fold(last, Set::then).then(&stop);
            match rows.last_mut() {
                Some(row)
                    if line.beside
                        && is_open
                        && own.is_empty()
                        && row.width + GAP + last.width <= self.width =>
                {
                    *row = std::mem::take(row).then(&Set::raw("wide", GAP)).then(&last);
                }
                _ => {
                    is_open = own.is_empty();
                    rows.extend(own.into_iter().chain([last]));
                }
            }
            if let (Some(remark), None) = (remark, inline) {
                flush(&mut rows, Some(rich(self.formulas, remark)));
            }
        }
        flush(&mut rows, None);
    }

    pub fn data(self, solution: &Solution) -> Vec<Value> {
        solution
            .data
            .iter()
            .map(|datum: &Math| self.text(datum.clone()))
            .collect()
    }
}

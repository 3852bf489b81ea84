//! A solution's steps as the values that templates print.

use minijinja::{Value, context};

use super::formula::Formulas;
use super::markup::{self, expression, rich};
use super::snippet::Snippet;
use super::wording::Piece;
use super::wrap;
use crate::draw::{Figure, Mode};
use crate::notation::{Arg, Math, Phrase, phrase};
use crate::trace::{Derivation, Item, Line, Table};

/// The space between two formulas in one row, in ems.
const GAP: f64 = 2.0;
/// Formulas do not break, so a paragraph whose formulas have more parts than this would be
/// justified with wide gaps.
const MOST_JUSTIFIED_PARTS: usize = 6;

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

    pub fn data(self, solution: &Derivation) -> Vec<Value> {
        self.texts(&solution.data)
    }

    fn texts<T: Clone + Into<Arg>>(self, texts: &[T]) -> Vec<Value> {
        texts.iter().map(|text| self.text(text.clone())).collect()
    }

    /// With a number, it has a caption too.
    pub fn figure(self, figure: &Figure, mode: Mode, number: Option<usize>) -> Value {
        let picture = figure.picture(mode, &|label| self.formulas.wording.runs(label));
        let caption = number.map(|number| self.text(numbered_caption(figure, number)));
        let to_hundredths = |millimetres: f64| (millimetres * 100.0).round() / 100.0;
        context! {
            type => "figure",
            picture => markup::picture(&picture),
            width => to_hundredths(picture.size.x),
            height => to_hundredths(picture.size.y),
            caption,
            number => number.unwrap_or(1),
        }
    }

    pub fn steps(self, solution: &Derivation) -> Vec<Value> {
        let mut steps = Vec::new();
        for (at, step) in solution.steps.iter().enumerate() {
            steps.push(context! {
                number => at + 1,
                heading => self.text(step.heading.clone()),
                items => self.items(solution, &step.items),
            });
        }
        steps
    }

    fn items(self, solution: &Derivation, items: &[Item]) -> Vec<Value> {
        let figure_mode = if self.formulas.blanks {
            Mode::Blank
        } else {
            Mode::Full
        };

        let mut values = Vec::new();
        // Lines that follow one another are set together; any other item is a group of its own.
        let mut groups = items
            .chunk_by(|one, next| as_line(one).is_some() && as_line(next).is_some())
            .peekable();
        while let Some(group) = groups.next() {
            let next = groups.peek().map(|next| &next[0]);
            match &group[0] {
                Item::Text(words) => {
                    let pieces = self.telling(words).unwrap_or_else(|| self.pieces(words));
                    values.push(self.paragraph("text", pieces, next));
                }
                Item::Finding(words) => values.push(match self.telling(words) {
                    Some(pieces) => self.paragraph("text", pieces, next),
                    None => context! { type => "blank" },
                }),
                Item::Subheading(words) => {
                    values.push(self.paragraph("subheading", self.pieces(words), next));
                }
                Item::Line(_) => values.extend(self.lines(group)),
                Item::Table(table) => values.push(self.table(table)),
                Item::Figure(at) => {
                    values.push(self.figure(&solution.figures[*at], figure_mode, Some(at + 1)));
                }
            }
        }
        values
    }

    fn pieces(self, words: &Phrase) -> Vec<Piece> {
        self.formulas.wording.phrase_pieces(words)
    }

    /// The words, or on a worksheet their prompt if they have one.
    fn telling(self, words: &Phrase) -> Option<Vec<Piece>> {
        if self.formulas.blanks {
            self.formulas.wording.prompt(words)
        } else {
            Some(self.pieces(words))
        }
    }

    fn paragraph(self, kind: &str, pieces: Vec<Piece>, next: Option<&Item>) -> Value {
        let formula_parts: usize = pieces.iter().map(formula_parts).sum();
        context! {
            type => kind,
            text => rich(self.formulas, pieces),
            leads => matches!(next, Some(Item::Line(_) | Item::Table(_))),
            ragged => formula_parts > MOST_JUSTIFIED_PARTS,
        }
    }

    fn table(self, table: &Table) -> Value {
        let rows: Vec<Vec<Value>> = table.rows.iter().map(|row| self.texts(row)).collect();
        context! { type => "table", head => self.texts(&table.head), rows }
    }

    /// Sets a run of lines, ending each with a semicolon and the last with a full stop, as a
    /// textbook does.
    fn lines(self, group: &[Item]) -> Vec<Value> {
        let mut values = Vec::new();
        let mut block = FormulaBlock::default();
        for (at, line) in group.iter().filter_map(as_line).enumerate() {
            let is_last = at + 1 == group.len();
            let set = self.line(line, if is_last { "." } else { ";" });
            if !(line.beside && block.put_beside(&set.rows, self.width)) {
                block.put_below(set.rows);
            }

            if let Some(note) = set.note {
                values.push(context! { leads => true, ..block.take() });
                values.push(context! { type => "note", text => rich(self.formulas, note) });
            }
        }
        if !block.rows.is_empty() {
            values.push(context! { leads => false, ..block.take() });
        }
        values
    }

    fn line(self, line: &Line, stop: &str) -> WrappedLine {
        let stop = Snippet::text(stop);
        let mut rows = wrap::rows(self.formulas, &line.math, self.width - stop.width);
        let mut last = rows.pop().unwrap_or_default();

        let mut note = None;
        if let Some(remark) = line.remark.as_ref().and_then(|remark| self.telling(remark)) {
            let inline = self.inline_remark(&remark);
            if last.width + inline.width + stop.width <= self.width {
                last.push(&inline);
            } else {
                note = Some(remark);
            }
        }

        rows.push(last.then(&stop));
        WrappedLine { rows, note }
    }

    fn inline_remark(self, pieces: &[Piece]) -> Snippet {
        let mut remark = Snippet::raw("quad", 1.0);
        for piece in pieces {
            remark.push(&match piece {
                Piece::Text(text) => Snippet::text(text),
                Piece::Math(math) => self.formulas.set(math),
            });
        }
        remark
    }
}

struct WrappedLine {
    rows: Vec<Snippet>,
    /// Its remark, where that has no room in the last row.
    note: Option<Vec<Piece>>,
}

/// Rows of formulas, one under another.
#[derive(Default)]
struct FormulaBlock {
    rows: Vec<Snippet>,
    /// For each row, whether its formula goes on in the next one.
    continued: Vec<bool>,
    /// The last row holds whole lines, so another may join it.
    is_open: bool,
}

impl FormulaBlock {
    /// Adds a line of one row to the last row if both fit in `width`, and tells whether it did.
    fn put_beside(&mut self, line: &[Snippet], width: f64) -> bool {
        let ([only], Some(last)) = (line, self.rows.last_mut()) else {
            return false;
        };
        let fits = self.is_open && last.width + GAP + only.width <= width;
        if fits {
            last.push(&Snippet::raw("wide", GAP));
            last.push(only);
        }
        fits
    }

    fn put_below(&mut self, line: Vec<Snippet>) {
        self.is_open = line.len() == 1;
        self.continued
            .extend((1..=line.len()).map(|row| row < line.len()));
        self.rows.extend(line);
    }

    /// Gives up its rows, as block equations.
    fn take(&mut self) -> Value {
        let equation = |row: Snippet| expression(format!("$ {} $", row.source));
        let rows: Vec<Value> = self.rows.drain(..).map(equation).collect();
        let continued = std::mem::take(&mut self.continued);
        context! { type => "formulas", rows, continued }
    }
}

pub fn numbered_caption(figure: &Figure, number: usize) -> Phrase {
    phrase("doc.figure")
        .with("number", number)
        .with("caption", figure.caption.clone())
}

fn as_line(item: &Item) -> Option<&Line> {
    match item {
        Item::Line(line) => Some(line),
        _ => None,
    }
}

fn formula_parts(piece: &Piece) -> usize {
    match piece {
        Piece::Math(Math::Row(items)) => items.len(),
        _ => 0,
    }
}

//! A solution's steps as the values that templates print.

use minijinja::{Value, context};

use super::formula::Formulas;
use super::inlays::Inlays;
use super::markup::{expression, rich};
use super::pagination::Lead;
use super::snippet::Snippet;
use super::wording::Piece;
use super::wrap;
use crate::draw::{Figure, Mode, Point, Role};
use crate::notation::{Arg, Math, Phrase, phrase};
use crate::trace::{Derivation, Item, Line, Table};

/// The space between two formulas in one row, in ems.
const GAP: f64 = 2.0;
/// Formulas do not break, so a paragraph whose formulas have more parts than this would be
/// justified with wide gaps.
const MOST_JUSTIFIED_PARTS: usize = 6;
/// A table with more rows may be parted between pages.
const MOST_UNBROKEN_ROWS: usize = 16;
/// A formula of more rows would leave half a page empty before it, so it is set in parts.
const MOST_FORMULA_ROWS: usize = 12;
const ROWS_IN_PART: usize = 3;

/// A step's heading, or one of its items.
pub struct Block {
    pub lead: Lead,
    /// Of a figure, it depends on the scale.
    pub value: Value,
    pub figure: Option<SetFigure>,
    /// The next block must start on its page.
    pub leads_on: bool,
    pub is_breakable: bool,
}

impl Block {
    fn new(lead: Lead, value: Value) -> Block {
        Block {
            lead,
            value,
            figure: None,
            leads_on: false,
            is_breakable: false,
        }
    }
}

/// A figure that is laid out, and may yet be scaled.
pub struct SetFigure {
    picture: Value,
    size: Point,
    caption: Option<Value>,
    number: usize,
}

impl SetFigure {
    /// In millimetres.
    pub fn height(&self) -> f64 {
        self.size.y
    }

    pub fn scaled(&self, scale: f64) -> Value {
        let picture = if scale < 1.0 {
            let percent = 100.0 * scale;
            expression(format!("scale({percent:.2}%,reflow:true,{})", self.picture))
        } else {
            self.picture.clone()
        };
        let scaled = |millimetres: f64| (millimetres * scale * 100.0).round() / 100.0;
        context! {
            type => "figure",
            picture,
            width => scaled(self.size.x),
            height => scaled(self.size.y),
            caption => self.caption.clone(),
            number => self.number,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Blocks<'a> {
    pub formulas: Formulas<'a>,
    pub inlays: &'a Inlays,
    /// The room for a formula, in ems.
    pub width: f64,
}

impl Blocks<'_> {
    pub fn text(self, text: impl Into<Arg>) -> Value {
        rich(self.formulas, self.formulas.wording.pieces(&text.into()))
    }

    pub fn texts<T: Clone + Into<Arg>>(self, texts: &[T]) -> Vec<Value> {
        texts.iter().map(|text| self.text(text.clone())).collect()
    }

    /// With a number, it has a caption too.
    pub fn figure(self, figure: &Figure, mode: Mode, number: Option<usize>) -> SetFigure {
        let picture = figure.picture(mode, &|label| self.formulas.wording.runs(label));
        SetFigure {
            picture: self.inlays.picture(&picture),
            size: picture.size,
            caption: number.map(|number| self.text(numbered_caption(figure, number))),
            number: number.unwrap_or(1),
        }
    }

    /// Each step's heading, followed by its items.
    pub fn steps(self, solution: &Derivation) -> Vec<Block> {
        let mut blocks = Vec::new();
        for (number, step) in (1..).zip(&solution.steps) {
            let lead = if number == solution.steps.len() {
                Lead::Conclusion
            } else {
                Lead::Step
            };
            let heading = context! { number, heading => self.text(step.heading.clone()) };
            blocks.push(Block {
                leads_on: true,
                ..Block::new(lead, heading)
            });
            blocks.extend(self.items(solution, &step.items));
        }
        blocks
    }

    fn items(self, solution: &Derivation, items: &[Item]) -> Vec<Block> {
        let mut blocks = Vec::new();
        let mut rest = items;
        // Lines that follow one another are set together; any other item is a group of its own.
        for group in items.chunk_by(|one, next| as_line(one).and(as_line(next)).is_some()) {
            rest = &rest[group.len()..];
            match &group[0] {
                Item::Text(words) => {
                    let pieces = self.telling(words).unwrap_or_else(|| self.pieces(words));
                    blocks.push(self.paragraph(pieces, rest));
                }
                Item::Finding(words) => blocks.push(match self.telling(words) {
                    Some(pieces) => self.paragraph(pieces, rest),
                    None => Block::new(Lead::Paragraph, context! { type => "blank" }),
                }),
                Item::Subheading(words) => blocks.push(self.subheading(words)),
                Item::Line(_) => blocks.extend(self.lines(group)),
                Item::Table(table) => blocks.push(Block {
                    is_breakable: table.rows.len() > MOST_UNBROKEN_ROWS,
                    ..Block::new(Lead::Formula, self.table(table))
                }),
                Item::Figure(at) => blocks.push(self.step_figure(solution, *at, rest)),
            }
        }
        blocks
    }

    /// `rest` is what follows it in its step.
    fn step_figure(self, solution: &Derivation, at: usize, rest: &[Item]) -> Block {
        let figure = &solution.figures[at];
        let mode = if self.formulas.blanks {
            Mode::Blank
        } else {
            Mode::Full
        };
        let has_formulas = rest.iter().any(|item| as_line(item).is_some());
        let lead = if figure.role == Role::Scheme || has_formulas {
            Lead::FixedFigure
        } else {
            Lead::MovableFigure
        };

        Block {
            figure: Some(self.figure(figure, mode, Some(at + 1))),
            ..Block::new(lead, Value::UNDEFINED)
        }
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

    fn paragraph(self, pieces: Vec<Piece>, rest: &[Item]) -> Block {
        let formula_parts: usize = pieces.iter().map(formula_parts).sum();
        let leads = matches!(rest.first(), Some(Item::Line(_) | Item::Table(_)));
        let value = context! {
            type => "text",
            text => rich(self.formulas, pieces),
            leads,
            ragged => formula_parts > MOST_JUSTIFIED_PARTS,
        };
        Block {
            leads_on: leads,
            ..Block::new(Lead::Paragraph, value)
        }
    }

    fn subheading(self, words: &Phrase) -> Block {
        let text = self.text(words.clone());
        let value = context! { type => "subheading", text, leads => true, ragged => false };
        Block {
            leads_on: true,
            ..Block::new(Lead::Subheading, value)
        }
    }

    pub fn table(self, table: &Table) -> Value {
        let rows: Vec<Vec<Value>> = table.rows.iter().map(|row| self.texts(row)).collect();
        context! {
            type => "table",
            head => self.texts(&table.head),
            breakable => rows.len() > MOST_UNBROKEN_ROWS,
            rows,
        }
    }

    /// Sets a run of lines, ending each with a semicolon and the last with a full stop, as a
    /// textbook does.
    fn lines(self, group: &[Item]) -> Vec<Block> {
        let mut formulas: Vec<WrappedLine> = Vec::new();
        for (at, line) in group.iter().filter_map(as_line).enumerate() {
            let is_last = at + 1 == group.len();
            let set = self.line(line, if is_last { "." } else { ";" });
            match formulas.last_mut() {
                Some(last) if line.beside && last.has_room_for(&set, self.width) => last.join(set),
                _ => formulas.push(set),
            }
        }

        let mut blocks = Vec::new();
        for formula in formulas {
            blocks.extend(formula.blocks());
            if let Some(note) = formula.note {
                let note = context! { type => "note", text => rich(self.formulas, note) };
                blocks.push(Block::new(Lead::Formula, note));
            }
        }
        blocks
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

impl WrappedLine {
    /// Whether both are single rows, which fit in `width` side by side.
    fn has_room_for(&self, next: &WrappedLine, width: f64) -> bool {
        let ([own], [other]) = (&self.rows[..], &next.rows[..]) else {
            return false;
        };
        self.note.is_none() && own.width + GAP + other.width <= width
    }

    fn join(&mut self, next: WrappedLine) {
        self.rows[0].push(&Snippet::raw("wide", GAP));
        self.rows[0].push(&next.rows[0]);
        self.note = next.note;
    }

    /// One, unless it is too long to stay on one page.
    fn blocks(&self) -> Vec<Block> {
        let mut blocks = Vec::new();
        let mut rest = &self.rows[..];
        while self.rows.len() > MOST_FORMULA_ROWS && rest.len() >= 2 * ROWS_IN_PART {
            let (part, after) = rest.split_at(ROWS_IN_PART);
            blocks.push(equations(part, false));
            rest = after;
        }
        blocks.push(equations(rest, self.note.is_some()));
        blocks
    }
}

/// Rows that stay together, and with the next block if they lead to it.
fn equations(rows: &[Snippet], leads: bool) -> Block {
    let equation = |row: &Snippet| expression(format!("$ {} $", row.source));
    let rows: Vec<Value> = rows.iter().map(equation).collect();
    let continued: Vec<bool> = (1..=rows.len()).map(|row| row < rows.len()).collect();

    let value = context! { type => "formulas", rows, continued, leads };
    Block {
        leads_on: leads,
        ..Block::new(Lead::Formula, value)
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

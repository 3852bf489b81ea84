//! Fills the templates for each kind of document.

use minijinja::{Value, context};

use super::blocks::Blocks;
use super::formula::Formulas;
use super::key::{KeyRow, KeyTable};
use super::markup;
use super::templates::Templates;
use super::wording::Wording;
use super::world::{self, Pages};
use crate::draw::Mode;
use crate::fault::Outcome;
use crate::notation::{Arg, Math, Phrase, phrase};
use crate::task::Page;
use crate::trace::Derivation;

/// The indent of formulas in the built-in templates, in millimetres.
const FORMULA_INDENT: f64 = 6.0;
/// The type size, in points, that a handout has if it fits.
const HANDOUT_SIZE: f64 = 13.0;
/// A handout in smaller type than this is not shrunk further.
const SMALL_HANDOUT_SIZE: f64 = 10.0;
const KEY_SIZE: f64 = 10.0;
/// Makes room for the verdict in an upright key that is full without it.
const TIGHT_KEY_SIZE: f64 = 9.0;
/// More answers than this, besides the verdict, get a landscape page; more than twice as many are
/// listed, not tabled.
const KEY_COLUMNS: usize = 6;

/// One of the documents that a task gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Doc {
    /// The worked solution
    Solution,
    /// One page to hand out, with no answers
    Handout,
    /// The handout, then the steps with blanks
    Worksheet,
    /// One table of the main answers of all variants
    Key,
    /// The scheme and diagrams on millimetre paper, at true scale
    Diagrams,
}

impl Doc {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Doc::Solution => "solution",
            Doc::Handout => "handout",
            Doc::Worksheet => "worksheet",
            Doc::Key => "key",
            Doc::Diagrams => "diagrams",
        }
    }
}

/// What a document is set from: one variant's solution, and whom it is for.
#[derive(Clone, Copy)]
pub struct Manuscript<'a> {
    pub solution: &'a Derivation,
    pub variant: &'a str,
    pub page: &'a Page,
}

/// A document's Typst source, and its pages.
pub struct Typeset {
    pub source: String,
    pub pages: Pages,
}

/// What a style of page prescribes.
struct PageMetrics {
    /// In points.
    type_size: f64,
    /// In millimetres.
    text_width: f64,
}

impl PageMetrics {
    fn of(page: &Page) -> PageMetrics {
        let (type_size, text_width) = match page.style.as_str() {
            "dstu" => (14.0, 175.0),
            "gost" => (12.0, 173.0),
            _ => (11.5, 170.0),
        };
        PageMetrics {
            type_size,
            text_width,
        }
    }
}

pub struct Renderer {
    templates: Templates,
}

impl Renderer {
    pub fn new(templates: Templates) -> Renderer {
        Renderer { templates }
    }

    pub fn wording(&self) -> &Wording {
        self.templates.wording()
    }

    /// A solution, a handout or a worksheet.
    pub fn document(&self, doc: Doc, manuscript: Manuscript) -> Outcome<Typeset> {
        let size = PageMetrics::of(manuscript.page).type_size;
        if doc == Doc::Handout {
            return self.handout(manuscript, size.max(HANDOUT_SIZE));
        }
        let typeset = self.in_type_size(doc, manuscript, size)?;

        // A few last lines are not worth a sheet of paper, unless a standard fixes the type size.
        if manuscript.page.style != "dstu" && typeset.pages.ends_in_a_few_lines() {
            let tighter = self.in_type_size(doc, manuscript, size - 0.5)?;
            if tighter.pages.len() < typeset.pages.len() {
                return Ok(tighter);
            }
        }
        Ok(typeset)
    }

    /// A handout is one page, in smaller type if need be.
    fn handout(&self, manuscript: Manuscript, mut size: f64) -> Outcome<Typeset> {
        loop {
            let typeset = self.in_type_size(Doc::Handout, manuscript, size)?;
            if typeset.pages.len() <= 1 || size < SMALL_HANDOUT_SIZE {
                return Ok(typeset);
            }
            size -= 1.0;
        }
    }

    fn in_type_size(&self, doc: Doc, manuscript: Manuscript, size: f64) -> Outcome<Typeset> {
        let Manuscript {
            solution,
            variant,
            page,
        } = manuscript;
        let blocks = self.blocks(page, size);
        let texts = |phrases: &[Phrase]| -> Vec<Value> {
            let texts = phrases.iter().map(|text| blocks.text(text.clone()));
            texts.collect()
        };

        let figure_number = (doc != Doc::Handout).then_some(1);
        let scheme = solution
            .figures
            .first()
            .map(|figure| blocks.figure(figure, Mode::Full, figure_number));
        let steps = match doc {
            Doc::Handout => Vec::new(),
            Doc::Worksheet => with_blanks(blocks).steps(solution),
            _ => blocks.steps(solution),
        };

        let values = context! {
            doc => doc.name(),
            variant,
            statement => texts(&solution.statement),
            data => blocks.data(solution),
            scheme,
            find => texts(&solution.to_find),
            questions => texts(&solution.questions),
            steps,
            ..self.common_values(&solution.title(), page, size)
        };
        self.typeset(&format!("{}.typ", doc.name()), values)
    }

    /// Every figure that `doc` shows, each on a page of its own size.
    pub fn figures(&self, doc: Doc, manuscript: Manuscript) -> Outcome<Typeset> {
        let Manuscript { solution, page, .. } = manuscript;
        let size = PageMetrics::of(page).type_size;
        let blocks = self.blocks(page, size);

        let shown = if doc == Doc::Solution { usize::MAX } else { 1 };
        let figures: Vec<Value> = solution
            .figures
            .iter()
            .take(shown)
            .map(|figure| blocks.figure(figure, Mode::Full, None))
            .collect();

        let values = context! { figures, ..self.common_values(&solution.title(), page, size) };
        self.typeset("figures.typ", values)
    }

    /// The table must have a row.
    pub fn key(&self, page: &Page, table: &KeyTable) -> Outcome<Typeset> {
        let width = key_head(table).len();
        let wide = width - usize::from(table.has_verdict()) > KEY_COLUMNS + 1;
        let is_tight = !wide && width > KEY_COLUMNS + 1;
        let size = if is_tight { TIGHT_KEY_SIZE } else { KEY_SIZE };

        let blocks = self.blocks(page, size);
        let first = &table.rows[0];
        let head: Vec<Value> = key_head(table)
            .into_iter()
            .map(|cell| blocks.text(cell))
            .collect();
        let rows: Vec<Value> = table
            .rows
            .iter()
            .map(|row| self.key_row(blocks, table, row))
            .collect();

        let values = context! {
            doc => "key",
            variant => "",
            wide,
            labels => table.labels.len(),
            head,
            rows,
            thumbnails => table.rows.iter().any(|row| row.thumbnail.is_some()),
            diagram_names => table.diagram_names().map(|names| blocks.text(names)),
            sign_rule => first.sign_rule.clone().map(|rule| blocks.text(rule)),
            ..self.common_values(&first.title, page, size)
        };
        self.typeset("key.typ", values)
    }

    fn key_row(&self, blocks: Blocks, table: &KeyTable, row: &KeyRow) -> Value {
        let cell = |cell: Arg| match &cell {
            // A plain number is set as text, which keeps a key of thousands of rows quick.
            Arg::Math(Math::Number(number)) if number.exponent == 0 => {
                self.wording().plain(cell).into()
            }
            _ => blocks.text(cell),
        };
        let cells: Vec<Value> = key_cells(table, row).into_iter().map(cell).collect();
        context! { cells, thumbnail => row.thumbnail.as_ref().map(markup::picture) }
    }

    fn blocks(&self, page: &Page, size: f64) -> Blocks<'_> {
        let em_in_millimetres = size * 25.4 / 72.0;
        Blocks {
            formulas: Formulas {
                wording: self.wording(),
                blanks: false,
                slashed: false,
            },
            width: (PageMetrics::of(page).text_width - FORMULA_INDENT) / em_in_millimetres,
        }
    }

    /// The variables that every template gets.
    fn common_values(&self, title: &Phrase, page: &Page, size: f64) -> Value {
        context! {
            lang => self.wording().lang.code(),
            page => Value::from_serialize(page),
            size,
            title => self.wording().plain(title.clone()),
        }
    }

    fn typeset(&self, template: &str, values: Value) -> Outcome<Typeset> {
        let source = self.templates.fill(template, &values)?;
        match world::compile(&source) {
            Ok(pages) => Ok(Typeset { source, pages }),
            Err(failure) => Err(self.templates.blame(template, &values, &failure)),
        }
    }
}

fn with_blanks(mut blocks: Blocks) -> Blocks {
    blocks.formulas.blanks = true;
    blocks
}

/// Whether a row's answers share one cell, being too many for columns.
fn lists_answers(table: &KeyTable) -> bool {
    table.columns.len() > 2 * KEY_COLUMNS
}

fn key_head(table: &KeyTable) -> Vec<Arg> {
    let labels = table.labels.iter().map(|label| label.heading().into());
    let mut head: Vec<Arg> = labels.collect();
    if lists_answers(table) {
        head.push(phrase("key.answers").into());
    } else {
        head.extend(table.columns.iter().map(|column| column.heading()));
    }
    head
}

fn key_cells(table: &KeyTable, row: &KeyRow) -> Vec<Arg> {
    let mut cells: Vec<Arg> = row
        .labels
        .iter()
        .map(|label| if label.is_empty() { "—" } else { label }.into())
        .collect();
    if lists_answers(table) {
        let entries = table.columns.iter().filter_map(|column| column.entry(row));
        cells.push(Arg::List(entries.collect()));
    } else {
        cells.extend(table.columns.iter().map(|column| column.cell(row)));
    }
    cells
}

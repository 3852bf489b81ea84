//! Fills the templates for each kind of document.

use minijinja::{Value, context};

use super::blocks::Blocks;
use super::formula::Formulas;
use super::key::KeyTable;
use super::templates::Templates;
use super::wording::Wording;
use super::world::{self, Pages};
use super::{markup, spare};
use crate::draw::Mode;
use crate::fault::Outcome;
use crate::notation::{Arg, Phrase, phrase};
use crate::task::Page;
use crate::trace::Solution;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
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
    pub fn name(self) -> &'static str {
        ["solution", "handout", "worksheet", "key", "diagrams"][self as usize]
    }
}

/// One variant's solution, and whom it is for.
#[derive(Clone, Copy)]
pub struct Sheet<'a> {
    pub solution: &'a Solution,
    pub variant: &'a str,
    pub page: &'a Page,
}

/// A document's Typst source, and its pages.
pub struct Typeset {
    pub source: String,
    pub pages: Pages,
}

pub struct Renderer {
    templates: Templates,
    /// Whether each document may use a second thread.
    pub has_spare_core: bool,
}

/// The type size in points and the text's width in millimetres.
fn metrics(page: &Page) -> (f64, f64) {
    match page.style.as_str() {
        "dstu" => (14.0, 175.0),
        "gost" => (12.0, 173.0),
        _ => (11.5, 170.0),
    }
}

/// How many steps it takes to pass the middle of the working.
fn first_half(solution: &Solution) -> usize {
    let items = solution
        .steps
        .iter()
        .enumerate()
        .flat_map(|(at, step)| step.items.iter().map(move |_| at + 1));
    items.clone().nth(items.count() / 2).unwrap_or(0)
}

/// The indent of formulas in the built-in templates, in millimetres.
const FORMULA_INDENT: f64 = 6.0;
/// More answers than this get a landscape page; more than twice as many are listed instead of tabled.
const KEY_COLUMNS: usize = 6;

impl Renderer {
    pub fn new(templates: Templates) -> Renderer {
        Renderer {
            templates,
            has_spare_core: false,
        }
    }

    pub fn wording(&self) -> &Wording {
        self.templates.wording()
    }

    fn blocks(&self, page: &Page, size: f64, blanks: bool) -> Blocks<'_> {
        let width = (metrics(page).1 - FORMULA_INDENT) / (size * 25.4 / 72.0);
        Blocks {
            formulas: Formulas {
                wording: self.wording(),
                blanks,
                slashed: false,
            },
            width,
        }
    }

    fn heading(&self, title: &Phrase, page: &Page, size: f64) -> Value {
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

    fn sheet(&self, doc: Doc, sheet: Sheet, size: f64) -> Outcome<Typeset> {
        let Sheet {
            solution,
            variant,
            page,
        } = sheet;
        let blocks = self.blocks(page, size, false);
        let texts = |phrases: &[Phrase]| {
            phrases
                .iter()
                .map(|text| blocks.text(text.clone()))
                .collect::<Vec<_>>()
        };
        let numbered = (doc != Doc::Handout).then_some(1);
        let steps = if doc == Doc::Handout {
            Vec::new()
        } else {
            self.blocks(page, size, doc == Doc::Worksheet)
                .steps(solution)
        };
        let later_steps = if self.has_spare_core {
            steps.get(first_half(solution)..)
        } else {
            None
        };
        let later_steps = later_steps.unwrap_or_default().to_vec();
        let values = context! {
            doc => doc.name(),
            variant,
            statement => texts(&solution.statement),
            data => blocks.data(solution),
            scheme => solution.figures.first().map(|figure| blocks.figure(figure, Mode::Full, numbered)),
            find => texts(&solution.to_find),
            questions => texts(&solution.questions),
            steps,
            ..self.heading(&solution.title(), page, size)
        };
        let template = format!("{}.typ", doc.name());
        if later_steps.is_empty() {
            return self.typeset(&template, values);
        }
        // The later steps are set on their own meanwhile, so that the document finds their layouts ready.
        let ending = context! { steps => later_steps, statement => [(); 0], data => (), scheme => (), ..values.clone() };
        let set_ending = || {
            _ = self
                .templates
                .fill(&template, &ending)
                .map(|source| world::compile(&source))
        };
        spare::beside(set_ending, || self.typeset(&template, values))
    }

    /// A solution, a handout or a worksheet.
    pub fn document(&self, doc: Doc, sheet: Sheet) -> Outcome<Typeset> {
        let mut size = metrics(sheet.page)
            .0
            .max(if doc == Doc::Handout { 13.0 } else { 0.0 });
        let mut typeset = self.sheet(doc, sheet, size)?;
        // A handout is one page, in smaller type if need be.
        while doc == Doc::Handout && typeset.pages.len() > 1 && size >= 10.0 {
            size -= 1.0;
            typeset = self.sheet(doc, sheet, size)?;
        }
        // A few last lines are not worth a sheet of paper, unless a standard fixes the type size.
        if doc != Doc::Handout && sheet.page.style != "dstu" && typeset.pages.ends_in_a_few_lines()
        {
            let tighter = self.sheet(doc, sheet, size - 0.5)?;
            if tighter.pages.len() < typeset.pages.len() {
                return Ok(tighter);
            }
        }
        Ok(typeset)
    }

    /// Every figure that `doc` shows, each on a page of its own size.
    pub fn figures(&self, doc: Doc, sheet: Sheet) -> Outcome<Typeset> {
        let size = metrics(sheet.page).0;
        let blocks = self.blocks(sheet.page, size, false);
        let shown =
            sheet
                .solution
                .figures
                .iter()
                .take(if doc == Doc::Solution { usize::MAX } else { 1 });
        let figures: Vec<Value> = shown
            .map(|figure| blocks.figure(figure, Mode::Full, None))
            .collect();
        self.typeset(
            "figures.typ",
            context! { figures, ..self.heading(&sheet.solution.title(), sheet.page, size) },
        )
    }

    /// `labels` head the columns that say whose row it is.
    pub fn key(&self, page: &Page, labels: &[&'static str], table: &KeyTable) -> Outcome<Typeset> {
        let (title, sign_rule) = (&table.rows[0].title, table.rows[0].sign_rule.as_ref());
        let blocks = self.blocks(page, 10.0, false);
        let listed = table.columns.len() > 2 * KEY_COLUMNS;
        let mut head: Vec<Arg> = labels.iter().map(|label| phrase(label).into()).collect();
        head.extend(if listed {
            vec![phrase("key.answers").into()]
        } else {
            table
                .columns
                .iter()
                .map(|column| column.heading())
                .collect()
        });
        let rows = table.rows.iter().map(|row| {
            let mut cells: Vec<Arg> = row
                .labels
                .iter()
                .map(|label| if label.is_empty() { "—" } else { label }.into())
                .collect();
            if listed {
                cells.push(
                    table
                        .columns
                        .iter()
                        .filter_map(|column| column.entry(row))
                        .collect::<Vec<_>>()
                        .into(),
                );
            } else {
                cells.extend(table.columns.iter().map(|column| column.cell(row)));
            }
            let cells: Vec<Value> = cells
                .into_iter()
                .map(|cell| self.cell(blocks, cell))
                .collect();
            context! { cells, thumbnail => row.thumbnail.as_ref().map(markup::picture) }
        });
        let values = context! {
            doc => "key",
            variant => "",
            wide => head.len() > KEY_COLUMNS + 1,
            labels => labels.len(),
            head => head.into_iter().map(|cell| blocks.text(cell)).collect::<Vec<_>>(),
            rows => rows.collect::<Vec<_>>(),
            thumbnails => table.rows.iter().any(|row| row.thumbnail.is_some()),
            diagram_names => table.diagram_names().map(|names| blocks.text(names)),
            sign_rule => sign_rule.map(|rule| blocks.text(rule.clone())),
            ..self.heading(title, page, 10.0)
        };
        self.typeset("key.typ", values)
    }

    /// A plain number is set as text, which keeps a key of thousands of rows quick.
    fn cell(&self, blocks: Blocks, cell: Arg) -> Value {
        match &cell {
            Arg::Math(crate::notation::Math::Number(number)) if number.exponent == 0 => {
                self.wording().plain(cell).into()
            }
            _ => blocks.text(cell),
        }
    }
}

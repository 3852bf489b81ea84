//! Fills the templates for each kind of document.

use minijinja::{Value, context};

use super::blocks::Blocks;
use super::formula::Formulas;
use super::inlays::Inlays;
use super::key::{KeyRow, KeyTable};
use super::key_layout::KeyLayout;
use super::marks::{self, Survey};
use super::metrics::{PageMetrics, em};
use super::pagination::{Fills, Paginator, Setting};
use super::problem::{Audience, PosedProblem};
use super::templates::Templates;
use super::wording::Wording;
use super::working::Working;
use super::world::{self, Pages};
use crate::draw::Mode;
use crate::fault::Outcome;
use crate::notation::{Arg, Math, Phrase};
use crate::task::Page;
use crate::trace::Derivation;

/// The indent of formulas in the built-in templates, in millimetres.
const FORMULA_INDENT: f64 = 6.0;
/// What is taken off the type size, in points, where the pages are poor without it.
const SIZE_CUTS: [f64; 2] = [0.5, 1.0];

/// The type sizes that a handout tries in turn, after that of a standard.
const HANDOUT_SIZES: [f64; 6] = [12.0, 11.0, 10.5, 10.0, 9.5, 9.0];
/// The box for answers goes to a handout's back where its type would be no larger than this.
const EASY_SIZE: f64 = 10.0;
/// A handout's scheme shrinks with type smaller than this, and its labels stay above 8 pt.
const FULL_SCHEME_SIZE: f64 = 11.0;
/// A handout's height goes about as this power of its type size.
const HEIGHT_POWER: f64 = 1.8;
/// Of a handout's text and of the margin above it, roughly, in millimetres.
const TEXT_HEIGHT: f64 = 267.0;
const TOP_MARGIN: f64 = 14.0;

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

/// A document's pages, and the Typst source that they were laid out from.
pub struct Typeset {
    pub source: String,
    pub pages: Pages,
}

/// A document, and how full its pages are if that could be measured.
struct Attempt {
    typeset: Typeset,
    fills: Option<Fills>,
}

impl Attempt {
    fn is_poor(&self) -> bool {
        self.fills.as_ref().is_some_and(|fills| !fills.are_fair())
    }

    fn or_better(self, other: Attempt) -> Attempt {
        match (&self.fills, &other.fills) {
            (Some(own), Some(others)) if others.cost() < own.cost() => other,
            _ => self,
        }
    }
}

/// All that a document's template is filled with, but its steps.
struct Draft<'a> {
    template: String,
    statement: Vec<Value>,
    problem: PosedProblem<'a>,
    values: Value,
}

/// Sets one document.
pub(super) struct Compositor<'a> {
    templates: &'a Templates,
    inlays: &'a Inlays,
}

impl<'c> Compositor<'c> {
    pub fn new(templates: &'c Templates, inlays: &'c Inlays) -> Self {
        Compositor { templates, inlays }
    }

    fn wording(&self) -> &Wording {
        self.templates.wording()
    }

    pub fn document(&self, doc: Doc, manuscript: Manuscript) -> Outcome<Typeset> {
        let metrics = PageMetrics::of(manuscript.page);
        if doc == Doc::Handout {
            return self.handout(manuscript, &metrics);
        }

        let mut best = self.paginated(doc, manuscript, metrics.type_size)?;
        for cut in SIZE_CUTS {
            if best.is_poor() && !metrics.is_size_fixed {
                best = best.or_better(self.paginated(doc, manuscript, metrics.type_size - cut)?);
            }
        }
        Ok(best.typeset)
    }

    /// Sets the steps as they come, and once more by a plan if that leaves gaps.
    fn paginated(&self, doc: Doc, manuscript: Manuscript, size: f64) -> Outcome<Attempt> {
        let mut blocks = self.blocks(manuscript.page, size);
        blocks.formulas.blanks = doc == Doc::Worksheet;
        let working = Working::new(blocks, manuscript.solution);
        let draft = self.draft(doc, manuscript, size);

        let set = |settings: &[Setting]| -> Outcome<(Attempt, Option<Survey>)> {
            let typeset = self.with_steps(&draft, working.steps(settings))?;
            let survey = Survey::of(&typeset.pages, settings.len());
            let survey = survey.filter(|_| working.is_measurable());
            let fills = survey.as_ref().map(Survey::fills);
            Ok((Attempt { typeset, fills }, survey))
        };

        let (natural, survey) = set(&working.natural())?;
        let Some(survey) = survey.filter(|own| !own.fills().are_good()) else {
            return Ok(natural);
        };
        let paginator = Paginator {
            chunks: &working.measured(survey.heights(em(size))),
            room: survey.room(),
            em: em(size),
        };
        let Some(settings) = paginator.settings() else {
            return Ok(natural);
        };
        let (planned, _) = set(&settings)?;
        Ok(natural.or_better(planned))
    }

    /// A handout's front is one page, in smaller type if need be.
    fn handout(&self, manuscript: Manuscript, metrics: &PageMetrics) -> Outcome<Typeset> {
        let [largest, .., smallest] = HANDOUT_SIZES;
        let mut size = metrics.type_size.max(largest);
        loop {
            let draft = self.draft(Doc::Handout, manuscript, size);
            let typeset = self.with_steps(&draft, Vec::new())?;
            let Some(height) = overlong_front(&typeset.pages, manuscript.solution) else {
                return Ok(typeset);
            };
            if size <= smallest {
                return Ok(typeset);
            }

            let may_fit =
                |own: &f64| *own < size && height * (own / size).powf(HEIGHT_POWER) <= 1.0;
            let next = HANDOUT_SIZES.into_iter().find(may_fit).unwrap_or(smallest);
            if next <= EASY_SIZE
                && size > EASY_SIZE
                && let Some(turned) = self.handout_with_box_on_back(manuscript)?
            {
                return Ok(turned);
            }
            size = next;
        }
    }

    /// `None` unless it has a back, and both sides have room.
    fn handout_with_box_on_back(&self, manuscript: Manuscript) -> Outcome<Option<Typeset>> {
        if manuscript.solution.references.is_empty() {
            return Ok(None);
        }
        for size in HANDOUT_SIZES.into_iter().filter(|own| *own <= EASY_SIZE) {
            let mut draft = self.draft(Doc::Handout, manuscript, size);
            draft.values = context! { box_on_back => true, ..draft.values };

            let typeset = self.with_steps(&draft, Vec::new())?;
            let is_front_long = overlong_front(&typeset.pages, manuscript.solution).is_some();
            if !is_front_long && typeset.pages.len() == 2 {
                return Ok(Some(typeset));
            }
        }
        Ok(None)
    }

    fn draft<'a>(&'a self, doc: Doc, manuscript: Manuscript<'a>, size: f64) -> Draft<'a> {
        let Manuscript {
            solution,
            variant,
            page,
        } = manuscript;
        let blocks = self.blocks(page, size);
        let audience = match doc {
            Doc::Solution => Audience::Reader,
            _ => Audience::Solver,
        };

        let (number, scale) = match doc {
            Doc::Handout => (None, (size / FULL_SCHEME_SIZE).min(1.0)),
            _ => (Some(1), 1.0),
        };
        let scheme = solution.figures.first();
        let scheme = scheme.map(|own| blocks.figure(own, Mode::Full, number).scaled(scale));

        Draft {
            template: format!("{}.typ", doc.name()),
            statement: blocks.texts(&solution.statement),
            problem: PosedProblem::new(blocks, solution, audience),
            values: context! {
                doc => doc.name(),
                variant,
                box_on_back => false,
                data => blocks.texts(&solution.data),
                scheme,
                find => blocks.texts(&solution.to_find),
                questions => blocks.texts(&solution.questions),
                ..self.common_values(&solution.title(), page, size)
            },
        }
    }

    fn with_steps(&self, draft: &Draft, steps: Vec<Value>) -> Outcome<Typeset> {
        let values = context! {
            statement => draft.statement.clone(),
            problem => draft.problem.value(),
            steps,
            ..draft.values.clone()
        };
        let source = self.templates.fill(&draft.template, &values)?;

        let unread = draft.problem.unread();
        if unread.is_empty() {
            return self.compiled(&draft.template, &values, source);
        }
        let statement = [draft.statement.clone(), unread].concat();
        self.typeset(&draft.template, context! { statement, ..values })
    }

    pub fn figures(&self, doc: Doc, manuscript: Manuscript) -> Outcome<Typeset> {
        let Manuscript { solution, page, .. } = manuscript;
        let size = PageMetrics::of(page).type_size;
        let blocks = self.blocks(page, size);

        let shown = if doc == Doc::Solution { usize::MAX } else { 1 };
        let figures: Vec<Value> = solution
            .figures
            .iter()
            .take(shown)
            .map(|figure| blocks.figure(figure, Mode::Full, None).scaled(1.0))
            .collect();

        let values = context! { figures, ..self.common_values(&solution.title(), page, size) };
        self.typeset("figures.typ", values)
    }

    pub fn key(&self, page: &Page, table: &KeyTable) -> Outcome<Typeset> {
        let metrics = PageMetrics::of(page);
        let blocks = self.blocks(page, metrics.type_size);
        let layout = KeyLayout::new(blocks.formulas, &metrics, table);

        let first = &table.rows[0];
        let rows = table.rows.iter().zip(layout.rows);
        let rows: Vec<Value> = rows
            .map(|(row, cells)| self.key_row(blocks, row, cells))
            .collect();

        let values = context! {
            doc => "key",
            variant => "",
            wide => layout.is_wide,
            widths => layout.widths,
            labels => table.labels.len(),
            head => blocks.texts(&layout.head),
            rows,
            thumbnails => layout.has_thumbnails,
            diagram_names => table.diagram_names().map(|names| blocks.text(names)),
            sign_rule => first.sign_rule.clone().map(|rule| blocks.text(rule)),
            ..self.common_values(&first.title, page, layout.size)
        };
        self.typeset("key.typ", values)
    }

    fn key_row(&self, blocks: Blocks, row: &KeyRow, cells: Vec<Arg>) -> Value {
        let cell = |cell: Arg| match &cell {
            // A plain number is set as text, which keeps a key of thousands of rows quick.
            Arg::Math(Math::Number(number)) if number.exponent == 0 => {
                self.wording().plain(cell).into()
            }
            _ => blocks.text(cell),
        };
        let cells: Vec<Value> = cells.into_iter().map(cell).collect();
        let thumbnail = row.thumbnail.as_ref().map(|own| self.inlays.picture(own));
        context! { cells, thumbnail }
    }

    fn blocks(&self, page: &Page, size: f64) -> Blocks<'_> {
        Blocks {
            formulas: Formulas {
                wording: self.wording(),
                blanks: false,
                slashed: false,
            },
            inlays: self.inlays,
            width: (PageMetrics::of(page).text_width - FORMULA_INDENT) / em(size),
        }
    }

    /// The variables that every template gets.
    fn common_values(&self, title: &Phrase, page: &Page, size: f64) -> Value {
        context! {
            lang => self.wording().lang.code(),
            page => Value::from_serialize(page),
            size,
            page_number => self.inlays.page_number(page, size),
            title => self.wording().plain(title.clone()),
        }
    }

    fn typeset(&self, template: &str, values: Value) -> Outcome<Typeset> {
        let source = self.templates.fill(template, &values)?;
        self.compiled(template, &values, source)
    }

    fn compiled(&self, template: &str, values: &Value, source: String) -> Outcome<Typeset> {
        match world::compile(&source) {
            Ok(pages) => Ok(Typeset { source, pages }),
            Err(failure) => Err(self.templates.blame(template, values, &failure)),
        }
    }
}

/// The height of a handout's front in pages, if that is more than one.
fn overlong_front(pages: &Pages, solution: &Derivation) -> Option<f64> {
    let marks = marks::spots(pages, "front");
    let Some(end) = marks.last() else {
        // A template without marks tells only whether it has run over.
        let sides = if solution.references.is_empty() { 1 } else { 2 };
        return (pages.len() > sides).then_some(1.1);
    };

    let fill = |page: usize| match marks.iter().rfind(|mark| mark.page == page) {
        Some(lowest) => (lowest.y - TOP_MARGIN) / TEXT_HEIGHT,
        None => 1.0,
    };
    (end.page > 0).then(|| (0..=end.page).map(fill).sum())
}

//! A finished trace.

use std::mem::take;

use indexmap::IndexMap;

use super::expr::Expr;
use super::line::Line;
use crate::draw::Figure;
use crate::fault::Fault;
use crate::notation::{Arg, Math, Phrase, Symbol, sentences};
use crate::quantity::{Precision, Unit};

#[derive(Default)]
pub struct Derivation {
    pub title: Option<Phrase>,
    /// The statement's paragraphs.
    pub statement: Vec<Phrase>,
    /// The method on which the answers depend.
    pub method: Option<Phrase>,
    /// Given data that stands with the statement.
    pub tables: Vec<CaptionedTable>,
    /// Reference tables, for the back of a handout.
    pub references: Vec<CaptionedTable>,
    /// What the task states; nothing here is worked out.
    pub data: Vec<Math>,
    pub to_find: Vec<Phrase>,
    pub questions: Vec<Phrase>,
    /// How the answers' signs are to be read.
    pub sign_rule: Option<Phrase>,
    pub steps: Vec<Step>,
    /// Numbered from one in this order; the first is the task's scheme.
    pub figures: Vec<Figure>,
    pub results: IndexMap<String, Value>,
    /// The main results, in the order in which they are found.
    pub answers: Vec<Answer>,
    /// The values that have more digits than usual.
    pub precision: Precision,
    /// Each usual symbol that goes by another name here, with that name.
    pub renamed: Vec<(Symbol, Symbol)>,
    /// Its accepted sizes come from a series.
    pub has_series: bool,
    /// The conditions that were checked, in order. They make the verdict.
    pub checks: Vec<Check>,
    /// How many independent equations have confirmed the answers.
    pub self_checks: usize,
    /// Format 1 refused this task, so a random row drew again in its place, and still does.
    pub was_unsolvable: bool,
    /// About the problem; each is on the page too.
    pub warnings: Vec<Phrase>,
    /// About the task file. They are for its author, and never reach a page.
    pub input_warnings: Vec<Fault>,
}

impl Derivation {
    pub fn title(&self) -> Phrase {
        self.title.clone().unwrap_or_else(|| "doc.solution".into())
    }

    pub fn add_to_statement(&mut self, mut paragraph: Phrase) {
        paragraph.rename(&self.renamed);
        self.statement.push(paragraph);
    }

    /// The symbol that opens each line, in order.
    pub fn symbols_found(&self) -> impl Iterator<Item = &Symbol> {
        let items = self.steps.iter().flat_map(|step| &step.items);
        items.filter_map(|item| match item {
            Item::Line(line) => line.head(),
            _ => None,
        })
    }

    /// The main results that are taken from a series.
    pub fn sizes_from_series(&self) -> Vec<Expr> {
        let size = |answer: &Answer| match self.results.get(&answer.key) {
            Some(Value::Quantity(size)) if answer.is_from_series => Some(size.clone()),
            _ => None,
        };
        self.answers.iter().filter_map(size).collect()
    }
}

/// What a kind says of its task before solving it. A handout has nothing else.
pub struct Statement {
    /// The paragraphs that are closed.
    paragraphs: Vec<Phrase>,
    /// The sentences of the paragraph that is being written.
    pub text: Vec<Phrase>,
    /// Whole sentences that name the method on which the answers depend.
    pub method: Option<Phrase>,
    /// Given data, printed with the statement.
    pub tables: Vec<CaptionedTable>,
    /// Reference tables, printed whole on the back of a handout and of a worksheet.
    pub references: Vec<CaptionedTable>,
    pub to_find: Vec<Phrase>,
    pub questions: Vec<Phrase>,
    pub sign_rule: Option<Phrase>,
}

impl Statement {
    /// From the phrase keys of its opening sentences, its first things to find, and its questions.
    pub fn new(
        text: &[&'static str],
        to_find: &[&'static str],
        questions: &[&'static str],
    ) -> Self {
        let phrases = |keys: &[&'static str]| keys.iter().copied().map(Phrase::from).collect();
        Statement {
            paragraphs: Vec::new(),
            text: phrases(text),
            method: None,
            tables: Vec::new(),
            references: Vec::new(),
            to_find: phrases(to_find),
            questions: phrases(questions),
            sign_rule: None,
        }
    }

    /// Closes the paragraph, if it has any sentence: the next one begins another.
    pub fn end_paragraph(&mut self) {
        if !self.text.is_empty() {
            self.paragraphs.push(sentences(take(&mut self.text)));
        }
    }

    /// Closes the last paragraph, and gives them all away.
    pub(super) fn take_paragraphs(&mut self) -> Vec<Phrase> {
        self.end_paragraph();
        take(&mut self.paragraphs)
    }

    /// Adds to the numbered list of what to find.
    pub fn ask(&mut self, aim: impl Into<Phrase>) {
        self.to_find.push(aim.into());
    }
}

/// `k = 1.25; N = 15 kN`: quantities as a list in a sentence.
pub fn statements<'a>(values: impl IntoIterator<Item = &'a Expr>) -> Vec<Math> {
    values.into_iter().map(Expr::statement).collect()
}

/// A condition as it was checked on the page.
#[derive(Clone, Debug)]
pub struct Check {
    /// The condition in letters, for the statement.
    pub condition: Phrase,
    pub passes: bool,
    /// What the conclusion says if this check passes, and all others of its sort.
    pub met: &'static str,
    pub not_met: &'static str,
    /// The sentence that names the tolerance, where only that lets it pass.
    pub proviso: Option<Phrase>,
}

#[derive(Clone, Debug)]
pub struct Step {
    pub heading: Phrase,
    pub items: Vec<Item>,
}

#[derive(Clone, Debug)]
pub enum Item {
    /// A reason, true before anything is worked out. Where it tells of a drawing, a worksheet
    /// words it as an instruction.
    Text(Phrase),
    /// A sentence that gives an answer away, which a worksheet leaves to the student.
    Finding(Phrase),
    Subheading(Phrase),
    Line(Line),
    Table(Table),
    /// An index into the solution's figures.
    Figure(usize),
}

#[derive(Clone, Debug)]
pub struct Table {
    pub head: Vec<Arg>,
    pub rows: Vec<Vec<Arg>>,
}

#[derive(Clone, Debug)]
pub struct CaptionedTable {
    /// Printed as it is, above the table: it has the table's number, if the text cites one.
    pub caption: Phrase,
    pub table: Table,
    /// Printed under the table.
    pub note: Option<Phrase>,
}

#[derive(Clone, Debug)]
pub enum Value {
    Quantity(Expr),
    Text(String),
    /// Unbounded by nature, as a safety factor at zero stress.
    Unbounded,
}

#[derive(Clone, Debug)]
pub struct Answer {
    /// Its key among the results.
    pub key: String,
    pub name: Arg,
    /// The name under which format 1 printed it, where that differs. Answer sheets may have it.
    pub former_name: Option<Arg>,
    /// The wording of a result that is not a number.
    pub words: Option<Arg>,
    /// A size taken from a series, which is right only when equal.
    pub is_from_series: bool,
    /// The unit that it would have if it were not unbounded.
    pub unbounded_in: Unit,
    /// The index of the step that finds it.
    pub step: usize,
}

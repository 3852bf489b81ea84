//! A finished trace.

use indexmap::IndexMap;

use super::{Expr, Line};
use crate::draw::Figure;
use crate::fault::Fault;
use crate::notation::{Arg, Math, Phrase};

#[derive(Default)]
pub struct Solution {
    pub title: Option<Phrase>,
    pub statement: Vec<Phrase>,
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
    /// About the problem; each is on the page too.
    pub warnings: Vec<Phrase>,
    /// About the task file. They are for its author, and never reach a page.
    pub input_warnings: Vec<Fault>,
}

impl Solution {
    pub fn title(&self) -> Phrase {
        self.title.clone().unwrap_or_else(|| "doc.solution".into())
    }
}

#[derive(Clone, Debug)]
pub struct Step {
    pub heading: Phrase,
    pub items: Vec<Item>,
}

#[derive(Clone, Debug)]
pub enum Item {
    /// A reason, true before anything is worked out. A worksheet words it as an instruction where it tells of a drawing.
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
    /// The wording of a result that is not a number.
    pub words: Option<Arg>,
    /// The index of the step that finds it.
    pub step: usize,
}

//! The sheet that a solver writes on. It evaluates what it prints, so the two cannot disagree.

mod data;
mod formulas;
mod results;

use std::cell::RefCell;
use std::collections::HashSet;

use super::line::Line;
use super::solution::{Item, Solution, Step, Table};
use crate::draw::Figure;
use crate::notation::{Arg, Math, Phrase, Symbol, phrase, sentences};
use crate::quantity::{Measure, Unit, Units};

pub struct Sheet {
    pub units: Units,
    /// The task's own symbols, in its order, which no other quantity may take.
    givens: Vec<String>,
    reserved: HashSet<String>,
    /// Each usual symbol that goes by another name here.
    renamed: RefCell<Vec<(Symbol, Symbol)>>,
    /// What the task states, each with the identity of its symbol.
    data: Vec<(String, Math)>,
    /// Lines for data that the task gives as formulas; they open the first step.
    derived: Vec<Line>,
    beside: bool,
    pub solution: Solution,
}

/// A display unit, given outright or by what is measured.
pub trait ShownIn: Copy {
    fn unit(self, units: Units) -> Unit;
}

impl ShownIn for Unit {
    fn unit(self, _: Units) -> Unit {
        self
    }
}

impl ShownIn for Measure {
    fn unit(self, units: Units) -> Unit {
        units.of(self)
    }
}

impl Sheet {
    pub fn new(units: Units, givens: Vec<String>) -> Sheet {
        let reserved = givens.iter().cloned().collect();
        Sheet {
            units,
            givens,
            reserved,
            renamed: RefCell::default(),
            data: Vec::new(),
            derived: Vec::new(),
            beside: false,
            solution: Solution::default(),
        }
    }

    /// Runs a calculation whose lines are not wanted, such as a trial of a size.
    pub fn aside<T>(&self, work: impl FnOnce(&mut Sheet) -> T) -> T {
        let mut scratch = Sheet {
            reserved: self.reserved.clone(),
            ..Sheet::new(self.units, Vec::new())
        };
        scratch.step("doc.solution");
        work(&mut scratch)
    }

    pub fn finish(mut self) -> Solution {
        self.data.sort_by_key(|datum| {
            self.givens
                .iter()
                .position(|given| *given == datum.0)
                .unwrap_or(usize::MAX)
        });
        self.solution.data = self.data.into_iter().map(|datum| datum.1).collect();
        for item in self
            .solution
            .steps
            .iter_mut()
            .flat_map(|step| &mut step.items)
        {
            if let Item::Text(text) | Item::Finding(text) = item {
                text.renamed.clone_from(self.renamed.get_mut());
            }
        }
        if !self.derived.is_empty() {
            let lines = self.derived.into_iter().map(|line| {
                Item::Line(Line {
                    beside: true,
                    ..line
                })
            });
            let items = std::iter::once(Item::Text(phrase("doc.derived-data-why")))
                .chain(lines)
                .collect();
            self.solution.steps.insert(
                0,
                Step {
                    heading: phrase("doc.derived-data"),
                    items,
                },
            );
            self.solution
                .answers
                .iter_mut()
                .for_each(|answer| answer.step += 1);
        }
        self.solution
    }
}

/// Words, tables and figures.
impl Sheet {
    /// The title, the sentences of the statement, what to find, and the review questions.
    pub fn state(
        &mut self,
        title: &'static str,
        statement: Vec<Phrase>,
        to_find: Vec<Phrase>,
        questions: Vec<Phrase>,
    ) {
        let solution = &mut self.solution;
        (solution.title, solution.statement) = (Some(title.into()), vec![sentences(statement)]);
        (solution.to_find, solution.questions) = (to_find, questions);
    }

    pub fn step(&mut self, heading: impl Into<Phrase>) {
        self.solution.steps.push(Step {
            heading: heading.into(),
            items: Vec::new(),
        });
    }

    fn push(&mut self, item: Item) {
        self.solution
            .steps
            .last_mut()
            .expect("a solver opens a step before it writes")
            .items
            .push(item);
    }

    pub fn say(&mut self, reason: impl Into<Phrase>) {
        self.push(Item::Text(reason.into()));
    }

    pub fn conclude(&mut self, finding: impl Into<Phrase>) {
        self.push(Item::Finding(finding.into()));
    }

    /// Several findings as one paragraph.
    pub fn conclude_all(&mut self, findings: Vec<Phrase>) {
        self.conclude(sentences(findings));
    }

    pub fn warn(&mut self, warning: impl Into<Phrase>) {
        let warning = warning.into();
        if !self.solution.warnings.contains(&warning) {
            self.conclude(phrase("doc.warning").with("text", warning.clone()));
            self.solution.warnings.push(warning);
        }
    }

    pub fn subheading(&mut self, heading: impl Into<Phrase>) {
        self.push(Item::Subheading(heading.into()));
    }

    pub fn table(&mut self, head: Vec<Arg>, rows: Vec<Vec<Arg>>) {
        self.push(Item::Table(Table { head, rows }));
    }

    /// The number that the next figure will get, for the sentence that introduces it.
    pub fn next_figure(&self) -> usize {
        self.solution.figures.len() + 1
    }

    /// `2, 3`: the numbers of the next few figures.
    pub fn next_figures(&self, count: usize) -> String {
        // A range with a dash would break across lines.
        (self.next_figure()..)
            .take(count)
            .map(|number| number.to_string())
            .collect::<Vec<_>>()
            .join(",\u{a0}")
    }

    /// The first figure, the task's scheme, stands with the statement; later ones in the current step.
    pub fn figure(&mut self, figure: Figure) {
        if !self.solution.figures.is_empty() {
            self.push(Item::Figure(self.solution.figures.len()));
        }
        self.solution.figures.push(figure);
    }
}

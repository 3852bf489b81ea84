//! Words, tables and figures on the sheet.

use super::state::Sheet;
use crate::draw::Figure;
use crate::notation::{Arg, Phrase, phrase};
use crate::trace::derivation::{Item, Statement, Step, Table};

impl Sheet {
    pub fn pose(&mut self, title: &'static str, mut statement: Statement) {
        self.solution.title = Some(title.into());
        self.solution.statement = statement.take_paragraphs();
        self.solution.method = statement.method;
        self.solution.tables = statement.tables;
        self.solution.references = statement.references;
        self.solution.to_find = statement.to_find;
        self.solution.questions = statement.questions;
        self.solution.sign_rule = statement.sign_rule;
    }

    pub fn step(&mut self, heading: impl Into<Phrase>) {
        self.solution.steps.push(Step {
            heading: heading.into(),
            items: Vec::new(),
        });
    }

    /// A reason, true before anything is worked out.
    pub fn say(&mut self, reason: impl Into<Phrase>) {
        self.push(Item::Text(reason.into()));
    }

    /// A sentence that gives an answer away, which a worksheet leaves to the student.
    pub fn conclude(&mut self, finding: impl Into<Phrase>) {
        self.push(Item::Finding(finding.into()));
    }

    /// A doubt about the problem or its method. It is printed on the page too.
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

    /// `2, 3`: the numbers of the next few figures. A range with a dash would break across lines.
    pub fn next_figures(&self, count: usize) -> String {
        let numbers = (self.next_figure()..).take(count);
        let numbers: Vec<String> = numbers.map(|number| number.to_string()).collect();
        numbers.join(",\u{a0}")
    }

    /// The first figure, the task's scheme, stands with the statement; later ones in their step.
    pub fn figure(&mut self, figure: Figure) {
        if !self.solution.figures.is_empty() {
            self.push(Item::Figure(self.solution.figures.len()));
        }
        self.solution.figures.push(figure);
    }
}

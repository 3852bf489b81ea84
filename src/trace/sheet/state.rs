//! What a sheet holds, from its start to the finished solution.

use std::cell::RefCell;
use std::collections::HashSet;

use crate::notation::{Math, Symbol, phrase};
use crate::quantity::Units;
use crate::trace::derivation::{Derivation, Item, Step};
use crate::trace::expr::Expr;
use crate::trace::line::Line;
use crate::trace::needs::Needs;
use crate::trace::renaming::rename_in_sentences;
use crate::trace::renumbering::settle_digits;

pub struct Sheet {
    pub units: Units,
    pub(super) solution: Derivation,
    /// The identities of the task's own symbols, in its order.
    pub(super) givens: Vec<String>,
    /// The identities of the symbols that no other quantity may take.
    pub(super) reserved: HashSet<String>,
    /// Each usual symbol that goes by another name here, with that name.
    pub(super) renamed: RefCell<Vec<(Symbol, Symbol)>>,
    pub(super) data: Vec<Datum>,
    /// Lines for data that the task gives as formulas; they open the first step.
    pub(super) derived: Vec<Line>,
    /// Lines for data whose digits change with their units; they come before those.
    pub(super) converted: Vec<Line>,
    /// What the lines so far need of their numbers' digits.
    pub(super) needs: Needs,
    /// The quantity in whose value the last line ends, until anything else is written.
    pub(super) just_found: Option<Expr>,
    /// The index that the data which are being entered take, unless they have names of their own.
    pub(super) part: String,
    /// The next line may share a row with the last one.
    pub(super) is_beside: bool,
    /// Formulas are evaluated but not set, which is many times as quick.
    pub(super) is_scratch: bool,
}

/// A quantity that the task states.
pub(super) struct Datum {
    pub identity: String,
    pub statement: Math,
}

impl Sheet {
    pub fn new(units: Units, givens: Vec<String>) -> Sheet {
        Sheet {
            units,
            solution: Derivation::default(),
            reserved: givens.iter().cloned().collect(),
            givens,
            renamed: RefCell::default(),
            data: Vec::new(),
            derived: Vec::new(),
            converted: Vec::new(),
            needs: Needs::default(),
            just_found: None,
            part: String::new(),
            is_beside: false,
            is_scratch: false,
        }
    }

    /// Runs a calculation whose lines are not wanted, such as one trial of a search.
    pub fn aside<T>(&self, work: impl FnOnce(&mut Sheet) -> T) -> T {
        let mut scratch = Sheet::new(self.units, Vec::new());
        scratch.reserved.clone_from(&self.reserved);
        scratch.is_scratch = true;
        work(&mut scratch)
    }

    /// Whether its lines are thrown away, as those of `aside` are.
    pub fn is_scratch(&self) -> bool {
        self.is_scratch
    }

    /// Writes a calculation that is shown and then rejected, so its results do not count.
    pub fn rejected<T>(&mut self, work: impl FnOnce(&mut Sheet) -> T) -> T {
        let results = self.solution.results.clone();
        let answers = self.solution.answers.clone();
        let value = work(self);
        self.solution.results = results;
        self.solution.answers = answers;
        value
    }

    /// Says that format 1 refused this task, so that a seed's random rows stay as they were.
    pub fn mark_formerly_unsolvable(&mut self) {
        self.solution.was_unsolvable = true;
    }

    pub(super) fn push(&mut self, item: Item) {
        self.just_found = None;
        if !self.is_scratch {
            let step = self.solution.steps.last_mut();
            let step = step.expect("a solver opens a step before it writes");
            step.items.push(item);
        }
    }

    pub fn finish(mut self) -> Derivation {
        self.list_data();
        rename_in_sentences(&mut self.solution, self.renamed.take());
        self.open_with_derived_data();
        settle_digits(&mut self.solution, &self.needs);
        self.solution
    }

    /// The givens come first, in the task's order.
    fn list_data(&mut self) {
        let mut data = std::mem::take(&mut self.data);
        data.sort_by_key(|datum| {
            let place = self.givens.iter().position(|own| *own == datum.identity);
            place.unwrap_or(usize::MAX)
        });
        self.solution.data = data.into_iter().map(|datum| datum.statement).collect();
    }

    fn open_with_derived_data(&mut self) {
        let mut items = in_rows("data.converted-why", &mut self.converted);
        let heading = if self.derived.is_empty() {
            phrase("data.converted")
        } else {
            phrase("doc.derived-data")
        };
        items.extend(in_rows("doc.derived-data-why", &mut self.derived));
        if items.is_empty() {
            return;
        }

        self.solution.steps.insert(0, Step { heading, items });

        for answer in &mut self.solution.answers {
            answer.step += 1;
        }
    }
}

/// Takes the lines, and sets them side by side after their reason. Without lines there is none.
fn in_rows(reason: &'static str, lines: &mut Vec<Line>) -> Vec<Item> {
    let mut items = Vec::new();
    if !lines.is_empty() {
        items.push(Item::Text(phrase(reason)));
    }
    for mut line in lines.drain(..) {
        line.beside = true;
        items.push(Item::Line(line));
    }
    items
}

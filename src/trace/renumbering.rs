//! Gives each value one set of digits throughout a finished solution.

use super::derivation::{CaptionedTable, Derivation, Item, Table};
use super::line::Line;
use super::needs::Needs;
use crate::notation::{HoldsNumbers, phrase};
use crate::quantity::{Number, Precision};

pub(super) fn settle_digits(solution: &mut Derivation, needs: &Needs) {
    let mut precision = Precision::default();
    solution.each_number(&mut |number| precision.keep_whole(number));
    let is_loose = needs.meet(&mut precision);
    if is_loose && let Some(last) = solution.steps.last_mut() {
        last.items.push(Item::Text(phrase("doc.last-digits")));
    }

    if !precision.is_usual() {
        solution.each_number(&mut |number| precision.apply(number));
    }
    for figure in &mut solution.figures {
        figure.precision = precision.clone();
    }
    solution.precision = precision;
}

/// The answers' names are left out: answer sheets are matched by them.
impl HoldsNumbers for Derivation {
    fn each_number(&mut self, visit: &mut dyn FnMut(&mut Number)) {
        self.statement.each_number(visit);
        self.method.each_number(visit);
        self.data.each_number(visit);
        self.tables.each_number(visit);
        self.to_find.each_number(visit);
        self.warnings.each_number(visit);
        for step in &mut self.steps {
            step.heading.each_number(visit);
            step.items.each_number(visit);
        }
        for figure in &mut self.figures {
            figure.caption.each_number(visit);
        }
        for answer in &mut self.answers {
            answer.words.each_number(visit);
        }
    }
}

impl HoldsNumbers for Item {
    fn each_number(&mut self, visit: &mut dyn FnMut(&mut Number)) {
        match self {
            Item::Text(text) | Item::Finding(text) | Item::Subheading(text) => {
                text.each_number(visit);
            }
            Item::Line(line) => line.each_number(visit),
            Item::Table(table) => table.each_number(visit),
            Item::Figure(_) => {}
        }
    }
}

impl HoldsNumbers for Line {
    fn each_number(&mut self, visit: &mut dyn FnMut(&mut Number)) {
        self.math.each_number(visit);
        self.remark.each_number(visit);
        if let Some(calculation) = &mut self.calculation {
            calculation.numbers.each_number(visit);
            visit(&mut calculation.result);
        }
    }
}

impl HoldsNumbers for Table {
    fn each_number(&mut self, visit: &mut dyn FnMut(&mut Number)) {
        self.head.each_number(visit);
        self.rows.each_number(visit);
    }
}

impl HoldsNumbers for CaptionedTable {
    fn each_number(&mut self, visit: &mut dyn FnMut(&mut Number)) {
        self.caption.each_number(visit);
        self.table.each_number(visit);
        self.note.each_number(visit);
    }
}

//! A column's task with its data on the sheet, and its statement.

use super::input::{ColumnTask, EndsInput, Iteration};
use crate::fault::Outcome;
use crate::mechanics::buckling::{CompressedBar, CriticalCurve, FactorTable};
use crate::mechanics::section::Section;
use crate::notation::{Phrase, phrase};
use crate::task::Conventions;
use crate::task::input::{Enter, Given};
use crate::trace::{Expr, Sheet, Statement};

pub struct ColumnProblem {
    pub bar: CompressedBar,
    pub section: Section,
    pub force: Option<Expr>,
    pub safety: Option<Expr>,
    pub by_factor: Option<FactorMethod>,
    /// A material with no modulus has none.
    pub curve: Option<CriticalCurve>,
    pub needs_critical_force: bool,
    material: Option<Phrase>,
}

/// The data of the method of φ.
pub struct FactorMethod {
    pub table: FactorTable,
    pub resistance: Expr,
    /// Only a design has them.
    pub rounds: Option<RoundRules>,
    tolerance: Given,
}

pub struct RoundRules {
    pub iteration: Iteration,
    pub first_factor: Expr,
}

impl FactorMethod {
    fn enter(sheet: &mut Sheet, task: &ColumnTask) -> Outcome<Option<FactorMethod>> {
        let Some(resistance) = task.resistance.enter(sheet, "R") else {
            return Ok(None);
        };

        let mut rounds = None;
        if task.is_designed_by_rounds() {
            rounds = Some(RoundRules {
                iteration: task.method.get(),
                first_factor: task.phi_start.get()?.get(),
            });
        }
        Ok(Some(FactorMethod {
            table: task.material.factor_table(task.length.span())?,
            resistance,
            rounds,
            tolerance: task.tolerance.clone(),
        }))
    }

    /// It has an effect only where there is a force.
    pub fn tolerance(&self) -> Expr {
        self.tolerance.get().named("[δ]")
    }

    /// What a student needs in order to reach the same size and verdict.
    fn rules(&self, sheet: &Sheet) -> Vec<Phrase> {
        let tolerance = self.tolerance().quantity();
        let tolerance = phrase("column.rule-tolerance").with("tolerance", tolerance);
        let Some(rounds) = &self.rounds else {
            return vec![tolerance];
        };

        let first = rounds.first_factor.named(sheet.own("φ"));
        let start = phrase("column.rule-start").with("factor", first.statement());
        let mut rules = vec![start, tolerance];
        match rounds.iteration {
            Iteration::Classic => {}
            Iteration::Fast => rules.push(phrase("column.rule-fast")),
            Iteration::FastStart => rules.push(phrase("column.rule-fast-start")),
        }
        rules
    }
}

fn enter_bar(sheet: &mut Sheet, task: &ColumnTask) -> CompressedBar {
    let length = task.length.enter(sheet, "l");
    match &task.ends {
        EndsInput::Alike(factor) => CompressedBar::new(length, factor.enter(sheet, "μ")),
        EndsInput::ByAxis(factors) => CompressedBar {
            length,
            factor_x: factors.x.enter(sheet, "μ_x"),
            factor_y: factors.y.enter(sheet, "μ_y"),
        },
    }
}

impl ColumnProblem {
    pub fn enter(
        sheet: &mut Sheet,
        task: &ColumnTask,
        conventions: &Conventions,
    ) -> Outcome<ColumnProblem> {
        Ok(ColumnProblem {
            bar: enter_bar(sheet, task),
            section: task.section.enter(sheet, conventions),
            force: task.force.enter(sheet, "F"),
            safety: task.safety.enter(sheet, "[n]"),
            by_factor: FactorMethod::enter(sheet, task)?,
            curve: task.material.enter_curve(sheet)?,
            needs_critical_force: task.needs_critical_force(),
            material: task.material.sentence(),
        })
    }

    pub fn is_design(&self) -> bool {
        !self.section.is_sized()
    }

    pub fn statement(&self, sheet: &Sheet) -> Statement {
        let questions = [
            "column.question-critical",
            "column.question-euler",
            "column.question-shape",
        ];
        let mut statement = Statement::new(&[], &[], &questions);
        let opening = phrase("column.statement").with("section", self.section.name());
        statement.text.push(opening);
        statement.text.extend(self.material.clone());

        // The slenderness needs a section, so a design comes before it.
        if self.is_design() {
            statement.ask(match self.by_factor {
                Some(_) => "column.find-size",
                None => "column.find-size-by-safety",
            });
        }
        statement.to_find.push(phrase("column.find-slenderness"));
        self.ask_for_forces(&mut statement);

        let has_limit = self.by_factor.is_some() || self.safety.is_some();
        if self.force.is_some() && has_limit && !self.is_design() {
            statement.ask("column.find-verdict");
        }
        if let Some(method) = self.by_factor.as_ref().filter(|_| self.force.is_some()) {
            statement.text.extend(method.rules(sheet));
        }
        statement
    }

    fn ask_for_forces(&self, statement: &mut Statement) {
        match &self.curve {
            Some(curve) if curve.has_gap() && !self.needs_critical_force => {
                statement.ask("column.find-critical-if-known");
            }
            Some(_) => statement.ask("column.find-critical"),
            None => {}
        }
        if self.safety.is_some() {
            statement.ask("column.find-allowable");
        }
        if self.by_factor.is_some() {
            statement.ask("column.find-capacity");
        }
    }
}

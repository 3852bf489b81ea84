//! A column's task with its data on the sheet.

use super::input::{ColumnTask, EndsInput, Iteration};
use crate::fault::Outcome;
use crate::mechanics::buckling::{CompressedBar, CriticalCurve, FactorTable};
use crate::mechanics::section::Section;
use crate::notation::Phrase;
use crate::task::Conventions;
use crate::task::input::{Enter, Given};
use crate::trace::{Expr, Sheet};

pub struct ColumnProblem {
    pub bar: CompressedBar,
    pub section: Section,
    pub force: Option<Expr>,
    pub safety: Option<Expr>,
    pub net_area: Option<NetArea>,
    pub by_factor: Option<FactorMethod>,
    /// A material with no modulus has none.
    pub curve: Option<CriticalCurve>,
    pub needs_critical_force: bool,
    /// The sentence that names it.
    pub material: Option<Phrase>,
}

/// The area that holes leave of the section.
pub struct NetArea {
    pub value: Expr,
    pub source: Given,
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
            net_area: task.net_area.as_ref().map(|source| NetArea {
                value: source.enter(sheet, "A_@net"),
                source: source.clone(),
            }),
            by_factor: FactorMethod::enter(sheet, task)?,
            curve: task.material.enter_curve(sheet)?,
            needs_critical_force: task.needs_critical_force(),
            material: task.material.sentence(),
        })
    }

    pub fn is_design(&self) -> bool {
        !self.section.is_sized()
    }
}

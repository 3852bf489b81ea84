//! A shaft's task with its data on the sheet.

use super::hub::Hub;
use super::input::fatigue::ShaftFatigueInput;
use super::input::{AllowableInput, ShaftTask, StrengthTheory};
use super::layout::ShaftLayout;
use super::steel::Steel;
use super::torques::ShaftDrive;
use crate::fault::Outcome;
use crate::mechanics::section::Section;
use crate::notation::Symbol;
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::task::input::{Enter, Given};
use crate::trace::{Expr, Sheet};

pub struct ShaftProblem<'a> {
    pub drive: ShaftDrive,
    pub layout: ShaftLayout,
    pub steel: Steel<'a>,
    pub allowable_shear: Option<Expr>,
    pub allowable: Option<AllowableStress>,
    pub theory: StrengthTheory,
    /// The dangerous one, with its diameter if the task gives it.
    pub section: Section,
    /// The symbol that format 1 gave to that diameter, where it was another.
    former_symbol: Option<Symbol>,
    pub fatigue: Option<&'a ShaftFatigueInput>,
}

pub enum AllowableStress {
    Given(Expr),
    /// σB/k.
    Formula(Expr),
}

impl AllowableStress {
    fn enter(sheet: &mut Sheet, input: &AllowableInput, steel: &Steel) -> Outcome<Self> {
        Ok(match input {
            AllowableInput::Stress(stress) => AllowableStress::Given(stress.enter(sheet, "[σ]")),
            AllowableInput::Safety(factor) => {
                AllowableStress::Formula(steel.strength()? / factor.enter(sheet, "k"))
            }
        })
    }

    /// Its value, which is written unless it is given.
    pub fn value(&self, sheet: &mut Sheet) -> Outcome<Expr> {
        match self {
            AllowableStress::Given(stress) => Ok(stress.clone()),
            AllowableStress::Formula(formula) => {
                sheet.say("shaft.allowable-why");
                sheet.define("[σ]", formula, Measure::Stress)
            }
        }
    }
}

impl<'a> ShaftProblem<'a> {
    pub fn enter(
        sheet: &mut Sheet,
        task: &'a ShaftTask,
        conventions: &Conventions,
    ) -> Outcome<Self> {
        let drive = ShaftDrive::enter(sheet, task)?;
        let layout = ShaftLayout::enter(sheet, &task.layout);
        let steel = enter_steel(sheet, task)?;
        let allowable_shear = task.allowable_shear.enter(sheet, "[τ]");
        let allowable = match &task.allowable {
            Some(input) => Some(AllowableStress::enter(sheet, input, &steel)?),
            None => None,
        };

        let usual = sheet.first_free(&["d", "D", "d_@section"]);
        let names_a_wheel = |hub: &Hub| Symbol::plain(&hub.name.key) == usual;
        let is_taken = layout.hubs().any(names_a_wheel);
        let symbol = if is_taken {
            sheet.own("d_@section")
        } else {
            usual.clone()
        };

        Ok(ShaftProblem {
            section: enter_section(sheet, task, symbol, conventions),
            former_symbol: is_taken.then_some(usual),
            drive,
            layout,
            steel,
            allowable_shear,
            allowable,
            theory: task.theory.get(),
            fatigue: task.fatigue.as_ref().map(Given::peek),
        })
    }

    pub fn is_design(&self) -> bool {
        !self.section.is_sized()
    }

    /// Whether the dangerous section is held to any limit.
    pub fn has_limit(&self) -> bool {
        self.allowable.is_some() || self.fatigue.is_some()
    }

    /// The diameter's symbol in format 1.
    pub fn former_diameter(&self) -> Symbol {
        let former = self.former_symbol.as_ref();
        former.unwrap_or(&self.section.size_symbol).clone()
    }
}

fn enter_steel<'a>(sheet: &mut Sheet, task: &'a ShaftTask) -> Outcome<Steel<'a>> {
    let input = task.steel.peek();
    let ultimate = if task.uses_strength() {
        Some(input.ultimate_strength()?.enter(sheet, "σ_@ultimate"))
    } else {
        None
    };
    Ok(Steel { input, ultimate })
}

fn enter_section(
    sheet: &mut Sheet,
    task: &ShaftTask,
    symbol: Symbol,
    conventions: &Conventions,
) -> Section {
    let Some(diameter) = task.diameter.enter(sheet, symbol.clone()) else {
        return Section::round(None, symbol, conventions, task.span);
    };
    let symbol = diameter.symbol().cloned().unwrap_or(symbol);
    Section::round(None, symbol, conventions, task.span).with_size(diameter)
}

//! The task with its data on the sheet, and its statement.

use super::input::{EccentricAction, EccentricTask, PoleInput};
use crate::draw::Point;
use crate::fault::{Outcome, fault};
use crate::mechanics::allowable::Allowable;
use crate::mechanics::section::{Assembly, PerAxis, Section, Shape, section_unit};
use crate::notation::{Symbol, phrase};
use crate::task::Conventions;
use crate::task::input::{Enter, Given};
use crate::trace::{Expr, Sheet, Statement};

pub struct EccentricProblem {
    section: Section,
    pub assembly: Assembly,
    pub force: Option<Expr>,
    pub force_symbol: Symbol,
    pub action: EccentricAction,
    /// The force's point as the task gives it.
    pub pole: PerAxis<Expr>,
    /// Whether that is in the axes x′, y′ of the parts, and not in the central ones.
    pub is_placed: bool,
    pub allowable: Option<Allowable>,
}

impl EccentricProblem {
    pub fn enter(
        sheet: &mut Sheet,
        task: &EccentricTask,
        conventions: &Conventions,
    ) -> Outcome<EccentricProblem> {
        let section = task.section.enter(sheet, conventions);
        let assembly = section.assembly(sheet.units);
        let assembly = assembly.ok_or_else(|| fault("error.needs-outline").at(section.span))?;
        let force = task.force.enter(sheet, "F");

        let mut coordinate = |symbol: &str, given: &Given| {
            let value = given.get().shown_in(section_unit(sheet.units));
            sheet.enter(symbol, value)
        };
        let pole = match &task.pole {
            PoleInput::FromCentroid(own) => PerAxis {
                x: coordinate("x_F", &own.x),
                y: coordinate("y_F", &own.y),
            },
            PoleInput::Placed(own) => PerAxis {
                x: coordinate("x_F′", &own.x),
                y: coordinate("y_F′", &own.y),
            },
        };

        let given_symbol = force.as_ref().and_then(Expr::symbol).cloned();
        Ok(EccentricProblem {
            force_symbol: given_symbol.unwrap_or_else(|| sheet.own("F")),
            action: task.action.get(),
            is_placed: matches!(task.pole, PoleInput::Placed(_)),
            allowable: task.allowable_stress.as_ref().map(|own| own.enter(sheet)),
            section,
            assembly,
            force,
            pole,
        })
    }

    /// The force's point in the axes x′, y′.
    pub fn pole_place(&self) -> Point {
        if self.is_placed {
            self.pole.point()
        } else {
            self.pole.point() + self.assembly.centroid()
        }
    }

    pub fn title(&self) -> &'static str {
        match self.action {
            EccentricAction::Compression => "eccentric.title",
            EccentricAction::Tension => "eccentric.title-tension",
        }
    }

    pub fn statement(&self) -> Statement {
        let mut statement = Statement::new(
            &[],
            &["eccentric.find-neutral"],
            &[
                "eccentric.question-neutral",
                "eccentric.question-kern",
                "eccentric.question-brittle",
            ],
        );
        self.describe(&mut statement);

        if self.allowable.is_some() {
            statement.ask("eccentric.find-force");
        }
        statement.ask(match self.force {
            Some(_) => "eccentric.find-stresses",
            None => "eccentric.find-stresses-at-limit",
        });
        if self.allowable.is_some() && self.force.is_some() {
            statement.ask("beam.check-strength");
        }
        statement.ask("eccentric.find-kern");

        let profiles = self.assembly.composition().profile_table();
        statement.references.extend(profiles);
        statement.sign_rule = Some(phrase("eccentric.signs"));
        statement
    }

    fn describe(&self, statement: &mut Statement) {
        let bar = phrase(match self.action {
            EccentricAction::Compression => "eccentric.given-compression",
            EccentricAction::Tension => "eccentric.given-tension",
        });
        let pole = phrase(if self.is_placed {
            "eccentric.pole-placed"
        } else {
            "eccentric.pole-central"
        });
        let coordinates = vec![self.pole.x.letters(), self.pole.y.letters()];

        let text = &mut statement.text;
        text.push(bar.with("force", self.force_symbol.clone()));
        text.push(pole.with("coordinates", coordinates));
        text.push(phrase("beam.section").with("section", self.section.name()));
        let is_row = !self.assembly.composition().is_single();
        if is_row && matches!(self.section.shape, Shape::Rolled(..)) {
            text.push(phrase("biaxial.joined"));
        }
    }
}

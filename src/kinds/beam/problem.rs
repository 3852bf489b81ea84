//! A beam's task with its data on the sheet, and its statement.

use super::input::BeamTask;
use crate::mechanics::beam::model::{Beam, HingeSide, Load};
use crate::mechanics::section::Section;
use crate::notation::{Phrase, Symbol, phrase, sentences};
use crate::task::Conventions;
use crate::task::input::Enter;
use crate::trace::{Expr, Sheet, Statement};

pub struct BeamProblem {
    pub beam: Beam,
    pub section: Option<Section>,
    pub allowable_stress: Option<Expr>,
    pub allowable_deflection: Option<Expr>,
    /// E, which comes with a section.
    pub modulus: Option<Expr>,
    /// EI, given outright.
    pub rigidity: Option<Expr>,
}

impl BeamProblem {
    pub fn enter(sheet: &mut Sheet, task: &BeamTask, conventions: &Conventions) -> BeamProblem {
        BeamProblem {
            beam: task.beam.keys().enter(sheet),
            section: task
                .section
                .as_ref()
                .map(|own| own.enter(sheet, conventions)),
            allowable_deflection: task.allowable_deflection.enter(sheet, "[y]"),
            allowable_stress: task.allowable_stress.enter(sheet, "[σ]"),
            modulus: task.modulus().map(|modulus| modulus.enter(sheet, "E")),
            rigidity: task.rigidity().map(|rigidity| rigidity.enter(sheet, "EI")),
        }
    }

    pub fn has_stiffness(&self) -> bool {
        self.modulus.is_some() || self.rigidity.is_some()
    }

    pub fn is_design(&self) -> bool {
        self.section.as_ref().is_some_and(|own| !own.is_sized())
    }

    pub fn statement(&self) -> Statement {
        let (opening, diagrams) = if self.beam.inclined.is_empty() {
            ("beam.statement", "beam.find-diagrams")
        } else {
            ("beam.statement-inclined", "beam.find-three-diagrams")
        };
        let mut statement = Statement::new(
            &[opening],
            &["beam.find-reactions", diagrams, "beam.find-danger"],
            &[
                "beam.question-signs",
                "beam.question-extremum",
                "beam.question-jumps",
            ],
        );
        statement.text.extend(self.couples_on_hinges());
        statement.sign_rule = Some(phrase("beam.signs"));

        if let Some(section) = &self.section {
            statement.ask(section.aim(self.allowable_stress.as_ref()));
            statement.questions.push(phrase("beam.question-stress"));
        }
        if self.has_stiffness() {
            statement.ask(self.deflections_aim());
            statement.questions.push(phrase("beam.question-parameters"));
            statement.sign_rule = Some(phrase("beam.signs-with-motion"));
        }
        statement
    }

    /// The reactions depend on which part such a couple turns.
    fn couples_on_hinges(&self) -> impl Iterator<Item = Phrase> {
        self.beam.loads.iter().filter_map(|load| {
            let Load::Couple { at, size, side, .. } = load else {
                return None;
            };
            let hinge = self.beam.hinge_at(at.z)?;
            let sentence = phrase(match side {
                HingeSide::Left => "beam.couple-left-of-hinge",
                HingeSide::Right => "beam.couple-right-of-hinge",
            });
            Some(
                sentence
                    .with("couple", size.letters())
                    .with("hinge", hinge.name.symbol()),
            )
        })
    }

    fn deflections_aim(&self) -> Phrase {
        let mut aim = vec![phrase(match self.allowable_deflection {
            Some(_) => "beam.find-stiffness",
            None => "beam.find-deflections",
        })];

        let points: Vec<Symbol> = self
            .beam
            .points
            .iter()
            .map(|own| own.name.symbol())
            .collect();
        match points.len() {
            0 => {}
            1 => aim.push(phrase("beam.find-at-point").with("points", points)),
            _ => aim.push(phrase("beam.find-at-points").with("points", points)),
        }

        if let Some(limit) = &self.allowable_deflection
            && self.modulus.is_some()
            && self.is_design()
        {
            aim.push(phrase("beam.size-by-stiffness").with("limit", limit.letters()));
        }
        sentences(aim)
    }
}

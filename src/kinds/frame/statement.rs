//! A frame's task with its data on the sheet, and its statement.

use super::input::FrameTask;
use super::model::PlaneFrame;
use super::primary::PrimarySystem;
use crate::fault::Outcome;
use crate::mechanics::allowable::Allowable;
use crate::mechanics::beam::input::StiffnessInput;
use crate::mechanics::beam::solved::moment_side;
use crate::mechanics::section::{About, Property, Section};
use crate::notation::{Phrase, Symbol, phrase, sentences};
use crate::task::Conventions;
use crate::task::input::Enter;
use crate::trace::{Expr, Sheet, Statement};

/// What a task asks for beyond the internal forces.
pub struct FrameAims {
    pub section: Option<Section>,
    pub allowable: Option<Allowable>,
    /// The nodes whose displacements are wanted.
    pub points: Vec<usize>,
    /// E, which comes with a section.
    pub modulus: Option<Expr>,
    /// EI, given outright.
    pub rigidity: Option<Expr>,
}

/// Signs depend on which way each member is walked, so the rule lists them.
pub fn moment_rule(frame: &PlaneFrame) -> Phrase {
    let members = (0..frame.members.len()).map(|at| frame.member_symbol(at));
    phrase("frame.sign-of-moment").with("members", members.collect::<Vec<Symbol>>())
}

/// Hinges have no rotation to give a sign to.
pub fn motion_rule(frame: &PlaneFrame, points: &[usize]) -> Phrase {
    phrase(if points.iter().all(|node| frame.is_hinge(*node)) {
        "frame.shift-signs"
    } else {
        "frame.motion-signs"
    })
}

impl FrameAims {
    pub fn enter(sheet: &mut Sheet, task: &FrameTask, conventions: &Conventions) -> Outcome<Self> {
        let section = task.section.as_ref();
        let mut aims = FrameAims {
            section: section.map(|own| own.enter(sheet, conventions)),
            allowable: task.allowable_stress.as_ref().map(|own| own.enter(sheet)),
            points: task.take_nodes(&task.points)?,
            modulus: None,
            rigidity: None,
        };
        match task.stiffness.as_ref().filter(|_| !aims.points.is_empty()) {
            Some(StiffnessInput::Modulus(own)) => aims.modulus = Some(own.enter(sheet, "E")),
            Some(StiffnessInput::Rigidity(own)) => aims.rigidity = Some(own.enter(sheet, "EI")),
            None => {}
        }
        Ok(aims)
    }

    pub fn is_design(&self) -> bool {
        self.section.as_ref().is_some_and(|own| !own.is_sized())
    }

    /// A custom section may lack what a stress takes.
    pub fn has_stresses(&self) -> bool {
        let has_both =
            |own: &Section| own.has(Property::Modulus(own.axis())) && own.has(Property::Area);
        self.section.as_ref().is_some_and(has_both)
    }

    pub fn statement(
        &self,
        frame: &PlaneFrame,
        primary: &PrimarySystem,
        conventions: &Conventions,
    ) -> Statement {
        let mut statement = Statement::new(
            &["frame.given"],
            &[],
            &["frame.question-signs", "frame.question-joints"],
        );
        let is_indeterminate = primary.released().next().is_some();
        if is_indeterminate || !self.points.is_empty() {
            statement.text.push(phrase("frame.bending-only"));
            statement
                .questions
                .push(phrase("frame.question-multiplication"));
        }
        self.describe_members(frame, &mut statement);
        statement.end_paragraph();

        if is_indeterminate {
            statement.ask("frame.find-redundants");
            statement.questions.push(phrase("frame.question-canonical"));
        }
        statement.ask("frame.find-reactions");
        statement.ask("frame.find-diagrams");
        statement.to_find.extend(self.strength_aim());
        statement.to_find.extend(self.displacements_aim(frame));

        let mut rule = vec![phrase("frame.signs")];
        if !self.points.is_empty() {
            rule.push(motion_rule(frame, &self.points));
        }
        rule.push(phrase("frame.side-rule").with("side", moment_side(conventions)));
        statement.sign_rule = Some(sentences(rule));
        statement
    }

    fn describe_members(&self, frame: &PlaneFrame, statement: &mut Statement) {
        let has_ratios = frame.members.iter().any(|own| own.ratio != 1.0);
        statement.text.push(phrase(if has_ratios {
            "frame.ratios"
        } else {
            "frame.one-stiffness"
        }));

        let Some(section) = &self.section else { return };
        let text = &mut statement.text;
        text.push(phrase("beam.section").with("section", section.name()));
        if section.axis() == About::Y && !section.is_round() {
            text.push(phrase("frame.about-y"));
        }
        if section.has_unequal_fibres() {
            let members = (0..frame.members.len()).map(|at| frame.member_symbol(at));
            text.push(phrase("frame.bottom-fibres").with("members", members.collect::<Vec<_>>()));
        }
        if has_ratios {
            text.push(phrase("frame.one-section"));
        }
        statement.references.extend(section.profile_table());
    }

    fn strength_aim(&self) -> Option<Phrase> {
        let mut aim = Vec::new();
        match (&self.section, &self.allowable) {
            (None, Some(_)) => aim.push(phrase("beam.find-modulus")),
            (Some(_), Some(_)) if self.is_design() => aim.push(phrase("frame.find-section")),
            _ => {}
        }
        if self.has_stresses() {
            aim.push(phrase("frame.find-stress"));
            if self.allowable.is_some() {
                aim.push(phrase("beam.check-strength"));
            }
        }
        (!aim.is_empty()).then(|| sentences(aim))
    }

    fn displacements_aim(&self, frame: &PlaneFrame) -> Option<Phrase> {
        if self.points.is_empty() {
            return None;
        }

        let mut aim = Vec::new();
        for are_hinges in [false, true] {
            let nodes = self
                .points
                .iter()
                .filter(|at| frame.is_hinge(**at) == are_hinges);
            let points: Vec<Symbol> = nodes.map(|at| frame.node_symbol(*at)).collect();
            let sentence = match (are_hinges, points.len()) {
                (_, 0) => continue,
                (false, 1) => phrase("frame.find-motion").with("points", points),
                (false, _) => phrase("frame.find-motions").with("points", points),
                (true, 1) => phrase("frame.find-shift").with("points", points),
                (true, _) => phrase("frame.find-shifts").with("points", points),
            };
            aim.push(sentence);
        }
        if self.modulus.is_none() && self.rigidity.is_none() {
            aim.push(phrase("frame.in-terms-of-rigidity"));
        }
        Some(sentences(aim))
    }
}

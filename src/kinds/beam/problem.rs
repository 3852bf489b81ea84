//! A beam's task with its data on the sheet, and its statement.

use super::input::BeamTask;
use crate::mechanics::allowable::Allowable;
use crate::mechanics::beam::model::{Beam, HingeSide, Load, Support};
use crate::mechanics::beam::solved::moment_side;
use crate::mechanics::section::{About, Property, Section, Shape};
use crate::notation::{Phrase, Symbol, phrase, sentences};
use crate::task::Conventions;
use crate::task::input::Enter;
use crate::trace::{Expr, Sheet, Statement};

pub struct BeamProblem {
    pub beam: Beam,
    pub section: Option<Section>,
    pub allowable_stress: Option<Allowable>,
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
            allowable_stress: task.allowable_stress.as_ref().map(|own| own.enter(sheet)),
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

    pub fn has_two_limits(&self) -> bool {
        let allowable = self.allowable_stress.as_ref();
        allowable.is_some_and(Allowable::is_by_sign)
    }

    /// With two limits and two moduli, no one modulus is required.
    pub fn has_required_modulus(&self) -> bool {
        let is_lopsided = self
            .section
            .as_ref()
            .is_some_and(Section::has_unequal_fibres);
        self.allowable_stress.is_some() && !(self.has_two_limits() && is_lopsided)
    }

    /// A custom section may have no modulus.
    pub fn has_stresses(&self) -> bool {
        let has_modulus = |section: &Section| section.has(Property::Modulus(section.axis()));
        self.section.as_ref().is_some_and(has_modulus)
    }

    pub fn statement(&self, conventions: &Conventions) -> Statement {
        let diagrams = if self.beam.inclined.is_empty() {
            "beam.find-diagrams"
        } else {
            "beam.find-three-diagrams"
        };
        let mut statement = Statement::new(
            &["beam.given"],
            &["beam.find-reactions", diagrams, "beam.find-greatest"],
            &[
                "beam.question-method",
                "beam.question-extremum",
                "beam.question-jumps",
            ],
        );
        statement.text.extend(self.couples_on_hinges());
        if let Some(section) = &self.section {
            statement.text.extend(describe(section));
            statement.references.extend(section.profile_table());
            statement.questions.push(phrase("beam.question-stress"));
        }
        statement.end_paragraph();

        statement.to_find.extend(self.design_aim());
        statement.to_find.extend(self.stresses_aim());

        if self.has_stiffness() {
            statement.to_find.push(self.deflections_aim());
            statement.questions.push(phrase("beam.question-parameters"));
        }
        statement.sign_rule = Some(self.sign_rule(conventions));
        statement
    }

    fn sign_rule(&self, conventions: &Conventions) -> Phrase {
        let has_wall = self.beam.supports.iter().any(Support::is_fixed);
        let of_answers = if self.has_stiffness() {
            "beam.signs-with-motion"
        } else if has_wall || !self.beam.inclined.is_empty() {
            "beam.signs"
        } else {
            "beam.signs-upward"
        };
        sentences(vec![
            phrase(of_answers),
            phrase("beam.signs-of-forces"),
            phrase("beam.side-rule").with("side", moment_side(conventions)),
            phrase("beam.danger-rule"),
        ])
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

    fn design_aim(&self) -> Option<Phrase> {
        let mut aim = Vec::new();
        if self.has_required_modulus() && (self.is_design() || self.section.is_none()) {
            aim.push(phrase("beam.find-modulus"));
        }
        if let Some(section) = self.section.as_ref().filter(|_| self.is_design()) {
            if self.allowable_deflection.is_some() && self.modulus.is_some() {
                aim.push(phrase("beam.find-inertia"));
            }
            let size = section.size_symbol.clone();
            aim.push(match section.shape {
                Shape::Circle => phrase("beam.find-diameter").with("size", size),
                Shape::Ring(_) => phrase("beam.find-outer-diameter").with("size", size),
                Shape::Rectangle(_) => phrase("beam.find-width").with("size", size),
                _ => section.aim(None),
            });
        }
        (!aim.is_empty()).then(|| sentences(aim))
    }

    fn stresses_aim(&self) -> Option<Phrase> {
        let section = self.section.as_ref().filter(|_| self.has_stresses())?;
        let mut aim = vec![phrase(match section.shear_property() {
            Some(_) if self.has_two_limits() => "beam.find-signed-and-shear",
            None if self.has_two_limits() => "beam.find-signed-stresses",
            Some(_) => "beam.find-stresses",
            None => "beam.find-normal-stress",
        })];
        if self.allowable_stress.is_some() {
            aim.push(phrase("beam.check-strength"));
        }
        Some(sentences(aim))
    }

    fn deflections_aim(&self) -> Phrase {
        let mut aim = vec![phrase("beam.find-motion")];
        if self.allowable_deflection.is_some() {
            aim.push(phrase("beam.check-stiffness"));
        }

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
        sentences(aim)
    }
}

/// The section's shape, and which way up it stands where that matters.
fn describe(section: &Section) -> Vec<Phrase> {
    let mut text = vec![phrase("beam.section").with("section", section.name())];
    if let Shape::Trapezoid(trapezoid) = &section.shape {
        let bases = phrase("beam.trapezoid-bases").with("bottom", trapezoid.inner.letters());
        text.push(bases.with("top", trapezoid.outer.letters()));
    }
    if section.axis() == About::Y && !section.is_round() {
        text.push(phrase("beam.about-y"));
    }
    text
}

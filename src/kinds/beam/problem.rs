//! A beam's task with its data on the sheet, and its statement.

use super::input::{BeamTask, SectionsInput};
use super::junction::JunctionTheory;
use super::reach::check_within_reach;
use crate::fault::Outcome;
use crate::mechanics::allowable::Allowable;
use crate::mechanics::beam::model::{Beam, BeamMethod, HingeSide, Load, Support};
use crate::mechanics::beam::solved::moment_side;
use crate::mechanics::section::{About, Property, Section, Shape};
use crate::notation::{Phrase, Symbol, phrase, sentences, sym};
use crate::task::Conventions;
use crate::task::input::{Enter, Given};
use crate::trace::{Expr, Sheet, Statement};

pub struct BeamProblem {
    pub beam: Beam,
    /// The only one, or the first of those that are compared.
    pub section: Option<Section>,
    /// Empty unless the task lists its sections.
    pub compared: Vec<Section>,
    pub allowable_shear: Option<Expr>,
    /// For an I-section that is checked in shear.
    pub theory: Option<JunctionTheory>,
    pub allowable_stress: Option<Allowable>,
    pub allowable_deflection: Option<Expr>,
    /// E, which comes with a section.
    pub modulus: Option<Expr>,
    /// EI, given outright.
    pub rigidity: Option<Expr>,
}

impl BeamProblem {
    pub fn enter(
        sheet: &mut Sheet,
        task: &BeamTask,
        conventions: &Conventions,
    ) -> Outcome<BeamProblem> {
        let mut beam = task.beam.keys().enter(sheet);
        beam.enter_steps(sheet, &task.beam.steps);

        let sections = task.sections().iter();
        let mut sections: Vec<Section> =
            sections.map(|own| own.enter(sheet, conventions)).collect();
        let is_compared = matches!(task.section, Some(SectionsInput::Compared(_)));
        for (section, number) in sections.iter_mut().zip(1..).filter(|_| is_compared) {
            section.size_symbol = section.size_symbol.clone().sub(number);
        }

        let has_junction =
            task.allowable_shear.is_some() && sections.iter().any(Section::is_upright_i_section);
        if let Some(limit) = &task.allowable_shear
            && sections.iter().any(|own| own.shear_property().is_none())
        {
            return Err(limit.fault("error.no-shear-stress"));
        }

        let mut problem = BeamProblem {
            beam,
            section: sections.first().cloned(),
            compared: if is_compared { sections } else { Vec::new() },
            allowable_deflection: task.allowable_deflection.enter(sheet, "[y]"),
            allowable_stress: task.allowable_stress.as_ref().map(|own| own.enter(sheet)),
            allowable_shear: task.allowable_shear.enter(sheet, "[τ]"),
            theory: has_junction.then(|| task.theory.get()),
            modulus: task.modulus().map(|modulus| modulus.enter(sheet, "E")),
            rigidity: task.rigidity().map(|rigidity| rigidity.enter(sheet, "EI")),
        };
        if let Some(method) = &task.method {
            problem.take_method(method, conventions)?;
        }
        Ok(problem)
    }

    /// A method has no effect on a determinate beam whose motion is not asked for.
    fn take_method(
        &mut self,
        method: &Given<BeamMethod>,
        conventions: &Conventions,
    ) -> Outcome<()> {
        if self.beam.redundancy() == 0 && !self.has_motion() {
            return Ok(());
        }
        self.beam.named_method = Some(method.get());
        if self.beam.method() == BeamMethod::Mohr {
            self.beam.has_moments_on_tension_side = conventions.draws_moment_on_tension_side();
        }
        check_within_reach(&self.beam, method)
    }

    /// Whether any deflection is asked for, if only in terms of EI.
    pub fn has_motion(&self) -> bool {
        self.has_stiffness() || !self.beam.points.is_empty()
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
        let given = if self.beam.steps.is_empty() {
            "beam.given"
        } else {
            "beam.given-stepped"
        };
        let mut statement = Statement::new(
            &[given],
            &[self.reactions_aim(), diagrams, "beam.find-greatest"],
            &[
                "beam.question-method",
                "beam.question-extremum",
                "beam.question-jumps",
            ],
        );
        statement.text.extend(self.couples_on_hinges());
        statement.text.extend(self.stiffness_steps());
        statement.text.extend(self.yielding_supports());
        if self.section.is_some() {
            self.describe_sections(&mut statement);
            statement.questions.push(phrase("beam.question-stress"));
        }
        statement.end_paragraph();

        statement.to_find.extend(self.design_aim());
        statement.to_find.extend(self.stresses_aim());

        if self.has_stiffness() {
            statement.to_find.push(self.deflections_aim());
        } else if self.has_motion() {
            statement.ask(phrase("beam.find-point-forces").with("points", self.point_names()));
            let aim = phrase("beam.find-scaled-motions").with("method", self.motion_method());
            statement.ask(aim);
        }
        statement.questions.extend(self.method_question());
        statement.sign_rule = Some(self.sign_rule(conventions));
        statement
    }

    fn reactions_aim(&self) -> &'static str {
        match self.beam.method() {
            _ if self.beam.redundancy() == 0 => "beam.find-reactions",
            BeamMethod::InitialParameters => "beam.find-reactions",
            BeamMethod::Mohr => "beam.find-reactions-by-forces",
            BeamMethod::ThreeMoments => "beam.find-reactions-by-three-moments",
        }
    }

    fn method_question(&self) -> Option<Phrase> {
        let is_indeterminate = self.beam.redundancy() > 0;
        Some(phrase(match self.beam.method() {
            BeamMethod::ThreeMoments if is_indeterminate => "beam.question-three-moments",
            BeamMethod::Mohr => "beam.question-mohr",
            _ if self.has_motion() => "beam.question-parameters",
            _ => return None,
        }))
    }

    fn motion_method(&self) -> Phrase {
        phrase(match self.beam.method() {
            BeamMethod::Mohr => "beam.by-mohr",
            _ => "beam.by-parameters",
        })
    }

    fn point_names(&self) -> Vec<Symbol> {
        let points = self.beam.points.iter();
        points.map(|own| own.name.symbol()).collect()
    }

    fn stiffness_steps(&self) -> Option<Phrase> {
        let worded = self.beam.steps.iter().map(|step| {
            phrase("beam.one-step")
                .with("stiffness", step.ratio.quantity().joined('·', sym("EI")))
                .with("from", step.from.value().quantity())
                .with("to", step.to.value().quantity())
        });
        let steps: Vec<Phrase> = worded.collect();
        (!steps.is_empty()).then(|| phrase("beam.given-steps").with("steps", steps))
    }

    fn yielding_supports(&self) -> Vec<Phrase> {
        let mut text = Vec::new();
        let all = &self.beam.yielding;
        if all.iter().any(|own| own.stiffness.is_some()) {
            text.push(phrase("beam.given-springs"));
        }
        if all.iter().any(|own| own.settlement.is_some()) {
            text.push(phrase("beam.given-settlements"));
        }
        text
    }

    fn describe_sections(&self, statement: &mut Statement) {
        let mut sections = &self.compared[..];
        if sections.is_empty() {
            sections = self.section.as_slice();
            statement.text.extend(sections.iter().flat_map(describe));
        } else {
            let numbered = sections.iter().zip(1_usize..).map(|(section, number)| {
                let item = phrase("beam.numbered-section").with("number", number);
                item.with("section", name_with_axis(section))
            });
            // A name may have commas, or end in a number.
            let listed = numbered.reduce(|first, second| {
                phrase("beam.two-sections")
                    .with("first", first)
                    .with("second", second)
            });
            let sentence = listed.map(|all| phrase("beam.sections").with("sections", all));
            statement.text.extend(sentence);
            if self.theory.is_some() {
                statement.text.push(phrase("beam.junction-of-compared"));
            }
        }
        if !self.beam.steps.is_empty() {
            statement.text.push(phrase("beam.steps-and-section"));
        }

        for table in sections.iter().filter_map(Section::profile_table) {
            if statement
                .references
                .iter()
                .all(|own| own.caption != table.caption)
            {
                statement.references.push(table);
            }
        }
    }

    fn sign_rule(&self, conventions: &Conventions) -> Phrase {
        let has_wall = self.beam.supports.iter().any(Support::is_fixed);
        let of_answers = if self.has_motion() {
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
                _ if !self.compared.is_empty() => phrase("beam.find-compared"),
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
        if let Some(theory) = self.theory.filter(|_| self.compared.is_empty()) {
            aim.push(phrase("beam.find-junction").with("theory", theory.general().name()));
        }
        if self.allowable_stress.is_some() || self.allowable_shear.is_some() {
            aim.push(phrase("beam.check-strength"));
        }
        Some(sentences(aim))
    }

    fn deflections_aim(&self) -> Phrase {
        let mut aim = vec![phrase(match self.beam.method() {
            BeamMethod::Mohr => "beam.find-motion-by-mohr",
            _ => "beam.find-motion",
        })];
        if self.allowable_deflection.is_some() {
            aim.push(phrase("beam.check-stiffness"));
        }

        let points = self.point_names();
        match points.len() {
            0 => {}
            1 => aim.push(phrase("beam.find-at-point").with("points", points)),
            _ => aim.push(phrase("beam.find-at-points").with("points", points)),
        }
        sentences(aim)
    }
}

fn name_with_axis(section: &Section) -> Phrase {
    if section.axis() == About::Y && !section.is_round() {
        phrase("beam.bent-about-y").with("section", section.name())
    } else {
        section.name()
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

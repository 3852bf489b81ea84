//! A motor on its spring or beam, with its data on the sheet, and its statement.

use super::input::{DisturbanceInput, MountInput, VibrationTask};
use crate::fault::Span;
use crate::mechanics::body::{Body, BodyInput};
use crate::mechanics::condition::Limit;
use crate::mechanics::rotation::enter_speed;
use crate::mechanics::section::Section;
use crate::mechanics::weighted::ElasticBody;
use crate::notation::{Phrase, phrase, sentences, sym};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::task::input::Enter;
use crate::trace::{Expr, Sheet, Statement};

pub struct MountedMotor {
    pub body: Body,
    pub speed: Expr,
    /// For a fault of the speed.
    pub speed_span: Span,
    pub disturbance: Disturbance,
    pub mount: ElasticBody,
    /// ζ, unless it is zero.
    pub damping: Option<Expr>,
    pub limit: Option<Limit>,
}

pub enum Disturbance {
    Force(Expr),
    Unbalance { mass: Expr, eccentricity: Expr },
}

impl MountedMotor {
    pub fn enter(sheet: &mut Sheet, task: &VibrationTask, conventions: &Conventions) -> Self {
        let body = task.motor.enter(sheet, &task.gravity);
        let speed = enter_speed(sheet, &task.speed);
        let disturbance = match &task.disturbance {
            DisturbanceInput::Force(force) => Disturbance::Force(force.enter(sheet, "H")),
            DisturbanceInput::Unbalance(unbalance) => Disturbance::Unbalance {
                mass: unbalance.mass.enter(sheet, "m_0"),
                eccentricity: unbalance.eccentricity.enter(sheet, "e"),
            },
        };

        // With masses alone given, only the stiffness may have been typed in kilonewtons.
        if let (BodyInput::Mass(_), DisturbanceInput::Unbalance(_), MountInput::Spring(_)) =
            (&task.motor, &task.disturbance, &task.mount)
        {
            sheet.units = sheet.units.in_newtons();
        }
        let mount = match &task.mount {
            MountInput::Spring(spring) => {
                let unit = sheet.units.of(Measure::Stiffness);
                ElasticBody::Spring {
                    stiffness: sheet.enter("c", spring.stiffness.get().shown_in(unit)),
                }
            }
            MountInput::Beam(beam) => {
                ElasticBody::Beam(Box::new(beam.keys().enter(sheet, conventions)))
            }
        };
        let damping = task.damping.get();
        let damping = (damping.value() > 0.0).then(|| sheet.enter("ζ", damping));

        // A spring has no stress to hold to a limit.
        let allowable = mount
            .section()
            .and_then(|_| task.allowable_stress.enter(sheet, "[σ]"));
        let limit =
            allowable.map(|own| Limit::strength(sheet.own("σ_@dynamic"), &own, conventions));

        MountedMotor {
            body,
            speed,
            speed_span: task.speed.span(),
            disturbance,
            mount,
            damping,
            limit,
        }
    }

    pub fn statement(&self) -> Statement {
        let questions = [
            "vibration.question-natural",
            "vibration.question-resonance",
            "vibration.question-stiffer",
        ];
        let mut statement = Statement::new(&[], &self.aims(), &questions);
        statement.text = self.of_motor();
        statement.end_paragraph();

        let section = self.mount.section();
        statement.text.extend(section.map(of_section));
        statement.text.push(match &self.damping {
            Some(damping) => phrase("vibration.damped").with("damping", damping.letters()),
            None => phrase("vibration.undamped"),
        });

        let rules = ["vibration.rule-steady", "vibration.rule-vertical"];
        statement.method = Some(sentences(rules.map(phrase).into()));
        statement.sign_rule = Some(phrase("beam-column.signs"));
        statement
            .references
            .extend(section.and_then(Section::profile_table));
        statement
    }

    fn of_motor(&self) -> Vec<Phrase> {
        let opening = match self.mount {
            ElasticBody::Spring { .. } => phrase("vibration.on-spring"),
            _ => phrase("vibration.on-beam"),
        };
        let disturbance = match &self.disturbance {
            Disturbance::Force(force) => {
                phrase("vibration.with-force").with("force", force.letters())
            }
            Disturbance::Unbalance { mass, eccentricity } => phrase("vibration.with-unbalance")
                .with("mass", mass.letters())
                .with("eccentricity", eccentricity.letters()),
        };
        vec![opening.with("speed", self.speed.letters()), disturbance]
    }

    /// In the order of the solution.
    fn aims(&self) -> Vec<&'static str> {
        let (at_rest, in_motion) = match self.mount.section() {
            Some(_) => ("vibration.find-static-stress", "vibration.find-stress"),
            None => ("vibration.find-static", "vibration.find-factor"),
        };
        let mut aims = vec![
            at_rest,
            "vibration.find-frequency",
            "vibration.find-amplitude",
            "vibration.find-plot",
            in_motion,
        ];
        aims.extend(self.limit.as_ref().map(|_| "beam-column.find-verdict"));
        aims
    }
}

fn of_section(section: &Section) -> Phrase {
    if section.is_round() {
        return phrase("impact.section").with("section", section.name());
    }
    phrase("impact.bent-section")
        .with("section", section.name())
        .with("axis", sym(section.axis().letter()))
}

//! Beams: reactions, shear force and bending moment, deflections, and the choice of a section.

mod axial;
mod cut;
pub mod deflection;
pub mod elastic;
pub mod figures;
mod forces;
pub mod input;
pub mod internal;
pub mod model;
pub mod position;
mod redundant;
pub mod scheme;
pub mod statics;
mod storeys;
pub mod strength;

pub use forces::Solved;

use self::deflection::{Bent, Deepest};
use self::model::{Beam, Load};
use self::position::Position;
use self::strength::Demands;
use super::section::{self, Property, Section};
use super::{optional, phrases};
use crate::fault::Outcome;
use crate::notation::{Arg, Phrase, Symbol, phrase, sentences};
use crate::quantity::Measure;
use crate::task::{Conventions, Field, Key, Shape, as_leaf};
use crate::trace::{Expr, Sheet};

pub const KEYS: &[Key] = &[
    input::LENGTH,
    input::SUPPORTS,
    input::HINGES,
    input::LOADS,
    (
        "section",
        Shape::Map(section::KEYS),
        "The cross-section, to design or to check",
    ),
    (
        "allowable_stress",
        Shape::Quantity,
        "The allowable normal stress",
    ),
    (
        "E",
        Shape::Quantity,
        "The modulus of elasticity; with a section it gives deflections",
    ),
    (
        "EI",
        Shape::Quantity,
        "The bending stiffness, instead of E and a section",
    ),
    input::POINTS,
    (
        "allowable_deflection",
        Shape::Quantity,
        "The greatest deflection allowed, such as l/400",
    ),
];

/// What the task asks beyond the diagrams.
struct Asked {
    section: Option<Section>,
    allowable: Option<Expr>,
    modulus: Option<Expr>,
    rigidity: Option<Expr>,
    deflection_limit: Option<Expr>,
    points: Vec<(String, Position)>,
}

impl Asked {
    fn read(
        task: Field,
        beam: &Beam,
        conventions: &Conventions,
        sheet: &mut Sheet,
    ) -> Outcome<Asked> {
        let stiffness = task.at_most_one(&["E", "EI"])?;
        let section = task
            .get("section")
            .map(|section| Section::read(section, sheet, conventions))
            .transpose()?;
        let lacking = |key, present: bool, other| {
            task.get(key)
                .filter(|_| !present)
                .map_or(Ok(()), |idle| Err(idle.needs(other)))
        };
        lacking("E", section.is_some(), "section")?;
        lacking("points", stiffness.is_some(), "E, EI")?;
        lacking("allowable_deflection", stiffness.is_some(), "E, EI")?;
        let points = beam.read_points(task, sheet)?;
        let deflection_limit = task.get("allowable_deflection").map(|field| {
            let formula = field.formula_over(&beam.length().value().named("l"), Measure::Size)?;
            let limit =
                field.above_zero(as_leaf(formula).shown_in(sheet.units.of(Measure::Size)))?;
            sheet.datum("[y]", limit)
        });
        let asked = Asked {
            deflection_limit: deflection_limit.transpose()?,
            allowable: optional(sheet, task.get("allowable_stress"), "[σ]", Measure::Stress)?,
            modulus: optional(sheet, task.get("E"), "E", Measure::Stress)?,
            rigidity: optional(sheet, task.get("EI"), "EI", Measure::Rigidity)?,
            section,
            points,
        };
        let can_design = asked.allowable.is_some()
            || (asked.modulus.is_some() && asked.deflection_limit.is_some());
        match &asked.section {
            Some(section) if !section.is_sized() && !can_design => {
                Err(task.need("section")?.needs("allowable_stress"))
            }
            _ => Ok(asked),
        }
    }

    fn has_stiffness(&self) -> bool {
        self.modulus.is_some() || self.rigidity.is_some()
    }

    fn deflections_aim(&self) -> Phrase {
        let limit = self.deflection_limit.as_ref();
        let mut aim = vec![phrase(if limit.is_some() {
            "beam.find-stiffness"
        } else {
            "beam.find-deflections"
        })];
        let names: Vec<Symbol> = self
            .points
            .iter()
            .map(|point| Symbol::plain(&point.0))
            .collect();
        if !names.is_empty() {
            aim.push(
                phrase(if names.len() == 1 {
                    "beam.find-at-point"
                } else {
                    "beam.find-at-points"
                })
                .with("points", names),
            );
        }
        let governs = self.modulus.is_some()
            && self
                .section
                .as_ref()
                .is_some_and(|section| !section.is_sized());
        aim.extend(
            limit
                .filter(|_| governs)
                .map(|limit| phrase("beam.size-by-stiffness").with("limit", limit.letters())),
        );
        sentences(aim)
    }

    fn state(&self, beam: &Beam, sheet: &mut Sheet) {
        let mut find = phrases(&[
            "beam.find-reactions",
            if beam.inclined.is_empty() {
                "beam.find-diagrams"
            } else {
                "beam.find-three-diagrams"
            },
        ]);
        let mut statement = vec![phrase(if beam.inclined.is_empty() {
            "beam.statement"
        } else {
            "beam.statement-inclined"
        })];
        statement.extend(couples_on_hinges(beam));
        let mut questions = phrases(&[
            "beam.question-signs",
            "beam.question-extremum",
            "beam.question-jumps",
        ]);
        find.push(phrase("beam.find-danger"));
        if let Some(section) = &self.section {
            let aim = section.aim(self.allowable.is_some());
            statement.push(aim.clone());
            find.push(aim);
            questions.push(phrase("beam.question-stress"));
        }
        if self.has_stiffness() {
            let task = self.deflections_aim();
            statement.push(task.clone());
            find.push(task);
            questions.push(phrase("beam.question-parameters"));
        }
        sheet.state("beam.title", statement, find, questions);
        sheet.solution.sign_rule = Some(phrase(if self.has_stiffness() {
            "beam.signs-with-motion"
        } else {
            "beam.signs"
        }));
    }
}

/// The reactions depend on which part such a couple turns.
fn couples_on_hinges(beam: &Beam) -> impl Iterator<Item = Phrase> {
    beam.loads.iter().filter_map(|load| {
        let Load::Couple {
            at, size, on_left, ..
        } = load
        else {
            return None;
        };
        let hinge = beam.hinges.iter().find(|hinge| hinge.at.z == at.z)?;
        let side = phrase(if *on_left {
            "beam.couple-left-of-hinge"
        } else {
            "beam.couple-right-of-hinge"
        });
        Some(
            side.with("couple", size.letters())
                .with("hinge", Symbol::plain(&hinge.name)),
        )
    })
}

pub fn solve(task: Field, sheet: &mut Sheet) -> Outcome<()> {
    let conventions = Conventions::read(task)?;
    task.need("loads")?;
    let mut beam = Beam::read(task, sheet)?;
    let asked = Asked::read(task, &beam, &conventions, sheet)?;
    beam.name_hinges(&asked.points);
    asked.state(&beam, sheet);
    sheet.figure(figures::scheme(&beam, &asked.points));

    let solved = Solved::work_out(sheet, beam, "beam.free-body")?;
    solved.report(sheet);
    sheet.step("beam.step-diagrams");
    solved.diagrams(sheet, &conventions);
    sheet.step("beam.step-danger");
    let danger = strength::dangerous_section(sheet, &solved);
    let mut findings: Vec<Arg> = vec![
        danger.shear.statement().into(),
        danger.moment.statement().into(),
    ];

    let mut bent = None;
    if asked.has_stiffness() {
        sheet.step("beam.step-elastic-line");
        let line = Bent::find(sheet, &solved)?;
        bent = Some((line.deepest(sheet, &solved.beam)?, line));
    }
    let stiffness = bent.as_ref().and_then(|(deepest, _)| {
        Some([
            &deepest.scaled,
            asked.modulus.as_ref()?,
            asked.deflection_limit.as_ref()?,
        ])
    });
    let demands = Demands {
        solved: &solved,
        danger: &danger,
        conventions: &conventions,
        allowable: asked.allowable.as_ref(),
        stiffness,
    };
    let (mut section, mut checks) = (asked.section.clone(), Vec::new());
    let is_design = section.as_ref().is_some_and(|section| !section.is_sized());
    if let Some(section) = &mut section {
        if is_design {
            sheet.step("beam.step-design");
            *section = demands.design(sheet, section)?;
        }
        if asked.allowable.is_some() || section.formula(Property::Modulus(section.axis)).is_ok() {
            sheet.step("beam.step-stresses");
            let (stress, passes) = demands.check(sheet, section)?;
            if is_design {
                sheet.result("stress.max", &stress)
            } else {
                sheet.answer("stress.max", &stress)
            }
            findings.push(stress.statement().into());
            checks.extend(passes.map(|passes| (passes, ["doc.strong", "doc.not-strong"])));
        }
    } else if let Some(allowable) = &asked.allowable {
        sheet.step("beam.step-design");
        sheet.say("beam.modulus-only");
        let modulus = sheet.require("W_x", &danger.moment / allowable, Measure::SectionModulus)?;
        sheet.answer("section.required_modulus", &modulus);
    }
    if let Some((deepest, line)) = &bent {
        sheet.step("beam.step-motion");
        let (deflection, passes) =
            deflections(sheet, &asked, section.as_ref(), &solved, line, deepest)?;
        findings.push(deflection.statement().into());
        checks.extend(passes.map(|passes| (passes, ["doc.stiff", "doc.not-stiff"])));
    }

    let mut conclusion = vec![
        phrase("beam.conclusion")
            .with("reactions", solved.listed())
            .with("findings", findings),
    ];
    conclusion.extend(
        section
            .filter(|_| is_design)
            .map(|section| phrase("doc.accepted").with("section", section.name())),
    );
    super::conclude(sheet, conclusion, &checks, !is_design);
    Ok(())
}

/// The stiffness, the deflections, and their check. Returns the greatest deflection and whether it passes.
fn deflections(
    sheet: &mut Sheet,
    asked: &Asked,
    section: Option<&Section>,
    solved: &Solved,
    line: &Bent,
    deepest: &Deepest,
) -> Outcome<(Expr, Option<bool>)> {
    if asked.rigidity.is_some() && section.is_some() {
        sheet.say("beam.given-rigidity");
    }
    sheet.say("beam.motion-why");
    let rigidity = match (&asked.rigidity, &asked.modulus, section) {
        (Some(rigidity), ..) => rigidity.clone(),
        (_, Some(modulus), Some(section)) => section.rigidity(sheet, modulus)?,
        _ => unreachable!("E comes with a section"),
    };
    let deflection = sheet.define(
        sheet.own("y").largest(),
        deepest.scaled.abs() / &rigidity,
        Measure::Size,
    )?;
    sheet.answer("deflection.max_abs", &deflection);
    sheet.result("deflection.max_abs_at", &deepest.place.value());
    let passes = asked
        .deflection_limit
        .as_ref()
        .map(|limit| sheet.at_most(&deflection, limit));
    line.at_points(sheet, &solved.beam, &asked.points, &rigidity)?;
    line.figure(sheet, solved, rigidity.value());
    Ok((deflection, passes))
}

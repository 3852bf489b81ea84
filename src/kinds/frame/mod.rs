//! Plane frames that only bend: reactions, the force method, N, Q and M, and displacements.

mod action;
mod basis;
mod cut_marks;
mod diagrams;
mod displacements;
mod enter;
mod equilibrium;
mod field;
#[cfg(test)]
mod figure_tests;
mod force_method;
mod forces;
mod input;
mod joint_figure;
mod joints;
mod loading;
mod model;
mod ordinates;
mod primary;
mod reactions;
mod redundants;
mod restraint;
mod schemes;
mod sections;
mod skeleton;
mod statement;
mod strength;

use self::displacements::Displacements;
use self::equilibrium::FrameStatics;
use self::force_method::{Compatibility, find_redundants, introduce_primary};
use self::forces::{CriticalSection, MemberForces};
use self::input::FrameTask;
use self::model::PlaneFrame;
use self::ordinates::{FrameSystem, moment_diagram};
use self::primary::{DegreeCount, PrimarySystem};
use self::reactions::{BalancedFrame, find_reactions};
use self::statement::FrameAims;
use self::strength::FrameStrength;
use super::kind::Kind;
use crate::fault::Outcome;
use crate::mechanics::beam::solved::moment_side;
use crate::mechanics::multiplication::{Multiplier, Stretch};
use crate::mechanics::section::Section;
use crate::mechanics::statics::greatest;
use crate::notation::{Phrase, phrase, sym};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::trace::{Expr, Sheet, statements};

pub fn kind() -> Kind {
    Kind::new("frame", solve)
}

/// A frame whose internal forces are on the sheet.
struct SolvedFrame<'a> {
    system: &'a FrameSystem<'a>,
    conventions: &'a Conventions,
    multiplier: Multiplier,
    compatibility: Option<Compatibility>,
    balanced: BalancedFrame,
    members: Vec<MemberForces>,
}

fn solve(task: &FrameTask, conventions: &Conventions, sheet: &mut Sheet) -> Outcome<()> {
    let frame = enter::enter_frame(sheet, task)?;
    let aims = FrameAims::enter(sheet, task, conventions)?;
    let (skeleton, named) = redundants::open_frame(frame, task)?;
    let statics = FrameStatics::new(&skeleton);
    let system = FrameSystem {
        skeleton: &skeleton,
        primary: PrimarySystem::choose(sheet, task, &statics, &skeleton, &named)?,
        statics,
    };
    let frame = &skeleton.frame;
    sheet.pose(
        "frame.title",
        aims.statement(frame, &system.primary, conventions),
    );
    sheet.figure(schemes::given(frame));

    let mut solved = SolvedFrame::find(sheet, &system, conventions)?;
    let members = solved.members.iter();
    let sections: Vec<CriticalSection> = members
        .flat_map(|own| own.critical_sections(frame))
        .collect();
    let moment = solved.draw_diagrams(sheet, &sections)?;
    joints::check_joints(sheet, &skeleton, &solved.balanced.loading, &solved.members)?;

    let mut conclusion = solved.findings(&moment);
    let strength = FrameStrength {
        sections: &sections,
        moment: &moment,
        allowable: aims.allowable.as_ref(),
        conventions,
    };
    let section = size_and_check(sheet, &aims, &strength, &mut conclusion)?;
    if !aims.points.is_empty() {
        let motions = solved.displace(sheet, &aims, section.as_ref())?;
        conclusion.push(phrase("frame.motions-found").with("motions", statements(&motions)));
    }
    sheet.conclusion(conclusion);
    Ok(())
}

/// Returns the section with the properties that have been written.
fn size_and_check(
    sheet: &mut Sheet,
    aims: &FrameAims,
    strength: &FrameStrength,
    conclusion: &mut Vec<Phrase>,
) -> Outcome<Option<Section>> {
    let Some(given) = &aims.section else {
        strength.require_modulus_alone(sheet)?;
        return Ok(None);
    };
    let section = strength.choose_section(sheet, given)?;
    if aims.is_design() {
        conclusion.push(phrase("doc.accepted").with("section", section.name()));
    }
    if !aims.has_stresses() {
        return Ok(Some(section));
    }

    let (section, stresses) = strength.check(sheet, &section)?;
    if !stresses.is_empty() {
        conclusion.push(phrase("frame.stresses-found").with("stresses", statements(&stresses)));
    }
    Ok(Some(section))
}

fn stretches(frame: &PlaneFrame) -> Vec<Stretch> {
    let members = frame.members.iter();
    let stretches = members.map(|own| Stretch {
        length: own.length.clone(),
        ratio: own.ratio,
    });
    stretches.collect()
}

impl<'a> SolvedFrame<'a> {
    fn find(
        sheet: &mut Sheet,
        system: &'a FrameSystem<'a>,
        conventions: &'a Conventions,
    ) -> Outcome<SolvedFrame<'a>> {
        let skeleton = system.skeleton;
        let degree = DegreeCount::of(skeleton).write(sheet)?;
        sheet.result("degree", &degree);
        if degree.value() > 0.0 {
            sheet.answer("degree", &degree);
            introduce_primary(sheet, system);
        }

        let mut multiplier = Multiplier::new(stretches(&skeleton.frame), sheet.units);
        let mut compatibility = None;
        if !system.primary.redundants.is_empty() {
            compatibility = Some(find_redundants(
                sheet,
                system,
                &mut multiplier,
                conventions,
            )?);
        }

        let balanced = match &compatibility {
            Some(own) => find_reactions(sheet, system, &own.redundants, &own.load_forces)?,
            None => find_reactions(sheet, system, &[], &[])?,
        };
        let moments = compatibility.as_ref().map(|own| &own.moments);
        let members = forces::cut_members(sheet, skeleton, &balanced, moments)?;
        Ok(SolvedFrame {
            system,
            conventions,
            multiplier,
            compatibility,
            balanced,
            members,
        })
    }

    /// The step of the diagrams. Returns |M|max.
    fn draw_diagrams(&self, sheet: &mut Sheet, sections: &[CriticalSection]) -> Outcome<Expr> {
        let frame = &self.system.skeleton.frame;
        let is_on_tension_side = self.conventions.draws_moment_on_tension_side();

        sheet.step("beam.step-diagrams");
        let reason = phrase("frame.diagrams-why").with("figures", sheet.next_figures(2));
        sheet.say(reason.with("side", moment_side(self.conventions)));
        for figure in diagrams::force_figures(sheet, frame, &self.members, is_on_tension_side) {
            sheet.figure(figure);
        }

        let worst = &sections[greatest(sections.iter().map(|own| own.moment.value()))];
        sheet.conclude(phrase("frame.greatest-moment").with("place", worst.place.clone()));
        let magnitude = worst.moment.value().abs();
        let moment = sheet.found(sym("M").largest(), magnitude, Measure::Moment)?;
        sheet.answer("moment.max_abs", &moment);
        Ok(moment)
    }

    fn findings(&self, moment: &Expr) -> Vec<Phrase> {
        let mut findings = Vec::new();
        let reactions = &self.balanced.reactions;
        if !reactions.is_empty() {
            findings.push(phrase("frame.reactions-found").with("reactions", statements(reactions)));
        }
        findings.push(phrase("frame.moment-found").with("moment", moment.statement()));
        if !self.balanced.undetermined.is_empty() {
            findings.push(phrase("frame.undetermined-found"));
        }
        findings
    }

    /// The step of the displacements.
    fn displace(
        &mut self,
        sheet: &mut Sheet,
        aims: &FrameAims,
        section: Option<&Section>,
    ) -> Outcome<Vec<Expr>> {
        sheet.step("frame.step-displacements");
        let rigidity = match (&aims.modulus, section) {
            (Some(modulus), Some(section)) => {
                sheet.say("frame.rigidity");
                Some(section.rigidity(sheet, modulus)?)
            }
            _ => aims.rigidity.clone(),
        };

        let diagram = |sheet: &mut Sheet| match &self.compatibility {
            Some(found) => Ok(found.diagram.clone()),
            None => {
                let frame = &self.system.skeleton.frame;
                let moments = self.members.iter().map(|own| own.moment.ends.clone());
                moment_diagram(sheet, frame, &self.balanced.loading, &moments.collect())
            }
        };
        let displacements = Displacements {
            system: self.system,
            points: &aims.points,
            rigidity,
            is_on_tension_side: self.conventions.draws_moment_on_tension_side(),
        };
        displacements.write(sheet, &mut self.multiplier, diagram)
    }
}

#[cfg(test)]
mod tests {
    use crate::kinds::testing::{assert_self_check_guards, solve};
    use crate::trace::Item;

    #[test]
    fn the_root_of_an_equation_may_stand_beside_it() {
        let solution = solve(include_str!("../../../fixtures/frame-three-hinged.yaml"));
        let mut steps = solution.ok().unwrap().steps.into_iter();
        let step = steps.find(|own| own.heading.key == "frame.step-displacements");
        let besides = step
            .unwrap()
            .items
            .into_iter()
            .filter_map(|item| match item {
                Item::Line(line) => Some(line.beside),
                _ => None,
            });
        assert_eq!(besides.take(8).collect::<Vec<_>>(), [false, true].repeat(4));
    }

    #[test]
    fn a_wrong_force_fails_the_self_check() {
        let indeterminate = include_str!("../../../fixtures/frame.yaml");
        assert_self_check_guards(indeterminate, &["X_1", "X_2", "H_A", "R_A", "M_A", "M_B"]);
        let three_hinged = include_str!("../../../fixtures/frame-three-hinged.yaml");
        assert_self_check_guards(three_hinged, &["H_A", "R_A", "H_E", "R_E"]);
    }
}

//! All that a beam's section is held to: its strength in bending and in shear, and its stiffness.

use super::junction::Junction;
use super::problem::BeamProblem;
use super::shear::ShearStrength;
use super::stiffness::Stiffness;
use super::strength::{CheckedSection, Strength};
use crate::fault::{Outcome, fault};
use crate::mechanics::beam::solved::SolvedBeam;
use crate::mechanics::condition::Condition;
use crate::mechanics::section::Section;
use crate::task::Conventions;
use crate::trace::Sheet;

pub struct BeamLimits<'a> {
    pub strength: Strength<'a>,
    shear: Option<ShearStrength>,
    junction: Option<Junction<'a>>,
    pub stiffness: Option<Stiffness<'a>>,
    /// Among several sections, which one is accepted is not known beforehand.
    asks_for_junction: bool,
}

impl<'a> BeamLimits<'a> {
    /// Writes the step of the elastic line, if the task has a stiffness.
    pub fn find(
        sheet: &mut Sheet,
        problem: &'a BeamProblem,
        solved: &'a SolvedBeam,
        conventions: &'a Conventions,
    ) -> Outcome<BeamLimits<'a>> {
        let allowable = problem.allowable_stress.as_ref();
        let shear = problem.allowable_shear.as_ref();
        let junction = |theory| Junction::new(sheet, solved, theory, allowable, conventions);
        Ok(BeamLimits {
            strength: Strength::new(sheet, problem, solved, conventions),
            shear: shear.map(|own| ShearStrength::new(sheet, solved, own, conventions)),
            junction: problem.theory.map(junction),
            stiffness: Stiffness::find(sheet, problem, solved)?,
            asks_for_junction: problem.compared.is_empty(),
        })
    }

    fn junction_of(&self, section: &Section) -> Option<&Junction<'a>> {
        let junction = self.junction.as_ref();
        junction.filter(|_| section.is_upright_i_section())
    }

    /// What a section that is to be designed must meet.
    pub fn conditions(&self, section: &Section) -> Outcome<Vec<Condition<'_>>> {
        self.strength.refuse_if_unloaded(section)?;
        let mut conditions = self.strength.conditions();
        let shear = self.shear.as_ref();
        conditions.extend(shear.and_then(|own| own.condition(&section.shape)));
        conditions.extend(self.junction_of(section).and_then(Junction::condition));
        conditions.extend(self.stiffness.as_ref().and_then(Stiffness::condition));

        if conditions.is_empty() {
            return Err(fault("error.nothing-to-design").at(section.span));
        }
        Ok(conditions)
    }

    /// The steps of the stresses.
    pub fn check_stresses(&self, sheet: &mut Sheet, section: &Section) -> Outcome<CheckedSection> {
        let mut checked = self.strength.check(sheet, section)?;
        if let (Some(shear), Some(stress)) = (&self.shear, checked.stresses.last()) {
            shear.check(sheet, stress)?;
        }

        if let Some(junction) = self.junction_of(section) {
            let stress = junction.check(sheet, &checked.section)?;
            if self.asks_for_junction {
                sheet.answer("stress.junction", &stress);
            } else {
                sheet.result("stress.junction", &stress);
            }
            checked.stresses.push(stress);
        }
        Ok(checked)
    }
}

//! A beam's deflections, and its condition of stiffness.

use super::problem::BeamProblem;
use super::required::RequiredProperty;
use crate::fault::Outcome;
use crate::mechanics::beam::deflection::{DeflectedShape, MaxDeflection};
use crate::mechanics::beam::model::{Beam, BeamMethod};
use crate::mechanics::beam::motion_diagrams::MotionDiagrams;
use crate::mechanics::beam::solved::SolvedBeam;
use crate::mechanics::beam::unit_loads::UnitLoadMethod;
use crate::mechanics::condition::{Condition, Limit, STIFFNESS};
use crate::mechanics::section::{Property, Section, ShownAxes};
use crate::notation::{Symbol, phrase};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet};

pub struct Stiffness<'a> {
    problem: &'a BeamProblem,
    solved: &'a SolvedBeam,
    shape: DeflectedShape,
    greatest: MaxDeflection,
    /// |y|max.
    symbol: Symbol,
    limit: Option<Limit>,
    required: RequiredProperty,
}

/// What the conclusion says of the elastic line.
pub struct FoundMotions {
    pub greatest_deflection: Expr,
    /// The deflections and slopes of the task's named points.
    pub at_points: Vec<Expr>,
}

/// Supports that give way need EI before any equation is written. Returns it if they do.
pub fn scale_supports(
    sheet: &mut Sheet,
    problem: &BeamProblem,
    beam: &mut Beam,
) -> Outcome<Option<Expr>> {
    if beam.yielding.is_empty() {
        return Ok(None);
    }
    if let Some(section) = problem.section.as_ref().filter(|own| own.is_sized()) {
        section.write_figures(sheet, ShownAxes::One(section.axis()))?;
    }

    sheet.step("beam.step-yielding");
    if problem.rigidity.is_none() {
        sheet.say("beam.rigidity-first");
    }
    let rigidity = write_rigidity(sheet, problem, problem.section.as_ref())?;
    beam.scale_yielding(sheet, &rigidity)?;
    Ok(Some(rigidity))
}

fn write_rigidity(
    sheet: &mut Sheet,
    problem: &BeamProblem,
    section: Option<&Section>,
) -> Outcome<Expr> {
    match (&problem.rigidity, problem.modulus.as_ref().zip(section)) {
        (Some(rigidity), _) => Ok(rigidity.clone()),
        (None, Some((modulus, section))) => section.rigidity(sheet, modulus),
        (None, None) => unreachable!("a stiffness is EI, or E with a section"),
    }
}

/// The step of the points' motions for a task with no stiffness. Returns EI times each.
pub fn find_scaled_motions(sheet: &mut Sheet, solved: &SolvedBeam) -> Outcome<Vec<Expr>> {
    let shape = if solved.beam().method() == BeamMethod::Mohr {
        sheet.step("beam.step-unit-loads");
        sheet.say("beam.in-terms-of-rigidity");
        let mut method = UnitLoadMethod::introduce(sheet, solved)?;
        method.write_points(sheet, false)?;
        method.shape
    } else {
        sheet.step("beam.step-motion");
        sheet.say("beam.in-terms-of-rigidity");
        DeflectedShape::find(sheet, solved)?
    };
    shape.write_scaled_points(sheet, solved.beam())
}

fn find_greatest(
    sheet: &mut Sheet,
    solved: &SolvedBeam,
) -> Outcome<(DeflectedShape, MaxDeflection)> {
    if solved.beam().method() == BeamMethod::Mohr {
        sheet.step("beam.step-unit-loads");
        let mut method = UnitLoadMethod::introduce(sheet, solved)?;
        method.write_points(sheet, true)?;
        let greatest = method.write_greatest(sheet)?;
        return Ok((method.shape, greatest));
    }

    sheet.step("beam.step-elastic-line");
    let shape = DeflectedShape::find(sheet, solved)?;
    let greatest = shape.write_greatest(sheet, solved.beam())?;
    Ok((shape, greatest))
}

impl<'a> Stiffness<'a> {
    /// The step of the elastic line, if the task has a stiffness.
    pub fn find(
        sheet: &mut Sheet,
        problem: &'a BeamProblem,
        solved: &'a SolvedBeam,
    ) -> Outcome<Option<Stiffness<'a>>> {
        if !problem.has_stiffness() {
            return Ok(None);
        }

        let (shape, greatest) = find_greatest(sheet, solved)?;

        let symbol = sheet.own("y").largest();
        let allowable = problem.allowable_deflection.as_ref();
        Ok(Some(Stiffness {
            problem,
            solved,
            shape,
            greatest,
            limit: allowable.map(|own| Limit::at_most(STIFFNESS, symbol.clone(), own)),
            required: RequiredProperty::new("section.required_inertia"),
            symbol,
        }))
    }

    /// A stiffness that is given outright does not depend on the section, so it designs nothing.
    pub fn condition(&self) -> Option<Condition<'_>> {
        let limit = self.limit.as_ref()?;
        let modulus = self.problem.modulus.as_ref()?;

        let condition = limit.on(move |sheet, section| {
            let rigidity = section.rigidity(sheet, modulus)?;
            self.greatest_deflection(sheet, &rigidity)
        });
        Some(condition.sized_by(move |sheet, section, symbol| {
            let reason = phrase("beam.design-stiffness");
            let property = Property::Inertia(section.axis());
            let needed = self.greatest.scaled.abs() / (modulus * &limit.bound);
            let inertia = self.required.write(sheet, reason, property, needed)?;
            section.size_for(sheet, symbol, property, &inertia)
        }))
    }

    fn greatest_deflection(&self, sheet: &mut Sheet, rigidity: &Expr) -> Outcome<Expr> {
        let deflection = self.greatest.scaled.abs() / rigidity;
        sheet.define(self.symbol.clone(), deflection, Measure::Size)
    }

    /// The step of the deflections and slopes. EI is written here, unless it is `known`.
    pub fn check(
        &self,
        sheet: &mut Sheet,
        section: Option<&Section>,
        known: Option<Expr>,
    ) -> Outcome<FoundMotions> {
        sheet.step("beam.step-motion");
        if self.problem.rigidity.is_some() && section.is_some() {
            sheet.say("beam.given-rigidity");
        }
        sheet.say("beam.motion-why");
        let rigidity = match known {
            Some(rigidity) => rigidity,
            None => write_rigidity(sheet, self.problem, section)?,
        };

        let deflection = self.greatest_deflection(sheet, &rigidity)?;
        sheet.answer("deflection.max_abs", &deflection);
        sheet.result("deflection.max_abs_at", &self.greatest.place.value());
        if let Some(limit) = &self.limit {
            limit.check(sheet, &deflection)?;
        }

        let at_points = self.shape.write_points_after(
            sheet,
            self.solved.beam(),
            &rigidity,
            Some(&self.greatest),
        )?;
        let diagrams = MotionDiagrams {
            shape: &self.shape,
            solved: self.solved,
            greatest: &self.greatest,
            rigidity: &rigidity,
        };
        match self.solved.beam().method() {
            BeamMethod::Mohr => diagrams.draw_found(sheet),
            _ => diagrams.write(sheet)?,
        }
        Ok(FoundMotions {
            greatest_deflection: deflection,
            at_points,
        })
    }
}

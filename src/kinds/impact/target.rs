//! What is struck: a spring, a bar or a beam, and how it yields to the striker's weight at rest.

use super::beam::{BentBeam, StruckBeam};
use super::input::TargetInput;
use crate::fault::Outcome;
use crate::mechanics::section::{Property, Section};
use crate::quantity::Measure;
use crate::task::input::Enter;
use crate::task::{Conventions, Switch};
use crate::trace::{Expr, Sheet};

#[derive(Clone)]
pub enum Target {
    Spring { stiffness: Expr },
    Bar(Box<StruckBar>),
    Beam(Box<StruckBeam>),
}

#[derive(Clone)]
pub struct StruckBar {
    pub length: Expr,
    /// The blow then stretches it.
    pub is_hanging: bool,
    section: Section,
    modulus: Expr,
}

/// What a force at the place of the blow does to the target.
pub struct Response {
    pub force: Expr,
    pub deflection: Expr,
    /// A spring has none.
    pub stress: Option<Expr>,
}

/// The target with all that its static solution has found.
pub enum LoadedTarget<'a> {
    Spring { stiffness: &'a Expr },
    Bar { bar: &'a StruckBar, area: Expr },
    Beam(Box<BentBeam>),
}

impl Target {
    pub fn enter(sheet: &mut Sheet, input: &TargetInput, conventions: &Conventions) -> Target {
        match input {
            TargetInput::Spring(spring) => Target::Spring {
                stiffness: spring.stiffness.enter(sheet, "c"),
            },
            TargetInput::Bar(bar) => Target::Bar(Box::new(StruckBar {
                section: bar.section.enter(sheet, conventions),
                modulus: bar.modulus.enter(sheet, "E"),
                length: bar.length.enter(sheet, "l"),
                is_hanging: bar.hanging.get() == Switch::On,
            })),
            TargetInput::Beam(input) => {
                let section = input.section.enter(sheet, conventions);
                let modulus = input.modulus.enter(sheet, "E");
                let mut beam = input.keys().enter(sheet);
                Target::Beam(Box::new(StruckBeam {
                    at: beam.stations.enter(sheet, &input.at),
                    beam,
                    section,
                    modulus,
                }))
            }
        }
    }

    pub fn section(&self) -> Option<&Section> {
        match self {
            Target::Spring { .. } => None,
            Target::Bar(bar) => Some(&bar.section),
            Target::Beam(beam) => Some(&beam.section),
        }
    }

    /// Writes what the static displacement and stress are found from.
    pub fn load(
        &self,
        sheet: &mut Sheet,
        weight: &Expr,
        conventions: &Conventions,
    ) -> Outcome<LoadedTarget<'_>> {
        Ok(match self {
            Target::Spring { stiffness } => LoadedTarget::Spring { stiffness },
            Target::Bar(bar) => LoadedTarget::Bar {
                bar,
                area: bar.section.property(sheet, Property::Area)?,
            },
            Target::Beam(beam) => LoadedTarget::Beam(beam.bend(sheet, weight, conventions)?.into()),
        })
    }
}

impl LoadedTarget<'_> {
    /// Writes the static displacement and stress.
    pub fn at_rest(&self, sheet: &mut Sheet, weight: &Expr) -> Outcome<Response> {
        let deflection = match self {
            LoadedTarget::Spring { stiffness } => weight / *stiffness,
            LoadedTarget::Bar { bar, area } => weight * &bar.length / (&bar.modulus * area),
            LoadedTarget::Beam(beam) => beam.deflection(),
        };
        let stress = match self {
            LoadedTarget::Spring { .. } => None,
            LoadedTarget::Bar { area, .. } => Some(weight / area),
            LoadedTarget::Beam(beam) => Some(beam.stress()),
        };

        let deflection = sheet.define("Δ_@static", deflection, Measure::Size)?;
        let stress = stress.map(|stress| sheet.define("σ_@static", stress, Measure::Stress));
        Ok(Response {
            force: weight.clone(),
            deflection,
            stress: stress.transpose()?,
        })
    }

    /// Clapeyron's theorem: the work of the greatest force is the energy that the target holds.
    pub fn verify_energy(&self, sheet: &mut Sheet, factor: &Expr, peak: &Response) -> Outcome<()> {
        let mut scale = 0.0;
        let strain_energy = match self {
            LoadedTarget::Spring { stiffness } => {
                sheet.say("impact.check-spring");
                *stiffness * peak.deflection.pow(2) / 2.0
            }
            LoadedTarget::Bar { bar, area } => {
                sheet.say("impact.check-bar");
                let stress = peak.stress.as_ref().expect("a bar has a stress");
                stress.pow(2) * area * &bar.length / (2.0 * &bar.modulus)
            }
            LoadedTarget::Beam(beam) => {
                sheet.say("impact.check-beam");
                scale = peak.force.value() * factor.value() * beam.deflection_scale();
                beam.strain_energy(factor)
            }
        };
        let residue = peak.work() - strain_energy;
        sheet.verify_beside(sheet.own("ΔU"), &residue, scale, Measure::Moment)
    }
}

impl Response {
    /// Of the force, as it grows from zero with the displacement.
    pub fn work(&self) -> Expr {
        &self.force * &self.deflection / 2.0
    }
}

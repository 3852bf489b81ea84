//! A spring, a bar or a beam, and how it yields to a weight at rest.

use super::beam::{BentBeam, WeightedBeam};
use crate::fault::Outcome;
use crate::mechanics::section::{Property, Section};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::trace::{Expr, Sheet};

#[derive(Clone)]
pub enum ElasticBody {
    Spring { stiffness: Expr },
    Bar(Box<WeightedBar>),
    Beam(Box<WeightedBeam>),
}

#[derive(Clone)]
pub struct WeightedBar {
    pub length: Expr,
    /// The weight then stretches it.
    pub is_hanging: bool,
    pub section: Section,
    pub modulus: Expr,
}

/// What a force at the place of the weight does to the body.
pub struct Response {
    pub force: Expr,
    pub deflection: Expr,
    /// A spring has none.
    pub stress: Option<Expr>,
}

/// The body with all that its static solution has found.
pub enum LoadedBody<'a> {
    Spring { stiffness: &'a Expr },
    Bar { bar: &'a WeightedBar, area: Expr },
    Beam(Box<BentBeam>),
}

impl ElasticBody {
    pub fn section(&self) -> Option<&Section> {
        match self {
            ElasticBody::Spring { .. } => None,
            ElasticBody::Bar(bar) => Some(&bar.section),
            ElasticBody::Beam(beam) => Some(&beam.section),
        }
    }

    /// Goes on with the step of the static load, as far as the static displacement and stress.
    pub fn load(
        &self,
        sheet: &mut Sheet,
        weight: &Expr,
        conventions: &Conventions,
    ) -> Outcome<(LoadedBody<'_>, Response)> {
        let loaded = sheet.joining_bare_step(|sheet| self.work_out(sheet, weight, conventions))?;
        let at_rest = loaded.at_rest(sheet, weight)?;
        sheet.answer("static.deflection", &at_rest.deflection);
        if let Some(stress) = &at_rest.stress {
            sheet.answer("static.stress", stress);
        }
        Ok((loaded, at_rest))
    }

    /// Writes what the static displacement and stress are found from.
    fn work_out(
        &self,
        sheet: &mut Sheet,
        weight: &Expr,
        conventions: &Conventions,
    ) -> Outcome<LoadedBody<'_>> {
        Ok(match self {
            ElasticBody::Spring { stiffness } => LoadedBody::Spring { stiffness },
            ElasticBody::Bar(bar) => LoadedBody::Bar {
                bar,
                area: bar.section.property(sheet, Property::Area)?,
            },
            ElasticBody::Beam(beam) => {
                LoadedBody::Beam(beam.bend(sheet, weight, conventions)?.into())
            }
        })
    }
}

impl LoadedBody<'_> {
    /// Writes the static displacement and stress.
    fn at_rest(&self, sheet: &mut Sheet, weight: &Expr) -> Outcome<Response> {
        let deflection = match self {
            LoadedBody::Spring { stiffness } => weight / *stiffness,
            LoadedBody::Bar { bar, area } => weight * &bar.length / (&bar.modulus * area),
            LoadedBody::Beam(beam) => beam.deflection(),
        };
        let stress = match self {
            LoadedBody::Spring { .. } => None,
            LoadedBody::Bar { area, .. } => Some(weight / area),
            LoadedBody::Beam(beam) => Some(beam.stress()),
        };

        let deflection = sheet.define("Δ_@static", deflection, Measure::Size)?;
        let stress = stress.map(|stress| sheet.define("σ_@static", stress, Measure::Stress));
        Ok(Response {
            force: weight.clone(),
            deflection,
            stress: stress.transpose()?,
        })
    }

    /// Clapeyron's theorem: the work of the greatest force is the energy that the body holds.
    pub fn verify_energy(&self, sheet: &mut Sheet, factor: &Expr, peak: &Response) -> Outcome<()> {
        let mut scale = 0.0;
        let strain_energy = match self {
            LoadedBody::Spring { stiffness } => {
                sheet.say("impact.check-spring");
                *stiffness * peak.deflection.pow(2) / 2.0
            }
            LoadedBody::Bar { bar, area } => {
                sheet.say("impact.check-bar");
                let stress = peak.stress.as_ref().expect("a bar has a stress");
                stress.pow(2) * area * &bar.length / (2.0 * &bar.modulus)
            }
            LoadedBody::Beam(beam) => {
                sheet.say(if beam.solved.beam().yielding.is_empty() {
                    "impact.check-beam"
                } else {
                    "impact.check-sprung-beam"
                });
                scale = peak.force.value() * factor.value() * beam.deflection_scale();
                beam.strain_energy(factor)
            }
        };
        let residue = peak.work() - strain_energy;
        sheet.verify_beside(sheet.own("ΔU"), &residue, scale, Measure::Moment)
    }
}

impl Response {
    /// Writes the greatest values, which are `factor` times these static ones. `deflection` is the
    /// kind's own formula for the first of them.
    pub fn peak(&self, sheet: &mut Sheet, factor: &Expr, deflection: Expr) -> Outcome<Response> {
        let deflection = sheet.define("Δ_@dynamic", deflection, Measure::Size)?;
        let force = sheet.define("F_@dynamic", factor * &self.force, Measure::Force)?;
        let stress = (self.stress.as_ref())
            .map(|stress| sheet.define("σ_@dynamic", factor * stress, Measure::Stress));
        Ok(Response {
            force,
            deflection,
            stress: stress.transpose()?,
        })
    }

    /// Of the force, as it grows from zero with the displacement.
    pub fn work(&self) -> Expr {
        &self.force * &self.deflection / 2.0
    }
}

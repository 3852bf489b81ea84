//! The struck body's own mass, and the energy that the striker loses in carrying it along.

use super::beam_mass::UnitShape;
use super::blow::Striker;
use super::input::ImpactTask;
use crate::fault::Outcome;
use crate::mechanics::weighted::LoadedBody;
use crate::quantity::{Measure, unit};
use crate::task::input::{Enter, Given};
use crate::trace::{Expr, Sheet};

/// The target's own mass, with the share of it that counts if the task gives that.
pub struct StruckMass {
    pub mass: Expr,
    pub factor: Option<Expr>,
}

/// What is left of the striker's energy once it has carried the struck mass along.
pub struct Collision {
    /// η.
    pub share: Expr,
    /// β·m₀.
    pub reduced_mass: Expr,
    /// If it has been written.
    pub striker_mass: Option<Expr>,
}

impl StruckMass {
    /// A mass of zero is none.
    pub fn enter(sheet: &mut Sheet, task: &ImpactTask) -> Option<StruckMass> {
        let mass = task.target.mass()?.get();
        (mass.value() > 0.0).then(|| StruckMass {
            mass: sheet.enter("m_0", mass),
            factor: task.mass_factor.enter(sheet, "β"),
        })
    }

    /// The step of the reduced mass. The blow is inelastic, and keeps the momentum.
    pub fn collide(
        &self,
        sheet: &mut Sheet,
        striker: &Striker,
        target: &LoadedBody,
    ) -> Outcome<Collision> {
        sheet.step("impact.step-mass");
        let factor = match &self.factor {
            Some(factor) => factor.clone(),
            None => mass_factor(sheet, target)?,
        };
        sheet.answer("mass_factor", &factor);

        sheet.say("impact.momentum");
        let striker_mass = striker.body().mass(sheet)?;
        let reduced = factor * &self.mass;
        let share = sheet.define("η", 1.0 / (1.0 + &reduced / &striker_mass), Measure::Pure)?;

        sheet.say("impact.check-momentum");
        let residue = &share * (&striker_mass + &reduced) - &striker_mass;
        sheet.verify(sheet.own("Δm"), &residue, Measure::Mass)?;
        Ok(Collision {
            share,
            reduced_mass: reduced,
            striker_mass: Some(striker_mass),
        })
    }
}

/// The mass factor is among the results all the same, though it changes no other.
pub fn without_struck_mass(
    sheet: &mut Sheet,
    target: &LoadedBody,
    idle_factor: Option<&Given>,
) -> Outcome<Collision> {
    let factor = match idle_factor {
        Some(given) => given.peek().named(sheet.own("β")),
        None => sheet.aside(|scratch| mass_factor(scratch, target))?,
    };
    sheet.result("mass_factor", &factor);
    Ok(Collision {
        share: 1.0.into(),
        reduced_mass: 0.0.into(),
        striker_mass: None,
    })
}

/// Writes the share of the target's mass that moves with the striker.
fn mass_factor(sheet: &mut Sheet, target: &LoadedBody) -> Outcome<Expr> {
    match target {
        LoadedBody::Spring { .. } => {
            sheet.say("impact.platform-mass");
            Ok(sheet.take("β", Expr::stated(1.0, unit::PURE)))
        }
        LoadedBody::Bar { .. } => of_bar(sheet),
        LoadedBody::Beam(beam) => UnitShape::new(beam).mass_factor(sheet),
    }
}

/// The integral of ξ², and its check by Simpson's rule, which is exact for a parabola.
fn of_bar(sheet: &mut Sheet) -> Outcome<Expr> {
    let stated = |value| Expr::stated(value, unit::PURE);
    sheet.say("impact.bar-mass");
    let factor = sheet.substitute("β", stated(1.0) / 3.0, Measure::Pure)?;

    sheet.say("impact.check-bar-mass");
    let by_simpson = (4.0 * stated(0.5).pow(2) + stated(1.0).pow(2)) / 6.0;
    sheet.verify(sheet.own("Δβ"), &(&factor - by_simpson), Measure::Pure)?;
    Ok(factor)
}

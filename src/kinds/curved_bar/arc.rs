//! A circular bar that is fixed at one end and loaded at the other.

use std::f64::consts::PI;

use super::input::{ArcInput, EndLoadInput};
use crate::fault::Outcome;
use crate::mechanics::beam::input::Direction;
use crate::mechanics::statics::Directed;
use crate::notation::{Phrase, phrase};
use crate::quantity::unit;
use crate::task::input::Enter;
use crate::trace::{Expr, Sheet};

/// In radians: angles that differ by less are one.
pub const SAME_ANGLE: f64 = 1e-9;

#[derive(Clone)]
pub struct LoadedArc {
    pub sweep: Expr,
    pub force: Option<EndForce>,
    pub couple: Option<EndCouple>,
}

#[derive(Clone)]
pub struct EndForce {
    pub size: Expr,
    /// Counterclockwise from pointing right.
    pub angle: Expr,
}

#[derive(Clone)]
pub struct EndCouple {
    pub size: Expr,
    /// 1 for counterclockwise.
    pub sense: f64,
}

/// What stresses a section.
#[derive(Clone)]
pub struct SectionForces {
    pub normal: Expr,
    pub moment: Expr,
}

impl LoadedArc {
    /// A load of zero is dropped.
    pub fn enter(sheet: &mut Sheet, input: &ArcInput) -> Outcome<LoadedArc> {
        Ok(LoadedArc {
            sweep: input.sweep.enter(sheet, "β"),
            force: enter_force(sheet, &input.load)?,
            couple: enter_couple(sheet, &input.load),
        })
    }

    /// The sentences that say what its angles are.
    pub fn legend(&self) -> Vec<Phrase> {
        let mut legend = vec![phrase("curved-bar.sweep").with("angle", self.sweep.letters())];
        if let Some(force) = &self.force {
            legend.push(phrase("curved-bar.force-angle").with("angle", force.angle.letters()));
        }
        legend
    }

    /// The couple on the free end, counterclockwise being positive.
    pub fn signed_couple(&self) -> Expr {
        match &self.couple {
            Some(couple) => couple.sense * &couple.size,
            None => 0.0.into(),
        }
    }

    /// The angles inside the arc that differ from `angle` by whole half turns.
    pub fn half_turns_from(&self, angle: f64) -> Vec<f64> {
        let first = angle.rem_euclid(PI);
        let mut angles = vec![first, first + PI];
        angles.retain(|own| *own > SAME_ANGLE && *own < self.sweep.value() - SAME_ANGLE);
        angles
    }

    /// The angles of the table's rows.
    pub fn marks(&self) -> Vec<f64> {
        const MOST_STEPS: f64 = 6.01;

        let sweep = self.sweep.value();
        let mut steps = [15.0, 30.0].into_iter().map(f64::to_radians);
        let step = steps.find(|step| sweep <= MOST_STEPS * step);
        let step = step.unwrap_or(PI / 4.0);
        (0..)
            .map(|count| step * f64::from(count))
            .take_while(|angle| *angle < sweep - SAME_ANGLE)
            .chain([sweep])
            .collect()
    }
}

fn enter_force(sheet: &mut Sheet, load: &EndLoadInput) -> Outcome<Option<EndForce>> {
    let Some(force) = &load.force else {
        return Ok(None);
    };
    let mut angle = match (&load.angle, load.force_direction()) {
        (Some(angle), _) => angle.get()?.get(),
        (None, Some(direction)) => Expr::stated(direction.get().angle(), unit::DEG),
        (None, None) => Expr::stated(Direction::Down.angle(), unit::DEG),
    };

    let force = Directed::new(force.get(), 1.0);
    if force.sense < 0.0 {
        angle = Expr::stated(angle.value() - PI.copysign(angle.value()), unit::DEG);
    }
    Ok((!force.is_zero()).then(|| EndForce {
        size: sheet.enter("F", force.size),
        angle: sheet.enter("α", angle),
    }))
}

fn enter_couple(sheet: &mut Sheet, load: &EndLoadInput) -> Option<EndCouple> {
    let value = load.couple.as_ref()?.value.get();
    let couple = Directed::new(value, load.couple_direction()?.get().sense());
    (!couple.is_zero()).then(|| EndCouple {
        size: sheet.enter("M", couple.size),
        sense: couple.sense,
    })
}

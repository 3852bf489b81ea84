//! The reactions of one rigid part from its equations of equilibrium.

use super::model::{Load, Support, in_order, moment_about, upward};
use super::position::Position;
use super::yielding::YieldingSupport;
use crate::fault::Outcome;
use crate::mechanics::statics::total;
use crate::notation::{Math, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, sum};

/// Upward, and counterclockwise. Until they are found, the quantities are open letters.
#[derive(Clone, Debug)]
pub struct Reaction {
    pub support: Support,
    pub force: Expr,
    pub couple: Option<Expr>,
}

impl Reaction {
    pub fn unknown(sheet: &Sheet, support: &Support) -> Reaction {
        let symbol = |letter: &str| sym(letter).sub(&support.name.printed);
        Reaction {
            support: support.clone(),
            force: sheet.unknown(symbol("R"), Measure::Force),
            couple: support
                .is_fixed()
                .then(|| sheet.unknown(symbol("M"), Measure::Moment)),
        }
    }

    /// The force of a bearing in one plane of a shaft; `plane` is that plane's index.
    pub fn unknown_in_plane(sheet: &Sheet, support: &Support, plane: &str) -> Reaction {
        let symbol = sym("R").sub(&support.name.printed).word(plane);
        Reaction {
            support: support.clone(),
            force: sheet.unknown(symbol, Measure::Force),
            couple: None,
        }
    }

    /// The force, and the couple if there is one.
    pub fn values(&self) -> impl Iterator<Item = &Expr> {
        [&self.force].into_iter().chain(&self.couple)
    }

    pub fn loads(&self) -> impl Iterator<Item = Load> {
        let at = &self.support.at;
        let couple = self.couple.as_ref().map(|size| Load::couple(at, size, 1.0));
        [Load::force(at, &self.force, 1.0)]
            .into_iter()
            .chain(couple)
    }
}

impl YieldingSupport {
    /// EI times how far it goes down under its own one of these reactions.
    pub(super) fn sinking_among(&self, reactions: &[Reaction]) -> Expr {
        let own = reactions.iter().filter(|own| own.support.at.z == self.z);
        sum(own.map(|own| self.scaled_sinking(&own.force)))
    }
}

/// The loads together with the reactions.
pub fn with_reactions(loads: &[Load], reactions: &[Reaction]) -> Vec<Load> {
    let all = reactions
        .iter()
        .flat_map(Reaction::loads)
        .chain(loads.iter().cloned());
    in_order(all.filter(|load| !load.is_zero()))
}

/// A statically determinate part: on two supports, or in one wall.
pub struct RigidPart<'a> {
    pub loads: &'a [Load],
    pub from: &'a Position,
    pub to: &'a Position,
    /// The letter of the axis along which its forces act.
    pub axis: &'a str,
}

impl RigidPart<'_> {
    /// Writes the equations, their solution and its check.
    pub fn solve(&self, sheet: &mut Sheet, mut reactions: Vec<Reaction>) -> Outcome<Vec<Reaction>> {
        let all = with_reactions(self.loads, &reactions);
        match &mut reactions[..] {
            [left, right] => {
                right.force = balance_about(sheet, &left.support, &all, &right.force)?;
                left.force = balance_about(sheet, &right.support, &all, &left.force)?;
                self.check_forces(sheet, &reactions)?;
            }
            [
                Reaction {
                    support,
                    force,
                    couple: Some(couple),
                },
            ] => {
                *force = balance(sheet, total("F", self.axis), &upward(&all), force)?;
                *couple = balance_about(sheet, support, &all, couple)?;
                let far_end = if support.at.z == self.from.z {
                    self.to
                } else {
                    self.from
                };
                self.check_moments(sheet, &reactions, far_end)?;
            }
            _ => unreachable!("a determinate part has two supports or one wall"),
        }
        Ok(reactions)
    }

    fn check_forces(&self, sheet: &mut Sheet, reactions: &[Reaction]) -> Outcome<()> {
        sheet.say("beam.check-forces");
        let forces = upward(&with_reactions(self.loads, reactions));
        sheet.verify(total("F", self.axis), &forces, Measure::Force)
    }

    fn check_moments(
        &self,
        sheet: &mut Sheet,
        reactions: &[Reaction],
        pole: &Position,
    ) -> Outcome<()> {
        sheet.say("beam.check-moments");
        let moments = moment_about(&with_reactions(self.loads, reactions), pole);
        sheet.verify(total("M", ""), &moments, Measure::Moment)
    }
}

fn balance_about(
    sheet: &mut Sheet,
    pole: &Support,
    loads: &[Load],
    unknown: &Expr,
) -> Outcome<Expr> {
    let law = total("M", &pole.name.printed);
    balance(sheet, law, &moment_about(loads, &pole.at), unknown)
}

/// Writes `law: expr = 0`, and beside it the unknown that follows.
pub(super) fn balance(sheet: &mut Sheet, law: Math, expr: &Expr, unknown: &Expr) -> Outcome<Expr> {
    sheet.equation(law, expr);
    sheet.beside().solve(unknown, expr)
}

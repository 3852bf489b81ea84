//! The reactions of one rigid part from its equations of equilibrium.

use super::model::{Hold, Load, Support, in_order, moment_about, upward};
use super::position::Position;
use crate::fault::Outcome;
use crate::notation::{Math, Symbol, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet};

/// Upward, and counterclockwise. Until they are found, the quantities are open letters.
#[derive(Clone, Debug)]
pub struct Reaction {
    pub support: Support,
    pub force: Expr,
    pub couple: Option<Expr>,
}

impl Reaction {
    /// `plane` is an index for the plane of a shaft, or empty.
    pub fn unknown(sheet: &Sheet, support: &Support, plane: &str) -> Reaction {
        let symbol = |letter: &str| {
            if plane.is_empty() {
                sym(letter).sub(&support.name)
            } else {
                sym(letter).sub(&support.name).word(plane)
            }
        };
        let couple =
            (support.hold == Hold::Fixed).then(|| sheet.unknown(symbol("M"), Measure::Moment));
        Reaction {
            support: support.clone(),
            force: sheet.unknown(symbol("R"), Measure::Force),
            couple,
        }
    }

    pub fn loads(&self) -> impl Iterator<Item = Load> {
        let at = &self.support.at;
        let couple = self.couple.clone().map(|size| Load::Couple {
            at: at.clone(),
            size,
            sense: 1.0,
            on_left: false,
        });
        [Load::Force {
            at: at.clone(),
            size: self.force.clone(),
            sense: 1.0,
        }]
        .into_iter()
        .chain(couple)
    }
}

/// The loads together with the reactions.
pub fn with_reactions(loads: &[Load], reactions: &[Reaction]) -> Vec<Load> {
    in_order(
        reactions
            .iter()
            .flat_map(Reaction::loads)
            .chain(loads.iter().cloned())
            .filter(|load| !load.is_zero()),
    )
}

/// ΣM_A, ΣF_y.
pub fn total(letter: &str, index: &str) -> Math {
    Math::row([
        Math::Text("Σ".into()),
        Symbol::from(letter).sub(index).into(),
    ])
}

/// Solves a part on two supports or in one wall. `ends` are its ends, and `axis` names the direction of its forces.
pub fn reactions(
    sheet: &mut Sheet,
    mut reactions: Vec<Reaction>,
    loads: &[Load],
    ends: [&Position; 2],
    axis: &str,
) -> Outcome<Vec<Reaction>> {
    let balance = |sheet: &mut Sheet, law: Math, expr: Expr, unknown: &Expr| {
        sheet.equation(law, &expr);
        sheet.beside().solve(unknown, &expr)
    };
    let all = with_reactions(loads, &reactions);
    let about = |support: &Support| (total("M", &support.name), moment_about(&all, &support.at));
    match &mut reactions[..] {
        [left, right] => {
            let ((about_left, first), (about_right, second)) =
                (about(&left.support), about(&right.support));
            right.force = balance(sheet, about_left, first, &right.force)?;
            left.force = balance(sheet, about_right, second, &left.force)?;
            sheet.say("beam.check-forces");
            sheet.verify(
                total("F", axis),
                &upward(&with_reactions(loads, &reactions)),
                Measure::Force,
            )?;
        }
        [
            Reaction {
                support,
                force,
                couple: Some(couple),
            },
        ] => {
            let (law, moments) = about(support);
            *force = balance(sheet, total("F", axis), upward(&all), force)?;
            *couple = balance(sheet, law, moments, couple)?;
            let free_end = if support.at.z == ends[0].z {
                ends[1]
            } else {
                ends[0]
            };
            sheet.say("beam.check-moments");
            let law = Math::row([Math::Text("Σ".into()), sym("M").into()]);
            sheet.verify(
                law,
                &moment_about(&with_reactions(loads, &reactions), free_end),
                Measure::Moment,
            )?;
        }
        _ => unreachable!("a determinate part has two supports or one wall"),
    }
    Ok(reactions)
}

//! The equations of compatibility, first in elongations and then, by Hooke's law, in forces.

use super::linkage::RedundantRod;
use super::problem::RodsProblem;
use super::system::Rod;
use crate::fault::Outcome;
use crate::notation::{Math, Symbol, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, sum};

/// A factor that is this near to one is one.
const NOISE: f64 = 1e-12;

/// The value of a redundant rod as a sum over basic rods, each times its factor.
pub struct RodRelation {
    pub rod: usize,
    pub terms: Vec<(usize, Expr)>,
}

impl RodRelation {
    /// The sum, with this letter or value for each rod.
    pub fn sum(&self, of_rod: impl Fn(usize) -> Expr) -> Expr {
        let term = |(rod, factor): &(usize, Expr)| match factor.symbol() {
            Some(_) => factor * of_rod(*rod),
            None => of_rod(*rod) * factor,
        };
        sum(self.terms.iter().map(term))
    }
}

/// `c` for the only factor, `c₁` in the only equation, and else `c₃,₁`.
fn factor_symbol(letter: &str, problem: &RodsProblem, redundant: usize, basic: usize) -> Symbol {
    match &problem.linkage.redundant[..] {
        [only] if only.shares.len() == 1 => sym(letter),
        [_] => sym(letter).sub(basic + 1),
        _ => sym(letter).sub(format!("{},{}", redundant + 1, basic + 1)),
    }
}

/// Takes the freedoms out of the relations of the plan.
pub fn in_elongations(sheet: &mut Sheet, problem: &RodsProblem) -> Outcome<Vec<RodRelation>> {
    let rods = &problem.system().rods;
    if problem.linkage.degree() == 1 {
        sheet.say("rods.compatibility");
    } else {
        sheet.say("rods.compatibilities");
    }

    let mut relations = Vec::new();
    for redundant in &problem.linkage.redundant {
        let mut shares = share_formulas(problem, redundant);
        // A rigid link has no elongation to add.
        shares.retain(|(link, ..)| *link < rods.len());
        let is_named = redundant.shares.len() > 1;
        let symbol = |basic| factor_symbol("η", problem, redundant.rod, basic);

        let factor = |(basic, _, formula): &(usize, f64, Option<Expr>)| match formula {
            Some(formula) if !is_named => (*basic, formula.clone()),
            _ => (*basic, sheet.unknown(symbol(*basic), Measure::Pure)),
        };
        let mut relation = RodRelation {
            rod: redundant.rod,
            terms: shares.iter().map(factor).collect(),
        };
        let letter = |rod: usize| sheet.unknown(rods[rod].symbol("Δl"), Measure::Size);
        let sides = [letter(relation.rod), relation.sum(letter)];
        sheet.law(&sides[0], &sides[1]);

        for (at, (basic, value, formula)) in shares.into_iter().enumerate().filter(|_| is_named) {
            if at > 0 {
                sheet.beside();
            }
            relation.terms[at].1 = match formula {
                Some(formula) => sheet.define(symbol(basic), formula, Measure::Pure)?,
                None => sheet.found(symbol(basic), value, Measure::Pure)?,
            };
        }
        relations.push(relation);
    }
    Ok(relations)
}

/// Each basic link with its share, and with the formula for that where one or two links have any.
fn share_formulas(
    problem: &RodsProblem,
    redundant: &RedundantRod,
) -> Vec<(usize, f64, Option<Expr>)> {
    let held = problem.linkage.held.iter();
    let rows: Vec<_> = held
        .map(|at| &problem.statics.freedoms[*at].balance)
        .collect();
    let own = redundant.rod;

    let formulas: Vec<Option<Expr>> = match redundant.shares[..] {
        [(_, share)] if (share.abs() - 1.0).abs() < NOISE => vec![Some(share.signum().into())],
        [(basic, _)] => {
            let row = rows.iter().find(|row| !row.factor(basic).vanishes());
            vec![row.map(|row| row.factor(own) / row.factor(basic))]
        }
        [(first, _), (second, _)] => {
            // Cramer's rule, by the two freedoms that tell these links apart best.
            let minor = |[upper, lower]: [usize; 2], left: usize, right: usize| {
                rows[upper].factor(left) * rows[lower].factor(right)
                    - rows[lower].factor(left) * rows[upper].factor(right)
            };
            let size = |pair: &[usize; 2]| minor(*pair, first, second).value();
            let count = rows.len();
            let pairs = (0..count).flat_map(|upper| (0..count).map(move |lower| [upper, lower]));
            let pair = pairs.max_by(|one, other| size(one).total_cmp(&size(other)));
            let share = |left, right| {
                pair.map(|pair| {
                    minor(pair, left, right).positive_first()
                        / minor(pair, first, second).positive_first()
                })
            };
            vec![share(own, second), share(first, own)]
        }
        _ => vec![None; redundant.shares.len()],
    };
    let shares = redundant.shares.iter().zip(formulas);
    shares
        .map(|((link, share), formula)| (*link, *share, formula))
        .collect()
}

/// The same equations in forces. Returns the part of each that the basic rods' forces make.
pub fn in_forces(
    sheet: &mut Sheet,
    problem: &RodsProblem,
    relations: &[RodRelation],
    forces: &[Expr],
) -> Outcome<Vec<RodRelation>> {
    let rods = &problem.system().rods;
    let has_offsets = problem.has_steady_forces();
    sheet.say(if has_offsets {
        "rods.hooke-strained"
    } else {
        "rods.hooke"
    });
    for relation in relations {
        let elongation = |rod: usize| rods[rod].elongation(&forces[rod], &rods[rod].area);
        sheet.law(elongation(relation.rod), relation.sum(elongation));
    }

    sheet.say("rods.hence");
    let mut in_forces = Vec::new();
    for relation in relations {
        let symbol = |basic| factor_symbol("c", problem, relation.rod, basic);
        let letter =
            |(basic, _): &(usize, Expr)| (*basic, sheet.unknown(symbol(*basic), Measure::Pure));
        let mut own = RodRelation {
            rod: relation.rod,
            terms: relation.terms.iter().map(letter).collect(),
        };
        let mut right = own.sum(|rod| forces[rod].clone());
        if has_offsets {
            right = right + sheet.unknown(offset_symbol("N", problem, own.rod), Measure::Force);
        }
        sheet.law(&forces[own.rod], right);

        for (at, (basic, share)) in relation.terms.iter().enumerate() {
            let stiffer = stiffness_ratio(&rods[own.rod], &rods[*basic]);
            let factor = match share.symbol() {
                Some(_) => share * stiffer,
                None => stiffer * share,
            };
            own.terms[at].1 = sheet.define(symbol(*basic), factor, Measure::Pure)?;
        }
        in_forces.push(own);
    }
    Ok(in_forces)
}

/// N₀: the force in a redundant rod from heating and misfits, while the basic rods have none.
pub fn offset_symbol(letter: &str, problem: &RodsProblem, rod: usize) -> Symbol {
    match problem.linkage.degree() {
        1 => sym(letter).sub(0),
        _ => sym(letter).sub(format!("0,{}", rod + 1)),
    }
}

/// The stiffness EA/l of one rod over that of another, without the factors that cancel.
fn stiffness_ratio(rod: &Rod, other: &Rod) -> Expr {
    let size = |rod: &Rod| rod.ratio.clone().unwrap_or_else(|| rod.area.clone());
    let mut pairs = vec![
        (rod.material.modulus.clone(), other.material.modulus.clone()),
        (size(rod), size(other)),
        (other.length.clone(), rod.length.clone()),
    ];
    pairs.retain(|(upper, lower)| upper.letters() != lower.letters());
    // A bare number stands first.
    pairs.sort_by_key(|(upper, _)| matches!(upper.letters(), Math::Symbol(_)));

    let one = || Expr::from(1.0);
    let top = pairs.iter().fold(one(), |top, (upper, _)| top * upper);
    top / pairs
        .iter()
        .fold(one(), |bottom, (_, lower)| bottom * lower)
}

/// Puts the found elongations into the equations. Where there are none, the areas or the moduli
/// being letters, it puts in what does not cancel.
pub fn check(
    sheet: &mut Sheet,
    problem: &RodsProblem,
    relations: &[RodRelation],
    forces: &[Expr],
    elongations: Option<&[Expr]>,
) -> Outcome<()> {
    let rods = &problem.system().rods;
    let elongation = |at: usize| match elongations {
        Some(elongations) => elongations[at].clone(),
        None => {
            let rod = &rods[at];
            let size = rod.ratio.as_ref().unwrap_or(&rod.area);
            let modulus = Some(&rod.material.modulus).filter(|own| !own.is_open());
            &forces[at] * &rod.length / (size * modulus.cloned().unwrap_or_else(|| 1.0.into()))
        }
    };
    let scale = (0..rods.len()).fold(0.0, |most, at| {
        let free = rods[at].free_elongation().value();
        elongation(at).value().abs().max(free.abs()).max(most)
    });

    if !relations.is_empty() {
        sheet.say("rods.check-compatibility");
    }
    for relation in relations {
        let gap = elongation(relation.rod) - relation.sum(elongation);
        let head = match relations {
            [_] => sym("ξ"),
            _ => rods[relation.rod].symbol("ξ"),
        };
        sheet.verify_beside(head, &gap, scale, gap.unit())?;
    }
    Ok(())
}

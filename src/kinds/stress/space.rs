//! Principal stresses and their directions in the general case, from the invariants.

use super::cube;
use super::eigen::{Vector, principal_axes};
use super::state::{AXES, StressState, term};
use crate::fault::Outcome;
use crate::mechanics::statics::{greatest, total};
use crate::notation::{phrase, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, sum};

const COSINES: [&str; 3] = ["l", "m", "n"];

/// Returns σ₁ ≥ σ₂ ≥ σ₃, and their axes.
pub fn write_principal(
    sheet: &mut Sheet,
    state: &StressState,
) -> Outcome<([Expr; 3], [Vector; 3])> {
    let invariants = write_invariants(sheet, state)?;
    let found = principal_axes(state.tensor());

    let [first, second, third] = &invariants;
    let root = sheet.unknown("σ", Measure::Stress);
    sheet.say("stress.cubic");
    sheet.law(
        root.pow(3) - first * root.pow(2) + second * &root - third,
        0.0,
    );

    sheet.say("stress.roots");
    let mut write_root = |at: usize| {
        sheet
            .beside()
            .found(sym("σ").sub(at + 1), found[at].0, Measure::Stress)
    };
    let principal = [write_root(0)?, write_root(1)?, write_root(2)?];
    verify_roots(sheet, &principal, &invariants, state.scale())?;
    Ok((principal, found.map(|(_, axis)| axis)))
}

fn write_invariants(sheet: &mut Sheet, state: &StressState) -> Outcome<[Expr; 3]> {
    let unit = sheet.units.of(Measure::Stress);
    let [x, y, z] = state.normal.each_ref().map(term);
    let [xy, yz, zx] = state.shear.each_ref().map(term);

    let first = &x + &y + &z;
    let second = &x * &y + &y * &z + &z * &x - xy.pow(2) - yz.pow(2) - zx.pow(2);
    let third =
        &x * &y * &z + 2.0 * &xy * &yz * &zx - x * yz.pow(2) - y * zx.pow(2) - z * xy.pow(2);
    sheet.say("stress.invariants");
    Ok([
        sheet.define("I_1", first, unit)?,
        sheet.define("I_2", second, unit.pow(2))?,
        sheet.define("I_3", third, unit.pow(3))?,
    ])
}

fn verify_roots(
    sheet: &mut Sheet,
    roots: &[Expr; 3],
    invariants: &[Expr; 3],
    scale: f64,
) -> Outcome<()> {
    let [first, second, third] = roots.each_ref().map(term);
    let again = [
        &first + &second + &third,
        &first * &second + &second * &third + &third * &first,
        first * second * third,
    ];

    sheet.say("stress.roots-check");
    for ((power, own), invariant) in (1..).zip(again).zip(invariants) {
        let head = sym("Δ").sub(power);
        sheet.verify_beside(
            head,
            &(own - invariant),
            scale.powi(power),
            invariant.unit(),
        )?;
    }
    Ok(())
}

/// The stress along the axis `along` on the plane with these cosines, less that of a principal
/// plane whose stress is `stress`.
fn imbalance(state: &StressState, along: usize, stress: &Expr, cosines: &[Expr]) -> Expr {
    sum(cosines.iter().enumerate().map(|(face, cosine)| {
        let component = term(state.component(face, along));
        if face == along {
            (component - stress) * cosine
        } else {
            component * cosine
        }
    }))
}

pub fn write_directions(
    sheet: &mut Sheet,
    state: &StressState,
    principal: &[Expr; 3],
    axes: [Vector; 3],
) -> Outcome<()> {
    sheet.step("stress.step-directions");
    let stress = sheet.unknown("σ_i", Measure::Stress);
    let letters = COSINES.map(|letter| sheet.unknown(sym(letter).sub("i"), Measure::Pure));
    sheet.say("stress.cosine-system");
    for along in 0..3 {
        sheet.law(imbalance(state, along, &stress, &letters), 0.0);
    }
    sheet.law(sum(letters.iter().map(|cosine| cosine.pow(2))), 1.0);

    for (at, axis) in axes.into_iter().enumerate() {
        let stress = &principal[at];
        sheet.say(phrase("stress.cosines-of").with("stress", stress.letters()));
        let cosines = write_cosines(sheet, at + 1, axis)?;

        // The equation of the largest cosine has the most to say.
        let along = greatest(axis);
        let head = total(&AXES[along].to_uppercase(), "");
        let acting: Vec<Expr> = cosines.iter().map(term).collect();
        let residue = imbalance(state, along, stress, &acting);
        sheet.verify_beside(head, &residue, state.scale(), Measure::Stress)?;
    }

    sheet.say(phrase("stress.principal-element").with("figure", sheet.next_figure()));
    sheet.figure(cube::principal(principal, axes));
    Ok(())
}

/// Those of σ₁ are among the main answers.
fn write_cosines(sheet: &mut Sheet, number: usize, axis: Vector) -> Outcome<Vec<Expr>> {
    let mut cosines = Vec::new();
    for (at, value) in axis.into_iter().enumerate() {
        let symbol = sym(COSINES[at]).sub(number);
        let cosine = sheet.beside().found(symbol, value, Measure::Pure)?;
        let key = format!("directions.{number}.{}", AXES[at]);
        if number == 1 {
            sheet.answer(key, &cosine);
        } else {
            sheet.result(key, &cosine);
        }
        cosines.push(cosine);
    }
    Ok(cosines)
}

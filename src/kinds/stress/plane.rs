//! Principal stresses where one axis is known to be principal.

use std::f64::consts::FRAC_PI_2;

use super::element::Element;
use super::state::{PlaneState, no_stress, term};
use crate::draw::Role;
use crate::fault::Outcome;
use crate::notation::Function::Atan;
use crate::notation::{phrase, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet};

#[derive(Clone)]
pub struct PlaneSolution {
    pub given: PlaneState,
    /// The greater and the lesser stress in the plane, as σ₁, σ₂ or σ₃.
    pub extremes: [Expr; 2],
    /// From the first axis to the greater.
    pub angle: Expr,
    /// σ₁ ≥ σ₂ ≥ σ₃.
    pub principal: [Expr; 3],
}

/// `scale` is that of all the stresses.
pub fn write_principal(sheet: &mut Sheet, given: PlaneState, scale: f64) -> Outcome<PlaneSolution> {
    let ([greater, lesser], angle) = if given.shear.value() == 0.0 {
        on_given_faces(sheet, &given)?
    } else {
        on_turned_faces(sheet, &given, scale)?
    };

    sheet.say(phrase("stress.order").with("stress", given.across.statement()));
    let (principal, [greater, lesser, across]) =
        in_order(sheet, [greater, lesser, given.across.clone()])?;

    let element = Element {
        stresses: PlaneState {
            normal: [greater.clone(), lesser.clone()],
            shear: no_stress(sheet, "τ"),
            across,
            ..given.clone()
        },
        turn: Some(angle.clone()),
        cut: None,
    };
    sheet.say(phrase("stress.principal-element").with("figure", sheet.next_figure()));
    sheet.figure(element.figure(Role::Detail, "stress.figure-principal"));

    Ok(PlaneSolution {
        given,
        extremes: [greater, lesser],
        angle,
        principal,
    })
}

fn on_given_faces(sheet: &mut Sheet, given: &PlaneState) -> Outcome<([Expr; 2], Expr)> {
    let mut extremes = given.normal.clone();
    let mut angle = 0.0;
    if extremes[0].value() < extremes[1].value() {
        extremes.reverse();
        angle = FRAC_PI_2;
    }

    sheet.say("stress.already-principal");
    let angle = sheet.found("α_0", angle, Measure::Angle)?;
    Ok((extremes, angle))
}

fn on_turned_faces(
    sheet: &mut Sheet,
    given: &PlaneState,
    scale: f64,
) -> Outcome<([Expr; 2], Expr)> {
    let [first, second] = given.normal.each_ref().map(term);
    let mean = given.trace() / 2.0;
    let radius = given.radius();

    let axes = given.axes.map(sym).to_vec();
    sheet.say(phrase("stress.extremes").with("axes", axes));
    let greater = sheet.define("σ_max", &mean + &radius, Measure::Stress)?;
    let lesser = sheet.define("σ_min", mean - radius, Measure::Stress)?;
    given.verify_trace(sheet, &[greater.clone(), lesser.clone()], scale)?;

    // Either quotient is tg α₀. The one that is taken subtracts no near values.
    let tangent = if first.value() > second.value() {
        &given.shear / (first - &lesser)
    } else {
        (&greater - first) / &given.shear
    };
    sheet.say(phrase("stress.direction").with("axis", sym(given.axes[0])));
    let formula = (given.rule.along_axes() * tangent).call(Atan);
    let angle = sheet.define("α_0", formula, Measure::Angle)?;

    sheet.say("stress.no-shear-there");
    let head = sym("τ").at(angle.letters());
    sheet.verify_beside(head, &given.shear_at(&angle), scale, Measure::Stress)?;
    Ok(([greater, lesser], angle))
}

/// Numbers the stresses from the greatest. Returns them by their numbers, and in the order given.
fn in_order(sheet: &mut Sheet, stresses: [Expr; 3]) -> Outcome<([Expr; 3], [Expr; 3])> {
    let mut order = [0, 1, 2];
    order.sort_by(|one, other| stresses[*other].value().total_cmp(&stresses[*one].value()));

    let mut numbered = stresses.clone();
    for (number, at) in (1..).zip(order) {
        let symbol = sym("σ").sub(number);
        numbered[at] = sheet
            .beside()
            .define_chosen(symbol, &stresses[at], Measure::Stress)?;
    }
    Ok((order.map(|at| numbered[at].clone()), numbered))
}

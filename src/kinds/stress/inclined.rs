//! The stresses on a plane whose normal is turned from x toward y.

use super::element::Element;
use super::input::ShearSign;
use super::state::{PlaneState, StressState, term};
use crate::draw::Role;
use crate::fault::Outcome;
use crate::notation::Function::{Cos, Sin};
use crate::notation::{phrase, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, sqrt};

/// The stresses on one plane.
#[derive(Clone)]
pub struct Traction {
    pub normal: Expr,
    pub shear: Expr,
}

impl PlaneState {
    /// The formula of the shear stress on the plane at `angle`.
    pub fn shear_at(&self, angle: &Expr) -> Expr {
        let [first, second] = self.normal.each_ref().map(term);
        let half_difference = match self.rule {
            ShearSign::Clockwise => (first - second) / 2.0,
            ShearSign::Axes => (second - first) / 2.0,
        };
        let double = 2.0 * angle;
        half_difference * double.call(Sin) + term(&self.shear) * double.call(Cos)
    }

    /// The formulas of the normal stresses on the plane at `angle`, and on that square to it.
    fn normals_at(&self, angle: &Expr) -> [Expr; 2] {
        let [first, second] = self.normal.each_ref().map(term);
        let cos = angle.call(Cos).pow(2);
        let sin = angle.call(Sin).pow(2);
        let of_shear = self.rule.along_axes() * term(&self.shear) * (2.0 * angle).call(Sin);
        [
            &first * &cos + &second * &sin + &of_shear,
            first * sin + second * cos - of_shear,
        ]
    }

    /// The formula of the radius of Mohr's circle, which no turn of the axes changes.
    pub fn radius(&self) -> Expr {
        let [first, second] = self.normal.each_ref().map(term);
        let difference = if first.vanishes() {
            second
        } else {
            first - second
        };
        let square = (difference / 2.0).pow(2) + term(&self.shear).pow(2);
        if square.vanishes() {
            square
        } else {
            sqrt(square)
        }
    }

    /// σx + σy, which no turn of the axes changes.
    pub fn trace(&self) -> Expr {
        term(&self.normal[0]) + term(&self.normal[1])
    }

    /// Checks the normal stresses of a turned element.
    pub fn verify_trace(&self, sheet: &mut Sheet, turned: &[Expr; 2], scale: f64) -> Outcome<()> {
        sheet.say("stress.same-sum");
        let residue = &turned[0] + &turned[1] - self.trace();
        sheet.verify_beside(sym("Δ_σ"), &residue, scale, Measure::Stress)
    }
}

pub fn write_stresses(sheet: &mut Sheet, state: &StressState, angle: &Expr) -> Outcome<Traction> {
    sheet.step("stress.step-inclined");
    let given = state.plane(0);
    let [on_plane, on_square] = given.normals_at(angle);

    sheet.say(state.rule.in_words());
    sheet.say("stress.inclined");
    let normal = sheet.define("σ_α", on_plane, Measure::Stress)?;
    let shear = sheet.define("τ_α", given.shear_at(angle), Measure::Stress)?;
    sheet.answer("plane.normal", &normal);
    sheet.answer("plane.shear", &shear);
    if state.has_shear_along_z() {
        sheet.say("stress.inclined-along-z");
        let formula =
            term(&state.shear[2]) * angle.call(Cos) + term(&state.shear[1]) * angle.call(Sin);
        let along_z = sheet.define("τ_α z", formula, Measure::Stress)?;
        sheet.result("plane.shear_z", &along_z);
    }

    sheet.say("stress.inclined-square");
    let square = sheet.define("σ_β", on_square, Measure::Stress)?;
    let turned = PlaneState {
        normal: [normal.clone(), square],
        shear: shear.clone(),
        ..given.clone()
    };
    given.verify_trace(sheet, &turned.normal, state.scale())?;
    sheet.say("stress.same-radius");
    let residue = turned.radius() - given.radius();
    sheet.verify_beside(sym("Δ_τ"), &residue, state.scale(), Measure::Stress)?;

    sheet.say(phrase("stress.turned").with("figure", sheet.next_figure()));
    let element = Element {
        stresses: turned,
        turn: Some(angle.clone()),
        cut: None,
    };
    sheet.figure(element.figure(Role::Detail, "stress.figure-turned"));
    Ok(Traction { normal, shear })
}

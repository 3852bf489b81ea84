//! The swinging of the striker and the platform together on their spring.

use super::blow::{Approach, Blow, Striker};
use super::mass::Collision;
use crate::fault::Outcome;
use crate::mechanics::weighted::Response;
use crate::notation::Function::{Cos, Sin};
use crate::notation::phrase;
use crate::quantity::{Measure, unit};
use crate::trace::{Expr, Sheet, pi, sqrt};

pub fn frequency(
    sheet: &mut Sheet,
    stiffness: &Expr,
    striker: &Striker,
    collision: &Collision,
) -> Outcome<Expr> {
    sheet.say(phrase("impact.motion-why").with("figure", sheet.next_figure()));
    let mass = match &collision.striker_mass {
        Some(mass) => mass.clone(),
        None => striker.body().mass(sheet)?,
    };
    let frequency = sqrt(stiffness / (mass + &collision.reduced_mass));
    sheet.define("ω", frequency, unit::RAD / unit::S)
}

/// Writes what the plot of the motion is drawn from. `share` is η.
pub fn write_law(
    sheet: &mut Sheet,
    blow: &Blow,
    striker: &Striker,
    share: &Expr,
    frequency: &Expr,
    at_rest: &Response,
) -> Outcome<()> {
    sheet.say("impact.motion-law");
    sheet.define("T", 2.0 * pi() / frequency, unit::S)?;
    let before = match &blow.approach {
        Approach::Fall { height } => sqrt(2.0 * &striker.body().gravity * height),
        Approach::Flight { speed, .. } => speed.clone(),
    };
    let speed = sheet.define("v_0", share * before, Measure::Speed)?;

    let time = sheet.unknown("t", unit::S);
    let phase = frequency * &time;
    let mut displacement = speed / frequency * phase.call(Sin);
    if blow.is_vertical() {
        displacement = &at_rest.deflection * (1.0 - phase.call(Cos)) + displacement;
    }
    let name = sheet.unknown(sheet.own("Δ").at(time.letters()), Measure::Size);
    sheet.law(name, displacement);
    Ok(())
}

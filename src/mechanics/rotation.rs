//! Speeds of rotation.

use std::f64::consts::PI;

use crate::fault::Outcome;
use crate::quantity::{Unit, unit};
use crate::task::input::Given;
use crate::trace::{Expr, Origin, Sheet, pi};

fn radians_per_second() -> Unit {
    unit::RAD / unit::S
}

/// Enters a speed of rotation among the data: ω if it was given in rad/s, else n.
pub fn enter_speed(sheet: &mut Sheet, speed: &Given) -> Expr {
    let speed = speed.get();
    match speed.leaf().map(|leaf| &leaf.origin) {
        Some(Origin::Stated(typed)) if *typed == radians_per_second() => {
            sheet.enter("ω", speed.shown_in(*typed))
        }
        _ => sheet.enter("n", speed),
    }
}

/// Writes ω = πn/30, unless the speed is in rad/s already.
pub fn angular_speed(sheet: &mut Sheet, speed: &Expr) -> Outcome<Expr> {
    if speed.unit() == radians_per_second() {
        return Ok(speed.clone());
    }
    // The 30 carries the conversion: 30 rpm are π rad/s.
    let thirty = Expr::stated(PI, unit::RPM / radians_per_second());
    sheet.define("ω", pi() * speed / thirty, radians_per_second())
}

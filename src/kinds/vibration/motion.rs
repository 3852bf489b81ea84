//! The steady forced vibration: its frequencies, its amplitude, and their check.

use std::f64::consts::PI;

use super::problem::{Disturbance, MountedMotor};
use crate::fault::{Outcome, fault};
use crate::mechanics::rotation::angular_speed;
use crate::mechanics::weighted::Response;
use crate::notation::{Function, phrase, sym};
use crate::quantity::{Measure, unit};
use crate::trace::{Expr, Sheet, pi, sqrt};

/// The share by which a motor's speed should differ from the resonant one.
const SAFE_DETUNING: f64 = 0.3;
/// Frequencies that differ by this share are equal.
const RESONANT: f64 = 1e-6;

pub struct Frequencies {
    /// ω₀.
    pub natural: Expr,
    /// ω.
    pub forcing: Expr,
    /// ω/ω₀.
    pub ratio: Expr,
}

pub struct ForcedMotion {
    /// H.
    pub force: Expr,
    /// β.
    pub amplification: Expr,
    pub amplitude: Expr,
}

/// β at a ratio of frequencies.
pub fn amplification(ratio: &Expr, damping: Option<&Expr>) -> Expr {
    let elastic = 1.0 - ratio.pow(2);
    match damping {
        Some(damping) => 1.0 / sqrt(elastic.pow(2) + (2.0 * damping * ratio).pow(2)),
        None => 1.0 / elastic.call(Function::Abs),
    }
}

impl Frequencies {
    /// The step of the two frequencies, and of how near they are.
    pub fn find(sheet: &mut Sheet, motor: &MountedMotor, at_rest: &Response) -> Outcome<Self> {
        sheet.step("vibration.step-frequencies");
        sheet.say("vibration.natural-why");
        let formula = sqrt(&motor.body.gravity / &at_rest.deflection);
        let natural = sheet.define("ω_0", formula, unit::RAD / unit::S)?;
        sheet.answer("natural_frequency", &natural);

        if motor.speed.unit() == unit::RPM {
            sheet.say("vibration.resonant-speed");
            // The 30 carries the conversion: 30 rpm are π rad/s.
            let thirty = Expr::stated(PI, unit::RPM / natural.unit());
            sheet.define("n_@critical", thirty * &natural / pi(), unit::RPM)?;
        }

        sheet.say("vibration.forcing-why");
        let forcing = angular_speed(sheet, &motor.speed)?;
        let ratio = sheet.define("r", &forcing / &natural, Measure::Pure)?;
        if motor.damping.is_none() && (ratio.value() - 1.0).abs() < RESONANT {
            return Err(fault("error.resonance").at(motor.speed_span));
        }

        judge_detuning(sheet, &ratio)?;
        Ok(Frequencies {
            natural,
            forcing,
            ratio,
        })
    }
}

fn judge_detuning(sheet: &mut Sheet, ratio: &Expr) -> Outcome<()> {
    let least = Expr::stated(SAFE_DETUNING, unit::PERCENT);
    sheet.say(phrase("vibration.detuning-why").with("least", least.quantity()));
    let detuning = sheet.define("ε", (1.0 - ratio).call(Function::Abs), Measure::Percent)?;

    if !sheet.at_least(&detuning, &least) {
        sheet.warn("vibration.near-resonance");
    } else if ratio.value() < 1.0 {
        sheet.conclude("vibration.below-resonance");
    } else {
        sheet.conclude("vibration.above-resonance");
    }
    Ok(())
}

/// The forces of a vibration may be far smaller than the weight, which sets the page's unit.
fn write_force(sheet: &mut Sheet, symbol: &str, formula: Expr) -> Outcome<Expr> {
    let mut units = sheet.units;
    if formula.value() < units.force.scale() {
        units = units.in_newtons();
    }
    sheet.define(symbol, formula, units.force)
}

impl ForcedMotion {
    /// The step of the amplitude.
    pub fn find(
        sheet: &mut Sheet,
        motor: &MountedMotor,
        at_rest: &Response,
        frequencies: &Frequencies,
    ) -> Outcome<ForcedMotion> {
        sheet.step("vibration.step-amplitude");
        let force = match &motor.disturbance {
            Disturbance::Force(force) => force.clone(),
            Disturbance::Unbalance { mass, eccentricity } => {
                sheet.say("vibration.force-why");
                let formula = mass * eccentricity * frequencies.forcing.pow(2);
                write_force(sheet, "H", formula)?
            }
        };

        sheet.say("vibration.shift-why");
        let shift = &at_rest.deflection * &force / &at_rest.force;
        let shift = sheet.define("Δ_H", shift, Measure::Size)?;

        sheet.say(match motor.damping {
            Some(_) => "vibration.amplification-damped",
            None => "vibration.amplification-undamped",
        });
        let formula = amplification(&frequencies.ratio, motor.damping.as_ref());
        let amplification = sheet.define("β", formula, Measure::Pure)?;
        sheet.answer("amplification", &amplification);

        sheet.say("vibration.amplitude-why");
        let amplitude = sheet.define("Δ_@amplitude", &amplification * shift, Measure::Size)?;
        sheet.answer("amplitude", &amplitude);
        sheet.formerly_named(Some(sym("A").into()));
        Ok(ForcedMotion {
            force,
            amplification,
            amplitude,
        })
    }

    /// The equation of motion in amplitudes: the forces of elasticity, inertia and damping balance
    /// the disturbing one.
    pub fn verify(
        &self,
        sheet: &mut Sheet,
        motor: &MountedMotor,
        at_rest: &Response,
        frequencies: &Frequencies,
    ) -> Outcome<()> {
        sheet.say(match motor.damping {
            Some(_) => "vibration.check-damped",
            None => "vibration.check-undamped",
        });
        let mass = motor.body.mass(sheet)?;
        let elastic = &at_rest.force * &self.amplitude / &at_rest.deflection;
        let elastic = write_force(sheet, "F_c", elastic)?;
        let inertial = &mass * frequencies.forcing.pow(2) * &self.amplitude;
        let inertial = write_force(sheet, "F_m", inertial)?;

        let difference = &elastic - inertial;
        let resultant = match &motor.damping {
            Some(damping) => {
                let rate = 2.0 * damping * mass * &frequencies.natural;
                let viscous = rate * &frequencies.forcing * &self.amplitude;
                let viscous = write_force(sheet, "F_ζ", viscous)?;
                sqrt(difference.pow(2) + viscous.pow(2))
            }
            None => difference.call(Function::Abs),
        };
        let residue = resultant - &self.force;
        sheet.verify_beside(
            sheet.own("ΔF"),
            &residue,
            elastic.value(),
            self.force.unit(),
        )
    }
}

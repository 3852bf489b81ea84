//! Motors on springs and on beams.

use std::f64::consts::PI;

use fastrand::Rng;

use super::{pick, step};

const LENGTH: f64 = 2.0;
/// Of the beam, which is 60 by 120 mm, in SI.
const RIGIDITY: f64 = 200e9 * 0.06 * 0.12 * 0.12 * 0.12 / 12.0;
const MODULUS: f64 = 0.06 * 0.12 * 0.12 / 6.0;

/// In SI, but for the speed, which is in rpm.
pub struct Motor {
    pub mass: f64,
    pub speed: f64,
    pub damping: f64,
    /// The amplitude of the disturbing force.
    pub force: f64,
    /// The force that moves the motor by a metre.
    pub stiffness: f64,
    /// In a beam, under a newton.
    pub stress_per_force: Option<f64>,
    keys: String,
}

impl Motor {
    pub fn any(rng: &mut Rng) -> Motor {
        let speed = step(rng, 50.0, 4..30);
        let unbalanced = step(rng, 1.0, 1..30);
        let (force, disturbance) = if rng.bool() {
            let force = 100.0 * unbalanced;
            (force, format!("force: {force} N"))
        } else {
            let force = unbalanced * 0.002 * (PI * speed / 30.0).powi(2);
            let keys = format!("unbalance: {{mass: {unbalanced} kg, eccentricity: 2 mm}}");
            (force, keys)
        };

        let (stiffness, stress_per_force, mount) = mount(rng);
        Motor {
            mass: step(rng, 10.0, 5..60),
            speed,
            damping: pick(rng, &[0.0, 0.0, 0.05, 0.2, 0.7]),
            force,
            stiffness,
            stress_per_force,
            keys: format!("{disturbance}\n{mount}"),
        }
    }

    pub fn task(&self) -> String {
        format!(
            "kind: vibration\nmass: {} kg\nspeed: {} rpm\ndamping: {}\n{}\n",
            self.mass, self.speed, self.damping, self.keys
        )
    }
}

/// The stiffness and the stress under a newton by a handbook's formulas, and the task's keys.
fn mount(rng: &mut Rng) -> (f64, Option<f64>, String) {
    let at = step(rng, 0.1, 2..19);
    let rest = LENGTH - at;
    let (supports, flexibility, arm) = match rng.u8(..5) {
        0 => {
            let stiffness = step(rng, 20.0, 2..90);
            let keys = format!("spring: {{stiffness: {stiffness} kN/m}}");
            return (stiffness * 1e3, None, keys);
        }
        1 => ("{type: fixed, at: 0}", at.powi(3) / 3.0, at),
        2 => (
            "{type: pin, at: 0}, {type: roller, at: 2 m}",
            (at * rest).powi(2) / (3.0 * LENGTH),
            at * rest / LENGTH,
        ),
        3 => (
            "{type: pin, at: 0}, {type: spring, at: 2 m, stiffness: 900 kN/m}",
            (at * rest).powi(2) / (3.0 * LENGTH) + (at / LENGTH).powi(2) * RIGIDITY / 900e3,
            at * rest / LENGTH,
        ),
        _ => (
            "{type: fixed, at: 0}, {type: fixed, at: 2 m}",
            (at * rest / LENGTH).powi(3) / 3.0,
            at * rest * at.max(rest) / LENGTH.powi(2),
        ),
    };
    let keys = format!(
        "beam: {{length: 2 m, supports: [{supports}], at: {at} m, \
         section: {{shape: rectangle, b: 60 mm, h: 120 mm}}, E: 200 GPa}}\n\
         allowable_stress: 100 MPa"
    );
    (RIGIDITY / flexibility, Some(arm / MODULUS), keys)
}

pub fn any(rng: &mut Rng) -> String {
    Motor::any(rng).task()
}

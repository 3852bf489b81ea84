//! Shafts with several gears, pulleys and couplings.

use std::f64::consts::PI;

use fastrand::Rng;

use super::{Gear, pick, step};

/// In rpm.
const SPEED: f64 = 600.0;
/// With more, a handout's box for answers may go on its back.
const WHEELS_ON_ONE_PAGE: usize = 3;

pub enum Part {
    Gear(Gear),
    /// The diameter is in millimetres, and the angle in degrees from the front toward the top.
    Pulley {
        diameter: f64,
        angle: f64,
        ratio: f64,
    },
    Coupling,
}

pub struct Wheel {
    pub part: Part,
    /// In millimetres.
    pub at: f64,
    /// In N·m; what enters the shaft is positive.
    pub torque: f64,
}

/// The wheels are named C, D and so on, in their order.
pub struct LineShaft {
    pub rotation: &'static str,
    pub bearings: [f64; 2],
    pub wheels: Vec<Wheel>,
    /// The key that gives each wheel its torque; the last takes the balance.
    loads: Vec<String>,
}

impl Part {
    fn any(rng: &mut Rng, at: f64) -> Part {
        match rng.u8(..6) {
            0 => Part::Coupling,
            1 | 2 => Part::Gear(Gear::any(rng, at)),
            _ => Part::Pulley {
                diameter: step(rng, 50.0, 4..16),
                angle: step(rng, 30.0, -3..12),
                ratio: pick(rng, &[2.0, 2.0, 3.0]),
            },
        }
    }
}

impl Wheel {
    fn entry(&self, load: &str) -> String {
        let at = self.at;
        let role = if self.torque > 0.0 {
            "driven"
        } else {
            "driving"
        };
        let role = format!("{role}{load}");
        match &self.part {
            Part::Gear(gear) => gear.entry(&role),
            Part::Coupling => format!("  - {{type: coupling, at: {at} mm, role: {role}}}\n"),
            Part::Pulley {
                diameter,
                angle,
                ratio,
            } => {
                let belt = match *angle as i32 {
                    0 => "front".to_owned(),
                    90 => "up".to_owned(),
                    180 => "back".to_owned(),
                    270 => "down".to_owned(),
                    _ => format!("{angle} deg"),
                };
                let ratio = if *ratio == 2.0 {
                    String::new()
                } else {
                    format!(", tension_ratio: {ratio}")
                };
                format!(
                    "  - {{type: pulley, at: {at} mm, diameter: {diameter} mm, role: {role}, \
                     belt: {belt}{ratio}}}\n"
                )
            }
        }
    }
}

impl LineShaft {
    pub fn any(rng: &mut Rng, most_wheels: usize) -> LineShaft {
        let count = pick(rng, &[2, 3, 3, 3, 4, 4, 6]).min(most_wheels);
        let mut places = vec![0.0];
        for next in 1..count + 2 {
            places.push(places[next - 1] + step(rng, 50.0, 4..10));
        }
        rng.shuffle(&mut places);

        let mut wheels: Vec<Wheel> = Vec::new();
        let mut loads = Vec::new();
        for &at in &places[2..] {
            let so_far: f64 = wheels.iter().map(|own| own.torque).sum();
            let (torque, load) = if wheels.len() + 1 == count {
                (-so_far, String::new())
            } else {
                own_load(rng, so_far)
            };
            let part = Part::any(rng, at);
            wheels.push(Wheel { part, at, torque });
            loads.push(load);
        }
        LineShaft {
            rotation: pick(rng, &["cw", "ccw"]),
            bearings: [places[0].min(places[1]), places[0].max(places[1])],
            wheels,
            loads,
        }
    }

    pub fn task(&self) -> String {
        let [left, right] = self.bearings;
        let mut task = format!(
            "kind: shaft\nrotation: {}\nbearings: [{left} mm, {right} mm]\n\
             allowable_stress: 70 MPa\ngears:\n",
            self.rotation
        );
        for (wheel, load) in self.wheels.iter().zip(&self.loads) {
            task += &wheel.entry(load);
        }
        if task.contains("power") {
            task += &format!("speed: {SPEED} rpm\n");
        }
        task
    }
}

/// A torque that does not cancel those before it, with its key.
fn own_load(rng: &mut Rng, so_far: f64) -> (f64, String) {
    let size = step(rng, 1.0, 2..30);
    let (torque, key) = if rng.bool() {
        (
            size * 1e3 / (PI * SPEED / 30.0),
            format!(", power: {size} kW"),
        )
    } else {
        (20.0 * size, format!(", torque: {} N*m", 20.0 * size))
    };
    let signed = torque * pick(rng, &[-1.0, 1.0]);
    let cancels = (so_far + signed).abs() < 1.0;
    (if cancels { -signed } else { signed }, key)
}

pub fn any(rng: &mut Rng) -> String {
    let rest = pick(
        rng,
        &[
            "",
            "theory: 4\nallowable_shear: 25 MPa\n",
            "steel: {grade: 45, strength: 800 MPa}\nfatigue: {raisers: [keyway], surface: ground}\n",
        ],
    );
    LineShaft::any(rng, WHEELS_ON_ONE_PAGE).task() + rest
}

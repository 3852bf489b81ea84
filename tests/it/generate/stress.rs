//! States of stress in a plane and in space, and thin vessels.

use fastrand::Rng;

use super::{pick, step};

const COMPONENTS: [&str; 6] = [
    "sigma_x", "sigma_y", "sigma_z", "tau_xy", "tau_yz", "tau_zx",
];

/// In MPa and in the order of `COMPONENTS`. The coarse grid makes zeros and equal roots likely.
pub fn components(rng: &mut Rng, is_plane: bool) -> [f64; 6] {
    let size = pick(rng, &[5.0, 5.0, 40.0]);
    let most = (120.0 / size) as i32;
    let mut all = [0.0; 6];
    while all == [0.0; 6] {
        for (at, stress) in all.iter_mut().enumerate() {
            if (!is_plane || [0, 1, 3].contains(&at)) && rng.u8(..5) > 0 {
                *stress = step(rng, size, -most..most + 1);
            }
        }
    }
    all
}

pub fn element_task(components: [f64; 6]) -> String {
    let mut task = String::from("kind: stress\n");
    for (key, stress) in COMPONENTS.iter().zip(components) {
        if stress != 0.0 {
            task += &format!("{key}: {stress} MPa\n");
        }
    }
    task
}

fn vessel_task(rng: &mut Rng) -> String {
    let shape = pick(rng, &["cylinder", "sphere"]);
    let diameter = step(rng, 0.2, 2..16);
    let pressure = step(rng, 0.2, 2..20);
    let thickness = pick(rng, &["", "", ", thickness: 12 mm"]);
    format!(
        "kind: stress\n\
         vessel: {{shape: {shape}, diameter: {diameter} m, pressure: {pressure} MPa{thickness}}}\n"
    )
}

pub fn stress(rng: &mut Rng) -> String {
    let rule = pick(rng, &["shear_sign: clockwise\n", "shear_sign: axes\n"]);
    let mut task = match rng.u8(..5) {
        0 => vessel_task(rng) + rule,
        1 | 2 => element_task(components(rng, true)) + rule,
        _ => element_task(components(rng, false)),
    };
    if rng.bool() {
        task += &format!("angle: {} deg\n", step(rng, 15.0, -6..10));
    }

    let limit = pick(rng, &["160 MPa", "{tension: 90 MPa, compression: 270 MPa}"]);
    let theory = pick(rng, &["1", "2", "3", "4", "mohr"]);
    let modulus = pick(rng, &["", "E: 200 GPa\n"]);
    task + &format!("{modulus}poisson: 0.3\nallowable_stress: {limit}\ntheory: {theory}\n")
}

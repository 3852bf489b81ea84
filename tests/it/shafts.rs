//! Shafts against a plain balance of vectors; torsion and fatigue against closed forms.

use std::f64::consts::PI;

use nalgebra::Vector3;

use crate::generate::{MESHES, Shaft, seeded};
use crate::solved::solve;

/// A right-handed frame: x along the shaft to the right, y up, z toward the reader.
fn mesh_loads(shaft: &Shaft) -> Vec<(Vector3<f64>, Vector3<f64>)> {
    let spin = Vector3::x() * if shaft.rotation == "ccw" { 1.0 } else { -1.0 };
    let loads = shaft
        .gears
        .iter()
        .zip([1.0, -1.0])
        .map(|(gear, with_rotation)| {
            let outward = [Vector3::y(), -Vector3::y(), Vector3::z(), -Vector3::z()]
                [MESHES.iter().position(|mesh| *mesh == gear.mesh).unwrap()];
            let (tangential, tan, angle) = (
                2e3 * shaft.torque / gear.diameter,
                20f64.to_radians().tan(),
                gear.angle.to_radians(),
            );
            let side = if gear.side == "right" { 1.0 } else { -1.0 };
            let (radial, axial) = match gear.teeth {
                "spur" => (tan, 0.0),
                "helical" => (tan / angle.cos(), side * angle.tan()),
                _ => (tan * angle.cos(), -side * tan * angle.sin()),
            };
            let force = (spin.cross(&outward) * with_rotation - outward * radial
                + Vector3::x() * axial)
                * tangential;
            (
                (Vector3::x() * gear.at + outward * gear.diameter / 2.0) / 1e3,
                force,
            )
        });
    loads.collect()
}

#[test]
fn reactions_balance_the_mesh_forces_for_every_mesh_and_rotation() {
    for mut shaft in seeded(8).map(|mut rng| Shaft::any(&mut rng)) {
        for turn in 0..32 {
            (shaft.gears[0].mesh, shaft.gears[1].mesh) = (MESHES[turn % 4], MESHES[turn / 4 % 4]);
            shaft.rotation = ["cw", "ccw"][turn / 16];
            let (solved, mut loads) = (solve(&shaft.task()), mesh_loads(&shaft));
            for (name, at) in ["A", "B"].iter().zip(shaft.bearings) {
                let [up, front] = ["vertical", "horizontal"]
                    .map(|plane| solved.number(&format!("reactions.{name}.{plane}")));
                loads.push((Vector3::x() * at / 1e3, Vector3::new(0.0, up, front)));
            }
            let force: Vector3<f64> = loads.iter().map(|load| load.1).sum();
            let moment: Vector3<f64> = loads.iter().map(|(at, force)| at.cross(force)).sum();
            solved.agrees("ΣF", force.yz().norm(), 0.0, 1e3);
            solved.agrees("ΣM", moment.norm(), 0.0, shaft.torque);

            for (name, gear) in ["C", "D"].iter().zip(&shaft.gears) {
                let centre = Vector3::x() * gear.at / 1e3;
                let bending = |hair: f64| {
                    let left = loads.iter().filter(|load| load.0.x < centre.x + hair);
                    left.map(|(at, force)| (at - centre).cross(force))
                        .sum::<Vector3<f64>>()
                        .yz()
                        .norm()
                };
                let moment = bending(-1e-9).max(bending(1e-9));
                solved.has_within(&format!("points.{name}.moment"), moment, shaft.torque);
                solved.has(
                    &format!("points.{name}.equivalent"),
                    moment.hypot(shaft.torque),
                );
            }
            assert!(
                solved.number("fatigue.S") >= 2.5
                    && solved.number("fatigue.size") >= solved.number("section.size")
            );
        }
    }
}

#[test]
fn a_bar_fixed_at_both_ends_shares_a_torque_by_the_stiffness_of_its_parts() {
    let solved = solve(
        "kind: torsion\nfixed: both\nG: 80 GPa\ntorques: [{torque: 3 kN*m, at: 0.4 m, direction: ccw}]\n\
         segments: [{length: 0.4 m, diameter: 60 mm}, {length: 0.9 m, diameter: 80 mm, inner: 50 mm}]",
    );
    let (left, right) = (
        0.06f64.powi(4) / 0.4,
        (0.08f64.powi(4) - 0.05f64.powi(4)) / 0.9,
    );
    solved.has("reactions.left", -3e3 * left / (left + right));
    solved.has("reactions.right", -3e3 * right / (left + right));
    solved.has(
        "segments.1.rotation_end",
        3e3 / (80e9 * PI / 32.0 * (left + right)),
    );
}

#[test]
fn stiffness_governs_a_diameter_when_it_asks_for_more() {
    let solved = solve(
        "kind: torsion\nfixed: right\nG: 80 GPa\ntorques: [{torque: 2 kN*m, at: 0, direction: cw}]\n\
         segments: [{length: 1 m, ratio: 1}]\nallowable_shear: 80 MPa\nallowable_twist: 0.25 deg/m",
    );
    solved.has("diameter.strength", (16.0 * 2e3 / (PI * 80e6)).cbrt());
    solved.has(
        "diameter.stiffness",
        (32.0 * 2e3 / (PI * 80e9 * 0.25f64.to_radians())).powf(0.25),
    );
    solved.has("diameter.size", 0.088);
}

#[test]
fn fatigue_counts_a_compressive_mean_as_zero_but_not_against_yield() {
    let solved = solve(
        "kind: fatigue\nnormal: {max: 0, min: -200 MPa, endurance: 300 MPa, yield: 360 MPa, concentration: 1.2, size_factor: 0.8}",
    );
    solved.has("S_fatigue", 300.0 / (100.0 * 1.2 / 0.8));
    solved.has("S", 360.0 / 200.0);
    assert!(solved.json["results"]["normal.ratio"]["value"].is_null());
}

#[test]
fn a_zero_stress_leaves_its_factor_out() {
    let solved = solve(
        "kind: fatigue\nnormal: {max: 0, min: 0, endurance: 300 MPa}\nshear: {max: 50 MPa, min: -50 MPa, endurance: 150 MPa}",
    );
    solved.has("S", 3.0);
    assert!(solved.find("normal.S_fatigue").is_none() && solved.says("unbounded"));
}

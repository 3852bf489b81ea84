//! Shafts against a plain balance of vectors; torsion and fatigue against closed forms.

use std::f64::consts::PI;

use nalgebra::Vector3;

use crate::generate::line_shaft::{LineShaft, Part, Wheel};
use crate::generate::{Gear, MESHES, Shaft, seeded};
use crate::solved::{Solved, attempt, solve};

/// In SI, in a right-handed frame: x along the shaft to the right, y up, z toward the reader.
type Vector = Vector3<f64>;

struct Load {
    at: Vector,
    force: Vector,
}

impl Load {
    fn moment_about(&self, pivot: Vector) -> Vector {
        (self.at - pivot).cross(&self.force)
    }
}

fn on_axis(millimetres: f64) -> Vector {
    Vector::x() * millimetres / 1e3
}

/// `turning` is the unit vector of the moment that the mesh puts on the shaft.
fn mesh_load(gear: &Gear, torque: f64, turning: Vector) -> Load {
    let outward = match gear.mesh {
        "top" => Vector::y(),
        "bottom" => -Vector::y(),
        "front" => Vector::z(),
        _ => -Vector::z(),
    };
    let radius = gear.diameter / 2e3;

    // The radial and the axial force, as shares of the tangential one.
    let pressure = 20f64.to_radians().tan();
    let angle = gear.angle.to_radians();
    let side = if gear.side == "right" { 1.0 } else { -1.0 };
    let (radial, axial) = match gear.teeth {
        "spur" => (pressure, 0.0),
        "helical" => (pressure / angle.cos(), side * angle.tan()),
        _ => (pressure * angle.cos(), -side * pressure * angle.sin()),
    };

    let shares = turning.cross(&outward) - outward * radial + Vector::x() * axial;
    Load {
        at: on_axis(gear.at) + outward * radius,
        force: shares * torque / radius,
    }
}

/// The forces of the meshes, and the reactions that the solution found.
fn loads(shaft: &Shaft, solved: &Solved) -> Vec<Load> {
    let spin = if shaft.rotation == "ccw" {
        Vector::x()
    } else {
        -Vector::x()
    };
    let [driven, driving] = &shaft.gears;
    let mut loads = vec![
        mesh_load(driven, shaft.torque, spin),
        mesh_load(driving, shaft.torque, -spin),
    ];
    loads.extend(reactions(shaft.bearings, solved));
    loads
}

fn reactions(bearings: [f64; 2], solved: &Solved) -> Vec<Load> {
    let mut loads = Vec::new();
    for (name, at) in ["A", "B"].iter().zip(bearings) {
        let up = solved.number(&format!("reactions.{name}.vertical"));
        let front = solved.number(&format!("reactions.{name}.horizontal"));
        loads.push(Load {
            at: on_axis(at),
            force: Vector::new(0.0, up, front),
        });
    }
    loads
}

/// The greater of the bending moments on the two sides of a section.
fn bending_moment(loads: &[Load], centre: Vector) -> f64 {
    let left_of = |cut: f64| {
        let left = loads.iter().filter(|load| load.at.x < cut);
        let moment: Vector = left.map(|load| load.moment_about(centre)).sum();
        moment.yz().norm()
    };
    left_of(centre.x - 1e-9).max(left_of(centre.x + 1e-9))
}

fn assert_balanced(shaft: &Shaft) {
    let solved = solve(&shaft.task());
    let loads = loads(shaft, &solved);

    let force: Vector = loads.iter().map(|load| load.force).sum();
    let moment: Vector = loads
        .iter()
        .map(|load| load.moment_about(Vector::zeros()))
        .sum();
    solved.agrees("ΣF", force.yz().norm(), 0.0, 1e3);
    solved.agrees("ΣM", moment.norm(), 0.0, shaft.torque);

    for (name, gear) in ["C", "D"].iter().zip(&shaft.gears) {
        let moment = bending_moment(&loads, on_axis(gear.at));
        solved.has_within(&format!("points.{name}.moment"), moment, shaft.torque);
        solved.has(
            &format!("points.{name}.equivalent"),
            moment.hypot(shaft.torque),
        );
    }

    assert!(solved.number("fatigue.S") >= 2.5);
    assert!(solved.number("fatigue.size") >= solved.number("section.size"));
}

#[test]
fn reactions_balance_the_mesh_forces_for_every_mesh_and_rotation() {
    for mut rng in seeded(8) {
        let mut shaft = Shaft::any(&mut rng);

        for rotation in ["cw", "ccw"] {
            for driving_mesh in MESHES {
                for driven_mesh in MESHES {
                    shaft.rotation = rotation;
                    shaft.gears[0].mesh = driven_mesh;
                    shaft.gears[1].mesh = driving_mesh;
                    assert_balanced(&shaft);
                }
            }
        }
    }
}

/// The forces on a wheel's rim. A coupling's torque is a pair of them.
fn wheel_loads(wheel: &Wheel, spin: Vector) -> Vec<Load> {
    let turning = spin * wheel.torque.signum();
    let torque = wheel.torque.abs();
    let at_rim = |radius: f64, along: Vector, tensions: [f64; 2]| {
        let outward = along.cross(&turning);
        let load = |(side, tension): (f64, f64)| Load {
            at: on_axis(wheel.at) + outward * side * radius,
            force: along * tension,
        };
        [1.0, -1.0].into_iter().zip(tensions).map(load).collect()
    };

    match &wheel.part {
        Part::Gear(gear) => vec![mesh_load(gear, torque, turning)],
        Part::Coupling => at_rim(0.5, Vector::y(), [torque, -torque]),
        Part::Pulley {
            diameter,
            angle,
            ratio,
        } => {
            let (up, front) = angle.to_radians().sin_cos();
            let radius = diameter / 2e3;
            let slack = torque / radius / (ratio - 1.0);
            at_rim(radius, Vector::new(0.0, up, front), [ratio * slack, slack])
        }
    }
}

/// The greater of the torques on the two sides of a section.
fn twisting_moment(loads: &[Load], centre: Vector) -> f64 {
    let left_of = |cut: f64| {
        let left = loads.iter().filter(|load| load.at.x < cut);
        left.map(|load| load.moment_about(centre).x)
            .sum::<f64>()
            .abs()
    };
    left_of(centre.x - 1e-9).max(left_of(centre.x + 1e-9))
}

#[test]
fn any_wheels_balance_and_the_worst_section_sizes_the_shaft() {
    for mut rng in seeded(80) {
        let shaft = LineShaft::any(&mut rng, 6);
        let solved = solve(&shaft.task());
        let spin = Vector::x() * if shaft.rotation == "ccw" { 1.0 } else { -1.0 };
        let mut loads = reactions(shaft.bearings, &solved);
        for (wheel, name) in shaft.wheels.iter().zip('C'..) {
            solved.has(&format!("gears.{name}.torque"), wheel.torque.abs());
            loads.extend(wheel_loads(wheel, spin));
        }

        let force: Vector = loads.iter().map(|load| load.force).sum();
        let moments = loads.iter().map(|load| load.moment_about(Vector::zeros()));
        solved.agrees("ΣF", force.yz().norm(), 0.0, 1e3);
        solved.agrees("ΣM", moments.sum::<Vector>().norm(), 0.0, 1e3);

        let places = shaft.wheels.iter().map(|own| own.at).chain(shaft.bearings);
        let equivalent = |at| bending_moment(&loads, at).hypot(twisting_moment(&loads, at));
        let worst = places.map(on_axis).map(equivalent).fold(0.0, f64::max);
        solved.has("danger.equivalent", worst);
        solved.has("section.required_size", (32.0 * worst / (PI * 70e6)).cbrt());
    }
}

/// A coupling, a pulley and another pulley, with these roles and loads.
fn three_wheels(whole: &str, [first, second, third]: [&str; 3]) -> Result<Solved, String> {
    attempt(&format!(
        "kind: shaft\nlang: en\n{whole}\nbearings: [0, 1 m]\nallowable_stress: 70 MPa\ngears:\n\
         - {{type: coupling, at: -0.2 m, {first}}}\n\
         - {{type: pulley, at: 0.3 m, diameter: 200 mm, belt: вниз, {second}}}\n\
         - {{type: pulley, at: 0.7 m, diameter: 200 mm, belt: down, {third}}}\n"
    ))
}

#[test]
fn the_tasks_own_torque_is_that_of_each_role() {
    let wheels = [
        "role: driven",
        "role: driving, torque: 100 N*m",
        "role: driving",
    ];
    let solved = three_wheels("torque: 400 N*m", wheels).unwrap();

    solved.has("gears.C.torque", 400.0);
    solved.has("gears.E.pull", 3.0 * 2.0 * 300.0 / 0.2);
    assert_eq!(solved.number("reactions.A.horizontal"), 0.0);
    assert!(solved.says("shaft.unloaded-plane"));
}

#[test]
fn torques_that_are_unknown_or_do_not_balance_are_refused() {
    let driven = "role: driven, torque: 400 N*m";
    let driving = "role: driving, torque: 100 N*m";
    for (whole, wheels, fault) in [
        (
            "",
            [driven, "role: driving", "role: driving"],
            "two-take-the-balance",
        ),
        ("", [driven, driving, driving], "differ by 200"),
        (
            "torque: 500 N*m",
            [driven, driving, "role: driving"],
            "differ by 100",
        ),
        ("", [driven, driving, "role: driven"], "no-balance-left"),
        ("", [driving, driving, "role: driving"], "one-role"),
        (
            "",
            ["role: driven, power: 3 kW", driving, "role: driving"],
            "without: speed",
        ),
    ] {
        let message = three_wheels(whole, wheels).err().unwrap();
        assert!(message.contains(fault), "{message}");
    }
}

#[test]
fn a_cycle_given_by_its_mean_is_the_one_between_its_extremes() {
    for mut rng in seeded(40) {
        let mean = f64::from(rng.i32(-6..7) * 20);
        let amplitude = f64::from(rng.i32(1..7) * 20);
        let with = |range: String| {
            solve(&format!(
                "kind: fatigue\nnormal: {{{range}, endurance: 300 MPa, psi: 0.1, yield: 400 MPa}}"
            ))
        };
        let about_mean = with(format!("mean: {mean} MPa, amplitude: {amplitude} MPa"));
        let between = with(format!(
            "max: {} MPa, min: {} MPa",
            mean + amplitude,
            mean - amplitude
        ));

        about_mean.has("S_fatigue", 300.0 / (amplitude + 0.1 * mean.max(0.0)));
        about_mean.has("S_yield", 400.0 / (amplitude + mean.abs()));
        about_mean.has_within("normal.min", (mean - amplitude) * 1e6, 1e6);
        assert_eq!(
            about_mean.find("normal.ratio"),
            between.find("normal.ratio")
        );
    }
}

#[test]
fn a_bar_fixed_at_both_ends_shares_a_torque_by_the_stiffness_of_its_parts() {
    let solved = solve(
        "kind: torsion\n\
         fixed: both\n\
         G: 80 GPa\n\
         torques: [{torque: 3 kN*m, at: 0.4 m, direction: ccw}]\n\
         segments: [{length: 0.4 m, diameter: 60 mm}, \
                    {length: 0.9 m, diameter: 80 mm, inner: 50 mm}]",
    );
    // The stiffnesses, without their common factor G·π/32.
    let left = 0.06f64.powi(4) / 0.4;
    let right = (0.08f64.powi(4) - 0.05f64.powi(4)) / 0.9;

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
        "kind: torsion\n\
         fixed: right\n\
         G: 80 GPa\n\
         torques: [{torque: 2 kN*m, at: 0, direction: cw}]\n\
         segments: [{length: 1 m, ratio: 1}]\n\
         allowable_shear: 80 MPa\n\
         allowable_twist: 0.25 deg/m",
    );
    let by_strength = (16.0 * 2e3 / (PI * 80e6)).cbrt();
    let by_stiffness = (32.0 * 2e3 / (PI * 80e9 * 0.25f64.to_radians())).powf(0.25);

    solved.has("diameter.strength", by_strength);
    solved.has("diameter.stiffness", by_stiffness);
    solved.has("diameter.size", 0.088);
}

#[test]
fn fatigue_counts_a_compressive_mean_as_zero_but_not_against_yield() {
    let solved = solve(
        "kind: fatigue\n\
         normal: {max: 0, min: -200 MPa, endurance: 300 MPa, yield: 360 MPa, \
                  concentration: 1.2, size_factor: 0.8}",
    );

    solved.has("S_fatigue", 300.0 / (100.0 * 1.2 / 0.8));
    solved.has("S", 360.0 / 200.0);
    assert!(solved.json["results"]["normal.ratio"]["value"].is_null());
}

#[test]
fn a_zero_stress_leaves_its_factor_out() {
    let solved = solve(
        "kind: fatigue\n\
         normal: {max: 0, min: 0, endurance: 300 MPa}\n\
         shear: {max: 50 MPa, min: -50 MPa, endurance: 150 MPa}",
    );

    solved.has("S", 3.0);
    assert!(solved.find("normal.S_fatigue").is_none());
    assert!(solved.says("unbounded"));
}

#[test]
fn a_gear_does_not_take_an_index_of_the_solution() {
    let task = include_str!("../../fixtures/shaft.yaml");
    let usual = solve(task);
    assert!(usual.says("d_ост = ") && !usual.says("d_вт = "));

    for name in ["end", "fin", "вых"] {
        let solved = solve(&task.replace("name: D", &format!("name: {name}")));
        let force = usual.number("gears.D.tangential");
        assert_eq!(solved.number(&format!("gears.{name}.tangential")), force);
        assert!(solved.says(&format!("δ_{name}′")), "{name}");
    }
}

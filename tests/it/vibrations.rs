//! A motor's vibration against its equation of motion, and the allowable height of a blow.

use std::f64::consts::{PI, TAU};

use nalgebra::{Matrix2, Vector2};

use crate::desk::fixture_text;
use crate::generate::vibration::Motor;
use crate::generate::{seeded, step};
use crate::solved::{attempt, solve};

const STEPS_IN_PERIOD: u32 = 2000;

/// The displacement and the speed over one period of the force, by Runge and Kutta's method.
fn one_period(motor: &Motor, start: Vector2<f64>) -> Vec<Vector2<f64>> {
    let spin = PI * motor.speed / 30.0;
    let viscosity = 2.0 * motor.damping * (motor.stiffness * motor.mass).sqrt();
    let rate = |time: f64, state: Vector2<f64>| {
        let force =
            motor.force * (spin * time).sin() - viscosity * state.y - motor.stiffness * state.x;
        Vector2::new(state.y, force / motor.mass)
    };

    let stride = TAU / spin / f64::from(STEPS_IN_PERIOD);
    let mut states = vec![start];
    let mut state = start;
    for time in (0..STEPS_IN_PERIOD).map(|count| stride * f64::from(count)) {
        let first = rate(time, state);
        let second = rate(time + stride / 2.0, state + first * stride / 2.0);
        let third = rate(time + stride / 2.0, state + second * stride / 2.0);
        let fourth = rate(time + stride, state + third * stride);
        state += (first + second * 2.0 + third * 2.0 + fourth) * stride / 6.0;
        states.push(state);
    }
    states
}

/// The amplitude of the one motion that repeats itself after a period.
fn steady_amplitude(motor: &Motor) -> f64 {
    let after = |start| one_period(motor, start)[STEPS_IN_PERIOD as usize];
    let from_rest = after(Vector2::zeros());
    let carried = Matrix2::from_columns(&[
        after(Vector2::x()) - from_rest,
        after(Vector2::y()) - from_rest,
    ]);
    let start = (Matrix2::identity() - carried).lu().solve(&from_rest);

    let states = one_period(motor, start.unwrap());
    let squares: f64 = states[1..].iter().map(|state| state.x.powi(2)).sum();
    (2.0 * squares / f64::from(STEPS_IN_PERIOD)).sqrt()
}

#[test]
fn the_amplitude_is_that_of_the_steady_motion() {
    for mut rng in seeded(30) {
        let motor = Motor::any(&mut rng);
        let solved = solve(&motor.task());
        let natural = (motor.stiffness / motor.mass).sqrt();
        let amplitude = steady_amplitude(&motor);
        let weight = 9.81 * motor.mass;
        let greatest_force = weight + motor.stiffness * amplitude;

        solved.has("natural_frequency", natural);
        solved.has("amplitude", amplitude);
        solved.has("factor", greatest_force / weight);
        if let Some(stress) = motor.stress_per_force.map(|own| own * greatest_force) {
            solved.has("dynamic.stress", stress);
            assert_eq!(solved.word("verdict") == "ok", stress <= 100e6);
        }

        let is_near = (PI * motor.speed / 30.0 / natural - 1.0).abs() < 0.3;
        assert_eq!(
            solved.json["warnings"].as_array().unwrap().len(),
            usize::from(is_near)
        );
    }
}

const RESONANT: &str = "kind: vibration\nmass: 100 kg\nspring: {stiffness: 10 kN/m}\n\
    speed: 10 rad/s\nforce: 50 N\n";

#[test]
fn only_damping_bounds_a_resonance() {
    solve(&format!("{RESONANT}damping: 4 %")).has("amplification", 12.5);
    assert!(
        attempt(RESONANT)
            .err()
            .unwrap()
            .contains("error[resonance]")
    );
}

#[test]
fn a_motor_that_cannot_be_is_refused() {
    let heavy = RESONANT.replace(
        "force: 50 N",
        "unbalance: {mass: 101 kg, eccentricity: 1 mm}",
    );
    let on_support = fixture_text("vibration.yaml").replace("at: 1.2 m", "at: 3 m");
    for (task, fault) in [
        (heavy, "unbalance-too-heavy"),
        (on_support, "motor-on-support"),
        (format!("{RESONANT}damping: 5"), "out-of-range"),
    ] {
        let message = attempt(&task).err().unwrap();
        assert!(message.contains(fault), "{message}");
    }
}

#[test]
fn a_fall_from_the_allowable_height_stores_the_energy_of_the_allowable_stress() {
    for mut rng in seeded(30) {
        let mass = step(&mut rng, 5.0, 1..60);
        let own_mass = step(&mut rng, 3.0, 0..6);
        let is_vertical = rng.bool();
        let direction = if is_vertical {
            "vertical"
        } else {
            "horizontal"
        };
        let solved = solve(&format!(
            "kind: impact\nstriker: {{mass: {mass} kg}}\ndirection: {direction}\n\
             allowable_stress: 150 MPa\nbar: {{length: 2 m, E: 200 GPa, mass: {own_mass} kg, \
             section: {{shape: rectangle, b: 20 mm, h: 20 mm}}}}"
        ));

        let weight = 9.81 * mass;
        let stored = 150e6f64.powi(2) / (2.0 * 200e9) * 4e-4 * 2.0;
        let shortening = if is_vertical {
            150e6 / 200e9 * 2.0
        } else {
            0.0
        };
        let kept = mass / (mass + own_mass / 3.0);
        solved.has("allowable_height", (stored / weight - shortening) / kept);
        solved.has("dynamic.stress", 150e6);
    }
}

#[test]
fn a_weight_that_overstresses_with_no_fall_has_no_allowable_height() {
    let task = fixture_text("impact-height.yaml").replace("1 kN", "25 kN");
    assert!(attempt(&task).err().unwrap().contains("no-height"));
}

#[test]
fn a_beam_on_two_springs_adds_their_sinking_to_its_deflection() {
    let solved = solve(
        "kind: impact\nstriker: {weight: 1 kN}\nheight: 50 mm\n\
         beam: {length: 2 m, at: 1 m, E: 200 GPa, mass: 40 kg, \
         section: {shape: rectangle, b: 60 mm, h: 50 mm}, \
         supports: [{type: spring, at: 0, stiffness: 400 kN/m}, \
         {type: spring, at: 2 m, stiffness: 400 kN/m}]}",
    );
    let sinking: f64 = 500.0 / 400e3;
    let bending: f64 = 1e3 * 8.0 / (48.0 * 200e9 * 0.06 * 0.05f64.powi(3) / 12.0);
    // The bent shape has the mean 5/8 of its deepest value, and the mean square 17/35.
    let square = sinking.powi(2) + 1.25 * sinking * bending + 17.0 / 35.0 * bending.powi(2);

    solved.has("static.deflection", sinking + bending);
    solved.has("mass_factor", square / (sinking + bending).powi(2));
}

#[test]
fn small_forces_are_in_newtons() {
    let solved = solve(&fixture_text("vibration-spring.yaml").replace("lang: uk", "lang: en"));
    assert!(solved.says("73.76 N") && !solved.says("kN"));
    assert!(solved.says("1471.5/(2.4·10⁵)"));
}

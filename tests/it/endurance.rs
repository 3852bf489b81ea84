//! The verdicts of parts under stress cycles and of shafts, against closed forms.

use std::f64::consts::PI;

use crate::desk::{Desk, Run, single_spaced};
use crate::solved::{Solved, attempt, solve};

const MPA: f64 = 1e6;

/// Two factors of a normal and a shear stress as one.
fn combined(normal: f64, shear: f64) -> f64 {
    1.0 / normal.recip().hypot(shear.recip())
}

fn warnings(solved: &Solved) -> String {
    solved.json["warnings"].to_string()
}

#[test]
fn one_yield_stress_holds_both_stresses_to_von_mises() {
    let by_von_mises = 300.0 / (50f64.powi(2) + 3.0 * 200f64.powi(2)).sqrt();

    for (normal, shear) in [(", yield: 300 MPa", ""), ("", ", yield: 173.2050808 MPa")] {
        let solved = solve(&format!(
            "kind: fatigue\n\
             normal: {{max: 50 MPa, min: -50 MPa, endurance: 200 MPa{normal}}}\n\
             shear: {{max: 200 MPa, min: 200 MPa, endurance: 120 MPa, psi: 0{shear}}}\n\
             required: 1.5"
        ));

        solved.has("S_yield", by_von_mises);
        solved.has("S", by_von_mises);
        assert_eq!(solved.word("verdict"), "fails");
        assert!(solved.says("fatigue.yield-from-other"));
    }
}

const ESTIMATED: &str = "kind: fatigue\n\
    strength: 600 MPa\n\
    normal: {max: 60 MPa, min: -60 MPa}\n\
    shear: {max: 48 MPa, min: -48 MPa}";

#[test]
fn estimated_endurance_limits_are_called_estimates() {
    let solved = solve(ESTIMATED);

    solved.has("S", combined(240.0 / 60.0, 144.0 / 48.0));
    assert!(solved.says("fatigue.estimate"));
    assert!(solved.says("only an estimate, since it rests on σ₋₁, τ₋₁"));
}

#[test]
fn a_missing_shear_endurance_follows_from_the_normal_one_and_needs_no_strength() {
    let given = ESTIMATED.replace("-60 MPa", "-60 MPa, endurance: 300 MPa");

    // The strength is idle here, so it may even be faulty.
    for strength in ["", "strength: 600 MPa", "strength: -1 MPa"] {
        let solved = solve(&given.replace("strength: 600 MPa", strength));
        solved.has("S", combined(300.0 / 60.0, 180.0 / 48.0));
        assert!(solved.says("it rests on τ₋₁ from"));
    }
}

#[test]
fn all_faults_of_a_cycle_come_in_one_run() {
    let task = "kind: fatigue\n\
        normal: {max: 1 MPa, min: 2 MPa, endurance: 200 MPa, pulsating_endurance: 500 MPa}";
    let message = attempt(task).err().unwrap();

    assert!(message.contains("less than its"), "{message}");
    assert!(message.contains("≤ pulsating_endurance ≤"), "{message}");
}

/// Two spur gears at the thirds of the span, with tangential forces of 5000 N and 2500 N.
const SHAFT: &str = "kind: shaft\n\
    torque: 200 N*m\n\
    bearings: [0, 300 mm]\n\
    gears:\n\
    - {type: spur, at: 100 mm, diameter: 80 mm, role: driven, mesh: top}\n\
    - {type: spur, at: 200 mm, diameter: 160 mm, role: driving, mesh: bottom}\n";
const TORQUE: f64 = 200.0;
const OWN_COEFFICIENTS: &str = "surface_factor: 1, torsion_cycle: symmetric, \
    normal: {endurance: 250 MPa, concentration: 2, size_factor: 0.8}, \
    shear: {endurance: 150 MPa, concentration: 1.5, size_factor: 0.75}";

/// Under the smaller gear. The tangential forces act the same way, and the radial ones oppose.
fn bending_moment() -> f64 {
    let by_smaller = 5000.0 * 0.1 * 2.0 / 3.0;
    let by_larger = 2500.0 * 0.1 / 3.0;
    let by_radial: f64 = (by_smaller - by_larger) * 20f64.to_radians().tan();
    by_radial.hypot(by_smaller + by_larger)
}

fn modulus(diameter: f64) -> f64 {
    PI * diameter.powi(3) / 32.0
}

/// With `OWN_COEFFICIENTS`.
fn safety_at(diameter: f64) -> f64 {
    let normal = bending_moment() / modulus(diameter);
    let shear = TORQUE / (2.0 * modulus(diameter));
    combined(100.0 * MPA / normal, 75.0 * MPA / shear)
}

fn shaft(keys: &str) -> Solved {
    solve(&format!("{SHAFT}{keys}"))
}

#[test]
fn a_shaft_with_no_limit_gets_a_warning_and_no_verdict() {
    for end in ["", "allowable_shear: 25 MPa"] {
        let solved = shaft(&format!("diameter: 5 mm\n{end}"));

        solved.has(
            "stress.max",
            bending_moment().hypot(TORQUE) / modulus(0.005),
        );
        assert_eq!(solved.word("verdict"), "");
        assert!(warnings(&solved).contains("no limit"));
        assert!(solved.says("shaft.step-stress"));
        assert!(!solved.says("is sufficient") && !solved.says("end is strong enough"));
    }
}

#[test]
fn a_shaft_with_only_fatigue_is_judged_by_that_alone() {
    for (millimetres, verdict) in [(40.0, "fails"), (42.0, "ok")] {
        let solved = shaft(&format!(
            "diameter: {millimetres} mm\nallowable_shear: 25 MPa\nfatigue: {{{OWN_COEFFICIENTS}}}"
        ));

        solved.has("fatigue.S", safety_at(millimetres / 1e3));
        assert_eq!(solved.word("verdict"), verdict);
        assert!(solved.says("the static strength is not checked"));
        assert!(!solved.says("shaft.step-check"));
    }
}

#[test]
fn an_output_end_that_is_rounded_down_shows_its_overstress() {
    let solved =
        shaft("allowable_shear: 25 MPa\nallowable_stress: 80 MPa\nconventions: {overstress: 5 %}");

    solved.has("end.required_size", (16.0 * TORQUE / (PI * 25e6)).cbrt());
    solved.has("end.size", 0.034);
    solved.has("end.stress", TORQUE / (2.0 * modulus(0.034)));
    assert!(solved.says("is within the allowed 5"));
    assert_eq!(solved.word("verdict"), "ok");
}

/// The diameters, in millimetres, at which the page checks fatigue.
fn rounds(solved: &Solved) -> Vec<u32> {
    let steps = solved.json["steps"].as_array().unwrap();
    let items = steps
        .iter()
        .flat_map(|own| own["items"].as_array().unwrap());
    let diameter = |text: &str| text.split_whitespace().find_map(|word| word.parse().ok());
    items
        .filter(|item| item["key"] == "shaft.round")
        .map(|item| diameter(item["text"].as_str().unwrap()).unwrap())
        .collect()
}

#[test]
fn fatigue_takes_the_least_size_that_passes_and_shows_the_one_before_it_failing() {
    let by_strength = (32.0 * bending_moment().hypot(TORQUE) / (PI * 80e6)).cbrt();
    assert_eq!((by_strength * 1e3).ceil(), 40.0);

    for shown in [
        &[40][..],
        &[40, 41],
        &[40, 41, 42, 43],
        &[40, 43, 44],
        &[40, 1499, 1500],
    ] {
        let last = f64::from(shown[shown.len() - 1]) / 1e3;
        let required = safety_at(last - 0.0005);
        let solved = shaft(&format!(
            "allowable_stress: 80 MPa\nfatigue: {{required: {required}, {OWN_COEFFICIENTS}}}"
        ));

        solved.has("section.size", 0.04);
        solved.has("fatigue.size", last);
        solved.has("fatigue.S", safety_at(last));
        assert_eq!(rounds(&solved), shown);
        assert_eq!(solved.word("verdict"), "ok");
        assert_eq!(
            solved.says("The endurance condition governs"),
            shown.len() > 1
        );
        assert!(!solved.says("could be thinner"));
    }
}

#[test]
fn a_diameter_is_not_called_as_a_gear_is() {
    let solved = shaft("given: {d: 80 MPa}\nallowable_stress: d");

    assert!(solved.says("d_s = 40"));
    assert!(!solved.says("\"D = "));
}

/// What the program prints of a task, up to its first step, and what it warns of.
fn opening(task: &str) -> Run {
    let desk = Desk::new();
    let mut run = desk
        .write("task.yaml", task)
        .epure(&["solve", "task.yaml"])
        .succeeded();
    run.out = single_spaced(run.out.split("\n1. ").next().unwrap());
    run
}

#[test]
fn a_statement_gives_the_rules_for_the_limits_that_it_lacks() {
    let statement = opening(&ESTIMATED.replace("-60 MPa", "-60 MPa, yield: 300 MPa")).out;

    for rule in ["σ₋₁ = 0.4σ_u", "τ₋₁ = 0.6σ₋₁", "τ_y = σ_y/√3"] {
        assert!(statement.contains(rule), "no {rule} in {statement}");
    }
}

#[test]
fn a_statement_asks_for_no_check_against_a_limit_that_it_lacks() {
    let statement = opening(&format!("{SHAFT}diameter: 40 mm\nallowable_shear: 25 MPa")).out;

    assert!(statement.contains("Find the equivalent stress"));
    assert!(!statement.contains("Check") && !statement.contains("condition"));
}

#[test]
fn a_shaft_warns_of_what_its_own_coefficients_leave_idle() {
    let own = OWN_COEFFICIENTS.replace("250 MPa", "250 MPa, psi: 0.1");
    let run = opening(&format!(
        "{SHAFT}speed: 600 rpm\n\
         allowable_stress: 80 MPa\n\
         steel: {{grade: 45, strength: 800 MPa}}\n\
         fatigue: {{raisers: [keyway], surface: ground, {own}}}"
    ));

    let idle = ["speed", "strength", "raisers", "surface", "psi"];
    for key in idle {
        assert!(
            run.err.contains(&format!("\"{key}\" has no effect")),
            "{key}"
        );
    }
    assert_eq!(run.err.matches("has no effect").count(), idle.len());
    assert!(!run.out.contains("800") && !run.out.contains("keyway"));
}

//! The design of a bar in torsion, against closed forms.

use std::f64::consts::PI;

use crate::generate::twisted_bar::TwistedBar;
use crate::generate::{pick, seeded, step};
use crate::solved::{Solved, attempt, solve};

/// The left step carries the torque twice over, and the right one once.
fn bar(left: &str, right: &str, torque: f64, rest: &str) -> Solved {
    solve(&format!(
        "kind: torsion\n\
         fixed: left\n\
         segments: [{{length: 1 m, {left}}}, {{length: 1 m, {right}}}]\n\
         torques:\n\
         - {{torque: {torque} N*m, at: 1 m, direction: ccw}}\n\
         - {{torque: {torque} N*m, at: 2 m, direction: ccw}}\n\
         G: 80 GPa\n\
         {rest}"
    ))
}

fn by_strength(torque: f64, allowable: f64) -> f64 {
    (16.0 * torque / (PI * allowable)).cbrt()
}

#[test]
fn a_designed_diameter_is_the_least_that_passes_both_conditions() {
    for mut rng in seeded(60) {
        let torque = step(&mut rng, 100.0, 1..80);
        let twist = step(&mut rng, 0.005, 1..12);
        let overstress = pick(&mut rng, &[0, 5]);
        let limits = format!(
            "allowable_shear: 60 MPa\n\
             allowable_twist: {twist} rad/m\n\
             conventions: {{overstress: {overstress} %}}"
        );

        let designed = bar("ratio: 2", "ratio: 1", torque, &limits);
        let by_stiffness = (32.0 * torque / (PI * 80e9 * twist)).powf(0.25);
        designed.has("diameter.strength", by_strength(torque, 60e6));
        designed.has("diameter.stiffness", by_stiffness);
        assert_eq!(designed.word("verdict"), "ok");
        assert!(designed.says("design.governs"));

        let size = designed.number("diameter.size");
        for (size, verdict) in [(size, "ok"), (size - 0.001, "fails")] {
            let left = format!("diameter: 2*{size} m");
            let checked = bar(&left, &format!("diameter: {size} m"), torque, &limits);
            assert_eq!(checked.word("verdict"), verdict, "{torque} N·m, {size} m");
        }
    }
}

#[test]
fn a_given_step_may_fail_beside_a_designed_one() {
    for (given, verdict) in [(0.04, "fails"), (0.08, "ok")] {
        let left = format!("diameter: {given} m");
        let solved = bar(&left, "ratio: 1", 1000.0, "allowable_shear: 60 MPa");

        solved.has("diameter.strength", by_strength(1000.0, 60e6));
        solved.has("segments.1.stress", 32e3 / (PI * f64::powi(given, 3)));
        assert_eq!(solved.word("verdict"), verdict);
        assert!(solved.says("torsion.mixed-why"));
        assert_eq!(solved.says("torsion.given-step-fails"), verdict == "fails");
    }
}

#[test]
fn a_speed_without_a_power_is_idle() {
    let step = "diameter: 50 mm";
    assert_eq!(
        bar(step, step, 100.0, "speed: 9 rpm").idle_keys(),
        ["speed"]
    );
}

#[test]
fn a_common_modulus_is_idle_once_every_step_has_its_own() {
    let own = "diameter: 50 mm, G: 40 GPa";
    assert_eq!(bar(own, own, 100.0, "").idle_keys(), ["G"]);
    assert!(
        bar(own, "diameter: 50 mm", 100.0, "")
            .idle_keys()
            .is_empty()
    );
}

#[test]
fn an_overstress_does_not_relax_the_twist() {
    let rest = "allowable_twist: 0.01 rad/m\nconventions: {overstress: 5 %}";
    let step = "diameter: 50 mm";
    let torque = 1.02 * 0.01 * 80e9 * PI * f64::powi(0.05, 4) / 32.0 / 2.0;

    let solved = bar(step, step, torque, rest);
    assert_eq!(solved.word("verdict"), "fails");
    assert_eq!(solved.idle_keys(), ["overstress"]);
}

#[test]
fn segments_that_are_equally_dangerous_are_all_named() {
    // Twice the torque on twice the modulus: 2 = ∛2³.
    let findings = |left: &str| {
        let solved = bar(left, "ratio: 1", 500.0, "allowable_shear: 60 MPa");
        solved.json["steps"].to_string()
    };

    let tied = findings(&format!("ratio: {}", 2f64.cbrt()));
    assert!(tied.contains("Segments I, II are equally dangerous"));
    assert!(tied.contains("acts on segments I, II"));
    assert!(findings("ratio: 2").contains("Segment II is the dangerous one"));
}

#[test]
fn the_conclusion_between_two_walls_gives_the_reactions_and_the_twist_rate() {
    let solved = solve(
        "kind: torsion\n\
         lang: en\n\
         fixed: both\n\
         segments: [{length: 4 m, diameter: 100 mm}]\n\
         torques: [{torque: 4 kN*m, at: 1 m, direction: cw}]\n\
         G: 80 GPa\n\
         allowable_twist: 1 deg/m\n",
    );
    let steps = solved.json["steps"].as_array().unwrap();
    let conclusion = steps.last().unwrap().to_string();

    // The walls share the torque as 3 to 1, and θ = 3000/(80·10⁹·π·0.1⁴/32).
    for finding in ["M_A = 3", "M_B = 1", "θ_max = 0.00382"] {
        assert!(conclusion.contains(finding), "{conclusion}");
    }
    assert!(!conclusion.contains("Δφ"), "{conclusion}");
}

#[test]
fn a_ratio_of_diameters_keeps_the_digits_that_the_task_gave() {
    let solved = bar(
        "ratio: 1.2345",
        "ratio: 1",
        500.0,
        "allowable_shear: 60 MPa",
    );

    assert!(solved.says("1.2345"));
    assert!(!solved.says("1.234d") && !solved.says("1.235d"));
}

/// Of the half metre with this index.
fn torque_on(bar: &TwistedBar, segment: usize) -> f64 {
    bar.torques[segment..].iter().sum()
}

#[test]
fn each_step_gets_the_least_whole_millimetres_for_its_own_torque() {
    for mut rng in seeded(40) {
        let bar = TwistedBar::any(&mut rng);
        let twist = step(&mut rng, 0.005, 1..12);
        let limits =
            format!("design: each\nallowable_shear: 60 MPa\nallowable_twist: {twist} rad/m");
        let solved = solve(&(bar.task(|_| "ratio: 1".into()) + &limits));
        assert_eq!(solved.word("verdict"), "ok");
        assert!(solved.idle_keys().is_empty());

        for (at, bore) in bar.bores.iter().enumerate() {
            let torque = torque_on(&bar, 2 * at)
                .abs()
                .max(torque_on(&bar, 2 * at + 1).abs());
            let of_solid = torque / (1.0 - bore.powi(4));
            let by_stiffness = (32.0 * of_solid / (PI * 80e9 * twist)).powf(0.25);
            let size = (1e3 * by_strength(of_solid, 60e6).max(by_stiffness)).ceil() / 1e3;
            solved.has(&format!("segments.{}.size", 2 * at + 1), size);
            solved.has(&format!("segments.{}.size", 2 * at + 2), size);
        }
    }
}

#[test]
fn a_diameter_by_the_rotation_turns_the_ends_by_just_that_much() {
    for mut rng in seeded(40) {
        let bar = TwistedBar::any(&mut rng);
        let given = (bar.bores.len() > 1 && rng.bool()).then_some(0.15);
        let size = |at| match given {
            Some(diameter) if at == 0 => format!("diameter: {diameter} m"),
            _ => format!("ratio: {}", at + 1),
        };
        let limit = "allowable_rotation: 0.02 rad\nconventions: {sizes: exact}";
        let solved = solve(&(bar.task(size) + limit));

        let found = solved.number("diameter.size");
        let twist = |segment: usize| {
            let at = segment / 2;
            let diameter: f64 = given.filter(|_| at == 0).unwrap_or(found * (at + 1) as f64);
            let inertia = PI * diameter.powi(4) * (1.0 - bar.bores[at].powi(4)) / 32.0;
            torque_on(&bar, segment) * 0.5 / (80e9 * inertia)
        };
        let rotation: f64 = (0..bar.torques.len()).map(twist).sum();
        solved.agrees("|Δφ|", rotation.abs(), 0.02, 0.02);
        assert_eq!(solved.word("verdict"), "ok");
    }
}

#[test]
fn steps_that_are_sized_alone_may_turn_too_far_together() {
    let rest = "design: each\nallowable_shear: 60 MPa\nallowable_rotation: 1 deg";
    let solved = bar("ratio: 2", "ratio: 1", 1000.0, rest);

    assert_eq!(solved.word("verdict"), "fails");
    assert!(solved.says("torsion.steps-turn-too-far"));
    assert_eq!(solved.idle_keys(), ["ratio"]);
}

#[test]
fn a_design_that_nothing_decides_is_refused() {
    let task = |fixed: &str, first: &str, rest: &str| {
        format!(
            "kind: torsion\nfixed: {fixed}\nG: 80 GPa\n{rest}\n\
             segments: [{{length: 1 m, {first}}}, {{length: 1 m, ratio: 1}}]\n\
             torques: [{{torque: 1 kN*m, at: 1 m, direction: cw}}]"
        )
    };
    let each = "design: each\nallowable_shear: 60 MPa";
    let thin = task("left", "diameter: 20 mm", "allowable_rotation: 1 deg");
    for (task, fault) in [
        (task("both", "ratio: 1", each), "each-between-walls"),
        (task("left", "ratio: 1", each), "idle-step"),
        (thin.replace("at: 1 m", "at: 2 m"), "given-steps-turn"),
    ] {
        let message = attempt(&task).err().unwrap();
        assert!(message.contains(fault), "{message}");
    }
}

#[test]
fn an_unloaded_segment_and_a_fixed_end_leave_no_arithmetic_with_zero() {
    let solved = solve(
        "kind: torsion\nlang: en\nfixed: left\nsegments: [{length: 1 m, ratio: 1}]\n\
         torques: [{torque: 3 kN*m, at: 0.9 m, direction: ccw}]\n\
         G: 80 GPa\nallowable_shear: 50 MPa\nallowable_twist: 1 deg/m",
    );
    assert!(solved.texts().contains(&"Δφ_II = 0"));
    for idle in [" 0·", " 0/", " 0²", "− 0 =", "+ 0 ="] {
        assert!(!solved.says(idle), "{idle} in {}", solved.json["steps"]);
    }
}

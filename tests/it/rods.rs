//! Systems of rods, against the stiffness method, the kinematic theorem and closed forms.

mod reference;

use epure::Task;
use serde_json::Value;

use self::reference::{elastic, limit_factor};
use crate::desk::fixture;
use crate::generate::rods::{Rods, given_area, name, ratio};
use crate::generate::seeded;
use crate::solved::{attempt, solve};

/// Those of these seeds in which nothing is free to move.
fn stable_systems(count: u64) -> Vec<Rods> {
    let all = seeded(count).map(|mut rng| Rods::any(&mut rng));
    let stable: Vec<Rods> = all.filter(|own| elastic(own, 1.0, 1.0).is_some()).collect();
    assert!(2 * stable.len() as u64 > count);
    stable
}

fn greatest(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |most, own| own.abs().max(most))
}

/// In MPa.
fn greatest_stress(system: &Rods, factor: f64, scale: f64) -> f64 {
    let forces = elastic(system, factor, scale).unwrap().forces;
    let rods = system.rods.iter().zip(forces);
    let stresses: Vec<f64> = rods
        .map(|(rod, force)| 10.0 * force / (scale * rod.area))
        .collect();
    greatest(&stresses)
}

#[test]
fn forces_reactions_and_displacements_are_those_of_the_stiffness_method() {
    for system in stable_systems(80) {
        let solved = solve(&system.task(given_area));
        let wanted = elastic(&system, 1.0, 1.0).unwrap();
        let scale = 1e3 * greatest(&wanted.reactions);

        for (force, number) in wanted.forces.iter().zip(1..) {
            solved.has_within(&format!("rods.{number}.force"), 1e3 * force, scale);
        }
        let mut reactions = wanted.reactions.iter();
        for (node, holds) in &system.supports {
            for (axis, is_held) in ["x", "y"].into_iter().zip(holds) {
                let reaction = if *is_held {
                    *reactions.next().unwrap()
                } else {
                    0.0
                };
                solved.has_within(
                    &format!("reactions.{}.{axis}", name(*node)),
                    1e3 * reaction,
                    scale,
                );
            }
        }
        let scale = greatest(&wanted.shifts).max(1e-6);
        for node in 0..system.nodes.len() {
            for (at, axis) in ["dx", "dy"].into_iter().enumerate() {
                let key = format!("nodes.{}.{axis}", name(node));
                solved.has_within(&key, wanted.shifts[2 * node + at], scale);
            }
        }
    }
}

#[test]
fn the_designed_area_and_the_allowable_load_bring_a_rod_to_its_limit() {
    const LIMIT: &str = "allowable_stress: 160 MPa\n";
    let mut count = 0;
    for system in stable_systems(40) {
        let is_loaded = greatest_stress(&system, 1e3, 1.0) > 200.0;
        if !is_loaded || greatest_stress(&system, 0.0, 1.0) > 159.0 {
            continue;
        }

        let designed = solve(&(system.task(ratio) + LIMIT));
        let scale = 1e4 * designed.number("area.required") / 2.0;
        designed.agrees("σ", greatest_stress(&system, 1.0, scale), 160.0, 160.0);
        assert!(greatest_stress(&system, 1.0, 0.99 * scale) > 160.0);

        let checked = solve(&(system.task(given_area) + LIMIT));
        let factor = checked.number("load_factor.allowable");
        checked.agrees("σ", greatest_stress(&system, factor, 1.0), 160.0, 160.0);
        assert!(greatest_stress(&system, 1.01 * factor, 1.0) > 160.0);
        assert_eq!(checked.word("verdict") == "ok", factor >= 1.0);
        count += 1;
    }
    assert!(count > 20);
}

#[test]
fn the_limit_load_is_the_least_over_all_mechanisms() {
    let mut by_work = 0;
    for system in stable_systems(80)
        .into_iter()
        .filter(|own| own.rods.len() <= 10)
    {
        let solved = solve(&(system.task(given_area) + "yield: 240 MPa\n"));
        match limit_factor(&system, 24.0) {
            wanted if wanted.is_finite() => solved.has("load_factor.limit", wanted),
            _ => assert_eq!(solved.find("load_factor.limit"), None),
        }
        by_work += usize::from(solved.says("virtual displacement"));
    }
    assert!(by_work > 0);
}

const BRACKET: &str = "kind: rods
nodes: {A: {x: 0, y: 0}, B: {x: 4 m, y: 0}, C: {x: 0, y: 3 m}}
rods: [{from: A, to: B, area: 2 cm^2}, {from: C, to: B, area: 2 cm^2}]
supports: [{type: pin, at: A}, {type: pin, at: C}]
loads: [{force: 30 kN, at: B}]
";

#[test]
fn a_bracket_needs_no_areas_for_its_forces() {
    let solved = solve(&BRACKET.replace(", area: 2 cm^2", ""));
    solved.has("rods.1.force", -40e3);
    solved.has("rods.2.force", 50e3);
    assert_eq!(solved.find("rods.1.stress"), None);
}

#[test]
fn each_rod_may_have_its_own_limit() {
    let own = "to: B, area: 2 cm^2, allowable_stress: {tension: 10 MPa, compression: 100 MPa}}";
    let task = BRACKET.replacen("to: B, area: 2 cm^2}", own, 1) + "allowable_stress: 400 MPa";
    let solved = solve(&task);
    solved.has("load_factor.allowable", 0.5);
    assert_eq!(solved.word("verdict"), "fails");
}

#[test]
fn a_rod_between_two_pins_is_stressed_by_heating() {
    let solved = solve(
        "kind: rods
nodes: {A: {x: 0, y: 0}, B: {x: 4 m, y: 3 m}}
rods: [{from: A, to: B, area: 2 cm^2}]
supports: [{type: pin, at: A}, {type: pin, at: B}]
E: 200 GPa
alpha: 12e-6 1/K
heating: 50 K",
    );
    solved.has("degree", 1.0);
    solved.has("rods.1.stress", -120e6);
}

#[test]
fn a_freedom_that_no_load_moves_has_no_displacement() {
    let solved = solve(
        "kind: rods
nodes: {A: {x: 0, y: 0}, B: {x: 0, y: 2 m}}
rods: [{from: A, to: B, area: 1 cm^2}]
supports: [{type: pin, at: B}]
loads: [{force: 10 kN, at: A}]
E: 200 GPa",
    );
    solved.has("nodes.A.dy", -1e-3);
    assert_eq!(solved.find("nodes.A.dx"), None);
}

#[test]
fn faults_say_what_is_wrong() {
    for (sound, faulty, words) in [
        (
            "{type: pin, at: C}",
            "{type: roller, at: C}",
            "is a mechanism",
        ),
        ("B: {x: 4 m, y: 0}", "B: {x: 0, y: 0}", "no length"),
        ("from: C", "from: K", "no node \"K\""),
        (
            "nodes: {",
            "nodes: {K: {x: 1 m, y: 1 m}, ",
            "belongs to no rod",
        ),
        (
            "force: 30 kN",
            "couple: 3 kN*m, direction: cw",
            "one rigid bar",
        ),
        (
            "loads:",
            "rigid: [[A, C]]\nloads:",
            "held more than it needs",
        ),
        ("loads:", "rigid: [[A]]\nloads:", "at least two nodes"),
        (
            "loads:",
            "heating: 5 K\nE: 200 GPa\nloads:",
            "without: alpha",
        ),
        ("cm^2}]", "cm^2, E: 200 GPa}]", "has no \"E\""),
        (
            "cm^2}]",
            "cm^2}, {from: A, to: B, ratio: 1}]",
            "others a \"ratio\"",
        ),
    ] {
        let message = attempt(&BRACKET.replace(sound, faulty))
            .err()
            .unwrap_or_default();
        assert!(message.contains(words), "{faulty}: {message}");
    }
}

#[test]
fn no_area_helps_against_too_much_heating() {
    let task = BRACKET.replace("area: 2 cm^2", "ratio: 1").replace(
        "rods: [",
        "rods: [{from: A, to: C, ratio: 1, heating: 90 K}, ",
    );
    let rest = "E: 200 GPa\nalpha: 12e-6 1/K\nallowable_stress: 160 MPa";
    let message = attempt(&(task + rest)).err().unwrap_or_default();
    assert!(message.contains("overstresses rod 1"), "{message}");
}

#[test]
fn all_pairs_of_the_ready_assignment_are_sensible() {
    let task = Task::open(fixture("rods-assignment.yaml")).unwrap();
    for label in (0..100).map(|pair| format!("{}-{}", pair / 10, pair % 10)) {
        let json = task.solve(Some(&label)).unwrap().to_json();
        let json: Value = serde_json::from_str(&json).unwrap();
        let number = |key: &str| json["results"][key]["value"].as_f64();

        assert_eq!(json["warnings"], serde_json::json!([]), "{label}");
        assert_eq!(number("degree"), Some(1.0), "{label}");
        assert!(
            (60e6..240e6).contains(&number("stress.max").unwrap()),
            "{label}"
        );
        assert!(
            (1.2..4.0).contains(&number("load_factor.limit").unwrap()),
            "{label}"
        );
        assert!(number("area.required").is_none_or(|area| (0.5e-4..10e-4).contains(&area)));
    }
}

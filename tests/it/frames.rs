//! Plane frames, against the displacement method and closed forms.

mod pages;
mod stiffness;

use epure::Task;

use self::stiffness::{StiffnessSolution, by_stiffness};
use crate::desk::{fixture, fixture_text};
use crate::generate::frame::{RandomFrame, node_name};
use crate::generate::seeded;
use crate::solved::{Solved, attempt, solve};

const KILO: f64 = 1e3;
/// The order of the random frames' forces and moments, in SI.
const FORCES: f64 = 1e5;

fn assert_forces(solved: &Solved, frame: &RandomFrame, wanted: &StiffnessSolution) {
    let mut is_determined = true;
    for (bar, ends) in wanted.forces.iter().enumerate() {
        for (end, [normal, shear, moment]) in ["start", "end"].into_iter().zip(ends) {
            let key = |force: &str| format!("members.{}.{force}_{end}", bar + 1);
            solved.has_within(&key("shear"), shear * KILO, FORCES);
            solved.has_within(&key("moment"), moment * KILO, FORCES);

            match (solved.find(&key("normal")), wanted.is_open[bar]) {
                (None, true) => is_determined = false,
                (Some(found), true) => assert_eq!(found, 0.0, "{}", frame.task()),
                (_, false) => solved.has_within(&key("normal"), normal * KILO, FORCES),
            }
        }
    }
    assert_eq!(solved.says("only one state"), !is_determined);

    if !wanted.is_open.contains(&true) {
        for ((node, support), reactions) in frame.supports.iter().zip(&wanted.reactions) {
            for axis in (0..3).filter(|axis| support.holds()[*axis]) {
                let key = format!(
                    "reactions.{}.{}",
                    node_name(*node),
                    ["x", "y", "couple"][axis]
                );
                solved.has_within(&key, reactions[axis] * KILO, FORCES);
            }
        }
    }
}

/// By stepping along each bar from its start.
fn greatest_moment(frame: &RandomFrame, wanted: &StiffnessSolution) -> f64 {
    let mut greatest: f64 = 0.0;
    for (at, bar) in frame.bars.iter().enumerate() {
        let [from, to] = bar.nodes.map(|node| frame.nodes[node]);
        let run = to[0] - from[0];
        let rise = to[1] - from[1];
        let length = run.hypot(rise);
        let [_, shear, moment] = wanted.forces[at][0];

        for z in (0..=4000).map(|step| length * f64::from(step) / 4000.0) {
            let mut here = moment + shear * z;
            for load in frame.spreads.iter().filter(|own| own.bar == at) {
                let [x, y] = load.direction.1;
                let [start, end] = load.sizes.map(|size| size * (y * run - x * rise) / length);
                here += start * z * z / 2.0 + (end - start) * z.powi(3) / (6.0 * length);
            }
            greatest = greatest.max(here.abs());
        }
    }
    greatest
}

#[test]
fn forces_and_displacements_agree_with_the_displacement_method() {
    for mut rng in seeded(80) {
        let frame = RandomFrame::new(&mut rng);
        let node = rng.usize(..frame.nodes.len());
        let name = node_name(node);
        let solved = solve(&format!("{}EI: 1e4 kN*m^2\npoints: [{name}]", frame.task()));
        let wanted = by_stiffness(&frame).unwrap();

        assert_forces(&solved, &frame, &wanted);
        let greatest = greatest_moment(&frame, &wanted) * KILO;
        solved.has_within("moment.max_abs", greatest, FORCES);
        for (key, motion) in ["dx", "dy", "rotation"]
            .into_iter()
            .zip(wanted.motions[node])
        {
            let key = format!("nodes.{name}.{key}");
            if key.ends_with("rotation") && frame.hinges.contains(&node) {
                assert_eq!(solved.find(&key), None);
            } else {
                solved.has_within(&key, motion / 1e4, 0.1);
            }
        }
    }
}

#[test]
fn a_frame_is_refused_just_when_it_is_a_mechanism() {
    let mut refused = 0;
    for mut rng in seeded(60) {
        let mut frame = RandomFrame::new(&mut rng);
        frame.couples.clear();
        frame.forces.push((1, 10.0, 0.0));
        for node in 0..frame.nodes.len() {
            let is_supported = frame.supports.iter().any(|own| own.0 == node);
            if !is_supported && !frame.hinges.contains(&node) && rng.bool() {
                frame.hinges.push(node);
            }
        }

        match (attempt(&frame.task()), by_stiffness(&frame)) {
            (Ok(solved), Some(wanted)) => assert_forces(&solved, &frame, &wanted),
            (Err(error), None) if error.contains("mechanism") => refused += 1,
            (outcome, _) => panic!("{:?} for\n{}", outcome.err(), frame.task()),
        }
    }
    assert!(refused > 10);
}

#[test]
fn any_primary_system_gives_the_same_forces() {
    let mut accepted = 0;
    for mut rng in seeded(30) {
        let frame = RandomFrame::new(&mut rng);
        let wanted = by_stiffness(&frame).unwrap();
        let degree = solve(&frame.task()).number("degree") as usize;

        let mut names = Vec::new();
        for node in 0..frame.nodes.len() {
            let support = frame.supports.iter().find(|own| own.0 == node);
            let holds = support.map_or([false, false, true], |own| own.1.holds());
            let keys = ["x", "y", "couple"].into_iter().zip(holds);
            names.extend(
                keys.filter(|own| own.1)
                    .map(|own| format!("{}.{}", node_name(node), own.0)),
            );
        }
        for _ in 0..3 * degree.min(1) {
            rng.shuffle(&mut names);
            let named = names[..degree.min(names.len())].join(", ");
            match attempt(&format!("{}redundants: [{named}]", frame.task())) {
                Ok(solved) => {
                    assert_forces(&solved, &frame, &wanted);
                    accepted += 1;
                }
                Err(error) => assert!(error.contains("redundants"), "{error}"),
            }
        }
    }
    assert!(accepted > 15);
}

const STRAIGHT: &str = "kind: frame
nodes: {A: {x: 0 m, y: 0 m}, K: {x: 2 m, y: 0 m}, B: {x: 6 m, y: 0 m}}
members: [{from: A, to: K}, {from: K, to: B}]
supports: [{type: fixed, at: A}, {type: fixed, at: B}]
";

#[test]
fn a_normal_force_between_two_walls_is_undetermined_only_under_a_lengthwise_load() {
    let across = solve(&format!(
        "{STRAIGHT}loads: [{{distributed: 2 kN/m, from: A, to: B}}]"
    ));
    across.has("reactions.A.couple", 2e3 * 36.0 / 12.0);
    assert_eq!(across.number("members.1.normal_start"), 0.0);

    let along = solve(&format!(
        "{STRAIGHT}loads: [{{force: 9 kN, at: K, angle: 300 deg}}]"
    ));
    assert_eq!(along.find("members.1.normal_start"), None);
    assert_eq!(along.find("reactions.A.x"), None);
    assert_eq!(along.json["warnings"].as_array().unwrap().len(), 1);
}

#[test]
fn a_linear_load_may_span_several_members() {
    let load = "loads: [{distributed: {start: 0, end: 5 kN/m}, from: B, to: A}]";
    let solved = solve(&format!("{STRAIGHT}{load}"));
    solved.has("reactions.A.couple", 5e3 * 36.0 / 20.0);
    solved.has("reactions.B.couple", -5e3 * 36.0 / 30.0);
}

const CRANK: &str = "kind: frame
nodes: {A: {x: 0 m, y: 0 m}, B: {x: 0 m, y: 3 m}, C: {x: 0.2 m, y: 3 m}}
members: [{from: A, to: B}, {from: B, to: C}]
supports: [{type: fixed, at: A}]
loads: [{force: 100 kN, at: C}]
";

#[test]
fn a_section_is_sized_by_the_moment_and_grows_for_the_normal_force() {
    let stress = |b: f64| 100e3 / (2.0 * b * b) + 20e3 * 6.0 / (4.0 * b.powi(3));
    let section = "section: {shape: rectangle, aspect: 2}";

    let solved = solve(&format!("{CRANK}{section}\nallowable_stress: 160 MPa"));
    solved.has("section.required_size", (1.5 * 20e3 / 160e6_f64).cbrt());
    let size = solved.number("section.size");
    assert!(stress(size) <= 160e6 && stress(size - 1e-3) > 160e6);
    solved.has("stress.compression", stress(size));

    let limits = "allowable_stress: {tension: 30 MPa, compression: 120 MPa}";
    let brittle = solve(&format!("{CRANK}{section}\n{limits}"));
    brittle.has("section.size", (1.5 * 20e3 / 30e6_f64).cbrt());
    assert_eq!(brittle.word("verdict"), "ok");
}

#[test]
fn with_no_stiffness_displacements_stay_in_terms_of_it() {
    let solved = solve(&format!("{CRANK}points: [B]"));
    solved.has("nodes.B.dx_times_EI", 20e3 * 9.0 / 2.0);
    solved.has("nodes.B.rotation_times_EI", -20e3 * 3.0);
}

#[test]
fn faults_name_their_cause() {
    let task = fixture_text("frame.yaml").replace("lang: uk", "lang: en");
    for (from, to, words) in [
        ("[D.x, D.y]", "[D.x]", "degree of indeterminacy is 2"),
        (
            "[D.x, D.y]",
            "[D.x, A.x]",
            "primary structure is a mechanism",
        ),
        ("[D.x, D.y]", "[D.x, D.x]", "named twice"),
        ("[D.x, D.y]", "[D.x, D.couple]", "no restraint"),
        ("[D.x, D.y]", "[D.x, Dy]", "does not name a redundant"),
        (
            "members:",
            "  K: {x: 0, y: h/2}\nmembers:",
            "split the member",
        ),
        (
            "members:",
            "  K: {x: l/2, y: 0}\nmembers:",
            "rest of the frame",
        ),
        ("{from: C, to: D}", "{from: C, to: B}", "already joined"),
        ("q, from: B, to: C", "q, from: B, to: D", "no straight line"),
        ("loads:", "hinges: [A]\nloads:", "both a hinge and a fixed"),
    ] {
        let error = attempt(&task.replace(from, to)).err().unwrap_or_default();
        assert!(error.contains(words), "{to}: {error}");
    }
}

#[test]
fn all_variants_of_the_assignment_are_sensible() {
    let task = Task::open(fixture("frame-assignment.yaml")).unwrap();
    for row in 0..10 {
        for scheme in 0..10 {
            let variant = format!("{row}-{scheme}");
            let json = task.solve(Some(&variant)).unwrap().to_json();
            let json: serde_json::Value = serde_json::from_str(&json).unwrap();

            let result = |key: &str| &json["results"][key]["value"];
            assert_eq!(result("degree").as_f64(), Some(f64::from(1 + scheme % 2)));
            assert_eq!(result("verdict"), "ok", "{variant}");
            let moment = result("moment.max_abs").as_f64().unwrap();
            assert!((8e3..150e3).contains(&moment), "{variant}: {moment}");
            assert_eq!(json["warnings"], serde_json::json!([]), "{variant}");
        }
    }
}

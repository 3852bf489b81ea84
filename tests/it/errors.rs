//! Whole error messages: each has its place, its fault and its remedy.

use fastrand::Rng;

use crate::desk::fixture_text;
use crate::generate::Shaft;
use crate::solved::attempt;

const BEAM: &str = "\
kind: beam
given: {F: 10 kN, a: 1 m}
length: 4 m
supports: [{type: pin, at: 0}, {type: roller, at: 4 m}]
loads:
  - {force: F, at: a}
";

const COLUMN_TO_DESIGN: &str = "\
kind: column
length: 2 m
ends: pinned-pinned
section: {shape: circle}
material: steel-st3
force: 90 kN
resistance: 160 MPa";

const COLUMN_WITHOUT_YASINSKY: &str = "\
kind: column
length: 2 m
ends: 1
section: {shape: circle, d: 4 cm}
material: {E: 200 GPa, limit_slenderness: 100}";

const IMPACT: &str = "\
kind: impact
striker: {mass: 9 kg}
height: 0
beam: {length: 2 m, supports: [{type: fixed, at: 0}], at: 1 m, E: 9 GPa, \
       section: {shape: circle, d: 9 cm}}";

const TORSION: &str = "\
kind: torsion
fixed: left
segments: [{length: 1 m, diameter: 5 cm}]
torques: [{torque: 1 kN*m, at: 1 m, direction: cw}]";

const ARC: &str = "\
kind: curved-bar
radius: 0.2 m
section: {shape: circle, d: 4 cm}
load: {force: 1 kN, direction: up}";

/// The message for a task in which `wrong` stands for the first `right`.
fn message(task: &str, right: &str, wrong: &str) -> String {
    assert!(task.contains(right), "no {right} in {task}");
    let Err(message) = attempt(&task.replacen(right, wrong, 1)) else {
        panic!("{wrong} was taken");
    };

    assert!(message.contains("--> task:"), "{message}");
    assert_eq!(message.lines().count(), 5, "{message}");
    assert!(!message.contains("{key}"), "{message}");
    message
}

/// The messages for these edits, each made alone.
fn messages(task: &str, edits: &[(&str, &str)]) -> String {
    edits
        .iter()
        .map(|(right, wrong)| message(task, right, wrong) + "\n\n")
        .collect()
}

#[test]
fn faults_of_the_file() {
    let edits = [
        ("beam", "baem"),
        ("length", "lenght"),
        ("length: 4 m", "length: 4"),
        ("length: 4 m", "length: 4 kN"),
        ("length: 4 m", "length: -4 m"),
        ("length: 4 m", "length: 4 m\nlength: 5 m"),
        ("10 kN", "10 kq"),
        ("10 kN", "1,000 lb"),
        ("10 kN", "'1,000 lb'"),
        ("10 kN", "F/2"),
        ("10 kN", "1 kN/0"),
        ("at: a", "at: a + F"),
        ("at: a", "at: b"),
        ("at: a", "at: (a"),
        ("at: a", "at:a"),
        ("at: a}", "at: a"),
    ];
    insta::assert_snapshot!(messages(BEAM, &edits));
}

#[test]
fn faults_of_a_beam() {
    let edits = [
        ("at: a", "at: 5 m"),
        ("force: F", "couple: F*a"),
        (", {type: roller, at: 4 m}", ""),
        ("loads:", "hinges: [2 m]\nloads:"),
        (
            "{type: pin, at: 0}, {type: roller, at: 4 m}]",
            "{type: fixed, at: 0}, {type: roller, at: 1 m}]\nhinges: [3 m]",
        ),
        (
            "pin, at: 0}, {type: roller, at: 4 m}]\nloads:",
            "fixed, at: 0}, {type: roller, at: 4 m}]\n\
             hinges: [a]\n\
             loads:\n  - {couple: F*a, at: a, direction: cw}",
        ),
        (
            "loads:",
            "section: {shape: i-beam}\nallowable_stress: 1 MPa\nloads:",
        ),
        ("loads:", "section: {shape: channel, number: 19}\nloads:"),
    ];
    insta::assert_snapshot!(messages(BEAM, &edits));
}

#[test]
fn faults_of_the_other_kinds() {
    let shaft = Shaft::any(&mut Rng::with_seed(1)).task();
    let shaft_edits = [
        ("driving", "driven"),
        ("800 MPa", "777 MPa"),
        ("safety: 10", "diameter: 600 mm"),
        ("role: driven", "role: driven, name: A"),
    ];
    let column_edits = [
        ("90 kN", "0.5 kN"),
        ("circle}", "circle, d: 1 cm}"),
        (
            "circle}\nmaterial: steel-st3\nforce: 90",
            "i-beam}\nmaterial: steel-st3\nforce: 9000",
        ),
    ];
    let strut = BEAM.replace("beam", "beam-column")
        + "section: {shape: circle, d: 9 cm}\nE: 200 GPa\ncompression: 9 kN";

    let all = [
        messages(&shaft, &shaft_edits),
        messages(TORSION, &[("left", "none")]),
        messages(COLUMN_TO_DESIGN, &column_edits),
        messages(COLUMN_WITHOUT_YASINSKY, &[("2 m", "0.5 m")]),
        messages(&strut, &[("9 kN", "900 kN")]),
        messages(IMPACT, &[("at: 1 m", "at: 0")]),
        messages(ARC, &[("0.2 m", "1 cm"), ("up}", "up, couple: 1 kN*m}")]),
    ];
    insta::assert_snapshot!(all.concat());
}

#[test]
fn errors_speak_the_language_of_the_task() {
    let edits = [
        ("at: a", "at: 5,5 m"),
        ("at: a", "at: 5.5 m"),
        ("at: a}", "at: a"),
    ];
    let in_language = |lang| messages(&format!("lang: {lang}\n{BEAM}"), &edits);
    insta::assert_snapshot!(in_language("uk") + &in_language("ru"));

    let misspelt = fixture_text("beam.yaml").replace("loads", "lods");
    assert!(attempt(&misspelt).is_err_and(|message| message.starts_with("помилка")));
}

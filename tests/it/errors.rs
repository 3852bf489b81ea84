//! Whole error messages: each has its place, its fault and its remedy.

use crate::desk::fixture_text;
use crate::solved::attempt;

const BEAM: &str = "kind: beam\ngiven: {F: 10 kN, a: 1 m}\nlength: 4 m\nsupports: [{type: pin, at: 0}, {type: roller, at: 4 m}]\nloads:\n  - {force: F, at: a}\n";

fn messages(task: &str, edits: &[(&str, &str)]) -> String {
    let message = |(right, wrong): &(&str, &str)| {
        assert!(task.contains(right), "no {right} in {task}");
        let Err(message) = attempt(&task.replacen(right, wrong, 1)) else {
            panic!("{wrong} was taken")
        };
        assert!(
            message.contains("--> task:")
                && message.lines().count() == 5
                && !message.contains("{key}"),
            "{message}"
        );
        message + "\n\n"
    };
    edits.iter().map(message).collect()
}

#[test]
fn faults_of_the_file() {
    insta::assert_snapshot!(messages(
        BEAM,
        &[
            ("beam", "baem"),
            ("length", "lenght"),
            ("length: 4 m", "length: 4"),
            ("length: 4 m", "length: 4 kN"),
            ("length: 4 m", "length: -4 m"),
            ("length: 4 m", "length: 4 m\nlength: 5 m"),
            ("10 kN", "10 kn"),
            ("10 kN", "1,000 lb"),
            ("10 kN", "'1,000 lb'"),
            ("10 kN", "F/2"),
            ("10 kN", "1 kN/0"),
            ("at: a", "at: a + F"),
            ("at: a", "at: b"),
            ("at: a", "at: (a"),
            ("at: a", "at:a"),
            ("at: a}", "at: a"),
        ]
    ));
}

#[test]
fn faults_of_a_beam() {
    insta::assert_snapshot!(messages(
        BEAM,
        &[
            ("at: a", "at: 5 m"),
            ("force: F", "couple: F*a"),
            (", {type: roller, at: 4 m}", ""),
            ("loads:", "hinges: [2 m]\nloads:"),
            (
                "{type: pin, at: 0}, {type: roller, at: 4 m}]",
                "{type: fixed, at: 0}, {type: roller, at: 1 m}]\nhinges: [3 m]"
            ),
            (
                "pin, at: 0}, {type: roller, at: 4 m}]\nloads:",
                "fixed, at: 0}, {type: roller, at: 4 m}]\nhinges: [a]\nloads:\n  - {couple: F*a, at: a, direction: cw}"
            ),
            (
                "loads:",
                "section: {shape: i-beam}\nallowable_stress: 1 MPa\nloads:"
            ),
            ("loads:", "section: {shape: channel, number: 19}\nloads:"),
        ]
    ));
}

#[test]
fn faults_of_the_other_kinds() {
    let shaft = crate::generate::Shaft::any(&mut fastrand::Rng::with_seed(1)).task();
    let column = "kind: column\nlength: 2 m\nends: pinned-pinned\nsection: {shape: circle}\nmaterial: steel-st3\nforce: 90 kN\nresistance: 160 MPa";
    let post = "kind: column\nlength: 2 m\nends: 1\nsection: {shape: circle, d: 4 cm}\nmaterial: {E: 200 GPa, limit_slenderness: 100}";
    let impact = "kind: impact\nstriker: {mass: 9 kg}\nheight: 0\nbeam: {length: 2 m, supports: [{type: fixed, at: 0}], at: 1 m, E: 9 GPa, section: {shape: circle, d: 9 cm}}";
    let torsion = "kind: torsion\nfixed: left\nsegments: [{length: 1 m, diameter: 5 cm}]\ntorques: [{torque: 1 kN*m, at: 1 m, direction: cw}]";
    let arc = "kind: curved-bar\nradius: 0.2 m\nsection: {shape: circle, d: 4 cm}\nload: {force: 1 kN, direction: up}";
    let strut = BEAM.replace("beam", "beam-column")
        + "section: {shape: circle, d: 9 cm}\nE: 200 GPa\ncompression: 9 kN";
    insta::assert_snapshot!(
        [
            messages(
                &shaft,
                &[
                    ("driving", "driven"),
                    ("800 MPa", "777 MPa"),
                    ("safety: 10", "diameter: 600 mm"),
                    ("role: driven", "role: driven, name: A")
                ]
            ),
            messages(torsion, &[("left", "none")]),
            messages(
                column,
                &[
                    ("90 kN", "0.5 kN"),
                    ("circle}", "circle, d: 1 cm}"),
                    (
                        "circle}\nmaterial: steel-st3\nforce: 90",
                        "i-beam}\nmaterial: steel-st3\nforce: 9000"
                    )
                ]
            ),
            messages(post, &[("2 m", "0.5 m")]),
            messages(&strut, &[("9 kN", "900 kN")]),
            messages(impact, &[("at: 1 m", "at: 0")]),
            messages(arc, &[("0.2 m", "1 cm"), ("up}", "up, couple: 1 kN*m}")]),
        ]
        .concat()
    );
}

#[test]
fn errors_speak_the_language_of_the_task() {
    let in_language = |lang| {
        messages(
            &format!("lang: {lang}\n{BEAM}"),
            &[
                ("at: a", "at: 5,5 m"),
                ("at: a", "at: 5.5 m"),
                ("at: a}", "at: a"),
            ],
        )
    };
    insta::assert_snapshot!(["uk", "ru"].map(in_language).concat());
    assert!(
        attempt(&fixture_text("beam.yaml").replace("loads", "lods"))
            .is_err_and(|message| message.starts_with("помилка"))
    );
}

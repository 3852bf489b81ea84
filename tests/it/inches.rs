//! `sizes: inch`: sixteenths of an inch on the page, in keys, in marks and in Moodle.

use serde_json::Value;

use crate::desk::{Desk, fixture_text, single_spaced};

/// d = √(4·W/(π·σ)) = √(4·25/(π·20)) = 1.262 in, so the next sixteenth is 1 5/16 in.
const ROPE: &str = "kind: hoist\n\
                    weight: 25 kip\n\
                    acceleration: 0 ft/s^2\n\
                    section: {shape: circle}\n\
                    allowable_stress: 20 ksi\n";
const SIXTEENTH: f64 = 0.0254 / 16.0;

fn rope(conventions: &str) -> Desk {
    let desk = Desk::new();
    desk.write("t.yaml", format!("{ROPE}{conventions}"));
    desk
}

fn results(desk: &Desk) -> Value {
    let run = desk.epure(&["solve", "t.yaml", "--json"]).succeeded();
    serde_json::from_str::<Value>(&run.out).unwrap()["results"].take()
}

/// The score of each student, who has typed one of these for the accepted diameter.
fn scores(desk: &Desk, typed: &[&str]) -> Vec<String> {
    let mut sheet = String::from("name\td_acc, in\n");
    for (number, size) in (1..).zip(typed) {
        sheet += &format!("Student {number:02}\t{size}\n");
    }
    desk.write("a.tsv", sheet);

    let run = desk.epure(&["grade", "t.yaml", "--answers", "a.tsv"]);
    let score = |line: &str| Some(line.split_once(": ")?.1[..3].to_owned());
    run.succeeded().out.lines().filter_map(score).collect()
}

#[test]
fn a_size_is_rounded_up_to_a_sixteenth_and_printed_as_a_fraction() {
    let desk = rope("conventions: {sizes: inch}");
    let size = results(&desk)["section.size"]["value"].as_f64().unwrap();
    assert!((size / SIXTEENTH - 21.0).abs() < 1e-9);

    let run = desk.epure(&["solve", "t.yaml"]).succeeded();
    assert!(run.out.contains("d = 1 5/16 in\n"), "{}", run.out);
    assert!(!single_spaced(&run.out).contains("mm"));
    assert_eq!(run.err, "");

    desk.epure(&["render", "t.yaml", "--doc", "key"])
        .succeeded();
    assert!(desk.pages("out/t-key.pdf")[0].contains("1 5/16"));
}

#[test]
fn every_kind_that_rounds_a_size_takes_sixteenths() {
    let desk = Desk::new();
    for (name, keys) in [
        ("beam", &["section.size"][..]),
        ("torsion-both-ends", &["diameter.size"]),
        ("flywheel", &["section.size"]),
        ("shaft", &["section.size", "end.size", "fatigue.size"]),
        ("column", &["section.size"]),
        ("hoist", &["section.size"]),
    ] {
        let task = fixture_text(&format!("{name}.yaml"));
        let task = task.split("\nconventions:").next().unwrap();
        // The flywheel's shaft is given, not designed.
        let task = task.replace(", d: 60 mm}", "}\nallowable_shear: 300 MPa");
        desk.write("t.yaml", format!("{task}\nconventions: {{sizes: inch}}"));

        let results = results(&desk);
        for key in keys {
            let count = results[key]["value"].as_f64().unwrap() / SIXTEENTH;
            assert!((count - count.round()).abs() < 1e-9, "{name}: {count}");
        }
    }
}

#[test]
fn a_fraction_or_a_decimal_is_marked_right_only_if_exact() {
    let desk = rope("conventions: {sizes: inch}");
    let right = [
        "1 5/16",
        "1-5/16",
        "21/16",
        "1.3125",
        "d = 1 5/16 in.",
        "1 5/16″",
        "33.3375 mm",
    ];
    assert_eq!(scores(&desk, &right), ["1/1"; 7]);
    assert_eq!(scores(&desk, &["1.31", "1.313", "1¼", "1 3/8"]), ["0/1"; 4]);
}

#[test]
fn moodle_takes_a_fraction_or_a_decimal() {
    let desk = rope("conventions: {sizes: inch}");
    let run = desk.epure(&["export", "moodle", "t.yaml"]).succeeded();
    let bank = desk.text(run.out.trim());
    assert!(bank.contains("{1:SHORTANSWER:=1 5/16~=1-5/16~=21/16~=1.3125}"));
}

#[test]
fn a_us_task_that_names_no_series_keeps_millimetres_and_warns_its_author() {
    let desk = rope("");
    assert_eq!(results(&desk)["section.size"]["value"], 0.033);
    let run = desk.epure(&["solve", "t.yaml"]).succeeded();
    assert!(run.err.contains("sizes: inch"), "{}", run.err);
    assert_eq!(
        scores(&desk, &["1.299", "33 mm", "1.3"]),
        ["1/1", "1/1", "0/1"]
    );

    let chosen = rope("conventions: {sizes: mm}");
    assert_eq!(chosen.epure(&["solve", "t.yaml"]).succeeded().err, "");
}

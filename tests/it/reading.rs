//! One reading finds all of a file's faults and its idle keys, and one declaration gives the form.

use epure::{Doc, Format, Location, RenderOptions, Task};
use serde_json::Value;

use crate::desk::{Desk, having, tasks_in};
use crate::generate::{assert_covered, kinds, seeded};
use crate::solved::attempt;
use crate::source::assert_none;

/// The code and the line of each fault.
fn faults(task: &str) -> Vec<(String, usize)> {
    let solve = |task: Task| {
        task.solve(task.variants().first().map(String::as_str))
            .map(drop)
    };
    let error = Task::parse(task).and_then(solve).expect_err(task);
    let each = error
        .diagnostics()
        .iter()
        .map(|fault| match &fault.location {
            Some(Location::Text { line, .. }) => (fault.code.to_owned(), *line),
            other => panic!("{other:?} in\n{task}"),
        });
    each.collect()
}

#[track_caller]
fn assert_faults(task: &str, expected: &[(&str, usize)]) {
    let found = faults(task);
    let found: Vec<_> = found
        .iter()
        .map(|(code, line)| (code.as_str(), *line))
        .collect();
    assert_eq!(found, expected);
}

#[test]
fn all_faults_of_a_file_come_in_one_run_and_in_its_order() {
    let task = "\
kind: beam
given: {F: 10 kq, a: 1 m, b: c, c: b}
length: 4 m
supports:
  - {type: pin, at: 0}
  - {type: rolle, at: 4 m}
loads:
  - {force: F, at: a}
  - {force: 10, at: 1 m}
  - {force: 1 kN, at: 5 m}
  - {couple: 1 kN*m, at: a}
section: {shape: rectangle, b: -1 mm}
alowable_stress: 160 MPa
E: 200 kN
conventions: {overstress: 200 %}
page: {style: a4}
";
    let expected = [
        ("unknown-unit", 2),
        ("circular", 2),
        ("unknown-word", 6),
        ("no-unit", 9),
        ("off-the-bar", 10),
        ("couple-direction", 11),
        ("missing-one-of", 12),
        ("not-positive", 12),
        ("unknown-key", 13),
        ("wrong-unit", 14),
        ("out-of-range", 15),
        ("unknown-word", 16),
    ];
    assert_faults(task, &expected);
}

#[test]
fn a_fault_brings_no_others_in_its_train() {
    let hoist = "kind: hoist\nweight: G\nacceleration: 1 m/s^2\n";
    let with = |more: &str| format!("{hoist}{more}");

    assert_faults(&with("givens: {G: 1 kN}"), &[("unknown-key", 4)]);
    assert_faults(&with("given: {G: [1 kN]}"), &[("wrong-shape", 4)]);
    assert_faults(&with("variants: {table: none.csv}"), &[("unreadable", 4)]);
    assert_faults(&with("variants: {rows: {1: {G: }}}"), &[("no-value", 4)]);
    let misspelt = with("given: {G: 1 kN}").replace("acceleration", "acceleraton");
    assert_faults(&misspelt, &[("unknown-key", 3)]);
}

#[test]
fn the_faults_of_every_scheme_come_with_those_of_the_file() {
    let task = "\
kind: hoist
titel: A lift
weight: G
variants:
  random: {count: 3, ranges: {G: {from: -1 kN, to: 9 kN, step: 1 kN}}}
  schemes:
    1: {acceleration: 2 m}
    2: {acceleration: b}
";
    assert_faults(
        task,
        &[("unknown-key", 2), ("wrong-unit", 7), ("unknown-name", 8)],
    );
}

#[test]
fn a_key_with_no_effect_is_named_in_a_warning() {
    let beam = "kind: beam\nlength: 4 m\nsupports: [{type: fixed, at: 0}]\n\
                loads: [{couple: 1 kN*m, at: 2 m, direction: cw}]\n";
    for (more, idle) in [
        ("", &[][..]),
        ("gravity: whatever", &["gravity"]),
        ("E: 200 GPa", &["E"]),
        ("section: {shape: circle, d: 5 cm, h: 8 cm}", &["h"]),
        ("section: {shape: custom, Wx: 50 cm^3, Iy: 9 cm^4}", &["Iy"]),
        (
            "conventions: {sizes: ra40, moment_side: tension}",
            &["sizes"],
        ),
        (
            "conventions: {overstress: 5 %, moduli: rounded}",
            &["moduli", "overstress"],
        ),
        ("variants: {cipher: {scheme: -3}}", &["scheme"]),
    ] {
        let solved = attempt(&format!("{beam}{more}")).unwrap();
        assert_eq!(solved.idle_keys(), idle, "{more}");
    }

    let replaced = Task::parse(&format!(
        "{beam}variants: {{schemes: {{1: {{length: 3 m}}}}}}"
    ))
    .unwrap();
    let warnings = replaced.solve(Some("1")).unwrap().warnings();
    assert!(warnings[0].message.starts_with("\"length\" has no effect"));

    let off_a_hinge = attempt(&beam.replace("cw}", "cw, side: left, to: 3 m}")).unwrap();
    assert_eq!(off_a_hinge.idle_keys(), ["side", "to"]);
}

#[test]
fn such_a_warning_is_for_the_author_and_the_statement_has_no_idle_rule() {
    let desk = Desk::new();
    let task = "kind: hoist\nweight: 1 kN\nacceleration: 0\nconventions: {overstress: 7 %}";
    desk.write("t.yaml", task);

    let run = desk.epure(&["render", "t.yaml"]).succeeded();
    assert!(run.err.contains("\"overstress\" has no effect") && run.err.contains("t.yaml:4:"));
    assert!(
        !desk
            .pages("out/t-solution.pdf")
            .concat()
            .contains("overstress")
    );
}

#[test]
fn a_faulty_value_hides_no_fault_between_other_keys() {
    let torsion = "kind: torsion\nfixed: left\nsegments: [{length: 1, diameter: 30 mm}]\n\
                   torques: [{power: 3 kW, at: 1 m, direction: cw}]\nallowable_twist: 1 deg/m";
    assert_faults(
        torsion,
        &[("no-unit", 3), ("needs-key", 4), ("needs-key", 5)],
    );

    let column = "kind: column\nlength: -3 m\nends: 1\nsection: {shape: circle}\n\
                  material: steel-st3\nresistance: 160 MPa";
    assert_faults(column, &[("not-positive", 2), ("missing-key", 4)]);

    let fatigue =
        "kind: fatigue\nnormal:\n  max: 10 MPa\n  min: 20 MPa\n  endurance: 300\n  psi: 0";
    assert_faults(fatigue, &[("max-under-min", 3), ("no-unit", 5)]);

    let beam = "kind: beam\nlength: 4 m\nsupports: [{type: fixed, at: 0}]\n\
                loads: [{force: 3 kN, at: 7 m}]\nallowable_deflection: 3 mm";
    assert_faults(beam, &[("off-the-bar", 4), ("needs-key", 5)]);
}

#[test]
fn one_spoiled_value_of_a_sound_task_is_one_fault() {
    let generated = kinds()
        .into_iter()
        .flat_map(|(_, generator)| seeded(12).map(move |mut rng| generator(&mut rng)));
    let special = [
        "kind: fatigue\nshear: {max: 50 MPa, min: -50 MPa, endurance: 200 MPa}\n".to_owned(),
        "kind: beam-column\nlength: 2 m\nsupports: [{type: fixed, at: 0}]\ncompression: 1 kN\n\
         loads: [{force: 1 kN, at: 2 m, angle: 270 deg}]\nE: 200 GPa\n\
         section: {shape: circle, d: 50 mm}\n"
            .to_owned(),
    ];

    let fixtures = tasks_in("fixtures")
        .into_iter()
        .map(|path| std::fs::read_to_string(path).unwrap());
    let all = generated.chain(special).chain(fixtures);

    let mut followed = Vec::new();
    for task in all.filter(|task| !task.contains("variants") && attempt(task).is_ok()) {
        for (colon, _) in task.match_indices(": ") {
            let (before, value) = task.split_at(colon + 2);
            if value.starts_with(['{', '[']) {
                continue;
            }
            let spoiled = format!("{before}x§{value}");
            if attempt(&spoiled).is_err() && faults(&spoiled).len() > 1 {
                followed.push(format!("{:?} in\n{spoiled}", faults(&spoiled)));
            }
        }
    }
    assert_none(&followed);
}

/// Bounds whose small change may alter nothing, since no value lies between the old and the new.
const THRESHOLDS: [&str; 3] = ["overstress", "excessive", "tolerance"];

/// The task with each of its numbers in turn changed by a tenth, together with that number's key.
fn with_each_number_changed(task: &str) -> Vec<(&str, String)> {
    let mut changed = Vec::new();
    for (colon, _) in task.match_indices(": ") {
        let start = colon + 2;
        let is_in_number = |c: char| c.is_ascii_digit() || c == '.';
        let end = start + task[start..].find(|c| !is_in_number(c)).unwrap_or(0);
        let key = task[..colon].rsplit([' ', '{', '\n']).next().unwrap();
        if let Some(number) = task[start..end]
            .parse::<f64>()
            .ok()
            .filter(|own| *own != 0.0)
        {
            let text = format!("{}{}{}", &task[..start], 0.9 * number, &task[end..]);
            changed.push((key, text));
        }
    }
    changed
}

fn page(task: &str) -> Vec<u8> {
    let options = RenderOptions::new(Doc::Solution).format(Format::Typ);
    let rendered = Task::parse(task).unwrap().render("all", &options);
    rendered.unwrap().files.remove(0).bytes
}

#[test]
fn every_number_of_a_task_changes_its_solution_or_is_called_idle() {
    for (kind, generator) in kinds() {
        let mut tried = 0;
        for task in seeded(6).map(|mut rng| generator(&mut rng)) {
            let Ok(solved) = attempt(&task) else { continue };
            let idle = solved.idle_keys();
            for (key, changed) in with_each_number_changed(&task) {
                // Some lengths show in the figures alone.
                let is_same = attempt(&changed).is_ok_and(|own| own.json == solved.json)
                    && page(&changed) == page(&task);
                let is_excused = THRESHOLDS.contains(&key) || idle.contains(&key);
                assert!(
                    !is_same || is_excused,
                    "{key} is idle in silence in\n{task}"
                );
                tried += 1;
            }
        }
        assert!(tried > 10, "{kind}");
    }
}

#[test]
fn no_fixture_has_an_idle_key() {
    for path in tasks_in("fixtures") {
        let task = Task::open(&path).unwrap();
        let variants = task.variants();
        let solution = task.solve(variants.first().map(String::as_str)).unwrap();
        let warnings = solution.warnings();
        assert!(
            warnings.iter().all(|own| own.code != "idle-key"),
            "{path:?}"
        );
    }
}

fn forms(lang: &str) -> Value {
    let run = Desk::new().epure(&["schema", "--form", "--lang", lang]);
    serde_json::from_str(&run.succeeded().out).unwrap()
}

#[test]
fn every_field_and_choice_of_every_form_has_a_label_in_its_language() {
    for lang in ["uk", "ru", "en"] {
        let forms = forms(lang);
        let mut labelled = Vec::new();
        having(&forms, "label", &mut labelled);
        assert_covered(labelled.len(), 1000);

        for own in labelled {
            let label = own["label"]
                .as_str()
                .unwrap_or_else(|| panic!("no label: {own}"));
            let is_cyrillic = label.contains(|c| ('а'..='я').contains(&c));
            assert!(
                own.get("key").is_none() || is_cyrillic == (lang != "en"),
                "{label}"
            );
        }
    }
}

#[test]
fn a_form_tells_what_the_reader_takes() {
    let forms = forms("uk");
    let mut fields = Vec::new();
    having(&forms["kinds"][0], "key", &mut fields);
    let field = |key: &str| *fields.iter().find(|own| own["key"] == key).unwrap();

    assert_eq!(forms["kinds"][0]["kind"], "beam");
    assert_eq!(field("length")["required"], true);
    assert_eq!(field("length")["value"]["units"][0], "м");
    assert_eq!(field("length")["value"]["above"], 0.0);
    assert_eq!(field("sizes")["default"], "mm");

    let circle = &field("shape")["value"]["choices"][0];
    assert_eq!(circle["label"], "круг");
    assert_eq!(circle["fields"][0]["aliases"][0], "diameter");
    assert!(fields.iter().all(|own| own["key"] != "gravity"));
}

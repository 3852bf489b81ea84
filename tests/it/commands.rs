//! `solve`, `new`, `schema`, `completions` and `--help` through the real binary.

use std::fs;

use boon::{Compiler, Schemas};
use serde_json::Value;

use crate::desk::{Desk, fixture, project_path, tasks_in};
use crate::solved::solve;

const TABLES: [&str; 6] = [
    "table-5-1",
    "table-12-5",
    "axial-assignment",
    "rods-assignment",
    "section-assignment",
    "frame-assignment",
];
const KINDS: [&str; 21] = [
    "beam",
    "joint",
    "stress",
    "torsion",
    "eccentric",
    "oblique-beam",
    "shaft",
    "fatigue",
    "column",
    "spring-bar",
    "beam-column",
    "hoist",
    "impact",
    "flywheel",
    "vibration",
    "curved-bar",
    "strand",
    "axial",
    "rods",
    "section",
    "frame",
];
const COMMANDS: [&str; 10] = [
    "solve",
    "render",
    "class",
    "grade",
    "export moodle",
    "watch",
    "templates",
    "schema",
    "completions",
    "new",
];

#[test]
fn every_starter_renders_in_an_empty_folder_and_is_never_overwritten() {
    for name in TABLES.into_iter().chain(KINDS) {
        let desk = Desk::new();
        let task = format!("{name}.yaml");
        desk.epure(&["new", name, "--lang", "ru"]).succeeded();

        let written = desk.epure(&["render", &task]).succeeded().out;
        let text = desk.pages(written.lines().next().unwrap()).concat();
        assert!(text.contains("Решение"), "{name}");

        desk.write(&task, "mine");
        desk.epure(&["new", name]).refused(&["exists"]);
        assert_eq!(desk.text(&task), "mine");
    }
}

#[test]
fn the_steps_of_each_kind_read_as_before() {
    let beams = [
        "beam-continuous",
        "beam-hinges",
        "beam-mohr",
        "beam-sections",
        "beam-three-moments",
    ];
    for name in KINDS.into_iter().chain(beams) {
        let task = fixture(&format!("{name}.yaml"));
        let lang = if name == "beam" { "uk" } else { "en" };

        let run = Desk::new()
            .epure(&["solve", &task, "--lang", lang])
            .succeeded();
        insta::assert_snapshot!(name, run.out);
    }
}

/// What `solve --json` prints for these arguments.
fn solutions(desk: &Desk, arguments: &[&str]) -> Vec<Value> {
    let run = desk
        .epure(&[&["solve", "--json"], arguments].concat())
        .succeeded();
    run.out
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect()
}

/// The labels of the variants of table 5.1 that a flag picks.
fn labels(flag: &str, value: &str) -> Vec<String> {
    let picked = solutions(&Desk::new(), &[&fixture("table-5-1.yaml"), flag, value]);
    picked
        .iter()
        .map(|solution| solution["variant"].as_str().unwrap().to_owned())
        .collect()
}

#[test]
fn variants_are_picked_by_label_range_pair_and_cipher() {
    assert_eq!(labels("--variant", "03"), ["3"]);
    assert_eq!(labels("--variant", "3-7"), ["3-7"]);
    assert_eq!(labels("--variant", "1,3,5"), ["1", "3", "5"]);
    assert_eq!(labels("--variant", "1..3"), ["1", "2", "3"]);
    assert_eq!(labels("--variant", "all").join(" "), "0 1 2 3 4 5 6 7 8 9");
    assert_eq!(labels("--variant", "all-all").len(), 100);

    assert_eq!(labels("--cipher", "2137"), ["7-3"]);
    assert_eq!(labels("--cipher", "7"), ["7-0"]);
}

/// A cantilever of 2 m with a random force, at a place drawn from this range.
fn random_cantilever(places: &str) -> String {
    format!(
        "\
kind: beam
length: 2 m
supports: [{{type: fixed, at: 0}}]
loads: [{{force: F, at: a}}]
variants:
  random:
    count: 6
    seed: 7
    ranges: {{F: {{from: 1 kN, to: 90 kN, step: 1 kN}}, a: {{{places}}}}}"
    )
}

/// In kN.
fn drawn_forces(places: &str) -> Vec<f64> {
    let desk = Desk::new();
    desk.write("t.yaml", random_cantilever(places));

    let reaction = |solution: &Value| solution["results"]["reactions.A.force"]["value"].as_f64();
    solutions(&desk, &["t.yaml"])
        .iter()
        .map(|solution| reaction(solution).unwrap() / 1e3)
        .collect()
}

#[test]
fn random_draws_never_change_and_each_quantity_has_its_own() {
    // Worked out apart from the program, by SplitMix64 and FNV-1a as in docs/task-format.md.
    let wanted = [78.0, 47.0, 15.0, 14.0, 9.0, 79.0];

    assert_eq!(drawn_forces("from: 1 m, to: 2 m, step: 0.1 m"), wanted);
    assert_eq!(drawn_forces("from: 0.5 m, to: 1 m, step: 0.25 m"), wanted);
}

#[test]
fn an_unsolvable_draw_is_drawn_again_but_not_for_ever() {
    assert_eq!(drawn_forces("from: 1 m, to: 6 m, step: 1 m").len(), 6);

    let desk = Desk::new();
    desk.write("t.yaml", random_cantilever("from: 3 m, to: 6 m, step: 1 m"));
    desk.epure(&["solve", "t.yaml"])
        .refused(&["no-solvable-draw", "outside the bar"]);
}

fn schema() -> Value {
    let run = Desk::new().epure(&["schema"]).succeeded();
    serde_json::from_str(&run.out).unwrap()
}

#[test]
fn the_schema_takes_every_fixture_and_no_misspelt_key() {
    let mut compiler = Compiler::new();
    compiler.add_resource("urn:epure", schema()).unwrap();
    let mut schemas = Schemas::new();
    let compiled = compiler.compile("urn:epure", &mut schemas).unwrap();

    for path in [tasks_in("fixtures"), tasks_in("tests/published")].concat() {
        let text = fs::read_to_string(&path).unwrap();
        let yaml: serde_yaml::Value = serde_yaml::from_str(&text).unwrap();
        let mut task = serde_json::to_value(yaml).unwrap();
        if let Err(error) = schemas.validate(&task, compiled) {
            panic!("{path:?}: {error:#}");
        }

        task["lenght"] = "2 m".into();
        assert!(schemas.validate(&task, compiled).is_err());
    }
}

#[test]
fn every_command_has_an_example_and_is_completed() {
    let desk = Desk::new();
    let script = desk.epure(&["completions", "bash"]).succeeded().out;

    for command in COMMANDS {
        let words: Vec<&str> = command.split(' ').chain(["--help"]).collect();
        let help = desk.epure(&words).succeeded().out;
        assert!(help.contains(&format!("  epure {command}")), "{command}");
        assert!(script.contains(words[0]));
    }

    let wrong_call = desk.epure(&["render", "t.yaml", "--doc", "poster"]);
    assert_eq!(wrong_call.status, 2);
}

fn manual_page(name: &str) -> String {
    fs::read_to_string(project_path(&format!("docs/{name}.md"))).unwrap()
}

fn first_example(page: &str) -> &str {
    let (_, rest) = page.split_once("```yaml\n").unwrap();
    let (example, _) = rest.split_once("```").unwrap();
    example
}

#[test]
fn the_manual_names_every_key_and_its_examples_solve() {
    let common = manual_page("task-format");

    for kind in schema()["allOf"].as_array().unwrap() {
        let name = kind["if"]["properties"]["kind"]["const"].as_str().unwrap();
        let page = manual_page(&format!("kinds/{name}"));

        for key in kind["then"]["properties"].as_object().unwrap().keys() {
            let quoted = format!("`{key}`");
            assert!(
                page.contains(&quoted) || common.contains(&quoted),
                "{key} is not in the page of {name}"
            );
        }
        solve(first_example(&page));
    }
}

/// `script` of util-linux lends the program a terminal.
#[cfg(target_os = "linux")]
#[test]
fn a_long_batch_shows_its_progress_on_a_terminal_and_nowhere_else() {
    use crate::desk::{BINARY, Run, fixture_text};

    let desk = Desk::new();
    desk.write("t.yaml", fixture_text("beam-random.yaml"));

    let on_terminal = "stty cols 80 rows 24; TERM=xterm \"$EPURE\" render t.yaml --doc handout";
    let mut script = desk.command("script", &["-qec", on_terminal, "/dev/null"]);
    let shown = Run::of(script.env("EPURE", BINARY)).succeeded().out;
    assert!(shown.contains(" 1/30 "), "{shown}");
    assert!(shown.contains('░'), "{shown}");

    let piped = desk
        .epure(&["render", "t.yaml", "--doc", "handout"])
        .succeeded();
    assert_eq!(piped.out.lines().count(), 30);
    assert_eq!(piped.err.lines().count(), 1);
}

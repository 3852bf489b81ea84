//! `solve`, `new`, `schema`, `completions` and `--help` through the real binary.

use serde_json::Value;

use crate::desk::{Desk, fixture, tasks_in};

#[rustfmt::skip]
const STARTERS: [&str; 14] = [
    "table-5-1", "table-12-5", "beam", "torsion", "shaft", "fatigue", "column", "spring-bar", "beam-column", "hoist",
    "impact", "flywheel", "curved-bar", "strand",
];

#[test]
fn every_starter_renders_in_an_empty_folder_and_is_never_overwritten() {
    for name in STARTERS {
        let (desk, task) = (Desk::new(), format!("{name}.yaml"));
        desk.epure(&["new", name, "--lang", "ru"]).succeeded();
        let written = desk.epure(&["render", &task]).succeeded().out;
        assert!(
            desk.pages(written.lines().next().unwrap())
                .concat()
                .contains("Решение"),
            "{name}"
        );
        desk.write(&task, "mine")
            .epure(&["new", name])
            .refused(&["exists"]);
        assert_eq!(desk.text(&task), "mine");
    }
}

#[test]
fn the_steps_of_each_kind_read_as_before() {
    for name in STARTERS
        .into_iter()
        .skip(2)
        .chain(["beam-continuous", "beam-hinges"])
    {
        let lang = if name == "beam" { "uk" } else { "en" };
        insta::assert_snapshot!(
            name,
            Desk::new()
                .epure(&["solve", &fixture(&format!("{name}.yaml")), "--lang", lang])
                .succeeded()
                .out
        );
    }
}

#[test]
fn variants_are_picked_by_label_range_pair_and_cipher() {
    let labels = |flag: &str, value: &str| {
        let out = Desk::new()
            .epure(&["solve", &fixture("table-5-1.yaml"), "--json", flag, value])
            .succeeded()
            .out;
        let lines = out
            .lines()
            .map(|line| serde_json::from_str::<Value>(line).unwrap());
        lines
            .map(|line| line["variant"].as_str().unwrap().to_owned())
            .collect::<Vec<_>>()
            .join(" ")
    };
    for (asked, wanted) in [
        ("03", "3"),
        ("3-7", "3-7"),
        ("1,3,5", "1 3 5"),
        ("1..3", "1 2 3"),
        ("all", "0 1 2 3 4 5 6 7 8 9"),
    ] {
        assert_eq!(labels("--variant", asked), wanted);
    }
    assert_eq!(
        (labels("--cipher", "2137"), labels("--cipher", "7")),
        ("7-3".into(), "7-0".into())
    );
    assert_eq!(labels("--variant", "all-all").split(' ').count(), 100);
}

fn drawn_forces(desk: &Desk, places: &str) -> Vec<f64> {
    let task = format!(
        "kind: beam\nlength: 2 m\nsupports: [{{type: fixed, at: 0}}]\nloads: [{{force: F, at: a}}]\nvariants:\n  random:\n    \
         count: 6\n    seed: 7\n    ranges: {{F: {{from: 1 kN, to: 90 kN, step: 1 kN}}, a: {{{places}}}}}"
    );
    let out = desk
        .write("t.yaml", task)
        .epure(&["solve", "t.yaml", "--json"])
        .succeeded()
        .out;
    let force = |line| {
        serde_json::from_str::<Value>(line).unwrap()["results"]["reactions.A.force"]["value"]
            .as_f64()
            .unwrap()
    };
    out.lines().map(|line| force(line) / 1e3).collect()
}

#[test]
fn random_draws_never_change_and_each_quantity_has_its_own() {
    // From SplitMix64 and FNV-1a as docs/task-format.md gives them, worked out apart from the program.
    let wanted = [78.0, 47.0, 15.0, 14.0, 9.0, 79.0];
    assert_eq!(
        drawn_forces(&Desk::new(), "from: 1 m, to: 2 m, step: 0.1 m"),
        wanted
    );
    assert_eq!(
        drawn_forces(&Desk::new(), "from: 0.5 m, to: 1 m, step: 0.25 m"),
        wanted
    );
}

#[test]
fn an_unsolvable_draw_is_drawn_again_but_not_for_ever() {
    let desk = Desk::new();
    assert_eq!(
        drawn_forces(&desk, "from: 1 m, to: 6 m, step: 1 m").len(),
        6
    );
    desk.write(
        "t.yaml",
        desk.text("t.yaml").replace("from: 1 m", "from: 3 m"),
    );
    desk.epure(&["solve", "t.yaml"])
        .refused(&["no-solvable-draw", "outside the bar"]);
}

#[test]
fn the_schema_takes_every_fixture_and_no_misspelt_key() {
    let (mut schemas, mut compiler) = (boon::Schemas::new(), boon::Compiler::new());
    compiler
        .add_resource(
            "urn:epure",
            serde_json::from_str(&Desk::new().epure(&["schema"]).succeeded().out).unwrap(),
        )
        .unwrap();
    let schema = compiler.compile("urn:epure", &mut schemas).unwrap();
    for path in [tasks_in("fixtures"), tasks_in("tests/published")].concat() {
        let yaml: serde_yaml::Value =
            serde_yaml::from_str(&std::fs::read_to_string(&path).unwrap()).unwrap();
        let mut task = serde_json::to_value(yaml).unwrap();
        schemas
            .validate(&task, schema)
            .unwrap_or_else(|error| panic!("{path:?}: {error:#}"));
        task["lenght"] = "2 m".into();
        assert!(schemas.validate(&task, schema).is_err());
    }
}

#[test]
fn every_command_has_an_example_and_is_completed() {
    let desk = Desk::new();
    let script = desk.epure(&["completions", "bash"]).succeeded().out;
    for command in [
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
    ] {
        let words: Vec<&str> = command.split(' ').chain(["--help"]).collect();
        assert!(
            desk.epure(&words)
                .succeeded()
                .out
                .contains(&format!("  epure {command}")),
            "{command}"
        );
        assert!(script.contains(words[0]));
    }
    assert_eq!(
        desk.epure(&["render", "t.yaml", "--doc", "poster"]).status,
        2
    );
}

#[test]
fn the_manual_names_every_key_and_its_examples_solve() {
    let desk = Desk::new();
    let schema: Value = serde_json::from_str(&desk.epure(&["schema"]).succeeded().out).unwrap();
    let page = |name: &str| {
        std::fs::read_to_string(format!("{}/docs/{name}.md", env!("CARGO_MANIFEST_DIR"))).unwrap()
    };
    for kind in schema["allOf"].as_array().unwrap() {
        let own = page(&format!(
            "kinds/{}",
            kind["if"]["properties"]["kind"]["const"].as_str().unwrap()
        ));
        let manual = own.clone() + &page("task-format");
        for key in kind["then"]["properties"].as_object().unwrap().keys() {
            assert!(
                manual.contains(&format!("`{key}`")),
                "{key} is not in {}",
                own.lines().next().unwrap()
            );
        }
        crate::solved::solve(
            own.split("```yaml\n")
                .nth(1)
                .unwrap()
                .split("```")
                .next()
                .unwrap(),
        );
    }
}

/// `script` of util-linux lends the program a terminal.
#[cfg(target_os = "linux")]
#[test]
fn a_long_batch_shows_its_progress_on_a_terminal_and_nowhere_else() {
    let desk = Desk::new();
    desk.write("t.yaml", crate::desk::fixture_text("beam-random.yaml"));
    let on_terminal = "stty cols 80 rows 24; TERM=xterm \"$EPURE\" render t.yaml --doc handout";
    let mut script = desk.command("script", &["-qec", on_terminal, "/dev/null"]);
    let shown = crate::desk::Run::of(script.env("EPURE", crate::desk::BINARY))
        .succeeded()
        .out;
    assert!(shown.contains(" 1/30 ") && shown.contains('░'), "{shown}");
    let piped = desk
        .epure(&["render", "t.yaml", "--doc", "handout"])
        .succeeded();
    assert_eq!(
        (piped.out.lines().count(), piped.err.lines().count()),
        (30, 1)
    );
}

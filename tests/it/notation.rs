//! Western notation through the real binary: it changes the page, and nothing else.

use serde_json::Value;

use crate::desk::{Desk, fixture_text, tasks_in};

const GOST_TERMS: [&str; 6] = [
    "dangerous",
    "zhuravsky",
    "theory of strength",
    "elastic line",
    "safety factor",
    "second moment",
];

/// Writes a fixture as `gost.yaml` and as `western.yaml`, beside the tables.
fn in_both_notations(desk: &Desk, task: &str) {
    let western = if task.contains("\nconventions: {") {
        task.replace("\nconventions: {", "\nconventions: {notation: western, ")
    } else if task.contains("\nconventions:\n") {
        task.replace("\nconventions:\n", "\nconventions:\n  notation: western\n")
    } else {
        format!("{task}\nconventions: {{notation: western}}\n")
    };
    desk.write("gost.yaml", task).write("western.yaml", western);

    for table in [
        "table-5-1.csv",
        "table-12-5.csv",
        "axial-assignment.csv",
        "rods-assignment.csv",
        "section-assignment.csv",
        "frame-assignment.csv",
    ] {
        desk.write(table, fixture_text(table));
    }
}

fn fixtures() -> Vec<String> {
    let paths = tasks_in("fixtures").into_iter();
    let texts = paths.map(|path| std::fs::read_to_string(path).unwrap());
    texts.collect()
}

/// What `solve` gives besides the steps, for each variant.
fn results(desk: &Desk, task: &str) -> Vec<(Value, usize)> {
    let run = desk.epure(&["solve", task, "--json"]).succeeded();
    let of_variant = |line: &str| {
        let solution: Value = serde_json::from_str(line).unwrap();
        let warnings = solution["warnings"].as_array().unwrap().len();
        (solution["results"].clone(), warnings)
    };
    run.out.lines().map(of_variant).collect()
}

#[test]
fn results_are_equal_in_both_notations_and_english_terms_are_western() {
    let desk = Desk::new();
    for task in fixtures() {
        in_both_notations(&desk, &task);
        assert_eq!(results(&desk, "gost.yaml"), results(&desk, "western.yaml"));

        let run = desk.epure(&["solve", "western.yaml", "--lang", "en"]);
        let text = run.succeeded().out.to_lowercase();
        for term in GOST_TERMS {
            assert!(!text.contains(term), "{term} in {task}");
        }
    }
}

#[test]
fn symbols_are_the_same_in_every_language() {
    let desk = Desk::new();
    for (name, symbols) in [
        ("beam-continuous", ["V_I(x)", "σ_allow", "/S"]),
        ("torsion", ["T_I", "τ_allow", "J"]),
        ("column-critical", ["P_cr", "K", "L/r"]),
    ] {
        in_both_notations(&desk, &fixture_text(&format!("{name}.yaml")));
        for lang in ["en", "uk", "ru"] {
            let run = desk.epure(&["solve", "western.yaml", "--lang", lang]);
            let text = run.succeeded().out;
            for symbol in symbols {
                assert!(text.contains(symbol), "no {symbol} in {text}");
            }
        }
    }
}

#[test]
fn givens_and_points_stay_as_typed() {
    let desk = Desk::new();
    desk.write(
        "t.yaml",
        "kind: beam\n\
         given: {x: 2 m, z: 3 m, V: 10 kN, Q: 4 kN, S: 160 MPa}\n\
         length: x + z\n\
         supports: [{type: pin, at: 0, name: W}, {type: roller, at: x + z}]\n\
         loads: [{force: V, at: x}, {force: Q, at: z}]\n\
         section: {shape: circle}\n\
         allowable_stress: S\n\
         conventions: {notation: western}\n",
    );
    let text = desk.epure(&["solve", "t.yaml"]).succeeded().out;
    for part in [
        "x = 2 m", "z = 3 m", "Q = 4 kN", "R_W", "V*_I", "M_I(x*)", "S_z",
    ] {
        assert!(text.contains(part), "no {part} in {text}");
    }
}

#[test]
fn a_sheet_headed_in_either_notation_is_marked() {
    let desk = Desk::new();
    desk.write("g.csv", "name\nStudent 01\n");

    for name in ["beam", "torsion", "shaft", "fatigue", "column", "impact"] {
        in_both_notations(&desk, &fixture_text(&format!("{name}.yaml")));
        for (issued, other) in [("gost", "western.yaml"), ("western", "gost.yaml")] {
            let task = format!("{issued}.yaml");
            let call = ["class", &task, "--roster", "g.csv", "--out", name];
            desk.epure(&call).succeeded();

            let key = format!("{name}/{issued}-g-key.xlsx");
            let run = desk.epure(&["grade", &task, "--answers", &key]);
            let as_issued = run.succeeded().out;
            let (_, score) = as_issued.lines().next().unwrap().split_once(": ").unwrap();
            let (right, total) = score.split_once('/').unwrap();
            assert_eq!(right, total);

            let run = desk.epure(&["grade", other, "--answers", &key]).succeeded();
            assert_eq!(run.out, as_issued);
            assert_eq!(run.err, "");
        }
    }
}

#[test]
fn a_teachers_phrase_keeps_its_words_and_takes_western_symbols() {
    let desk = Desk::new();
    in_both_notations(&desk, &fixture_text("beam.yaml"));
    desk.write("own/phrases/en.yaml", "doc.conclusion: A dangerous $Q$");

    let call = [
        "render",
        "western.yaml",
        "--lang",
        "en",
        "--templates",
        "own",
    ];
    desk.epure(&call).succeeded();
    let text = desk.pages("out/western-solution.pdf").concat();
    assert!(text.contains("A dangerous 𝑉"), "{text}");
    assert!(text.contains("critical section"));
}

#[test]
fn english_starters_are_western_and_the_others_are_not() {
    let desk = Desk::new();
    for name in ["beam", "torsion", "hoist", "table-5-1", "table-12-5"] {
        for (lang, is_western) in [("en", true), ("uk", false)] {
            let call = ["new", name, "--lang", lang, "--out", lang];
            desk.epure(&call).succeeded();

            let run = desk.epure(&["solve", &format!("{lang}/{name}.yaml")]);
            let run = run.succeeded();
            assert_eq!(run.out.contains("_allow"), is_western, "{name}");
            assert_eq!(run.err, "");
        }
    }
}

#[test]
fn one_notation_holds_for_all_schemes() {
    let desk = Desk::new();
    let schemes = "variants: {schemes: {1: {}, 2: {conventions: {notation: gost}}}}";
    let task = fixture_text("hoist.yaml");
    desk.write(
        "t.yaml",
        format!("{task}conventions: {{notation: western}}\n{schemes}\n"),
    );

    let run = desk.epure(&["solve", "t.yaml", "--variant", "2"]);
    let run = run.succeeded();
    assert!(run.out.contains("σ_allow"));
    assert!(run.err.contains("notation"), "{}", run.err);
}

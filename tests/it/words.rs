//! Keywords, keys and YAML as people type them.

use std::collections::HashSet;

use epure::{Diagnostic, Location, Task};
use serde_json::Value;

use crate::desk::{Desk, having};
use crate::solved::solve;

const BEAM: &str = "\
kind: beam
length: 4 m
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 4 m}
loads:
  - force: 10 kN
    at: 1 m
    direction: down
  - {couple: 6 kN*m, at: 3 m, direction: cw}
section: {shape: circle}
allowable_stress: 160 MPa
";

#[track_caller]
fn only_fault(task: &str) -> Diagnostic {
    let error = Task::parse(task)
        .and_then(|task| task.solve(None).map(drop))
        .unwrap_err();
    let [only] = error.diagnostics() else {
        panic!("{error}")
    };
    only.clone()
}

fn hint(own: &str, typed: &str) -> String {
    only_fault(&BEAM.replace(own, typed)).hint.unwrap()
}

#[test]
fn a_keyword_is_read_in_three_languages_and_any_case() {
    for (own, typed) in [
        ("beam", "Балка"),
        ("pin", "шарнірно нерухома"),
        ("pin", "Pinned"),
        ("roller", "КАТОК"),
        ("down", "ВНИЗ"),
        ("down", "downward"),
        ("cw", "за годинниковою стрілкою"),
        ("cw", "По часовой стрелке"),
        ("cw", "clockwise"),
        ("circle", "круг"),
        ("couple", "moment"),
    ] {
        // R_A = (10·3 − 6)/4.
        solve(&BEAM.replace(own, typed)).has("reactions.A.force", 6e3);
    }
    for typed in [
        "anti-clockwise",
        "проти годинникової стрілки",
        "против часовой",
    ] {
        solve(&BEAM.replace("cw", typed)).has("reactions.A.force", 9e3);
    }
}

#[test]
fn a_word_with_two_readings_is_refused() {
    for (own, typed) in [("pin", "шарнір"), ("down", "слева"), ("down", "сверху")]
    {
        assert_eq!(only_fault(&BEAM.replace(own, typed)).code, "unknown-word");
    }
}

#[test]
fn every_keyword_has_synonyms_and_no_two_choices_share_one() {
    let list = include_str!("../../src/task/input/keywords.txt");
    let lines = list.lines().filter(|line| !line.starts_with('#'));
    let entries: Vec<_> = lines.filter_map(|line| line.split_once(": ")).collect();
    let form = Desk::new().epure(&["schema", "--form"]).succeeded().out;
    let mut all = Vec::new();
    let form: Value = serde_json::from_str(&form).unwrap();
    having(&form, "choices", &mut all);
    assert!(all.len() > 30);

    let same_everywhere = ["x", "y", "ra40", "uk", "ru", "en"];
    for field in all {
        let choices = field["choices"].as_array().unwrap();
        let words: Vec<String> = choices
            .iter()
            .map(|choice| choice["word"].as_str().unwrap().into())
            .collect();
        let mut seen = HashSet::new();
        for word in words
            .iter()
            .filter(|word| !same_everywhere.contains(&word.as_str()))
        {
            let own = entries
                .iter()
                .filter(|(head, _)| head.split(' ').next() == Some(word));
            let synonyms: HashSet<&str> = own.flat_map(|(_, all)| all.split(" | ")).collect();
            assert!(!synonyms.is_empty(), "{word}");
            assert!(synonyms.into_iter().all(|own| seen.insert(own)), "{word}");
        }
    }
}

#[test]
fn a_guess_is_near_in_spelling_and_never_the_opposite() {
    for (own, typed, meant) in [
        ("cw", "clokwise", "cw"),
        ("cw", "conterclockwise", "ccw"),
        ("roller", "rolle", "roller"),
        ("circle", "двотарв", "i-beam"),
    ] {
        assert!(
            hint(own, typed).starts_with(&format!("did you mean \"{meant}\"")),
            "{typed}"
        );
    }
    for typed in [
        "cww",
        "cclockwise",
        "c-clockwise",
        "не по часовой стрелке",
        "sideways",
    ] {
        assert!(hint("cw", typed).starts_with("the choices are"), "{typed}");
    }
    assert!(hint("section", "zzz").starts_with("the keys here are"));
}

#[test]
fn a_symbol_or_a_translation_in_place_of_a_key_gets_that_key() {
    for (key, typed) in [
        ("allowable_stress", "'[σ]'"),
        ("allowable_stress", "[σ]"),
        ("length", "Довжина"),
        ("length", "l"),
        ("force", "сила"),
        ("section", "сечение"),
    ] {
        assert_eq!(hint(key, typed), format!("write it as \"{key}\""));
    }
}

#[test]
fn broken_yaml_is_named_on_its_own_line_and_in_the_tasks_language() {
    for (own, typed, code, line) in [
        ("kind: beam", "kind:beam", "colon-space", 1),
        ("length: 4 m", "length:4 m", "colon-space", 2),
        ("length: 4 m", "length 4 m", "no-colon", 2),
        ("length: 4 m", "length = 4 m\n\n# a note", "no-colon", 2),
        ("force: 10 kN", "force:10 kN", "colon-space", 7),
        ("    at: 1 m", "    at:1 m", "colon-space", 8),
        ("    at: 1 m", "   at: 1 m", "yaml", 8),
        ("    at: 1 m", "      at: 1 m", "yaml", 8),
        (
            "4 m\ns",
            "4 m\ntitle: Задача 1: балка\ns",
            "needs-quotes",
            3,
        ),
        ("4 m\ns", "4 m\ntitle: [σ] задано\ns", "needs-quotes", 3),
        ("4 m\ns", "4 m\ntitle: \"Балка\" 2\ns", "needs-quotes", 3),
        ("4 m\ns", "4 m\ntitle: *Балка*\ns", "needs-quotes", 3),
    ] {
        let found = only_fault(&format!("{}lang: uk\n", BEAM.replace(own, typed)));
        assert_eq!(found.code, code, "{typed}");
        assert!(
            matches!(found.location, Some(Location::Text { line: at, .. }) if at == line),
            "{typed}: {found}"
        );
        assert!(!found.message.contains("expected") && !found.message.contains("allowed"));
    }
}

#[test]
fn a_text_that_a_number_sign_cuts_short_is_warned_of() {
    for (line, count) in [
        ("title: Homework #3", 1),
        ("title: Homework # 3", 1),
        ("page:\n  group: Group #A1", 1),
        ("title: \"Homework #3\"", 0),
        ("title: Homework   # optional", 0),
    ] {
        let task = Task::parse(&format!("{BEAM}{line}\n")).unwrap();
        let warnings = task.solve(None).unwrap().warnings();
        let cuts = warnings.iter().filter(|own| own.code == "cut-by-comment");
        assert_eq!(cuts.count(), count, "{line}");
    }
}

#[test]
fn the_schema_is_written_to_a_file_as_it_is_printed() {
    let desk = Desk::new();
    let printed = desk.epure(&["schema"]).succeeded().out;
    desk.epure(&["schema", "--out", "editor/epure.json"])
        .succeeded();
    assert_eq!(desk.text("editor/epure.json"), printed);
}

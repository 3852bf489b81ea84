//! The page's requests, without a page.

use std::cell::RefCell;
use std::ops::ControlFlow;

use serde_json::{Value, json};

use super::answer;
use super::work::{VariantPick, Work};
use crate::service::{InTurn, SolvedVariant, starter_names};

fn last_event(request: &str) -> Value {
    let last = RefCell::new(String::new());
    answer(request.as_bytes(), InTurn, &|event| {
        last.replace(event);
        ControlFlow::Continue(())
    });
    serde_json::from_str(&last.take()).unwrap()
}

fn ask(op: &str, mut fields: Value) -> Value {
    fields["op"] = op.into();
    if fields["lang"].is_null() {
        fields["lang"] = "uk".into();
    }
    let mut event = last_event(&fields.to_string());
    assert!(event["failed"].is_null(), "{fields}\n{event}");
    event["done"].take()
}

fn starter(name: &str) -> Value {
    ask("starter", json!({"name": name}))
}

fn work(text: &str) -> Value {
    json!({"name": "t.yaml", "text": text})
}

fn read(work: &Value, changes: Value) -> Value {
    ask("read", json!({"work": work, "changes": changes}))
}

fn edited(work: &Value, edits: &Value) -> Value {
    read(work, json!([{"change": "edits", "edits": edits}]))
}

fn widgets(view: &Value) -> Vec<&Value> {
    fn add<'a>(list: &'a Value, all: &mut Vec<&'a Value>) {
        for widget in list.as_array().into_iter().flatten() {
            all.push(widget);
            add(&widget["widgets"], all);
        }
    }
    let mut all = Vec::new();
    for part in ["task", "print", "variants"] {
        add(&view["form"][part], &mut all);
    }
    all
}

fn widget<'a>(view: &'a Value, id: &str) -> &'a Value {
    let found = widgets(view).into_iter().find(|own| own["id"] == id);
    found.unwrap_or_else(|| panic!("no widget {id}"))
}

fn typed(work: &Value, id: &str, text: &str) -> Value {
    let view = &read(work, json!([]))["view"];
    let typing = &widget(view, id)["typing"];
    read(
        work,
        json!([{"change": "type", "typing": typing, "text": text}]),
    )
}

fn results(work: &Value) -> Value {
    let work: Work = serde_json::from_value(work.clone()).unwrap();
    let task = work.open(None).unwrap();
    let solved = SolvedVariant::new(&task, &VariantPick::default().variant(&task));
    serde_json::from_str::<Value>(&solved.unwrap().to_json()).unwrap()["results"].take()
}

#[test]
fn typing_what_a_field_shows_changes_no_result() {
    for (name, lang) in starter_names()
        .into_iter()
        .zip(["uk", "en", "ru"].iter().cycle())
    {
        let work = starter(name);
        let view = &ask("read", json!({"work": work, "lang": lang}))["view"];

        let mut changes = Vec::new();
        for field in widgets(view)
            .into_iter()
            .filter(|own| own["type"] == "input")
        {
            let text = field["text"].as_str().unwrap();
            let unit = &field["unit"];
            let whole = format!(
                "{text} {}",
                unit.as_str().filter(|_| !text.is_empty()).unwrap_or("")
            );
            for text in [&whole, text] {
                changes.push(json!({"change": "type", "typing": field["typing"], "text": text}));
            }
        }
        for step in 0..2 {
            let changes = Vec::from_iter(changes.iter().skip(step).step_by(2));
            let after = ask(
                "read",
                json!({"work": work, "changes": changes, "lang": lang}),
            );
            assert_eq!(results(&after["work"]), results(&work), "{name}");
        }
    }
}

/// A choice may leave blanks to fill in, but never a file that is out of shape.
#[test]
fn every_button_and_choice_of_every_starter_leads_to_a_form() {
    const MISSHAPEN: [&str; 4] = ["unknown-key", "unknown-word", "repeated-key", "wrong-shape"];

    for name in starter_names() {
        let work = starter(name);
        let view = &read(&work, json!([]))["view"];
        for before in widgets(view) {
            let options = before["options"].as_array().into_iter().flatten();
            let buttons = before["buttons"].as_array().unwrap();
            for (at, action) in options.chain(buttons).enumerate() {
                let after = &edited(&work, &action["edits"])["view"];
                let what = format!("{name}, {}, {}", before["id"], action["label"]);
                for notice in after["notices"].as_array().unwrap() {
                    let code = notice["code"].as_str().unwrap();
                    assert!(!MISSHAPEN.contains(&code), "{what}: {notice}");
                }
                if before["options"][at].is_object() {
                    let id = before["id"].as_str().unwrap();
                    assert_eq!(widget(after, id)["chosen"], at, "{what}");
                }
            }
        }
    }
}

#[test]
fn a_bare_number_takes_the_unit_that_its_field_shows() {
    let hoist = work("kind: hoist\nweight: 2 kN  # full\nacceleration: 1 m/s^2\n");
    for (id, text, line) in [
        ("weight", "2,5", "weight: 2.5 kN # full\n"),
        ("weight", "300 Н", "weight: 300 Н # full\n"),
        ("allowable_stress", "80", "allowable_stress: 80 МПа\n"),
        ("conventions/overstress", "5", "overstress: 5 %"),
    ] {
        let after = typed(&hoist, id, text);
        let written = after["work"]["text"].as_str().unwrap().replace("  #", " #");
        assert!(written.contains(line), "{written}");
    }
}

#[test]
fn a_fault_is_at_its_field_and_in_the_words_of_the_form() {
    let view = &typed(&starter("beam"), "loads/0/to", "0")["view"];
    let is_marked = |own: &&Value| own["notices"] == json!([0]);
    let marked: Vec<&Value> = widgets(view).into_iter().filter(is_marked).collect();

    assert_eq!(marked.len(), 1);
    assert!(marked[0]["id"].as_str().unwrap().starts_with("loads/0"));
    let hint = &view["notices"][0]["in_form"]["hint"];
    assert_eq!(hint, "значення «Кінець» має бути більшим за «Початок»");
}

#[test]
fn a_form_edits_the_scheme_in_view() {
    let pick = json!({"row": "3", "scheme": "7"});
    let view = &ask("read", json!({"work": starter("table-5-1"), "pick": pick}))["view"];

    assert_eq!(view["variants"]["label"], "3-7");
    assert_eq!(
        widget(view, "variants/schemes/7/supports/1/at")["text"],
        "a + b + c"
    );
    assert_eq!(widget(view, "length")["text"], "a + b + c + d");
}

#[test]
fn a_beam_snaps_to_its_own_dimensions() {
    let stops = |length: &str| {
        let given = "given: {a: 1 m, b: 3 m}\nsupports: [{type: fixed, at: 0}]";
        let task = format!("kind: beam\n{given}\nlength: {length}\nloads: []");
        let view = &read(&work(&task), json!([]))["view"];
        let stops = view["beam"]["stops"].as_array().unwrap().iter();
        Vec::from_iter(stops.map(|own| own["text"].as_str().unwrap().to_owned()))
    };

    let in_letters = [
        "0",
        "a/2",
        "a",
        "a + b/2",
        "a + b",
        "a + b + a/2",
        "a + b + a",
    ];
    assert_eq!(stops("a + b + a"), in_letters);
    assert_eq!(
        stops("b - a"),
        ["0", "(b - a)/4", "(b - a)/2", "3*(b - a)/4", "b - a"]
    );
    assert_eq!(stops("4 m")[..4], ["0", "0.1 m", "0.2 m", "0.3 m"]);
    assert_eq!(stops("6100 mm")[23..], ["5750 mm", "6000 mm", "6100 mm"]);
}

#[test]
fn a_task_that_gains_a_table_and_schemes_keeps_its_answers() {
    let beam = starter("beam");
    let with_table = read(&beam, json!([{"change": "new-table"}]))["work"].take();
    let survey = ask("survey", json!({"work": with_table}));
    let after = edited(&with_table, &survey["new_scheme"]["edits"]);

    assert_eq!(results(&after["work"]), results(&beam));
    assert_eq!(after["view"]["variants"]["schemes"], json!(["1", "2"]));
    let rows = &after["view"]["table"]["grid"]["rows"];
    assert_eq!(rows[0]["cells"][1], "q, кН/м");
    assert_eq!(rows[1]["cells"], json!(["1", "3", "4", "2", "1", "1"]));
}

#[test]
fn a_request_that_makes_no_sense_fails_without_a_panic() {
    let far_cell = json!({"change": "cells", "cells": {"cells": "put", "row": u32::MAX, "column": 0, "text": ""}});
    let far_cell =
        json!({"op": "read", "lang": "en", "work": starter("table-5-1"), "changes": [far_cell]});
    let no_files = json!({"op": "import", "lang": "en", "files": []});
    let no_starter = json!({"op": "starter", "lang": "en", "name": "../x"});

    for request in [
        "",
        "{}",
        &far_cell.to_string(),
        &no_files.to_string(),
        &no_starter.to_string(),
    ] {
        assert!(
            last_event(request)["failed"][0]["hint"].is_string(),
            "{request}"
        );
    }
}

#[test]
fn every_starter_has_a_card_and_every_kind_a_topic() {
    let start = ask("start", json!({"without_pictures": true}));
    let cards = start["gallery"].as_array().unwrap();

    assert_eq!(cards.len(), starter_names().len());
    for card in cards {
        let has_topic = card["topic"] != start["words"]["topic-other"];
        assert!(has_topic || card["has_variants"] == true, "{card}");
        assert!(card["picture"].is_null());
    }
}

//! A solution as one JSON object.

use serde_json::{Map, Value as Json, json};

use super::wording::Wording;
use crate::notation::{Arg, Math, Phrase};
use crate::quantity::Unit;
use crate::task::Lang;
use crate::trace::{Derivation, Item, Line, Table, Value};

const FORMAT: u32 = 1;

pub fn solution(wording: &Wording, kind: &str, variant: &str, solution: &Derivation) -> Json {
    let about_the_file = solution.input_warnings.iter().map(|found| &found.message);
    let warnings: Vec<String> = solution
        .warnings
        .iter()
        .chain(about_the_file)
        .map(|warning| wording.plain(warning.clone()))
        .collect();
    let results: Map<String, Json> = solution
        .results
        .iter()
        .map(|(key, value)| (key.clone(), result(value)))
        .collect();

    json!({
        "format": FORMAT,
        "kind": kind,
        "variant": (!variant.is_empty()).then_some(variant),
        "warnings": warnings,
        "results": results,
        "steps": steps(wording, solution),
    })
}

/// In ASCII, whatever the language.
fn unit_name(unit: Unit) -> String {
    Wording::built_in(Lang::En)
        .plain(Math::Unit(unit))
        .replace('·', "*")
        .replace('²', "^2")
        .replace('³', "^3")
        .replace('⁴', "^4")
}

fn result(value: &Value) -> Json {
    match value {
        Value::Quantity(value) => json!({
            // Adding zero turns −0 into 0.
            "value": value.value() + 0.0,
            "unit": unit_name(value.unit().coherent(false)),
        }),
        Value::Text(text) => json!({"value": text}),
        Value::Unbounded => json!({"value": null}),
    }
}

fn steps(wording: &Wording, solution: &Derivation) -> Vec<Json> {
    let mut steps = Vec::new();
    for step in &solution.steps {
        let items = step.items.iter().map(|own| item(wording, solution, own));
        steps.push(json!({
            "key": step.heading.key,
            "heading": wording.plain(step.heading.clone()),
            "items": items.collect::<Json>(),
        }));
    }
    steps
}

fn item(wording: &Wording, solution: &Derivation, item: &Item) -> Json {
    match item {
        Item::Text(text) | Item::Finding(text) => words(wording, "text", text),
        Item::Subheading(text) => words(wording, "subheading", text),
        Item::Figure(at) => json!({
            "type": "figure",
            "number": at + 1,
            "text": wording.plain(solution.figures[*at].caption.clone()),
        }),
        Item::Table(own) => table(wording, own),
        Item::Line(line) => formula(wording, line),
    }
}

fn words(wording: &Wording, item_type: &str, text: &Phrase) -> Json {
    json!({"type": item_type, "key": text.key, "text": wording.plain(text.clone())})
}

fn table(wording: &Wording, table: &Table) -> Json {
    let row = |cells: &Vec<Arg>| -> Json {
        let texts = cells.iter().map(|cell| wording.plain(cell.clone()));
        texts.collect()
    };
    json!({
        "type": "table",
        "head": row(&table.head),
        "rows": table.rows.iter().map(row).collect::<Json>(),
    })
}

fn formula(wording: &Wording, line: &Line) -> Json {
    let mut object = json!({"type": "formula", "text": wording.plain(line.math.clone())});
    if let Some(calculation) = &line.calculation {
        object["substitution"] = calculation.keystrokes().into();
        object["result"] = calculation.result.to_string().into();
        object["unit"] = unit_name(calculation.unit).into();
    }
    if let Some(remark) = &line.remark {
        object["remark"] = wording.plain(remark.clone()).into();
    }
    object
}

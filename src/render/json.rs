//! A solution as one JSON object.

use serde_json::{Value as Json, json};

use super::Wording;
use crate::notation::{Arg, Math};
use crate::task::Lang;
use crate::trace::{Item, Solution, Value};

const FORMAT: u32 = 1;

pub fn solution(wording: &Wording, kind: &str, variant: &str, solution: &Solution) -> Json {
    let unit_name = |unit| {
        Wording::built_in(Lang::En)
            .plain(Math::Unit(unit))
            .replace('·', "*")
            .replace('²', "^2")
            .replace('³', "^3")
            .replace('⁴', "^4")
    };
    let result = |value: &Value| match value {
        // Adding zero turns −0 into 0.
        Value::Quantity(value) => {
            json!({"value": value.value() + 0.0, "unit": unit_name(value.unit().coherent(false))})
        }
        Value::Text(text) => json!({"value": text}),
        Value::Unbounded => json!({"value": null}),
    };
    let cells = |cells: &[Arg]| {
        cells
            .iter()
            .map(|cell| wording.plain(cell.clone()))
            .collect::<Vec<_>>()
    };
    let item = |item: &Item| match item {
        Item::Text(text) | Item::Finding(text) => {
            json!({"type": "text", "key": text.key, "text": wording.plain(text.clone())})
        }
        Item::Subheading(text) => {
            json!({"type": "subheading", "key": text.key, "text": wording.plain(text.clone())})
        }
        Item::Figure(at) => {
            json!({"type": "figure", "number": at + 1, "text": wording.plain(solution.figures[*at].caption.clone())})
        }
        Item::Table(table) => {
            json!({"type": "table", "head": cells(&table.head), "rows": table.rows.iter().map(|row| cells(row)).collect::<Vec<_>>()})
        }
        Item::Line(line) => {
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
    };
    let steps = solution.steps.iter().map(|step| {
        json!({"key": step.heading.key, "heading": wording.plain(step.heading.clone()), "items": step.items.iter().map(item).collect::<Vec<_>>()})
    });
    json!({
        "format": FORMAT,
        "kind": kind,
        "variant": (!variant.is_empty()).then_some(variant),
        "warnings": solution.warnings.iter().map(|warning| wording.plain(warning.clone())).collect::<Vec<_>>(),
        "results": solution.results.iter().map(|(key, value)| (key.clone(), result(value))).collect::<serde_json::Map<_, _>>(),
        "steps": steps.collect::<Vec<_>>(),
    })
}

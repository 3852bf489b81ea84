//! What can be put on a beam.

use serde::Serialize;
use serde_json::{Value, json};

use super::stops::{BeamRuler, Stop};
use crate::app::form::TreeSpot;
use crate::app::words::PageWords;
use crate::notation::Math;
use crate::quantity::Measure;
use crate::render::Wording;
use crate::task::yaml::{Edit, PathStep};

/// A new load's value in the task's units, where the task has no letter for it.
const USUAL_LOAD: u32 = 10;

#[derive(Serialize)]
pub struct PaletteOffer {
    symbol: &'static str,
    label: String,
    /// They add it at a free place.
    edits: Vec<Edit>,
    /// Where to write another place.
    grips: Vec<Vec<PathStep>>,
}

/// `keys` are those that the kind's beam may have, and `taken` the places where something stands.
pub fn offers(
    beam: &TreeSpot,
    keys: &[&str],
    ruler: &BeamRuler,
    stops: &[Stop],
    taken: &[f64],
) -> Vec<PaletteOffer> {
    let words = PageWords::of(ruler.task.lang);
    let mut offers = Vec::new();
    let mut offer = |list: &str, symbol: &'static str, value: Value, places: &[&str]| {
        let item = beam.list(list).next_item();
        let grip = |key: &&str| match *key {
            "" => item.path.clone(),
            key => item.under(key).path,
        };
        if keys.contains(&list) {
            offers.push(PaletteOffer {
                symbol,
                label: words.word(&format!("piece-{symbol}")),
                edits: vec![item.set(value)],
                grips: places.iter().map(grip).collect(),
            });
        }
    };

    let free = &freest(stops, taken).text;
    let start = &stops[0].text;
    let end = &stops[stops.len() - 1].text;
    let force = load_value(ruler, "F", Measure::Force);
    let couple = load_value(ruler, "M", Measure::Moment);
    let spread = load_value(ruler, "q", Measure::LineLoad);

    offer(
        "supports",
        "pin",
        json!({"type": "pin", "at": free}),
        &["at"],
    );
    offer(
        "supports",
        "roller",
        json!({"type": "roller", "at": free}),
        &["at"],
    );
    offer(
        "supports",
        "fixed",
        json!({"type": "fixed", "at": start}),
        &["at"],
    );
    offer("hinges", "hinge", json!(free), &[""]);
    offer(
        "loads",
        "force",
        json!({"force": force, "at": free, "direction": "down"}),
        &["at"],
    );
    offer(
        "loads",
        "couple",
        json!({"couple": couple, "at": free, "direction": "cw"}),
        &["at"],
    );
    let distributed = json!({"distributed": spread, "from": start, "to": end});
    offer("loads", "distributed", distributed, &["from", "to"]);
    offers
}

/// The stop that is furthest from everything. There is always one, at zero.
fn freest<'a>(stops: &'a [Stop], taken: &[f64]) -> &'a Stop {
    let room = |stop: &Stop| {
        taken
            .iter()
            .map(|at| (at - stop.at).abs())
            .fold(1.0, f64::min)
    };
    let best = stops
        .iter()
        .rev()
        .max_by(|one, other| room(one).total_cmp(&room(other)));
    best.unwrap_or(&stops[0])
}

fn load_value(ruler: &BeamRuler, letter: &str, measure: Measure) -> String {
    if ruler.value_of(letter).is_some() {
        return letter.into();
    }
    let unit = ruler.task.problem.file.units().of(measure);
    format!(
        "{USUAL_LOAD} {}",
        Wording::built_in(ruler.task.lang).plain(Math::Unit(unit))
    )
}

//! A beam as things to drag: any task whose supports stand along a length.

mod palette;
mod stops;

use serde::Serialize;
use serde_json::{Value, json};

use self::stops::{BeamRuler, Stop};
use super::form::{TreeSpot, number_and_unit};
use super::words::PageWords;
use crate::service::OpenTask;
use crate::task::input::form::{Entry, Form, all_keys};
use crate::task::input::keyword;
use crate::task::yaml::{Edit, PathStep};
use crate::task::{Lang, Variant};

const SUPPORTS: [&str; 4] = ["pin", "roller", "fixed", "spring"];
const DIRECTIONS: [&str; 6] = ["down", "up", "left", "right", "cw", "ccw"];

/// A support, a hinge or a load.
#[derive(Serialize)]
struct BeamPiece {
    /// That of its group in the form.
    id: String,
    symbol: &'static str,
    direction: &'static str,
    label: String,
    /// A load's value, as it is written.
    caption: String,
    /// One, or a distributed load's two ends.
    grips: Vec<Grip>,
    remove: Vec<Edit>,
}

#[derive(Serialize)]
struct Grip {
    /// As a share of the length.
    at: f64,
    path: Vec<PathStep>,
}

/// `None` unless the task has a beam of a known length.
pub fn editor(task: &OpenTask, variant: &Variant, root: &TreeSpot) -> Option<Value> {
    let (beam, keys) = beam_in((task.problem.kind.keys.entries)(), root)?;
    let variant = task.problem.drawn(variant).ok()?;
    let ruler = BeamRuler::new(task, &variant, beam.member("length").text()?)?;
    let mut reader = PieceReader {
        stops: ruler.stops(),
        ruler: &ruler,
        lang: task.lang,
    };

    let mut pieces = Vec::new();
    for support in beam.list("supports").items() {
        pieces.extend(reader.support(&support));
    }
    for hinge in beam.list("hinges").items() {
        pieces.extend(reader.piece(&hinge, "hinge", std::slice::from_ref(&hinge)));
    }
    for load in beam.list("loads").items() {
        pieces.extend(reader.load(&load));
    }

    let mut stops = reader.stops;
    stops.sort_by(|one, other| one.at.total_cmp(&other.at));
    let taken: Vec<f64> = pieces
        .iter()
        .flat_map(|own| &own.grips)
        .map(|own| own.at)
        .collect();
    Some(json!({
        "palette": palette::offers(&beam, &keys, &ruler, &stops, &taken),
        "dimensions": ruler.dimensions(),
        "pieces": pieces,
        "stops": stops,
    }))
}

/// The task itself or one of its maps, with the keys that it may have.
fn beam_in<'a>(entries: &[Entry], map: &TreeSpot<'a>) -> Option<(TreeSpot<'a>, Vec<&'static str>)> {
    let keys = all_keys(entries);
    let names: Vec<&str> = keys.iter().map(|key| key.name).collect();
    if names.contains(&"supports") && names.contains(&"length") {
        return Some((map.clone(), names));
    }
    keys.iter().find_map(|key| match &key.form {
        Form::Map(inner) if map.of(key).is_written() => beam_in(inner, &map.of(key)),
        _ => None,
    })
}

struct PieceReader<'a> {
    ruler: &'a BeamRuler<'a>,
    /// The ruler's own, and every place where something stands.
    stops: Vec<Stop>,
    lang: Lang,
}

impl PieceReader<'_> {
    fn support(&mut self, support: &TreeSpot) -> Option<BeamPiece> {
        let symbol = keyword(support.member("type").text()?, &SUPPORTS)?;
        self.piece(support, symbol, &[support.member("at")])
    }

    fn load(&mut self, load: &TreeSpot) -> Option<BeamPiece> {
        let mut keys = ["force", "couple", "moment", "distributed"].into_iter();
        let key = keys.find(|key| load.member(key).is_written())?;
        let mut piece = match key {
            "distributed" => self.piece(load, key, &[load.member("from"), load.member("to")])?,
            "force" => self.piece(load, key, &[load.member("at")])?,
            _ => self.piece(load, "couple", &[load.member("at")])?,
        };

        let direction = load.member("direction").text();
        piece.direction = direction
            .and_then(|own| keyword(own, &DIRECTIONS))
            .unwrap_or("down");
        let value = load.member(key).text().unwrap_or("");
        piece.caption = match number_and_unit(value, self.lang) {
            Some(own) => format!("{} {}", own.number, own.unit),
            None => value.into(),
        };
        Some(piece)
    }

    fn piece(
        &mut self,
        spot: &TreeSpot,
        symbol: &'static str,
        places: &[TreeSpot],
    ) -> Option<BeamPiece> {
        let mut grips = Vec::new();
        for place in places {
            let stop = self.ruler.stop(place.text()?)?;
            grips.push(Grip {
                at: stop.at,
                path: place.path.clone(),
            });
            if !self.stops.iter().any(|own| own.is_at(stop.at)) {
                self.stops.push(stop);
            }
        }

        Some(BeamPiece {
            id: spot.id(),
            symbol,
            direction: "",
            label: PageWords::of(self.lang).word(&format!("piece-{symbol}")),
            caption: String::new(),
            grips,
            remove: vec![spot.removal()],
        })
    }
}

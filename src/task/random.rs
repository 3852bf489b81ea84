//! Rows drawn at random.
//!
//! Teachers hand these out and mark them months later, so the draws must never change. That is why the generator is
//! written out here (SplitMix64 over an FNV-1a hash of the name) and not taken from a crate that may change its stream.

use std::collections::HashSet;
use std::sync::Mutex;

use super::file::check_names;
use super::limits;
use super::scope::{Source, identity, signed_number};
use super::shape::{Key, Shape};
use super::variants::too_many;
use super::yaml::Node;
use crate::fault::{Fault, Outcome, Span, fault};
use crate::quantity::{Unit, unit};

const RANGE: &[Key] = &[
    ("from", Shape::Quantity, "The least value"),
    ("to", Shape::Quantity, "The greatest value"),
    ("step", Shape::Quantity, "The distance between values"),
];

pub const KEYS: &[Key] = &[
    ("count", Shape::Text, "How many rows to draw"),
    (
        "seed",
        Shape::Text,
        "A whole number; the same seed always gives the same rows",
    ),
    (
        "ranges",
        Shape::Named(&Shape::Map(RANGE)),
        "The values that each given may take",
    ),
];

/// How many unsolvable draws one row may take.
pub const TRIES: usize = 100;

struct Range {
    name: String,
    span: Span,
    from: f64,
    step: f64,
    unit: Unit,
    choices: u64,
}

pub struct Random {
    pub count: usize,
    seed: u64,
    ranges: Vec<Range>,
    span: Span,
    /// The rows settled so far; each depends on those before it, as none may repeat.
    drawn: Mutex<Drawn>,
}

#[derive(Default)]
struct Drawn {
    rows: Vec<Outcome<Vec<u64>>>,
    taken: HashSet<Vec<u64>>,
}

fn mix(state: u64) -> u64 {
    let z = state.wrapping_add(0x9E37_79B9_7F4A_7C15);
    let z = (z ^ (z >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    let z = (z ^ (z >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
    z ^ (z >> 31)
}

fn hash(name: &str) -> u64 {
    name.bytes().fold(0xCBF2_9CE4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01B3)
    })
}

fn need<'a>(map: &'a Node, key: &str) -> Outcome<&'a Node> {
    map.get(key)
        .ok_or_else(|| fault("error.missing-key").with("key", key).at(map.span))
}

fn whole(node: &Node) -> Outcome<u64> {
    let text = node.text().unwrap_or("");
    text.replace(' ', "")
        .parse()
        .map_err(|_| fault("error.not-whole").with("text", text).at(node.span))
}

impl Range {
    fn read(name: &Node, map: &Node) -> Outcome<Range> {
        let number = |key: &str| {
            let node = need(map, key)?;
            let text = node.text().unwrap_or("");
            signed_number(text)
                .ok_or_else(|| fault("error.not-a-number").with("text", text).at(node.span))
        };
        let bounds = [number("from")?, number("to")?, number("step")?];
        let unit = bounds
            .iter()
            .find_map(|bound| bound.1)
            .unwrap_or(unit::PURE);
        let agree = bounds.iter().all(|(value, own)| {
            own.map_or(*value == 0.0 || unit == unit::PURE, |own| {
                own.dim() == unit.dim()
            })
        });
        let [from, to, step] =
            bounds.map(|(value, own)| value * (own.unwrap_or(unit).scale() / unit.scale()));
        let steps = ((to - from) / step + 1e-9).floor();
        if !(agree && step > 0.0 && (0.0..1e12).contains(&steps)) {
            return Err(fault("error.bad-range")
                .with("name", name.text().unwrap_or(""))
                .at(map.span));
        }
        Ok(Range {
            name: name.text().unwrap_or("").into(),
            span: name.span,
            from,
            step,
            unit,
            choices: steps as u64 + 1,
        })
    }
}

impl Random {
    pub(super) fn read(node: &Node) -> Outcome<Random> {
        let (counted, ranges) = (need(node, "count")?, need(node, "ranges")?);
        let count = whole(counted)?;
        if count > limits::VARIANTS as u64 {
            return Err(too_many().at(counted.span));
        }
        check_names(ranges)?;
        let ranges = ranges
            .entries()
            .iter()
            .map(|(name, map)| Range::read(name, map))
            .collect::<Outcome<Vec<_>>>()?;
        let possible = ranges
            .iter()
            .fold(1u64, |all, range| all.saturating_mul(range.choices));
        if count == 0 || count > possible {
            return Err(fault("error.few-draws")
                .with("count", count.to_string())
                .with("possible", possible.to_string())
                .at(counted.span));
        }
        let seed = node.get("seed").map_or(Ok(1), whole)?;
        Ok(Random {
            count: count as usize,
            seed,
            ranges,
            span: node.span,
            drawn: Mutex::default(),
        })
    }

    /// Each quantity has a stream of its own, so adding a range leaves the others' draws alone.
    fn draw(&self, row: usize, attempt: u64) -> Vec<u64> {
        let stream = |range: &Range| {
            mix(mix(mix(mix(self.seed) ^ hash(&identity(&range.name))) ^ row as u64) ^ attempt)
        };
        self.ranges
            .iter()
            .map(|range| stream(range) % range.choices)
            .collect()
    }

    /// The draw of a row; `solve` tells whether a row's draw can be solved.
    pub fn settle(
        &self,
        row: usize,
        solve: impl Fn(usize, &[u64]) -> Outcome<()>,
    ) -> Outcome<Vec<u64>> {
        let mut drawn = self
            .drawn
            .lock()
            .unwrap_or_else(std::sync::PoisonError::into_inner);
        while drawn.rows.len() <= row {
            let next = drawn.rows.len();
            // When the first row finds nothing the fault is the task's own, and trying the rest would only take long.
            let settled = match drawn.rows.first() {
                Some(Err(found)) => Err(found.clone()),
                _ => self.first_solvable(next, &drawn.taken, &solve),
            };
            drawn.taken.extend(settled.iter().cloned());
            drawn.rows.push(settled);
        }
        drawn.rows[row].clone()
    }

    fn first_solvable(
        &self,
        row: usize,
        taken: &HashSet<Vec<u64>>,
        solve: &impl Fn(usize, &[u64]) -> Outcome<()>,
    ) -> Outcome<Vec<u64>> {
        let attempts = 0..50 * (self.count + TRIES) as u64;
        let mut last: Option<Fault> = None;
        for draw in attempts
            .map(|attempt| self.draw(row, attempt))
            .filter(|draw| !taken.contains(draw))
            .take(TRIES)
        {
            match solve(row, &draw) {
                Ok(()) => return Ok(draw),
                Err(found) => last = Some(found),
            }
        }
        let cause = last
            .as_ref()
            .map_or("error.no-draws-left".into(), |found| found.message.clone());
        let place = last
            .and_then(|found| found.place.clone())
            .unwrap_or(self.span.into());
        Err(fault("error.no-solvable-draw")
            .with("tries", TRIES)
            .with("cause", cause)
            .at(place))
    }

    pub(super) fn sources(&self, draw: &[u64]) -> Vec<Source<'_>> {
        let ranges = self.ranges.iter().zip(draw);
        ranges
            .map(|(range, steps)| {
                let value = range.from + range.step * *steps as f64;
                let value = if value.abs() < 1e-9 * range.step {
                    0.0
                } else {
                    value
                };
                let text = format!("{value:.12e}").into();
                Source {
                    name: &range.name,
                    text,
                    place: range.span.into(),
                    unit: Some(range.unit),
                    is_cell: false,
                    is_date: false,
                }
            })
            .collect()
    }
}

//! Rows drawn at random.
//!
//! Teachers hand these out and mark them months later, so the draws must never change. That is why
//! the generator is written out here (SplitMix64 over an FNV-1a hash of the name) and not taken
//! from a crate that may change its stream.

use std::collections::HashSet;
use std::sync::{Mutex, PoisonError};

use super::input::form::Form;
use super::input::{Given, Read, Reader, input, map, named, place};
use super::labels::too_many_variants;
use super::limits;
use super::source::{Source, check_each_name, identity};
use crate::fault::{Fault, Faults, Outcome, Span, fault};
use crate::quantity::{Unit, unit};

/// How many unsolvable draws one row may take.
const TRIES: usize = 100;
/// Draws that repeat an earlier row are skipped; this many for each row or try end the search.
const ATTEMPTS_PER_ROW: u64 = 50;
const MOST_STEPS: f64 = 1e12;

input! {
    pub struct RandomInput in "random" {
        count: Given<u64> = whole(),
        seed: Given<u64> = whole().or("1"),
        ranges: Vec<(Given<String>, RangeInput)> = named(map()),
        span: Span = place(),
    }
}

input! {
    pub struct RangeInput in "range" {
        from: LoneNumber = lone_number(),
        to: LoneNumber = lone_number(),
        step: LoneNumber = lone_number(),
        span: Span = place(),
    }
}

#[derive(Clone, Copy)]
pub struct LoneNumber {
    value: f64,
    unit: Option<Unit>,
}

fn whole() -> Reader<Given<u64>> {
    Reader::new(Form::Text, |field| {
        let number = field.text().replace(' ', "").parse();
        Ok(field.placed(number.map_err(|_| field.fault("error.not-whole"))?))
    })
}

fn lone_number() -> Reader<LoneNumber> {
    Reader::new(Form::any_quantity(), |field| {
        let typed = field.lone_number()?;
        Ok(LoneNumber {
            value: typed.value,
            unit: typed.unit,
        })
    })
}

/// The values that one given may take, in `unit`.
struct Range {
    name: String,
    span: Span,
    from: f64,
    step: f64,
    unit: Unit,
    choices: u64,
}

impl Range {
    fn read(name: &Given<String>, input: &RangeInput) -> Outcome<Range> {
        let numbers = [input.from, input.to, input.step];
        let unit = numbers
            .iter()
            .find_map(|own| own.unit)
            .unwrap_or(unit::PURE);
        let agrees = |own: &LoneNumber| match own.unit {
            Some(own) => own.dim() == unit.dim(),
            None => own.value == 0.0 || unit == unit::PURE,
        };
        let in_unit =
            |own: LoneNumber| own.value * (own.unit.unwrap_or(unit).scale() / unit.scale());

        let from = in_unit(input.from);
        let step = in_unit(input.step);
        let steps = ((in_unit(input.to) - from) / step + 1e-9).floor();
        if !(numbers.iter().all(agrees) && step > 0.0 && (0.0..MOST_STEPS).contains(&steps)) {
            let found = fault("error.bad-range").with("name", name.get());
            return Err(found.at(input.span));
        }

        Ok(Range {
            name: name.get(),
            span: name.span(),
            from,
            step,
            unit,
            choices: steps as u64 + 1,
        })
    }

    fn source(&self, steps: u64) -> Source<'_> {
        let value = self.from + self.step * steps as f64;
        let is_noise = value.abs() < 1e-9 * self.step;
        Source {
            name: &self.name,
            text: format!("{:.12e}", if is_noise { 0.0 } else { value }).into(),
            place: self.span.into(),
            unit: Some(self.unit),
            is_cell: false,
            is_date: false,
        }
    }
}

/// The number of steps taken in each range.
pub type Draw = Vec<u64>;

/// What solving a draw showed.
pub enum DrawOutcome {
    Taken,
    /// Format 1 could not solve it and drew again, so it is taken only if no other draw is.
    LastResort,
    Refused(Fault),
}

pub struct Random {
    pub count: usize,
    seed: u64,
    ranges: Vec<Range>,
    span: Span,
    /// The rows settled so far; each depends on those before it, as none may repeat.
    settled: Mutex<SettledRows>,
}

#[derive(Default)]
struct SettledRows {
    rows: Vec<Outcome<Draw>>,
    taken: HashSet<Draw>,
    /// Kept apart from `taken`, since format 1 counted these draws among its tries.
    last_resorts: HashSet<Draw>,
}

/// One step of SplitMix64.
fn mix(state: u64) -> u64 {
    let z = state.wrapping_add(0x9E37_79B9_7F4A_7C15);
    let z = (z ^ (z >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    let z = (z ^ (z >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
    z ^ (z >> 31)
}

/// FNV-1a.
fn hash(name: &str) -> u64 {
    name.bytes().fold(0xCBF2_9CE4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01B3)
    })
}

impl Random {
    pub(super) fn read(input: &RandomInput) -> Read<Random> {
        let mut faults = Faults::default();
        let names = input.ranges.iter().map(|(name, _)| name);
        faults.keep(check_each_name(
            names.map(|name| (name.peek().as_str(), name.span().into())),
        ));

        let mut ranges = Vec::new();
        for (name, range) in &input.ranges {
            ranges.extend(faults.keep(Range::read(name, range)));
        }

        let count = input.count.get();
        let possible = ranges
            .iter()
            .map(|own| own.choices)
            .fold(1, u64::saturating_mul);
        if count > limits::VARIANTS as u64 {
            faults.push(too_many_variants().at(input.count.span()));
        } else if faults.is_empty() && !(1..=possible).contains(&count) {
            let found = fault("error.few-draws")
                .with("count", count.to_string())
                .with("possible", possible.to_string());
            faults.push(found.at(input.count.span()));
        }

        faults.or(Random {
            count: count as usize,
            seed: input.seed.get(),
            ranges,
            span: input.span,
            settled: Mutex::default(),
        })
    }

    /// Each quantity has a stream of its own, so adding a range leaves the others' draws alone.
    pub fn draw(&self, row: usize, attempt: u64) -> Draw {
        let steps = |range: &Range| {
            let stream = mix(mix(self.seed) ^ hash(&identity(&range.name)));
            mix(mix(stream ^ row as u64) ^ attempt) % range.choices
        };
        self.ranges.iter().map(steps).collect()
    }

    /// The draw of a row. `solve` tries a draw for a row.
    pub fn settle(&self, row: usize, solve: impl Fn(usize, &Draw) -> DrawOutcome) -> Outcome<Draw> {
        let mut settled = self.settled.lock().unwrap_or_else(PoisonError::into_inner);
        while settled.rows.len() <= row {
            // When the first row finds nothing the fault is the task's own, and trying the rest
            // would only take long.
            let next = match settled.rows.first() {
                Some(Err(found)) => Err(found.clone()),
                _ => self.next_row(&mut settled, &solve),
            };
            settled.rows.push(next);
        }
        settled.rows[row].clone()
    }

    fn next_row(
        &self,
        settled: &mut SettledRows,
        solve: &impl Fn(usize, &Draw) -> DrawOutcome,
    ) -> Outcome<Draw> {
        let row = settled.rows.len();
        let attempts = 0..ATTEMPTS_PER_ROW * (self.count + TRIES) as u64;
        let draws = attempts.map(|attempt| self.draw(row, attempt));

        let mut last_resort = None;
        let mut last_fault = None;
        for draw in draws.filter(|own| !settled.taken.contains(own)).take(TRIES) {
            match solve(row, &draw) {
                DrawOutcome::Taken => {
                    settled.taken.insert(draw.clone());
                    return Ok(draw);
                }
                DrawOutcome::LastResort if settled.last_resorts.contains(&draw) => {}
                DrawOutcome::LastResort => last_resort = last_resort.or(Some(draw)),
                DrawOutcome::Refused(found) => last_fault = Some(found),
            }
        }

        let draw = last_resort.ok_or_else(|| self.no_solvable_draw(last_fault))?;
        settled.last_resorts.insert(draw.clone());
        Ok(draw)
    }

    fn no_solvable_draw(&self, last: Option<Fault>) -> Fault {
        let last = last.unwrap_or_else(|| fault("error.no-draws-left"));
        fault("error.no-solvable-draw")
            .with("tries", TRIES)
            .with("cause", last.message.clone())
            .at(last.place.clone().unwrap_or(self.span.into()))
    }

    pub(super) fn sources(&self, draw: &Draw) -> Vec<Source<'_>> {
        let ranges = self.ranges.iter().zip(draw);
        ranges.map(|(range, steps)| range.source(*steps)).collect()
    }
}

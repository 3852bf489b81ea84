//! Enters a bar's data on the sheet.

use super::bar::has_letters;
use super::bar::{AxialBar, AxialSegment, AxialStep, BarHold, PointPull, SpreadPull, StepHeating};
use super::input::{AxialLoadInput, AxialSizeInput, AxialStepInput, AxialTask};
use super::input::{HeldEnds, MaterialKey};
use crate::fault::{Outcome, fault};
use crate::mechanics::beam::input::Direction;
use crate::mechanics::beam::names::TakenNames;
use crate::mechanics::beam::position::{Position, Stations};
use crate::mechanics::section::{Property, SectionInput};
use crate::mechanics::statics::{Directed, in_own_letters};
use crate::notation::{Phrase, sym};
use crate::quantity::Measure;
use crate::task::input::Enter;
use crate::task::{Conventions, Switch};
use crate::trace::{Expr, Sheet};

/// The letters of the ends, and those that stand for quantities or read as numerals.
const TAKEN_LETTERS: [&str; 13] = [
    "B", "K", "A", "E", "F", "G", "I", "J", "N", "O", "R", "V", "X",
];

/// More would fill the table of data.
const MOST_NAMED_LENGTHS: usize = 6;

pub fn bar(sheet: &mut Sheet, task: &AxialTask, conventions: &Conventions) -> Outcome<AxialBar> {
    let unknown = sheet.unknown(sheet.first_free(&["A", "A_0"]), Measure::Area);
    let steps = steps(sheet, task, &unknown, conventions)?;

    let mut stations = Stations::new(steps[steps.len() - 1].to.clone());
    for step in &steps {
        stations.add(step.to.clone());
    }
    let forces = forces(sheet, task, &mut stations);
    let spreads = spreads(sheet, task, &mut stations);

    let mut bar = AxialBar {
        hold: match task.fixed.get() {
            HeldEnds::Left | HeldEnds::Top => BarHold::Start,
            HeldEnds::Right | HeldEnds::Bottom => BarHold::End,
            HeldEnds::Both => BarHold::Both,
        },
        is_upright: task.upright.get() == Switch::On,
        gap: task.gap.enter(sheet, "Δ"),
        letters: station_letters(stations.0.len()),
        segments: segments(&stations, &steps, &spreads),
        flexibility: None,
        is_primed: false,
        span: task.span,
        steps,
        stations,
        forces,
        spreads,
        unknown,
    };
    if task.loads.is_empty() && !bar.is_heated() && !bar.is_heavy() {
        return Err(fault("error.axial-idle").at(task.span));
    }
    name_lengths(sheet, &mut bar);
    Ok(bar)
}

/// Where the task has no letters for lengths, each segment's gets one, so that formulas have letters.
fn name_lengths(sheet: &mut Sheet, bar: &mut AxialBar) {
    let count = bar.segments.len();
    if count > MOST_NAMED_LENGTHS || bar.stations.0.iter().any(has_letters) {
        return;
    }

    let unit = sheet.units.length;
    let mut stations = vec![bar.stations.start().clone()];
    for segment in &bar.segments {
        let symbol = match count {
            1 => sym("l"),
            _ => sym("l").segment(segment.number),
        };
        let bare = segment.to.minus(&segment.from);
        let length = sheet.enter(
            symbol,
            Expr::stated(bare.z, bare.typed_unit()).shown_in(unit),
        );
        let mut next = stations[stations.len() - 1].then(&Position::of(&length, unit));
        // Loads know their stations by this very number.
        next.z = segment.to.z;
        stations.push(next);
    }

    bar.stations = Stations(stations);
    let steps = bar
        .steps
        .iter_mut()
        .flat_map(|own| [&mut own.from, &mut own.to]);
    let spreads = bar
        .spreads
        .iter_mut()
        .flat_map(|own| [&mut own.from, &mut own.to]);
    let segments = bar
        .segments
        .iter_mut()
        .flat_map(|own| [&mut own.from, &mut own.to]);
    for place in steps.chain(spreads).chain(segments) {
        if let Some(named) = bar.stations.near(place.z) {
            *place = named.clone();
        }
    }
}

/// B, C, D, … K.
fn station_letters(count: usize) -> Vec<String> {
    let mut taken = TakenNames::default();
    for letter in TAKEN_LETTERS {
        taken.take(letter);
    }

    let mut letters = vec!["B".to_owned()];
    letters.extend((2..count).map(|_| taken.take_next()));
    letters.push("K".to_owned());
    letters
}

fn segments(stations: &Stations, steps: &[AxialStep], spreads: &[SpreadPull]) -> Vec<AxialSegment> {
    let mut segments = Vec::new();
    for (ends, number) in stations.0.windows(2).zip(1..) {
        let middle = (ends[0].z + ends[1].z) / 2.0;
        let passed = steps.partition_point(|step| step.to.z <= middle);
        let step = passed.min(steps.len() - 1);
        let is_covered = spreads
            .iter()
            .any(|own| (own.from.z..own.to.z).contains(&middle));
        segments.push(AxialSegment {
            number,
            from: ends[0].clone(),
            to: ends[1].clone(),
            step,
            is_varying: is_covered || steps[step].unit_weight.is_some(),
        });
    }
    segments
}

/// Nothing for the only step.
fn step_index(task: &AxialTask, at: usize) -> String {
    match task.steps.peek().len() {
        1 => String::new(),
        _ => (at + 1).to_string(),
    }
}

/// One property of each step that `needs` it. The bar's own value is entered once.
fn property(
    sheet: &mut Sheet,
    task: &AxialTask,
    spec: &str,
    key: MaterialKey,
    needs: impl Fn(&AxialStepInput) -> bool,
) -> Vec<Option<Expr>> {
    let mut common = None;
    let mut values = Vec::new();
    for (at, step) in task.steps.peek().iter().enumerate() {
        values.push(match key(&step.material) {
            _ if !needs(step) => None,
            Some(own) => Some(own.enter(sheet, sym(spec).sub(step_index(task, at)))),
            None => {
                common = common.or_else(|| key(&task.material).enter(sheet, spec));
                common.clone()
            }
        });
    }
    values
}

fn steps(
    sheet: &mut Sheet,
    task: &AxialTask,
    unknown: &Expr,
    conventions: &Conventions,
) -> Outcome<Vec<AxialStep>> {
    let mut steps: Vec<AxialStep> = Vec::new();
    for (at, input) in task.steps.peek().iter().enumerate() {
        let length = Position::enter(sheet, &input.length);
        let from = steps.last().map_or(length.origin(), |last| last.to.clone());
        let index = match input.size {
            // The bare letter is the unknown's.
            AxialSizeInput::Ratio(_) => (at + 1).to_string(),
            _ => step_index(task, at),
        };
        let size = size(sheet, &input.size, &index, unknown, conventions)?;
        steps.push(AxialStep {
            to: from.then(&length),
            from,
            area: size.area,
            area_symbol: sym("A").sub(index),
            ratio: size.ratio,
            section: size.section,
            modulus: None,
            heating: None,
            unit_weight: None,
            weight: None,
        });
    }
    add_materials(sheet, task, &mut steps);
    Ok(steps)
}

fn add_materials(sheet: &mut Sheet, task: &AxialTask, steps: &mut [AxialStep]) {
    let is_heated = |step: &AxialStepInput| task.of_step(step, |own| &own.heating).is_some();
    let moduli = property(sheet, task, "E", |own| &own.modulus, |_| true);
    let alphas = property(sheet, task, "α", |own| &own.alpha, is_heated);
    let changes = property(sheet, task, "Δt", |own| &own.heating, |_| true);
    let weights = property(sheet, task, "γ", |own| &own.unit_weight, |_| true);

    for (at, step) in steps.iter_mut().enumerate() {
        let heating = alphas[at].clone().zip(changes[at].clone());
        step.heating = heating.map(|(alpha, change)| StepHeating { alpha, change });
        step.modulus = moduli[at].clone();
        step.unit_weight = weights[at].clone();
    }
}

struct EnteredSize {
    area: Expr,
    ratio: Option<Expr>,
    section: Option<Phrase>,
}

fn size(
    sheet: &mut Sheet,
    input: &AxialSizeInput,
    index: &str,
    unknown: &Expr,
    conventions: &Conventions,
) -> Outcome<EnteredSize> {
    match input {
        AxialSizeInput::Area(area) => Ok(EnteredSize {
            area: area.enter(sheet, sym("A").sub(index)),
            ratio: None,
            section: None,
        }),
        AxialSizeInput::Section(section) => of_section(sheet, section, index, conventions),
        AxialSizeInput::Ratio(ratio) => {
            let given = ratio.get();
            sheet.list_givens(&given);
            // As a plain coefficient, a ratio of 1 drops out of the formulas.
            let ratio = match given.symbol() {
                Some(_) => given,
                None => given.value().into(),
            };
            Ok(EnteredSize {
                area: &ratio * unknown,
                ratio: Some(ratio),
                section: None,
            })
        }
    }
}

fn of_section(
    sheet: &mut Sheet,
    input: &SectionInput,
    index: &str,
    conventions: &Conventions,
) -> Outcome<EnteredSize> {
    let section = sheet.for_part(index, |sheet| input.enter(sheet, conventions));
    let mut area = section.formula(Property::Area)?;
    // An area from a table of profiles is one of the data.
    if area.leaf().is_some() {
        let shown = area.shown_in(sheet.units.of(Measure::Area));
        area = sheet.enter(sym("A").sub(index), shown);
    }
    Ok(EnteredSize {
        area,
        ratio: None,
        section: Some(section.name()),
    })
}

/// Enters one of `count` loads of its sort, unless it is zero.
fn directed(
    sheet: &mut Sheet,
    load: &AxialLoadInput,
    letter: &str,
    count: usize,
) -> Option<Directed> {
    let sense = match load.direction().map(|word| word.get()) {
        Some(Direction::Left | Direction::Up) => -1.0,
        Some(Direction::Right | Direction::Down) | None => 1.0,
    };
    let mut load = Directed::new(load.size().get(), sense);
    if load.is_zero() {
        return None;
    }

    load.size = match in_own_letters(&load.size) {
        Some(formula) => {
            sheet.list_givens(&formula);
            formula
        }
        None => sheet.enter(sheet.one_of_several(letter, count), load.size),
    };
    Some(load)
}

fn count_forces(task: &AxialTask) -> usize {
    let is_force = |load: &&AxialLoadInput| matches!(load, AxialLoadInput::Force(_));
    task.loads.iter().filter(is_force).count()
}

fn forces(sheet: &mut Sheet, task: &AxialTask, stations: &mut Stations) -> Vec<PointPull> {
    let mut forces = Vec::new();
    for load in &task.loads {
        let AxialLoadInput::Force(force) = load else {
            continue;
        };
        let at = stations.locate(sheet, &force.at);
        if let Some(Directed { size, sense }) = directed(sheet, load, "F", count_forces(task)) {
            let z = stations.add(at).z;
            forces.push(PointPull { z, size, sense });
        }
    }
    forces
}

fn spreads(sheet: &mut Sheet, task: &AxialTask, stations: &mut Stations) -> Vec<SpreadPull> {
    let count = task.loads.len() - count_forces(task);
    let mut spreads = Vec::new();
    for load in &task.loads {
        let AxialLoadInput::Spread(spread) = load else {
            continue;
        };
        let from = stations.locate(sheet, &spread.from);
        let to = stations.locate(sheet, &spread.to);
        if let Some(Directed { size, sense }) = directed(sheet, load, "q", count) {
            spreads.push(SpreadPull {
                from: stations.add(from),
                to: stations.add(to),
                size,
                sense,
            });
        }
    }
    spreads
}

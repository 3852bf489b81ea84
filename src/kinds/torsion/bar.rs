//! A stepped bar with its data on the sheet.

use super::input::{
    DesignScope, FixedEnds, StepInput, StepSizeInput, TorqueInput, TorqueSizeInput, TorsionTask,
};
use crate::fault::Span;
use crate::mechanics::beam::names::TakenNames;
use crate::mechanics::beam::position::{Position, Stations};
use crate::mechanics::rotation::enter_speed;
use crate::mechanics::section::{Section, Shape};
use crate::mechanics::statics::{Directed, in_own_letters};
use crate::notation::{Symbol, sym};
use crate::quantity::{Measure, Unit, exact_digits};
use crate::task::Conventions;
use crate::task::input::Enter;
use crate::trace::{Expr, Sheet};

const COEFFICIENT_DIGITS: usize = 4;

/// The letters of the ends, and those that stand for quantities or read as Roman numerals.
const TAKEN_LETTERS: [&str; 12] = ["A", "B", "G", "I", "J", "M", "P", "T", "U", "V", "W", "X"];
/// With more stations than this, a figure's labels may be dropped.
const MOST_LABELLED: usize = 14;

#[derive(Clone)]
pub struct SteppedBar {
    pub fixed: FixedEnds,
    pub steps: Vec<BarStep>,
    pub stations: Stations,
    /// Of each station. The ends are A and B.
    pub letters: Vec<String>,
    pub loads: Vec<TwistingLoad>,
    /// For the loads that are powers.
    pub speed: Option<Expr>,
    /// The letter d of the steps that are designed.
    unknown: Expr,
    /// Its value, once there is one.
    pub accepted: Option<Expr>,
    /// Of the loads, for faults of them all.
    pub span: Span,
}

/// A stretch of one section.
#[derive(Clone)]
pub struct BarStep {
    pub from: Position,
    pub to: Position,
    /// As the task gives it: a quantity, a multiple of the unknown d, or an unknown of its own.
    pub diameter: Expr,
    /// Whether it is the last of these.
    pub is_sized_alone: bool,
    pub section: Section,
    pub modulus: Option<Expr>,
}

/// A stretch of one section and one torque.
#[derive(Clone, Copy)]
pub struct BarSegment<'a> {
    /// From one, at the left.
    pub number: usize,
    pub from: &'a Position,
    pub to: &'a Position,
    /// The index of its step.
    pub step: usize,
}

#[derive(Clone)]
pub struct TwistingLoad {
    pub at: Position,
    /// A torque or a power, in the task's own symbols.
    pub size: Expr,
    /// That its value is shown in.
    pub unit: Unit,
    pub is_power: bool,
    /// 1 for counterclockwise.
    pub sense: f64,
}

fn indexed(spec: &str, number: Option<usize>) -> Symbol {
    match number {
        Some(number) => sym(spec).sub(number),
        None => sym(spec),
    }
}

impl BarStep {
    pub fn is_designed(&self) -> bool {
        self.diameter.is_open()
    }

    /// Its outer and its inner diameter, in metres or as multiples of the unknown d.
    fn diameters(&self) -> [f64; 2] {
        let bore = match &self.section.shape {
            Shape::Ring(hole) => hole.of(&self.diameter).at(1.0),
            _ => 0.0,
        };
        [self.diameter.at(1.0), bore]
    }

    fn has_section_of(&self, other: &BarStep) -> bool {
        if self.is_sized_alone || other.is_sized_alone {
            return self.from.z == other.from.z;
        }
        self.is_designed() == other.is_designed() && self.diameters() == other.diameters()
    }

    /// G·Jp, or Jp alone where the task has no G.
    pub fn rigidity(&self, polar_inertia: &Expr) -> Expr {
        match &self.modulus {
            Some(modulus) => modulus * polar_inertia,
            None => polar_inertia.clone(),
        }
    }
}

impl BarSegment<'_> {
    pub fn symbol(&self, spec: &str) -> Symbol {
        sym(spec).segment(self.number)
    }

    pub fn middle(&self) -> f64 {
        (self.from.z + self.to.z) / 2.0
    }

    pub fn result_key(&self, name: &str) -> String {
        format!("segments.{}.{name}", self.number)
    }
}

impl SteppedBar {
    /// The unknown d, if some step is given through it.
    pub fn unknown(&self) -> Option<&Expr> {
        (self.is_design() && !self.is_sized_by_steps()).then_some(&self.unknown)
    }

    pub fn is_design(&self) -> bool {
        self.steps.iter().any(BarStep::is_designed)
    }

    pub fn is_sized_by_steps(&self) -> bool {
        self.steps.iter().any(|step| step.is_sized_alone)
    }

    /// Whether it has both given diameters and ones to be found.
    pub fn is_mixed(&self) -> bool {
        self.is_design() && !self.steps.iter().all(BarStep::is_designed)
    }

    pub fn has_modulus(&self) -> bool {
        self.steps.iter().all(|step| step.modulus.is_some())
    }

    pub fn is_of_one_material(&self) -> bool {
        let modulus = |step: &BarStep| step.modulus.as_ref().map(Expr::value);
        let first = modulus(&self.steps[0]);
        self.steps.iter().all(|step| modulus(step) == first)
    }

    /// Whether it has one section throughout.
    pub fn is_uniform(&self) -> bool {
        let first = &self.steps[0];
        self.steps.iter().all(|step| step.has_section_of(first))
    }

    pub fn have_one_section(&self, one: &BarSegment, other: &BarSegment) -> bool {
        self.steps[one.step].has_section_of(&self.steps[other.step])
    }

    pub fn is_crowded(&self) -> bool {
        self.stations.0.len() > MOST_LABELLED
    }

    /// The bar with this value for the unknown d.
    pub fn with_diameter(&self, size: &Expr) -> SteppedBar {
        let mut bar = self.clone();
        bar.accepted = Some(size.clone());
        for step in &mut bar.steps {
            step.section.size = Some(step.diameter.with(&self.unknown, size));
        }
        bar
    }

    /// For drawing: with the diameters that were found for single steps in place of their letters.
    pub fn as_built(&self) -> SteppedBar {
        let mut bar = self.clone();
        for step in bar.steps.iter_mut().filter(|step| step.is_sized_alone) {
            if let Some(size) = &step.section.size {
                step.diameter = size.clone();
            }
        }
        bar
    }

    /// The stretches between neighbouring stations.
    pub fn segments(&self) -> Vec<BarSegment<'_>> {
        let mut segments = Vec::new();
        for (ends, number) in self.stations.0.windows(2).zip(1..) {
            let middle = (ends[0].z + ends[1].z) / 2.0;
            let passed = self.steps.partition_point(|step| step.to.z <= middle);
            segments.push(BarSegment {
                number,
                from: &ends[0],
                to: &ends[1],
                step: passed.min(self.steps.len() - 1),
            });
        }
        segments
    }
}

/// Entering the data.
impl SteppedBar {
    pub fn enter(sheet: &mut Sheet, task: &TorsionTask, conventions: &Conventions) -> SteppedBar {
        let unknown = sheet.unknown(sheet.first_free(&["d", "D", "d_@section"]), Measure::Size);
        let steps = enter_steps(sheet, task, &unknown, conventions);

        let mut stations = Stations::new(steps[steps.len() - 1].to.clone());
        for step in &steps {
            stations.add(step.to.clone());
        }

        let torques = task.torques.peek();
        let mut loads = Vec::new();
        for torque in torques {
            loads.extend(enter_load(sheet, torque, torques.len(), &mut stations));
        }
        let has_power = torques.iter().any(|torque| torque.power().is_some());
        let speed = task.speed.as_ref().filter(|_| has_power);

        SteppedBar {
            fixed: task.fixed.get(),
            speed: speed.map(|speed| enter_speed(sheet, speed)),
            span: task.torques.span(),
            letters: station_letters(stations.0.len()),
            accepted: None,
            steps,
            stations,
            loads,
            unknown,
        }
    }
}

/// A, C, D, … B.
fn station_letters(count: usize) -> Vec<String> {
    let mut taken = TakenNames::default();
    for letter in TAKEN_LETTERS {
        taken.take(letter);
    }

    let mut letters = vec!["A".to_owned()];
    letters.extend((2..count).map(|_| taken.take_next()));
    letters.push("B".to_owned());
    letters
}

fn enter_steps(
    sheet: &mut Sheet,
    task: &TorsionTask,
    unknown: &Expr,
    conventions: &Conventions,
) -> Vec<BarStep> {
    let inputs = task.steps.peek();
    let mut common_modulus = None;
    if inputs.iter().any(|step| step.modulus.is_none()) {
        common_modulus = task.modulus.enter(sheet, "G");
    }

    let mut steps: Vec<BarStep> = Vec::new();
    for (input, number) in inputs.iter().zip(1..) {
        let number = (inputs.len() > 1).then_some(number);
        let length = Position::enter(sheet, &input.length);
        let from = steps.last().map_or(length.origin(), |last| last.to.clone());
        let is_sized_alone = input.is_designed() && task.design.get() == DesignScope::Each;
        let diameter = enter_diameter(sheet, input, indexed("d", number), unknown, is_sized_alone);
        let hole = input.hole.as_ref().map(|hole| hole.enter(sheet));
        let section = Section::round(hole, indexed("d", number), conventions, input.span);
        let modulus = input.modulus.enter(sheet, indexed("G", number));

        steps.push(BarStep {
            to: from.then(&length),
            from,
            section: section.with_size(diameter.clone()),
            diameter,
            is_sized_alone,
            modulus: modulus.or_else(|| common_modulus.clone()),
        });
    }
    steps
}

fn enter_diameter(
    sheet: &mut Sheet,
    step: &StepInput,
    symbol: Symbol,
    unknown: &Expr,
    is_sized_alone: bool,
) -> Expr {
    match &step.size {
        StepSizeInput::Diameter(diameter) => diameter.enter(sheet, symbol),
        StepSizeInput::Ratio(ratio) if is_sized_alone => {
            // A ratio of 1 marks the step as unknown. Any other is idle, and its author is warned.
            if ratio.number() == 1.0 {
                ratio.get();
            }
            sheet.unknown(symbol, Measure::Size)
        }
        StepSizeInput::Ratio(ratio) => {
            let ratio = ratio.get();
            sheet.list_givens(&ratio);
            // As a plain coefficient, a ratio of 1 drops out of the formulas.
            // A long one stays an operand, whose digits a line can ask for.
            let is_short = exact_digits(ratio.value(), COEFFICIENT_DIGITS).is_some();
            match ratio.symbol() {
                None if is_short => ratio.value() * unknown,
                _ => ratio * unknown,
            }
        }
    }
}

/// Enters one of `count` loads, unless it is zero.
fn enter_load(
    sheet: &mut Sheet,
    input: &TorqueInput,
    count: usize,
    stations: &mut Stations,
) -> Option<TwistingLoad> {
    let (letter, given) = match &input.size {
        TorqueSizeInput::Torque(torque) => ("M", torque),
        TorqueSizeInput::Power(power) => ("P", power),
    };
    let value = given.get();
    let load = Directed::new(value.clone(), input.direction.get().sense());
    let at = stations.locate(sheet, &input.at);
    if load.is_zero() {
        return None;
    }

    let size = match in_own_letters(&load.size) {
        Some(formula) => {
            sheet.list_givens(&formula);
            formula
        }
        None => sheet.enter(sheet.one_of_several(letter, count), load.size),
    };
    Some(TwistingLoad {
        at: stations.add(at),
        size,
        unit: value.unit(),
        is_power: input.power().is_some(),
        sense: load.sense,
    })
}

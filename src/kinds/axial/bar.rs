//! A stepped bar with its data on the sheet. The axis z runs from the end B to the end K.

use crate::fault::{Outcome, Span};
use crate::mechanics::beam::position::{Position, Stations};
use crate::notation::{Phrase, Symbol, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, sum};

#[derive(Clone)]
pub struct AxialBar {
    pub hold: BarHold,
    pub is_upright: bool,
    /// Between the end K and its wall.
    pub gap: Option<Expr>,
    pub steps: Vec<AxialStep>,
    pub stations: Stations,
    /// Of each station.
    pub letters: Vec<String>,
    pub segments: Vec<AxialSegment>,
    pub forces: Vec<PointPull>,
    pub spreads: Vec<SpreadPull>,
    /// The letter A of the steps that are designed.
    pub unknown: Expr,
    /// Σl/(E·A), once it has been worked out.
    pub flexibility: Option<Expr>,
    /// A second state of the same bar has a prime on all that is found for it.
    pub is_primed: bool,
    pub span: Span,
}

/// Which ends have a wall.
#[derive(Clone, Copy, PartialEq)]
pub enum BarHold {
    Start,
    End,
    Both,
}

/// A stretch of one section and one material.
#[derive(Clone)]
pub struct AxialStep {
    pub from: Position,
    pub to: Position,
    /// A quantity, a formula that is yet to be worked out, or a multiple of the unknown A.
    pub area: Expr,
    pub area_symbol: Symbol,
    /// Of its area to the unknown A.
    pub ratio: Option<Expr>,
    /// The section in words.
    pub section: Option<Phrase>,
    pub modulus: Option<Expr>,
    pub heating: Option<StepHeating>,
    pub unit_weight: Option<Expr>,
    /// Per length, once it has been worked out.
    pub weight: Option<Expr>,
}

#[derive(Clone)]
pub struct StepHeating {
    pub alpha: Expr,
    pub change: Expr,
}

/// A stretch between neighbouring stations.
#[derive(Clone)]
pub struct AxialSegment {
    /// From one, at the end B.
    pub number: usize,
    pub from: Position,
    pub to: Position,
    /// The index of its step.
    pub step: usize,
    /// A distributed load or its own weight acts along it, so its two ends differ.
    pub is_varying: bool,
}

#[derive(Clone)]
pub struct PointPull {
    pub z: f64,
    pub size: Expr,
    /// 1 along z.
    pub sense: f64,
}

#[derive(Clone)]
pub struct SpreadPull {
    pub from: Position,
    pub to: Position,
    pub size: Expr,
    pub sense: f64,
}

/// A quantity at both ends of a segment. Where it is constant, the two are the same.
#[derive(Clone)]
pub struct SegmentEnds {
    pub start: Expr,
    pub end: Expr,
}

pub fn has_letters(place: &Position) -> bool {
    let mut found = false;
    place
        .expr()
        .each_leaf(&mut |leaf| found |= leaf.symbol().is_some());
    found
}

impl SegmentEnds {
    /// From the one value, or the two.
    pub fn of(values: &[Expr]) -> SegmentEnds {
        SegmentEnds {
            start: values[0].clone(),
            end: values[values.len() - 1].clone(),
        }
    }

    /// The one value, or the two.
    pub fn on(&self, segment: &AxialSegment) -> Vec<&Expr> {
        if segment.is_varying {
            vec![&self.start, &self.end]
        } else {
            vec![&self.start]
        }
    }

    /// Its integral along the segment, over `divisor`.
    pub fn integral(&self, segment: &AxialSegment, divisor: &Expr) -> Expr {
        if segment.is_varying {
            (&self.start + &self.end) * segment.length() / (2.0 * divisor)
        } else {
            &self.start * segment.length() / divisor
        }
    }
}

impl AxialSegment {
    pub fn length(&self) -> Expr {
        self.from.to(&self.to)
    }

    pub fn middle(&self) -> f64 {
        (self.from.z + self.to.z) / 2.0
    }

    pub fn result_key(&self, name: &str) -> String {
        format!("segments.{}.{name}", self.number)
    }
}

impl SpreadPull {
    pub fn covers(&self, segment: &AxialSegment) -> bool {
        (self.from.z..self.to.z).contains(&segment.middle())
    }
}

impl AxialStep {
    pub fn length(&self) -> Expr {
        self.from.to(&self.to)
    }

    /// E·A, or A alone where the task has no E.
    pub fn rigidity(&self) -> Expr {
        match &self.modulus {
            Some(modulus) => modulus * &self.area,
            None => self.area.clone(),
        }
    }

    /// α·Δt, or zero.
    pub fn thermal_strain(&self) -> Expr {
        let strain = |own: &StepHeating| &own.alpha * &own.change;
        self.heating.as_ref().map_or(0.0.into(), strain)
    }
}

/// What the bar is like.
impl AxialBar {
    pub fn length(&self) -> f64 {
        self.stations.end().z
    }

    pub fn step_of(&self, segment: &AxialSegment) -> &AxialStep {
        &self.steps[segment.step]
    }

    pub fn is_design(&self) -> bool {
        self.steps.iter().any(|step| step.ratio.is_some())
    }

    pub fn is_all_designed(&self) -> bool {
        self.steps.iter().all(|step| step.ratio.is_some())
    }

    pub fn has_modulus(&self) -> bool {
        self.steps.iter().all(|step| step.modulus.is_some())
    }

    pub fn has_loads(&self) -> bool {
        !self.forces.is_empty() || !self.spreads.is_empty()
    }

    pub fn is_heated(&self) -> bool {
        self.steps.iter().any(|step| step.heating.is_some())
    }

    pub fn is_heavy(&self) -> bool {
        self.steps.iter().any(|step| step.unit_weight.is_some())
    }

    /// Whether its walls stress it even when nothing else does, or take a load only past a gap.
    pub fn is_constrained(&self) -> bool {
        self.hold == BarHold::Both && (self.is_heated() || self.gap.is_some())
    }

    /// The distributed loads, and the weights that have been worked out.
    pub fn all_spreads(&self) -> Vec<SpreadPull> {
        let weights = self.steps.iter().filter_map(|step| {
            Some(SpreadPull {
                from: step.from.clone(),
                to: step.to.clone(),
                size: step.weight.clone()?,
                sense: 1.0,
            })
        });
        self.spreads.iter().cloned().chain(weights).collect()
    }

    /// The sum of the forces that are applied at a place.
    pub fn force_at(&self, z: f64) -> Expr {
        let there = self.forces.iter().filter(|force| force.z == z);
        sum(there.map(|force| force.sense * &force.size))
    }

    /// The load per length along z.
    pub fn intensity_on(&self, segment: &AxialSegment) -> Expr {
        let spreads = self.all_spreads();
        let covering = spreads.iter().filter(|load| load.covers(segment));
        sum(covering.map(|load| load.sense * &load.size))
    }
}

/// Symbols.
impl AxialBar {
    pub fn symbol(&self, spec: &str) -> Symbol {
        let mut symbol = sym(spec);
        symbol.primes += u8::from(self.is_primed);
        symbol
    }

    pub fn at_station(&self, spec: &str, station: usize) -> Symbol {
        self.symbol(spec).sub(&self.letters[station])
    }

    pub fn on_segment(&self, spec: &str, segment: &AxialSegment) -> Symbol {
        self.symbol(spec).segment(segment.number)
    }

    /// The symbol of each value that `SegmentEnds::on` gives.
    pub fn at_ends(&self, spec: &str, segment: &AxialSegment) -> Vec<Symbol> {
        let symbol = self.on_segment(spec, segment);
        if !segment.is_varying {
            return vec![symbol];
        }
        let letters = &self.letters[segment.number - 1..=segment.number];
        letters.iter().map(|own| symbol.clone().sub(own)).collect()
    }
}

/// The same bar in another state.
impl AxialBar {
    pub fn with_area(&self, area: &Expr) -> AxialBar {
        let mut bar = self.clone();
        for step in &mut bar.steps {
            step.area = step.area.with(&self.unknown, area);
        }
        bar
    }

    /// Under its heating and its own weight alone.
    pub fn unloaded(&self) -> AxialBar {
        AxialBar {
            forces: Vec::new(),
            spreads: Vec::new(),
            is_primed: true,
            ..self.clone()
        }
    }

    pub fn with_loads_times(&self, factor: &Expr) -> AxialBar {
        let mut bar = self.clone();
        bar.is_primed = true;
        for force in &mut bar.forces {
            force.size = factor * &force.size;
        }
        for load in &mut bar.spreads {
            load.size = factor * &load.size;
        }
        bar
    }
}

/// Working out the data.
impl AxialBar {
    /// Whether `work_out` has anything to write.
    pub fn needs_working_out(&self) -> bool {
        let known = || self.steps.iter().filter(|step| !step.area.is_open());
        known().any(|step| step.area.leaf().is_none())
            || known().any(|step| step.unit_weight.is_some() && step.weight.is_none())
    }

    /// Writes the areas that are formulas and the weights per length, where the area is known.
    pub fn work_out(&mut self, sheet: &mut Sheet) -> Outcome<()> {
        let is_formula = |step: &AxialStep| !step.area.is_open() && step.area.leaf().is_none();
        if self.steps.iter().any(is_formula) {
            sheet.say("axial.areas");
        }
        for step in self.steps.iter_mut().filter(|step| is_formula(step)) {
            let symbol = step.area_symbol.clone();
            step.area = sheet.beside().define(symbol, &step.area, Measure::Area)?;
        }

        let lacks_weight = |step: &AxialStep| {
            !step.area.is_open() && step.unit_weight.is_some() && step.weight.is_none()
        };
        if self.steps.iter().any(lacks_weight) {
            sheet.say("axial.weights");
        }
        for step in self.steps.iter_mut().filter(|step| lacks_weight(step)) {
            let symbol = Symbol {
                letters: "p".into(),
                ..step.area_symbol.clone()
            };
            if let Some(unit_weight) = &step.unit_weight {
                let formula = unit_weight * &step.area;
                step.weight = Some(sheet.beside().define(symbol, formula, Measure::LineLoad)?);
            }
        }
        Ok(())
    }
}

//! The stretches on which diagrams are multiplied, and the ordinates that they need.

use crate::fault::Outcome;
use crate::mechanics::beam::model::{Beam, DistributedLoad, Load, moment_about};
use crate::mechanics::beam::position::{Position, Stations};
use crate::mechanics::multiplication::{Bulge, MomentDiagram, MomentPiece, Multiplier, Stretch};
use crate::notation::{Math, Symbol, sym};
use crate::quantity::{Measure, Unit, exact_digits};
use crate::trace::{Expr, Origin, Sheet, sum};

/// A longer distance is not found in the head.
const MENTAL_DIGITS: usize = 3;

/// A beam's stations, with the places of the unit loads.
#[derive(Clone)]
pub struct DiagramGrid {
    pub places: Stations,
}

/// Writes one diagram's ordinates, side by side.
struct OrdinateWriter<'a> {
    sheet: &'a mut Sheet,
    grid: &'a DiagramGrid,
    /// With the reactions.
    loads: &'a [Load],
    name: &'a Symbol,
    unit: Unit,
    has_written: bool,
}

impl DiagramGrid {
    pub fn new<'a>(beam: &Beam, more: impl IntoIterator<Item = &'a Position>) -> DiagramGrid {
        let mut places = beam.stations.clone();
        for place in more {
            places.add(place.clone());
        }
        DiagramGrid { places }
    }

    /// Writes those lengths of the stretches that a reader would not see at once.
    pub fn multiplier(&self, sheet: &mut Sheet, beam: &Beam) -> Outcome<Multiplier> {
        let mut stretches = Vec::new();
        for (ends, number) in self.places.0.windows(2).zip(1..) {
            let mut length = ends[0].short_to(&ends[1]);
            let in_unit = length.value() / sheet.units.length.scale();
            let is_long = exact_digits(in_unit, MENTAL_DIGITS).is_none();
            if ends[0].z > 0.0 && (is_long || ends.iter().any(is_worked_out)) {
                let difference = ends[1].value() - ends[0].value();
                length = sheet.substitute(sym("Δz").sub(number), difference, Measure::Length)?;
            }
            let ratio = beam.ratio_at(ends[0].z).value();
            stretches.push(Stretch { length, ratio });
        }
        Ok(Multiplier::new(stretches, sheet.units))
    }

    /// Writes the ordinates of the diagram of `loads`, which include the reactions. Those that are
    /// zero are left out, as are those at the `known` places.
    pub fn write_diagram(
        &self,
        sheet: &mut Sheet,
        loads: &[Load],
        (name, unit): (Symbol, Unit),
        known: &[f64],
    ) -> Outcome<MomentDiagram> {
        let mut writer = OrdinateWriter {
            sheet,
            grid: self,
            loads,
            name: &name,
            unit,
            has_written: false,
        };

        let mut pieces = Vec::new();
        let [_, mut start] = writer.both_sides(self.places.start(), known)?;
        for ends in self.places.0.windows(2) {
            let bulge = writer.bulge(&ends[0], &ends[1])?;
            let [end, next] = writer.both_sides(&ends[1], known)?;
            pieces.push(MomentPiece { start, end, bulge });
            start = next;
        }
        Ok(MomentDiagram { name, unit, pieces })
    }
}

/// From the load's given edges, so that it has no rounded operand.
fn downward_intensity(load: &DistributedLoad, at: &Position) -> Expr {
    let size = if load.is_uniform() || at.z == load.from.z {
        load.start.clone()
    } else if at.z == load.to.z {
        load.end.clone()
    } else {
        let change = (&load.end - &load.start) * load.from.evident_to(at);
        &load.start + change / load.from.evident_to(&load.to)
    };
    -load.sense * size
}

fn is_worked_out(place: &Position) -> bool {
    let value = place.value();
    matches!(value.leaf().map(|own| &own.origin), Some(Origin::Computed))
}

/// Its terms, and among equals its quantities: so a unit load comes before its own reaction.
fn length_of(formula: &Expr) -> (usize, usize) {
    let mut quantities = 0;
    formula.each_leaf(&mut |_| quantities += 1);
    (formula.term_count(), quantities)
}

impl OrdinateWriter<'_> {
    /// The moment from the side that has fewer terms. `is_past` counts a couple at the place as
    /// being left of the section.
    fn moment(&self, place: &Position, is_past: bool) -> Expr {
        let places = &self.grid.places;
        let mut left = Vec::new();
        let mut right = Vec::new();
        for load in self.loads {
            let z = load.start().z;
            if load.distributed().is_some() {
                left.extend(load.within(places.start(), place));
                right.extend(load.within(place, places.end()));
            } else if z < place.z || (z == place.z && is_past) {
                left.push(load.clone());
            } else {
                right.push(load.clone());
            }
        }

        let from_left = -moment_about(&left, place);
        let from_right = moment_about(&right, place);
        if length_of(&from_right) < length_of(&from_left) {
            from_right
        } else {
            from_left
        }
    }

    fn write(&mut self, symbol: Symbol, at: &Position, formula: Expr, unit: Unit) -> Outcome<f64> {
        if formula.value() == 0.0 {
            return Ok(0.0);
        }
        if std::mem::replace(&mut self.has_written, true) {
            self.sheet.beside();
        }
        // The place of the greatest deflection is an answer, and the middles beside it tell it.
        let mut argument = Math::Number(at.value().number());
        if self.grid.places.0.iter().any(is_worked_out) {
            argument = argument.answer();
        }
        let symbol = symbol.at(argument);

        // A long arm is first seen in the formula in letters.
        let mut has_long_arm = false;
        formula.each_leaf(&mut |leaf| {
            let number = leaf.value() / leaf.unit().scale();
            has_long_arm |=
                leaf.symbol().is_none() && exact_digits(number, MENTAL_DIGITS).is_none();
        });
        let ordinate = if has_long_arm {
            self.sheet.define_chosen(symbol, &formula, unit)?
        } else {
            self.sheet.substitute(symbol, formula, unit)?
        };
        Ok(ordinate.value())
    }

    /// The ordinates just left of a place and just right of it.
    fn both_sides(&mut self, place: &Position, known: &[f64]) -> Outcome<[f64; 2]> {
        let left = self.moment(place, false);
        let right = self.moment(place, true);
        if known.contains(&place.z) {
            return Ok([left.value(), right.value()]);
        }

        let name = self.name.clone();
        let is_couple = |load: &Load| matches!(load, Load::Couple { at, .. } if at.z == place.z);
        if !self.loads.iter().any(is_couple) {
            return Ok([self.write(name, place, left, self.unit)?; 2]);
        }

        let is_inside = place.z > 0.0 && place.z < self.grid.places.end().z;
        let sided = |side| match is_inside {
            true => name.clone().word(side),
            false => name.clone(),
        };
        Ok([
            self.write(sided("left"), place, left, self.unit)?,
            self.write(sided("right"), place, right, self.unit)?,
        ])
    }

    fn bulge(&mut self, from: &Position, to: &Position) -> Outcome<Bulge> {
        let distributed = self.loads.iter().filter_map(Load::distributed);
        let covers = |own: &&DistributedLoad| own.from.z <= from.z && to.z <= own.to.z;
        let parts: Vec<DistributedLoad> = distributed.filter(covers).cloned().collect();
        let start = sum(parts.iter().map(|own| downward_intensity(own, from)));
        let end = sum(parts.iter().map(|own| downward_intensity(own, to)));

        if !parts.iter().all(DistributedLoad::is_uniform) {
            let unit = self.sheet.units.of(Measure::LineLoad);
            let primed = |primes| Symbol { primes, ..sym("q") };
            return Ok(Bulge::Cubic {
                start: self.write(primed(1), from, start, unit)?,
                end: self.write(primed(2), to, end, unit)?,
            });
        }
        if start.value() == 0.0 {
            return Ok(Bulge::None);
        }

        let place = Position::number((from.z + to.z) / 2.0, self.sheet.units.length);
        let formula = self.moment(&place, false);
        let middle = self.write(self.name.clone(), &place, formula, self.unit)?;
        Ok(Bulge::Parabola { middle })
    }
}

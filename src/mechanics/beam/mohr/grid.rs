//! The stretches on which diagrams are multiplied, and the ordinates that they need.

use crate::fault::Outcome;
use crate::mechanics::beam::model::{Beam, DistributedLoad, Load, moment_about};
use crate::mechanics::beam::position::{Position, Stations, coincide};
use crate::mechanics::multiplication::{
    Bulge, MomentDiagram, MomentPiece, Multiplier, Stretch, read_off,
};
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
    /// The places whose ordinates the page has already.
    known: &'a [f64],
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

    /// Where a diagram on this grid has its ordinates: the ends of the stretches, and the middles of
    /// those under a distributed load.
    pub fn ordinate_places(&self, loads: &[Load]) -> Vec<f64> {
        let stretches = self.places.0.windows(2);
        let curved = stretches.filter(|ends| !covering(loads, &ends[0], &ends[1]).is_empty());
        let mut places = self.places.places();
        places.extend(curved.map(|ends| (ends[0].z + ends[1].z) / 2.0));
        places
    }

    /// Whether a diagram of `loads` needs any ordinate beside those at the `known` places.
    pub fn needs_more_than(&self, loads: &[Load], known: &[f64]) -> bool {
        let mut places = self.ordinate_places(loads).into_iter();
        places.any(|z| !self.is_among(z, known))
    }

    fn is_among(&self, z: f64, places: &[f64]) -> bool {
        places
            .iter()
            .any(|own| coincide(*own, z, self.places.end().z))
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
            known,
            has_written: false,
        };

        let mut pieces = Vec::new();
        let [_, mut start] = writer.both_sides(self.places.start())?;
        for ends in self.places.0.windows(2) {
            let bulge = writer.bulge(&ends[0], &ends[1])?;
            let [end, next] = writer.both_sides(&ends[1])?;
            pieces.push(MomentPiece { start, end, bulge });
            start = next;
        }
        Ok(MomentDiagram { name, unit, pieces })
    }
}

fn covering<'a>(loads: &'a [Load], from: &Position, to: &Position) -> Vec<&'a DistributedLoad> {
    let distributed = loads.iter().filter_map(Load::distributed);
    distributed
        .filter(|own| own.from.z <= from.z && to.z <= own.to.z)
        .collect()
}

/// One number where a reader sees it at once, so that 2a − 1 is not set as 2·2 − 1.
fn arm(from: &Position, to: &Position, unit: Unit) -> Expr {
    let distance = from.to(to);
    match exact_digits(distance.value() / unit.scale(), MENTAL_DIGITS) {
        Some(_) => distance.folded(unit),
        None => distance,
    }
}

/// The counterclockwise moment of a load that lies on one side of the pole.
fn moment_with_plain_arms(load: &Load, pole: &Position, unit: Unit) -> Expr {
    let arm = |from, to| arm(from, to, unit);
    match load {
        Load::Force { at, size, sense } if at.z >= pole.z => *sense * size * arm(pole, at),
        Load::Force { at, size, sense } => -sense * size * arm(at, pole),
        Load::Distributed(load) if load.is_uniform() => {
            let (side, gap) = if load.from.z >= pole.z {
                (1.0, arm(pole, &load.from))
            } else {
                (-1.0, arm(&load.to, pole))
            };
            let intensity = side * load.sense * &load.start;
            let length = arm(&load.from, &load.to);
            if gap.vanishes() {
                intensity * length.pow(2) / 2.0
            } else {
                intensity * &length * (gap + &length / 2.0)
            }
        }
        _ => moment_about(std::slice::from_ref(load), pole),
    }
}

/// 4 rather than −(−4).
fn without_double_minus(formula: Expr) -> Expr {
    let negated = -&formula;
    if negated.leaf().is_some() && negated.value() < 0.0 {
        read_off(formula.value(), negated.unit())
    } else {
        formula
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
    fn is_known(&self, z: f64) -> bool {
        self.grid.is_among(z, self.known)
    }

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

        let unit = self.sheet.units.length;
        let total = |loads: &[Load]| {
            sum(loads
                .iter()
                .map(|own| moment_with_plain_arms(own, place, unit)))
        };
        let from_left = -total(&left);
        let from_right = total(&right);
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
            self.sheet
                .substitute(symbol, without_double_minus(formula), unit)?
        };
        Ok(ordinate.value())
    }

    /// The ordinates just left of a place and just right of it.
    fn both_sides(&mut self, place: &Position) -> Outcome<[f64; 2]> {
        let left = self.moment(place, false);
        let right = self.moment(place, true);
        if self.is_known(place.z) {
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

    /// A distance from it is one number if all places are short, and else a difference.
    fn middle(&self, from: &Position, to: &Position) -> Position {
        let unit = self.sheet.units.length;
        let z = (from.z + to.z) / 2.0;
        let mut places = self.grid.places.places().into_iter().chain([z]);
        let are_short = places.all(|own| exact_digits(own / unit.scale(), MENTAL_DIGITS).is_some());
        if are_short && !self.grid.places.0.iter().any(is_worked_out) {
            Position::of(&Expr::stated(z, unit), unit)
        } else {
            Position::number(z, unit)
        }
    }

    fn bulge(&mut self, from: &Position, to: &Position) -> Outcome<Bulge> {
        let parts = covering(self.loads, from, to);
        let place = self.middle(from, to);
        let start = sum(parts.iter().map(|own| downward_intensity(own, from)));
        let end = sum(parts.iter().map(|own| downward_intensity(own, to)));

        if !parts.iter().all(|own| own.is_uniform()) {
            if [from.z, place.z, to.z].iter().all(|z| self.is_known(*z)) {
                return Ok(Bulge::Cubic {
                    start: start.value(),
                    end: end.value(),
                });
            }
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

        let formula = self.moment(&place, false);
        let middle = if self.is_known(place.z) {
            formula.value()
        } else {
            self.write(self.name.clone(), &place, formula, self.unit)?
        };
        Ok(Bulge::Parabola { middle })
    }
}

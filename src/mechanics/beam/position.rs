//! Places along a bar, kept as sums of the task's own lengths so that distances stay in letters.

use crate::fault::Outcome;
use crate::quantity::{Unit, exact_digits, unit};
use crate::task::as_written;
use crate::task::input::Given;
use crate::trace::{Expr, Leaf, Origin, Sheet, sum};

/// Places closer than this share of the bar's length are one place.
pub const CLOSE: f64 = 1e-9;
/// A longer distance between two places is not found in the head.
const MENTAL_DIGITS: usize = 3;
const MOST_LINED: usize = 80;
/// A multiple of a length is written as a fraction if it has one of these denominators.
const DENOMINATORS: [f64; 9] = [1.0, 2.0, 3.0, 4.0, 6.0, 7.0, 8.0, 9.0, 12.0];

#[derive(Clone, Debug)]
pub struct Position {
    /// Metres from the left end.
    pub z: f64,
    /// What these leave of `z` is a bare number.
    named: Vec<Multiple>,
    unit: Unit,
    /// The task's formula that it comes from, which has the unit of its dimension.
    source: Option<Expr>,
}

/// So many times a named length.
#[derive(Clone, Debug)]
struct Multiple {
    times: f64,
    length: Expr,
}

impl Multiple {
    /// `2a/3` rather than `0.6667·a`.
    fn expr(&self) -> Expr {
        for below in DENOMINATORS {
            let above = self.times * below;
            if (above.round() - above).abs() < CLOSE {
                return above.round() * &self.length / below;
            }
        }
        self.times * &self.length
    }
}

impl Position {
    /// A place that was worked out and has no symbol. A reader has only its rounded number, so a
    /// distance from it is written as a difference.
    pub fn number(z: f64, unit: Unit) -> Position {
        let mut position = Position::bare(z, unit);
        position.add(1.0, &worked_out(z, unit));
        position
    }

    fn bare(z: f64, unit: Unit) -> Position {
        Position {
            z,
            named: Vec::new(),
            unit,
            source: None,
        }
    }

    pub fn of(formula: &Expr, unit: Unit) -> Position {
        let mut position = Position::bare(formula.value(), unit);
        position.source = Some(formula.clone());
        for (times, length) in formula.linear_terms().unwrap_or_default() {
            if length.symbol().is_some() {
                position.add(times, &length);
            }
        }
        position.without_cancelled()
    }

    /// A place or a length of the task, with its givens listed among the data.
    pub fn enter(sheet: &mut Sheet, given: &Given) -> Position {
        let formula = as_written(&given.get());
        sheet.list_givens(&formula);
        Position::of(&formula, sheet.units.length)
    }

    pub fn origin(&self) -> Position {
        Position::bare(0.0, self.unit)
    }

    /// This place as seen from `origin`.
    pub fn minus(&self, origin: &Position) -> Position {
        if self.z == origin.z {
            self.origin()
        } else {
            self.shifted(-1.0, origin)
        }
    }

    /// The place that is `length` further right.
    pub fn then(&self, length: &Position) -> Position {
        self.shifted(1.0, length)
    }

    fn shifted(&self, sign: f64, by: &Position) -> Position {
        let mut shifted = self.clone();
        shifted.z += sign * by.z;
        shifted.source = shifted.source.or_else(|| by.source.clone());
        for Multiple { times, length } in &by.named {
            shifted.add(sign * times, length);
        }
        shifted.without_cancelled()
    }

    fn add(&mut self, times: f64, length: &Expr) {
        let is_same = |own: &&mut Multiple| own.length.symbol() == length.symbol();
        match self.named.iter_mut().find(is_same) {
            Some(own) => own.times += times,
            None => self.named.push(Multiple {
                times,
                length: length.clone(),
            }),
        }
    }

    fn without_cancelled(mut self) -> Position {
        self.named.retain(|own| own.times.abs() > CLOSE);
        self
    }

    /// What the letters leave of the coordinate, if anything.
    fn bare_part(&self) -> Option<f64> {
        let values = self.named.iter().map(|own| own.times * own.length.value());
        let bare = self.z - values.clone().sum::<f64>();
        let largest = values.map(f64::abs).fold(self.z.abs(), f64::max);
        (bare.abs() > CLOSE * largest).then_some(bare)
    }

    /// The coordinate in letters.
    pub fn expr(&self) -> Expr {
        let mut terms: Vec<Expr> = self.named.iter().map(Multiple::expr).collect();
        if let Some(bare) = self.bare_part() {
            terms.push(bare.signum() * Expr::stated(bare.abs(), self.unit));
        }
        sum(terms).positive_first()
    }

    /// The coordinate in letters, but one number in a substitution.
    pub fn short(&self) -> Expr {
        self.fold(self.expr())
    }

    /// The coordinate as a bare number.
    pub fn value(&self) -> Expr {
        let is_worked_out = |own: &Multiple| {
            let origin = own.length.leaf().map(|leaf| &leaf.origin);
            matches!(origin, Some(Origin::Computed))
        };
        if self.named.iter().any(is_worked_out) {
            worked_out(self.z, self.unit)
        } else {
            Expr::stated(self.z, self.unit)
        }
    }

    /// The unit of its dimension on a drawing, which is the task's own.
    pub fn typed_unit(&self) -> Unit {
        let letters = self.named.iter().map(|own| &own.length);
        letters
            .chain(&self.source)
            .find_map(typed_unit)
            .unwrap_or(self.unit)
    }

    /// The distance to a place further right, in letters.
    pub fn to(&self, other: &Position) -> Expr {
        other.minus(self).expr()
    }

    /// The distance in letters, but one number in a substitution.
    pub fn short_to(&self, other: &Position) -> Expr {
        self.fold(self.to(other))
    }

    /// Like `short_to`, but a long number that the reader has not seen is written as a difference.
    pub fn evident_to(&self, other: &Position) -> Expr {
        let distance = other.minus(self);
        let is_long = exact_digits(distance.z / self.unit.scale(), MENTAL_DIGITS).is_none();
        let joins_numbers = self.bare_part().is_some() && other.bare_part().is_some();
        let has_new_number = distance.named.is_empty() || joins_numbers;
        if is_long && has_new_number && distance.z != 0.0 {
            other.short() - self.short()
        } else {
            self.short_to(other)
        }
    }

    pub fn fold(&self, length: Expr) -> Expr {
        length.folded(self.unit)
    }
}

fn worked_out(z: f64, unit: Unit) -> Expr {
    Expr::from(Leaf {
        symbol: None,
        value: z,
        unit,
        origin: Origin::Computed,
    })
}

/// The unit in which the task wrote the first length of a formula.
fn typed_unit(formula: &Expr) -> Option<Unit> {
    let mut units = Vec::new();
    formula.each_leaf(&mut |part| match part.leaf().map(|leaf| &leaf.origin) {
        Some(Origin::Stated(typed)) if typed.dim() == unit::M.dim() => units.push(*typed),
        Some(Origin::Defined(formula)) => units.extend(typed_unit(formula)),
        _ => {}
    });
    units.first().copied()
}

/// Checks that a place of the task is on a bar of this length. So 0.1 + 0.2 is on a bar of 0.3.
pub fn check_on_bar(place: &Given, length: f64) -> Outcome<()> {
    let slack = CLOSE * length;
    if (-slack..=length + slack).contains(&place.number()) {
        return Ok(());
    }
    let quantity = |value| Expr::stated(value, place.peek().unit()).quantity();
    Err(place
        .fault("error.off-the-bar")
        .with("place", quantity(place.number()))
        .with("length", quantity(length)))
}

/// Whether two places are one, on a bar of this length.
pub fn coincide(one: f64, other: f64, length: f64) -> bool {
    (one - other).abs() <= CLOSE * length
}

/// The distinct places of a bar from its left end to its right.
#[derive(Clone, Debug)]
pub struct Stations(pub Vec<Position>);

impl Stations {
    pub fn new(length: Position) -> Stations {
        Stations(vec![length.origin(), length])
    }

    pub fn start(&self) -> &Position {
        &self.0[0]
    }

    pub fn end(&self) -> &Position {
        &self.0[self.0.len() - 1]
    }

    /// The station at this place, if there is one.
    pub fn near(&self, z: f64) -> Option<&Position> {
        self.0.iter().find(|own| coincide(own.z, z, self.end().z))
    }

    /// A place of the task, without making it a station.
    pub fn locate(&self, sheet: &mut Sheet, given: &Given) -> Position {
        let place = Position::enter(sheet, given);
        self.near(place.z).cloned().unwrap_or(place)
    }

    /// A place of the task, which becomes a station.
    pub fn enter(&mut self, sheet: &mut Sheet, given: &Given) -> Position {
        self.add(Position::enter(sheet, given))
    }

    pub fn add(&mut self, place: Position) -> Position {
        if let Some(station) = self.near(place.z) {
            return station.clone();
        }
        let at = self.0.partition_point(|station| station.z < place.z);
        self.0.insert(at, place.clone());
        place
    }

    /// Those that get a thin line in a figure: only the ends, if all would merge into a black band.
    pub fn lined_places(&self) -> Vec<f64> {
        if self.0.len() > MOST_LINED {
            return vec![self.start().z, self.end().z];
        }
        self.places()
    }

    pub fn places(&self) -> Vec<f64> {
        self.0.iter().map(|station| station.z).collect()
    }
}

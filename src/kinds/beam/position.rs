//! Places along a bar, kept as sums of the task's own lengths so that distances stay in letters.

use crate::fault::Outcome;
use crate::quantity::{Measure, Unit};
use crate::task::Field;
use crate::trace::{Expr, Sheet, sum};

/// Places closer than this share of the bar's length are one place.
pub const CLOSE: f64 = 1e-9;

#[derive(Clone, Debug)]
pub struct Position {
    /// Metres from the left end.
    pub z: f64,
    /// Multiples of named lengths; what they leave of `z` is a bare number.
    named: Vec<(f64, Expr)>,
    unit: Unit,
}

impl Position {
    pub fn number(z: f64, unit: Unit) -> Position {
        Position {
            z,
            named: Vec::new(),
            unit,
        }
    }

    pub fn of(formula: &Expr, unit: Unit) -> Position {
        let terms = formula
            .linear_terms()
            .unwrap_or_default()
            .into_iter()
            .filter(|term| term.1.symbol().is_some());
        Position::number(formula.value(), unit).plus(terms)
    }

    pub fn read(field: Field, sheet: &mut Sheet) -> Outcome<Position> {
        let formula = field.formula(Measure::Length)?;
        sheet.mention(&formula)?;
        Ok(Position::of(&formula, sheet.units.length))
    }

    pub fn origin(&self) -> Position {
        Position::number(0.0, self.unit)
    }

    fn plus(mut self, terms: impl Iterator<Item = (f64, Expr)>) -> Position {
        for (times, length) in terms {
            match self
                .named
                .iter_mut()
                .find(|own| own.1.symbol() == length.symbol())
            {
                Some(own) => own.0 += times,
                None => self.named.push((times, length)),
            }
        }
        self.named.retain(|term| term.0.abs() > CLOSE);
        self
    }

    /// This place as seen from `origin`.
    pub fn minus(&self, origin: &Position) -> Position {
        if self.z == origin.z {
            return self.origin();
        }
        Position {
            z: self.z - origin.z,
            ..self.clone()
        }
        .plus(
            origin
                .named
                .iter()
                .map(|(times, length)| (-times, length.clone())),
        )
    }

    /// The place that is `length` further right.
    pub fn then(&self, length: &Position) -> Position {
        Position {
            z: self.z + length.z,
            ..self.clone()
        }
        .plus(length.named.iter().cloned())
    }

    /// The coordinate in letters.
    pub fn expr(&self) -> Expr {
        let values = self
            .named
            .iter()
            .map(|(times, length)| times * length.value());
        let (bare, size) = (
            self.z - values.clone().sum::<f64>(),
            values.map(f64::abs).fold(self.z.abs(), f64::max),
        );
        let bare = (bare.abs() > CLOSE * size)
            .then(|| bare.signum() * Expr::stated(bare.abs(), self.unit));
        sum(self
            .named
            .iter()
            .map(|(times, length)| multiple(*times, length))
            .chain(bare))
        .positive_first()
    }

    /// The coordinate as a bare number.
    pub fn value(&self) -> Expr {
        Expr::stated(self.z, self.unit)
    }

    /// The distance to a place further right, in letters.
    pub fn to(&self, other: &Position) -> Expr {
        other.minus(self).expr()
    }

    /// The distance in letters, but one number in a substitution.
    pub fn short_to(&self, other: &Position) -> Expr {
        self.fold(self.to(other))
    }

    pub fn fold(&self, length: Expr) -> Expr {
        length.folded(self.unit)
    }
}

/// `2a/3` rather than `0.6667·a`.
fn multiple(times: f64, length: &Expr) -> Expr {
    let whole = |below: &f64| ((times * below).round() - times * below).abs() < CLOSE;
    match [1.0, 2.0, 3.0, 4.0, 6.0, 7.0, 8.0, 9.0, 12.0]
        .into_iter()
        .find(whole)
    {
        Some(below) => (times * below).round() * length / below,
        None => times * length,
    }
}

/// The distinct places of a bar from its left end to its right.
#[derive(Clone, Debug)]
pub struct Stations(pub Vec<Position>);

impl Stations {
    pub fn new(length: Position) -> Stations {
        Stations(vec![length.origin(), length])
    }

    pub fn end(&self) -> &Position {
        &self.0[self.0.len() - 1]
    }

    /// The station at this place, if there is one. So 0.1 + 0.2 is the end of a bar of 0.3, and not beyond it.
    pub fn near(&self, z: f64) -> Option<&Position> {
        self.0
            .iter()
            .find(|station| (station.z - z).abs() <= CLOSE * self.end().z)
    }

    /// Reads a place on the bar, without making it a station.
    pub fn locate(&self, field: Field, sheet: &mut Sheet) -> Outcome<Position> {
        let place = Position::read(field, sheet)?;
        match self.near(place.z) {
            Some(station) => Ok(station.clone()),
            None if (0.0..self.end().z).contains(&place.z) => Ok(place),
            None => Err(field
                .fault("error.off-the-bar")
                .with("place", place.value().quantity())
                .with("length", self.end().value().quantity())),
        }
    }

    pub fn add(&mut self, place: Position) -> Position {
        if let Some(station) = self.near(place.z) {
            return station.clone();
        }
        self.0.insert(
            self.0.partition_point(|station| station.z < place.z),
            place.clone(),
        );
        place
    }

    pub fn read(&mut self, field: Field, sheet: &mut Sheet) -> Outcome<Position> {
        let place = self.locate(field, sheet)?;
        Ok(self.add(place))
    }

    pub fn places(&self) -> Vec<f64> {
        self.0.iter().map(|station| station.z).collect()
    }
}

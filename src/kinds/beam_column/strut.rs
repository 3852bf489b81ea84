//! The total moment of a bent strut, under any multiple of its loads.

use crate::fault::Outcome;
use crate::mechanics::beam::deflection::{DeflectedShape, roots};
use crate::mechanics::beam::elastic::Motion;
use crate::mechanics::beam::model::NamedPlace;
use crate::mechanics::beam::position::{Position, coincide};
use crate::mechanics::beam::segment::Segment;
use crate::notation::{Math, Symbol};
use crate::quantity::{Measure, Unit};
use crate::trace::{Expr, Sheet};

/// Beyond this share of Euler's force the amplification formula is rough.
pub const RELIABLE: f64 = 0.8;
/// A deflection under this share of the greatest has no sign.
const NOISE: f64 = 1e-9;

/// Euler's force in the plane of bending.
#[derive(Clone)]
pub struct EulerLoad {
    pub rigidity: Expr,
    pub force: Expr,
    /// The compression over that force.
    pub ratio: Expr,
}

/// The moments and the deflections are those of the transverse loads alone.
#[derive(Clone)]
pub struct Strut {
    pub segments: Vec<Segment>,
    pub shape: DeflectedShape,
    /// EI times the greatest deflection, which has been written, and its place.
    pub deepest: Expr,
    pub deepest_z: f64,
    /// The task's points, at which EI·y has been written too.
    pub points: Vec<NamedPlace>,
    /// Where the compression acts on a cantilever; on a simple span its line joins the supports.
    pub tip: Option<Position>,
    pub force: Expr,
    pub euler: EulerLoad,
    pub length_unit: Unit,
}

/// A section at which the total moment may have an extreme value.
#[derive(Clone)]
pub struct StrutPlace {
    /// The index of its segment.
    pub segment: usize,
    pub at: Position,
    /// It is inside the segment, where the total moment is stationary.
    pub is_extremum: bool,
}

/// What makes the total moment at one section.
#[derive(Clone)]
pub struct MomentTerms {
    pub transverse: Expr,
    /// The distance from the line of the compression, signed to add to a sagging moment.
    pub arm: Expr,
}

impl StrutPlace {
    /// A quantity at this place, as M(2).
    pub fn symbol(&self, sheet: &Sheet, spec: &str) -> Symbol {
        sheet.own(spec).at(self.argument())
    }

    /// The same quantity for a line that must not show on a worksheet which place is meant.
    pub fn concealed(&self, value: &Expr) -> Expr {
        let argument = Math::Number(self.at.value().number()).answer();
        match value.symbol() {
            Some(symbol) => value.named(symbol.clone().at(argument)),
            None => value.clone(),
        }
    }

    pub fn concealed_terms(&self, terms: &MomentTerms) -> MomentTerms {
        MomentTerms {
            transverse: self.concealed(&terms.transverse),
            arm: self.concealed(&terms.arm),
        }
    }

    fn argument(&self) -> Math {
        let number = Math::Number(self.at.value().number());
        if self.is_extremum {
            number.answer()
        } else {
            number
        }
    }
}

/// Formulas. `times` is the multiple of all the loads.
impl Strut {
    pub fn total_moment(&self, times: &Expr, terms: &MomentTerms) -> Expr {
        let softening = 1.0 - times * &self.euler.ratio;
        times * &terms.transverse + times.pow(2) * &self.force * &terms.arm / softening
    }

    /// From EI·y at the free end, if there is one, and at the section.
    fn arm(&self, at_tip: Option<&Expr>, own: &Expr) -> Expr {
        let offset = at_tip.map_or(-own, |at_tip| at_tip - own);
        offset.without_zeros() / &self.euler.rigidity
    }

    /// The terms as formulas, with nothing written.
    pub fn terms(&self, place: &StrutPlace) -> MomentTerms {
        let scaled = |at: &Position| self.shape.line.at(Motion::Deflection, at);
        MomentTerms {
            transverse: self.segments[place.segment].moment.formula(place.at.z),
            arm: self.arm(self.tip.as_ref().map(scaled).as_ref(), &scaled(&place.at)),
        }
    }
}

/// Writing.
impl Strut {
    /// EI·y at a section, which is written unless it is the greatest or a named point's.
    fn write_deflection(&self, sheet: &mut Sheet, argument: Math, at: &Position) -> Outcome<Expr> {
        if self.is_deepest(at) {
            return Ok(self.deepest.clone());
        }
        let write = |sheet: &mut Sheet| self.shape.write(sheet, Motion::Deflection, argument, at);
        match self.points.iter().find(|own| own.at.z == at.z) {
            Some(point) => {
                let symbol = sheet.own(Motion::Deflection.scaled().sub(&point.name.printed));
                Ok(sheet.aside(write)?.named(symbol))
            }
            None => write(sheet),
        }
    }

    /// Writes EI·y at the free end, if there is one.
    pub fn write_tip(&self, sheet: &mut Sheet) -> Outcome<Option<Expr>> {
        let Some(tip) = &self.tip else {
            return Ok(None);
        };
        let argument = Math::Number(tip.value().number());
        self.write_deflection(sheet, argument, tip).map(Some)
    }

    /// Writes the terms of dM/dz under the given loads, and returns its formula.
    pub fn moment_slope(&self, sheet: &mut Sheet, place: &StrutPlace) -> Outcome<Expr> {
        let shear = self.segments[place.segment].shear.formula(place.at.z);
        let shear = sheet.substitute(place.symbol(sheet, "Q"), shear, Measure::Force)?;
        let slope = self
            .shape
            .write(sheet, Motion::Slope, place.argument(), &place.at)?;
        Ok(shear - &self.force * slope / (&self.euler.rigidity * (1.0 - &self.euler.ratio)))
    }

    /// Writes the arm, unless the section is one that the compression passes through.
    pub fn write_arm(
        &self,
        sheet: &mut Sheet,
        place: &StrutPlace,
        at_tip: Option<&Expr>,
    ) -> Outcome<Expr> {
        if self.is_loaded_end(&place.at) {
            return Ok(0.0.into());
        }
        let own = self.write_deflection(sheet, place.argument(), &place.at)?;
        let symbol = place.symbol(sheet, "e");
        sheet.define(symbol, self.arm(at_tip, &own), Measure::Size)
    }

    /// Writes the moment of the transverse loads. At its ends and extrema it is known already.
    pub fn write_transverse(
        &self,
        sheet: &mut Sheet,
        symbol: Symbol,
        place: &StrutPlace,
    ) -> Outcome<Expr> {
        let Segment { from, moment, .. } = &self.segments[place.segment];
        if let Some(known) = self.transverse_extremum(place) {
            return Ok(sheet.take(symbol, known.clone()));
        }
        if place.is_extremum {
            return sheet.substitute(symbol, moment.formula(place.at.z), Measure::Moment);
        }
        let is_start = place.at.z == from.z;
        let known = if is_start { &moment.start } else { &moment.end };
        Ok(sheet.take(symbol, known.clone()))
    }
}

/// Places and curves, in plain numbers.
impl Strut {
    pub fn length(&self) -> f64 {
        self.segments[self.segments.len() - 1].to.z
    }

    pub fn is_deepest(&self, at: &Position) -> bool {
        coincide(at.z, self.deepest_z, self.length())
    }

    /// The moment of the transverse loads, if it has an extremum at this place.
    pub fn transverse_extremum(&self, place: &StrutPlace) -> Option<&Expr> {
        let mut extrema = self.segments[place.segment].moment.extrema.iter();
        let found = extrema.find(|own| coincide(own.z, place.at.z, self.length()));
        found.map(|extremum| &extremum.value)
    }

    pub fn is_loaded_end(&self, at: &Position) -> bool {
        match &self.tip {
            Some(tip) => at.z == tip.z,
            None => at.z == 0.0 || at.z == self.length(),
        }
    }

    /// What turns EI·y under the given loads into a moment, for each of `times` those loads.
    fn lever(&self, times: f64) -> f64 {
        let softening = 1.0 - times * self.euler.ratio.value();
        times * self.force.value() / (self.euler.rigidity.value() * softening)
    }

    /// EI times the arm.
    pub fn scaled_arm(&self, z: f64) -> f64 {
        let at_tip = self.tip.as_ref().map(|tip| tip.z);
        at_tip.map_or(0.0, |tip| self.shape.scaled_deflection(tip))
            - self.shape.scaled_deflection(z)
    }

    /// The total moment under the given loads, for its diagram.
    pub fn plotted_moment(&self, segment: &Segment, z: f64) -> f64 {
        segment.moment.at(z) + self.lever(1.0) * self.scaled_arm(z)
    }

    /// The ends of every segment and the extrema between them, from left to right.
    pub fn places(&self, times: f64) -> Vec<StrutPlace> {
        let mut places = Vec::new();
        for (index, segment) in self.segments.iter().enumerate() {
            let end = |at: &Position| StrutPlace {
                segment: index,
                at: at.clone(),
                is_extremum: false,
            };
            let extremum = |z| StrutPlace {
                segment: index,
                at: Position::number(z, self.length_unit),
                is_extremum: true,
            };
            places.push(end(&segment.from));
            places.extend(self.extrema(segment, times).into_iter().map(extremum));
            places.push(end(&segment.to));
        }
        places
    }

    fn extrema(&self, segment: &Segment, times: f64) -> Vec<f64> {
        let ends = [segment.from.z, segment.to.z];
        let lever = self.lever(times);
        let mut extrema = roots(ends[0], ends[1], |z| {
            segment.shear.at(z) - lever * self.shape.line.value(Motion::Slope, ends[0], z)
        });
        extrema.retain(|z| !ends.iter().any(|end| coincide(*z, *end, self.length())));
        extrema
    }

    /// Whether the bent axis crosses the straight one, or the line of the compression.
    pub fn bends_both_ways(&self) -> bool {
        let places = self.shape.extreme_places();
        let deflections = places.iter().map(|z| self.shape.scaled_deflection(*z));
        let arms = places.iter().map(|z| self.scaled_arm(*z));
        changes_sign(deflections) || changes_sign(arms)
    }
}

fn changes_sign(values: impl Iterator<Item = f64> + Clone) -> bool {
    let upward = values.clone().fold(0.0, f64::max);
    let downward = -values.fold(0.0, f64::min);
    upward.min(downward) > NOISE * upward.max(downward)
}

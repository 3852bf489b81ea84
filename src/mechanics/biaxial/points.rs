//! The named points of a section's outline, with their coordinates in its principal axes.

use std::f64::consts::{FRAC_PI_2, PI};

use super::axes::PrincipalAxes;
use crate::draw::Point;
use crate::fault::Outcome;
use crate::mechanics::section::{
    About, Assembly, CentralFigures, PerAxis, ShownAxes, section_unit,
};
use crate::notation::{Function, Symbol, phrase, sym};
use crate::quantity::{Measure, Unit, exact_digits, unit};
use crate::trace::{Expr, Sheet};

/// Points that are closer than this share of the section's extent are one.
const SAME_POINT: f64 = 1e-8;
/// A coordinate of more digits does not come straight from the task's sizes, and is rounded.
const TYPED_DIGITS: usize = 6;

/// A section whose figures are on the sheet.
#[derive(Clone)]
pub struct SectionOutline {
    pub assembly: Assembly,
    pub figures: CentralFigures,
    pub axes: PrincipalAxes,
}

#[derive(Clone)]
pub struct OutlinePoint {
    pub name: String,
    /// In the axes x′, y′ of the section's parts.
    pub at: Point,
    pub central: PerAxis<Expr>,
    pub principal: PerAxis<Expr>,
}

/// Writes each point's coordinates once, and gives it the next free letter.
#[derive(Clone)]
pub struct OutlinePoints {
    pub outline: SectionOutline,
    letters: Vec<&'static str>,
    pub written: Vec<OutlinePoint>,
}

impl SectionOutline {
    /// Writes the area, the centroid, the second moments and the principal axes.
    pub fn write(sheet: &mut Sheet, assembly: Assembly) -> Outcome<SectionOutline> {
        let composition = assembly.composition();
        let parts = composition.write_parts(sheet, ShownAxes::Both)?;
        let centroid = composition.write_centroid(sheet, parts, ShownAxes::Both)?;
        let figures = centroid.write_moments(sheet, ShownAxes::Both)?;
        Ok(SectionOutline {
            axes: PrincipalAxes::write(sheet, &figures)?,
            assembly,
            figures,
        })
    }

    /// The distance within which two of its points are one.
    pub fn slack(&self) -> f64 {
        SAME_POINT * self.assembly.region().frame.extent()
    }

    /// Writes a point's coordinates from the centroid, given those in the axes x′, y′.
    pub fn write_central(
        &self,
        sheet: &mut Sheet,
        name: &str,
        placed: &PerAxis<Expr>,
    ) -> Outcome<PerAxis<Expr>> {
        let unit = section_unit(sheet.units);
        let centroid = &self.figures.centroid.at;
        let symbol = |axis: About| sym(axis.letter()).sub(name);
        Ok(PerAxis {
            x: sheet.define(symbol(About::X), &placed.x - &centroid.x, unit)?,
            y: (sheet.beside()).define(symbol(About::Y), &placed.y - &centroid.y, unit)?,
        })
    }

    /// Writes a point's coordinates along u and v, if the section has such axes.
    pub fn write_principal(
        &self,
        sheet: &mut Sheet,
        name: &str,
        central: &PerAxis<Expr>,
    ) -> Outcome<PerAxis<Expr>> {
        let symbol = |axis: About| sym(self.axes.letter(axis)).sub(name);
        let unit = section_unit(sheet.units);
        self.axes.write_turned(sheet, central, symbol, unit)
    }

    /// A length that is read off the drawing.
    pub fn measured(&self, metres: f64, unit: Unit) -> Expr {
        if metres.abs() < self.slack() {
            return Expr::stated(0.0, unit);
        }
        match exact_digits(metres / unit.scale(), TYPED_DIGITS) {
            Some(_) => Expr::stated(metres, unit),
            None => Expr::from(metres).shown_in(unit),
        }
    }
}

impl OutlinePoint {
    pub fn symbol(&self) -> Symbol {
        Symbol::plain(&self.name)
    }
}

impl OutlinePoints {
    /// Once the `letters` run out, they are taken again with numbers.
    pub fn new(outline: &SectionOutline, letters: &[&'static str]) -> OutlinePoints {
        OutlinePoints {
            outline: outline.clone(),
            letters: letters.to_vec(),
            written: Vec::new(),
        }
    }

    fn next_name(&self) -> String {
        let letter = self.letters[self.written.len() % self.letters.len()];
        match self.written.len() / self.letters.len() {
            0 => letter.to_owned(),
            round => format!("{letter}{round}"),
        }
    }

    pub fn find(&self, at: Point) -> Option<&OutlinePoint> {
        let is_there = |own: &&OutlinePoint| (own.at - at).length() <= self.outline.slack();
        self.written.iter().find(is_there)
    }

    /// The name that a point has, or will have if it is the next to be written.
    pub fn name_of(&self, at: Point) -> Symbol {
        let known = self.find(at).map(OutlinePoint::symbol);
        known.unwrap_or_else(|| Symbol::plain(&self.next_name()))
    }

    /// A corner or an arc's centre, whose place is read off the drawing.
    pub fn write(&mut self, sheet: &mut Sheet, at: Point) -> Outcome<OutlinePoint> {
        if let Some(known) = self.find(at) {
            return Ok(known.clone());
        }

        let name = self.next_name();
        let placed = PerAxis::new(|axis| {
            let symbol = Symbol {
                primes: 1,
                ..sym(axis.letter()).sub(&name)
            };
            let unit = section_unit(sheet.units);
            if axis == About::Y {
                sheet.beside();
            }
            sheet.take(symbol, self.outline.measured(axis.of(at), unit))
        });
        let central = self.outline.write_central(sheet, &name, &placed)?;
        self.add(sheet, name, at, central)
    }

    fn add(
        &mut self,
        sheet: &mut Sheet,
        name: String,
        at: Point,
        central: PerAxis<Expr>,
    ) -> Outcome<OutlinePoint> {
        let added = OutlinePoint {
            principal: self.outline.write_principal(sheet, &name, &central)?,
            name,
            at,
            central,
        };
        self.written.push(added.clone());
        Ok(added)
    }

    /// The point that lies farthest along a vector in the principal axes, times `sense`.
    pub fn write_farthest(
        &mut self,
        sheet: &mut Sheet,
        vector: &PerAxis<Expr>,
        sense: f64,
    ) -> Outcome<OutlinePoint> {
        let heading = self.outline.axes.to_central(vector.point()).unit() * sense;
        let farthest = self.outline.assembly.region().farthest(heading);
        let Some(centre) = farthest.centre else {
            return self.write(sheet, farthest.at);
        };

        let centre = self.write(sheet, centre)?;
        let name = self.next_name();
        let reason = phrase("biaxial.on-arc").with("point", Symbol::plain(&name));
        sheet.say(reason.with("centre", centre.symbol()));

        let unit = section_unit(sheet.units);
        let radius = (farthest.at - centre.at).length();
        let radius = self.outline.measured(radius, unit);
        let radius = sheet.take(sym("r").sub(&name), radius);
        let bearing = self.bearing(vector, sense);
        let bearing = sheet.define(sym("ψ").sub(&name), bearing, Measure::Angle)?;

        let central = PerAxis::try_new(|axis| {
            let share = bearing.call(match axis {
                About::X => Function::Cos,
                About::Y => Function::Sin,
            });
            let coordinate = (&centre.central[axis] + &radius * share).without_zeros();
            sheet.define(sym(axis.letter()).sub(&name), coordinate, unit)
        })?;
        self.add(sheet, name, farthest.at, central)
    }

    /// The formula of the angle from x to a vector in the principal axes, times `sense`.
    fn bearing(&self, vector: &PerAxis<Expr>, sense: f64) -> Expr {
        let degrees = |angle: f64| angle.signum() * Expr::stated(angle.abs(), unit::DEG);
        let heading = vector.point() * sense;
        let own = match heading.x {
            0.0 => degrees(FRAC_PI_2 * heading.y.signum()),
            0.0.. if heading.y == 0.0 => degrees(0.0),
            _ if heading.y == 0.0 => degrees(PI),
            0.0.. => (&vector.y / &vector.x).call(Function::Atan),
            _ => (&vector.y / &vector.x).call(Function::Atan) + degrees(PI),
        };
        own + self.outline.axes.angle.clone().unwrap_or(0.0.into())
    }
}

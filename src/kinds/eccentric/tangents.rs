//! The neutral axes that touch a section, and the force's point that gives each.

use std::f64::consts::{FRAC_PI_6, TAU};

use super::hull::{Rest, SAME_BEARING};
use super::neutral::{LoadedOutline, intercept_symbol};
use crate::fault::Outcome;
use crate::mechanics::biaxial::{OutlinePoint, OutlinePoints};
use crate::mechanics::section::{About, PerAxis, section_unit};
use crate::notation::{Arg, Function, Math, Symbol, phrase, sym};
use crate::quantity::{Measure, unit};
use crate::trace::{Expr, Sheet};

/// The angle between the tangents that are written for an arc.
pub const TANGENT_PITCH: f64 = FRAC_PI_6;

/// A neutral axis that touches the section.
pub struct Tangent {
    /// An arc, if it touches one.
    pub rest: Rest,
    /// What else it touches.
    pub other: Option<Rest>,
    /// Of its outward normal, from x.
    pub bearing: f64,
}

/// What is found for a tangent to an arc.
struct ArcTangent {
    bearing: Expr,
    distance: Expr,
    pole: PerAxis<Expr>,
}

pub fn tangent_name(number: usize) -> Symbol {
    sym("n").sub(number)
}

/// Works out the tangents through corners and the first one to an arc, and gives the others in a
/// table. Returns the force's points of those through corners.
pub fn write_tangents(
    sheet: &mut Sheet,
    loaded: &LoadedOutline,
    points: &mut OutlinePoints,
    tangents: &[Tangent],
) -> Outcome<Vec<PerAxis<Expr>>> {
    let mut numbered = Vec::new();
    for (number, tangent) in (1..).zip(tangents) {
        let own = points.write(sheet, tangent.rest.centre)?;
        let other = tangent.other.map(|rest| points.write(sheet, rest.centre));
        numbered.push(TangentWriter {
            other: other.transpose()?,
            loaded,
            tangent,
            number,
            own,
        });
    }

    let mut poles = Vec::new();
    let mut has_arcs = false;
    for (at, writer) in numbered.iter().enumerate() {
        if let Some(other) = writer.other_corner() {
            poles.push(writer.through_corners(sheet, other)?);
        } else if !has_arcs {
            has_arcs = true;
            writer.on_arc(sheet)?;
            tabulate_arcs(sheet, loaded, &numbered[at + 1..])?;
        }
    }
    Ok(poles)
}

fn tabulate_arcs(sheet: &mut Sheet, loaded: &LoadedOutline, all: &[TangentWriter]) -> Outcome<()> {
    let mut rows = Vec::new();
    for writer in all.iter().filter(|own| own.other_corner().is_none()) {
        let found = sheet.aside(|scratch| writer.on_arc(scratch))?;
        let touched = [&writer.own].into_iter().chain(&writer.other);
        rows.push(row(
            writer.number,
            touched.map(OutlinePoint::symbol).collect(),
            &found,
        ));
    }
    if !rows.is_empty() {
        sheet.say("eccentric.tangents-tabulated");
        sheet.table(head(sheet, loaded), rows);
    }
    Ok(())
}

fn head(sheet: &Sheet, loaded: &LoadedOutline) -> Vec<Arg> {
    let length = |symbol: Symbol| Math::from(sheet.own(symbol)).titled(section_unit(sheet.units));
    let coordinate = |axis: About| length(sym(loaded.outline.axes.letter(axis)).word("kern"));
    vec![
        phrase("eccentric.column-tangent").into(),
        phrase("eccentric.column-points").into(),
        sheet.own("ψ").into(),
        length(sym("p")).into(),
        coordinate(About::X).into(),
        coordinate(About::Y).into(),
    ]
}

fn row(number: usize, touched: Vec<Symbol>, found: &ArcTangent) -> Vec<Arg> {
    let cell = |value: &Expr| Arg::from(Math::Number(value.number()).answer());
    vec![
        tangent_name(number).into(),
        touched.into(),
        found.bearing.worked_out().into(),
        cell(&found.distance),
        cell(&found.pole.x),
        cell(&found.pole.y),
    ]
}

/// Writes one tangent, and the force's point that gives it.
struct TangentWriter<'a> {
    loaded: &'a LoadedOutline,
    tangent: &'a Tangent,
    number: usize,
    /// The points of its rests.
    own: OutlinePoint,
    other: Option<OutlinePoint>,
}

impl TangentWriter<'_> {
    /// The second corner of a tangent that touches no arc.
    fn other_corner(&self) -> Option<&OutlinePoint> {
        self.other
            .as_ref()
            .filter(|_| self.tangent.rest.is_corner())
    }

    fn letter(&self, axis: About) -> &'static str {
        self.loaded.outline.axes.letter(axis)
    }

    fn symbol(&self, axis: About) -> Symbol {
        sym(self.letter(axis)).word("kern").sub(self.number)
    }

    fn through_corners(&self, sheet: &mut Sheet, to: &OutlinePoint) -> Outcome<PerAxis<Expr>> {
        let from = &self.own;
        let heading = phrase("eccentric.tangent-through").with("name", tangent_name(self.number));
        sheet.say(heading.with("from", from.symbol()).with("to", to.symbol()));

        let unit = section_unit(sheet.units);
        let from = &from.principal;
        let to = &to.principal;
        let is_level = |axis: About| {
            (to[axis].value() - from[axis].value()).abs() <= self.loaded.outline.slack()
        };
        let intercepts = PerAxis::try_new(|axis| {
            let across = axis.other();
            if is_level(across) {
                return Ok(None);
            }
            if is_level(axis) {
                return Ok(Some(from[axis].clone()));
            }
            let moment = &from[axis] * &to[across] - &to[axis] * &from[across];
            let symbol = intercept_symbol(self.letter(axis)).sub(self.number);
            let intercept = moment.without_zeros() / (&to[across] - &from[across]);
            sheet.define(symbol, intercept, unit).map(Some)
        })?;

        self.write_pole(sheet, |axis| match &intercepts[axis] {
            Some(intercept) => -self.loaded.spread(axis) / intercept,
            None => 0.0.into(),
        })
    }

    fn on_arc(&self, sheet: &mut Sheet) -> Outcome<ArcTangent> {
        let tangent = self.tangent;
        let centre = &self.own;
        let outline = &self.loaded.outline;
        let unit = section_unit(sheet.units);
        let heading = phrase("eccentric.tangent-on-arc").with("name", tangent_name(self.number));
        sheet.say(heading.with("centre", centre.symbol()));

        let symbol = sym("ψ").sub(self.number);
        let bearing = (tangent.bearing - outline.axes.turn()).rem_euclid(TAU);
        let steps = (bearing / TANGENT_PITCH).round();
        let is_chosen = (bearing - steps * TANGENT_PITCH).abs() < 1e-3 * SAME_BEARING;
        let bearing = if is_chosen {
            let whole = (steps * TANGENT_PITCH).to_degrees().round() % 360.0;
            sheet.take(symbol, Expr::stated(whole.to_radians(), unit::DEG))
        } else {
            sheet.found(symbol, bearing, Measure::Angle)?
        };

        let normal = PerAxis {
            x: bearing.call(Function::Cos),
            y: bearing.call(Function::Sin),
        };
        let distance_from = |rest: Rest, at: &OutlinePoint| {
            let radius = outline.measured(rest.radius, unit);
            let radius = radius.named(sym("r").sub(&at.name));
            let along = |axis: About| &at.principal[axis] * &normal[axis];
            (along(About::X) + along(About::Y) + radius).without_zeros()
        };
        let distance = distance_from(tangent.rest, centre);
        let distance = (sheet.beside()).define(sym("p").sub(self.number), distance, unit)?;

        if let Some((rest, at)) = tangent
            .other
            .zip(self.other.as_ref())
            .filter(|_| !is_chosen)
        {
            sheet.say(phrase("eccentric.tangent-check").with("point", at.symbol()));
            let gap = distance_from(rest, at) - &distance;
            sheet.verify(sym("Δp").sub(self.number), &gap, unit)?;
        }
        let pole = self.write_pole(sheet, |axis| match normal[axis].value() {
            0.0 => 0.0.into(),
            _ => -self.loaded.spread(axis) * &normal[axis] / &distance,
        })?;
        Ok(ArcTangent {
            bearing,
            distance,
            pole,
        })
    }

    fn write_pole(
        &self,
        sheet: &mut Sheet,
        formula: impl Fn(About) -> Expr,
    ) -> Outcome<PerAxis<Expr>> {
        let unit = section_unit(sheet.units);
        Ok(PerAxis {
            x: sheet.define(self.symbol(About::X), formula(About::X), unit)?,
            y: (sheet.beside()).define(self.symbol(About::Y), formula(About::Y), unit)?,
        })
    }
}

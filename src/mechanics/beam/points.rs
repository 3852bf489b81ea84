//! What is found at a beam's named points and hinges: their motions, and their internal forces.

use super::deflection::{DeflectedShape, FoundMotion, MaxDeflection};
use super::elastic::Motion;
use super::model::{Beam, NamedPlace};
use super::position::coincide;
use super::segment::InternalForce;
use super::solved::SolvedBeam;
use crate::fault::Outcome;
use crate::notation::{Phrase, Symbol, phrase, roman, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet};

/// One of the values that are written at a named place.
pub(super) struct PointMotion {
    pub motion: Motion,
    /// The end of its key among the results.
    key: &'static str,
    /// Its index at a hinge.
    side: Option<&'static str>,
}

const DEFLECTION: PointMotion = PointMotion {
    motion: Motion::Deflection,
    key: "deflection",
    side: None,
};
const SLOPE: PointMotion = PointMotion {
    motion: Motion::Slope,
    key: "slope",
    side: None,
};
const LEFT_SLOPE: PointMotion = PointMotion {
    motion: Motion::Slope,
    key: "slope_left",
    side: Some("left"),
};
const RIGHT_SLOPE: PointMotion = PointMotion {
    motion: Motion::SlopePastHinge,
    key: "slope_right",
    side: Some("right"),
};

impl PointMotion {
    pub fn all_at(beam: &Beam, place: &NamedPlace) -> &'static [PointMotion] {
        match beam.hinge_at(place.at.z) {
            Some(_) => &[DEFLECTION, LEFT_SLOPE, RIGHT_SLOPE],
            None => &[DEFLECTION, SLOPE],
        }
    }

    fn indexed(&self, symbol: Symbol, name: &str) -> Symbol {
        self.side.into_iter().fold(symbol.sub(name), Symbol::word)
    }

    /// The symbol of EI times this motion.
    pub fn scaled(&self, place: &NamedPlace) -> Symbol {
        self.indexed(self.motion.scaled(), &place.name.printed)
    }

    fn measure(&self) -> Measure {
        if self.motion == Motion::Deflection {
            Measure::Size
        } else {
            Measure::Radians
        }
    }
}

fn is_asked(beam: &Beam, place: &NamedPlace) -> bool {
    beam.points.iter().any(|point| point.at.z == place.at.z)
}

/// The task's points, then the other hinges.
pub(super) fn named_places(beam: &Beam) -> impl Iterator<Item = &NamedPlace> {
    let other_hinges = beam.hinges.iter().filter(|hinge| !is_asked(beam, hinge));
    beam.points.iter().chain(other_hinges)
}

pub(super) fn heading(sheet: &Sheet, beam: &Beam, place: &NamedPlace) -> Phrase {
    let heading = phrase(match beam.hinge_at(place.at.z) {
        Some(_) => "beam.at-hinge",
        None => "beam.at-point",
    });
    let coordinate = place.at.value().named(sheet.own("z"));
    heading
        .with("name", place.name.symbol())
        .with("place", coordinate.statement())
}

impl DeflectedShape {
    /// Writes the deflection and the slope at each named point, and both slopes at each hinge.
    pub fn write_at_points(&self, sheet: &mut Sheet, beam: &Beam, rigidity: &Expr) -> Outcome<()> {
        self.write_points_after(sheet, beam, rigidity, None)?;
        Ok(())
    }

    /// Like `write_at_points`, but EI·y is not worked out again at the place of the `greatest`.
    /// Returns the motions of the named points.
    pub fn write_points_after(
        &self,
        sheet: &mut Sheet,
        beam: &Beam,
        rigidity: &Expr,
        greatest: Option<&MaxDeflection>,
    ) -> Outcome<Vec<Expr>> {
        let mut asked = Vec::new();
        for place in named_places(beam) {
            sheet.subheading(heading(sheet, beam, place));

            for wanted in PointMotion::all_at(beam, place) {
                let is_known = |own: &&MaxDeflection| {
                    wanted.motion == Motion::Deflection
                        && self.multiplied_at(wanted.motion, place.at.z).is_none()
                        && coincide(own.place.z, place.at.z, beam.length().z)
                };
                let scaled = match greatest.filter(is_known) {
                    Some(known) => known.scaled.clone(),
                    None => self.write_scaled(sheet, wanted, place)?,
                };
                let symbol = wanted.indexed(sym(wanted.motion.letter()), &place.name.printed);
                let drawn_in = wanted.motion.diagram_unit(sheet);
                let printed = sheet.beside().define(symbol, scaled / rigidity, drawn_in)?;
                let value = printed.shown_in(sheet.units.of(wanted.measure()));

                let key = format!("points.{}.{}", place.name.key, wanted.key);
                if is_asked(beam, place) {
                    let letter = sym(wanted.motion.letter());
                    let former = place.name.former(|name| wanted.indexed(letter, name));
                    sheet.answer(key, &value);
                    // An answer sheet's column y_max is the greatest deflection's.
                    let is_greatest = place.name.key == "max" && wanted.key == DEFLECTION.key;
                    sheet.formerly_named(former.filter(|_| !is_greatest));
                    asked.push(printed);
                } else {
                    sheet.result(key, &value);
                }
            }
        }
        Ok(asked)
    }

    /// With no stiffness given, the answers are EI times the motions of the points.
    pub fn write_scaled_points(&self, sheet: &mut Sheet, beam: &Beam) -> Outcome<Vec<Expr>> {
        let mut asked = Vec::new();
        for place in &beam.points {
            if self.multiplied.is_empty() {
                sheet.subheading(heading(sheet, beam, place));
            }
            for wanted in PointMotion::all_at(beam, place) {
                let scaled = self.write_scaled(sheet, wanted, place)?;
                let scaled = scaled.named(wanted.scaled(place));
                let key = format!("points.{}.EI_{}", place.name.key, wanted.key);
                sheet.answer(key, &scaled);
                asked.push(scaled);
            }
        }
        Ok(asked)
    }

    pub(super) fn multiplied_at(&self, motion: Motion, z: f64) -> Option<&Expr> {
        let is_it = |own: &&FoundMotion| own.motion == motion && own.z == z;
        Some(&self.multiplied.iter().find(is_it)?.scaled)
    }

    fn write_scaled(
        &self,
        sheet: &mut Sheet,
        wanted: &PointMotion,
        place: &NamedPlace,
    ) -> Outcome<Expr> {
        let motion = wanted.motion;
        if let Some(known) = self.multiplied_at(motion, place.at.z) {
            return Ok(known.clone());
        }
        let formula = self.line.at(motion, &place.at);
        sheet.substitute(wanted.scaled(place), formula, motion.scaled_unit(sheet))
    }
}

/// The internal forces just right of a point; at the right end, just left of it.
pub struct PointForces {
    pub shear: Expr,
    pub moment: Expr,
}

impl SolvedBeam {
    pub fn write_forces_at(&self, sheet: &mut Sheet, point: &NamedPlace) -> Outcome<PointForces> {
        let segment = self.segment_at(point.at.z);
        let number = self
            .segments
            .partition_point(|own| own.from.z <= point.at.z);
        let coordinate = point.at.value().named(sheet.own("z"));
        let reason = phrase("beam.point-on-segment")
            .with("name", point.name.symbol())
            .with("place", coordinate.statement());
        sheet.say(reason.with("number", roman(number)));

        let write = |sheet: &mut Sheet, force: InternalForce, spec: &str, measure: Measure| {
            let formula = force
                .of(segment)
                .formula_at(&point.at, self.beam().length());
            sheet.define(sym(spec).sub(&point.name.printed), formula, measure)
        };
        Ok(PointForces {
            shear: write(sheet, InternalForce::Shear, "Q", Measure::Force)?,
            moment: write(sheet, InternalForce::Moment, "M_@bend", Measure::Moment)?,
        })
    }
}

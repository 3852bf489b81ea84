//! Slopes and deflections: the initial parameters, values at points, and the maximum.

use super::elastic::{ElasticLine, InitialParameters, Motion};
use super::model::{Beam, NamedPlace};
use super::position::{Position, coincide};
use super::solved::SolvedBeam;
use crate::fault::Outcome;
use crate::mechanics::statics::greatest;
use crate::notation::{Math, Symbol, phrase, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, bisect};

/// How finely a segment is searched for a change of sign.
const SAMPLES: usize = 64;

/// The shape of a bent beam, with every motion still multiplied by the stiffness.
#[derive(Clone)]
pub struct DeflectedShape {
    pub line: ElasticLine,
    /// The places inside segments where the slope is zero.
    pub(super) level_places: Vec<f64>,
    stations: Vec<f64>,
}

pub struct MaxDeflection {
    pub place: Position,
    /// The place under its symbol, if it is inside a segment.
    pub(super) root: Option<Expr>,
    /// EI times its value.
    pub scaled: Expr,
}

/// The places inside a stretch where `function` changes sign.
pub fn roots(from: f64, to: f64, function: impl Fn(f64) -> f64) -> Vec<f64> {
    let places = (0..=SAMPLES).map(|at| from + (to - from) * at as f64 / SAMPLES as f64);
    let mut roots = Vec::new();
    let mut last: Option<(f64, f64)> = None;
    for z in places {
        let value = function(z);
        if let Some((before, earlier)) = last
            && earlier * value < 0.0
        {
            // The function is cut to zero near its root, so the root is the middle of that stretch.
            let first_zero = bisect(before, z, |own| function(own) * value >= 0.0);
            let last_zero = bisect(before, z, |own| function(own) * value > 0.0);
            roots.push((first_zero + last_zero) / 2.0);
        }
        if value != 0.0 {
            last = Some((z, value));
        }
    }
    roots
}

/// One of the values that are written at a named place.
struct PointMotion {
    motion: Motion,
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
    fn indexed(&self, symbol: Symbol, name: &str) -> Symbol {
        self.side.into_iter().fold(symbol.sub(name), Symbol::word)
    }

    fn measure(&self) -> Measure {
        if self.motion == Motion::Deflection {
            Measure::Size
        } else {
            Measure::Radians
        }
    }
}

impl DeflectedShape {
    /// Writes the universal equation and finds the initial parameters, unless finding the
    /// reactions did so already.
    pub fn find(sheet: &mut Sheet, solved: &SolvedBeam) -> Outcome<DeflectedShape> {
        let parameters = match &solved.balanced.parameters {
            Some(known) => {
                sheet.say("beam.parameters-known");
                known.clone()
            }
            None => find_initial_parameters(sheet, solved)?,
        };

        let line = ElasticLine::new(solved.beam(), &parameters, &solved.loads);
        let stations = solved.beam().stations.places();
        let mut level_places = Vec::new();
        for ends in stations.windows(2) {
            let slope = |z| line.value(Motion::Slope, ends[0], z);
            level_places.extend(roots(ends[0], ends[1], slope));
        }
        Ok(DeflectedShape {
            line,
            level_places,
            stations,
        })
    }

    /// EI·y anywhere.
    pub fn scaled_deflection(&self, z: f64) -> f64 {
        self.line.value(Motion::Deflection, z, z)
    }

    /// The places at which the deflection can have an extreme value, from left to right.
    pub fn extreme_places(&self) -> Vec<f64> {
        let mut places = [self.stations.as_slice(), &self.level_places].concat();
        places.sort_by(f64::total_cmp);
        places
    }

    /// Writes EI times a motion at a place, with `argument` in brackets after its symbol.
    pub fn write(
        &self,
        sheet: &mut Sheet,
        motion: Motion,
        argument: Math,
        place: &Position,
    ) -> Outcome<Expr> {
        let symbol = motion.scaled().at(argument);
        sheet.substitute(
            symbol,
            self.line.at(motion, place),
            motion.scaled_unit(sheet),
        )
    }

    pub fn write_greatest(&self, sheet: &mut Sheet, beam: &Beam) -> Outcome<MaxDeflection> {
        let places = self.extreme_places();
        let z = places[greatest(places.iter().map(|z| self.scaled_deflection(*z)))];

        let mut root = None;
        let (place, argument) = match beam.stations.near(z) {
            Some(station) => {
                let place = station.value().named(sheet.own("z"));
                sheet.conclude(phrase("beam.deepest-at-station").with("place", place.statement()));
                (station.clone(), Math::Number(place.number()).answer())
            }
            None => {
                let root = root.insert(self.write_level_place(sheet, z)?);
                (Position::of(root, sheet.units.length), root.letters())
            }
        };
        let scaled = self.write(sheet, Motion::Deflection, argument, &place)?;
        Ok(MaxDeflection {
            place,
            root,
            scaled,
        })
    }

    fn write_level_place(&self, sheet: &mut Sheet, z: f64) -> Outcome<Expr> {
        sheet.say("beam.deepest-at-root");
        let root = sheet.found("z_m", z, Measure::Length)?;

        let slope = self
            .line
            .at(Motion::Slope, &Position::of(&root, sheet.units.length));
        let head = Motion::Slope.scaled().at(root.letters());
        sheet.verify(head, &slope, Motion::Slope.scaled_unit(sheet))?;
        Ok(root)
    }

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
        let is_asked = |own: &NamedPlace| beam.points.iter().any(|point| point.at.z == own.at.z);
        let other_hinges = beam.hinges.iter().filter(|hinge| !is_asked(hinge));

        let mut asked = Vec::new();
        for place in beam.points.iter().chain(other_hinges) {
            let (heading, motions) = match beam.hinge_at(place.at.z) {
                Some(_) => ("beam.at-hinge", &[DEFLECTION, LEFT_SLOPE, RIGHT_SLOPE][..]),
                None => ("beam.at-point", &[DEFLECTION, SLOPE][..]),
            };
            let coordinate = place.at.value().named(sheet.own("z"));
            let heading = phrase(heading).with("name", place.name.symbol());
            sheet.subheading(heading.with("place", coordinate.statement()));

            for wanted in motions {
                let is_known = |own: &&MaxDeflection| {
                    wanted.motion == Motion::Deflection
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
                if is_asked(place) {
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

    fn write_scaled(
        &self,
        sheet: &mut Sheet,
        wanted: &PointMotion,
        place: &NamedPlace,
    ) -> Outcome<Expr> {
        let motion = wanted.motion;
        let symbol = wanted.indexed(motion.scaled(), &place.name.printed);
        let formula = self.line.at(motion, &place.at);
        sheet.substitute(symbol, formula, motion.scaled_unit(sheet))
    }
}

fn find_initial_parameters(sheet: &mut Sheet, solved: &SolvedBeam) -> Outcome<InitialParameters> {
    let beam = solved.beam();
    let unknown = InitialParameters::unknown(sheet, beam);
    let line = ElasticLine::new(beam, &unknown, &solved.loads);
    line.introduce(sheet, beam);

    let conditions = line.boundary_conditions(sheet, beam);
    if conditions.is_empty() {
        return Ok(unknown);
    }
    sheet.say("beam.boundary-conditions");
    let values = sheet.solve_all(&conditions, &unknown.values())?;
    let found = unknown.with_values(&values);

    if conditions.len() > 1 {
        sheet.say("beam.boundary-check");
        ElasticLine::new(beam, &found, &solved.loads).verify_boundary_conditions(sheet, beam)?;
    }
    Ok(found)
}

//! Slopes and deflections: the initial parameters, values at points, the maximum, and their diagrams.

use super::elastic::{ElasticLine, Motion, Parameters};
use super::model::Beam;
use super::position::Position;
use super::{Solved, figures};
use crate::draw::{Diagram, Role};
use crate::fault::Outcome;
use crate::kinds::greatest;
use crate::notation::{Symbol, phrase, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet, bisect};

/// How finely a segment is searched for a change of sign.
const SAMPLES: usize = 64;

/// The bent beam, with every motion still multiplied by the stiffness.
#[derive(Clone)]
pub struct Bent {
    pub line: ElasticLine,
    /// The places inside segments where the slope is zero.
    pub summits: Vec<f64>,
    stations: Vec<f64>,
}

/// The greatest deflection: its place, and EI times its value.
pub struct Deepest {
    pub place: Position,
    pub scaled: Expr,
}

/// The places inside a stretch where `function` changes sign.
pub fn roots(from: f64, to: f64, function: impl Fn(f64) -> f64) -> Vec<f64> {
    let samples = (0..=SAMPLES).map(|at| from + (to - from) * at as f64 / SAMPLES as f64);
    let samples: Vec<(f64, f64)> = samples
        .map(|z| (z, function(z)))
        .filter(|sample| sample.1 != 0.0)
        .collect();
    let crossings = samples
        .windows(2)
        .filter(|pair| pair[0].1 * pair[1].1 < 0.0);
    let halve = |pair: &[(f64, f64)]| {
        // The function is cut to zero near its root, so the root is the middle of that stretch.
        let edge = |reached: &dyn Fn(f64) -> bool| {
            bisect(pair[0].0, pair[1].0, |z| reached(function(z) * pair[1].1))
        };
        (edge(&|value| value >= 0.0) + edge(&|value| value > 0.0)) / 2.0
    };
    crossings.map(halve).collect()
}

impl Bent {
    /// Writes the universal equation and finds the initial parameters, unless finding the reactions did so already.
    pub fn find(sheet: &mut Sheet, solved: &Solved) -> Outcome<Bent> {
        let Solved { beam, loads, .. } = solved;
        let parameters = match &solved.parameters {
            Some(known) => {
                sheet.say("beam.parameters-known");
                known.clone()
            }
            None => initial_parameters(sheet, solved)?,
        };
        let (line, stations) = (
            ElasticLine::new(beam, &parameters, loads),
            beam.stations.places(),
        );
        let summits = stations
            .windows(2)
            .flat_map(|pair| roots(pair[0], pair[1], |z| line.value(Motion::Slope, pair[0], z)))
            .collect();
        Ok(Bent {
            line,
            summits,
            stations,
        })
    }

    /// EI·y anywhere.
    pub fn scaled_deflection(&self, z: f64) -> f64 {
        self.line.value(Motion::Deflection, z, z)
    }

    /// Writes EI times a motion at a place.
    pub fn write(
        &self,
        sheet: &mut Sheet,
        motion: Motion,
        symbol: Symbol,
        place: &Position,
        past_hinge: bool,
    ) -> Outcome<Expr> {
        sheet.substitute(
            symbol,
            self.line.at(motion, place, past_hinge),
            motion.scaled_unit(sheet),
        )
    }

    pub fn deepest(&self, sheet: &mut Sheet, beam: &Beam) -> Outcome<Deepest> {
        let mut places = [self.stations.clone(), self.summits.clone()].concat();
        places.sort_by(f64::total_cmp);
        let z = places[greatest(places.iter().map(|z| self.scaled_deflection(*z)))];
        let (place, argument) = match beam.stations.near(z) {
            Some(station) => {
                sheet.conclude(
                    phrase("beam.deepest-at-station")
                        .with("place", station.value().named(sheet.own("z")).statement()),
                );
                (
                    station.clone(),
                    crate::notation::Math::Number(station.value().number()).answer(),
                )
            }
            None => {
                sheet.say("beam.deepest-at-root");
                let root = sheet.found("z_m", z, Measure::Length)?;
                let place = Position::of(&root, sheet.units.length);
                let slope = self.line.at(Motion::Slope, &place, false);
                sheet.verify(
                    Motion::Slope.scaled().at(root.letters()),
                    &slope,
                    Motion::Slope.scaled_unit(sheet),
                )?;
                (place, root.letters())
            }
        };
        let scaled = self.write(
            sheet,
            Motion::Deflection,
            Motion::Deflection.scaled().at(argument),
            &place,
            false,
        )?;
        Ok(Deepest { place, scaled })
    }

    /// Writes the deflection and the slope at each named point, and both slopes at each hinge.
    pub fn at_points(
        &self,
        sheet: &mut Sheet,
        beam: &Beam,
        points: &[(String, Position)],
        rigidity: &Expr,
    ) -> Outcome<()> {
        let is_named = |z: f64| points.iter().any(|point| point.1.z == z);
        let hinges = beam
            .hinges
            .iter()
            .filter(|hinge| !is_named(hinge.at.z))
            .map(|hinge| (hinge.name.clone(), hinge.at.clone()));
        for (name, place) in points.iter().cloned().chain(hinges) {
            let is_hinge = beam.hinges.iter().any(|hinge| hinge.at.z == place.z);
            let heading = phrase(if is_hinge {
                "beam.at-hinge"
            } else {
                "beam.at-point"
            });
            sheet.subheading(
                heading
                    .with("name", Symbol::plain(&name))
                    .with("place", place.value().named(sheet.own("z")).statement()),
            );
            let slopes: &[_] = if is_hinge {
                &[("slope_left", "@left"), ("slope_right", "@right")]
            } else {
                &[("slope", "")]
            };
            for (key, side) in [("deflection", "")].iter().chain(slopes) {
                let (motion, measure) = if *key == "deflection" {
                    (Motion::Deflection, Measure::Size)
                } else {
                    (Motion::Slope, Measure::Radians)
                };
                let indexed = |symbol: Symbol| {
                    let mut symbol = symbol.sub(&name);
                    symbol.index.extend(sym(&format!("_{side}")).index);
                    symbol
                };
                let scaled = self.write(
                    sheet,
                    motion,
                    indexed(motion.scaled()),
                    &place,
                    *key == "slope_right",
                )?;
                let value =
                    sheet.define(indexed(sym(motion.letter())), scaled / rigidity, measure)?;
                let key = format!("points.{name}.{key}");
                if is_named(place.z) {
                    sheet.answer(key, &value)
                } else {
                    sheet.result(key, &value)
                }
            }
        }
        Ok(())
    }

    pub fn figure(&self, sheet: &mut Sheet, solved: &Solved, rigidity: f64) {
        let units = [
            (Motion::Slope, crate::quantity::unit::MRAD),
            (Motion::Deflection, sheet.units.of(Measure::Size)),
        ];
        let diagrams = units.map(|(motion, unit)| {
            let mut diagram = Diagram::new(sheet.own(motion.letter()), unit);
            for pair in self.stations.windows(2) {
                diagram.piece(pair[0], pair[1], |z| {
                    self.line.value(motion, pair[0], z) / rigidity
                });
            }
            if motion == Motion::Deflection {
                self.summits
                    .iter()
                    .for_each(|z| diagram.mark(*z, self.scaled_deflection(*z) / rigidity));
            } else {
                // The slope has its extrema where the moment changes sign.
                let turns = solved
                    .segments
                    .iter()
                    .flat_map(|part| roots(part.from.z, part.to.z, |z| part.moment.at(z)));
                turns.for_each(|z| diagram.mark(z, self.line.value(motion, z, z) / rigidity));
            }
            diagram
        });
        sheet.say(phrase("beam.motion-diagrams").with("figure", sheet.next_figure()));
        sheet.figure(figures::diagrams(
            Role::Motion,
            "beam.figure-motion",
            solved,
            diagrams.into(),
        ));
    }
}

fn initial_parameters(sheet: &mut Sheet, solved: &Solved) -> Outcome<Parameters> {
    let unknown = Parameters::unknown(sheet, &solved.beam);
    let line = ElasticLine::new(&solved.beam, &unknown, &solved.loads);
    line.introduce(sheet, &solved.beam);
    let conditions = line.conditions(sheet, &solved.beam);
    if conditions.is_empty() {
        return Ok(unknown);
    }
    sheet.say("beam.boundary-conditions");
    let found = unknown.with_values(&sheet.solve_all(&conditions, &unknown.values())?);
    if conditions.len() > 1 {
        sheet.say("beam.boundary-check");
        let conditions =
            ElasticLine::new(&solved.beam, &found, &solved.loads).conditions(sheet, &solved.beam);
        let scale = conditions
            .iter()
            .map(|condition| condition.expr.largest_term())
            .fold(0.0, f64::max);
        for condition in conditions {
            sheet.verify_beside(condition.law, &condition.expr, 1e-3 * scale, condition.unit)?;
        }
    }
    Ok(found)
}

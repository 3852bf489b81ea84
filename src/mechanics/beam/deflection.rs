//! The shape of a bent beam, and its greatest deflection.

use super::elastic::{ElasticLine, Motion};
use super::model::Beam;
use super::position::Position;
use super::solved::{KnownMotion, SolvedBeam};
use super::universal::{InitialParameters, UniversalEquation};
use crate::fault::Outcome;
use crate::mechanics::statics::greatest;
use crate::notation::{Math, phrase};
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
    /// What unit loads have given, which is not worked out again from the line.
    pub(super) multiplied: Vec<FoundMotion>,
}

#[derive(Clone)]
pub(super) struct FoundMotion {
    pub motion: Motion,
    pub z: f64,
    /// EI times the motion.
    pub scaled: Expr,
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

impl DeflectedShape {
    /// Writes the universal equation and finds the initial parameters, unless finding the
    /// reactions did so already.
    pub fn find(sheet: &mut Sheet, solved: &SolvedBeam) -> Outcome<DeflectedShape> {
        let line = match &solved.balanced.motion {
            KnownMotion::Line(line) => {
                sheet.say("beam.parameters-known");
                line.clone()
            }
            KnownMotion::Spans(spans) => spans.write_line(sheet, solved.beam())?,
            KnownMotion::Nothing => find_universal_line(sheet, solved)?,
        };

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
            multiplied: Vec::new(),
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

    /// Where the deflection is greatest; of equal ones, the leftmost.
    pub(super) fn deepest_place(&self) -> f64 {
        let places = self.extreme_places();
        places[greatest(places.iter().map(|z| self.scaled_deflection(*z)))]
    }

    pub fn write_greatest(&self, sheet: &mut Sheet, beam: &Beam) -> Outcome<MaxDeflection> {
        let z = self.deepest_place();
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
}

fn find_universal_line(sheet: &mut Sheet, solved: &SolvedBeam) -> Outcome<ElasticLine> {
    let beam = solved.beam();
    let reactions = &solved.balanced.drawn.reactions;
    let unknown = InitialParameters::unknown(sheet, beam);
    let universal = UniversalEquation::under(beam, &unknown, reactions, solved.loads.clone());
    universal.introduce(sheet);

    let conditions = universal.conditions(sheet);
    if conditions.is_empty() {
        return Ok(universal.into_line());
    }
    sheet.say(if beam.step_edges.is_empty() {
        "beam.boundary-conditions"
    } else {
        "beam.boundary-conditions-steps"
    });
    let found = unknown.with_values(&sheet.solve_all(&conditions, &unknown.values())?);

    let universal = UniversalEquation::under(beam, &found, reactions, solved.loads.clone());
    if universal.boundary_conditions(sheet).len() > 1 {
        sheet.say("beam.boundary-check");
        universal.verify_at_supports(sheet)?;
    }
    Ok(universal.into_line())
}

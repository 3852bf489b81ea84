//! The beam in each of the planes yz and xz.

use super::loads::{moment_symbol, resolve};
use super::problem::ObliqueProblem;
use crate::draw::{Point, point};
use crate::fault::Outcome;
use crate::mechanics::beam::model::{Beam, Load};
use crate::mechanics::beam::position::coincide;
use crate::mechanics::beam::segment::{InternalForce, Segment};
use crate::mechanics::beam::solved::SolvedBeam;
use crate::mechanics::section::{About, PerAxis};
use crate::notation::{Index, Math, Phrase, Symbol, phrase, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Respelling, Sheet, sum};

/// The planes in the order in which they are solved, each by the axis that it holds.
pub const PLANES: [About; 2] = [About::Y, About::X];

/// A plane with no load has no solution.
pub struct BentPlanes {
    pub solved: PerAxis<Option<SolvedBeam>>,
    pub spelling: PerAxis<PlaneSpelling>,
    pub stations: Vec<f64>,
}

/// A place along the beam. Where a moment jumps, the segment tells the side.
#[derive(Clone, Copy, PartialEq)]
pub struct BeamPlace {
    pub segment: usize,
    pub z: f64,
}

/// Gives the symbols of the beam's solver the axes of one plane.
#[derive(Clone)]
pub struct PlaneSpelling {
    along: About,
    /// Whether the other plane has been solved before it.
    is_second: bool,
    /// The printed names of the supports and the hinges.
    places: Vec<String>,
    /// The task's own loads, which keep their symbols.
    loads: Vec<Math>,
}

/// `yz`.
pub fn plane_name(along: About) -> Symbol {
    sym(&format!("{}z", along.letter()))
}

impl PlaneSpelling {
    fn new(problem: &ObliqueProblem, along: About) -> PlaneSpelling {
        let beam = &problem.beam;
        let supports = beam.supports.iter().map(|own| &own.name);
        let names = supports.chain(beam.hinges.iter().map(|own| &own.name));

        let mut loads = Vec::new();
        for name in problem.planes.iter().flat_map(|plane| plane.names()) {
            add_symbols(name, &mut loads);
        }
        PlaneSpelling {
            along,
            is_second: along == About::X && problem.lone_plane().is_none(),
            places: names.map(|own| own.printed.clone()).collect(),
            loads,
        }
    }
}

/// A load may be a product of givens, as q·a is.
fn add_symbols(name: Math, symbols: &mut Vec<Math>) {
    match name {
        Math::Row(factors) => factors
            .into_iter()
            .for_each(|own| add_symbols(own, symbols)),
        Math::Power(base, _) => add_symbols(*base, symbols),
        name => symbols.push(name),
    }
}

impl Respelling for PlaneSpelling {
    fn symbol(&self, usual: &Symbol) -> Symbol {
        let mut symbol = usual.clone();
        if self.loads.contains(&symbol.clone().into()) {
            return symbol;
        }

        let along = self.along.letter();
        let about = self.along.other().letter();
        let text = |axis: &str| Index::Text(axis.into());
        match (usual.letters.trim_end_matches('*'), &usual.index[..]) {
            ("M", [Index::Word(word), ..]) if word == "bend" => {
                symbol.letters = "M".into();
                symbol.index[0] = text(about);
            }
            ("Q", [Index::Segment(_)]) => {
                symbol.letters = "Q".into();
                symbol.index.insert(0, text(along));
            }
            ("M", [Index::Text(name)]) if self.places.contains(name) => symbol = symbol.sub(about),
            ("R", [Index::Text(name)]) if self.places.contains(name) => symbol = symbol.sub(along),
            ("z", [Index::Text(index)]) if index.starts_with('0') => symbol = symbol.sub(along),
            ("k", _) | ("EIθ" | "EIΔθ", _) => symbol = symbol.sub(along),
            ("F", [Index::Text(axis)]) if axis == "y" => symbol.index[0] = text(along),
            ("y", []) => symbol.letters = along.into(),
            // EIy would be misread beside E·Iᵧ.
            ("EIy", _) => {
                symbol.letters = "EIf".into();
                symbol = symbol.sub(along);
            }
            _ => {}
        }
        symbol
    }

    fn title(&self, usual: Phrase) -> Phrase {
        let title = phrase("oblique.in-plane").with("title", usual);
        title.with("plane", plane_name(self.along))
    }

    fn sentence(&self, usual: &'static str) -> &'static str {
        match usual {
            "beam.universal" if self.is_second => "oblique.universal-again",
            "beam.left-fixed" => "oblique.left-fixed",
            "beam.left-pinned" => "oblique.left-pinned",
            "beam.left-free" => "oblique.left-free",
            other => other,
        }
    }

    fn is_rule(&self, key: &str) -> bool {
        let is_of_terms = key.starts_with("beam.universal") && key != "beam.universal";
        is_of_terms || key == "beam.signs-of-forces"
    }
}

impl BentPlanes {
    /// The step of the loads' components, and those of the beam's solver for each plane.
    pub fn solve(sheet: &mut Sheet, problem: &ObliqueProblem) -> Outcome<BentPlanes> {
        sheet.step("oblique.step-components");
        let lone = problem.lone_plane();
        if lone != Some(About::Y) {
            sheet.say("oblique.two-planes");
        }
        if let Some(idle) = lone.map(About::other) {
            let reason = phrase("oblique.idle-plane").with("plane", plane_name(idle));
            sheet.say(reason.with("moment", moment_symbol(idle)));
        }
        if problem.has_slanting_loads() {
            sheet.say("oblique.components-why");
        }
        let loads = resolve(sheet, &problem.planes)?;
        sheet.joining_bare_step(|sheet| BentPlanes::work_out(sheet, problem, &loads))
    }

    fn work_out(
        sheet: &mut Sheet,
        problem: &ObliqueProblem,
        loads: &PerAxis<Vec<Load>>,
    ) -> Outcome<BentPlanes> {
        let spelling = PerAxis::new(|along| PlaneSpelling::new(problem, along));
        let mut solve = |along: About| -> Outcome<Option<SolvedBeam>> {
            if loads[along].is_empty() {
                return Ok(None);
            }
            let beam = Beam {
                loads: loads[along].clone(),
                ..problem.beam.clone()
            };
            let free_body = if spelling[along].is_second {
                "oblique.free-body-again"
            } else {
                "oblique.free-body"
            };
            let solved = sheet.respelled(&spelling[along], |sheet| {
                SolvedBeam::work_out(sheet, beam, free_body)
            })?;
            report_reactions(sheet, &solved, along);
            Ok(Some(solved))
        };
        let y = solve(About::Y)?;
        let x = solve(About::X)?;
        Ok(BentPlanes {
            solved: PerAxis { x, y },
            stations: problem.beam.stations.places(),
            spelling,
        })
    }

    /// The planes that have loads, in their order.
    pub fn loaded(&self) -> impl Iterator<Item = About> {
        PLANES.into_iter().filter(|own| self.solved[*own].is_some())
    }

    /// Each plane's shear force at the start of a segment, with the load that takes from it along
    /// the segment. `None` where that load varies.
    pub fn linear_shears(&self, segment: usize) -> Option<PerAxis<(Expr, Expr)>> {
        let of = |along: About| {
            let solved = self.solved[along].as_ref()?;
            let own = &solved.segments[segment];
            let middle = (own.from.z + own.to.z) / 2.0;
            let loads = solved.beam().loads.iter().filter_map(Load::distributed);
            let over = loads.filter(|load| (load.from.z..load.to.z).contains(&middle));

            let mut downward = Vec::new();
            for load in over {
                downward.push(load.is_uniform().then(|| -load.sense * &load.start)?);
            }
            Some((own.shear.start.clone(), sum(downward)))
        };
        Some(PerAxis {
            x: of(About::X)?,
            y: of(About::Y)?,
        })
    }

    fn segment(&self, along: About, place: BeamPlace) -> Option<&Segment> {
        Some(&self.solved[along].as_ref()?.segments[place.segment])
    }

    fn coincides(&self, one: f64, other: f64) -> bool {
        coincide(one, other, self.stations[self.stations.len() - 1])
    }

    /// The force in the planes xz and yz, as a vector's x and y.
    pub fn at(&self, force: InternalForce, place: BeamPlace) -> Point {
        let value = |along: About| {
            let segment = self.segment(along, place);
            segment.map_or(0.0, |own| force.of(own).at(place.z))
        };
        point(value(About::X), value(About::Y))
    }

    /// A moment that the solver has written: at an end of the segment, or at an extremum.
    fn written_moment(&self, along: About, place: BeamPlace) -> Option<&Expr> {
        let Segment {
            from, to, moment, ..
        } = self.segment(along, place)?;
        let ends = [(from.z, &moment.start), (to.z, &moment.end)].into_iter();
        let mut all = ends.chain(moment.extrema.iter().map(|own| (own.z, &own.value)));
        let (_, value) = all.find(|(z, _)| self.coincides(*z, place.z))?;
        Some(value)
    }

    /// Whether the solver has come to this place in some plane.
    pub fn is_known(&self, place: BeamPlace) -> bool {
        PLANES
            .iter()
            .any(|along| self.written_moment(*along, place).is_some())
    }

    /// The formula of a force at a place.
    pub fn formula(&self, force: InternalForce, along: About, place: BeamPlace) -> Expr {
        let segment = self.segment(along, place);
        segment.map_or(0.0.into(), |own| force.of(own).formula(place.z))
    }

    /// Writes both moments at a place, with a further `index` on their symbols.
    pub fn write_moments(
        &self,
        sheet: &mut Sheet,
        place: BeamPlace,
        index: &str,
    ) -> Outcome<PerAxis<Expr>> {
        let mut write = |along: About| {
            let known = self.written_moment(along, place).cloned();
            let formula =
                known.unwrap_or_else(|| self.formula(InternalForce::Moment, along, place));
            let symbol = moment_symbol(along).sub(index);
            sheet.beside().substitute(symbol, formula, Measure::Moment)
        };
        let y = write(About::Y)?;
        let x = write(About::X)?;
        Ok(PerAxis { x, y })
    }
}

fn report_reactions(sheet: &mut Sheet, solved: &SolvedBeam, along: About) {
    for reaction in &solved.balanced.drawn.reactions {
        let name = &reaction.support.name.key;
        let key = format!("reactions.{name}.{}", along.letter());
        sheet.result(key, &reaction.force);
        if let Some(couple) = &reaction.couple {
            let key = format!("reactions.{name}.couple_{}", along.other().letter());
            sheet.result(key, couple);
        }
    }
}

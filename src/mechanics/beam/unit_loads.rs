//! A beam's deflections and slopes by unit loads and the multiplication of diagrams.

use super::deflection::{DeflectedShape, FoundMotion, MaxDeflection};
use super::elastic::Motion;
use super::model::{Beam, HingeSide, NamedPlace};
use super::mohr::{
    CaseFigure, DiagramGrid, LoadCase, PrimaryBeam, UnitLoad, support_work, write_work,
};
use super::points::{PointMotion, heading, named_places};
use super::position::{Position, coincide};
use super::segment::InternalForce;
use super::solved::SolvedBeam;
use crate::draw::Role;
use crate::fault::Outcome;
use crate::mechanics::multiplication::Multiplier;
use crate::notation::{Math, Phrase, Symbol, phrase, sentences, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet};

pub struct UnitLoadMethod<'a> {
    solved: &'a SolvedBeam,
    primary: Beam,
    /// The same line by the universal equation. It draws the curve, tells where the deflection is
    /// greatest, and checks each product.
    pub shape: DeflectedShape,
    /// How many unit loads the page has had.
    count: usize,
    last_grid: Option<LoadedGrid>,
    /// The places at which the page has the ordinates of the beam's diagram.
    known: Vec<f64>,
}

/// The beam's own diagram, on stretches that suit some unit loads.
struct LoadedGrid {
    grid: DiagramGrid,
    multiplier: Multiplier,
    case: LoadCase,
    is_drawn: bool,
}

impl<'a> UnitLoadMethod<'a> {
    pub fn introduce(sheet: &mut Sheet, solved: &'a SolvedBeam) -> Outcome<Self> {
        let beam = solved.beam();
        let mut text = vec![phrase("beam.mohr")];
        let mut known = beam.stations.places();
        if beam.redundancy() > 0 {
            text.push(phrase("beam.mohr-on-primary"));
            // The kinematic check has had them.
            known = DiagramGrid::new(beam, []).ordinate_places(&solved.loads);
        } else {
            text.push(phrase("beam.zeros-left-out"));
        }
        if !beam.yielding.is_empty() {
            text.push(phrase("beam.mohr-yielding"));
        }
        sheet.say(sentences(text));

        Ok(UnitLoadMethod {
            solved,
            primary: PrimaryBeam::of(beam).beam,
            shape: sheet.aside(|scratch| DeflectedShape::find(scratch, solved))?,
            count: beam.redundancy(),
            last_grid: None,
            known,
        })
    }

    /// The motions of the task's points, and with `has_hinges` those of the hinges too.
    pub fn write_points(&mut self, sheet: &mut Sheet, has_hinges: bool) -> Outcome<()> {
        let beam = self.solved.beam();
        let places: Vec<&NamedPlace> = match has_hinges {
            true => named_places(beam).collect(),
            false => beam.points.iter().collect(),
        };
        if places.is_empty() {
            return Ok(());
        }

        let mut loaded = self.write_grid(sheet, places.iter().map(|own| &own.at))?;
        for place in places {
            sheet.subheading(heading(sheet, beam, place));
            let wanted = PointMotion::all_at(beam, place);
            let motions: Vec<Motion> = wanted.iter().map(|own| own.motion).collect();
            let caption = phrase("beam.figure-unit-loads").with("name", place.name.symbol());
            let cases = self.write_cases(sheet, &loaded.grid, &place.at, &motions)?;
            self.draw(sheet, &mut loaded, &cases, caption, Role::Motion);

            for (own, case) in wanted.iter().zip(&cases) {
                let symbol = own.scaled(place);
                self.multiply(sheet, &mut loaded, case, symbol, own.motion, &place.at)?;
            }
        }
        self.last_grid = Some(loaded);
        Ok(())
    }

    pub fn write_greatest(&mut self, sheet: &mut Sheet) -> Outcome<MaxDeflection> {
        let beam = self.solved.beam();
        let z = self.shape.deepest_place();
        sheet.subheading("beam.greatest-deflection");

        let points = beam.points.iter().map(|own| &own.at);
        let mut known = beam.stations.0.iter().chain(points);
        match known.find(|own| coincide(own.z, z, beam.length().z)) {
            Some(place) => self.write_greatest_at(sheet, place),
            None => self.write_greatest_inside(sheet, z),
        }
    }

    fn write_greatest_at(&mut self, sheet: &mut Sheet, place: &Position) -> Outcome<MaxDeflection> {
        let coordinate = place.value().named(sheet.own("z"));
        sheet.conclude(phrase("beam.deepest-at-station").with("place", coordinate.statement()));

        let motion = Motion::Deflection;
        let symbol = motion
            .scaled()
            .at(Math::Number(coordinate.number()).answer());
        let scaled = match self.shape.multiplied_at(motion, place.z) {
            Some(known) => sheet.define(symbol, known, known.unit())?,
            None => {
                let mut loaded = match self.last_grid.take() {
                    Some(loaded) => loaded,
                    None => self.write_grid(sheet, [place])?,
                };
                let cases = self.write_cases(sheet, &loaded.grid, place, &[motion])?;
                let caption = phrase("beam.figure-unit-greatest");
                self.draw(sheet, &mut loaded, &cases, caption, Role::Detail);
                self.multiply(sheet, &mut loaded, &cases[0], symbol, motion, place)?
            }
        };
        Ok(MaxDeflection {
            place: place.clone(),
            root: None,
            scaled,
        })
    }

    /// A unit couple there checks that the slope is zero.
    fn write_greatest_inside(&mut self, sheet: &mut Sheet, z: f64) -> Outcome<MaxDeflection> {
        sheet.say("beam.deepest-by-mohr");
        let root = sheet.found("z_m", z, Measure::Length)?;
        let place = Position::of(&root, sheet.units.length);

        let mut loaded = self.write_grid(sheet, [&place])?;
        let motions = [Motion::Slope, Motion::Deflection];
        let cases = self.write_cases(sheet, &loaded.grid, &place, &motions)?;
        let caption = phrase("beam.figure-unit-greatest");
        self.draw(sheet, &mut loaded, &cases, caption, Role::Detail);

        let pairs = [0, 1].map(|at| [&loaded.case.diagram, &cases[at].diagram]);
        loaded.multiplier.explain(sheet, &pairs);
        let unit = Motion::Slope.scaled_unit(sheet);
        let work = write_work(sheet, self.count - 1, self.support_work(&cases[0]), unit)?;
        let slope = loaded.multiplier.integral(pairs[0][0], pairs[0][1]) + work;
        let head = Motion::Slope.scaled().at(root.letters());
        sheet.verify_beside(head, &slope, self.scale(Motion::Slope), unit)?;

        let motion = Motion::Deflection;
        let symbol = motion.scaled().at(root.letters());
        Ok(MaxDeflection {
            scaled: self.multiply(sheet, &mut loaded, &cases[1], symbol, motion, &place)?,
            place,
            root: Some(root),
        })
    }

    /// Writes the ordinates of the beam's diagram that the page does not have yet.
    fn write_grid<'p>(
        &mut self,
        sheet: &mut Sheet,
        places: impl IntoIterator<Item = &'p Position>,
    ) -> Outcome<LoadedGrid> {
        let SolvedBeam {
            balanced, loads, ..
        } = self.solved;
        let beam = &balanced.beam;
        let grid = DiagramGrid::new(beam, places);
        if grid.needs_more_than(loads, &self.known) {
            sheet.say("beam.more-ordinates");
        }

        let unit = sheet.units.of(Measure::Moment);
        let name = (self.solved.moment_symbol.clone(), unit);
        let case = LoadCase {
            diagram: grid.write_diagram(sheet, loads, name, &self.known)?,
            drawn: beam.clone(),
            reactions: Vec::new(),
        };
        self.known.extend(grid.ordinate_places(loads));
        Ok(LoadedGrid {
            multiplier: grid.multiplier(sheet, beam)?,
            grid,
            case,
            is_drawn: false,
        })
    }

    fn write_cases(
        &mut self,
        sheet: &mut Sheet,
        grid: &DiagramGrid,
        place: &Position,
        motions: &[Motion],
    ) -> Outcome<Vec<LoadCase>> {
        let is_hinge = self.primary.hinge_at(place.z).is_some();
        let mut cases = Vec::new();
        for motion in motions {
            self.count += 1;
            let (reason, couple) = match motion {
                Motion::Deflection => ("beam.unit-force", None),
                Motion::Slope if is_hinge => ("beam.unit-couple-left", Some(HingeSide::Left)),
                Motion::Slope => ("beam.unit-couple", Some(HingeSide::Right)),
                Motion::SlopePastHinge => ("beam.unit-couple-right", Some(HingeSide::Right)),
            };
            let letters = if couple.is_some() {
                "m\u{304}"
            } else {
                "F\u{304}"
            };
            let load = UnitLoad {
                at: place.clone(),
                couple,
                symbol: sym(letters).sub(self.count),
            };
            sheet.say(phrase(reason).with("load", load.symbol.clone()));
            cases.push(LoadCase::of_unit(
                sheet,
                &self.primary,
                grid,
                &load,
                self.count,
            )?);
        }
        Ok(cases)
    }

    /// The first figure on a grid has the beam's own diagram too.
    fn draw(
        &self,
        sheet: &mut Sheet,
        loaded: &mut LoadedGrid,
        cases: &[LoadCase],
        caption: Phrase,
        role: Role,
    ) {
        let starts_loaded = !std::mem::replace(&mut loaded.is_drawn, true);
        let own = starts_loaded.then_some(&loaded.case);
        let all = own.into_iter().chain(cases).cloned().collect();
        let figure = CaseFigure {
            caption,
            role,
            grid: loaded.grid.clone(),
            is_flipped: self.primary.has_moments_on_tension_side,
        };
        sheet.say(phrase("beam.multiply").with("figure", sheet.next_figure()));
        sheet.figure(figure.of(all, starts_loaded));
    }

    fn support_work(&self, unit: &LoadCase) -> Expr {
        let reactions = &self.solved.balanced.drawn.reactions;
        support_work(self.solved.beam(), unit, |own| own.sinking_among(reactions))
    }

    fn integral(&self, loaded: &LoadedGrid, unit: &LoadCase) -> Expr {
        let bending = loaded
            .multiplier
            .integral(&loaded.case.diagram, &unit.diagram);
        bending + self.support_work(unit)
    }

    /// The size of EI times a motion, beside which a residue is noise.
    fn scale(&self, motion: Motion) -> f64 {
        let length = self.solved.beam().length().z;
        let bending = self.solved.greatest(InternalForce::Moment).value() * length.powi(2);
        let deepest = self.shape.scaled_deflection(self.shape.deepest_place());
        bending.max(deepest.abs()) / length.powi(motion.derivative() as i32)
    }

    fn multiply(
        &mut self,
        sheet: &mut Sheet,
        loaded: &mut LoadedGrid,
        unit: &LoadCase,
        symbol: Symbol,
        motion: Motion,
        place: &Position,
    ) -> Outcome<Expr> {
        let shown = motion.scaled_unit(sheet);
        let own = &loaded.case.diagram;
        let scaled = if self.support_work(unit).vanishes() {
            loaded.multiplier.write(sheet, symbol, own, &unit.diagram)?
        } else {
            loaded.multiplier.explain(sheet, &[[own, &unit.diagram]]);
            sheet.substitute(symbol, self.integral(loaded, unit), shown)?
        };

        let residue = &scaled - self.shape.line.at(motion, place);
        let scale = self.scale(motion);
        sheet.aside(|scratch| scratch.verify_beside(scaled.letters(), &residue, scale, shown))?;
        self.shape.multiplied.push(FoundMotion {
            motion,
            z: place.z,
            scaled: scaled.clone(),
        });
        Ok(scaled)
    }
}

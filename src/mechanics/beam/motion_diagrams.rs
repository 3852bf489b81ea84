//! The diagrams of slope and deflection, after the working of every ordinate that they show.

use super::deflection::{DeflectedShape, MaxDeflection, roots};
use super::elastic::Motion;
use super::figures;
use super::model::Support;
use super::position::Position;
use super::segment::{InternalForce, Segment};
use super::solved::SolvedBeam;
use crate::draw::{Diagram, Role};
use crate::fault::Outcome;
use crate::notation::{Math, Symbol, phrase, sym};
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet};

/// With more segments than this, the working would take pages, so the diagrams show no value but
/// the greatest deflection.
const MOST_SEGMENTS: usize = 14;
/// The share of the length that the value of an ordinate takes.
const LABEL_ROOM: f64 = 0.07;

pub struct MotionDiagrams<'a> {
    pub shape: &'a DeflectedShape,
    pub solved: &'a SolvedBeam,
    pub greatest: &'a MaxDeflection,
    pub rigidity: &'a Expr,
}

/// The named places inside segments where each motion has an extremum.
#[derive(Default)]
struct ExtremePlaces {
    of_deflection: Vec<Expr>,
    of_slope: Vec<Expr>,
}

impl ExtremePlaces {
    fn all(&self) -> impl Iterator<Item = &Expr> {
        self.of_deflection.iter().chain(&self.of_slope)
    }

    /// The next of z₁, z₂ and so on.
    fn next_symbol(&self) -> Symbol {
        sym("z").sub(self.all().count() + 1)
    }
}

impl MotionDiagrams<'_> {
    /// The greatest deflection, and the values at points and hinges, are on the sheet already.
    pub fn write(&self, sheet: &mut Sheet) -> Outcome<()> {
        let is_crowded = self.is_crowded();
        let mut places = ExtremePlaces::default();
        if !is_crowded {
            sheet.subheading("beam.ordinates");
            self.write_boundaries(sheet)?;
            self.write_deflection_extrema(sheet, &mut places)?;
            self.write_slope_extrema(sheet, &mut places)?;
        }
        if let Some(root) = &self.greatest.root {
            places.of_deflection.insert(0, root.clone());
        }

        let mut slope = self.diagram(sheet, Motion::Slope, &self.with_points(&places.of_slope));
        for place in places.all() {
            slope.dimension(0.0, place.value(), place.statement());
        }
        if is_crowded && self.greatest.root.is_none() {
            places.of_deflection.push(self.greatest.place.value());
        }
        let mut deflection = self.diagram(
            sheet,
            Motion::Deflection,
            &self.with_points(&places.of_deflection),
        );
        slope.has_boundary_values = !is_crowded;
        deflection.has_boundary_values = !is_crowded;

        sheet.say(phrase("beam.motion-diagrams").with("figure", sheet.next_figure()));
        sheet.figure(figures::diagrams(
            Role::Motion,
            "beam.figure-motion",
            &self.solved.balanced.drawn,
            vec![slope, deflection],
        ));
        Ok(())
    }

    /// The elastic line alone, with the deflections that unit loads have given.
    pub fn draw_found(&self, sheet: &mut Sheet) {
        let found = self.shape.multiplied.iter();
        let deflections = found.filter(|own| own.motion == Motion::Deflection);
        let marked: Vec<Expr> = deflections.map(|own| self.solved.place(own.z)).collect();
        let mut deflection = self.diagram(sheet, Motion::Deflection, &marked);
        deflection.has_boundary_values = false;
        if let Some(root) = &self.greatest.root {
            deflection.dimension(0.0, root.value(), root.statement());
        }

        sheet.say(phrase("beam.line-drawn").with("figure", sheet.next_figure()));
        sheet.figure(figures::diagrams(
            Role::Motion,
            "beam.figure-line",
            &self.solved.balanced.drawn,
            vec![deflection],
        ));
    }

    /// Adds the task's points to the places whose values a diagram shows, where there is room.
    fn with_points(&self, extrema: &[Expr]) -> Vec<Expr> {
        let beam = self.solved.beam();
        let mut marked = extrema.to_vec();
        for point in beam.points.iter().filter(|_| !self.is_crowded()) {
            let mut taken = marked.iter().map(Expr::value).chain(beam.stations.places());
            if taken.all(|z| (z - point.at.z).abs() > LABEL_ROOM * beam.length().z) {
                marked.push(point.at.value());
            }
        }
        marked
    }

    fn is_crowded(&self) -> bool {
        self.solved.segments.len() > MOST_SEGMENTS
    }

    fn write_boundaries(&self, sheet: &mut Sheet) -> Outcome<()> {
        let beam = self.solved.beam();
        let mut wanted = Vec::new();
        for station in &beam.stations.0 {
            let mut named = beam.points.iter().chain(&beam.hinges);
            if named.any(|place| place.at.z == station.z) {
                continue;
            }
            let support = beam.support_at(station.z);
            if !support.is_some_and(Support::is_fixed) {
                wanted.push((Motion::Slope, station));
            }
            if !beam.is_held_at(station.z) && station.z != self.greatest.place.z {
                wanted.push((Motion::Deflection, station));
            }
        }

        let has_wall = beam.supports.iter().any(Support::is_fixed);
        if beam.yielding.is_empty() {
            sheet.say(if has_wall {
                "beam.held-ordinates"
            } else {
                "beam.zero-deflections"
            });
        }
        if !wanted.is_empty() {
            sheet.say("beam.boundary-ordinates");
        }
        for (motion, station) in wanted {
            let argument = Math::Number(station.value().number());
            self.write_ordinate(sheet, motion, argument, station)?;
        }
        Ok(())
    }

    fn write_deflection_extrema(
        &self,
        sheet: &mut Sheet,
        places: &mut ExtremePlaces,
    ) -> Outcome<()> {
        let level_places = self.shape.level_places.iter();
        for z in level_places.filter(|z| **z != self.greatest.place.z) {
            if places.of_deflection.is_empty() {
                sheet.say("beam.deflection-extrema");
            }
            let root = sheet.bisected(places.next_symbol(), *z, Measure::Length)?;
            let place = Position::of(&root, sheet.units.length);

            let slope = self.shape.line.at(Motion::Slope, &place);
            let head = Motion::Slope.scaled().at(root.letters());
            let scale = self.greatest_moment() * self.solved.beam().length().z;
            sheet.verify_beside(head, &slope, scale, Motion::Slope.scaled_unit(sheet))?;

            self.write_ordinate(sheet, Motion::Deflection, root.letters(), &place)?;
            places.of_deflection.push(root);
        }
        Ok(())
    }

    fn write_slope_extrema(&self, sheet: &mut Sheet, places: &mut ExtremePlaces) -> Outcome<()> {
        for segment in &self.solved.segments {
            let curve = &segment.moment;
            for z in roots(segment.from.z, segment.to.z, |z| curve.at(z)) {
                if places.of_slope.is_empty() {
                    sheet.say("beam.slope-extrema");
                }
                let root = self.write_zero_moment(sheet, places.next_symbol(), segment, z)?;
                let place = Position::of(&root, sheet.units.length);
                self.write_ordinate(sheet, Motion::Slope, root.letters(), &place)?;
                places.of_slope.push(root);
            }
        }
        Ok(())
    }

    /// Writes the place by its formula if it has one, and else as a root with its check.
    fn write_zero_moment(
        &self,
        sheet: &mut Sheet,
        symbol: Symbol,
        segment: &Segment,
        z: f64,
    ) -> Outcome<Expr> {
        if let Some(formula) = segment.zero_moment_formula(z) {
            return sheet.define(symbol, formula, Measure::Length);
        }

        let root = sheet.bisected(symbol, z, Measure::Length)?;
        let place = Position::of(&root, sheet.units.length);
        let moment = segment
            .moment
            .formula_at(&place, self.solved.beam().length());
        let head = self.solved.moment_symbol.clone().at(root.letters());
        sheet.verify_beside(head, &moment, self.greatest_moment(), Measure::Moment)?;
        Ok(root)
    }

    fn greatest_moment(&self) -> f64 {
        self.solved.greatest(InternalForce::Moment).value()
    }

    fn write_ordinate(
        &self,
        sheet: &mut Sheet,
        motion: Motion,
        argument: Math,
        place: &Position,
    ) -> Outcome<()> {
        // At the left end it is an initial parameter, which has been found.
        let mut scaled = self.shape.line.at(motion, place);
        if scaled.symbol().is_none() {
            scaled = self.shape.write(sheet, motion, argument.clone(), place)?;
            sheet.beside();
        }

        let symbol = sheet.own(motion.letter()).at(argument);
        let unit = motion.diagram_unit(sheet);
        sheet.define(symbol, scaled / self.rigidity, unit).map(drop)
    }

    fn diagram(&self, sheet: &Sheet, motion: Motion, marked: &[Expr]) -> Diagram {
        let value = |from, z| self.shape.line.value(motion, from, z) / self.rigidity.value();
        let mut diagram = Diagram::new(sheet.own(motion.letter()), motion.diagram_unit(sheet));
        for segment in &self.solved.segments {
            let from = segment.from.z;
            diagram.piece(from, segment.to.z, |z| value(from, z));
        }
        for z in marked.iter().map(Expr::value) {
            diagram.mark(z, value(z, z));
        }
        diagram
    }
}

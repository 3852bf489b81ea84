//! What every drawing of a stepped bar has: its steps, the names of its places, and its loads.
//!
//! All is drawn lying, in millimetres on paper. An upright bar's scene is stood up afterwards.

use std::ops::Range;

use super::bar::{AxialBar, AxialSegment, AxialStep, BarHold, SpreadPull};
use crate::draw::{Axis, Fill, LEFT, Pen, Point, RIGHT, Scene, Side, point};
use crate::mechanics::statics::greatest;
use crate::notation::{Math, Symbol, roman};
use crate::quantity::Unit;
use crate::trace::{Expr, sum};

const LEAST_HALF_WIDTH: f64 = 2.4;
const ARROW_LENGTH: f64 = 9.0;
const SHORTEST_ARROW: f64 = 3.4;
/// The small arrows of a distributed load: their pitch, and their rows' distance from the axis.
const SPREAD_PITCH: f64 = 4.2;
const SPREAD_ROW: f64 = 1.5;
/// With more segments than this, labels that have no room are left out.
const MOST_LABELLED: usize = 14;

/// A bar as it lies on the page.
#[derive(Clone, Copy)]
pub struct AxialOutline<'a> {
    pub bar: &'a AxialBar,
    pub axis: Axis,
    /// Of the thickest step.
    pub half_width: f64,
    /// The unit in which forces are labelled with their values, if they are.
    pub force_unit: Option<Unit>,
}

impl AxialOutline<'_> {
    /// The scheme goes on the handout, so an unknown A is drawn as large as the given areas.
    fn size(&self, step: &AxialStep) -> f64 {
        let given = self.bar.steps.iter().filter(|own| !own.area.is_open());
        let unknown = given.map(|own| own.area.value()).reduce(f64::max);
        step.area.at(unknown.unwrap_or(1.0))
    }

    /// From the least to the greatest, as the root of the area.
    pub fn half_width_of(&self, step: &AxialStep) -> f64 {
        let sizes = self.bar.steps.iter().map(|own| self.size(own));
        let share = (self.size(step) / sizes.fold(0.0, f64::max)).sqrt();
        (self.half_width * share).max(LEAST_HALF_WIDTH)
    }

    /// Of the thickest step within a stretch.
    pub fn half_width_within(&self, from: f64, to: f64) -> f64 {
        let steps = self.bar.steps.iter();
        let met = steps.filter(|step| step.from.z <= to && step.to.z >= from);
        met.map(|step| self.half_width_of(step))
            .fold(LEAST_HALF_WIDTH, f64::max)
    }

    /// The steps and the loads within a stretch of the bar.
    pub fn draw(&self, scene: &mut Scene, stretch: Range<f64>, spreads: &[SpreadPull]) {
        let axis = self.axis;
        for step in &self.bar.steps {
            let from = step.from.z.max(stretch.start);
            let to = step.to.z.min(stretch.end);
            if from < to {
                let half = self.half_width_of(step);
                scene.rectangle(
                    axis.at(from, -half),
                    axis.at(to, half),
                    Pen::THICK,
                    Fill::White,
                );
            }
        }

        for (at, station) in self.bar.stations.0.iter().enumerate() {
            if (stretch.start..=stretch.end).contains(&station.z) {
                self.draw_forces(scene, at, 1.0);
                self.draw_forces(scene, at, -1.0);
            }
        }
        self.draw_spreads(scene, stretch, spreads);
    }

    /// The sections' letters and the segments' numbers, in a row at this depth.
    pub fn name_places(&self, scene: &mut Scene, depth: f64) {
        let sides = [Side::Centre, Side::S];
        for (station, letter) in self.bar.stations.0.iter().zip(&self.bar.letters) {
            scene.label(
                Symbol::plain(letter),
                self.axis.at(station.z, depth),
                &sides,
            );
        }
        for segment in &self.bar.segments {
            let place = self.axis.at(segment.middle(), depth);
            scene.label(Math::Text(roman(segment.number)), place, &sides);
        }
    }

    /// Call it last.
    pub fn finish(&self, mut scene: Scene) -> Scene {
        if self.bar.segments.len() > MOST_LABELLED {
            scene.make_labels_optional();
        }
        if self.bar.is_upright {
            scene.stood_up()
        } else {
            scene
        }
    }
}

/// Forces.
impl AxialOutline<'_> {
    /// Those that act one way at one station are one arrow.
    fn draw_forces(&self, scene: &mut Scene, station: usize, sense: f64) {
        let z = self.bar.stations.0[station].z;
        let there = self
            .bar
            .forces
            .iter()
            .filter(|own| own.z == z && own.sense == sense);
        let size = sum(there.map(|own| own.size.clone()));
        if size.vanishes() {
            return;
        }

        let foot = self.axis.at(z, 0.0);
        let reach = self.arrow_reach(station, sense);
        let other = foot + RIGHT * reach;
        if reach * sense > 0.0 {
            scene.arrow(foot, other, Pen::THICK);
        } else {
            scene.arrow(other, foot, Pen::THICK);
        }

        let middle = z + reach / 2.0 / self.axis.scale;
        let is_outside = !(0.0..=self.bar.length()).contains(&middle);
        let mut half = 1.0;
        if !is_outside {
            half = self.half_width_within(middle, middle);
            scene.line(self.axis.at(z, -half), self.axis.at(z, half), Pen::THIN);
            scene.dot(foot);
        }
        self.label_force(scene, &size, self.axis.at(middle, -half));
    }

    fn label_force(&self, scene: &mut Scene, size: &Expr, anchor: Point) {
        let mut text = size.letters();
        if let Some(unit) = self.force_unit {
            text = text.equals(size.shown_in(unit).quantity());
        }
        let label = scene.label(text, anchor, &[Side::N, Side::NE, Side::NW]);
        label.short = Some(size.letters().into());
    }

    /// From the station to the arrow's other end, along z. A free end has its arrows outside, unless
    /// there are two; a held one has them inside.
    fn arrow_reach(&self, station: usize, sense: f64) -> f64 {
        let places = self.bar.stations.places();
        let last = places.len() - 1;
        let outward = if station == 0 { -1.0 } else { 1.0 };
        let is_free_end = match self.bar.hold {
            BarHold::Start => station == last,
            BarHold::End => station == 0,
            BarHold::Both => false,
        };
        let has_force = |at: usize, sense: f64| {
            let mut forces = self.bar.forces.iter();
            forces.any(|own| own.z == places[at] && own.sense == sense)
        };
        if is_free_end && (sense == outward || !has_force(station, outward)) {
            return outward * ARROW_LENGTH;
        }

        let way = if station == 0 || station == last {
            -outward
        } else {
            sense
        };
        let next = if way > 0.0 { station + 1 } else { station - 1 };
        let share = if has_force(next, -way) { 0.45 } else { 0.85 };
        let room = (places[next] - places[station]).abs() * self.axis.scale;
        way * (share * room).clamp(SHORTEST_ARROW, ARROW_LENGTH)
    }

    /// A force along z or against it, outside the bar at the end or the cut at `z`. `outward` is 1
    /// where the bar lies before that place.
    pub fn outer_force(&self, scene: &mut Scene, z: f64, outward: f64, sense: f64, name: &Math) {
        let near = self.axis.at(z, 0.0);
        let far = near + RIGHT * (outward * ARROW_LENGTH);
        if sense == outward {
            scene.arrow(near, far, Pen::THICK);
        } else {
            scene.arrow(far, near, Pen::THICK);
        }
        let anchor = near.between(far, 0.65) + point(0.0, 0.9);
        scene.label(name.clone(), anchor, &[Side::S, Side::SE, Side::SW]);
    }
}

/// Distributed loads.
impl AxialOutline<'_> {
    /// Rows of small arrows within the bar: two rows, or one for each way where loads oppose.
    fn draw_spreads(&self, scene: &mut Scene, stretch: Range<f64>, spreads: &[SpreadPull]) {
        let size_on = |segment: &AxialSegment, sense: f64| {
            let acting = spreads
                .iter()
                .filter(|own| own.sense == sense && own.covers(segment));
            sum(acting.map(|own| own.size.clone()))
        };
        let loading =
            |segment: &AxialSegment| [1.0, -1.0].map(|own| size_on(segment, own).letters());

        for run in self
            .bar
            .segments
            .chunk_by(|one, next| loading(one) == loading(next))
        {
            let from = run[0].from.z.max(stretch.start);
            let to = run[run.len() - 1].to.z.min(stretch.end);
            for sense in [1.0, -1.0] {
                let size = size_on(&run[0], sense);
                if size.vanishes() || from >= to {
                    continue;
                }
                self.draw_row(scene, from..to, sense, -sense * SPREAD_ROW);
                let is_alone = size_on(&run[0], -sense).vanishes();
                if is_alone {
                    self.draw_row(scene, from..to, sense, sense * SPREAD_ROW);
                }

                let middle = roomiest_place(run, from..to);
                let half = self.half_width_within(middle, middle);
                if is_alone || sense > 0.0 {
                    scene.label(size.letters(), self.axis.at(middle, -half), &[Side::N]);
                } else {
                    scene.label(size.letters(), self.axis.at(middle, half), &[Side::S]);
                }
            }
        }
    }

    fn draw_row(&self, scene: &mut Scene, stretch: Range<f64>, sense: f64, y: f64) {
        let start = self.axis.at(stretch.start, y);
        let end = self.axis.at(stretch.end, y);
        let count = ((end.x - start.x) / SPREAD_PITCH).round().max(1.0);
        let way = if sense > 0.0 { RIGHT } else { LEFT };
        let half = way * (0.4 * (end.x - start.x) / count);
        for at in 0..count as usize {
            let centre = start.between(end, (at as f64 + 0.5) / count);
            scene.arrow(centre - half, centre + half, Pen::HATCH);
        }
    }
}

/// The middle of the longest piece that these segments have within a stretch.
pub fn roomiest_place(segments: &[AxialSegment], stretch: Range<f64>) -> f64 {
    let within = |z: f64| z.clamp(stretch.start, stretch.end);
    let pieces = segments
        .iter()
        .map(|own| within(own.to.z) - within(own.from.z));
    let longest = &segments[greatest(pieces)];
    (within(longest.from.z) + within(longest.to.z)) / 2.0
}

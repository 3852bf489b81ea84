//! What every drawing of a stepped bar has: its steps, the names of its places, and torques.

use std::ops::Range;

use super::bar::{BarStep, SteppedBar};
use crate::draw::{Axis, Fill, LEFT, Pen, RIGHT, Scene, Side};
use crate::mechanics::section::Shape;
use crate::notation::{Math, Symbol, roman};
use crate::trace::Expr;

/// On paper, in millimetres.
const LEAST_RADIUS: f64 = 1.2;

/// A bar as it lies on the page.
#[derive(Clone, Copy)]
pub struct BarOutline<'a> {
    pub bar: &'a SteppedBar,
    pub axis: Axis,
    /// Of the thickest step, in millimetres on paper.
    pub radius: f64,
}

/// A torque as it is drawn.
#[derive(Clone)]
pub struct TorqueArrow {
    pub z: f64,
    /// 1 for counterclockwise.
    pub sense: f64,
    pub text: Math,
    /// Stands in where the text has no room.
    pub short: Math,
}

impl TorqueArrow {
    /// Labelled with its letters alone.
    pub fn new(z: f64, sense: f64, size: &Expr) -> TorqueArrow {
        TorqueArrow {
            z,
            sense,
            text: size.letters(),
            short: size.letters(),
        }
    }
}

impl BarOutline<'_> {
    /// The scheme goes on the handout, so an unknown d is drawn as large as the given diameters.
    fn size(&self, diameter: &Expr) -> f64 {
        let given = self.bar.steps.iter().filter(|step| !step.is_designed());
        let unknown = given.map(|step| step.diameter.value()).reduce(f64::max);
        diameter.at(unknown.unwrap_or(1.0))
    }

    pub fn radius_of(&self, step: &BarStep) -> f64 {
        let sizes = self.bar.steps.iter().map(|own| self.size(&own.diameter));
        let largest = sizes.fold(0.0, f64::max);
        (self.radius * self.size(&step.diameter) / largest).max(LEAST_RADIUS)
    }

    /// The steps within a stretch of the bar, with their centre line.
    pub fn draw(&self, scene: &mut Scene, stretch: Range<f64>) {
        let axis = self.axis;
        for step in &self.bar.steps {
            let from = step.from.z.max(stretch.start);
            let to = step.to.z.min(stretch.end);
            if from >= to {
                continue;
            }

            let radius = self.radius_of(step);
            let corner = axis.at(from, -radius);
            scene.rectangle(corner, axis.at(to, radius), Pen::THICK, Fill::White);
            if let Shape::Ring(hole) = &step.section.shape {
                let share = self.size(&hole.of(&step.diameter)) / self.size(&step.diameter);
                for y in [-share * radius, share * radius] {
                    scene.line(axis.at(from, y), axis.at(to, y), Pen::DASHED);
                }
            }
        }

        let left = axis.at(stretch.start, 0.0) + LEFT * 3.0;
        let right = axis.at(stretch.end, 0.0) + RIGHT * 3.0;
        scene.line(left, right, Pen::CENTRE);
    }

    /// The sections' letters and the segments' numbers, in a row at this depth.
    pub fn name_places(&self, scene: &mut Scene, depth: f64) {
        let sides = [Side::Centre, Side::S];
        for (station, letter) in self.bar.stations.0.iter().zip(&self.bar.letters) {
            let place = self.axis.at(station.z, depth);
            scene.label(Symbol::plain(letter), place, &sides);
        }
        for segment in self.bar.segments() {
            let place = self.axis.at(segment.middle(), depth);
            scene.label(Math::Text(roman(segment.number)), place, &sides);
        }
    }

    /// Torques at one place go one round another, the first at `gap` from the thickest step.
    pub fn draw_torques(&self, scene: &mut Scene, arrows: &[TorqueArrow], gap: f64) {
        for (count, arrow) in arrows.iter().enumerate() {
            let earlier = arrows[..count].iter().filter(|other| other.z == arrow.z);
            let reach = self.radius + gap + 2.5 * earlier.count().min(3) as f64;
            let centre = self.axis.at(arrow.z, 0.0);
            scene.turn(centre, reach, arrow.sense > 0.0, Pen::THICK);

            let top = self.axis.at(arrow.z, -reach);
            let label = scene.label(arrow.text.clone(), top, &[Side::N, Side::NE, Side::NW]);
            label.short = Some(arrow.short.clone().into());
        }
    }
}

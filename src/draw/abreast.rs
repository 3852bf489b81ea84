//! Diagrams that stand beside an upright bar, with z running down the page.

use super::diagram::Diagram;
use super::drawing::{Drawing, WIDTH};
use super::geometry::{Point, RIGHT, Rect, point};
use super::mode::Mode;
use super::panel::Panel;
use super::scale::{Axis, MM_PER_CM, round_up, scale_of};
use super::scene::{Pen, Scene, Side};
use super::stack::{HATCH_PITCH, length_scale};

/// On each side of a diagram, for its values.
const VALUE_ROOM: f64 = 11.5;
/// Beyond the last diagram, which has no neighbour's room to borrow for a long value.
const SPARE_ROOM: f64 = 3.0;
const MOST_BREADTH: f64 = 24.0;
/// From the top of a diagram to its name, which clears a value written there.
const TITLE_GAP: f64 = 4.5;
/// The guides start this far within the scheme, to meet its extension lines.
const GUIDE_OVERLAP: f64 = 3.0;
const DIMENSION_GAP: f64 = 3.0;
/// The pitch of the bold lines of millimetre paper.
const HALF_CENTIMETRE: f64 = 5.0;

pub struct Abreast {
    /// Its x is the page's y.
    pub axis: Axis,
    pub mode: Mode,
    /// The x at which the bar's scheme ends and the diagrams begin.
    pub edge: f64,
}

impl Abreast {
    /// `scheme` stands already. Positive values go to the right.
    pub fn draw(&self, scheme: Scene, diagrams: &[Diagram], boundaries: &[f64]) -> Drawing {
        let pitch = (WIDTH - SPARE_ROOM - self.edge) / diagrams.len() as f64;
        let breadth = (pitch - 2.0 * VALUE_ROOM).min(MOST_BREADTH);

        let mut drawing = Drawing {
            scales: vec![length_scale(self.axis)],
            ..Drawing::default()
        };
        let mut columns = Scene::default();
        let mut last_axis = self.edge;
        for (at, diagram) in diagrams.iter().enumerate() {
            let per_mm = self.value_per_mm(diagram, breadth);
            last_axis = self.baseline(diagram, per_mm, self.edge + pitch * (at as f64 + 0.5));
            columns.append(self.column(diagram, per_mm).moved(RIGHT * last_axis));

            drawing.names.push(diagram.name.clone());
            if self.mode != Mode::Blank {
                let scale = scale_of(&diagram.name, MM_PER_CM * per_mm, diagram.unit);
                drawing.scales.push(scale);
            }
        }

        // The guides come first, so that all else is painted over them.
        let mut scene = Scene::default();
        for y in boundaries.iter().map(|z| self.axis.x(*z)) {
            scene.line(
                point(self.edge - GUIDE_OVERLAP, y),
                point(last_axis, y),
                Pen::GUIDE,
            );
        }
        scene.append(scheme);
        scene.append(columns);
        drawing.panels.push(scene);
        drawing
    }

    fn value_per_mm(&self, diagram: &Diagram, breadth: f64) -> f64 {
        let exact = diagram.range().span() / breadth;
        match self.mode {
            Mode::TrueScale => round_up(exact),
            _ => exact,
        }
    }

    /// The x of the axis of a diagram whose middle is at `centre`. An empty axis is in the middle,
    /// so that it does not give the sign away.
    fn baseline(&self, diagram: &Diagram, per_mm: f64, centre: f64) -> f64 {
        let range = diagram.range();
        let exact = centre - (range.low + range.high) / 2.0 / per_mm;
        match self.mode {
            Mode::Blank => centre,
            Mode::TrueScale => (exact / HALF_CENTIMETRE).round() * HALF_CENTIMETRE,
            Mode::Full | Mode::Thumbnail => exact,
        }
    }

    /// One diagram, standing on x = 0.
    fn column(&self, diagram: &Diagram, per_mm: f64) -> Scene {
        let mut lying = diagram.clone();
        lying.flipped = true;
        let mut panel = Panel::new(&lying, self.axis, per_mm);
        let mut signs = Panel::new(&lying, self.axis, per_mm);

        panel.baseline(Pen::MEDIUM);
        if self.mode != Mode::Blank {
            panel.hatching(HATCH_PITCH);
            panel.outline(Pen::THICK);
            panel.values();
            self.draw_marks(&mut panel, &lying);
            let marked: Vec<f64> = lying.marks.iter().map(|mark| mark.z).collect();
            signs.signs(&marked);
        }

        let mut scene = panel.scene.stood_up();
        scene.append(signs.scene.carried_upright());
        let title = diagram.name.clone().titled(diagram.unit);
        scene.label(title, point(0.0, self.axis.left - TITLE_GAP), &[Side::N]);
        scene
    }

    /// Each marked value has a dot, and its distance is dimensioned across the axis from it.
    fn draw_marks(&self, panel: &mut Panel, diagram: &Diagram) {
        for mark in &diagram.marks {
            let tip = panel.tip(*mark);
            panel.scene.dot(tip);

            let Some(distance) = diagram.distances.iter().find(|own| own.to == mark.z) else {
                continue;
            };
            let offset = point(0.0, -DIMENSION_GAP * tip.y.signum());
            let from = self.axis.at(distance.from, 0.0);
            let to = self.axis.at(distance.to, 0.0);
            let label = panel
                .scene
                .dimension_off(from, to, offset, distance.text.clone());
            label.sides = Side::facing(offset);
        }
    }
}

fn transposed(p: Point) -> Point {
    point(p.y, p.x)
}

impl Scene {
    /// What ran to the right now runs down, and what was above is on the left.
    pub fn stood_up(mut self) -> Scene {
        for p in self.shapes.iter_mut().flat_map(|shape| &mut shape.points) {
            *p = transposed(*p);
        }
        for label in &mut self.labels {
            label.anchor = transposed(label.anchor);
            for side in label.sides.iter_mut().filter(|own| **own != Side::Centre) {
                *side = Side::facing(transposed(side.step()))[0];
            }
        }
        self
    }

    /// Each stroke goes where `stood_up` would take it, but does not turn: a minus stays level.
    fn carried_upright(mut self) -> Scene {
        for shape in &mut self.shapes {
            let Some(bounds) = Rect::around(shape.points.iter().copied()) else {
                continue;
            };
            let centre = bounds.min.between(bounds.max, 0.5);
            for p in &mut shape.points {
                *p = *p - centre + transposed(centre);
            }
        }
        self
    }

    pub fn moved(mut self, by: Point) -> Scene {
        for p in self.shapes.iter_mut().flat_map(|shape| &mut shape.points) {
            *p = *p + by;
        }
        for label in &mut self.labels {
            label.anchor = label.anchor + by;
        }
        self
    }
}

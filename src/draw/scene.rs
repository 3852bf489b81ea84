//! One panel of a figure: its lines, and labels that are yet to be placed.

use super::geometry::{Point, arc, point};
use crate::notation::Arg;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen {
    pub width: f64,
    pub dashes: &'static [f64],
    /// The line is broken where a label needs its place, as extension lines are on a drawing.
    pub yields: bool,
}

impl Pen {
    pub const BAR: Pen = Pen::solid(0.9);
    pub const THICK: Pen = Pen::solid(0.5);
    pub const MEDIUM: Pen = Pen::solid(0.3);
    pub const THIN: Pen = Pen::solid(0.18);
    pub const HATCH: Pen = Pen::solid(0.13);
    pub const NONE: Pen = Pen::solid(0.0);
    pub const GUIDE: Pen = Pen {
        yields: true,
        ..Pen::HATCH
    };
    pub const DASHED: Pen = Pen {
        dashes: &[1.6, 0.9],
        ..Pen::MEDIUM
    };
    pub const DASHED_GUIDE: Pen = Pen {
        dashes: &[1.2, 0.8],
        ..Pen::GUIDE
    };
    pub const CENTRE: Pen = Pen {
        dashes: &[5.0, 0.8, 0.6, 0.8],
        ..Pen::GUIDE
    };

    const fn solid(width: f64) -> Pen {
        Pen {
            width,
            dashes: &[],
            yields: false,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fill {
    Black,
    White,
}

#[derive(Clone, Debug)]
pub struct Stroke {
    pub points: Vec<Point>,
    pub pen: Pen,
    /// A filled shape is closed.
    pub fill: Option<Fill>,
}

impl Stroke {
    pub fn segments(&self) -> impl Iterator<Item = (Point, Point)> + '_ {
        let closing = self.fill.and(
            self.points
                .last()
                .copied()
                .zip(self.points.first().copied()),
        );
        self.points
            .windows(2)
            .map(|pair| (pair[0], pair[1]))
            .chain(closing)
    }
}

/// Where a label stands from its anchor, by the compass.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    N,
    NE,
    E,
    SE,
    S,
    SW,
    W,
    NW,
    Centre,
}

impl Side {
    pub(super) const ROUND: [Side; 8] = [
        Side::N,
        Side::NE,
        Side::E,
        Side::SE,
        Side::S,
        Side::SW,
        Side::W,
        Side::NW,
    ];

    pub(super) fn step(self) -> Point {
        let (x, y) = [
            (0, -1),
            (1, -1),
            (1, 0),
            (1, 1),
            (0, 1),
            (-1, 1),
            (-1, 0),
            (-1, -1),
            (0, 0),
        ][self as usize];
        point(x.into(), y.into())
    }

    /// The five sides nearest to a direction, the nearest first.
    pub fn facing(direction: Point) -> Vec<Side> {
        let mut sides = Side::ROUND.to_vec();
        sides.sort_by(|a, b| {
            b.step()
                .unit()
                .dot(direction)
                .total_cmp(&a.step().unit().dot(direction))
        });
        sides.truncate(5);
        sides
    }
}

#[derive(Clone, Debug)]
pub struct Label {
    pub text: Arg,
    /// Stands in for `text` where that has no room at its first side.
    pub short: Option<Arg>,
    pub anchor: Point,
    /// In order of preference.
    pub sides: Vec<Side>,
    /// Left out rather than led far away.
    pub optional: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Scene {
    pub(super) shapes: Vec<Stroke>,
    pub(super) labels: Vec<Label>,
}

impl Scene {
    pub fn line(&mut self, from: Point, to: Point, pen: Pen) {
        self.path(vec![from, to], pen);
    }

    pub fn path(&mut self, points: Vec<Point>, pen: Pen) {
        self.shapes.push(Stroke {
            points,
            pen,
            fill: None,
        });
    }

    pub fn polygon(&mut self, points: Vec<Point>, pen: Pen, fill: Fill) {
        self.shapes.push(Stroke {
            points,
            pen,
            fill: Some(fill),
        });
    }

    pub fn rectangle(&mut self, corner: Point, opposite: Point, pen: Pen, fill: Fill) {
        self.polygon(
            vec![
                corner,
                point(opposite.x, corner.y),
                opposite,
                point(corner.x, opposite.y),
            ],
            pen,
            fill,
        );
    }

    pub fn circle(&mut self, centre: Point, radius: f64, pen: Pen, fill: Fill) {
        self.polygon(arc(centre, radius, 0.0, std::f64::consts::TAU), pen, fill);
    }

    pub fn dot(&mut self, centre: Point) {
        self.circle(centre, 0.6, Pen::NONE, Fill::Black);
    }

    /// Labels are placed in the order of these calls, so the earlier get the better places.
    pub fn label(&mut self, text: impl Into<Arg>, anchor: Point, sides: &[Side]) -> &mut Label {
        self.labels.push(Label {
            text: text.into(),
            short: None,
            anchor,
            sides: sides.to_vec(),
            optional: false,
        });
        self.labels.last_mut().expect("a label was just added")
    }

    pub fn append(&mut self, mut other: Scene) {
        self.shapes.append(&mut other.shapes);
        self.labels.append(&mut other.labels);
    }

    /// For a figure too crowded to name everything.
    pub fn make_labels_optional(&mut self) {
        self.labels
            .iter_mut()
            .for_each(|label| label.optional = true);
    }
}

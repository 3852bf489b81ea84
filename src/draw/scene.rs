//! One panel of a figure: its lines, and labels that are yet to be placed.

use std::f64::consts::TAU;

use super::geometry::{Point, arc, point};
use crate::notation::Arg;

const DOT_RADIUS: f64 = 0.6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen {
    pub width: f64,
    /// The lengths of dashes and gaps by turns.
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

    pub(super) const fn solid(width: f64) -> Pen {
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
    pub fn open(points: Vec<Point>, pen: Pen) -> Stroke {
        Stroke {
            points,
            pen,
            fill: None,
        }
    }

    pub fn filled(points: Vec<Point>, pen: Pen, fill: Fill) -> Stroke {
        Stroke {
            points,
            pen,
            fill: Some(fill),
        }
    }

    pub fn rectangle(corner: Point, opposite: Point, pen: Pen, fill: Fill) -> Stroke {
        let points = vec![
            corner,
            point(opposite.x, corner.y),
            opposite,
            point(corner.x, opposite.y),
        ];
        Stroke::filled(points, pen, fill)
    }

    /// The start and the end of each straight piece.
    pub fn segments(&self) -> impl Iterator<Item = (Point, Point)> + '_ {
        let closing = match (self.points.last(), self.points.first()) {
            (Some(last), Some(first)) if self.fill.is_some() => Some((*last, *first)),
            _ => None,
        };
        let pairs = self.points.windows(2).map(|pair| (pair[0], pair[1]));
        pairs.chain(closing)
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
    const ROUND: [Side; 8] = [
        Side::N,
        Side::NE,
        Side::E,
        Side::SE,
        Side::S,
        Side::SW,
        Side::W,
        Side::NW,
    ];

    /// The way to it from the middle of a square with corners at ±1.
    pub(super) fn step(self) -> Point {
        match self {
            Side::N => point(0.0, -1.0),
            Side::NE => point(1.0, -1.0),
            Side::E => point(1.0, 0.0),
            Side::SE => point(1.0, 1.0),
            Side::S => point(0.0, 1.0),
            Side::SW => point(-1.0, 1.0),
            Side::W => point(-1.0, 0.0),
            Side::NW => point(-1.0, -1.0),
            Side::Centre => point(0.0, 0.0),
        }
    }

    /// The five sides nearest to a direction, the nearest first.
    pub fn facing(direction: Point) -> Vec<Side> {
        let nearness = |side: &Side| side.step().unit().dot(direction);
        let mut sides = Side::ROUND.to_vec();
        sides.sort_by(|one, other| nearness(other).total_cmp(&nearness(one)));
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
        self.shapes.push(Stroke::open(points, pen));
    }

    pub fn polygon(&mut self, points: Vec<Point>, pen: Pen, fill: Fill) {
        self.shapes.push(Stroke::filled(points, pen, fill));
    }

    pub fn rectangle(&mut self, corner: Point, opposite: Point, pen: Pen, fill: Fill) {
        self.shapes
            .push(Stroke::rectangle(corner, opposite, pen, fill));
    }

    pub fn circle(&mut self, centre: Point, radius: f64, pen: Pen, fill: Fill) {
        self.polygon(arc(centre, radius, 0.0, TAU), pen, fill);
    }

    pub fn dot(&mut self, centre: Point) {
        self.circle(centre, DOT_RADIUS, Pen::NONE, Fill::Black);
    }

    /// Makes the panel reach this point, with nothing to be seen there.
    pub fn keep_room(&mut self, up_to: Point) {
        self.rectangle(up_to, up_to, Pen::NONE, Fill::White);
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
        for label in &mut self.labels {
            label.optional = true;
        }
    }
}

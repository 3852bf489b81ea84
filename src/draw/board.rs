//! What a panel already holds, and what it would cost to put a label or a leader there.

use std::ops::RangeInclusive;

use rustc_hash::FxHashMap;

use super::geometry::{Point, Rect, point, segments_cross};
use super::scene::Pen;

/// White space kept between a label and a line's edge.
pub const CLEARANCE: f64 = 0.4;
/// Between two labels; more sideways, or two numbers would read as one.
const APART: Point = point(1.5, 0.5);
/// A leader may pass this far into the space kept around another label.
const GRAZE: f64 = 0.4;

/// Anchors closer than this are one point to the eye, and their labels may change places.
const ONE_ANCHOR: f64 = 0.5;

/// What breaking thin lines costs. Costs are in millimetres of distance from the anchor.
const BREAK_COST: f64 = 1.7;
const CROSSED_LINE_COST: f64 = 3.0;
const CROSSED_LABEL_COST: f64 = 9.0;

/// The side of a square of the grid.
const SQUARE: f64 = 6.0;
/// The grid ends this far from the origin, so that a stray long line cannot fill the memory.
const REACH: f64 = 500.0;

#[derive(Clone, Copy)]
enum Obstacle {
    Line {
        from: Point,
        to: Point,
        pen: Pen,
    },
    Label(Rect),
    /// The point that a label names.
    Anchor(Point),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct GridSquare {
    column: i32,
    row: i32,
}

/// Obstacles by the squares of a grid, so that a crowded figure is not searched whole for each try.
pub struct Board {
    squares: FxHashMap<GridSquare, Vec<Obstacle>>,
    width: f64,
}

impl Board {
    /// Labels stay between x = 0 and `width`.
    pub fn new(width: f64) -> Board {
        Board {
            squares: FxHashMap::default(),
            width,
        }
    }

    pub fn add_line(&mut self, from: Point, to: Point, pen: Pen) {
        let reach = Rect::spanning(from, to).grown(clearance_from(pen));
        self.add(Obstacle::Line { from, to, pen }, reach);
    }

    pub fn add_label(&mut self, bounds: Rect) {
        let reach = bounds.padded(APART);
        self.add(Obstacle::Label(reach), reach);
    }

    pub fn add_anchor(&mut self, anchor: Point) {
        self.add(Obstacle::Anchor(anchor), Rect::at(anchor));
    }

    /// Whether a point that is not the label's `own` lies within `reach` of its box.
    pub fn has_rival(&self, bounds: Rect, own: Point, reach: f64) -> bool {
        self.near(bounds.grown(reach))
            .any(|obstacle| match *obstacle {
                Obstacle::Anchor(other) => {
                    (other - own).length() > ONE_ANCHOR && bounds.distance_to(other) < reach
                }
                _ => false,
            })
    }

    fn add(&mut self, obstacle: Obstacle, reach: Rect) {
        for square in squares_under(reach) {
            self.squares.entry(square).or_default().push(obstacle);
        }
    }

    /// An obstacle comes once for each square that it shares with the box.
    fn near(&self, rect: Rect) -> impl Iterator<Item = &Obstacle> {
        squares_under(rect)
            .filter_map(|square| self.squares.get(&square))
            .flatten()
    }

    /// `None` if the box is taken; else the cost of the thin lines that it would break.
    pub fn label_cost(&self, rect: Rect) -> Option<f64> {
        if rect.min.x < 0.0 || rect.max.x > self.width {
            return None;
        }

        let touches = |from, to, pen| rect.grown(clearance_from(pen)).crossing(from, to).is_some();
        self.near(rect)
            .try_fold(0.0, |cost, obstacle| match *obstacle {
                Obstacle::Label(other) if other.overlaps(rect) => None,
                Obstacle::Line { from, to, pen } if touches(from, to, pen) => {
                    pen.yields.then_some(BREAK_COST)
                }
                _ => Some(cost),
            })
    }

    /// The cost of what a leader would cross.
    pub fn leader_cost(&self, start: Point, end: Point) -> f64 {
        let mut for_labels = 0.0;
        let mut for_lines = 0.0;
        for obstacle in self.near(Rect::spanning(start, end)) {
            match *obstacle {
                Obstacle::Label(rect) => {
                    if rect.grown(-GRAZE).crossing(start, end).is_some() {
                        for_labels = CROSSED_LABEL_COST;
                    }
                }
                Obstacle::Line { from, to, pen } => {
                    if !pen.yields && segments_cross([from, to], [start, end]) {
                        for_lines = CROSSED_LINE_COST;
                    }
                }
                Obstacle::Anchor(_) => {}
            }
        }
        for_labels + for_lines
    }
}

/// From the middle of a line.
fn clearance_from(pen: Pen) -> f64 {
    CLEARANCE + pen.width / 2.0
}

fn squares_under(rect: Rect) -> impl Iterator<Item = GridSquare> {
    let columns = squares_between(rect.min.x, rect.max.x);
    let rows = squares_between(rect.min.y, rect.max.y);
    columns.flat_map(move |column| rows.clone().map(move |row| GridSquare { column, row }))
}

fn squares_between(low: f64, high: f64) -> RangeInclusive<i32> {
    let index = |coordinate: f64| (coordinate / SQUARE).floor() as i32;
    index(low.max(-REACH))..=index(high.min(REACH))
}

//! Finds each label a place where it touches no line and no other label.

use rustc_hash::FxHashMap;

use super::geometry::{Point, Rect, point};
use super::lettering::{Run, measure};
use super::scene::{Label, Pen, Scene, Side, Stroke};
use crate::notation::Arg;

/// White space kept between a label and a line's edge.
pub const CLEARANCE: f64 = 0.4;
/// Between two labels; more sideways, or two numbers would read as one.
const APART: Point = point(1.5, 0.5);
/// Distances from the anchor that need no leader.
const NEAR: [f64; 5] = [0.8, 1.3, 1.9, 2.6, 3.4];
/// What breaking a thin line costs, in millimetres of distance.
const BREAK_COST: f64 = 1.7;
const CELL: f64 = 6.0;

#[derive(Clone, Debug)]
pub struct PlacedLabel {
    pub runs: Vec<Run>,
    /// The start of the baseline.
    pub origin: Point,
    pub bounds: Rect,
}

#[derive(Clone, Copy)]
enum Obstacle {
    Line(Point, Point, Pen),
    Label(Rect),
}

/// Obstacles by the squares of a grid, so that a crowded figure is not searched whole for each try.
struct Board {
    squares: FxHashMap<(i32, i32), Vec<Obstacle>>,
    width: f64,
}

fn squares(rect: Rect) -> impl Iterator<Item = (i32, i32)> {
    let span = |low: f64, high: f64| {
        (low.max(-500.0) / CELL).floor() as i32..=(high.min(500.0) / CELL).floor() as i32
    };
    span(rect.min.x, rect.max.x)
        .flat_map(move |x| span(rect.min.y, rect.max.y).map(move |y| (x, y)))
}

impl Board {
    fn add(&mut self, obstacle: Obstacle) {
        let reach = match obstacle {
            Obstacle::Line(from, to, pen) => {
                Rect::around([from, to]).map(|rect| rect.grown(CLEARANCE + pen.width / 2.0))
            }
            Obstacle::Label(rect) => Some(rect),
        };
        reach
            .into_iter()
            .flat_map(squares)
            .for_each(|square| self.squares.entry(square).or_default().push(obstacle));
    }

    fn near(&self, rect: Rect) -> impl Iterator<Item = &Obstacle> {
        squares(rect)
            .filter_map(|square| self.squares.get(&square))
            .flatten()
    }

    /// `None` if the box is taken; else the cost of the thin lines that it would break.
    fn cost(&self, rect: Rect) -> Option<f64> {
        if rect.min.x < 0.0 || rect.max.x > self.width {
            return None;
        }
        self.near(rect)
            .try_fold(0.0, |cost, obstacle| match *obstacle {
                Obstacle::Label(other) => (!other.overlaps(rect)).then_some(cost),
                Obstacle::Line(from, to, pen) => {
                    match rect.grown(CLEARANCE + pen.width / 2.0).crossing(from, to) {
                        None => Some(cost),
                        Some(_) => pen.yields.then_some(BREAK_COST),
                    }
                }
            })
    }

    /// The best place beside the anchor, on one of `sides`.
    fn beside(&self, size: Rect, anchor: Point, sides: &[Side], distances: &[f64]) -> Option<Rect> {
        let mut best: Option<(f64, Rect)> = None;
        for (rank, side) in sides.iter().enumerate() {
            for distance in distances {
                let base = 0.6 * rank as f64 + distance;
                let rect = standing(size, anchor, side.step(), *distance);
                if best.is_none_or(|best| base < best.0)
                    && let Some(cost) = self
                        .cost(rect)
                        .filter(|cost| best.is_none_or(|best| base + cost < best.0))
                {
                    best = Some((base + cost, rect));
                }
            }
        }
        best.map(|best| best.1)
    }

    /// A place further off, to be joined to the anchor by a leader that crosses as little as it can.
    fn afar(&self, size: Rect, label: &Label) -> Rect {
        let preferred = label
            .sides
            .iter()
            .fold(Point::default(), |all, side| all * 0.5 + side.step())
            * 0.01
            + label.sides[0].step();
        let mut best: Option<(f64, Rect)> = None;
        for distance in (2..400).map(|ring| 2.0 * f64::from(ring)) {
            if best.is_some_and(|best| best.0 <= distance) {
                break;
            }
            for heading in
                (0..24).map(|at| Point::toward(f64::from(at) * std::f64::consts::PI / 12.0))
            {
                let step = heading * (1.0 / heading.x.abs().max(heading.y.abs()));
                let rect = standing(size, label.anchor + heading * distance, step, 0.0);
                let Some(broken) = self.cost(rect) else {
                    continue;
                };
                // An upright or level leader would pass for a line of the drawing.
                let plain = if heading.x.abs() < 0.1 || heading.y.abs() < 0.1 {
                    2.0
                } else {
                    0.0
                };
                let crossed =
                    self.crossed(label.anchor + heading * 1.5, rect.nearest_to(label.anchor));
                let cost = distance
                    + broken
                    + plain
                    + crossed
                    + 3.0 * (1.0 - heading.dot(preferred.unit()));
                if best.is_none_or(|best| cost < best.0) {
                    best = Some((cost, rect));
                }
            }
        }
        best.map_or(size.moved(point(0.0, label.anchor.y)), |best| best.1)
    }

    fn crossed(&self, from: Point, to: Point) -> f64 {
        let side = |a: Point, b: Point, p: Point| (b - a).across().dot(p - a) > 0.0;
        let obstacles = Rect::around([from, to])
            .into_iter()
            .flat_map(|rect| self.near(rect));
        let (mut labels, mut lines) = (0.0, 0.0);
        for obstacle in obstacles {
            match *obstacle {
                Obstacle::Label(rect) if rect.grown(-0.4).crossing(from, to).is_some() => {
                    labels = 9.0
                }
                Obstacle::Line(a, b, pen)
                    if !pen.yields
                        && side(a, b, from) != side(a, b, to)
                        && side(from, to, a) != side(from, to, b) =>
                {
                    lines = 3.0
                }
                _ => {}
            }
        }
        labels + lines
    }
}

/// The box of this size that stands `distance` from the anchor in the direction `step`.
fn standing(size: Rect, anchor: Point, step: Point, distance: f64) -> Rect {
    let half = (size.max - size.min) * 0.5;
    let gap = if step.length() > 1.1 {
        0.85 * distance
    } else {
        distance
    };
    let centre = anchor + point(step.x * (half.x + gap), step.y * (half.y + gap));
    Rect {
        min: centre - half,
        max: centre + half,
    }
}

/// Places a scene's labels between x = 0 and `width`, and adds their leaders to its shapes.
/// `passing` are lines of the whole figure that run through this panel.
pub fn place(
    scene: &mut Scene,
    passing: &[Stroke],
    width: f64,
    spell: &dyn Fn(&Arg) -> Vec<Run>,
) -> Vec<PlacedLabel> {
    let mut board = Board {
        squares: FxHashMap::default(),
        width,
    };
    if !scene.labels.is_empty() {
        for shape in scene.shapes.iter().chain(passing) {
            shape
                .segments()
                .for_each(|(from, to)| board.add(Obstacle::Line(from, to, shape.pen)));
        }
    }
    // Those with room close by go first, so that a label on a leader takes no one's place.
    let (mut placed, mut waiting) = (Vec::new(), Vec::new());
    let mut settle = |board: &mut Board, runs: Vec<Run>, bounds: Rect| {
        board.add(Obstacle::Label(Rect {
            min: bounds.min - APART,
            max: bounds.max + APART,
        }));
        placed.push(PlacedLabel {
            origin: bounds.min - measure(&runs).min,
            runs,
            bounds,
        });
    };
    for label in std::mem::take(&mut scene.labels) {
        let mut runs = spell(&label.text);
        if let Some(short) = &label.short {
            let roomy = board.beside(
                measure(&runs).grown(0.1),
                label.anchor,
                &label.sides[..1],
                &NEAR[..2],
            );
            if roomy.is_none_or(|rect| board.cost(rect) != Some(0.0)) {
                runs = spell(short);
            }
        }
        match board.beside(measure(&runs), label.anchor, &label.sides, &NEAR) {
            Some(bounds) => settle(&mut board, runs, bounds),
            None if label.optional => {}
            None => waiting.push((label, runs)),
        }
    }
    for (label, runs) in waiting {
        let bounds = board.afar(measure(&runs), &label);
        let end = bounds.grown(CLEARANCE + 0.2).nearest_to(label.anchor);
        scene.line(label.anchor, end, Pen::GUIDE);
        board.add(Obstacle::Line(label.anchor, end, Pen::GUIDE));
        settle(&mut board, runs, bounds);
    }
    placed
}

/// What is left of a yielding line once it is broken around the labels.
pub fn broken_around(shape: &Stroke, labels: &[PlacedLabel]) -> Vec<Stroke> {
    let mut pieces: Vec<Stroke> = Vec::new();
    for (from, to) in shape.segments() {
        let mut gaps: Vec<_> = labels
            .iter()
            .filter_map(|label| {
                label
                    .bounds
                    .grown(CLEARANCE + shape.pen.width)
                    .crossing(from, to)
            })
            .collect();
        gaps.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut start = 0.0;
        for (enter, leave) in gaps.into_iter().chain([(1.0, 1.0)]) {
            if enter > start {
                let (a, b) = (from.between(to, start), from.between(to, enter));
                match pieces.last_mut().filter(|last| {
                    last.points
                        .last()
                        .is_some_and(|end| (*end - a).length() < 1e-6)
                }) {
                    Some(last) => last.points.push(b),
                    None => pieces.push(Stroke {
                        points: vec![a, b],
                        pen: shape.pen,
                        fill: None,
                    }),
                }
            }
            start = leave.max(start);
        }
    }
    pieces
}

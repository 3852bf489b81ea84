//! Finds each label a place where it touches no line and no other label, and where it is nearer to
//! its own point than to any other.

use std::f64::consts::PI;
use std::ops::Range;

use super::board::{Board, CLEARANCE};
use super::geometry::{Crossing, Point, Rect, point};
use super::lettering::{Run, measure};
use super::picture::{Picture, PlacedLabel, Tie};
use super::scene::{Label, Pen, Scene, Side, Stroke};
use crate::notation::Arg;

/// Distances from the anchor that need no leader.
const NEAR: [f64; 5] = [0.8, 1.3, 1.9, 2.6, 3.4];
/// What each later one of a label's sides costs, in millimetres of distance.
const SIDE_COST: f64 = 0.6;
/// A label off a corner is away in both x and y, so it takes this share of the distance in each.
const DIAGONAL_SHARE: f64 = 0.85;
/// A label is nearer to its own point than to any other by this much.
const NEARER_BY: f64 = 0.05;
/// A long text gives way to its short one unless it has this much to spare.
const SPARE: f64 = 0.1;

/// A label on a leader is tried on rings around its anchor.
const RINGS: Range<i32> = 2..400;
const RING_PITCH: f64 = 2.0;
const HEADINGS_IN_HALF_TURN: i32 = 12;
/// An upright or level leader would pass for a line of the drawing.
const SQUARE_LEADER_COST: f64 = 2.0;
/// The cost of a leader at right angles to the label's preferred side.
const ASIDE_COST: f64 = 3.0;
/// An anchor lies on lines, which a leader's first millimetres cannot help crossing.
const LEADER_START: f64 = 1.5;
/// A label on a leader stays this far from other points, or it would be read as theirs.
const LED_CLEARANCE: f64 = 2.5;
/// A leader stops short of its label.
const LEADER_GAP: f64 = CLEARANCE + 0.2;

/// Pieces of a line whose ends are closer than this are one.
const SAME_POINT: f64 = 1e-6;

/// Places a scene's labels between x = 0 and `width`, with leaders where they need them.
/// `passing` are lines of the whole figure that run through this panel.
pub fn place(
    scene: Scene,
    passing: &[Stroke],
    width: f64,
    spell: &dyn Fn(&Arg) -> Vec<Run>,
) -> Picture {
    let mut placer = Placer {
        board: Board::new(width),
        picture: Picture {
            shapes: scene.shapes,
            ..Picture::default()
        },
    };
    if scene.labels.is_empty() {
        return placer.picture;
    }
    for shape in placer.picture.shapes.iter().chain(passing) {
        for (from, to) in shape.segments() {
            placer.board.add_line(from, to, shape.pen);
        }
    }

    for label in &scene.labels {
        placer.board.add_anchor(label.anchor);
    }

    // Those with room close by go first, so that a label on a leader takes no one's place.
    let mut waiting = Vec::new();
    for label in &scene.labels {
        let runs = placer.fitting_text(label, spell);
        match placer.beside(measure(&runs), label.anchor, &label.sides, &NEAR) {
            Some(bounds) => placer.settle(runs, bounds, label.anchor, Tie::Nearness),
            None if label.optional => {}
            None => waiting.push((label, runs)),
        }
    }
    for (label, runs) in waiting {
        let bounds = placer.afar(measure(&runs), label);
        placer.lead(label.anchor, bounds);
        placer.settle(runs, bounds, label.anchor, Tie::Leader);
    }
    placer.picture
}

struct Placer {
    board: Board,
    picture: Picture,
}

/// The cheapest place so far; the earlier of two that cost the same.
#[derive(Default)]
struct BestPlace {
    bounds: Option<Rect>,
    cost: f64,
}

impl BestPlace {
    fn is_beaten_by(&self, cost: f64) -> bool {
        self.bounds.is_none() || cost < self.cost
    }

    fn offer(&mut self, bounds: Rect, cost: f64) {
        if self.is_beaten_by(cost) {
            self.bounds = Some(bounds);
            self.cost = cost;
        }
    }
}

impl Placer {
    /// The label's text, or its short one if the whole has no clear room close to its first side.
    fn fitting_text(&self, label: &Label, spell: &dyn Fn(&Arg) -> Vec<Run>) -> Vec<Run> {
        let whole = spell(&label.text);
        let Some(short) = &label.short else {
            return whole;
        };

        let size = measure(&whole).grown(SPARE);
        let place = self.beside(size, label.anchor, &label.sides[..1], &NEAR[..2]);
        let is_clear = place.is_some_and(|bounds| self.board.label_cost(bounds) == Some(0.0));
        if is_clear { whole } else { spell(short) }
    }

    /// The best place beside the anchor, on one of `sides`.
    fn beside(&self, size: Rect, anchor: Point, sides: &[Side], distances: &[f64]) -> Option<Rect> {
        let mut best = BestPlace::default();
        for (rank, side) in sides.iter().enumerate() {
            for distance in distances {
                let least_cost = SIDE_COST * rank as f64 + distance;
                if !best.is_beaten_by(least_cost) {
                    continue;
                }
                let bounds = standing(size, anchor, side.step(), *distance);
                let reach = bounds.distance_to(anchor) + NEARER_BY;
                if let Some(breaking) = self.board.label_cost(bounds)
                    && !self.board.has_rival(bounds, anchor, reach)
                {
                    best.offer(bounds, least_cost + breaking);
                }
            }
        }
        best.bounds
    }

    /// A place further off, to be joined to the anchor by a leader that crosses as little as it
    /// can.
    fn afar(&self, size: Rect, label: &Label) -> Rect {
        let anchor = label.anchor;
        let preferred = preferred_heading(&label.sides);

        let mut best = BestPlace::default();
        for distance in RINGS.map(|ring| RING_PITCH * f64::from(ring)) {
            // No place costs less than its distance.
            if !best.is_beaten_by(distance) {
                break;
            }
            for heading in headings() {
                let bounds = standing(size, anchor + heading * distance, to_square(heading), 0.0);
                let Some(breaking) = self.board.label_cost(bounds) else {
                    continue;
                };
                if self.board.has_rival(bounds, anchor, LED_CLEARANCE) {
                    continue;
                }
                let leader_start = anchor + heading * LEADER_START;
                let crossing = self
                    .board
                    .leader_cost(leader_start, bounds.nearest_to(anchor));
                let aside = ASIDE_COST * (1.0 - heading.dot(preferred));
                best.offer(
                    bounds,
                    distance + breaking + squareness_cost(heading) + crossing + aside,
                );
            }
        }
        // Only a label wider than the figure finds no place.
        best.bounds.unwrap_or(size.moved(point(0.0, anchor.y)))
    }

    fn lead(&mut self, anchor: Point, bounds: Rect) {
        let end = bounds.grown(LEADER_GAP).nearest_to(anchor);
        self.board.add_line(anchor, end, Pen::GUIDE);
        let leader = Stroke::open(vec![anchor, end], Pen::GUIDE);
        self.picture.shapes.push(leader);
    }

    fn settle(&mut self, runs: Vec<Run>, bounds: Rect, anchor: Point, tie: Tie) {
        self.board.add_label(bounds);
        self.picture.labels.push(PlacedLabel {
            origin: bounds.min - measure(&runs).min,
            runs,
            bounds,
            anchor,
            tie,
        });
    }
}

/// The box of this size that stands `distance` from the anchor in the direction `step`.
fn standing(size: Rect, anchor: Point, step: Point, distance: f64) -> Rect {
    let half = (size.max - size.min) * 0.5;
    let is_diagonal = step.length() > 1.1;
    let gap = if is_diagonal {
        DIAGONAL_SHARE * distance
    } else {
        distance
    };
    let centre = anchor + point(step.x * (half.x + gap), step.y * (half.y + gap));
    Rect::at(centre).padded(half)
}

fn headings() -> impl Iterator<Item = Point> {
    let half_turn = f64::from(HEADINGS_IN_HALF_TURN);
    (0..2 * HEADINGS_IN_HALF_TURN).map(move |at| Point::toward(f64::from(at) * PI / half_turn))
}

/// The heading drawn out to a square with corners at ±1, as the step of a `Side` is.
fn to_square(heading: Point) -> Point {
    heading * (1.0 / heading.x.abs().max(heading.y.abs()))
}

/// Toward the first side. The others pull just enough to break a tie.
fn preferred_heading(sides: &[Side]) -> Point {
    let pull = sides
        .iter()
        .fold(Point::default(), |pull, side| pull * 0.5 + side.step());
    (pull * 0.01 + sides[0].step()).unit()
}

fn squareness_cost(heading: Point) -> f64 {
    let is_square = heading.x.abs() < 0.1 || heading.y.abs() < 0.1;
    if is_square { SQUARE_LEADER_COST } else { 0.0 }
}

/// Opens a gap in each yielding line wherever a label stands on it.
pub fn break_yielding_lines(picture: &mut Picture) {
    for shape in std::mem::take(&mut picture.shapes) {
        if shape.pen.yields {
            picture
                .shapes
                .extend(broken_around(&shape, &picture.labels));
        } else {
            picture.shapes.push(shape);
        }
    }
}

fn broken_around(shape: &Stroke, labels: &[PlacedLabel]) -> Vec<Stroke> {
    let margin = CLEARANCE + shape.pen.width;
    let mut pieces = Vec::new();
    for (from, to) in shape.segments() {
        let mut gaps: Vec<Crossing> = labels
            .iter()
            .filter_map(|label| label.bounds.grown(margin).crossing(from, to))
            .collect();
        gaps.sort_by(|one, other| one.enter.total_cmp(&other.enter));
        // An empty gap at the end closes the last piece.
        gaps.push(Crossing {
            enter: 1.0,
            leave: 1.0,
        });

        let mut done = 0.0;
        for gap in gaps {
            if gap.enter > done {
                let start = from.between(to, done);
                let end = from.between(to, gap.enter);
                add_piece(&mut pieces, start, end, shape.pen);
            }
            done = gap.leave.max(done);
        }
    }
    pieces
}

/// A piece that starts where the last one ends goes on with it, and so do its dashes.
fn add_piece(pieces: &mut Vec<Stroke>, start: Point, end: Point, pen: Pen) {
    if let Some(last) = pieces.last_mut()
        && let Some(last_end) = last.points.last()
        && (*last_end - start).length() < SAME_POINT
    {
        last.points.push(end);
    } else {
        pieces.push(Stroke::open(vec![start, end], pen));
    }
}

//! Draws a plane structure: its bars, supports and names. Sizes are millimetres on the page.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::heading::{PlaneAxis, PlaneHeading};
use super::model::{Plane, PlaneSupport};
use crate::draw::{DOWN, LEFT, Pen, Point, RIGHT, Scene, Side, UP, arc, point};
use crate::mechanics::beam::model::SupportType;

/// The middle of a figure's width.
const MIDDLE: f64 = 80.0;
/// How far from a node's centre an arrow stops, unless a wider bar is drawn through it.
pub(super) const NODE_EDGE: f64 = 1.0;
const HALF_WALL: f64 = 5.0;
/// The angle to each side of its axis that a support's symbol fills.
const SUPPORT_SPREAD: f64 = 0.55;
/// How far a thin line runs on past the line that it leads to.
pub(super) const OVERSHOOT: f64 = 1.2;
/// How much further out an arc lies beside a wide bar, which may carry a row of arrows.
const PAST_BAR: f64 = 6.0;
/// Of the arc that marks an angle, and of the level line from which it is counted.
const ANGLE_RADIUS: f64 = 7.5;
const LEVEL_LENGTH: f64 = 10.0;
/// Directions that differ by less than this angle are one.
const IN_LINE: f64 = 1e-3;
/// A name is tried in this many directions from its node.
const NAME_HEADINGS: i32 = 8;

pub struct PlaneSketch<'a> {
    pub scene: Scene,
    pub(super) plane: &'a Plane,
    pub(super) spots: Vec<NodeSpot>,
    /// The points furthest out of all that is drawn so far.
    outposts: Vec<Point>,
    /// The ends of each row of arrows drawn so far.
    pub(super) rows: Vec<[Point; 2]>,
}

/// A node on the page.
pub(super) struct NodeSpot {
    centre: Point,
    edge: f64,
    /// The directions in which something is drawn from it.
    taken: Vec<Point>,
    /// The far ends of its support and of its arrows.
    symbol_ends: Vec<Point>,
    /// The sides on which a row of arrows stands over it.
    pub row_sides: Vec<Point>,
    /// The directions to the middles of its couples.
    pub arcs: Vec<Point>,
    /// Whether a support has drawn its hinge there.
    pub is_pinned: bool,
}

/// A heading as a unit vector on the page.
pub fn on_page(heading: &PlaneHeading) -> Point {
    let along = |axis| heading.along(axis).value();
    point(along(PlaneAxis::X), -along(PlaneAxis::Y))
}

/// Where things are.
impl<'a> PlaneSketch<'a> {
    /// The millimetres to a metre at which the nodes fill `room`.
    pub fn scale_within(plane: &Plane, room: Point) -> f64 {
        let (left, right) = plane.bounds(PlaneAxis::X);
        let (bottom, top) = plane.bounds(PlaneAxis::Y);
        (room.x / (right - left)).min(room.y / (top - bottom))
    }

    /// In the middle of the figure's width.
    pub fn new(plane: &'a Plane, scale: f64) -> Self {
        let (left, right) = plane.bounds(PlaneAxis::X);
        let (_, top) = plane.bounds(PlaneAxis::Y);
        // A whole number of centimetres, so that the nodes keep to the lines of millimetre paper.
        let margin = 10.0 * ((MIDDLE - scale * (right - left) / 2.0) / 10.0).round();
        let origin = point(margin - scale * left, scale * top);
        PlaneSketch::from_origin(plane, scale, origin)
    }

    /// For one node alone, drawn at `centre`.
    pub fn of_node(plane: &'a Plane, centre: Point) -> Self {
        PlaneSketch::from_origin(plane, 0.0, centre)
    }

    fn from_origin(plane: &'a Plane, scale: f64, origin: Point) -> Self {
        let spots = plane.nodes.iter().map(|node| NodeSpot {
            centre: origin + point(node.x.z, -node.y.z) * scale,
            edge: NODE_EDGE,
            taken: Vec::new(),
            symbol_ends: Vec::new(),
            row_sides: Vec::new(),
            arcs: Vec::new(),
            is_pinned: false,
        });
        PlaneSketch {
            scene: Scene::default(),
            plane,
            spots: spots.collect(),
            outposts: Vec::new(),
            rows: Vec::new(),
        }
    }

    pub fn at(&self, node: usize) -> Point {
        self.spots[node].centre
    }

    /// The mean of the nodes.
    pub fn middle(&self) -> Point {
        let centres = self.spots.iter().map(|own| own.centre);
        centres.fold(Point::default(), |total, own| total + own) * (1.0 / self.spots.len() as f64)
    }

    pub(super) fn edge(&self, node: usize) -> f64 {
        self.spots[node].edge
    }

    pub(super) fn extend_to(&mut self, place: Point) {
        self.outposts.push(place);
    }

    pub(super) fn end_symbol(&mut self, node: usize, end: Point) {
        self.spots[node].symbol_ends.push(end);
        self.extend_to(end);
    }

    /// How far the nodes go along a direction.
    pub(super) fn reach_of_nodes(&self, outward: Point) -> f64 {
        let depths = self.spots.iter().map(|own| own.centre.dot(outward));
        depths.fold(f64::MIN, f64::max)
    }

    /// The same of all that is drawn so far.
    pub(super) fn reach(&self, outward: Point) -> f64 {
        let depths = self.outposts.iter().map(|own| own.dot(outward));
        depths.fold(self.reach_of_nodes(outward), f64::max)
    }

    /// How far from a node its own symbols go in just this direction.
    pub(super) fn covered(&self, node: usize, outward: Point) -> f64 {
        let spot = &self.spots[node];
        let ends = spot.symbol_ends.iter().map(|end| *end - spot.centre);
        let in_line = ends.filter(|end| end.dot(outward.across()).abs() < IN_LINE);
        in_line.map(|end| end.dot(outward)).fold(0.0, f64::max)
    }

    /// Keeps later symbols away from this direction.
    pub fn take(&mut self, node: usize, direction: Point) {
        self.spots[node].taken.push(direction.unit());
    }

    /// The angle from a direction to the nearest thing that is drawn from the node.
    pub(super) fn clearance(&self, node: usize, direction: Point) -> f64 {
        let taken = self.spots[node].taken.iter();
        taken
            .map(|own| own.dot(direction).clamp(-1.0, 1.0).acos())
            .fold(PI, f64::min)
    }

    /// Whether something is drawn from the node in just this direction.
    pub fn is_taken(&self, node: usize, direction: Point) -> bool {
        self.clearance(node, direction) <= IN_LINE
    }

    /// The first of the directions with the greatest clearance.
    fn clearest(&self, node: usize, directions: &[Point]) -> Point {
        let clearer = |best: Point, other: Point| {
            let gain = self.clearance(node, other) - self.clearance(node, best);
            if gain > IN_LINE { other } else { best }
        };
        directions.iter().copied().reduce(clearer).unwrap_or(DOWN)
    }
}

/// Bars, supports and names.
impl PlaneSketch<'_> {
    pub fn bar(&mut self, from: usize, to: usize, pen: Pen) {
        self.scene.line(self.at(from), self.at(to), pen);
        self.claim_bar(from, to, NODE_EDGE);
    }

    /// Keeps later symbols off a bar that is drawn otherwise, and reaches `edge` to each side.
    pub fn claim_bar(&mut self, from: usize, to: usize, edge: f64) {
        let along = self.at(to) - self.at(from);
        self.take(from, along);
        self.take(to, -along);
        for node in [from, to] {
            self.spots[node].edge = self.spots[node].edge.max(edge);
        }
    }

    /// It stands under its node if it `prefers_ground` and has room there, and else faces the bars.
    pub fn support(&mut self, support: &PlaneSupport, prefers_ground: bool) {
        let node = support.node;
        let bases: &[Point] = match support.holds[..] {
            [PlaneAxis::X] => &[LEFT, RIGHT],
            [PlaneAxis::Y] => &[DOWN, UP],
            _ => &[DOWN, UP, LEFT, RIGHT],
        };
        let has_room = self.clearance(node, bases[0]) > FRAC_PI_2 - IN_LINE;
        let base = if prefers_ground && has_room && support.kind != SupportType::Fixed {
            bases[0]
        } else {
            self.clearest(node, bases)
        };

        let centre = self.at(node);
        let spread = if support.kind == SupportType::Fixed {
            self.scene.ground(centre, base, HALF_WALL);
            FRAC_PI_2
        } else {
            let rolls = support.kind == SupportType::Roller;
            let far_side = self.scene.support(centre, base, rolls);
            self.end_symbol(node, far_side);
            self.spots[node].is_pinned = true;
            SUPPORT_SPREAD
        };
        for turn in [-spread, 0.0, spread] {
            self.take(node, base * turn.cos() + base.across() * turn.sin());
        }
    }

    /// Comes after all that is drawn from the node, so as to find the side that is free.
    pub fn name(&mut self, node: usize) {
        self.write_name(node, false);
    }

    /// For a figure whose other labels matter more.
    pub fn name_if_room(&mut self, node: usize) {
        self.write_name(node, true);
    }

    fn write_name(&mut self, node: usize, is_optional: bool) {
        let heading = |at| Point::toward(TAU * f64::from(at + 3) / f64::from(NAME_HEADINGS));
        let headings: Vec<Point> = (0..NAME_HEADINGS).map(heading).collect();
        let clearest = self.clearest(node, &headings);

        let mut sides = Side::facing(clearest);
        sides.extend(Side::facing(-clearest).into_iter().take(3).rev());
        let name = self.plane.nodes[node].name.symbol();
        self.scene.label(name, self.at(node), &sides).optional = is_optional;
    }

    /// Marks the angle between the horizontal and an inclined line that leaves the node.
    pub fn angle(&mut self, node: usize, heading: &PlaneHeading) {
        let Some(angle) = &heading.angle else { return };
        let centre = self.at(node);
        let level = if heading.rightward > 0.0 { 0.0 } else { PI };
        let turned = level + heading.rightward * heading.upward * angle.value();

        // An angle that holds an earlier one is drawn further out.
        let middle = Point::toward((level + turned) / 2.0);
        let is_crowded = self.clearance(node, middle) < 0.45 * angle.value();
        let mut radius = ANGLE_RADIUS + if is_crowded { 3.0 } else { 0.0 };
        if self.edge(node) > NODE_EDGE {
            radius = ANGLE_RADIUS + PAST_BAR;
        }

        let outward = Point::toward(level);
        let end = centre + outward * LEVEL_LENGTH.max(radius + OVERSHOOT);
        let start = centre + outward * self.edge(node);
        if !self.is_taken(node, outward) {
            self.scene.line(start, end, Pen::GUIDE);
        }
        self.scene
            .path(arc(centre, radius, level, turned), Pen::THIN);
        self.scene.label(
            angle.letters(),
            centre + middle * radius,
            &Side::facing(middle),
        );
        self.take(node, middle);
    }
}

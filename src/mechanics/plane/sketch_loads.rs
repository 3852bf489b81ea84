//! Draws the forces and loads of a plane structure. Sizes are millimetres on the page.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, PI};

use super::heading::PlaneHeading;
use super::model::PlaneLoad;
use super::sketch::{NODE_EDGE, PlaneSketch, on_page};
use crate::draw::{DOWN, Pen, Point, RIGHT, Side, UP};
use crate::mechanics::beam::scheme::LoadLabels;
use crate::notation::Math;
use crate::trace::Expr;

const FORCE_LENGTH: f64 = 13.0;
/// Of an inclined arrow on a wide bar, which has to rise over a distributed load.
const SLANTED_LENGTH: f64 = 19.0;
/// An arrow that is nearer than this angle to another line is moved aside, by this much.
const LEAST_CLEARANCE: f64 = 0.12;
const ASIDE: f64 = 2.4;
const COUPLE_RADIUS: f64 = 6.0;
const COUPLE_HALF_SWEEP: f64 = 0.38 * PI;
/// An arc stops this angle short of its neighbours, but is never less than the least.
const COUPLE_MARGIN: f64 = 0.16;
const LEAST_HALF_SWEEP: f64 = 0.2 * PI;
/// An arc that has to be narrow lies further out, so that it is still seen to be one.
const NARROW_COUPLE_RADIUS: f64 = 7.5;
/// Of the greater edge of a distributed load.
const ROW_HEIGHT: f64 = 5.5;
const ARROW_PITCH: f64 = 3.6;
const SHORTEST_ARROW: f64 = 1.8;
/// What a load's value needs sideways, beyond the usual gap before a chain of dimensions.
const VALUE_ROOM: f64 = 9.0;
/// A load that runs along its line is drawn this far beside it.
const BESIDE_LINE: f64 = 1.6;
/// The sine of the least angle at which a row of arrows still stands on its line.
const LEAST_SLANT: f64 = 0.2;

/// A multiple of a given, such as 2F, says its value by its letters.
fn text_of(size: &Expr, labels: LoadLabels) -> Math {
    if labels == LoadLabels::WithValues && size.leaf().is_some() {
        size.statement()
    } else {
        size.letters()
    }
}

/// Whether it has a value, as on a scheme with dimensions.
fn has_value(text: &Math) -> bool {
    matches!(text, Math::Row(parts) if parts.iter().any(|own| matches!(own, Math::Unit(_))))
}

/// A force's value stands beside its arrow wherever an extension line may run on from that.
fn label_heading(text: &Math, outward: Point) -> Point {
    if has_value(text) && outward.y == 0.0 {
        UP + outward
    } else if has_value(text) && outward == DOWN {
        RIGHT + UP * 0.1
    } else {
        outward
    }
}

/// Forces and couples.
impl PlaneSketch<'_> {
    /// The distributed ones come first, so that the others keep clear of them.
    pub fn loads<'l>(
        &mut self,
        loads: impl IntoIterator<Item = &'l PlaneLoad>,
        labels: LoadLabels,
    ) {
        let mut loads: Vec<&PlaneLoad> = loads.into_iter().collect();
        loads.sort_by_key(|load| !matches!(load, PlaneLoad::Distributed { .. }));

        for load in loads {
            match load {
                PlaneLoad::Force {
                    node,
                    size,
                    heading,
                } => self.force(*node, heading, text_of(size, labels)),
                PlaneLoad::Couple { node, size, sense } => {
                    self.couple(*node, *sense, text_of(size, labels));
                }
                PlaneLoad::Distributed {
                    from,
                    to,
                    start,
                    end,
                    heading,
                } => self.row([*from, *to], [start, end], on_page(heading), labels),
            }
        }
    }

    /// An arrow that ends at the node or starts there, whichever has more room, with its angle.
    pub fn force(&mut self, node: usize, heading: &PlaneHeading, text: Math) {
        let ahead = on_page(heading);
        let room = |direction: Point| self.clearance(node, direction).min(FRAC_PI_2 - 0.1);
        if room(ahead) > room(-ahead) {
            self.pull(node, heading, text);
            self.angle(node, heading);
        } else {
            let [near, far] = self.shaft(node, -ahead, text);
            self.scene.arrow(far, near, Pen::THICK);
            self.angle(node, &heading.reversed());
        }
    }

    /// An arrow that starts at the node, as the force of a rod in tension does.
    pub fn pull(&mut self, node: usize, heading: &PlaneHeading, text: Math) {
        let [near, far] = self.shaft(node, on_page(heading), text);
        self.scene.arrow(near, far, Pen::THICK);
    }

    /// Finds an arrow its place on one side of a node, and labels it. Returns its two ends.
    fn shaft(&mut self, node: usize, outward: Point, text: Math) -> [Point; 2] {
        let edge = self.edge(node);
        let mut near = self.at(node) + outward * edge;
        if self.clearance(node, outward) < LEAST_CLEARANCE {
            near = near + outward.across() * (ASIDE + edge - 1.0);
        }
        let is_slanted_on_bar = edge > NODE_EDGE && outward.x != 0.0 && outward.y != 0.0;
        let length = if is_slanted_on_bar {
            SLANTED_LENGTH
        } else {
            FORCE_LENGTH
        };
        let far = near + outward * length;

        let sides = Side::facing(label_heading(&text, outward));
        self.scene.label(text, far, &sides);
        self.take(node, outward);
        self.end_symbol(node, far);
        self.extend_to(far + outward * 3.0);
        [near, far]
    }

    /// The angle from a direction to the nearest thing that an arc about the node would cross.
    fn arc_room(&self, node: usize, turn: f64) -> f64 {
        let direction = Point::toward(turn);
        let rows = self.spots[node].row_sides.iter();
        rows.map(|side| side.dot(direction).clamp(-1.0, 1.0).acos())
            .fold(self.clearance(node, direction), f64::min)
    }

    /// Square to the page, unless only a corner between two lines is left.
    fn arc_middle(&self, node: usize) -> f64 {
        let room = |turn: f64| self.arc_room(node, turn);
        let roomier = |best: f64, other: f64| {
            if room(other) > room(best) + 0.1 {
                other
            } else {
                best
            }
        };
        let square = [-FRAC_PI_2, PI, 0.0].into_iter().fold(FRAC_PI_2, roomier);
        if room(square) > LEAST_HALF_SWEEP {
            return square;
        }
        let corners = [3.0, 1.0, -3.0, -1.0].map(|quarters| quarters * FRAC_PI_4);
        corners.into_iter().fold(square, roomier)
    }

    /// `sense` is 1 for counterclockwise.
    pub fn couple(&mut self, node: usize, sense: f64, text: Math) {
        let centre = self.at(node);
        let middle = self.arc_middle(node);
        let room = self.arc_room(node, middle) - COUPLE_MARGIN;
        let half = room.clamp(LEAST_HALF_SWEEP, COUPLE_HALF_SWEEP);
        let radius = if half < FRAC_PI_4 {
            NARROW_COUPLE_RADIUS
        } else {
            COUPLE_RADIUS
        };
        self.scene
            .couple(centre, radius, (middle - half, middle + half), sense > 0.0);
        if !self.spots[node].is_pinned {
            self.scene.dot(centre);
        }

        // A value stands above the level of the node, where an extension line may run.
        let outward = Point::toward(middle);
        let is_raised = has_value(&text) && outward.y.abs() < 0.1;
        let heading = if is_raised {
            (outward + UP * 0.8).unit()
        } else {
            outward
        };
        self.scene
            .label(text, centre + heading * radius, &Side::facing(heading));

        self.take(node, outward);
        self.spots[node].arcs.push(outward);
        self.end_symbol(node, centre + outward * radius);
        self.extend_to(centre + outward * (radius + 3.0));
    }

    /// Whether the arc of a couple lies on this side of the node.
    pub fn has_couple_toward(&self, node: usize, side: Point) -> bool {
        self.spots[node].arcs.iter().any(|own| own.dot(side) > 0.5)
    }
}

/// Distributed loads.
impl PlaneSketch<'_> {
    /// How many earlier rows this one overlaps, and so stands over.
    fn rows_under(&self, [from, to]: [Point; 2]) -> usize {
        let along = (to - from).unit();
        let length = (to - from).length();
        let overlaps = |ends: &&[Point; 2]| {
            let is_in_line = ends
                .iter()
                .all(|end| (*end - from).dot(along.across()).abs() < 1.0);
            let places = ends.map(|end| (end - from).dot(along));
            is_in_line && places[0].max(places[1]) > 0.5 && places[0].min(places[1]) < length - 0.5
        };
        self.rows.iter().filter(overlaps).count()
    }

    fn row(&mut self, nodes: [usize; 2], sizes: [&Expr; 2], ahead: Point, labels: LoadLabels) {
        let ends = nodes.map(|node| self.at(node));
        let along = (ends[1] - ends[0]).unit();
        let slant = along.across().dot(ahead);
        let is_lengthwise = slant.abs() < LEAST_SLANT;
        let outward = along.across() * if slant > 0.0 { -1.0 } else { 1.0 };

        let storey = self.rows_under(ends).min(3) as f64;
        self.rows.push(ends);
        let mut lift = self.edge(nodes[0]).min(self.edge(nodes[1])) + storey * 2.0 * ROW_HEIGHT;
        if is_lengthwise {
            lift += BESIDE_LINE;
        }

        let values = sizes.map(Expr::value);
        let greatest = values[0].abs().max(values[1].abs());
        let intensity = |share: f64| (values[0] + (values[1] - values[0]) * share) / greatest;
        let foot = |share: f64| ends[0].between(ends[1], share) + outward * lift;
        let height = if is_lengthwise { 0.0 } else { ROW_HEIGHT };
        let top = |share: f64| foot(share) - ahead * (height * intensity(share).abs());

        let count = ((ends[1] - ends[0]).length() / ARROW_PITCH)
            .round()
            .max(1.0);
        for share in (0..=count as usize).map(|at| at as f64 / count) {
            if is_lengthwise {
                let half = ahead * (0.4 * ARROW_PITCH * intensity(share).signum());
                self.scene
                    .arrow(foot(share) - half, foot(share) + half, Pen::THIN);
            } else if height * intensity(share) > SHORTEST_ARROW {
                self.scene.arrow(top(share), foot(share), Pen::THIN);
            } else if height * intensity(share) < -SHORTEST_ARROW {
                self.scene.arrow(foot(share), top(share), Pen::THIN);
            }
        }

        if !is_lengthwise {
            let mut outline = vec![top(0.0), top(1.0)];
            if values[0] * values[1] < 0.0 {
                outline.insert(1, top(values[0] / (values[0] - values[1])));
            }
            self.scene.path(outline, Pen::MEDIUM);
        }
        if storey > 0.0 && !is_lengthwise {
            self.scene.line(foot(0.0), foot(1.0), Pen::THIN);
        }

        // Off the middle, where a node with its own symbols is likely to be.
        let named = if values[0] == values[1] {
            vec![(sizes[0], 0.3)]
        } else {
            vec![(sizes[0], 0.0), (sizes[1], 1.0)]
        };
        for (size, share) in named.into_iter().filter(|(size, _)| size.value() != 0.0) {
            let text = text_of(size, labels);
            let room = if has_value(&text) { VALUE_ROOM } else { 0.0 };
            self.scene.label(text, top(share), &Side::facing(outward));
            self.extend_to(top(share) + outward * 3.0 + RIGHT * (outward.x * room));
        }
        self.claim_under_row(ends, outward);
    }

    /// Sends the names of the nodes under a row to the other side.
    fn claim_under_row(&mut self, [from, to]: [Point; 2], outward: Point) {
        let along = (to - from).unit();
        for node in 0..self.plane.nodes.len() {
            let place = self.at(node) - from;
            if place.dot(along.across()).abs() > 0.5 {
                continue;
            }
            let passed = place.dot(along);
            let left = (to - from).length() - passed;
            for (room, other, side) in [(passed, left, -along), (left, passed, along)] {
                if room > 0.5 && other > -0.5 {
                    self.take(node, outward + side);
                    self.spots[node].row_sides.push(outward);
                }
            }
        }
    }
}

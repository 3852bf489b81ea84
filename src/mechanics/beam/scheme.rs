//! Draws a beam: its supports, loads and reactions. Sizes are millimetres on the page.

use std::f64::consts::PI;

use super::axial::AxialForce;
use super::model::{Beam, DistributedLoad, HingeSide, InclinedForce, Load, Support, SupportType};
use super::names::PlaceName;
use super::reactions::Reaction;
use super::yielding::YieldingSupport;
use crate::draw::{Axis, DOWN, Fill, LEFT, Pen, Point, RIGHT, Scene, Side, UP, arc, point};
use crate::mechanics::statics::greatest;
use crate::notation::{Math, sym};
use crate::trace::Expr;

const FORCE_LENGTH: f64 = 13.0;
const COMPACT_FORCE_LENGTH: f64 = 8.5;
const AXIAL_FORCE_LENGTH: f64 = 11.0;
/// Of a uniform load; a linear one is half as high again at its greater edge.
const LOAD_HEIGHT: f64 = 5.5;
const ARROW_PITCH: f64 = 3.6;
const SHORTEST_ARROW: f64 = 1.8;
/// Half the thickness of the beam's line, where arrows end.
const EDGE: f64 = 0.5;
/// How far down the drawing reaches with no supports, and with them.
const BARE_DEPTH: f64 = 2.0;
const SUPPORT_DEPTH: f64 = 8.3;
/// From the beam's axis down to the ground under a spring.
const SPRING_DEPTH: f64 = 9.5;
/// Half the thickness of the stiffest step.
const STEP_EDGE: f64 = 1.1;
/// A couple on a hinge is drawn this far along the part that it turns, on a stem.
const OFF_HINGE: f64 = 2.8;
/// With more loads than this, they are named without their values.
const FEW_LOADS: usize = 8;
const FEW_SUPPORTS: usize = 12;
/// With more loads or stations than this, only the labels that have room are written.
pub(super) const CROWD: usize = 40;

#[derive(Clone, Copy, PartialEq)]
pub enum LoadLabels {
    NamesOnly,
    WithValues,
}

/// A stretch of the beam, and how high the drawing already reaches over it.
struct Covered {
    from: f64,
    to: f64,
    height: f64,
}

pub struct BeamScheme {
    pub scene: Scene,
    pub(super) axis: Axis,
    labels: LoadLabels,
    force_length: f64,
    /// The lowest point drawn so far.
    pub(super) depth: f64,
    distributed: Vec<Covered>,
    /// The places of the couples and the hinges drawn so far.
    couples: Vec<f64>,
    hinges: Vec<f64>,
    yielding: Vec<YieldingSupport>,
    /// It has so many supports that only the labels with room are written.
    is_crowded: bool,
}

/// The beam itself.
impl BeamScheme {
    pub fn new(axis: Axis, from: f64, to: f64) -> BeamScheme {
        let mut scene = Scene::default();
        scene.line(axis.at(from, 0.0), axis.at(to, 0.0), Pen::BAR);
        BeamScheme::over(scene, axis, BARE_DEPTH)
    }

    /// A scheme over a drawing that reaches down to `depth`, to be dimensioned.
    pub fn over(scene: Scene, axis: Axis, depth: f64) -> BeamScheme {
        BeamScheme {
            scene,
            axis,
            labels: LoadLabels::NamesOnly,
            force_length: FORCE_LENGTH,
            depth,
            distributed: Vec::new(),
            couples: Vec::new(),
            hinges: Vec::new(),
            yielding: Vec::new(),
            is_crowded: false,
        }
    }

    /// With short arrows, for a figure of many panels.
    pub fn compact(mut self) -> BeamScheme {
        self.force_length = COMPACT_FORCE_LENGTH;
        self
    }

    /// The beam with its loads and hinges.
    pub fn loaded(axis: Axis, beam: &Beam, labels: LoadLabels) -> BeamScheme {
        let mut scheme = BeamScheme::new(axis, 0.0, axis.length);
        let count = beam.loads.len() + beam.inclined.len();
        if count <= FEW_LOADS {
            scheme.labels = labels;
        }
        scheme.hinges = beam.hinges.iter().map(|hinge| hinge.at.z).collect();
        scheme.yielding.clone_from(&beam.yielding);
        scheme.is_crowded = beam.supports.len() > FEW_SUPPORTS;

        scheme.steps(beam);
        scheme.loads(&beam.loads);
        for force in &beam.inclined {
            scheme.inclined(force);
        }
        if count > CROWD {
            scheme.scene.make_labels_optional();
        }

        for hinge in &beam.hinges {
            scheme.scene.hinge(axis.at(hinge.at.z, 0.0));
            scheme.name(&hinge.name, hinge.at.z);
        }
        if scheme.is_crowded {
            scheme.scene.make_labels_optional();
        }
        scheme
    }

    /// The stiffer a stretch, the thicker its line.
    fn steps(&mut self, beam: &Beam) {
        let stretches = beam.even_stretches();
        let ratios = stretches.iter().map(|own| own.ratio.value());
        let least = ratios.clone().fold(f64::INFINITY, f64::min);
        let most = ratios.fold(0.0, f64::max);

        for stretch in stretches.iter().filter(|own| own.ratio.value() > least) {
            let share = (stretch.ratio.value() / least).ln() / (most / least).ln();
            let half = EDGE + (STEP_EDGE - EDGE) * share;
            let corner = self.axis.at(stretch.from.z, -half);
            let opposite = self.axis.at(stretch.to.z, half);
            self.scene
                .rectangle(corner, opposite, Pen::NONE, Fill::Black);
        }
    }

    /// The stiffness of each stretch, and the letters of the places where it changes.
    pub(super) fn name_steps(&mut self, beam: &Beam) {
        if beam.steps.is_empty() {
            return;
        }
        let is_crowded = beam.step_edges.len() > FEW_LOADS;
        for edge in beam.step_edges.iter().filter(|_| !is_crowded) {
            let z = edge.at.z;
            let mut others = beam.hinges.iter().chain(&beam.points);
            if beam.support_at(z).is_none() && others.all(|own| own.at.z != z) {
                self.name(&edge.name, z);
            }
        }

        for stretch in beam.even_stretches() {
            let inside = |own: &&Support| stretch.from.z < own.at.z && own.at.z < stretch.to.z;
            let first_support = beam.supports.iter().find(inside);
            let to = first_support.map_or(stretch.to.z, |own| own.at.z);
            let text = match stretch.ratio.value() {
                1.0 => sym("EI").into(),
                _ => stretch.ratio.letters().joined('·', Math::from(sym("EI"))),
            };
            let middle = self.axis.at((stretch.from.z + to) / 2.0, STEP_EDGE);
            self.scene.label(text, middle, &[Side::S, Side::N]).optional = is_crowded;
        }
    }

    pub fn name(&mut self, name: &PlaceName, z: f64) {
        let sides = if z > 0.5 * self.axis.length {
            [Side::SE, Side::SW, Side::NE, Side::NW]
        } else {
            [Side::SW, Side::SE, Side::NW, Side::NE]
        };
        let at = self.axis.at(z, 0.0);
        self.scene.label(name.symbol(), at, &sides).optional = self.is_crowded;
    }

    fn label(&mut self, size: &Expr, anchor: Point, sides: &[Side]) {
        // A multiple of a given, such as 2M, says its value by its letters.
        let is_single = size.leaf().is_some() && !size.is_open();
        let has_value = self.labels == LoadLabels::WithValues && is_single;
        let text = if has_value {
            size.statement()
        } else {
            size.letters()
        };
        self.scene.label(text, anchor, sides).optional = self.is_crowded;
    }

    pub fn supports(&mut self, supports: &[Support]) {
        for support in supports {
            let z = support.at.z;
            let at = self.axis.at(z, 0.0);
            let yielding = self.yielding.iter().find(|own| own.z == z).cloned();
            let is_spring = yielding.as_ref().is_some_and(|own| own.stiffness.is_some());
            match support.kind {
                // So many symbols would run together, and each is drawn as a bare link.
                SupportType::Pin | SupportType::Roller if supports.len() > CROWD => {
                    let foot = at + DOWN * (SUPPORT_DEPTH - 2.0);
                    self.scene.line(at, foot, Pen::THIN);
                }
                _ if is_spring => self.spring(at),
                SupportType::Fixed if z == 0.0 => self.scene.ground(at, LEFT, 5.0),
                SupportType::Fixed if z == self.axis.length => self.scene.ground(at, RIGHT, 5.0),
                SupportType::Fixed => {
                    self.scene.ground(at + UP * 0.7, UP, 3.0);
                    self.scene.ground(at + DOWN * 0.7, DOWN, 3.0);
                }
                kind if self.hinges.contains(&z) => {
                    self.scene.support(at, DOWN, kind == SupportType::Roller);
                }
                kind => self.scene.support_under(at, kind == SupportType::Roller),
            }
            self.name(&support.name, z);
            self.depth = self.depth.max(SUPPORT_DEPTH);
            if let Some(yielding) = &yielding {
                self.label_yielding(yielding);
            }
        }
    }

    fn spring(&mut self, at: Point) {
        let foot = at + DOWN * SPRING_DEPTH;
        self.scene.spring(at + DOWN * EDGE, foot);
        self.scene.ground(foot, DOWN, 4.0);
        self.depth = self.depth.max(SPRING_DEPTH + 1.5);
    }

    /// A spring's stiffness, and an arrow for a settlement. Their values are among the data.
    fn label_yielding(&mut self, support: &YieldingSupport) {
        let is_crowded = self.yielding.len() > FEW_LOADS;
        let (inward, sides) = if support.z > 0.5 * self.axis.length {
            (LEFT, [Side::W, Side::SW])
        } else {
            (RIGHT, [Side::E, Side::SE])
        };
        let at = self.axis.at(support.z, 0.0);

        let mut letters = Vec::new();
        if let Some(stiffness) = &support.stiffness {
            letters.push((stiffness.letters(), at + DOWN * 6.0 - inward * 2.2, true));
        }
        if let Some(settlement) = &support.settlement {
            let top = at + DOWN * 4.5 + inward * 5.5;
            self.scene.arrow(top, top + DOWN * 4.5, Pen::THIN);
            letters.push((settlement.letters(), top + DOWN * 2.5, false));
        }
        for (text, anchor, is_outside) in letters {
            let outer = Side::facing(-inward);
            let sides: &[Side] = if is_outside { &outer } else { &sides };
            self.scene.label(text, anchor, sides).optional = is_crowded;
        }
    }
}

/// Loads.
impl BeamScheme {
    pub fn loads(&mut self, loads: &[Load]) {
        for load in loads.iter().filter_map(Load::distributed) {
            self.distributed(load, loads);
        }

        let mut forces = Vec::new();
        for load in loads {
            match load {
                Load::Force { at, size, sense } => {
                    forces.push(self.force(at.z, size, *sense, &forces));
                }
                Load::Couple {
                    at,
                    size,
                    sense,
                    side,
                } => self.couple(at.z, size, *sense, *side),
                Load::Distributed(_) => {}
            }
        }
    }

    /// How high distributed loads reach over a stretch.
    fn height(&self, from: f64, to: f64) -> f64 {
        let over = self
            .distributed
            .iter()
            .filter(|own| own.from <= to && from <= own.to);
        over.map(|own| own.height).fold(EDGE, f64::max)
    }

    /// A second force at one place stands on the `earlier` one.
    fn force(&mut self, z: f64, size: &Expr, sense: f64, earlier: &[Covered]) -> Covered {
        let below = earlier.iter().filter(|force| force.from == z);
        let foot = below
            .map(|force| force.height + 1.0)
            .fold(EDGE, f64::max)
            .min(40.0);
        let top = (foot + self.force_length - EDGE).max(self.height(z, z) + 6.0);

        let low = self.axis.at(z, -foot);
        let high = self.axis.at(z, -top);
        if sense > 0.0 {
            self.scene.arrow(low, high, Pen::THICK);
        } else {
            self.scene.arrow(high, low, Pen::THICK);
        }
        self.label(
            size,
            high + DOWN,
            &[Side::NE, Side::NW, Side::E, Side::W, Side::N],
        );

        Covered {
            from: z,
            to: z,
            height: top,
        }
    }

    fn couple(&mut self, z: f64, size: &Expr, sense: f64, side: HingeSide) {
        let earlier = self.couples.iter().filter(|own| **own == z).count().min(4);
        let radius = 5.5 + 2.5 * earlier as f64;
        self.couples.push(z);

        let is_on_hinge = self.hinges.contains(&z);
        let mut foot = self.axis.at(z, 0.0);
        if is_on_hinge {
            foot = foot + if side == HingeSide::Left { LEFT } else { RIGHT } * OFF_HINGE;
        }

        // Over a distributed load the arc stays clear of the arrows, on a stem.
        let reach = 6.0 / self.axis.scale;
        let load_height = self.height(z - reach, z + reach);
        let is_raised = load_height > EDGE;
        let centre = if is_raised {
            foot + UP * (load_height - 1.5)
        } else {
            foot
        };
        let start = if is_raised { 0.16 * PI } else { 0.08 * PI };

        self.scene
            .couple(centre, radius, (start, PI - start), sense > 0.0);
        if is_raised || is_on_hinge {
            self.scene.line(foot, centre + UP * radius, Pen::MEDIUM);
        }
        self.scene.dot(foot);
        self.label(size, centre + UP * radius, &[Side::N, Side::NE, Side::NW]);
    }

    /// A load that overlaps an earlier one stands above it.
    fn distributed(&mut self, load: &DistributedLoad, all: &[Load]) {
        let hair = 1e-6 * self.axis.length;
        let below = self.height(load.from.z + hair, load.to.z - hair);
        let block = LoadBlock {
            load,
            axis: self.axis,
            foot: if below > EDGE {
                (below + LOAD_HEIGHT).min(45.0)
            } else {
                EDGE
            },
            height: if load.is_uniform() {
                LOAD_HEIGHT
            } else {
                1.5 * LOAD_HEIGHT
            },
        };
        block.draw(&mut self.scene);

        if load.is_uniform() {
            let anchor = self
                .axis
                .at(clearest_place(load, all), -block.foot - block.height);
            self.label(&load.start, anchor, &[Side::N, Side::NE, Side::NW]);
        } else {
            for (size, share) in [(&load.start, 0.0), (&load.end, 1.0)] {
                if size.value() != 0.0 {
                    self.label(size, block.top(share), &[Side::N, Side::NW, Side::NE]);
                }
            }
        }

        self.distributed.push(Covered {
            from: load.from.z,
            to: load.to.z,
            height: block.foot + block.height,
        });
    }

    fn inclined(&mut self, force: &InclinedForce) {
        let angle = force.angle.value();
        let heading = point(force.rightward * angle.cos(), -force.upward * angle.sin());
        let at = self
            .axis
            .at(force.at.z, if angle == 0.0 { -1.8 } else { -EDGE });

        // The arrow stays above the beam: it ends there if it points down, and else starts there.
        // A level one ends there too, rather than run through a distributed load.
        let ahead = force.at.z + force.rightward * ARROW_PITCH / self.axis.scale;
        let ends_here = heading.y > 0.0 || (angle == 0.0 && self.height(ahead, ahead) > EDGE);
        let away = if ends_here { -heading } else { heading };
        let far = at + away * (FORCE_LENGTH + 4.0);
        if ends_here {
            self.scene.arrow(far, at, Pen::THICK);
        } else {
            self.scene.arrow(at, far, Pen::THICK);
        }
        self.label(&force.size, far, &Side::facing(away + UP));

        if angle == 0.0 {
            self.scene.dot(self.axis.at(force.at.z, 0.0));
            return;
        }
        let level = if away.x > 0.0 { 0.0 } else { PI };
        let turned = if away.x > 0.0 { angle } else { PI - angle };
        let middle = Point::toward((level + turned) / 2.0);
        self.scene
            .line(at, at + Point::toward(level) * 11.0, Pen::GUIDE);
        self.scene.path(arc(at, 9.0, level, turned), Pen::THIN);
        self.scene.label(
            force.angle.letters(),
            at + middle * 9.0,
            &Side::facing(middle),
        );
    }

    /// A force that presses along the axis on one end.
    pub fn thrust(&mut self, size: &Expr, z: f64) {
        let outward = if z == 0.0 { LEFT } else { RIGHT };
        let tip = self.axis.at(z, 0.0) + outward * 1.2;
        self.scene
            .arrow(tip + outward * AXIAL_FORCE_LENGTH, tip, Pen::THICK);
        self.scene
            .label(size.letters(), tip + outward * 8.0, &[Side::N, Side::S]);
    }
}

/// Reactions, in their assumed directions.
impl BeamScheme {
    /// Arrows from below; under the supports if those are drawn.
    pub fn reactions(&mut self, reactions: &[Reaction], horizontal: Option<&AxialForce>) {
        let has_supports = self.depth > BARE_DEPTH;
        let has_springs = self.yielding.iter().any(|own| own.stiffness.is_some());
        let tip = match (has_supports, has_springs) {
            (true, true) => self.depth + EDGE,
            (true, false) => SUPPORT_DEPTH + EDGE,
            (false, _) => EDGE,
        };
        let tail = if has_supports {
            tip + 8.0
        } else {
            self.force_length - 1.0
        };

        for reaction in reactions {
            let z = reaction.support.at.z;
            let at = self.axis.at(z, 0.0);
            if !has_supports {
                self.scene.dot(at);
                self.name(&reaction.support.name, z);
            }

            let is_on_left = z < 0.5 * self.axis.length;
            let sides = if is_on_left {
                [Side::E, Side::W]
            } else {
                [Side::W, Side::E]
            };
            self.scene
                .arrow(at + DOWN * tail, at + DOWN * tip, Pen::THICK);
            self.label(&reaction.force, at + DOWN * (tail - 2.0), &sides);
            self.depth = self.depth.max(tail);

            if let Some(couple) = &reaction.couple {
                self.wall_couple(couple, z);
            }
        }

        if let Some(horizontal) = horizontal {
            self.horizontal_reaction(horizontal);
        }
    }

    fn wall_couple(&mut self, couple: &Expr, z: f64) {
        const RADIUS: f64 = 8.0;
        const HALF_SWEEP: f64 = 0.27 * PI;
        let at = self.axis.at(z, 0.0);
        let is_on_left = z < 0.5 * self.axis.length;
        let middle = if is_on_left { 0.85 * PI } else { 0.15 * PI };
        self.scene
            .couple(at, RADIUS, (middle - HALF_SWEEP, middle + HALF_SWEEP), true);

        let anchor = at + Point::toward(if is_on_left { 0.7 * PI } else { 0.3 * PI }) * RADIUS;
        self.label(
            couple,
            anchor,
            &Side::facing(Point::toward(middle) + UP * 2.0),
        );
    }

    fn horizontal_reaction(&mut self, reaction: &AxialForce) {
        let z = reaction.z;
        let (tail, sides) = if z == 0.0 {
            (
                self.axis.at(z, 0.0) + LEFT * 15.0,
                [Side::SW, Side::S, Side::NW],
            )
        } else if z == self.axis.length {
            (
                self.axis.at(z, 0.0) + RIGHT * 2.0,
                [Side::SE, Side::NE, Side::S],
            )
        } else {
            (
                self.axis.at(z, 2.2) + RIGHT * 3.0,
                [Side::SE, Side::S, Side::E],
            )
        };
        self.scene
            .arrow(tail, tail + RIGHT * AXIAL_FORCE_LENGTH, Pen::THICK);
        self.scene
            .label(reaction.value.letters(), tail + RIGHT * 5.0, &sides);
    }
}

/// The row of arrows of a distributed load. A `share` runs from 0 at its left edge to 1.
struct LoadBlock<'a> {
    load: &'a DistributedLoad,
    axis: Axis,
    foot: f64,
    height: f64,
}

impl LoadBlock<'_> {
    /// Upward, as a part of the greater edge's.
    fn intensity(&self, share: f64) -> f64 {
        let start = self.load.sense * self.load.start.value();
        let end = self.load.sense * self.load.end.value();
        (start + (end - start) * share) / start.abs().max(end.abs())
    }

    fn base(&self, share: f64) -> Point {
        let DistributedLoad { from, to, .. } = self.load;
        self.axis.at(from.z + (to.z - from.z) * share, -self.foot)
    }

    fn top(&self, share: f64) -> Point {
        self.base(share) + UP * (self.height * self.intensity(share).abs())
    }

    fn draw(&self, scene: &mut Scene) {
        let width = (self.load.to.z - self.load.from.z) * self.axis.scale;
        let count = (width / ARROW_PITCH).round().max(1.0) as usize;
        for share in (0..=count).map(|at| at as f64 / count as f64) {
            let length = self.height * self.intensity(share);
            if length > SHORTEST_ARROW {
                scene.arrow(self.base(share), self.top(share), Pen::THIN);
            } else if length < -SHORTEST_ARROW {
                scene.arrow(self.top(share), self.base(share), Pen::THIN);
            }
        }

        let start = self.load.start.value();
        let end = self.load.end.value();
        let mut outline = vec![self.top(0.0), self.top(1.0)];
        if start * end < 0.0 {
            outline.insert(1, self.top(start / (start - end)));
        }
        scene.path(outline, Pen::MEDIUM);
        if self.foot > EDGE {
            scene.line(self.base(0.0), self.base(1.0), Pen::THIN);
        }
    }
}

/// The middle of the widest part of a distributed load that no force or couple crosses.
fn clearest_place(load: &DistributedLoad, all: &[Load]) -> f64 {
    let concentrated = all.iter().filter(|other| other.distributed().is_none());
    let mut marks: Vec<f64> = concentrated.map(|other| other.start().z).collect();
    marks.retain(|z| (load.from.z..load.to.z).contains(z));
    marks.extend([load.from.z, load.to.z]);
    marks.sort_by(f64::total_cmp);

    let widest = greatest(marks.windows(2).map(|ends| ends[1] - ends[0]));
    (marks[widest] + marks[widest + 1]) / 2.0
}

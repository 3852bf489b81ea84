//! Draws a beam: its supports, loads, reactions and dimensions.

use std::f64::consts::PI;

use super::model::{Beam, Hold, Inclined, Load, Spread, Support};
use super::position::{Position, Stations};
use super::statics::Reaction;
use crate::draw::{Axis, DOWN, LEFT, Pen, Point, RIGHT, Scene, Side, UP, arc, point};
use crate::notation::{Math, Symbol};
use crate::trace::Expr;

const FORCE: f64 = 13.0;
const SPREAD: f64 = 5.5;
/// Half the thickness of the beam's line, where arrows end.
const EDGE: f64 = 0.5;
/// A couple on a hinge is drawn this far along the part that it turns, on a stem.
const OFF_HINGE: f64 = 2.8;
/// With more loads than this, they are named without their values.
const FEW_LOADS: usize = 8;
/// With more than this, only the names that have room are written.
const MANY_LOADS: usize = 40;

pub struct Scheme {
    pub scene: Scene,
    axis: Axis,
    /// The stretches under distributed loads, each with the height of its drawing.
    taken: Vec<(f64, f64, f64)>,
    couples: Vec<f64>,
    hinges: Vec<f64>,
    with_values: bool,
    /// The length of a force's arrow.
    arrow: f64,
    /// The lowest point drawn so far.
    depth: f64,
}

impl Scheme {
    pub fn new(axis: Axis, from: f64, to: f64) -> Scheme {
        let mut scene = Scene::default();
        scene.line(axis.at(from, 0.0), axis.at(to, 0.0), Pen::BAR);
        Scheme {
            scene,
            axis,
            taken: Vec::new(),
            couples: Vec::new(),
            hinges: Vec::new(),
            with_values: false,
            arrow: FORCE,
            depth: 2.0,
        }
    }

    /// With short arrows, for a figure of many panels.
    pub fn compact(self) -> Scheme {
        Scheme { arrow: 8.5, ..self }
    }

    /// A scheme over a drawing that reaches down to `depth`, to be dimensioned.
    pub fn over(scene: Scene, axis: Axis, depth: f64) -> Scheme {
        Scheme {
            scene,
            depth,
            ..Scheme::new(axis, 0.0, 0.0)
        }
    }

    /// The beam with its loads, and with their values if `with_values`.
    pub fn loaded(axis: Axis, beam: &Beam, with_values: bool) -> Scheme {
        let mut scheme = Scheme::new(axis, 0.0, axis.length);
        let count = beam.loads.len() + beam.inclined.len();
        scheme.with_values = with_values && count <= FEW_LOADS;
        scheme.hinges = beam.hinges.iter().map(|hinge| hinge.at.z).collect();
        scheme.loads(&beam.loads);
        beam.inclined
            .iter()
            .for_each(|force| scheme.inclined(force));
        if count > MANY_LOADS {
            scheme.scene.make_labels_optional();
        }
        for hinge in &beam.hinges {
            scheme.scene.hinge(axis.at(hinge.at.z, 0.0));
            scheme.name(&hinge.name, hinge.at.z);
        }
        scheme
    }

    fn value(&mut self, size: &Expr, anchor: Point, sides: &[Side]) {
        if self.with_values && !size.is_open() {
            self.scene.label(size.statement(), anchor, sides);
        } else {
            self.scene.label(size.letters(), anchor, sides);
        }
    }

    pub fn name(&mut self, name: &str, z: f64) {
        let sides = if z > 0.5 * self.axis.length {
            [Side::SE, Side::SW, Side::NE, Side::NW]
        } else {
            [Side::SW, Side::SE, Side::NW, Side::NE]
        };
        self.scene
            .label(Symbol::plain(name), self.axis.at(z, 0.0), &sides);
    }

    /// How high the drawing already reaches over a stretch.
    fn height(&self, from: f64, to: f64) -> f64 {
        self.taken
            .iter()
            .filter(|taken| taken.0 <= to && from <= taken.1)
            .map(|taken| taken.2)
            .fold(EDGE, f64::max)
    }

    pub fn loads(&mut self, loads: &[Load]) {
        let spreads = || {
            loads.iter().filter_map(|load| {
                if let Load::Spread(spread) = load {
                    Some(spread)
                } else {
                    None
                }
            })
        };
        spreads().for_each(|spread| self.spread(spread, loads));
        let mut forces: Vec<(f64, f64)> = Vec::new();
        for load in loads {
            match load {
                Load::Force { at, size, sense } => {
                    // A second force at one place stands on the first.
                    let foot = forces
                        .iter()
                        .filter(|force| force.0 == at.z)
                        .map(|force| force.1 + 1.0)
                        .fold(EDGE, f64::max)
                        .min(40.0);
                    let top = (foot + self.arrow - EDGE).max(self.height(at.z, at.z) + 6.0);
                    let (low, high) = (self.axis.at(at.z, -foot), self.axis.at(at.z, -top));
                    if *sense > 0.0 {
                        self.scene.arrow(low, high, Pen::THICK)
                    } else {
                        self.scene.arrow(high, low, Pen::THICK)
                    }
                    self.value(
                        size,
                        high + DOWN,
                        &[Side::NE, Side::NW, Side::E, Side::W, Side::N],
                    );
                    forces.push((at.z, top));
                }
                Load::Couple {
                    at,
                    size,
                    sense,
                    on_left,
                } => {
                    let earlier = self.couples.iter().filter(|z| **z == at.z).count().min(4);
                    // Over a distributed load the arc stays clear of the arrows, on a stem.
                    let load =
                        self.height(at.z - 6.0 / self.axis.scale, at.z + 6.0 / self.axis.scale);
                    let on_hinge = self.hinges.contains(&at.z);
                    let aside = if *on_left { LEFT } else { RIGHT }
                        * if on_hinge { OFF_HINGE } else { 0.0 };
                    let (foot, radius) =
                        (self.axis.at(at.z, 0.0) + aside, 5.5 + 2.5 * earlier as f64);
                    let (centre, start) = if load > EDGE {
                        (foot + UP * (load - 1.5), 0.16 * PI)
                    } else {
                        (foot, 0.08 * PI)
                    };
                    self.scene
                        .couple(centre, radius, (start, PI - start), *sense > 0.0);
                    if load > EDGE || on_hinge {
                        self.scene.line(foot, centre + UP * radius, Pen::MEDIUM);
                    }
                    self.scene.dot(foot);
                    self.value(size, centre + UP * radius, &[Side::N, Side::NE, Side::NW]);
                    self.couples.push(at.z);
                }
                Load::Spread(_) => {}
            }
        }
    }

    fn spread(&mut self, spread: &Spread, loads: &[Load]) {
        let (from, to, axis) = (spread.from.z, spread.to.z, self.axis);
        let hair = 1e-6 * axis.length;
        let below = self.height(from + hair, to - hair);
        let foot = if below > EDGE {
            (below + 5.5).min(45.0)
        } else {
            EDGE
        };
        let (start, end) = (
            spread.sense * spread.start.value(),
            spread.sense * spread.end.value(),
        );
        let tall = if spread.is_uniform() {
            SPREAD
        } else {
            1.5 * SPREAD
        };
        let intensity = |share: f64| (start + (end - start) * share) / start.abs().max(end.abs());
        let base = |share: f64| axis.at(from + (to - from) * share, -foot);
        let top = |share: f64| base(share) + UP * (tall * intensity(share).abs());
        let count = ((to - from) * axis.scale / 3.6).round().max(1.0) as usize;
        for share in (0..=count)
            .map(|at| at as f64 / count as f64)
            .filter(|share| tall * intensity(*share).abs() > 1.8)
        {
            let (tail, tip) = if intensity(share) > 0.0 {
                (base(share), top(share))
            } else {
                (top(share), base(share))
            };
            self.scene.arrow(tail, tip, Pen::THIN);
        }
        let crossing = (start * end < 0.0).then(|| top(start / (start - end)));
        self.scene.path(
            [top(0.0)]
                .into_iter()
                .chain(crossing)
                .chain([top(1.0)])
                .collect(),
            Pen::MEDIUM,
        );
        if foot > EDGE {
            self.scene.line(base(0.0), base(1.0), Pen::THIN);
        }
        if spread.is_uniform() {
            // The name goes over the widest part that no force or couple crosses.
            let inner = loads
                .iter()
                .filter(|load| !matches!(load, Load::Spread(_)))
                .map(|load| load.start().z);
            let mut marks: Vec<f64> = inner
                .filter(|z| (from..to).contains(z))
                .chain([from, to])
                .collect();
            marks.sort_by(f64::total_cmp);
            let widest =
                &marks[crate::kinds::greatest(marks.windows(2).map(|pair| pair[1] - pair[0]))..];
            self.value(
                &spread.start,
                axis.at((widest[0] + widest[1]) / 2.0, -foot - tall),
                &[Side::N, Side::NE, Side::NW],
            );
        } else {
            for (size, share) in [(&spread.start, 0.0), (&spread.end, 1.0)]
                .into_iter()
                .filter(|edge| edge.0.value() != 0.0)
            {
                self.value(size, top(share), &[Side::N, Side::NW, Side::NE]);
            }
        }
        self.taken.push((from, to, foot + tall));
    }

    fn inclined(&mut self, force: &Inclined) {
        let angle = force.angle.value();
        let heading = point(force.sense.0 * angle.cos(), -force.sense.1 * angle.sin());
        let at = self
            .axis
            .at(force.at.z, if angle == 0.0 { -1.8 } else { -EDGE });
        // The arrow stays above the beam: it ends on the beam when it points down, and starts there when it points up.
        let away = if heading.y > 0.0 { -heading } else { heading };
        let far = at + away * (FORCE + 4.0);
        if heading.y > 0.0 {
            self.scene.arrow(far, at, Pen::THICK)
        } else {
            self.scene.arrow(at, far, Pen::THICK)
        }
        self.value(&force.size, far, &Side::facing(away + UP));
        if angle == 0.0 {
            return self.scene.dot(self.axis.at(force.at.z, 0.0));
        }
        let (level, turned) = if away.x > 0.0 {
            (0.0, angle)
        } else {
            (PI, PI - angle)
        };
        self.scene
            .line(at, at + Point::toward(level) * 11.0, Pen::GUIDE);
        self.scene.path(arc(at, 9.0, level, turned), Pen::THIN);
        let middle = Point::toward((level + turned) / 2.0);
        self.scene.label(
            force.angle.letters(),
            at + middle * 9.0,
            &Side::facing(middle),
        );
    }

    pub fn supports(&mut self, supports: &[Support]) {
        for support in supports {
            let at = self.axis.at(support.at.z, 0.0);
            match support.hold {
                Hold::Fixed if support.at.z == 0.0 => self.scene.ground(at, LEFT, 5.0),
                Hold::Fixed if support.at.z == self.axis.length => {
                    self.scene.ground(at, RIGHT, 5.0)
                }
                Hold::Fixed => [UP, DOWN]
                    .into_iter()
                    .for_each(|side| self.scene.ground(at + side * 0.7, side, 3.0)),
                hold => _ = self.scene.support(at, DOWN, hold == Hold::Roller),
            }
            self.name(&support.name, support.at.z);
            self.depth = self.depth.max(7.0);
        }
    }

    /// Arrows from below, in their assumed directions; under the supports if those are drawn.
    pub fn reactions(&mut self, reactions: &[Reaction], horizontal: Option<&(f64, Expr)>) {
        let tip = if self.depth > 2.0 { 7.5 } else { EDGE };
        for Reaction {
            support,
            force,
            couple,
        } in reactions
        {
            let (at, on_left) = (
                self.axis.at(support.at.z, 0.0),
                support.at.z < 0.5 * self.axis.length,
            );
            if tip == EDGE {
                self.scene.dot(at);
                self.name(&support.name, support.at.z);
            }
            let tail = at + DOWN * if tip == EDGE { self.arrow - 1.0 } else { 15.5 };
            self.scene.arrow(tail, at + DOWN * tip, Pen::THICK);
            self.value(
                force,
                tail + UP * 2.0,
                if on_left {
                    &[Side::E, Side::W]
                } else {
                    &[Side::W, Side::E]
                },
            );
            self.depth = self.depth.max(tail.y);
            if let Some(couple) = couple {
                let middle = if on_left { 0.85 * PI } else { 0.15 * PI };
                self.scene
                    .couple(at, 8.0, (middle - 0.27 * PI, middle + 0.27 * PI), true);
                self.value(
                    couple,
                    at + Point::toward(if on_left { 0.7 * PI } else { 0.3 * PI }) * 8.0,
                    &Side::facing(Point::toward(middle) + UP * 2.0),
                );
            }
        }
        if let Some((z, size)) = horizontal {
            let (tail, sides) = match *z {
                0.0 => (
                    self.axis.at(0.0, 0.0) + LEFT * 15.0,
                    [Side::SW, Side::S, Side::NW],
                ),
                z if z == self.axis.length => (
                    self.axis.at(z, 0.0) + RIGHT * 2.0,
                    [Side::SE, Side::NE, Side::S],
                ),
                z => (
                    self.axis.at(z, 2.2) + RIGHT * 3.0,
                    [Side::SE, Side::S, Side::E],
                ),
            };
            self.scene.arrow(tail, tail + RIGHT * 11.0, Pen::THICK);
            self.scene.label(size.letters(), tail + RIGHT * 5.0, &sides);
        }
    }

    /// A force that presses along the axis on one end.
    pub fn thrust(&mut self, size: &Expr, z: f64) {
        let outward = if z == 0.0 { LEFT } else { RIGHT };
        let tip = self.axis.at(z, 0.0) + outward * 1.2;
        self.scene.arrow(tip + outward * 11.0, tip, Pen::THICK);
        self.scene
            .label(size.letters(), tip + outward * 8.0, &[Side::N, Side::S]);
    }

    /// A chain of dimensions between the stations. With `extended` it draws its own extension lines.
    pub fn dimensions(&mut self, stations: &Stations, extended: bool) {
        let y = self.depth + 7.0;
        let crowded = stations.0.len() > 16;
        for pair in stations.0.windows(2) {
            let (text, short) = length_text(&pair[0], &pair[1]);
            let label =
                self.scene
                    .dimension(self.axis.at(pair[0].z, y), self.axis.at(pair[1].z, y), text);
            (label.short, label.optional) =
                (Some(short.into()), crowded && stations.0.len() > MANY_LOADS);
        }
        for station in stations.0.iter().filter(|_| extended) {
            self.scene.line(
                self.axis.at(station.z, 1.0),
                self.axis.at(station.z, y + 1.2),
                Pen::GUIDE,
            );
        }
        self.depth = y;
    }
}

/// `a = 2 m`, and a shorter text for a narrow place.
fn length_text(from: &Position, to: &Position) -> (Math, Math) {
    let (letters, value) = (from.to(to), to.minus(from).value());
    let mut named = false;
    letters.each_leaf(&mut |leaf| named |= leaf.symbol().is_some());
    match (named, letters.term_count()) {
        (true, 1) => (
            letters.letters().equals(value.quantity()),
            letters.letters(),
        ),
        (true, _) => (value.quantity(), value.quantity()),
        _ => (value.quantity(), Math::Number(value.number())),
    }
}

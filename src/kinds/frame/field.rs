//! One diagram laid on a frame: its hatching, outline, signs and values. Sizes are millimetres on
//! the page.

use super::model::{MemberEnd, PlaneFrame};
use crate::draw::{Pen, Point, Scene, Side};
use crate::mechanics::plane::on_page;
use crate::notation::Math;
use crate::quantity::{Number, Unit};

const CURVE_STEPS: usize = 32;
const HATCH_PITCH: f64 = 1.3;
/// A shorter ordinate would be lost in the outline.
const SHORTEST_ORDINATE: f64 = 0.2;
const SIGN_RADIUS: f64 = 1.4;
/// A field must be this deep for its sign.
const SIGN_ROOM: f64 = 3.4;
/// From the axis, or from the field, to a dimension line; and from that to the next.
const DISTANCE_GAP: f64 = 3.0;
const DISTANCE_PITCH: f64 = 6.0;
const OVERSHOOT: f64 = 1.2;
/// From a node to the point of a value that stands across the axis.
const BESIDE_NODE: f64 = 1.2;
/// With more members than this, only the greatest value must find room, and no extreme is
/// dimensioned.
const CROWDED: usize = 14;

/// A force along one member, in SI.
#[derive(Clone)]
pub struct MemberCurve {
    /// At even steps from the member's start; none if it is undetermined.
    pub values: Vec<f64>,
    /// Inner values that are written, each after its share of the length.
    pub marks: Vec<(f64, f64)>,
    pub distances: Vec<PeakDistance>,
}

/// The dimension from a member's end to an extreme.
#[derive(Clone)]
pub struct PeakDistance {
    /// Shares of the length.
    pub from: f64,
    pub to: f64,
    pub text: Math,
}

#[derive(Clone, Copy, PartialEq)]
pub enum FieldSide {
    /// Positive values lie above a girder and outside a post, and fields have signs.
    BySign,
    /// A moment lies on the fibres that it stretches, or on the others, and has no sign.
    Stretched,
    Compressed,
}

#[derive(Clone)]
pub struct FrameDiagram {
    pub name: Math,
    pub unit: Unit,
    pub side: FieldSide,
    pub curves: Vec<MemberCurve>,
}

impl MemberCurve {
    /// `ends` are exact, where `value` of a share of the length may leave a residue.
    pub fn sampled(ends: [f64; 2], value: impl Fn(f64) -> f64) -> MemberCurve {
        let inner = (1..CURVE_STEPS).map(|step| value(step as f64 / CURVE_STEPS as f64));
        MemberCurve {
            values: [ends[0]]
                .into_iter()
                .chain(inner)
                .chain([ends[1]])
                .collect(),
            marks: Vec::new(),
            distances: Vec::new(),
        }
    }

    fn at(&self, share: f64) -> f64 {
        let place = share * CURVE_STEPS as f64;
        let step = (place as usize).min(CURVE_STEPS - 1);
        let rest = place - step as f64;
        self.values[step] * (1.0 - rest) + self.values[step + 1] * rest
    }
}

impl FrameDiagram {
    /// In SI.
    pub fn largest(&self) -> f64 {
        let values = self.curves.iter().flat_map(|own| &own.values);
        values.fold(0.0, |largest, own| own.abs().max(largest))
    }
}

pub struct FieldPainter<'a> {
    pub frame: &'a PlaneFrame,
    pub diagram: &'a FrameDiagram,
    /// Where each node is.
    pub nodes: Vec<Point>,
    /// Millimetres for one unit of SI.
    pub scale: f64,
}

/// A value to be written beyond its ordinate.
struct FieldValue {
    member: usize,
    share: f64,
    value: f64,
}

/// Lines.
impl FieldPainter<'_> {
    fn ends(&self, member: usize) -> [Point; 2] {
        self.frame.members[member]
            .nodes
            .map(|node| self.nodes[node])
    }

    /// The direction in which positive values are laid off.
    fn positive(&self, member: usize) -> Point {
        let [from, to] = self.ends(member);
        let left = (to - from).unit().across();
        let is_left = match self.diagram.side {
            FieldSide::Stretched => false,
            FieldSide::Compressed => true,
            FieldSide::BySign if self.frame.members[member].heading.rightward != 0.0 => {
                left.y < 0.0
            }
            FieldSide::BySign => {
                let middle = self.nodes.iter().map(|own| own.x).sum::<f64>();
                let is_on_left = from.x <= middle / self.nodes.len() as f64 + SHORTEST_ORDINATE;
                (left.x < 0.0) == is_on_left
            }
        };
        if is_left { left } else { -left }
    }

    fn tip(&self, member: usize, share: f64, value: f64) -> Point {
        let [from, to] = self.ends(member);
        from.between(to, share) + self.positive(member) * (value * self.scale)
    }

    /// The members that have a field to draw.
    fn drawn(&self) -> impl Iterator<Item = (usize, &MemberCurve)> {
        let curves = self.diagram.curves.iter().enumerate();
        curves.filter(|(_, curve)| curve.values.iter().any(|own| *own * self.scale != 0.0))
    }

    /// The side of its member on which the field at an end lies, if it has any depth.
    pub fn side_at(&self, end: MemberEnd) -> Option<Point> {
        let curve = &self.diagram.curves[end.member];
        if curve.values.is_empty() {
            return None;
        }
        let share = if end.side == 0 { 0.1 } else { 0.9 };
        let depth = curve.at(share) * self.scale;
        (depth.abs() > SHORTEST_ORDINATE).then(|| self.positive(end.member) * depth.signum())
    }

    pub fn draw_fields(&self, scene: &mut Scene, outline: Pen) {
        for (member, curve) in self.drawn() {
            let [from, to] = self.ends(member);
            let gaps = ((to - from).length() / HATCH_PITCH).round();
            for share in (1..gaps as usize).map(|stroke| stroke as f64 / gaps) {
                let value = curve.at(share);
                if (value * self.scale).abs() > SHORTEST_ORDINATE {
                    let tip = self.tip(member, share, value);
                    scene.line(from.between(to, share), tip, Pen::HATCH);
                }
            }

            let steps = curve.values.iter().enumerate();
            let tips =
                steps.map(|(at, own)| self.tip(member, at as f64 / CURVE_STEPS as f64, *own));
            let mut points: Vec<Point> = tips.collect();
            let chord = points[0].between(points[CURVE_STEPS], 0.25);
            let bend = (chord - points[CURVE_STEPS / 4]).length();
            let chord = points[0].between(points[CURVE_STEPS], 0.5);
            if bend.max((chord - points[CURVE_STEPS / 2]).length()) < 1e-3 {
                points.drain(1..CURVE_STEPS);
            }
            points.insert(0, from);
            points.push(to);
            scene.path(points, outline);
        }
    }

    /// ⊕ or ⊖ in each field that has room, away from the member's ends.
    pub fn draw_signs(&self, scene: &mut Scene) {
        for (member, curve) in self.drawn() {
            let [from, to] = self.ends(member);
            let margin = (SIGN_ROOM / 2.0 / (to - from).length()).max(0.12);
            let shares = (0..=CURVE_STEPS).map(|step| step as f64 / CURVE_STEPS as f64);
            let deep: Vec<f64> = shares
                .filter(|share| (margin..1.0 - margin).contains(share))
                .filter(|share| (curve.at(*share) * self.scale).abs() > SIGN_ROOM)
                .collect();

            for field in deep.chunk_by(|one, next| curve.at(*one) * curve.at(*next) > 0.0) {
                let share = field[field.len() / 2];
                let value = curve.at(share);
                scene.sign(
                    self.tip(member, share, value / 2.0),
                    SIGN_RADIUS,
                    value > 0.0,
                );
            }
        }
    }
}

/// Dimensions.
impl FieldPainter<'_> {
    /// From a member's axis to the line of its dimension of this `tier`. That lies across the axis
    /// from the extreme, and beyond any field there.
    fn distance_offset(&self, member: usize, tier: usize) -> Point {
        let curve = &self.diagram.curves[member];
        let PeakDistance { from, to, .. } = curve.distances[tier];
        let away = if curve.at(to) > 0.0 { -1.0 } else { 1.0 };
        let shares =
            (0..=CURVE_STEPS).map(|step| from + (to - from) * step as f64 / CURVE_STEPS as f64);
        let depth = shares.fold(0.0, |depth: f64, share| depth.max(away * curve.at(share)));
        self.positive(member)
            * away
            * (depth * self.scale + DISTANCE_GAP + DISTANCE_PITCH * tier as f64)
    }

    /// Each dimension with its member, and the two ends of its line.
    fn distances(&self) -> impl Iterator<Item = (usize, &PeakDistance, [Point; 2])> {
        let has_room = self.diagram.curves.len() <= CROWDED;
        let members = self.drawn().filter(move |_| has_room);
        members.flat_map(move |(member, curve)| {
            curve.distances.iter().enumerate().map(move |(tier, own)| {
                let offset = self.distance_offset(member, tier);
                let ends = [own.from, own.to].map(|share| self.tip(member, share, 0.0) + offset);
                (member, own, ends)
            })
        })
    }

    pub fn draw_distances(&self, scene: &mut Scene) {
        for (member, distance, [start, end]) in self.distances() {
            let foot = self.tip(member, distance.from, 0.0);
            let outward = (start - foot).unit();
            let value = self.diagram.curves[member].at(distance.to);
            let peak = self.tip(member, distance.to, value);
            scene.line(foot, start + outward * OVERSHOOT, Pen::GUIDE);
            scene.line(peak, end + outward * OVERSHOOT, Pen::GUIDE);
            scene.dot(peak);

            let label = scene.dimension(start, end, distance.text.clone());
            label.sides = Side::facing(outward);
        }
    }

    /// The y of the lowest node, ordinate or dimension.
    pub fn bottom(&self) -> f64 {
        let mut points = self.nodes.clone();
        for (member, curve) in self.drawn() {
            let steps = curve.values.iter().enumerate();
            points.extend(
                steps.map(|(at, own)| self.tip(member, at as f64 / CURVE_STEPS as f64, *own)),
            );
        }
        points.extend(self.distances().flat_map(|(_, _, ends)| ends));
        points.iter().map(|own| own.y).fold(f64::MIN, f64::max)
    }
}

/// Values.
impl FieldPainter<'_> {
    fn number(&self, value: f64) -> Number {
        let shown = match self.diagram.side {
            FieldSide::BySign => value,
            _ => value.abs(),
        };
        Number::result(shown / self.diagram.unit.scale())
    }

    fn is_level(&self, curve: &MemberCurve) -> bool {
        let first = curve.values[0];
        let is_alike = |own: &f64| (own - first).abs() <= 1e-9 * first.abs();
        curve.values.iter().all(is_alike)
    }

    /// The end that runs on from this one in a straight line with the very same ordinate.
    fn continuation(&self, end: MemberEnd) -> Option<MemberEnd> {
        let node = self.frame.node(end);
        let tip = |end: MemberEnd| {
            let values = &self.diagram.curves[end.member].values;
            let value = *values.get(end.side * CURVE_STEPS)?;
            Some(self.tip(end.member, end.side as f64, value))
        };
        let along = |end: MemberEnd| on_page(&self.frame.heading(end));
        let mut others = self.frame.ends_at(node).into_iter();
        let other = others.find(|own| (along(*own) + along(end)).length() < 1e-9)?;
        ((tip(end)? - tip(other)?).length() < 1e-6).then_some(other)
    }

    /// A level stretch has its value once, and so have two ends that meet in one ordinate.
    fn values(&self) -> Vec<FieldValue> {
        let mut values = Vec::new();
        for (member, curve) in self.drawn() {
            let value = |(share, value)| FieldValue {
                member,
                share,
                value,
            };
            let is_level = self.is_level(curve);
            let is_written_by_other = |end: MemberEnd| {
                self.continuation(end).is_some_and(|other| {
                    match (is_level, self.is_level(&self.diagram.curves[other.member])) {
                        (false, true) => true,
                        (true, false) => false,
                        _ => other.member < member,
                    }
                })
            };

            let ends = MemberEnd::both(member);
            if !is_level {
                let own = ends.into_iter().filter(|end| !is_written_by_other(*end));
                let own = own.map(|end| (end.side as f64, curve.values[end.side * CURVE_STEPS]));
                values.extend(own.chain(curve.marks.iter().copied()).map(value));
            } else if !ends.into_iter().any(is_written_by_other) {
                values.push(value((0.5, curve.values[0])));
            }
        }
        values.retain(|own| own.value != 0.0);
        values
    }

    /// The end at which a value stands, and the neighbour along which its ordinate lies, if the
    /// values at that node differ, so that one could be taken for another.
    fn overlap(&self, own: &FieldValue, outward: Point) -> Option<[MemberEnd; 2]> {
        let mut ends = MemberEnd::both(own.member).into_iter();
        let end = ends.find(|end| end.side as f64 == own.share)?;
        let differs = |other: &MemberEnd| {
            let value = self.diagram.curves[other.member]
                .values
                .get(other.side * CURVE_STEPS);
            value.is_none_or(|value| self.number(*value).digits != self.number(own.value).digits)
        };
        let others = self.frame.ends_at(self.frame.node(end));
        let neighbour = self.neighbour(end, outward)?;
        others.iter().any(differs).then_some([end, neighbour])
    }

    /// The member that leaves an end's node in about this direction.
    fn neighbour(&self, end: MemberEnd, direction: Point) -> Option<MemberEnd> {
        let mut others = self.frame.ends_at(self.frame.node(end)).into_iter();
        others.find(|other| on_page(&self.frame.heading(*other)).dot(direction) > 0.5)
    }

    /// A value stands beyond its ordinate. One that could pass for a neighbour's keeps to its own
    /// member: across the axis, if the neighbour's field covers its ordinate.
    fn place(&self, own: &FieldValue) -> (Point, Vec<Side>) {
        let [from, to] = self.ends(own.member);
        let outward = self.positive(own.member) * own.value.signum();
        let inward = (to - from).unit() * (0.5 - own.share);
        let tip = self.tip(own.member, own.share, own.value);

        let Some([end, neighbour]) = self.overlap(own, outward) else {
            let mut sides = Side::facing(outward + inward * 0.3);
            sides.extend(Side::facing(-inward).into_iter().take(1));
            return (tip, sides);
        };
        let inward = inward.unit();
        let nearest = |heading: Point| Side::facing(heading)[0];
        let is_covered = self
            .side_at(neighbour)
            .is_some_and(|side| side.dot(inward) > 0.0);
        if is_covered && self.neighbour(end, -outward).is_none() {
            let anchor = from.between(to, own.share) + inward * BESIDE_NODE;
            (anchor, vec![nearest(inward - outward), nearest(-outward)])
        } else {
            (tip, vec![nearest(inward + outward), nearest(inward)])
        }
    }

    pub fn write_values(&self, scene: &mut Scene) {
        // The larger a value, the earlier it chooses its place.
        let mut values = self.values();
        values.sort_by(|one, other| other.value.abs().total_cmp(&one.value.abs()));

        for (rank, own) in values.iter().enumerate() {
            let (anchor, sides) = self.place(own);
            let label = scene.label(Math::Number(self.number(own.value)), anchor, &sides);
            label.optional = rank > 0 && self.diagram.curves.len() > CROWDED;
        }

        for (member, curve) in self.diagram.curves.iter().enumerate() {
            if curve.values.is_empty() {
                let [from, to] = self.ends(member);
                let sides = Side::facing(self.positive(member));
                scene.label("?", from.between(to, 0.5), &sides);
            }
        }
    }
}

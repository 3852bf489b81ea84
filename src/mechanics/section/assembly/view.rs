//! A section on the page: its outline, the numbers of its parts, and chains of dimensions.

use super::element::PartShape;
use super::whole::Assembly;
use crate::draw::{DOWN, LEFT, Pen, Point, RIGHT, Scene, Side, UP, point, round_up};
use crate::mechanics::section::geometry::{Frame, OutlineEdge, PlacedShape};
use crate::mechanics::section::property::About;
use crate::notation::{Math, Phrase, Symbol, phrase, sym};
use crate::quantity::Number;

const MM_PER_M: f64 = 1000.0;
/// An arc is a quarter of its circle at most.
const CHORDS_IN_AN_ARC: u32 = 24;
/// From the frame to the first tier of dimensions, and to each further one.
const TIER: f64 = 8.0;
/// A chain of more links marks only the parts' frames.
const MOST_DETAILED_LINKS: usize = 6;
/// A chain of more links keeps only the labels that have room.
const MOST_LINKS: usize = 12;
/// Levels that are closer than this on paper are one.
const SAME_LEVEL: f64 = 1e-4;
/// How far an axis runs on past the frame.
const OVERHANG: f64 = 7.0;
/// How far a part's number stands off its edge, and at which share of that edge.
const LEADER: f64 = 3.5;
const LEADER_AT: f64 = 0.3;

#[derive(Clone)]
pub struct SectionView {
    pub assembly: Assembly,
    /// Millimetres of paper for a metre.
    pub scale: f64,
    /// Where the origin of the section's coordinates lies on the page.
    origin: Point,
}

/// A level that a chain of dimensions marks, with the point that its extension line starts from.
#[derive(Clone, Copy)]
struct ChainStation {
    level: f64,
    foot: Point,
}

impl SectionView {
    /// With the section's centroid at `centre`.
    pub fn about(assembly: &Assembly, centre: Point, scale: f64) -> SectionView {
        let centroid = assembly.centroid() * scale;
        SectionView {
            assembly: assembly.clone(),
            scale,
            origin: centre - point(centroid.x, -centroid.y),
        }
    }

    /// At the largest scale of drawings that fits `room`, with its frame's bottom left corner at
    /// `corner`.
    pub fn fitted(assembly: &Assembly, corner: Point, room: Point) -> SectionView {
        let frame = assembly.region().frame;
        let size = frame.size() * MM_PER_M;
        let scale = MM_PER_M / round_up((size.x / room.x).max(size.y / room.y));
        SectionView {
            assembly: assembly.clone(),
            scale,
            origin: corner - point(frame.low.x, -frame.low.y) * scale,
        }
    }

    /// `1:2`.
    pub fn proportion(&self) -> Phrase {
        let reduction = MM_PER_M / self.scale;
        phrase("shape.proportion")
            .with("paper", Math::number(reduction.recip().max(1.0)))
            .with("section", Math::number(reduction.max(1.0)))
    }

    /// `scale 1:2`.
    pub fn ratio(&self) -> Phrase {
        phrase("shape.scale").with("proportion", self.proportion())
    }

    /// `scale 1:2, dimensions in mm`.
    pub fn legend(&self) -> Phrase {
        let legend = phrase("shape.legend").with("scale", self.ratio());
        legend.with("unit", Math::Unit(self.assembly.drawing_unit()))
    }

    /// The caption of a scheme that has this drawing in it.
    pub fn added_to(&self, caption: Phrase) -> Phrase {
        let both = phrase("shape.figure-with-section").with("scheme", caption);
        both.with("scale", self.ratio())
    }

    /// Where a point of the section lies on the page.
    pub fn at(&self, own: Point) -> Point {
        self.origin + point(own.x, -own.y) * self.scale
    }

    pub fn bottom_left(&self) -> Point {
        self.at(self.assembly.region().frame.low)
    }

    pub fn top_right(&self) -> Point {
        self.at(self.assembly.region().frame.high)
    }

    /// A length as a bare number in the drawing's unit.
    pub fn length(&self, metres: f64) -> Math {
        let unit = self.assembly.drawing_unit();
        Math::Number(Number::stated(metres / unit.scale()))
    }

    fn points(&self, edge: OutlineEdge) -> impl Iterator<Item = Point> {
        let chords = edge.centre.map_or(1, |_| CHORDS_IN_AN_ARC);
        (0..=chords).map(move |step| self.at(edge.at(f64::from(step) / f64::from(chords))))
    }

    pub fn outline(&self, scene: &mut Scene) {
        self.edges(scene, Pen::MEDIUM, Pen::THICK);
    }

    fn edges(&self, scene: &mut Scene, of_seams: Pen, of_outline: Pen) {
        let region = self.assembly.region();
        for (edges, pen) in [(&region.seams, of_seams), (&region.outline, of_outline)] {
            for edge in edges {
                scene.path(self.points(*edge).collect(), pen);
            }
        }
    }

    /// With thinner lines, between which a web stays open. The hatching gives way to labels.
    pub fn hatched(&self, scene: &mut Scene) {
        let solids = self.assembly.region().solids.iter();
        let contours = solids.flat_map(|solid| &solid.contours);
        let closed: Vec<Vec<Point>> = contours
            .map(|own| own.edges.iter().flat_map(|edge| self.points(*edge)))
            .map(Iterator::collect)
            .collect();
        scene.hatch(&closed, Pen::GUIDE);
        self.edges(scene, Pen::THIN, Pen::MEDIUM);
    }

    /// Level and upright axes through a point of the section, right across it.
    pub fn axes(&self, scene: &mut Scene, through: Point, names: [Symbol; 2]) {
        let frame = self.assembly.region().frame;
        let frame = Frame::of_points([frame.low, frame.high, through]);
        let low = self.at(frame.low);
        let high = self.at(frame.high);
        let centre = self.at(through);

        let [x, y] = names;
        let level = [point(low.x, centre.y), point(high.x, centre.y)];
        let upright = [point(centre.x, low.y), point(centre.x, high.y)];
        for ([from, to], heading, name) in [(level, RIGHT, x), (upright, UP, y)] {
            scene.line(from - heading * 2.0, to + heading * 2.0, Pen::CENTRE);
            scene.axis(to + heading * 2.0, to + heading * OVERHANG, name);
        }
    }

    /// The axes x′, y′ in which the parts are placed, unless their origin is far off the figure.
    pub fn reference_axes(&self, scene: &mut Scene) {
        if self.has_origin() {
            self.axes(scene, Point::default(), [sym("x′"), sym("y′")]);
        }
    }

    pub fn has_origin(&self) -> bool {
        const FARTHEST: f64 = 15.0;
        let frame = self.assembly.region().frame;
        let with_origin = Frame::of_points([frame.low, frame.high, Point::default()]);
        (with_origin.size() - frame.size()).length() * self.scale <= FARTHEST
    }

    /// Each part's number, on a leader from a free edge.
    pub fn number_parts(&self, scene: &mut Scene) {
        let region = self.assembly.region();
        if self.assembly.composition().is_single() {
            return;
        }
        for (number, solid) in (1usize..).zip(&region.solids) {
            let Some(edge) = self.free_edge(solid) else {
                continue;
            };
            // A slanting leader is not taken for a line of the outline.
            let foot = self.at(edge.at(LEADER_AT));
            let outward = -(self.at(edge.to) - self.at(edge.from)).across().unit();
            let tip = foot + outward * LEADER + outward.across() * (LEADER / 2.0);
            scene.line(foot, tip, Pen::THIN);
            scene.label(number, tip, &Side::facing(outward));
        }
    }

    /// A long edge of the part that has no material on its right, and if it can, no dimensions.
    fn free_edge(&self, solid: &PlacedShape) -> Option<OutlineEdge> {
        let outline = &self.assembly.region().outline;
        let merit = |edge: &OutlineEdge| {
            let foot = edge.at(LEADER_AT);
            let is_free = outline
                .iter()
                .any(|own| own.holds(foot, SAME_LEVEL / self.scale));
            let faces_up_or_right = edge.chord().y > edge.chord().x;
            let length = edge.chord().length() * self.scale;
            (
                is_free,
                faces_up_or_right && length > LEADER,
                length.round() as i64,
            )
        };

        let edges = solid.contours.iter().flat_map(|contour| &contour.edges);
        let edges = edges.map(|edge| {
            if solid.is_hole {
                edge.reversed()
            } else {
                *edge
            }
        });
        edges.max_by_key(merit)
    }
}

/// Dimensions.
impl SectionView {
    /// A chain through the parts' edges below the section and one on its left, each with its total.
    pub fn dimensions(&self, scene: &mut Scene) {
        self.chain(scene, About::X, DOWN);
        self.chain(scene, About::Y, LEFT);
    }

    /// The corners of a part that a chain passes through. A rolled part's thicknesses are in its
    /// table, and a round one has only its sides.
    fn marked_points(&self, part: usize, along: About, is_detailed: bool) -> Vec<Point> {
        let solid = &self.assembly.region().solids[part];
        let has_plain_corners = !matches!(
            self.assembly.composition().parts[part].element,
            PartShape::Rolled { .. }
                | PartShape::Circle { .. }
                | PartShape::Ring { .. }
                | PartShape::Semicircle { .. }
        );

        let mut points = Vec::new();
        for contour in &solid.contours {
            let frame = if is_detailed {
                Frame::around([contour])
            } else {
                solid.frame()
            };
            let is_on =
                |at: Point, side: Point| along.of(at - side).abs() * self.scale < SAME_LEVEL;
            points.extend(contour.corners().filter(|at| {
                (is_detailed && has_plain_corners)
                    || is_on(*at, frame.low)
                    || is_on(*at, frame.high)
            }));
        }
        points
    }

    fn stations(&self, along: About, is_detailed: bool) -> Vec<ChainStation> {
        let parts = 0..self.assembly.composition().parts.len();
        let feet = parts.flat_map(|part| self.marked_points(part, along, is_detailed));
        let station = |foot: Point| ChainStation {
            level: along.of(foot),
            foot,
        };
        let mut stations: Vec<ChainStation> = feet.map(station).collect();

        stations.sort_by(|one, other| one.level.total_cmp(&other.level));
        stations.dedup_by(|next, kept| {
            let is_same = (next.level - kept.level) * self.scale < SAME_LEVEL;
            if is_same && along.other().of(next.foot) < along.other().of(kept.foot) {
                kept.foot = next.foot;
            }
            is_same
        });
        stations
    }

    fn chain(&self, scene: &mut Scene, along: About, outward: Point) {
        // The sizes within a part are in the task's text too, so they give way first.
        let mut stations = self.stations(along, true);
        if stations.len() > MOST_DETAILED_LINKS + 1 {
            stations = self.stations(along, false);
        }
        let edge = self.bottom_left().dot(outward);
        let on_tier = |station: &ChainStation, tier: f64| {
            let foot = self.at(station.foot);
            foot + outward * (edge + tier * TIER - foot.dot(outward))
        };

        let has_total = stations.len() > 2;
        for (at, station) in stations.iter().enumerate() {
            let is_end = at == 0 || at + 1 == stations.len();
            let tiers = if is_end && has_total { 2.0 } else { 1.0 };
            let end = on_tier(station, tiers) + outward * 1.2;
            scene.line(self.at(station.foot), end, Pen::GUIDE);
        }

        let mut link = |from: &ChainStation, to: &ChainStation, tier: f64| {
            let text = self.length(to.level - from.level);
            let label = scene.dimension(on_tier(from, tier), on_tier(to, tier), text);
            label.optional = tier == 1.0 && stations.len() > MOST_LINKS + 1;
        };
        for [from, to] in stations.array_windows() {
            link(from, to, 1.0);
        }
        if let [first, _, .., last] = &stations[..] {
            link(first, last, 2.0);
        }
    }

    /// The section with its parts' numbers and its dimensions, as a task shows it.
    pub fn scheme(&self) -> Scene {
        let mut scene = Scene::default();
        self.hatched(&mut scene);
        self.dimensions(&mut scene);
        self.number_parts(&mut scene);
        if !self.assembly.composition().is_single() {
            self.reference_axes(&mut scene);
        }

        // A handout's figure has no caption to say this.
        let note =
            phrase("shape.drawing-unit").with("unit", Math::Unit(self.assembly.drawing_unit()));
        let under_axis = point(self.top_right().x + 4.0, self.bottom_left().y + TIER);
        scene.label(note, under_axis, &[Side::E, Side::SE]);
        scene
    }

    /// A dot at a point of the section, with its name.
    pub fn mark(&self, scene: &mut Scene, at: Point, name: Symbol) {
        scene.dot(self.at(at));
        let sides = [Side::NE, Side::NW, Side::SE, Side::SW];
        scene.label(name, self.at(at), &sides);
    }
}

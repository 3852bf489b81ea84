//! A section to scale: as given, with its centroid, and with its principal axes and ellipse.

use std::f64::consts::{FRAC_PI_2, TAU};

use super::moduli::POINT_NAMES;
use crate::draw::{DOWN, Drawing, Figure, LEFT, Mode, Pen, Point, RIGHT, Role, Scene, Side, UP};
use crate::draw::{arc, point};
use crate::mechanics::section::{About, Assembly, CentroidFigures, SectionView};
use crate::notation::{Symbol, phrase, sym};
use crate::trace::Expr;

/// The bottom left corner of the section's frame, with room for dimensions on its left.
const CORNER: Point = point(28.0, 0.0);
/// What the frame may take in each figure. A handout has little height to spare.
const SCHEME_ROOM: Point = point(100.0, 65.0);
const DISTANCES_ROOM: Point = point(88.0, 90.0);
const PRINCIPAL_ROOM: Point = point(105.0, 125.0);
/// What each part after the third takes from the scheme, for its row in the statement.
const ROW_OF_A_PART: f64 = 10.0;

/// From the frame to the first tier of distances, past the arrows of the axes, and to each next.
const FIRST_TIER: f64 = 14.0;
const TIER: f64 = 7.0;
/// The distances of more parts than this would crowd the figure.
const MOST_DIMENSIONED: usize = 4;
/// A shorter distance has no room for a dimension line.
const SHORTEST: f64 = 0.3;
/// How far a principal axis runs on past the section; further than x and y, which it may lie on.
const OVERHANG: f64 = 13.0;
const ELLIPSE_CHORDS: u32 = 96;

pub fn scheme(assembly: &Assembly) -> Figure {
    let further_parts = assembly.composition().parts.len().clamp(3, 5) - 3;
    let room = SCHEME_ROOM - point(0.0, ROW_OF_A_PART * further_parts as f64);
    let view = SectionView::fitted(assembly, CORNER, room);
    let caption = phrase("section.figure-scheme").with("scale", view.ratio());
    Figure::new(Role::Scheme, caption, move |_| {
        let mut scene = view.scheme();
        if view.assembly.composition().is_single() {
            view.reference_axes(&mut scene);
        }
        scene
    })
}

fn mark_parts(scene: &mut Scene, view: &SectionView) {
    let parts = &view.assembly.figures().centroid.parts;
    if parts.len() > 1 {
        for (number, part) in (1..).zip(parts) {
            view.mark(scene, part.centre.point(), sym("C").sub(number));
        }
    }
}

fn central_axes(scene: &mut Scene, view: &SectionView) {
    view.mark(scene, view.assembly.centroid(), sym("C"));
    view.axes(scene, view.assembly.centroid(), [sym("x"), sym("y")]);
}

/// The centroid with its coordinates, and each part's distances from the central axes.
pub fn distances(assembly: &Assembly, centroid: &CentroidFigures) -> Figure {
    let view = SectionView::fitted(assembly, CORNER, DISTANCES_ROOM);
    let caption = phrase("section.figure-centroid").with("scale", view.ratio());
    let centroid = centroid.clone();

    Figure::new(Role::Scheme, caption, move |mode| {
        let mut scene = Scene::default();
        view.outline(&mut scene);
        view.reference_axes(&mut scene);
        if mode != Mode::Blank {
            central_axes(&mut scene, &view);
            mark_parts(&mut scene, &view);
            dimension_centroid(&mut scene, &view, &centroid);
            dimension_parts(&mut scene, &view, &centroid);
        }
        scene
    })
}

/// A dimension between two points of the page, on the line at `level` along `outward`.
fn dimension_at(scene: &mut Scene, [from, to]: [Point; 2], outward: Point, level: f64, of: &Expr) {
    let offset = level - from.dot(outward).max(to.dot(outward));
    if (to - from).dot(outward.across()).abs() > SHORTEST {
        scene.dimension_off(from, to, outward * offset.max(TIER), of.letters());
    }
}

fn dimension_centroid(scene: &mut Scene, view: &SectionView, centroid: &CentroidFigures) {
    if !view.has_origin() {
        return;
    }
    let ends = [Point::default(), centroid.at.point()].map(|own| view.at(own));
    for (along, outward) in [(About::X, DOWN), (About::Y, LEFT)] {
        let level = view.bottom_left().dot(outward) + TIER;
        dimension_at(scene, ends, outward, level, &centroid.at[along]);
    }
}

fn dimension_parts(scene: &mut Scene, view: &SectionView, centroid: &CentroidFigures) {
    if centroid.parts.len() > MOST_DIMENSIONED {
        return;
    }
    for (along, outward) in [(About::X, UP), (About::Y, RIGHT)] {
        // The shorter stand nearer, so that no extension line crosses a dimension.
        let mut parts: Vec<_> = centroid.parts.iter().collect();
        parts.retain(|part| part.distance[along].value().abs() * view.scale > SHORTEST);
        parts.sort_by(|one, other| {
            let length = |own: &Expr| own.value().abs();
            length(&one.distance[along]).total_cmp(&length(&other.distance[along]))
        });

        let mut level = view.top_right().dot(outward) + FIRST_TIER;
        for part in parts {
            let ends = [&centroid.at, &part.centre].map(|own| view.at(own.point()));
            dimension_at(scene, ends, outward, level, &part.distance[along]);
            level += TIER;
        }
    }
}

/// The finished drawing.
pub struct PrincipalFigure {
    pub assembly: Assembly,
    pub angle: Expr,
    /// The greatest radius of gyration, and the least.
    pub radii: [Expr; 2],
    /// The points farthest from u and from v.
    pub farthest: [Point; 2],
}

impl PrincipalFigure {
    pub fn finish(self) -> Figure {
        let view = SectionView::fitted(&self.assembly, CORNER, PRINCIPAL_ROOM);
        let caption = phrase("section.figure-principal").with("legend", view.legend());
        Figure::new(Role::Plot, caption, move |mode| Drawing {
            panels: vec![self.scene(&view, mode)],
            scales: vec![phrase("section.paper-scale").with("proportion", view.proportion())],
            ..Drawing::default()
        })
    }

    fn scene(&self, view: &SectionView, mode: Mode) -> Scene {
        let mut scene = Scene::default();
        view.outline(&mut scene);
        view.dimensions(&mut scene);
        if mode == Mode::Blank {
            return scene;
        }

        central_axes(&mut scene, view);
        mark_parts(&mut scene, view);
        for (heading, name) in self.headings().into_iter().zip(["u", "v"]) {
            let [tail, tip] = self.axis_ends(view, heading, [3.0, OVERHANG]);
            scene.arrow(tail, tip, Pen::MEDIUM);
            scene.label(sym(name), tip, &Side::facing(heading));
        }
        self.ellipse(&mut scene, view);
        self.name_radii(&mut scene, view);
        self.mark_angle(&mut scene, view);
        for (at, name) in self.farthest.iter().zip(POINT_NAMES) {
            scene.dot(view.at(*at));
            let outward = view.at(*at) - view.at(self.assembly.centroid());
            scene.label(Symbol::plain(name), view.at(*at), &Side::facing(outward));
        }
        scene
    }

    /// Of u and of v, on the page.
    fn headings(&self) -> [Point; 2] {
        [0.0, FRAC_PI_2].map(|turn| Point::toward(self.angle.value() + turn))
    }

    /// Where an axis through the centroid leaves the section's frame, and so much further.
    fn axis_ends(&self, view: &SectionView, heading: Point, [back, forth]: [f64; 2]) -> [Point; 2] {
        let centre = view.at(self.assembly.centroid());
        let low = view.bottom_left() - centre;
        let high = view.top_right() - centre;
        let reach = |heading: Point| {
            let across = if heading.x > 0.0 { high.x } else { low.x };
            let upright = if heading.y > 0.0 { low.y } else { high.y };
            (across / heading.x).abs().min((upright / heading.y).abs())
        };
        [
            centre - heading * (reach(-heading) + back),
            centre + heading * (reach(heading) + forth),
        ]
    }

    /// Each radius of gyration is laid off square to its own axis.
    fn semi_axes(&self, view: &SectionView) -> [Point; 2] {
        let [u, v] = self.headings();
        let [greatest, least] = &self.radii;
        [v * greatest.value(), u * least.value()].map(|own| own * view.scale)
    }

    fn ellipse(&self, scene: &mut Scene, view: &SectionView) {
        let centre = view.at(self.assembly.centroid());
        let [long, short] = self.semi_axes(view);
        let at = |step: u32| {
            let (sine, cosine) = (TAU * f64::from(step) / f64::from(ELLIPSE_CHORDS)).sin_cos();
            centre + long * cosine + short * sine
        };
        scene.path((0..=ELLIPSE_CHORDS).map(at).collect(), Pen::DASHED);
    }

    /// On the negative halves of the axes, since the angle stands between the positive ones.
    fn name_radii(&self, scene: &mut Scene, view: &SectionView) {
        let centre = view.at(self.assembly.centroid());
        for (semi_axis, radius) in self.semi_axes(view).into_iter().zip(&self.radii) {
            let label = scene.dimension(centre, centre - semi_axis, radius.letters());
            label.anchor = centre - semi_axis * 0.6;
            label.sides = Side::facing(semi_axis.across());
            label.sides.extend(Side::facing(-semi_axis.across()));
        }
    }

    fn mark_angle(&self, scene: &mut Scene, view: &SectionView) {
        let angle = self.angle.value();
        if !self.assembly.figures().is_skew() {
            return;
        }
        let centre = view.at(self.assembly.centroid());
        let [_, on_u] = self.axis_ends(view, self.headings()[0], [0.0, OVERHANG - 4.0]);
        let radius = (on_u - centre)
            .length()
            .min(view.top_right().x - centre.x + 3.0);

        scene.path(arc(centre, radius, 0.0, angle), Pen::THIN);
        let middle = Point::toward(angle / 2.0);
        let anchor = centre + middle * radius;
        scene.label(self.angle.statement(), anchor, &Side::facing(middle));
    }
}

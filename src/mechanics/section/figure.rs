//! The drawing of a section.

use std::f64::consts::TAU;

use super::assembly::{Assembly, SectionView};
use super::geometry::Frame;
use super::model::{SecondSize, Section, Shape};
use super::trapezoid::Trapezoid;
use crate::draw::{Figure, Pen, Point, Scene, Side, arc, point};
use crate::notation::{Math, phrase, sym};
use crate::quantity::{Units, unit};
use crate::trace::Expr;

/// The place in its table of the profile that stands for one that is yet to be chosen.
const SAMPLE_PROFILE: usize = 2;
/// The bottom left corner of a dimensioned section under a scheme, and the room that it has.
const PANEL_CORNER: Point = point(60.0, 0.0);
const PANEL_ROOM: Point = point(80.0, 30.0);
/// The place and the larger side of a lone shape there, whose sizes are all in the text.
const PANEL_CENTRE: Point = point(90.0, 0.0);
const PANEL_EXTENT: f64 = 16.0;

/// Where a drawn section ends on the page.
#[derive(Clone, Copy)]
pub struct Fibres {
    pub top: f64,
    pub bottom: f64,
}

/// A section's contours in metres about its centroid, y downward, with the dimensions to write.
#[derive(Default)]
struct Outline {
    /// The outer one first. An assembly has its frame here, and draws itself.
    contours: Vec<Vec<Point>>,
    assembly: Option<Assembly>,
    width: Option<Math>,
    height: Option<Math>,
    /// A second width with its text, written above.
    upper_width: Option<(f64, Math)>,
}

/// The top left and the bottom right corner of a box.
#[derive(Clone, Copy)]
struct Corners {
    low: Point,
    high: Point,
}

impl Outline {
    fn corners(&self) -> Corners {
        let mut low = Point::default();
        let mut high = Point::default();
        for at in &self.contours[0] {
            low = point(low.x.min(at.x), low.y.min(at.y));
            high = point(high.x.max(at.x), high.y.max(at.y));
        }
        Corners { low, high }
    }

    fn extent(&self) -> f64 {
        let Corners { low, high } = self.corners();
        (high.x - low.x).max(high.y - low.y)
    }

    fn of_trapezoid(trapezoid: &Trapezoid) -> Outline {
        let Trapezoid {
            inner,
            outer,
            height,
        } = trapezoid;
        let below = trapezoid.centroid().value();
        let half = [
            point(outer.value() / 2.0, below - height.value()),
            point(inner.value() / 2.0, below),
        ];
        Outline {
            contours: vec![mirrored(&half)],
            width: Some(inner.statement()),
            height: Some(height.statement()),
            assembly: None,
            upper_width: (outer.value() > 0.0).then(|| (outer.value(), outer.statement())),
        }
    }

    fn of_assembly(assembly: Assembly) -> Outline {
        let frame = assembly.region().frame;
        let low = frame.low - assembly.centroid();
        let high = frame.high - assembly.centroid();
        let Frame { low, high } = Frame::of_points([low, high].map(|at| point(at.x, -at.y)));

        let text = |size: f64| Expr::stated(size, assembly.drawing_unit()).quantity();
        Outline {
            contours: vec![vec![low, point(high.x, low.y), high, point(low.x, high.y)]],
            width: Some(text(frame.size().x)),
            height: Some(text(frame.size().y)),
            upper_width: None,
            assembly: Some(assembly),
        }
    }
}

/// A shape that is symmetric about y, from its right half.
fn mirrored(half: &[Point]) -> Vec<Point> {
    let left = half.iter().rev().map(|at| point(-at.x, at.y));
    half.iter().copied().chain(left).collect()
}

fn circle(diameter: f64) -> Vec<Point> {
    // The count of an arc's points depends on its size, so it is made at its size on paper.
    const RADIUS: f64 = 15.0;
    let on_paper = arc(Point::default(), RADIUS, 0.0, TAU).into_iter();
    on_paper
        .map(|at| at * (diameter / (2.0 * RADIUS)))
        .collect()
}

impl Section {
    fn outline(&self) -> Option<Outline> {
        match &self.shape {
            Shape::Circle | Shape::Ring(_) | Shape::Rectangle(_) => self.outline_of_one_size(),
            Shape::Trapezoid(trapezoid) => Some(Outline::of_trapezoid(trapezoid)),
            Shape::Rolled(family, None) => {
                let sample = self.with_profile(family.profiles()[SAMPLE_PROFILE]);
                Some(Outline {
                    width: None,
                    height: None,
                    ..sample.outline()?
                })
            }
            Shape::Rolled(..) | Shape::Assembled(_) => {
                self.assembly(Units::default()).map(Outline::of_assembly)
            }
            Shape::Custom(_) => None,
        }
    }

    /// A section that is yet to be designed is drawn in letters, if its proportions are known.
    fn outline_of_one_size(&self) -> Option<Outline> {
        let size = match (&self.size, &self.shape) {
            (Some(size), _) => size.clone(),
            (None, Shape::Ring(SecondSize::Fixed(_)) | Shape::Rectangle(SecondSize::Fixed(_))) => {
                return None;
            }
            (None, _) => Expr::open(self.size_symbol.clone(), unit::MM),
        };
        let text = |symbol: &str, value: &Expr| match value.symbol() {
            _ if value.is_open() => value.letters(),
            Some(_) => value.statement(),
            None => value.shown_in(size.unit()).named(symbol).statement(),
        };

        let mut outline = Outline {
            width: Some(if size.is_open() {
                size.letters()
            } else {
                size.statement()
            }),
            ..Outline::default()
        };
        if let Shape::Rectangle(height) = &self.shape {
            let height = height.of(&size);
            let mut corner = point(size.value(), height.value()) * 0.5;
            outline.height = Some(text("h", &height));
            if self.pose.is_on_its_side() {
                corner = point(corner.y, corner.x);
                std::mem::swap(&mut outline.width, &mut outline.height);
            }
            outline.contours = vec![mirrored(&[point(corner.x, -corner.y), corner])];
        } else {
            outline.contours = vec![circle(size.value())];
        }
        if let Shape::Ring(hole) = &self.shape {
            let inner = hole.of(&size);
            outline.contours.push(circle(inner.value()));
            outline.upper_width = Some((inner.value(), text("d_0", &inner)));
        }
        Some(outline)
    }

    pub fn has_outline(&self) -> bool {
        self.outline().is_some()
    }

    /// The larger of its width and its height, in metres.
    pub fn extent(&self) -> f64 {
        self.outline().map_or(0.0, |outline| outline.extent())
    }

    /// To scale within `room`, for a section that has more sizes than `draw` shows.
    pub fn dimensioned(&self, corner: Point, room: Point) -> Option<SectionView> {
        match &self.shape {
            Shape::Assembled(assembly) => Some(SectionView::fitted(assembly, corner, room)),
            _ => None,
        }
    }

    /// A task's scheme, with such a section drawn under it.
    pub fn shown_under(&self, scheme: Figure) -> Figure {
        match self.dimensioned(PANEL_CORNER, PANEL_ROOM) {
            Some(view) if view.assembly.composition().is_single() => {
                let scale = PANEL_EXTENT / self.extent();
                let view = SectionView::about(&view.assembly, PANEL_CENTRE, scale);
                let caption =
                    phrase("shape.figure-with-shape").with("scheme", scheme.caption.clone());
                scheme.with_panel(caption, move || {
                    let mut scene = Scene::default();
                    view.hatched(&mut scene);
                    scene
                })
            }
            Some(view) => {
                let caption = view.added_to(scheme.caption.clone());
                scheme.with_panel(caption, move || view.scheme())
            }
            None => scheme,
        }
    }

    /// Draws the section about `centre`, its larger side `extent` long.
    pub fn draw(&self, scene: &mut Scene, centre: Point, extent: f64) -> Fibres {
        let Some(outline) = self.outline() else {
            return Fibres {
                top: centre.y,
                bottom: centre.y,
            };
        };
        let scale = extent / outline.extent();
        let on_page = |at: &Point| centre + *at * scale;
        let Corners { low, high } = outline.corners();

        let contours = outline.contours.iter();
        let drawn = DrawnSection {
            contours: contours
                .map(|own| own.iter().map(on_page).collect())
                .collect(),
            centre,
            low: on_page(&low),
            high: on_page(&high),
            is_round: self.is_round(),
        };
        match &outline.assembly {
            Some(assembly) => SectionView::about(assembly, centre, scale).hatched(scene),
            None => scene.cut_surface(&drawn.contours),
        }
        drawn.dimensions(scene, &outline, scale);
        drawn.axes(scene, &outline);

        Fibres {
            top: drawn.low.y,
            bottom: drawn.high.y,
        }
    }
}

/// An outline on the page.
struct DrawnSection {
    contours: Vec<Vec<Point>>,
    centre: Point,
    low: Point,
    high: Point,
    /// A round section's widths are taken at its centre, and others' at their edges.
    is_round: bool,
}

impl DrawnSection {
    fn dimensions(&self, scene: &mut Scene, outline: &Outline, scale: f64) {
        let DrawnSection {
            centre, low, high, ..
        } = *self;

        if let Some(text) = outline.width.clone() {
            let level = if self.is_round { centre.y } else { high.y };
            let is_on_foot = |at: &&Point| self.is_round || at.y > high.y - 1e-6;
            let foot = self.contours[0].iter().filter(is_on_foot).map(|at| at.x);
            let left = point(foot.clone().fold(f64::MAX, f64::min), level);
            let right = point(foot.fold(f64::MIN, f64::max), level);
            let offset = point(0.0, high.y - level + 5.0);
            scene.dimension_off(left, right, offset, text).sides = vec![Side::S];
        }

        if let Some(text) = outline.height.clone() {
            scene.dimension_off(low, point(low.x, high.y), point(-6.0, 0.0), text);
        }

        if let Some((width, text)) = outline.upper_width.clone() {
            let level = if self.is_round { centre.y } else { low.y };
            let half = width * scale / 2.0;
            let left = point(centre.x - half, level);
            let right = point(centre.x + half, level);
            scene.dimension_off(left, right, point(0.0, low.y - level - 8.0), text);
        }
    }

    fn axes(&self, scene: &mut Scene, outline: &Outline) {
        let DrawnSection {
            centre, low, high, ..
        } = *self;
        // Under a dimension, the axis stops short of it.
        let overhang = if outline.upper_width.is_some() {
            2.0
        } else {
            3.0
        };
        let right = point(high.x + 4.0, centre.y);
        let top = point(centre.x, low.y - overhang);

        scene.line(point(low.x - 2.5, centre.y), right, Pen::CENTRE);
        scene.line(point(centre.x, high.y + 2.5), top, Pen::CENTRE);
        scene.label(sym("x"), right, &[Side::NE, Side::N]);
        scene.label(sym("y"), top, &[Side::NE, Side::E]);
    }
}

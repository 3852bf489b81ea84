//! From a figure's panels to one finished picture.

use super::geometry::{Point, Rect, point};
use super::lettering::Run;
use super::placement::{PlacedLabel, broken_around, place};
use super::scene::{Fill, Pen, Scene, Stroke};
use crate::notation::{Arg, Math, Phrase};

/// The widest that a figure may be; it fits every page style.
pub const WIDTH: f64 = 164.0;
const MARGIN: f64 = 1.0;
const PANEL_GAP: f64 = 2.5;
const EMPTY_FRAME: Point = point(120.0, 40.0);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Full,
    /// Empty axes, for a worksheet.
    Blank,
    /// Small and unlabelled, for a key.
    Thumbnail,
    /// At round scales, for millimetre paper.
    TrueScale,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Shows no result in `Mode::Blank`, so a worksheet keeps it.
    Scheme,
    /// Diagrams along a bar; has every `Mode`.
    Diagrams,
    /// Diagrams of displacements along a bar; like `Diagrams`, but a key leaves them out.
    Motion,
    /// A graph; has `Mode::Blank` and `Mode::TrueScale`.
    Plot,
    /// Is all results, so a worksheet has an empty frame for it.
    Detail,
}

/// A figure that is drawn only when a document needs it.
pub struct Figure {
    pub caption: Phrase,
    pub role: Role,
    draw: Box<dyn Fn(Mode) -> Drawing + Send + Sync>,
}

impl Figure {
    pub fn new<D: Into<Drawing>>(
        role: Role,
        caption: impl Into<Phrase>,
        draw: impl Fn(Mode) -> D + Send + Sync + 'static,
    ) -> Figure {
        Figure {
            caption: caption.into(),
            role,
            draw: Box::new(move |mode| draw(mode).into()),
        }
    }

    /// `spell` sets a label's text in the document's language.
    pub fn picture(&self, mode: Mode, spell: &dyn Fn(&Arg) -> Vec<Run>) -> Picture {
        if (mode, self.role) == (Mode::Blank, Role::Detail) {
            let mut frame = Scene::default();
            frame.rectangle(Point::default(), EMPTY_FRAME, Pen::GUIDE, Fill::White);
            return Drawing::from(frame).lay_out(mode, spell);
        }
        (self.draw)(mode).lay_out(mode, spell)
    }
}

/// An upright thin line through several panels; each end is a panel's index and a y in it.
pub struct Guide {
    pub x: f64,
    pub from: (usize, f64),
    pub to: (usize, f64),
    pub pen: Pen,
}

/// Panels that share their x and are stacked as closely as their labels allow.
#[derive(Default)]
pub struct Drawing {
    pub panels: Vec<Scene>,
    pub guides: Vec<Guide>,
    /// The scales to state on millimetre paper.
    pub scales: Vec<Phrase>,
    /// What its diagrams show, from the top; a thumbnail has no room to say so itself.
    pub names: Vec<Math>,
}

impl From<Scene> for Drawing {
    fn from(scene: Scene) -> Drawing {
        Drawing {
            panels: vec![scene],
            ..Drawing::default()
        }
    }
}

impl FromIterator<Drawing> for Drawing {
    /// Stacks drawings that have no guides.
    fn from_iter<I: IntoIterator<Item = Drawing>>(parts: I) -> Drawing {
        parts.into_iter().fold(Drawing::default(), |mut all, part| {
            all.panels.extend(part.panels);
            for scale in part.scales {
                if !all.scales.contains(&scale) {
                    all.scales.push(scale);
                }
            }
            all
        })
    }
}

pub struct Picture {
    pub size: Point,
    pub shapes: Vec<Stroke>,
    pub labels: Vec<PlacedLabel>,
    pub scales: Vec<Phrase>,
    pub names: Vec<Math>,
}

fn extent(shapes: &[Stroke], labels: &[PlacedLabel]) -> Rect {
    let corners = labels
        .iter()
        .flat_map(|label| [label.bounds.min, label.bounds.max]);
    let origin = Point::default();
    Rect::around(
        shapes
            .iter()
            .flat_map(|shape| shape.points.iter().copied())
            .chain(corners),
    )
    .unwrap_or(Rect {
        min: origin,
        max: origin,
    })
}

fn shift(shapes: &mut [Stroke], labels: &mut [PlacedLabel], by: Point) {
    shapes
        .iter_mut()
        .flat_map(|shape| &mut shape.points)
        .for_each(|p| *p = *p + by);
    for label in labels {
        (label.origin, label.bounds) = (label.origin + by, label.bounds.moved(by));
    }
}

impl Guide {
    fn between(&self, top: f64, bottom: f64) -> Stroke {
        Stroke {
            points: vec![point(self.x, top), point(self.x, bottom)],
            pen: self.pen,
            fill: None,
        }
    }

    fn within(&self, panel: usize) -> Option<Stroke> {
        let end = |(own, y): (usize, f64), beyond: f64| if own == panel { y } else { beyond };
        (self.from.0..=self.to.0)
            .contains(&panel)
            .then(|| self.between(end(self.from, -60.0), end(self.to, 60.0)))
    }
}

impl Drawing {
    fn lay_out(self, mode: Mode, spell: &dyn Fn(&Arg) -> Vec<Run>) -> Picture {
        // On millimetre paper every panel's origin falls on a bold line.
        let on_grid = |y: f64, pitch: f64| {
            if mode == Mode::TrueScale {
                (y / pitch).ceil() * pitch
            } else {
                y
            }
        };
        let gap = if mode == Mode::Thumbnail {
            0.8
        } else {
            PANEL_GAP
        };
        let (mut shapes, mut labels, mut origins, mut bottom) =
            (Vec::new(), Vec::new(), Vec::new(), MARGIN - gap);
        for (at, mut panel) in self.panels.into_iter().enumerate() {
            let passing: Vec<Stroke> = self
                .guides
                .iter()
                .filter_map(|guide| guide.within(at))
                .collect();
            let mut placed = place(&mut panel, &passing, WIDTH, spell);
            let own = extent(&panel.shapes, &placed);
            let origin = on_grid(bottom + gap - own.min.y, 5.0);
            shift(&mut panel.shapes, &mut placed, point(0.0, origin));
            bottom = origin + own.max.y;
            origins.push(origin);
            shapes.append(&mut panel.shapes);
            labels.append(&mut placed);
        }
        let guides = self.guides.iter().map(|guide| {
            guide.between(
                origins[guide.from.0] + guide.from.1,
                origins[guide.to.0] + guide.to.1,
            )
        });
        let all = guides.chain(shapes);
        let mut shapes: Vec<Stroke> = all
            .flat_map(|shape| {
                if shape.pen.yields {
                    broken_around(&shape, &labels)
                } else {
                    vec![shape]
                }
            })
            .collect();

        let whole = extent(&shapes, &labels).grown(MARGIN);
        let corner = point(on_grid(-whole.min.x, 10.0), on_grid(-whole.min.y, 5.0));
        shift(&mut shapes, &mut labels, corner);
        Picture {
            size: whole.max + corner,
            shapes,
            labels,
            scales: self.scales,
            names: self.names,
        }
    }
}

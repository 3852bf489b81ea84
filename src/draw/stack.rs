//! Diagrams stacked under their bar's scheme, at one scale.

use super::diagram::{Diagram, Panel};
use super::geometry::point;
use super::picture::{Drawing, Guide, Mode};
use super::scale::{Axis, round_up, scale_of};
use super::scene::{Pen, Scene, Side};
use crate::notation::{Math, phrase};
use crate::quantity::{Number, unit};

const HATCH_PITCH: f64 = 1.5;

/// A bar's scheme and diagrams as one figure.
pub struct Stack {
    axis: Axis,
    mode: Mode,
    /// How many times as tall the diagrams are on millimetre paper.
    enlargement: f64,
    drawing: Drawing,
    /// The bottom of the last diagram, where the guides end.
    foot: (usize, f64),
}

impl Stack {
    pub fn new(axis: Axis, mode: Mode) -> Stack {
        let ratio = 1000.0 / axis.scale;
        let (paper, bar) = if ratio < 1.0 {
            (1.0 / ratio, 1.0)
        } else {
            (1.0, ratio)
        };
        let scale = phrase("doc.length-scale")
            .with("paper", Math::number(paper))
            .with("bar", Math::number(bar));
        let scales = vec![scale.with(
            "value",
            Math::quantity(Number::stated(10.0 / axis.scale), unit::M),
        )];
        Stack {
            axis,
            mode,
            enlargement: 2.0,
            drawing: Drawing {
                scales,
                ..Drawing::default()
            },
            foot: (0, 0.0),
        }
    }

    /// For so many diagrams that, enlarged, they would miss an A4 sheet of millimetre paper.
    pub fn crowded(self) -> Stack {
        Stack {
            enlargement: 1.0,
            ..self
        }
    }

    pub fn scheme(&mut self, draw: impl FnOnce() -> Scene) {
        if self.mode != Mode::Thumbnail {
            self.drawing.panels.push(draw());
        }
    }

    /// Adds a diagram whose whole range takes about `height` millimetres.
    pub fn diagram(&mut self, diagram: &Diagram, height: f64) {
        let (low, high) = diagram.range();
        let span = if high > low { high - low } else { 1.0 };
        let per_mm = match self.mode {
            Mode::Thumbnail if !diagram.main => return,
            Mode::Thumbnail => span / 7.0,
            Mode::TrueScale => round_up(span / (self.enlargement * height)),
            Mode::Full | Mode::Blank => span / height,
        };
        let drop = if diagram.flipped { 1.0 } else { -1.0 } / per_mm;
        let mut panel = Panel {
            diagram,
            axis: self.axis,
            drop,
            noise: 1e-9 * span,
            scene: Scene::default(),
        };
        let (start, end) = (panel.at(0.0, 0.0), panel.at(self.axis.length, 0.0));
        panel.scene.line(
            start,
            end,
            if self.mode == Mode::Thumbnail {
                Pen::THIN
            } else {
                Pen::MEDIUM
            },
        );
        let mut bottom = (low * drop).max(high * drop);
        if self.mode != Mode::Thumbnail {
            panel.scene.label(
                diagram.name.clone().titled(diagram.unit),
                start - point(3.5, 0.0),
                &[Side::W, Side::NW],
            );
        }
        match self.mode {
            Mode::Thumbnail => panel.outline(1.0, Pen::MEDIUM),
            Mode::Blank => {
                bottom = (0.6 * height).max(8.0);
                panel.scene.line(
                    start - point(0.0, bottom),
                    start + point(0.0, bottom),
                    Pen::THIN,
                );
            }
            Mode::Full | Mode::TrueScale => {
                panel.outline(HATCH_PITCH, Pen::THICK);
                if diagram.signed {
                    panel.signs();
                }
                panel.values();
                panel.dimensions();
                let last_tier = diagram.dimensions.len().min(3) as f64;
                bottom += if last_tier > 0.0 {
                    5.0 + 5.5 * last_tier
                } else {
                    0.0
                };
                self.drawing
                    .scales
                    .push(scale_of(&diagram.name, 10.0 * per_mm, diagram.unit));
                let index = self.drawing.panels.len();
                for (z, value) in &diagram.marks {
                    let dimensioned = self
                        .drawing
                        .panels
                        .len()
                        .checked_sub(1)
                        .filter(|_| self.foot.0 + 1 == index && self.foot.0 > 0);
                    let (x, y) = (self.axis.x(*z), value * drop);
                    let from = dimensioned
                        .filter(|_| diagram.main)
                        .map_or((index, y.min(0.0)), |above| (above, 0.0));
                    self.drawing.guides.push(Guide {
                        x,
                        from,
                        to: (index, y.max(0.0)),
                        pen: Pen::DASHED_GUIDE,
                    });
                    panel.scene.dot(point(x, y));
                }
            }
        }
        self.drawing.names.push(diagram.name.clone());
        self.foot = (self.drawing.panels.len(), bottom);
        self.drawing.panels.push(panel.scene);
    }

    /// Joins the panels by a thin line at each boundary, from the bar in the first panel down.
    pub fn finish(mut self, boundaries: &[f64]) -> Drawing {
        if self.mode != Mode::Thumbnail && self.foot.0 > 0 {
            let guides = boundaries.iter().map(|z| Guide {
                x: self.axis.x(*z),
                from: (0, 0.0),
                to: self.foot,
                pen: Pen::GUIDE,
            });
            self.drawing.guides.extend(guides);
        }
        self.drawing
    }
}

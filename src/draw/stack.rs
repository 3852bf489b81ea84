//! Diagrams stacked under their bar's scheme, at one scale.

use std::slice;

use super::diagram::Diagram;
use super::drawing::{Drawing, Guide, GuideEnd};
use super::mode::Mode;
use super::panel::Panel;
use super::scale::{Axis, MM_PER_CM, MM_PER_M, round_up, scale_of};
use super::scene::{Pen, Scene};
use crate::notation::{Math, Phrase, phrase};
use crate::quantity::{Number, unit};

pub(super) const HATCH_PITCH: f64 = 1.5;
const THUMBNAIL_HATCH_PITCH: f64 = 1.0;
const THUMBNAIL_HEIGHT: f64 = 7.0;
/// How many times as tall the diagrams are on millimetre paper, where there is room.
const ENLARGEMENT: f64 = 2.0;
/// An empty axis reaches each way by this share of the diagram's height, so that it does not give
/// the sign away.
const BLANK_SHARE: f64 = 0.6;
const LEAST_BLANK_REACH: f64 = 8.0;

/// A bar's scheme and diagrams as one figure.
pub struct Stack {
    axis: Axis,
    mode: Mode,
    enlargement: f64,
    drawing: Drawing,
    /// The bottom of the last diagram, where the guides end.
    foot: GuideEnd,
}

impl Stack {
    pub fn new(axis: Axis, mode: Mode) -> Stack {
        Stack {
            axis,
            mode,
            enlargement: ENLARGEMENT,
            drawing: Drawing {
                scales: vec![length_scale(axis)],
                ..Drawing::default()
            },
            foot: GuideEnd::default(),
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
        self.compared(slice::from_ref(diagram), height);
    }

    /// Adds diagrams of one unit at one scale, at which the tallest takes about `height`.
    pub fn compared(&mut self, diagrams: &[Diagram], height: f64) {
        let spans = diagrams.iter().map(|diagram| diagram.range().span());
        let per_mm = self.value_per_mm(spans.fold(0.0, f64::max), height);
        let marks = diagrams.iter().flat_map(|diagram| &diagram.marks);
        let dashed: Vec<f64> = marks.map(|mark| mark.z).collect();

        for diagram in diagrams {
            if self.mode != Mode::Thumbnail || diagram.main {
                self.add_panel(diagram, per_mm, height, &dashed);
            }
        }
    }

    fn add_panel(&mut self, diagram: &Diagram, per_mm: f64, height: f64, dashed: &[f64]) {
        let mut panel = Panel::new(diagram, self.axis, per_mm);
        let bottom = match self.mode {
            Mode::Thumbnail => draw_thumbnail(&mut panel),
            Mode::Blank => draw_blank(&mut panel, height),
            Mode::Full | Mode::TrueScale => {
                let scale = scale_of(&diagram.name, MM_PER_CM * per_mm, diagram.unit);
                self.drawing.scales.push(scale);
                self.draw_in_full(&mut panel, diagram, dashed)
            }
        };

        self.foot = GuideEnd {
            panel: self.drawing.panels.len(),
            y: bottom,
        };
        self.drawing.names.push(diagram.name.clone());
        self.drawing.panels.push(panel.scene);
    }

    fn value_per_mm(&self, span: f64, height: f64) -> f64 {
        match self.mode {
            Mode::Full | Mode::Blank => span / height,
            Mode::Thumbnail => span / THUMBNAIL_HEIGHT,
            Mode::TrueScale => round_up(span / (self.enlargement * height)),
        }
    }

    /// Returns the y at which the guides end, as do the other ways of drawing a panel.
    fn draw_in_full(&mut self, panel: &mut Panel, diagram: &Diagram, dashed: &[f64]) -> f64 {
        panel.baseline(Pen::MEDIUM);
        panel.title();
        panel.hatching(HATCH_PITCH);
        panel.outline(Pen::THICK);
        if diagram.signed {
            panel.signs(dashed);
        }
        panel.values();
        let dimensions_depth = panel.dimensions();
        self.draw_marks(panel, diagram);
        panel.bottom() + dimensions_depth
    }

    /// A dot at each marked value, with a dashed ordinate. Under another diagram that goes up to
    /// its baseline, as from an extremum of M to the zero of Q.
    fn draw_marks(&mut self, panel: &mut Panel, diagram: &Diagram) {
        let own = self.drawing.panels.len();
        let above = self.foot.panel;
        let is_under_diagram = above > 0 && above + 1 == own;

        for mark in &diagram.marks {
            let tip = panel.tip(*mark);
            let from = if is_under_diagram && diagram.main {
                GuideEnd {
                    panel: above,
                    y: 0.0,
                }
            } else {
                GuideEnd {
                    panel: own,
                    y: tip.y.min(0.0),
                }
            };
            let to = GuideEnd {
                panel: own,
                y: tip.y.max(0.0),
            };
            self.drawing.guides.push(Guide {
                x: tip.x,
                from,
                to,
                pen: Pen::DASHED_GUIDE,
            });
            panel.scene.dot(tip);
        }
    }

    /// Joins the panels by a thin line at each boundary, from the bar in the first panel down.
    pub fn finish(mut self, boundaries: &[f64]) -> Drawing {
        if self.mode != Mode::Thumbnail && self.foot.panel > 0 {
            for z in boundaries {
                self.drawing.guides.push(Guide {
                    x: self.axis.x(*z),
                    from: GuideEnd { panel: 0, y: 0.0 },
                    to: self.foot,
                    pen: Pen::GUIDE,
                });
            }
        }
        self.drawing
    }
}

fn draw_thumbnail(panel: &mut Panel) -> f64 {
    panel.baseline(Pen::THIN);
    panel.hatching(THUMBNAIL_HATCH_PITCH);
    panel.outline(Pen::MEDIUM);
    panel.bottom()
}

fn draw_blank(panel: &mut Panel, height: f64) -> f64 {
    let reach = (BLANK_SHARE * height).max(LEAST_BLANK_REACH);
    panel.baseline(Pen::MEDIUM);
    panel.title();
    panel.empty_axis(reach);
    reach
}

/// `lengths 1:50 (0.5 m in 1 cm)`; an enlargement is `2:1`.
pub(super) fn length_scale(axis: Axis) -> Phrase {
    let reduction = MM_PER_M / axis.scale;
    let per_cm = Number::stated(MM_PER_CM / axis.scale);
    phrase("doc.length-scale")
        .with("paper", Math::number((1.0 / reduction).max(1.0)))
        .with("bar", Math::number(reduction.max(1.0)))
        .with("value", Math::quantity(per_cm, unit::M))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The moment of a uniform load on a span of 4 m, with its extremum marked.
    fn parabola(peak: f64) -> Diagram {
        let mut diagram = Diagram::new(Math::number(peak), unit::PURE);
        diagram.piece(0.0, 4.0, |z| peak * z * (4.0 - z) / 4.0);
        diagram.mark(2.0, peak);
        diagram.flipped = true;
        diagram
    }

    #[test]
    fn compared_diagrams_have_heights_in_the_ratio_of_their_values() {
        let bottom_of_last = |diagrams: [Diagram; 2]| {
            let mut stack = Stack::new(Axis::new(4.0, Mode::Full), Mode::Full);
            stack.compared(&diagrams, 24.0);
            stack.foot.y
        };

        assert!((bottom_of_last([parabola(3.0), parabola(6.0)]) - 24.0).abs() < 1e-9);
        assert!((bottom_of_last([parabola(6.0), parabola(3.0)]) - 12.0).abs() < 1e-9);
    }
}

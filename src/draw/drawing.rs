//! From a figure's panels to one finished picture.

use super::geometry::point;
use super::lettering::Run;
use super::mode::Mode;
use super::picture::Picture;
use super::placement::{break_yielding_lines, place};
use super::scene::{Pen, Scene, Stroke};
use crate::notation::{Arg, Math, Phrase};

/// The widest that a figure may be; it fits every page style.
pub(super) const WIDTH: f64 = 164.0;
const MARGIN: f64 = 1.0;
const PANEL_GAP: f64 = 2.5;
const THUMBNAIL_GAP: f64 = 0.8;
/// Further up and down than any label of a panel stands.
const PANEL_REACH: f64 = 60.0;
/// The pitches of the bold lines of millimetre paper.
const HALF_CENTIMETRE: f64 = 5.0;
const CENTIMETRE: f64 = 10.0;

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

/// An upright thin line through several panels.
pub struct Guide {
    pub x: f64,
    pub from: GuideEnd,
    pub to: GuideEnd,
    pub pen: Pen,
}

#[derive(Clone, Copy, Default)]
pub struct GuideEnd {
    /// An index into the drawing's panels.
    pub panel: usize,
    /// In that panel's own coordinates.
    pub y: f64,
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
        let mut all = Drawing::default();
        for part in parts {
            all.panels.extend(part.panels);
            for scale in part.scales {
                if !all.scales.contains(&scale) {
                    all.scales.push(scale);
                }
            }
        }
        all
    }
}

impl Drawing {
    pub(super) fn lay_out(self, mode: Mode, spell: &dyn Fn(&Arg) -> Vec<Run>) -> Picture {
        let mut panels = Vec::new();
        for (at, scene) in self.panels.into_iter().enumerate() {
            let guides = self.guides.iter();
            let passing: Vec<Stroke> = guides.filter_map(|guide| guide.within(at)).collect();
            panels.push(place(scene, &passing, WIDTH, spell));
        }
        let origins = stack_up(&mut panels, mode);

        // The guides come first, so that all else is painted over them.
        let guides = self.guides.iter().map(|guide| guide.through(&origins));
        let mut picture = Picture {
            shapes: guides.collect(),
            scales: self.scales,
            names: self.names,
            ..Picture::default()
        };
        for panel in panels {
            picture.shapes.extend(panel.shapes);
            picture.labels.extend(panel.labels);
        }

        break_yielding_lines(&mut picture);
        crop(&mut picture, mode);
        picture
    }
}

/// Moves each panel to just under the one before, and returns how far down each has gone.
fn stack_up(panels: &mut [Picture], mode: Mode) -> Vec<f64> {
    let gap = match mode {
        Mode::Thumbnail => THUMBNAIL_GAP,
        _ => PANEL_GAP,
    };

    let mut origins = Vec::new();
    let mut bottom = MARGIN - gap;
    for panel in panels {
        let extent = panel.claim(gap);
        let origin = on_grid(bottom + gap - extent.min.y, HALF_CENTIMETRE, mode);
        panel.shift(point(0.0, origin));
        bottom = origin + extent.max.y;
        origins.push(origin);
    }
    origins
}

/// Gives the picture its size, with a margin all round.
fn crop(picture: &mut Picture, mode: Mode) {
    let extent = picture.extent().grown(MARGIN);
    let shift = point(
        on_grid(-extent.min.x, CENTIMETRE, mode),
        on_grid(-extent.min.y, HALF_CENTIMETRE, mode),
    );
    picture.shift(shift);
    picture.size = extent.max + shift;
}

/// On millimetre paper a shift is rounded up, so that every panel's origin falls on a bold line.
fn on_grid(shift: f64, pitch: f64, mode: Mode) -> f64 {
    match mode {
        Mode::TrueScale => (shift / pitch).ceil() * pitch,
        _ => shift,
    }
}

impl Guide {
    /// Its part in one panel, for the labels there to keep clear of.
    fn within(&self, panel: usize) -> Option<Stroke> {
        if !(self.from.panel..=self.to.panel).contains(&panel) {
            return None;
        }
        let top = self.from.y_in(panel).unwrap_or(-PANEL_REACH);
        let bottom = self.to.y_in(panel).unwrap_or(PANEL_REACH);
        Some(self.between(top, bottom))
    }

    /// The whole line, once the panels have their origins.
    fn through(&self, origins: &[f64]) -> Stroke {
        let top = origins[self.from.panel] + self.from.y;
        let bottom = origins[self.to.panel] + self.to.y;
        self.between(top, bottom)
    }

    fn between(&self, top: f64, bottom: f64) -> Stroke {
        Stroke::open(vec![point(self.x, top), point(self.x, bottom)], self.pen)
    }
}

impl GuideEnd {
    fn y_in(self, panel: usize) -> Option<f64> {
        (self.panel == panel).then_some(self.y)
    }
}

//! A solution's figure, which each document draws in its own way.

use super::drawing::Drawing;
use super::geometry::{Point, point};
use super::lettering::Run;
use super::mode::Mode;
use super::picture::Picture;
use super::scene::{Fill, Pen, Scene};
use crate::notation::{Arg, HoldsNumbers, Phrase};
use crate::quantity::Precision;

const EMPTY_FRAME: Point = point(120.0, 40.0);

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
    /// The digits that its solution gives to values, and so to its labels.
    pub precision: Precision,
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
            precision: Precision::default(),
            draw: Box::new(move |mode| draw(mode).into()),
        }
    }

    /// The same with a further panel below it, and a caption for both.
    pub fn with_panel(
        self,
        caption: Phrase,
        panel: impl Fn() -> Scene + Send + Sync + 'static,
    ) -> Figure {
        Figure::new(self.role, caption, move |mode| {
            let mut drawing = (self.draw)(mode);
            drawing.panels.push(panel());
            drawing
        })
    }

    /// The same with the text of each label changed.
    pub fn relabelled(self, change: impl Fn(&mut Arg) + Send + Sync + 'static) -> Figure {
        Figure::new(self.role, self.caption, move |mode| {
            let mut drawing = (self.draw)(mode);
            for label in drawing.panels.iter_mut().flat_map(|own| &mut own.labels) {
                change(&mut label.text);
                label.short.iter_mut().for_each(&change);
            }
            drawing
        })
    }

    /// `spell` sets a label's text in the document's language.
    pub fn picture(&self, mode: Mode, spell: &dyn Fn(&Arg) -> Vec<Run>) -> Picture {
        let drawing = if mode == Mode::Blank && self.role == Role::Detail {
            empty_frame()
        } else {
            (self.draw)(mode)
        };
        drawing.lay_out(mode, &|text| {
            let mut text = text.clone();
            text.each_number(&mut |number| self.precision.apply(number));
            spell(&text)
        })
    }
}

fn empty_frame() -> Drawing {
    let mut frame = Scene::default();
    frame.rectangle(Point::default(), EMPTY_FRAME, Pen::GUIDE, Fill::White);
    frame.into()
}

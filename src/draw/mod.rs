//! Figures: scenes of lines, symbols and labels, the placement of labels, and writers.
//!
//! Coordinates are millimetres on the page, with y downward. A `Figure` draws a `Drawing` of one
//! or more `Scene`s on demand; laid out, with its labels spelled and placed, that is a `Picture`.

mod abreast;
mod board;
mod diagram;
mod drawing;
mod figure;
pub mod fonts;
mod geometry;
mod lettering;
mod mode;
mod panel;
mod paper;
pub mod pdf;
mod picture;
mod placement;
mod plot;
mod scale;
mod scene;
mod shift;
mod stack;
mod svg;
mod symbols;

pub use abreast::Abreast;
pub use diagram::Diagram;
pub use drawing::Drawing;
pub use figure::{Figure, Role};
pub use geometry::{DOWN, LEFT, Point, RIGHT, UP, arc, point};
pub use lettering::{LABEL_PT, Level, Run};
pub use mode::Mode;
pub use paper::Paper;
pub use picture::Picture;
#[cfg(test)]
pub use picture::Tie;
pub use plot::{Plot, PlotAxis};
pub use scale::{Axis, round_up, scale_of};
pub use scene::{Fill, Pen, Scene, Side, Stroke};
pub use stack::Stack;
pub use svg::{FINE_MM, fine};

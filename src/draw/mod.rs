//! Figures: scenes of lines, symbols and labels, the placement of labels, and writers.
//!
//! Coordinates are millimetres on the page, with y downward.

mod diagram;
pub mod fonts;
mod geometry;
mod lettering;
pub mod pdf;
mod picture;
mod placement;
mod plot;
mod scale;
mod scene;
mod stack;
mod svg;
mod symbols;

pub use diagram::Diagram;
pub use geometry::{DOWN, LEFT, Point, RIGHT, UP, arc, point};
pub use lettering::{LABEL_PT, Level, Run};
pub use picture::{Drawing, Figure, Mode, Picture, Role};
pub use plot::{Plot, PlotAxis};
pub use scale::{Axis, round_up, scale_of};
#[cfg(test)]
pub use scene::Stroke;
pub use scene::{Fill, Pen, Scene, Side};
pub use stack::Stack;

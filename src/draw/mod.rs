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
mod scene;
mod svg;
mod symbols;

pub use diagram::{Axis, Diagram, Stack, round_up, scale_of};
pub use geometry::{DOWN, LEFT, Point, RIGHT, UP, arc, point};
pub use lettering::{LABEL_PT, Level, Run};
pub use picture::{Drawing, Figure, Mode, Picture, Role};
pub use plot::{Plot, Span};
pub use scene::{Fill, Pen, Scene, Side};

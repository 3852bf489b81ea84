//! The plane geometry of a section in plain numbers: metres, with y upward.

mod contour;
mod edge;
mod layers;
mod region;

pub use contour::{Contour, Frame};
pub use edge::OutlineEdge;
pub use layers::{CutLayer, SlantedLayer, Strip};
pub use region::{FarthestPoint, Flaw, PlacedShape, Region};

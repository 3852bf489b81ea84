//! A structure in a plane: its named nodes, supports and loads, their projections and moments, and
//! their drawing. x points right and y up, and couples are counterclockwise.

mod enter;
mod heading;
pub mod input;
mod model;
mod projection;
mod sketch;
mod sketch_dimensions;
mod sketch_loads;

pub use heading::{PlaneAxis, PlaneHeading, with_sign_in_front};
pub use model::{Plane, PlaneLoad, PlaneSupport};
pub use projection::Projection;
pub use sketch::{PlaneSketch, on_page};

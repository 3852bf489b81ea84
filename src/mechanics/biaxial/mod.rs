//! A section that is bent about both its axes: its principal axes, the points of its outline, and
//! the drawing of its stresses.

mod axes;
mod figure;
mod points;

pub use axes::{PrincipalAxes, dropping_zeros};
pub use figure::{PointForce, SectionCanvas, StressField, StressedPoint};
pub use points::{OutlinePoint, OutlinePoints, SectionOutline};

//! The shaft with its wheels and their forces, in oblique axonometry.
//!
//! The axis runs across the page, so that the drawing lines up with the diagrams; "toward the
//! reader" runs down and to the left. The viewer thus sees the right faces, and the parts are
//! painted from left to right. Sizes are in millimetres of the page.

mod belt_view;
mod gear;
mod oblique;
mod pulley;
mod shaft;
mod wheel;

pub use belt_view::{angle_views, tension_views};
pub use shaft::{draw_given, draw_shaft};

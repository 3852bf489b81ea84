//! Drawing-office symbols, as methods of a scene.

mod arrows;
mod dimensions;
mod hatching;
mod supports;

//! Mohr's method for a beam: its primary system, the load cases on it, and the force method.

mod case;
mod figure;
mod force_method;
mod grid;
mod primary;

pub use case::{LoadCase, UnitLoad, support_work, write_work};
pub use figure::CaseFigure;
pub use force_method::solve;
pub use grid::DiagramGrid;
pub use primary::PrimaryBeam;

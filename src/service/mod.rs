//! Each thing that a user does, from bytes in memory to named files and diagnostics.

mod problem;

pub use problem::Problem;

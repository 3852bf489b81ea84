//! Stress cycles, and the safety that they leave against fatigue.

mod figure;
mod model;
mod safety;

pub use figure::{CycleLabels, draw_cycles, draw_empty_axes};
pub use model::{CONCENTRATION_RANGE, FatigueResistance, SENSITIVITY_RANGE};
pub use model::{StressCycle, StressKind};
pub use safety::{FatigueMargin, SafetyFactor, verify_endurance, verify_on_ellipse};

//! The stability of a compressed bar.

mod critical;
mod factor;
mod input;
mod material;
mod profiles;
mod slenderness;

pub use critical::{CriticalCurve, CriticalStress, Regime, STOCKY, euler_force};
pub use factor::{FactorTable, design_stress};
pub use input::{MaterialInput, material};
pub use profiles::table_of_profiles;
pub use slenderness::{BothAxes, CompressedBar, Slenderness};

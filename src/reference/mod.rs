//! Standard tables, built into the program. `docs/validation.md` says where each comes from.

pub mod columns;
mod profiles;
mod record;
pub mod shafts;
mod sizes;

pub use profiles::{Family, Profile, find_angle, numbers_near_angle};
pub use record::Record;
pub use sizes::ra40_from;

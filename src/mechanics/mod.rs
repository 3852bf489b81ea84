//! What several kinds teach: sections, conditions and design, beams, buckling and stress cycles.

pub mod allowable;
pub mod beam;
pub mod biaxial;
pub mod body;
pub mod buckling;
pub mod condition;
pub mod cycles;
pub mod design;
pub mod load_factor;
pub mod lookup;
pub mod multiplication;
pub mod plane;
pub mod rotation;
pub mod search;
pub mod section;
pub mod series;
pub mod size_choice;
pub mod statics;
pub mod theories;
pub mod weighted;

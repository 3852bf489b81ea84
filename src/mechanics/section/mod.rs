//! Cross-sections: their input, properties, stresses and drawing.

mod figure;
mod input;
mod model;
mod properties;
mod shear;
mod stress;
mod table;
mod trapezoid;

pub use figure::Fibres;
pub use input::{HoleInput, SectionInput, ShapeInput};
pub use model::{About, Property, SecondSize, Section, Shape};
pub use stress::{FibreModuli, FibreStresses, StressLaw};
pub use trapezoid::Trapezoid;

//! Cross-sections: their input, properties, stresses and drawing.

mod assembly;
mod figure;
mod flanges;
mod geometry;
mod input;
mod keys;
mod model;
mod outline;
mod parts;
mod pose;
mod properties;
mod property;
mod rolled;
mod shear;
mod sizes;
mod stress;
mod table;
mod trapezoid;

pub use assembly::{Assembly, CentralFigures, CentroidFigures, PrincipalFigures};
pub use assembly::{Flanged, SectionView, ShownAxes};
pub use figure::Fibres;
pub use geometry::{FarthestPoint, SlantedLayer};
pub use input::{SectionInput, ShapeInput};
pub use keys::HoleInput;
pub use model::{SecondSize, Section, Shape};
pub use parts::PartsInput;
pub use property::{About, PerAxis, Property, measured, section_unit};
pub use stress::{FibreModuli, FibreStresses, StressLaw};
pub use trapezoid::Trapezoid;

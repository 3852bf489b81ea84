//! A section as parts: their shapes and places, its central and principal figures, its drawing.
//!
//! `Section::assembly` gives one for any section that has an outline. Its `Composition` writes the
//! figures step by step, its `Region` has the outline's corners and arcs, and a `SectionView`
//! draws it.

mod central;
mod composition;
mod element;
mod own;
mod polygon;
mod principal;
mod shown;
mod view;
mod whole;
mod wording;

pub use central::{CentralFigures, CentroidFigures};
pub use composition::{Alignment, AttachedPlace, Composition, FrameSide, PartPlace, SectionPart};
pub use element::{Flanged, PartShape};
pub use principal::PrincipalFigures;
pub use shown::ShownAxes;
pub use view::SectionView;
pub use whole::{Assembly, AssemblyFault};

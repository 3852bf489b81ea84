//! Mohr's integrals by the multiplication of diagrams, and the force method that rests on them, for
//! beams and frames alike. Every result is EI times a displacement, EI being that of a stretch
//! whose ratio is 1.

mod canonical;
mod diagram;
mod multiplier;
mod rules;

pub use canonical::{redundant_symbol, verify_compatibility, write_canonical_equations};
pub use diagram::{Bulge, MomentDiagram, MomentPiece, Stretch, barred, unit_moment_symbol};
pub use multiplier::Multiplier;
pub use rules::read_off;

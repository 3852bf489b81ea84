//! A beam: its input, reactions, internal forces, deflections and drawing.

mod axial;
pub mod chains;
mod cut;
pub mod deflection;
pub mod elastic;
mod enter;
pub mod figures;
pub mod input;
pub mod internal;
mod jumps;
pub mod model;
pub mod motion_diagrams;
pub mod names;
pub mod position;
pub mod reactions;
mod redundant;
pub mod scheme;
pub mod segment;
pub mod solved;
mod storeys;

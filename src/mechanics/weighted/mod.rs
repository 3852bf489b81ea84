//! An elastic body under one weight at rest, which is where impact and vibration both start.

mod beam;
mod body;
mod input;

pub use beam::{BentBeam, coordinate};
pub use body::{ElasticBody, LoadedBody, Response, WeightedBar};
pub use input::{WeightedBeamInput, WeightedBeamKeys};

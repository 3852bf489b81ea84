//! All integration tests in one binary, since each would link the whole of Typst.

mod architecture;
mod beams;
mod calculator;
mod classroom;
mod columns;
mod commands;
mod corpus;
mod designs;
mod desk;
mod documents;
mod dynamics;
mod endurance;
mod errors;
mod extrema;
mod fuzz;
mod generate;
mod input;
mod library;
#[cfg(target_os = "linux")]
mod limits;
mod phrases;
mod published;
mod quantities;
mod reading;
mod rosters;
mod sections;
mod shafts;
mod solved;
mod source;
mod stability;
mod stiffness;
mod tables;
mod templates;
mod torsion;
mod words;

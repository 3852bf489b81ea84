//! Each thing that a user does, from bytes in memory to named files and diagnostics.
//!
//! The world outside comes in by three traits: a [`Runner`] works through a batch, a [`Listener`]
//! hears of its faults and its progress, and an [`Outbox`] takes each file as soon as it is ready.
//! A function returns `Err` for a fault that ends all its work. The fault of one variant or one
//! student goes to the listener, and the others are still served.

mod batch;
mod class;
mod documents;
mod error;
mod export;
mod files;
mod forms;
mod grade;
mod issued;
mod open_task;
mod problem;
mod solve;
mod solved;
mod starters;
mod templates;
#[cfg(test)]
mod tests;

pub use batch::{Batch, InTurn, Listener, Progress, Runner};
pub use class::{class_list, class_set};
pub use documents::{Format, RenderOptions, preview, render};
pub use error::Error;
pub use export::moodle_bank;
pub use files::{NamedFile, Outbox, base_name, stem};
pub use forms::{forms, schema};
pub use grade::{FilledSheet, grade, tolerance};
pub use open_task::OpenTask;
#[cfg(test)]
pub use problem::Problem;
pub use solve::{Listing, solve};
pub use solved::SolvedVariant;
pub use starters::{starter, starter_names};
pub use templates::{editable_templates, read_templates};

//! From a trace to pages: wording, formula layout, templates and Typst.

mod binder;
mod blocks;
pub mod built_in;
mod columns;
#[cfg(test)]
mod digit_tests;
mod documents;
#[cfg(test)]
mod flow_tests;
pub mod form;
mod formula;
mod frames;
pub mod html;
#[cfg(test)]
mod inlay_tests;
mod inlays;
pub mod json;
mod key;
mod key_layout;
mod labels;
mod line_marks;
mod linear;
mod literal;
mod marks;
mod markup;
pub mod message;
mod metrics;
pub mod millimetre;
mod overrides;
mod pagination;
mod problem;
mod renderer;
pub mod schema;
#[cfg(test)]
mod secrecy_tests;
mod snippet;
mod spelling;
#[cfg(test)]
mod template_tests;
pub mod templates;
pub mod terminal;
#[cfg(test)]
mod tests;
mod western;
pub mod wording;
mod working;
pub mod world;
mod wrap;

pub use binder::Binder;
pub use documents::{Doc, Manuscript, Typeset};
pub use key::{KeyColumn, KeyRow, KeyTable, RowLabel};
pub use renderer::Renderer;
pub use wording::Wording;

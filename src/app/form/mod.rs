//! A kind's declared keys, filled with a task's values.
//!
//! Every button and choice carries the edits that it makes, so the page knows no kind and no key.

mod filler;
mod jargon;
mod marks;
mod skeleton;
mod spot;
mod typing;
mod widget;

pub use filler::FormFiller;
pub use jargon::KeyLabels;
pub use marks::FieldMarks;
pub use spot::TreeSpot;
pub use typing::{Typing, number_and_unit};

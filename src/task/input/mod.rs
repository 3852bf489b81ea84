//! Typed input. A kind declares its keys once, with [`input!`], and that one declaration reads a
//! task, checks its keys, and describes it to an editor or a form.

mod containers;
mod declare;
mod field;
pub mod form;
mod given;
mod interval;
mod reader;
mod scalars;
mod stand_in;
mod words;

pub use containers::{each, either, inline, inline_if_present, list, map, named, place};
pub use containers::{raw, unused};
pub(crate) use declare::{input, keywords};
pub use declare::{read_one_of, read_tag};
pub use field::{Field, Reading};
pub use given::{Enter, Given, Usage};
pub use interval::{Interval, IntervalEnd};
pub use reader::{Deferred, Input, Read, Reader};
pub use scalars::{Keyword, name_in};
pub use scalars::{label, non_negative, positive, positive_of, quantity, text, within, word};
pub use stand_in::{StandIns, faults_despite};
pub use words::{intended_key, key_by_name, keyword, spelled_key, unknown_key, unknown_word};

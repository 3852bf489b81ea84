//! The keys that every kind has.

use super::conventions::Conventions;
use super::input::form::Form;
use super::input::{Deferred, Given, Keyword, Reader};
use super::input::{input, list, map, text, unused, word};
use super::lang::Lang;
use super::page::PageInput;
use super::variants::VariantsInput;

input! {
    /// The keys that a scheme may replace, as it may those of the kind.
    pub struct CommonInput in "task" {
        title: Option<Given<String>> = text().optional(),
        statement: Option<Given<String>> = text().optional(),
        find: Option<Vec<Given<String>>> = list(text()).optional(),
        questions: Option<Vec<Given<String>>> = list(text()).optional(),
        _given: Option<()> = givens().key("given").optional(),
        conventions: Conventions = map().or_empty(),
        /// Any task may set it, though only the kinds with masses read it.
        _gravity: () = unused("gravity", Form::any_quantity()),
    }
}

input! {
    /// The keys that hold for all variants. A fault in one does not hide the others.
    pub struct FileInput in "task" {
        _kind: String = text().key("kind").map(|kind| kind.get()),
        lang: Deferred<Given<Lang>> = word().or("en").deferred(),
        page: Deferred<PageInput> = map().or_empty().deferred(),
        variants: Deferred<VariantsInput> = map().or_empty().deferred(),
    }
}

/// Givens are evaluated with their variant's row, before any other key.
fn givens() -> Reader<()> {
    Reader::new(Form::Named(Form::any_quantity().into()), |_| Ok(()))
}

impl Keyword for Lang {
    const ALL: &'static [(&'static str, Lang)] =
        &[("uk", Lang::Uk), ("ru", Lang::Ru), ("en", Lang::En)];
}

//! What a condition requires of any section, worked out for the first and recalled for the rest.

use std::cell::RefCell;

use crate::fault::Outcome;
use crate::mechanics::section::Property;
use crate::notation::{Phrase, phrase};
use crate::trace::{Expr, Sheet};

/// A modulus or a second moment, about each axis that the page has had.
pub struct RequiredProperty {
    /// Its key among the results.
    key: &'static str,
    written: RefCell<Vec<(Property, Expr)>>,
}

impl RequiredProperty {
    pub fn new(key: &'static str) -> RequiredProperty {
        RequiredProperty {
            key,
            written: RefCell::default(),
        }
    }

    /// `property ≥ needed` after its `reason`, or only its value if the page has that.
    pub fn write(
        &self,
        sheet: &mut Sheet,
        reason: Phrase,
        property: Property,
        needed: Expr,
    ) -> Outcome<Expr> {
        let mut written = self.written.borrow_mut();
        if let Some((_, known)) = written.iter().find(|(own, _)| *own == property) {
            let relation = known.letters().joined('≥', known.worked_out());
            sheet.say(phrase("beam.required-above").with("relation", relation));
            return Ok(known.clone());
        }

        sheet.say(reason);
        let least = sheet.require(property.spec(), needed, property.measure())?;
        sheet.answer(self.key, &least);
        sheet.name_as_required();
        if !sheet.is_scratch() {
            written.push((property, least.clone()));
        }
        Ok(least)
    }
}

//! The sections that the rounds have worked out, so that none is worked out again.

use std::cell::RefCell;

use crate::mechanics::buckling::Slenderness;
use crate::mechanics::section::Section;
use crate::notation::{Symbol, phrase};
use crate::reference::Profile;
use crate::trace::{Expr, Sheet};

#[derive(Clone)]
pub struct TriedSection {
    /// The number of the round that first took it.
    pub round: usize,
    pub section: Section,
    pub slenderness: Slenderness,
    /// The table's φ for that slenderness.
    pub factor: Expr,
    pub stress: Expr,
    /// σ/R − 1.
    pub deviation: Expr,
}

/// A design's conditions share it, and they are not mutable.
#[derive(Default)]
pub struct TriedSections(RefCell<Vec<TriedSection>>);

impl TriedSections {
    pub fn add(&self, tried: TriedSection) {
        self.0.borrow_mut().push(tried);
    }

    pub fn find(&self, section: &Section) -> Option<TriedSection> {
        let tried = self.0.borrow();
        tried.iter().find(|own| own.is(section)).cloned()
    }
}

impl TriedSection {
    fn is(&self, other: &Section) -> bool {
        let size = |section: &Section| section.size.as_ref().map(Expr::value);
        let number = |section: &Section| section.profile().map(Profile::number);
        size(&self.section) == size(other) && number(&self.section) == number(other)
    }

    /// Repeats one of its values, with the round that found it.
    pub fn cite(&self, sheet: &mut Sheet, symbol: impl Into<Symbol>, value: &Expr) -> Expr {
        let value = sheet.take(symbol, value.clone());
        sheet.remark(phrase("column.from-round").with("number", self.round));
        value
    }
}

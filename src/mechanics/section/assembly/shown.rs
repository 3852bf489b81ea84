//! Which of a section's figures a solution needs on its page.

use crate::mechanics::section::property::About;
use crate::trace::Sheet;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ShownAxes {
    /// What bending about this axis takes.
    One(About),
    /// With the product of inertia.
    Both,
}

impl ShownAxes {
    pub fn has(self, axis: About) -> bool {
        self == ShownAxes::Both || self == ShownAxes::One(axis)
    }

    /// A moment about x takes the distances along y.
    pub(super) fn has_along(self, axis: About) -> bool {
        self.has(axis.other())
    }
}

/// Does the work either way, but keeps its lines only if they are wanted.
pub fn written_if<T>(sheet: &mut Sheet, is_wanted: bool, work: impl FnOnce(&mut Sheet) -> T) -> T {
    if is_wanted {
        work(sheet)
    } else {
        sheet.aside(work)
    }
}

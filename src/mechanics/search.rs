//! Searches over sizes, each trial being a condition's own check on a scratch sheet.

use std::cell::RefCell;

use super::condition::Condition;
use super::section::Section;
use crate::fault::{Outcome, fault};
use crate::task::Sizes;
use crate::trace::{Sheet, bisect};

/// In metres over the section's hole, if it has one: where a search starts, and where it gives up.
const FIRST_TRIAL: f64 = 1e-3;
const THINNEST: f64 = 1e-9;
const THICKEST: f64 = 1e6;

type SectionTest<'a> = Box<dyn Fn(&Section) -> Outcome<bool> + 'a>;

/// The sizes of one section, in metres, against a test.
pub struct SizeSearch<'a> {
    section: &'a Section,
    passes: SectionTest<'a>,
}

/// The first of the conditions that a section fails.
pub fn first_failed<'c, 'a>(
    sheet: &Sheet,
    section: &Section,
    conditions: impl IntoIterator<Item = &'c Condition<'a>>,
) -> Outcome<Option<&'c Condition<'a>>> {
    for condition in conditions {
        if !condition.is_met_by(sheet, section)? {
            return Ok(Some(condition));
        }
    }
    Ok(None)
}

impl<'a> SizeSearch<'a> {
    /// For sizes that meet all the conditions, within their tolerances.
    pub fn meeting(sheet: &'a Sheet, section: &'a Section, all: &'a [Condition]) -> SizeSearch<'a> {
        let passes = move |trial: &Section| Ok(first_failed(sheet, trial, all)?.is_none());
        SizeSearch {
            section,
            passes: Box::new(passes),
        }
    }

    /// For sizes that meet one condition with no tolerance.
    pub fn strictly(sheet: &'a Sheet, section: &'a Section, only: &'a Condition) -> SizeSearch<'a> {
        let limit = only.limit.strict();
        let passes =
            move |trial: &Section| sheet.aside(|scratch| only.try_against(scratch, trial, &limit));
        SizeSearch {
            section,
            passes: Box::new(passes),
        }
    }

    pub fn passes(&self, size: f64) -> Outcome<bool> {
        // A thinner wall is lost in rounding, and lies under where a search starts.
        let hole = self.section.hole();
        let has_wall = size > hole && (hole == 0.0 || size >= hole + THINNEST);
        Ok(has_wall && (self.passes)(&self.section.trial(size))?)
    }

    /// The size between these two at which the test turns from failing to passing.
    pub fn boundary(&self, failing: f64, passing: f64) -> Outcome<f64> {
        let first_fault = RefCell::new(None);
        let root = bisect(failing, passing, |size| {
            self.passes(size).unwrap_or_else(|found| {
                first_fault.borrow_mut().get_or_insert(found);
                false
            })
        });
        first_fault.into_inner().map_or(Ok(root), Err)
    }

    /// The least size that passes.
    ///
    /// A larger size may fail where a smaller one passed, as when a column crosses its limit
    /// slenderness. So the search goes on for as long as a smaller size of the series passes too.
    pub fn least(&self, series: Sizes) -> Outcome<f64> {
        let hole = self.section.hole();
        let mut root = self.least_above(hole + THINNEST)?;
        while let Some(smaller) = series.below(root) {
            if !self.passes(smaller)? {
                break;
            }
            root = self.boundary(hole + THINNEST, smaller)?;
        }
        Ok(root)
    }

    /// Where the test turns to passing, going up from a size that fails.
    pub fn least_above(&self, mut failing: f64) -> Outcome<f64> {
        let mut stride = FIRST_TRIAL;
        while stride < THICKEST {
            if self.passes(failing + stride)? {
                return self.boundary(failing, failing + stride);
            }
            failing += stride;
            stride *= 2.0;
        }
        Err(fault("error.no-size").at(self.section.span))
    }

    /// The first size of the series that passes, from `least` up.
    pub fn first_of(&self, series: Sizes, least: f64) -> Outcome<f64> {
        // Beyond these the series is not walked, since an absurd load would take a million steps.
        const MOST_STEPS: usize = 1000;

        let placed = |size: Outcome<f64>| size.map_err(|found| found.at(self.section.span));
        let mut size = placed(series.at_least(least))?;
        for step in 1.. {
            if self.passes(size)? {
                break;
            }
            size = match step % MOST_STEPS {
                0 => placed(series.at_least(self.least_above(size)?))?,
                _ => placed(series.above(size))?,
            };
        }
        Ok(size)
    }
}

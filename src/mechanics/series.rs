//! The series from which sizes are accepted.

use crate::fault::{Outcome, fault};
use crate::notation::{Math, Phrase, phrase};
use crate::quantity::unit;
use crate::reference::ra40_from;
use crate::task::Sizes;
use crate::trace::{CaptionedTable, Expr, Table};

/// A size this near to one of the series, as a share of it, is that size.
const NEAR: f64 = 1e-9;
const MILLIMETRES_PER_METRE: f64 = 1000.0;
const SIXTEENTHS_PER_METRE: f64 = 16.0 / 0.0254;

/// The powers of ten, in millimetres, that open the rows of Ra40 which every handout has.
const USUAL_DECADES: [i32; 2] = [1, 2];

/// Sizes are in metres. Where `exact` sizes have to go in steps, these are millimetres.
impl Sizes {
    /// The first size that is not under `least`.
    pub fn at_least(self, least: f64) -> Outcome<f64> {
        let least = least * (1.0 - NEAR);
        match self {
            Sizes::Ra40 => ra40_from(least).next().ok_or_else(|| {
                let size = Expr::stated(least, unit::MM);
                fault("error.beyond-ra40").with("size", size.quantity())
            }),
            Sizes::Millimetres | Sizes::Inch | Sizes::Exact | Sizes::Multiples { .. } => {
                let steps = (least * self.steps_per_metre()).ceil().max(1.0);
                Ok(steps / self.steps_per_metre())
            }
        }
    }

    pub fn above(self, size: f64) -> Outcome<f64> {
        self.at_least(size * (1.0 + 2.0 * NEAR))
    }

    pub fn below(self, size: f64) -> Option<f64> {
        let size = size * (1.0 - NEAR);
        match self {
            Sizes::Ra40 => ra40_from(0.0).take_while(|own| *own < size).last(),
            Sizes::Millimetres | Sizes::Inch | Sizes::Exact | Sizes::Multiples { .. } => {
                let steps = (size * self.steps_per_metre()).floor();
                (steps >= 1.0).then_some(steps / self.steps_per_metre())
            }
        }
    }

    /// Of a series that goes in equal steps.
    fn steps_per_metre(self) -> f64 {
        match self {
            Sizes::Inch => SIXTEENTHS_PER_METRE,
            Sizes::Multiples { step, .. } => 1.0 / step,
            _ => MILLIMETRES_PER_METRE,
        }
    }

    /// A size of the series, in the unit that the series is counted in.
    pub fn stated(self, size: f64) -> Expr {
        match self {
            Sizes::Inch
            | Sizes::Multiples {
                is_in_inches: true, ..
            } => Expr::stated(size, unit::IN),
            _ => Expr::stated(size, unit::MM),
        }
    }

    /// What a size is rounded to, in words.
    pub fn name(self) -> Phrase {
        match self {
            Sizes::Ra40 => phrase("section.series-ra40"),
            Sizes::Inch => phrase("sizes.series-inch"),
            Sizes::Millimetres | Sizes::Exact => phrase("section.series-mm"),
            Sizes::Multiples { step, .. } => {
                phrase("sizes.series-step").with("step", self.stated(step).quantity())
            }
        }
    }
}

/// The series Ra40 by whole decades: the usual ones, which tell nothing of the answer, and any
/// other that these sizes need. Without sizes there is no table.
pub fn preferred_sizes(accepted: &[Expr]) -> Option<CaptionedTable> {
    // A decade runs from a power of ten to the next, with both.
    let decade = |size: &Expr| (size.value() / unit::MM.scale() - NEAR).log10().floor() as i32;
    let [usual_first, usual_last] = USUAL_DECADES;
    let first = accepted.iter().map(decade).min()?.clamp(0, usual_first);
    let last = accepted.iter().map(decade).max()?.max(usual_last);

    let row = |power: i32| {
        let least = 10f64.powi(power);
        let series = ra40_from(0.0).map(|size| size / unit::MM.scale());
        let sizes = series.filter(|size| (least - NEAR..10.0 * least + NEAR).contains(size));
        vec![sizes.map(Math::number).collect::<Vec<_>>().into()]
    };
    Some(CaptionedTable {
        caption: phrase("shaft.caption-ra40"),
        table: Table {
            head: vec![phrase("shaft.head-sizes").into()],
            rows: (first..=last).map(row).collect(),
        },
        note: None,
    })
}

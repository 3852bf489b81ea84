//! From a required size to the accepted one.

use crate::fault::Outcome;
use crate::notation::{Symbol, phrase};
use crate::quantity::Measure;
use crate::task::Sizes;
use crate::trace::{Expr, Sheet, bisect};

/// A size that grows by less than this share may print as it did, with its four digits.
const UNSEEN_ROUNDING: f64 = 5e-4;

/// A size that is to be taken from a series.
pub struct SizeChoice {
    pub symbol: Symbol,
    pub series: Sizes,
}

/// The least value that passes its checks, which a tolerance may put under the required one.
/// `passes` writes them on a scratch sheet.
pub fn least_passing(
    sheet: &Sheet,
    required: &Expr,
    passes: impl Fn(&mut Sheet, &Expr) -> Outcome<bool>,
) -> f64 {
    // A tolerance is under 100 %, and a stress falls at least as fast as the size grows.
    bisect(required.value() / 2.0, required.value(), |value| {
        let trial = Expr::stated(value, required.unit());
        sheet.aside(|scratch| passes(scratch, &trial)) == Ok(true)
    })
}

impl SizeChoice {
    /// Accepts a size that belongs to no section, such as a weld's length. Its stresses must fall
    /// as it grows.
    pub fn accept(
        &self,
        sheet: &mut Sheet,
        required: &Expr,
        passes: impl Fn(&mut Sheet, &Expr) -> Outcome<bool>,
    ) -> Outcome<Expr> {
        if self.series == Sizes::Exact {
            return Ok(self.write_accepted(sheet, required, required.value()));
        }

        let least = least_passing(sheet, required, &passes);
        let mut accepted = self.series.at_least(least)?;
        if !sheet.aside(|scratch| passes(scratch, &self.stated(sheet, accepted)))? {
            accepted = self.series.above(accepted)?;
        }
        Ok(self.write_accepted(sheet, required, accepted))
    }

    pub(super) fn write_accepted(&self, sheet: &mut Sheet, required: &Expr, accepted: f64) -> Expr {
        let series = self.series;
        if series != Sizes::Exact {
            sheet.take_sizes_from_series();
        } else if accepted == required.value() {
            sheet.say("section.accept-exact");
            return sheet.take(self.symbol.clone(), required.clone());
        }

        // 42.0 would not explain 43.
        if let Some(passed) = series.below(required.value()).filter(|own| *own < accepted) {
            sheet.tell_apart(required, &self.stated(sheet, passed));
        }

        // On a worksheet, all the reasons that one series can have read alike.
        let reason = if series == Sizes::Exact {
            "design.accept-least"
        } else if accepted < required.value() * (1.0 - 1e-9) {
            sheet.tell_apart(required, &self.stated(sheet, accepted));
            "section.accept-lower"
        } else if accepted <= required.value() * (1.0 + UNSEEN_ROUNDING) {
            "design.accept-as-found"
        } else if self.is_beside(accepted, required.value()) {
            "section.accept"
        } else {
            "design.accept-larger"
        };
        sheet.say(phrase(reason).with("series", series.name()));
        sheet.take(self.symbol.clone(), self.stated(sheet, accepted))
    }

    pub(super) fn stated(&self, sheet: &Sheet, size: f64) -> Expr {
        self.series
            .stated(size)
            .shown_in(sheet.units.of(Measure::Size))
            .named(sheet.own(self.symbol.clone()))
    }

    /// Whether a size is what rounding the required one gives, up or down.
    pub(super) fn is_beside(&self, size: f64, required: f64) -> bool {
        self.series.at_least(required) == Ok(size) || self.series.below(required) == Some(size)
    }
}

//! The one design of all kinds: from conditions to an accepted size or profile that meets them all.

use super::condition::Condition;
use super::search::{SizeSearch, first_failed};
use super::section::{Section, Shape};
use super::size_choice::SizeChoice;
use super::statics::greatest;
use crate::fault::{Outcome, fault};
use crate::notation::phrase;
use crate::quantity::Measure;
use crate::reference::Family;
use crate::task::{Conventions, Sizes};
use crate::trace::{Expr, Sheet, larger};

pub struct Design {
    /// With its accepted size or profile.
    pub section: Section,
    /// The size that each condition asks for, in their order; none for a profile.
    pub sizes: Vec<Expr>,
    /// The largest of those.
    pub required: Option<Expr>,
}

/// Writes what each condition asks for, which of them governs, and the accepted section. The kind
/// then checks that section against the same limits.
pub fn design(
    sheet: &mut Sheet,
    section: &Section,
    conditions: &[Condition],
    conventions: &Conventions,
) -> Outcome<Design> {
    let designer = Designer {
        section,
        conditions,
        series: *conventions.sizes.peek(),
    };
    match section.shape {
        Shape::Rolled(family, _) => designer.choose_profile(sheet, family),
        _ => designer.choose_size(sheet, conventions.sizes.get()),
    }
}

impl Design {
    /// Reports the design under the usual keys, and returns its section.
    pub fn reported(self, sheet: &mut Sheet) -> Section {
        if let Some(required) = &self.required {
            sheet.result("section.required_size", required);
        }
        if let Some(size) = &self.section.size {
            sheet.answer_size("section.size", size);
            sheet.name_as_accepted();
        }
        if let Some(profile) = self.section.profile() {
            let number = profile.number();
            sheet.answer_in_words("section.profile", "key.profile", number, number);
        }
        self.section
    }
}

struct Designer<'a> {
    section: &'a Section,
    conditions: &'a [Condition<'a>],
    series: Sizes,
}

/// The size that one condition asks for.
struct AskedSize {
    size: Expr,
    is_by_search: bool,
}

/// A profile.
impl Designer<'_> {
    fn choose_profile(&self, sheet: &mut Sheet, family: Family) -> Outcome<Design> {
        for condition in self.conditions {
            condition.size(sheet, self.section, self.section.size_symbol.clone())?;
        }

        let mut lighter = None;
        for profile in family.profiles() {
            let section = self.section.with_profile(profile);
            if let Some(failed) = first_failed(sheet, &section, self.conditions)? {
                lighter = Some((section, failed));
                continue;
            }

            let lightest = phrase("section.lightest")
                .with("standard", family.standard())
                .with("profile", profile.name());
            match lighter {
                None => sheet.conclude(lightest),
                Some((lighter, failed)) if self.is_by_trial() => {
                    self.introduce_trial(sheet, family, &lighter)?;
                    self.reject(sheet, &lighter, failed)?;
                    sheet.conclude(phrase("design.next-profile").with("profile", profile.name()));
                }
                Some((lighter, failed)) => {
                    sheet.conclude(lightest);
                    self.introduce_lighter(sheet, &lighter, failed);
                    self.reject(sheet, &lighter, failed)?;
                }
            }
            return Ok(Design {
                section,
                sizes: Vec::new(),
                required: None,
            });
        }

        let largest = lighter.map_or(self.section.name(), |(section, _)| section.name());
        Err(fault("error.no-profile-carries")
            .with("standard", family.standard())
            .with("largest", largest)
            .at(self.section.span))
    }

    /// Whether the first condition points to a profile, which another can only check. A student then
    /// goes up the table, so the profile that fails comes before the accepted one.
    fn is_by_trial(&self) -> bool {
        matches!(self.conditions, [first, others @ ..]
            if first.has_sizing() && !others.iter().all(Condition::has_sizing))
    }

    /// Says how one comes to the last profile that fails.
    fn introduce_trial(&self, sheet: &mut Sheet, family: Family, tried: &Section) -> Outcome<()> {
        let leading = &self.conditions[0];
        let first = self.lightest_meeting(sheet, family, leading)?;
        let first = first.as_ref().unwrap_or(tried);
        let key = if !leading.is_met_by(sheet, tried)? {
            "design.trial-below"
        } else if first.name() == tried.name() {
            "design.trial-first"
        } else {
            "design.trial-later"
        };

        let opening = leading
            .limit
            .worded(key)
            .with("standard", family.standard());
        sheet.conclude(
            opening
                .with("first", first.name())
                .with("profile", tried.name()),
        );
        Ok(())
    }

    fn lightest_meeting(
        &self,
        sheet: &Sheet,
        family: Family,
        condition: &Condition,
    ) -> Outcome<Option<Section>> {
        for profile in family.profiles() {
            let section = self.section.with_profile(profile);
            if condition.is_met_by(sheet, &section)? {
                return Ok(Some(section));
            }
        }
        Ok(None)
    }

    fn introduce_lighter(&self, sheet: &mut Sheet, lighter: &Section, failed: &Condition) {
        let key = match self.conditions {
            [_] => "design.lighter",
            _ => "design.try-lighter",
        };
        sheet.conclude(failed.limit.worded(key).with("profile", lighter.name()));
    }

    fn reject(&self, sheet: &mut Sheet, lighter: &Section, failed: &Condition) -> Outcome<()> {
        if self.try_all(sheet, lighter)? > 1 {
            sheet.conclude("design.fails-several");
        } else {
            self.name_governing(sheet, failed);
        }
        Ok(())
    }

    /// Writes every condition's check, so that a worksheet does not tell which one fails. Returns
    /// how many do.
    fn try_all(&self, sheet: &mut Sheet, section: &Section) -> Outcome<usize> {
        let mut failures = 0;
        for condition in self.conditions {
            // A section that fails one condition may lie beyond the method of another.
            if condition.is_met_by(sheet, section).is_err() {
                continue;
            }
            if self.conditions.len() > 1 {
                sheet.subheading(condition.limit.worded("design.condition-heading"));
            }
            failures += usize::from(!condition.try_on(sheet, section)?);
        }
        Ok(failures)
    }

    fn name_governing(&self, sheet: &mut Sheet, governing: &Condition) {
        if self.conditions.len() > 1 {
            let limit = &governing.limit;
            let finding = limit.worded("design.governs");
            sheet.conclude(finding.with("relation", limit.relation()));
        }
    }
}

/// A size.
impl Designer<'_> {
    fn choice(&self) -> SizeChoice {
        SizeChoice {
            symbol: self.section.size_symbol.clone(),
            series: self.series,
        }
    }

    fn choose_size(&self, sheet: &mut Sheet, series: Sizes) -> Outcome<Design> {
        let mut asked = Vec::new();
        for condition in self.conditions {
            asked.push(self.ask(sheet, condition, series)?);
        }
        let sizes: Vec<Expr> = asked.iter().map(|own| own.size.clone()).collect();
        let largest = greatest(sizes.iter().map(Expr::value));
        let required = self.write_required(sheet, &sizes)?;

        let accepted = self.accepted_size(sheet, &sizes, &required, series)?;
        let smaller = self.failing_below(sheet, accepted, largest, series)?;
        let governing = smaller
            .as_ref()
            .map_or(&self.conditions[largest], |own| own.1);

        // With a tolerance, a condition may ask for the largest size and yet not govern.
        let most_asking = &self.conditions[largest];
        let is_overtaken = !std::ptr::eq(governing, most_asking);
        if is_overtaken && most_asking.limit.has_tolerance() {
            sheet.conclude(most_asking.limit.worded("design.tolerates-less"));
        }

        // Plain rounding needs no reason. Any other choice has the next smaller size for one.
        let is_searched = asked.iter().any(|own| own.is_by_search);
        let is_rounded = !is_searched && self.choice().is_beside(accepted, required.value());
        if let Some((smaller, failed)) = smaller.filter(|_| is_overtaken || !is_rounded) {
            self.show_smaller(sheet, &smaller, failed)?;
        }
        self.name_governing(sheet, governing);

        let size = self.choice().write_accepted(sheet, &required, accepted);
        let section = self.section.with_size(size);
        section.write_second_size(sheet)?;
        Ok(Design {
            section,
            sizes,
            required: Some(required),
        })
    }

    fn show_smaller(
        &self,
        sheet: &mut Sheet,
        smaller: &Section,
        failed: &Condition,
    ) -> Outcome<()> {
        let key = match self.conditions {
            [_] => "design.smaller",
            _ => "design.try-smaller",
        };
        let size: Vec<_> = smaller.size.iter().map(Expr::statement).collect();
        sheet.conclude(failed.limit.worded(key).with("size", size));
        self.try_all(sheet, smaller).map(drop)
    }

    fn ask(&self, sheet: &mut Sheet, condition: &Condition, series: Sizes) -> Outcome<AskedSize> {
        let index = match self.conditions {
            [_] => "required",
            _ => condition.limit.criterion.index,
        };
        let symbol = self.section.size_symbol.clone().word(index);
        if let Some(size) = condition.size(sheet, self.section, symbol.clone())? {
            return Ok(AskedSize {
                size,
                is_by_search: false,
            });
        }

        let root = SizeSearch::strictly(sheet, self.section, condition).least(series)?;
        let limit = &condition.limit;
        sheet.say(
            limit
                .worded("design.by-search")
                .with("relation", limit.relation()),
        );
        Ok(AskedSize {
            size: sheet.found(symbol, root, Measure::Size)?,
            is_by_search: true,
        })
    }

    fn write_required(&self, sheet: &mut Sheet, sizes: &[Expr]) -> Outcome<Expr> {
        let required = match sizes {
            [only] => only.clone(),
            _ => {
                sheet.say("design.largest");
                let symbol = self.section.size_symbol.clone().word("required");
                sheet.define(symbol, larger(sizes.to_vec()), Measure::Size)?
            }
        };
        if required.value() <= 0.0 {
            return Err(fault("error.nothing-to-design").at(self.section.span));
        }
        Ok(required)
    }

    /// The least size of the series that passes. A tolerance may put it under the required one.
    fn accepted_size(
        &self,
        sheet: &Sheet,
        sizes: &[Expr],
        required: &Expr,
        series: Sizes,
    ) -> Outcome<f64> {
        let search = SizeSearch::meeting(sheet, self.section, self.conditions);
        let required = required.value();
        if series == Sizes::Exact {
            let passes = search.passes(required)?;
            return if passes {
                Ok(required)
            } else {
                search.least_above(required)
            };
        }

        // Without a tolerance to spend, a condition allows nothing under the size that it asks for.
        let mut least = self.section.hole();
        for (condition, size) in self.conditions.iter().zip(sizes) {
            if condition.is_sized_by_rounds || !condition.limit.has_tolerance() {
                least = least.max(size.value());
            }
        }
        if least < required {
            // A tolerance is under 100 %, and a stress falls at least as fast as the size grows.
            least = search.boundary(least.max(required / 2.0), required)?;
        }
        search.first_of(series, least)
    }

    /// The next smaller section with a condition that it fails: the `preferred` one, if it does.
    fn failing_below(
        &self,
        sheet: &Sheet,
        accepted: f64,
        preferred: usize,
        series: Sizes,
    ) -> Outcome<Option<(Section, &Condition<'_>)>> {
        let smaller = series
            .below(accepted)
            .filter(|size| *size > self.section.hole());
        let Some(smaller) = smaller.filter(|_| series != Sizes::Exact) else {
            return Ok(None);
        };

        let smaller = self.section.with_size(self.choice().stated(sheet, smaller));
        let in_turn = [&self.conditions[preferred]]
            .into_iter()
            .chain(self.conditions);
        let failed = first_failed(sheet, &smaller, in_turn)?;
        Ok(failed.map(|failed| (smaller, failed)))
    }
}

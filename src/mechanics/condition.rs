//! Conditions of strength, stiffness and stability.
//!
//! A condition decides by printing its own check. A search runs that same check on a scratch
//! sheet, so the size that it finds and the verdict on the page cannot disagree.

use super::section::Section;
use crate::fault::Outcome;
use crate::notation::{Math, Phrase, Symbol, phrase};
use crate::quantity::Measure;
use crate::task::Conventions;
use crate::trace::{Check, Expr, Sheet};

/// A size that was found for a limit meets it to this share, but for the last digits of its root.
const ROOT_NOISE: f64 = 1e-8;
/// A smaller margin prints as 0.0 %.
const LEAST_VISIBLE_MARGIN: f64 = 5e-4;

/// The wording of one sort of condition, as phrase keys.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Criterion {
    /// What it is a condition of: "strength".
    pub name: &'static str,
    /// The index of the size that it asks for.
    pub index: &'static str,
    /// The sentences of the conclusion.
    pub met: &'static str,
    pub not_met: &'static str,
}

pub const STRENGTH: Criterion = Criterion {
    name: "condition.strength",
    index: "strength",
    met: "doc.strong",
    not_met: "doc.not-strong",
};

pub const STIFFNESS: Criterion = Criterion {
    name: "condition.stiffness",
    index: "stiffness",
    met: "doc.stiff",
    not_met: "doc.not-stiff",
};

pub const STABILITY: Criterion = Criterion {
    name: "condition.stability",
    index: "stability",
    met: "column.stable",
    not_met: "column.unstable",
};

pub const ENDURANCE: Criterion = Criterion {
    name: "condition.endurance",
    index: "fatigue",
    met: "shaft.enduring",
    not_met: "shaft.not-enduring",
};

/// A bound on a quantity, with its wording.
#[derive(Clone)]
pub struct Limit {
    pub criterion: Criterion,
    /// The quantity as the statement names it. It must give no answer away.
    demand: Math,
    pub bound: Expr,
    rule: Rule,
}

#[derive(Clone)]
enum Rule {
    AtMost,
    AtLeast,
    /// The bound itself fails, as a critical force does.
    Below,
    /// At most, with its margin worked out. It may be over by the share `tolerance`.
    Stress {
        tolerance: Expr,
    },
}

/// What a section gives for the quantity that a limit bounds.
pub enum Demand {
    Value(Expr),
    /// There is nothing to bound, as with a safety factor at zero stress. The limit is met.
    Unbounded,
    /// The method does not reach this section, as when it is too slender for a table. It fails.
    Inadmissible,
}

impl From<Expr> for Demand {
    fn from(value: Expr) -> Demand {
        Demand::Value(value)
    }
}

impl From<&Expr> for Demand {
    fn from(value: &Expr) -> Demand {
        Demand::Value(value.clone())
    }
}

/// How a comparison came out.
enum Judgement {
    Holds,
    /// It holds only by its tolerance, as this sentence says.
    Tolerated(Phrase),
    Fails,
}

impl Judgement {
    fn of(holds: bool) -> Judgement {
        if holds {
            Judgement::Holds
        } else {
            Judgement::Fails
        }
    }

    fn passes(&self) -> bool {
        !matches!(self, Judgement::Fails)
    }
}

impl Limit {
    fn new(criterion: Criterion, demand: impl Into<Math>, bound: &Expr, rule: Rule) -> Limit {
        Limit {
            criterion,
            demand: demand.into(),
            bound: bound.clone(),
            rule,
        }
    }

    pub fn at_most(criterion: Criterion, demand: impl Into<Math>, bound: &Expr) -> Limit {
        Limit::new(criterion, demand, bound, Rule::AtMost)
    }

    pub fn at_least(criterion: Criterion, demand: impl Into<Math>, bound: &Expr) -> Limit {
        Limit::new(criterion, demand, bound, Rule::AtLeast)
    }

    pub fn below(criterion: Criterion, demand: impl Into<Math>, bound: &Expr) -> Limit {
        Limit::new(criterion, demand, bound, Rule::Below)
    }

    /// A stress that may be over its bound by the share `tolerance`.
    pub fn stress(
        criterion: Criterion,
        demand: impl Into<Math>,
        bound: &Expr,
        tolerance: Expr,
    ) -> Limit {
        Limit::new(criterion, demand, bound, Rule::Stress { tolerance })
    }

    /// The condition of strength, with the overstress that the course allows.
    pub fn strength(demand: impl Into<Math>, allowable: &Expr, conventions: &Conventions) -> Limit {
        Limit::stress(STRENGTH, demand, allowable, conventions.overstress.get())
    }

    /// `σ ≤ [σ]`.
    pub fn relation(&self) -> Math {
        let sign = match self.rule {
            Rule::AtLeast => '≥',
            Rule::Below => '<',
            Rule::AtMost | Rule::Stress { .. } => '≤',
        };
        self.demand.clone().joined(sign, self.bound.letters())
    }

    pub fn has_tolerance(&self) -> bool {
        matches!(&self.rule, Rule::Stress { tolerance } if tolerance.value() > 0.0)
    }

    /// The same bound with no tolerance.
    pub(super) fn strict(&self) -> Limit {
        let mut strict = self.clone();
        if let Rule::Stress { .. } = self.rule {
            strict.rule = Rule::AtMost;
        }
        strict
    }

    /// Prints the comparison, and makes it count in the statement and the verdict.
    pub fn check(&self, sheet: &mut Sheet, demand: impl Into<Demand>) -> Outcome<bool> {
        let judgement = self.judge(sheet, demand.into())?;
        let passes = judgement.passes();
        sheet.record(Check {
            condition: self
                .worded("condition.stated")
                .with("relation", self.relation()),
            passes,
            met: self.criterion.met,
            not_met: self.criterion.not_met,
            proviso: match judgement {
                Judgement::Tolerated(sentence) => Some(sentence),
                Judgement::Holds | Judgement::Fails => None,
            },
        });
        Ok(passes)
    }

    /// Prints the comparison for a section that is only being tried.
    pub fn compare(&self, sheet: &mut Sheet, demand: impl Into<Demand>) -> Outcome<bool> {
        Ok(self.judge(sheet, demand.into())?.passes())
    }

    fn judge(&self, sheet: &mut Sheet, demand: Demand) -> Outcome<Judgement> {
        let value = match demand {
            Demand::Value(value) => value,
            Demand::Unbounded => return Ok(Judgement::Holds),
            Demand::Inadmissible => return Ok(Judgement::Fails),
        };
        match &self.rule {
            Rule::AtMost => Ok(Judgement::of(sheet.at_most(&value, &self.bound))),
            Rule::AtLeast => Ok(Judgement::of(sheet.at_least(&value, &self.bound))),
            Rule::Below => Ok(Judgement::of(!sheet.at_least(&value, &self.bound))),
            Rule::Stress { tolerance } => {
                if sheet.at_most(&value, &self.bound) {
                    self.write_margin(sheet, &value, tolerance)
                } else {
                    self.write_excess(sheet, &value, tolerance)
                }
            }
        }
    }

    /// One formula for an excess and a margin, which is negative, so that a worksheet does not tell
    /// which it is.
    fn deviation(&self, stress: &Expr) -> Expr {
        (stress - &self.bound) / &self.bound
    }

    fn write_margin(
        &self,
        sheet: &mut Sheet,
        stress: &Expr,
        tolerance: &Expr,
    ) -> Outcome<Judgement> {
        let mut deviation = self.deviation(stress);
        if deviation.value() != 0.0 && deviation.value().abs() < ROOT_NOISE {
            deviation = 0.0.into();
        }
        let deviation = sheet.define("δ", deviation, Measure::Percent)?;
        compare_with_tolerance(sheet, &deviation, tolerance);
        let margin = deviation.abs();

        let finding = match (self.is_of_strength(), margin.value()) {
            (true, 0.0) => "doc.strength-just-holds",
            (false, 0.0) => "condition.just-holds",
            (_, ..LEAST_VISIBLE_MARGIN) => "condition.barely-holds",
            (true, _) => "doc.strength-holds",
            (false, _) => "condition.holds",
        };
        sheet.conclude(self.worded(finding).with("margin", margin.quantity()));
        Ok(Judgement::Holds)
    }

    fn write_excess(
        &self,
        sheet: &mut Sheet,
        stress: &Expr,
        tolerance: &Expr,
    ) -> Outcome<Judgement> {
        let excess = sheet.define("δ", self.deviation(stress), Measure::Percent)?;
        sheet.tell_apart(&excess, &0.0.into());
        let is_tolerated = compare_with_tolerance(sheet, &excess, tolerance);

        let finding = match (is_tolerated, self.is_of_strength()) {
            (true, true) => "doc.overstress-allowed",
            (true, false) => "condition.tolerated",
            (false, true) => "doc.strength-fails",
            (false, false) => "condition.fails",
        };
        let finding = self
            .worded(finding)
            .with("excess", excess.quantity())
            .with("limit", tolerance.quantity());
        sheet.conclude(finding.clone());

        Ok(if is_tolerated {
            Judgement::Tolerated(finding)
        } else {
            Judgement::Fails
        })
    }

    fn is_of_strength(&self) -> bool {
        self.criterion.name == STRENGTH.name
    }

    /// A phrase that names this limit's sort as `{condition}`.
    pub fn worded(&self, key: &'static str) -> Phrase {
        phrase(key).with("condition", phrase(self.criterion.name))
    }

    /// The condition that a section's `demand` stay within this limit. `demand` writes its lines.
    pub fn on<'a, D: Into<Demand>>(
        &self,
        demand: impl Fn(&mut Sheet, &Section) -> Outcome<D> + 'a,
    ) -> Condition<'a> {
        Condition {
            limit: self.clone(),
            demand: Box::new(move |sheet, section| demand(sheet, section).map(Into::into)),
            sizing: None,
            is_sized_by_rounds: false,
        }
    }
}

/// Whether there is a tolerance that covers the deviation. A margin is compared with it too, or a
/// worksheet would tell an excess by this comparison.
fn compare_with_tolerance(sheet: &mut Sheet, deviation: &Expr, tolerance: &Expr) -> bool {
    tolerance.value() > 0.0 && sheet.at_most(deviation, &tolerance.named("[δ]"))
}

type DemandFn<'a> = Box<dyn Fn(&mut Sheet, &Section) -> Outcome<Demand> + 'a>;
type SizingFn<'a> = Box<dyn Fn(&mut Sheet, &Section, Symbol) -> Outcome<Option<Expr>> + 'a>;

/// A limit together with the way that a section gives its demand.
pub struct Condition<'a> {
    pub limit: Limit,
    demand: DemandFn<'a>,
    sizing: Option<SizingFn<'a>>,
    /// The rounds have used up the tolerance, so their size is not rounded down as well.
    pub(super) is_sized_by_rounds: bool,
}

impl<'a> Condition<'a> {
    /// Gives the condition turned round, as a textbook does it: `sizing` writes what the section
    /// needs, and the size under the symbol that it is given. Where no formula gives the size, as
    /// for a rolled profile, it returns `None` and the design searches.
    pub fn sized_by(
        mut self,
        sizing: impl Fn(&mut Sheet, &Section, Symbol) -> Outcome<Option<Expr>> + 'a,
    ) -> Condition<'a> {
        self.sizing = Some(Box::new(sizing));
        self
    }

    /// Like `sized_by`, for successive approximation that stops within the limit's tolerance.
    pub fn sized_by_rounds(
        mut self,
        rounds: impl Fn(&mut Sheet, &Section, Symbol) -> Outcome<Option<Expr>> + 'a,
    ) -> Condition<'a> {
        self.is_sized_by_rounds = true;
        self.sized_by(rounds)
    }

    pub(super) fn has_sizing(&self) -> bool {
        self.sizing.is_some()
    }

    pub(super) fn size(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        symbol: Symbol,
    ) -> Outcome<Option<Expr>> {
        match &self.sizing {
            Some(sizing) => sizing(sheet, section, symbol),
            None => Ok(None),
        }
    }

    /// Writes the check of a section that is only being tried.
    pub fn try_on(&self, sheet: &mut Sheet, section: &Section) -> Outcome<bool> {
        self.try_against(sheet, section, &self.limit)
    }

    pub(super) fn try_against(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        limit: &Limit,
    ) -> Outcome<bool> {
        sheet.rejected(|sheet| {
            let demand = (self.demand)(sheet, section)?;
            limit.compare(sheet, demand)
        })
    }

    /// What `try_on` would find, with nothing written.
    pub fn is_met_by(&self, sheet: &Sheet, section: &Section) -> Outcome<bool> {
        sheet.aside(|scratch| self.try_on(scratch, section))
    }
}

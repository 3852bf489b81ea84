//! Formulas on the sheet: definitions, equations and self-checks.

use std::ops::RangeInclusive;

use super::state::Sheet;
use crate::fault::{Fault, Outcome, fault};
use crate::notation::{Math, Phrase, Symbol};
use crate::quantity::{Measure, Unit, Units};
use crate::trace::derivation::Item;
use crate::trace::expr::{Expr, Leaf, Origin};
use crate::trace::line::{self, Joining, Line};

/// Values beyond these are taken for a slip in the task, and would overflow in a cube.
const SANE: RangeInclusive<f64> = 1e-60..=1e60;
/// A self-check passes with a residue of this share of its largest term.
const RESIDUE: f64 = 1e-7;

/// A display unit, given outright or by what is measured.
pub trait ShownIn: Copy {
    fn unit(self, units: Units) -> Unit;
}

impl ShownIn for Unit {
    fn unit(self, _: Units) -> Unit {
        self
    }
}

impl ShownIn for Measure {
    fn unit(self, units: Units) -> Unit {
        units.of(self)
    }
}

/// Lines.
impl Sheet {
    /// Puts the next line beside the last one, if there is room.
    pub fn beside(&mut self) -> &mut Sheet {
        self.is_beside = true;
        self
    }

    pub(super) fn write(&mut self, line: impl Into<Line>) {
        let mut line = line.into();
        line.beside = std::mem::take(&mut self.is_beside);
        self.push(Item::Line(line));
    }

    /// Adds a few words after the last line.
    pub fn remark(&mut self, remark: impl Into<Phrase>) {
        if let Some(line) = self.last_line() {
            line.remark = Some(remark.into());
        }
    }

    /// The line in which the open step ends, if it does.
    pub(super) fn last_line(&mut self) -> Option<&mut Line> {
        match self.solution.steps.last_mut()?.items.last_mut()? {
            Item::Line(line) => Some(line),
            _ => None,
        }
    }

    /// Prints a relation that has nothing to evaluate.
    pub fn show(&mut self, math: Math) {
        self.write(math);
    }

    /// `left = right` in letters: a principle, before it is solved for anything.
    pub fn law(&mut self, left: impl Into<Expr>, right: impl Into<Expr>) {
        self.write(left.into().letters().equals(right.into().letters()));
    }

    fn write_evaluated(
        &mut self,
        head: Math,
        expr: &Expr,
        unit: Unit,
        joining: Joining,
    ) -> Outcome<()> {
        let fits = expr.vanishes() || expr.dim().is_some_and(|dim| dim.agrees(unit.dim()));
        if !fits || expr.is_open() {
            return Err(Fault::defect(head.equals(expr.letters())));
        }
        if expr.value() != 0.0 && !SANE.contains(&expr.value().abs()) {
            return Err(fault("error.not-finite").with("what", head.equals(expr.letters())));
        }

        if !self.is_scratch {
            let line = line::evaluated(head, expr, unit, self.units.us, joining, &mut self.needs);
            self.write(line);
        }
        Ok(())
    }

    fn evaluate(
        &mut self,
        symbol: Symbol,
        expr: &Expr,
        shown: impl ShownIn,
        joining: Joining,
    ) -> Outcome<Expr> {
        let unit = shown.unit(self.units);
        self.write_evaluated(symbol.clone().into(), expr, unit, joining)?;

        let value = expr.value();
        #[cfg(test)]
        let value = super::spoiling::applied(&symbol, value);
        let found = Expr::from(Leaf {
            symbol: Some(symbol),
            value,
            unit,
            origin: Origin::Computed,
        });
        self.just_found = (joining.sign == '=').then(|| found.clone());
        Ok(found)
    }
}

/// Quantities.
impl Sheet {
    /// A letter that has no value yet.
    pub fn unknown(&self, symbol: impl Into<Symbol>, shown: impl ShownIn) -> Expr {
        Expr::open(self.own(symbol), shown.unit(self.units))
    }

    /// symbol = formula = numbers = result.
    pub fn define(
        &mut self,
        symbol: impl Into<Symbol>,
        expr: impl Into<Expr>,
        shown: impl ShownIn,
    ) -> Outcome<Expr> {
        self.evaluate(self.own(symbol), &expr.into(), shown, Joining::FULL)
    }

    /// symbol ≥ formula = numbers = result: the least value that will do.
    pub fn require(
        &mut self,
        symbol: impl Into<Symbol>,
        expr: Expr,
        shown: impl ShownIn,
    ) -> Outcome<Expr> {
        let mut joining = Joining::FULL;
        joining.sign = '≥';
        self.evaluate(self.own(symbol), &expr, shown, joining)
    }

    /// symbol = numbers = result, for a formula that was just shown in letters.
    pub fn substitute(
        &mut self,
        symbol: impl Into<Symbol>,
        expr: Expr,
        shown: impl ShownIn,
    ) -> Outcome<Expr> {
        let mut joining = Joining::FULL;
        joining.with_letters = false;
        self.evaluate(self.own(symbol), &expr, shown, joining)
    }

    /// symbol = result, for a root or the solution of a system. A printed check must follow.
    pub fn found(
        &mut self,
        symbol: impl Into<Symbol>,
        value: f64,
        shown: impl ShownIn,
    ) -> Outcome<Expr> {
        let leaf = Leaf {
            symbol: None,
            value,
            unit: shown.unit(self.units),
            origin: Origin::Computed,
        };
        self.define(symbol, leaf, shown)
    }

    /// `found`, with a remark that says how.
    pub fn bisected(
        &mut self,
        symbol: impl Into<Symbol>,
        value: f64,
        shown: impl ShownIn,
    ) -> Outcome<Expr> {
        let root = self.found(symbol, value, shown)?;
        self.remark("doc.by-bisection");
        Ok(root)
    }

    /// symbol = value, for what is chosen or read from a table, with all its digits.
    pub fn take(&mut self, symbol: impl Into<Symbol>, value: Expr) -> Expr {
        let value = value.named(self.own(symbol));
        let math = match value.leaf().map(|leaf| &leaf.origin) {
            Some(Origin::Stated(listed)) if listed.is_us() != value.unit().is_us() => {
                value.shown_in(*listed).finding().equals(value.worked_out())
            }
            _ => value.finding(),
        };
        self.write(math);
        self.just_found = Some(value.clone());
        value
    }

    /// A function in letters and then in numbers. With `collect` it is also multiplied out in that
    /// letter. Returns the last of these forms.
    pub fn function(
        &mut self,
        symbol: Symbol,
        expr: &Expr,
        shown: impl ShownIn,
        collect: Option<&Expr>,
    ) -> Expr {
        let unit = shown.unit(self.units);
        let (line, last_form) = line::function(
            symbol.into(),
            expr,
            unit,
            self.units.us,
            collect,
            &mut self.needs,
        );
        self.write(line);
        last_form
    }
}

/// Equations.
impl Sheet {
    /// `law: expr = 0`.
    pub fn equation(&mut self, law: Math, expr: &Expr) {
        let balance = expr.letters().equals(Math::number(0.0));
        self.write(Math::row([law, Math::Mark(':'), balance]));
    }

    /// `expr = collected = 0`, both with the numbers put in.
    pub(in crate::trace) fn equation_in_numbers(
        &mut self,
        expr: &Expr,
        collected: &Expr,
        unit: Unit,
    ) {
        let whole = line::in_numbers(expr, unit, self.units.us);
        let short = line::in_numbers(collected, unit, self.units.us);

        let mut math = Math::number(0.0);
        if short.keystrokes() != whole.keystrokes() {
            math = short.answer().equals(math);
        }
        self.write(whole.answer().equals(math));
    }

    /// Finds `unknown` from `expr = 0`, in which it is linear.
    pub fn solve(&mut self, unknown: &Expr, expr: &Expr) -> Outcome<Expr> {
        let symbol = unknown.symbol().cloned().unwrap_or_default();
        let formula = expr.solved_for(unknown);
        self.evaluate(symbol, &formula, unknown.unit(), Joining::FULL)
    }

    /// A self-check: prints a sum that must come to zero, and stops the solution if it does not.
    pub fn verify(
        &mut self,
        head: impl Into<Math>,
        expr: &Expr,
        shown: impl ShownIn,
    ) -> Outcome<()> {
        self.verify_beside(head, expr, 0.0, shown)
    }

    /// Like `verify`, for a sum whose own terms may all be rounding noise beside `scale`.
    pub fn verify_beside(
        &mut self,
        head: impl Into<Math>,
        expr: &Expr,
        scale: f64,
        shown: impl ShownIn,
    ) -> Outcome<()> {
        self.write_check(head.into(), expr, scale, shown, Joining::FULL)
    }

    /// Like `verify_beside`, in numbers alone.
    pub fn verify_in_numbers(
        &mut self,
        head: Math,
        expr: &Expr,
        scale: f64,
        shown: impl ShownIn,
    ) -> Outcome<()> {
        let mut joining = Joining::FULL;
        joining.with_letters = false;
        self.write_check(head, expr, scale, shown, joining)
    }

    fn write_check(
        &mut self,
        head: Math,
        expr: &Expr,
        scale: f64,
        shown: impl ShownIn,
        joining: Joining,
    ) -> Outcome<()> {
        if expr.value().abs() > RESIDUE * expr.largest_term().max(scale) {
            return Err(Fault::defect(head.equals(expr.letters())));
        }
        self.solution.self_checks += 1;
        let unit = shown.unit(self.units);
        self.write_evaluated(head, &expr.as_zero(), unit, joining)
    }
}

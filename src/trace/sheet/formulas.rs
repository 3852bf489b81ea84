//! Formulas on the sheet: definitions, equations, checks and comparisons.

use super::{Sheet, ShownIn};
use crate::fault::{Outcome, fault};
use crate::notation::{Math, Phrase, Symbol};
use crate::quantity::Unit;
use crate::trace::line::{self, Joining};
use crate::trace::{Expr, Item, Leaf, Line, Origin};

/// Values beyond these are taken for a slip in the task, and would overflow in a cube.
const SANE: std::ops::RangeInclusive<f64> = 1e-60..=1e60;

impl Sheet {
    pub fn unknown(&self, symbol: impl Into<Symbol>, shown: impl ShownIn) -> Expr {
        Expr::open(self.own(symbol), shown.unit(self.units))
    }

    /// Puts the next line beside the last one, if there is room.
    pub fn beside(&mut self) -> &mut Sheet {
        self.beside = true;
        self
    }

    fn write(&mut self, line: impl Into<Line>) {
        let beside = std::mem::take(&mut self.beside);
        self.push(Item::Line(Line {
            beside,
            ..line.into()
        }));
    }

    /// Adds a few words after the last line.
    pub fn remark(&mut self, remark: impl Into<Phrase>) {
        if let Some(Item::Line(line)) = self
            .solution
            .steps
            .last_mut()
            .and_then(|step| step.items.last_mut())
        {
            line.remark = Some(remark.into());
        }
    }

    /// Prints a relation that has nothing to evaluate: a law, a condition, a value found earlier.
    pub fn show(&mut self, math: Math) {
        self.write(math);
    }

    pub(super) fn line(
        &self,
        head: Math,
        expr: &Expr,
        unit: Unit,
        joining: Joining,
    ) -> Outcome<Line> {
        let fits = expr.vanishes() || expr.dim().is_some_and(|dim| dim.agrees(unit.dim()));
        if !fits || expr.is_open() {
            return Err(fault("error.self-check").with("what", head.equals(expr.letters())));
        }
        if expr.value() != 0.0 && !SANE.contains(&expr.value().abs()) {
            return Err(fault("error.not-finite").with("what", head.equals(expr.letters())));
        }
        Ok(line::evaluated(head, expr, unit, self.units.us, joining))
    }

    fn evaluate(
        &mut self,
        symbol: Symbol,
        expr: &Expr,
        shown: impl ShownIn,
        joining: Joining,
    ) -> Outcome<Expr> {
        let unit = shown.unit(self.units);
        let line = self.line(symbol.clone().into(), expr, unit, joining)?;
        self.write(line);
        Ok(Leaf {
            symbol: Some(symbol),
            value: expr.value(),
            unit,
            origin: Origin::Computed,
        }
        .into())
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
        self.evaluate(
            self.own(symbol),
            &expr,
            shown,
            Joining {
                sign: '≥',
                ..Joining::FULL
            },
        )
    }

    /// symbol = numbers = result, for a formula that was just shown in letters.
    pub fn substitute(
        &mut self,
        symbol: impl Into<Symbol>,
        expr: Expr,
        shown: impl ShownIn,
    ) -> Outcome<Expr> {
        self.evaluate(
            self.own(symbol),
            &expr,
            shown,
            Joining {
                with_letters: false,
                ..Joining::FULL
            },
        )
    }

    /// A function in letters and then in numbers. With `collect` it is also multiplied out in that letter.
    pub fn function(
        &mut self,
        symbol: Symbol,
        expr: &Expr,
        shown: impl ShownIn,
        collect: Option<&Expr>,
    ) -> Expr {
        let (line, last_form) = line::function(
            symbol.into(),
            expr,
            shown.unit(self.units),
            self.units.us,
            collect,
        );
        self.write(line);
        last_form
    }

    /// `law: expr = 0`.
    pub fn equation(&mut self, law: Math, expr: &Expr) {
        self.write(Math::row([
            law,
            Math::Mark(':'),
            expr.letters().equals(Math::number(0.0)),
        ]));
    }

    /// `expr = collected = 0`, both with the numbers put in.
    pub(in crate::trace) fn equation_in_numbers(
        &mut self,
        expr: &Expr,
        collected: &Expr,
        unit: Unit,
    ) {
        let mut forms = vec![
            line::in_numbers(expr, unit, self.units.us),
            line::in_numbers(collected, unit, self.units.us),
        ];
        forms.dedup_by_key(|form| form.keystrokes());
        self.write(
            forms
                .into_iter()
                .rfold(Math::number(0.0), |rest, form| form.answer().equals(rest)),
        );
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
        self.write(match value.leaf().map(|leaf| &leaf.origin) {
            Some(Origin::Stated(listed)) if listed.is_us() != value.unit().is_us() => {
                value.shown_in(*listed).finding().equals(value.worked_out())
            }
            _ => value.finding(),
        });
        value
    }

    /// Finds `unknown` from `expr = 0`, in which it is linear.
    pub fn solve(&mut self, unknown: &Expr, expr: &Expr) -> Outcome<Expr> {
        let symbol = unknown.symbol().cloned().unwrap_or_default();
        self.evaluate(
            symbol,
            &expr.solved_for(unknown),
            unknown.unit(),
            Joining::FULL,
        )
    }

    /// Prints a sum that must come to zero, and stops the solution if it does not.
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
        let head = head.into();
        if expr.value().abs() > 1e-7 * expr.largest_term().max(scale) {
            return Err(fault("error.self-check").with("what", head.equals(expr.letters())));
        }
        let line = self.line(head, &expr.as_zero(), shown.unit(self.units), Joining::FULL)?;
        self.write(line);
        Ok(())
    }

    /// Prints `value ≤ limit` or `value > limit`, and tells whether it is the first.
    pub fn at_most(&mut self, value: &Expr, limit: &Expr) -> bool {
        let holds = value.value() <= limit.value() + 1e-9 * limit.value().abs();
        self.compare(value, if holds { '≤' } else { '>' }, limit);
        holds
    }

    /// Prints `value ≥ limit` or `value < limit`, and tells whether it is the first.
    pub fn at_least(&mut self, value: &Expr, limit: &Expr) -> bool {
        let holds = value.value() >= limit.value() - 1e-9 * limit.value().abs();
        self.compare(value, if holds { '≥' } else { '<' }, limit);
        holds
    }

    fn compare(&mut self, value: &Expr, sign: char, limit: &Expr) {
        let stated = matches!(
            limit.leaf(),
            Some(Leaf {
                origin: Origin::Stated(_),
                ..
            }) | None
        );
        let right = if stated {
            limit.statement()
        } else {
            limit.finding()
        };
        // `160 > 160` would puzzle: show the digit in which they differ.
        let in_unit = |expr: &Expr, digits| {
            crate::quantity::Number::rounded(expr.value() / value.unit().scale(), digits)
        };
        let strict = matches!(sign, '<' | '>');
        let digits = (4..12).find(|digits| {
            !strict || in_unit(value, *digits).value() != in_unit(limit, *digits).value()
        });
        let left = value.letters().equals(line::worked_out(
            in_unit(value, digits.unwrap_or(4)),
            value.unit(),
        ));
        self.write(Math::row([left, Math::Sign(sign).answer(), right]));
    }
}

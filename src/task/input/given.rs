//! A value of the task. It knows its place, and whether the solution has used it.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use super::interval::{Interval, IntervalEnd};
use crate::fault::{Fault, Faults, Outcome, Span, fault};
use crate::notation::{Math, Symbol};
use crate::trace::{Expr, Sheet};

/// A value that is never taken with `get` or `enter` has no effect, and its author is warned.
#[derive(Clone, Debug)]
pub struct Given<T = Expr> {
    value: T,
    written: Arc<Written>,
}

/// A value as the file has it.
#[derive(Debug, Default)]
pub(super) struct Written {
    pub key: String,
    pub text: String,
    pub span: Span,
    pub is_default: bool,
    pub is_stand_in: bool,
    pub is_used: AtomicBool,
}

/// All the values that one reading took from the file.
pub struct Usage(pub(super) Vec<Arc<Written>>);

impl Usage {
    /// A warning for each key that has not been used so far.
    pub fn idle_keys(&self) -> Faults {
        let is_idle = |value: &&Arc<Written>| !value.is_used.load(Ordering::Relaxed);
        let warning = |value: &Arc<Written>| {
            fault("warning.idle-key")
                .with("key", value.key.as_str())
                .at(value.span)
        };
        self.0.iter().filter(is_idle).map(warning).collect()
    }
}

impl<T> Given<T> {
    pub(super) fn new(value: T, written: Arc<Written>) -> Given<T> {
        Given { value, written }
    }

    /// A value that the program sets, where a task could have given one.
    pub fn implied(value: T) -> Given<T> {
        let written = Written {
            is_default: true,
            ..Written::default()
        };
        Given::new(value, Arc::new(written))
    }

    /// The value, for the solution.
    pub fn get(&self) -> T
    where
        T: Clone,
    {
        self.written.is_used.store(true, Ordering::Relaxed);
        self.value.clone()
    }

    /// The value, for checking the input. This does not count as a use.
    pub fn peek(&self) -> &T {
        &self.value
    }

    pub fn is_used(&self) -> bool {
        self.written.is_used.load(Ordering::Relaxed)
    }

    /// Whether the task leaves the key out.
    pub fn is_default(&self) -> bool {
        self.written.is_default
    }

    /// Whether the task's own value is faulty. A check asks this before it demands one exact value,
    /// which no stand-in would have.
    pub fn is_stand_in(&self) -> bool {
        self.written.is_stand_in
    }

    /// Another value in the same place; a use of either is a use of both.
    pub fn map<U>(&self, change: impl FnOnce(&T) -> U) -> Given<U> {
        Given::new(change(&self.value), Arc::clone(&self.written))
    }

    pub fn span(&self) -> Span {
        self.written.span
    }

    /// A fault at this value, whose wording may name its `key` and its `text`.
    pub fn fault(&self, message: &'static str) -> Fault {
        fault(message)
            .with("key", self.written.key.as_str())
            .with("text", self.written.text.as_str())
            .at(self.span())
    }

    /// The fault of a key that asks for something which cannot be found without `other`.
    pub fn needs(&self, other: &str) -> Fault {
        self.fault("error.needs-key").with("other", other)
    }
}

impl Given {
    /// The number in SI, for checking the input.
    pub fn number(&self) -> f64 {
        self.value.value()
    }

    pub fn check_within(&self, interval: Interval) -> Outcome<()> {
        if interval.contains(self.number()) {
            return Ok(());
        }

        let found = match interval {
            Interval::POSITIVE => self.fault("error.not-positive"),
            Interval::NON_NEGATIVE => self.fault("error.negative"),
            _ => self
                .fault("error.out-of-range")
                .with("range", self.inequality(interval)),
        };
        Err(found.with("value", self.value.quantity()))
    }

    /// `0 < psi ≤ 1`.
    fn inequality(&self, interval: Interval) -> Math {
        let bound = |end: IntervalEnd| Expr::stated(end.value, self.value.unit()).quantity();
        let sign = |end: IntervalEnd| if end.is_allowed { '≤' } else { '<' };

        let mut range = Math::Text(self.written.key.clone());
        if let Some(low) = interval.low {
            range = bound(low).joined(sign(low), range);
        }
        if let Some(high) = interval.high {
            range = range.joined(sign(high), bound(high));
        }
        range
    }
}

/// Enters a quantity among the data, under its own name if it has one and else under `symbol`.
pub trait Enter {
    type Entered;

    fn enter(&self, sheet: &mut Sheet, symbol: impl Into<Symbol>) -> Self::Entered;
}

impl Enter for Given {
    type Entered = Expr;

    fn enter(&self, sheet: &mut Sheet, symbol: impl Into<Symbol>) -> Expr {
        sheet.enter(symbol, self.get())
    }
}

impl Enter for Option<Given> {
    type Entered = Option<Expr>;

    fn enter(&self, sheet: &mut Sheet, symbol: impl Into<Symbol>) -> Option<Expr> {
        self.as_ref().map(|given| given.enter(sheet, symbol))
    }
}

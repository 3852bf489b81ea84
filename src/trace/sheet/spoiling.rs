//! Makes one quantity of a solution come out wrong, to test that its self-check notices.

use std::cell::RefCell;

use crate::notation::Symbol;

const ERROR: f64 = 0.01;

thread_local! {
    static SPOILED: RefCell<Option<String>> = const { RefCell::new(None) };
}

/// Runs `work` while every quantity with this symbol is worked out one per cent too large.
pub fn with_spoiled<T>(spec: &str, work: impl FnOnce() -> T) -> T {
    SPOILED.set(Some(Symbol::from(spec).identity()));
    let value = work();
    SPOILED.set(None);
    value
}

pub(super) fn applied(symbol: &Symbol, value: f64) -> f64 {
    let is_spoiled = SPOILED.with_borrow(|own| *own == Some(symbol.identity()));
    if is_spoiled {
        value * (1.0 + ERROR)
    } else {
        value
    }
}

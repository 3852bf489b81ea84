//! What the tests of every kind share.

use std::cell::RefCell;

use crate::draw::Mode;
use crate::fault::Faults;
use crate::notation::Arg;
use crate::service::Problem;
use crate::task::Variant;
use crate::trace::{Derivation, with_spoiled};

pub fn solve(task: &str) -> Result<Derivation, Faults> {
    let problem = Problem::read(task, &|name| panic!("the task names the table {name}"))?;
    let variants = problem.file.variants.select("all")?;
    problem.solve(variants.first().unwrap_or(&Variant::default()))
}

/// What the labels of a figure say, by its number on the page.
pub fn labels(task: &str, figure: usize) -> Vec<Arg> {
    let labels = RefCell::new(Vec::new());
    solve(task).ok().unwrap().figures[figure - 1].picture(Mode::Full, &|label| {
        labels.borrow_mut().push(label.clone());
        Vec::new()
    });
    labels.into_inner()
}

/// The task solves, but not once any of these quantities is worked out wrong.
#[track_caller]
pub fn assert_self_check_guards(task: &str, symbols: &[&str]) {
    assert!(solve(task).is_ok_and(|solution| solution.self_checks > 0));
    for symbol in symbols {
        let faults = with_spoiled(symbol, || solve(task))
            .err()
            .unwrap_or_default();
        let keys: Vec<&str> = faults.iter().map(|fault| fault.message.key).collect();
        assert_eq!(keys, ["error.self-check"], "a wrong {symbol} in\n{task}");
    }
}

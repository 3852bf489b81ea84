//! Solutions as text or as JSON.

use std::ops::ControlFlow;

use super::batch::{Batch, Runner, Warned};
use super::error::Error;
use super::open_task::OpenTask;
use super::solved::SolvedVariant;
use crate::task::Variant;

#[derive(Clone, Copy)]
pub enum Listing {
    Text,
    Json,
}

/// Gives `take` the solution of each sound variant, until it says to stop.
pub fn solve(
    task: &OpenTask,
    variants: &[Variant],
    listing: Listing,
    batch: &mut Batch<impl Runner>,
    mut take: impl FnMut(String) -> ControlFlow<()>,
) {
    let list = |variant: &Variant| -> Result<Warned<String>, Error> {
        let solved = SolvedVariant::new(task, variant)?;
        Ok(Warned {
            made: match listing {
                Listing::Text => solved.to_text(),
                Listing::Json => solved.to_json(),
            },
            // Those about the problem are a part of the solution.
            warnings: solved.input_warnings(),
        })
    };

    batch.each(variants, list, |reporter, outcome| {
        match reporter.accept(outcome) {
            Some(solution) => take(solution),
            None => ControlFlow::Continue(()),
        }
    });
}

//! `epure solve`.

use std::ops::ControlFlow;

use super::args::Solve;
use super::batch;
use super::console::Console;
use crate::Error;
use crate::render::{Wording, json, terminal};
use crate::task::Variant;

pub fn run(call: &Solve, console: &Console) -> Result<(), Error> {
    let (job, variants) = call.choice.open()?;
    let wording = Wording::built_in(job.lang);
    let text = |variant: &Variant| {
        job.solve(variant).map(|solution| match call.json {
            true => json::solution(wording, job.kind().name, &variant.label, &solution).to_string(),
            false => terminal::solution(wording, &variant.label, &solution),
        })
    };
    batch::in_order(call.workers.count(), &variants, text, |variant, text| {
        match text {
            Ok(text) if !console.print(&text) => return ControlFlow::Break(()),
            Ok(_) => {}
            Err(found) => console.fail(&job.error(&found, &variant.label)),
        }
        ControlFlow::Continue(())
    });
    Ok(())
}

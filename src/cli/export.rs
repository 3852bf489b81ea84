//! `epure export moodle`.

use super::args::Moodle;
use super::console::Console;
use super::output::{Output, stem, task_name};
use super::render::{Batch, MOST_MERGED};
use super::starters;
use crate::Error;
use crate::classroom::moodle;
use crate::fault::fault;
use crate::render::{Doc, Sheet};
use crate::task::Variant;
use crate::trace::Solution;

pub fn moodle(call: &Moodle, console: &Console) -> Result<(), Error> {
    let (job, variants) = call.choice.open()?;
    if variants.len() > MOST_MERGED {
        return Err(job.error(&fault("error.merge-limit").with("limit", MOST_MERGED), ""));
    }
    let renderer = starters::renderer(job.lang, call.destination.templates.as_deref())?;
    let (wording, task, mut questions) = (
        renderer.wording(),
        task_name(&call.choice.task),
        String::new(),
    );
    let question = |variant: &Variant, solution: &Solution, _: &mut _| {
        let figures = renderer
            .figures(
                Doc::Solution,
                Sheet {
                    solution,
                    variant: &variant.label,
                    page: &job.problem.file.page,
                },
            )?
            .pages
            .svgs();
        Ok(moodle::question(
            wording,
            &variant.label,
            solution,
            &figures,
            call.tolerance.share,
        ))
    };
    Batch {
        job: &job,
        console,
        threads: call.destination.workers.count(),
    }
    .each(&variants, question, |_, question| {
        questions += &question;
        Ok(())
    });
    if questions.is_empty() {
        return Ok(());
    }
    let name = stem(&[
        &task,
        if let [only] = &variants[..] {
            &only.label
        } else {
            ""
        },
        "moodle",
    ]) + ".xml";
    Output::new(&call.destination.out, console, job.lang)
        .write(&name, moodle::bank(&task, &questions).as_bytes())
}

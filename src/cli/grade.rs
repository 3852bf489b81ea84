//! `epure grade`.

use super::args::Grade;
use super::class::read_roster;
use super::console::Console;
use super::output::{Output, stem, task_name};
use crate::Error;
use crate::classroom::marking::{Heading, Marks};
use crate::classroom::{assignment, workbooks};
use crate::fault::fault;
use crate::job::Job;
use crate::notation::phrase;
use crate::render::Wording;
use crate::render::terminal::printable;

pub fn run(call: &Grade, console: &Console) -> Result<(), Error> {
    let job = Job::open(&call.task, call.lang)?;
    let (sheet, wording) = (
        read_roster(&call.answers, job.lang)?,
        Wording::built_in(job.lang),
    );
    let headings = Heading::all(&sheet);
    let (mut marked, mut asked) = (Vec::new(), Vec::new());
    for (student, variant) in sheet.students.iter().zip(assignment::assign(
        &job.problem.file.variants,
        &sheet.students,
    )) {
        let marks = variant.as_ref().map_err(Clone::clone).and_then(|variant| {
            let solution = job.solve(variant)?;
            asked = solution
                .answers
                .iter()
                .map(|answer| answer.name.clone())
                .collect();
            Ok((
                student,
                variant.label.clone(),
                Marks::new(
                    &sheet,
                    &headings,
                    student,
                    &solution,
                    call.tolerance.share,
                    wording,
                )?,
            ))
        });
        match marks {
            Ok(marks) => marked.push(marks),
            Err(found) => console.fail(&job.error(
                &found,
                variant.as_ref().map_or("", |variant| &variant.label),
            )),
        }
    }
    if marked.is_empty() {
        return Ok(());
    }
    let is_marked = |heading: &&Heading| {
        marked
            .iter()
            .any(|student| student.2.all.iter().any(|mark| mark.0 == heading.column))
    };
    let (used, unknown): (Vec<&Heading>, Vec<&Heading>) = headings.iter().partition(is_marked);
    if used.is_empty() {
        return Err(job.error(
            &fault("error.no-answer-columns")
                .with("known", asked)
                .at(sheet.grid.place(sheet.head, 0)),
            "",
        ));
    }
    let unknown: Vec<&str> = unknown
        .iter()
        .map(|heading| heading.text.as_str())
        .filter(|text| !text.starts_with(['№', '#']))
        .collect();
    if !unknown.is_empty() {
        console.warn(
            job.lang,
            "",
            phrase("message.unknown-columns").with("columns", unknown),
        );
    }
    for (student, variant, marks) in &marked {
        let key = match &marks.first_wrong {
            _ if marks.is_blank() => "mark.line-blank",
            Some(_) => "mark.line-wrong",
            None => "mark.line-right",
        };
        let name = if variant.is_empty() {
            student.name.clone()
        } else {
            format!("{} ({variant})", student.name)
        };
        let line = phrase(key)
            .with("name", name)
            .with("right", marks.right())
            .with("total", marks.all.len())
            .with("remarks", marks.remarks());
        console.print(&printable(
            &wording.plain(
                marks
                    .first_wrong
                    .iter()
                    .fold(line, |line, step| line.with("step", step.clone())),
            ),
        ));
    }
    let workbook =
        workbooks::marks(wording, &used, &marked).map_err(|found| job.error(&found, ""))?;
    Output::new(&call.out, console, job.lang).write(
        &(stem(&[
            task_name(&call.answers).trim_end_matches("-answers"),
            "marks",
        ]) + ".xlsx"),
        &workbook,
    )
}

//! `epure render`.

use std::ops::ControlFlow;

use super::args::{Format, Render};
use super::console::Console;
use super::output::{Output, stem, task_name};
use super::{batch, starters};
use crate::Error;
use crate::draw::pdf::{self, Paper};
use crate::fault::{Outcome, fault};
use crate::job::Job;
use crate::notation::{Phrase, phrase};
use crate::render::world::Pages;
use crate::render::{Doc, KeyRow, KeyTable, Renderer, Sheet, Typeset, millimetre, spare};
use crate::task::Variant;
use crate::trace::Solution;

/// A merged document is held in memory whole; `docs/performance.md` has the measured sizes.
pub const MOST_MERGED: usize = 1000;

/// A file's name after its stem, and its content.
type File = (String, Vec<u8>);

/// Solves variants on several threads and gives what `work` makes of each to `take`, in order.
/// A faulty variant is reported, and the others go on.
pub struct Batch<'a> {
    pub job: &'a Job,
    pub console: &'a Console,
    pub threads: usize,
}

impl Batch<'_> {
    pub fn each<T: AsRef<Variant> + Sync, R: Send>(
        &self,
        items: &[T],
        work: impl Fn(&T, &Solution, &mut Vec<Phrase>) -> Outcome<R> + Sync,
        mut take: impl FnMut(&T, R) -> Result<(), Error>,
    ) {
        let Batch {
            job,
            console,
            threads,
        } = *self;
        let solve = |item: &T| -> Outcome<_> {
            let solution = job.solve(item.as_ref())?;
            let mut warnings = solution.warnings.clone();
            Ok((work(item, &solution, &mut warnings)?, warnings))
        };
        console.start_progress(items.len());
        batch::in_order(threads, items, solve, |item, made| {
            let label = &item.as_ref().label;
            console.advance();
            match made {
                Ok((made, warnings)) => {
                    warnings
                        .into_iter()
                        .for_each(|warning| console.warn(job.lang, label, warning));
                    take(item, made).unwrap_or_else(|error| console.fail(&error));
                }
                Err(found) => {
                    console.fail(&job.error(&found, label));
                    if found.message.key == "error.template" {
                        return ControlFlow::Break(());
                    }
                }
            }
            ControlFlow::Continue(())
        });
        console.end_progress();
    }
}

/// Typesets a document, and warns of letters that the fonts lack.
pub fn typeset(
    renderer: &Renderer,
    doc: Doc,
    sheet: Sheet,
    warnings: &mut Vec<Phrase>,
) -> Outcome<Typeset> {
    let typeset = renderer.document(doc, sheet)?;
    let missing: String = typeset.pages.missing_letters().into_iter().collect();
    warnings.extend(
        (!missing.is_empty()).then(|| phrase("message.missing-letters").with("letters", missing)),
    );
    Ok(typeset)
}

fn numbered(part: &str, pages: &Pages) -> Vec<File> {
    pages
        .svgs()
        .into_iter()
        .enumerate()
        .map(|(at, svg)| (format!("-{part}-{}.svg", at + 1), svg.into_bytes()))
        .collect()
}

fn files(typeset: Typeset, format: Format) -> Outcome<Vec<File>> {
    Ok(match format {
        Format::Pdf => vec![(".pdf".into(), typeset.pages.pdf()?)],
        Format::Svg => numbered("page", &typeset.pages),
        Format::Typ => vec![(".typ".into(), typeset.source.into_bytes())],
    })
}

fn keep<T>(kept: &mut Vec<T>, item: T) -> Result<(), Error> {
    kept.push(item);
    Ok(())
}

pub fn run(call: &Render, console: &Console) -> Result<(), Error> {
    let threads = call.destination.workers.count();
    let work = || write_documents(call, console, threads);
    if threads > 1 && call.doc != Doc::Diagrams {
        spare::warming_up(work)
    } else {
        work()
    }
}

fn write_documents(call: &Render, console: &Console, threads: usize) -> Result<(), Error> {
    let (job, variants) = call.choice.open()?;
    let Render { doc, format, .. } = *call;
    let mut renderer = starters::renderer(job.lang, call.destination.templates.as_deref())?;
    renderer.has_spare_core = 2 * variants.len() <= threads;
    let mut output = Output::new(&call.destination.out, console, job.lang);
    let batch = Batch {
        job: &job,
        console,
        threads,
    };
    let (task, page) = (task_name(&call.choice.task), &job.problem.file.page);
    let mut write = |label: &str, files: Vec<File>| {
        files.iter().try_for_each(|(ending, bytes)| {
            output.write(&(stem(&[&task, label, doc.name()]) + ending), bytes)
        })
    };
    let of_task = |found| job.error(&found, "");
    let only_label = if let [only] = &variants[..] {
        only.label.as_str()
    } else {
        ""
    };
    if (doc == Doc::Diagrams || (call.merge && doc != Doc::Key)) && format != Format::Pdf {
        return Err(of_task(fault("error.pdf-only").with(
            "flag",
            if call.merge {
                "--merge"
            } else {
                "--doc diagrams"
            },
        )));
    }
    if (call.merge || doc == Doc::Key) && variants.len() > MOST_MERGED {
        return Err(of_task(
            fault("error.merge-limit").with("limit", MOST_MERGED),
        ));
    }

    if doc == Doc::Key {
        let mut rows = Vec::new();
        let row = |variant: &Variant, solution: &Solution, _: &mut _| {
            Ok(KeyRow::new(vec![variant.label.clone()], solution))
        };
        batch.each(&variants, row, |_, row| keep(&mut rows, row));
        if !rows.is_empty() {
            let key = renderer.key(page, &["doc.variant"], &KeyTable::new(rows));
            write(
                only_label,
                key.and_then(|key| files(key, format)).map_err(of_task)?,
            )?;
        }
    } else if doc == Doc::Diagrams {
        let papers = |variant: &Variant, solution: &Solution| {
            millimetre::papers(
                renderer.wording(),
                Sheet {
                    solution,
                    variant: &variant.label,
                    page,
                },
            )
        };
        let file = |papers: Vec<Paper>| vec![(".pdf".into(), pdf::document(&task, papers))];
        if call.merge {
            let mut all = Vec::new();
            batch.each(
                &variants,
                |variant, solution, _| Ok(papers(variant, solution)),
                |_, papers| keep(&mut all, papers),
            );
            if !all.is_empty() {
                write(only_label, file(all.into_iter().flatten().collect()))?;
            }
        } else {
            batch.each(
                &variants,
                |variant, solution, _| Ok(file(papers(variant, solution))),
                |variant, files| write(&variant.label, files),
            );
        }
    } else if call.merge {
        let mut parts = Vec::new();
        let pages = |variant: &Variant, solution: &Solution, warnings: &mut _| {
            Ok(typeset(
                &renderer,
                doc,
                Sheet {
                    solution,
                    variant: &variant.label,
                    page,
                },
                warnings,
            )?
            .pages)
        };
        batch.each(&variants, pages, |_, pages| keep(&mut parts, pages));
        if let Some(merged) = Pages::merged(parts, call.duplex) {
            write(
                only_label,
                vec![(".pdf".into(), merged.pdf().map_err(of_task)?)],
            )?;
        }
    } else {
        let make = |variant: &Variant, solution: &Solution, warnings: &mut _| {
            let sheet = Sheet {
                solution,
                variant: &variant.label,
                page,
            };
            let mut files = files(typeset(&renderer, doc, sheet, warnings)?, format)?;
            if format == Format::Svg {
                files.extend(numbered("figure", &renderer.figures(doc, sheet)?.pages));
            }
            Ok(files)
        };
        batch.each(&variants, make, |variant, files| {
            write(&variant.label, files)
        });
    }
    if variants.len() > 1 {
        output.summarize();
    }
    Ok(())
}

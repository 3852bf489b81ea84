//! `epure class`: everything that a group needs, from its roster.

use std::ops::ControlFlow;
use std::path::Path;

use super::args::Class;
use super::console::Console;
use super::output::{Output, stem, task_name};
use super::render::{MOST_MERGED, typeset};
use super::{batch, starters};
use crate::Error;
use crate::classroom::roster::{Roster, Student};
use crate::classroom::{assignment, workbooks};
use crate::fault::{Outcome, fault};
use crate::job::Job;
use crate::notation::{Phrase, phrase};
use crate::render::world::Pages;
use crate::render::{Doc, KeyRow, KeyTable, Renderer, Sheet};
use crate::task::grid::Grid;
use crate::task::{Lang, Page, Variant};

/// One task of the set, with each student's variant.
struct Work {
    job: Job,
    name: String,
    renderer: Renderer,
    variants: Vec<Outcome<Variant>>,
}

/// What one student gets of one task.
struct Share {
    handout: Pages,
    solution: Pages,
    row: KeyRow,
    warnings: Vec<Phrase>,
}

pub fn read_roster(path: &Path, lang: Lang) -> Result<Roster, Error> {
    Grid::read(path)
        .and_then(Roster::new)
        .map_err(|found| Error::of(&found, lang))
}

/// The headings of the columns that say whose row it is, without those that the roster leaves empty.
fn labels(students: &[Student]) -> Vec<&'static str> {
    let groups = students
        .iter()
        .any(|student| !student.group.is_empty())
        .then_some("doc.group-heading");
    let ciphers = students
        .iter()
        .any(|student| student.cipher.is_some())
        .then_some("doc.cipher");
    ["doc.student"]
        .into_iter()
        .chain(groups)
        .chain(ciphers)
        .chain(["doc.variant"])
        .collect()
}

impl Work {
    fn share(&self, student: &Student, at: usize, labels: &[&str]) -> Result<Share, Error> {
        let variant = self.variants[at]
            .as_ref()
            .map_err(|found| self.job.error(found, ""))?;
        let own = &self.job.problem.file.page;
        let page = Page {
            student: student.name.clone(),
            group: if student.group.is_empty() {
                &own.group
            } else {
                &student.group
            }
            .clone(),
            ..own.clone()
        };
        let label = |heading: &&str| match *heading {
            "doc.student" => student.name.clone(),
            "doc.group-heading" => student.group.clone(),
            "doc.cipher" => student
                .cipher
                .as_ref()
                .map_or(String::new(), |cipher| cipher.text.clone()),
            _ => variant.label.clone(),
        };
        let make = || {
            let solution = self.job.solve(variant)?;
            let (sheet, mut warnings) = (
                Sheet {
                    solution: &solution,
                    variant: &variant.label,
                    page: &page,
                },
                solution.warnings.clone(),
            );
            let handout = typeset(&self.renderer, Doc::Handout, sheet, &mut warnings)?.pages;
            let row = KeyRow::new(labels.iter().map(label).collect(), &solution);
            Ok(Share {
                handout,
                solution: self.renderer.document(Doc::Solution, sheet)?.pages,
                row,
                warnings,
            })
        };
        make().map_err(|found| self.job.error(&found, &variant.label))
    }

    /// The key as PDF and xlsx, and the empty answer sheet.
    fn write_key(
        &self,
        output: &mut Output,
        console: &Console,
        group: &str,
        labels: &[&'static str],
        rows: Vec<KeyRow>,
    ) -> Result<(), Error> {
        let (table, wording) = (KeyTable::new(rows), self.renderer.wording());
        let (of_task, name) = (
            |found| self.job.error(&found, ""),
            |part: &str| stem(&[&self.name, group, part]),
        );
        let key = self
            .renderer
            .key(&self.job.problem.file.page, labels, &table)
            .and_then(|key| key.pages.pdf());
        output.write(&(name("key") + ".pdf"), &key.map_err(of_task)?)?;
        output.write(
            &(name("key") + ".xlsx"),
            &workbooks::key(wording, labels, &table, true).map_err(of_task)?,
        )?;
        let answers = name("answers") + ".xlsx";
        if is_filled_in(&output.path(&answers)) {
            console.warn(
                self.job.lang,
                "",
                phrase("message.answers-kept")
                    .with("file", output.path(&answers).display().to_string()),
            );
            return Ok(());
        }
        output.write(
            &answers,
            &workbooks::key(wording, labels, &table, false).map_err(of_task)?,
        )
    }
}

/// Whether an earlier answer sheet holds someone's typing, or cannot be told not to.
fn is_filled_in(path: &Path) -> bool {
    let is_blank = |sheet: Roster| {
        let cells = sheet.students.iter().flat_map(|student| {
            sheet
                .other_columns
                .iter()
                .map(|column| sheet.grid.rows[student.row].cell(*column))
        });
        cells
            .into_iter()
            .all(|cell| matches!(&*cell.text, "" | "—"))
    };
    path.exists() && !Grid::read(path).and_then(Roster::new).is_ok_and(is_blank)
}

pub fn run(call: &Class, console: &Console) -> Result<(), Error> {
    let jobs = call
        .tasks
        .iter()
        .map(|task| Job::open(task, call.lang))
        .collect::<Result<Vec<_>, _>>()?;
    let (lang, group) = (jobs[0].lang, task_name(&call.roster));
    let students = read_roster(&call.roster, lang)?.students;
    if students.len() > MOST_MERGED {
        return Err(Error::of(
            &fault("error.too-many-students").with("limit", MOST_MERGED),
            lang,
        ));
    }
    let mut works = Vec::new();
    for (job, task) in jobs.into_iter().zip(&call.tasks) {
        let (name, variants) = (
            task_name(task),
            assignment::assign(&job.problem.file.variants, &students),
        );
        for (variant, names) in assignment::shared(&students, &variants) {
            console.warn(
                lang,
                "",
                phrase("message.shared")
                    .with("task", name.as_str())
                    .with("variant", variant)
                    .with("names", names),
            );
        }
        works.push(Work {
            renderer: starters::renderer(job.lang, call.destination.templates.as_deref())?,
            job,
            name,
            variants,
        });
    }

    let (labels, mut output) = (
        labels(&students),
        Output::new(&call.destination.out, console, lang),
    );
    let (mut handouts, mut rows): (Vec<Pages>, Vec<Vec<KeyRow>>) =
        (Vec::new(), works.iter().map(|_| Vec::new()).collect());
    let make = |at: &usize| {
        let shares: Vec<_> = works
            .iter()
            .map(|work| work.share(&students[*at], *at, &labels))
            .collect();
        let solutions = Pages::merged(
            shares
                .iter()
                .flatten()
                .map(|share| share.solution.clone())
                .collect(),
            false,
        );
        (
            solutions.map(|pages| pages.pdf().map_err(|found| Error::of(&found, lang))),
            shares,
        )
    };
    console.start_progress(students.len());
    batch::in_order(
        call.destination.workers.count(),
        &Vec::from_iter(0..students.len()),
        make,
        |at, (solutions, shares)| {
            let mut own = Vec::new();
            for (share, rows) in shares.into_iter().zip(&mut rows) {
                match share {
                    Ok(Share {
                        handout,
                        row,
                        warnings,
                        ..
                    }) => {
                        warnings.into_iter().for_each(|warning| {
                            console.warn(
                                lang,
                                row.labels.last().map_or("", String::as_str),
                                warning,
                            )
                        });
                        own.push(handout);
                        rows.push(row);
                    }
                    Err(error) => console.fail(&error),
                }
            }
            handouts.extend(Pages::merged(own, false));
            // The number keeps namesakes apart, and the files in the roster's order.
            let number = format!(
                "{:0width$}",
                at + 1,
                width = students.len().to_string().len().max(2)
            );
            let name = stem(&[&group, &number, &students[*at].name, "solution"]) + ".pdf";
            solutions
                .map_or(Ok(()), |pdf| output.write(&name, &pdf?))
                .unwrap_or_else(|error| console.fail(&error));
            console.advance();
            ControlFlow::Continue(())
        },
    );
    if let Some(merged) = Pages::merged(handouts, !call.simplex) {
        let pdf = merged.pdf().map_err(|found| Error::of(&found, lang));
        pdf.and_then(|pdf| output.write(&(stem(&[&group, "handouts"]) + ".pdf"), &pdf))
            .unwrap_or_else(|error| console.fail(&error));
    }
    for (work, rows) in works.iter().zip(rows).filter(|(_, rows)| !rows.is_empty()) {
        work.write_key(&mut output, console, &group, &labels, rows)
            .unwrap_or_else(|error| console.fail(&error));
    }
    output.summarize();
    Ok(())
}

//! Marks for a filled answer sheet.

use std::ops::ControlFlow;

use serde::Serialize;

use super::batch::{Batch, Reporter, Runner, Warned};
use super::error::Error;
use super::files::{NamedFile, base_name, stem};
use super::issued::{EarlierFiles, issued_to};
use super::open_task::OpenTask;
use super::solved::SolvedVariant;
use crate::classroom::marking::{AnswerColumn, AnswerSheet, MarkedStudent, Spellings};
use crate::classroom::roster::{ChosenColumns, Roster, Student};
use crate::classroom::{assignment, workbooks};
use crate::fault::{Outcome, fault};
use crate::notation::phrase;

use crate::render::Wording;
use crate::render::message::Diagnostic;
use crate::task::{Lang, Notation, Variant};

pub struct Grades {
    pub students: Vec<StudentScore>,
    /// A line for each student who was marked.
    pub summaries: Vec<String>,
    pub workbook: NamedFile,
}

#[derive(Serialize)]
pub struct StudentScore {
    name: String,
    variant: String,
    right: usize,
    total: usize,
    /// What is wrong; empty if nothing is.
    remark: String,
}

impl StudentScore {
    fn new(marked: &MarkedStudent, wording: &Wording) -> StudentScore {
        let marks = &marked.marks;
        let remark = match &marks.first_wrong {
            _ if marks.is_blank() => Some(phrase("mark.blank")),
            Some(step) => Some(
                phrase("mark.mistakes")
                    .with("step", step.clone())
                    .with("remarks", marks.remarks()),
            ),
            None => None,
        };
        StudentScore {
            name: marked.student.name.clone(),
            variant: marked.variant.clone(),
            right: marks.right(),
            total: marks.total(),
            remark: remark.map_or(String::new(), |own| wording.plain(own)),
        }
    }
}

/// From a percentage, as people type it, to a share.
pub fn tolerance(text: &str) -> Outcome<f64> {
    let number = text.trim_end_matches(['%', ' ']).replace(',', ".");
    match number.parse::<f64>() {
        Ok(percent) if (0.0..100.0).contains(&percent) => Ok(percent / 100.0),
        _ => Err(fault("error.tolerance").with("text", text)),
    }
}

pub struct FilledSheet<'a> {
    pub file: &'a NamedFile,
    pub columns: ChosenColumns,
    /// The folder into which its variants were issued.
    pub earlier: EarlierFiles<'a>,
}

/// `None` if no student could be marked. `tolerance` is a share of the right value.
pub fn grade(
    task: &OpenTask,
    answers: &FilledSheet,
    tolerance: f64,
    batch: &mut Batch<impl Runner>,
) -> Result<Option<Grades>, Error> {
    let grid = answers.file.grid();
    let roster = grid.and_then(|grid| Roster::with_columns(grid, &answers.columns));
    let roster = roster.map_err(|found| task.error(found))?;
    let sheet = AnswerSheet::new(roster, notations(task), tolerance);
    let reporter = &mut batch.reporter;
    reporter.inform(sheet.roster.skipped_rows(), task.lang);
    reporter.inform(sheet.roster.doubtful_rows(), task.lang);
    let variants = variants_of(task, answers, &sheet.roster.students, reporter)?;

    let students = mark_all(task, &sheet, &variants, batch);
    let Some(last) = students.last().filter(|_| !batch.is_stopped) else {
        return Ok(None);
    };

    let is_marked = |column: &&AnswerColumn| {
        let mut marks = students.iter().map(|student| &student.marks);
        marks.any(|own| own.in_column(column).is_some())
    };
    let (marked, unknown): (Vec<_>, Vec<_>) = sheet.columns.iter().partition(is_marked);
    if marked.is_empty() {
        let headings = sheet.roster.heading_place();
        let known = last.marks.without_column.clone();
        let found = fault("error.no-answer-columns").with("known", known);
        return Err(task.error(found.at(headings)));
    }
    batch.reporter.warn(unknown_columns(task, &unknown));

    let wording = task.wording();
    let summaries = students.iter().map(|own| wording.plain(own.summary()));
    let workbook =
        workbooks::marks(wording, &marked, &students).map_err(|found| task.error(found))?;
    let sheet_name = base_name(&answers.file.name);
    let name = stem(&[sheet_name.trim_end_matches("-answers"), "marks"]) + ".xlsx";
    Ok(Some(Grades {
        students: students
            .iter()
            .map(|own| StudentScore::new(own, wording))
            .collect(),
        summaries: summaries.collect(),
        workbook: NamedFile::new(name, workbook),
    }))
}

/// The task's own notation comes first.
fn notations(task: &OpenTask) -> [Spellings<'_>; 2] {
    let notations = match task.problem.file.notation {
        Notation::Gost => [Notation::Gost, Notation::Western],
        Notation::Western => [Notation::Western, Notation::Gost],
    };
    notations.map(|notation| Spellings(Lang::ALL.map(|lang| task.wording_in(lang, notation))))
}

fn variants_of(
    task: &OpenTask,
    answers: &FilledSheet,
    students: &[Student],
    reporter: &mut Reporter,
) -> Result<Vec<Outcome<Variant>>, Error> {
    let issued = issued_to(task, &answers.file.name, students, answers.earlier)?;
    let sheet = assignment::of_sheet(&task.problem.file.variants, students, &issued);

    if sheet.as_issued > 0 {
        let text = phrase("issued.used")
            .with("count", sheet.as_issued)
            .with("roster", issued.roster);
        reporter.inform([text], task.lang);
    }
    if !sheet.by_order.is_empty() {
        let text = phrase("issued.by-order").with("names", sheet.by_order);
        reporter.warn([Diagnostic::warning(text, task.lang)]);
    }
    Ok(sheet.variants)
}

fn mark_all<'a>(
    task: &OpenTask,
    sheet: &'a AnswerSheet,
    variants: &[Outcome<Variant>],
    batch: &mut Batch<impl Runner>,
) -> Vec<MarkedStudent<'a>> {
    let students = &sheet.roster.students;

    let positions: Vec<usize> = (0..students.len()).collect();
    let mark = |at: &usize| mark_one(task, sheet, &students[*at], &variants[*at]);

    let mut marked = Vec::new();
    batch.each(&positions, mark, |reporter, outcome| {
        marked.extend(reporter.accept(outcome));
        ControlFlow::Continue(())
    });
    marked
}

fn mark_one<'a>(
    task: &OpenTask,
    sheet: &AnswerSheet,
    student: &'a Student,
    variant: &Outcome<Variant>,
) -> Result<Warned<MarkedStudent<'a>>, Error> {
    let variant = variant.clone().map_err(|found| task.error(found))?;
    let solved = SolvedVariant::new(task, &variant)?;
    let marks = sheet.mark(student, &solved.solution);

    Ok(Warned {
        made: MarkedStudent {
            student,
            variant: variant.label,
            marks: marks.map_err(|found| solved.error(found))?,
        },
        warnings: solved.input_warnings(),
    })
}

/// A column of running numbers is not worth a warning.
fn unknown_columns(task: &OpenTask, columns: &[&AnswerColumn]) -> Option<Diagnostic> {
    let headings: Vec<&str> = columns
        .iter()
        .map(|column| column.heading.as_str())
        .filter(|heading| !heading.starts_with(['№', '#']))
        .collect();
    if headings.is_empty() {
        return None;
    }

    let text = phrase("message.unknown-columns").with("columns", headings);
    Some(Diagnostic::warning(text, task.lang))
}

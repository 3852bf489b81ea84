//! Everything that a group needs, from its roster: handouts, solutions, keys and answer sheets.

use std::ops::ControlFlow;

use serde::Serialize;

use super::batch::{Batch, Reporter, Runner, Warned};
use super::documents::MOST_MERGED;
use super::error::Error;
use super::files::{Delivery, NamedFile, Outbox, base_name, stem};
use super::issued::issue;
use super::open_task::OpenTask;
use super::solved::SolvedVariant;
use crate::classroom::assignment::{self, Allotment};
use crate::classroom::register::StatedChoice;
use crate::classroom::roster::{ChosenColumns, Roster, Student};
use crate::classroom::workbooks;
use crate::fault::{Outcome, fault};
use crate::notation::phrase;
use crate::render::message::Diagnostic;
use crate::render::world::{Pages, Printing};
use crate::render::{Binder, Doc, KeyRow, KeyTable, Renderer, RowLabel};
use crate::task::{Lang, Page, Variant};

/// Messages that concern no single task are in the language of the first.
pub fn class_set(
    tasks: &[OpenTask],
    roster: &NamedFile,
    columns: &ChosenColumns,
    printing: Printing,
    batch: &mut Batch<impl Runner>,
    outbox: &mut dyn Outbox,
) -> Result<(), Error> {
    let mut delivery = Delivery::new(outbox);
    let group = Group::read(tasks, roster, columns, &mut batch.reporter)?;
    let assignments = Assignment::all(tasks, &group, &mut delivery, &mut batch.reporter)?;

    let served = serve_students(&group, &assignments, printing, batch, &mut delivery);
    if batch.is_stopped {
        return Ok(());
    }

    let reporter = &mut batch.reporter;
    if let Some(handouts) = served.handouts.pdf() {
        let file = group.pdf(&["handouts"], handouts);
        reporter.note(file.and_then(|file| delivery.put(file)));
    }
    for (assignment, rows) in assignments.iter().zip(served.key_rows) {
        if !rows.is_empty() {
            let delivered = assignment.deliver_key(rows, &mut delivery, reporter);
            reporter.note(delivered);
        }
    }
    Ok(())
}

/// A student as the roster was read.
#[derive(Serialize)]
pub struct ListedStudent {
    name: String,
    group: String,
    cipher: String,
    /// For each task, the label; `None` where the student's row has a fault.
    variants: Vec<Option<String>>,
}

/// Who would get which variant from [`class_set`]. `outbox` gets only the records of that.
pub fn class_list(
    tasks: &[OpenTask],
    roster: &NamedFile,
    columns: &ChosenColumns,
    batch: &mut Batch<impl Runner>,
    outbox: &mut dyn Outbox,
) -> Result<Vec<ListedStudent>, Error> {
    let reporter = &mut batch.reporter;
    let group = Group::read(tasks, roster, columns, reporter)?;
    let assignments = Assignment::all(tasks, &group, &mut Delivery::new(outbox), reporter)?;

    let mut listed = Vec::new();
    for (at, student) in group.students.iter().enumerate() {
        let mut variants = Vec::new();
        for assignment in &assignments {
            let variant = assignment.variant(at);
            variants.push(variant.as_ref().ok().map(|own| own.label.clone()));
            reporter.note(variant.map(drop));
        }
        listed.push(ListedStudent {
            name: student.name.clone(),
            group: student.group.clone(),
            cipher: StatedChoice::of(student).cipher,
            variants,
        });
    }
    Ok(listed)
}

/// What is kept of all students for the files of the whole group.
struct Served {
    /// Of each student.
    handouts: Binder,
    /// Of each task.
    key_rows: Vec<Vec<KeyRow>>,
}

/// Delivers each student's solutions as they are ready.
fn serve_students(
    group: &Group,
    assignments: &[Assignment],
    printing: Printing,
    batch: &mut Batch<impl Runner>,
    delivery: &mut Delivery,
) -> Served {
    let mut served = Served {
        handouts: Binder::new(printing),
        key_rows: assignments.iter().map(|_| Vec::new()).collect(),
    };
    let positions: Vec<usize> = (0..group.students.len()).collect();
    let prepare = |at: &usize| StudentSet::new(group, assignments, *at);

    batch.each(&positions, prepare, |reporter, set| {
        let mut handouts = Vec::new();
        for (share, key_rows) in set.shares.into_iter().zip(&mut served.key_rows) {
            if let Some(share) = reporter.accept(share) {
                handouts.push(share.handout);
                key_rows.push(share.key_row);
            }
        }

        if let Some(handouts) = Pages::bundled(handouts, printing) {
            served.handouts.add(handouts);
        }
        if let Some(solutions) = set.solutions {
            reporter.note(solutions.and_then(|file| delivery.put(file)));
        }
        ControlFlow::Continue(())
    });
    served
}

struct Group {
    /// As its roster's file is called.
    name: String,
    students: Vec<Student>,
    /// The columns of a key that say whose row it is, without those that the roster leaves empty.
    labels: Vec<RowLabel>,
    lang: Lang,
}

impl Group {
    fn read(
        tasks: &[OpenTask],
        file: &NamedFile,
        columns: &ChosenColumns,
        reporter: &mut Reporter,
    ) -> Result<Group, Error> {
        let lang = tasks.first().map(|task| task.lang).unwrap_or_default();
        let roster = file
            .grid()
            .and_then(|grid| Roster::with_columns(grid, columns));
        let roster = roster.map_err(|found| Error::of(&found, lang))?;
        reporter.inform([roster.summary()], lang);
        reporter.inform(roster.skipped_rows(), lang);
        reporter.inform(roster.doubtful_rows(), lang);

        let students = roster.students;
        if students.len() > MOST_MERGED {
            let found = fault("error.too-many-students").with("limit", MOST_MERGED);
            return Err(Error::of(&found, lang));
        }

        let mut labels = vec![RowLabel::Student];
        if students.iter().any(|student| !student.group.is_empty()) {
            labels.push(RowLabel::Group);
        }
        if students.iter().any(|student| student.cipher.is_some()) {
            labels.push(RowLabel::Cipher);
        }
        labels.push(RowLabel::Variant);

        Ok(Group {
            name: base_name(&file.name),
            students,
            labels,
            lang,
        })
    }

    fn label_cells(&self, student: &Student, variant: &str) -> Vec<String> {
        let cell = |label: &RowLabel| match label {
            RowLabel::Student => student.name.as_str(),
            RowLabel::Group => &student.group,
            RowLabel::Cipher => student.cipher.as_ref().map_or("", |cell| &cell.text),
            RowLabel::Variant => variant,
        };
        self.labels.iter().map(cell).map(String::from).collect()
    }

    /// A file that is named by the group and then by `name_parts`.
    fn pdf(&self, name_parts: &[&str], pdf: Outcome<Vec<u8>>) -> Result<NamedFile, Error> {
        let name = stem(&[&[self.name.as_str()], name_parts].concat()) + ".pdf";
        let bytes = pdf.map_err(|found| Error::of(&found, self.lang))?;
        Ok(NamedFile::new(name, bytes))
    }

    fn solutions_file(&self, at: usize, number: usize, pages: &Pages) -> Result<NamedFile, Error> {
        let width = self.students.len().to_string().len().max(2);
        let number = format!("{number:0width$}");
        self.pdf(&[&number, &self.students[at].name, "solution"], pages.pdf())
    }
}

/// It keeps namesakes apart and the files in the roster's order. A late student takes the next
/// one, so that a second run replaces the files of the first.
fn file_number(assignments: &[Assignment], at: usize) -> usize {
    let has_variants = |own: &&Assignment| !own.task.problem.file.variants.is_empty();
    let first = assignments.iter().find(has_variants);
    1 + first.map_or(at, |own| own.allotment.places[at])
}

/// What one student gets of all tasks.
struct StudentSet {
    shares: Vec<Result<Warned<StudentShare>, Error>>,
    /// In one file, unless every task failed.
    solutions: Option<Result<NamedFile, Error>>,
}

impl StudentSet {
    fn new(group: &Group, assignments: &[Assignment], at: usize) -> StudentSet {
        let shares: Vec<_> = assignments.iter().map(|own| own.share(at)).collect();
        let sound = shares.iter().flatten();
        let solutions = sound.map(|share| share.made.solution.clone()).collect();
        let solutions = Pages::merged(solutions, Printing::Simplex);

        let number = file_number(assignments, at);
        StudentSet {
            solutions: solutions.map(|pages| group.solutions_file(at, number, &pages)),
            shares,
        }
    }
}

/// What one student gets of one task.
struct StudentShare {
    handout: Pages,
    solution: Pages,
    key_row: KeyRow,
}

/// One task of the set, with each student's variant.
struct Assignment<'a> {
    task: &'a OpenTask,
    group: &'a Group,
    renderer: Renderer,
    allotment: Allotment,
}

impl<'a> Assignment<'a> {
    fn all(
        tasks: &'a [OpenTask],
        group: &'a Group,
        delivery: &mut Delivery,
        reporter: &mut Reporter,
    ) -> Result<Vec<Assignment<'a>>, Error> {
        // Nothing is issued unless every task can be set.
        let mut renderers = Vec::new();
        for task in tasks {
            renderers.push(task.renderer()?);
        }

        let mut assignments = Vec::new();
        for (task, renderer) in tasks.iter().zip(renderers) {
            let assignment = Assignment {
                task,
                group,
                renderer,
                allotment: issue(task, &group.name, &group.students, delivery, reporter)?,
            };
            reporter.warn(assignment.shared_variants());
            assignments.push(assignment);
        }
        Ok(assignments)
    }

    /// Of the student at this position.
    fn variant(&self, at: usize) -> Result<Variant, Error> {
        let variant = self.allotment.variants[at].clone();
        variant.map_err(|found| self.task.error(found))
    }

    fn shared_variants(&self) -> Vec<Diagnostic> {
        let mut warnings = Vec::new();
        for shared in assignment::shared(&self.group.students, &self.allotment.variants) {
            let text = phrase("message.shared")
                .with("task", self.task.base_name())
                .with("variant", shared.label)
                .with("names", shared.names);
            warnings.push(Diagnostic::warning(text, self.group.lang));
        }
        warnings
    }

    /// Of the student at this position.
    fn share(&self, at: usize) -> Result<Warned<StudentShare>, Error> {
        let student = &self.group.students[at];
        let variant = self.variant(at)?;
        let page = self.page_of(student);
        let mut solved = SolvedVariant::new(self.task, &variant)?;
        solved.page = &page;

        let share = self.typeset(student, &mut solved);
        Ok(Warned {
            made: share.map_err(|found| solved.error(found))?,
            warnings: solved.warnings(self.group.lang),
        })
    }

    fn page_of(&self, student: &Student) -> Page {
        let mut page = self.task.problem.file.page.clone();
        page.student = student.name.clone();
        if !student.group.is_empty() {
            page.group = student.group.clone();
        }
        page
    }

    fn typeset(&self, student: &Student, solved: &mut SolvedVariant) -> Outcome<StudentShare> {
        let handout = solved.typeset(&self.renderer, Doc::Handout)?;
        let solution = self.renderer.document(Doc::Solution, solved.manuscript())?;
        let labels = self.group.label_cells(student, &solved.label);
        Ok(StudentShare {
            handout: handout.pages,
            solution: solution.pages,
            key_row: KeyRow::new(labels, &solved.solution),
        })
    }

    /// The key as PDF and xlsx, and the empty answer sheet.
    fn deliver_key(
        &self,
        rows: Vec<KeyRow>,
        delivery: &mut Delivery,
        reporter: &mut Reporter,
    ) -> Result<(), Error> {
        let table = KeyTable::new(self.group.labels.clone(), rows);
        let wording = self.renderer.wording();
        let stem = |part: &str| stem(&[&self.task.base_name(), &self.group.name, part]);
        let file = |name: String, bytes: Outcome<Vec<u8>>| match bytes {
            Ok(bytes) => Ok(NamedFile::new(name, bytes)),
            Err(found) => Err(self.task.error(found)),
        };

        let key = self.renderer.key(&self.task.problem.file.page, &table);
        let pdf = key.and_then(|key| key.pages.pdf());
        delivery.put(file(stem("key") + ".pdf", pdf)?)?;
        delivery.put(file(
            stem("key") + ".xlsx",
            workbooks::key(wording, &table),
        )?)?;

        let name = stem("answers") + ".xlsx";
        if let Some(earlier) = delivery.earlier(&name).filter(may_hold_answers) {
            let text = phrase("message.answers-kept").with("file", earlier.name);
            reporter.warn([Diagnostic::warning(text, self.task.lang)]);
            return Ok(());
        }
        delivery.put(file(name, workbooks::answer_sheet(wording, &table))?)
    }
}

/// Whether an answer sheet holds someone's typing, or cannot be told not to.
fn may_hold_answers(sheet: &NamedFile) -> bool {
    let roster = sheet.grid().and_then(Roster::new);
    !roster.is_ok_and(|roster| roster.is_blank())
}

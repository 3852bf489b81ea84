//! What an earlier run issued into a folder, and the record that this run leaves there.

use super::batch::Reporter;
use super::error::Error;
use super::files::{Delivery, NamedFile, base_name, stem};
use super::open_task::OpenTask;
use crate::classroom::assignment::{Allotment, allot};
use crate::classroom::register::{IssuedList, Register};
use crate::classroom::roster::{Roster, Student};
use crate::fault::Place;
use crate::notation::phrase;
use crate::render::message::Diagnostic;

/// Gives a file that an earlier run has left, by its name.
pub type EarlierFiles<'a> = &'a dyn Fn(&str) -> Option<NamedFile>;

/// Gives the roster's students their variants, and writes that down.
pub(super) fn issue(
    task: &OpenTask,
    roster: &str,
    students: &[Student],
    delivery: &mut Delivery,
    reporter: &mut Reporter,
) -> Result<Allotment, Error> {
    let variants = &task.problem.file.variants;
    if variants.is_empty() {
        return Ok(allot(variants, students, IssuedList::default()));
    }

    let earlier: EarlierFiles = &|name| delivery.earlier(name);
    let mut register = read_register(task, earlier)?;
    let key = stem(&[&task.base_name(), roster, "key"]) + ".xlsx";
    let mut list = (register.named(|own| own == roster).cloned())
        .or_else(|| list_of_key(&earlier(&key)?))
        .or_else(|| register.most_like(students).cloned())
        .unwrap_or_default();
    list.roster = roster.into();

    let allotment = allot(variants, students, list);
    report(task, &allotment, reporter);
    register.enter(allotment.list.clone());
    delivery.put(NamedFile::new(register_name(task), register.to_json()))?;
    Ok(allotment)
}

/// What was issued to the students of an answer sheet; empty if nothing was.
pub(super) fn issued_to(
    task: &OpenTask,
    sheet: &str,
    students: &[Student],
    earlier: EarlierFiles,
) -> Result<IssuedList, Error> {
    if students.iter().all(|student| student.variant.is_some()) {
        return Ok(IssuedList::default());
    }

    let register = read_register(task, earlier)?;
    let sheet = base_name(sheet);
    let set = sheet.trim_end_matches("-answers");
    let is_of_set = |roster: &str| stem(&[&task.base_name(), roster]) == set;
    let list = (register.named(is_of_set).cloned())
        .or_else(|| list_of_key(&earlier(&(stem(&[set, "key"]) + ".xlsx"))?))
        .or_else(|| register.most_like(students).cloned());
    Ok(list.unwrap_or_default())
}

fn register_name(task: &OpenTask) -> String {
    stem(&[&task.base_name(), "issued"]) + ".json"
}

fn read_register(task: &OpenTask, earlier: EarlierFiles) -> Result<Register, Error> {
    let Some(file) = earlier(&register_name(task)) else {
        return Ok(Register::default());
    };
    let register = file.text().and_then(|text| Register::parse(&text));
    register.map_err(|found| task.error(found.at(Place::File(file.name.as_str().into()))))
}

fn list_of_key(key: &NamedFile) -> Option<IssuedList> {
    let rows = key.grid().and_then(Roster::new).ok()?;
    Some(IssuedList::of_key(&base_name(&key.name), &rows.students))
}

fn report(task: &OpenTask, allotment: &Allotment, reporter: &mut Reporter) {
    if allotment.kept > 0 {
        let kept = phrase("issued.kept")
            .with("task", task.base_name())
            .with("count", allotment.kept)
            .with("total", allotment.variants.len())
            .with("file", register_name(task));
        reporter.inform([kept], task.lang);
    }
    for change in &allotment.changes {
        let change = phrase("issued.in-task")
            .with("task", task.base_name())
            .with("text", change.clone());
        reporter.warn([Diagnostic::warning(change, task.lang)]);
    }
}

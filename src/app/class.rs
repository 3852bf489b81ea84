//! A class on the page: its roster as it was read, its set, and its marks.

use serde::Deserialize;
use serde_json::{Value, json};

use super::choices::PrintingName;
use super::events::Events;
use super::parcel::Parcel;
use super::sheet::TableCells;
use super::words::PageWords;
use super::work::{Attachment, Work};
use crate::classroom::register::StatedChoice;
use crate::classroom::roster::{ChosenColumns, Roster};
use crate::fault::Outcome;
use crate::render::message::column_letters;
use crate::render::world::Printing;
use crate::service::{self, Batch, Error, FilledSheet, InTurn, Listener, NamedFile, OpenTask};
use crate::service::{Outbox, Runner, base_name};
use crate::task::Lang;

/// How many columns are offered to choose from, and how many cells of each are quoted.
const MOST_COLUMNS: usize = 30;
const QUOTED_CELLS: usize = 3;

#[derive(Deserialize)]
struct ClassFiles {
    works: Vec<Work>,
    /// A roster, or an answer sheet.
    list: Attachment,
    #[serde(default)]
    columns: ChosenColumns,
    /// The records of issued variants, which the page keeps as a folder would.
    #[serde(default)]
    issued: Vec<Attachment>,
}

impl ClassFiles {
    fn tasks(&self, lang: Option<Lang>) -> Result<Vec<OpenTask>, Error> {
        self.works.iter().map(|work| work.open(lang)).collect()
    }

    fn list(&self, lang: Lang) -> Result<NamedFile, Error> {
        self.list.file().map_err(|found| Error::of(&found, lang))
    }

    fn earlier(&self, name: &str) -> Option<NamedFile> {
        self.issued.iter().find(|own| own.name == name)?.file().ok()
    }
}

/// Stands for the folder of `epure class`.
struct PageFolder<'a> {
    files: &'a ClassFiles,
    outbox: &'a mut dyn Outbox,
    lang: Lang,
    /// The records that this run has written.
    issued: Vec<Attachment>,
}

impl<'a> PageFolder<'a> {
    fn new(files: &'a ClassFiles, outbox: &'a mut dyn Outbox, lang: Lang) -> PageFolder<'a> {
        PageFolder {
            files,
            outbox,
            lang,
            issued: Vec::new(),
        }
    }
}

impl Outbox for PageFolder<'_> {
    fn put(&mut self, file: NamedFile) -> Result<(), Error> {
        if file.name.ends_with(".json") {
            self.issued.push(Attachment::new(&file));
        }
        let folder = PageWords::of(self.lang).word(folder_word(&file.name));
        let name = format!("{folder}/{}", file.name);
        self.outbox.put(NamedFile::new(name, file.bytes))
    }

    fn earlier(&self, name: &str) -> Option<NamedFile> {
        self.files.earlier(name)
    }
}

/// The files keep the names that the command line gives, so their folders say what they are.
fn folder_word(file_name: &str) -> &'static str {
    let word_of = |part: &str| match part {
        "handouts" => Some("folder-handouts"),
        "solution" => Some("folder-solutions"),
        "key" => Some("folder-keys"),
        "answers" | "issued" => Some("folder-sheets"),
        _ => None,
    };
    let word = file_name.rsplit(['-', '.']).find_map(word_of);
    word.unwrap_or("folder-sheets")
}

#[derive(Deserialize)]
pub struct RosterRequest {
    #[serde(flatten)]
    files: ClassFiles,
    correction: Option<RosterCorrection>,
}

/// `at` counts the students from zero.
#[derive(Deserialize)]
#[serde(tag = "correct", rename_all = "lowercase")]
enum RosterCorrection {
    Name { at: usize, text: String },
    Variant { at: usize, text: String },
    Remove { at: usize },
    Add { text: String },
}

/// A roster that cannot be read is no failure: its columns are still offered to choose from.
pub fn read_roster(request: RosterRequest, mut events: &Events) -> Result<Value, Error> {
    let lang = events.lang;
    let mut files = request.files;
    if let Some(correction) = &request.correction {
        files.list = corrected(&files, correction, lang).map_err(|own| Error::of(&own, lang))?;
        files.columns = ChosenColumns::default();
    }

    let tasks = files.tasks(Some(lang))?;
    let list = files.list(lang)?;
    let mut unsent = Vec::new();
    let mut folder = PageFolder::new(&files, &mut unsent, lang);
    let mut batch = Batch::new(InTurn, &mut events);
    let students = service::class_list(&tasks, &list, &files.columns, &mut batch, &mut folder);
    let students = students.unwrap_or_else(|error| {
        events.fail(error);
        Vec::new()
    });

    Ok(json!({
        "list": request.correction.map(|_| &files.list),
        "students": students,
        "columns": column_choices(&list),
    }))
}

/// The students alone, in a plain numbered table, with one change.
fn corrected(files: &ClassFiles, change: &RosterCorrection, lang: Lang) -> Outcome<Attachment> {
    const NAME: usize = 0;
    const VARIANT: usize = 3;
    const SCHEME: usize = 4;

    let roster = Roster::with_columns(files.list.file()?.grid()?, &files.columns)?;
    let mut rows = Vec::new();
    for student in &roster.students {
        let StatedChoice {
            cipher,
            variant,
            scheme,
        } = StatedChoice::of(student);
        rows.push(vec![
            student.name.clone(),
            student.group.clone(),
            cipher,
            variant,
            scheme,
        ]);
    }
    match change {
        RosterCorrection::Name { at, text } if *at < rows.len() => rows[*at][NAME] = text.clone(),
        RosterCorrection::Variant { at, text } if *at < rows.len() => {
            rows[*at][VARIANT] = text.clone();
            rows[*at][SCHEME].clear();
        }
        RosterCorrection::Remove { at } if *at < rows.len() => drop(rows.remove(*at)),
        RosterCorrection::Add { text } => rows.push(vec![text.clone()]),
        _ => {}
    }

    for (number, row) in (1..).zip(&mut rows) {
        row.insert(0, format!("{number}"));
    }
    let headings = ["number", "student", "group", "cipher", "variant", "scheme"];
    rows.insert(0, headings.map(|key| PageWords::of(lang).word(key)).into());
    TableCells::new(rows).attachment(&files.list.name)
}

fn column_choices(list: &NamedFile) -> Vec<Value> {
    let Ok(grid) = list.grid() else {
        return Vec::new();
    };
    let width = grid.rows.iter().map(|row| row.cells.len()).max();

    let choice = |column: usize| {
        let cells = grid.rows.iter().map(|row| &*row.cell(column).text);
        let quoted: Vec<&str> = cells
            .filter(|text| !text.is_empty())
            .take(QUOTED_CELLS)
            .collect();
        json!({"letter": column_letters(column + 1), "sample": quoted.join(", ")})
    };
    (0..width.unwrap_or(0).min(MOST_COLUMNS))
        .map(choice)
        .collect()
}

#[derive(Deserialize)]
pub struct ClassRequest {
    #[serde(flatten)]
    files: ClassFiles,
    #[serde(with = "PrintingName")]
    printing: Printing,
}

pub fn make_set(
    ClassRequest { files, printing }: &ClassRequest,
    runner: impl Runner,
    mut events: &Events,
) -> Result<Value, Error> {
    let tasks = files.tasks(None)?;
    let list = files.list(events.lang)?;

    let mut parcel = Parcel::new(events);
    let mut folder = PageFolder::new(files, &mut parcel, events.lang);
    let mut batch = Batch::new(runner, &mut events);
    service::class_set(
        &tasks,
        &list,
        &files.columns,
        *printing,
        &mut batch,
        &mut folder,
    )?;

    let issued = json!(folder.issued);
    let mut done = parcel.finish(&base_name(&list.name));
    done["issued"] = issued;
    Ok(done)
}

#[derive(Deserialize)]
pub struct GradeRequest {
    #[serde(flatten)]
    files: ClassFiles,
    tolerance: String,
}

/// By the task that the sheet is named after, or else by the first.
pub fn mark(
    GradeRequest { files, tolerance }: &GradeRequest,
    runner: impl Runner,
    mut events: &Events,
) -> Result<Value, Error> {
    let lang = events.lang;
    let tolerance = service::tolerance(tolerance).map_err(|found| Error::of(&found, lang))?;
    let named = |work: &&Work| files.list.name.starts_with(&base_name(&work.name));
    let longest = files
        .works
        .iter()
        .rev()
        .filter(named)
        .max_by_key(|own| own.name.len());
    let Some(work) = longest.or(files.works.first()) else {
        return Ok(Value::Null);
    };

    let sheet = FilledSheet {
        file: &files.list(lang)?,
        columns: files.columns.clone(),
        earlier: &|name| files.earlier(name),
    };
    let task = work.open(Some(lang))?;
    let grades = service::grade(
        &task,
        &sheet,
        tolerance,
        &mut Batch::new(runner, &mut events),
    )?;
    Ok(json!(grades.map(|own| json!({
        "task": work.name,
        "students": own.students,
        "workbook": Attachment::new(&own.workbook),
    }))))
}

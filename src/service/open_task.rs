//! A task that has been read, with all that it takes to word its faults.

use std::cell::RefCell;
use std::slice;
use std::sync::OnceLock;

use super::error::Error;
use super::files::{NamedFile, base_name};
use super::problem::Problem;
use crate::fault::{Fault, Faults, Outcome, Place};
use crate::notation::WesternSymbols;
use crate::render::message::{Diagnostic, Severity, TaskText};
use crate::render::templates::{Overrides, Templates};
use crate::render::{Renderer, Wording};
use crate::task::{Lang, Notation, Variant, file, limits, text};

/// Gives the table that a task names, by that name.
pub type TableFinder<'a> = &'a dyn Fn(&str) -> Outcome<NamedFile>;

pub struct OpenTask {
    /// The file's name as the user gave it.
    pub name: String,
    text: String,
    pub problem: Problem,
    /// Of its table, as the finder called it.
    pub table_name: Option<String>,
    /// The language of documents and messages.
    pub lang: Lang,
    /// A teacher's own templates and phrases.
    pub templates: Overrides,
    /// For each notation and language, made when first needed.
    wordings: [[OnceLock<Wording>; Lang::ALL.len()]; 2],
}

impl OpenTask {
    /// `lang` overrides the task's own language.
    pub fn read(
        file: &NamedFile,
        tables: TableFinder,
        lang: Option<Lang>,
    ) -> Result<OpenTask, Error> {
        match file.text() {
            Ok(text) => OpenTask::parse(&file.name, &text, tables, lang),
            Err(found) => Err(Error::of(&found, lang.unwrap_or_default())),
        }
    }

    pub fn parse(
        name: &str,
        text: &str,
        tables: TableFinder,
        lang: Option<Lang>,
    ) -> Result<OpenTask, Error> {
        let text = file::prepare(text);
        let table_name = RefCell::new(None);
        let grids = |name: &str| {
            let table = tables(name)?;
            table_name.replace(Some(table.name.clone()));
            table.grid()
        };

        let problem = check_length(&text)
            .and_then(|()| Problem::read(&text, &grids))
            .map_err(|faults| {
                let lang = lang.unwrap_or_else(|| Lang::of_text(&text));
                let task = TaskText {
                    file: name,
                    text: &text,
                };
                Error::new(&faults, task, lang)
            })?;

        Ok(OpenTask {
            name: name.into(),
            text,
            lang: lang.unwrap_or(problem.file.lang),
            problem,
            table_name: table_name.take(),
            templates: Overrides::default(),
            wordings: Default::default(),
        })
    }

    /// `selection` is as `--variant` takes it.
    pub fn select(&self, selection: &str) -> Result<Vec<Variant>, Error> {
        let chosen = self.problem.file.variants.select(selection);
        chosen.map_err(|found| self.error(found.at(self.whole_file())))
    }

    /// The variant of a record-book number.
    pub fn by_cipher(&self, cipher: &str) -> Result<Variant, Error> {
        let chosen = self.problem.file.variants.by_cipher(cipher);
        chosen.map_err(|found| self.error(found))
    }

    /// The built-in phrases, in the task's language and notation.
    pub fn wording(&self) -> &Wording {
        self.wording_in(self.lang, self.problem.file.notation)
    }

    pub(super) fn wording_in(&self, lang: Lang, notation: Notation) -> &Wording {
        let file = &self.problem.file;
        let built_in = Wording::built_in(lang);
        if notation == Notation::Gost && !file.has_inch_sizes {
            return built_in;
        }

        self.wordings[notation as usize][lang as usize].get_or_init(|| {
            let mut wording = built_in.clone();
            wording.has_inch_fractions = file.has_inch_sizes;
            if notation == Notation::Western {
                let symbols = WesternSymbols::new(self.problem.kind.name, file.given_names());
                wording = wording.into_western(symbols);
            }
            wording
        })
    }

    pub fn renderer(&self) -> Result<Renderer, Error> {
        match Templates::new(self.wording(), self.templates.clone()) {
            Ok(templates) => Ok(Renderer::new(templates)),
            Err(found) => Err(self.error(found)),
        }
    }

    pub fn error(&self, found: Fault) -> Error {
        self.errors(slice::from_ref(&found))
    }

    pub(super) fn errors(&self, faults: &[Fault]) -> Error {
        Error::new(faults, self.task_text(), self.lang)
    }

    /// It always has a location: the whole file, if nothing closer.
    pub(super) fn warning(&self, found: &Fault) -> Diagnostic {
        let found = found.clone().at(self.whole_file());
        Diagnostic::new(Severity::Warning, &found, self.task_text(), self.lang)
    }

    /// The task's part in the names of its files.
    pub(super) fn base_name(&self) -> String {
        base_name(&self.name)
    }

    fn whole_file(&self) -> Place {
        Place::File(self.name.as_str().into())
    }

    fn task_text(&self) -> TaskText<'_> {
        TaskText {
            file: &self.name,
            text: &self.text,
        }
    }
}

/// A byte of a code page takes up to three in UTF-8, so the text may be longer than its file.
fn check_length(text: &str) -> Result<(), Faults> {
    if text.len() as u64 > 3 * limits::bytes(limits::TASK_MIB) {
        return Err(text::too_large(limits::TASK_MIB).into());
    }
    Ok(())
}

//! A task that has been read, ready to be solved variant by variant.

use std::cell::RefCell;
use std::path::{Path, PathBuf};

use crate::Error;
use crate::fault::{Fault, Outcome, Place};
use crate::kinds::Kind;
use crate::render::Wording;
use crate::render::message::{Origin, describe};
use crate::service::Problem;
use crate::task::grid::Grid;
use crate::task::{Lang, Variant, file, limits, text};
use crate::trace::Solution;

pub struct Job {
    /// The file's name as the user gave it.
    pub name: String,
    text: String,
    pub problem: Problem,
    pub table_path: Option<PathBuf>,
    /// The language of documents and messages.
    pub lang: Lang,
}

impl Error {
    /// For a fault that lies in no task file.
    pub(crate) fn of(found: &Fault, lang: Lang) -> Error {
        Error(describe(Wording::built_in(lang), found, Origin::default()))
    }
}

impl Job {
    /// `lang` overrides the task's own language.
    pub fn open(path: &Path, lang: Option<Lang>) -> Result<Job, Error> {
        let name = path.display().to_string();
        let text = text::read(path, limits::TASK_MIB).and_then(|bytes| {
            text::decode(&bytes).map_err(|found| found.at(Place::File(name.as_str().into())))
        });
        let text = text.map_err(|found| Error::of(&found, lang.unwrap_or_default()))?;
        Job::parse(name, &text, path.parent().unwrap_or(Path::new("")), lang)
    }

    pub fn parse(
        name: String,
        text: &str,
        folder: &Path,
        lang: Option<Lang>,
    ) -> Result<Job, Error> {
        let text = file::prepare(text);

        let fits = text.len() as u64 <= 3 * limits::bytes(limits::TASK_MIB);
        let table_path = RefCell::new(None);
        let tables = |name: &str| Grid::read(table_path.borrow_mut().insert(folder.join(name)));
        let problem = if fits {
            Problem::read(&text, &tables)
        } else {
            Err(text::too_large(limits::TASK_MIB).into())
        };
        match problem {
            Ok(problem) => Ok(Job {
                name,
                text,
                lang: lang.unwrap_or(problem.file.lang),
                problem,
                table_path: table_path.take(),
            }),
            Err(found) => {
                let wording = Wording::built_in(lang.unwrap_or_else(|| Lang::of_text(&text)));
                Err(Error(describe(
                    wording,
                    &found[0],
                    Origin {
                        file: &name,
                        text: &text,
                        variant: "",
                    },
                )))
            }
        }
    }

    pub fn kind(&self) -> &'static Kind {
        self.problem.kind
    }

    /// `variant` is the label of the variant at fault, or empty.
    pub fn error(&self, found: &Fault, variant: &str) -> Error {
        Error(describe(
            Wording::built_in(self.lang),
            found,
            Origin {
                file: &self.name,
                text: &self.text,
                variant,
            },
        ))
    }

    pub fn select(&self, selection: &str) -> Result<Vec<Variant>, Error> {
        self.problem
            .file
            .variants
            .select(selection)
            .map_err(|found| self.error(&found.at(Place::File(self.name.as_str().into())), ""))
    }

    pub fn solve(&self, variant: &Variant) -> Outcome<Solution> {
        self.problem
            .solve(variant)
            .map_err(|found| found[0].clone())
    }
}

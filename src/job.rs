//! A task that has been read, ready to be solved variant by variant.

use std::path::Path;

use crate::Error;
use crate::fault::{Fault, Outcome, Place};
use crate::kinds::{KINDS, Kind, declarations};
use crate::render::Wording;
use crate::render::message::{Origin, describe};
use crate::task::{Lang, TaskFile, Variant, file, limits, text};
use crate::trace::Solution;

pub struct Job {
    /// The file's name as the user gave it.
    pub name: String,
    text: String,
    pub file: TaskFile,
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
        match if fits {
            TaskFile::parse(&text, folder, &declarations())
        } else {
            Err(text::too_large(limits::TASK_MIB))
        } {
            Ok(file) => Ok(Job {
                name,
                text,
                lang: lang.unwrap_or(file.lang),
                file,
            }),
            Err(found) => {
                let wording = Wording::built_in(lang.unwrap_or_else(|| Lang::of_text(&text)));
                Err(Error(describe(
                    wording,
                    &found,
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
        &KINDS[self.file.kind]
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
        self.file
            .variants
            .select(selection)
            .map_err(|found| self.error(&found.at(Place::File(self.name.as_str().into())), ""))
    }

    pub fn solve(&self, variant: &Variant) -> Outcome<Solution> {
        let solve = |variant: &Variant| {
            self.file
                .with_variant(variant, |task| self.kind().solve(task))
        };
        let variants = &self.file.variants;
        let (Some(random), Some(row)) = (variants.random(), variant.row) else {
            return solve(variant);
        };
        let draw = random.settle(row, |row, draw| {
            solve(&Variant {
                draw: draw.into(),
                ..variants.pair(row, None)
            })
            .map(drop)
        })?;
        solve(&Variant {
            draw,
            ..variant.clone()
        })
    }
}

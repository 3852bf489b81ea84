//! Files for a user to edit: starter tasks and the templates.

use std::path::Path;

use include_dir::{Dir, include_dir};

use super::args::New;
use super::console::Console;
use super::output::Output;
use crate::Error;
use crate::fault::{Outcome, Place, fault};
use crate::kinds::KINDS;
use crate::render::Renderer;
use crate::render::built_in::editable_files;
use crate::render::templates::{Overrides, Templates};
use crate::task::{Lang, limits, text};

static FIXTURES: Dir = include_dir!("$CARGO_MANIFEST_DIR/fixtures");
const TABLES: [&str; 2] = ["table-5-1", "table-12-5"];

pub fn names() -> Vec<&'static str> {
    TABLES
        .into_iter()
        .chain(KINDS.iter().map(|kind| kind.name))
        .collect()
}

pub fn new(call: &New, console: &Console) -> Result<(), Error> {
    let names =
        ["yaml", "csv"].map(|extension| format!("{}.{extension}", call.name.to_lowercase()));
    let files: Vec<(&str, &str)> = names
        .iter()
        .filter_map(|name| Some((name.as_str(), FIXTURES.get_file(name)?.contents_utf8()?)))
        .collect();
    let mut output = Output::new(&call.out, console, call.lang.unwrap_or_default());
    output.keep_existing(files.iter().map(|file| file.0))?;
    files.iter().try_for_each(|(name, text)| {
        let own = format!("\nlang: {}", Lang::of_text(text).code());
        output.write(
            name,
            call.lang
                .map_or(text.to_string(), |lang| {
                    text.replacen(&own, &format!("\nlang: {}", lang.code()), 1)
                })
                .as_bytes(),
        )
    })
}

pub fn templates(folder: &Path, console: &Console) -> Result<(), Error> {
    let (files, mut output) = (editable_files(), Output::new(folder, console, Lang::En));
    output.keep_existing(files.iter().map(|file| file.0.as_str()))?;
    files
        .iter()
        .try_for_each(|(name, text)| output.write(name, text.as_bytes()))
}

/// The renderer, with a teacher's own templates over the built-in ones.
pub fn renderer(lang: Lang, folder: Option<&Path>) -> Result<Renderer, Error> {
    let overrides = folder.map_or(Ok(Overrides::default()), read_overrides);
    overrides
        .and_then(|overrides| Templates::new(lang, overrides))
        .map(Renderer::new)
        .map_err(|found| Error::of(&found, lang))
}

/// Reads the folder's `*.typ` and `phrases/*.yaml`. A link may lead out of the folder, so links are not followed.
fn read_overrides(folder: &Path) -> Outcome<Overrides> {
    let unreadable = |error| {
        fault("error.unreadable")
            .with("file", folder.display().to_string())
            .with("cause", text::io_cause(&error))
    };
    let mut overrides = Overrides {
        folder: folder.display().to_string(),
        ..Overrides::default()
    };
    let has_phrases = folder
        .join("phrases")
        .symlink_metadata()
        .is_ok_and(|found| found.is_dir());
    for (inner, extension) in [("", ".typ"), ("phrases/", ".yaml")]
        .into_iter()
        .take(if has_phrases { 2 } else { 1 })
    {
        for entry in std::fs::read_dir(folder.join(inner))
            .map_err(unreadable)?
            .flatten()
        {
            let (name, path) = (
                format!("{inner}{}", entry.file_name().to_string_lossy()),
                entry.path(),
            );
            if !name.ends_with(extension) {
                continue;
            }
            let place = || Place::File(path.display().to_string().into());
            if !entry.file_type().is_ok_and(|kind| kind.is_file()) {
                return Err(fault("error.template-link").at(place()));
            }
            overrides.files.insert(
                name,
                text::decode(&text::read(&path, limits::TASK_MIB)?)
                    .map_err(|found| found.at(place()))?,
            );
        }
    }
    if overrides.files.is_empty() {
        Err(fault("error.no-templates").with("folder", overrides.folder))
    } else {
        Ok(overrides)
    }
}

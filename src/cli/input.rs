//! What the flags name: variants, tables and a folder of templates.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use super::args::{ChoiceArgs, ColumnsArgs};
use crate::classroom::roster::ChosenColumns;
use crate::fault::{Outcome, Place, fault};
use crate::render::templates::Overrides;
use crate::service::{self, Error, NamedFile, OpenTask};
use crate::task::{Lang, Variant, limits};
use crate::{read_file, unreadable};

pub fn variants(task: &OpenTask, choice: &ChoiceArgs) -> Result<Vec<Variant>, Error> {
    match &choice.cipher {
        Some(cipher) => Ok(vec![task.by_cipher(cipher)?]),
        None => task.select(&choice.variant),
    }
}

/// A roster or an answer sheet.
pub fn table(path: &Path, lang: Lang) -> Result<NamedFile, Error> {
    read_file(path, limits::TABLE_MIB).map_err(|found| Error::of(&found, lang))
}

pub fn columns(args: &ColumnsArgs) -> ChosenColumns {
    ChosenColumns {
        names: args.names.clone(),
        ciphers: args.ciphers.clone(),
    }
}

/// A teacher's own templates, if a folder is named.
pub fn templates(folder: Option<&Path>, lang: Lang) -> Result<Overrides, Error> {
    let Some(folder) = folder else {
        return Ok(Overrides::default());
    };
    template_files(folder)
        .and_then(|files| service::read_templates(&folder.display().to_string(), files))
        .map_err(|found| Error::of(&found, lang))
}

/// The folder's `*.typ` and `phrases/*.yaml`. A link may lead out of it, so none is followed.
fn template_files(folder: &Path) -> Outcome<BTreeMap<String, NamedFile>> {
    let mut files = files_ending_in(".typ", folder)?;

    let phrases = folder.join("phrases");
    if phrases.symlink_metadata().is_ok_and(|own| own.is_dir()) {
        for (name, file) in files_ending_in(".yaml", &phrases)? {
            files.insert(format!("phrases/{name}"), file);
        }
    }
    Ok(files)
}

fn files_ending_in(extension: &str, folder: &Path) -> Outcome<BTreeMap<String, NamedFile>> {
    let entries = fs::read_dir(folder).map_err(|error| unreadable(folder, &error))?;

    let mut files = BTreeMap::new();
    for entry in entries.flatten() {
        let name = entry.file_name().to_string_lossy().into_owned();
        if !name.ends_with(extension) {
            continue;
        }
        let path = entry.path();
        if !entry.file_type().is_ok_and(|own| own.is_file()) {
            let place = Place::File(path.display().to_string().into());
            return Err(fault("error.template-link").at(place));
        }
        files.insert(name, read_file(&path, limits::TASK_MIB)?);
    }
    Ok(files)
}

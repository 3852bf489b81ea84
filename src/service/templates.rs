//! Templates and phrases for a teacher to edit, and to hand back.

use std::collections::BTreeMap;

use super::files::NamedFile;
use crate::fault::{Outcome, fault};
use crate::render::built_in;
use crate::render::templates::Overrides;

pub fn editable_templates() -> Vec<NamedFile> {
    let files = built_in::editable_files().into_iter();
    files
        .map(|(name, text)| NamedFile::new(name, text))
        .collect()
}

/// `files` are those of a teacher's folder, each under the name of the built-in one that it
/// replaces, such as `phrases/uk.yaml`.
pub fn read_templates(folder: &str, files: BTreeMap<String, NamedFile>) -> Outcome<Overrides> {
    if files.is_empty() {
        return Err(fault("error.no-templates").with("folder", folder));
    }

    let mut overrides = Overrides {
        folder: folder.into(),
        ..Overrides::default()
    };
    for (name, file) in files {
        overrides.files.insert(name, file.text()?);
    }
    Ok(overrides)
}

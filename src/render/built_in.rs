//! The templates and phrases that are built into the program.

use include_dir::{Dir, File, include_dir};

use crate::task::Lang;

static TEMPLATES: Dir = include_dir!("$CARGO_MANIFEST_DIR/templates");

pub fn template(name: &str) -> Option<&'static str> {
    TEMPLATES.get_file(name)?.contents_utf8()
}

/// A language's phrases, which are kept in a file for each subject.
pub fn phrase_texts(lang: Lang) -> impl Iterator<Item = &'static str> {
    let folder = TEMPLATES.get_dir(format!("phrases/{}", lang.code()));
    folder
        .into_iter()
        .flat_map(Dir::files)
        .filter_map(File::contents_utf8)
}

/// In a teacher's folder, all phrases of a language are one file.
pub fn phrase_file_name(lang: Lang) -> String {
    format!("phrases/{}.yaml", lang.code())
}

/// The name and text of every file that a teacher may replace.
pub fn editable_files() -> Vec<(String, String)> {
    let layouts = TEMPLATES.files().filter_map(|file| {
        let name = file.path().to_str()?;
        Some((name.into(), file.contents_utf8()?.into()))
    });
    let phrases = Lang::ALL.map(|lang| {
        let texts: Vec<&str> = phrase_texts(lang).collect();
        (phrase_file_name(lang), texts.join("\n"))
    });
    layouts.chain(phrases).collect()
}

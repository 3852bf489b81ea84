//! Commented tasks to start from.

use include_dir::{Dir, include_dir};

use super::files::NamedFile;
use crate::kinds::KINDS;
use crate::task::Lang;

static FIXTURES: Dir = include_dir!("$CARGO_MANIFEST_DIR/fixtures");
const READY_TABLES: [&str; 2] = ["table-5-1", "table-12-5"];

pub fn starter_names() -> Vec<&'static str> {
    let kinds = KINDS.iter().map(|kind| kind.name);
    READY_TABLES.into_iter().chain(kinds).collect()
}

/// The task of this name, and its table if it has one. `lang` replaces the task's own language.
pub fn starter(name: &str, lang: Option<Lang>) -> Vec<NamedFile> {
    let file = |extension: &str| {
        let name = format!("{}.{extension}", name.to_lowercase());
        let text = FIXTURES.get_file(&name)?.contents_utf8()?;
        Some(match lang {
            Some(lang) => NamedFile::new(name, in_language(text, lang)),
            None => NamedFile::new(name, text),
        })
    };
    ["yaml", "csv"].into_iter().filter_map(file).collect()
}

fn in_language(task: &str, lang: Lang) -> String {
    let line = |lang: Lang| format!("\nlang: {}", lang.code());
    task.replacen(&line(Lang::of_text(task)), &line(lang), 1)
}

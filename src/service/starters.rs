//! Commented tasks to start from.

use include_dir::{Dir, include_dir};

use super::files::NamedFile;
use crate::kinds::KINDS;
use crate::task::Lang;

static FIXTURES: Dir = include_dir!("$CARGO_MANIFEST_DIR/fixtures");
const READY_TABLES: [&str; 6] = [
    "table-5-1",
    "table-12-5",
    "axial-assignment",
    "rods-assignment",
    "section-assignment",
    "frame-assignment",
];

pub fn starter_names() -> Vec<&'static str> {
    let kinds = KINDS.iter().map(|kind| kind.name);
    READY_TABLES.into_iter().chain(kinds).collect()
}

/// The task of this name, and its table if it has one. `lang` replaces the task's own language,
/// and English brings western notation.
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
    let task = task.replacen(&line(Lang::of_text(task)), &line(lang), 1);
    // A table has no such line, and stays as it is.
    if lang == Lang::En && task.contains(&line(lang)) {
        in_western_notation(&task)
    } else {
        task
    }
}

/// Adds the key to the task's conventions, which may be on one line, on several, or left out.
fn in_western_notation(task: &str) -> String {
    const ON_ONE_LINE: &str = "\nconventions: {";
    const ON_SEVERAL: &str = "\nconventions:\n";
    const ENTRY: &str = "  notation: western            # V, x, S; or gost: Q, z, W\n";

    if task.contains(ON_ONE_LINE) {
        task.replacen(ON_ONE_LINE, &format!("{ON_ONE_LINE}notation: western, "), 1)
    } else if task.contains(ON_SEVERAL) {
        task.replacen(ON_SEVERAL, &format!("{ON_SEVERAL}{ENTRY}"), 1)
    } else {
        format!("{}{ON_SEVERAL}{ENTRY}", task.trim_end())
    }
}

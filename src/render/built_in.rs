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

/// The keys of released phrases that the program does not use.
pub fn retired_keys() -> Vec<&'static str> {
    listed_keys(include_str!("../../templates/phrases/retired.txt"))
}

/// One on a line, with comments after `#`.
fn listed_keys(list: &str) -> Vec<&str> {
    let uncommented = list.lines().filter_map(|line| line.split('#').next());
    uncommented
        .map(str::trim)
        .filter(|key| !key.is_empty())
        .collect()
}

/// In a teacher's folder, all phrases of a language are one file.
pub fn phrase_file_name(lang: Lang) -> String {
    format!("phrases/{}.yaml", lang.code())
}

/// The name and text of every file that a teacher may replace.
pub fn editable_files() -> Vec<(String, String)> {
    let mut files = Vec::new();
    for layout in TEMPLATES.files() {
        if let Some(name) = layout.path().to_str()
            && let Some(text) = layout.contents_utf8()
        {
            files.push((name.into(), text.into()));
        }
    }
    for lang in Lang::ALL {
        let subjects: Vec<&str> = phrase_texts(lang).collect();
        files.push((phrase_file_name(lang), subjects.join("\n")));
    }
    files
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_list_of_keys_may_have_comments_and_empty_lines() {
        let list = "# Beams\nbeam.one\r\n\n  beam.two # split in two\n";
        assert_eq!(listed_keys(list), ["beam.one", "beam.two"]);
    }

    #[test]
    fn a_teacher_is_not_given_the_list_of_retired_keys() {
        let files = editable_files();
        assert!(files.iter().any(|(name, _)| name == "phrases/en.yaml"));
        assert!(files.iter().all(|(name, _)| !name.contains("retired")));
    }
}

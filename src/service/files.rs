//! Files in memory, and names for them that stay inside their folder.

use std::collections::HashSet;
use std::path::Path;

use super::error::Error;
use crate::fault::{Outcome, Place};
use crate::task::grid::Grid;
use crate::task::{limits, text};

/// In bytes; file systems take 255, and a name has several such parts.
const LONGEST_PART: usize = 80;

/// A file in memory.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NamedFile {
    /// Its name, such as `beam-3-solution.pdf`.
    pub name: String,
    /// Its content.
    pub bytes: Vec<u8>,
}

impl NamedFile {
    pub(crate) fn new(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> NamedFile {
        NamedFile {
            name: name.into(),
            bytes: bytes.into(),
        }
    }

    /// Of a task or a template.
    pub(crate) fn text(&self) -> Outcome<String> {
        text::check_size(&self.bytes, limits::TASK_MIB)
            .and_then(|()| text::decode(&self.bytes))
            .map_err(|found| found.at(Place::File(self.name.as_str().into())))
    }

    pub(crate) fn grid(&self) -> Outcome<Grid> {
        Grid::parse(&self.bytes, self.name.as_str().into())
    }
}

/// Takes files one by one, so that a batch need not hold them all.
pub trait Outbox {
    fn put(&mut self, file: NamedFile) -> Result<(), Error>;

    /// What an earlier run left under this name, named as the user would look for it. A file that
    /// cannot be read has no bytes.
    fn earlier(&self, _name: &str) -> Option<NamedFile> {
        None
    }
}

impl Outbox for Vec<NamedFile> {
    fn put(&mut self, file: NamedFile) -> Result<(), Error> {
        self.push(file);
        Ok(())
    }
}

/// The files of one run. A name that the run has already used gets a number.
pub(super) struct Delivery<'a> {
    outbox: &'a mut dyn Outbox,
    /// In lower case, as Windows and macOS compare them.
    taken: HashSet<String>,
}

impl<'a> Delivery<'a> {
    pub fn new(outbox: &'a mut dyn Outbox) -> Delivery<'a> {
        Delivery {
            outbox,
            taken: HashSet::new(),
        }
    }

    pub fn put(&mut self, mut file: NamedFile) -> Result<(), Error> {
        file.name = self.free_name(&file.name);
        let taken = file.name.to_lowercase();
        self.outbox.put(file)?;
        self.taken.insert(taken);
        Ok(())
    }

    /// The file that one of this name would replace.
    pub fn earlier(&self, name: &str) -> Option<NamedFile> {
        self.outbox.earlier(&self.free_name(name))
    }

    fn free_name(&self, wanted: &str) -> String {
        let (stem, extension) = wanted.rsplit_once('.').unwrap_or((wanted, ""));
        let mut name = wanted.to_owned();
        let mut number = 1;
        while self.taken.contains(&name.to_lowercase()) {
            number += 1;
            name = format!("{stem}-{number}.{extension}");
        }
        name
    }
}

/// A given file's part in the names of those made from it: `beam` of `tasks/beam.yaml`.
pub fn base_name(path: &str) -> String {
    let base = Path::new(path).file_stem().unwrap_or_default();
    base.to_string_lossy().into()
}

/// `<task>[-<variant>]-<doc>`, of those parts that are there.
pub fn stem(parts: &[&str]) -> String {
    let mut parts: Vec<String> = parts.iter().map(|part| safe(part)).collect();
    parts.retain(|part| !part.is_empty());
    parts.join("-")
}

/// A user's text as a part of a file's name.
fn safe(text: &str) -> String {
    let words: Vec<&str> = text
        .split(|c: char| !(c.is_alphanumeric() || "_+=.'’".contains(c)))
        .map(|word| word.trim_matches('.'))
        .filter(|word| !word.is_empty())
        .collect();
    let name = words.join("-");
    name[..name.floor_char_boundary(LONGEST_PART)].into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_cannot_leave_its_folder() {
        assert_eq!(safe("../../etc/passwd"), "etc-passwd");
        assert_eq!(safe("C:\\Студент 01?"), "C-Студент-01");
        assert_eq!(stem(&["table 5.1", "", "key"]), "table-5.1-key");
    }

    #[test]
    fn a_name_is_given_once_whatever_its_case() {
        let mut files = Vec::new();
        let mut delivery = Delivery::new(&mut files);
        for name in ["a.pdf", "A.pdf", "a.pdf"] {
            delivery.put(NamedFile::new(name, "")).unwrap();
        }

        let names: Vec<&str> = files.iter().map(|file| file.name.as_str()).collect();
        assert_eq!(names, ["a.pdf", "A-2.pdf", "a-3.pdf"]);
    }
}

//! Writes files whole or not at all, under names that stay inside their folder.

use std::collections::HashSet;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, Once, PoisonError};
use std::time::Instant;

use super::console::Console;
use crate::Error;
use crate::fault::fault;
use crate::notation::phrase;
use crate::quantity::Number;
use crate::task::{Lang, text::io_cause};

/// Held while a file is being written, so that Ctrl-C waits for it.
static WRITING: Mutex<()> = Mutex::new(());
/// In bytes; file systems take 255, and a name has several such parts.
const LONGEST_PART: usize = 80;
/// The exit status of a program stopped by Ctrl-C.
const INTERRUPTED: i32 = 130;

/// A user's text as a part of a file's name.
pub fn safe(text: &str) -> String {
    let words = text
        .split(|c: char| !(c.is_alphanumeric() || "_+=.'’".contains(c)))
        .map(|word| word.trim_matches('.'));
    let name = words
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join("-");
    name[..name.floor_char_boundary(LONGEST_PART)].into()
}

/// `<task>[-<variant>]-<doc>`, of those parts that are there.
pub fn stem(parts: &[&str]) -> String {
    parts
        .iter()
        .map(|part| safe(part))
        .filter(|part| !part.is_empty())
        .collect::<Vec<_>>()
        .join("-")
}

/// A task's part in the names of its files.
pub fn task_name(task: &Path) -> String {
    task.file_stem()
        .unwrap_or_default()
        .to_string_lossy()
        .into()
}

pub struct Output<'a> {
    folder: &'a Path,
    console: &'a Console,
    lang: Lang,
    /// In lower case, as Windows and macOS compare them.
    taken: HashSet<String>,
    started: Instant,
}

impl<'a> Output<'a> {
    pub fn new(folder: &'a Path, console: &'a Console, lang: Lang) -> Output<'a> {
        static HANDLER: Once = Once::new();
        HANDLER.call_once(|| {
            // Without a handler the worst that Ctrl-C leaves is a hidden temporary file.
            let _ = ctrlc::set_handler(|| {
                let _finished = WRITING.lock();
                std::process::exit(INTERRUPTED);
            });
        });
        Output {
            folder,
            console,
            lang,
            taken: HashSet::new(),
            started: Instant::now(),
        }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder
            .join(name)
            .components()
            .filter(|part| *part != std::path::Component::CurDir)
            .collect()
    }

    /// Writes a file and prints its path. A name that this run has used gets a number.
    pub fn write(&mut self, name: &str, bytes: &[u8]) -> Result<(), Error> {
        let (stem, extension) = name.rsplit_once('.').unwrap_or((name, ""));
        let numbered = (2..).map(|number| format!("{stem}-{number}.{extension}"));
        let name = [name.to_owned()]
            .into_iter()
            .chain(numbered)
            .find(|name| !self.taken.contains(&name.to_lowercase()))
            .unwrap_or_default();
        let path = self.path(&name);
        write_whole(&path, bytes).map_err(|error| {
            Error::of(
                &fault("error.unwritable")
                    .with("file", path.display().to_string())
                    .with("cause", io_cause(&error)),
                self.lang,
            )
        })?;
        self.taken.insert(name.to_lowercase());
        self.console.print(&path.display().to_string());
        Ok(())
    }

    /// Refuses to go on if one of these files exists: it may hold someone's work.
    pub fn keep_existing<'n>(&self, names: impl IntoIterator<Item = &'n str>) -> Result<(), Error> {
        let existing = names
            .into_iter()
            .map(|name| self.folder.join(name))
            .find(|path| path.symlink_metadata().is_ok());
        existing.map_or(Ok(()), |path| {
            Err(Error::of(
                &fault("error.exists").with("file", path.display().to_string()),
                self.lang,
            ))
        })
    }

    /// One line on how the batch went.
    pub fn summarize(&self) {
        self.console.end_progress();
        let seconds = crate::notation::Math::Number(Number::rounded(
            self.started.elapsed().as_secs_f64().max(0.01),
            2,
        ));
        let summary = phrase(if self.console.failures() > 0 {
            "message.summary-faults"
        } else {
            "message.summary"
        });
        self.console.note(
            self.lang,
            summary
                .with("files", self.taken.len())
                .with("faults", self.console.failures())
                .with("seconds", seconds),
        );
    }
}

/// Writes beside the file and then renames, so that a failure leaves the earlier file as it was.
fn write_whole(path: &Path, bytes: &[u8]) -> std::io::Result<()> {
    let _writing = WRITING.lock().unwrap_or_else(PoisonError::into_inner);
    let folder = path
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."));
    std::fs::create_dir_all(folder)?;
    // Created like any other file, so that it gets the usual permissions.
    let mut file = tempfile::Builder::new()
        .prefix(".epure-")
        .make_in(folder, |path| std::fs::File::create_new(path))?;
    file.as_file_mut().write_all(bytes)?;
    file.persist(path)
        .map(drop)
        .map_err(|failure| failure.error)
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
}

//! Writes files whole or not at all.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Component, Path, PathBuf};
use std::process;
use std::sync::{Mutex, Once, PoisonError};
use std::time::Instant;

use super::console::{Console, unwritable};
use crate::fault::fault;
use crate::notation::{Math, phrase};
use crate::quantity::Number;
use crate::read_file;
use crate::service::{Error, NamedFile, Outbox};
use crate::task::{Lang, limits};

/// Held while a file is being written, so that Ctrl-C waits for it.
static WRITING: Mutex<()> = Mutex::new(());
/// The exit status of a program stopped by Ctrl-C.
const INTERRUPTED: i32 = 130;

/// Writes each file into a folder, and prints its path.
pub struct OutFolder<'a> {
    folder: &'a Path,
    console: &'a Console,
    lang: Lang,
    written: usize,
    started: Instant,
}

impl<'a> OutFolder<'a> {
    pub fn new(folder: &'a Path, console: &'a Console, lang: Lang) -> OutFolder<'a> {
        make_ctrl_c_wait();
        OutFolder {
            folder,
            console,
            lang,
            written: 0,
            started: Instant::now(),
        }
    }

    /// Writes nothing if one of these files exists: it may hold someone's work.
    pub fn put_new(&mut self, files: Vec<NamedFile>) -> Result<(), Error> {
        for file in &files {
            let path = self.folder.join(&file.name);
            if path.symlink_metadata().is_ok() {
                let found = fault("error.exists").with("file", path.display().to_string());
                return Err(Error::of(&found, self.lang));
            }
        }
        files.into_iter().try_for_each(|file| self.put(file))
    }

    /// One line on how the batch went.
    pub fn summarize(&self) {
        let seconds = self.started.elapsed().as_secs_f64().max(0.01);
        let summary = match self.console.failures() {
            0 => phrase("message.summary"),
            failures => phrase("message.summary-faults").with("faults", failures),
        };
        let summary = summary
            .with("files", self.written)
            .with("seconds", Math::Number(Number::rounded(seconds, 2)));

        self.console.end_progress();
        self.console.note(self.lang, summary);
    }

    fn path(&self, name: &str) -> PathBuf {
        let path = self.folder.join(name);
        let parts = path.components();
        parts.filter(|part| *part != Component::CurDir).collect()
    }
}

impl Outbox for OutFolder<'_> {
    fn put(&mut self, file: NamedFile) -> Result<(), Error> {
        let path = self.path(&file.name);
        let shown = path.display().to_string();
        write_whole(&path, &file.bytes).map_err(|error| unwritable(&shown, &error, self.lang))?;

        self.written += 1;
        self.console.print(&shown);
        Ok(())
    }

    fn earlier(&self, name: &str) -> Option<NamedFile> {
        let path = self.path(name);
        if !path.exists() {
            return None;
        }
        let without_bytes = |_| NamedFile::new(path.display().to_string(), Vec::new());
        Some(read_file(&path, limits::TABLE_MIB).unwrap_or_else(without_bytes))
    }
}

fn make_ctrl_c_wait() {
    static HANDLER: Once = Once::new();
    HANDLER.call_once(|| {
        // Without a handler the worst that Ctrl-C leaves is a hidden temporary file.
        let _ = ctrlc::set_handler(|| {
            let _finished = WRITING.lock();
            process::exit(INTERRUPTED);
        });
    });
}

/// Writes beside the file and then renames, so that a failure leaves the earlier file as it was.
fn write_whole(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let _writing = WRITING.lock().unwrap_or_else(PoisonError::into_inner);
    let folder = folder_of(path);
    fs::create_dir_all(folder)?;

    // Created like any other file, so that it gets the usual permissions.
    let mut file = tempfile::Builder::new()
        .prefix(".epure-")
        .make_in(folder, |path| File::create_new(path))?;
    file.as_file_mut().write_all(bytes)?;
    file.persist(path)?;
    Ok(())
}

/// `.` for a bare name.
pub fn folder_of(file: &Path) -> &Path {
    match file.parent() {
        Some(folder) if !folder.as_os_str().is_empty() => folder,
        _ => Path::new("."),
    }
}

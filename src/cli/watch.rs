//! `epure watch`.
//!
//! It looks at the files' times instead of subscribing to events: that works on network drives, and with editors that
//! save by replacing the file.

use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use super::args::Render;
use super::console::Console;
use super::render;
use crate::job::Job;
use crate::notation::phrase;
use crate::task::{Lang, limits, text};

const PAUSE: Duration = Duration::from_millis(150);

type Stamps = Vec<(PathBuf, Option<(SystemTime, u64)>)>;

fn files_in(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    std::fs::read_dir(if folder.as_os_str().is_empty() {
        Path::new(".")
    } else {
        folder
    })
    .into_iter()
    .flatten()
    .flatten()
    .map(|entry| entry.path())
}

/// The task, its table and the templates. While the task is faulty its table is not known, so those beside it count too.
fn stamps(call: &Render, table: Option<&Path>) -> Stamps {
    let has_extension = |path: &PathBuf, known: &[&str]| {
        path.extension()
            .is_some_and(|own| known.iter().any(|known| own.eq_ignore_ascii_case(known)))
    };
    let beside = files_in(call.choice.task.parent().unwrap_or(Path::new("")))
        .filter(|path| has_extension(path, &["csv", "tsv", "xlsx", "ods"]));
    let templates = call
        .destination
        .templates
        .iter()
        .flat_map(|folder| files_in(folder).chain(files_in(&folder.join("phrases"))));
    let templates = templates.filter(|path| has_extension(path, &["typ", "yaml"]));
    let paths = [call.choice.task.clone()]
        .into_iter()
        .chain(table.map(Path::to_path_buf))
        .chain(beside)
        .chain(templates);
    let mut stamps: Stamps = paths
        .map(|path| {
            (
                path.clone(),
                path.metadata()
                    .ok()
                    .and_then(|file| Some((file.modified().ok()?, file.len()))),
            )
        })
        .collect();
    stamps.sort();
    stamps
}

/// Renders again whenever a file changes, until Ctrl-C.
pub fn run(call: &Render) -> ! {
    let mut table: Option<PathBuf> = None;
    loop {
        table = Job::open(&call.choice.task, None).map_or(table, |job| job.table_path);
        let (seen, console) = (stamps(call, table.as_deref()), Console::default());
        render::run(call, &console).unwrap_or_else(|error| console.fail(&error));
        let own = text::read(&call.choice.task, limits::TASK_MIB)
            .and_then(|bytes| text::decode(&bytes))
            .map(|text| Lang::of_text(&text));
        console.note(
            call.choice.lang.or(own.ok()).unwrap_or_default(),
            phrase("message.watching").with("file", call.choice.task.display().to_string()),
        );
        // A save may take several writes, so wait until the files are still.
        let mut last = seen.clone();
        loop {
            std::thread::sleep(PAUSE);
            let now = stamps(call, table.as_deref());
            if now != seen && now == last {
                break;
            }
            last = now;
        }
    }
}

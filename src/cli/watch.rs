//! `epure watch`.
//!
//! It looks at the files' times instead of subscribing to events: that works on network drives, and
//! with editors that save by replacing the file.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::thread;
use std::time::{Duration, SystemTime};

use super::args::{ChoiceArgs, RenderArgs};
use super::commands;
use super::console::Console;
use super::output::folder_of;
use crate::notation::phrase;
use crate::task::{Lang, limits};
use crate::{open_task, read_file};

const PAUSE: Duration = Duration::from_millis(150);

/// Renders again whenever a file changes, until Ctrl-C.
pub fn run(args: &RenderArgs) -> ! {
    let mut table = None;
    loop {
        if let Ok(task) = open_task(&args.choice.task, None) {
            table = task.table_name.map(PathBuf::from);
        }
        let look = || stamps(args, table.as_deref());
        let rendered = look();

        let console = Console::default();
        if let Err(error) = commands::render(args, &console) {
            console.report(&error);
        }
        let file = args.choice.task.display().to_string();
        let watching = phrase("message.watching").with("file", file);
        console.note(language(&args.choice), watching);

        wait_for_change(&rendered, look);
    }
}

/// Of a task that may be faulty.
fn language(choice: &ChoiceArgs) -> Lang {
    choice.lang.unwrap_or_else(|| {
        let text = read_file(&choice.task, limits::TASK_MIB).and_then(|file| file.text());
        Lang::of_text(&text.unwrap_or_default())
    })
}

/// A save may take several writes, so this waits until the files are still.
fn wait_for_change(rendered: &Stamps, look: impl Fn() -> Stamps) {
    let mut last = rendered.clone();
    loop {
        thread::sleep(PAUSE);
        let now = look();
        if now != *rendered && now == last {
            return;
        }
        last = now;
    }
}

#[derive(Clone, PartialEq, Eq)]
struct Stamp {
    modified: SystemTime,
    size: u64,
}

/// Of the files that are there.
type Stamps = BTreeMap<PathBuf, Stamp>;

/// The task, its table and the templates.
fn stamps(args: &RenderArgs, table: Option<&Path>) -> Stamps {
    let task = &args.choice.task;
    let mut paths = vec![task.clone()];
    paths.extend(table.map(Path::to_path_buf));
    // While the task is faulty its table is not known, so all beside it count.
    paths.extend(files_in(folder_of(task), &["csv", "tsv", "xlsx", "ods"]));
    if let Some(folder) = &args.destination.templates {
        paths.extend(files_in(folder, &["typ", "yaml"]));
        paths.extend(files_in(&folder.join("phrases"), &["yaml"]));
    }

    let stamped = |path: PathBuf| {
        let file = path.metadata().ok()?;
        let stamp = Stamp {
            modified: file.modified().ok()?,
            size: file.len(),
        };
        Some((path, stamp))
    };
    paths.into_iter().filter_map(stamped).collect()
}

fn files_in(folder: &Path, extensions: &[&str]) -> Vec<PathBuf> {
    let Ok(entries) = fs::read_dir(folder) else {
        return Vec::new();
    };
    let is_wanted = |path: &PathBuf| {
        let own = path.extension().unwrap_or_default();
        extensions.iter().any(|one| own.eq_ignore_ascii_case(one))
    };
    let paths = entries.flatten().map(|entry| entry.path());
    paths.filter(is_wanted).collect()
}

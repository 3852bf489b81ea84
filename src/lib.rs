//! Step-by-step solutions in strength of materials, from a YAML task to JSON, PDF and SVG.
//!
//! ```
//! let task = epure::Task::parse(
//!     "kind: beam
//! length: 4 m
//! supports: [{type: pin, at: 0}, {type: roller, at: 4 m}]
//! loads: [{force: 20 kN, at: 1 m}]",
//! )?;
//! let solution = task.solve(None)?;
//! assert_eq!(solution.number("reactions.A.force"), Some(15_000.0));
//! assert!(solution.to_pdf()?.starts_with(b"%PDF"));
//! # Ok::<(), epure::Error>(())
//! ```
//!
//! [`Task::from_bytes`] needs no disk, [`Task::render`] makes any document, and
//! [`Error::diagnostics`] gives faults as data.
//!
//! The default feature `cli` builds the `epure` program. Without it the crate has fewer
//! dependencies, and builds for `wasm32-unknown-unknown`.

#![warn(missing_docs)]
// The library and the page use only parts of what the program does.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

#[cfg(any(feature = "cli", feature = "web"))]
mod app;
mod classroom;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod draw;
mod fault;
#[cfg(test)]
#[path = "../tests/it/generate/mod.rs"]
#[allow(dead_code)]
mod generate;
mod kinds;
mod mechanics;
mod notation;
mod quantity;
mod reference;
mod render;
mod service;
mod task;
mod trace;

use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::path::Path;

use fault::{Fault, Outcome, fault};
use notation::{Arg, phrase};
use service::{Batch, InTurn, Listener, OpenTask, SolvedVariant};
use task::limits;
use trace::Value;

pub use render::Doc;
pub use render::message::{Diagnostic, Location, Severity};
pub use render::world::Printing;
pub use service::{Error, Format, NamedFile, RenderOptions};
pub use task::Lang;

#[cfg(doctest)]
#[doc = include_str!("../docs/library.md")]
struct ExamplesOfTheManual;

/// A task with its variants.
pub struct Task(OpenTask);

impl Task {
    /// Reads a task file, and the table of variants beside it if it names one.
    pub fn open(path: impl AsRef<Path>) -> Result<Task, Error> {
        open_task(path.as_ref(), None).map(Task)
    }

    /// Reads a task from its YAML text. A table that it names is looked for in the current folder.
    pub fn parse(yaml: &str) -> Result<Task, Error> {
        let tables = |name: &str| read_file(Path::new(name), limits::TABLE_MIB);
        OpenTask::parse("task", yaml, &tables, None).map(Task)
    }

    /// Reads a task from the content of its file, and never touches the disk.
    ///
    /// `name` stands in messages and starts the names of documents. `table` is the content of the
    /// table that the task names, if it names one: CSV, TSV, xlsx or ods.
    ///
    /// ```
    /// let yaml = "kind: hoist
    /// mass: m
    /// acceleration: 2 m/s^2
    /// variants: {table: masses.csv}";
    /// let table = "variant,m [kg]\n1,500\n2,800";
    ///
    /// let task = epure::Task::from_bytes("hoist.yaml", yaml.as_bytes(), Some(table.as_bytes()))?;
    /// assert_eq!(task.variants(), ["1", "2"]);
    /// # Ok::<(), epure::Error>(())
    /// ```
    pub fn from_bytes(name: &str, task: &[u8], table: Option<&[u8]>) -> Result<Task, Error> {
        let tables = |name: &str| match table {
            Some(bytes) => Ok(NamedFile::new(name, bytes)),
            None => Err(unreadable(Path::new(name), &ErrorKind::NotFound.into())),
        };
        OpenTask::read(&NamedFile::new(name, task), &tables, None).map(Task)
    }

    /// With its documents and messages in this language, instead of the task's own.
    #[must_use]
    pub fn with_lang(mut self, lang: Lang) -> Task {
        self.0.lang = lang;
        self
    }

    /// The labels of its variants; none for a single task.
    pub fn variants(&self) -> Vec<String> {
        let all = self.0.select("all").unwrap_or_default();
        all.into_iter()
            .map(|variant| variant.label)
            .filter(|label| !label.is_empty())
            .collect()
    }

    /// Solves one variant, such as `3` or `3-7`. `None` is for a task that has no variants.
    pub fn solve(&self, variant: Option<&str>) -> Result<Solution<'_>, Error> {
        match &self.0.select(variant.unwrap_or("all"))?[..] {
            [variant] => SolvedVariant::new(&self.0, variant).map(Solution),
            _ => Err(self.0.error(fault("error.one-variant"))),
        }
    }

    /// Makes the files that `epure render` would write, on the caller's thread.
    ///
    /// `variants` is `3`, `3-7`, `1,3,5`, `1..5`, `all-all` or `all`; the last is also for a task
    /// that has none. If any variant is faulty, the error holds the faults of all.
    ///
    /// ```
    /// use epure::{Doc, Format, RenderOptions, Task};
    ///
    /// let task = Task::open("fixtures/table-5-1.yaml")?;
    /// let options = RenderOptions::new(Doc::Handout).format(Format::Svg);
    /// let rendered = task.render("3-7", &options)?;
    /// assert_eq!(rendered.files[0].name, "table-5-1-3-7-handout-page-1.svg");
    /// # Ok::<(), epure::Error>(())
    /// ```
    pub fn render(&self, variants: &str, options: &RenderOptions) -> Result<Rendered, Error> {
        let variants = self.0.select(variants)?;
        let mut files = Vec::new();
        let mut heard = Heard::default();

        let mut batch = Batch::new(InTurn, &mut heard);
        if let Err(error) = service::render(&self.0, &variants, options, &mut batch, &mut files) {
            heard.fail(error);
        }

        match heard.error {
            Some(error) => Err(error),
            None => Ok(Rendered {
                files,
                warnings: heard.warnings,
            }),
        }
    }
}

/// What [`Task::render`] has made.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Rendered {
    /// In the order of the variants. No two have the same name, and no name holds a folder.
    pub files: Vec<NamedFile>,
    /// Each about the task file once, and those of each variant.
    pub warnings: Vec<Diagnostic>,
}

/// One variant, solved.
pub struct Solution<'a>(SolvedVariant<'a>);

impl Solution<'_> {
    /// A numeric result in SI, by the key that `epure solve --json` gives it.
    pub fn number(&self, key: &str) -> Option<f64> {
        match self.0.solution.results.get(key)? {
            Value::Quantity(value) => Some(value.value()),
            _ => None,
        }
    }

    /// A result in words, such as `verdict` or `section.profile`.
    pub fn text(&self, key: &str) -> Option<&str> {
        match self.0.solution.results.get(key)? {
            Value::Text(text) => Some(text),
            _ => None,
        }
    }

    /// Those about the task file, which have a location, and then those about the problem.
    pub fn warnings(&self) -> Vec<Diagnostic> {
        self.0.warnings(self.0.task.lang)
    }

    /// The results and all steps, as `epure solve --json` prints them.
    pub fn to_json(&self) -> String {
        self.0.to_json()
    }

    /// The worked solution as a PDF file.
    pub fn to_pdf(&self) -> Result<Vec<u8>, Error> {
        let renderer = self.0.task.renderer()?;
        renderer
            .document(Doc::Solution, self.0.manuscript())
            .and_then(|typeset| typeset.pages.pdf())
            .map_err(|found| self.0.error(found))
    }
}

/// All that a batch has told.
#[derive(Default)]
struct Heard {
    error: Option<Error>,
    warnings: Vec<Diagnostic>,
}

impl Listener for Heard {
    fn fail(&mut self, error: Error) {
        self.error = Some(match self.error.take() {
            Some(earlier) => earlier.and(error),
            None => error,
        });
    }

    fn warn(&mut self, warning: Diagnostic) {
        self.warnings.push(warning);
    }
}

/// `lang` overrides the task's own language.
fn open_task(path: &Path, lang: Option<Lang>) -> Result<OpenTask, Error> {
    let file = read_file(path, limits::TASK_MIB)
        .map_err(|found| Error::of(&found, lang.unwrap_or_default()))?;
    let folder = path.parent().unwrap_or(Path::new(""));
    let tables = |name: &str| read_file(&folder.join(name), limits::TABLE_MIB);
    OpenTask::read(&file, &tables, lang)
}

/// Stops one byte over the limit, which is enough for the service to refuse the file.
fn read_file(path: &Path, most_mib: u64) -> Outcome<NamedFile> {
    let most = limits::bytes(most_mib);
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(most + 1).read_to_end(&mut bytes))
        .map_err(|error| unreadable(path, &error))?;
    Ok(NamedFile::new(path.display().to_string(), bytes))
}

fn unreadable(path: &Path, error: &io::Error) -> Fault {
    fault("error.unreadable")
        .with("file", path.display().to_string())
        .with("cause", io_cause(error))
}

/// The cause of a failed read or write, in the reader's language where it is a common one.
fn io_cause(error: &io::Error) -> Arg {
    match error.kind() {
        ErrorKind::NotFound => phrase("io.not-found").into(),
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => phrase("io.denied").into(),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge => {
            phrase("io.full").into()
        }
        ErrorKind::IsADirectory => phrase("io.folder").into(),
        _ => error.to_string().into(),
    }
}

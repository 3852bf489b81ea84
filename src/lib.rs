//! Step-by-step solutions in strength of materials, from a YAML task to JSON and PDF.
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

#![warn(missing_docs)]

mod classroom;
#[doc(hidden)]
pub mod cli;
mod draw;
mod fault;
#[cfg(test)]
#[path = "../tests/it/generate.rs"]
#[allow(dead_code)]
mod generate;
mod job;
mod kinds;
mod notation;
mod quantity;
mod reference;
mod render;
mod service;
mod task;
mod trace;

use std::path::Path;

use job::Job;
use render::templates::{Overrides, Templates};
use render::{Doc, Renderer, Sheet, Wording};
use trace::Value;

/// A fault in the input. It displays as its place, what is wrong and the remedy, in the task's language.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(String);

impl std::fmt::Display for Error {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

/// A task with its variants.
pub struct Task(Job);

impl Task {
    /// Reads a task file, and the table of variants beside it if it names one.
    pub fn open(path: impl AsRef<Path>) -> Result<Task, Error> {
        Job::open(path.as_ref(), None).map(Task)
    }

    /// Reads a task from its YAML text. A table that it names is looked for in the current folder.
    pub fn parse(yaml: &str) -> Result<Task, Error> {
        Job::parse("task".into(), yaml, Path::new(""), None).map(Task)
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
        let job = &self.0;
        let [variant] = &job.select(variant.unwrap_or("all"))?[..] else {
            return Err(job.error(&fault::fault("error.one-variant"), ""));
        };
        let trace = job
            .solve(variant)
            .map_err(|found| job.error(&found, &variant.label))?;
        Ok(Solution {
            job,
            variant: variant.label.clone(),
            trace,
        })
    }
}

/// One variant, solved.
pub struct Solution<'a> {
    job: &'a Job,
    variant: String,
    trace: trace::Solution,
}

impl Solution<'_> {
    /// A numeric result in SI, by the key that `epure solve --json` gives it.
    pub fn number(&self, key: &str) -> Option<f64> {
        if let Value::Quantity(value) = self.trace.results.get(key)? {
            Some(value.value())
        } else {
            None
        }
    }

    /// A result in words, such as `verdict` or `section.profile`.
    pub fn text(&self, key: &str) -> Option<&str> {
        if let Value::Text(text) = self.trace.results.get(key)? {
            Some(text)
        } else {
            None
        }
    }

    /// The results and all steps, as `epure solve --json` prints them.
    pub fn to_json(&self) -> String {
        render::json::solution(
            Wording::built_in(self.job.lang),
            self.job.kind().name,
            &self.variant,
            &self.trace,
        )
        .to_string()
    }

    /// The worked solution as a PDF file.
    pub fn to_pdf(&self) -> Result<Vec<u8>, Error> {
        let sheet = Sheet {
            solution: &self.trace,
            variant: &self.variant,
            page: &self.job.problem.file.page,
        };
        let typeset = Templates::new(self.job.lang, Overrides::default())
            .and_then(|templates| Renderer::new(templates).document(Doc::Solution, sheet));
        typeset
            .and_then(|typeset| typeset.pages.pdf())
            .map_err(|found| self.job.error(&found, &self.variant))
    }
}

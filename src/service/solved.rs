//! One variant of an open task, solved.

use super::error::{Error, MOST_DIAGNOSTICS};
use super::open_task::OpenTask;
use crate::fault::{Fault, Outcome};
use crate::notation::phrase;
use crate::render::message::Diagnostic;
use crate::render::{Doc, Manuscript, Renderer, Typeset, json, terminal};
use crate::task::{Lang, Page, Variant};
use crate::trace::Derivation;

pub struct SolvedVariant<'a> {
    pub task: &'a OpenTask,
    /// Empty for a task with no variants.
    pub label: String,
    pub solution: Derivation,
    /// The task's own, unless the documents are for a student of a roster.
    pub page: &'a Page,
    /// Those that the fonts lacked when a document was set.
    missing_letters: String,
}

impl<'a> SolvedVariant<'a> {
    pub fn new(task: &'a OpenTask, variant: &Variant) -> Result<SolvedVariant<'a>, Error> {
        let solution = task
            .problem
            .solve(variant)
            .map_err(|faults| task.errors(&faults).in_variant(&variant.label))?;

        Ok(SolvedVariant {
            task,
            label: variant.label.clone(),
            solution,
            page: &task.problem.file.page,
            missing_letters: String::new(),
        })
    }

    pub fn manuscript(&self) -> Manuscript<'_> {
        Manuscript {
            solution: &self.solution,
            variant: &self.label,
            page: self.page,
        }
    }

    /// Sets a document, and notes the letters that the fonts lack for [`Self::warnings`].
    pub(super) fn typeset(&mut self, renderer: &Renderer, doc: Doc) -> Outcome<Typeset> {
        let typeset = renderer.document(doc, self.manuscript())?;
        self.missing_letters = typeset.pages.missing_letters().into_iter().collect();
        Ok(typeset)
    }

    pub fn to_json(&self) -> String {
        let wording = self.task.wording();
        let kind = self.task.problem.kind.name;
        json::solution(wording, kind, &self.label, &self.solution).to_string()
    }

    pub fn to_text(&self) -> String {
        let wording = self.task.wording();
        terminal::solution(wording, &self.label, &self.solution)
    }

    pub fn error(&self, found: Fault) -> Error {
        self.task.error(found).in_variant(&self.label)
    }

    /// About the task file. They name no variant, since most hold for all.
    pub(super) fn input_warnings(&self) -> Vec<Diagnostic> {
        let shown = self.solution.input_warnings.iter().take(MOST_DIAGNOSTICS);
        shown.map(|found| self.task.warning(found)).collect()
    }

    /// Those about the task file, and then, in `lang`, those about the problem and its pages.
    pub fn warnings(&self, lang: Lang) -> Vec<Diagnostic> {
        let mut texts = self.solution.warnings.clone();
        if !self.missing_letters.is_empty() {
            let letters = self.missing_letters.as_str();
            texts.push(phrase("message.missing-letters").with("letters", letters));
        }

        let mut warnings = self.input_warnings();
        let wording = self.task.wording_in(lang, self.task.problem.file.notation);
        for text in texts {
            let mut warning = Diagnostic::warning(text.clone(), lang);
            warning.message = wording.plain(text);
            warnings.push(warning.in_variant(&self.label));
        }
        warnings
    }
}

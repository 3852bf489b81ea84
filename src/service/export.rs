//! A task for another system.

use std::mem;

use super::batch::{Batch, Runner};
use super::documents::{check_merge_limit, common_label};
use super::error::Error;
use super::files::{NamedFile, Outbox, stem};
use super::open_task::OpenTask;
use super::solved::SolvedVariant;
use crate::classroom::moodle;
use crate::notation::{Phrase, phrase};
use crate::render::Doc;
use crate::task::Variant;

/// The largest upload that PHP takes unless it is told otherwise.
const UPLOAD_MIB: usize = 2;
/// Parts of an earlier export are looked for up to this number, since some may have been deleted.
const LAST_SOUGHT_PART: usize = 1000;

/// A question for each sound variant, in as many files as uploading needs. `tolerance` is a share
/// of the right value.
pub fn moodle_bank(
    task: &OpenTask,
    variants: &[Variant],
    tolerance: f64,
    batch: &mut Batch<impl Runner>,
    outbox: &mut dyn Outbox,
) -> Result<(), Error> {
    check_merge_limit(variants).map_err(|found| task.error(found))?;
    let renderer = task.renderer()?;
    let wording = renderer.wording();

    let category = task.base_name();
    let mut bank = BankFiles {
        stem: stem(&[&category, common_label(variants), "moodle"]),
        category,
        outbox,
        questions: String::new(),
        parts: 0,
    };
    let question = |solved: &mut SolvedVariant| {
        let manuscript = solved.manuscript();
        let figures = renderer.figures(Doc::Solution, manuscript)?.pages.svgs();
        Ok(moodle::question(wording, manuscript, &figures, tolerance))
    };
    batch.each_solved(task, variants, question, |own| bank.add(&own));
    if batch.is_stopped || bank.questions.is_empty() {
        return Ok(());
    }

    bank.finish()?;
    let notices = [bank.split_notice(), bank.leftover_notice()];
    batch
        .reporter
        .inform(notices.into_iter().flatten(), task.lang);
    Ok(())
}

/// Puts a bank out part by part, so that only one is in memory.
struct BankFiles<'a> {
    category: String,
    stem: String,
    outbox: &'a mut dyn Outbox,
    /// Those that are in no file yet.
    questions: String,
    /// How many numbered files have been put out.
    parts: usize,
}

impl BankFiles<'_> {
    fn add(&mut self, question: &str) -> Result<(), Error> {
        let room = (UPLOAD_MIB << 20) - moodle::bank(&self.category, "").len();
        let is_full = !self.questions.is_empty() && self.questions.len() + question.len() > room;

        let outcome = if is_full { self.put_part() } else { Ok(()) };
        self.questions += question;
        outcome
    }

    fn finish(&mut self) -> Result<(), Error> {
        match self.parts {
            0 => self.put(self.whole_name()),
            _ => self.put_part(),
        }
    }

    fn put_part(&mut self) -> Result<(), Error> {
        self.parts += 1;
        self.put(self.part_name(self.parts))
    }

    fn put(&mut self, name: String) -> Result<(), Error> {
        let bank = moodle::bank(&self.category, &mem::take(&mut self.questions));
        self.outbox.put(NamedFile::new(name, bank))
    }

    fn whole_name(&self) -> String {
        format!("{}.xml", self.stem)
    }

    fn part_name(&self, number: usize) -> String {
        format!("{}-{number}.xml", self.stem)
    }

    fn split_notice(&self) -> Option<Phrase> {
        (self.parts > 0).then(|| {
            phrase("moodle.split")
                .with("limit", UPLOAD_MIB)
                .with("files", self.parts)
        })
    }

    /// Names the files of an earlier export that this one has not replaced.
    fn leftover_notice(&self) -> Option<Phrase> {
        let whole = (self.parts > 0).then(|| self.whole_name());
        let later_parts = (self.parts + 1..=LAST_SOUGHT_PART).map(|own| self.part_name(own));
        let left: Vec<String> = whole
            .into_iter()
            .chain(later_parts)
            .filter_map(|name| Some(self.outbox.earlier(&name)?.name))
            .collect();
        (!left.is_empty()).then(|| phrase("moodle.leftovers").with("files", left.join(", ")))
    }
}

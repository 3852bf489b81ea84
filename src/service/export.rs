//! A task for another system.

use super::batch::{Batch, Runner};
use super::documents::{check_merge_limit, common_label};
use super::error::Error;
use super::files::{NamedFile, stem};
use super::open_task::OpenTask;
use crate::classroom::moodle;
use crate::render::Doc;
use crate::task::Variant;

/// A question for each sound variant, if there is one. `tolerance` is a share of the right value.
pub fn moodle_bank(
    task: &OpenTask,
    variants: &[Variant],
    tolerance: f64,
    batch: &mut Batch<impl Runner>,
) -> Result<Option<NamedFile>, Error> {
    check_merge_limit(variants).map_err(|found| task.error(found))?;
    let renderer = task.renderer()?;
    let wording = renderer.wording();

    let questions = batch.gather(task, variants, |solved| {
        let manuscript = solved.manuscript();
        let figures = renderer.figures(Doc::Solution, manuscript)?.pages.svgs();
        Ok(moodle::question(wording, manuscript, &figures, tolerance))
    });
    let Some(questions) = questions.map(String::from_iter) else {
        return Ok(None);
    };

    let category = task.base_name();
    let name = stem(&[&category, common_label(variants), "moodle"]) + ".xml";
    let bank = moodle::bank(&category, &questions);
    Ok(Some(NamedFile::new(name, bank)))
}

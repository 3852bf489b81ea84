//! The first screen: the page's words, and a pictured card for each task to start from.

use std::ops::ControlFlow;

use serde_json::{Value, json};

use super::pages::scheme_picture;
use super::sheet::TableCells;
use super::words::PageWords;
use super::work::{Attachment, VariantPick, Work, work_of};
use crate::fault::Outcome;
use crate::render::Wording;
use crate::service::{Error, Runner, SolvedVariant, starter, starter_names};
use crate::task::{Lang, limits};

pub fn start(lang: Lang, runner: &impl Runner) -> Value {
    let mut cards = Vec::new();
    let take = |card| {
        cards.extend(card);
        ControlFlow::Continue(())
    };
    runner.in_order(&starter_names(), |name| card(name, lang), take);

    json!({
        "words": PageWords::of(lang),
        "gallery": cards,
        "largest_file_mib": limits::TABLE_MIB,
    })
}

fn card(name: &str, lang: Lang) -> Option<Value> {
    let task = starter_work(name, lang).ok()?.open(None).ok()?;
    let solved = SolvedVariant::new(&task, &VariantPick::default().variant(&task)).ok()?;

    let words = PageWords::of(lang);
    let title = Wording::built_in(lang).plain(solved.solution.title());
    Some(json!({
        "name": name,
        "title": words.find(&format!("title-{name}")).unwrap_or(&title),
        "about": words.find(&format!("about-{name}")),
        "has_variants": !task.problem.file.variants.is_empty(),
        "picture": scheme_picture(&solved),
    }))
}

pub fn open_starter(name: &str, lang: Lang) -> Result<Value, Error> {
    let work = starter_work(name, lang).map_err(|found| Error::of(&found, lang))?;
    Ok(json!(work))
}

fn starter_work(name: &str, lang: Lang) -> Outcome<Work> {
    let files = starter(name, Some(lang));
    let mut work = work_of(files.iter().map(Attachment::new).collect())?;
    if let Some(table) = &mut work.table {
        *table = TableCells::of(table)?
            .in_language(lang)
            .attachment(&table.name)?;
    }
    Ok(work)
}

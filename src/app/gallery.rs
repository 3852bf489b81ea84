//! The first screen: the page's words, and a pictured card for each task to start from.

use std::ops::ControlFlow;

use serde::Deserialize;
use serde_json::{Value, json};

use super::pages::scheme_picture;
use super::sheet::TableCells;
use super::words::PageWords;
use super::work::{Attachment, VariantPick, Work, work_of};
use crate::fault::Outcome;
use crate::render::Wording;
use crate::service::{Error, Runner, SolvedVariant, starter, starter_names};
use crate::task::{Lang, limits};

/// The gallery's shelves and their kinds, in the order of a course.
const TOPICS: [(&str, &[&str]); 5] = [
    ("simple", &["axial", "rods", "joint", "torsion", "strand"]),
    ("bending", &["beam", "section", "frame", "curved-bar"]),
    (
        "combined",
        &["stress", "oblique-beam", "eccentric", "shaft"],
    ),
    ("stability", &["column", "spring-bar", "beam-column"]),
    (
        "dynamics",
        &["hoist", "impact", "flywheel", "vibration", "fatigue"],
    ),
];

#[derive(Deserialize)]
pub struct StartRequest {
    /// Pictures take most of the time, so a page that waits for this reply asks for them later.
    #[serde(default)]
    without_pictures: bool,
}

pub fn start(request: &StartRequest, lang: Lang, runner: &impl Runner) -> Value {
    let mut names = starter_names();
    names.sort_by_key(|name| place(name).unwrap_or((TOPICS.len(), 0)));

    let mut cards = Vec::new();
    let take = |card| {
        cards.extend(card);
        ControlFlow::Continue(())
    };
    runner.in_order(&names, |name| card(name, request, lang), take);

    json!({
        "words": PageWords::of(lang),
        "gallery": cards,
        "largest_file_mib": limits::TABLE_MIB,
    })
}

/// Of its topic, and within that.
fn place(name: &str) -> Option<(usize, usize)> {
    let mut topics = TOPICS.iter().enumerate();
    topics.find_map(|(at, (_, kinds))| Some((at, kinds.iter().position(|own| *own == name)?)))
}

fn card(name: &str, request: &StartRequest, lang: Lang) -> Option<Value> {
    let task = starter_work(name, lang).ok()?.open(None).ok()?;
    let solved = SolvedVariant::new(&task, &VariantPick::default().variant(&task)).ok()?;

    let words = PageWords::of(lang);
    let title = Wording::built_in(lang).plain(solved.solution.title());
    let topic = place(name).map_or("other", |(at, _)| TOPICS[at].0);
    let picture = (!request.without_pictures).then(|| scheme_picture(&solved));
    Some(json!({
        "name": name,
        "title": words.find(&format!("title-{name}")).unwrap_or(&title),
        "about": words.find(&format!("about-{name}")),
        "has_variants": !task.problem.file.variants.is_empty(),
        "topic": words.word(&format!("topic-{topic}")),
        "picture": picture.flatten(),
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

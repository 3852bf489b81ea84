//! A document's pages as pictures, to show while the task is edited.

use serde::Deserialize;
use serde_json::{Value, json};

use super::choices::DocName;
use super::events::Events;
use super::work::{VariantPick, Work};
use crate::classroom::compact_svg::compact;
use crate::render::Doc;
use crate::service::{self, Batch, Error, Runner, SolvedVariant};

/// More are too many to scroll through, or to set on each keystroke.
const MOST_PAGES: usize = 60;
const MOST_KEY_ROWS: usize = 30;

#[derive(Deserialize)]
pub struct PagesRequest {
    work: Work,
    #[serde(default)]
    pick: VariantPick,
    #[serde(with = "DocName")]
    doc: Doc,
    /// The fingerprints of the pages that the page has, which are not drawn again.
    #[serde(default)]
    known: Vec<String>,
    /// The index of the page that the user looks at, which is sent ahead of the others.
    in_view: Option<usize>,
}

pub fn preview(
    request: &PagesRequest,
    runner: impl Runner,
    mut events: &Events,
) -> Result<Value, Error> {
    let task = request.work.open(None)?;
    let mut variants = match request.doc {
        Doc::Key => task.select("all")?,
        _ => vec![request.pick.variant(&task)],
    };
    let has_more_rows = variants.len() > MOST_KEY_ROWS;
    variants.truncate(MOST_KEY_ROWS);

    let mut batch = Batch::new(runner, &mut events);
    let Some(pages) = service::preview(&task, &variants, request.doc, &mut batch)? else {
        return Ok(json!({"pages": [], "is_cut": false}));
    };

    let described = |at: usize, is_sent: bool| {
        let fingerprint = format!("{:x}", pages.fingerprint(at));
        let is_wanted = !is_sent && !request.known.contains(&fingerprint);
        json!({"fingerprint": fingerprint, "svg": is_wanted.then(|| pages.svg(at))})
    };
    let in_view = request.in_view.filter(|at| *at < pages.len());
    if let Some(at) = in_view {
        events.page_in_view(described(at, false));
    }

    let page = |at: usize| described(at, in_view == Some(at));
    Ok(json!({
        "pages": Vec::from_iter((0..pages.len().min(MOST_PAGES)).map(page)),
        "is_cut": has_more_rows || pages.len() > MOST_PAGES,
    }))
}

/// The first figure as SVG, if the task has one.
pub fn scheme_picture(solved: &SolvedVariant) -> Option<String> {
    solved.solution.figures.first()?;
    let renderer = solved.task.renderer().ok()?;
    let figures = renderer.figures(Doc::Handout, solved.manuscript()).ok()?;
    Some(compact(&figures.pages.svg(0)))
}

//! Sets documents by a task's templates.

use super::documents::{Compositor, Doc, Manuscript, Typeset};
use super::inlays::Inlays;
use super::key::KeyTable;
use super::templates::Templates;
use super::wording::Wording;
use crate::fault::Outcome;
use crate::task::Page;

pub struct Renderer {
    templates: Templates,
    /// A teacher's own layout may restyle figures or renumber pages, so Typst must see those.
    has_inlays: bool,
}

impl Renderer {
    pub fn new(templates: Templates) -> Renderer {
        Renderer {
            has_inlays: templates.has_built_in_layout(),
            templates,
        }
    }

    /// One whose sources give the same pages in any Typst. It is slower.
    pub fn with_whole_sources(self) -> Renderer {
        Renderer {
            has_inlays: false,
            ..self
        }
    }

    pub fn wording(&self) -> &Wording {
        self.templates.wording()
    }

    /// A solution, a handout or a worksheet.
    pub fn document(&self, doc: Doc, manuscript: Manuscript) -> Outcome<Typeset> {
        self.with_inlays(|compositor| compositor.document(doc, manuscript))
    }

    /// The table must have a row.
    pub fn key(&self, page: &Page, table: &KeyTable) -> Outcome<Typeset> {
        self.with_inlays(|compositor| compositor.key(page, table))
    }

    /// Every figure that `doc` shows, each on a page of its own size. Their lines stay embedded
    /// SVG, which is the shortest form for a file of one figure.
    pub fn figures(&self, doc: Doc, manuscript: Manuscript) -> Outcome<Typeset> {
        Compositor::new(&self.templates, &Inlays::none()).figures(doc, manuscript)
    }

    fn with_inlays(&self, set: impl Fn(Compositor) -> Outcome<Typeset>) -> Outcome<Typeset> {
        let inlays = if self.has_inlays {
            Inlays::new()
        } else {
            Inlays::none()
        };
        let Typeset { source, pages } = set(Compositor::new(&self.templates, &inlays))?;
        let pages = inlays.put_into(pages);
        Ok(Typeset { source, pages })
    }
}

//! Any document of a task, for each variant or for all in one file.

use super::batch::{Batch, Runner};
use super::error::Error;
use super::files::{Delivery, NamedFile, Outbox, stem};
use super::open_task::OpenTask;
use super::solved::SolvedVariant;
use crate::draw::{Paper, pdf};
use crate::fault::{Outcome, fault};
use crate::render::world::{Pages, Printing};
use crate::render::{Binder, Doc, KeyRow, KeyTable, Renderer, RowLabel, Typeset, millimetre};
use crate::task::Variant;

/// A merged file or a key is held in memory whole; `docs/performance.md` has the measured sizes.
pub(super) const MOST_MERGED: usize = 1000;

/// The type of a document's files.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Format {
    /// One file for each document
    Pdf,
    /// A file for each page and each figure
    Svg,
    /// The Typst source
    Typ,
}

/// Which document to make, and in what form.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RenderOptions {
    doc: Doc,
    format: Format,
    merged: Option<Printing>,
}

impl RenderOptions {
    /// This document as PDF, with a file for each variant. A key is always one for all variants.
    pub fn new(doc: Doc) -> RenderOptions {
        RenderOptions {
            doc,
            format: Format::Pdf,
            merged: None,
        }
    }

    /// In another format. [`Doc::Diagrams`] and merged documents are made only as PDF.
    #[must_use]
    pub fn format(self, format: Format) -> RenderOptions {
        RenderOptions { format, ..self }
    }

    /// With all variants in one file, for printing; it takes 1,000 variants at most.
    #[must_use]
    pub fn merged(self, printing: Printing) -> RenderOptions {
        RenderOptions {
            merged: Some(printing),
            ..self
        }
    }

    fn check(&self, variants: &[Variant]) -> Outcome<()> {
        let is_key = self.doc == Doc::Key;
        let is_merged = self.merged.is_some();
        if self.format != Format::Pdf {
            if is_merged && !is_key {
                return Err(fault("error.pdf-only").with("flag", "--merge"));
            }
            if self.doc == Doc::Diagrams {
                return Err(fault("error.pdf-only").with("flag", "--doc diagrams"));
            }
        }
        if is_merged || is_key {
            check_merge_limit(variants)?;
        }
        Ok(())
    }
}

pub(super) fn check_merge_limit(variants: &[Variant]) -> Outcome<()> {
    if variants.len() > MOST_MERGED {
        return Err(fault("error.merge-limit").with("limit", MOST_MERGED));
    }
    Ok(())
}

/// The label in the name of a file of all these variants: none, unless there is only one.
pub(super) fn common_label(variants: &[Variant]) -> &str {
    match variants {
        [only] => &only.label,
        _ => "",
    }
}

pub fn render(
    task: &OpenTask,
    variants: &[Variant],
    options: &RenderOptions,
    batch: &mut Batch<impl Runner>,
    outbox: &mut dyn Outbox,
) -> Result<(), Error> {
    let mut renderer = task.renderer()?;
    if options.format == Format::Typ {
        renderer = renderer.with_whole_sources();
    }
    options.check(variants).map_err(|found| task.error(found))?;
    let press = Press {
        task,
        variants,
        renderer,
        doc: options.doc,
        format: options.format,
    };

    let mut delivery = Delivery::new(outbox);
    let mut deliver =
        |files: Vec<NamedFile>| files.into_iter().try_for_each(|own| delivery.put(own));
    let of_all = match (options.doc, options.merged) {
        (Doc::Key, _) => press.key(batch),
        (Doc::Diagrams, Some(_)) => Ok(press.merged_diagrams(batch)),
        (_, Some(printing)) => press.merged(printing, batch),
        (_, None) => {
            batch.each_solved(task, variants, |solved| press.single(solved), deliver);
            return Ok(());
        }
    };
    deliver(of_all.map_err(|found| task.error(found))?)
}

/// The pages of these variants' document, for a screen. `None` if there are none.
pub fn preview(
    task: &OpenTask,
    variants: &[Variant],
    doc: Doc,
    batch: &mut Batch<impl Runner>,
) -> Result<Option<Pages>, Error> {
    let press = Press {
        task,
        variants,
        renderer: task.renderer()?,
        doc,
        format: Format::Svg,
    };
    let pages = match doc {
        Doc::Key => press.key_pages(batch).map(|key| key.map(|own| own.pages)),
        Doc::Diagrams => press
            .all_papers(batch)
            .map(millimetre::for_screen)
            .transpose(),
        _ => Ok(press.all_pages(batch)),
    };
    pages.map_err(|found| task.error(found))
}

/// Makes the files of one document.
struct Press<'a> {
    task: &'a OpenTask,
    variants: &'a [Variant],
    renderer: Renderer,
    doc: Doc,
    format: Format,
}

impl Press<'_> {
    /// Of one variant.
    fn single(&self, solved: &mut SolvedVariant) -> Outcome<Vec<NamedFile>> {
        let stem = self.stem(&solved.label);
        if self.doc == Doc::Diagrams {
            return Ok(vec![self.millimetre_pdf(&stem, self.papers(solved))]);
        }

        let mut files = self.files(&stem, solved.typeset(&self.renderer, self.doc)?)?;
        if self.format == Format::Svg {
            let figures = self.renderer.figures(self.doc, solved.manuscript())?;
            files.extend(numbered_svgs(&format!("{stem}-figure"), &figures.pages));
        }
        Ok(files)
    }

    fn key(&self, batch: &mut Batch<impl Runner>) -> Outcome<Vec<NamedFile>> {
        match self.key_pages(batch)? {
            Some(key) => self.files(&self.common_stem(), key),
            None => Ok(Vec::new()),
        }
    }

    fn key_pages(&self, batch: &mut Batch<impl Runner>) -> Outcome<Option<Typeset>> {
        let rows = batch.gather(self.task, self.variants, |solved| {
            Ok(KeyRow::new(vec![solved.label.clone()], &solved.solution))
        });
        let table = rows.map(|rows| KeyTable::new(vec![RowLabel::Variant], rows));
        let page = &self.task.problem.file.page;
        table
            .map(|table| self.renderer.key(page, &table))
            .transpose()
    }

    fn merged(
        &self,
        printing: Printing,
        batch: &mut Batch<impl Runner>,
    ) -> Outcome<Vec<NamedFile>> {
        let mut binder = Binder::new(printing);
        let bind = |pages| {
            binder.add(pages);
            Ok(())
        };
        batch.each_solved(self.task, self.variants, |solved| self.pages(solved), bind);
        if batch.is_stopped {
            return Ok(Vec::new());
        }

        let name = format!("{}.pdf", self.common_stem());
        let pdf = binder.pdf().transpose()?;
        Ok(Vec::from_iter(pdf.map(|pdf| NamedFile::new(name, pdf))))
    }

    fn all_pages(&self, batch: &mut Batch<impl Runner>) -> Option<Pages> {
        let parts = batch.gather(self.task, self.variants, |solved| self.pages(solved));
        Pages::merged(parts?, Printing::Simplex)
    }

    fn pages(&self, solved: &mut SolvedVariant) -> Outcome<Pages> {
        Ok(solved.typeset(&self.renderer, self.doc)?.pages)
    }

    fn merged_diagrams(&self, batch: &mut Batch<impl Runner>) -> Vec<NamedFile> {
        let pdf = |papers| self.millimetre_pdf(&self.common_stem(), papers);
        Vec::from_iter(self.all_papers(batch).map(pdf))
    }

    fn all_papers(&self, batch: &mut Batch<impl Runner>) -> Option<Vec<Paper>> {
        let parts = batch.gather(self.task, self.variants, |solved| Ok(self.papers(solved)))?;
        Some(parts.into_iter().flatten().collect())
    }

    fn papers(&self, solved: &SolvedVariant) -> Vec<Paper> {
        millimetre::papers(self.renderer.wording(), solved.manuscript())
    }

    fn millimetre_pdf(&self, stem: &str, papers: Vec<Paper>) -> NamedFile {
        let bytes = pdf::document(&self.task.base_name(), papers);
        NamedFile::new(format!("{stem}.pdf"), bytes)
    }

    fn files(&self, stem: &str, Typeset { source, pages }: Typeset) -> Outcome<Vec<NamedFile>> {
        Ok(match self.format {
            Format::Pdf => vec![NamedFile::new(format!("{stem}.pdf"), pages.pdf()?)],
            Format::Svg => numbered_svgs(&format!("{stem}-page"), &pages),
            Format::Typ => vec![NamedFile::new(format!("{stem}.typ"), source)],
        })
    }

    fn stem(&self, label: &str) -> String {
        stem(&[&self.task.base_name(), label, self.doc.name()])
    }

    fn common_stem(&self) -> String {
        self.stem(common_label(self.variants))
    }
}

fn numbered_svgs(stem: &str, pages: &Pages) -> Vec<NamedFile> {
    let svgs = (1..).zip(pages.svgs());
    svgs.map(|(number, svg)| NamedFile::new(format!("{stem}-{number}.svg"), svg))
        .collect()
}

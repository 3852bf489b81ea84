//! Typst, in process. It sees one source and the embedded fonts: no files, no packages, no clock.

use std::collections::BTreeSet;
use std::iter;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{LazyLock, OnceLock};

use typst::diag::{FileError, FileResult, SourceDiagnostic};
use typst::foundations::{Bytes, Datetime, Duration};
use typst::layout::{Abs, Frame, FrameItem, Point, Transform};
use typst::model::Document;
use typst::syntax::{FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook, FontInstance};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, World, WorldExt};
use typst_layout::PagedDocument;

use crate::draw::fonts;
use crate::fault::{Outcome, fault};

/// Layouts are swept after so many bytes of source, which is about four solutions. Those that
/// have gone unused for a few sweeps are forgotten; a batch would otherwise grow without bound.
const SWEEP_BYTES: usize = 200_000;
const REMEMBERED_SWEEPS: usize = 3;

static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| LazyHash::new(Library::default()));

static FONTS: LazyLock<Vec<Font>> = LazyLock::new(|| {
    fonts::Font::ALL
        .iter()
        .filter_map(|font| Font::new(Bytes::new(font.bytes()), 0))
        .collect()
});

static BOOK: LazyLock<LazyHash<FontBook>> =
    LazyLock::new(|| LazyHash::new(FontBook::from_fonts(FONTS.iter())));

/// None of the fonts is variable, so one instance serves all sizes.
pub(super) fn instance(font: fonts::Font) -> &'static FontInstance {
    static INSTANCES: [OnceLock<FontInstance>; fonts::Font::ALL.len()] =
        [const { OnceLock::new() }; _];
    INSTANCES[font as usize].get_or_init(|| {
        let own = FONTS[font as usize].clone();
        own.instantiate(Default::default(), Abs::zero(), &Default::default())
    })
}

/// Reads the fonts and builds Typst's library, which the first document would otherwise wait for.
#[cfg(feature = "cli")]
pub fn prepare() {
    use fonts::Font::{Bold, Italic, Math, Regular};

    for font in [Regular, Italic, Bold, Math] {
        typst::utils::hash128(instance(font));
    }
    typst::utils::hash128(&(&*LIBRARY, &*BOOK));
}

/// File ids are never freed, so every document has the same one.
static MAIN: LazyLock<FileId> = LazyLock::new(|| {
    let path = VirtualPath::new("main.typ").expect("a plain name");
    RootedPath::new(VirtualRoot::Project, path).intern()
});

/// Does a piece of work, and sees how long it takes.
pub type Stopwatch = fn(&mut dyn FnMut());

/// Only a benchmark sets it, to learn Typst's share of the time.
pub static STOPWATCH: OnceLock<Stopwatch> = OnceLock::new();

fn timed<T>(work: impl Fn() -> T) -> T {
    let mut done = None;
    if let Some(stopwatch) = STOPWATCH.get() {
        stopwatch(&mut || done = Some(work()));
    }
    done.unwrap_or_else(work)
}

struct OneSource(Source);

impl World for OneSource {
    fn library(&self) -> &LazyHash<Library> {
        &LIBRARY
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &BOOK
    }

    fn main(&self) -> FileId {
        *MAIN
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        if id == *MAIN {
            Ok(self.0.clone())
        } else {
            Err(FileError::AccessDenied)
        }
    }

    fn file(&self, _: FileId) -> FileResult<Bytes> {
        Err(FileError::AccessDenied)
    }

    fn font(&self, index: usize) -> Option<Font> {
        FONTS.get(index).cloned()
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}

pub struct Failure {
    pub message: String,
    /// Where in the source it arose, then the calls that led there.
    pub offsets: Vec<usize>,
}

impl Failure {
    fn new(error: &SourceDiagnostic, world: &OneSource) -> Failure {
        let calls = error.trace.iter().map(|call| world.range(call.span));
        let ranges = iter::once(world.range(error.span)).chain(calls).flatten();
        Failure {
            message: error.message.to_string(),
            offsets: ranges.map(|range| range.start).collect(),
        }
    }
}

/// Typst reuses a layout when its content is the same, places in the source included, and those
/// differ in every document. A tree without places lets the variants of a batch share their common
/// paragraphs, formulas and labels. Only a failure needs the places.
pub fn compile(source: &str) -> Result<Pages, Failure> {
    let placeless = timed(|| Source::with_root(*MAIN, source.into(), typst::syntax::parse(source)));
    lay_out(placeless).or_else(|_| lay_out(Source::new(*MAIN, source.into())))
}

fn lay_out(source: Source) -> Result<Pages, Failure> {
    let world = OneSource(source);
    let compiled = timed(|| typst::compile::<PagedDocument>(&world).output);
    timed(|| sweep_if_due(world.0.text().len()));

    match compiled {
        Ok(document) => Ok(Pages(document)),
        Err(errors) => Err(Failure::new(&errors[0], &world)),
    }
}

fn sweep_if_due(source_bytes: usize) {
    static UNSWEPT: AtomicUsize = AtomicUsize::new(0);
    if UNSWEPT.fetch_add(source_bytes, Ordering::Relaxed) + source_bytes >= SWEEP_BYTES {
        UNSWEPT.store(0, Ordering::Relaxed);
        comemo::evict(REMEMBERED_SWEEPS);
    }
}

/// How a file of several documents will be printed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Printing {
    /// On one side of the paper.
    Simplex,
    /// On both sides: blank pages are added, so that each document starts on a fresh sheet.
    Duplex,
}

#[derive(Clone)]
pub struct Pages(pub(super) PagedDocument);

impl Pages {
    pub fn len(&self) -> usize {
        self.0.pages().len()
    }

    /// One document of many, each keeping the page numbers that it prints.
    pub fn merged(parts: Vec<Pages>, printing: Printing) -> Option<Pages> {
        let info = parts.first()?.0.info().clone();

        let mut pages = Vec::new();
        for part in parts {
            pages.extend(part.0.pages().iter().cloned());
            finish_sheet(&mut pages, printing);
        }

        // A viewer counts the pages through the whole file.
        for (number, page) in (1..).zip(&mut pages) {
            page.number = number;
            page.numbering = None;
        }
        Some(Pages(PagedDocument::new(pages.into(), info)))
    }

    /// One reader's handouts. Those of one page share sheets, but one with a back needs its own.
    pub fn bundled(parts: Vec<Pages>, printing: Printing) -> Option<Pages> {
        let info = parts.first()?.0.info().clone();

        let mut pages = Vec::new();
        for part in parts {
            if part.len() > 1 {
                finish_sheet(&mut pages, printing);
            }
            pages.extend(part.0.pages().iter().cloned());
        }
        Some(Pages(PagedDocument::new(pages.into(), info)))
    }

    pub fn pdf(&self) -> Outcome<Vec<u8>> {
        let options = typst_pdf::PdfOptions {
            tagged: false,
            ..Default::default()
        };
        timed(|| typst_pdf::pdf(&self.0, &options))
            .map_err(|errors| fault("error.template").with("detail", errors[0].message.as_str()))
    }

    pub fn svgs(&self) -> Vec<String> {
        (0..self.len()).map(|at| self.svg(at)).collect()
    }

    /// With letters as outlines.
    pub fn svg(&self, at: usize) -> String {
        typst_svg::svg(&self.0.pages()[at], &Default::default())
    }

    /// Equal for two pages that are drawn alike.
    pub fn fingerprint(&self, at: usize) -> u128 {
        typst::utils::hash128(&self.0.pages()[at].frame)
    }

    /// Letters that no embedded font has, which print as empty boxes.
    pub fn missing_letters(&self) -> BTreeSet<char> {
        let mut missing = BTreeSet::new();
        self.each_item(|_, _, item| {
            let FrameItem::Text(text) = item else {
                return;
            };
            for glyph in text.glyphs.iter().filter(|glyph| glyph.id == 0) {
                missing.extend(text.text.get(glyph.range()).unwrap_or("").chars());
            }
        });
        missing
    }

    /// Visits all that stands on the pages, with the index of its page and its place there.
    pub(super) fn each_item(&self, mut visit: impl FnMut(usize, Point, &FrameItem)) {
        for (index, page) in self.0.pages().iter().enumerate() {
            let mut on_page = |at: Point, item: &FrameItem| visit(index, at, item);
            each_item(&page.frame, Transform::identity(), &mut on_page);
        }
    }
}

/// Leaves the back of the last sheet blank, if it is still free.
fn finish_sheet(pages: &mut Vec<typst_layout::Page>, printing: Printing) {
    if printing == Printing::Duplex
        && pages.len() % 2 == 1
        && let Some(last) = pages.last()
    {
        pages.push(typst_layout::Page {
            frame: Frame::hard(last.frame.size()),
            ..last.clone()
        });
    }
}

fn each_item(frame: &Frame, transform: Transform, visit: &mut impl FnMut(Point, &FrameItem)) {
    for (at, item) in frame.items() {
        match item {
            FrameItem::Group(group) => {
                let moved = transform.pre_concat(Transform::translate(at.x, at.y));
                each_item(&group.frame, moved.pre_concat(group.transform), visit);
            }
            _ => visit(at.transform(transform), item),
        }
    }
}

//! Figures and page numbers that are put on the pages after Typst has laid those out.
//!
//! Their places are known beforehand, yet reading a figure from source takes Typst a fifth of a
//! document's time, and counting pages makes it lay out everything twice. So the source only marks
//! room for them.

use std::cell::RefCell;

use minijinja::Value;
use typst::foundations::{self, Content};
use typst::introspection::{MetadataElem, Tag};
use typst::layout::{Frame, FrameItem, GroupItem};
use typst::model::Document;
use typst_layout::PagedDocument;

use super::frames;
use super::markup::{self, expression};
use super::world::Pages;
use crate::draw::Picture;
use crate::task::Page;

const DRAWING: &str = "drawing";
const PAGE_NUMBER: &str = "page-number";
/// From the top of a line to its baseline, in ems.
const CAP_HEIGHT: f64 = 0.683;

/// Those of one document.
pub struct Inlays {
    /// `None` where the source must hold everything itself.
    drawings: Option<RefCell<Vec<Frame>>>,
}

impl Inlays {
    pub fn new() -> Inlays {
        Inlays {
            drawings: Some(RefCell::default()),
        }
    }

    pub const fn none() -> Inlays {
        Inlays { drawings: None }
    }

    /// A block of the picture's size.
    pub fn picture(&self, picture: &Picture) -> Value {
        let Some(drawings) = &self.drawings else {
            return markup::picture(picture);
        };
        let mut drawings = drawings.borrow_mut();
        let size = markup::size_of(picture);
        let mark = format!("[#metadata({})<{DRAWING}>]", drawings.len());
        drawings.push(frames::drawing(picture));
        expression(format!("block({size},place(top+left,{mark}))"))
    }

    /// The header or the footer that marks a page's number, where Typst itself would print that.
    pub fn page_number(&self, page: &Page, size: f64) -> Option<Value> {
        self.drawings.as_ref()?;
        let (place, share_before) = match page.style.as_str() {
            "dstu" => ("bottom+right".into(), 1.0),
            _ => (format!("top+center,dy:{CAP_HEIGHT}em"), 0.5),
        };
        let mark = format!("[#metadata(({size},{share_before}))<{PAGE_NUMBER}>]");
        Some(expression(format!("place({place},{mark})")))
    }

    pub fn put_into(self, pages: Pages) -> Pages {
        let Some(drawings) = self.drawings.map(RefCell::into_inner) else {
            return pages;
        };

        let mut filled = pages.0.pages().to_vec();
        for page in &mut filled {
            let number = page.number;
            fill(&mut page.frame, &|mark| inlay_for(mark, &drawings, number));
        }
        Pages(PagedDocument::new(filled.into(), pages.0.info().clone()))
    }
}

fn inlay_for(mark: &Content, drawings: &[Frame], page_number: u64) -> Option<Frame> {
    let value: foundations::Value = mark.to_packed::<MetadataElem>()?.value.clone();
    if mark.label()?.resolve().as_str() == DRAWING {
        return drawings.get(value.cast::<usize>().ok()?).cloned();
    }
    let [size, share_before] = value.cast::<Vec<f64>>().ok()?[..] else {
        return None;
    };
    Some(frames::number(page_number, size, share_before))
}

fn as_mark(item: &FrameItem) -> Option<&Content> {
    let FrameItem::Tag(Tag::Start(content, _)) = item else {
        return None;
    };
    let is_mark = [DRAWING, PAGE_NUMBER].contains(&content.label()?.resolve().as_str());
    is_mark.then_some(content)
}

fn holds_mark(frame: &Frame) -> bool {
    frame.items().any(|(_, item)| match item {
        FrameItem::Group(group) => holds_mark(&group.frame),
        _ => as_mark(item).is_some(),
    })
}

/// Each inlay stands just before its mark, so that the text of a PDF reads in its order.
fn fill(frame: &mut Frame, inlay_for: &impl Fn(&Content) -> Option<Frame>) {
    // A frame is shared with other documents until it is changed.
    if !holds_mark(frame) {
        return;
    }
    frame.retain(|item| {
        if let FrameItem::Group(group) = item {
            fill(&mut group.frame, inlay_for);
        }
        true
    });

    let mut found = Vec::new();
    for (layer, (at, item)) in frame.items().enumerate() {
        found.extend(
            as_mark(item)
                .and_then(inlay_for)
                .map(|own| (layer, *at, own)),
        );
    }
    for (layer, at, inlay) in found.into_iter().rev() {
        frame.insert(layer, at, FrameItem::Group(GroupItem::new(inlay)));
    }
}

//! Unseen marks in a document's source, and what their places on the pages tell of its layout.

use typst::introspection::Tag;
use typst::layout::FrameItem;

use super::pagination::{Fills, Room, Setting, WIDEST_JOINT};
use super::world::Pages;

/// These find the upper and the lower edge of the room for text.
const PROBES: &str = "#place(top)[#metadata(none)<page-top>]\
                      #place(bottom)[#metadata(none)<page-foot>]";
/// An empty `place` pins the mark to the foot of a page, if what follows goes on the next one.
const JOINT: &str = "#metadata(none)<joint>#place[]";

/// The mark before a chunk, with the space or the break of page that is planned there.
pub fn joint(setting: Setting) -> String {
    if setting.chunk == 0 {
        edge()
    } else if setting.starts_page {
        format!("[{JOINT}#colbreak(weak:true)]")
    } else if setting.space == 0.0 {
        format!("[{JOINT}]")
    } else {
        format!("[#v({:.3}mm){JOINT}]", setting.space)
    }
}

/// The mark before the first chunk, and after the last.
pub fn edge() -> String {
    format!("[{JOINT}{PROBES}]")
}

#[derive(Clone, Copy, Debug)]
pub struct Spot {
    /// Counted from zero.
    pub page: usize,
    /// In millimetres from the paper's upper edge.
    pub y: f64,
}

/// Where the marks with this label stand, in the document's order.
pub fn spots(pages: &Pages, label: &str) -> Vec<Spot> {
    let mut spots = Vec::new();
    pages.each_item(|page, at, item| {
        if let FrameItem::Tag(Tag::Start(content, _)) = item
            && let Some(own) = content.label()
            && own.resolve().as_str() == label
        {
            let y = at.y.to_mm();
            spots.push(Spot { page, y });
        }
    });
    spots
}

/// How the steps of a document have fallen on its pages.
pub struct Survey {
    /// One before each chunk, and one after the last.
    joints: Vec<Spot>,
    top: f64,
    /// The first page may have less room, as for a title block.
    first_foot: f64,
    foot: f64,
}

impl Survey {
    /// `None` if the templates have not printed a mark for each of so many chunks.
    pub fn of(pages: &Pages, chunks: usize) -> Option<Survey> {
        let joints = spots(pages, "joint");
        let [first_foot, foot] = spots(pages, "page-foot")[..] else {
            return None;
        };
        let is_whole = joints.len() == chunks + 1
            && joints.is_sorted_by_key(|joint| joint.page)
            && joints
                .windows(2)
                .all(|pair| pair[1].page <= pair[0].page + 1);

        is_whole.then_some(Survey {
            joints,
            top: spots(pages, "page-top").last()?.y,
            first_foot: first_foot.y,
            foot: foot.y,
        })
    }

    pub fn room(&self) -> Room {
        Room {
            first: self.first_foot - self.joints[0].y,
            page: self.foot - self.top,
        }
    }

    /// Of each chunk, with the space after it.
    pub fn heights(&self, em: f64) -> Vec<f64> {
        let mut heights = Vec::new();
        for (at, pair) in self.joints.windows(2).enumerate() {
            let start = pair[0];
            let end = pair[1];
            let top = if start.page == end.page {
                start.y
            } else {
                self.top
            };

            // The space after the last chunk of a page cannot be seen.
            let next = self.joints.get(at + 2);
            let is_seen = next.is_some_and(|next| next.page == end.page);
            heights.push(end.y - top + if is_seen { 0.0 } else { WIDEST_JOINT * em });
        }
        heights
    }

    pub fn fills(&self) -> Fills {
        let mut fills = Vec::new();
        let mut foot = self.first_foot;
        for on_page in self.joints.chunk_by(|one, next| one.page == next.page) {
            let gap = foot - on_page[on_page.len() - 1].y;
            fills.push(1.0 - gap / self.room().page);
            foot = self.foot;
        }
        Fills(fills)
    }
}

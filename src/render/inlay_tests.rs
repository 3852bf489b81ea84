//! Inlays stand where Typst itself sets the same figures and numbers from a whole source.

use typst::layout::{FrameItem, Point};
use typst::text::Glyph;
use typst::visualize::Geometry;

use super::documents::{Doc, Manuscript};
use super::tests::{fixtures, solutions};
use super::world::Pages;
use crate::generate::assert_covered;
use crate::task::{Lang, Page};

/// In points.
const SLACK: f64 = 0.01;

/// A letter or a rule.
#[derive(Debug)]
struct Sighting {
    page: usize,
    what: String,
    /// `None` for a letter that follows another of its item.
    place: Option<Point>,
}

impl Sighting {
    fn matches(&self, other: &Sighting) -> bool {
        let places = self.place.zip(other.place);
        let is_near = places.is_none_or(|(own, others)| (own - others).hypot().to_pt() < SLACK);
        self.page == other.page && self.what == other.what && is_near
    }
}

/// A figure's lines are left out, since a whole source has them as an image.
fn sightings(pages: &Pages) -> Vec<Sighting> {
    let mut seen = Vec::new();
    pages.each_item(|page, at, item| {
        let mut place = Some(at);
        for what in things_in(item) {
            let place = place.take();
            seen.push(Sighting { page, what, place });
        }
    });
    seen
}

fn things_in(item: &FrameItem) -> Vec<String> {
    match item {
        FrameItem::Text(text) => {
            let letter = |glyph: &Glyph| format!("{:?} {:?} {}", text.font, text.size, glyph.id);
            text.glyphs.iter().map(letter).collect()
        }
        FrameItem::Shape(shape, _) => match shape.geometry {
            Geometry::Line(end) => vec![format!("rule {:.1}", end.x.to_pt())],
            _ => Vec::new(),
        },
        _ => Vec::new(),
    }
}

#[test]
fn labels_and_page_numbers_stand_where_typst_puts_them() {
    let mut count = 0;
    let tasks = fixtures().into_iter().filter(|task| task.lang == Lang::Uk);
    for (task, style) in tasks.zip(["plain", "dstu", "gost"].into_iter().cycle()) {
        let solved = solutions(&task).next().unwrap();
        let page = Page {
            style: style.into(),
            cover: count % 2 == 1,
            ..solved.page.clone()
        };
        let manuscript = Manuscript {
            page: &page,
            ..solved.manuscript()
        };
        let quick = task.renderer().unwrap();
        let whole = task.renderer().unwrap().with_whole_sources();
        let [quick, whole] =
            [quick, whole].map(|own| own.document(Doc::Solution, manuscript).unwrap());
        assert!(quick.source.len() < whole.source.len(), "{}", task.name);

        let [quick, whole] = [quick, whole].map(|own| sightings(&own.pages));
        for (own, typsts) in quick.iter().zip(&whole) {
            assert!(
                own.matches(typsts),
                "{}: {own:?} against {typsts:?}",
                task.name
            );
        }
        assert_eq!(quick.len(), whole.len(), "{}", task.name);
        count += 1;
    }
    assert_covered(count, 40);
}

//! Pictures and numbers as Typst's laid-out frames, just as it would set their markup.

use typst::layout::{Abs, Em, Frame, FrameItem, GroupItem, Point, Ratio, Size, Transform};
use typst::syntax::Span;
use typst::text::{Glyph, Lang, TextItem, is_default_ignorable};
use typst::visualize::{Color, Curve, DashPattern, FixedStroke, Geometry, LineJoin, Shape};

use super::markup::{BAR_RISE, BAR_STROKE_PT};
use super::spelling::COMBINING_BAR;
use super::world;
use crate::draw::fonts::Font;
use crate::draw::{self, FINE_MM, Fill, LABEL_PT, Pen, Picture, Run, Stroke, fine};

pub fn drawing(picture: &Picture) -> Frame {
    let corner = rounded(picture.size);
    let mut frame = Frame::soft(Size::new(corner.x, corner.y));
    frame.push(Point::zero(), FrameItem::Group(lines(picture)));
    for label in &picture.labels {
        let mut at = rounded(label.origin);
        for run in &label.runs {
            at.x += write_run(&mut frame, run, at);
        }
    }
    frame
}

/// With its baseline through the origin, and this share of its width before that.
pub fn number(number: u64, size_pt: f64, share_before: f64) -> Frame {
    let mut frame = Frame::soft(Size::zero());
    let letters: Vec<char> = number.to_string().chars().collect();
    let text = text_item(&letters, Font::Regular, size_pt);
    let start = Point::with_x(-text.width() * share_before);
    frame.push(start, FrameItem::Text(text));
    frame
}

fn rounded(point: draw::Point) -> Point {
    let length = |millimetres| Abs::mm(fine(millimetres) as f64 * FINE_MM);
    Point::new(length(point.x), length(point.y))
}

/// Drawn in whole steps and then scaled, which keeps the numbers in a file short.
fn lines(picture: &Picture) -> GroupItem {
    let mut frame = Frame::soft(Size::new(steps(picture.size.x), steps(picture.size.y)));
    for alike in picture.paths() {
        let item = FrameItem::Shape(shape(alike), Span::detached());
        frame.push(Point::zero(), item);
    }

    let scale = Ratio::new(Abs::mm(FINE_MM).to_pt());
    GroupItem {
        transform: Transform::scale(scale, scale),
        ..GroupItem::new(frame)
    }
}

fn steps(millimetres: f64) -> Abs {
    Abs::pt(fine(millimetres) as f64)
}

fn shape(alike: &[Stroke]) -> Shape {
    let mut curve = Curve::new();
    for stroke in alike {
        let mut points = stroke
            .points
            .iter()
            .map(|p| Point::new(steps(p.x), steps(p.y)));
        if let Some(start) = points.next() {
            curve.move_(start);
            points.for_each(|point| curve.line(point));
        }
        if stroke.fill.is_some() {
            curve.close();
        }
    }

    let Stroke { pen, fill, .. } = alike[0];
    let colour = |fill| match fill {
        Fill::Black => Color::BLACK.into(),
        Fill::White => Color::WHITE.into(),
    };
    Shape {
        geometry: Geometry::Curve(curve),
        fill: fill.map(colour),
        fill_rule: Default::default(),
        stroke: (pen.width > 0.0).then(|| stroke_of(pen)),
    }
}

fn stroke_of(pen: Pen) -> FixedStroke {
    let dashes = DashPattern {
        array: pen.dashes.iter().copied().map(steps).collect(),
        phase: Abs::zero(),
    };
    FixedStroke {
        thickness: steps(pen.width),
        join: LineJoin::Round,
        dash: (!pen.dashes.is_empty()).then_some(dashes),
        ..Default::default()
    }
}

/// `origin` is on the label's baseline. Returns the run's width.
fn write_run(frame: &mut Frame, run: &Run, origin: Point) -> Abs {
    let barred = run.text.strip_suffix(COMBINING_BAR);
    let letters = printed_letters(barred.unwrap_or(&run.text), run.font());
    let start = origin + Point::with_y(Abs::pt(run.level.drop_pt()));

    let mut width = Abs::zero();
    let holder = |letter: &char| run.font().holder(*letter);
    for alike in letters.chunk_by(|one, next| holder(one) == holder(next)) {
        let text = text_item(alike, holder(&alike[0]), run.level.size_pt());
        let at = start + Point::with_x(width);
        width += text.width();
        frame.push(at, FrameItem::Text(text));
    }

    if barred.is_some() {
        let stroke = FixedStroke::from_pair(Color::BLACK, Abs::pt(BAR_STROKE_PT));
        let bar = Geometry::Line(Point::with_x(width)).stroked(stroke);
        let at = start - Point::with_y(Abs::pt(BAR_RISE * LABEL_PT));
        frame.push(at, FrameItem::Shape(bar, Span::detached()));
    }
    width
}

/// A user's name may hold unseen marks, and spaces that the fonts lack.
fn printed_letters(text: &str, font: Font) -> Vec<char> {
    let is_lost_space = |letter: char| letter.is_whitespace() && !font.holder(letter).has(letter);
    let seen = text.chars().filter(|letter| !is_default_ignorable(*letter));
    seen.map(|own| {
        if own.is_control() || is_lost_space(own) {
            ' '
        } else {
            own
        }
    })
    .collect()
}

/// Labels are measured with no kerning and no ligatures, so each letter is one glyph.
fn text_item(letters: &[char], font: Font, size_pt: f64) -> TextItem {
    let font = world::instance(font);
    let text: String = letters.iter().collect();
    let glyph = |(start, letter): (usize, char)| {
        let id = font.ttf().glyph_index(letter).map_or(0, |id| id.0);
        let end = start + letter.len_utf8();
        Some(Glyph {
            id,
            x_advance: font.x_advance(id).unwrap_or_default(),
            x_offset: Em::zero(),
            y_advance: Em::zero(),
            y_offset: Em::zero(),
            range: start.try_into().ok()?..end.try_into().ok()?,
            span: (Span::detached(), 0),
        })
    };

    TextItem {
        glyphs: text.char_indices().map_while(glyph).collect(),
        text: text.into(),
        font: font.clone(),
        size: Abs::pt(size_pt),
        fill: Color::BLACK.into(),
        stroke: None,
        lang: Lang::ENGLISH,
        region: None,
    }
}

//! Pictures as PDF pages at their true size, written with `printpdf`.

use std::collections::BTreeSet;
use std::mem;

use printpdf::{
    Color, FontId, Greyscale, LineDashPattern, LineJoinStyle, LinePoint, Mm, Op, PaintMode,
    ParsedFont, PdfDocument, PdfFont, PdfFontHandle, PdfPage, Polygon, PolygonRing, Pt, TextMatrix,
};
use subsetter::GlyphRemapper;

use super::fonts::Font;
use super::geometry::{Point, point};
use super::lettering::{Level, MM_PER_PT, Run};
use super::picture::Picture;
use super::scene::{Fill, Pen, Stroke};

const BLACK: f32 = 0.0;
const WHITE: f32 = 1.0;
/// How far around a label the grid is cleared.
const LABEL_MARGIN: f64 = 0.2;

/// One set of lines of millimetre paper.
struct GridRuling {
    pitch: usize,
    width: f64,
    lightness: f32,
}

/// Pale enough to draw over, with darker lines at each half centimetre and centimetre.
#[rustfmt::skip]
const RULINGS: [GridRuling; 3] = [
    GridRuling { pitch: 1, width: 0.05, lightness: 0.86 },
    GridRuling { pitch: 5, width: 0.08, lightness: 0.76 },
    GridRuling { pitch: 10, width: 0.14, lightness: 0.64 },
];

/// One page, in millimetres from its upper left corner.
pub struct Paper {
    size: Point,
    ops: Vec<Op>,
    /// What each font must hold.
    letters: [BTreeSet<char>; Font::ALL.len()],
}

impl Paper {
    pub fn new(size: Point) -> Paper {
        Paper {
            size,
            ops: vec![Op::SetLineJoinStyle {
                join: LineJoinStyle::Round,
            }],
            letters: Default::default(),
        }
    }

    /// Millimetre paper.
    pub fn grid(&mut self, corner: Point, width: usize, height: usize) {
        for ruling in &RULINGS {
            let upright = (0..=width)
                .step_by(ruling.pitch)
                .map(|x| vec![point(x as f64, 0.0), point(x as f64, height as f64)]);
            let level = (0..=height)
                .step_by(ruling.pitch)
                .map(|y| vec![point(0.0, y as f64), point(width as f64, y as f64)]);
            for ends in upright.chain(level) {
                let line = Stroke::open(ends, Pen::solid(ruling.width));
                self.shape(&line, corner, ruling.lightness);
            }
        }
    }

    pub fn picture(&mut self, picture: &Picture, corner: Point) {
        for label in &picture.labels {
            let bounds = label.bounds.grown(LABEL_MARGIN);
            let patch = Stroke::rectangle(bounds.min, bounds.max, Pen::NONE, Fill::White);
            self.shape(&patch, corner, BLACK);
        }
        for shape in &picture.shapes {
            self.shape(shape, corner, BLACK);
        }
        for label in &picture.labels {
            self.text(&label.runs, corner + label.origin);
        }
    }

    /// Sets runs from the start of their baseline, each letter in the font that it was measured in.
    pub fn text(&mut self, runs: &[Run], mut at: Point) {
        self.ops.push(Op::SetFillColor { col: grey(BLACK) });
        self.ops.push(Op::StartTextSection);
        for run in runs {
            let font_of = |letter: &char| run.font().holder(*letter);
            let letters: Vec<char> = run.text.chars().collect();
            for alike in letters.chunk_by(|one, next| font_of(one) == font_of(next)) {
                at.x += self.show(alike.iter().collect(), font_of(&alike[0]), run.level, at);
            }
        }
        self.ops.push(Op::EndTextSection);
    }

    /// Sets text in one font, and returns its width.
    fn show(&mut self, text: String, font: Font, level: Level, at: Point) -> f64 {
        let width = font.width(&text) * level.size_pt() * MM_PER_PT;
        let height = self.size.y - at.y - level.drop_pt() * MM_PER_PT;
        self.letters[font as usize].extend(text.chars());
        self.ops.extend([
            Op::SetFont {
                font: PdfFontHandle::External(font_id(font)),
                size: Pt(level.size_pt() as f32),
            },
            Op::SetTextMatrix {
                matrix: TextMatrix::Translate(in_points(at.x), in_points(height)),
            },
            Op::ShowText {
                items: vec![text.into()],
            },
        ]);
        width
    }

    fn shape(&mut self, shape: &Stroke, corner: Point, lightness: f32) {
        self.take_pen(shape.pen, lightness);
        let points = shape
            .points
            .iter()
            .map(|p| self.vertex(corner, *p))
            .collect();
        match shape.fill {
            Some(fill) => self.polygon(points, shape.pen, fill),
            None => self.ops.push(Op::DrawLine {
                line: printpdf::Line {
                    points,
                    is_closed: false,
                },
            }),
        }
    }

    fn take_pen(&mut self, pen: Pen, lightness: f32) {
        let dashes: Vec<f32> = pen.dashes.iter().map(|dash| in_points(*dash).0).collect();
        self.ops.extend([
            Op::SetOutlineColor {
                col: grey(lightness),
            },
            Op::SetOutlineThickness {
                pt: in_points(pen.width),
            },
            Op::SetLineDashPattern {
                dash: LineDashPattern::new(0.0, &dashes),
            },
        ]);
    }

    fn polygon(&mut self, points: Vec<LinePoint>, pen: Pen, fill: Fill) {
        let col = match fill {
            Fill::Black => grey(BLACK),
            Fill::White => grey(WHITE),
        };
        // PDF draws a line of no width as the thinnest that it can.
        let mode = if pen.width > 0.0 {
            PaintMode::FillStroke
        } else {
            PaintMode::Fill
        };
        let polygon = Polygon {
            rings: vec![PolygonRing { points }],
            mode,
            ..Polygon::default()
        };
        self.ops.push(Op::SetFillColor { col });
        self.ops.push(Op::DrawPolygon { polygon });
    }

    /// PDF measures in points, and upward.
    fn vertex(&self, corner: Point, p: Point) -> LinePoint {
        LinePoint {
            p: printpdf::Point {
                x: in_points(corner.x + p.x),
                y: in_points(self.size.y - corner.y - p.y),
            },
            bezier: false,
        }
    }

    fn into_page(self) -> PdfPage {
        PdfPage::new(Mm(self.size.x as f32), Mm(self.size.y as f32), self.ops)
    }
}

fn grey(lightness: f32) -> Color {
    Color::Greyscale(Greyscale::new(lightness, None))
}

fn in_points(millimetres: f64) -> Pt {
    Pt((millimetres / MM_PER_PT) as f32)
}

fn font_id(font: Font) -> FontId {
    FontId(format!("F{}", font as usize))
}

pub fn document(title: &str, papers: Vec<Paper>) -> Vec<u8> {
    let mut document = PdfDocument::new(title);
    embed_fonts(&mut document, &papers);
    document.pages = papers.into_iter().map(Paper::into_page).collect();

    let mut file = document.to_lopdf_document(&Default::default(), &mut Vec::new());
    // The file's id comes from a counter, so it would depend on what was written before.
    file.trailer.remove(b"ID");
    file.compress();

    let mut bytes = Vec::new();
    file.save_to(&mut bytes)
        .expect("writing to memory does not fail");
    bytes
}

fn embed_fonts(document: &mut PdfDocument, papers: &[Paper]) {
    let embedded = &mut document.resources.fonts.map;
    for font in Font::ALL {
        let used = papers
            .iter()
            .flat_map(|paper| &paper.letters[font as usize]);
        let letters: BTreeSet<char> = used.copied().collect();
        if !letters.is_empty() {
            let subset = subset(font, &letters).expect("the embedded fonts are sound");
            embedded.insert(font_id(font), PdfFont::new(subset));
        }
    }
}

/// The font with these letters alone; without its layout feature, `printpdf` would embed all of it.
fn subset(font: Font, letters: &BTreeSet<char>) -> Option<ParsedFont> {
    let mut parsed = ParsedFont::from_bytes(font.bytes(), 0, &mut Vec::new())?;
    let all_glyphs = mem::take(&mut parsed.codepoint_to_glyph);
    let all_widths = mem::take(&mut parsed.glyph_widths);

    let mut remapper = GlyphRemapper::new();
    for codepoint in letters.iter().copied().map(u32::from) {
        let Some(old_glyph) = all_glyphs.get(&codepoint) else {
            continue;
        };
        let glyph = remapper.remap(*old_glyph);
        parsed.codepoint_to_glyph.insert(codepoint, glyph);
        if let Some(width) = all_widths.get(old_glyph) {
            parsed.glyph_widths.insert(glyph, *width);
        }
    }

    parsed.original_bytes = subsetter::subset(font.bytes(), 0, &remapper).ok()?;
    Some(parsed)
}

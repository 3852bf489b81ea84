//! Pictures as PDF pages at their true size, written with `printpdf`.

use std::collections::BTreeSet;
use std::mem;

use printpdf::{
    Color, FontId, Greyscale, LineDashPattern, LineJoinStyle, LinePoint, Mm, Op, PaintMode,
    ParsedFont, PdfDocument, PdfFont, PdfFontHandle, PdfPage, Polygon, PolygonRing, Pt, TextMatrix,
};
use subsetter::GlyphRemapper;

use super::fonts::Font;
use super::geometry::Point;
use super::lettering::{Level, MM_PER_PT, Run};
use super::paper::{BLACK, Paper, TintedStroke};
use super::scene::{Fill, Pen, Stroke};

const WHITE: f32 = 1.0;

struct PageWriter {
    size: Point,
    ops: Vec<Op>,
    /// What each font must hold.
    letters: [BTreeSet<char>; Font::ALL.len()],
}

impl PageWriter {
    fn new(paper: Paper) -> PageWriter {
        let mut writer = PageWriter {
            size: paper.size,
            ops: vec![Op::SetLineJoinStyle {
                join: LineJoinStyle::Round,
            }],
            letters: Default::default(),
        };
        for TintedStroke { stroke, lightness } in &paper.shapes {
            writer.shape(stroke, *lightness);
        }
        for label in &paper.labels {
            writer.text(&label.runs, label.origin);
        }
        writer
    }

    /// Sets runs from the start of their baseline, each letter in the font that it was measured in.
    fn text(&mut self, runs: &[Run], mut at: Point) {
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

    fn shape(&mut self, shape: &Stroke, lightness: f32) {
        self.take_pen(shape.pen, lightness);
        let points = shape.points.iter().map(|p| self.vertex(*p)).collect();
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
    fn vertex(&self, p: Point) -> LinePoint {
        LinePoint {
            p: printpdf::Point {
                x: in_points(p.x),
                y: in_points(self.size.y - p.y),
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
    let pages: Vec<PageWriter> = papers.into_iter().map(PageWriter::new).collect();
    embed_fonts(&mut document, &pages);
    document.pages = pages.into_iter().map(PageWriter::into_page).collect();

    let mut file = document.to_lopdf_document(&Default::default(), &mut Vec::new());
    // The file's id comes from a counter, so it would depend on what was written before.
    file.trailer.remove(b"ID");
    file.compress();

    let mut bytes = Vec::new();
    file.save_to(&mut bytes)
        .expect("writing to memory does not fail");
    bytes
}

fn embed_fonts(document: &mut PdfDocument, pages: &[PageWriter]) {
    let embedded = &mut document.resources.fonts.map;
    for font in Font::ALL {
        let used = pages.iter().flat_map(|page| &page.letters[font as usize]);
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

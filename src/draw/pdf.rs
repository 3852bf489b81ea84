//! Pictures as PDF pages at their true size, written with `printpdf`.

use std::collections::BTreeSet;

use printpdf::{
    Color, FontId, Greyscale, LineDashPattern, LineJoinStyle, LinePoint, Mm, Op, PaintMode,
    ParsedFont, PdfDocument,
};
use printpdf::{PdfFont, PdfFontHandle, PdfPage, Polygon, PolygonRing, Pt, TextMatrix};

use super::fonts::Font;
use super::geometry::{Point, Rect, point};
use super::lettering::{MM_PER_PT, Run};
use super::picture::Picture;
use super::scene::{Fill, Pen, Stroke};

/// One page, in millimetres from its upper left corner.
pub struct Paper {
    size: Point,
    ops: Vec<Op>,
    letters: [BTreeSet<char>; Font::ALL.len()],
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

    fn shape(&mut self, shape: &Stroke, corner: Point, lightness: f32) {
        let on_page = |p: &Point| printpdf::Point {
            x: in_points(corner.x + p.x),
            y: in_points(self.size.y - corner.y - p.y),
        };
        let points = shape
            .points
            .iter()
            .map(|p| LinePoint {
                p: on_page(p),
                bezier: false,
            })
            .collect();
        let dashes: Vec<f32> = shape
            .pen
            .dashes
            .iter()
            .map(|dash| in_points(*dash).0)
            .collect();
        self.ops.extend([
            Op::SetOutlineColor {
                col: grey(lightness),
            },
            Op::SetOutlineThickness {
                pt: in_points(shape.pen.width),
            },
            Op::SetLineDashPattern {
                dash: LineDashPattern::new(0.0, &dashes),
            },
        ]);
        let Some(fill) = shape.fill else {
            return self.ops.push(Op::DrawLine {
                line: printpdf::Line {
                    points,
                    is_closed: false,
                },
            });
        };
        let mode = if shape.pen.width > 0.0 {
            PaintMode::FillStroke
        } else {
            PaintMode::Fill
        };
        self.ops.push(Op::SetFillColor {
            col: grey(if fill == Fill::Black { 0.0 } else { 1.0 }),
        });
        self.ops.push(Op::DrawPolygon {
            polygon: Polygon {
                rings: vec![PolygonRing { points }],
                mode,
                ..Polygon::default()
            },
        });
    }

    /// Millimetre paper, pale enough to draw over, with darker lines at each half centimetre and centimetre.
    pub fn grid(&mut self, corner: Point, width: usize, height: usize) {
        for (pitch, line, lightness) in [(1, 0.05, 0.86), (5, 0.08, 0.76), (10, 0.14, 0.64)] {
            let upright = (0..=width)
                .step_by(pitch)
                .map(|x| [point(x as f64, 0.0), point(x as f64, height as f64)]);
            let level = (0..=height)
                .step_by(pitch)
                .map(|y| [point(0.0, y as f64), point(width as f64, y as f64)]);
            for ends in upright.chain(level) {
                self.shape(
                    &Stroke {
                        points: ends.into(),
                        pen: Pen {
                            width: line,
                            ..Pen::THIN
                        },
                        fill: None,
                    },
                    corner,
                    lightness,
                );
            }
        }
    }

    /// Sets runs from the start of their baseline, each letter in the font that it was measured in.
    pub fn text(&mut self, runs: &[Run], mut at: Point) {
        self.ops
            .extend([Op::SetFillColor { col: grey(0.0) }, Op::StartTextSection]);
        for run in runs {
            let (letters, size) = (
                run.text
                    .chars()
                    .map(|letter| (run.font().holder(letter), letter))
                    .collect::<Vec<_>>(),
                run.level.size_pt(),
            );
            for alike in letters.chunk_by(|a, b| a.0 == b.0) {
                let (font, text) = (
                    alike[0].0,
                    alike.iter().map(|letter| letter.1).collect::<String>(),
                );
                let matrix = TextMatrix::Translate(
                    in_points(at.x),
                    in_points(self.size.y - at.y - run.level.drop_pt() * MM_PER_PT),
                );
                at.x += font.width(&text) * size * MM_PER_PT;
                self.letters[font as usize].extend(text.chars());
                let font = PdfFontHandle::External(font_id(font));
                self.ops.extend([
                    Op::SetFont {
                        font,
                        size: Pt(size as f32),
                    },
                    Op::SetTextMatrix { matrix },
                    Op::ShowText {
                        items: vec![text.into()],
                    },
                ]);
            }
        }
        self.ops.push(Op::EndTextSection);
    }

    pub fn picture(&mut self, picture: &Picture, corner: Point) {
        // The grid is cleared behind each label.
        for Rect { min, max } in picture.labels.iter().map(|label| label.bounds.grown(0.2)) {
            let points = vec![min, point(max.x, min.y), max, point(min.x, max.y)];
            self.shape(
                &Stroke {
                    points,
                    pen: Pen::NONE,
                    fill: Some(Fill::White),
                },
                corner,
                0.0,
            );
        }
        picture
            .shapes
            .iter()
            .for_each(|shape| self.shape(shape, corner, 0.0));
        picture
            .labels
            .iter()
            .for_each(|label| self.text(&label.runs, corner + label.origin));
    }
}

/// The font with these letters alone; without its layout feature, `printpdf` would embed all of it.
fn subset(font: Font, letters: &BTreeSet<char>) -> Option<ParsedFont> {
    let (mut parsed, mut remapper) = (
        ParsedFont::from_bytes(font.bytes(), 0, &mut Vec::new())?,
        subsetter::GlyphRemapper::new(),
    );
    let (glyphs, widths) = (
        std::mem::take(&mut parsed.codepoint_to_glyph),
        std::mem::take(&mut parsed.glyph_widths),
    );
    for letter in letters.iter().map(|letter| u32::from(*letter)) {
        let Some(old) = glyphs.get(&letter) else {
            continue;
        };
        let new = remapper.remap(*old);
        parsed.codepoint_to_glyph.insert(letter, new);
        parsed
            .glyph_widths
            .extend(widths.get(old).map(|width| (new, *width)));
    }
    parsed.original_bytes = subsetter::subset(font.bytes(), 0, &remapper).ok()?;
    Some(parsed)
}

pub fn document(title: &str, papers: Vec<Paper>) -> Vec<u8> {
    let mut document = PdfDocument::new(title);
    for font in Font::ALL {
        let letters: BTreeSet<char> = papers
            .iter()
            .flat_map(|paper| paper.letters[font as usize].iter().copied())
            .collect();
        if !letters.is_empty() {
            let subset = subset(font, &letters).expect("the embedded fonts are sound");
            document
                .resources
                .fonts
                .map
                .insert(font_id(font), PdfFont::new(subset));
        }
    }
    document.pages = papers
        .into_iter()
        .map(|paper| PdfPage::new(Mm(paper.size.x as f32), Mm(paper.size.y as f32), paper.ops))
        .collect();
    let (mut file, mut bytes) = (
        document.to_lopdf_document(&Default::default(), &mut Vec::new()),
        Vec::new(),
    );
    // The file's id comes from a counter, so it would depend on what was written before.
    file.trailer.remove(b"ID");
    file.compress();
    file.save_to(&mut bytes)
        .expect("writing to memory does not fail");
    bytes
}

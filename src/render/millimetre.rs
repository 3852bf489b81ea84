//! A solution's diagrams on millimetre paper, at true scale.

use super::documents::Manuscript;
use super::markup;
use super::wording::Wording;
use super::world::{self, Pages};
use crate::draw::{Figure, Level, Mode, Paper, Picture, Point, Role, Run, point};
use crate::fault::{Outcome, fault};
use crate::notation::phrase;

/// In millimetres, like all lengths here.
#[derive(Clone, Copy)]
struct PaperFormat {
    size: Point,
    grid_width: usize,
    grid_height: usize,
}

const A4: PaperFormat = PaperFormat {
    size: point(210.0, 297.0),
    grid_width: 180,
    grid_height: 250,
};
const A3: PaperFormat = PaperFormat {
    size: point(297.0, 420.0),
    grid_width: 260,
    grid_height: 370,
};

/// The top left corner of the grid.
const CORNER: Point = point(18.0, 22.0);
const HEADING_BASELINE: f64 = 13.0;
/// From the bottom of the grid to the baseline of the scales.
const SCALES_DROP: f64 = 5.5;
const LEADING: f64 = 4.8;
/// Between two items of a line.
const GAP: f64 = 4.0;

/// A page for each figure that has a scale.
pub fn papers(wording: &Wording, manuscript: Manuscript) -> Vec<Paper> {
    let heading = heading(wording, manuscript);
    let figures = manuscript.solution.figures.iter();
    figures
        .filter(|figure| matches!(figure.role, Role::Diagrams | Role::Motion | Role::Plot))
        .map(|figure| paper(wording, &heading, figure))
        .collect()
}

/// The same pages as Typst sets them, since only those can be shown as SVG.
pub fn for_screen(papers: Vec<Paper>) -> Outcome<Pages> {
    let mut source = String::from("#set page(width: auto, height: auto, margin: 0pt)\n");
    for paper in papers {
        source += &format!("#page({})\n", markup::picture(&paper.into_picture()));
    }
    world::compile(&source)
        .map_err(|failure| fault("error.template").with("detail", failure.message))
}

fn paper(wording: &Wording, heading: &Run, figure: &Figure) -> Paper {
    let picture = figure.picture(Mode::TrueScale, &|label| wording.runs(label));
    let fits_a4 = picture.size.x <= A4.grid_width as f64 && picture.size.y <= A4.grid_height as f64;
    let format = if fits_a4 { A4 } else { A3 };
    let width = format.grid_width as f64;
    let height = format.grid_height as f64;

    let mut paper = Paper::new(format.size);
    paper.grid(CORNER, format.grid_width, format.grid_height);
    let offset = point(
        margin(width, picture.size.x),
        margin(height, picture.size.y),
    );
    paper.picture(&picture, CORNER + offset);

    let heading = vec![heading.clone()];
    let caption = wording.runs(&figure.caption.clone().into());
    let scales = scales(wording, &picture);
    set_lines(&mut paper, vec![heading], HEADING_BASELINE, width);
    set_lines(&mut paper, vec![caption], HEADING_BASELINE + LEADING, width);
    set_lines(&mut paper, scales, CORNER.y + height + SCALES_DROP, width);
    paper
}

/// Up to two whole centimetres, so that the picture's axes stay on the grid's bold lines.
fn margin(room: f64, taken: f64) -> f64 {
    ((room - taken) / 20.0).floor().clamp(0.0, 2.0) * 10.0
}

fn heading(wording: &Wording, manuscript: Manuscript) -> Run {
    let mut parts = vec![wording.plain(manuscript.solution.title())];
    if !manuscript.variant.is_empty() {
        let word = wording.word("doc.variant");
        parts.push(format!("{word} {}", manuscript.variant));
    }
    parts.push(manuscript.page.student.clone());
    parts.retain(|part| !part.is_empty());

    Run {
        text: parts.join(". ").replace(char::is_control, " "),
        italic: false,
        level: Level::Base,
    }
}

fn scales(wording: &Wording, picture: &Picture) -> Vec<Vec<Run>> {
    let mut items = vec![wording.runs(&phrase("doc.scales").into())];
    for (number, scale) in (1..).zip(&picture.scales) {
        let words = if number < picture.scales.len() {
            phrase("doc.scale")
        } else {
            phrase("doc.true-scale")
        };
        items.push(wording.runs(&words.with("scale", scale.clone()).into()));
    }
    items
}

/// Sets items in lines no wider than `width`, from the baseline `top` down.
fn set_lines(paper: &mut Paper, items: Vec<Vec<Run>>, top: f64, width: f64) {
    let mut at = point(CORNER.x, top);
    for mut item in items {
        cut_to_width(&mut item, width);
        if at.x + length(&item) > CORNER.x + width {
            at = point(CORNER.x, at.y + LEADING);
        }
        paper.text(&item, at);
        at.x += length(&item) + GAP;
    }
}

fn cut_to_width(item: &mut Vec<Run>, width: f64) {
    while length(item) > width {
        let last_letter = item.last_mut().and_then(|run| run.text.pop());
        if last_letter.is_none() {
            item.pop();
        }
    }
}

fn length(item: &[Run]) -> f64 {
    item.iter().map(Run::width).sum()
}

//! A solution's diagrams on millimetre paper, at true scale.

use super::{Sheet, Wording};
use crate::draw::pdf::Paper;
use crate::draw::{Level, Mode, Point, Role, Run, point};
use crate::notation::{Arg, phrase};

/// Paper sizes with the size of their grid, in millimetres: A4, and A3 for a figure that is too tall for it.
const SHEETS: [(Point, [usize; 2]); 2] = [
    (point(210.0, 297.0), [180, 250]),
    (point(297.0, 420.0), [260, 370]),
];
const CORNER: Point = point(18.0, 22.0);
const LEADING: f64 = 4.8;

/// Sets items in lines no wider than `width`, from the baseline `top` down, and cuts off what a line cannot hold.
fn lines(paper: &mut Paper, items: Vec<Vec<Run>>, top: f64, width: f64) {
    let (mut at, gap) = (point(CORNER.x, top), 4.0);
    for mut item in items {
        let length = |item: &[Run]| item.iter().map(Run::width).sum::<f64>();
        while length(&item) > width {
            item.last_mut()
                .and_then(|last| last.text.pop())
                .map_or_else(|| _ = item.pop(), drop);
        }
        if at.x + length(&item) > CORNER.x + width {
            at = point(CORNER.x, at.y + LEADING);
        }
        paper.text(&item, at);
        at.x += length(&item) + gap;
    }
}

/// A page for each figure that has a scale.
pub fn papers(
    wording: &Wording,
    Sheet {
        solution,
        variant,
        page,
    }: Sheet,
) -> Vec<Paper> {
    let plain = |text: String| {
        vec![Run {
            text: text.replace(char::is_control, " "),
            italic: false,
            level: Level::Base,
        }]
    };
    let scaled = solution
        .figures
        .iter()
        .filter(|figure| matches!(figure.role, Role::Diagrams | Role::Motion | Role::Plot));
    let paper = |figure: &crate::draw::Figure| {
        let picture = figure.picture(Mode::TrueScale, &|label| wording.runs(label));
        let fits = |sheet: &(Point, [usize; 2])| {
            picture.size.x <= sheet.1[0] as f64 && picture.size.y <= sheet.1[1] as f64
        };
        let (size, [width, height]) = SHEETS.into_iter().find(fits).unwrap_or(SHEETS[1]);
        let mut paper = Paper::new(size);
        paper.grid(CORNER, width, height);
        let margin =
            |room: usize, taken: f64| ((room as f64 - taken) / 20.0).floor().clamp(0.0, 2.0) * 10.0;
        paper.picture(
            &picture,
            CORNER
                + point(
                    margin(width, picture.size.x),
                    margin(height, picture.size.y),
                ),
        );

        let variant =
            (!variant.is_empty()).then(|| format!("{} {variant}", wording.word("doc.variant")));
        let heading = [
            Some(wording.plain(solution.title())),
            variant,
            Some(page.student.clone()),
        ]
        .into_iter()
        .flatten();
        lines(
            &mut paper,
            vec![plain(
                heading
                    .filter(|part| !part.is_empty())
                    .collect::<Vec<_>>()
                    .join(". "),
            )],
            13.0,
            width as f64,
        );
        lines(
            &mut paper,
            vec![wording.runs(&figure.caption.clone().into())],
            13.0 + LEADING,
            width as f64,
        );
        let count = picture.scales.len();
        let scales = picture.scales.iter().zip(1..).map(|(scale, number)| {
            phrase(if number < count {
                "doc.scale"
            } else {
                "doc.true-scale"
            })
            .with("scale", scale.clone())
        });
        let scales = [phrase("doc.scales")]
            .into_iter()
            .chain(scales)
            .map(|scale| wording.runs(&Arg::from(scale)));
        lines(
            &mut paper,
            scales.collect(),
            CORNER.y + height as f64 + 5.5,
            width as f64,
        );
        paper
    };
    scaled.map(paper).collect()
}

//! A sheet of millimetre paper with pictures on it at their true size.

use super::geometry::{Point, Rect, point};
use super::lettering::Run;
use super::picture::{Picture, PlacedLabel, Tie};
use super::scene::{Fill, Pen, Stroke};

pub(super) const BLACK: f32 = 0.0;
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

pub(super) struct TintedStroke {
    pub stroke: Stroke,
    pub lightness: f32,
}

/// One page, in millimetres from its upper left corner.
pub struct Paper {
    pub(super) size: Point,
    pub(super) shapes: Vec<TintedStroke>,
    /// Painted over the shapes.
    pub(super) labels: Vec<PlacedLabel>,
}

impl Paper {
    pub fn new(size: Point) -> Paper {
        Paper {
            size,
            shapes: Vec::new(),
            labels: Vec::new(),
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
                self.shape(line, corner, ruling.lightness);
            }
        }
    }

    pub fn picture(&mut self, picture: &Picture, corner: Point) {
        for label in &picture.labels {
            let bounds = label.bounds.grown(LABEL_MARGIN);
            let patch = Stroke::rectangle(bounds.min, bounds.max, Pen::NONE, Fill::White);
            self.shape(patch, corner, BLACK);
        }
        for shape in &picture.shapes {
            self.shape(shape.clone(), corner, BLACK);
        }
        for label in &picture.labels {
            self.text(&label.runs, corner + label.origin);
        }
    }

    /// `origin` is the start of the baseline.
    pub fn text(&mut self, runs: &[Run], origin: Point) {
        self.labels.push(PlacedLabel {
            runs: runs.to_vec(),
            origin,
            bounds: Rect::at(origin),
            anchor: origin,
            tie: Tie::Nearness,
        });
    }

    fn shape(&mut self, mut stroke: Stroke, corner: Point, lightness: f32) {
        for p in &mut stroke.points {
            *p = corner + *p;
        }
        self.shapes.push(TintedStroke { stroke, lightness });
    }

    /// For a screen, on which a black line with as little ink looks as pale.
    pub fn into_picture(self) -> Picture {
        let thinned = |mut shape: TintedStroke| {
            shape.stroke.pen.width *= f64::from(1.0 - shape.lightness);
            shape.stroke
        };
        Picture {
            size: self.size,
            shapes: self.shapes.into_iter().map(thinned).collect(),
            labels: self.labels,
            ..Picture::default()
        }
    }
}

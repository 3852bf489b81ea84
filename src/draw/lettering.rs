//! A label as runs of text, and its measured size.

use super::fonts::Font;
use super::geometry::{Point, Rect, point};

pub const LABEL_PT: f64 = 10.0;
const SCRIPT_PT: f64 = 8.0;
pub const MM_PER_PT: f64 = 25.4 / 72.0;

/// How far letters reach above the baseline, in ems.
const ASCENT: f64 = 0.75;
/// How far a letter with a tail reaches below it.
const DESCENT: f64 = 0.25;
/// How far the round ones among the others do.
const OVERSHOOT: f64 = 0.03;
/// How far a last italic letter leans out of its box, in millimetres.
const SLANT: f64 = 0.35;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Base,
    Sub,
    Super,
}

impl Level {
    pub fn size_pt(self) -> f64 {
        match self {
            Level::Base => LABEL_PT,
            Level::Sub | Level::Super => SCRIPT_PT,
        }
    }

    /// How far below the baseline it stands, in points.
    pub fn drop_pt(self) -> f64 {
        match self {
            Level::Base => 0.0,
            Level::Sub => 2.0,
            Level::Super => -3.2,
        }
    }

    /// Millimetres below the label's baseline, for ems below this level's own.
    fn depth(self, ems: f64) -> f64 {
        (ems * self.size_pt() + self.drop_pt()) * MM_PER_PT
    }
}

/// Text in one style.
#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub text: String,
    pub italic: bool,
    pub level: Level,
}

impl Run {
    pub fn font(&self) -> Font {
        if self.italic {
            Font::Italic
        } else {
            Font::Regular
        }
    }

    pub fn width(&self) -> f64 {
        self.font().width(&self.text) * self.level.size_pt() * MM_PER_PT
    }
}

/// The box of a label whose baseline starts at the origin.
pub fn measure(runs: &[Run]) -> Rect {
    let mut width: f64 = runs.iter().map(Run::width).sum();
    if runs.last().is_some_and(|run| run.italic) {
        width += SLANT;
    }

    let mut bounds = Rect::spanning(Point::default(), point(width, 0.0));
    for run in runs {
        let has_no_tails = run.text.chars().all(has_no_tail);
        let descent = if has_no_tails { OVERSHOOT } else { DESCENT };
        bounds = bounds
            .including(point(0.0, run.level.depth(-ASCENT)))
            .including(point(0.0, run.level.depth(descent)));
    }
    bounds
}

/// Knows what most labels are made of, so that they can stand closer to their lines.
fn has_no_tail(letter: char) -> bool {
    match letter {
        'Q' | 'J' => false,
        '0'..='9' | 'A'..='Z' => true,
        _ => " −=.·кнмНМ°".contains(letter),
    }
}

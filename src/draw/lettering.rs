//! A label as runs of text, and its measured size.

use super::fonts::Font;
use super::geometry::{Point, Rect, point};

pub const LABEL_PT: f64 = 10.0;
pub const SCRIPT_PT: f64 = 8.0;
pub const MM_PER_PT: f64 = 25.4 / 72.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Base,
    Sub,
    Super,
}

impl Level {
    pub fn size_pt(self) -> f64 {
        if self == Level::Base {
            LABEL_PT
        } else {
            SCRIPT_PT
        }
    }

    /// How far below the baseline it stands, in points.
    pub fn drop_pt(self) -> f64 {
        [0.0, 2.0, -3.2][self as usize]
    }
}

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
    let corners = |run: &Run| {
        let is_low = |c: char| {
            !(c.is_ascii_digit() || c.is_ascii_uppercase() || " −=.·кнмНМ°".contains(c))
                || c == 'Q'
                || c == 'J'
        };
        let (above, below) = (
            0.75,
            if run.text.chars().any(is_low) {
                0.25
            } else {
                0.03
            },
        );
        [-above, below].map(|ems| {
            point(
                0.0,
                (ems * run.level.size_pt() + run.level.drop_pt()) * MM_PER_PT,
            )
        })
    };
    let slant = if runs.last().is_some_and(|run| run.italic) {
        0.35
    } else {
        0.0
    };
    let end = point(runs.iter().map(Run::width).sum::<f64>() + slant, 0.0);
    Rect::around(runs.iter().flat_map(corners).chain([end])).unwrap_or(Rect {
        min: Point::default(),
        max: end,
    })
}

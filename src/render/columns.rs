//! The widths of a table's columns, from those of their texts. All widths are in ems.

use std::ops::Range;

use super::formula::Formulas;
use super::snippet::Snippet;
use super::wording::Piece;
use crate::notation::Arg;

/// Between a cell's text and each of its sides.
pub const CELL_INSET: f64 = 0.4;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct TextWidth {
    /// On one line.
    pub whole: f64,
    /// Of the longest word or formula.
    pub least: f64,
}

impl TextWidth {
    pub fn max(self, other: TextWidth) -> TextWidth {
        TextWidth {
            whole: self.whole.max(other.whole),
            least: self.least.max(other.least),
        }
    }
}

pub fn text_width(formulas: Formulas, text: &Arg) -> TextWidth {
    let mut words = Vec::new();
    let mut word = 0.0;
    for piece in formulas.wording.pieces(text) {
        match piece {
            Piece::Math(math) => word += formulas.with_slashes().set(&math).width,
            Piece::Text(text) => {
                for (at, letters) in text.split(' ').enumerate() {
                    if at > 0 {
                        words.push(std::mem::take(&mut word));
                    }
                    word += Snippet::text(letters).width;
                }
            }
        }
    }

    let spaces = words.len() as f64 * Snippet::text(" ").width;
    words.push(word);
    TextWidth {
        whole: words.iter().sum::<f64>() + spaces,
        least: words.into_iter().fold(0.0, f64::max),
    }
}

/// The width of a table whose every text is broken as far as it can be.
pub fn least_width(columns: &[TextWidth]) -> f64 {
    columns.iter().map(|own| own.least + 2.0 * CELL_INSET).sum()
}

/// Each column has room for its longest word, and a share of the rest as far as it needs one.
/// `None` if no text needs to be broken.
pub fn shared_out(columns: &[TextWidth], room: f64) -> Option<Vec<f64>> {
    let spare = (room - least_width(columns)).max(0.0);
    let wanted: f64 = columns.iter().map(|own| own.whole - own.least).sum();
    let width =
        |own: &TextWidth| own.least + 2.0 * CELL_INSET + (own.whole - own.least) * spare / wanted;
    (wanted > spare).then(|| columns.iter().map(width).collect())
}

/// Parts a row of cells into the fewest bands that fit, as nearly equal as they can be.
pub fn even_bands(widths: &[f64], room: f64) -> Vec<Range<usize>> {
    const NARROWING: f64 = 0.97;

    let mut best = filled_bands(widths, room);
    let mut room = room * NARROWING;
    while (2..widths.len()).contains(&best.len()) {
        let narrower = filled_bands(widths, room);
        if narrower.len() > best.len() {
            break;
        }
        best = narrower;
        room *= NARROWING;
    }
    best
}

fn filled_bands(widths: &[f64], room: f64) -> Vec<Range<usize>> {
    let mut bands: Vec<Range<usize>> = Vec::new();
    for at in 0..widths.len() {
        match bands.last_mut() {
            Some(band) if widths[band.start..=at].iter().sum::<f64>() <= room => band.end += 1,
            _ => bands.push(at..at + 1),
        }
    }
    bands
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cell_too_many_makes_two_even_bands() {
        assert_eq!(even_bands(&[5.0; 8], 36.0), [0..4, 4..8]);
        assert_eq!(even_bands(&[50.0, 50.0], 36.0), [0..1, 1..2]);
        assert_eq!(even_bands(&[5.0; 7], 36.0).len(), 1);
    }

    #[test]
    fn a_column_of_one_long_word_gives_up_none_of_its_width() {
        let columns = [(6.0, 6.0), (9.0, 3.0)].map(|(whole, least)| TextWidth { whole, least });
        let widths = shared_out(&columns, 14.0).unwrap();

        assert_eq!(widths[0], 6.0 + 2.0 * CELL_INSET);
        assert!((widths[0] + widths[1] - 14.0).abs() < 1e-9);
        assert_eq!(shared_out(&columns, 17.0), None);
    }
}

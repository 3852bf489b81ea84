//! The ways in which a figure is drawn.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Full,
    /// Empty axes, for a worksheet.
    Blank,
    /// Small and unlabelled, for a key.
    Thumbnail,
    /// At round scales, for millimetre paper.
    TrueScale,
}

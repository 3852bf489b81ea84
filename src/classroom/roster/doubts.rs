//! Why a student who was read may be none, or may get another variant than was meant.

use crate::notation::{Phrase, phrase};

#[derive(Clone, Copy)]
pub enum StudentDoubt {
    /// The other rows have running numbers.
    Unnumbered,
    /// The name starts as a signature or a total does.
    FooterWord,
    HiddenRow,
    /// A remark says that the student has left.
    Gone,
    SeveralVariants,
}

impl StudentDoubt {
    pub fn words(self, row: &str, name: &str) -> Phrase {
        match self {
            Self::Unnumbered => phrase("roster.doubtful")
                .with("row", row)
                .with("name", name),
            Self::FooterWord => phrase("roster.footer-word")
                .with("row", row)
                .with("name", name),
            Self::HiddenRow => phrase("roster.hidden-row")
                .with("row", row)
                .with("name", name),
            Self::Gone => phrase("roster.gone").with("row", row).with("name", name),
            Self::SeveralVariants => phrase("roster.several-variants")
                .with("row", row)
                .with("name", name),
        }
    }
}

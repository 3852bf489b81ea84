//! The page's words for the library's choices, kept here so that they are no part of its API.

use serde::Deserialize;

use crate::render::Doc;
use crate::render::world::Printing;
use crate::service::{Format, RenderOptions};

#[derive(Deserialize)]
#[serde(remote = "Doc", rename_all = "lowercase")]
pub enum DocName {
    Solution,
    Handout,
    Worksheet,
    Key,
    Diagrams,
}

#[derive(Deserialize)]
#[serde(remote = "Printing", rename_all = "lowercase")]
pub enum PrintingName {
    Simplex,
    Duplex,
}

/// The last two are one PDF of all the variants.
#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum FileForm {
    Pdf,
    Svg,
    Simplex,
    Duplex,
}

impl FileForm {
    pub fn options(self, doc: Doc) -> RenderOptions {
        let options = RenderOptions::new(doc);
        match self {
            FileForm::Pdf => options,
            FileForm::Svg => options.format(Format::Svg),
            FileForm::Simplex => options.merged(Printing::Simplex),
            FileForm::Duplex => options.merged(Printing::Duplex),
        }
    }
}

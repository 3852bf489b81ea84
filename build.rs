//! Picks the fonts to embed, and has Cargo watch the folders that `include_dir` embeds.

use std::path::Path;
use std::{env, fs};

use ttf_parser::{Face, name_id};

fn main() {
    for folder in ["templates", "fixtures", "web/page"] {
        println!("cargo::rerun-if-changed={folder}");
    }

    // `typst_assets::fonts` would embed all its fonts, of which the documents use under a half.
    let out = env::var("OUT_DIR").expect("Cargo sets it");
    for font in typst_assets::fonts() {
        let file = Path::new(&out).join(postscript_name(font));
        fs::write(file, font).expect("the build's folder takes files");
    }
}

fn postscript_name(font: &[u8]) -> String {
    let face = Face::parse(font, 0).expect("typst-assets ships sound fonts");
    let names = face.names().into_iter();
    let mut names = names.filter(|name| name.name_id == name_id::POST_SCRIPT_NAME);
    names
        .find_map(|name| name.to_string())
        .expect("a font has a name")
}

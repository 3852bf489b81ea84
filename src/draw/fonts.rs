//! The embedded fonts, and the widths of their letters.

use std::cell::RefCell;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;
use ttf_parser::Face;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Font {
    Regular,
    Italic,
    Bold,
    Math,
    /// For letters in users' text that the others lack.
    Spare,
}

struct FontFile {
    bytes: &'static [u8],
    face: Face<'static>,
}

/// A font's file by its PostScript name, as `build.rs` has laid it out.
macro_rules! font_file {
    ($name:literal) => {
        include_bytes!(concat!(env!("OUT_DIR"), "/", $name))
    };
}

/// In the order of `Font::ALL`.
static BYTES: [&[u8]; Font::ALL.len()] = [
    font_file!("NewCM10-Regular"),
    font_file!("NewCM10-Italic"),
    font_file!("NewCM10-Bold"),
    font_file!("NewCMMath-Regular"),
    font_file!("LibertinusSerif-Regular"),
];

static FILES: LazyLock<[FontFile; Font::ALL.len()]> = LazyLock::new(|| BYTES.map(FontFile::parse));

thread_local! {
    /// A page asks for the same few letters thousands of times, and each look-up searches the
    /// font's tables.
    static ADVANCES: RefCell<FxHashMap<(Font, char), f64>> = RefCell::default();
}

impl FontFile {
    fn parse(bytes: &'static [u8]) -> FontFile {
        let face = Face::parse(bytes, 0).expect("`build.rs` has read it");
        FontFile { bytes, face }
    }

    /// In ems.
    fn advance(&self, letter: char) -> Option<f64> {
        let glyph = self.face.glyph_index(letter)?;
        let advance = self.face.glyph_hor_advance(glyph)?;
        Some(f64::from(advance) / f64::from(self.face.units_per_em()))
    }
}

impl Font {
    pub const ALL: [Font; 5] = [
        Font::Regular,
        Font::Italic,
        Font::Bold,
        Font::Math,
        Font::Spare,
    ];

    fn file(self) -> &'static FontFile {
        &FILES[self as usize]
    }

    pub fn bytes(self) -> &'static [u8] {
        self.file().bytes
    }

    pub fn has(self, letter: char) -> bool {
        self.file().face.glyph_index(letter).is_some()
    }

    /// This font, or the first other that has the letter.
    pub fn holder(self, letter: char) -> Font {
        [self, Font::Math, Font::Spare]
            .into_iter()
            .find(|font| font.has(letter))
            .unwrap_or(self)
    }

    /// The advance in ems. A letter that no font has is given a whole one.
    pub fn advance(self, letter: char) -> f64 {
        let look_up = || self.holder(letter).file().advance(letter).unwrap_or(1.0);
        ADVANCES.with_borrow_mut(|known| *known.entry((self, letter)).or_insert_with(look_up))
    }

    /// In ems.
    pub fn width(self, text: &str) -> f64 {
        text.chars().map(|letter| self.advance(letter)).sum()
    }
}

//! The embedded fonts, and the widths of their letters.

use std::cell::RefCell;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;
use ttf_parser::{Face, name_id};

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

/// In the order of `Font::ALL`.
static FILES: LazyLock<[FontFile; Font::ALL.len()]> = LazyLock::new(|| {
    let mut shipped: Vec<FontFile> = typst_assets::fonts().filter_map(FontFile::parse).collect();
    Font::ALL.map(|font| {
        let at = shipped.iter().position(|file| file.is_named(font.name()));
        shipped.remove(at.expect("typst-assets ships this font"))
    })
});

thread_local! {
    /// A page asks for the same few letters thousands of times, and each look-up searches the
    /// font's tables.
    static ADVANCES: RefCell<FxHashMap<(Font, char), f64>> = RefCell::default();
}

impl FontFile {
    fn parse(bytes: &'static [u8]) -> Option<FontFile> {
        let face = Face::parse(bytes, 0).ok()?;
        Some(FontFile { bytes, face })
    }

    fn is_named(&self, name: &str) -> bool {
        self.face.names().into_iter().any(|own| {
            own.name_id == name_id::POST_SCRIPT_NAME && own.to_string().as_deref() == Some(name)
        })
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

    /// Its PostScript name.
    fn name(self) -> &'static str {
        match self {
            Font::Regular => "NewCM10-Regular",
            Font::Italic => "NewCM10-Italic",
            Font::Bold => "NewCM10-Bold",
            Font::Math => "NewCMMath-Regular",
            Font::Spare => "LibertinusSerif-Regular",
        }
    }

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

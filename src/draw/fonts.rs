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

const NAMES: [&str; 5] = [
    "NewCM10-Regular",
    "NewCM10-Italic",
    "NewCM10-Bold",
    "NewCMMath-Regular",
    "LibertinusSerif-Regular",
];

static FILES: LazyLock<[(&'static [u8], Face<'static>); 5]> = LazyLock::new(|| {
    let named = |face: &Face, name: &str| {
        face.names().into_iter().any(|own| {
            own.name_id == ttf_parser::name_id::POST_SCRIPT_NAME
                && own.to_string().as_deref() == Some(name)
        })
    };
    let all: Vec<_> = typst_assets::fonts()
        .filter_map(|bytes| Some((bytes, Face::parse(bytes, 0).ok()?)))
        .collect();
    NAMES.map(|name| {
        all.iter()
            .find(|font| named(&font.1, name))
            .expect("typst-assets ships this font")
            .clone()
    })
});

impl Font {
    pub const ALL: [Font; 5] = [
        Font::Regular,
        Font::Italic,
        Font::Bold,
        Font::Math,
        Font::Spare,
    ];

    pub fn bytes(self) -> &'static [u8] {
        FILES[self as usize].0
    }

    pub fn has(self, letter: char) -> bool {
        FILES[self as usize].1.glyph_index(letter).is_some()
    }

    /// This font, or the first other that has the letter.
    pub fn holder(self, letter: char) -> Font {
        [self, Font::Math, Font::Spare]
            .into_iter()
            .find(|font| font.has(letter))
            .unwrap_or(self)
    }

    /// The advance in ems.
    pub fn advance(self, letter: char) -> f64 {
        // A page asks for the same few letters thousands of times, and each look-up searches the font's tables.
        thread_local!(static KNOWN: RefCell<FxHashMap<(Font, char), f64>> = RefCell::default());
        KNOWN.with_borrow_mut(|known| {
            *known
                .entry((self, letter))
                .or_insert_with(|| self.look_up(letter))
        })
    }

    fn look_up(self, letter: char) -> f64 {
        let face = &FILES[self.holder(letter) as usize].1;
        let advance = face
            .glyph_index(letter)
            .and_then(|glyph| face.glyph_hor_advance(glyph));
        advance.map_or(1.0, |advance| {
            f64::from(advance) / f64::from(face.units_per_em())
        })
    }

    pub fn width(self, text: &str) -> f64 {
        text.chars().map(|letter| self.advance(letter)).sum()
    }
}

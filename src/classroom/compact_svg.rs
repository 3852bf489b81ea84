//! Typst's SVG in fewer bytes. No number is rounded, so the picture stays the same.

use std::collections::BTreeMap;

use indexmap::IndexSet;
use svg::node::Attributes;
use svg::node::element::tag::Type;
use svg::parser::{Event, Parser};

/// What a glyph has without being told. Typst sets no fill on the groups around it.
const GLYPH_DEFAULTS: [(&str, &str); 4] = [
    ("x", "0"),
    ("y", "0"),
    ("fill", "#000000"),
    ("fill-rule", "nonzero"),
];

/// A picture that holds anything but tags is left as it is.
pub fn compact(picture: &str) -> String {
    let mut glyphs = IndexSet::new();
    let mut short = String::new();
    for event in Parser::new(picture) {
        let Event::Tag(tag, form, attributes) = event else {
            return picture.into();
        };
        let attributes = short_attributes(tag, attributes, &mut glyphs);
        short += &match form {
            Type::Start => format!("<{tag}{attributes}>"),
            Type::Empty => format!("<{tag}{attributes}/>"),
            Type::End => format!("</{tag}>"),
        };
    }
    short
}

/// `glyphs` are the long names met so far; a glyph's place among them is its short name.
fn short_attributes(tag: &str, attributes: Attributes, glyphs: &mut IndexSet<String>) -> String {
    let mut number_of = |glyph: &str| glyphs.insert_full(glyph.into()).0;

    let mut text = String::new();
    // Sorted, so that the same picture gives the same bytes.
    for (name, value) in BTreeMap::from_iter(attributes) {
        let value = match (tag, name.as_str()) {
            ("use", name) if GLYPH_DEFAULTS.contains(&(name, &value)) => continue,
            ("use", "xlink:href") => format!("#g{}", number_of(value.trim_start_matches('#'))),
            ("symbol", "id") => format!("g{}", number_of(&value)),
            ("path", "d") => short_path(&value),
            _ => value.into(),
        };
        text += &format!(" {name}=\"{value}\"");
    }
    text
}

/// Leaves out the spaces and the leading zeros that SVG's grammar can do without.
fn short_path(data: &str) -> String {
    let mut short = String::with_capacity(data.len());
    let mut follows_fraction = false;
    for word in data.split_whitespace() {
        let (sign, unsigned) = word.split_at(usize::from(word.starts_with('-')));
        let digits = match unsigned.strip_prefix('0') {
            Some(fraction) if fraction.starts_with('.') => fraction,
            _ => unsigned,
        };

        let follows_number = short.ends_with(|c: char| c.is_ascii_digit());
        let would_join = digits.starts_with(|c: char| c.is_ascii_digit())
            || (digits.starts_with('.') && !follows_fraction);
        if follows_number && sign.is_empty() && would_join {
            short.push(' ');
        }
        short.extend([sign, digits]);
        follows_fraction = digits.contains('.');
    }
    short
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_path_keeps_its_numbers_apart() {
        assert_eq!(
            short_path("M 0 0m 7.07 0.5l 0 0.25c -0.1 10.5 3 -2 0.5 0Z "),
            "M0 0m7.07.5l0 .25c-.1 10.5 3-2 .5 0Z"
        );
    }
}

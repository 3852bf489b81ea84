//! Typst's SVG in fewer bytes. No point moves by a distance that a screen could show.

use std::collections::BTreeMap;

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;
use indexmap::IndexSet;
use svg::node::Attributes;
use svg::node::element::tag::Type;
use svg::parser::{Event, Parser};

use super::compact_glyph::{STEP, on_grid};

/// What a glyph has without being told. Typst sets no fill on the groups around it.
const GLYPH_DEFAULTS: [(&str, &str); 4] = [
    ("x", "0"),
    ("y", "0"),
    ("fill", "#000000"),
    ("fill-rule", "nonzero"),
];

/// Of a point of type.
const DECIMALS: usize = 3;

/// A picture that holds anything but tags is left as it is.
pub fn compact(picture: &str) -> String {
    let mut glyphs = IndexSet::new();
    let mut short = String::new();
    let mut is_in_glyph = false;
    for event in Parser::new(picture) {
        let Event::Tag(tag, form, attributes) = event else {
            return picture.into();
        };
        let rewritten = if is_in_glyph {
            glyph_outline(&attributes)
        } else {
            inlined_drawing(tag, &attributes)
        };
        is_in_glyph = tag == "symbol" && form == Type::Start;
        if let Some(element) = rewritten {
            short += &element;
            continue;
        }

        let attributes = short_attributes(tag, attributes, &mut glyphs);
        short += &match form {
            Type::Start => format!("<{tag}{attributes}>"),
            Type::Empty => format!("<{tag}{attributes}/>"),
            Type::End => format!("</{tag}>"),
        };
    }
    short
}

fn glyph_outline(attributes: &Attributes) -> Option<String> {
    let path = short_path(&on_grid(attributes.get("d")?)?);
    Some(format!("<path d=\"{path}\" transform=\"scale({STEP})\"/>"))
}

/// Typst embeds a figure's lines as an image in base64, which is a third longer than they are.
fn inlined_drawing(tag: &str, attributes: &Attributes) -> Option<String> {
    let address = attributes.get("xlink:href").filter(|_| tag == "image")?;
    let bytes = BASE64.decode(address.strip_prefix("data:image/svg+xml;base64,")?);
    let drawing = String::from_utf8(bytes.ok()?).ok()?;

    let width = attributes.get("width")?;
    let height = attributes.get("height")?;
    let rest = drawing.strip_prefix("<svg")?.replace(">\n", ">");
    Some(format!("<svg width=\"{width}\" height=\"{height}\"{rest}"))
}

/// Cuts the long fractions off the numbers of a path or of a place.
fn with_short_numbers(text: &str) -> String {
    let mut short = String::with_capacity(text.len());
    let mut decimals = None;
    for letter in text.chars() {
        decimals = match letter {
            '.' => Some(0),
            '0'..='9' => decimals.map(|count| count + 1),
            _ => None,
        };
        if decimals.is_none_or(|count| count <= DECIMALS) {
            short.push(letter);
        }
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
            ("path", "d") => short_path(&with_short_numbers(&value)),
            (_, "x" | "transform") => with_short_numbers(&value),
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
    fn a_drawing_is_inlined_at_its_size_and_places_are_shortened() {
        let drawing = BASE64.encode("<svg viewBox=\"0 0 8 4\">\n<path d=\"M0 0l8 4\"/>\n</svg>");
        let picture = format!(
            "<g transform=\"translate(2.834645669 12)\">\
             <image width=\"20\" height=\"10\" xlink:href=\"data:image/svg+xml;base64,{drawing}\"/></g>"
        );
        assert_eq!(
            compact(&picture),
            "<g transform=\"translate(2.834 12)\">\
             <svg width=\"20\" height=\"10\" viewBox=\"0 0 8 4\"><path d=\"M0 0l8 4\"/></svg></g>"
        );
    }

    #[test]
    fn a_path_keeps_its_numbers_apart() {
        assert_eq!(
            short_path("M 0 0m 7.07 0.5l 0 0.25c -0.1 10.5 3 -2 0.5 0Z "),
            "M0 0m7.07.5l0 .25c-.1 10.5 3-2 .5 0Z"
        );
    }
}

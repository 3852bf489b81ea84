//! The rules of notation that formulas on a page and on one line share.

use std::borrow::Cow;

use super::wording::Wording;
use crate::notation::{Index, Math, Symbol};
use crate::quantity::unit::{self, Factor, Unit};

/// Follows a letter that has a bar over it.
pub const COMBINING_BAR: char = '\u{304}';

/// A stretch of a unit's name up to a power: `kN·m` and 2.
pub struct UnitPart {
    pub text: String,
    /// `None` for the first power.
    pub power: Option<i8>,
}

impl Wording {
    /// The factors with positive powers come first, and the others after a slash.
    pub(super) fn unit_parts(&self, unit: Unit) -> Vec<UnitPart> {
        let above = unit.factors().filter(|factor| factor.power > 0);
        let below = unit.factors().filter(|factor| factor.power < 0);
        // With nothing above, a power stays negative: s⁻¹.
        let is_fraction = above.clone().next().is_some();

        let mut parts = Vec::new();
        let mut text = String::new();
        for (at, factor) in above.chain(below).enumerate() {
            let mut power = factor.power;
            if is_fraction && power < 0 {
                text.push('/');
                power = -power;
            } else if at > 0 {
                text.push('·');
            }
            if let Some(prefix) = factor.prefix_name() {
                text += self.term("prefix", prefix);
            }
            text += self.base_name(factor, unit);

            if power != 1 {
                parts.push(UnitPart {
                    text: std::mem::take(&mut text),
                    power: Some(power),
                });
            }
        }
        if !text.is_empty() {
            parts.push(UnitPart { text, power: None });
        }
        parts
    }

    fn base_name(&self, factor: Factor, whole: Unit) -> &str {
        let name = factor.base().name;
        if whole == unit::DEG {
            "°"
        } else if whole.is_us() {
            // `ft/с²` would mix two alphabets.
            name
        } else {
            self.term("unit", name)
        }
    }

    /// The items of a row, with `1 5/16 in` for `1.3125 in` where the task asks for that.
    pub(super) fn with_inch_fractions<'a>(&self, items: &'a [Math]) -> Cow<'a, [Math]> {
        let mut row = Cow::Borrowed(items);
        if !self.has_inch_fractions {
            return row;
        }
        for (at, pair) in items.windows(2).enumerate() {
            if pair[1] == Math::Unit(unit::IN)
                && let Some(fraction) = as_inch_fraction(&pair[0])
            {
                row.to_mut()[at] = fraction;
            }
        }
        row
    }

    /// A function's arguments in a row; with a decimal comma they are parted by semicolons.
    pub(super) fn arguments(&self, args: &[Math]) -> Math {
        let mark = if self.has_decimal_comma() { ';' } else { ',' };
        let mut row = Vec::new();
        for arg in args {
            if !row.is_empty() {
                row.push(Math::Mark(mark));
            }
            row.push(arg.clone());
        }
        Math::row(row)
    }
}

fn as_inch_fraction(inches: &Math) -> Option<Math> {
    match inches {
        Math::Number(number) => Some(Math::Text(number.as_sixteenths()?.to_string())),
        Math::Answer(inner) => Some(as_inch_fraction(inner)?.answer()),
        _ => None,
    }
}

/// Latin letters and small Greek ones slant.
pub fn is_italic(letter: char) -> bool {
    letter.is_ascii_alphabetic() || ('α'..='ω').contains(&letter)
}

/// One letter is a quantity's or a point's, and slants, as do the names of several points. Words
/// and abbreviations stand upright.
pub fn index_is_italic(text: &str) -> bool {
    text.chars().filter(|c| c.is_alphabetic()).count() == 1
        || text.chars().all(|c| c.is_ascii_uppercase())
}

/// Whether a thin space parts this index from the one before.
pub fn index_stands_apart(symbol: &Symbol, at: usize) -> bool {
    let is_short = |part: &Index| matches!(part, Index::Text(text) if text.chars().count() <= 2);
    at > 0 && !(is_short(&symbol.index[at - 1]) && is_short(&symbol.index[at]))
}

/// An integer with a true minus.
pub fn integer(value: i32) -> String {
    value.to_string().replace('-', "−")
}

/// What stands before a slash: a product needs no brackets there.
pub fn as_numerator(math: &Math) -> Math {
    if math.is_sum() || matches!(math, Math::Fraction(..)) {
        math.clone().bracketed()
    } else {
        math.clone()
    }
}

/// What stands after a slash or a root's sign: in brackets, unless it is a single thing.
pub fn as_single(math: &Math) -> Math {
    match math {
        Math::Row(_) | Math::Fraction(..) => math.clone().bracketed(),
        Math::Number(number) if !number.is_plain() => math.clone().bracketed(),
        _ => math.clone(),
    }
}

/// Each item of a row, after the one before it.
pub fn with_previous(items: &[Math]) -> impl Iterator<Item = (Option<&Math>, &Math)> {
    let previous = std::iter::once(None).chain(items.iter().map(Some));
    previous.zip(items)
}

/// Whether a space comes between two neighbours in a row: before a unit, and around words. Signs
/// and marks bring their own.
pub fn is_spaced(before: Option<&Math>, item: &Math) -> bool {
    let Some(before) = before else {
        return false;
    };
    match (before, item) {
        (Math::Sign(_) | Math::Mark(_), _) | (_, Math::Sign(_) | Math::Mark(_)) => false,
        (_, Math::Unit(unit)) => *unit != unit::DEG,
        (Math::Word(_), _) | (_, Math::Word(_)) => true,
        _ => false,
    }
}

//! The units and prefixes that a task may use, and their spellings.

use std::f64::consts::PI;

use super::dimension::Dim;

/// A unit that has a name of its own.
#[derive(Debug, PartialEq)]
pub struct Base {
    /// The Latin name, which is also the key of its translation.
    pub name: &'static str,
    aliases: &'static [&'static str],
    /// Its size in SI.
    pub(super) scale: f64,
    pub(super) dim: Dim,
    pub family: UnitFamily,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum UnitFamily {
    /// Takes prefixes.
    Si,
    Us,
    /// Seldom met, so a given of the same name comes first.
    Rare,
    Other,
}

const POUND: f64 = 4.448_221_615_260_5;
const INCH: f64 = 0.0254;
const KGF: f64 = 9.806_65;
/// 550 ft·lb/s.
const HORSEPOWER: f64 = 550.0 * 12.0 * INCH * POUND;
/// 75 kgf·m/s.
const METRIC_HORSEPOWER: f64 = 75.0 * KGF;

#[rustfmt::skip]
pub const BASES: &[Base] = &[
    Base::new("N", &["Н", "H"], 1.0, Dim::FORCE, UnitFamily::Si),
    Base::new("m", &["м"], 1.0, Dim::LENGTH, UnitFamily::Si),
    Base::new("s", &["с", "сек"], 1.0, Dim::TIME, UnitFamily::Si),
    Base::new("g", &["г"], 1e-3, Dim::MASS, UnitFamily::Si),
    Base::new("Pa", &["Па"], 1.0, Dim::STRESS, UnitFamily::Si),
    Base::new("W", &["Вт"], 1.0, Dim::POWER, UnitFamily::Si),
    Base::new("J", &["Дж"], 1.0, Dim::WORK, UnitFamily::Si),
    Base::new("Hz", &["Гц"], 2.0 * PI, Dim::SPIN, UnitFamily::Si),
    Base::new("rad", &["рад"], 1.0, Dim::ANGLE, UnitFamily::Si),
    Base::new("deg", &["°", "º", "˚", "град"], PI / 180.0, Dim::ANGLE, UnitFamily::Other),
    Base::new("%", &[], 0.01, Dim::NONE, UnitFamily::Other),
    Base::new("rpm", &[], PI / 30.0, Dim::SPIN, UnitFamily::Other),
    Base::new("rev", &["об"], 2.0 * PI, Dim::ANGLE, UnitFamily::Other),
    Base::new("min", &["хв", "мин"], 60.0, Dim::TIME, UnitFamily::Other),
    Base::new("t", &["т"], 1e3, Dim::MASS, UnitFamily::Other),
    Base::new("kgf", &["кгс"], KGF, Dim::FORCE, UnitFamily::Other),
    Base::new("tf", &["тс"], 1e3 * KGF, Dim::FORCE, UnitFamily::Other),
    Base::new("in", &[], INCH, Dim::LENGTH, UnitFamily::Us),
    Base::new("ft", &[], 12.0 * INCH, Dim::LENGTH, UnitFamily::Us),
    Base::new("lb", &["lbf", "lbs"], POUND, Dim::FORCE, UnitFamily::Us),
    Base::new("kip", &["kips"], 1e3 * POUND, Dim::FORCE, UnitFamily::Us),
    Base::new("psi", &[], POUND / (INCH * INCH), Dim::STRESS, UnitFamily::Us),
    Base::new("ksi", &[], 1e3 * POUND / (INCH * INCH), Dim::STRESS, UnitFamily::Us),
    Base::new("hp", &[], HORSEPOWER, Dim::POWER, UnitFamily::Us),
    Base::new("daN", &["даН"], 10.0, Dim::FORCE, UnitFamily::Rare),
    Base::new("PS", &[], METRIC_HORSEPOWER, Dim::POWER, UnitFamily::Rare),
    // Temperatures are differences, so they have no zero of their own.
    Base::new("°C", &["℃"], 1.0, Dim::TEMPERATURE, UnitFamily::Other),
    Base::new("°F", &["℉"], 5.0 / 9.0, Dim::TEMPERATURE, UnitFamily::Us),
    Base::new("kelvin", &[], 1.0, Dim::TEMPERATURE, UnitFamily::Rare),
];

impl Base {
    const fn new(
        name: &'static str,
        aliases: &'static [&'static str],
        scale: f64,
        dim: Dim,
        family: UnitFamily,
    ) -> Base {
        Base {
            name,
            aliases,
            scale,
            dim,
            family,
        }
    }

    pub(super) fn spelled(word: &str) -> Option<&'static Base> {
        BASES
            .iter()
            .find(|base| base.name == word || base.aliases.contains(&word))
    }
}

pub struct Prefix {
    /// Of ten.
    pub power: i8,
    /// The Latin name, which is also the key of its translation.
    pub name: &'static str,
    aliases: &'static [&'static str],
}

/// Any spelling of a prefix goes with any spelling of a base, since people mix Cyrillic and Latin
/// look-alikes freely.
pub const PREFIXES: &[Prefix] = &[
    Prefix::new(9, "G", &["Г"]),
    Prefix::new(6, "M", &["М"]),
    Prefix::new(3, "k", &["к"]),
    Prefix::new(-1, "d", &["д"]),
    Prefix::new(-2, "c", &["с"]),
    Prefix::new(-3, "m", &["м"]),
    Prefix::new(-6, "µ", &["μ", "мк"]),
];

impl Prefix {
    const fn new(power: i8, name: &'static str, aliases: &'static [&'static str]) -> Prefix {
        Prefix {
            power,
            name,
            aliases,
        }
    }

    /// The base that follows this prefix in `word`, if it is one that takes prefixes.
    pub fn base_in(&self, word: &str) -> Option<&'static Base> {
        let mut spellings = std::iter::once(&self.name).chain(self.aliases);
        let base = spellings.find_map(|prefix| Base::spelled(word.strip_prefix(prefix)?))?;
        (base.family == UnitFamily::Si).then_some(base)
    }
}
